-- @note The values and prefixes that a scan or a typed number could stand for.

-- @since 2.3
CREATE FUNCTION isn_candidates(text, typos boolean = false) RETURNS gtin[] @PURE@ COST 10 @C@ 'isn_candidates';
COMMENT ON FUNCTION isn_candidates(text, boolean) IS 'the values that a scan or a typed number could be, likeliest first';

CREATE FUNCTION isn_prefixes(text, regtype) RETURNS SETOF text @STABLE@ ROWS 2 @C@ 'isn_prefixes';
COMMENT ON FUNCTION isn_prefixes(text, regtype) IS 'the prefixes for ^@ that a partly typed number could stand for';
-- @end
