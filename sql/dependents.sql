\pset format unaligned
\set other_ranges 'gi.area0.text="Other"; gi.area0.pubrange="00-99";'
CREATE TABLE books (v isbn, e ean13, g gtin, s issn, raw text, list isbn13[]);
INSERT INTO books VALUES ('039304002X');
CREATE FUNCTION shown(isbn) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN $1; END';
CREATE FUNCTION tidied(text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT $1::public.isbn::text';
CREATE FUNCTION tidied_twice(text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT public.tidied($1)';
CREATE FUNCTION tried(text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT public.try_isbn($1)::text';
CREATE FUNCTION parsed_shown(isbn) RETURNS text IMMUTABLE RETURN $1::text;
CREATE FUNCTION parsed_result(isbn) RETURNS text IMMUTABLE BEGIN ATOMIC SELECT $1; END;
CREATE FUNCTION parsed_rows(isbn) RETURNS text IMMUTABLE RETURN (SELECT array_agg(ROW($1) ORDER BY 1)::text);
CREATE FUNCTION parsed_digits(isbn) RETURNS text IMMUTABLE RETURN isn_digits($1);
CREATE FUNCTION lowered(isbn text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT lower(isbn)';

-- Those named "yes" use hyphenated text, and those named "no" do not.
BEGIN;
CREATE INDEX yes_cast ON books ((v::text));
CREATE INDEX yes_ean13 ON books (lower(e::varchar));
CREATE INDEX yes_predicate ON books (g) WHERE v::text LIKE '0-%';
CREATE INDEX yes_output_function ON books (textin(isn_out(v)));
CREATE INDEX yes_send_function ON books (isbn_send(v));
CREATE INDEX yes_concatenation ON books ((v || ''));
CREATE INDEX yes_array ON books ((list::text[]));
CREATE INDEX yes_through_text ON books ((raw::isbn::text));
CREATE INDEX yes_function ON books (shown(v));
CREATE INDEX yes_function_of_text ON books (tidied_twice(raw));
CREATE INDEX yes_function_that_tries ON books (tried(raw));
CREATE INDEX yes_parsed_function ON books (parsed_shown(v));
CREATE INDEX yes_parsed_result ON books (parsed_result(v));
CREATE INDEX yes_parsed_rows ON books (parsed_rows(v));
CREATE INDEX no_plain ON books (v) WHERE is_valid(v) AND v ^@ '978' AND v = ANY (list);
CREATE INDEX no_digits ON books (isn_digits(v), isn_format(v, 'xxx-xxxxxxxxxx'), (v::bigint), cardinality(list));
CREATE INDEX no_other_types ON books ((g::text), (s::text), (raw::isbn), gtin_send(g));
CREATE INDEX no_gtin13 ON books ((v::gtin13::text)) WHERE v LIKE '0393%';
CREATE INDEX no_functions ON books (parsed_digits(v), lowered(raw));
ALTER TABLE books ADD yes_column text GENERATED ALWAYS AS (v::text) STORED,
    ADD no_column text GENERATED ALWAYS AS (isn_digits(v)) STORED, ADD no_default text DEFAULT '039304002X'::isbn::text,
    ADD CONSTRAINT yes_check CHECK (length(v::text) = 13), ADD CONSTRAINT yes_json CHECK (to_jsonb(ROW(v)) <> '0'),
    ADD CONSTRAINT yes_sent CHECK (array_send(list) <> record_send(ROW(g))),
    ADD CONSTRAINT no_check CHECK (is_valid(v));
CREATE DOMAIN english AS isbn CONSTRAINT yes_domain CHECK (VALUE::text LIKE '0-%');
CREATE TABLE yes_partitioned (v isbn) PARTITION BY RANGE ((v::text));
CREATE TABLE no_partitioned (v isbn) PARTITION BY RANGE (v);
SELECT * FROM isn_text_dependents();
-- No rebuild mends these.
SELECT isn_load_ranges(:'other_ranges', reindex => true);
ROLLBACK;

CREATE INDEX by_text ON books ((v::text));
SET enable_seqscan = off;
PREPARE found AS SELECT v::text FROM books WHERE v::text = '039304002X'::isbn::text;
SELECT isn_load_ranges(:'other_ranges');

-- A change that leaves all hyphens alone needs no rebuild.
SELECT isn_pin_ranges();
UPDATE isn_ranges SET agency = 'Anglophone' WHERE (prefix, registration_group) = ('978', '0');

SELECT isn_load_ranges(:'other_ranges', reindex => true) IS NOT NULL AS loaded;
EXECUTE found;

-- Each other way of changing them.
\set VERBOSITY terse
UPDATE isn_ranges SET registrant_from = '0000', registrant_to = '9999';
WITH gone AS (DELETE FROM isn_loaded_edition) DELETE FROM isn_loaded_ranges;
TRUNCATE isn_loaded_ranges, isn_loaded_edition;
COPY isn_loaded_ranges FROM STDIN;
978	1	Other	0	9
\.
SELECT isn_reset_ranges();
SET isn.reindex = on;
UPDATE isn_ranges SET registrant_from = '0000', registrant_to = '9999';
EXECUTE found;

-- A rolled-back rebuild does not count.
BEGIN;
SAVEPOINT start;
UPDATE isn_ranges SET registrant_from = '0', registrant_to = '9';
ROLLBACK TO start;
UPDATE isn_ranges SET registrant_from = '0', registrant_to = '9';
COMMIT;
EXECUTE found;
\set VERBOSITY default

-- The right to change ranges is no right to others' indexes.
CREATE ROLE regress_isn_clerk;
GRANT INSERT, DELETE ON isn_loaded_ranges, isn_loaded_edition TO regress_isn_clerk;
SET ROLE regress_isn_clerk;
SELECT isn_reset_ranges(reindex => true);
RESET ROLE;
DROP OWNED BY regress_isn_clerk;
DROP ROLE regress_isn_clerk;

SELECT isn_reset_ranges(reindex => true) IS NOT NULL AS reset;
EXECUTE found;
DROP TABLE books;
DROP FUNCTION shown, tidied, tidied_twice, tried, parsed_shown, parsed_result, parsed_rows, parsed_digits, lowered;
