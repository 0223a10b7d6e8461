-- Functions of a value. Those whose result follows the current ISBN ranges are STABLE.

CALL isn_for_each('types', $$
    CREATE FUNCTION is_valid({type}) RETURNS boolean
        IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF LANGUAGE c AS 'MODULE_PATHNAME', 'isn_is_valid';
    CREATE FUNCTION make_valid({type}) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF LANGUAGE c AS 'MODULE_PATHNAME', 'isn_make_valid';
    COMMENT ON FUNCTION is_valid({type}) IS 'false if the value came with a wrong check digit';
    COMMENT ON FUNCTION make_valid({type}) IS 'clear the flag of a wrong check digit';
$$);

-- These also take a number as text. gs1_prefix is STABLE because a newer library knows newer prefixes.
CALL isn_for_each($$(SELECT type, '_' || type, '' FROM types UNION ALL VALUES ('text', '_of_text', '_of_text'))
    AS argument (type, own_entry, shared_entry)$$, $$
    CREATE FUNCTION isn_digits({type}) RETURNS text
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_digits{own_entry}';
    CREATE FUNCTION isn_digits({type}, length integer) RETURNS text
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_digits_of_length{shared_entry}';
    CREATE FUNCTION isn_format({type}, pattern text) RETURNS text
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_format{shared_entry}';
    CREATE FUNCTION isn_kind({type}) RETURNS text
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_kind{shared_entry}';
    CREATE FUNCTION isn_parts({type}, OUT prefix text, OUT registration_group text, OUT registrant text,
            OUT publication text, OUT check_digit text, OUT agency text)
        STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_parts{shared_entry}';
    CREATE FUNCTION isn_is_assigned({type}) RETURNS boolean
        STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_is_assigned{shared_entry}';
    CREATE FUNCTION isn_is_placeholder({type}) RETURNS boolean
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_is_placeholder{shared_entry}';
    CREATE FUNCTION gs1_prefix({type}, OUT prefix text, OUT usage text, OUT organisation text)
        STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gs1_prefix{shared_entry}';
    CREATE FUNCTION isn_barcode({type}, addon text = NULL) RETURNS text
        STABLE PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode{shared_entry}';
    CREATE FUNCTION isn_barcode_digits({type}) RETURNS text
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_barcode_digits{shared_entry}';
    COMMENT ON FUNCTION isn_digits({type}) IS 'the printed form without hyphens or flag';
    COMMENT ON FUNCTION isn_digits({type}, integer) IS 'the form of that many characters, if there is one';
    COMMENT ON FUNCTION isn_format({type}, text) IS 'the pattern with a digit for each x';
    COMMENT ON FUNCTION isn_kind({type}) IS 'the kind of number, judged by its value';
    COMMENT ON FUNCTION isn_parts({type}) IS 'the parts of the long form';
    COMMENT ON FUNCTION isn_is_assigned({type}) IS 'whether an ISBN lies in an assigned range';
    COMMENT ON FUNCTION isn_is_placeholder({type}) IS 'whether the digits only repeat or count';
    COMMENT ON FUNCTION gs1_prefix({type}) IS 'what the number is for, and who issued it';
    COMMENT ON FUNCTION isn_barcode({type}, text) IS 'the barcode as an SVG document';
    COMMENT ON FUNCTION isn_barcode_digits({type}) IS 'the digits under the barcode';
$$);

CALL isn_for_each($$(VALUES ('isbn13', ''), ('isbn', ''), ('text', '_of_text')) AS argument (type, entry)$$, $$
    CREATE FUNCTION isbn_a({type}) RETURNS text
        STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_isbn_a{entry}';
    COMMENT ON FUNCTION isbn_a({type}) IS 'the ISBN as a DOI';
$$);

CALL isn_for_each($$types WHERE family = 'issn'$$, $$
    CREATE FUNCTION issn_base({type}) RETURNS issn
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_issn_base';
    COMMENT ON FUNCTION issn_base({type}) IS 'the ISSN of the title, without variant digits';
$$);

CREATE FUNCTION upc_from_upce(text) RETURNS upc
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_upc_from_upce';
CREATE FUNCTION upce(upc) RETURNS text
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_upce';
COMMENT ON FUNCTION upc_from_upce(text) IS 'expand a UPC-E';
COMMENT ON FUNCTION upce(upc) IS 'compress to a UPC-E, if there is one';

