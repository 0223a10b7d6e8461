// Creates, alters and drops the range tables, with the privileges of the extension's scripts.
#include "pg/ranges/change/tables.h"

#include "pg/catalog.h"
#include "pg/ranges/change/tables_sql.h"
#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/repair.h"
#include "pg/ranges/edition/editions.h"
#include "pg/settings.h"

extern "C" {
#include "access/table.h"
#include "catalog/pg_authid.h"
#include "catalog/pg_database.h"
#include "executor/spi.h"
#include "tcop/utility.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
}

namespace isn::pg {
namespace {

constexpr const char* kAll = "isn_ranges, isn_range_edition, isn_loaded_ranges, isn_loaded_edition";

// `sql` is never a user's text, apart from quoted names.
void run_as_script(const Installation& installation, const char* sql) {
    const char* schema = quote_identifier(get_namespace_name(installation.schema));
    const Caller caller =
        become(BOOTSTRAP_SUPERUSERID, psprintf("%s, pg_temp", schema), installation.extension);
    PG_TRY();
    {
        set_locally("default_tablespace", "");
        SPI_connect();
        SPI_execute(sql, false, 0);
        SPI_finish();
    }
    PG_FINALLY();
    { set_script_extension(caller.extension); }
    PG_END_TRY();
    leave_role(caller);
}

List* range_relations(const Installation& installation) {
    List* relations = NIL;
    for (const char* name : {kRangesTable, kHeaderTable, "isn_ranges", "isn_range_edition"}) {
        relations = lappend_oid(relations, installation.relation(name));
    }
    return relations;
}

void lock_range_relations(const Installation& installation) {
    lock_dependents(installation, {installation.schema, 0}, range_relations(installation));
}

void run_for_each_table(const Installation& installation, const char* format) {
    lock_range_relations(installation);
    for (const char* table : {kHeaderTable, kRangesTable}) {
        run_as_script(installation, psprintf(format, table));
    }
}

// It includes isn_range_edition, so that refuse_blanket_grant() recognizes this role's own grants.
void grant_writing(const Installation& installation, Oid role) {
    run_as_script(installation,
                  psprintf("GRANT INSERT, UPDATE, DELETE, TRUNCATE ON %s TO %s WITH GRANT OPTION",
                           kAll, quote_identifier(GetUserNameFromId(role, false))));
}

// The default privileges of the superuser who owns the tables must not open them to anyone.
void set_first_privileges(const Installation& installation) {
    const char* grantees = query_catalogs(psprintf(R"(
        SELECT concat_ws(', ', 'PUBLIC', string_agg(DISTINCT grantee::regrole::text, ', '))
        FROM pg_class, aclexplode(relacl) WHERE oid = %u AND grantee NOT IN (0, relowner))",
                                                   installation.ranges_table()));
    run_as_script(installation, psprintf("REVOKE ALL ON %s FROM %s", kAll, grantees));
    run_as_script(installation, psprintf("GRANT SELECT ON %s TO PUBLIC", kAll));
}

// A trusted extension's objects belong to a superuser, so its owner needs a grant, which is dumped
// like any other. An owner can restore that grant itself only if it has the privileges from
// elsewhere. If it owns the database too, it gets them through pg_database_owner.
void grant_to_owner(const Installation& installation) {
    const bool is_grantee = !superuser_arg(installation.owner) &&
                            (are_range_tables_new(installation) ||
                             pg_class_aclcheck(installation.ranges_table(), installation.owner,
                                               ACL_GRANT_OPTION_FOR(ACL_INSERT)) == ACLCHECK_OK);
    const bool owns_database =
        is_grantee &&
        find_row<FormData_pg_database>(DATABASEOID, MyDatabaseId)->datdba == installation.owner;
    if (is_grantee) {
        grant_writing(installation, installation.owner);
    }
    if (owns_database) {
        grant_writing(installation, ROLE_PG_DATABASE_OWNER);
    }
    const List* relations = range_relations(installation);
    for (int i = 0; i < list_length(relations); ++i) {
        removeExtObjInitPriv(list_nth_oid(relations, i), RelationRelationId);
        run_as_script(installation,
                      psprintf(tables_sql::kRecordInitialPrivileges,
                               owns_database ? "true" : "false", list_nth_oid(relations, i)));
    }
}

bool is_replicated(const Installation& installation) {
    return query_catalogs(psprintf(R"(
        SELECT 1 FROM pg_subscription_rel WHERE srrelid IN (%1$u, %2$u)
        UNION ALL SELECT 1 FROM pg_publication, pg_get_publication_tables(pubname::text) WHERE relid IN (%1$u, %2$u))",
                                   installation.ranges_table(), installation.header_table())) !=
           nullptr;
}

