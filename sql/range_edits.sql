\pset format unaligned
\set norton '(prefix, registration_group) = (''978'', ''0'') AND ''393'' BETWEEN registrant_from AND registrant_to AND length(registrant_from) = 3'
DELETE FROM isn_ranges WHERE :norton;

CREATE TEMP TABLE built_in AS TABLE isn_ranges;
SELECT isn_pin_ranges();
SELECT built_in, NOT EXISTS (TABLE built_in EXCEPT TABLE isn_ranges) AS complete FROM isn_range_edition;

-- A prepared statement holds its constant already printed, and must follow too.
PREPARE show AS SELECT '9780393040029'::isbn13::text;
EXECUTE show;
BEGIN;
DELETE FROM isn_ranges WHERE :norton RETURNING agency;
EXECUTE show;
SAVEPOINT deleted;
INSERT INTO isn_ranges VALUES ('978', '0', 'English language', '3930', '3939');
EXECUTE show;
UPDATE isn_ranges SET registrant_from = '39300', registrant_to = '39399' WHERE registrant_from = '3930';
EXECUTE show;
ROLLBACK TO deleted;
EXECUTE show;
COMMIT;

-- Pinning again loses no edit.
SELECT isn_pin_ranges();
EXECUTE show;

INSERT INTO isn_ranges VALUES ('978', '0', 'English language', '100', '100');
INSERT INTO isn_ranges VALUES ('978', '0', 'Elsewhere', '393', '393');
INSERT INTO isn_ranges VALUES ('978', '0', 'English language', '393', '3939');
INSERT INTO isn_ranges VALUES ('978', '0', 'English language', '39a', '39b');
INSERT INTO isn_ranges VALUES ('978', '0', 'English language', '393', NULL);
INSERT INTO isn_ranges VALUES ('978', '670', E'Two\nlines', '0', '9');
DELETE FROM isn_loaded_ranges;
DELETE FROM isn_loaded_edition;
INSERT INTO isn_loaded_edition VALUES ('a second');

-- Any role prints and reads; only those granted change.
CREATE ROLE regress_isn_clerk;
SET ROLE regress_isn_clerk;
EXECUTE show;
SELECT count(*) > 0 AS readable, length(isn_export_ranges()) > 0 AS exportable FROM isn_ranges;
DELETE FROM isn_ranges;
DELETE FROM isn_loaded_ranges;
SELECT isn_reset_ranges();
SELECT outcome('SELECT isn_pin_ranges()'), outcome($$SELECT isn_load_ranges('')$$);
CREATE TEMP TABLE mine (v text);
CREATE TRIGGER borrowed BEFORE INSERT ON mine EXECUTE FUNCTION isn_range_trigger();
INSERT INTO mine VALUES ('');
RESET ROLE;
GRANT INSERT, UPDATE, DELETE ON isn_ranges, isn_loaded_ranges, isn_loaded_edition TO regress_isn_clerk;
SET ROLE regress_isn_clerk;
SELECT isn_reset_ranges() LIKE '%: 1 added, 0 removed, 0 renamed' AS reported;
EXECUTE show;
RESET ROLE;
DROP OWNED BY regress_isn_clerk;
DROP ROLE regress_isn_clerk;
