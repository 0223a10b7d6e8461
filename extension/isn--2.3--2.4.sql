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

-- Row security is off so that a policy fails the count instead of hiding rows from it.
CREATE FUNCTION isn_convert_run(target regtype, tbl regclass, col name, dry_run boolean, subscribers_converted boolean, caller_path text)
RETURNS TABLE (table_name regclass, column_name name, bad_rows bigint, converted boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET row_security = off SET jit = off AS $$
DECLARE
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn');
    plan jsonb;  -- the rows of isn_convert_columns
    locked_plan jsonb;
    source record;
    tables regclass[] := '{}';
    columns name[] := '{}';
    counts bigint[] := '{}';
    blockers text;
BEGIN
    IF dry_run IS NULL OR subscribers_converted IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('%s must be true or false', CASE WHEN dry_run IS NULL THEN 'dry_run' ELSE 'subscribers_converted' END);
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
        EXECUTE format('SELECT %s.isn_convert_alter($1, $2, $3)', home) USING target, plan, caller_path;
    ELSIF NOT dry_run THEN
        RAISE WARNING 'nothing was converted, because some rows would fail';
    END IF;
    RETURN QUERY SELECT *, converted FROM unnest(tables, columns, counts);
END
$$;
COMMENT ON FUNCTION isn_convert_run(regtype, regclass, name, boolean, boolean, text) IS 'step of isn_convert: run the other steps';

-- Changes the columns, with one ALTER TABLE for each table.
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
    -- Renaming gives a notice for each partition, which is why this function hides notices.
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

-- Names the obstacles that the catalogs show.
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
        UNION ALL SELECT format('named by: %s;', pg_get_triggerdef(oid)) FROM pg_trigger
        WHERE (tgrelid, tgparentid) = (t.oid, 0)
            AND position(decode('00', 'hex') || convert_to(c.attname, getdatabaseencoding()) || decode('00', 'hex') IN decode('00', 'hex') || tgargs) > 0
        -- A subscriber that has the old type would find no row for the key's new text, and skip the change.
        UNION ALL SELECT format('in a replica identity of publication %I; convert the subscribers first, and pass subscribers_converted => true', pubname)
        FROM published WHERE name IN (SELECT c.relation::text UNION SELECT pg_partition_ancestors(c.relation)::text)
            AND (t.relreplident = 'f' OR a.attnum IN (SELECT unnest(indkey[:indnkeyatts - 1]) FROM pg_index WHERE indexrelid = pg_get_replica_identity_index(t.oid)))
        -- A partition's copy of an index is created anew, without this property.
        UNION ALL SELECT format('used by: ALTER TABLE %s REPLICA IDENTITY USING INDEX %I;', c.relation, x.relname)
        FROM pg_index JOIN pg_class AS x ON x.oid = indexrelid
        WHERE indrelid = t.oid AND indisreplident AND x.relispartition AND a.attnum = ANY (indkey)

        UNION ALL SELECT format('used by %s; convert %s instead', pg_describe_object(k.tableoid, k.oid, 0),
            pg_describe_object(t.tableoid, k.confrelid, pair.parent))
        FROM pg_constraint AS k, unnest(k.confkey, k.conkey) AS pair (parent, child)
        WHERE (k.conrelid, k.contype, k.conparentid, pair.child) = (t.oid, 'f', 0, a.attnum) AND c.kind IN ('text', 'number')
            AND (k.confrelid, pair.parent) NOT IN (SELECT relation::oid, attnum FROM changed)

        UNION ALL SELECT format('inherited by %s, which has it from another parent too', c.relation)
        WHERE c.relation <> c.root AND a.attinhcount > 1 AND a.attinhcount > (
            SELECT count(*) FROM pg_inherits JOIN changed AS p ON p.relation = inhparent
            WHERE inhrelid = t.oid AND (p.root, p.attname) = (c.root, c.attname))
        UNION ALL SELECT 'inherited by foreign table ' || c.relation::text WHERE t.relkind = 'f'
        UNION ALL SELECT 'defined by type ' || t.reloftype::regtype::text WHERE t.reloftype <> 0
        UNION ALL SELECT 'stored, as part of a row, in ' || pg_describe_object(d.classid, d.objid, d.objsubid)
        FROM pg_depend AS d JOIN pg_class AS holder ON (d.classid, d.objid) = (holder.tableoid, holder.oid)
        WHERE d.refclassid = 'pg_type'::regclass AND holder.relkind IN ('r', 'p', 'm')
            AND d.refobjid = ANY (ARRAY[t.reltype, (SELECT typarray FROM pg_type WHERE oid = t.reltype)])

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
        UNION ALL SELECT format('included in %s, which %s needs', pg_describe_object(t.tableoid, i.indexrelid, 0),
            pg_describe_object(k.tableoid, k.oid, 0))
        FROM pg_index AS i JOIN pg_constraint AS k ON (k.conindid, k.contype, k.conparentid) = (i.indexrelid, 'f', 0)
        WHERE i.indrelid = t.oid AND a.attnum = ANY (i.indkey[i.indnkeyatts:])
            AND NOT k.confkey && ARRAY(SELECT attnum FROM changed WHERE relation = c.relation)
    ) AS found (reason)
