-- Changes the columns, with one ALTER TABLE for each table.
CREATE FUNCTION isn_convert_alter(target regtype, plan jsonb, caller_path text)
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    drops text[];
    restorations text[];
    changes text[];
    statement text;
BEGIN
    WITH RECURSIVE changed AS (
        SELECT * FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text, casts text)
    ), remade AS (
        -- A foreign key cannot last while only one of its sides has changed.
        SELECT k.oid FROM changed JOIN pg_constraint AS k ON conrelid = relation AND attnum = ANY (conkey)
        WHERE kind IN ('text', 'number')
        UNION ALL
        -- The keys to a table act in the order of their creation, and a later one may rely on what an ON DELETE action did.
        SELECT later.oid FROM changed JOIN pg_constraint AS k ON confrelid = relation AND attnum = ANY (confkey)
            JOIN pg_constraint AS later ON later.confrelid = k.confrelid AND later.oid >= k.oid
            JOIN pg_class AS t ON t.oid = later.conrelid
        WHERE k.confdeltype NOT IN ('a', 'r') AND pg_has_role(t.relowner, 'USAGE')
    ), key AS (
        SELECT oid, conrelid, conname, 0 AS depth, true AS is_declared FROM pg_constraint
        WHERE contype = 'f' AND conparentid = 0 AND oid IN (TABLE remade)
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
END
$$;
COMMENT ON FUNCTION isn_convert_alter(regtype, jsonb, text) IS 'step of isn_convert: change the columns and restore their keys and defaults';
