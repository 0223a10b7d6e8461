-- Written by ./dev scripts from extension/template/.
\echo Use "ALTER EXTENSION isn UPDATE TO '2.4'" to load this file. \quit

-- Others may own objects in the target schema. So every call here matches its function's argument
-- types exactly, and is to pg_catalog, which is searched first, or to what the scripts have made.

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

-- Rebuilds the indexes whose contents change. A script's notices are hidden unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text) RETURNS void SET client_min_messages = notice
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.3'::pg_catalog.text);
DROP FUNCTION isn_finish_update(text);
