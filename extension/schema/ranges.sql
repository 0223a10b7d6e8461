-- The ISBN ranges

CREATE FUNCTION isn_load_ranges(file text, reindex boolean DEFAULT false) RETURNS text
    STRICT LANGUAGE c AS 'MODULE_PATHNAME', 'isn_load_ranges';
COMMENT ON FUNCTION isn_load_ranges(text, boolean) IS 'replace the ISBN ranges with those of a RangeMessage.xml or ranges.js';

CREATE FUNCTION isn_load_ranges(file bytea, reindex boolean DEFAULT false) RETURNS text
    STRICT LANGUAGE c AS 'MODULE_PATHNAME', 'isn_load_range_bytes';
COMMENT ON FUNCTION isn_load_ranges(bytea, boolean) IS 'replace the ISBN ranges with those of a file as it was saved';

CREATE FUNCTION isn_pin_ranges() RETURNS void
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_pin_ranges';
COMMENT ON FUNCTION isn_pin_ranges() IS 'copy the built-in ISBN ranges into the tables';

CREATE FUNCTION isn_reset_ranges(reindex boolean DEFAULT false) RETURNS text
    STRICT LANGUAGE c AS 'MODULE_PATHNAME', 'isn_reset_ranges';
COMMENT ON FUNCTION isn_reset_ranges(boolean) IS 'return to the built-in ISBN ranges';

CREATE FUNCTION isn_export_ranges() RETURNS text
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_export_ranges';
COMMENT ON FUNCTION isn_export_ranges() IS 'the ISBN ranges in force as RangeMessage.xml';

CREATE FUNCTION isn_text_dependents() RETURNS TABLE (kind text, table_name regclass, object_name text) ROWS 10
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_text_dependents';
COMMENT ON FUNCTION isn_text_dependents() IS 'objects that store or test hyphenated ISBN text';

-- The tables and views of the extension isn_ranges use the rest.

CREATE FUNCTION isn_built_in_edition(OUT source text, OUT serial text, OUT published timestamptz) COST 1000
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_built_in_edition';
COMMENT ON FUNCTION isn_built_in_edition() IS 'the source and date of the built-in ISBN ranges';

CREATE FUNCTION isn_built_in_ranges()
    RETURNS TABLE (prefix text, registration_group text, agency text, registrant_from text, registrant_to text) ROWS 1700
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_built_in_ranges';
COMMENT ON FUNCTION isn_built_in_ranges() IS 'the built-in ISBN ranges';

CREATE FUNCTION isn_range_trigger() RETURNS trigger
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_range_trigger';
COMMENT ON FUNCTION isn_range_trigger() IS 'check a change of the ranges and put it in force';

CREATE FUNCTION isn_range_guard() RETURNS boolean
    LANGUAGE c AS 'MODULE_PATHNAME', 'isn_range_guard';
COMMENT ON FUNCTION isn_range_guard() IS 'notice ranges that are written with the triggers off';

