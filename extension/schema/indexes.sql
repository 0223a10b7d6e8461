-- B-tree

CREATE OPERATOR FAMILY isn_ops USING btree;
COMMENT ON OPERATOR FAMILY isn_ops USING btree IS 'order across all isn types';

CALL isn_for_each('pairs', $$
    CREATE FUNCTION bt{a}cmp({a}, {b}) RETURNS integer
        IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF LANGUAGE internal AS 'btint8cmp';
    COMMENT ON FUNCTION bt{a}cmp({a}, {b}) IS 'less-equal-greater';
    ALTER OPERATOR FAMILY isn_ops USING btree ADD FUNCTION 2 ({a}, {b}) pg_catalog.btint8sortsupport(internal);
$$);

CALL isn_for_each('types', $$
    CREATE OPERATOR CLASS {type}_ops DEFAULT FOR TYPE {type} USING btree FAMILY isn_ops AS
        OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
        FUNCTION 1 bt{type}cmp({type}, {type});
    ALTER OPERATOR FAMILY isn_ops USING btree ADD FUNCTION 4 ({type}, {type}) pg_catalog.btequalimage(oid);
    COMMENT ON OPERATOR CLASS {type}_ops USING btree IS 'order of {type}';
$$);

CALL isn_for_each('pairs WHERE a <> b', $$
    ALTER OPERATOR FAMILY isn_ops USING btree ADD
        OPERATOR 1 < ({a}, {b}), OPERATOR 2 <= ({a}, {b}), OPERATOR 3 = ({a}, {b}),
        OPERATOR 4 >= ({a}, {b}), OPERATOR 5 > ({a}, {b}),
        FUNCTION 1 bt{a}cmp({a}, {b});
$$);

-- Hash

CREATE OPERATOR FAMILY isn_ops USING hash;
COMMENT ON OPERATOR FAMILY isn_ops USING hash IS 'equality across all isn types';

CALL isn_for_each('types', $$
    CREATE FUNCTION hash{type}({type}) RETURNS integer
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE internal AS 'hashint8';
    CREATE FUNCTION hash{type}extended({type}, bigint) RETURNS bigint
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE internal AS 'hashint8extended';
    CREATE OPERATOR CLASS {type}_ops DEFAULT FOR TYPE {type} USING hash FAMILY isn_ops AS
        OPERATOR 1 =, FUNCTION 1 hash{type}({type});
    ALTER OPERATOR FAMILY isn_ops USING hash ADD FUNCTION 2 ({type}, {type}) hash{type}extended({type}, bigint);
    COMMENT ON FUNCTION hash{type}({type}) IS 'hash';
    COMMENT ON FUNCTION hash{type}extended({type}, bigint) IS 'hash';
    COMMENT ON OPERATOR CLASS {type}_ops USING hash IS 'equality of {type}';
$$);

CALL isn_for_each('pairs WHERE a <> b', $$
    ALTER OPERATOR FAMILY isn_ops USING hash ADD OPERATOR 1 = ({a}, {b});
$$);

-- BRIN

CREATE OPERATOR FAMILY isn_ops USING brin;
CREATE OPERATOR FAMILY isn_minmax_multi_ops USING brin;
CREATE OPERATOR FAMILY isn_bloom_ops USING brin;
COMMENT ON OPERATOR FAMILY isn_ops USING brin IS 'minmax summaries across all isn types';
COMMENT ON OPERATOR FAMILY isn_minmax_multi_ops USING brin IS 'multi-range summaries of all types of isn';
COMMENT ON OPERATOR FAMILY isn_bloom_ops USING brin IS 'Bloom filters of all types of isn';

