-- What isn_convert's dry run says is in the way, beside what the real run then does.
\pset format unaligned
\pset tuples_only on
\set SHOW_CONTEXT never
SET client_min_messages = warning;

-- Makes a table t with those columns, and more. Its column v gets two values.
CREATE FUNCTION pg_temp.convert(columns text, more text = '', target regtype = 'isbn13') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result text;
BEGIN
    EXECUTE format('CREATE TABLE t (%s); %s', columns, more);
    INSERT INTO t (v) VALUES ('9780393040029'), ('9780439023481');
    PERFORM isn_convert(target, 't', 'v');
    SET LOCAL client_min_messages = error;
    result := outcome(format($sql$SELECT converted FROM isn_convert(%L, 't', 'v', dry_run => false)$sql$, target));
    RAISE case_not_found;
EXCEPTION WHEN case_not_found THEN
    RETURN result;
END $$;

-- Checks.
SELECT pg_temp.convert('v text CHECK (length(v) = 13)');
SELECT pg_temp.convert('v bigint CHECK (length(v::text) = 13)');
SELECT pg_temp.convert('v varchar', 'ALTER TABLE t ADD CHECK (length(v) = 13) NOT VALID');
SELECT pg_temp.convert($$v text CHECK ((v || '') IS NOT NULL)$$);
SELECT pg_temp.convert($$v text CHECK (t::text <> '')$$);
SELECT pg_temp.convert($$v text, "it's v" text CHECK ("it's v" <> 'it''s v' OR v IS NULL), vv text CHECK (vv <> 'v')$$);
SELECT pg_temp.convert('v text CHECK (v IS NOT NULL OR n > 0 OR tableoid = 0), n integer');
SELECT pg_temp.convert('v ean13 CHECK (is_valid(v))');
SELECT pg_temp.convert('v text', 'CREATE TABLE heir (n integer CHECK (length(v) > n)) INHERITS (t)');

-- Indexes.
SELECT pg_temp.convert('v text', 'CREATE INDEX ON t (lower(v))');
SELECT pg_temp.convert('v text, n integer', $$CREATE INDEX ON t (n) WHERE v <> ''$$);
SELECT pg_temp.convert('v bigint', $$CREATE UNIQUE INDEX ON t (v) WHERE v::text LIKE '9780%'$$);
SELECT pg_temp.convert('v isbn13', $$CREATE UNIQUE INDEX ON t (v) WHERE v ^@ '9780'$$, 'gtin');
SELECT pg_temp.convert('v text, n integer', $$ALTER TABLE t ADD EXCLUDE (n WITH =) WHERE (v <> '')$$);
SELECT pg_temp.convert('v varchar', 'CREATE UNIQUE INDEX ON t (left(v, 6))');
SELECT pg_temp.convert('v text', 'CREATE UNIQUE INDEX ON t ((true)) WHERE v IS NULL');
SELECT pg_temp.convert('v text', 'CREATE INDEX ON t (v text_pattern_ops)');
SELECT pg_temp.convert('v text', 'CREATE INDEX ON t (v COLLATE "C")');
SELECT pg_temp.convert('v text', 'CREATE INDEX ON t USING spgist (v)');
SELECT pg_temp.convert('v text, EXCLUDE (v WITH =)');
SELECT pg_temp.convert('v text COLLATE "C" UNIQUE, n text',
    'CREATE INDEX ON t USING hash (v); CREATE INDEX ON t USING brin (v); CREATE INDEX ON t (lower(n)) INCLUDE (v) WHERE v IS NOT NULL');

-- Defaults. Weak mode does not excuse one, since other sessions will use it.
SELECT pg_temp.convert($$v text DEFAULT ''$$);
SELECT pg_temp.convert('v bigint DEFAULT 0');
SELECT pg_temp.convert($$v text DEFAULT '039304002?'$$);
SELECT pg_temp.convert('v bigserial');
SELECT pg_temp.convert($$v text DEFAULT '039304002' || 'X'$$);
SELECT pg_temp.convert($$v char(13) DEFAULT '039304002X'$$);
SELECT pg_temp.convert($$v ean13 DEFAULT '4006381333931'$$);
SELECT pg_temp.convert($$v isbn DEFAULT try_isbn('039304002X')$$);
SELECT pg_temp.convert($$v text DEFAULT '0393040021'$$, 'SET LOCAL isn.weak = on');
SELECT pg_temp.convert('v varchar(13) DEFAULT NULL', $$CREATE TABLE heir (v varchar(13) DEFAULT 'N/A') INHERITS (t)$$);

