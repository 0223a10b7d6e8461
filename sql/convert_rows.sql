-- What isn_convert says about bad rows. test_convert.py runs the statements in its hints.
\pset format unaligned
\set SHOW_CONTEXT never
BEGIN;

-- Equal values are shown once, and one problem does not hide another.
CREATE TABLE books (v text NOT NULL, shop integer, UNIQUE (v, shop));
INSERT INTO books VALUES ('', 1), ('', 2), ('N/A', 1), ('439023483', 1), ('0393040021', 1), (repeat('1', 50), 1), ('zero', 1), ('-', 1), (' ', 1),
    ('039304002X', 1), ('9780393040029', 1), ('0-393-04002-X', 2), ('0439023483', NULL), ('9780439023481', NULL);
SELECT * FROM isn_convert('isbn13', 'books', 'v');

-- Second spellings count just where an index would refuse them, and once for a row.
\set VERBOSITY terse
CREATE TABLE spelled (v varchar(20), shop integer, sold boolean);
INSERT INTO spelled VALUES ('039304002X', NULL, true), ('9780393040029', NULL, false), ('0-393-04002-X', 1, false);
SELECT bad_rows FROM isn_convert('isbn13', 'spelled', 'v');
CREATE UNIQUE INDEX ON spelled (shop, v);
CREATE UNIQUE INDEX ON spelled (v) WHERE sold;
SELECT bad_rows FROM isn_convert('isbn13', 'spelled', 'v');
CREATE UNIQUE INDEX ON spelled (shop, v) NULLS NOT DISTINCT;
SELECT bad_rows FROM isn_convert('isbn13', 'spelled', 'v');
CREATE UNIQUE INDEX ON spelled (v);
SELECT bad_rows FROM isn_convert('isbn13', 'spelled', 'v');

-- A parent's unique index does not cover its heirs, and a partition may have one of its own.
CREATE TABLE parent (v text UNIQUE);
CREATE TABLE heir () INHERITS (parent);
INSERT INTO parent VALUES ('039304002X');
INSERT INTO heir VALUES ('9780393040029'), ('0-393-04002-X');
SELECT * FROM isn_convert('isbn13', 'parent', 'v', dry_run => false);
CREATE TABLE sales (v text, year integer) PARTITION BY LIST (year);
CREATE TABLE sales_1 PARTITION OF sales (UNIQUE (v)) FOR VALUES IN (1);
CREATE TABLE sales_2 PARTITION OF sales FOR VALUES IN (2);
INSERT INTO sales SELECT v, year FROM unnest('{bad,039304002X,9780393040029}'::text[]) AS v, generate_series(1, 2) AS year;
SELECT bad_rows FROM isn_convert('isbn13', 'sales', 'v');

-- Numbers have causes too. 01234565 is valid as a GTIN-8 and as a UPC-E, 04252614 only as a UPC-E, 59032823 only as a GTIN-8.
\set VERBOSITY default
CREATE TABLE items (n numeric, v text);
INSERT INTO items VALUES (4006381333930, '01234565'), (1.5, '59032823'), (4252614, 'GTIN 01234565');
SELECT * FROM isn_convert('gtin', 'items', 'n');
SELECT * FROM isn_convert('gtin', 'items', 'v');

-- A clerk's ? and ! would change the number. Weak mode allows the flag.
CREATE TABLE marked AS SELECT unnest('{5449000000996?,5449000000996!,4006381333931}'::text[]) AS v;
SELECT value, problem FROM isn_convert_bad_rows('gtin', 'marked', 'v');
SET LOCAL isn.weak = on;
SELECT value, problem FROM isn_convert_bad_rows('gtin', 'marked', 'v');
SET LOCAL isn.weak = off;

-- About one article number in eleven is a valid ISBN-10. Those are bad rows too.
CREATE TABLE articles AS SELECT (1593275000 + n)::text AS v FROM generate_series(0, 109) AS n;
SELECT count(*) AS bad_rows, count(try_isbn13(value)) AS valid, array_agg(DISTINCT problem) FILTER (WHERE try_isbn13(value) IS NOT NULL)
FROM isn_convert_bad_rows('isbn13', 'articles', 'v');

-- Among ISBN-10s, a misprint that happens to be a valid barcode does not become one.
CREATE TABLE titles AS SELECT v::bigint FROM articles WHERE try_isbn13(v) IS NOT NULL UNION ALL SELECT 4210000522;
SELECT problem, count(*), max(value) FROM isn_convert_bad_rows('gtin13', 'titles', 'v') GROUP BY 1 ORDER BY 1;

-- A real run raises an error.
SELECT * FROM isn_convert('gtin', 'marked', 'v', dry_run => false);
ROLLBACK;
