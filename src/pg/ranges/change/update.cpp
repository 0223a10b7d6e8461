// What the scripts call last. Each script declares its function for as long as it needs it.
#include "pg/catalog.h"
#include "pg/ranges/change/change.h"
#include "pg/ranges/change/tables.h"
#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/refresh.h"
#include "pg/ranges/edition/editions.h"
#include "pg/settings.h"

extern "C" {
#include "commands/extension.h"
#include "utils/array.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

bool is_leaving_contrib = false;

Installation require_script() {
    if (!creating_extension) {
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("only an update script of isn can call this function"));
    }
    return find_installation();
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

ISN_FUNCTION(isn_finish_install) {
    announce_edition(require_script());
    PG_RETURN_VOID();
}

// From contrib/isn to 2.0.
ISN_FUNCTION(isn_refresh_after_update) {
    const Installation installation = require_script();
    announce_edition(installation);
    refresh_dependents(installation, since_contrib(installation), Repair::update);
    // Nothing here can tell what its subscribers run.
    if (query_catalogs("SELECT 1 FROM pg_publication") != nullptr) {
        ereport(WARNING, errmsg("subscribers that are still on contrib/isn may stop"),
                errdetail("They cannot read the binary form, and lack the tables for ISBN ranges."),
                errhint("Update them now, and then refresh their subscriptions."));
    }
    [[maybe_unused]] static const bool registered =
        (RegisterXactCallback(recheck_at_commit, nullptr), true);
    is_leaving_contrib = true;
    PG_RETURN_VOID();
}

// From the version that the argument names to the next.
ISN_FUNCTION(isn_finish_update) {
    Installation installation = require_script();
    const unsigned previous = minor_version(text_argument(fcinfo, 0));
    if (installation.has_tables()) {
        take_turn(installation);
        installation = find_installation();
    }
    const List* corrected = corrected_names(fcinfo);
    const Uses changing = uses_changing(fingerprint_at(installation, previous),
                                        fingerprint_at(installation, installation.minor)) |
                          (corrected != NIL ? kCorrected : 0);
    announce_edition(installation);
    if (changing != 0) {
        refresh_dependents(installation, {installation.schema, changing, false, corrected},
                           Repair::update);
    }
    // Last, because a lock on the tables blocks every session that has yet to read them.
    if (previous == 0 && (range_tables_wanted() || !drop_range_tables(installation, WARNING))) {
        update_range_tables(installation);
    } else if (previous == 2 && installation.has_tables()) {
        drop_deferred_triggers(installation);
    }
    PG_RETURN_VOID();
}

}  // namespace isn::pg
