-- isn_convert, which changes the types of columns. Each of its steps has a file.

-- These two have no search_path of their own, because they pass on the caller's. They therefore qualify every name.
-- The steps are called through EXECUTE because the extension's schema can change.
CREATE FUNCTION isn_convert(target regtype, tbl regclass DEFAULT NULL, col name DEFAULT NULL, dry_run boolean DEFAULT true)
RETURNS TABLE (table_name regclass, column_name name, bad_rows bigint, converted boolean) LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE pg_catalog.format('SELECT * FROM %s.isn_convert($1, $2, $3, $4, false)',
        (SELECT extnamespace::pg_catalog.regnamespace FROM pg_catalog.pg_extension WHERE extname OPERATOR(pg_catalog.=) 'isn'))
    USING target, tbl, col, dry_run;
END
$$;
COMMENT ON FUNCTION isn_convert(regtype, regclass, name, boolean) IS 'change columns to an isn type';


CREATE FUNCTION isn_convert(target regtype, tbl regclass, col name, dry_run boolean, subscribers_converted boolean)
RETURNS TABLE (table_name regclass, column_name name, bad_rows bigint, converted boolean) LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE pg_catalog.format('SELECT * FROM %s.isn_convert_run($1, $2, $3, $4, $5, $6)',
        (SELECT extnamespace::pg_catalog.regnamespace FROM pg_catalog.pg_extension WHERE extname OPERATOR(pg_catalog.=) 'isn'))
    USING target, tbl, col, dry_run, subscribers_converted, pg_catalog.current_setting('search_path');
END
$$;
COMMENT ON FUNCTION isn_convert(regtype, regclass, name, boolean, boolean) IS 'change the type of columns, also in a published key';

CREATE FUNCTION isn_convert_run(target regtype, tbl regclass, col name, dry_run boolean, subscribers_converted boolean, caller_path text)
RETURNS TABLE (table_name regclass, column_name name, bad_rows bigint, converted boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn');
    plan jsonb;  -- the rows of isn_convert_columns
    locked_plan jsonb;
    source record;
    counts jsonb;  -- of bad rows, by table and column
    blockers text;
BEGIN
    IF dry_run IS NULL OR subscribers_converted IS NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = 'dry_run and subscribers_converted must be true or false';
    ELSIF NOT dry_run AND current_setting('transaction_isolation') NOT LIKE 'read %' THEN
        RAISE invalid_transaction_state USING MESSAGE = 'isn_convert needs isolation level READ COMMITTED to check the latest rows';
    END IF;
    -- While it waits for the locks, another transaction can add a partition or a foreign key.
    LOOP
        EXECUTE format('SELECT jsonb_agg(c) FROM %s.isn_convert_columns($1, $2, $3) AS c', home) INTO plan USING target, tbl, col;
        IF plan IS NULL THEN
            RETURN;
        END IF;
        FOR source IN SELECT * FROM jsonb_to_recordset(plan) AS c (relation text, owner oid, attname name, type text, kind text) LOOP
            IF NOT pg_has_role(source.owner, 'USAGE') THEN
                RAISE insufficient_privilege USING MESSAGE = format('must be owner of table %s', source.relation);
            ELSIF source.kind IS NULL THEN
                RAISE datatype_mismatch USING
                    MESSAGE = format('cannot convert column %I of table %s, which is of type %s', source.attname, source.relation, source.type),
                    HINT = 'It must be text, varchar, char, integer, bigint, numeric or an isn type.';
            END IF;
        END LOOP;
        EXIT WHEN dry_run OR plan = locked_plan;
        EXECUTE (SELECT 'LOCK TABLE ' || string_agg(root, ', ') FROM jsonb_to_recordset(plan) AS c (root text, relation text)
            WHERE relation = root);
        locked_plan := plan;
    END LOOP;

    EXECUTE format($query$
        SELECT string_agg(DISTINCT blocker COLLATE "C", E'\n' ORDER BY blocker COLLATE "C")
        FROM (SELECT %1$s.isn_convert_blockers($1, $2, $3) UNION ALL SELECT %1$s.isn_convert_expressions($1, $2)) AS found (blocker)
        $query$, home) INTO blockers USING target, plan, subscribers_converted;
    IF blockers IS NOT NULL AND dry_run THEN
        RAISE WARNING 'other objects block the conversion' USING DETAIL = blockers;
    ELSIF blockers IS NOT NULL THEN
        RAISE dependent_objects_still_exist USING MESSAGE = 'other objects block the conversion', DETAIL = blockers,
            HINT = 'Unless a line says what to do, drop its object and convert. If you still need it, write it again for the new type.';
    END IF;

    EXECUTE format('SELECT %s.isn_convert_report($1, $2, $3, $4, $5)', home) INTO counts USING target, tbl, col, dry_run, plan;
    IF NOT dry_run THEN
        EXECUTE format('SELECT %s.isn_convert_alter($1, $2, $3)', home) USING target, plan, caller_path;
    END IF;
    RETURN QUERY SELECT root, attname, coalesce((counts ->> ROW(root, attname)::text)::bigint, 0), NOT dry_run
    FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name) WHERE relation = root;
END
$$;
COMMENT ON FUNCTION isn_convert_run(regtype, regclass, name, boolean, boolean, text) IS 'step of isn_convert: run the other steps';
