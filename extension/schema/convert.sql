-- isn_convert, which changes the types of columns. Each of its steps has a file.

CREATE FUNCTION isn_convert_check(target regtype, tbl regclass, col name, dry_run boolean, own_types oid[], twin oid)
RETURNS void LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF (target = ANY (own_types)) IS NOT TRUE THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('%s is not a type of the isn extension', coalesce(target::text, 'null'));
    ELSIF dry_run IS NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = 'dry_run must be true or false';
    ELSIF col IS NOT NULL AND tbl IS NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = 'a column needs its table';
    ELSIF col IS NULL AND twin IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('%s has no twin type', (SELECT typname FROM pg_type WHERE oid = target)),
            HINT = 'Name a table and a column.';
    ELSIF tbl IS NOT NULL AND NOT EXISTS (SELECT FROM pg_class WHERE oid = tbl AND relkind IN ('r', 'p')) THEN
        RAISE wrong_object_type USING MESSAGE = format('%s is not a table', tbl);
    ELSIF col IS NOT NULL AND NOT EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = tbl AND attname = col AND attnum > 0 AND NOT attisdropped) THEN
        RAISE undefined_column USING MESSAGE = format('column %I of table %s does not exist', col, tbl);
    END IF;
END
$$;
COMMENT ON FUNCTION isn_convert_check(regtype, regclass, name, boolean, oid[], oid) IS 'step of isn_convert: refuse wrong arguments';

-- The steps are called through EXECUTE because the extension's schema can change.
-- Row security is off so that a policy fails the count instead of hiding rows from it.
CREATE FUNCTION isn_convert(target regtype, tbl regclass DEFAULT NULL, col name DEFAULT NULL, dry_run boolean DEFAULT true)
RETURNS TABLE (table_name regclass, column_name name, bad_rows bigint, converted boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET row_security = off SET jit = off AS $$
DECLARE
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn');
    own_types constant oid[] := ARRAY(
        SELECT t.oid FROM pg_type AS t JOIN pg_depend AS d ON (d.classid, d.objid) = (t.tableoid, t.oid)
            JOIN pg_extension AS e ON (d.refclassid, d.refobjid) = (e.tableoid, e.oid)
        WHERE e.extname = 'isn' AND t.typtype = 'b' AND t.typelem = 0);
    -- It holds the same numbers, so neither cast between the two needs a check.
    twin constant oid := (
        SELECT casttarget FROM pg_cast WHERE castsource = target AND castmethod = 'b' AND casttarget = ANY (own_types)
        INTERSECT SELECT castsource FROM pg_cast WHERE casttarget = target AND castmethod = 'b');
    plan jsonb;  -- the rows of isn_convert_columns
    source record;
    tables regclass[] := '{}';
    columns name[] := '{}';
    counts bigint[] := '{}';
    blockers text;
BEGIN
    EXECUTE format('SELECT %s.isn_convert_check($1, $2, $3, $4, $5, $6)', home) USING target, tbl, col, dry_run, own_types, twin;
    EXECUTE format('SELECT jsonb_agg(c) FROM %s.isn_convert_columns($1, $2, $3, $4, $5) AS c', home)
        INTO plan USING target, tbl, col, own_types, twin;

    FOR source IN SELECT * FROM jsonb_to_recordset(plan) AS c (relation text, owner oid, attname name, type text, kind text) LOOP
        IF NOT pg_has_role(source.owner, 'USAGE') THEN
            RAISE insufficient_privilege USING MESSAGE = format('must be owner of table %s', source.relation);
        ELSIF source.kind IS NULL THEN
            RAISE datatype_mismatch USING
                MESSAGE = format('cannot convert column %I of table %s, which is of type %s', source.attname, source.relation, source.type),
                HINT = 'It must be text, varchar, char, integer, bigint, numeric or an isn type.';
        END IF;
    END LOOP;
    IF plan IS NULL THEN
        RETURN;
    ELSIF NOT dry_run THEN
        EXECUTE (SELECT 'LOCK TABLE ' || string_agg(root, ', ') FROM jsonb_to_recordset(plan) AS c (root text, relation text)
            WHERE relation = root);
    END IF;

    EXECUTE format($query$
        SELECT string_agg(DISTINCT blocker COLLATE "C", E'\n' ORDER BY blocker COLLATE "C")
        FROM (SELECT %1$s.isn_convert_blockers($1, $2) UNION ALL SELECT %1$s.isn_convert_expressions($1, $2)) AS found (blocker)
        $query$, home) INTO blockers USING target, plan;
    IF blockers IS NOT NULL AND dry_run THEN
        RAISE WARNING 'other objects block the conversion' USING DETAIL = blockers;
    ELSIF blockers IS NOT NULL THEN
        RAISE dependent_objects_still_exist USING MESSAGE = 'other objects block the conversion', DETAIL = blockers,
            HINT = 'Drop them and convert. Then create those that you still need, written for the new type.';
    END IF;

    FOR source IN SELECT * FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name) WHERE relation = root LOOP
        tables := tables || source.relation;
        columns := columns || source.attname;
        EXECUTE format('SELECT $1 || %s.isn_convert_bad_rows($2, $3, $4, $5)', home)
            INTO counts USING counts, target, source.relation, source.attname, plan;
    END LOOP;
    converted := NOT dry_run AND 0 = ALL (counts);
    IF converted THEN
        EXECUTE format('SELECT %s.isn_convert_alter($1, $2)', home) USING target, plan;
    ELSIF NOT dry_run THEN
        RAISE WARNING 'nothing was converted, because some rows would fail';
    END IF;
    RETURN QUERY SELECT *, converted FROM unnest(tables, columns, counts);
END
$$;
COMMENT ON FUNCTION isn_convert(regtype, regclass, name, boolean) IS 'change columns to an isn type';

