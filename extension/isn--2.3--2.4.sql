\echo Use "ALTER EXTENSION isn UPDATE TO '2.4'" to load this file. \quit

-- This script runs as a superuser in a schema where other roles may own objects. Every call here
-- therefore matches its function's argument types exactly, and is to pg_catalog, which is searched
-- first, or to what the scripts have made.

CREATE OR REPLACE FUNCTION isn_provide(part text, wanted boolean) RETURNS void
STRICT LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    isn constant pg_extension := (SELECT e FROM pg_extension AS e WHERE extname = 'isn');
    type constant text := substring(part, '^(?:LIKE for|cast from (?:integer|numeric) to) (ean13|is[bms]n(?:13)?|upc|gtin)$');
    number constant text := split_part(part, ' ', 3);
    pure constant text := $c$IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME',$c$;
    stable constant text := $c$STABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME',$c$;
    members text[];  -- for each: its name, its definition and its comment; the first is a function
    member text[];
    additions text := '';
    removals text := '';
    first_function text;
BEGIN
    IF NOT (SELECT rolsuper FROM pg_roles WHERE rolname = current_user) THEN
        RAISE insufficient_privilege USING MESSAGE = 'must be superuser to add or remove a part of isn';
    ELSIF part = 'functions of text' THEN
        members := ARRAY[
            ['FUNCTION isn_digits(text)', $d$FUNCTION isn_digits(text) RETURNS text %3$s 'isn_digits_of_text'$d$,
                'the printed form without hyphens or flag'],
            ['FUNCTION isn_digits(text, integer)', $d$FUNCTION isn_digits(text, length integer) RETURNS text %3$s 'isn_digits_of_length_of_text'$d$,
                'the form of that many characters, if there is one'],
            ['FUNCTION isn_format(text, text)', $d$FUNCTION isn_format(text, pattern text) RETURNS text %3$s 'isn_format_of_text'$d$,
                'the pattern with a digit for each x'],
            ['FUNCTION isn_kind(text)', $d$FUNCTION isn_kind(text) RETURNS text %3$s 'isn_kind_of_text'$d$,
                'the kind of number, judged by its value'],
            ['FUNCTION isn_parts(text)', $d$FUNCTION isn_parts(text, OUT prefix text, OUT registration_group text, OUT registrant text,
                OUT publication text, OUT check_digit text, OUT agency text) %4$s 'isn_parts_of_text'$d$, 'the parts of the long form'],
            ['FUNCTION isn_is_assigned(text)', $d$FUNCTION isn_is_assigned(text) RETURNS boolean %4$s 'isn_is_assigned_of_text'$d$,
                'whether an ISBN lies in an assigned range'],
            ['FUNCTION isbn_a(text)', $d$FUNCTION isbn_a(text) RETURNS text %4$s 'isn_isbn_a_of_text'$d$, 'the ISBN as a DOI']];
    ELSIF type IS NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = format('%L is not a part that isn can leave out', part),
            HINT = 'The parts are "functions of text" and, for each type T but gtin13, "LIKE for T", "cast from integer to T" and "cast from numeric to T".';
    ELSIF part ^@ 'cast' THEN
        members := ARRAY[
            ['FUNCTION %1$s_from_%2$s(%2$s)', $d$FUNCTION %1$s_from_%2$s(%2$s) RETURNS %1$s %3$s 'isn_from_%2$s_%1$s'$d$, 'convert %2$s to %1$s'],
            ['CAST (%2$s AS %1$s)', 'CAST (%2$s AS %1$s) WITH FUNCTION %1$s_from_%2$s(%2$s)', NULL]];
    ELSE
        members := ARRAY[
            ['FUNCTION isn_like(%1$s, text)', $d$FUNCTION isn_like(%1$s, text) RETURNS boolean SUPPORT isn_like_support %3$s 'isn_like_%1$s'$d$,
                'implementation of LIKE and ILIKE'],
            ['FUNCTION isn_not_like(%1$s, text)', $d$FUNCTION isn_not_like(%1$s, text) RETURNS boolean SUPPORT isn_like_support %3$s 'isn_not_like_%1$s'$d$,
                'implementation of NOT LIKE and NOT ILIKE']]
            || ARRAY(
                SELECT ARRAY[format('OPERATOR %s (%s, text)', name, type),
                    format('OPERATOR %s (LEFTARG = %s, RIGHTARG = text, FUNCTION = %s, NEGATOR = %s, '
                        'RESTRICT = isn_like_selectivity, JOIN = pg_catalog.%s)', name, type, function, negator, estimator), meaning]
                FROM unnest('{~~,~~*}'::text[]) AS positive, LATERAL (VALUES
                    (positive, '!' || positive, 'isn_like', 'likejoinsel', 'long or short form matches'),
                    ('!' || positive, positive, 'isn_not_like', 'nlikejoinsel', 'no form matches')) AS o (name, negator, function, estimator, meaning));
    END IF;

    FOREACH member SLICE 1 IN ARRAY members LOOP
        additions := additions || format('CREATE %2$s; COMMENT ON %1$s IS %3$L; ALTER EXTENSION isn ADD %1$s;', VARIADIC member);
        removals := format('ALTER EXTENSION isn DROP %1$s; DROP %1$s;', member[1]) || removals;
    END LOOP;
    additions := format(additions, type, number, pure, stable);
    removals := format(removals, type, number);
    first_function := format(replace(members[1][1], 'FUNCTION ', ''), type, number);

    -- From here on, names resolve as they do in a script, and need the same care.
    PERFORM set_config('search_path', format('%s, pg_temp', isn.extnamespace::regnamespace), true);
    IF wanted <> EXISTS (
        SELECT FROM pg_depend WHERE refclassid = 'pg_extension'::regclass::oid AND refobjid = isn.oid AND deptype = 'e'
            AND classid = 'pg_proc'::regclass::oid AND objid = pg_catalog.to_regprocedure(first_function)::oid)
    THEN
        EXECUTE CASE WHEN wanted THEN additions ELSE removals END;
    END IF;
