// What the scripts cannot say in SQL. Each script declares its function for as long as it needs it.
#include "pg/catalog.h"
#include "pg/ranges/change/change.h"
#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/refresh.h"
#include "pg/ranges/edition/editions.h"

extern "C" {
#include "access/table.h"
#include "commands/extension.h"
#include "utils/array.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

bool is_leaving_contrib = false;

// A script whose search path has led it to another schema may have adopted a user's objects there.
Installation require_script(FunctionCallInfo fcinfo) {
    const Installation installation = find_installation();
    if (!creating_extension || own_schema(fcinfo) != installation.schema) {
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("only an update script that runs in isn's schema can call this function"),
                errhint("If that schema is named \"$user\", rename it."));
    }
    return installation;
}

Search since_contrib(const Installation& installation) {
    return {installation.schema, kPrints | kMayPrint, true};
}

// Sessions that run contrib's code take none of isn's locks, and may have created a dependent.
bool has_missed_any(const Installation& installation) {
    const Dependents found = find_dependents(since_contrib(installation));
    return TransactionIdIsValid(found.creator) ||
           std::any_of(found.all.begin(), found.all.end(), [](const Dependent& d) {
               return d.stands_in_the_way() && !d.is_new &&
                      !holds_table(d.table, AccessExclusiveLock);
           });
}

void recheck_at_commit(XactEvent event, void* /*argument*/) {
    if (std::exchange(is_leaving_contrib, false) &&
        (event == XACT_EVENT_PRE_COMMIT || event == XACT_EVENT_PRE_PREPARE)) {
        PushActiveSnapshot(GetTransactionSnapshot());
        if (const Installation installation = find_installation();
            OidIsValid(installation.extension) && has_missed_any(installation)) {
            refresh_dependents(installation, since_contrib(installation), Repair::update, false);
        }
        PopActiveSnapshot();
    }
}

const List* corrected_names(FunctionCallInfo fcinfo) {
    List* names = NIL;
    // The scripts before version 2.4 name none.
    if (PG_NARGS() > 1) {
        ArrayIterator elements = array_create_iterator(PG_GETARG_ARRAYTYPE_P(1), 0, nullptr);
        Datum name = 0;
        for (bool is_null = false; array_iterate(elements, &name, &is_null);) {
            names = lappend(names, to_cstring(text_view(name)));
        }
    }
    return names;
}

Fingerprint fingerprint_at(Installation installation, unsigned minor) {
    installation.minor = minor;
    return fingerprint(current_edition(installation).table);
}

}  // namespace

// Of isn, or of isn_ranges.
ISN_FUNCTION(isn_finish_install) {
    const Installation installation = require_script(fcinfo);
    announce_edition(installation);
    if (installation.has_tables() && !stored_edition(installation).is_empty()) {
        set_tables_dumped(installation, true);  // the update to 2.4 has undone that
    } else if (installation.dumps_tables) {
        finish_drop(installation);  // an earlier statement of this transaction has dropped them
    }
    PG_RETURN_VOID();
}

// From contrib/isn to 2.0.
ISN_FUNCTION(isn_refresh_after_update) {
    const Installation installation = require_script(fcinfo);
    announce_edition(installation);
    refresh_dependents(installation, since_contrib(installation), Repair::update);
    // Nothing here can tell what its subscribers run.
    if (query_catalogs("SELECT 1 FROM pg_publication") != nullptr) {
        ereport(WARNING, errmsg("subscribers that are still on contrib/isn may stop"),
                errdetail("They cannot read the binary form."),
                errhint("Update them now, or turn their subscriptions' option binary off."));
    }
    [[maybe_unused]] static const bool registered =
        (RegisterXactCallback(recheck_at_commit, nullptr), true);
    is_leaving_contrib = true;
    PG_RETURN_VOID();
}

// From the version that the argument names to the next.
ISN_FUNCTION(isn_finish_update) {
    take_turn(require_script(fcinfo));
    const Installation installation = find_installation();
    const unsigned previous = minor_version(text_argument(fcinfo, 0));
    const List* corrected = corrected_names(fcinfo);
    const Uses changing = uses_changing(fingerprint_at(installation, previous),
                                        fingerprint_at(installation, installation.minor)) |
                          (corrected != NIL ? kCorrected : 0);
    announce_edition(installation);
    if (changing != 0) {
        refresh_dependents(installation, {installation.schema, changing, false, corrected},
                           Repair::update);
    }
    PG_RETURN_VOID();
}

// For the update to 2.4, which cannot run CREATE EXTENSION. It returns false, and creates nothing,
// if the tables are only what 2.0's script has just made on the way from contrib.
ISN_FUNCTION(isn_create_empty_ranges) {
    const Installation installation = require_script(fcinfo);
    Relation table = table_open(installation.ranges_table(), AccessShareLock);
    const bool is_new = table->rd_createSubid != InvalidSubTransactionId;
    table_close(table, AccessShareLock);
    if (is_new && stored_edition(installation).is_empty()) {
        set_tables_dumped(installation, false);
        PG_RETURN_BOOL(false);
    }
    InsertExtensionTuple("isn_ranges", installation.owner, installation.schema, true, "1.0", 0, 0,
                         lappend_oid(NIL, installation.extension));
    PG_RETURN_BOOL(true);
}

// Version 2.1's script names it.
ISN_FUNCTION(isn_range_tables) {
    ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
            errmsg("the tables for ISBN ranges are now the extension isn_ranges"),
            errhint("Run ALTER EXTENSION isn UPDATE, and then create or drop that extension."));
}

}  // namespace isn::pg
