"""The query by which tests compare two installations of the extension."""

# Everything about the extension's objects that does not depend on OIDs.
CATALOG = """
WITH RECURSIVE own (classid, objid) AS (
    SELECT 'pg_extension'::regclass::oid, oid FROM pg_extension WHERE extname IN ('isn', 'isn_ranges')
    UNION SELECT d.classid, d.objid FROM pg_depend AS d
    JOIN own ON (d.refclassid, d.refobjid) = (own.classid, own.objid)
), named AS (
    SELECT *, pg_describe_object(classid, objid, 0) AS name FROM own
)
SELECT name, obj_description(objid, classid::regclass::name),
    ARRAY(SELECT deptype::text || pg_describe_object(refclassid, refobjid, refobjsubid)
        FROM pg_depend AS d WHERE (d.classid, d.objid) = (named.classid, named.objid)
            -- An update gave the BRIN classes their storage type, without this dependency.
            AND (name LIKE 'operator class % brin'
                AND refobjid = (SELECT opckeytype FROM pg_opclass WHERE oid = objid)) IS NOT TRUE
        ORDER BY 1),
    CASE classid::regclass::text
    WHEN 'pg_proc' THEN (SELECT to_jsonb(p) - '{oid,pronamespace,prorettype,proargtypes,
            proallargtypes,proargdefaults}'::text[] || to_jsonb(ARRAY[
            pg_get_function_arguments(oid), pg_get_function_result(oid)])
        FROM pg_proc AS p WHERE oid = objid)
    WHEN 'pg_type' THEN (SELECT to_jsonb(t) - '{oid,typnamespace,typrelid,typelem,typarray}'::text[]
        FROM pg_type AS t WHERE oid = objid)
    WHEN 'pg_operator' THEN (SELECT to_jsonb(ROW(oprcanmerge, oprcanhash, oprcom::regoperator,
        oprnegate::regoperator, oprcode::regprocedure, oprrest, oprjoin))
        FROM pg_operator WHERE oid = objid)
    WHEN 'pg_cast' THEN (SELECT to_jsonb(ROW(castfunc::regprocedure, castcontext, castmethod))
        FROM pg_cast WHERE oid = objid)
    WHEN 'pg_amproc' THEN (SELECT to_jsonb(amproc::regprocedure) FROM pg_amproc WHERE oid = objid)
    WHEN 'pg_opclass' THEN (SELECT to_jsonb(ROW(opcdefault, opckeytype::regtype))
        FROM pg_opclass WHERE oid = objid)
    WHEN 'pg_class' THEN (SELECT to_jsonb(ROW(reloptions, relreplident, relowner,
            ARRAY(SELECT unnest(relacl)::text ORDER BY 1),
            ARRAY(SELECT unnest(initprivs)::text FROM pg_init_privs WHERE objoid = objid ORDER BY 1),
            pg_get_viewdef(oid)))
        FROM pg_class WHERE oid = objid)
    WHEN 'pg_constraint' THEN to_jsonb(pg_get_constraintdef(objid))
    WHEN 'pg_rewrite' THEN to_jsonb(pg_get_ruledef(objid))
    WHEN 'pg_trigger' THEN (SELECT to_jsonb(ROW(pg_get_triggerdef(oid), tgenabled))
        FROM pg_trigger WHERE oid = objid)
    WHEN 'pg_event_trigger' THEN (SELECT to_jsonb(e) - '{oid,evtfoid}'::text[]
        FROM pg_event_trigger AS e WHERE oid = objid)
    WHEN 'pg_extension' THEN (SELECT to_jsonb(ROW(extversion, extowner, extrelocatable,
        extconfig::regclass[]))
        FROM pg_extension WHERE oid = objid)
    END::text
FROM named WHERE name !~ 'pg_toast|RI_Constraint' ORDER BY 1"""