-- BRIN looks up its operators by the type of the index's column, unless the class has a storage
-- type. A column's domain has no operators, so the classes need one. The server ignores a storage
-- type that is the class's own type, so each class names another type with the same bytes.
CALL isn_for_each($$types, LATERAL (SELECT CASE type WHEN 'gtin' THEN 'gtin13' ELSE 'gtin' END AS storage) AS s$$, $$
    CREATE OPERATOR CLASS {type}_ops DEFAULT FOR TYPE {type} USING brin FAMILY isn_ops AS
        STORAGE {storage},
        FUNCTION 1 pg_catalog.brin_minmax_opcinfo(internal),
        FUNCTION 2 pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
        FUNCTION 3 pg_catalog.brin_minmax_consistent(internal, internal, internal),
        FUNCTION 4 pg_catalog.brin_minmax_union(internal, internal, internal),
        OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
    CREATE OPERATOR CLASS {type}_minmax_multi_ops FOR TYPE {type} USING brin FAMILY isn_minmax_multi_ops AS
        STORAGE {storage},
        FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
        FUNCTION 2 pg_catalog.brin_minmax_multi_add_value(internal, internal, internal, internal),
        FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
        FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
        FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
        FUNCTION 11 pg_catalog.brin_minmax_multi_distance_int8(internal, internal),
        OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >;
    CREATE OPERATOR CLASS {type}_bloom_ops FOR TYPE {type} USING brin FAMILY isn_bloom_ops AS
        FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
        FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
        FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
        FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
        FUNCTION 5 pg_catalog.brin_bloom_options(internal),
        FUNCTION 11 pg_catalog.hashint8(bigint),
        OPERATOR 1 =;
    COMMENT ON OPERATOR CLASS {type}_ops USING brin IS 'minmax summaries of {type}';
    COMMENT ON OPERATOR CLASS {type}_minmax_multi_ops USING brin IS 'multi-range summaries of {type}';
    COMMENT ON OPERATOR CLASS {type}_bloom_ops USING brin IS 'Bloom filters of {type}';
$$);

CALL isn_for_each('pairs WHERE a <> b', $$
    ALTER OPERATOR FAMILY isn_ops USING brin ADD
        OPERATOR 1 < ({a}, {b}), OPERATOR 2 <= ({a}, {b}), OPERATOR 3 = ({a}, {b}),
        OPERATOR 4 >= ({a}, {b}), OPERATOR 5 > ({a}, {b});
    ALTER OPERATOR FAMILY isn_minmax_multi_ops USING brin ADD
        OPERATOR 1 < ({a}, {b}), OPERATOR 2 <= ({a}, {b}), OPERATOR 3 = ({a}, {b}),
        OPERATOR 4 >= ({a}, {b}), OPERATOR 5 > ({a}, {b});
    ALTER OPERATOR FAMILY isn_bloom_ops USING brin ADD OPERATOR 1 = ({a}, {b});
$$);

-- GiST

CREATE OPERATOR FAMILY isn_ops USING gist;
COMMENT ON OPERATOR FAMILY isn_ops USING gist IS 'comparisons of all types of isn';

CALL isn_for_each($$(VALUES
    ('consistent', 'internal, anyelement, smallint, oid, internal', 'boolean'),
    ('union', 'internal, internal', 'point'),
    ('compress', 'internal', 'internal'),
    ('penalty', 'internal, internal, internal', 'internal'),
    ('picksplit', 'internal, internal', 'internal'),
    ('same', 'point, point, internal', 'internal'),
    ('fetch', 'internal', 'internal'),
    ('sortsupport', 'internal', 'void')) AS support (name, arguments, result)$$, $$
    CREATE FUNCTION isn_gist_{name}({arguments}) RETURNS {result}
        IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_gist_{name}';
    COMMENT ON FUNCTION isn_gist_{name}({arguments}) IS 'GiST support';
$$);

CALL isn_for_each('types', $$
    CREATE OPERATOR CLASS {type}_ops DEFAULT FOR TYPE {type} USING gist FAMILY isn_ops AS
        STORAGE point,
        FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
        FUNCTION 2 isn_gist_union(internal, internal),
        FUNCTION 3 isn_gist_compress(internal),
        FUNCTION 5 isn_gist_penalty(internal, internal, internal),
        FUNCTION 6 isn_gist_picksplit(internal, internal),
        FUNCTION 7 isn_gist_same(point, point, internal),
        FUNCTION 9 isn_gist_fetch(internal),
        FUNCTION 11 isn_gist_sortsupport(internal);
    COMMENT ON OPERATOR CLASS {type}_ops USING gist IS 'comparisons of {type}';
$$);

-- The strategy numbers are those of access/stratnum.h, which the server can translate.
CALL isn_for_each('pairs', $$
    ALTER OPERATOR FAMILY isn_ops USING gist ADD
        OPERATOR 18 = ({a}, {b}), OPERATOR 19 <> ({a}, {b}), OPERATOR 20 < ({a}, {b}),
        OPERATOR 21 <= ({a}, {b}), OPERATOR 22 > ({a}, {b}), OPERATOR 23 >= ({a}, {b});
$$);

-- Temporal keys need support function 12, which servers before 18 refuse.
CALL isn_for_each($$current_setting('server_version_num') AS version WHERE version::integer >= 180000$$, $$
    ALTER OPERATOR FAMILY isn_ops USING gist
        ADD FUNCTION 12 ("any", "any") pg_catalog.gist_translate_cmptype_common(integer);
$$);

