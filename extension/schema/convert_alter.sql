-- Changes the columns, with one ALTER TABLE for each table.
CREATE FUNCTION isn_convert_alter(target regtype, plan jsonb)
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    drops text[];
    restorations text[];
    statement text;
    change record;
BEGIN
    WITH RECURSIVE changed AS (
        SELECT * FROM jsonb_to_recordset(plan) AS c (relation regclass, attnum smallint, attname name, kind text, casts text)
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
    SELECT ARRAY(SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) FROM key WHERE depth = 0),
        ARRAY(SELECT r.statement FROM restoration AS r ORDER BY phase, depth DESC, oid)
    INTO drops, restorations;

    FOREACH statement IN ARRAY drops LOOP
        EXECUTE statement;
    END LOOP;
    FOR change IN
        SELECT root, string_agg(format('ALTER %1$I DROP DEFAULT, ALTER %1$I TYPE %2$s USING %1$I%3$s', attname, target, casts), ', ') AS actions
        FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name, casts text)
        WHERE relation = root GROUP BY root ORDER BY root
    LOOP
        EXECUTE format('ALTER TABLE %s %s', change.root, change.actions);
    END LOOP;
    FOREACH statement IN ARRAY restorations LOOP
        EXECUTE statement;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_alter(regtype, jsonb) IS 'step of isn_convert: change the columns and restore their keys and defaults';