END
$$;

CREATE TYPE isn_verdict AS (value gtin, problem text, detail text, hint text);
COMMENT ON TYPE isn_verdict IS 'the value of a cell, or the reason why it has none';

CREATE FUNCTION isn_review(text, regtype) RETURNS isn_verdict WINDOW COST 10
    STABLE PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_review';
COMMENT ON FUNCTION isn_review(text, regtype) IS 'judges each cell with the rest of its column as evidence';

-- The binary form becomes the text form.
DO $do$
DECLARE
    type pg_catalog.text;
    style pg_catalog.text;
BEGIN
    FOR type, style IN VALUES ('gtin13', 'bare'), ('gtin', 'padded'),
        ('ean13', 'long'), ('isbn13', 'long'), ('ismn13', 'long'), ('issn13', 'long'),
        ('isbn', 'short'), ('ismn', 'short'), ('issn', 'short'), ('upc', 'short')
    LOOP
        EXECUTE pg_catalog.format($$
            CREATE OR REPLACE FUNCTION %1$s_recv(internal) RETURNS %1$s
                IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_receive_text_%1$s';
            CREATE OR REPLACE FUNCTION %1$s_send(%1$s) RETURNS bytea
                IMMUTABLE STRICT PARALLEL SAFE LANGUAGE c AS 'MODULE_PATHNAME', 'isn_send_%2$s';
        $$, type, style);
    END LOOP;
END
$do$;

-- isn_convert gets new steps. It is replaced, not dropped, so that it keeps its privileges and dependent objects.
DROP FUNCTION isn_convert_check(regtype, regclass, name, boolean, oid[], oid), isn_convert_columns(regtype, regclass, name, oid[], oid),
    isn_convert_expressions(jsonb), isn_convert_bad_rows(regtype, regclass, name, jsonb, jsonb), isn_convert_blockers(regtype, jsonb),
    isn_convert_trials(jsonb, jsonb), isn_convert_alter(regtype, jsonb, text);

-- isn_convert, which changes the types of columns. Each of its steps has a file.

-- These two have no search_path of their own, because they pass on the caller's. They therefore qualify every name.
-- The steps are called through EXECUTE because the extension's schema can change.
CREATE OR REPLACE FUNCTION isn_convert(target regtype, tbl regclass DEFAULT NULL, col name DEFAULT NULL, dry_run boolean DEFAULT true)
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

