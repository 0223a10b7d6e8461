-- @note The functions for text that may be dirty.

-- @each types
CREATE FUNCTION try_@T@(text) RETURNS @T@ @PURE@ @C@ 'isn_try_input_@T@';
COMMENT ON FUNCTION try_@T@(text) IS 'the value, or null where strict input would refuse';
CREATE FUNCTION extract_@T@(text) RETURNS SETOF @T@ @PURE@ COST 10 ROWS 2 @C@ 'isn_extract_@T@';
COMMENT ON FUNCTION extract_@T@(text) IS 'each valid number in free text';

-- @since 2.3
CREATE FUNCTION try_@T@(text, loose boolean) RETURNS @T@ @PURE@ @C@ 'isn_try_input_@T@';
COMMENT ON FUNCTION try_@T@(text, boolean) IS 'the value, or if loose the only one in other text, or null';
-- @end
-- @end

-- @since 2.3
CREATE FUNCTION isn_diagnose(text, regtype, cautious boolean, OUT problem text, OUT detail text, OUT hint text)
    @STABLE@ COST 10 @C@ 'isn_diagnose';
COMMENT ON FUNCTION isn_diagnose(text, regtype, boolean) IS 'why input refuses a text, or if cautious why to doubt it';
-- @end
