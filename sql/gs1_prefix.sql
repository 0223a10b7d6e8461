\pset format unaligned
\pset null -
CREATE FUNCTION pg_temp.filled(start text, length integer) RETURNS gtin
    RETURN ('GTIN:' || rpad(start, length - 1, '0') || '?')::gtin;

-- Each usage, the edges of some ranges, and the prefixes that a fourth digit splits.
SELECT start, (gs1_prefix(pg_temp.filled(start, 13))).*
FROM unnest('{00001,019,020,030,049,050,139,140,200,2999,381,3999,400,4409,441,610,618,887,951,952,
    960,969,976,977,978,9790,9791,980,981,983,984,990,9999}'::text[]) AS start;

-- A GTIN-8 has its own.
SELECT start, (gs1_prefix(pg_temp.filled(start, 8))).*
FROM unnest('{000,030,099,100,200,299,400,590,952,960,9624,9625,9626,9627,969,970,977,
    978,999}'::text[]) AS start;

-- A GTIN-14's first digit is skipped, whichever kind of number follows it.
SELECT start, (gs1_prefix(pg_temp.filled(start, 14))).*
FROM unnest('{1400,9400,1978,10360,100000590,100000030}'::text[]) AS start;

-- The value decides, and not its type, its printed form or its flag.
SELECT gs1_prefix('039304002X!'::isbn), gs1_prefix('M123456785'::ismn), gs1_prefix('1234-5679'::issn),
    gs1_prefix('412345678903'::upc), gs1_prefix('0000059032823'::ean13);

-- Text is read as the type that it is written as.
SELECT gs1_prefix('4006381333931'), gs1_prefix('0747-0088'), gs1_prefix('GTIN 59032823');
