\pset format unaligned
-- Filler of each form, and then its near misses and real numbers.
SELECT type_name, number, outcome(format('SELECT isn_is_placeholder(%L::%s)', number, type_name)) AS filler
FROM (VALUES
    ('issn', '{0000-0000,1111-1119,1234-5679,7654-321?,977123456705?}'::text[]),
    ('isbn', '{1111111111,0123456789,123456789X,9876543210,0987654322,9781234567897,979888888888?,1111111111!}'),
    ('ismn', '{M-1234-5678-5,M11111111?,M00000000?}'),
    ('upc', '{000000000000,012345678905,123456789012,999999999993}'),
    ('ean13', '{1234567890128,1111111111116,987654321098?}'),
    ('gtin', '{12345670,EAN-8 01234565,88888880,1234567890123?,9999999999999?}'),
    ('issn', '{0747-0088,1234-568?,2111-111?}'),
    ('isbn', '{039304002X,011111111?,111111112?,246802468?,123454321?}'),
    ('ismn', '{M-2306-7118-7,M21111111?}'),
    ('upc', '{042100005264,01111111111?}'),
    ('ean13', '{4006381333931,400123456789?,211111111111?}'),
    ('gtin', '{59032823,2111111?,19780306406154,2111111111111?}')
) AS cases (type_name, numbers), unnest(numbers) AS number;

-- Text is read as the type that it is written as.
SELECT isn_is_placeholder('0000-0000') AS issn, isn_is_placeholder('1111111111') AS isbn,
    isn_is_placeholder('0-393-04002-X') AS real_isbn;
