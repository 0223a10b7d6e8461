-- isn_candidates. lookup_test.cpp tries every slip on seeded numbers.
\pset format unaligned
\pset null -

-- Each form, in the spellings of input.
SELECT typed, isn_candidates(typed)
FROM unnest(ARRAY['4006381333931', '036000291452', '(01)09520123456788', '0-393-04002-x', 'SBN 393-04002-X', 'M-2306-7118-7',
    '="9780393040029"', '9780393040029.0', '10.978.0393/040029', '۰۳۹۳۰۴۰۰۲X', '039304002?', '9780393040020!']) AS typed;

-- Eight digits. 01234565 is valid as a UPC-E and a GTIN-8, 01000160 as an ISSN too. A label leaves only its own kind.
SELECT typed, isn_candidates(typed)
FROM unnest(ARRAY['04252614', '59032823', '0747-0088', '01234565', '01000160', '0100-0160', ']E001000160', 'UPC 01000160',
    ']E401000160', 'ISSN 01000160', '0425261?']) AS typed;

-- Lost zeros. 1234567895 is only a GTIN, and 1000000052 an ISBN-10 as well.
SELECT typed, isn_candidates(typed)
FROM unnest(ARRAY['36000291452', '439023483', '39304002X', '61120081', 'ISBN 61120081', '280836', '4252614', '1234567895',
    '1000000052', '0100000009', '393-04002-X']) AS typed;

-- Add-ons. 04210000526417 is a valid GTIN-14 too.
SELECT typed, isn_candidates(typed)
FROM unnest(ARRAY['978187367100954499', '977-1234-567-00-3 05', ']E09771234567003]E105', '03600029145200111', '04210000526417',
    '042100005264 17', '(01)04210000526417', ']I104210000526417', ']E304210000526417',
    '04252614 12', ']E30425261412', ']E004252614]E112', '0425261412',
    '0439023483 51299']) AS typed;

-- Qualifiers, GS1 elements and other text.
SELECT typed, isn_candidates(typed)
FROM unnest(ARRAY['0439023483 (pbk.)', '0440487331pbk.', '0439023483 2 v.', '439023483 (pbk.)', 'Online ISSN: 1932-6203',
    '0439023483, 039304002X', '(01)09520123456788(17)271231(10)AB-1', ']C101095201234567881727123110AB-1',
    '010952012345678817271231', 'https://example.org/01/09520123456788/10/A%2F1']) AS typed;

-- None of these has a candidate, so the query returns no row.
SELECT typed, isn_candidates(typed)
FROM unnest(ARRAY['', ' ', 'Hunger', 'ISBN', '123', '9780393040020', '0393040021', 'ISSN 4006381333931', '9.78039E+12',
    '0۳93040029', repeat('9', 100), '9780393040029' || repeat(' ', 1012)]) AS typed
WHERE isn_candidates(typed) <> '{}';
SELECT isn_candidates('9780393040029' || repeat(' ', 1011)) AS at_the_limit,
    isn_candidates(repeat('9780393040029 ', 100000), typos => true) AS past_it, isn_candidates(NULL) AS no_text;

-- With typos: the flagged value, a swap, then one wrong digit at each place that has one.
SELECT isn_candidates('0439023438', typos => true);
SELECT typed, '039304002X'::isbn = ANY (isn_candidates(typed)) AS without, '039304002X'::isbn = ANY (isn_candidates(typed, true)) AS with_typos
FROM unnest(ARRAY['03930400X2', '0393004002X', 'O39304002X', '039304002', 'SBN 393-04020-X', '978-0-393-0402-9 (pbk.)',
    '10.978.0393/040020', '10.978.0393/04029',
    '978039304020954499', 'see ISBN 9780393040209', '(01)09780393040209(17)271231', '039304002X!', '0933040021']) AS typed;

SELECT typed, '039304002X!'::isbn = ANY (isn_candidates(typed, true)) AS has_flagged
FROM unnest(ARRAY['0393040021', '0393040021(pbk.)', '0 393 04002 1 2nd ed.', 'ISBN-13: 978-0-393-04002-0 (v. 2) : $12.95',
    '039304002X', '03930400 (v. 21)', '9780393040020.0']) AS typed;

-- Weak mode changes nothing.
SET isn.weak = on;
SELECT isn_candidates('9780393040020');
RESET isn.weak;

-- A column of any type uses its index, in a generic plan too.
SET plan_cache_mode = force_generic_plan;
CREATE FUNCTION pg_temp.look_up(type text, OUT custom text, OUT generic text, OUT item text) LANGUAGE plpgsql AS $$
DECLARE
    head text := CASE left(type, 4) WHEN 'isbn' THEN '9780' WHEN 'ismn' THEN '9790' WHEN 'issn' THEN '9770' ELSE '0036' END;
    scan text := head || '00000123?';
BEGIN
    EXECUTE format('CREATE TEMP TABLE stock (code %1$s PRIMARY KEY, name text);
        INSERT INTO stock SELECT (%2$L || to_char(i, ''FM00000000'') || ''?'')::%1$s, i FROM generate_series(1, 10000) AS i;
        ANALYZE stock;
        PREPARE look_up (text) AS SELECT name FROM stock WHERE code = ANY (isn_candidates($1))', type, head);
    custom := plan_nodes(format('SELECT name FROM stock WHERE code = ANY (isn_candidates(%L))', scan));
    generic := plan_nodes(format('EXECUTE look_up (%L)', scan));
    EXECUTE format('EXECUTE look_up (%L)', scan) INTO STRICT item;
    DEALLOCATE look_up;
    DROP TABLE stock;
END $$;
SET enable_bitmapscan = off;
SELECT * FROM type_names, pg_temp.look_up(t);
