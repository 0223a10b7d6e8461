\pset format unaligned
-- For each type, the casts from it: a for assignment, e for explicit, and + if it checks.
SELECT castsource::regtype AS source, string_agg(casttarget::regtype || ':' || castcontext::text
    || CASE castmethod WHEN 'f' THEN '+' ELSE '' END, ' ' ORDER BY casttarget::regtype::text) AS targets
FROM pg_cast JOIN type_names ON t::regtype = castsource GROUP BY 1 ORDER BY castsource::regtype::text;

-- Narrowing keeps the number and the flag, or refuses.
SELECT t, outcome(format('SELECT %L::ean13::%s', '9790123456785!', t)) FROM type_names;
SELECT t, outcome(format('SELECT %L::gtin::%s', '9780393040029', t)) FROM type_names;
SELECT '19780306406154'::gtin::ean13;
SELECT '4006381333931'::ean13::isbn;

-- A type's name still works as a function.
SELECT isbn('9780393040029'), isbn(v), isbn13(v::isbn), isbn(v::ean13), gtin(v::isbn), isbn(NULL)
FROM (VALUES ('9780393040029'::text)) AS x (v);

SELECT 9780393040029::isbn, 220356483481::upc, 19780306406154::gtin, 0::bigint::ean13,
    '039304002X!'::isbn::bigint, '1234-5679'::issn::bigint;
SELECT 9780393040020::isbn;
SELECT 439023483::bigint::isbn;
SELECT outcome(format('SELECT (%s)::bigint::gtin', n))
FROM unnest('{-1,100000000000007,9223372036854775807,-9223372036854775808}'::bigint[]) AS n;

-- Integers and numerics are read as bigints are, and a fraction is not rounded away.
SELECT 59032823::gtin, 59032823::gtin13, 9780393040029.000::isbn, 9.780393040029e12::isbn13, 0.0::upc;
SELECT 439023483::isbn;
SELECT 9780393040029.4::isbn;
SELECT outcome(format('SELECT %L::numeric::gtin', n))
FROM unnest('{59032820,-59032823,0.0001,100000000000007,1e30,NaN,Infinity}'::text[]) AS n;
SELECT outcome(format('SELECT (%s)::gtin', n)) FROM unnest('{59032820,-1}'::integer[]) AS n;

-- A number is always read as a barcode, but the error tells an ISBN-10.
SELECT 1593275080::gtin13;
SELECT 2253002690::gtin13;
SELECT 439023483::gtin;

-- gtin13 is named as itself on either side.
SELECT outcome('SELECT ' || v) FROM unnest(ARRAY[$$'19780306406154'::gtin::gtin13$$,
    $$'4006381333931'::gtin13::isbn$$, '19780306406154::gtin13', '1.5::gtin13']) AS v;

-- Narrowing happens by assignment too, and still checks.
CREATE TEMP TABLE products (code gtin13 PRIMARY KEY);
CREATE TEMP TABLE titles (code isbn13 REFERENCES products ON UPDATE CASCADE);
INSERT INTO products VALUES ('9780393040029');
INSERT INTO titles TABLE products;
UPDATE products SET code = '9780439023481!';
TABLE titles;
SELECT outcome($$UPDATE products SET code = '4006381333931' RETURNING code$$);
ALTER TABLE products ALTER code TYPE isbn;
TABLE products;

-- It never happens in a call, so overloads for two types stay apart.
CREATE FUNCTION pg_temp.shelve(isbn13) RETURNS text RETURN 'book';
SELECT outcome($$SELECT pg_temp.shelve('9780393040029'::gtin)$$);
