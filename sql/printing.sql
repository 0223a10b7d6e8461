\pset format unaligned
-- Each kind, in each type that holds it.
SELECT v::ean13, v::isbn13, v::isbn, v::gtin FROM (VALUES ('9780393040029'), ('9798602405453')) AS x (v);
SELECT v::ean13, v::ismn13, v::ismn FROM (VALUES ('9790123456785')) AS x (v);
SELECT v::ean13, v::issn13, v::issn FROM (VALUES ('9771234567003'), ('9771234567898')) AS x (v);
SELECT v::ean13, v::upc, v::gtin FROM (VALUES ('0220356483481')) AS x (v);

-- gtin13 prints 13 digits whatever the kind, and a narrower column becomes one with no rewrite.
SELECT v::gtin13 FROM unnest('{978-0-393-04002-9,9790123456785,9771234567003,0220356483481,400-638133393-1,
    0000000000000,9780393040020!}'::text[]) AS v;
CREATE TEMP TABLE books AS SELECT '0-393-04002-X'::isbn AS v;
SELECT pg_relation_filenode('books') AS file \gset
ALTER TABLE books ALTER v TYPE gtin13;
SELECT v, pg_relation_filenode('books') = :file AS same_file FROM books;

-- Other barcodes have a hyphen after their prefix only where contrib/isn puts one.
SELECT '4006381333931'::ean13, '1400000000007'::ean13;

-- Both ends of each ISMN registrant range.
SELECT ('M' || v || '?')::ismn FROM unnest('{00000000,09999999,10000000,39999999,40000000,69999999,
    70000000,89999999,90000000,99999999}'::text[]) AS v;

-- What is not known of an ISBN is not hyphenated.
SELECT '9791234567896'::isbn13 AS no_registrant, '9786700000007'::isbn13 AS no_group,
    '9786700000007'::isbn AS short;

-- Fewer than seven digits follow these groups.
SELECT '9789971694999'::isbn13, '978999010000?'::isbn13;

-- Both ends of every range in force have the hyphens that the range gives them.
SELECT count(*) > 3000 AS tried, count(*) FILTER (WHERE (digits || '?')::isbn13::text NOT LIKE start || '%') AS wrong
FROM isn_ranges,
    LATERAL (VALUES (registrant_from, '0'), (registrant_to, '9')) AS ends (registrant, filler),
    concat_ws('-', prefix, registration_group, registrant, '') AS start,
    rpad(prefix || registration_group || registrant, 12, filler) AS digits;

-- The flag is always printed, and ? computes a check digit without setting it.
SELECT '1234-5679!'::issn, '220356483481!'::upc, '0-393-04002-1!'::isbn, 'M-1234-5678-5!'::ismn,
    '59032823!'::gtin, '039304002?'::isbn, '039304002?!'::isbn;

-- Whatever a type holds, it reads back from its own text.
SELECT t, count(*) AS held, bool_and(outcome(format('SELECT %2$L::%1$s::text::%1$s = %2$L::%1$s', t, v))::boolean) AS same
FROM type_names, unnest('{9780393040029,9798602405453,9786700000007,9790123456785,9771234567003,
    9771234567898,0220356483481,0000000000000,1400000000007}'::text[]) AS n, unnest(ARRAY[n, n || '!']) AS v
WHERE (isn_diagnose(v, t::regtype)).problem IS NULL GROUP BY t ORDER BY t;

-- The binary form is the text form.
SELECT t, bool_and(outcome(format('SELECT %1$s_send(%2$L) = textsend(%2$L::%1$s::text)', t, v))::boolean) AS same
FROM type_names, unnest('{9780393040029,9790123456785!,9771234567003,0220356483481}'::text[]) AS v
WHERE (isn_diagnose(v, t::regtype)).problem IS NULL GROUP BY t ORDER BY t;
SELECT ARRAY['039304002X'::isbn], to_json('9780393040029'::isbn13), ROW('1234-5679!'::issn);
