\echo Use "ALTER EXTENSION isn UPDATE TO '$new'" to load this file. \quit

-- This script runs as a superuser in a schema where other roles may own objects. Every call here
-- therefore matches its function's argument types exactly, and is to pg_catalog, which is searched
-- first, or to what the scripts have made.

-- Temporal keys need support function 12, which servers before 18 refuse. pg_upgrade does not add
-- it, so every update adds it if it is missing.
DO $$do$$
BEGIN
    IF pg_catalog.current_setting('server_version_num'::pg_catalog.text)::integer >= 180000 THEN
        ALTER OPERATOR FAMILY isn_ops USING gist
            ADD FUNCTION 12 ("any", "any") pg_catalog.gist_translate_cmptype_common(integer);
    END IF;
EXCEPTION WHEN duplicate_object THEN
    NULL;
END
$$do$$;

-- Rebuilds the indexes whose contents change: those on hyphens that this version's ranges move, and
-- those that call a corrected function. The list holds patterns for the names of those functions or
-- of their entry points. The name of a type stands for its input. A script's notices are hidden
-- unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text, corrected text[]) RETURNS void
    SET client_min_messages = notice LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('$old'::pg_catalog.text, ARRAY[]::pg_catalog.text[]);
DROP FUNCTION isn_finish_update(text, text[]);
