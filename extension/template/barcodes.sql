-- @note What a barcode is for, and its picture.

-- @since 2.1
-- @note gs1_prefix is STABLE: a newer library knows newer prefixes, and no index may hold the old answers.
-- @each types
CREATE FUNCTION gs1_prefix(@T@, OUT prefix text, OUT usage text, OUT organisation text) @STABLE@ @C@ 'isn_gs1_prefix';
COMMENT ON FUNCTION gs1_prefix(@T@) IS 'what the number is for, and who issued it';
-- @end
CREATE FUNCTION gs1_prefix(text, OUT prefix text, OUT usage text, OUT organisation text) @STABLE@ @C@ 'isn_gs1_prefix_of_text';
COMMENT ON FUNCTION gs1_prefix(text) IS 'what the number is for, and who issued it';

-- @each types
CREATE FUNCTION isn_is_placeholder(@T@) RETURNS boolean @PURE@ @C@ 'isn_is_placeholder';
COMMENT ON FUNCTION isn_is_placeholder(@T@) IS 'whether the digits only repeat or count';
-- @end
CREATE FUNCTION isn_is_placeholder(text) RETURNS boolean @PURE@ @C@ 'isn_is_placeholder_of_text';
COMMENT ON FUNCTION isn_is_placeholder(text) IS 'whether the digits only repeat or count';

CREATE FUNCTION isn_addon(text) RETURNS text @PURE@ @C@ 'isn_addon';
COMMENT ON FUNCTION isn_addon(text) IS 'the 2 or 5 digits after an EAN-13 or UPC';

-- @each types
CREATE FUNCTION isn_barcode(@T@, addon text = NULL) RETURNS text STABLE PARALLEL SAFE @C@ 'isn_barcode';
COMMENT ON FUNCTION isn_barcode(@T@, text) IS 'the barcode as an SVG document';
-- @end
CREATE FUNCTION isn_barcode(text, addon text = NULL) RETURNS text STABLE PARALLEL SAFE @C@ 'isn_barcode_of_text';
COMMENT ON FUNCTION isn_barcode(text, text) IS 'the barcode as an SVG document';
-- @end

-- @since 2.3
-- @each types
CREATE FUNCTION isn_barcode_digits(@T@) RETURNS text @PURE@ @C@ 'isn_barcode_digits';
COMMENT ON FUNCTION isn_barcode_digits(@T@) IS 'the digits under the barcode';
-- @end
CREATE FUNCTION isn_barcode_digits(text) RETURNS text @PURE@ @C@ 'isn_barcode_digits_of_text';
COMMENT ON FUNCTION isn_barcode_digits(text) IS 'the digits under the barcode';
-- @end
