\pset format unaligned
-- The likeliest candidate for each kind of slip.
SELECT input, s.* FROM (VALUES
    ('439023483', 'isbn'), ('280836', 'issn'), ('O393O4002X', 'isbn'), ('978O43902348l', 'isbn13'),
    ('978039304002X', 'isbn13'), ('9781091146135', 'isbn13'), ('0349023483', 'isbn')) AS x (input, t),
    LATERAL (SELECT * FROM isn_suggest(input, t::regtype) LIMIT 1) AS s;

-- Every candidate is a valid number and comes once. Within a reason, assigned ranges come first.
SELECT count(*) = count(DISTINCT candidate) AS once, bool_and(try_isbn(candidate) IS NOT NULL) AS right,
    bool_or(candidate = '9783038440925') AS has_check_digit_fix
FROM isn_suggest('9783038440926', 'isbn');
SELECT candidate, reason, isn_is_assigned(candidate::isbn) FROM isn_suggest('9791234567890', 'isbn');

-- Each problem, and a candidate that must be among the suggestions.
SELECT input, (isn_diagnose(input, t::regtype)).problem, meant,
    (SELECT reason FROM isn_suggest(input, t::regtype) WHERE candidate = meant)
FROM (VALUES
    ('gtin', '''16605', NULL), ('gtin', '482', NULL), ('issn', 'NA', NULL), ('isbn13', 'n/a', NULL),
    ('isbn', '#N/A', NULL), ('upc', 'NULL', NULL), ('isbn', 'ISBN: none', NULL), ('isbn', 'Nana', NULL),
    ('gtin', '04178900211', '041789002113'), ('gtin', '88102740513', '881027405135'),
    ('issn', '2399-652', '23996528'), ('issn', '2305-708', '23057084'), ('issn', '280836', '00280836'),
    ('isbn13', '781474299527', '9781474299527'), ('isbn13', '10-210-5271-0', '9791021052710'),
    ('isbn13', '0907540335 (pbk.)', '0907540333'), ('ean13', '779290009268', '7792900092683')
) AS x (t, input, meant);

-- An ISSN of a block that was never issued comes last.
SELECT * FROM isn_suggest('1932-6303', 'issn');

-- Nothing for a valid number, a rounded one, or no number.
SELECT input, (SELECT count(*) FROM isn_suggest(input, 'isbn'))
FROM unnest('{039304002X,9.78043902348e+12,9780439023480.0,"",none}'::text[]) AS input;
-- Nor for a valid number of another kind, which the hint names.
SELECT input, (SELECT count(*) FROM isn_suggest(input, 'gtin')) FROM unnest('{ISSN 1932-6203,2214-109X}'::text[]) AS input;
SELECT input, (isn_diagnose(input, 'gtin')).hint LIKE 'Use type issn%' AS names_issn
FROM unnest('{1932-6203,1932-6204}'::text[]) AS input;

-- Each of these is among the first three.
SELECT input, meant, (SELECT reason FROM (SELECT * FROM isn_suggest(input, t::regtype) LIMIT 3) AS s WHERE candidate = meant)
FROM (VALUES
    ('isbn', '340 01381 8', '0340013818'), ('gtin', '340-01381-8', '9780340013816'), ('issn', '227-9067', '22279067'),
    ('issn', '2279067', '22279067'), ('issn', 'ISSN 160-791X', '0160791X'), ('gtin13', '439023483', '0439023483'),
    ('isbn13', '978184533213X (hbk.)', '9781845332136'), ('isbn', '089542262X295', '089542262X'),
    ('isbn', '0393038912295', '0393038912'), ('gtin13', '04178900211', '041789002113'),
    ('gtin13', '400638133393', '4006381333931'), ('gtin', '036000291450', '036000291452'),
    ('gtin', '036000291453 12', '036000291452'), ('upc', 'UPC-E 04252615', '042100005264')
) AS x (t, input, meant);

-- A digit too many, a check digit lost before padding, a UPC-E, and lost zeros with a wrong check digit.
SELECT t, input, meant, place, reason
FROM (VALUES
    ('isbn', '08795694238', '0879694238'), ('isbn13', '97803933040029', '9780393040029'),
    ('isbn', '0393304002X', '039304002X'), ('isbn', '978-0-393-040002-9 (pbk.)', '9780393040029'),
    ('issn', '19322-6203', '19326203'), ('ismn', 'M-2306-71118-7', 'M230671187'), ('upc', '0360000291452', '036000291452'),
    ('gtin', '197803064406154', '19780306406154'), ('gtin', '590322823', '59032823'),
    ('gtin', '0003600029145', '036000291452'), ('upc', '0003600029145', '036000291452'),
    ('ean13', '0003600029145', '0036000291452'), ('gtin', '00003600029145', '036000291452'),
    ('upc', '003600029145', '0036000291452'), ('gtin13', '0072527273070', '725272730706'),
    ('gtin', '00400638133393', '4006381333931'),
    ('gtin', '04963406', '049000006346'), ('upc', 'UPC 0 496340 6', '049000006346'), ('upc', '01234565', '012345000065'),
    ('ean13', '04963406', '0049000006346'), ('gtin13', '4963406', '049000006346'), ('upc', '04963406 (can)', '049000006346'),
    ('isbn13', '812971060', '081297106X'), ('isbn13', '812971060', '8129710609'), ('gtin13', '812971060', '081297106X'),
    ('isbn', '61707803', '0061707805'), ('isbn', '340 01381 9', '0340013818')
) AS x (t, input, meant)
    LEFT JOIN LATERAL isn_suggest(input, t::regtype) WITH ORDINALITY AS s (candidate, reason, place) ON candidate = meant;

-- What follows a misprint takes none of its suggestions away.
SELECT count(*), string_agg(t || ' ' || misprint || tail, ' / ') FILTER (WHERE alone = '{}' OR NOT followed @> alone) AS wrong
FROM (VALUES
        ('isbn', '978184533213X'), ('isbn', '9783038440926'), ('isbn', '978-1-091146-13-5'), ('isbn', '0349023483'),
        ('isbn', 'O393O4002X'), ('isbn', '978O43902348l'), ('isbn', '781474299527'), ('isbn', '10-210-5271-0'),
        ('isbn', '439023483'), ('isbn', 'ISBN 340 01381 8'), ('issn', '1932-6303'), ('issn', '227-9067'),
        ('issn', '2399-652'), ('ismn', 'M-2306-7118-0'), ('upc', '036000291450'), ('ean13', '4006381333932'),
        ('gtin', '036000291450'), ('gtin', '0349023483'), ('gtin13', '978184533213X'),
        ('isbn', '08795694238'), ('isbn', '978-0-393-040002-9'), ('isbn', '812971060'), ('gtin', '04963406'),
        ('upc', '0003600029145')) AS x (t, misprint),
    unnest(ARRAY[' (hbk.)', '(pbk)', ' pbk.', ' : $12.95', ' (v. 2)', ' Softcover', ' 54499', ' 12']) AS tail,
    LATERAL (SELECT ARRAY(SELECT candidate FROM isn_suggest(misprint, t::regtype)),
        ARRAY(SELECT candidate FROM isn_suggest(misprint || tail, t::regtype))) AS s (alone, followed);
SELECT input, (SELECT candidate FROM isn_suggest(input, 'isbn') LIMIT 1)
FROM unnest('{978184533213X54499,978109114613554499,978-1-091146-13-5-07}'::text[]) AS input;
