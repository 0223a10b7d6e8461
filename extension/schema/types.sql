-- Types

-- Input and output are IMMUTABLE as in contrib/isn, so that indexes on casts to and from text
-- still restore. isn.weak never changes which value a text gives, only whether it is refused,
-- and whatever changes the hyphens rebuilds such indexes.
CALL isn_for_each('types', $$
    CREATE TYPE {type};
    CREATE FUNCTION {type}_in(cstring) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_input_{type}';
    CREATE FUNCTION {output}({type}) RETURNS cstring
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_output_{style}';
    CREATE FUNCTION {type}_recv(internal) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_receive_text_{type}';
    CREATE FUNCTION {type}_send({type}) RETURNS bytea
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_send_{style}';
    CREATE TYPE {type} (INPUT = {type}_in, OUTPUT = {output}, RECEIVE = {type}_recv, SEND = {type}_send,
        LIKE = pg_catalog.int8);
    COMMENT ON TYPE {type} IS '{description}';
    COMMENT ON FUNCTION {type}_in(cstring) IS 'I/O';
    COMMENT ON FUNCTION {output}({type}) IS 'I/O';
    COMMENT ON FUNCTION {type}_recv(internal) IS 'I/O';
    COMMENT ON FUNCTION {type}_send({type}) IS 'I/O';
$$);

CREATE FUNCTION isn_weak() RETURNS boolean
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_get_weak';
CREATE FUNCTION isn_weak(boolean) RETURNS boolean
    VOLATILE STRICT PARALLEL UNSAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_set_weak';
COMMENT ON FUNCTION isn_weak() IS 'read the setting isn.weak';
COMMENT ON FUNCTION isn_weak(boolean) IS 'change the setting isn.weak';

-- Casts

CALL isn_for_each('pairs WHERE a <> b AND b_holds_a', $$
    CREATE CAST ({a} AS {b}) WITHOUT FUNCTION AS ASSIGNMENT;
$$);

-- The functions from ean13 have contrib's names. The others are not named after their types,
-- because that would make a call such as isbn(NULL) ambiguous.
CALL isn_for_each($$pairs,
    LATERAL (SELECT CASE a WHEN 'ean13' THEN b ELSE b || '_from_' || a END AS function,
        CASE a WHEN 'gtin' THEN a ELSE 'ean13' END AS source) AS names
    WHERE a_holds_b AND NOT b_holds_a$$, $$
    CREATE FUNCTION {function}({a}) RETURNS {b}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_from_{source}_{b}';
    COMMENT ON FUNCTION {function}({a}) IS 'convert {a} to {b}';
    CREATE CAST ({a} AS {b}) WITH FUNCTION {function}({a}) AS ASSIGNMENT;
$$);

CALL isn_for_each($$types, unnest('{bigint,integer,numeric}'::text[]) AS number$$, $$
    CREATE FUNCTION {type}_from_{number}({number}) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_from_{number}_{type}';
    COMMENT ON FUNCTION {type}_from_{number}({number}) IS 'convert {number} to {type}';
    CREATE CAST ({number} AS {type}) WITH FUNCTION {type}_from_{number}({number});
$$);

CALL isn_for_each('types', $$
    CREATE FUNCTION isn_to_bigint({type}) RETURNS bigint
        IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF LANGUAGE c AS 'MODULE_PATHNAME', 'isn_to_bigint';
    COMMENT ON FUNCTION isn_to_bigint({type}) IS 'convert {type} to bigint';
    CREATE CAST ({type} AS bigint) WITH FUNCTION isn_to_bigint({type});
$$);

