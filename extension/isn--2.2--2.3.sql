-- Written by ./dev scripts from extension/template/.
\echo Use "ALTER EXTENSION isn UPDATE TO '2.3'" to load this file. \quit

-- Others may own objects in the target schema. So every call here matches its function's argument
-- types exactly, and is to pg_catalog, which is searched first, or to what the scripts have made.

-- Narrowing casts become assignment casts. There is no ALTER CAST, and DROP CAST would also remove
-- a cast that a user has put in the place of isn's.
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'isbn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ismn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'issn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'isbn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ismn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'issn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'upc'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'isbn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ismn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'issn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'isbn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ismn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'issn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'upc'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'gtin13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ean13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'isbn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ismn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'issn13'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'isbn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'ismn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'issn'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';
UPDATE pg_catalog.pg_cast AS c SET castcontext = 'a' FROM pg_catalog.pg_depend
WHERE castsource = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND casttarget = 'upc'::pg_catalog.regtype::pg_catalog.oid
    AND castcontext = 'e' AND classid = c.tableoid AND objid = c.oid AND deptype = 'e';

-- BRIN looks up its operators by the type of the index's column. That is a domain, which has none,
-- unless the class has a storage type. CREATE OPERATOR CLASS, which pg_upgrade runs too, ignores
-- a storage type that is the class's own type, so each class names another with the same bytes.
-- No command changes the storage type of a class.
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'gtin13'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'ean13'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'isbn13'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'ismn13'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'issn13'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'isbn'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'ismn'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'issn'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'upc'::pg_catalog.regtype::pg_catalog.oid;
UPDATE pg_catalog.pg_opclass SET opckeytype = 'gtin13'::pg_catalog.regtype FROM pg_catalog.pg_am AS a
WHERE a.oid = opcmethod AND amname = 'brin' AND opcdefault AND opcintype = 'gtin'::pg_catalog.regtype::pg_catalog.oid;

-- An index that already exists on a domain needs that type too, and REINDEX would not give it.
UPDATE pg_catalog.pg_attribute SET atttypid = opckeytype
FROM pg_catalog.pg_index, pg_catalog.pg_opclass AS c, pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE indexrelid = attrelid AND c.oid = indclass[attnum - 1] AND atttypid <> opcintype AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';

CREATE OPERATOR FAMILY isn_minmax_multi_ops USING brin;
CREATE OPERATOR FAMILY isn_bloom_ops USING brin;
COMMENT ON OPERATOR FAMILY isn_minmax_multi_ops USING brin IS 'multi-range summaries of all types of isn';
COMMENT ON OPERATOR FAMILY isn_bloom_ops USING brin IS 'Bloom filters of all types of isn';

CREATE OPERATOR CLASS gtin13_minmax_multi_ops FOR TYPE gtin13 USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS gtin13_bloom_ops FOR TYPE gtin13 USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS gtin13_minmax_multi_ops USING brin IS 'multi-range summaries of gtin13';
COMMENT ON OPERATOR CLASS gtin13_bloom_ops USING brin IS 'Bloom filters of gtin13';

CREATE OPERATOR CLASS ean13_minmax_multi_ops FOR TYPE ean13 USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS ean13_bloom_ops FOR TYPE ean13 USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS ean13_minmax_multi_ops USING brin IS 'multi-range summaries of ean13';
COMMENT ON OPERATOR CLASS ean13_bloom_ops USING brin IS 'Bloom filters of ean13';

CREATE OPERATOR CLASS isbn13_minmax_multi_ops FOR TYPE isbn13 USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS isbn13_bloom_ops FOR TYPE isbn13 USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS isbn13_minmax_multi_ops USING brin IS 'multi-range summaries of isbn13';
COMMENT ON OPERATOR CLASS isbn13_bloom_ops USING brin IS 'Bloom filters of isbn13';

CREATE OPERATOR CLASS ismn13_minmax_multi_ops FOR TYPE ismn13 USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS ismn13_bloom_ops FOR TYPE ismn13 USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS ismn13_minmax_multi_ops USING brin IS 'multi-range summaries of ismn13';
COMMENT ON OPERATOR CLASS ismn13_bloom_ops USING brin IS 'Bloom filters of ismn13';

CREATE OPERATOR CLASS issn13_minmax_multi_ops FOR TYPE issn13 USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS issn13_bloom_ops FOR TYPE issn13 USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS issn13_minmax_multi_ops USING brin IS 'multi-range summaries of issn13';
COMMENT ON OPERATOR CLASS issn13_bloom_ops USING brin IS 'Bloom filters of issn13';

CREATE OPERATOR CLASS isbn_minmax_multi_ops FOR TYPE isbn USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS isbn_bloom_ops FOR TYPE isbn USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS isbn_minmax_multi_ops USING brin IS 'multi-range summaries of isbn';
COMMENT ON OPERATOR CLASS isbn_bloom_ops USING brin IS 'Bloom filters of isbn';

CREATE OPERATOR CLASS ismn_minmax_multi_ops FOR TYPE ismn USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS ismn_bloom_ops FOR TYPE ismn USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS ismn_minmax_multi_ops USING brin IS 'multi-range summaries of ismn';
COMMENT ON OPERATOR CLASS ismn_bloom_ops USING brin IS 'Bloom filters of ismn';

CREATE OPERATOR CLASS issn_minmax_multi_ops FOR TYPE issn USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS issn_bloom_ops FOR TYPE issn USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS issn_minmax_multi_ops USING brin IS 'multi-range summaries of issn';
COMMENT ON OPERATOR CLASS issn_bloom_ops USING brin IS 'Bloom filters of issn';

CREATE OPERATOR CLASS upc_minmax_multi_ops FOR TYPE upc USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS upc_bloom_ops FOR TYPE upc USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS upc_minmax_multi_ops USING brin IS 'multi-range summaries of upc';
COMMENT ON OPERATOR CLASS upc_bloom_ops USING brin IS 'Bloom filters of upc';

CREATE OPERATOR CLASS gtin_minmax_multi_ops FOR TYPE gtin USING brin FAMILY isn_minmax_multi_ops AS
    STORAGE gtin13,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
CREATE OPERATOR CLASS gtin_bloom_ops FOR TYPE gtin USING brin FAMILY isn_bloom_ops AS
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 pg_catalog.hashint8(bigint),
    OPERATOR 1 =;
