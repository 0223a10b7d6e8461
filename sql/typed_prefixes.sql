-- isn_prefixes. lookup_test.cpp compares it with LIKE on seeded numbers.
\pset format unaligned
CREATE FUNCTION pg_temp.prefixes(typed text, type regtype) RETURNS text[] RETURN ARRAY(SELECT isn_prefixes(typed, type));

-- A prefix for each form that could start so, without those that lie inside another.
SELECT typed, type, pg_temp.prefixes(typed, type::regtype)
FROM (VALUES ('0-393', 'isbn13'), ('978-0-439', 'isbn'), ('978', 'isbn13'), ('9', 'isbn13'), ('979-0', 'isbn13'),
    ('m-2306', 'ismn'), ('0028-08', 'issn'), ('0360', 'upc'), ('0393', 'gtin13'), ('400', 'gtin'), ('0', 'gtin'))
    AS t (typed, type);

-- Labels, wrapping and other scripts.
SELECT typed, pg_temp.prefixes(typed, 'isbn13')
FROM unnest(ARRAY['ISBN 978-0-439', 'isbn-10: 0-393-', 'urn:isbn:0393', 'SBN 393', ']E09780', ' "0 393" ', '978.0',
    'ＩＳＢＮ ０３９３', '۰۳۹۳']) AS typed;
SELECT pg_temp.prefixes('ISMN М-23', 'ismn13') AS cyrillic;

-- A whole number has a prefix if input accepts it.
SELECT typed, pg_temp.prefixes(typed, 'isbn13') AS isbn13, pg_temp.prefixes(typed, 'gtin') AS gtin
FROM unnest(ARRAY['0-393-04002-X', '9780393040029', '039304002?', '9780393040020!', '9780393040029.0',
    '10.978.0393/040029', '9780393040020']) AS typed;
SELECT pg_temp.prefixes('0393040021', 'isbn13') AS isbn, pg_temp.prefixes('0028-0837', 'issn') AS issn;

-- These start no value, so the query returns no row.
SELECT t, typed
FROM type_names, unnest(ARRAY['', ' - ', 'ISBN', 'ISBN-13: ', 'SBN', 'Hunger', 'Maps', '%', '0%', '03_3', '\0', '0۳',
    repeat('9', 15), repeat('9', 100), '0393' || repeat(' ', 1021), NULL]) AS typed, isn_prefixes(typed, t::regtype);

CREATE DOMAIN pg_temp.book AS isbn13;
SELECT isn_prefixes('0393' || repeat(' ', 1020), 'pg_temp.book');
SELECT isn_prefixes('0393', 'text');
