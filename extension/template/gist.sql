-- @note The GiST operator classes.

-- @since 2.3
-- A type can have only one default class, and the server's own error would not say what to do.
CREATE FUNCTION isn_refuse_default_gist_classes() RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    classes text;
    class_oids text;
BEGIN
    SELECT string_agg(format('%s.%I for type %s', opcnamespace::regnamespace, opcname, opcintype::regtype), ', ' ORDER BY c.oid),
        string_agg(c.oid::text, ', ' ORDER BY c.oid)
    INTO classes, class_oids
    FROM pg_opclass AS c JOIN pg_am AS a ON a.oid = opcmethod
        JOIN pg_depend ON (classid, objid, deptype) = ('pg_type'::regclass, opcintype, 'e')
        JOIN pg_extension AS e ON (e.tableoid, e.oid) = (refclassid, refobjid)
    WHERE amname = 'gist' AND opcdefault AND extname = 'isn';

    IF classes IS NOT NULL THEN
        RAISE duplicate_object USING
            MESSAGE = format('cannot add isn''s default GiST operator classes, because a default already exists: %s', classes),
            DETAIL = 'A type can have only one default operator class for GiST. The update has changed nothing.',
            HINT = format('To keep your classes and their indexes, run this as a superuser and then update again: '
                'UPDATE pg_catalog.pg_opclass SET opcdefault = false WHERE oid IN (%s);', class_oids);
    END IF;
END
$$;
SELECT isn_refuse_default_gist_classes();
DROP FUNCTION isn_refuse_default_gist_classes();

CREATE FUNCTION isn_gist_consistent(internal, anyelement, smallint, oid, internal) RETURNS boolean @PURE@ @C@ 'isn_gist_consistent';
CREATE FUNCTION isn_gist_union(internal, internal) RETURNS point @PURE@ @C@ 'isn_gist_union';
CREATE FUNCTION isn_gist_compress(internal) RETURNS internal @PURE@ @C@ 'isn_gist_compress';
CREATE FUNCTION isn_gist_penalty(internal, internal, internal) RETURNS internal @PURE@ @C@ 'isn_gist_penalty';
CREATE FUNCTION isn_gist_picksplit(internal, internal) RETURNS internal @PURE@ @C@ 'isn_gist_picksplit';
CREATE FUNCTION isn_gist_same(point, point, internal) RETURNS internal @PURE@ @C@ 'isn_gist_same';
CREATE FUNCTION isn_gist_fetch(internal) RETURNS internal @PURE@ @C@ 'isn_gist_fetch';
CREATE FUNCTION isn_gist_sortsupport(internal) RETURNS void @PURE@ @C@ 'isn_gist_sortsupport';
COMMENT ON FUNCTION isn_gist_consistent(internal, anyelement, smallint, oid, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_union(internal, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_compress(internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_penalty(internal, internal, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_picksplit(internal, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_same(point, point, internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_fetch(internal) IS 'GiST support';
COMMENT ON FUNCTION isn_gist_sortsupport(internal) IS 'GiST support';

CREATE OPERATOR FAMILY isn_ops USING gist;
COMMENT ON OPERATOR FAMILY isn_ops USING gist IS 'comparisons of all types of isn';

-- @each types
CREATE OPERATOR CLASS @T@_ops DEFAULT FOR TYPE @T@ USING gist FAMILY isn_ops AS
    STORAGE point,
    FUNCTION 1 isn_gist_consistent(internal, anyelement, smallint, oid, internal),
    FUNCTION 2 isn_gist_union(internal, internal),
    FUNCTION 3 isn_gist_compress(internal),
    FUNCTION 5 isn_gist_penalty(internal, internal, internal),
    FUNCTION 6 isn_gist_picksplit(internal, internal),
    FUNCTION 7 isn_gist_same(point, point, internal),
    FUNCTION 9 isn_gist_fetch(internal),
    FUNCTION 11 isn_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS @T@_ops USING gist IS 'comparisons of @T@';

-- @end
-- The strategy numbers are those of access/stratnum.h, which the server can translate.
-- @each pairs
ALTER OPERATOR FAMILY isn_ops USING gist ADD
    OPERATOR 18 = (@L@, @R@), OPERATOR 19 <> (@L@, @R@), OPERATOR 20 < (@L@, @R@), OPERATOR 21 <= (@L@, @R@), OPERATOR 22 > (@L@, @R@), OPERATOR 23 >= (@L@, @R@);
-- @end
-- @end

-- @since always
-- Temporal keys need support function 12, which servers before 18 refuse. pg_upgrade does not add
-- it, so every update does if it is missing.
DO $$
BEGIN
    IF pg_catalog.current_setting('server_version_num'::pg_catalog.text)::integer >= 180000 THEN
        ALTER OPERATOR FAMILY isn_ops USING gist
            ADD FUNCTION 12 ("any", "any") pg_catalog.gist_translate_cmptype_common(integer);
    END IF;
EXCEPTION WHEN duplicate_object THEN
    NULL;
END
$$;
-- @end
