\pset format unaligned
-- One whole report for each doubt.
SELECT cell, d.* FROM unnest('{0000000000,039304002?,9780590000000,9781593275990.0,9793062797,278 1593275080}'::text[]) AS cell,
    isn_diagnose(cell, 'isbn13', cautious => true) AS d;

CREATE TEMP TABLE doubted (t, cell, problem) AS VALUES
    ('isbn', '123456789X', 'placeholder'), ('isbn13', '978-1-111-11111-3', 'placeholder'), ('issn', '0000-0000', 'placeholder'),
    ('upc', '012345678905', 'placeholder'), ('gtin', '00000000000000', 'placeholder'),
    ('isbn', '0393040021!', 'unchecked'), ('isbn', '039304002X!', 'unchecked'), ('issn', '1932-620?', 'unchecked'),
    ('upc', 'UPC-E 0425261?', 'unchecked'),
    ('isbn13', '9780590000000', 'maybe_rounded'), ('isbn13', '978-0-590-00000-0', 'maybe_rounded'),
    ('gtin', '4006350000000', 'maybe_rounded'), ('upc', '725200000000', 'maybe_rounded'),
    ('isbn13', '9781593275990.0', 'maybe_rounded'), ('gtin', '9781593275990,00', 'maybe_rounded'),
    ('isbn', '9793062797', 'maybe_cut'), ('gtin13', '979-3062-79-7', 'maybe_cut'), ('gtin13', '978039304003', 'maybe_cut'),
    ('gtin', '97803935', 'maybe_cut'), ('issn', '97712345', 'maybe_cut'),
    -- Each of these is near one of the above.
    ('isbn13', '9781593275990', NULL), ('isbn13', '9780439023481.0', NULL), ('isbn', '979962570X', NULL),
    ('isbn', '9789793062792', NULL), ('isbn', '9774160037', NULL), ('issn', '2010-0000', NULL);

-- Input accepts each of them. The spelling and the script change nothing.
SELECT count(*), string_agg(t || ' ' || spelled, ' / ') FILTER (WHERE d.problem IS DISTINCT FROM doubted.problem
    OR num_nulls(d.problem, d.detail, d.hint) NOT IN (0, 3)
    OR (isn_diagnose(spelled, t::regtype, cautious => false)).problem IS NOT NULL) AS wrong
FROM doubted, unnest(ARRAY[cell, '="' || cell || '"',
        translate(cell, '0123456789', E'\u06F0\u06F1\u06F2\u06F3\u06F4\u06F5\u06F6\u06F7\u06F8\u06F9')]) AS spelled,
    isn_diagnose(spelled, t::regtype, cautious => true) AS d;

-- The only number inside other text is doubted too. Any other cause stays as it is.
SELECT cell, (isn_diagnose(cell, 'isbn13')).problem, (isn_diagnose(cell, 'isbn13', cautious => true)).problem AS cautious
FROM unnest(ARRAY['ISBN 0000000000 (pbk.)', '9780439023481! (pbk.)', '9780590000000 (pbk.)', '9780590000000 54499',
    '9781593275990.0 (pbk.)', '9793062797 (pbk.)', '278 1-59327-508-0', '0439023483 (pbk.)', 'v. 2 0439023483', '0439023483 (new!)',
    '9781593275990, 2nd ed.', '9780590000000, 0439023483', '9780590000001', '439023483', '']) AS cell;
SELECT problem FROM isn_diagnose(rpad('9780590000000', 1025), 'isbn13', cautious => true);