-- Names the checks, indexes and defaults that could fail or change their meaning, with their definitions.
-- Weak mode is off because a default must work in every session.
CREATE FUNCTION isn_convert_expressions(target regtype, plan jsonb)
RETURNS SETOF text LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET isn.weak = off AS $$
DECLARE
    -- A string, or a name with its test for NULL if it has one. A type's or a function's name keeps its dot or colon.
    token constant text := $re$'[^']*'|[.:]?(?:(?:"[^"]*")+|\w+|\*)(?: IS (?:NOT )?NULL)?$re$;
    literal constant text := $re$^(?:(?:'[^']*')+|[\d.]+|NULL)$re$;
    source record;
    is_valid boolean;
BEGIN
    -- ALTER TABLE would parse each again, and it could then mean something else. Only a test for NULL cannot.
    RETURN QUERY
    SELECT format('column %I of table %s is read by: %s;', c.attname, c.root, e.definition)
    FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name), LATERAL (
        SELECT pg_get_expr(conbin, conrelid), format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.relation, conname, pg_get_constraintdef(oid))
        FROM pg_constraint WHERE conrelid = c.relation AND contype = 'c' AND conislocal
        UNION ALL
        SELECT concat_ws(' ', pg_get_expr(indexprs, indrelid), pg_get_expr(indpred, indrelid)),
            CASE WHEN indisexclusion THEN format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.relation, conname, pg_get_constraintdef(k.oid))
                -- With ONLY, a partitioned table's index would not cover its partitions.
                ELSE replace(pg_get_indexdef(indexrelid), ' ON ONLY ' || c.relation::text, ' ON ' || c.relation::text) END
        FROM pg_index LEFT JOIN pg_constraint AS k ON (conindid, contype) = (indexrelid, 'x')
        WHERE indrelid = c.relation AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
    ) AS e (expression, definition)
    WHERE EXISTS (SELECT FROM regexp_matches(e.expression, token, 'g') AS word WHERE word[1] IN (quote_ident(c.attname), '.*'));

    -- Only a constant is evaluated, so no other role's code runs.
    FOR source IN
        SELECT c.*, expression, regexp_replace(expression, literal, '') IN ('', '::text', '::character varying', '::bpchar',
            '::integer', '::bigint', '::numeric', '::' || c.type) AS is_constant
        FROM jsonb_to_recordset(plan) AS c (relation regclass, attnum smallint, attname name, type text, kind text, checked text)
            JOIN pg_attribute AS a ON (a.attrelid, a.attnum, a.attgenerated) = (c.relation::oid, c.attnum, '')
            JOIN pg_attrdef ON (adrelid, adnum) = (a.attrelid, a.attnum), pg_get_expr(adbin, adrelid) AS expression
        WHERE c.kind <> 'relabel'
    LOOP
        is_valid := false;
        -- As in a row, a final ? or ! would get past the check digit.
        IF source.is_constant AND source.expression !~ '[?!]' THEN
            EXECUTE format('SELECT %1$I IS NULL OR %2$s IS NOT NULL FROM (SELECT (%3$s)::%4$s) AS t (%1$I)', source.attname,
                source.checked, source.expression, CASE source.kind WHEN 'text' THEN 'text' ELSE source.type END) INTO is_valid;
        END IF;
        IF NOT is_valid THEN
            RETURN NEXT format('column %I of table %s has the default %s, which is not a valid constant of type %s',
                source.attname, source.relation, source.expression, target);
        END IF;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_expressions(regtype, jsonb) IS 'step of isn_convert: name the expressions that are in the way';

