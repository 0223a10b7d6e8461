// Runs a rebuild as its table's owner, under a search path that no other role controls.
#include "pg/ranges/dependents/owner.h"

#include "pg/catalog.h"
#include "pg/settings.h"

extern "C" {
#include "catalog/namespace.h"
#include "catalog/pg_class.h"
#include "commands/extension.h"
#include "tcop/pquery.h"
#include "utils/guc.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

// The owner's own session keeps its path, unless a script has replaced that. Otherwise only what
// comes from a role with the owner's privileges counts: a setting, or else isn's schema.
const char* search_path_for(Oid owner) {
    if (owner == GetOuterUserId() && owner == GetUserId() && !creating_extension) {
        return pstrdup(namespace_search_path);
    }
    constexpr const char* kTrustedPath = R"(
        SELECT coalesce(
            (SELECT substr(setting, length('search_path=.')) FROM pg_db_role_setting, unnest(setconfig) AS setting
             WHERE setting ^@ 'search_path=' AND setdatabase IN (0, d.oid)
                 AND (setrole = %1$u OR (setrole = 0 AND pg_has_role(datdba, %1$u, 'USAGE')))
             ORDER BY setrole DESC, setdatabase DESC LIMIT 1),
            (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'isn' AND NOT EXISTS (
                SELECT FROM pg_proc WHERE pronamespace = extnamespace AND NOT pg_has_role(proowner, %1$u, 'USAGE')
                UNION ALL
                SELECT FROM pg_operator WHERE oprnamespace = extnamespace AND NOT pg_has_role(oprowner, %1$u, 'USAGE'))), '')
        FROM pg_database AS d WHERE datname = current_database())";
    const char* path = can_act_as(owner) ? query_catalogs(psprintf(kTrustedPath, owner)) : "";
    return psprintf("%s, pg_temp", trim(path).empty() ? "pg_catalog" : path);
}

}  // namespace

Oid owner_of(Oid table) {
    const auto* form = find_row<FormData_pg_class>(RELOID, table);
    return form != nullptr ? form->relowner : InvalidOid;
}

bool can_act_as(Oid role) {
    // A trusted extension's script always changes the user, so there the client's statement
    // decides.
    const bool is_clients_update = creating_extension && ActivePortal != nullptr &&
                                   ActivePortal->commandTag == CMDTAG_ALTER_EXTENSION;
    return !InSecurityRestrictedOperation() && (!InLocalUserIdChange() || is_clients_update) &&
           compat::can_set_role(GetOuterUserId(), role);
}

// A key reaches operator classes and range types through its type, at any depth, so all count.
bool runs_no_users_code(Oid index) {
    return query_catalogs(psprintf(R"(
        WITH used AS (SELECT refobjid AS oid FROM pg_depend WHERE (classid, objid) = ('pg_class'::regclass, %u))
        SELECT 1 FROM used JOIN pg_type USING (oid) WHERE typtype = 'd'
        UNION ALL
        SELECT 1 FROM pg_proc AS p JOIN pg_language AS l ON l.oid = prolang
        WHERE lanname NOT IN ('c', 'internal') AND p.oid IN (
            TABLE used
            UNION SELECT oprcode FROM used JOIN pg_operator USING (oid)
            UNION SELECT amproc FROM pg_amproc UNION SELECT rngsubdiff FROM pg_range))",
                                   index)) == nullptr;
}

Caller become_owner_of(Oid table) {
    const Oid owner = owner_of(table);
    const bool is_foreign = !can_act_as(owner);
    const char* search_path = search_path_for(owner);
    // An expression that queries the ranges must see the new ones.
    PushCopiedSnapshot(GetLatestSnapshot());
    Caller caller{InvalidOid, 0, NewGUCNestLevel(), CurrentExtensionObject};
    // What the owner's code creates must not become a member of the extension.
    CurrentExtensionObject = InvalidOid;
    creating_extension = false;
    set_locally("search_path", search_path);
    GetUserIdAndSecContext(&caller.user, &caller.security);
    SetUserIdAndSecContext(owner, caller.security | SECURITY_RESTRICTED_OPERATION);
    if (is_foreign) {
        // Planning for workers folds the table's other expressions. The rest shape IMMUTABLE text.
        set_locally("max_parallel_maintenance_workers", "0");
        set_locally("extra_float_digits", "1");
        set_locally("bytea_output", "hex");
    }
    return caller;
}

void leave_role(const Caller& caller) {
    Assert(InSecurityRestrictedOperation());
    PopActiveSnapshot();
    CurrentExtensionObject = caller.extension;
    creating_extension = OidIsValid(caller.extension);
    AtEOXact_GUC(false, caller.settings);
    SetUserIdAndSecContext(caller.user, caller.security);
    CommandCounterIncrement();
}

}  // namespace isn::pg
