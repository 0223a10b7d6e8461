-- Comparisons, which are those of int8

CALL isn_for_each('pairs, comparisons', $$
    CREATE FUNCTION isn{name}({a}, {b}) RETURNS boolean
        IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF LANGUAGE internal AS 'int8{name}';
$$);

-- This is a loop of its own, because each new function empties the server's cache of overloads.
-- An operator names its earlier commutator and negator, and the server links them back to it.
CALL isn_for_each('pairs, comparisons ORDER BY position', $$
    CREATE OPERATOR {operator} (LEFTARG = {a}, RIGHTARG = {b}, FUNCTION = isn{name},
        RESTRICT = pg_catalog.{estimator}sel, JOIN = pg_catalog.{estimator}joinsel {options});
    COMMENT ON FUNCTION isn{name}({a}, {b}) IS 'implementation of {operator} operator';
    COMMENT ON OPERATOR {operator} ({a}, {b}) IS '{meaning}';
$$);

CALL isn_for_each('types', $$
    CREATE FUNCTION isn_smaller({type}, {type}) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE internal AS 'int8smaller';
    CREATE FUNCTION isn_larger({type}, {type}) RETURNS {type}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE internal AS 'int8larger';
    CREATE AGGREGATE min({type})
        (SFUNC = isn_smaller, COMBINEFUNC = isn_smaller, STYPE = {type}, SORTOP = <, PARALLEL = SAFE);
    CREATE AGGREGATE max({type})
        (SFUNC = isn_larger, COMBINEFUNC = isn_larger, STYPE = {type}, SORTOP = >, PARALLEL = SAFE);
    COMMENT ON FUNCTION isn_smaller({type}, {type}) IS 'smaller of two';
    COMMENT ON FUNCTION isn_larger({type}, {type}) IS 'larger of two';
    COMMENT ON AGGREGATE min({type}) IS 'smallest value';
    COMMENT ON AGGREGATE max({type}) IS 'largest value';
$$);

-- Searching by some of the digits

CREATE FUNCTION isn_prefix_support(internal) RETURNS internal
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefix_support';
CREATE FUNCTION isn_like_support(internal) RETURNS internal
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_like_support';
CREATE FUNCTION isn_prefix_selectivity(internal, oid, internal, integer) RETURNS double precision
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefix_selectivity';
CREATE FUNCTION isn_like_selectivity(internal, oid, internal, integer) RETURNS double precision
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_like_selectivity';
COMMENT ON FUNCTION isn_prefix_support(internal) IS 'planner support for ^@';
COMMENT ON FUNCTION isn_like_support(internal) IS 'planner support for LIKE';
COMMENT ON FUNCTION isn_prefix_selectivity(internal, oid, internal, integer) IS 'restriction selectivity of ^@';
COMMENT ON FUNCTION isn_like_selectivity(internal, oid, internal, integer) IS 'restriction selectivity of LIKE';

-- Plans call these two to search for a text that the planner does not know yet.
CREATE FUNCTION isn_prefix_bound(text, regtype, boolean) RETURNS gtin
    IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_prefix_bound';
CREATE FUNCTION isn_search_bound(text, regtype, integer, boolean) RETURNS gtin
    STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_search_bound';
COMMENT ON FUNCTION isn_prefix_bound(text, regtype, boolean) IS 'first or last value with a prefix, for index scans';
COMMENT ON FUNCTION isn_search_bound(text, regtype, integer, boolean) IS 'first or last value of a range that a search reads, for the planner';
-- Default privileges must not keep it from a role that may search.
GRANT EXECUTE ON FUNCTION isn_search_bound(text, regtype, integer, boolean) TO PUBLIC;

CALL isn_for_each('types', $$
    CREATE FUNCTION isn_starts_with({type}, text) RETURNS boolean SUPPORT isn_prefix_support
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_starts_with_{type}';
    CREATE OPERATOR ^@ (LEFTARG = {type}, RIGHTARG = text, FUNCTION = isn_starts_with,
        RESTRICT = isn_prefix_selectivity, JOIN = pg_catalog.prefixjoinsel);
    COMMENT ON FUNCTION isn_starts_with({type}, text) IS 'implementation of ^@ operator';
    COMMENT ON OPERATOR ^@ ({type}, text) IS 'long form starts with';

    CREATE FUNCTION isn_like({type}, text) RETURNS boolean SUPPORT isn_like_support
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_like_{type}';
    CREATE FUNCTION isn_not_like({type}, text) RETURNS boolean SUPPORT isn_like_support
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_not_like_{type}';
    COMMENT ON FUNCTION isn_like({type}, text) IS 'implementation of LIKE and ILIKE';
    COMMENT ON FUNCTION isn_not_like({type}, text) IS 'implementation of NOT LIKE and NOT ILIKE';
$$);

CALL isn_for_each($$types, unnest('{~~,~~*}'::text[]) AS operator$$, $$
    CREATE OPERATOR {operator} (LEFTARG = {type}, RIGHTARG = text, FUNCTION = isn_like, NEGATOR = !{operator},
        RESTRICT = isn_like_selectivity, JOIN = pg_catalog.likejoinsel);
    CREATE OPERATOR !{operator} (LEFTARG = {type}, RIGHTARG = text, FUNCTION = isn_not_like, NEGATOR = {operator},
        RESTRICT = isn_like_selectivity, JOIN = pg_catalog.nlikejoinsel);
    COMMENT ON OPERATOR {operator} ({type}, text) IS 'long or short form matches';
    COMMENT ON OPERATOR !{operator} ({type}, text) IS 'no form matches';
$$);

