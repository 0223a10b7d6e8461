-- Checks the arguments, and finds the columns that change: those named, those that foreign keys tie to them, and the
-- copies of each in child tables.
--   root      the table that ALTER TABLE names for this column
--   kind      relabel (an isn type whose values all fit), isn, text or number, or null if the column cannot be converted
--   casts     what follows an old value to make the new one
--   cell      the old value as isn_review reads it
--   as_text   the old value as input for the new type
--   checked   the new value, or null where the casts would fail
CREATE FUNCTION isn_convert_columns(target regtype, tbl regclass, col name)
RETURNS TABLE (root regclass, relation regclass, owner oid, attnum smallint, attname name, type regtype,
    kind text, casts text, cell text, as_text text, checked text)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_column
DECLARE
    own_types constant oid[] := ARRAY(
        SELECT t.oid FROM pg_type AS t JOIN pg_depend AS d ON (d.classid, d.objid) = (t.tableoid, t.oid)
            JOIN pg_extension AS e ON (d.refclassid, d.refobjid) = (e.tableoid, e.oid)
        WHERE e.extname = 'isn' AND t.typtype = 'b' AND t.typelem = 0);
    -- It holds the same numbers, so neither cast between the two needs a check.
    twin constant oid := (
        SELECT casttarget FROM pg_cast WHERE castsource = target AND castmethod = 'b' AND casttarget = ANY (own_types)
        INTERSECT SELECT castsource FROM pg_cast WHERE casttarget = target AND castmethod = 'b');
BEGIN
    IF (target = ANY (own_types)) IS NOT TRUE THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('%s is not a type of the isn extension', coalesce(target::text, 'null'));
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

    RETURN QUERY
    WITH RECURSIVE named (relid, attname) AS (
        SELECT c.oid, a.attname FROM pg_class AS c JOIN pg_attribute AS a ON a.attrelid = c.oid
        WHERE c.relkind IN ('r', 'p') AND a.attnum > 0 AND NOT a.attisdropped AND a.atttypid <> target
            AND CASE WHEN col IS NULL THEN a.atttypid = twin ELSE a.attname = col END
            AND CASE WHEN tbl IS NOT NULL THEN c.oid = tbl ELSE
                -- A superuser has every role's privileges, but owns only its own tables.
                a.attinhcount = 0 AND NOT pg_is_other_temp_schema(c.relnamespace)
                AND (pg_get_userbyid(c.relowner) = current_user
                    OR pg_has_role(c.relowner, 'USAGE') AND current_setting('is_superuser') = 'off')
                END
    ), named_tree AS (
        TABLE named UNION SELECT inhrelid, attname FROM named_tree JOIN pg_inherits ON inhparent = relid
    ), link (parent, parent_column, child, child_column) AS (
        SELECT inhparent, NULL::name, inhrelid, NULL::name FROM pg_inherits
        UNION ALL
        SELECT k.confrelid, p.attname, k.conrelid, c.attname
        FROM pg_constraint AS k, unnest(k.confkey, k.conkey) AS pair (parent, child), pg_attribute AS p, pg_attribute AS c
        WHERE k.contype = 'f' AND (p.attrelid, p.attnum, c.attrelid, c.attnum) = (k.confrelid, pair.parent, k.conrelid, pair.child)
            -- Any two isn types can be compared, so a key between them holds.
            AND c.atttypid <> ALL (own_types) AND p.atttypid <> ALL (own_types)
    ), step (relid, attname, next_relid, next_attname, is_upward) AS (
        SELECT *, false FROM link UNION ALL SELECT child, child_column, parent, parent_column, true FROM link
    ), reached AS (
        -- A column that refers to two keys takes the second along. The named column takes nothing that is above it.
        TABLE named
        UNION SELECT a.attrelid, a.attname
        FROM reached AS r JOIN step AS s ON s.relid = r.relid AND coalesce(s.attname, r.attname) = r.attname
            JOIN pg_attribute AS a ON (a.attrelid, a.attname) = (s.next_relid, coalesce(s.next_attname, r.attname))
        WHERE NOT s.is_upward OR (r.relid, r.attname) NOT IN (TABLE named_tree)
    ), tree (root, relid, attname) AS (
        SELECT relid, relid, attname FROM reached JOIN pg_attribute AS a USING (attname)
        WHERE a.attrelid = relid AND (a.attinhcount = 0 OR (relid, attname) IN (TABLE named))
        UNION SELECT root, inhrelid, attname FROM tree JOIN pg_inherits ON inhparent = relid
    )
    SELECT tree.root::regclass, c.oid::regclass, c.relowner, a.attnum, a.attname, a.atttypid::regtype, kind, casts, cell, as_text,
        CASE WHEN kind = 'text' AND nullif(current_setting('isn.weak', true), '')::boolean
            THEN format('coalesce(%1$s(%2$s), %3$s.isn_convert_input(%2$s, %4$L::regtype)::%4$s)', try, as_text, home, target)
            ELSE format('%s(%s)', try, as_text) END
    FROM tree JOIN pg_class AS c ON c.oid = tree.relid JOIN pg_attribute AS a ON (a.attrelid, a.attname) = (c.oid, tree.attname),
        (SELECT typnamespace::regnamespace, format('%s.%I', typnamespace::regnamespace, 'try_' || typname),
            CASE typname WHEN 'gtin' THEN 14 ELSE 13 END FROM pg_type WHERE oid = target) AS new_type (home, try, width),
        LATERAL (SELECT CASE
            WHEN a.atttypid = ANY (own_types) AND (a.atttypid, target) IN (SELECT castsource, casttarget FROM pg_cast WHERE castmethod = 'b')
            THEN 'relabel'
            WHEN a.atttypid = ANY (own_types) THEN 'isn'
            WHEN a.atttypid = ANY ('{text,varchar,bpchar}'::regtype[]) THEN 'text'
            WHEN a.atttypid = ANY ('{int4,int8,numeric}'::regtype[]) THEN 'number' END) AS old_type (kind),
        LATERAL (SELECT
            CASE WHEN kind = 'text' THEN '::pg_catalog.text'
                WHEN kind = 'number' THEN '::bigint'
                WHEN EXISTS (SELECT FROM pg_cast WHERE (castsource, casttarget) = (a.atttypid, target::oid)) THEN ''
                ELSE format('::%s.gtin', home) END || format('::%s', target),
            format(CASE kind WHEN 'number' THEN 'trim_scale(%I::numeric)::text' ELSE '%I::text' END, a.attname),
            CASE WHEN kind = 'text' THEN format('%I::text', a.attname)
                ELSE format('CASE WHEN %1$s BETWEEN 0 AND %2$s AND %1$s %% 1 = 0 THEN lpad(%1$s::bigint::text, %3$s, ''0'') END',
                    quote_ident(a.attname) || CASE kind WHEN 'number' THEN '' ELSE '::bigint' END, repeat('9', width), width) END
        ) AS conversion (casts, cell, as_text)
    ORDER BY (tree.root, tree.attname) NOT IN (TABLE named), tree.root::regclass::text COLLATE "C", c.oid <> tree.root, c.oid, a.attnum;
END
$$;
COMMENT ON FUNCTION isn_convert_columns(regtype, regclass, name) IS 'step of isn_convert: find the columns';
