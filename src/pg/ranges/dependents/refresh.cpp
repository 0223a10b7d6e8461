// Decides what a change does about each dependent object.
#include "pg/ranges/dependents/refresh.h"

#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/owner.h"
#include "pg/ranges/dependents/repair.h"

extern "C" {
#include "catalog/namespace.h"
#include "commands/trigger.h"
#include "lib/stringinfo.h"
#include "utils/lsyscache.h"
}

namespace isn::pg {
namespace {

using Kind = Dependent::Kind;

// Why the object cannot be repaired, as words to follow its name; null if it can.
const char* find_obstacle(const Dependent& dependent, Repair repair) {
    if (repair == Repair::none || (dependent.kind != Kind::index && repair != Repair::restore)) {
        return "";
    }
    const Oid owner = owner_of(dependent.table);
    // A table that is not locked yet may have been dropped.
    if (!OidIsValid(owner)) {
        return nullptr;
    }
    // A dump's rows satisfy its constraints, but only a role that may insert can have restored any.
    if (dependent.kind == Kind::constraint) {
        return pg_class_aclcheck(dependent.table, GetUserId(), ACL_INSERT) == ACLCHECK_OK
                   ? nullptr
                   : " (owned by another role)";
    }
    if (isOtherTempNamespace(get_rel_namespace(dependent.table))) {
        return " (temporary, in another session)";
    }
    if (repair != Repair::update && !has_privs_of_role(GetUserId(), owner)) {
        return " (owned by another role)";
    }
    if (!can_act_as(owner) &&
        (dependent.kind != Kind::index || !runs_no_users_code(dependent.index))) {
        return psprintf(
            " (may run code as role %s, so only a member of that role or a superuser can do this, "
            "outside any function or DO block)",
            GetUserNameFromId(owner, true));
    }
    return nullptr;
}

void refuse_unless_repairable(std::span<const Dependent> dependents, Repair repair) {
    StringInfo names = makeStringInfo();
    bool only_indexes = true;
    Uses uses = 0;
    for (const Dependent& dependent : dependents) {
        if (const char* obstacle =
                dependent.stands_in_the_way() ? find_obstacle(dependent, repair) : nullptr) {
            appendStringInfo(names, "\n%s%s", dependent.description, obstacle);
            only_indexes = only_indexes && dependent.kind == Kind::index;
            uses |= dependent.uses;
        }
    }
    if (names->len == 0) {
        return;
    }
    const char* hint =
        "Drop them (for a column, ALTER COLUMN ... DROP EXPRESSION keeps its data), try again, and "
        "then define them with isn_digits(), whose result never changes.";
    if (only_indexes || repair == Repair::restore) {
        hint = repair == Repair::none
                   ? "Pass reindex => true, or SET isn.reindex = on for a plain edit, to rebuild "
                     "the indexes. An index on isn_digits() needs no rebuild."
                   : "Run this as the table's owner or a superuser. A temporary index can be "
                     "rebuilt only in its own session.";
    }
    ereport(
        ERROR, errcode(ERRCODE_DEPENDENT_OBJECTS_STILL_EXIST),
        errmsg(repair == Repair::update
                   ? "cannot update isn because other objects depend on how it prints"
                   : "cannot change the ISBN ranges because other objects depend on hyphens"),
        errdetail("These store or test text that would change:%s", names->data),
        errhint("%s%s", hint,
                (uses & kMayPrint) == 0
                    ? ""
                    : " A function whose body is a string counts if it may print an ISBN; if it "
                      "does not, COMMENT ON FUNCTION ... IS 'isn: prints no ISBN'."));
}

void warn_about(const Dependent& dependent) {
    if (dependent.uses == kCorrected) {
        ereport(
            WARNING,
            errmsg("%s calls a function whose results have been corrected", dependent.description),
            errhint("Check its rows. One that fails it now cannot be updated or restored."));
    } else {
        ereport(
            WARNING,
            errmsg("%s follows the ISBN ranges, and is not checked again", dependent.description),
            errhint("A row that fails it now cannot be updated or restored."));
    }
}

void name_the_object(void* description) {
    errcontext("rebuilding %s", static_cast<const char*>(description));
    if (ERRCODE_TO_CATEGORY(geterrcode()) == ERRCODE_SYNTAX_ERROR_OR_ACCESS_RULE_VIOLATION) {
        errhint("Use ALTER FUNCTION ... SET search_path on the functions that it calls.");
    }
}

void repair_object(const Dependent& dependent) {
    Assert(!OidIsValid(dependent.index) || holds_table(dependent.index, AccessExclusiveLock));
    ErrorContextCallback context{error_context_stack, name_the_object,
                                 pstrdup(dependent.description)};
    error_context_stack = &context;
    const bool is_rebuilt =
        dependent.kind == Kind::index && rebuild_index(dependent.table, dependent.index);
    if (dependent.kind == Kind::generated_column) {
        recompute_columns(dependent.table);
    } else if (dependent.kind == Kind::partition_key) {
        require_rows_in_their_partitions(dependent.table);
    }
    error_context_stack = context.previous;
    if (is_rebuilt) {
        ereport(NOTICE, errmsg("rebuilt %s", dependent.description));
    }
}

}  // namespace

bool refresh_dependents(const Installation& installation, const Search& search, Repair repair,
                        bool warns) {
    // Once without locks, so that a refusal blocks nobody.
    refuse_unless_repairable(find_dependents(search).all, repair);
    const std::span<const Dependent> dependents = lock_dependents(installation, search);
    refuse_unless_repairable(dependents, repair);
    Assert(search.changing == kCorrected ||
           compat::holds_lock(change_lock(installation), AccessExclusiveLock));
    bool is_complete = true;
    for (const Dependent& dependent : dependents) {
        if (!dependent.stands_in_the_way() || dependent.kind == Kind::constraint) {
            if (warns) {
                warn_about(dependent);
            }
        } else if (dependent.kind == Kind::generated_column &&
                   AfterTriggerPendingOnRel(dependent.table)) {
            is_complete = false;
        } else {
            repair_object(dependent);
        }
    }
    return is_complete;
}

}  // namespace isn::pg
