\echo Use "CREATE EXTENSION isn_ranges" to load this file. \quit

-- This script runs as a superuser. It works in isn's schema alone, where the names of isn's functions
-- cannot mean a user's. Other roles may own objects there, so every call matches its function's
-- argument types exactly.
SET LOCAL search_path = pg_catalog, pg_temp;
DO $$
DECLARE
    isn constant pg_extension := (SELECT e FROM pg_extension AS e WHERE extname = 'isn');
BEGIN
    IF NOT (SELECT pg_has_role(extowner, isn.extowner, 'USAGE') FROM pg_extension WHERE extname = 'isn_ranges') THEN
        RAISE insufficient_privilege USING MESSAGE = 'must be owner of extension isn to create isn_ranges';
    ELSIF string_to_array(isn.extversion, '.')::integer[] < '{2,4}' THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = 'isn_ranges needs version 2.4 of isn or a later one',
            HINT = 'Run ALTER EXTENSION isn UPDATE first.';
    END IF;
    -- A dump names the schema, which differs from isn's if only one of the extensions has been moved.
    IF current_query() !~* $re$isn_ranges"?(\s+(with|cascade|version\s+\S+))*\s+schema\M$re$ THEN
        EXECUTE format('ALTER EXTENSION isn_ranges SET SCHEMA %s', isn.extnamespace::regnamespace);
    END IF;
    PERFORM set_config('search_path', format('%s, pg_temp', isn.extnamespace::regnamespace), true);
END
$$;

-- Both tables are empty while the built-in edition is current.
CREATE TABLE isn_loaded_edition (
    source text CHECK (pg_catalog.octet_length(source) <= 800),
    serial text CHECK (pg_catalog.octet_length(serial) <= 800),
    published timestamptz
) USING heap WITH (user_catalog_table = true);
COMMENT ON TABLE isn_loaded_edition IS 'the source and date of isn_loaded_ranges';

CREATE TABLE isn_loaded_ranges (
    prefix text NOT NULL,
    registration_group text,
    agency text NOT NULL,
    registrant_from text,
    registrant_to text
) USING heap WITH (user_catalog_table = true);
COMMENT ON TABLE isn_loaded_ranges IS
    'the loaded ISBN ranges; a row without a group is a range of groups, one without ends an empty group';

-- A subscriber fires only row triggers. A check constraint is called even if the triggers are off.
DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['isn_loaded_edition', 'isn_loaded_ranges'] LOOP
        EXECUTE pg_catalog.format($each$
            CREATE TRIGGER begin_change BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %1$s
                EXECUTE FUNCTION isn_range_trigger();
            CREATE TRIGGER finish_change AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON %1$s
                EXECUTE FUNCTION isn_range_trigger();
            CREATE TRIGGER begin_replicated_change BEFORE INSERT OR UPDATE OR DELETE ON %1$s
                FOR EACH ROW EXECUTE FUNCTION isn_range_trigger();
            ALTER TABLE %1$s REPLICA IDENTITY FULL,
                ADD CONSTRAINT noticed CHECK (isn_range_guard()) NOT VALID,
                ENABLE ALWAYS TRIGGER begin_change, ENABLE REPLICA TRIGGER begin_replicated_change,
                ENABLE ALWAYS TRIGGER finish_change$each$, name);
    END LOOP;
END
$$;

-- Dropping the tables drops a loaded edition, and fires none of their triggers.
CREATE FUNCTION isn_watch_drop() RETURNS event_trigger LANGUAGE c AS 'MODULE_PATHNAME', 'isn_watch_drop';
COMMENT ON FUNCTION isn_watch_drop() IS 'notice that the tables for ISBN ranges may be dropped';
CREATE EVENT TRIGGER isn_watch_drop ON ddl_command_start WHEN TAG IN ('DROP EXTENSION', 'DROP SCHEMA', 'DROP OWNED')
    EXECUTE FUNCTION isn_watch_drop();
ALTER EVENT TRIGGER isn_watch_drop ENABLE ALWAYS;

-- REASSIGN OWNED could not give the trigger to an ordinary role, and must not give it the function.
-- So both belong to the bootstrap superuser.
DO $$
BEGIN
    EXECUTE pg_catalog.format('ALTER EVENT TRIGGER isn_watch_drop OWNER TO %1$s; ALTER FUNCTION isn_watch_drop() OWNER TO %1$s', '10'::regrole);
END
$$;

CREATE VIEW isn_range_edition AS
    SELECT *, false AS built_in FROM isn_loaded_edition
    UNION ALL
    SELECT *, true FROM isn_built_in_edition() WHERE NOT EXISTS (SELECT FROM isn_loaded_edition);
COMMENT ON VIEW isn_range_edition IS 'the source and date of the ISBN ranges in force';