-- Other objects.
SELECT pg_temp.convert('v text, lower_v text GENERATED ALWAYS AS (lower(v)) STORED',
    'CREATE VIEW catalogue AS SELECT v FROM t; CREATE POLICY known ON t USING (v IS NOT NULL)');
SELECT pg_temp.convert('v text, words tsvector', $$CREATE TRIGGER words BEFORE INSERT ON t
    FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', v)$$);
SELECT pg_temp.convert('v text, vv text, words tsvector', $$CREATE TRIGGER words BEFORE INSERT ON t
    FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', vv)$$);
SELECT pg_temp.convert('v text, vv text', format($$
    CREATE FUNCTION tidy() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN %1$s := trim(%1$s); RETURN NEW; END';
    CREATE TRIGGER tidy BEFORE UPDATE ON t FOR EACH ROW EXECUTE FUNCTION tidy()$$, field))
FROM unnest(ARRAY['NEW.v', 'old.V', 'new."v"', 'NEW.vv']) AS field;
SELECT pg_temp.convert('v text', 'CREATE TABLE a () INHERITS (t); CREATE TABLE b () INHERITS (t); CREATE TABLE heir () INHERITS (a, b)');
SELECT pg_temp.convert('v text', 'CREATE TABLE parent (v text); ALTER TABLE t INHERIT parent');

-- Only the real run finds these.
SELECT pg_temp.convert('v text', 'CREATE STATISTICS s ON (length(v)) FROM t');
SELECT pg_temp.convert('v text', 'CREATE TABLE history (old_row t)');
SELECT pg_temp.convert('v text', 'CREATE TYPE shape AS (v text); ALTER TABLE t OF shape');
SELECT pg_temp.convert('v text', 'CREATE TABLE other (v text); CREATE TABLE heir () INHERITS (t, other)');
SELECT pg_temp.convert('v text, n serial, UNIQUE (n) INCLUDE (v)', 'CREATE TABLE other (n integer REFERENCES t (n))');

-- The real run's error names every object.
BEGIN;
CREATE TABLE t (v text CHECK (length(v) = 17));
CREATE INDEX ON t (v text_pattern_ops);
SELECT * FROM isn_convert('isbn13', 't', 'v', dry_run => false);
ROLLBACK;

-- A partitioned index is shown once. Of the replica identities, only a partition's copy of an index would be lost.
BEGIN;
CREATE TABLE t (v text NOT NULL, n integer NOT NULL, UNIQUE (v, n)) PARTITION BY LIST (n);
CREATE TABLE t_1 PARTITION OF t FOR VALUES IN (1);
CREATE TABLE t_2 PARTITION OF t (UNIQUE (v)) FOR VALUES IN (2);
CREATE INDEX lowered ON t (lower(v));
ALTER TABLE t_1 REPLICA IDENTITY USING INDEX t_1_v_n_key;
ALTER TABLE t_2 REPLICA IDENTITY USING INDEX t_2_v_key;
SELECT * FROM isn_convert('isbn13', 't', 'v');
DROP INDEX lowered;
ALTER TABLE t_1 REPLICA IDENTITY FULL;
SELECT * FROM isn_convert('isbn13', 't', 'v', dry_run => false);
SELECT pg_get_replica_identity_index('t_2');
ROLLBACK;

-- A column blocks if a publication sends it as a key. Without wal_level = logical, a publication gives a warning.
BEGIN;
SET LOCAL client_min_messages = error;
CREATE TABLE t (v text PRIMARY KEY, w text);
CREATE TABLE parted (v text, w text) PARTITION BY LIST (w);
CREATE TABLE part PARTITION OF parted DEFAULT;
ALTER TABLE part REPLICA IDENTITY FULL;
CREATE TABLE log (v text PRIMARY KEY);
CREATE PUBLICATION keys FOR TABLE t, parted WITH (publish_via_partition_root);
CREATE PUBLICATION inserts FOR TABLE log WITH (publish = insert);
SET LOCAL client_min_messages = warning;
SELECT * FROM isn_convert('isbn13', 't', 'v');
SELECT * FROM isn_convert('isbn13', 'parted', 'v');
SELECT * FROM isn_convert('isbn13', 't', 'w', false);
SELECT * FROM isn_convert('isbn13', 'log', 'v', false);
SELECT outcome($$SELECT isn_convert('isbn13', 't', 'v', false)$$);
SELECT * FROM isn_convert('isbn13', 't', 'v', false, subscribers_converted => true);
ROLLBACK;
