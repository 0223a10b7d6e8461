// What an update script calls last. Each script declares its function for as long as it needs it.
#include "pg/catalog.h"
#include "pg/ranges/change/change.h"
#include "pg/ranges/change/tables.h"
#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/refresh.h"
#include "pg/ranges/edition/editions.h"
#include "pg/settings.h"

extern "C" {
#include "commands/extension.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

// The last version to correct a function that an index may call; see uses_of_own_function().
constexpr unsigned kLastCorrection = 3;

bool is_leaving_contrib = false;

// The library's corrections hold for every version, so one step of an update rebuilds for all.
TransactionId corrected_in = InvalidTransactionId;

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

Fingerprint fingerprint_at(Installation installation, unsigned minor) {
    installation.minor = minor;
    return fingerprint(current_edition(installation).table);
}

}  // namespace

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
    Uses changing = uses_changing(fingerprint_at(installation, previous),
                                  fingerprint_at(installation, installation.minor));
    const bool is_new = previous == 0 && are_range_tables_new(installation);
    const TransactionId self = GetCurrentTransactionId();
    if (std::exchange(corrected_in, self) != self && previous < kLastCorrection && !is_new) {
        changing |= kCorrected;
    }
    announce_edition(installation);
    if (changing != 0) {
        refresh_dependents(installation, {installation.schema, changing}, Repair::update);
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
