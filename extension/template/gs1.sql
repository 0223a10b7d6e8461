-- @note The elements of a GS1 scan.

-- @since 2.3
CREATE FUNCTION gs1_elements(text, OUT ai text, OUT value text) RETURNS SETOF record @PURE@ COST 10 ROWS 4 @C@ 'isn_gs1_elements';
COMMENT ON FUNCTION gs1_elements(text) IS 'each element of a GS1 scan or Digital Link';
-- @end
