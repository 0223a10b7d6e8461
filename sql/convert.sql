\pset format unaligned
\set SHOW_CONTEXT never
-- convert_rows.sql tests the details and hints about bad rows.
\set VERBOSITY terse
CREATE ROLE regress_isn_owner;
CREATE SCHEMA shop AUTHORIZATION regress_isn_owner;
CREATE TABLE not_theirs (v isbn);
SET ROLE regress_isn_owner;
SET search_path = shop, public;
CREATE VIEW column_types AS
SELECT attrelid::regclass AS relation, attname, atttypid::regtype
FROM pg_attribute JOIN pg_class ON oid = attrelid
WHERE relkind IN ('r', 'p') AND attnum > 0 AND (relnamespace = 'shop'::regnamespace OR relname = 'not_theirs')
ORDER BY relname, attnum;

-- Between twins: all tables of the caller's, with keys, partitions and odd names, and no rewrite.
CREATE TABLE "odd ""%s"" name" ("'); --" isbn PRIMARY KEY DEFAULT '039304002X', other issn);
CREATE TABLE sales (v isbn REFERENCES "odd ""%s"" name", year integer) PARTITION BY LIST (year);
CREATE TABLE sales_2026 PARTITION OF sales FOR VALUES IN (2026);
CREATE INDEX ON sales (v);
INSERT INTO "odd ""%s"" name" DEFAULT VALUES;
INSERT INTO sales VALUES ('039304002X', 2026);
SELECT pg_relation_filenode('sales_2026') AS file_before \gset
SELECT * FROM isn_convert('isbn13');
SELECT count(*) FROM column_types WHERE atttypid = 'isbn13'::regtype;
SELECT * FROM isn_convert('isbn13', dry_run => false);
TABLE column_types;
SELECT v, pg_relation_filenode('sales_2026') = :file_before AS same_file FROM sales;
INSERT INTO "odd ""%s"" name" DEFAULT VALUES;
SELECT * FROM isn_convert('issn13', '"odd ""%s"" name"');
SELECT * FROM isn_convert('isbn13', 'not_theirs');
DROP TABLE sales, "odd ""%s"" name";

-- From text: one bad row stops all, and so does a second spelling under a unique index.
CREATE TABLE books (v varchar(30) UNIQUE, n bigint DEFAULT 9780393040029, e ean13);
INSERT INTO books VALUES ('ISBN 0-393-04002-X', 9780393040029, '9780393040029'), (NULL, NULL, NULL),
    ('0439023484', 439023483, '4006381333931'), ('9780393040029', 97803930400290, NULL);
SELECT * FROM isn_convert('isbn', 'books', 'v', dry_run => false);
SELECT c.* FROM unnest('{n,e}'::name[]) AS col, isn_convert('isbn', 'books', col) AS c;
DELETE FROM books WHERE v = '9780393040029';
SET isn.weak = on;
INSERT INTO books VALUES ('0907540335 (pbk.)');
SELECT * FROM isn_convert('isbn', 'books', 'v');
DELETE FROM books WHERE v LIKE '%pbk%';
SELECT * FROM isn_convert('isbn', 'books', 'v', dry_run => false);
RESET isn.weak;
UPDATE books SET n = NULL, e = NULL WHERE n = 439023483;
SELECT c.* FROM unnest('{n,e}'::name[]) AS col, isn_convert('isbn', 'books', col, false) AS c;
INSERT INTO books DEFAULT VALUES;
TABLE books;
DROP TABLE books;

-- From integer and numeric: a fraction fails as a wrong number does.
CREATE TABLE items (i integer DEFAULT 59032823, n numeric DEFAULT 4006381333931.0);
INSERT INTO items VALUES (59032823, 9780393040029.00), (59032820, 9780393040029.4), (-1, 'NaN'), (NULL, 1e30);
SELECT c.* FROM unnest('{i,n}'::name[]) AS col, isn_convert('gtin13', 'items', col) AS c;
DELETE FROM items WHERE n <> 9780393040029;
SELECT c.* FROM unnest('{i,n}'::name[]) AS col, isn_convert('gtin13', 'items', col, false) AS c;
INSERT INTO items DEFAULT VALUES;
TABLE items;

-- gtin13's twin is ean13, not gtin. A narrower column needs no rewrite either.
ALTER TABLE items ADD e ean13 DEFAULT '4006381333931', ADD g gtin DEFAULT '19780306406154', ADD b isbn DEFAULT '039304002X';
SELECT pg_relation_filenode('items') AS file_before \gset
SELECT * FROM isn_convert('gtin13', 'items', dry_run => false);
SELECT * FROM isn_convert('gtin13', 'items', 'b', false);
SELECT * FROM isn_convert('gtin13', 'items', 'g');
SELECT DISTINCT e, g, b, pg_relation_filenode('items') = :file_before AS same_file FROM items;
SELECT isn_convert('gtin', 'items');
DROP TABLE items;

-- A number that is valid as an ISBN-10 too stops it, unless the type holds no ISBN.
CREATE TABLE items (v bigint, n numeric);
INSERT INTO items VALUES (1593275080, 1593275080.0), (4210000522, 'NaN'), (NULL, 1593275080.5), (10000038, NULL);
\set VERBOSITY default
SELECT * FROM isn_convert('gtin13', 'items', 'v');
\set VERBOSITY terse
SELECT * FROM isn_convert('gtin', 'items', 'n');
SELECT * FROM isn_convert('upc', 'items', 'v');
UPDATE items SET n = 9780393040029 WHERE n <> 1593275080;
ALTER TABLE items ALTER v TYPE gtin13 USING v::gtin13, ALTER n TYPE gtin USING to_char(n, 'FM9990000000000')::gtin13;
SELECT * FROM items ORDER BY v;
DROP TABLE items;
-- Eight digits do so only among books.
CREATE TABLE items AS VALUES (61120235, 61120235), (9780393040029, 4006381333931), (NULL, NULL);
SELECT * FROM isn_convert('gtin13', 'items', 'column1');
SELECT * FROM isn_convert('gtin13', 'items', 'column2');
DROP TABLE items;

-- Another column's index needs the caller's search_path. PostgreSQL 17 builds indexes without it, but not checks.
CREATE FUNCTION helper(text) RETURNS text IMMUTABLE RETURN lower($1);
CREATE FUNCTION folded(text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN helper($1); END';
CREATE TABLE titles (v text, title text CHECK (folded(title) <> '' OR v IS NULL));
DO $$ BEGIN
    IF current_setting('server_version_num')::integer < 170000 THEN
        CREATE UNIQUE INDEX ON titles (v, folded(title));
    END IF;
END $$;
INSERT INTO titles VALUES ('039304002X', 'Norton');
SELECT * FROM isn_convert('isbn', 'titles', 'v', dry_run => false);
SHOW search_path;

-- Wrong arguments.
CREATE VIEW catalogue AS SELECT 1;
CREATE TABLE notes (v text, price real);

SELECT outcome(format('SELECT isn_convert(%s)', arguments)) FROM unnest(ARRAY[$$'text'$$, $$'upc'$$,
    $$'isbn', col => 'v'$$, $$'isbn', 'catalogue'$$, $$'isbn', 'notes', 'absent'$$, $$'isbn', 'notes', 'price'$$,
    $$'isbn', dry_run => NULL$$, $$'isbn', NULL, NULL, true, NULL$$]) AS arguments;

RESET ROLE;
DROP OWNED BY regress_isn_owner;
DROP ROLE regress_isn_owner;
DROP TABLE not_theirs;
