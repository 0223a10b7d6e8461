\pset format unaligned
\pset null (null)
SELECT cell, try_isbn13(cell, loose => true) AS loose, try_isbn13(cell, loose => false) AS strict
FROM unnest(ARRAY['0439023483', '0439023483 (pbk.)', '0440487331pbk.', '0439023483 2 v.', 'ISBN 978-0-439-02348-1 54499',
    '0439023483, 9780439023481', '0439023483, 039304002X', '0439023483, 9780439023481, 039304002X',
    '0439023480 (pbk.)', '0439023480!', '043902348?', '439023483', '9.78043902348e+12', 'none', '', NULL]) AS cell;
SELECT try_issn('ISSN (online): 1932-6203', loose => true),
    try_isbn(translate('0439023483 (pbk.)', '023489', E'\u06F0\u06F2\u06F3\u06F4\u06F8\u06F9'), loose => true);

-- Each type gives what try_T gives, or else the only value that extract_T finds. The cells that
-- differ have a second number, which for that type is a misprint.
CREATE TEMP TABLE cells AS
SELECT format(around, number) AS cell
FROM unnest('{039304002X,9780393040029,0393040021,M230671187,1932-6203,036000291452,4006381333931,59032823,19780306406154}'::text[]) AS number,
    unnest(ARRAY['%s', '%s!', '%s (new)', 'see %s or %1$s', 'EAN %s, boxed', '%s; ISBN 9780439023481', 'ISSN 0160-791X, %s']) AS around;
SELECT t, outcome(format($$
    SELECT (string_agg(cell, ' / ') FILTER (WHERE try_%1$s(cell, loose => true) IS DISTINCT FROM coalesce(try_%1$s(cell), sole)),
        bool_or(try_%1$s(cell) IS NULL AND sole IS NOT NULL))
    FROM cells, LATERAL (SELECT CASE count(*) WHEN 1 THEN min(v) END FROM extract_%1$s(cell) AS v) AS found (sole)$$, t))
    AS differing_and_any_extracted
FROM type_names;

-- A cell with a misprint has two numbers. An id or a price is no misprint.
SELECT cell, try_isbn13(cell, loose => true) FROM unnest(ARRAY[
    '0618260309 (hbk.) 0439023483 (pbk.)', '0439023483 (pbk.) 0618260309 (hbk.)', '9780618260301, 9780439023481',
    '061826030 (hbk.) 0439023483 (pbk.)', '06182603O7 (hbk.) 0439023483 (pbk.)', '978061826030 / 9780439023481',
    'ISBN 0439023483, OCLC 181516677', '0439023483 (pbk.) : $17.99', 'SBN 340013818 (hbk.)', '978043902348154499 (pbk.)'
]) AS cell;

-- Years and dates are no misprints.
SELECT cell, try_issn(cell, loose => true) FROM unnest(ARRAY[
    '1932-6203 (1990-1995)', 'ISSN 1932-6203, 20240118', '1932-6203, 1932-6204', '1932-6203, 1932-0205'
]) AS cell;

-- Weak mode changes nothing.
SET isn.weak = on;
SELECT try_isbn('0393040021', loose => true), try_isbn('0393040021 (pbk.)', loose => true);
RESET isn.weak;

-- The text may be longer than input takes, and the second value may come steps after the first.
SELECT try_isbn(long, loose => false), try_isbn(long, loose => true), try_isbn(long || 'ISBN 039304002X', loose => true)
FROM concat('ISBN 0439023483. ', repeat('Lorem ipsum. ', 20000)) AS long;

-- It stands where a set-returning function cannot.
CREATE TEMP TABLE stock (printed text, code text,
    isbn isbn13 GENERATED ALWAYS AS (try_isbn13(printed, loose => true)) STORED);
INSERT INTO stock VALUES ('0439023483 (pbk.)', 'EAN 4006381333931 (blue)'), ('lost', 'none');
ALTER TABLE stock ALTER code TYPE gtin USING try_gtin(code, loose => true);
TABLE stock;
