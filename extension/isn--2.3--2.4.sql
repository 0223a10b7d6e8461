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