$$;
COMMENT ON FUNCTION isn_convert_blockers(regtype, jsonb, boolean) IS 'step of isn_convert: name what is in the way';

-- Checks the arguments, and finds the columns that change: those named, those that foreign keys tie to them, and the
-- copies of each in child tables.
--   root      the table that ALTER TABLE names for this column
--   kind      relabel (an isn type whose values all fit), isn, text or number, or null if the column cannot be converted
--   casts     what follows an old value to make the new one
--   as_text   the old value as input for the new type
--   checked   the new value, or null where the casts would fail
CREATE FUNCTION isn_convert_columns(target regtype, tbl regclass, col name)
RETURNS TABLE (root regclass, relation regclass, owner oid, attnum smallint, attname name, type regtype,
    kind text, casts text, as_text text, checked text)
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
    SELECT tree.root::regclass, c.oid::regclass, c.relowner, a.attnum, a.attname, a.atttypid::regtype, kind, casts, as_text,
        CASE WHEN kind = 'text' AND nullif(current_setting('isn.weak', true), '')::boolean
            THEN format('coalesce(%1$s(%2$s), %3$s.isn_convert_input(%2$s, %4$L::regtype)::%4$s)', try, as_text, home, target)
            ELSE format('%s(%s)', try, as_text) END
    FROM tree JOIN pg_class AS c ON c.oid = tree.relid JOIN pg_attribute AS a ON (a.attrelid, a.attname) = (c.oid, tree.attname),
        (SELECT typnamespace::regnamespace, format('%s.%I', typnamespace::regnamespace, 'try_' || typname),
            CASE typname WHEN 'gtin' THEN 14 ELSE 13 END FROM pg_type WHERE oid = target) AS new_type (home, try, width),
        LATERAL (SELECT CASE
            WHEN a.atttypid = ANY (own_types) AND (a.atttypid, target::oid, 'b') IN (SELECT castsource, casttarget, castmethod::text FROM pg_cast) THEN 'relabel'
            WHEN a.atttypid = ANY (own_types) THEN 'isn'
            WHEN a.atttypid = ANY ('{text,varchar,bpchar}'::regtype[]) THEN 'text'
            WHEN a.atttypid = ANY ('{int4,int8,numeric}'::regtype[]) THEN 'number' END) AS old_type (kind),
        LATERAL (SELECT
            CASE WHEN kind = 'text' THEN '::pg_catalog.text'
                WHEN kind = 'number' THEN '::bigint'
                WHEN EXISTS (SELECT FROM pg_cast WHERE (castsource, casttarget) = (a.atttypid, target::oid)) THEN ''
                ELSE format('::%s.gtin', home) END || format('::%s', target),
            CASE WHEN kind = 'text' THEN format('%I::text', a.attname)
                ELSE format('CASE WHEN %1$s BETWEEN 0 AND %2$s AND %1$s %% 1 = 0 THEN lpad(%1$s::bigint::text, %3$s, ''0'') END',
                    quote_ident(a.attname) || CASE kind WHEN 'number' THEN '' ELSE '::bigint' END, repeat('9', width), width) END
        ) AS conversion (casts, as_text)
    ORDER BY (tree.root, tree.attname) NOT IN (TABLE named), tree.root::regclass::text COLLATE "C", c.oid <> tree.root, c.oid, a.attnum;
