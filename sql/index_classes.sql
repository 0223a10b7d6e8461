\pset format unaligned
-- Each family has every operator for all 100 pairs of types.
SELECT amname, opfname, count(DISTINCT (amoplefttype, amoprighttype)) AS pairs, count(*) AS operators
FROM pg_amop JOIN pg_opfamily AS f ON f.oid = amopfamily JOIN pg_am AS a ON a.oid = opfmethod
WHERE opfname LIKE 'isn%' GROUP BY 1, 2 ORDER BY 1, 2;

-- Values from the first to the last number of each type, with and without the flag. `stored` is
-- computed apart from the extension. A gtin's values lie in ean13's range and beyond it.
CREATE TEMP TABLE samples AS
SELECT t, i, flag, digits || flag AS v, digits::bigint * 2 + length(flag) AS stored
FROM type_names JOIN (VALUES
        ('ean13|gtin13', 0, 999999999999), ('isbn.*', 978000000000, 978999999999), ('ismn.*', 979000000000, 979099999999),
        ('issn.*', 977000000000, 977999999999), ('upc', 0, 99999999999), ('gtin', 0, 9999999999999)
    ) AS ends (names, first, last) ON t ~ ('^(' || names || ')$'),
    generate_series(0, 100) AS i, unnest(ARRAY['', '!']) AS flag,
    isn_digits((lpad((first + (last - first) * i / 100)::text, 13, '0') || '?')::gtin, CASE t WHEN 'gtin' THEN 14 ELSE 13 END) AS digits;

-- What a sequential scan of `stored` finds. The tables below hold each sample twice, but never
-- number 70, and they have lost those that leave 3 when divided by 7.
CREATE TEMP TABLE answers AS
SELECT t, op, probe.v, (2 * count(item.stored) FILTER (WHERE matches), 2 * sum(item.stored) FILTER (WHERE matches))::text AS answer
FROM samples AS probe JOIN samples AS item USING (t),
    LATERAL (VALUES ('=', item.stored = probe.stored), ('<>', item.stored <> probe.stored), ('<', item.stored < probe.stored),
        ('<=', item.stored <= probe.stored), ('>', item.stored > probe.stored), ('>=', item.stored >= probe.stored)) AS test (op, matches)
WHERE probe.i IN (0, 33, 70, 100) AND item.i <> 70 AND item.stored % 7 <> 3
GROUP BY 1, 2, 3;
SELECT count(*) AS answers FROM answers;

-- How many searches use a new index on a column of that type, and how many give another answer.
-- Half of the rows come after the index.
CREATE FUNCTION pg_temp.search_all(base text, column_type text, method text, class text, operators text[],
    OUT indexed integer, OUT wrong integer) LANGUAGE plpgsql AS $$
DECLARE
    fill constant text := format('INSERT INTO items SELECT v::%s, stored FROM samples WHERE t = %L AND i <> 70', base, base);
    probe_type text;
    operator text;
    query text;
    differences integer;
BEGIN
    EXECUTE format('CREATE TEMP TABLE items (v %s, stored bigint) WITH (fillfactor = 20)', column_type);
    EXECUTE fill || ' ORDER BY i';
    EXECUTE format('CREATE INDEX tested ON items USING %s (v %s) %s', method, replace(class, 'T', base),
        CASE method WHEN 'brin' THEN 'WITH (pages_per_range = 2)' END);
    INSERT INTO items VALUES (NULL, NULL);
    EXECUTE fill || ' ORDER BY md5(v)';
    DELETE FROM items WHERE stored % 7 = 3;
    IF method = 'brin' THEN
        PERFORM brin_summarize_new_values('tested');
    END IF;

    SELECT 0, 0 INTO indexed, wrong;
    FOREACH probe_type IN ARRAY ARRAY[column_type, 'gtin'] LOOP
        FOREACH operator IN ARRAY operators LOOP
            query := format('SELECT count(*) FROM (SELECT v::%s, answer FROM answers WHERE (t, op) = (%L, %L) OFFSET 0) AS probe
                WHERE answer <> (SELECT (count(*), sum(stored))::text FROM items WHERE v %3$s probe.v)', probe_type, base, operator);
            EXECUTE query INTO differences;
            wrong := wrong + differences;
            indexed := indexed + (plan_nodes(query) ~ 'Index Scan tested(,|$)')::integer;
        END LOOP;
    END LOOP;
    DROP TABLE items;
END $$;

SET enable_seqscan = off;
SET jit = off;
DO $$ BEGIN
    EXECUTE (SELECT string_agg(format('CREATE DOMAIN pg_temp.over_%s AS %1$s', t), ';') FROM type_names);
END $$;
-- 10 types and 10 domains are each searched with two types of value, so an operator makes 40 searches.
SELECT method, class, sum(indexed) AS indexed, sum(wrong) AS wrong
FROM (VALUES ('btree', '', '{=,<,<=,>,>=}'::text[]), ('hash', '', '{=}'), ('gist', '', '{=,<>,<,<=,>,>=}'),
        ('brin', '', '{=,<,<=,>,>=}'), ('brin', 'T_minmax_multi_ops(values_per_range = 8)', '{=,<,<=,>,>=}'), ('brin', 'T_bloom_ops', '{=}')
    ) AS kinds (method, class, operators),
    type_names, unnest(ARRAY[t, 'pg_temp.over_' || t]) AS column_type,
    pg_temp.search_all(t, column_type, method, class, operators)
GROUP BY 1, 2 ORDER BY 1, 2;
