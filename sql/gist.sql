\pset format unaligned
CREATE FUNCTION pg_temp.pages_read(query text) RETURNS integer LANGUAGE plpgsql AS $$
DECLARE
    plan json;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ' || query INTO plan;
    RETURN (plan -> 0 -> 'Plan' ->> 'Local Hit Blocks')::integer + (plan -> 0 -> 'Plan' ->> 'Local Read Blocks')::integer;
END $$;

-- 10,000 titles, each with and without the flag, in no order.
CREATE TEMP TABLE books AS
SELECT (v || flag)::isbn13 AS v FROM isbns(10000, 1) AS v, unnest(ARRAY['', '!']) AS flag ORDER BY md5(v || flag);
VACUUM ANALYZE books;
SET enable_seqscan = off;
SET enable_bitmapscan = off;
SET enable_hashjoin = off;
SET enable_mergejoin = off;
\set one 'SELECT v FROM books WHERE v = ''9780000012340!''::gtin'
\set each 'SELECT count(*) FROM books AS a JOIN books AS b USING (v)'

-- However the index is built, it finds every value, and a lookup reads only the root, a leaf and
-- the visibility map. A sorted build fills its pages.
CREATE INDEX sorted ON books USING gist (v);
SELECT plan_nodes(:'one'), (:one), (:each), pg_temp.pages_read(:'one') <= 3 AS direct;
SELECT pg_relation_size('sorted') AS sorted_size \gset
DROP INDEX sorted;
CREATE INDEX buffered ON books USING gist (v) WITH (buffering = on);
SELECT plan_nodes(:'one'), (:one), (:each), pg_temp.pages_read(:'one') <= 3 AS direct;
SELECT :sorted_size < 0.8 * pg_relation_size('buffered') AS sorted_is_smaller;

-- An index-only scan returns the whole value, up to the largest.
CREATE TEMP TABLE cases (v gtin);
CREATE INDEX ON cases USING gist (v);
INSERT INTO cases VALUES ('00000000000000'), ('00000000000000!'), ('99999999999997'), ('99999999999997!'), (NULL);
VACUUM cases;
\set others 'SELECT v FROM cases WHERE v <> ''99999999999997'' ORDER BY v'
SELECT plan_nodes(:'others'), ARRAY(:others), (SELECT count(*) FROM cases WHERE v IS NULL) AS nulls;
RESET ALL;

-- One title fills many pages, which then split by the other column.
CREATE TEMP TABLE prices (v isbn, during int4range, EXCLUDE USING gist (v WITH =, during WITH &&));
INSERT INTO prices SELECT v, int4range(i, i + 1) FROM isbns(3, 1) AS v, generate_series(1, 1000) AS i ORDER BY md5(v::text || i);
SELECT pg_temp.pages_read($$SELECT FROM prices WHERE v = '0000000019' AND during @> 500$$) <= 5 AS direct;
INSERT INTO prices VALUES ('9780000000019', '[500,501)');
INSERT INTO prices VALUES ('9780000000019!', '[500,501)'), ('9780000000019', '[1001,)'), (NULL, '[1,2)'), (NULL, '[1,2)');

-- With <>, a place on a shelf holds any number of copies, but of only one title.
CREATE TEMP TABLE shelf (place int4range, v isbn, EXCLUDE USING gist (place WITH &&, v WITH <>));
INSERT INTO shelf VALUES ('[1,5)', '039304002X'), ('[3,8)', '039304002X'), ('[8,9)', '0439023483');
INSERT INTO shelf VALUES ('[7,8)', '0439023483');