-- Counts each column's bad rows. One message covers all the columns: a warning in a dry run, and otherwise an error.
CREATE FUNCTION isn_convert_report(target regtype, tbl regclass, col name, dry_run boolean, plan jsonb, OUT counts jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    listing constant text := format('%s.isn_convert_bad_rows(%L::regtype, %L::regclass, %L::name)',
        (SELECT typnamespace::regnamespace FROM pg_type WHERE oid = target), target, tbl, col);
    total bigint;
    examples text;
    has_repairs boolean;
    hint text := format(E'To list them all:\nSELECT * FROM %s;', listing);
BEGIN
    -- Each problem has its own examples, so that a common one hides no other.
    EXECUTE format($query$
        WITH bad AS (SELECT * FROM %s), ranked AS (
            SELECT value, cause, count(*), row_number() OVER (PARTITION BY problem ORDER BY value COLLATE "C") AS rank
            FROM bad GROUP BY value, problem, cause)
        SELECT (SELECT jsonb_object_agg(place, count) FROM (SELECT ROW(table_name, column_name)::text, count(*) FROM bad GROUP BY 1) AS c (place)),
            sum(count), EXISTS (SELECT FROM bad WHERE repair IS NOT NULL),
            string_agg(quote_literal(left(value, 40)) || CASE WHEN length(value) > 40 THEN '...' ELSE '' END
                || CASE WHEN count > 1 THEN ' in ' || count || ' rows' ELSE '' END || ': ' || cause,
                E'\n' ORDER BY value COLLATE "C") FILTER (WHERE rank <= 3)
        FROM ranked$query$, listing) INTO counts, total, has_repairs, examples;

    -- One statement changes all the tables, so the foreign keys need no ON UPDATE CASCADE.
    IF has_repairs THEN
        hint := format(E'%s\nTo write what the column shows:\nWITH isn_repairs (isn_map) AS'
            ' (SELECT jsonb_object_agg(value, repair) FROM %s WHERE repair IS NOT NULL)', hint, listing)
            || string_agg(format(CASE root WHEN tbl THEN ' %2$s;' ELSE ', t%s AS (%s)' END, n, statement), '' ORDER BY root = tbl, root)
        FROM (SELECT root, row_number() OVER (ORDER BY root), format('UPDATE %s SET %s FROM isn_repairs WHERE %s', root,
                string_agg(format('%I = coalesce(isn_map ->> %s, %2$s)%s', attname, cell, CASE kind WHEN 'number' THEN '::numeric' END), ', '),
                string_agg('isn_map ? ' || cell, ' OR '))
            FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name, kind text, cell text)
            WHERE relation = root GROUP BY root) AS updates (root, n, statement);
    END IF;
    IF total > 0 AND dry_run THEN
        RAISE WARNING 'bad rows block the conversion: %', total USING DETAIL = examples, HINT = hint;
    ELSIF total > 0 THEN
        RAISE data_exception USING MESSAGE = format('bad rows block the conversion: %s', total), DETAIL = examples, HINT = hint;
    END IF;
END
$$;
COMMENT ON FUNCTION isn_convert_report(regtype, regclass, name, boolean, jsonb) IS 'step of isn_convert: count and show the bad rows';

-- Reads a text as input does, which in weak mode accepts more than try_T. Returns null if input fails.
CREATE FUNCTION isn_convert_input(cell text, target regtype, OUT value gtin)
LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    EXECUTE format('SELECT $1::%s', target) INTO value USING cell;
EXCEPTION WHEN data_exception THEN
    value := NULL;
END
$$;
COMMENT ON FUNCTION isn_convert_input(text, regtype) IS 'step of isn_convert: read a text in weak mode';

