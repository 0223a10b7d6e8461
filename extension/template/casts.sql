-- @note Casts.

-- @each widening pairs
CREATE CAST (@L@ AS @R@) WITHOUT FUNCTION AS ASSIGNMENT;
-- @end

-- @note Not named after their types, which would make calls such as isbn(NULL) ambiguous.
-- @each narrowing pairs
CREATE FUNCTION @R@_from_@L@(@L@) RETURNS @R@ @PURE@ @C@ 'isn_from_@SOURCE@_@R@';
COMMENT ON FUNCTION @R@_from_@L@(@L@) IS 'convert @L@ to @R@';
CREATE CAST (@L@ AS @R@) WITH FUNCTION @R@_from_@L@(@L@);
-- @end

-- @since 2.3
-- Narrowing casts become assignment casts. There is no ALTER CAST, and DROP CAST would also remove
-- a cast that a user has put in the place of isn's.
-- @each narrowing pairs
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = '@L@'::pg_catalog.regtype::pg_catalog.oid AND casttarget = '@R@'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
-- @end
-- @end

-- @each types
CREATE FUNCTION @T@_from_bigint(bigint) RETURNS @T@ @PURE@ @C@ 'isn_from_bigint_@T@';
COMMENT ON FUNCTION @T@_from_bigint(bigint) IS 'convert bigint to @T@';
CREATE CAST (bigint AS @T@) WITH FUNCTION @T@_from_bigint(bigint);
CREATE FUNCTION isn_to_bigint(@T@) RETURNS bigint @PURE@ LEAKPROOF @C@ 'isn_to_bigint';
COMMENT ON FUNCTION isn_to_bigint(@T@) IS 'convert @T@ to bigint';
CREATE CAST (@T@ AS bigint) WITH FUNCTION isn_to_bigint(@T@);
-- @end

-- @since 2.1
-- @each types
-- @each numbers
-- @include number_cast.sql
-- @end
-- @end
-- @end
