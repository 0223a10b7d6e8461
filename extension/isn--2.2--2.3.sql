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
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'gtin13'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'ean13'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'isbn13'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'ismn13'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'issn13'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'isbn'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'ismn'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'issn'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'upc'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';
UPDATE pg_catalog.pg_opclass AS c SET opckeytype = 'gtin13'::pg_catalog.regtype
FROM pg_catalog.pg_am AS a, pg_catalog.pg_depend AS d, pg_catalog.pg_extension AS e
WHERE opcintype = 'gtin'::pg_catalog.regtype::pg_catalog.oid AND a.oid = opcmethod AND amname = 'brin'
    AND d.classid = c.tableoid AND d.objid = c.oid AND d.refclassid = e.tableoid AND d.refobjid = e.oid AND extname = 'isn';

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

CREATE FUNCTION isn_diagnose(text, regtype, cautious boolean, OUT problem text, OUT detail text, OUT hint text)
    STABLE STRICT PARALLEL SAFE COST 10 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_diagnose';
COMMENT ON FUNCTION isn_diagnose(text, regtype, boolean) IS 'why input refuses a text, or if cautious why to doubt it';

CREATE FUNCTION isn_barcode_digits(gtin13) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(gtin13) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(ean13) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(ean13) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(isbn13) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(isbn13) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(ismn13) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(ismn13) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(issn13) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(issn13) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(isbn) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(isbn) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(ismn) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(ismn) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(issn) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(issn) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(upc) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(upc) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(gtin) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(gtin) IS 'the digits under the barcode';
CREATE FUNCTION isn_barcode_digits(text) RETURNS text IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits_of_text';
COMMENT ON FUNCTION isn_barcode_digits(text) IS 'the digits under the barcode';

CREATE FUNCTION isn_candidates(text, typos boolean = false) RETURNS gtin[] IMMUTABLE STRICT PARALLEL SAFE COST 10 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_candidates';
COMMENT ON FUNCTION isn_candidates(text, boolean) IS 'the values that a scan or a typed number could be, likeliest first';

CREATE FUNCTION isn_prefixes(text, regtype) RETURNS SETOF text STABLE STRICT PARALLEL SAFE ROWS 2 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefixes';
COMMENT ON FUNCTION isn_prefixes(text, regtype) IS 'the prefixes for ^@ that a partly typed number could stand for';

CREATE FUNCTION gs1_elements(text, OUT ai text, OUT value text) RETURNS SETOF record IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 4 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gs1_elements';
COMMENT ON FUNCTION gs1_elements(text) IS 'each element of a GS1 scan or Digital Link';

DROP FUNCTION isn_convert_columns(regtype, regclass, name, oid[], oid), isn_convert_bad_rows(regtype, regclass, name, text),
    isn_convert_blockers(regclass, name, text), isn_convert_alter(regtype, regclass, name, text);

-- Finds the columns that change: those named, those that foreign keys tie to them, and the copies of each in child tables.
--   root      the table that ALTER TABLE names for this column
--   kind      twin, isn, text or number, or null if the column cannot be converted
--   casts     what follows an old value to make the new one
--   as_text   the old value as input for the new type
--   checked   the new value, or null where the casts would fail
CREATE FUNCTION isn_convert_columns(target regtype, tbl regclass, col name, own_types oid[], twin oid)
RETURNS TABLE (root regclass, relation regclass, owner oid, attnum smallint, attname name, type regtype,
    kind text, casts text, as_text text, checked text)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    WITH RECURSIVE named (relid, attname) AS (
        SELECT c.oid, a.attname FROM pg_class AS c JOIN pg_attribute AS a ON a.attrelid = c.oid
        WHERE c.relkind IN ('r', 'p') AND a.attnum > 0 AND NOT a.attisdropped AND a.atttypid <> target
            AND CASE WHEN col IS NULL THEN a.atttypid = twin ELSE a.attname = col END
            AND CASE WHEN tbl IS NOT NULL THEN c.oid = tbl ELSE
                -- A superuser has every role's privileges, but owns only its own tables.
                a.attinhcount = 0 AND NOT pg_is_other_temp_schema(c.relnamespace)
                AND (pg_get_userbyid(c.relowner) = current_user
                    OR pg_has_role(c.relowner, 'USAGE') AND current_setting('is_superuser') = 'off')
                END
    ), named_tree AS (
        TABLE named UNION SELECT inhrelid, attname FROM named_tree JOIN pg_inherits ON inhparent = relid
    ), link (parent, parent_column, child, child_column) AS (
        SELECT inhparent, NULL::name, inhrelid, NULL::name FROM pg_inherits
        UNION ALL
        SELECT k.confrelid, p.attname, k.conrelid, c.attname
        FROM pg_constraint AS k, unnest(k.confkey, k.conkey) AS pair (parent, child), pg_attribute AS p, pg_attribute AS c
        WHERE k.contype = 'f' AND (p.attrelid, p.attnum, c.attrelid, c.attnum) = (k.confrelid, pair.parent, k.conrelid, pair.child)
            -- Any two isn types can be compared, so a key between them holds.
            AND c.atttypid <> ALL (own_types) AND p.atttypid <> ALL (own_types)
    ), step (relid, attname, next_relid, next_attname, is_upward) AS (
        SELECT *, false FROM link UNION ALL SELECT child, child_column, parent, parent_column, true FROM link
    ), reached AS (
        -- A column that refers to two keys takes the second along. The named column takes nothing that is above it.
        TABLE named
        UNION SELECT a.attrelid, a.attname
        FROM reached AS r JOIN step AS s ON s.relid = r.relid AND coalesce(s.attname, r.attname) = r.attname
            JOIN pg_attribute AS a ON (a.attrelid, a.attname) = (s.next_relid, coalesce(s.next_attname, r.attname))
        WHERE NOT s.is_upward OR (r.relid, r.attname) NOT IN (TABLE named_tree)
    ), tree (root, relid, attname) AS (
        SELECT relid, relid, attname FROM reached JOIN pg_attribute AS a USING (attname)
        WHERE a.attrelid = relid AND (a.attinhcount = 0 OR (relid, attname) IN (TABLE named))
        UNION SELECT root, inhrelid, attname FROM tree JOIN pg_inherits ON inhparent = relid
    )
    SELECT tree.root, c.oid, c.relowner, a.attnum, a.attname, a.atttypid, kind, casts, as_text,
        -- The hint offers weak mode just where that would accept the text.
        CASE WHEN kind = 'text' AND nullif(current_setting('isn.weak', true), '')::boolean
            THEN format('CASE WHEN (%1$s.isn_diagnose(%2$s, %3$L::regtype)).hint LIKE ''%%isn.weak%%'' THEN %2$s::%3$s ELSE %4$s(%2$s) END',
                home, as_text, target, try)
            ELSE format('%s(%s)', try, as_text) END
    FROM tree JOIN pg_class AS c ON c.oid = tree.relid JOIN pg_attribute AS a ON (a.attrelid, a.attname) = (c.oid, tree.attname),
        (SELECT typnamespace::regnamespace, format('%s.%I', typnamespace::regnamespace, 'try_' || typname),
            CASE typname WHEN 'gtin' THEN 14 ELSE 13 END FROM pg_type WHERE oid = target) AS new_type (home, try, width),
        LATERAL (SELECT CASE WHEN a.atttypid = twin THEN 'twin'
            WHEN a.atttypid = ANY (own_types) THEN 'isn'
            WHEN a.atttypid = ANY ('{text,varchar,bpchar}'::regtype[]) THEN 'text'
            WHEN a.atttypid = ANY ('{int4,int8,numeric}'::regtype[]) THEN 'number' END) AS old_type (kind),
        LATERAL (SELECT
            CASE WHEN kind = 'text' THEN '::text'
                WHEN kind = 'number' THEN '::bigint'
                WHEN EXISTS (SELECT FROM pg_cast WHERE (castsource, casttarget) = (a.atttypid, target::oid)) THEN ''
                ELSE format('::%s.gtin', home) END || format('::%s', target),
            CASE WHEN kind = 'text' THEN format('%I::text', a.attname)
                ELSE format('CASE WHEN %1$s BETWEEN 0 AND %2$s AND %1$s %% 1 = 0 THEN lpad(%1$s::bigint::text, %3$s, ''0'') END',
                    quote_ident(a.attname) || CASE kind WHEN 'number' THEN '' ELSE '::bigint' END, repeat('9', width), width) END
        ) AS conversion (casts, as_text)
    ORDER BY (tree.root, tree.attname) NOT IN (TABLE named), tree.root::regclass::text COLLATE "C", c.oid <> tree.root, c.oid, a.attnum
