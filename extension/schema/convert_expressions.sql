-- Finds the defaults, checks, indexes and statistics that use the columns, as the SQL that ALTER TABLE will parse again.
--   scope     the rows that the object covers, for a FROM clause
--   terms     its expression, or an index's keys
--   is_enforced   whether a check is validated, or an index unique
--   may_run   whether the caller can evaluate it without running a less privileged role's code
CREATE FUNCTION isn_convert_expressions(plan jsonb)
RETURNS TABLE (relation regclass, attname name, object text, form text, scope text, terms text[], predicate text,
    is_computed boolean, is_enforced boolean, nulls_are_equal boolean, may_run boolean)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT c.relation, c.attname, CASE form WHEN 'default' THEN 'default' ELSE pg_describe_object(e.classid, e.objid, 0) END,
        form, CASE WHEN is_local AND t.relkind <> 'p' THEN 'ONLY ' ELSE '' END || c.relation::text, terms, predicate,
        nodes <> '', is_enforced, nulls_are_equal,
        pg_has_role(t.relowner, current_user, 'USAGE') OR NOT EXISTS (
            SELECT FROM pg_depend AS d LEFT JOIN pg_type AS used ON (used.tableoid, used.oid) = (d.refclassid, d.refobjid)
            WHERE (d.classid, d.objid) = (e.classid, e.objid)
                AND (d.refclassid = ANY ('{pg_proc,pg_operator}'::regclass[]) OR used.typtype <> 'b' OR used.typelem <> 0)
            UNION ALL
            -- Some of the server's own functions run a query.
            SELECT FROM regexp_matches(nodes, ':funcid (\d+)', 'g') AS called (id) JOIN pg_proc AS p ON p.oid = id[1]::oid
            WHERE p.provolatile <> 'i' AND p.oid <> 'nextval(regclass)'::regprocedure)
    FROM jsonb_to_recordset(plan) AS c (relation regclass, attnum smallint, attname name) JOIN pg_class AS t ON t.oid = c.relation,
        LATERAL (SELECT ARRAY(SELECT objid FROM pg_depend
            WHERE (refclassid, refobjid, refobjsubid) = (t.tableoid, t.oid, c.attnum))) AS dependent (oids),
        LATERAL (
            SELECT tableoid, oid, 'default', true, ARRAY[pg_get_expr(adbin, adrelid)], NULL, adbin::text, false, false
            FROM pg_attrdef WHERE (adrelid, adnum) = (t.oid, c.attnum)
                AND EXISTS (SELECT FROM pg_attribute AS a WHERE (a.attrelid, a.attnum, a.attgenerated) = (adrelid, adnum, ''))
            UNION ALL
            SELECT tableoid, oid, 'check', connoinherit, ARRAY[pg_get_expr(conbin, conrelid)], NULL, conbin::text, convalidated, false
            FROM pg_constraint WHERE conrelid = t.oid AND contype = 'c' AND conislocal AND c.attnum = ANY (conkey)
            UNION ALL
            SELECT t.tableoid, indexrelid, 'index', true,
                ARRAY(SELECT pg_get_indexdef(indexrelid, n, false) FROM generate_series(1, indnkeyatts) AS n),
                pg_get_expr(indpred, indrelid), concat(indexprs, indpred), indisunique, indnullsnotdistinct
            FROM pg_index WHERE indrelid = t.oid AND (c.attnum = ANY (indkey) OR indexrelid = ANY (dependent.oids))
                AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
            UNION ALL
            SELECT tableoid, oid, 'statistics', true, pg_get_statisticsobjdef_expressions(oid), NULL, stxexprs::text, false, false
            FROM pg_statistic_ext WHERE stxrelid = t.oid AND stxexprs IS NOT NULL AND oid = ANY (dependent.oids)
        ) AS e (classid, objid, form, is_local, terms, predicate, nodes, is_enforced, nulls_are_equal)
    ORDER BY c.relation, c.attnum, e.objid
$$;
COMMENT ON FUNCTION isn_convert_expressions(jsonb) IS 'step of isn_convert: find the expressions that use the columns';
