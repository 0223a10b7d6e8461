\pset format unaligned
CREATE TEMP VIEW members AS SELECT classid, objid FROM pg_depend
WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'isn');

SELECT amname, count(*), bool_and(amvalidate(c.oid)) AS valid
FROM pg_opclass AS c JOIN members ON (classid, objid) = ('pg_opclass'::regclass, c.oid) JOIN pg_am AS a ON a.oid = opcmethod
GROUP BY 1 ORDER BY 1;

-- Objects without a comment, other than casts and the types that the server adds.
SELECT pg_describe_object(classid, objid, 0) FROM members
WHERE obj_description(objid, classid::regclass::name) IS NULL AND classid <> 'pg_cast'::regclass
    AND objid NOT IN (SELECT oid FROM pg_type WHERE typcategory IN ('A', 'C'));

-- Every function that is not IMMUTABLE and PARALLEL SAFE.
SELECT DISTINCT proname, provolatile, proparallel FROM pg_proc JOIN members ON (classid, objid) = ('pg_proc'::regclass, oid)
WHERE (provolatile, proparallel) <> ('i', 's') ORDER BY 1, 2;

-- 81 pairs of types, six operators each.
SELECT count(*) AS leakproof, count(*) FILTER (WHERE oprcanhash AND oprcanmerge) AS joinable,
    count(*) FILTER (WHERE oprcom <> 0 AND oprnegate <> 0) AS linked
FROM pg_operator AS o JOIN members ON (classid, objid) = ('pg_operator'::regclass, o.oid) JOIN pg_proc AS p ON p.oid = oprcode
WHERE proleakproof;
SELECT count(*) AS security_definers FROM pg_proc JOIN members ON (classid, objid) = ('pg_proc'::regclass, oid) WHERE prosecdef;

-- Everything works from another schema, with nothing on the search path.
BEGIN;
CREATE SCHEMA "Odd ""home""";
ALTER EXTENSION isn SET SCHEMA "Odd ""home""";
ALTER EXTENSION isn_ranges SET SCHEMA "Odd ""home""";
\set s '"Odd ""home"""'
SET LOCAL search_path = '';
SELECT :s.isn_pin_ranges();
DELETE FROM :s.isn_ranges WHERE registration_group = '0';
CREATE TABLE public.books AS SELECT '039304002X'::text AS v;
SELECT * FROM :s.isn_convert((:'s' || '.isbn')::regtype, 'public.books', 'v', dry_run => false);
CREATE INDEX by_btree ON public.books (v);
SET LOCAL enable_seqscan = off;
SET LOCAL enable_bitmapscan = off;
\set query 'SELECT v FROM public.books WHERE v OPERATOR(' :s '.^@) $$9780393$$'
SELECT public.plan_nodes(:'query'), (:query);
SELECT problem FROM :s.isn_diagnose('', (:'s' || '.isbn')::regtype);
SELECT :s.isn_load_ranges('gi.area0.text = "Loaded"; gi.area0.pubrange = "00-19";') \gset
SELECT :s.isn_export_ranges() LIKE '%<Agency>Loaded</Agency>%' AS exported;
SELECT :s.isn_reset_ranges() IS NOT NULL AS reset, (SELECT count(*) FROM :s.isn_text_dependents());
TABLE public.books;
ROLLBACK;