$$;
COMMENT ON FUNCTION isn_convert_columns(regtype, regclass, name, oid[], oid) IS 'step of isn_convert: find the columns';

-- Finds the defaults, checks, indexes and statistics that use the columns, as the SQL that ALTER TABLE will parse again.
--   scope     the rows that the object covers, for a FROM clause
--   terms     its expression, or an index's keys
--   is_enforced   whether a check is validated, or an index unique
--   may_run   whether the caller can evaluate it without running a less privileged role's code
CREATE FUNCTION isn_convert_expressions(plan jsonb)
RETURNS TABLE (relation regclass, attname name, object text, form text, scope text, terms text[], predicate text,
    is_computed boolean, is_enforced boolean, nulls_are_equal boolean, may_run boolean)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT c.relation, c.attname, CASE form WHEN 'default' THEN 'default' ELSE pg_describe_object(e.classid, e.objid, 0) END,
        form, CASE WHEN is_local AND t.relkind <> 'p' THEN 'ONLY ' ELSE '' END || c.relation::text, terms, predicate,
        nodes <> '', is_enforced, nulls_are_equal,
        pg_has_role(t.relowner, current_user, 'USAGE') OR NOT EXISTS (
            SELECT FROM pg_depend AS d LEFT JOIN pg_type AS used ON (used.tableoid, used.oid) = (d.refclassid, d.refobjid)
            WHERE (d.classid, d.objid) = (e.classid, e.objid)
                AND (d.refclassid = ANY ('{pg_proc,pg_operator}'::regclass[]) OR used.typtype <> 'b' OR used.typelem <> 0)
            UNION ALL
            -- Some of the server's own functions run a query.
            SELECT FROM regexp_matches(nodes, ':funcid (\d+)', 'g') AS called (id) JOIN pg_proc AS p ON p.oid = id[1]::oid
            WHERE p.provolatile <> 'i' AND p.oid <> 'nextval(regclass)'::regprocedure)
    FROM jsonb_to_recordset(plan) AS c (relation regclass, attnum smallint, attname name) JOIN pg_class AS t ON t.oid = c.relation,
        LATERAL (SELECT ARRAY(SELECT objid FROM pg_depend
            WHERE (refclassid, refobjid, refobjsubid) = (t.tableoid, t.oid, c.attnum))) AS dependent (oids),
        LATERAL (
            SELECT tableoid, oid, 'default', true, ARRAY[pg_get_expr(adbin, adrelid)], NULL, adbin::text, false, false
            FROM pg_attrdef WHERE (adrelid, adnum) = (t.oid, c.attnum)
                AND EXISTS (SELECT FROM pg_attribute AS a WHERE (a.attrelid, a.attnum, a.attgenerated) = (adrelid, adnum, ''))
            UNION ALL
            SELECT tableoid, oid, 'check', connoinherit, ARRAY[pg_get_expr(conbin, conrelid)], NULL, conbin::text, convalidated, false
            FROM pg_constraint WHERE conrelid = t.oid AND contype = 'c' AND conislocal AND c.attnum = ANY (conkey)
            UNION ALL
            SELECT t.tableoid, indexrelid, 'index', true,
                ARRAY(SELECT pg_get_indexdef(indexrelid, n, false) FROM generate_series(1, indnkeyatts) AS n),
                pg_get_expr(indpred, indrelid), concat(indexprs, indpred), indisunique, indnullsnotdistinct
            FROM pg_index WHERE indrelid = t.oid AND (c.attnum = ANY (indkey) OR indexrelid = ANY (dependent.oids))
                AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
            UNION ALL
            SELECT tableoid, oid, 'statistics', true, pg_get_statisticsobjdef_expressions(oid), NULL, stxexprs::text, false, false
            FROM pg_statistic_ext WHERE stxrelid = t.oid AND stxexprs IS NOT NULL AND oid = ANY (dependent.oids)
        ) AS e (classid, objid, form, is_local, terms, predicate, nodes, is_enforced, nulls_are_equal)
    ORDER BY c.relation, c.attnum, e.objid
$$;
COMMENT ON FUNCTION isn_convert_expressions(jsonb) IS 'step of isn_convert: find the expressions that use the columns';