// The DDL fires them as a superuser, and the caller may own what an unqualified name finds.
void refuse_open_event_triggers() {
    const char* trigger = can_act_as(BOOTSTRAP_SUPERUSERID) ? nullptr : query_catalogs(R"(
        SELECT evtname FROM pg_event_trigger JOIN pg_proc AS p ON p.oid = evtfoid
        WHERE evtenabled <> 'D' AND evtevent <> 'login' AND probin IS NULL
            AND NOT EXISTS (SELECT FROM unnest(proconfig) AS setting WHERE setting ~ '^search_path=.*, pg_temp$'))");
    if (trigger != nullptr) {
        ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
                errmsg("only a superuser can add or remove the tables for ISBN ranges here"),
                errdetail("The function of event trigger %s would run as a superuser, and has no "
                          "search path of its own that ends in pg_temp.",
                          quote_identifier(trigger)));
    }
}

}  // namespace

bool are_range_tables_new(const Installation& installation) {
    Relation relation = table_open(installation.ranges_table(), AccessShareLock);
    const bool is_new = relation->rd_createSubid != InvalidSubTransactionId;
    table_close(relation, AccessShareLock);
    return is_new;
}

void update_range_tables(const Installation& installation) {
    run_for_each_table(installation, tables_sql::kWatchWrites);
    grant_to_owner(installation);
    set_tables_dumped(find_installation(), !stored_edition(installation).is_empty());
    if (are_range_tables_new(installation) && is_replicated(installation)) {
        ereport(WARNING, errmsg("existing subscribers will not receive loaded ISBN ranges yet"),
                errhint("Run ALTER SUBSCRIPTION ... REFRESH PUBLICATION on each of them."));
    }
}

void drop_deferred_triggers(const Installation& installation) {
    run_for_each_table(installation, tables_sql::kDropDeferredTrigger);
}

bool drop_range_tables(const Installation& installation, int level) {
    lock_range_relations(installation);
    const bool is_loaded = !stored_edition(installation).is_empty();
    if (is_loaded || (!are_range_tables_new(installation) && is_replicated(installation))) {
        ereport(
            level, errcode(ERRCODE_OBJECT_IN_USE), errmsg("the tables for ISBN ranges stay"),
            errdetail(is_loaded ? "An edition is loaded." : "They are published or subscribed."),
            errhint("When that is no longer so, run SELECT isn_range_tables(false)."));
        return false;
    }
    Assert(holds_table(installation.ranges_table(), AccessExclusiveLock));
    set_tables_dumped(find_installation(), false);
    CommandCounterIncrement();
    run_as_script(installation, tables_sql::kDrop);
    return true;
}

ISN_FUNCTION(isn_range_tables) {
    PreventCommandIfReadOnly("isn_range_tables()");
    const Installation installation = find_installation();
    if (!has_privs_of_role(GetUserId(), installation.owner)) {
        aclcheck_error(ACLCHECK_NOT_OWNER, OBJECT_EXTENSION, "isn");
    }
    const bool are_wanted = PG_GETARG_BOOL(0);
    if (are_wanted == installation.has_tables()) {
        PG_RETURN_VOID();
    }
    refuse_open_event_triggers();
    if (are_wanted) {
        run_as_script(installation, tables_sql::kCreate);
        run_for_each_table(installation, tables_sql::kCreateTriggers);
        set_first_privileges(installation);
        update_range_tables(installation);
    } else {
        drop_range_tables(installation, ERROR);
    }
    PG_RETURN_VOID();
}

}  // namespace isn::pg
