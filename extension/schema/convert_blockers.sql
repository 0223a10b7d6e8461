-- Names the obstacles that the catalogs show. Some rare ones, such as a typed table, are left to ALTER TABLE's own errors.
CREATE FUNCTION isn_convert_blockers(target regtype, plan jsonb, subscribers_converted boolean)
RETURNS SETOF text LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    WITH changed AS MATERIALIZED (
        SELECT * FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text)
    ), published AS MATERIALIZED (
        SELECT pubname, format('%I.%I', schemaname, tablename) AS name FROM pg_publication_tables JOIN pg_publication USING (pubname)
        WHERE (pubupdate OR pubdelete) AND NOT subscribers_converted
    )
    SELECT format('column %I of table %s is %s', c.attname, c.root, reason)
    FROM changed AS c JOIN pg_class AS t ON t.oid = c.relation JOIN pg_attribute AS a ON (a.attrelid, a.attnum) = (t.oid, c.attnum), LATERAL (
        SELECT 'inherited; convert it in the parent table' WHERE c.relation = c.root AND a.attinhcount > 0
        UNION ALL SELECT 'generated' WHERE a.attgenerated <> '' OR a.attidentity <> ''
        UNION ALL SELECT 'part of the partition key of ' || c.relation::text FROM pg_depend AS d
        WHERE (d.classid, d.objid, d.objsubid) = (t.tableoid, t.oid, a.attnum) AND d.refobjid = t.oid AND d.deptype = 'i'

        UNION ALL SELECT 'used by ' || CASE
            WHEN r.rulename = '_RETURN' THEN pg_describe_object(t.tableoid, r.ev_class, 0)
            WHEN f.oid IS NOT NULL THEN 'generated ' || pg_describe_object(t.tableoid, f.adrelid, f.adnum)
            ELSE pg_describe_object(d.classid, d.objid, d.objsubid) END
        FROM pg_depend AS d
            LEFT JOIN pg_rewrite AS r ON (d.classid, d.objid) = (r.tableoid, r.oid)
            LEFT JOIN pg_attrdef AS f ON (d.classid, d.objid) = (f.tableoid, f.oid)
        WHERE (d.refclassid, d.refobjid, d.refobjsubid) = (t.tableoid, t.oid, a.attnum)
            AND (d.classid = ANY ('{pg_rewrite,pg_trigger,pg_policy,pg_proc,pg_publication_rel}'::regclass[]) OR f.adnum <> a.attnum)

        -- A function such as tsvector_update_trigger is given the names of text columns. Each argument ends in a zero byte.
        -- Other functions have NEW.name or OLD.name in their bodies, for which the server records no dependency.
        UNION ALL SELECT format('named by: %s;', pg_get_triggerdef(oid)) FROM pg_trigger, decode('00', 'hex') AS zero
        WHERE (tgrelid, tgparentid) = (t.oid, 0)
            AND (position(zero || convert_to(c.attname, getdatabaseencoding()) || zero IN zero || tgargs) > 0 OR c.attname IN (
                SELECT coalesce(field[1], lower(field[2]))
                FROM pg_proc AS p, regexp_matches(prosrc, $re$\m(?:new|old)\.(?:"([^"]*)"|(\w+))$re$, 'gi') AS field WHERE p.oid = tgfoid))
        -- A subscriber that has the old type would find no row for the key's new text, and skip the change.
        UNION ALL SELECT format('in a replica identity of publication %I;'
            ' convert the subscribers first, and pass subscribers_converted => true', pubname)
        FROM published WHERE name IN (SELECT c.relation::text UNION SELECT pg_partition_ancestors(c.relation)::text)
            AND (t.relreplident = 'f' OR a.attnum IN (
                SELECT unnest(indkey[:indnkeyatts - 1]) FROM pg_index WHERE indexrelid = pg_get_replica_identity_index(t.oid)))
        -- A partition's copy of an index is created anew, without this property.
        UNION ALL SELECT format('used by: ALTER TABLE %s REPLICA IDENTITY USING INDEX %I;', c.relation, x.relname)
        FROM pg_index JOIN pg_class AS x ON x.oid = indexrelid
        WHERE indrelid = t.oid AND indisreplident AND x.relispartition AND a.attnum = ANY (indkey)

        UNION ALL SELECT format('used by %s; convert %s instead', pg_describe_object(k.tableoid, k.oid, 0),
            pg_describe_object(t.tableoid, k.confrelid, pair.parent))
        FROM pg_constraint AS k, unnest(k.confkey, k.conkey) AS pair (parent, child)
        WHERE (k.conrelid, k.contype, k.conparentid, pair.child) = (t.oid, 'f', 0, a.attnum) AND c.kind IN ('text', 'number')
            AND (k.confrelid, pair.parent) NOT IN (SELECT relation::oid, attnum FROM changed)

        -- An index is made again from its definition, which spells out each operator, and any class or collation but the default.
        UNION ALL SELECT format('used by %s, whose %s does not work with %s', pg_describe_object(t.tableoid, i.indexrelid, 0), part, target)
        FROM pg_index AS i, unnest(i.indkey::smallint[], i.indclass::oid[], i.indcollation::oid[]) AS key (attnum, class, collation_id),
            pg_opclass AS class, LATERAL (SELECT CASE
                WHEN NOT class.opcdefault AND class.opcintype <> target THEN 'operator class ' || quote_ident(class.opcname)
                WHEN key.collation_id NOT IN (0, a.attcollation) THEN 'collation'
                WHEN NOT EXISTS (SELECT FROM pg_opclass WHERE (opcmethod, opcintype) = (class.opcmethod, target::oid) AND opcdefault)
                THEN 'access method'
                WHEN c.kind IN ('text', 'number') AND EXISTS (SELECT FROM pg_constraint WHERE (conrelid, conindid, contype) = (t.oid, i.indexrelid, 'x'))
                THEN 'exclusion operator' END) AS unfit (part)
        WHERE (i.indrelid, key.attnum, class.oid) = (t.oid, a.attnum, key.class) AND part IS NOT NULL
            AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = i.indexrelid)
    ) AS found (reason)
$$;
COMMENT ON FUNCTION isn_convert_blockers(regtype, jsonb, boolean) IS 'step of isn_convert: name what is in the way';
