-- Rows written with every check off cannot stop values from printing, or a reset.
\pset format unaligned
BEGIN;
SELECT isn_pin_ranges() \gset
ALTER TABLE isn_loaded_ranges DISABLE TRIGGER ALL, DROP CONSTRAINT noticed;
INSERT INTO isn_loaded_ranges VALUES ('978', '0', 'Broken', '9', '0');
ALTER TABLE isn_loaded_ranges ENABLE TRIGGER ALL;
SELECT '9780393040029'::isbn13;
SELECT isn_reset_ranges() IS NOT NULL AS reset;
SELECT count(*) FROM isn_loaded_ranges;
ROLLBACK;