COMMENT ON OPERATOR CLASS gtin_minmax_multi_ops USING brin IS 'multi-range summaries of gtin';
COMMENT ON OPERATOR CLASS gtin_bloom_ops USING brin IS 'Bloom filters of gtin';

ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, ean13), OPERATOR 2 <= (gtin13, ean13), OPERATOR 3 = (gtin13, ean13), OPERATOR 4 >= (gtin13, ean13), OPERATOR 5 > (gtin13, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, isbn13), OPERATOR 2 <= (gtin13, isbn13), OPERATOR 3 = (gtin13, isbn13), OPERATOR 4 >= (gtin13, isbn13), OPERATOR 5 > (gtin13, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, ismn13), OPERATOR 2 <= (gtin13, ismn13), OPERATOR 3 = (gtin13, ismn13), OPERATOR 4 >= (gtin13, ismn13), OPERATOR 5 > (gtin13, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, issn13), OPERATOR 2 <= (gtin13, issn13), OPERATOR 3 = (gtin13, issn13), OPERATOR 4 >= (gtin13, issn13), OPERATOR 5 > (gtin13, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, isbn), OPERATOR 2 <= (gtin13, isbn), OPERATOR 3 = (gtin13, isbn), OPERATOR 4 >= (gtin13, isbn), OPERATOR 5 > (gtin13, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, ismn), OPERATOR 2 <= (gtin13, ismn), OPERATOR 3 = (gtin13, ismn), OPERATOR 4 >= (gtin13, ismn), OPERATOR 5 > (gtin13, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, issn), OPERATOR 2 <= (gtin13, issn), OPERATOR 3 = (gtin13, issn), OPERATOR 4 >= (gtin13, issn), OPERATOR 5 > (gtin13, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, upc), OPERATOR 2 <= (gtin13, upc), OPERATOR 3 = (gtin13, upc), OPERATOR 4 >= (gtin13, upc), OPERATOR 5 > (gtin13, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin13, gtin), OPERATOR 2 <= (gtin13, gtin), OPERATOR 3 = (gtin13, gtin), OPERATOR 4 >= (gtin13, gtin), OPERATOR 5 > (gtin13, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin13, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, gtin13), OPERATOR 2 <= (ean13, gtin13), OPERATOR 3 = (ean13, gtin13), OPERATOR 4 >= (ean13, gtin13), OPERATOR 5 > (ean13, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, isbn13), OPERATOR 2 <= (ean13, isbn13), OPERATOR 3 = (ean13, isbn13), OPERATOR 4 >= (ean13, isbn13), OPERATOR 5 > (ean13, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, ismn13), OPERATOR 2 <= (ean13, ismn13), OPERATOR 3 = (ean13, ismn13), OPERATOR 4 >= (ean13, ismn13), OPERATOR 5 > (ean13, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, issn13), OPERATOR 2 <= (ean13, issn13), OPERATOR 3 = (ean13, issn13), OPERATOR 4 >= (ean13, issn13), OPERATOR 5 > (ean13, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, isbn), OPERATOR 2 <= (ean13, isbn), OPERATOR 3 = (ean13, isbn), OPERATOR 4 >= (ean13, isbn), OPERATOR 5 > (ean13, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, ismn), OPERATOR 2 <= (ean13, ismn), OPERATOR 3 = (ean13, ismn), OPERATOR 4 >= (ean13, ismn), OPERATOR 5 > (ean13, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, issn), OPERATOR 2 <= (ean13, issn), OPERATOR 3 = (ean13, issn), OPERATOR 4 >= (ean13, issn), OPERATOR 5 > (ean13, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, upc), OPERATOR 2 <= (ean13, upc), OPERATOR 3 = (ean13, upc), OPERATOR 4 >= (ean13, upc), OPERATOR 5 > (ean13, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ean13, gtin), OPERATOR 2 <= (ean13, gtin), OPERATOR 3 = (ean13, gtin), OPERATOR 4 >= (ean13, gtin), OPERATOR 5 > (ean13, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ean13, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, gtin13), OPERATOR 2 <= (isbn13, gtin13), OPERATOR 3 = (isbn13, gtin13), OPERATOR 4 >= (isbn13, gtin13), OPERATOR 5 > (isbn13, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, ean13), OPERATOR 2 <= (isbn13, ean13), OPERATOR 3 = (isbn13, ean13), OPERATOR 4 >= (isbn13, ean13), OPERATOR 5 > (isbn13, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, ismn13), OPERATOR 2 <= (isbn13, ismn13), OPERATOR 3 = (isbn13, ismn13), OPERATOR 4 >= (isbn13, ismn13), OPERATOR 5 > (isbn13, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, issn13), OPERATOR 2 <= (isbn13, issn13), OPERATOR 3 = (isbn13, issn13), OPERATOR 4 >= (isbn13, issn13), OPERATOR 5 > (isbn13, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, isbn), OPERATOR 2 <= (isbn13, isbn), OPERATOR 3 = (isbn13, isbn), OPERATOR 4 >= (isbn13, isbn), OPERATOR 5 > (isbn13, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, ismn), OPERATOR 2 <= (isbn13, ismn), OPERATOR 3 = (isbn13, ismn), OPERATOR 4 >= (isbn13, ismn), OPERATOR 5 > (isbn13, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, issn), OPERATOR 2 <= (isbn13, issn), OPERATOR 3 = (isbn13, issn), OPERATOR 4 >= (isbn13, issn), OPERATOR 5 > (isbn13, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, upc), OPERATOR 2 <= (isbn13, upc), OPERATOR 3 = (isbn13, upc), OPERATOR 4 >= (isbn13, upc), OPERATOR 5 > (isbn13, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn13, gtin), OPERATOR 2 <= (isbn13, gtin), OPERATOR 3 = (isbn13, gtin), OPERATOR 4 >= (isbn13, gtin), OPERATOR 5 > (isbn13, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn13, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, gtin13), OPERATOR 2 <= (ismn13, gtin13), OPERATOR 3 = (ismn13, gtin13), OPERATOR 4 >= (ismn13, gtin13), OPERATOR 5 > (ismn13, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, ean13), OPERATOR 2 <= (ismn13, ean13), OPERATOR 3 = (ismn13, ean13), OPERATOR 4 >= (ismn13, ean13), OPERATOR 5 > (ismn13, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, isbn13), OPERATOR 2 <= (ismn13, isbn13), OPERATOR 3 = (ismn13, isbn13), OPERATOR 4 >= (ismn13, isbn13), OPERATOR 5 > (ismn13, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, issn13), OPERATOR 2 <= (ismn13, issn13), OPERATOR 3 = (ismn13, issn13), OPERATOR 4 >= (ismn13, issn13), OPERATOR 5 > (ismn13, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, isbn), OPERATOR 2 <= (ismn13, isbn), OPERATOR 3 = (ismn13, isbn), OPERATOR 4 >= (ismn13, isbn), OPERATOR 5 > (ismn13, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, ismn), OPERATOR 2 <= (ismn13, ismn), OPERATOR 3 = (ismn13, ismn), OPERATOR 4 >= (ismn13, ismn), OPERATOR 5 > (ismn13, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, issn), OPERATOR 2 <= (ismn13, issn), OPERATOR 3 = (ismn13, issn), OPERATOR 4 >= (ismn13, issn), OPERATOR 5 > (ismn13, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, upc), OPERATOR 2 <= (ismn13, upc), OPERATOR 3 = (ismn13, upc), OPERATOR 4 >= (ismn13, upc), OPERATOR 5 > (ismn13, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn13, gtin), OPERATOR 2 <= (ismn13, gtin), OPERATOR 3 = (ismn13, gtin), OPERATOR 4 >= (ismn13, gtin), OPERATOR 5 > (ismn13, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn13, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, gtin13), OPERATOR 2 <= (issn13, gtin13), OPERATOR 3 = (issn13, gtin13), OPERATOR 4 >= (issn13, gtin13), OPERATOR 5 > (issn13, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, ean13), OPERATOR 2 <= (issn13, ean13), OPERATOR 3 = (issn13, ean13), OPERATOR 4 >= (issn13, ean13), OPERATOR 5 > (issn13, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, isbn13), OPERATOR 2 <= (issn13, isbn13), OPERATOR 3 = (issn13, isbn13), OPERATOR 4 >= (issn13, isbn13), OPERATOR 5 > (issn13, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, ismn13), OPERATOR 2 <= (issn13, ismn13), OPERATOR 3 = (issn13, ismn13), OPERATOR 4 >= (issn13, ismn13), OPERATOR 5 > (issn13, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, isbn), OPERATOR 2 <= (issn13, isbn), OPERATOR 3 = (issn13, isbn), OPERATOR 4 >= (issn13, isbn), OPERATOR 5 > (issn13, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, ismn), OPERATOR 2 <= (issn13, ismn), OPERATOR 3 = (issn13, ismn), OPERATOR 4 >= (issn13, ismn), OPERATOR 5 > (issn13, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, issn), OPERATOR 2 <= (issn13, issn), OPERATOR 3 = (issn13, issn), OPERATOR 4 >= (issn13, issn), OPERATOR 5 > (issn13, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, upc), OPERATOR 2 <= (issn13, upc), OPERATOR 3 = (issn13, upc), OPERATOR 4 >= (issn13, upc), OPERATOR 5 > (issn13, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn13, gtin), OPERATOR 2 <= (issn13, gtin), OPERATOR 3 = (issn13, gtin), OPERATOR 4 >= (issn13, gtin), OPERATOR 5 > (issn13, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn13, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, gtin13), OPERATOR 2 <= (isbn, gtin13), OPERATOR 3 = (isbn, gtin13), OPERATOR 4 >= (isbn, gtin13), OPERATOR 5 > (isbn, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, ean13), OPERATOR 2 <= (isbn, ean13), OPERATOR 3 = (isbn, ean13), OPERATOR 4 >= (isbn, ean13), OPERATOR 5 > (isbn, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, isbn13), OPERATOR 2 <= (isbn, isbn13), OPERATOR 3 = (isbn, isbn13), OPERATOR 4 >= (isbn, isbn13), OPERATOR 5 > (isbn, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, ismn13), OPERATOR 2 <= (isbn, ismn13), OPERATOR 3 = (isbn, ismn13), OPERATOR 4 >= (isbn, ismn13), OPERATOR 5 > (isbn, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, issn13), OPERATOR 2 <= (isbn, issn13), OPERATOR 3 = (isbn, issn13), OPERATOR 4 >= (isbn, issn13), OPERATOR 5 > (isbn, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, ismn), OPERATOR 2 <= (isbn, ismn), OPERATOR 3 = (isbn, ismn), OPERATOR 4 >= (isbn, ismn), OPERATOR 5 > (isbn, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, issn), OPERATOR 2 <= (isbn, issn), OPERATOR 3 = (isbn, issn), OPERATOR 4 >= (isbn, issn), OPERATOR 5 > (isbn, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, upc), OPERATOR 2 <= (isbn, upc), OPERATOR 3 = (isbn, upc), OPERATOR 4 >= (isbn, upc), OPERATOR 5 > (isbn, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (isbn, gtin), OPERATOR 2 <= (isbn, gtin), OPERATOR 3 = (isbn, gtin), OPERATOR 4 >= (isbn, gtin), OPERATOR 5 > (isbn, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (isbn, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, gtin13), OPERATOR 2 <= (ismn, gtin13), OPERATOR 3 = (ismn, gtin13), OPERATOR 4 >= (ismn, gtin13), OPERATOR 5 > (ismn, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, ean13), OPERATOR 2 <= (ismn, ean13), OPERATOR 3 = (ismn, ean13), OPERATOR 4 >= (ismn, ean13), OPERATOR 5 > (ismn, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, isbn13), OPERATOR 2 <= (ismn, isbn13), OPERATOR 3 = (ismn, isbn13), OPERATOR 4 >= (ismn, isbn13), OPERATOR 5 > (ismn, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, ismn13), OPERATOR 2 <= (ismn, ismn13), OPERATOR 3 = (ismn, ismn13), OPERATOR 4 >= (ismn, ismn13), OPERATOR 5 > (ismn, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, issn13), OPERATOR 2 <= (ismn, issn13), OPERATOR 3 = (ismn, issn13), OPERATOR 4 >= (ismn, issn13), OPERATOR 5 > (ismn, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, isbn), OPERATOR 2 <= (ismn, isbn), OPERATOR 3 = (ismn, isbn), OPERATOR 4 >= (ismn, isbn), OPERATOR 5 > (ismn, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, issn), OPERATOR 2 <= (ismn, issn), OPERATOR 3 = (ismn, issn), OPERATOR 4 >= (ismn, issn), OPERATOR 5 > (ismn, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, upc), OPERATOR 2 <= (ismn, upc), OPERATOR 3 = (ismn, upc), OPERATOR 4 >= (ismn, upc), OPERATOR 5 > (ismn, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (ismn, gtin), OPERATOR 2 <= (ismn, gtin), OPERATOR 3 = (ismn, gtin), OPERATOR 4 >= (ismn, gtin), OPERATOR 5 > (ismn, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (ismn, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, gtin13), OPERATOR 2 <= (issn, gtin13), OPERATOR 3 = (issn, gtin13), OPERATOR 4 >= (issn, gtin13), OPERATOR 5 > (issn, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, ean13), OPERATOR 2 <= (issn, ean13), OPERATOR 3 = (issn, ean13), OPERATOR 4 >= (issn, ean13), OPERATOR 5 > (issn, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, isbn13), OPERATOR 2 <= (issn, isbn13), OPERATOR 3 = (issn, isbn13), OPERATOR 4 >= (issn, isbn13), OPERATOR 5 > (issn, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, ismn13), OPERATOR 2 <= (issn, ismn13), OPERATOR 3 = (issn, ismn13), OPERATOR 4 >= (issn, ismn13), OPERATOR 5 > (issn, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, issn13), OPERATOR 2 <= (issn, issn13), OPERATOR 3 = (issn, issn13), OPERATOR 4 >= (issn, issn13), OPERATOR 5 > (issn, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, isbn), OPERATOR 2 <= (issn, isbn), OPERATOR 3 = (issn, isbn), OPERATOR 4 >= (issn, isbn), OPERATOR 5 > (issn, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, ismn), OPERATOR 2 <= (issn, ismn), OPERATOR 3 = (issn, ismn), OPERATOR 4 >= (issn, ismn), OPERATOR 5 > (issn, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, upc), OPERATOR 2 <= (issn, upc), OPERATOR 3 = (issn, upc), OPERATOR 4 >= (issn, upc), OPERATOR 5 > (issn, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, upc);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (issn, gtin), OPERATOR 2 <= (issn, gtin), OPERATOR 3 = (issn, gtin), OPERATOR 4 >= (issn, gtin), OPERATOR 5 > (issn, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (issn, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, gtin13), OPERATOR 2 <= (upc, gtin13), OPERATOR 3 = (upc, gtin13), OPERATOR 4 >= (upc, gtin13), OPERATOR 5 > (upc, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, ean13), OPERATOR 2 <= (upc, ean13), OPERATOR 3 = (upc, ean13), OPERATOR 4 >= (upc, ean13), OPERATOR 5 > (upc, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, isbn13), OPERATOR 2 <= (upc, isbn13), OPERATOR 3 = (upc, isbn13), OPERATOR 4 >= (upc, isbn13), OPERATOR 5 > (upc, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, ismn13), OPERATOR 2 <= (upc, ismn13), OPERATOR 3 = (upc, ismn13), OPERATOR 4 >= (upc, ismn13), OPERATOR 5 > (upc, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, issn13), OPERATOR 2 <= (upc, issn13), OPERATOR 3 = (upc, issn13), OPERATOR 4 >= (upc, issn13), OPERATOR 5 > (upc, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, isbn), OPERATOR 2 <= (upc, isbn), OPERATOR 3 = (upc, isbn), OPERATOR 4 >= (upc, isbn), OPERATOR 5 > (upc, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, ismn), OPERATOR 2 <= (upc, ismn), OPERATOR 3 = (upc, ismn), OPERATOR 4 >= (upc, ismn), OPERATOR 5 > (upc, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, issn), OPERATOR 2 <= (upc, issn), OPERATOR 3 = (upc, issn), OPERATOR 4 >= (upc, issn), OPERATOR 5 > (upc, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (upc, gtin), OPERATOR 2 <= (upc, gtin), OPERATOR 3 = (upc, gtin), OPERATOR 4 >= (upc, gtin), OPERATOR 5 > (upc, gtin);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (upc, gtin);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, gtin13), OPERATOR 2 <= (gtin, gtin13), OPERATOR 3 = (gtin, gtin13), OPERATOR 4 >= (gtin, gtin13), OPERATOR 5 > (gtin, gtin13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, gtin13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, ean13), OPERATOR 2 <= (gtin, ean13), OPERATOR 3 = (gtin, ean13), OPERATOR 4 >= (gtin, ean13), OPERATOR 5 > (gtin, ean13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, ean13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, isbn13), OPERATOR 2 <= (gtin, isbn13), OPERATOR 3 = (gtin, isbn13), OPERATOR 4 >= (gtin, isbn13), OPERATOR 5 > (gtin, isbn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, isbn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, ismn13), OPERATOR 2 <= (gtin, ismn13), OPERATOR 3 = (gtin, ismn13), OPERATOR 4 >= (gtin, ismn13), OPERATOR 5 > (gtin, ismn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, ismn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, issn13), OPERATOR 2 <= (gtin, issn13), OPERATOR 3 = (gtin, issn13), OPERATOR 4 >= (gtin, issn13), OPERATOR 5 > (gtin, issn13);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, issn13);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, isbn), OPERATOR 2 <= (gtin, isbn), OPERATOR 3 = (gtin, isbn), OPERATOR 4 >= (gtin, isbn), OPERATOR 5 > (gtin, isbn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, isbn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, ismn), OPERATOR 2 <= (gtin, ismn), OPERATOR 3 = (gtin, ismn), OPERATOR 4 >= (gtin, ismn), OPERATOR 5 > (gtin, ismn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, ismn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, issn), OPERATOR 2 <= (gtin, issn), OPERATOR 3 = (gtin, issn), OPERATOR 4 >= (gtin, issn), OPERATOR 5 > (gtin, issn);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, issn);
ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (gtin, upc), OPERATOR 2 <= (gtin, upc), OPERATOR 3 = (gtin, upc), OPERATOR 4 >= (gtin, upc), OPERATOR 5 > (gtin, upc);
ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = (gtin, upc);

-- A type can have only one default class, and the server's own error would not say what to do.
CREATE FUNCTION isn_refuse_default_gist_classes() RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    classes text;
    class_oids text;
BEGIN
    SELECT string_agg(format('%s.%I for type %s', opcnamespace::regnamespace, opcname, opcintype::regtype), ', ' ORDER BY c.oid),
        string_agg(c.oid::text, ', ' ORDER BY c.oid)
    INTO classes, class_oids
    FROM pg_opclass AS c JOIN pg_am AS a ON a.oid = opcmethod
        JOIN pg_depend ON (classid, objid, deptype) = ('pg_type'::regclass, opcintype, 'e')
        JOIN pg_extension AS e ON (e.tableoid, e.oid) = (refclassid, refobjid)
    WHERE amname = 'gist' AND opcdefault AND extname = 'isn';

    IF classes IS NOT NULL THEN
        RAISE duplicate_object USING
            MESSAGE = format('cannot add isn''s default GiST operator classes, because a default already exists: %s', classes),
            DETAIL = 'A type can have only one default operator class for GiST. The update has changed nothing.',
            HINT = format('To keep your classes and their indexes, run this as a superuser and then update again: '
                'UPDATE pg_catalog.pg_opclass SET opcdefault = false WHERE oid IN (%s);', class_oids);
    END IF;
END
$$;
SELECT isn_refuse_default_gist_classes();
DROP FUNCTION isn_refuse_default_gist_classes();

CREATE FUNCTION isn_gist_consistent(internal, anyelement, smallint, oid, internal) RETURNS boolean IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_consistent';
CREATE FUNCTION isn_gist_union(internal, internal) RETURNS point IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_union';
CREATE FUNCTION isn_gist_compress(internal) RETURNS internal IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_compress';
CREATE FUNCTION isn_gist_penalty(internal, internal, internal) RETURNS internal IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_penalty';
CREATE FUNCTION isn_gist_picksplit(internal, internal) RETURNS internal IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_picksplit';
CREATE FUNCTION isn_gist_same(point, point, internal) RETURNS internal IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_same';
CREATE FUNCTION isn_gist_fetch(internal) RETURNS internal IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_fetch';
CREATE FUNCTION isn_gist_sortsupport(internal) RETURNS void IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_sortsupport';
COMMENT ON FUNCTION isn_gist_consistent(internal, anyelement, smallint, oid, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_union(internal, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_compress(internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_penalty(internal, internal, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_picksplit(internal, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_same(point, point, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_fetch(internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_sortsupport(internal) IS 'GiST support';

CREATE OPERATOR FAMILY isn_ops USING gist;
COMMENT ON OPERATOR FAMILY isn_ops USING gist IS 'comparisons of all types of isn';

CREATE OPERATOR CLASS gtin13_ops DEFAULT FOR TYPE gtin13 USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS gtin13_ops USING gist IS 'comparisons of gtin13';

CREATE OPERATOR CLASS ean13_ops DEFAULT FOR TYPE ean13 USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS ean13_ops USING gist IS 'comparisons of ean13';

CREATE OPERATOR CLASS isbn13_ops DEFAULT FOR TYPE isbn13 USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS isbn13_ops USING gist IS 'comparisons of isbn13';

CREATE OPERATOR CLASS ismn13_ops DEFAULT FOR TYPE ismn13 USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS ismn13_ops USING gist IS 'comparisons of ismn13';

CREATE OPERATOR CLASS issn13_ops DEFAULT FOR TYPE issn13 USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS issn13_ops USING gist IS 'comparisons of issn13';

CREATE OPERATOR CLASS isbn_ops DEFAULT FOR TYPE isbn USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS isbn_ops USING gist IS 'comparisons of isbn';

CREATE OPERATOR CLASS ismn_ops DEFAULT FOR TYPE ismn USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS ismn_ops USING gist IS 'comparisons of ismn';

CREATE OPERATOR CLASS issn_ops DEFAULT FOR TYPE issn USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS issn_ops USING gist IS 'comparisons of issn';

CREATE OPERATOR CLASS upc_ops DEFAULT FOR TYPE upc USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS upc_ops USING gist IS 'comparisons of upc';

CREATE OPERATOR CLASS gtin_ops DEFAULT FOR TYPE gtin USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS gtin_ops USING gist IS 'comparisons of gtin';

-- The strategy numbers are those of access/stratnum.h, which the server can translate.
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, gtin13), OPERATOR 19 <> (gtin13, gtin13), OPERATOR 20 < (gtin13, gtin13), OPERATOR 21 <= (gtin13, gtin13), OPERATOR 22 > (gtin13, gtin13), OPERATOR 23 >= (gtin13, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, ean13), OPERATOR 19 <> (gtin13, ean13), OPERATOR 20 < (gtin13, ean13), OPERATOR 21 <= (gtin13, ean13), OPERATOR 22 > (gtin13, ean13), OPERATOR 23 >= (gtin13, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, isbn13), OPERATOR 19 <> (gtin13, isbn13), OPERATOR 20 < (gtin13, isbn13), OPERATOR 21 <= (gtin13, isbn13), OPERATOR 22 > (gtin13, isbn13), OPERATOR 23 >= (gtin13, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, ismn13), OPERATOR 19 <> (gtin13, ismn13), OPERATOR 20 < (gtin13, ismn13), OPERATOR 21 <= (gtin13, ismn13), OPERATOR 22 > (gtin13, ismn13), OPERATOR 23 >= (gtin13, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, issn13), OPERATOR 19 <> (gtin13, issn13), OPERATOR 20 < (gtin13, issn13), OPERATOR 21 <= (gtin13, issn13), OPERATOR 22 > (gtin13, issn13), OPERATOR 23 >= (gtin13, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, isbn), OPERATOR 19 <> (gtin13, isbn), OPERATOR 20 < (gtin13, isbn), OPERATOR 21 <= (gtin13, isbn), OPERATOR 22 > (gtin13, isbn), OPERATOR 23 >= (gtin13, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, ismn), OPERATOR 19 <> (gtin13, ismn), OPERATOR 20 < (gtin13, ismn), OPERATOR 21 <= (gtin13, ismn), OPERATOR 22 > (gtin13, ismn), OPERATOR 23 >= (gtin13, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, issn), OPERATOR 19 <> (gtin13, issn), OPERATOR 20 < (gtin13, issn), OPERATOR 21 <= (gtin13, issn), OPERATOR 22 > (gtin13, issn), OPERATOR 23 >= (gtin13, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, upc), OPERATOR 19 <> (gtin13, upc), OPERATOR 20 < (gtin13, upc), OPERATOR 21 <= (gtin13, upc), OPERATOR 22 > (gtin13, upc), OPERATOR 23 >= (gtin13, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin13, gtin), OPERATOR 19 <> (gtin13, gtin), OPERATOR 20 < (gtin13, gtin), OPERATOR 21 <= (gtin13, gtin), OPERATOR 22 > (gtin13, gtin), OPERATOR 23 >= (gtin13, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, gtin13), OPERATOR 19 <> (ean13, gtin13), OPERATOR 20 < (ean13, gtin13), OPERATOR 21 <= (ean13, gtin13), OPERATOR 22 > (ean13, gtin13), OPERATOR 23 >= (ean13, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, ean13), OPERATOR 19 <> (ean13, ean13), OPERATOR 20 < (ean13, ean13), OPERATOR 21 <= (ean13, ean13), OPERATOR 22 > (ean13, ean13), OPERATOR 23 >= (ean13, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, isbn13), OPERATOR 19 <> (ean13, isbn13), OPERATOR 20 < (ean13, isbn13), OPERATOR 21 <= (ean13, isbn13), OPERATOR 22 > (ean13, isbn13), OPERATOR 23 >= (ean13, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, ismn13), OPERATOR 19 <> (ean13, ismn13), OPERATOR 20 < (ean13, ismn13), OPERATOR 21 <= (ean13, ismn13), OPERATOR 22 > (ean13, ismn13), OPERATOR 23 >= (ean13, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, issn13), OPERATOR 19 <> (ean13, issn13), OPERATOR 20 < (ean13, issn13), OPERATOR 21 <= (ean13, issn13), OPERATOR 22 > (ean13, issn13), OPERATOR 23 >= (ean13, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, isbn), OPERATOR 19 <> (ean13, isbn), OPERATOR 20 < (ean13, isbn), OPERATOR 21 <= (ean13, isbn), OPERATOR 22 > (ean13, isbn), OPERATOR 23 >= (ean13, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, ismn), OPERATOR 19 <> (ean13, ismn), OPERATOR 20 < (ean13, ismn), OPERATOR 21 <= (ean13, ismn), OPERATOR 22 > (ean13, ismn), OPERATOR 23 >= (ean13, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, issn), OPERATOR 19 <> (ean13, issn), OPERATOR 20 < (ean13, issn), OPERATOR 21 <= (ean13, issn), OPERATOR 22 > (ean13, issn), OPERATOR 23 >= (ean13, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, upc), OPERATOR 19 <> (ean13, upc), OPERATOR 20 < (ean13, upc), OPERATOR 21 <= (ean13, upc), OPERATOR 22 > (ean13, upc), OPERATOR 23 >= (ean13, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ean13, gtin), OPERATOR 19 <> (ean13, gtin), OPERATOR 20 < (ean13, gtin), OPERATOR 21 <= (ean13, gtin), OPERATOR 22 > (ean13, gtin), OPERATOR 23 >= (ean13, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, gtin13), OPERATOR 19 <> (isbn13, gtin13), OPERATOR 20 < (isbn13, gtin13), OPERATOR 21 <= (isbn13, gtin13), OPERATOR 22 > (isbn13, gtin13), OPERATOR 23 >= (isbn13, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, ean13), OPERATOR 19 <> (isbn13, ean13), OPERATOR 20 < (isbn13, ean13), OPERATOR 21 <= (isbn13, ean13), OPERATOR 22 > (isbn13, ean13), OPERATOR 23 >= (isbn13, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, isbn13), OPERATOR 19 <> (isbn13, isbn13), OPERATOR 20 < (isbn13, isbn13), OPERATOR 21 <= (isbn13, isbn13), OPERATOR 22 > (isbn13, isbn13), OPERATOR 23 >= (isbn13, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, ismn13), OPERATOR 19 <> (isbn13, ismn13), OPERATOR 20 < (isbn13, ismn13), OPERATOR 21 <= (isbn13, ismn13), OPERATOR 22 > (isbn13, ismn13), OPERATOR 23 >= (isbn13, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, issn13), OPERATOR 19 <> (isbn13, issn13), OPERATOR 20 < (isbn13, issn13), OPERATOR 21 <= (isbn13, issn13), OPERATOR 22 > (isbn13, issn13), OPERATOR 23 >= (isbn13, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, isbn), OPERATOR 19 <> (isbn13, isbn), OPERATOR 20 < (isbn13, isbn), OPERATOR 21 <= (isbn13, isbn), OPERATOR 22 > (isbn13, isbn), OPERATOR 23 >= (isbn13, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, ismn), OPERATOR 19 <> (isbn13, ismn), OPERATOR 20 < (isbn13, ismn), OPERATOR 21 <= (isbn13, ismn), OPERATOR 22 > (isbn13, ismn), OPERATOR 23 >= (isbn13, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, issn), OPERATOR 19 <> (isbn13, issn), OPERATOR 20 < (isbn13, issn), OPERATOR 21 <= (isbn13, issn), OPERATOR 22 > (isbn13, issn), OPERATOR 23 >= (isbn13, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, upc), OPERATOR 19 <> (isbn13, upc), OPERATOR 20 < (isbn13, upc), OPERATOR 21 <= (isbn13, upc), OPERATOR 22 > (isbn13, upc), OPERATOR 23 >= (isbn13, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn13, gtin), OPERATOR 19 <> (isbn13, gtin), OPERATOR 20 < (isbn13, gtin), OPERATOR 21 <= (isbn13, gtin), OPERATOR 22 > (isbn13, gtin), OPERATOR 23 >= (isbn13, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, gtin13), OPERATOR 19 <> (ismn13, gtin13), OPERATOR 20 < (ismn13, gtin13), OPERATOR 21 <= (ismn13, gtin13), OPERATOR 22 > (ismn13, gtin13), OPERATOR 23 >= (ismn13, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, ean13), OPERATOR 19 <> (ismn13, ean13), OPERATOR 20 < (ismn13, ean13), OPERATOR 21 <= (ismn13, ean13), OPERATOR 22 > (ismn13, ean13), OPERATOR 23 >= (ismn13, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, isbn13), OPERATOR 19 <> (ismn13, isbn13), OPERATOR 20 < (ismn13, isbn13), OPERATOR 21 <= (ismn13, isbn13), OPERATOR 22 > (ismn13, isbn13), OPERATOR 23 >= (ismn13, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, ismn13), OPERATOR 19 <> (ismn13, ismn13), OPERATOR 20 < (ismn13, ismn13), OPERATOR 21 <= (ismn13, ismn13), OPERATOR 22 > (ismn13, ismn13), OPERATOR 23 >= (ismn13, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, issn13), OPERATOR 19 <> (ismn13, issn13), OPERATOR 20 < (ismn13, issn13), OPERATOR 21 <= (ismn13, issn13), OPERATOR 22 > (ismn13, issn13), OPERATOR 23 >= (ismn13, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, isbn), OPERATOR 19 <> (ismn13, isbn), OPERATOR 20 < (ismn13, isbn), OPERATOR 21 <= (ismn13, isbn), OPERATOR 22 > (ismn13, isbn), OPERATOR 23 >= (ismn13, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, ismn), OPERATOR 19 <> (ismn13, ismn), OPERATOR 20 < (ismn13, ismn), OPERATOR 21 <= (ismn13, ismn), OPERATOR 22 > (ismn13, ismn), OPERATOR 23 >= (ismn13, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, issn), OPERATOR 19 <> (ismn13, issn), OPERATOR 20 < (ismn13, issn), OPERATOR 21 <= (ismn13, issn), OPERATOR 22 > (ismn13, issn), OPERATOR 23 >= (ismn13, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, upc), OPERATOR 19 <> (ismn13, upc), OPERATOR 20 < (ismn13, upc), OPERATOR 21 <= (ismn13, upc), OPERATOR 22 > (ismn13, upc), OPERATOR 23 >= (ismn13, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn13, gtin), OPERATOR 19 <> (ismn13, gtin), OPERATOR 20 < (ismn13, gtin), OPERATOR 21 <= (ismn13, gtin), OPERATOR 22 > (ismn13, gtin), OPERATOR 23 >= (ismn13, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, gtin13), OPERATOR 19 <> (issn13, gtin13), OPERATOR 20 < (issn13, gtin13), OPERATOR 21 <= (issn13, gtin13), OPERATOR 22 > (issn13, gtin13), OPERATOR 23 >= (issn13, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, ean13), OPERATOR 19 <> (issn13, ean13), OPERATOR 20 < (issn13, ean13), OPERATOR 21 <= (issn13, ean13), OPERATOR 22 > (issn13, ean13), OPERATOR 23 >= (issn13, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, isbn13), OPERATOR 19 <> (issn13, isbn13), OPERATOR 20 < (issn13, isbn13), OPERATOR 21 <= (issn13, isbn13), OPERATOR 22 > (issn13, isbn13), OPERATOR 23 >= (issn13, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, ismn13), OPERATOR 19 <> (issn13, ismn13), OPERATOR 20 < (issn13, ismn13), OPERATOR 21 <= (issn13, ismn13), OPERATOR 22 > (issn13, ismn13), OPERATOR 23 >= (issn13, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, issn13), OPERATOR 19 <> (issn13, issn13), OPERATOR 20 < (issn13, issn13), OPERATOR 21 <= (issn13, issn13), OPERATOR 22 > (issn13, issn13), OPERATOR 23 >= (issn13, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, isbn), OPERATOR 19 <> (issn13, isbn), OPERATOR 20 < (issn13, isbn), OPERATOR 21 <= (issn13, isbn), OPERATOR 22 > (issn13, isbn), OPERATOR 23 >= (issn13, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, ismn), OPERATOR 19 <> (issn13, ismn), OPERATOR 20 < (issn13, ismn), OPERATOR 21 <= (issn13, ismn), OPERATOR 22 > (issn13, ismn), OPERATOR 23 >= (issn13, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, issn), OPERATOR 19 <> (issn13, issn), OPERATOR 20 < (issn13, issn), OPERATOR 21 <= (issn13, issn), OPERATOR 22 > (issn13, issn), OPERATOR 23 >= (issn13, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, upc), OPERATOR 19 <> (issn13, upc), OPERATOR 20 < (issn13, upc), OPERATOR 21 <= (issn13, upc), OPERATOR 22 > (issn13, upc), OPERATOR 23 >= (issn13, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn13, gtin), OPERATOR 19 <> (issn13, gtin), OPERATOR 20 < (issn13, gtin), OPERATOR 21 <= (issn13, gtin), OPERATOR 22 > (issn13, gtin), OPERATOR 23 >= (issn13, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, gtin13), OPERATOR 19 <> (isbn, gtin13), OPERATOR 20 < (isbn, gtin13), OPERATOR 21 <= (isbn, gtin13), OPERATOR 22 > (isbn, gtin13), OPERATOR 23 >= (isbn, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, ean13), OPERATOR 19 <> (isbn, ean13), OPERATOR 20 < (isbn, ean13), OPERATOR 21 <= (isbn, ean13), OPERATOR 22 > (isbn, ean13), OPERATOR 23 >= (isbn, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, isbn13), OPERATOR 19 <> (isbn, isbn13), OPERATOR 20 < (isbn, isbn13), OPERATOR 21 <= (isbn, isbn13), OPERATOR 22 > (isbn, isbn13), OPERATOR 23 >= (isbn, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, ismn13), OPERATOR 19 <> (isbn, ismn13), OPERATOR 20 < (isbn, ismn13), OPERATOR 21 <= (isbn, ismn13), OPERATOR 22 > (isbn, ismn13), OPERATOR 23 >= (isbn, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, issn13), OPERATOR 19 <> (isbn, issn13), OPERATOR 20 < (isbn, issn13), OPERATOR 21 <= (isbn, issn13), OPERATOR 22 > (isbn, issn13), OPERATOR 23 >= (isbn, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, isbn), OPERATOR 19 <> (isbn, isbn), OPERATOR 20 < (isbn, isbn), OPERATOR 21 <= (isbn, isbn), OPERATOR 22 > (isbn, isbn), OPERATOR 23 >= (isbn, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, ismn), OPERATOR 19 <> (isbn, ismn), OPERATOR 20 < (isbn, ismn), OPERATOR 21 <= (isbn, ismn), OPERATOR 22 > (isbn, ismn), OPERATOR 23 >= (isbn, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, issn), OPERATOR 19 <> (isbn, issn), OPERATOR 20 < (isbn, issn), OPERATOR 21 <= (isbn, issn), OPERATOR 22 > (isbn, issn), OPERATOR 23 >= (isbn, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, upc), OPERATOR 19 <> (isbn, upc), OPERATOR 20 < (isbn, upc), OPERATOR 21 <= (isbn, upc), OPERATOR 22 > (isbn, upc), OPERATOR 23 >= (isbn, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (isbn, gtin), OPERATOR 19 <> (isbn, gtin), OPERATOR 20 < (isbn, gtin), OPERATOR 21 <= (isbn, gtin), OPERATOR 22 > (isbn, gtin), OPERATOR 23 >= (isbn, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, gtin13), OPERATOR 19 <> (ismn, gtin13), OPERATOR 20 < (ismn, gtin13), OPERATOR 21 <= (ismn, gtin13), OPERATOR 22 > (ismn, gtin13), OPERATOR 23 >= (ismn, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, ean13), OPERATOR 19 <> (ismn, ean13), OPERATOR 20 < (ismn, ean13), OPERATOR 21 <= (ismn, ean13), OPERATOR 22 > (ismn, ean13), OPERATOR 23 >= (ismn, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, isbn13), OPERATOR 19 <> (ismn, isbn13), OPERATOR 20 < (ismn, isbn13), OPERATOR 21 <= (ismn, isbn13), OPERATOR 22 > (ismn, isbn13), OPERATOR 23 >= (ismn, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, ismn13), OPERATOR 19 <> (ismn, ismn13), OPERATOR 20 < (ismn, ismn13), OPERATOR 21 <= (ismn, ismn13), OPERATOR 22 > (ismn, ismn13), OPERATOR 23 >= (ismn, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, issn13), OPERATOR 19 <> (ismn, issn13), OPERATOR 20 < (ismn, issn13), OPERATOR 21 <= (ismn, issn13), OPERATOR 22 > (ismn, issn13), OPERATOR 23 >= (ismn, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, isbn), OPERATOR 19 <> (ismn, isbn), OPERATOR 20 < (ismn, isbn), OPERATOR 21 <= (ismn, isbn), OPERATOR 22 > (ismn, isbn), OPERATOR 23 >= (ismn, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, ismn), OPERATOR 19 <> (ismn, ismn), OPERATOR 20 < (ismn, ismn), OPERATOR 21 <= (ismn, ismn), OPERATOR 22 > (ismn, ismn), OPERATOR 23 >= (ismn, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, issn), OPERATOR 19 <> (ismn, issn), OPERATOR 20 < (ismn, issn), OPERATOR 21 <= (ismn, issn), OPERATOR 22 > (ismn, issn), OPERATOR 23 >= (ismn, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, upc), OPERATOR 19 <> (ismn, upc), OPERATOR 20 < (ismn, upc), OPERATOR 21 <= (ismn, upc), OPERATOR 22 > (ismn, upc), OPERATOR 23 >= (ismn, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (ismn, gtin), OPERATOR 19 <> (ismn, gtin), OPERATOR 20 < (ismn, gtin), OPERATOR 21 <= (ismn, gtin), OPERATOR 22 > (ismn, gtin), OPERATOR 23 >= (ismn, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, gtin13), OPERATOR 19 <> (issn, gtin13), OPERATOR 20 < (issn, gtin13), OPERATOR 21 <= (issn, gtin13), OPERATOR 22 > (issn, gtin13), OPERATOR 23 >= (issn, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, ean13), OPERATOR 19 <> (issn, ean13), OPERATOR 20 < (issn, ean13), OPERATOR 21 <= (issn, ean13), OPERATOR 22 > (issn, ean13), OPERATOR 23 >= (issn, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, isbn13), OPERATOR 19 <> (issn, isbn13), OPERATOR 20 < (issn, isbn13), OPERATOR 21 <= (issn, isbn13), OPERATOR 22 > (issn, isbn13), OPERATOR 23 >= (issn, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, ismn13), OPERATOR 19 <> (issn, ismn13), OPERATOR 20 < (issn, ismn13), OPERATOR 21 <= (issn, ismn13), OPERATOR 22 > (issn, ismn13), OPERATOR 23 >= (issn, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, issn13), OPERATOR 19 <> (issn, issn13), OPERATOR 20 < (issn, issn13), OPERATOR 21 <= (issn, issn13), OPERATOR 22 > (issn, issn13), OPERATOR 23 >= (issn, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, isbn), OPERATOR 19 <> (issn, isbn), OPERATOR 20 < (issn, isbn), OPERATOR 21 <= (issn, isbn), OPERATOR 22 > (issn, isbn), OPERATOR 23 >= (issn, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, ismn), OPERATOR 19 <> (issn, ismn), OPERATOR 20 < (issn, ismn), OPERATOR 21 <= (issn, ismn), OPERATOR 22 > (issn, ismn), OPERATOR 23 >= (issn, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, issn), OPERATOR 19 <> (issn, issn), OPERATOR 20 < (issn, issn), OPERATOR 21 <= (issn, issn), OPERATOR 22 > (issn, issn), OPERATOR 23 >= (issn, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, upc), OPERATOR 19 <> (issn, upc), OPERATOR 20 < (issn, upc), OPERATOR 21 <= (issn, upc), OPERATOR 22 > (issn, upc), OPERATOR 23 >= (issn, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (issn, gtin), OPERATOR 19 <> (issn, gtin), OPERATOR 20 < (issn, gtin), OPERATOR 21 <= (issn, gtin), OPERATOR 22 > (issn, gtin), OPERATOR 23 >= (issn, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, gtin13), OPERATOR 19 <> (upc, gtin13), OPERATOR 20 < (upc, gtin13), OPERATOR 21 <= (upc, gtin13), OPERATOR 22 > (upc, gtin13), OPERATOR 23 >= (upc, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, ean13), OPERATOR 19 <> (upc, ean13), OPERATOR 20 < (upc, ean13), OPERATOR 21 <= (upc, ean13), OPERATOR 22 > (upc, ean13), OPERATOR 23 >= (upc, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, isbn13), OPERATOR 19 <> (upc, isbn13), OPERATOR 20 < (upc, isbn13), OPERATOR 21 <= (upc, isbn13), OPERATOR 22 > (upc, isbn13), OPERATOR 23 >= (upc, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, ismn13), OPERATOR 19 <> (upc, ismn13), OPERATOR 20 < (upc, ismn13), OPERATOR 21 <= (upc, ismn13), OPERATOR 22 > (upc, ismn13), OPERATOR 23 >= (upc, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, issn13), OPERATOR 19 <> (upc, issn13), OPERATOR 20 < (upc, issn13), OPERATOR 21 <= (upc, issn13), OPERATOR 22 > (upc, issn13), OPERATOR 23 >= (upc, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, isbn), OPERATOR 19 <> (upc, isbn), OPERATOR 20 < (upc, isbn), OPERATOR 21 <= (upc, isbn), OPERATOR 22 > (upc, isbn), OPERATOR 23 >= (upc, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, ismn), OPERATOR 19 <> (upc, ismn), OPERATOR 20 < (upc, ismn), OPERATOR 21 <= (upc, ismn), OPERATOR 22 > (upc, ismn), OPERATOR 23 >= (upc, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, issn), OPERATOR 19 <> (upc, issn), OPERATOR 20 < (upc, issn), OPERATOR 21 <= (upc, issn), OPERATOR 22 > (upc, issn), OPERATOR 23 >= (upc, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, upc), OPERATOR 19 <> (upc, upc), OPERATOR 20 < (upc, upc), OPERATOR 21 <= (upc, upc), OPERATOR 22 > (upc, upc), OPERATOR 23 >= (upc, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (upc, gtin), OPERATOR 19 <> (upc, gtin), OPERATOR 20 < (upc, gtin), OPERATOR 21 <= (upc, gtin), OPERATOR 22 > (upc, gtin), OPERATOR 23 >= (upc, gtin);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, gtin13), OPERATOR 19 <> (gtin, gtin13), OPERATOR 20 < (gtin, gtin13), OPERATOR 21 <= (gtin, gtin13), OPERATOR 22 > (gtin, gtin13), OPERATOR 23 >= (gtin, gtin13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, ean13), OPERATOR 19 <> (gtin, ean13), OPERATOR 20 < (gtin, ean13), OPERATOR 21 <= (gtin, ean13), OPERATOR 22 > (gtin, ean13), OPERATOR 23 >= (gtin, ean13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, isbn13), OPERATOR 19 <> (gtin, isbn13), OPERATOR 20 < (gtin, isbn13), OPERATOR 21 <= (gtin, isbn13), OPERATOR 22 > (gtin, isbn13), OPERATOR 23 >= (gtin, isbn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, ismn13), OPERATOR 19 <> (gtin, ismn13), OPERATOR 20 < (gtin, ismn13), OPERATOR 21 <= (gtin, ismn13), OPERATOR 22 > (gtin, ismn13), OPERATOR 23 >= (gtin, ismn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, issn13), OPERATOR 19 <> (gtin, issn13), OPERATOR 20 < (gtin, issn13), OPERATOR 21 <= (gtin, issn13), OPERATOR 22 > (gtin, issn13), OPERATOR 23 >= (gtin, issn13);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, isbn), OPERATOR 19 <> (gtin, isbn), OPERATOR 20 < (gtin, isbn), OPERATOR 21 <= (gtin, isbn), OPERATOR 22 > (gtin, isbn), OPERATOR 23 >= (gtin, isbn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, ismn), OPERATOR 19 <> (gtin, ismn), OPERATOR 20 < (gtin, ismn), OPERATOR 21 <= (gtin, ismn), OPERATOR 22 > (gtin, ismn), OPERATOR 23 >= (gtin, ismn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, issn), OPERATOR 19 <> (gtin, issn), OPERATOR 20 < (gtin, issn), OPERATOR 21 <= (gtin, issn), OPERATOR 22 > (gtin, issn), OPERATOR 23 >= (gtin, issn);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, upc), OPERATOR 19 <> (gtin, upc), OPERATOR 20 < (gtin, upc), OPERATOR 21 <= (gtin, upc), OPERATOR 22 > (gtin, upc), OPERATOR 23 >= (gtin, upc);
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (gtin, gtin), OPERATOR 19 <> (gtin, gtin), OPERATOR 20 < (gtin, gtin), OPERATOR 21 <= (gtin, gtin), OPERATOR 22 > (gtin, gtin), OPERATOR 23 >= (gtin, gtin);

-- Temporal keys need support function 12, which servers before 18 refuse. pg_upgrade does not add
-- it, so every update does if it is missing.
DO $$
BEGIN
    IF pg_catalog.current_setting('server_version_num'::pg_catalog.text)::integer >= 180000 THEN
        ALTER OPERATOR FAMILY isn_ops USING gist
            ADD FUNCTION 12 ("any", "any") pg_catalog.gist_translate_cmptype_common(integer);
    END IF;
EXCEPTION WHEN duplicate_object THEN
    NULL;
END
$$;

CREATE FUNCTION try_gtin13(text, loose boolean) RETURNS gtin13 IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_gtin13';
COMMENT ON FUNCTION try_gtin13(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_ean13(text, loose boolean) RETURNS ean13 IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_ean13';
COMMENT ON FUNCTION try_ean13(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_isbn13(text, loose boolean) RETURNS isbn13 IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_isbn13';
COMMENT ON FUNCTION try_isbn13(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_ismn13(text, loose boolean) RETURNS ismn13 IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_ismn13';
COMMENT ON FUNCTION try_ismn13(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_issn13(text, loose boolean) RETURNS issn13 IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_issn13';
COMMENT ON FUNCTION try_issn13(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_isbn(text, loose boolean) RETURNS isbn IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_isbn';
COMMENT ON FUNCTION try_isbn(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_ismn(text, loose boolean) RETURNS ismn IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_ismn';
COMMENT ON FUNCTION try_ismn(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_issn(text, loose boolean) RETURNS issn IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_issn';
COMMENT ON FUNCTION try_issn(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_upc(text, loose boolean) RETURNS upc IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_upc';
COMMENT ON FUNCTION try_upc(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION try_gtin(text, loose boolean) RETURNS gtin IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_gtin';
COMMENT ON FUNCTION try_gtin(text, boolean) IS 'the value, or if loose the only one in other text, or null';

CREATE FUNCTION isn_prefixes(text, regtype) RETURNS SETOF text STABLE STRICT PARALLEL SAFE ROWS 2 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefixes';
COMMENT ON FUNCTION isn_prefixes(text, regtype) IS 'the prefixes for ^@ that a partly typed number could stand for';

CREATE FUNCTION gs1_elements(text, OUT ai text, OUT value text) RETURNS SETOF record IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 4 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gs1_elements';
COMMENT ON FUNCTION gs1_elements(text) IS 'each element of a GS1 scan or Digital Link';

-- Rebuilds the indexes whose contents change. A script's notices are hidden unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text) RETURNS void SET client_min_messages = notice
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.2'::pg_catalog.text);
DROP FUNCTION isn_finish_update(text);