END
$$;
COMMENT ON FUNCTION isn_convert_columns(regtype, regclass, name) IS 'step of isn_convert: find the columns';

-- Names the checks, indexes, statistics and defaults that could fail or change their meaning, with their definitions.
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
        UNION ALL
        SELECT array_to_string(pg_get_statisticsobjdef_expressions(oid), ' '), pg_get_statisticsobjdef(oid)
        FROM pg_statistic_ext WHERE stxrelid = c.relation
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
        IF source.is_constant THEN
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

-- Counts a column's bad rows and warns of them. The query in the hint is the one that counted them.
CREATE FUNCTION isn_convert_bad_rows(target regtype, tbl regclass, col name, plan jsonb)
RETURNS bigint LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    home constant regnamespace := (SELECT typnamespace FROM pg_type WHERE oid = target);
    target_name constant name := (SELECT typname FROM pg_type WHERE oid = target);
    subject constant text := format('column %I of table %s', col, tbl);
    -- A child table repeats its parent's ctids.
    place constant text := CASE WHEN (SELECT relhassubclass FROM pg_class WHERE oid = tbl) THEN 'tableoid, ctid' ELSE 'ctid' END;
    source record;
    unique_index record;
    diagnosis text;
    listing text;  -- a query for each bad row's place, value and cause
    is_book text;  -- whether a number is a valid ISBN
    doubtful text;  -- whether a number has two valid readings
    as_upc text;  -- the value as a UPC-E, or null
    matches bigint;
    has_blanks boolean;
    examples text;
    hint text;
