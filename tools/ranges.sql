-- Prints data/isbn-ranges.txt for the RangeMessage.xml that $RANGE_FILE names.
\encoding UTF8
SET client_min_messages = warning;
SET timezone = 'UTC';
CREATE EXTENSION IF NOT EXISTS isn_ranges CASCADE;
\set file `cat "$RANGE_FILE"`
SELECT isn_load_ranges(:'file') AS report \gset
\warn :report

\echo '# ISBN ranges, as assigned and published by the International ISBN Agency'
\echo '# (https://www.isbn-international.org/range_file_generation).'
\echo '# Written by "./dev ranges"; docs/development.md describes the format.'
SELECT format(E'source    %s\nserial    %s\npublished %s', source, serial, published) FROM isn_range_edition;
SELECT format('%-9s %-15s %s', concat_ws('-', prefix, registration_group),
    concat(registrant_from, '-', registrant_to), agency)
FROM isn_loaded_ranges
ORDER BY prefix, registration_group COLLATE "C" NULLS FIRST, registrant_from COLLATE "C";
