\pset format unaligned
-- Every hint works on the value that it is given for. Numbers of each kind are damaged in each
-- way, wrapped in each way, and offered to each type.
CREATE TEMP TABLE advised AS
SELECT t, input, problem, hint
FROM (SELECT isn_digits((i * 7919 % 100000 * 9973 + 978000000000 || '?')::isbn) FROM generate_series(1, 6) AS i
        UNION SELECT isn_digits((i * 104729 + 978000000000 || '?')::isbn13) FROM generate_series(1, 6) AS i
        UNION SELECT isn_digits((lpad((i * 401113)::text, 7, '0') || '?')::issn) FROM generate_series(1, 6) AS i
        UNION SELECT isn_digits((lpad((i * 3017620423)::text, 11, '0') || '?')::upc) FROM generate_series(1, 6) AS i
        UNION VALUES ('M230671187'), ('4006381333931'), ('19780306406154'), ('59032823'), ('1593275080'), ('1593275081'),
            ('04252614')) AS numbers (n),
    unnest(ARRAY[n, ltrim(n, '0'), left(n, -1), substr(n, 2), left(n, -1) || '4', n || '12', n || ' 54499']) AS damaged,
    unnest(ARRAY['%s', '''%s', '="%s"', '%s.0', 'ISBN %s', 'UPC %s', 'UPC-E %s', 'SBN %s', '%s (pbk.)', 'id %s',
        '%s' || repeat(' x', 600), repeat('x ', 600) || '%s']) AS wrapping,
    format(wrapping, damaged) AS input,
    unnest('{ean13,isbn,ismn,issn,upc,gtin,gtin13}'::text[]) AS t,
    isn_diagnose(input, t::regtype)
WHERE problem IS NOT NULL;

-- Each advice, and an expression of `input` and of the pattern's `part` that is true if it works.
CREATE TEMP TABLE advice (pattern, works) AS VALUES
    ('Use type (\w+)', 'holds(part, input)'),
    ('remove the label; type (\w+)', $$holds(part, substring(input FROM '[0-9M][0-9X ]*'))$$),
    ('lpad\(value, (\d+)', $$accepts(t, lpad(input, part::integer, '0'))$$),
    ('isn_suggest\(\) restores it: (\w+)', 'part IN (SELECT candidate FROM isn_suggest(input, t::regtype))'),
    ('end the number with (\w)', $$accepts(t, regexp_replace(input, '[0-9X]("?)$', part || '\1'))$$),
    ('the number is (\w+);', 'accepts(t, part)'),
    ('leading zeros, it is (\w+)', 'accepts(t, part)'),
    ('wrong too, it is (\w+)', 'accepts(t, part) AND part IN (SELECT candidate FROM isn_suggest(input, t::regtype))'),
    ('is missing, it is (\w+)', 'accepts(t, part) AND part IN (SELECT candidate FROM isn_suggest(input, t::regtype))'),
    ('write (\?) after the last digit', $$accepts(t, regexp_replace(input, '("?)$', part || '\1'))$$),
    ('(isn_suggest)\(\) lists', 'EXISTS (SELECT FROM isn_suggest(input, t::regtype))'),
    ('(extract_\w+)', $$outcome(format('SELECT %s(%L)', part, input)) ~ '^[-0-9MX]+$'$$),
    ('(try_\w+)\(value, loose', $$outcome(format('SELECT %s(%L, loose => true)', part, input)) ~ '^[-0-9MX]+$'$$),
    ('write ((?:ISBN|UPC-E|EAN-8) \w+)', 'accepts(t, part)'),
    ('(upc_from_upce)', $$outcome(format('SELECT %s(%L)', part, input)) ~ '^[0-9]+$'$$),
    ('(Weak) mode', $$read_as(t, input) LIKE '%!'$$);
CREATE FUNCTION accepts(t text, input text) RETURNS boolean RETURN (isn_diagnose(input, t::regtype)).problem IS NULL;
-- gtin may go on to ask for a label.
CREATE FUNCTION holds(t text, input text) RETURNS boolean
    RETURN coalesce((isn_diagnose(input, t::regtype)).problem, 'ambiguous') = 'ambiguous';

SET isn.weak = on;
SELECT pattern, outcome(format($$
    SELECT CASE WHEN count(*) > 0 THEN coalesce(min(t || ' ' || input) FILTER (WHERE (%s) IS NOT TRUE), 'works') END
    FROM advised, substring(hint FROM %L) AS part WHERE part IS NOT NULL$$, works, pattern)) AS verdict
FROM advice;
RESET isn.weak;
DROP FUNCTION accepts, holds;
