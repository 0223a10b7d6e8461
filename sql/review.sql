-- isn_review: single cells, the wording, and its use as a window function.
-- test/cluster/quick/test_review.py tries whole columns.
\pset format unaligned
\pset footer off

-- A label and a qualifier are fine. Other words before the number, or a second number, are not.
SELECT cell, value, problem FROM (
    SELECT place, cell, (isn_review(cell, 'isbn13') OVER (PARTITION BY place)).*
    FROM unnest(ARRAY[
        '0439023483', 'ISBN 0-439-02348-3', '="0439023483"', 'ISBN (print): 978 0 439 02348 1',
        '[ISBN 0439023483]', '0439023483 (pbk.) : $12.95', '0439023483pbk.', '0439023483 2 v.',
        '0439023483 (v. 1, 1990-1995)', '9780439023481 51299', '978043902348151299',
        '０４３９０２３４８３', '10.978.0439/023481', 'SBN 439023483', '0439023483, 9780439023481',
        'see 0439023483', 'LCCN 0439023483', '0439023483, 039304002X', '0439023483; 0393040021',
        '0439023483 / 0-393-0400-1', '0393040021 0439023483', '0439023484 (pbk.)',
        '0000000000', '043902348?', '0439023483!', '9.78043902348e+12', '9780439023482.0',
        '9780590000000', '9793062797', '9796000000003', '439023483', '4006381333931',
        '', 'n/a', NULL
    ]) WITH ORDINALITY AS cells (cell, place)) AS reviewed
ORDER BY place;

-- Each finding that comes from the counts. A cell stands first in a column of its kind.
CREATE TEMP VIEW isbn10s AS
SELECT isn_digits((300000000 + i * 7919 || '?')::isbn) AS cell FROM generate_series(1, 40) AS i;

CREATE FUNCTION pg_temp.verdict(cell text, type regtype, others text[]) RETURNS isn_verdict
RETURN (SELECT isn_review(each, type) OVER () FROM unnest(cell || others) AS each LIMIT 1);

\x on
SELECT * FROM pg_temp.verdict('1000000001', 'isbn13', ARRAY(SELECT generate_series(1000000002, 1000000069)::text));
SELECT * FROM pg_temp.verdict('1000000001', 'gtin', ARRAY(SELECT generate_series(1000000002, 1000020000)::text));
SELECT * FROM pg_temp.verdict('100000001', 'isbn13', ARRAY(SELECT generate_series(100000002, 100000022)::text));
SELECT * FROM pg_temp.verdict('9780439021', 'isbn13', ARRAY(TABLE isbn10s) || '{9780393040,9780618260,9780061120,9780316015,9780743273,9780525478}');
SELECT * FROM pg_temp.verdict('9793062797', 'gtin', ARRAY(TABLE isbn10s));
SELECT * FROM pg_temp.verdict('3000079191', 'gtin', ARRAY(TABLE isbn10s));
SELECT * FROM pg_temp.verdict('439023483', 'isbn13', '{393038912,439554934,316015849,743273567,525478817}');
SELECT * FROM pg_temp.verdict('439023483', 'isbn13', '{393038912,439554934,316015849,743273567,0525478817}');
SELECT * FROM pg_temp.verdict('19326203', 'isbn13', '{14112027,13023284,13080911,20411723,14764687}');
SELECT * FROM pg_temp.verdict('01234565', 'gtin', '{40170725,59032823,96385074,73513537,65833254}');
SELECT (pg_temp.verdict(cell, 'gtin', '{40170725,59032823,96385074,73513537,65833254}')).problem
FROM unnest('{2024-01-10,-40170725,1932-6238}'::text[]) AS cell;
SELECT (pg_temp.verdict('042100005264 17', 'gtin', '{}')).value;
SELECT * FROM pg_temp.verdict('9796000000003', 'gtin', '{}');
SELECT * FROM pg_temp.verdict('4011', 'gtin', '{}');
SELECT * FROM pg_temp.verdict('A-1027', 'gtin', '{}');
SELECT * FROM pg_temp.verdict('04963406', 'gtin', '{}');
SELECT * FROM pg_temp.verdict('04963406', 'upc', '{}');
\x off

-- No sentence names a function or a setting, whatever the type.
SELECT DISTINCT type, cell, detail, hint FROM (
    SELECT type, cell, (isn_review(cell, type) OVER (PARTITION BY type, cell)).*
    FROM unnest('{ean13,isbn13,ismn13,issn13,isbn,ismn,issn,upc,gtin,gtin13}'::regtype[]) AS type,
        unnest(ARRAY['', 'x', '0439023484', '439023483', '1593275080', '04252614', '01234565', '1932-6203', '193262',
            'UPC-E 04252614', 'ISSN 9780439023481', 'M230671181', 'O39304002X', '978043902348', '9.7e+12', '03600029145212',
            'a 0439023483', 'a 0439023484', '043902348?', '9780590000000', '9793062797', repeat('9', 2000)]) AS cell) AS reviewed
WHERE (value IS NULL) = (problem IS NULL) OR (problem IS NULL) <> (detail || hint IS NULL)
    OR detail || hint ~ '_|\(\)|NULL|isn\.|lpad|[Ww]eak|\mtype\M';

-- Each partition is a column of its own, and the frame and the order make no difference.
CREATE TEMP TABLE feeds AS
SELECT 'library' AS feed, cell FROM isbn10s
UNION ALL SELECT 'shop', generate_series(1000000001, 1000000033)::text;

SELECT feed, (whole).problem, count(*), bool_and(whole::text = framed::text) AS is_same FROM (
    SELECT feed, isn_review(cell, 'gtin') OVER (PARTITION BY feed) AS whole,
        isn_review(cell, 'gtin') OVER (PARTITION BY feed ORDER BY cell DESC ROWS CURRENT ROW) AS framed
    FROM feeds) AS reviewed
GROUP BY 1, 2 ORDER BY 1, 2;

-- A rescan counts again.
SELECT wanted, (SELECT count(value) FROM (SELECT (isn_review(cell, 'gtin') OVER ()).value FROM feeds WHERE feed = wanted) AS reviewed)
FROM unnest('{shop,library,shop}'::text[]) AS wanted;

-- Expanding the verdict reads each cell twice, as one call does.
CREATE TEMP SEQUENCE reads;
CREATE FUNCTION pg_temp.counted(cell text) RETURNS text STABLE LANGUAGE plpgsql AS $$
BEGIN PERFORM nextval('reads'); RETURN cell; END $$;
SELECT count(value), count(problem), count(detail), count(hint)
FROM (SELECT (isn_review(pg_temp.counted(cell), 'gtin') OVER ()).* FROM feeds) AS reviewed;
SELECT currval('reads') / count(*) AS reads_of_each_cell FROM feeds;

-- The type may be a domain, and may vary. Weak mode changes nothing.
CREATE DOMAIN pg_temp.book AS isbn13;
SET isn.weak = on;
SELECT cell, type, (isn_review(cell, type) OVER ()).value
FROM (VALUES ('0439023483', 'pg_temp.book'::regtype), ('1932-6203', 'issn'), ('1932-6203', 'isbn'),
    ('M230671187', 'ismn'), ('9780439023482', 'isbn13')) AS cells (cell, type);
RESET isn.weak;

SELECT isn_review('0439023483', NULL) OVER ();
SELECT isn_review('0439023483', 'text') OVER ();