CREATE VIEW isn_ranges AS
    SELECT * FROM isn_loaded_ranges WHERE registration_group IS NOT NULL AND registrant_from IS NOT NULL
    UNION ALL
    SELECT * FROM isn_built_in_ranges() WHERE NOT EXISTS (SELECT FROM isn_loaded_ranges);
COMMENT ON VIEW isn_ranges IS 'the ISBN ranges in force; editable after isn_pin_ranges()';

-- These are rules, not row triggers, so that a statement is checked once, as a whole.
CREATE RULE insert_loaded AS ON INSERT TO isn_ranges DO INSTEAD
    INSERT INTO isn_loaded_ranges VALUES (NEW.*) RETURNING *;
CREATE RULE update_loaded AS ON UPDATE TO isn_ranges DO INSTEAD
    UPDATE isn_loaded_ranges AS r
    SET prefix = NEW.prefix, registration_group = NEW.registration_group, agency = NEW.agency,
        registrant_from = NEW.registrant_from, registrant_to = NEW.registrant_to
    WHERE (r.prefix, r.registration_group, r.registrant_from)
        = (OLD.prefix, OLD.registration_group, OLD.registrant_from)
    RETURNING r.*;
CREATE RULE delete_loaded AS ON DELETE TO isn_ranges DO INSTEAD
    DELETE FROM isn_loaded_ranges AS r
    WHERE (r.prefix, r.registration_group, r.registrant_from)
        = (OLD.prefix, OLD.registration_group, OLD.registrant_from)
    RETURNING r.*;

-- Tells open sessions of the tables.
CREATE FUNCTION isn_finish_install() RETURNS void LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_install';
SELECT isn_finish_install();
DROP FUNCTION isn_finish_install();

SET LOCAL search_path = pg_catalog, pg_temp;
DO $$
DECLARE
    isn constant pg_extension := (SELECT e FROM pg_extension AS e WHERE extname = 'isn');
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn_ranges');
    database constant pg_database := (SELECT d FROM pg_database AS d WHERE datname = current_database());
    relation regclass;
    grantees text;
BEGIN
    EXECUTE format('ALTER FUNCTION %s.isn_watch_drop() SET SCHEMA %s', isn.extnamespace::regnamespace, home);
    FOR relation IN
        SELECT oid FROM pg_class WHERE relnamespace = isn.extnamespace
            AND relname IN ('isn_loaded_edition', 'isn_loaded_ranges', 'isn_range_edition', 'isn_ranges')
    LOOP
        EXECUTE format('ALTER TABLE %s SET SCHEMA %s', relation, home);

        -- The default privileges of the superuser who owns the tables must not open them to anyone.
        SELECT concat_ws(', ', 'PUBLIC', string_agg(grantee::regrole::text, ', ')) INTO grantees
        FROM pg_class, aclexplode(relacl) WHERE oid = relation AND grantee NOT IN (0, relowner);
        EXECUTE format('REVOKE ALL ON %1$s FROM %2$s; GRANT SELECT ON %1$s TO PUBLIC', relation, grantees);

        -- isn's owner needs a grant. To restore a dump of that grant, it needs the privileges from
        -- elsewhere, so if it owns the database it gets them through pg_database_owner too.
        CONTINUE WHEN (SELECT rolsuper FROM pg_roles WHERE oid = isn.extowner);
        EXECUTE format('GRANT INSERT, UPDATE, DELETE, TRUNCATE ON %s TO %s WITH GRANT OPTION', relation,
            concat_ws(', ', isn.extowner::regrole, CASE WHEN database.datdba = isn.extowner THEN 'pg_database_owner' END));

        -- As an initial privilege, the owner's grant would be left out of dumps, and would break them
        -- once that role was dropped.
        UPDATE pg_init_privs SET initprivs = array_remove(initprivs, (
            SELECT item FROM unnest(initprivs) AS item, aclexplode(ARRAY[item]) WHERE grantee = isn.extowner LIMIT 1))
        WHERE classoid = 'pg_class'::regclass AND objoid = relation;
        DELETE FROM pg_shdepend WHERE (dbid, classid, objid, deptype) = (database.oid, 'pg_class'::regclass, relation, 'i');
    END LOOP;

    IF EXISTS (SELECT FROM pg_publication_tables WHERE (quote_ident(schemaname), tablename) = (home::text, 'isn_loaded_ranges')) THEN
        RAISE WARNING 'the tables for ISBN ranges are published, and subscribers need them too' USING
            HINT = 'Before you change the ranges, run CREATE EXTENSION isn_ranges and ALTER SUBSCRIPTION ... REFRESH PUBLICATION on each subscriber.';
    END IF;
END
$$;