-- Counts a column's bad rows and warns of them. The query in the hint is the one that counted them.
CREATE FUNCTION isn_convert_bad_rows(target regtype, tbl regclass, col name, plan jsonb, expressions jsonb)
RETURNS bigint LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    home constant regnamespace := (SELECT typnamespace FROM pg_type WHERE oid = target);
    target_name constant name := (SELECT typname FROM pg_type WHERE oid = target);
    subject constant text := format('column %I of table %s', col, tbl);
    -- A child table repeats its parent's ctids.
    place constant text := CASE WHEN (SELECT relhassubclass FROM pg_class WHERE oid = tbl) THEN 'tableoid, ctid' ELSE 'ctid' END;
    source record;
    unique_index record;
    diagnosis text;
    listing text;  -- a query for each bad row's place, value and cause
    is_book text;  -- whether a number is a valid ISBN
    doubtful text;  -- whether a number has two valid readings
    as_upc text;  -- the value as a UPC-E, or null
    matches bigint;
    has_blanks boolean;
    examples text;
    hint text;
BEGIN
    SELECT * INTO source FROM jsonb_to_recordset(plan) AS c (relation regclass, attname name, kind text, as_text text, checked text)
    WHERE (relation, attname) = (tbl, col);
    IF source.kind = 'twin' THEN
        RETURN 0;
    END IF;
    diagnosis := format('(%s.isn_diagnose(%s, %L::regtype))', home, source.as_text, target);
    listing := format('SELECT %1$s, %2$I::text AS value, %3$s AS cause FROM %4$s WHERE %2$I IS NOT NULL AND %5$s IS NULL', place, col,
        format(CASE source.kind WHEN 'text' THEN '%s.detail'
            ELSE 'coalesce(%s.detail, ''It is negative, too long or not a whole number.'')' END, diagnosis), tbl, source.checked);

    -- Two spellings of one number would collide in a unique index.
    FOR unique_index IN
        SELECT scope, string_agg(coalesce(c.checked, term), ', ') AS keys, concat_ws(' AND ', predicate,
            string_agg(format('%s IS NOT NULL', coalesce(c.checked, term)), ' AND ') FILTER (WHERE NOT nulls_are_equal OR c.checked IS NOT NULL)) AS filter
        FROM jsonb_to_recordset(expressions) AS e (relation regclass, attname name, object text, form text, scope text,
                terms text[], predicate text, is_enforced boolean, nulls_are_equal boolean, may_run boolean)
            CROSS JOIN unnest(terms) AS term
            LEFT JOIN jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name, checked text)
                ON (c.relation, quote_ident(c.attname)) = (e.relation, term)
        WHERE source.kind = 'text' AND form = 'index' AND is_enforced AND may_run AND e.attname = col
        GROUP BY object, scope, predicate HAVING bool_or((c.root, c.attname) = (tbl, col)) ORDER BY object
    LOOP
        listing := listing || format(' UNION SELECT %1$s, value, format(''It is another spelling of %%L.'', first) FROM'
            ' (SELECT %1$s, %2$I::text COLLATE "default" AS value, min(%2$I::text COLLATE "default") OVER (PARTITION BY %3$s) AS first'
            ' FROM %4$s WHERE %5$s) AS spelled WHERE value <> first', place, col, unique_index.keys, unique_index.scope, unique_index.filter);
    END LOOP;

    -- Up to ten digits may be an ISBN-10, which these types hold too. Eight or fewer are a GTIN-8,
    -- unless the whole column could be of books.
    IF source.kind = 'number' AND target_name IN ('ean13', 'gtin13', 'gtin') THEN
        is_book := format(
            'CASE WHEN %1$I BETWEEN 1000000 AND 9999999999999'
            ' THEN %2$s.try_isbn13(to_char(%1$I, ''FM9990000000000'')) IS NOT NULL ELSE false END', col, home);
        doubtful := format(
            '%1$I <= 9999999999 AND %2$s IS NOT NULL AND %3$s'
            ' AND (%1$I > 99999999 OR NOT EXISTS (SELECT FROM %4$s WHERE %1$I IS NOT NULL AND NOT %3$s))',
            col, source.checked, is_book, tbl);
        EXECUTE format('SELECT count(*) FROM %s WHERE %s', tbl, doubtful) INTO matches;
        IF matches > 0 THEN
            RAISE WARNING '% has numbers that are right both as an ISBN-10 and as a barcode', subject USING
                DETAIL = format('Rows that count as bad for that: %s.', matches),
                HINT = format('Run ALTER TABLE %2$s ALTER %1$I TYPE %3$s USING %1$I::%3$s if they are barcodes,'
                    ' or USING to_char(%1$I, ''FM9990000000000'')::%4$s.gtin13 if they are ISBNs.', col, tbl, target, home);
            listing := listing || format(' UNION SELECT %s, %I::text, ''It is valid both as an ISBN-10 and as a barcode.'' FROM %s WHERE %s',
                place, col, tbl, doubtful);
        END IF;
    END IF;

    -- Eight digits are never read as a UPC-E, so those that are one would fail, or pass as another item.
    IF source.kind IN ('text', 'number') AND target_name IN ('upc', 'ean13', 'gtin13', 'gtin') THEN
        as_upc := format(CASE source.kind
            WHEN 'text' THEN 'CASE WHEN length(%1$s.isn_strip(%2$I::text)) = 8 THEN %1$s.try_upc(''UPC-E '' || %1$s.isn_strip(%2$I::text)) END'
            ELSE 'CASE WHEN %2$I BETWEEN 100000 AND 19999999 AND %2$I %% 1 = 0 THEN %1$s.try_upc(''UPC-E '' || to_char(%2$I, ''FM00000000'')) END'
            END, home, col);
        EXECUTE format('SELECT count(*), min(%I::text COLLATE "C") FROM %s WHERE %s IS NOT NULL', col, tbl, as_upc) INTO matches, examples;
        IF matches > 0 THEN
            RAISE WARNING '% has values that could be a UPC-E', subject USING
                DETAIL = format('Rows: %s, such as %L. Eight digits are never read as a UPC-E, so they fail or become a GTIN-8.', matches, examples),
                HINT = format(E'If they are UPC-Es, expand them first:\nUPDATE %s SET %I = %s WHERE %s IS NOT NULL;', tbl, col,
                    CASE source.kind WHEN 'text' THEN format('%s.isn_digits(%s, %s)', home, as_upc, CASE target_name WHEN 'ean13' THEN 13 ELSE 12 END)
                        ELSE as_upc || '::bigint' END, as_upc);
        END IF;
    END IF;

    -- Second spellings are ranked apart, so that many invalid values do not hide them.
    EXECUTE format($query$
        WITH bad AS (%s), ranked AS (
            SELECT value, min(cause) AS cause, count(DISTINCT (%s)) AS row_count, min(cause) ^@ 'It is another spelling' AS is_spelling,
                row_number() OVER (PARTITION BY min(cause) ^@ 'It is another spelling' ORDER BY value) AS rank
            FROM (SELECT %2$s, value COLLATE "C", cause COLLATE "C" FROM bad) AS bad GROUP BY value)
        SELECT coalesce(sum(row_count), 0), string_agg(
            quote_literal(left(value, 40)) || CASE WHEN length(value) > 40 THEN '...' ELSE '' END
                || CASE WHEN row_count > 1 THEN ' in ' || row_count || ' rows' ELSE '' END || ': ' || cause,
            E'\n' ORDER BY is_spelling, rank) FILTER (WHERE rank <= 5)
        FROM ranked$query$, listing, place) INTO matches, examples;
    IF matches = 0 THEN
        RETURN 0;
    END IF;

    hint := format(E'To list them all:\n%s;', listing);
    EXECUTE format('SELECT EXISTS (SELECT FROM %s WHERE %s IS NULL AND %s.problem = ''empty'')', tbl, source.checked, diagnosis) INTO has_blanks;
    IF has_blanks THEN
        hint := hint || (
            SELECT CASE WHEN EXISTS (SELECT FROM pg_constraint WHERE (conrelid, contype) = (tbl::oid, 'p') AND attnum = ANY (conkey))
                THEN E'\nA primary key cannot be NULL, so give the blanks a number or delete their rows.'
                ELSE E'\nTo make the blanks NULL:\n' || CASE WHEN attnotnull THEN format(E'ALTER TABLE %s ALTER %I DROP NOT NULL;\n', tbl, col) ELSE '' END
                    || format('UPDATE %s SET %I = NULL WHERE %s.problem = ''empty'';', tbl, col, diagnosis) END
            FROM pg_attribute WHERE (attrelid, attname) = (tbl::oid, col));
    END IF;
    RAISE WARNING '% has % bad %', subject, matches, CASE matches WHEN 1 THEN 'row' ELSE 'rows' END USING DETAIL = examples, HINT = hint;
    RETURN matches;
