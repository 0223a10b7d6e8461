\pset format unaligned
-- One whole report for each cause. The casts are from text, to keep the statement out of it.
SELECT ''::text::isbn;
SELECT '9783038440926'::text::isbn;
SELECT '9790041811529'::text::isbn;
SELECT '220356483481'::text::ean13;
SELECT 'ISSN 9780393040029'::text::isbn;
SELECT 'UPC-E 425261'::text::upc;
SELECT 'UPC-E 04252615'::text::upc;
SELECT '04252614'::text::upc;
SELECT '00985234'::text::gtin;
SELECT '439023483'::text::isbn;
SELECT '9.78043902348e+12'::text::isbn13;
SELECT '9780439023480.0'::text::isbn13;
SELECT '0385133553 (v. 2)'::text::isbn;
SELECT '039304002X, 0439023483'::text::isbn;
SELECT '978187367100954499'::text::isbn13;
SELECT '025293001220 12'::text::upc;
SELECT '025293001220 12'::text::gtin;
SELECT '0907540335 (pbk.)'::text::isbn;
SELECT '4006381333932'::text::isbn;
SELECT '''30955168579'::text::upc;
SELECT '2399-652'::text::issn;
SELECT '1234'::text::ismn;
SELECT E'978-9024538\u00B270'::text::isbn13;
SELECT '978-1-60558-012-X'::text::isbn13;
SELECT (isn_diagnose(E'12\x0134', 'issn')).detail;

-- 1 KiB is the most that is read.
SELECT rpad('039304002X', 1024)::isbn, try_isbn(rpad('039304002X', 1025));
SELECT repeat('9', 50 * 1024 * 1024)::isbn;
SELECT repeat(E'\u20AC', 1000)::isbn;

SELECT * FROM isn_diagnose('039304002X', 'isbn');
CREATE DOMAIN book_number AS isbn;
SELECT problem FROM isn_diagnose('1', 'book_number');
DROP DOMAIN book_number;
SELECT * FROM isn_diagnose('1', 'integer');
SELECT hint FROM isn_diagnose('9783390000000', 'isbn');

-- An error names its own type, and its message and detail agree.
SELECT '96385074'::text::gtin13;
SELECT '04252614'::text::gtin13;
SELECT '96385074'::text::ean13;
SELECT '9780393040029x'::text::gtin13;

-- A digit is missing, and the hyphens may show which.
SELECT v, hint FROM unnest('{227-9067,2279067,160-791X}'::text[]) AS v, isn_diagnose(v, 'issn');
SELECT hint FROM isn_diagnose('340 01381 8', 'isbn');
SELECT v, hint FROM unnest('{812971060,61707803,081297106,1-59327-508}'::text[]) AS v, isn_diagnose(v, 'isbn');

SELECT E'978 0 393 \u06F0\u06F4\u06F0\u06F0\u06F2 \u06F9'::text::isbn;
