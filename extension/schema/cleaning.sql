-- Functions of a text that may be dirty

CALL isn_for_each('types', $$
    CREATE FUNCTION try_{type}(text) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_{type}';
    CREATE FUNCTION try_{type}(text, loose boolean) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_try_input_{type}';
    CREATE FUNCTION extract_{type}(text) RETURNS SETOF {type} COST 10 ROWS 2
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_extract_{type}';
    COMMENT ON FUNCTION try_{type}(text) IS 'the value, or null where strict input would refuse';
    COMMENT ON FUNCTION try_{type}(text, boolean) IS 'the value, or if loose the only one in other text, or null';
    COMMENT ON FUNCTION extract_{type}(text) IS 'each valid number in free text';
$$);

CREATE FUNCTION isn_strip(text) RETURNS text
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_strip';
COMMENT ON FUNCTION isn_strip(text) IS 'the letters and digits of a text';

CREATE FUNCTION isn_check_digit(number text, scheme text) RETURNS text
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_check_digit';
COMMENT ON FUNCTION isn_check_digit(text, text) IS 'the right check character';

CREATE FUNCTION isn_diagnose(text, regtype, OUT problem text, OUT detail text, OUT hint text) COST 10
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_diagnose';
COMMENT ON FUNCTION isn_diagnose(text, regtype) IS 'why strict input refuses a text';

CREATE FUNCTION isn_diagnose(text, regtype, cautious boolean, OUT problem text, OUT detail text, OUT hint text) COST 10
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_diagnose';
COMMENT ON FUNCTION isn_diagnose(text, regtype, boolean) IS 'why input refuses a text, or if cautious why to doubt it';

CREATE FUNCTION isn_suggest(text, regtype) RETURNS TABLE (candidate text, reason text) COST 100 ROWS 10
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_suggest';
COMMENT ON FUNCTION isn_suggest(text, regtype) IS 'what a refused number may have been, likeliest first';

CREATE TYPE isn_verdict AS (value gtin, problem text, detail text, hint text);
COMMENT ON TYPE isn_verdict IS 'the value of a cell, or the reason why it has none';

CREATE FUNCTION isn_review(text, regtype) RETURNS isn_verdict WINDOW COST 10
    STABLE PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_review';
COMMENT ON FUNCTION isn_review(text, regtype) IS 'judges each cell with the rest of its column as evidence';

-- Functions of a scan or a typed number

CREATE FUNCTION isn_candidates(text, typos boolean = false) RETURNS gtin[] COST 10
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_candidates';
COMMENT ON FUNCTION isn_candidates(text, boolean) IS 'the values that a scan or a typed number could be, likeliest first';

CREATE FUNCTION isn_prefixes(text, regtype) RETURNS SETOF text ROWS 2
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefixes';
COMMENT ON FUNCTION isn_prefixes(text, regtype) IS 'the prefixes for ^@ that a partly typed number could stand for';

CREATE FUNCTION isn_addon(text) RETURNS text
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_addon';
COMMENT ON FUNCTION isn_addon(text) IS 'the 2 or 5 digits after an EAN-13 or UPC';

CREATE FUNCTION gs1_elements(text, OUT ai text, OUT value text) RETURNS SETOF record COST 10 ROWS 4
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gs1_elements';
COMMENT ON FUNCTION gs1_elements(text) IS 'each element of a GS1 scan or Digital Link';

