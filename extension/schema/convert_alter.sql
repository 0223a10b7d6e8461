-- Changes the columns, with one ALTER TABLE for each table. It hides the notices about renamed triggers.
CREATE FUNCTION isn_convert_alter(target regtype, plan jsonb, caller_path text)
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
    drops text[];
    restorations text[];
    changes text[];
    statement text;
    old_triggers jsonb;
BEGIN
    WITH RECURSIVE changed AS (
        SELECT * FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text, casts text)
    ), key AS (
        -- A foreign key cannot last while only one of its sides has changed.
        SELECT oid, conrelid, conname, 0 AS depth, true AS is_declared FROM pg_constraint
        WHERE contype = 'f' AND conparentid = 0 AND EXISTS (
            SELECT FROM changed WHERE relation = conrelid AND attnum = ANY (conkey) AND kind IN ('text', 'number'))
        UNION ALL
        -- A partition's copy is made first if it has a name of its own. The parent's key then adopts it.
        SELECT copy.oid, copy.conrelid, copy.conname, depth + 1, copy.conname <> key.conname
        FROM key JOIN pg_constraint AS copy ON copy.conparentid = key.oid AND copy.conrelid <> key.conrelid
    ), restoration (phase, depth, oid, statement) AS (
        -- ALTER TYPE does not take a default through USING.
        SELECT 1, 0, f.oid, format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT (%s)%s', relation, attname, pg_get_expr(adbin, adrelid), casts)
        FROM changed JOIN pg_attrdef AS f ON (adrelid, adnum) = (relation::oid, attnum)
        UNION ALL
        SELECT 2, depth, oid, format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
        FROM key WHERE is_declared
        UNION ALL
        SELECT 3, depth, oid, format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, conrelid::regclass, description)
        FROM key JOIN pg_description ON (classoid, objoid) = ('pg_constraint'::regclass::oid, oid)
    )
    SELECT ARRAY(SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) FROM key WHERE depth = 0
            UNION ALL SELECT format('ALTER TABLE ONLY %s ALTER %I DROP DEFAULT', relation, attname)
            FROM changed JOIN pg_attrdef ON (adrelid, adnum) = (relation::oid, attnum)),
        ARRAY(SELECT format('ALTER TABLE %s %s', root, string_agg(format('ALTER %1$I TYPE %2$s USING %1$I%3$s', attname, target, casts), ', '))
            FROM changed WHERE relation = root GROUP BY root ORDER BY root),
        ARRAY(SELECT r.statement FROM restoration AS r ORDER BY phase, depth DESC, oid)
    INTO drops, changes, restorations;
    SELECT jsonb_agg(jsonb_build_object('key', ROW(tgrelid, conrelid, conname, tgfoid)::text, 'name', tgname)) INTO old_triggers
    FROM pg_trigger JOIN pg_constraint AS k ON k.oid = tgconstraint
    WHERE contype = 'f' AND tgrelid = confrelid AND tgrelid IN (SELECT relation FROM jsonb_to_recordset(plan) AS c (relation regclass));

    FOREACH statement IN ARRAY drops LOOP
        EXECUTE statement;
    END LOOP;
    -- A rewrite evaluates the other columns' indexes, whose functions may need the caller's path.
    PERFORM set_config('search_path', caller_path, true);
    FOREACH statement IN ARRAY changes LOOP
        EXECUTE statement;
    END LOOP;
    PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
    FOREACH statement IN ARRAY restorations LOOP
        EXECUTE statement;
    END LOOP;

    -- A table's foreign keys act in the order of their triggers' names, and a new key's triggers would come last.
    FOR statement IN
        SELECT format('ALTER TRIGGER %I ON %s RENAME TO %I', tgname, tgrelid::regclass, old.name)
        FROM pg_trigger JOIN pg_constraint AS k ON k.oid = tgconstraint
            JOIN jsonb_to_recordset(old_triggers) AS old (key text, name name) ON old.key = ROW(tgrelid, conrelid, conname, tgfoid)::text
        WHERE tgname <> old.name AND tgparentid = 0
    LOOP
        EXECUTE statement;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_alter(regtype, jsonb, text) IS 'step of isn_convert: change the columns and restore their keys and defaults';
