-- isn_convert and foreign keys, for a caller who is no superuser.
\pset format unaligned
\set SHOW_CONTEXT never
CREATE ROLE regress_isn_grocer;
CREATE ROLE regress_isn_auditor;
CREATE SCHEMA grocery AUTHORIZATION regress_isn_grocer;
SET ROLE regress_isn_grocer;
SET search_path = grocery, public;

CREATE TABLE products (code text PRIMARY KEY, replaces text CONSTRAINT "it's ""self""" REFERENCES products ON DELETE SET NULL);
CREATE TABLE stock (shop integer, code varchar(20) REFERENCES products ON UPDATE CASCADE, PRIMARY KEY (shop, code));
CREATE TABLE counts (shop integer, item char(14) DEFAULT '4006381333931',
    FOREIGN KEY (shop, item) REFERENCES stock MATCH FULL ON DELETE SET NULL (item) DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE old_orders AS SELECT '59032823' AS code;
ALTER TABLE old_orders ADD FOREIGN KEY (code) REFERENCES products NOT VALID;
COMMENT ON CONSTRAINT old_orders_code_fkey ON old_orders IS 'some products are gone; don''t validate';
-- Partitions on both sides of a key, one whose copy of the key has another name, and one with a key of its own.
CREATE TABLE sales (code text, year integer, UNIQUE (code, year)) PARTITION BY LIST (year);
CREATE TABLE sales_1 PARTITION OF sales FOR VALUES IN (1);
CREATE TABLE sales_2 PARTITION OF sales (CONSTRAINT own_name FOREIGN KEY (code) REFERENCES products) FOR VALUES IN (2);
ALTER TABLE sales ADD FOREIGN KEY (code) REFERENCES products;
COMMENT ON CONSTRAINT sales_code_fkey ON sales_1 IS 'a copy';
CREATE TABLE refunds (code text, year integer, FOREIGN KEY (code, year) REFERENCES sales (code, year));
CREATE TABLE notes (year integer, code text) PARTITION BY LIST (year);
CREATE TABLE notes_1 PARTITION OF notes (FOREIGN KEY (code) REFERENCES products) FOR VALUES IN (1);
-- A column that refers to a second key.
CREATE TABLE brands (code text PRIMARY KEY);
CREATE TABLE offers (code text REFERENCES products REFERENCES brands);

INSERT INTO products VALUES ('4006381333931', NULL), ('036000291452', '4006381333931');
INSERT INTO stock VALUES (1, '4006381333931');
INSERT INTO counts VALUES (1);
INSERT INTO sales VALUES ('036000291452', 1), ('036000291452', 2);
INSERT INTO refunds VALUES ('036000291452', 2);
CREATE VIEW keys AS SELECT conrelid::regclass, conname, pg_get_constraintdef(oid), conparentid <> 0 AS is_copy, obj_description(oid, 'pg_constraint')
FROM pg_constraint WHERE connamespace = 'grocery'::regnamespace AND contype = 'f';
CREATE TABLE keys_before AS TABLE keys;
CREATE VIEW gtin_columns AS SELECT count(*) FROM pg_attribute JOIN pg_class ON oid = attrelid
WHERE relnamespace = 'grocery'::regnamespace AND relkind IN ('r', 'p') AND atttypid = 'gtin'::regtype;

-- The dry run lists the columns, and writes nothing.
BEGIN READ ONLY;
SELECT * FROM isn_convert('gtin', 'products', 'code');
SELECT pg_current_xact_id_if_assigned() IS NULL AS wrote_nothing, array_agg(DISTINCT mode) AS locks
FROM pg_locks WHERE pid = pg_backend_pid() AND locktype = 'relation';
COMMIT;

-- A referring column does not change its key.
SELECT * FROM isn_convert('gtin', 'stock', 'code', dry_run => false);

-- A bad row, a view, a partition key, a policy that hides rows, or another owner stops everything.
\set convert 'SELECT table_name, bad_rows, converted FROM isn_convert(''gtin'', ''products'', ''code'', false) WHERE bad_rows > 0 OR converted'
BEGIN;
INSERT INTO brands VALUES ('own brand');
SAVEPOINT before;
:convert;
ROLLBACK TO before;
CREATE VIEW sold AS SELECT code FROM sales;
CREATE TABLE scans (code text REFERENCES products) PARTITION BY HASH (code);
DELETE FROM brands;
:convert;
ROLLBACK;
ALTER TABLE stock ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
:convert;
ALTER TABLE stock NO FORCE ROW LEVEL SECURITY;
RESET ROLE;
ALTER TABLE notes_1 OWNER TO regress_isn_auditor;
SET ROLE regress_isn_grocer;
:convert;
RESET ROLE;
ALTER TABLE notes_1 OWNER TO regress_isn_grocer;

-- A dry run does not run the owner's function as a superuser.
BEGIN;
CREATE FUNCTION is_known(anyelement) RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RAISE NOTICE 'run as %', current_user; RETURN true; END $$;
SET LOCAL ROLE regress_isn_grocer;
CREATE TABLE labels (code text CHECK (is_known(code)) DEFAULT is_known(1)::text, n integer DEFAULT 1);
CREATE UNIQUE INDEX ON labels (code) WHERE is_known(n);
INSERT INTO labels VALUES ('59032823');
RESET ROLE;
SELECT * FROM isn_convert('gtin', 'labels', 'code');
ROLLBACK;

SET ROLE regress_isn_grocer;
SELECT count(*) FILTER (WHERE converted) AS converted FROM isn_convert('gtin', 'products', 'code', dry_run => false);
TABLE gtin_columns;
SELECT count(*) AS keys FROM keys;
(TABLE keys EXCEPT TABLE keys_before) UNION ALL (TABLE keys_before EXCEPT TABLE keys);
UPDATE products SET code = '0-393-04002-X' WHERE code = '036000291452';
INSERT INTO counts VALUES (1) RETURNING *;
INSERT INTO old_orders VALUES ('59032823');

-- A key of numbers.
CREATE TABLE items (code bigint PRIMARY KEY);
CREATE TABLE lines (code integer REFERENCES items);
INSERT INTO items VALUES (59032823), (4006381333931);
INSERT INTO lines VALUES (59032823);
SELECT * FROM isn_convert('gtin13', 'items', 'code', dry_run => false);
DELETE FROM items;

-- The keys keep their order: the first one deletes the row that the second would not let go.
CREATE TABLE titles (id integer PRIMARY KEY, code text UNIQUE);
CREATE TABLE copies (code text REFERENCES titles (code) ON DELETE CASCADE, title integer REFERENCES titles);
INSERT INTO titles VALUES (1, '039304002X'), (2, '0439023483');
INSERT INTO copies SELECT code, id FROM titles;
SELECT * FROM isn_convert('isbn', 'titles', 'code', dry_run => false);
DELETE FROM titles WHERE id = 1;
SELECT * FROM isn_convert('isbn13', 'titles', dry_run => false);
DELETE FROM titles WHERE id = 2;
SELECT count(*) FROM copies;

-- Here the first key must stay first, also on a partition that is newer than both keys. It is left alone.
CREATE TABLE issues (id integer, code text, year integer, UNIQUE (id, year), UNIQUE (code, year)) PARTITION BY LIST (year);
CREATE TABLE articles (issue integer, code text, year integer,
    CONSTRAINT by_id FOREIGN KEY (issue, year) REFERENCES issues (id, year) ON DELETE CASCADE,
    CONSTRAINT by_code FOREIGN KEY (code, year) REFERENCES issues (code, year) ON DELETE RESTRICT);
CREATE TABLE issues_1 PARTITION OF issues DEFAULT;
INSERT INTO issues VALUES (1, '1932-6203', 1);
INSERT INTO articles TABLE issues;
SELECT oid AS by_id FROM pg_constraint WHERE conname = 'by_id' \gset
SELECT * FROM isn_convert('issn', 'issues', 'code', dry_run => false);
DELETE FROM issues;
SELECT conname, (SELECT count(*) FROM articles) FROM pg_constraint WHERE oid = :by_id;

RESET ROLE;
DROP OWNED BY regress_isn_grocer;
DROP ROLE regress_isn_grocer, regress_isn_auditor;