-- Lists the rows that would fail, or could become another item. repair is what the rest of the column shows that a value means.
-- Row security is off so that a policy raises an error instead of hiding rows.
CREATE FUNCTION isn_convert_bad_rows(target regtype, tbl regclass, col name)
RETURNS TABLE (table_name regclass, column_name name, row_table regclass, row_ctid tid, value text, problem text, cause text, repair text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET row_security = off SET jit = off AS $$
DECLARE
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn');
    target_name constant name := (SELECT typname FROM pg_type WHERE oid = target);
    plan jsonb;
    old_kind text;
    source record;
    cells text;  -- a query for the distinct values of all the columns, so that a key and its references get one verdict
    places text;  -- a query for the rows that have a bad value
BEGIN
    EXECUTE format('SELECT jsonb_agg(c) FROM %s.isn_convert_columns($1, $2, $3) AS c', home) INTO plan USING target, tbl, col;
    SELECT string_agg(format('SELECT DISTINCT %s COLLATE "C", %s COLLATE "C", %s::bigint FROM %s WHERE %I IS NOT NULL',
            cell, as_text, checked, root, attname), ' UNION '),
        string_agg(format('SELECT %L::regclass, %L::name, t.tableoid::regclass, t.ctid, bad.*'
            ' FROM (SELECT tableoid, ctid, %s COLLATE "C" AS cell FROM %1$s) AS t JOIN bad USING (cell)', root, attname, cell), ' UNION ALL '), min(kind)
    INTO cells, places, old_kind
    FROM jsonb_to_recordset(plan) AS c (root text, relation text, attname name, kind text, cell text, as_text text, checked text)
    WHERE relation = root AND kind <> 'relabel';
    IF cells IS NULL THEN
        RETURN;
    END IF;

    -- Two spellings of one number would collide in a unique index.
    FOR source IN
        SELECT CASE t.relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || c.relation::text AS scope, c.root, c.attname, key.*
        FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text)
            JOIN pg_class AS t ON t.oid = c.relation JOIN pg_index AS i ON i.indrelid = t.oid, LATERAL (
                SELECT string_agg(term, ', ') AS keys, concat_ws(' AND ', pg_get_expr(indpred, indrelid),
                    string_agg(term || ' IS NOT NULL', ' AND ') FILTER (WHERE NOT indnullsnotdistinct OR k.checked IS NOT NULL)) AS filter
                FROM generate_series(1, indnkeyatts) AS n
                    LEFT JOIN jsonb_to_recordset(plan) AS k (relation regclass, attnum smallint, checked text)
                        ON (k.relation, k.attnum) = (c.relation, indkey[n - 1]),
                    coalesce(k.checked, pg_get_indexdef(indexrelid, n, false)) AS term) AS key
        WHERE c.kind = 'text' AND indisunique AND c.attnum = ANY (indkey[:indnkeyatts - 1])
            AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
            -- No user's function, operator or domain may run with the caller's privileges. ALTER TABLE checks such an index.
            AND NOT EXISTS (
                SELECT FROM pg_depend AS d LEFT JOIN pg_type AS used ON (used.tableoid, used.oid) = (d.refclassid, d.refobjid)
                WHERE (d.classid, d.objid) = (t.tableoid, indexrelid)
                    AND (d.refclassid = ANY ('{pg_proc,pg_operator}'::regclass[]) OR used.typtype NOT IN ('b', 'e') OR used.typelem <> 0))
    LOOP
        places := places || format($query$
            UNION ALL SELECT %1$L, %2$L, tableoid, ctid, cell, 'duplicate', format('It is another spelling of %%L.', first), NULL
            FROM (SELECT tableoid, ctid, %2$I::text COLLATE "C" AS cell, min(%2$I::text COLLATE "C") OVER (PARTITION BY %3$s) AS first
                FROM %4$s WHERE %5$s) AS spelled WHERE cell <> first$query$, source.root, source.attname, source.keys, source.scope, source.filter);
    END LOOP;

    -- number is what the cast would store, and meant is what isn_review reads. Any doubt counts where values of that length are misread.
    -- A cast from a number reads a barcode, but its rival, an ISBN-10 or a UPC-E, counts unless the column rules it out.
    RETURN QUERY EXECUTE format($query$
        WITH reviewed AS (
            SELECT *, %1$s.isn_review(cell, $3) OVER () AS verdict,
                bool_and($2 = 'number' AND %1$s.try_isbn13(repeat('0', 10 - length(cell)) || cell) IS NOT NULL) OVER () AS are_books
            FROM (%3$s) AS cells (cell, as_text, number)
        ), bad AS MATERIALIZED (
            SELECT cell, problem, CASE problem
                    WHEN 'misfit' THEN coalesce((%1$s.isn_diagnose(as_text, $1)).detail, 'It is negative, too long or not a whole number.')
                    WHEN 'other_reading' THEN format('The column shows that it means %%s.', repair)
                    WHEN 'unchecked' THEN 'It ends in ? or !, so its last digit would not be checked.'
                    WHEN 'two_readings' THEN format('It is valid as a barcode, but may also mean %%s.', rival)
                    ELSE (verdict).detail END, CASE problem WHEN 'other_reading' THEN repair END
            FROM reviewed, LATERAL (SELECT (verdict).value::bigint, CASE WHEN $2 = 'number' THEN (verdict).value::bigint::text
                    ELSE regexp_replace(%1$s.isn_digits((verdict).value::%2$s), '^0(\d{13})$', '\1') END) AS review (meant, repair),
                LATERAL (SELECT CASE WHEN $2 = 'number' AND length(cell) BETWEEN 6 AND 10 THEN %1$s.isn_digits(%1$s.try_gtin(CASE
                    WHEN are_books OR meant IS NULL AND length(cell) > 8 THEN 'ISBN ' || lpad(cell, 10, '0')
                    WHEN meant IS NULL AND length(cell) < 8 THEN 'UPC-E ' || lpad(cell, 8, '0') END), 13) END) AS other (rival),
                LATERAL (SELECT CASE
                    WHEN $2 = 'isn' OR as_text IS NULL THEN CASE WHEN number IS NULL THEN 'misfit' END
                    WHEN meant <> coalesce(number, -1) THEN 'other_reading'
                    WHEN number IS NULL OR (verdict).problem = 'ambiguous' OR meant IS NULL AND length(cell) = ANY (ARRAY(SELECT DISTINCT length(cell)
                        FROM reviewed WHERE (verdict).problem = 'by_chance' OR (verdict).value::bigint <> coalesce(number, -1)))
                    THEN (verdict).problem
                    WHEN ((verdict).problem = 'unchecked' OR cell ~ '[?!]\W*$')
                        AND NOT (cell ~ '!' AND current_setting('isn.weak')::boolean) THEN 'unchecked'
                    WHEN %1$s.%5$I(rival)::bigint <> number THEN 'two_readings' END) AS finding (problem)
            WHERE problem IS NOT NULL)
        SELECT DISTINCT ON (1, 2, 3, 4) * FROM (%4$s) AS found ORDER BY 1, 2, 3, 4, 8, 6, 7$query$,
        home, target, cells, places, 'try_' || target_name)
    -- Without evidence, gtin is the only wide type that does not take ten digits for an ISBN.
    USING target, old_kind, CASE WHEN old_kind = 'number' AND target_name IN ('ean13', 'gtin13') THEN format('%s.gtin', home)::regtype ELSE target END;
