\pset format unaligned
-- Zero-padding keeps identity; a leading 1 to 9 makes another item.
SELECT '025293001220'::gtin = '0025293001220'::gtin AS twelve, '59032823'::gtin = '00000059032823'::gtin AS eight,
    '025293001220'::gtin = '025293001220'::upc AS upc, '19780306406154'::gtin = '9780306406157'::isbn AS carton;
SELECT v, isn_kind(v::gtin), isn_digits(v::gtin, 8), isn_digits(v::gtin, 12), isn_digits(v::gtin, 13)
FROM unnest('{59032823,025293001220,4006381333931,9780306406157,19780306406154}'::text[]) AS v;

-- One UPC-E of each layout, which its last inner digit picks.
SELECT v, upc_from_upce(v), upce(upc_from_upce(v))
FROM unnest('{04252614,01234531,01234543,01234565,425261,UPC-E 0 425261 4}'::text[]) AS v;
SELECT upce('025293001220') IS NULL AS incompressible;
SELECT outcome(format('SELECT upc_from_upce(%L)', v)) FROM unnest('{04252615,24252614,4252614,04252614x}'::text[]) AS v;

-- Eight digits that are valid either way need a label.
SELECT read_as('gtin', '01234565'), upc_from_upce('01234565')::gtin;
SELECT v, v::gtin, isn_kind(v), isn_digits(v) FROM unnest('{UPC-E 01234565,]E001234565,]E401234565}'::text[]) AS v;

-- Unlike ean13, gtin13 reads the forms of ten and twelve characters. Those of eight stay refused.
SELECT v, read_as('gtin13', v), try_gtin13(v), (isn_diagnose(v, 'gtin13')).problem
FROM unnest('{0-393-04002-X,ISBN 0439023483,M-1234-5678-5,0393040021,0393040021!,1234-5679,220356483481}'::text[]) AS v;
SELECT bool_and(try_gtin13(candidate) IS NOT NULL) AS all_accepted FROM isn_suggest('0393040021', 'gtin13');
SELECT extract_gtin13('EAN 4006381333931, ISBN 0-393-04002-X, ISMN M-1234-5678-5, 9780393040029');

-- Ten digits that may be a GTIN without its zeros are never taken for a misprinted ISBN by gtin.
SELECT '1593275080'::text::gtin;
SELECT * FROM isn_suggest('1593275080', 'gtin');
SET isn.weak = on;
SELECT v, read_as('gtin', v) FROM unnest('{1593275080,4210000522,0393040021,M230671180}'::text[]) AS v;
SELECT v, read_as('gtin13', v) FROM unnest('{036000291450,978039304002}'::text[]) AS v;
RESET isn.weak;
SELECT hint FROM isn_diagnose('1593275081', 'gtin');

-- gtin refuses a text that has another reading, in weak mode too.
SET isn.weak = on;
SELECT v, left(read_as('gtin', v), 5), d.* FROM unnest(ARRAY[
    '4001230003', '4001230004', '0439023483!', '043902348?', '0002-3227-30', '043902348-3', '400-123-000-3',
    '04913207', '0 491320 7', '0491320?', '04252614', '1932-6203', '1050-1240', '1000-0054', '2024-01-18', '18.01.2024',
    '1932-6207', '702.611.58', '756.9217.0769.85',
    '-12345052', '-4006381333931', '042100005264 17', '0 42100 00526 4-17', '04252614 12340',
    '0439023483 12', '4001230003 (blue)', '400638133393112', ']E30425261405', ']C117280315104826', '14008293489012'
]) AS v, isn_diagnose(v, 'gtin') AS d WHERE try_gtin(v) IS NULL;
RESET isn.weak;
SELECT v, v::gtin FROM unnest(ARRAY[
    'ISBN 0439023483', '039304002X', '0-439-02348-3', '0 439 02348 3', '85-359-0277-5', 'SBN 340 01381 8',
    'EAN-8 04913207', '0000004913207', '10009970', '5903 2823', '00000000', '00000017', 'EAN-4006381333931',
    '978-03064-06157', '1 97 80306 40615 4', '5903-2823', '59 032 823', '590-3282-3', '4 006 381 333 931'
]) AS v;
-- Removing a label would make another item.
SELECT hint FROM isn_diagnose('GLN 5412345000174', 'gtin');
