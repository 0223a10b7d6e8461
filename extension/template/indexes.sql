-- @note Operator classes.

-- @each types
CREATE FUNCTION hash@T@(@T@) RETURNS integer @PURE@ LANGUAGE internal AS 'hashint8';
CREATE OPERATOR CLASS @T@_ops DEFAULT FOR TYPE @T@ USING hash FAMILY isn_ops AS
    OPERATOR 1 =, FUNCTION 1 hash@T@(@T@);
CREATE OPERATOR CLASS @T@_ops DEFAULT FOR TYPE @T@ USING btree FAMILY isn_ops AS
-- @each orderings
    OPERATOR @STRATEGY@ @OP@,
-- @end
    FUNCTION 1 bt@T@cmp(@T@, @T@);

-- @end
-- @each types
CREATE FUNCTION hash@T@extended(@T@, bigint) RETURNS bigint @PURE@ LANGUAGE internal AS 'hashint8extended';
ALTER OPERATOR FAMILY isn_ops USING hash ADD FUNCTION 2 (@T@, @T@) hash@T@extended(@T@, bigint);
ALTER OPERATOR FAMILY isn_ops USING btree ADD FUNCTION 4 (@T@, @T@) pg_catalog.btequalimage(oid);
CREATE OPERATOR CLASS @T@_ops DEFAULT FOR TYPE @T@ USING brin FAMILY isn_ops AS
    FUNCTION 1 pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 pg_catalog.brin_minmax_union(internal, internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
COMMENT ON FUNCTION hash@T@(@T@) IS 'hash';
COMMENT ON FUNCTION hash@T@extended(@T@, bigint) IS 'hash';
COMMENT ON OPERATOR CLASS @T@_ops USING btree IS 'order of @T@';
COMMENT ON OPERATOR CLASS @T@_ops USING hash IS 'equality of @T@';
COMMENT ON OPERATOR CLASS @T@_ops USING brin IS 'minmax summaries of @T@';

-- @end
-- @each mixed pairs
ALTER OPERATOR FAMILY isn_ops USING hash ADD OPERATOR 1 = (@L@, @R@);
ALTER OPERATOR FAMILY isn_ops USING btree ADD FUNCTION 1 bt@L@cmp(@L@, @R@),
    OPERATOR 1 < (@L@, @R@), OPERATOR 2 <= (@L@, @R@), OPERATOR 3 = (@L@, @R@), OPERATOR 4 >= (@L@, @R@), OPERATOR 5 > (@L@, @R@);
-- @end

-- @each mixed pairs
ALTER OPERATOR FAMILY isn_ops USING brin ADD
    OPERATOR 1 < (@L@, @R@), OPERATOR 2 <= (@L@, @R@), OPERATOR 3 = (@L@, @R@), OPERATOR 4 >= (@L@, @R@), OPERATOR 5 > (@L@, @R@);
-- @end

-- @each pairs
ALTER OPERATOR FAMILY isn_ops USING btree ADD FUNCTION 2 (@L@, @R@) pg_catalog.btint8sortsupport(internal);
-- @end

-- @since 2.3
-- BRIN looks up its operators by the type of the index's column. That is a domain, which has none,
-- unless the class has a storage type. CREATE OPERATOR CLASS, which pg_upgrade runs too, ignores
-- a storage type that is the class's own type, so each class names another with the same bytes.
-- No command changes the storage type of a class.
-- @each types
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = '@STORAGE@'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = '@T@'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
-- @end

-- An index that already exists on a domain needs that type too, and REINDEX would not give it.
UPDATE pg_catalog.pg_attribute SET atttypid = opckeytype
FROM pg_catalog.pg_index, pg_catalog.pg_opclass AS c, pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE indexrelid = attrelid AND c.oid = indclass[attnum - 1] AND atttypid <> opcintype AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';

CREATE OPERATOR FAMILY isn_minmax_multi_ops USING brin;
CREATE OPERATOR FAMILY isn_bloom_ops USING brin;
COMMENT ON OPERATOR FAMILY isn_minmax_multi_ops USING brin IS 'multi-range summaries of all types of isn';
COMMENT ON OPERATOR FAMILY isn_bloom_ops USING brin IS 'Bloom filters of all types of isn';

-- @each types
CREATE OPERATOR CLASS @T@_minmax_multi_ops FOR TYPE @T@ USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE @STORAGE@,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS @T@_bloom_ops FOR TYPE @T@ USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS @T@_minmax_multi_ops USING brin IS 'multi-range summaries of @T@';
COMMENT ON OPERATOR CLASS @T@_bloom_ops USING brin IS 'Bloom filters of @T@';

-- @end
-- @each mixed pairs
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (@L@, @R@), OPERATOR 2 <= (@L@, @R@), OPERATOR 3 = (@L@, @R@), OPERATOR 4 >= (@L@, @R@), OPERATOR 5 > (@L@, @R@);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (@L@, @R@);
-- @end
-- @end

