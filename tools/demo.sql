-- The tour of ./dev demo.
CREATE EXTENSION isn;
CREATE EXTENSION isn_ranges;
CREATE TABLE books (isbn isbn13 PRIMARY KEY, title text);
SET enable_seqscan = off;
\pset footer off
\set ECHO all
-- Numbers go in as people and scanners send them, take 8 bytes each, and come out hyphenated.
INSERT INTO books VALUES ('ISBN 0-393-03891-2', 'Guns, Germs, and Steel'),
    ('="0439023483"', 'The Hunger Games'), (']E09782070360024', 'L''Étranger');
SELECT isbn, isbn::isbn AS short, isbn::gtin13 AS for_apps, (isn_parts(isbn)).agency FROM books;
-- Journals, music and groceries have their types too.
SELECT 'eISSN 19326203'::issn, '9790201800011'::ismn, upc_from_upce('04252614') AS upc;
-- LIKE matches either form, and a search for the start of a number uses the index.
SELECT title FROM books WHERE isbn LIKE '0-393%';
EXPLAIN (COSTS OFF) SELECT title FROM books WHERE isbn LIKE '0-393%';
-- A search box finds the start of a number, or a whole number even with one typing mistake.
PREPARE search (text) AS
SELECT found.* FROM isn_prefixes($1, 'isbn13') AS prefix,
    LATERAL (SELECT * FROM books WHERE isbn ^@ prefix ORDER BY isbn LIMIT 10) AS found
UNION SELECT * FROM books WHERE isbn = ANY (isn_candidates($1, typos => true))
ORDER BY isbn LIMIT 10;
EXECUTE search ('ISBN 978-2-07');
EXECUTE search ('0439024383 (pbk.)');
-- A till finds a product however it was scanned, here as a UPC-E.
CREATE TABLE products (code gtin PRIMARY KEY, name text);
INSERT INTO products VALUES ('042100005264', 'Tissues'), ('4006381333931', 'Highlighter');
SELECT name, isn_barcode_digits(code) AS on_the_pack FROM products
WHERE code = ANY (isn_candidates('04252614'));
-- A rejected number gets a cause, and a suggestion of what it may have been.
SELECT problem, candidate FROM isn_diagnose('439023483', 'isbn'), isn_suggest('439023483', 'isbn') LIMIT 1;
-- One cell cannot show whether a spreadsheet dropped its zeros, but its column can.
CREATE TABLE staged (feed text, cell text);
INSERT INTO staged SELECT 'library', unnest('{439023483,393038912,316015849,743273567,61120081}'::text[]);
INSERT INTO staged SELECT 'pharmacy', generate_series(400000001, 400000069);
SELECT feed, count(*), min(value::isbn13) AS first_value, detail
FROM (SELECT feed, (isn_review(cell, 'isbn13') OVER (PARTITION BY feed)).* FROM staged) AS reviewed
GROUP BY feed, detail ORDER BY feed;
-- In free text, an id with a lucky check digit is not taken for an ISBN.
SELECT extract_isbn13('LCCN 2020117347 | isbn=0 13 110362 8 (pbk.)');
-- For shops and publishers: what a number is for, the add-on after it, and its picture.
SELECT usage, organisation, isn_addon('978187367100954499') AS addon,
    left(isn_barcode('9781873671009'), 20) AS picture FROM gs1_prefix('4006381333931');
-- The hyphens follow this edition of the ranges, which isn_load_ranges() replaces.
SELECT source, published::date, built_in FROM isn_range_edition;
