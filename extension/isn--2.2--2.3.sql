-- Written by ./dev scripts from extension/template/.
\echo Use "ALTER EXTENSION isn UPDATE TO '2.3'" to load this file. \quit

-- Others may own objects in the target schema. So every call here matches its function's argument
-- types exactly, and is to pg_catalog, which is searched first, or to what the scripts have made.

CREATE FUNCTION isn_prefixes(text, regtype) RETURNS SETOF text STABLE STRICT PARALLEL SAFE ROWS 2 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefixes';
COMMENT ON FUNCTION isn_prefixes(text, regtype) IS 'the prefixes for ^@ that a partly typed number could stand for';

CREATE FUNCTION gs1_elements(text, OUT ai text, OUT value text) RETURNS SETOF record IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 4 LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gs1_elements';
COMMENT ON FUNCTION gs1_elements(text) IS 'each element of a GS1 scan or Digital Link';

-- Rebuilds the indexes whose contents change. A script's notices are hidden unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text) RETURNS void SET client_min_messages = notice
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.2'::pg_catalog.text);
DROP FUNCTION isn_finish_update(text);