END
$$;
COMMENT ON FUNCTION isn_convert_bad_rows(regtype, regclass, name, jsonb, jsonb) IS 'step of isn_convert: count and show the rows that would fail';

-- Names the obstacles that the catalogs show. alter_finds_it says that the real run can leave the error to ALTER TABLE.
CREATE FUNCTION isn_convert_blockers(target regtype, plan jsonb)
RETURNS TABLE (blocker text, alter_finds_it boolean) LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    WITH changed AS MATERIALIZED (
        SELECT * FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text)
    )
    SELECT format('column %I of table %s is %s', c.attname, c.root, reason), alter_finds_it
    FROM changed AS c JOIN pg_class AS t ON t.oid = c.relation JOIN pg_attribute AS a ON (a.attrelid, a.attnum) = (t.oid, c.attnum), LATERAL (
        SELECT 'inherited; convert it in the parent table', false WHERE c.relation = c.root AND a.attinhcount > 0
        UNION ALL SELECT 'generated', false WHERE a.attgenerated <> '' OR a.attidentity <> ''
        UNION ALL SELECT 'part of the partition key of ' || c.relation::text, false FROM pg_depend AS d
        WHERE (d.classid, d.objid, d.objsubid) = (t.tableoid, t.oid, a.attnum) AND d.refobjid = t.oid AND d.deptype = 'i'

        UNION ALL SELECT 'used by ' || CASE
            WHEN r.rulename = '_RETURN' THEN pg_describe_object(t.tableoid, r.ev_class, 0)
            WHEN f.oid IS NOT NULL THEN 'generated ' || pg_describe_object(t.tableoid, f.adrelid, f.adnum)
            ELSE pg_describe_object(d.classid, d.objid, d.objsubid) END, false
        FROM pg_depend AS d
            LEFT JOIN pg_rewrite AS r ON (d.classid, d.objid) = (r.tableoid, r.oid)
            LEFT JOIN pg_attrdef AS f ON (d.classid, d.objid) = (f.tableoid, f.oid)
        WHERE (d.refclassid, d.refobjid, d.refobjsubid) = (t.tableoid, t.oid, a.attnum)
            AND (d.classid = ANY ('{pg_rewrite,pg_trigger,pg_policy,pg_proc,pg_publication_rel}'::regclass[]) OR f.adnum <> a.attnum)

        UNION ALL SELECT format('used by %s; convert %s instead', pg_describe_object(k.tableoid, k.oid, 0),
            pg_describe_object(t.tableoid, k.confrelid, pair.parent)), false
        FROM pg_constraint AS k, unnest(k.confkey, k.conkey) AS pair (parent, child)
        WHERE (k.conrelid, k.contype, k.conparentid, pair.child) = (t.oid, 'f', 0, a.attnum) AND c.kind IN ('text', 'number')
            AND (k.confrelid, pair.parent) NOT IN (SELECT relation::oid, attnum FROM changed)

        UNION ALL SELECT format('inherited by %s, which has it from another parent too', c.relation), true
        WHERE c.relation <> c.root AND a.attinhcount > 1 AND a.attinhcount > (
            SELECT count(*) FROM pg_inherits JOIN changed AS p ON p.relation = inhparent
            WHERE inhrelid = t.oid AND (p.root, p.attname) = (c.root, c.attname))
        UNION ALL SELECT 'inherited by foreign table ' || c.relation::text, true WHERE t.relkind = 'f'
        UNION ALL SELECT 'defined by type ' || t.reloftype::regtype::text, true WHERE t.reloftype <> 0
        UNION ALL SELECT 'stored, as part of a row, in ' || pg_describe_object(d.classid, d.objid, d.objsubid), true
        FROM pg_depend AS d JOIN pg_class AS holder ON (d.classid, d.objid) = (holder.tableoid, holder.oid)
        WHERE d.refclassid = 'pg_type'::regclass AND holder.relkind IN ('r', 'p', 'm')
            AND d.refobjid = ANY (ARRAY[t.reltype, (SELECT typarray FROM pg_type WHERE oid = t.reltype)])

        -- An index is made again from its definition, which spells out each operator, and any class or collation but the default.
        UNION ALL SELECT format('used by %s, whose %s does not work with %s', pg_describe_object(t.tableoid, i.indexrelid, 0), part, target), true
        FROM pg_index AS i, unnest(i.indkey::smallint[], i.indclass::oid[], i.indcollation::oid[]) AS key (attnum, class, collation_id),
            pg_opclass AS class, LATERAL (SELECT CASE
                WHEN NOT class.opcdefault AND class.opcintype <> target THEN 'operator class ' || quote_ident(class.opcname)
                WHEN key.collation_id NOT IN (0, a.attcollation) THEN 'collation'
                WHEN NOT EXISTS (SELECT FROM pg_opclass WHERE (opcmethod, opcintype) = (class.opcmethod, target::oid) AND opcdefault)
                THEN 'access method'
                WHEN c.kind IN ('text', 'number') AND EXISTS (SELECT FROM pg_constraint WHERE (conrelid, conindid, contype) = (t.oid, i.indexrelid, 'x'))
                THEN 'exclusion operator' END) AS unfit (part)
        WHERE (i.indrelid, key.attnum, class.oid) = (t.oid, a.attnum, key.class) AND part IS NOT NULL
            AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = i.indexrelid)
        UNION ALL SELECT format('included in %s, which %s needs', pg_describe_object(t.tableoid, i.indexrelid, 0),
            pg_describe_object(k.tableoid, k.oid, 0)), true
        FROM pg_index AS i JOIN pg_constraint AS k ON (k.conindid, k.contype, k.conparentid) = (i.indexrelid, 'f', 0)
        WHERE i.indrelid = t.oid AND a.attnum = ANY (i.indkey[i.indnkeyatts:])
            AND NOT k.confkey && ARRAY(SELECT attnum FROM changed WHERE relation = c.relation)
    ) AS found (reason, alter_finds_it)