END
$$;
COMMENT ON FUNCTION isn_convert_bad_rows(regtype, regclass, name) IS 'step of isn_convert: list the rows that stop it';

-- Temporal keys need support function 12, which servers before 18 refuse. pg_upgrade does not add
-- it, so every update adds it if it is missing.
DO $do$
BEGIN
    IF pg_catalog.current_setting('server_version_num'::pg_catalog.text)::integer >= 180000 THEN
        ALTER OPERATOR FAMILY isn_ops USING gist
            ADD FUNCTION 12 ("any", "any") pg_catalog.gist_translate_cmptype_common(integer);
    END IF;
EXCEPTION WHEN duplicate_object THEN
    NULL;
END
$do$;

-- Rebuilds the indexes whose contents change: those on hyphens that this version's ranges move, and
-- those that call a corrected function. The list holds patterns for the names of those functions or
-- of their entry points. The name of a type stands for its input. A script's notices are hidden
-- unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text, corrected text[]) RETURNS void
    SET client_min_messages = notice LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.3'::pg_catalog.text, ARRAY[
    'gtin', 'try_*', 'extract_*', 'isn_addon', 'isn_candidates', 'gs1_elements', 'isn_diagnose', 'isn_suggest',
    '*_of_text', '*_send',
    -- Versions 2.1 to 2.3 corrected these, and their scripts name no functions.
    'isn_strip', 'isn_like', 'isn_not_like'
]::pg_catalog.text[]);
DROP FUNCTION isn_finish_update(text, text[]);

-- The range tables become the extension isn_ranges. This comes last, because a lock on them blocks
-- every session that has yet to read them.
DROP FUNCTION isn_range_tables(boolean);
CREATE FUNCTION isn_create_empty_ranges() RETURNS boolean LANGUAGE c AS 'MODULE_PATHNAME', 'isn_create_empty_ranges';
CREATE FUNCTION isn_finish_install() RETURNS void LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_install';
DO $do$
DECLARE
    ranges constant oid := (
        SELECT objid FROM pg_depend JOIN pg_extension AS e ON refclassid = e.tableoid AND refobjid = e.oid
        WHERE extname = 'isn' AND deptype = 'e' AND classid = 'pg_class'::regclass::oid
            AND objid = pg_catalog.to_regclass('isn_loaded_ranges')::oid);
    member text;
