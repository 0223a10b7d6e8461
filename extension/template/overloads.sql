-- @note Warnings about users' objects. This reads only the catalogs, and resolves every name in pg_catalog.
-- @note A version that adds a name or an overload moves this block to its own @since, and sets
-- @note already_warned to the last function made by the version that had the block before.

-- @since 2.3
-- Names each object whose uses may resolve to something that contrib/isn did not have.
CREATE FUNCTION isn_warn_of_overloads() RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    isn constant pg_extension := (SELECT e FROM pg_extension AS e WHERE extname = 'isn');
    last_built_in constant oid := 16383;
    contrib_types constant name[] := '{ean13,isbn13,ismn13,issn13,isbn,ismn,issn,upc}';
    -- The functions' names that contrib or the server has too.
    known_names constant text := format('^(min|max|is_valid|make_valid|isn_weak|isn(lt|le|eq|ge|gt|ne)|(hash|bt)?(%s)(_in|_out|cmp)?)$',
        array_to_string(contrib_types, '|'));
    -- If 2.2's script is part of this update, it has named the rivals of all objects up to its last function.
    already_warned constant oid := coalesce((
        SELECT earlier.oid FROM pg_proc AS earlier JOIN pg_proc AS this USING (pronamespace)
        WHERE (pronamespace, earlier.proname, this.proname) = (isn.extnamespace, 'isn_provide', 'isn_warn_of_overloads')
            AND oidvectortypes(earlier.proargtypes) = 'text, boolean' AND this.pronargs = 0 AND earlier.xmin = this.xmin), 0);
    overlap record;
