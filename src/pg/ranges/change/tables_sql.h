// The SQL of the range tables. It runs as a script does: as a superuser, in the extension's
// schema, where others may own objects. So every call matches its function's argument types
// exactly.
#pragma once

namespace isn::pg::tables_sql {

// The next three make what the scripts leave in a new database.
inline constexpr const char* kCreate = R"(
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

-- Rules, not row triggers, so that a statement is checked once, as a whole.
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
    RETURNING r.*;)";

// For each table.
inline constexpr const char* kCreateTriggers = R"(
ALTER TABLE %1$s REPLICA IDENTITY FULL;
CREATE TRIGGER begin_change BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %1$s
    EXECUTE FUNCTION isn_range_trigger();
CREATE TRIGGER finish_change AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON %1$s
    EXECUTE FUNCTION isn_range_trigger();
CREATE TRIGGER begin_replicated_change BEFORE INSERT OR UPDATE OR DELETE ON %1$s
    FOR EACH ROW EXECUTE FUNCTION isn_range_trigger();)";

// For each table. The rows that are there have been checked.
inline constexpr const char* kWatchWrites = R"(
ALTER TABLE %1$s
    ADD CONSTRAINT noticed CHECK (isn_range_guard()) NOT VALID,
    ENABLE ALWAYS TRIGGER begin_change, ENABLE REPLICA TRIGGER begin_replicated_change,
    ENABLE ALWAYS TRIGGER finish_change)";

// For each table. A table with events of this deferred trigger pending cannot be truncated.
inline constexpr const char* kDropDeferredTrigger = R"(
SET LOCAL client_min_messages = warning;
DROP TRIGGER IF EXISTS finish_replicated_change ON %s)";

// For each table and view, given whether the database's owner may write. README.md says why.
inline constexpr const char* kRecordInitialPrivileges = R"(
SET LOCAL search_path = pg_catalog, pg_temp;
INSERT INTO pg_init_privs
SELECT oid, tableoid, 0, 'e', acldefault('r', relowner) || makeaclitem(0, relowner, 'SELECT', false)
    || ARRAY(SELECT item FROM unnest(relacl) AS item WHERE %s AND item::text ^@ 'pg_database_owner=')
FROM pg_class WHERE oid = %u)";

inline constexpr const char* kDrop = R"(
DROP VIEW isn_ranges, isn_range_edition;
DROP TABLE isn_loaded_ranges, isn_loaded_edition)";

}  // namespace isn::pg::tables_sql