BEGIN
    IF ranges IS NULL THEN
        RETURN;
    ELSIF NOT isn_create_empty_ranges() THEN
        DROP VIEW isn_ranges, isn_range_edition;
        DROP TABLE isn_loaded_ranges, isn_loaded_edition;
        RETURN;
    END IF;
    COMMENT ON EXTENSION isn_ranges IS 'tables for loading and editing the ISBN ranges of isn';

    -- Before version 2.3 the tables had a deferred trigger, with which a subscriber could not truncate them.
    -- isn's owner can add a table of its own to isn, and altering that could run the owner's code.
    FOR member IN
        SELECT tgrelid::regclass FROM pg_trigger JOIN pg_class AS c ON c.oid = tgrelid JOIN pg_roles AS r ON r.oid = relowner
        WHERE tgname = 'finish_replicated_change' AND rolsuper
            AND (tgrelid = ranges OR tgrelid = pg_catalog.to_regclass('isn_loaded_edition')::oid)
    LOOP
        EXECUTE pg_catalog.format($$
            DROP TRIGGER finish_replicated_change ON %1$s;
            ALTER TABLE %1$s DROP CONSTRAINT IF EXISTS noticed,
                ADD CONSTRAINT noticed CHECK (isn_range_guard()) NOT VALID,
                ENABLE ALWAYS TRIGGER begin_change, ENABLE REPLICA TRIGGER begin_replicated_change,
                ENABLE ALWAYS TRIGGER finish_change$$, member);
    END LOOP;

    CREATE FUNCTION isn_watch_drop() RETURNS event_trigger LANGUAGE c AS 'MODULE_PATHNAME', 'isn_watch_drop';
    COMMENT ON FUNCTION isn_watch_drop() IS 'notice that the tables for ISBN ranges may be dropped';
    CREATE EVENT TRIGGER isn_watch_drop ON ddl_command_start WHEN TAG IN ('DROP EXTENSION', 'DROP SCHEMA', 'DROP OWNED')
        EXECUTE FUNCTION isn_watch_drop();
    ALTER EVENT TRIGGER isn_watch_drop ENABLE ALWAYS;
    EXECUTE pg_catalog.format('ALTER EVENT TRIGGER isn_watch_drop OWNER TO %1$s; ALTER FUNCTION isn_watch_drop() OWNER TO %1$s', '10'::regrole);

    FOREACH member IN ARRAY ARRAY['TABLE isn_loaded_edition', 'TABLE isn_loaded_ranges', 'VIEW isn_range_edition',
        'VIEW isn_ranges', 'FUNCTION isn_watch_drop()', 'EVENT TRIGGER isn_watch_drop']
    LOOP
        EXECUTE pg_catalog.format('ALTER EXTENSION isn DROP %1$s; ALTER EXTENSION isn_ranges ADD %1$s', member);
    END LOOP;
    PERFORM isn_finish_install();
END
$do$;
DROP FUNCTION isn_create_empty_ranges(), isn_finish_install();

-- ALTER EXTENSION ... ADD has recorded every grant as an initial privilege, which a dump leaves out.
-- This gives the tables the initial privileges of a new isn_ranges, and their owner its grants.
SET LOCAL search_path = pg_catalog, pg_temp;
DO $do$
DECLARE
    ranges constant pg_extension := (SELECT e FROM pg_extension AS e WHERE extname = 'isn_ranges');
    database constant pg_database := (SELECT d FROM pg_database AS d WHERE datname = current_database());
    is_grantee constant boolean := EXISTS (
        SELECT FROM pg_class AS c, pg_roles AS r WHERE (relnamespace, relname) = (ranges.extnamespace, 'isn_loaded_ranges')
            AND r.oid = ranges.extowner AND NOT rolsuper AND has_table_privilege(r.oid, c.oid, 'INSERT WITH GRANT OPTION'));
    owns_database constant boolean := is_grantee AND database.datdba = ranges.extowner;
    relation regclass;
BEGIN
    FOR relation IN
        SELECT objid FROM pg_depend WHERE (classid, refclassid, refobjid, deptype) = ('pg_class'::regclass, 'pg_extension'::regclass, ranges.oid, 'e')
    LOOP
        IF is_grantee THEN
            EXECUTE format('GRANT INSERT, UPDATE, DELETE, TRUNCATE ON %s TO %s WITH GRANT OPTION', relation,
                concat_ws(', ', ranges.extowner::regrole, CASE WHEN owns_database THEN 'pg_database_owner' END));
        END IF;
        DELETE FROM pg_init_privs WHERE classoid = 'pg_class'::regclass AND objoid = relation;
        DELETE FROM pg_shdepend WHERE (dbid, classid, objid, deptype) = (database.oid, 'pg_class'::regclass, relation, 'i');
        INSERT INTO pg_init_privs
        SELECT oid, tableoid, 0, 'e', acldefault('r', relowner) || makeaclitem(0, relowner, 'SELECT', false)
            || ARRAY(SELECT item FROM unnest(relacl) AS item WHERE owns_database AND item::text ^@ 'pg_database_owner=')
        FROM pg_class WHERE oid = relation;
    END LOOP;
END
$do$;