BEGIN
    SELECT * INTO source FROM jsonb_to_recordset(plan) AS c (relation regclass, attname name, kind text, as_text text, checked text)
    WHERE (relation, attname) = (tbl, col);
    IF source.kind = 'relabel' THEN
        RETURN 0;
    END IF;
    diagnosis := format('(%s.isn_diagnose(%s, %L::regtype))', home, source.as_text, target);
    listing := format('SELECT %1$s, %2$I::text AS value, %3$s AS cause FROM %4$s WHERE %2$I IS NOT NULL AND %5$s IS NULL', place, col,
        format(CASE source.kind WHEN 'text' THEN '%s.detail'
            ELSE 'coalesce(%s.detail, ''It is negative, too long or not a whole number.'')' END, diagnosis), tbl, source.checked);

    -- Two spellings of one number would collide in a unique index.
    FOR unique_index IN
        SELECT CASE t.relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || c.relation::text AS scope, key.*
        FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text)
            JOIN pg_class AS t ON t.oid = c.relation JOIN pg_index AS i ON i.indrelid = t.oid, LATERAL (
                SELECT string_agg(term, ', ') AS keys, concat_ws(' AND ', pg_get_expr(indpred, indrelid),
                    string_agg(term || ' IS NOT NULL', ' AND ') FILTER (WHERE NOT indnullsnotdistinct OR k.checked IS NOT NULL)) AS filter
                FROM generate_series(1, indnkeyatts) AS n
                    LEFT JOIN jsonb_to_recordset(plan) AS k (relation regclass, attnum smallint, checked text)
                        ON (k.relation, k.attnum) = (c.relation, indkey[n - 1]),
                    coalesce(k.checked, pg_get_indexdef(indexrelid, n, false)) AS term) AS key
        WHERE (c.root, c.attname) = (tbl, col) AND c.kind = 'text' AND indisunique AND c.attnum = ANY (indkey[:indnkeyatts - 1])
            AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
            -- No user's function, operator or domain may run with the caller's privileges. ALTER TABLE checks such an index.
            AND NOT EXISTS (
                SELECT FROM pg_depend AS d LEFT JOIN pg_type AS used ON (used.tableoid, used.oid) = (d.refclassid, d.refobjid)
                WHERE (d.classid, d.objid) = (t.tableoid, indexrelid)
                    AND (d.refclassid = ANY ('{pg_proc,pg_operator}'::regclass[]) OR used.typtype NOT IN ('b', 'e') OR used.typelem <> 0))
        ORDER BY indexrelid
    LOOP
        listing := listing || format(' UNION SELECT %1$s, value, format(''It is another spelling of %%L.'', first) FROM'
            ' (SELECT %1$s, %2$I::text COLLATE "default" AS value, min(%2$I::text COLLATE "default") OVER (PARTITION BY %3$s) AS first'
            ' FROM %4$s WHERE %5$s) AS spelled WHERE value <> first', place, col, unique_index.keys, unique_index.scope, unique_index.filter);
    END LOOP;

    -- Up to ten digits may be an ISBN-10, which these types hold too. Eight or fewer are a GTIN-8,
    -- unless the whole column could be of books.
    IF source.kind = 'number' AND target_name IN ('ean13', 'gtin13', 'gtin') THEN
        is_book := format(
            'CASE WHEN %1$I BETWEEN 1000000 AND 9999999999999'
            ' THEN %2$s.try_isbn13(to_char(%1$I, ''FM9990000000000'')) IS NOT NULL ELSE false END', col, home);
        doubtful := format(
            '%1$I <= 9999999999 AND %2$s IS NOT NULL AND %3$s'
            ' AND (%1$I > 99999999 OR NOT EXISTS (SELECT FROM %4$s WHERE %1$I IS NOT NULL AND NOT %3$s))',
            col, source.checked, is_book, tbl);
        EXECUTE format('SELECT count(*) FROM %s WHERE %s', tbl, doubtful) INTO matches;
        IF matches > 0 THEN
            RAISE WARNING '% has numbers that are right both as an ISBN-10 and as a barcode', subject USING
                DETAIL = format('Rows that count as bad for that: %s.', matches),
                HINT = format('Run ALTER TABLE %2$s ALTER %1$I TYPE %3$s USING %1$I::%3$s if they are barcodes,'
                    ' or USING to_char(%1$I, ''FM9990000000000'')::%4$s.gtin13 if they are ISBNs.', col, tbl, target, home);
            listing := listing || format(' UNION SELECT %s, %I::text, ''It is valid both as an ISBN-10 and as a barcode.'' FROM %s WHERE %s',
                place, col, tbl, doubtful);
        END IF;
    END IF;

    -- Eight digits are never read as a UPC-E, so those that are one would fail, or pass as another item.
    IF source.kind IN ('text', 'number') AND target_name IN ('upc', 'ean13', 'gtin13', 'gtin') THEN
        as_upc := format(CASE source.kind
            WHEN 'text' THEN 'CASE WHEN length(%1$s.isn_strip(%2$I::text)) = 8 THEN %1$s.try_upc(''UPC-E '' || %1$s.isn_strip(%2$I::text)) END'
            ELSE 'CASE WHEN %2$I BETWEEN 100000 AND 19999999 AND %2$I %% 1 = 0 THEN %1$s.try_upc(''UPC-E '' || to_char(%2$I, ''FM00000000'')) END'
            END, home, col);
        EXECUTE format('SELECT count(*), min(%I::text COLLATE "C") FROM %s WHERE %s IS NOT NULL', col, tbl, as_upc) INTO matches, examples;
        IF matches > 0 THEN
            RAISE WARNING '% has values that could be a UPC-E', subject USING
                DETAIL = format('Rows: %s, such as %L. Eight digits are never read as a UPC-E, so they fail or become a GTIN-8.', matches, examples),
                HINT = format(E'If they are UPC-Es, expand them first:\nUPDATE %s SET %I = %s WHERE %s IS NOT NULL;', tbl, col,
                    CASE source.kind WHEN 'text' THEN format('%s.isn_digits(%s, %s)', home, as_upc, CASE target_name WHEN 'ean13' THEN 13 ELSE 12 END)
                        ELSE as_upc || '::bigint' END, as_upc);
        END IF;
    END IF;

    -- Second spellings are ranked apart, so that many invalid values do not hide them.
    EXECUTE format($query$
        WITH bad AS (%s), ranked AS (
            SELECT value, min(cause) AS cause, count(DISTINCT (%s)) AS row_count, min(cause) ^@ 'It is another spelling' AS is_spelling,
                row_number() OVER (PARTITION BY min(cause) ^@ 'It is another spelling' ORDER BY value) AS rank
            FROM (SELECT %2$s, value COLLATE "C", cause COLLATE "C" FROM bad) AS bad GROUP BY value)
        SELECT coalesce(sum(row_count), 0), string_agg(
            quote_literal(left(value, 40)) || CASE WHEN length(value) > 40 THEN '...' ELSE '' END
                || CASE WHEN row_count > 1 THEN ' in ' || row_count || ' rows' ELSE '' END || ': ' || cause,
            E'\n' ORDER BY is_spelling, rank) FILTER (WHERE rank <= 5)
        FROM ranked$query$, listing, place) INTO matches, examples;
    IF matches = 0 THEN
        RETURN 0;
    END IF;

    hint := format(E'To list them all:\n%s;', listing);
    EXECUTE format('SELECT EXISTS (SELECT FROM %s WHERE %s IS NULL AND %s.problem = ''empty'')', tbl, source.checked, diagnosis) INTO has_blanks;
    IF has_blanks THEN
        hint := hint || (
            SELECT CASE WHEN EXISTS (SELECT FROM pg_constraint WHERE (conrelid, contype) = (tbl::oid, 'p') AND attnum = ANY (conkey))
                THEN E'\nA primary key cannot be NULL, so give the blanks a number or delete their rows.'
                ELSE E'\nTo make the blanks NULL:\n' || CASE WHEN attnotnull THEN format(E'ALTER TABLE %s ALTER %I DROP NOT NULL;\n', tbl, col) ELSE '' END
                    || format('UPDATE %s SET %I = NULL WHERE %s.problem = ''empty'';', tbl, col, diagnosis) END
            FROM pg_attribute WHERE (attrelid, attname) = (tbl::oid, col));
    END IF;
    RAISE WARNING '% has % bad %', subject, matches, CASE matches WHEN 1 THEN 'row' ELSE 'rows' END USING DETAIL = examples, HINT = hint;
    RETURN matches;