BEGIN
    FOR overlap IN
        WITH RECURSIVE member AS MATERIALIZED (
            SELECT classid, objid FROM pg_depend WHERE (refclassid, refobjid, deptype) = ('pg_extension'::regclass, isn.oid, 'e')
        ), own_type AS MATERIALIZED (
            SELECT oid, typname FROM pg_type WHERE (tableoid, oid) IN (TABLE member) AND typtype = 'b' AND typelem = 0
        ), implicit_cast AS (
            SELECT tableoid AS classid, oid, castsource, casttarget FROM pg_cast WHERE castcontext = 'i' AND oid > last_built_in
        ), callable AS MATERIALIZED (
            SELECT *, (classid, oid) IN (TABLE member) AS is_own, (classid, oid) NOT IN (TABLE member) AND oid > last_built_in AS is_users
            FROM (
                SELECT tableoid, oid, 'function', proname, pronamespace,
                    CASE WHEN pronargs = 1 AND provariadic <> 0 THEN provariadic ELSE proargtypes[0] END, proargtypes[1],
                    int4range(pronargs - pronargdefaults, CASE WHEN provariadic = 0 THEN pronargs END, '[]')
                FROM pg_proc
                UNION ALL
                SELECT tableoid, oid, 'operator', oprname, oprnamespace, oprleft, oprright, int4range(2, 2, '[]')
                FROM pg_operator WHERE oprkind = 'b' AND oprcode <> 0
            ) AS c (classid, oid, kind, name, schema, first, second, arity)
        ), ours AS MATERIALIZED (
            SELECT c.*, a.typname AS first_name, b.typname AS second_name,
                kind = 'operator' OR name ~ known_names AS is_known_name
            FROM callable AS c LEFT JOIN own_type AS a ON a.oid = first LEFT JOIN own_type AS b ON b.oid = second
            WHERE is_own
        ), overload AS MATERIALIZED (
            -- Under a known name, only what came later than its arguments' types can take a call over.
            SELECT * FROM ours WHERE is_known_name AND CASE
                WHEN name ~ '~~' THEN first_name <> 'gtin13'
                WHEN name IN ('min', 'max', '^@') THEN first_name = ANY (contrib_types)
                -- contrib compares a type only with itself, its twin and ean13.
                ELSE ARRAY[first_name, second_name] <@ array_remove(contrib_types, 'ean13') AND left(first_name, 4) <> left(second_name, 4)
                END
        ), domain AS MATERIALIZED (
            SELECT oid, typbasetype FROM pg_type WHERE typtype = 'd'
        ), passes (type, parameter, by_cast) AS (
            -- The types of parameter that take a value of each of isn's types.
            SELECT t.oid, p.oid, NULL::oid FROM own_type AS t,
                unnest(ARRAY[t.oid, '"any"', 'anyelement', 'anynonarray', 'anycompatible', 'anycompatiblenonarray']::regtype[]::oid[]) AS p (oid)
            UNION SELECT castsource, casttarget, c.oid FROM implicit_cast AS c JOIN own_type AS t ON t.oid = castsource
            UNION SELECT type, d.oid, by_cast FROM passes JOIN domain AS d ON d.typbasetype = parameter
        ), rival (classid, objid, winner, winner_oid) AS (
            -- An untyped literal fits any parameter, so under a new name only the number of arguments tells calls apart.
            SELECT theirs.classid, theirs.oid, 'function ' || ours.name, ours.oid
            FROM ours JOIN callable AS theirs USING (kind, name)
            WHERE theirs.is_users AND NOT is_known_name AND theirs.arity && ours.arity
            UNION
            -- A call of a type's name is a cast.
            SELECT theirs.classid, theirs.oid, 'type ' || typname, own_type.oid
            FROM own_type JOIN callable AS theirs ON name = typname
            WHERE is_users AND arity @> 1 AND typname <> ALL (contrib_types)
            UNION
            SELECT theirs.tableoid, theirs.oid, 'type ' || typname, t.oid
            FROM own_type AS t JOIN pg_type AS theirs USING (typname) WHERE theirs.oid <> t.oid AND typname <> ALL (contrib_types)
            UNION
            SELECT theirs.tableoid, theirs.oid, 'relation ' || relname, c.oid
            FROM pg_class AS c JOIN pg_class AS theirs USING (relname) WHERE (c.tableoid, c.oid) IN (TABLE member) AND theirs.oid <> c.oid
            UNION
            -- What is not a user's own can be reached only through a user's cast.
            SELECT CASE WHEN theirs.is_users THEN theirs.classid ELSE 'pg_cast'::regclass END,
                CASE WHEN theirs.is_users THEN theirs.oid ELSE coalesce(a.by_cast, b.by_cast) END, kind || ' ' || name, overload.oid
            FROM overload JOIN callable AS theirs USING (kind, name)
                JOIN passes AS a ON (a.type, a.parameter) = (overload.first, theirs.first)
                LEFT JOIN passes AS b ON (b.type, b.parameter) = (overload.second, theirs.second)
            WHERE theirs.arity && overload.arity AND (second_name IS NULL OR b.type IS NOT NULL)
                AND (theirs.is_users OR coalesce(a.by_cast, b.by_cast) IS NOT NULL)
            UNION
            -- Any two of isn's types can be compared, so a value with two ways to go makes a call ambiguous.
            SELECT c.classid, c.oid, 'operators of ' || typname, t.oid
            FROM implicit_cast AS c JOIN own_type AS t ON t.oid = c.casttarget
                JOIN implicit_cast AS other ON other.castsource = c.castsource AND other.oid <> c.oid
            WHERE other.casttarget IN (SELECT oid FROM own_type)
                OR (SELECT typcategory FROM pg_type WHERE oid = c.castsource) <> 'S'
        )
        SELECT pg_describe_object(classid, objid, 0) AS object, classid = 'pg_cast'::regclass AS is_cast,
            string_agg(DISTINCT winner COLLATE "C", ', ' ORDER BY winner COLLATE "C") AS winners,
            -- A dump casts each argument to its parameter's type, which picks the same object again, except in these.
            EXISTS (SELECT FROM callable AS c WHERE (c.classid, c.oid) = (rival.classid, objid) AND schema = isn.extnamespace
                AND (upper(arity) - lower(arity) > 1 OR EXISTS (SELECT FROM pg_type WHERE oid IN (first, second) AND typtype = 'p')))
                AS is_lost_in_a_dump
        FROM rival
        WHERE coalesce((pg_identify_object(classid, objid, 0)).schema, '') !~ '^pg_temp'
        GROUP BY classid, objid HAVING min(winner_oid) > already_warned
        ORDER BY pg_describe_object(classid, objid, 0) COLLATE "C"
    LOOP
        RAISE WARNING 'isn may take over uses of %', overlap.object USING
            DETAIL = format('Queries and function bodies may get isn''s %s instead.', overlap.winners)
                || CASE WHEN overlap.is_lost_in_a_dump THEN ' After a restore, views and indexes may get it too.' ELSE '' END,
            HINT = CASE WHEN overlap.is_cast THEN 'Write the cast explicitly wherever you need it.'
                ELSE 'Rename your object, or move it to a schema of its own and qualify each use with that schema.' END
                || CASE WHEN overlap.winners ~ '~~|isn_(digits|format|kind|parts|is_assigned)|isbn_a'
                    THEN ' isn_provide() can remove isn''s LIKE and its functions of text.' ELSE '' END;
    END LOOP;
END
$$;
SELECT isn_warn_of_overloads();
DROP FUNCTION isn_warn_of_overloads();
-- @end