$$;
COMMENT ON FUNCTION isn_convert_blockers(regtype, jsonb) IS 'step of isn_convert: name what is in the way';

-- Names the expressions that would fail. Each is tried in a query that shows the table as it will be, so that a dry run
-- blocks no writer and works on a standby. The result is as for isn_convert_blockers.
CREATE FUNCTION isn_convert_trials(plan jsonb, expressions jsonb)
RETURNS TABLE (blocker text, alter_finds_it boolean) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    -- Valid numbers in the usual spellings, for a check on a column that has no value yet.
    samples constant text[] := '{9780393040029, 978-0-393-04002-9, 039304002X, 0-393-04002-X, 9790123456785, M123456785,
        9771234567003, 12345679, 1234-5679, 4006381333931, 220356483481, 59032823, 19780306406154}';
    e record;
    t record;
    subject text;
    future text;  -- a FROM clause of converted rows, without those that are bad or failed the check already
    trial text;  -- a query for what would go wrong, or for null
    failure text;
    uses_samples boolean;
BEGIN
    FOR e IN SELECT * FROM jsonb_to_recordset(expressions) AS x (relation regclass, attname name, object text, form text, scope text,
        terms text[], predicate text, is_computed boolean, is_enforced boolean, nulls_are_equal boolean, may_run boolean) WHERE is_computed
    LOOP
        subject := CASE e.form WHEN 'default' THEN format('the default of column %I of table %s', e.attname, e.relation) ELSE e.object END;
        IF NOT e.may_run THEN
            RAISE WARNING 'isn_convert did not try %', subject USING
                DETAIL = 'It could run another role''s code with your privileges.', HINT = 'Run isn_convert as the table''s owner.';
            CONTINUE;
        END IF;
        SELECT string_agg(CASE WHEN kind IS NULL THEN quote_ident(attname)
                ELSE format('CASE WHEN %s IS NOT NULL THEN %I%s END AS %2$I', checked, attname, casts) END, ', ') AS new_row,
            string_agg(CASE WHEN attname = e.attname THEN format('sample AS %I', attname)
                WHEN attnum < 0 THEN '0::oid AS tableoid' ELSE format('(NULL::%s).%I', e.relation, attname) END, ', ') AS sample_row,
            string_agg(format('(%I IS NULL OR %s IS NOT NULL)', attname, checked), ' AND ') FILTER (WHERE kind IS NOT NULL) AS is_good,
            min(casts) FILTER (WHERE attname = e.attname) AS casts, bool_or(attname = e.attname AND kind = 'text') AS is_text
        INTO t FROM pg_attribute LEFT JOIN (
            SELECT DISTINCT * FROM jsonb_to_recordset(plan) AS c (relation regclass, attname name, kind text, casts text, checked text)
            WHERE relation = e.relation) AS c USING (attname)
        WHERE attrelid = e.relation AND NOT attisdropped AND (attnum > 0 OR attname = 'tableoid');

        alter_finds_it := e.form <> 'default';
        BEGIN
            PERFORM set_config('transaction_read_only', 'on', true);
            IF e.form = 'default' THEN
                -- It must work in every session. A sequence's next values are worked out, so that none is used up.
                PERFORM set_config('isn.weak', 'off', true);
                EXECUTE format('SELECT count((%s)%s) FROM generate_series(1, 3) AS n', regexp_replace(e.terms[1],
                    $re$\mnextval\(('(?:[^']|'')*'::regclass)\)$re$,
                    '(SELECT coalesce(pg_sequence_last_value(seqrelid), seqstart) + n * seqincrement FROM pg_sequence WHERE seqrelid = \1)', 'g'),
                    t.casts);
                failure := NULL;
            ELSE
                uses_samples := false;
                IF e.form = 'check' AND t.is_text THEN
                    EXECUTE format('SELECT NOT EXISTS (SELECT FROM %s WHERE %I IS NOT NULL)', e.scope, e.attname) INTO uses_samples;
                END IF;
                future := format('(SELECT %s FROM %s WHERE %s OFFSET 0) AS %I', t.new_row,
                    CASE WHEN uses_samples THEN format('(SELECT %s FROM unnest($1) AS sample) AS %I', t.sample_row, relname) ELSE e.scope END,
                    t.is_good || CASE e.form WHEN 'check' THEN format(' AND (%s) IS NOT FALSE', e.terms[1]) ELSE '' END, relname)
                FROM pg_class WHERE oid = e.relation;
                trial := CASE
                    WHEN e.form = 'check' THEN format('SELECT %s FROM %s WHERE NOT (%s) HAVING count(*) > 0',
                        CASE WHEN uses_samples THEN format('''it rejects '' || quote_literal(min(%I::text))', e.attname)
                            ELSE '''it rejects '' || count(*) || '' of the converted rows''' END, future, e.terms[1])
                    -- Where the column itself is a key, its second spellings are bad rows.
                    WHEN e.is_enforced AND quote_ident(e.attname) <> ALL (e.terms) THEN format(
                        'SELECT ''some converted rows have the same key'' FROM %s WHERE %s AND (%L OR num_nulls(%s) = 0) GROUP BY ROW(%4$s) HAVING count(*) > 1',
                        future, coalesce(e.predicate, 'true'), e.nulls_are_equal, array_to_string(e.terms, ', '))
                    ELSE format('SELECT NULL FROM %s WHERE %s HAVING sum(num_nulls(%s)) < 0',
                        future, coalesce(e.predicate, 'true'), array_to_string(e.terms, ', ')) END;
                EXECUTE trial INTO failure USING samples;
                alter_finds_it := e.form <> 'check' OR e.is_enforced AND NOT uses_samples;
            END IF;
            RAISE SQLSTATE 'ISN00';  -- undoes the settings
        EXCEPTION
            WHEN SQLSTATE 'ISN00' THEN
                NULL;
            WHEN insufficient_privilege OR read_only_sql_transaction THEN
                RAISE WARNING 'isn_convert did not try %', subject USING DETAIL = SQLERRM;
                CONTINUE;
            WHEN data_exception OR syntax_error_or_access_rule_violation OR integrity_constraint_violation OR plpgsql_error THEN
                failure := SQLERRM;
                -- ALTER TABLE parses every check, but evaluates only the validated ones.
                alter_finds_it := alter_finds_it AND (e.form <> 'check' OR SQLSTATE ^@ '42' OR e.is_enforced AND NOT uses_samples);
        END;

        IF failure IS NOT NULL THEN
            blocker := format('column %I of table %s %s, which would fail: %s', e.attname, e.relation,
                CASE e.form WHEN 'default' THEN 'has the default ' || e.terms[1] ELSE 'is used by ' || e.object END, failure);
            RETURN NEXT;
        ELSIF t.is_text AND strpos(concat(array_to_string(e.terms, ' '), e.predicate), format('(%I)::text', e.attname)) > 0 THEN
            RAISE WARNING '% will use the text that column % prints', e.object, quote_ident(e.attname) USING
                DETAIL = 'That text may be spelled differently from what was stored.',
                HINT = 'Drop it if the type makes it unnecessary, or define it with isn_digits().';
        END IF;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_trials(jsonb, jsonb) IS 'step of isn_convert: name the expressions that would fail';

-- Changes the columns, with one ALTER TABLE for each table. Any blockers that were foreseen go into the error.
CREATE FUNCTION isn_convert_alter(target regtype, plan jsonb, blockers text)
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    drops text[];
    restorations text[];
    statement text;
    change record;
BEGIN
    WITH RECURSIVE changed AS (
        SELECT * FROM jsonb_to_recordset(plan) AS c (relation regclass, attnum smallint, attname name, kind text, casts text)
    ), key AS (
        -- A foreign key cannot last while only one of its sides has changed.
        SELECT oid, conrelid, conname, 0 AS depth, true AS is_declared FROM pg_constraint
        WHERE contype = 'f' AND conparentid = 0 AND EXISTS (
            SELECT FROM changed WHERE relation = conrelid AND attnum = ANY (conkey) AND kind IN ('text', 'number'))
        UNION ALL
        -- A partition's copy is made first if it has a name of its own. The parent's key then adopts it.
        SELECT copy.oid, copy.conrelid, copy.conname, depth + 1, copy.conname <> key.conname
        FROM key JOIN pg_constraint AS copy ON copy.conparentid = key.oid AND copy.conrelid <> key.conrelid
    ), restoration (phase, depth, oid, statement) AS (
        -- ALTER TYPE does not take a default through USING.
        SELECT 1, 0, f.oid, format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT (%s)%s', relation, attname, pg_get_expr(adbin, adrelid), casts)
        FROM changed JOIN pg_attrdef AS f ON (adrelid, adnum) = (relation::oid, attnum)
        UNION ALL
        SELECT 2, depth, oid, format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
        FROM key WHERE is_declared
        UNION ALL
        SELECT 3, depth, oid, format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, conrelid::regclass, description)
        FROM key JOIN pg_description ON (classoid, objoid) = ('pg_constraint'::regclass::oid, oid)
    )
    SELECT ARRAY(SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) FROM key WHERE depth = 0),
        ARRAY(SELECT r.statement FROM restoration AS r ORDER BY phase, depth DESC, oid)
    INTO drops, restorations;

    FOREACH statement IN ARRAY drops LOOP
        EXECUTE statement;
    END LOOP;
    FOR change IN
        SELECT root, min(attname::text) AS attname,
            string_agg(format('ALTER %1$I DROP DEFAULT, ALTER %1$I TYPE %2$s USING %1$I%3$s', attname, target, casts), ', ') AS actions
        FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name, casts text)
        WHERE relation = root GROUP BY root ORDER BY root
    LOOP
        BEGIN
            EXECUTE format('ALTER TABLE %s %s', change.root, change.actions);
        EXCEPTION
            WHEN undefined_function OR undefined_object OR datatype_mismatch THEN
                RAISE dependent_objects_still_exist USING
                    MESSAGE = format('cannot convert column %I of table %s: %s', change.attname, change.root, SQLERRM),
                    DETAIL = coalesce(blockers, 'The object is one that isn_convert did not try.'),
                    HINT = 'An index or constraint on it works only with its old type. Drop that and convert again.';
            WHEN OTHERS THEN
                IF blockers IS NULL THEN
                    RAISE;
                END IF;
                RAISE USING ERRCODE = SQLSTATE, MESSAGE = SQLERRM, DETAIL = blockers;
        END;
    END LOOP;
    FOREACH statement IN ARRAY restorations LOOP
        EXECUTE statement;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_alter(regtype, jsonb, text) IS 'step of isn_convert: change the columns and restore their keys and defaults';

-- The steps are called through EXECUTE because the extension's schema can change.
-- Row security is off so that a policy fails the count instead of hiding rows from it.
CREATE OR REPLACE FUNCTION isn_convert(target regtype, tbl regclass DEFAULT NULL, col name DEFAULT NULL, dry_run boolean DEFAULT true)
RETURNS TABLE (table_name regclass, column_name name, bad_rows bigint, converted boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET row_security = off SET jit = off AS $$
DECLARE
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn');
    own_types constant oid[] := ARRAY(
        SELECT t.oid FROM pg_type AS t JOIN pg_depend AS d ON (d.classid, d.objid) = (t.tableoid, t.oid)
            JOIN pg_extension AS e ON (d.refclassid, d.refobjid) = (e.tableoid, e.oid)
        WHERE e.extname = 'isn' AND t.typtype = 'b' AND t.typelem = 0);
    -- It holds the same numbers, so neither cast between the two needs a check.
    twin constant oid := (
        SELECT casttarget FROM pg_cast WHERE castsource = target AND castmethod = 'b' AND casttarget = ANY (own_types)
        INTERSECT SELECT castsource FROM pg_cast WHERE casttarget = target AND castmethod = 'b');
    plan jsonb;  -- the rows of isn_convert_columns
    expressions jsonb;  -- the rows of isn_convert_expressions
    source record;
    tables regclass[] := '{}';
    columns name[] := '{}';
    counts bigint[] := '{}';
    blockers text;
    is_refused boolean;
BEGIN
    EXECUTE format('SELECT %s.isn_convert_check($1, $2, $3, $4, $5, $6)', home) USING target, tbl, col, dry_run, own_types, twin;
    EXECUTE format('SELECT jsonb_agg(c) FROM %s.isn_convert_columns($1, $2, $3, $4, $5) AS c', home)
        INTO plan USING target, tbl, col, own_types, twin;

    FOR source IN SELECT * FROM jsonb_to_recordset(plan) AS c (relation text, owner oid, attname name, type text, kind text) LOOP
        IF NOT pg_has_role(source.owner, 'USAGE') THEN
            RAISE insufficient_privilege USING MESSAGE = format('must be owner of table %s', source.relation);
        ELSIF source.kind IS NULL THEN
            RAISE datatype_mismatch USING
                MESSAGE = format('cannot convert column %I of table %s, which is of type %s', source.attname, source.relation, source.type),
                HINT = 'It must be text, varchar, char, integer, bigint, numeric or an isn type.';
        END IF;
    END LOOP;
    IF plan IS NULL THEN
        RETURN;
    ELSIF NOT dry_run THEN
        EXECUTE (SELECT 'LOCK TABLE ' || string_agg(root, ', ') FROM jsonb_to_recordset(plan) AS c (root text, relation text)
            WHERE relation = root);
    END IF;

    EXECUTE format('SELECT jsonb_agg(e) FROM %s.isn_convert_expressions($1) AS e', home) INTO expressions USING plan;
    FOR source IN SELECT * FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name) WHERE relation = root LOOP
        tables := tables || source.relation;
        columns := columns || source.attname;
        EXECUTE format('SELECT $1 || %s.isn_convert_bad_rows($2, $3, $4, $5, $6)', home)
            INTO counts USING counts, target, source.relation, source.attname, plan, expressions;
    END LOOP;
    converted := NOT dry_run AND 0 = ALL (counts);

    -- Where ALTER TABLE will fail by itself, the caller gets its error, which has the more exact SQLSTATE.
    -- Where rows are bad, the caller gets their count even if a trial fails too.
    EXECUTE format($query$
        SELECT string_agg(DISTINCT blocker COLLATE "C", E'\n' ORDER BY blocker COLLATE "C"), bool_or(is_error)
        FROM (SELECT blocker, NOT alter_finds_it FROM %1$s.isn_convert_blockers($1, $2)
            UNION ALL SELECT blocker, NOT alter_finds_it AND $4 FROM %1$s.isn_convert_trials($2, $3)) AS found (blocker, is_error)
        $query$, home) INTO blockers, is_refused USING target, plan, expressions, converted;
    IF is_refused AND NOT dry_run THEN
        RAISE dependent_objects_still_exist USING MESSAGE = 'other objects block the conversion',
            DETAIL = blockers, HINT = 'Drop them, convert, and create them again.';
    ELSIF converted THEN
        EXECUTE format('SELECT %s.isn_convert_alter($1, $2, $3)', home) USING target, plan, blockers;
    ELSIF blockers IS NOT NULL THEN
        RAISE WARNING 'other objects block the conversion' USING DETAIL = blockers;
    END IF;
    IF NOT dry_run AND NOT converted THEN
        RAISE WARNING 'nothing was converted, because some rows would fail';
    END IF;
    RETURN QUERY SELECT *, converted FROM unnest(tables, columns, counts);
END
$$;

-- Rebuilds the indexes whose contents change. A script's notices are hidden unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text) RETURNS void SET client_min_messages = notice
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.2'::pg_catalog.text);
DROP FUNCTION isn_finish_update(text);

-- Names each object whose uses may resolve to something that contrib/isn did not have.
CREATE FUNCTION isn_warn_of_overloads() RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    isn constant pg_extension := (SELECT e FROM pg_extension AS e WHERE extname = 'isn');
    last_built_in constant oid := 16383;
    contrib_types constant name[] := '{ean13,isbn13,ismn13,issn13,isbn,ismn,issn,upc}';
    -- The functions' names that contrib or the server has too.
    known_names constant text := format('^(min|max|is_valid|make_valid|isn_weak|isn(lt|le|eq|ge|gt|ne)|(hash|bt)?(%s)(_in|_out|cmp)?)$',
        array_to_string(contrib_types, '|'));
    -- If 2.2's script is part of this update, it has named the rivals of all objects up to its last function.
    already_warned constant oid := coalesce((
        SELECT earlier.oid FROM pg_proc AS earlier JOIN pg_proc AS this USING (pronamespace)
        WHERE (pronamespace, earlier.proname, this.proname) = (isn.extnamespace, 'isn_provide', 'isn_warn_of_overloads')
            AND oidvectortypes(earlier.proargtypes) = 'text, boolean' AND this.pronargs = 0 AND earlier.xmin = this.xmin), 0);
    overlap record;
BEGIN
    FOR overlap IN
        WITH RECURSIVE member AS MATERIALIZED (
            SELECT classid, objid FROM pg_depend WHERE (refclassid, refobjid, deptype) = ('pg_extension'::regclass, isn.oid, 'e')
        ), own_type AS MATERIALIZED (
            SELECT oid, typname FROM pg_type WHERE (tableoid, oid) IN (TABLE member) AND typtype = 'b' AND typelem = 0
        ), implicit_cast AS (
            SELECT tableoid AS classid, oid, castsource, casttarget FROM pg_cast WHERE castcontext = 'i' AND oid > last_built_in
        ), callable AS MATERIALIZED (
            SELECT *, (classid, oid) IN (TABLE member) AS is_own, (classid, oid) NOT IN (TABLE member) AND oid > last_built_in AS is_users
            FROM (
                SELECT tableoid, oid, 'function', proname, pronamespace,
                    CASE WHEN pronargs = 1 AND provariadic <> 0 THEN provariadic ELSE proargtypes[0] END, proargtypes[1],
                    int4range(pronargs - pronargdefaults, CASE WHEN provariadic = 0 THEN pronargs END, '[]')
                FROM pg_proc
                UNION ALL
                SELECT tableoid, oid, 'operator', oprname, oprnamespace, oprleft, oprright, int4range(2, 2, '[]')
                FROM pg_operator WHERE oprkind = 'b' AND oprcode <> 0
            ) AS c (classid, oid, kind, name, schema, first, second, arity)
        ), ours AS MATERIALIZED (
            SELECT c.*, a.typname AS first_name, b.typname AS second_name,
                kind = 'operator' OR name ~ known_names AS is_known_name
            FROM callable AS c LEFT JOIN own_type AS a ON a.oid = first LEFT JOIN own_type AS b ON b.oid = second
            WHERE is_own
        ), overload AS MATERIALIZED (
            -- Under a known name, only what came later than its arguments' types can take a call over.
            SELECT * FROM ours WHERE is_known_name AND CASE
                WHEN name ~ '~~' THEN first_name <> 'gtin13'
                WHEN name IN ('min', 'max', '^@') THEN first_name = ANY (contrib_types)
                -- contrib compares a type only with itself, its twin and ean13.
                ELSE ARRAY[first_name, second_name] <@ array_remove(contrib_types, 'ean13') AND left(first_name, 4) <> left(second_name, 4)
                END
        ), domain AS MATERIALIZED (
            SELECT oid, typbasetype FROM pg_type WHERE typtype = 'd'
        ), passes (type, parameter, by_cast) AS (
            -- The types of parameter that take a value of each of isn's types.
            SELECT t.oid, p.oid, NULL::oid FROM own_type AS t,
                unnest(ARRAY[t.oid, '"any"', 'anyelement', 'anynonarray', 'anycompatible', 'anycompatiblenonarray']::regtype[]::oid[]) AS p (oid)
            UNION SELECT castsource, casttarget, c.oid FROM implicit_cast AS c JOIN own_type AS t ON t.oid = castsource
            UNION SELECT type, d.oid, by_cast FROM passes JOIN domain AS d ON d.typbasetype = parameter
        ), rival (classid, objid, winner, winner_oid) AS (
            -- An untyped literal fits any parameter, so under a new name only the number of arguments tells calls apart.
            SELECT theirs.classid, theirs.oid, 'function ' || ours.name, ours.oid
            FROM ours JOIN callable AS theirs USING (kind, name)
            WHERE theirs.is_users AND NOT is_known_name AND theirs.arity && ours.arity
            UNION
            -- A call of a type's name is a cast.
            SELECT theirs.classid, theirs.oid, 'type ' || typname, own_type.oid
            FROM own_type JOIN callable AS theirs ON name = typname
            WHERE is_users AND arity @> 1 AND typname <> ALL (contrib_types)
            UNION
            SELECT theirs.tableoid, theirs.oid, 'type ' || typname, t.oid
            FROM own_type AS t JOIN pg_type AS theirs USING (typname) WHERE theirs.oid <> t.oid AND typname <> ALL (contrib_types)
            UNION
            SELECT theirs.tableoid, theirs.oid, 'relation ' || relname, c.oid
            FROM pg_class AS c JOIN pg_class AS theirs USING (relname) WHERE (c.tableoid, c.oid) IN (TABLE member) AND theirs.oid <> c.oid
            UNION
            -- What is not a user's own can be reached only through a user's cast.
            SELECT CASE WHEN theirs.is_users THEN theirs.classid ELSE 'pg_cast'::regclass END,
                CASE WHEN theirs.is_users THEN theirs.oid ELSE coalesce(a.by_cast, b.by_cast) END, kind || ' ' || name, overload.oid
            FROM overload JOIN callable AS theirs USING (kind, name)
                JOIN passes AS a ON (a.type, a.parameter) = (overload.first, theirs.first)
                LEFT JOIN passes AS b ON (b.type, b.parameter) = (overload.second, theirs.second)
            WHERE theirs.arity && overload.arity AND (second_name IS NULL OR b.type IS NOT NULL)
                AND (theirs.is_users OR coalesce(a.by_cast, b.by_cast) IS NOT NULL)
            UNION
            -- Any two of isn's types can be compared, so a value with two ways to go makes a call ambiguous.
            SELECT c.classid, c.oid, 'operators of ' || typname, t.oid
            FROM implicit_cast AS c JOIN own_type AS t ON t.oid = c.casttarget
                JOIN implicit_cast AS other ON other.castsource = c.castsource AND other.oid <> c.oid
            WHERE other.casttarget IN (SELECT oid FROM own_type)
                OR (SELECT typcategory FROM pg_type WHERE oid = c.castsource) <> 'S'
        )
        SELECT pg_describe_object(classid, objid, 0) AS object, classid = 'pg_cast'::regclass AS is_cast,
            string_agg(DISTINCT winner COLLATE "C", ', ' ORDER BY winner COLLATE "C") AS winners,
            -- A dump casts each argument to its parameter's type, which picks the same object again, except in these.
            EXISTS (SELECT FROM callable AS c WHERE (c.classid, c.oid) = (rival.classid, objid) AND schema = isn.extnamespace
                AND (upper(arity) - lower(arity) > 1 OR EXISTS (SELECT FROM pg_type WHERE oid IN (first, second) AND typtype = 'p')))
                AS is_lost_in_a_dump
        FROM rival
        WHERE coalesce((pg_identify_object(classid, objid, 0)).schema, '') !~ '^pg_temp'
        GROUP BY classid, objid HAVING min(winner_oid) > already_warned
        ORDER BY pg_describe_object(classid, objid, 0) COLLATE "C"
    LOOP
        RAISE WARNING 'isn may take over uses of %', overlap.object USING
            DETAIL = format('Queries and function bodies may get isn''s %s instead.', overlap.winners)
                || CASE WHEN overlap.is_lost_in_a_dump THEN ' After a restore, views and indexes may get it too.' ELSE '' END,
            HINT = CASE WHEN overlap.is_cast THEN 'Write the cast explicitly wherever you need it.'
                ELSE 'Rename your object, or move it to a schema of its own and qualify each use with that schema.' END
                || CASE WHEN overlap.winners ~ '~~|isn_(digits|format|kind|parts|is_assigned)|isbn_a'
                    THEN ' isn_provide() can remove isn''s LIKE and its functions of text.' ELSE '' END;
    END LOOP;
END
$$;
SELECT isn_warn_of_overloads();
DROP FUNCTION isn_warn_of_overloads();