END
$$;
COMMENT ON FUNCTION isn_convert_bad_rows(regtype, regclass, name, jsonb) IS 'step of isn_convert: count and show the rows that would fail';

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
-- those that call a corrected function. The list holds patterns for the names of those functions,
-- and the name of a type stands for its input. A script's notices are hidden unless it asks otherwise.
CREATE FUNCTION isn_finish_update(previous text, corrected text[]) RETURNS void
    SET client_min_messages = notice LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_update';
SELECT isn_finish_update('2.3'::pg_catalog.text, ARRAY[
    'gtin', 'try_*', 'extract_*', 'isn_addon', 'isn_candidates', 'gs1_elements', 'isn_diagnose', 'isn_suggest',
    '*_send',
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
    -- Before version 2.3 the tables had a deferred trigger, with which a subscriber could not truncate them.
    is_old constant boolean := EXISTS (SELECT FROM pg_trigger WHERE tgrelid = ranges AND tgname = 'finish_replicated_change');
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

    FOREACH member IN ARRAY ARRAY['isn_loaded_edition', 'isn_loaded_ranges'] LOOP
        CONTINUE WHEN NOT is_old;
        EXECUTE pg_catalog.format($$
            DROP TRIGGER IF EXISTS finish_replicated_change ON %1$s;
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
