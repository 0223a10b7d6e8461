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

CREATE FUNCTION isn_prefixes(text, regtype) RETURNS SETOF text STABLE STRICT PARALLEL SAFE ROWS 2 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefixes';
COMMENT ON FUNCTION isn_prefixes(text, regtype) IS 'the prefixes for ^@ that a partly typed number could stand for';

CREATE FUNCTION gs1_elements(text, OUT ai text, OUT value text) RETURNS SETOF record IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 4 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gs1_elements';
COMMENT ON FUNCTION gs1_elements(text) IS 'each element of a GS1 scan or Digital Link';

-- Rebuilds the indexes whose contents change. A script's notices are hidden unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text) RETURNS void SET client_min_messages = notice
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.2'::pg_catalog.text);
DROP FUNCTION isn_finish_update(text);
