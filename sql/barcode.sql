-- What is written on the pictures, and what is refused. test_barcodes.py checks the bars.
\pset format unaligned
\pset null -
CREATE FUNCTION pg_temp.caption(svg text) RETURNS text RETURN substring(svg, '>(IS.N [^<]*)</text>');

SELECT substring(svg, '<title>(.*)</title>') AS title, pg_temp.caption(svg)
FROM (VALUES (isn_barcode('039304002X'::isbn)), (isn_barcode('9798602405453'::isbn13, '54499')),
    (isn_barcode('9786700000007'::gtin)), (isn_barcode('M123456785'::ismn, NULL)),
    (isn_barcode('9771234567898'::issn, addon => '05')), (isn_barcode('4006381333931'::gtin13)),
    (isn_barcode('0042100005264'::ean13, '12')), (isn_barcode('59032823'::gtin)),
    (isn_barcode('19780306406154'::gtin))) AS pictures (svg);

SELECT isn_barcode(NULL::isbn) AS no_value, isn_barcode(NULL::isbn, '12') AS only_an_addon;

-- Text is read as the type that it is written as.
SELECT isn_barcode('0-393-04002-X', '54499') = isn_barcode('9780393040029'::gtin, '54499') AS same,
    pg_temp.caption(isn_barcode('0747-0088')), isn_barcode(NULL::text) AS no_text;

-- The caption follows the ranges in force.
BEGIN;
SELECT isn_load_ranges('gi.area0.text="Short"; gi.area0.pubrange="00-99";') IS NOT NULL AS loaded;
SELECT pg_temp.caption(isn_barcode('039304002X'::isbn));
ROLLBACK;

SELECT isn_barcode('039304002X!'::isbn);
SELECT isn_barcode('039304002X'::isbn, '');
SELECT addon, outcome(format('SELECT isn_barcode(%L::isbn, %L)', '039304002X', addon))
FROM unnest(ARRAY['1', '123', '123456', ' 12', '<a', '&amp;']) AS addon;
SELECT isn_barcode('59032823'::gtin, '12');
SELECT isn_barcode('19780306406154'::gtin, '54499');

-- The digits under the bars, on each side of each change of length.
SELECT code, isn_barcode_digits(code), substring(isn_barcode(code), '<title>(.*)</title>') AS title
FROM unnest('{00000000,99999995,000100000009,999999999993,1000000000009,9999999999994,10000000000007}'::gtin[]) AS code;
SELECT isn_barcode_digits('039304002X'::isbn) AS isbn, isn_barcode_digits('0747-0088'::issn) AS issn,
    isn_barcode_digits('0042100005264'::ean13) AS upc, isn_barcode_digits('039304002X!'::isbn13) AS flagged,
    isn_barcode_digits('M-2306-7118-7') AS of_text, isn_barcode_digits(NULL::gtin) AS no_value;
