// Checks each write to the range tables and makes the result the current edition.
#include "pg/ranges/change/change.h"

#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/refresh.h"
#include "pg/ranges/dependents/repair.h"
#include "pg/ranges/edition/editions.h"
#include "pg/ranges/printing/statement.h"
#include "pg/settings.h"

extern "C" {
#include "access/table.h"
#include "access/xlog.h"
#include "catalog/pg_extension.h"
#include "commands/trigger.h"
#include "replication/logicalworker.h"
#include "utils/inval.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

// A state of the tables that the dependents agree with, and the subtransaction that reached it.
struct Settled {
    bool has_header;
    bool has_ranges;
    Fingerprint current;
    Uses unfinished;  // what changed, if a restore must still recompute some columns
    SubTransactionId owner;
    const Settled* earlier;

    [[nodiscard]] bool is_empty() const { return !has_header && !has_ranges; }
};

// This transaction's change.
struct Change {
    const Settled* settled = nullptr;  // null until it has the turn lock
    bool is_open = false;              // rows may have been written since `settled`
    bool may_be_restore = false;       // all of those rows came from COPY or from a dump's INSERT
    bool replacing = false;            // between begin_replacement() and finish_replacement()
    bool may_drop_tables = false;
};

Change change;

// How far this session's restore has got. A dump of INSERT statements takes many transactions.
std::optional<Fingerprint> restored;

void settle(const Edition& stored, Uses unfinished) {
    change.settled = new (MemoryContextAlloc(TopTransactionContext, sizeof(Settled)))
        Settled{stored.headers != 0, stored.facts.count != 0,      fingerprint(stored.table),
                unfinished,          GetCurrentSubTransactionId(), change.settled};
}

void begin_change(const Installation& installation, bool inserts) {
    if (change.settled == nullptr) {
        take_turn(installation);
        settle(stored_edition(installation), 0);
    }
    pause_reading(true);
    const bool is_copy = ActivePortal != nullptr && ActivePortal->commandTag == CMDTAG_COPY;
    change.may_be_restore =
        inserts && (is_copy || is_running_dump()) && (change.may_be_restore || !change.is_open);
    change.is_open = true;
}

[[noreturn]] void refuse_edit(const char* detail, const char* hint = nullptr) {
    ereport(ERROR, errcode(ERRCODE_CHECK_VIOLATION), errmsg("invalid ISBN ranges"),
            errdetail_internal("%s", detail), hint == nullptr ? 0 : errhint("%s", hint));
}

bool is_replica() { return SessionReplicationRole == SESSION_REPLICATION_ROLE_REPLICA; }

// An edit goes through the view, and leaves it locked. A restore does not.
bool is_through_view(const Installation& installation) {
    return holds_table(installation.relation("isn_ranges"), RowExclusiveLock);
}

// A restore inserts into the tables themselves, and starts when one is empty.
Repair repair_for_plain_sql(const Installation& installation, const Settled& before) {
    if (change.may_be_restore && !is_through_view(installation) && !IsLogicalWorker() &&
        (!before.has_ranges || !before.has_header || restored == before.current)) {
        return Repair::restore;
    }
    return is_replica() || reindex_on_edit() ? Repair::reindex : Repair::none;
}

void require_whole(const Edition& stored, bool is_copy) {
    if (stored.error) {
        refuse_edit(describe(stored.error));
    }
    if (stored.headers > 1) {
        refuse_edit("There is an edition in the tables already.", "Run isn_reset_ranges() first.");
    }
    // A copy may fill the two tables in separate transactions.
    if (!is_copy && (stored.headers == 0) != (stored.facts.count == 0)) {
        refuse_edit("An edition needs one row in isn_loaded_edition and at least one range.",
                    "To return to the built-in ranges, run isn_reset_ranges(). To add a range to "
                    "them, run isn_pin_ranges() and insert into isn_ranges.");
    }
}

void finish_change(std::optional<Repair> asked = std::nullopt) {
    Assert(change.settled != nullptr);  // it has the turn lock
    CommandCounterIncrement();
    pause_reading(false);
    const Installation installation = find_installation();
    const Settled& before = *change.settled;
    const Edition after = stored_edition(installation);
    const Repair repair = asked ? *asked : repair_for_plain_sql(installation, before);
    const bool is_restore = repair == Repair::restore;
    set_tables_dumped(installation, !after.is_empty());
    if (installation.dumps_tables || !after.is_empty()) {
        require_whole(after, is_restore || is_replica());
        announce_edition(installation);
    }
    const Uses changing =
        uses_changing(before.current, fingerprint(after.table)) | before.unfinished;
    const bool resumes = is_restore && restored == before.current;
    change.is_open =
        changing != 0 &&
        !refresh_dependents(installation, {installation.schema, changing}, repair, !resumes);
    settle(after, change.is_open ? changing : 0);
    restored = is_restore && after.facts.count != 0 ? std::optional(change.settled->current)
                                                    : std::nullopt;
}

void require_pinned(const Installation& installation) {
    if (!change.settled->has_header && is_through_view(installation)) {
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("the built-in ISBN ranges cannot be edited"),
                errhint("Run isn_pin_ranges() first."));
    }
}

// After ENABLE TRIGGER ALL, as a restore runs it, a subscriber's triggers no longer fire for what
// it is sent, and its check constraint sees no deletion. So each deletion follows a dummy insert.
void alert_subscribers(const Installation& installation) {
    Assert(change.settled != nullptr);
    Relation header = table_open(installation.header_table(), RowExclusiveLock);
    TupleTableSlot* row = ExecStoreAllNullTuple(table_slot_create(header, nullptr));
    simple_table_tuple_insert(header, row);
    CommandCounterIncrement();
    simple_table_tuple_delete(header, &row->tts_tid, SnapshotSelf);
    CommandCounterIncrement();
    ExecDropSingleTupleTableSlot(row);
    table_close(header, NoLock);
}

void on_transaction_end(XactEvent event, void* /*argument*/) {
    if (event == XACT_EVENT_COMMIT || event == XACT_EVENT_ABORT || event == XACT_EVENT_PREPARE) {
        change = {};
        pause_reading(false);
        forget_statement_editions();
    }
    if ((event == XACT_EVENT_PRE_COMMIT || event == XACT_EVENT_PRE_PREPARE) &&
        (change.is_open || change.may_drop_tables)) {
        PushActiveSnapshot(GetTransactionSnapshot());
        const Installation installation = find_installation();
        if (!installation.has_tables() && installation.dumps_tables) {
            finish_drop(installation);
        } else if (installation.has_tables() && change.is_open) {
            finish_change();  // of rows that a subscriber wrote, or a session with the triggers off
        }
        PopActiveSnapshot();
    }
}

void on_subtransaction_end(SubXactEvent event, SubTransactionId own, SubTransactionId /*parent*/,
                           void* /*argument*/) {
    if (event != SUBXACT_EVENT_ABORT_SUB || change.settled == nullptr) {
        return;
    }
    forget_statement_editions();
    while (change.settled != nullptr && change.settled->owner >= own) {
        change.settled = change.settled->earlier;
        change.is_open = change.settled != nullptr;
        pause_reading(false);
    }
    change.replacing = false;
}

}  // namespace

void watch_changes() {
    RegisterXactCallback(on_transaction_end, nullptr);
    RegisterSubXactCallback(on_subtransaction_end, nullptr);
}

// Every backend watches pg_extension, even one that knows of no range table. Those that run an
// older library watch only the table.
void announce_edition(const Installation& installation) {
    CacheInvalidateRelcacheByRelid(ExtensionRelationId);
    if (const Oid table = installation.ranges_table(); OidIsValid(table)) {
        CacheInvalidateRelcacheByRelid(table);
    }
    CommandCounterIncrement();
    forget_statement_editions();
}

// Nothing shows any longer what the edition was, so every dependent counts.
void finish_drop(const Installation& installation) {
    pause_reading(false);
    set_tables_dumped(installation, false);
    announce_edition(installation);
    refresh_dependents(installation, {installation.schema, kUsesHyphens | kReadsAgency},
                       reindex_on_edit() ? Repair::reindex : Repair::none);
}

void begin_replacement(const Installation& installation) {
    begin_change(installation, false);
    change.replacing = true;
}

void finish_replacement(bool reindex) {
    change.replacing = false;
    finish_change(reindex ? Repair::reindex : Repair::none);
}

// Fired before and after each statement. Logical replication fires only row triggers, so there
// it runs before each row, and on_transaction_end() finishes the change.
ISN_FUNCTION(isn_range_trigger) {
    const Installation installation = find_installation();
    const auto* trigger = reinterpret_cast<TriggerData*>(fcinfo->context);
    if (!CALLED_AS_TRIGGER(fcinfo) || !installation.has_tables() ||
        (trigger->tg_relation->rd_id != installation.ranges_table() &&
         trigger->tg_relation->rd_id != installation.header_table())) {
        ereport(ERROR, errcode(ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED),
                errmsg("isn_range_trigger() serves only the extension's own tables"));
    }
    const TriggerEvent event = trigger->tg_event;
    if (!change.replacing && TRIGGER_FIRED_BEFORE(event)) {
        begin_change(installation, TRIGGER_FIRED_BY_INSERT(event));
        require_pinned(installation);
        // Emptying the empty tables is no change, and filling them calls isn_range_guard().
        if (!change.settled->is_empty()) {
            refuse_blanket_grant(installation);
        }
    } else if (!change.replacing && change.settled != nullptr &&
               TRIGGER_FIRED_FOR_STATEMENT(event)) {
        finish_change();
    }
    if (TRIGGER_FIRED_BEFORE(event) && TRIGGER_FIRED_FOR_STATEMENT(event) &&
        (TRIGGER_FIRED_BY_DELETE(event) || TRIGGER_FIRED_BY_TRUNCATE(event)) &&
        installation.dumps_tables && XLogLogicalInfoActive()) {
        alert_subscribers(installation);
    }
    return PointerGetDatum(TRIGGER_FIRED_BY_UPDATE(event) ? trigger->tg_newtuple
                                                          : trigger->tg_trigtuple);
}

// Fired before a DROP that may take the tables with it. on_transaction_end() sees whether it did.
ISN_FUNCTION(isn_watch_drop) {
    change.may_drop_tables = true;
    PG_RETURN_VOID();
}

// Called by a check constraint, which unlike a trigger cannot be turned off.
ISN_FUNCTION(isn_range_guard) {
    if (!change.is_open) {
        const Installation installation = require_privileges("isn_range_guard()", ACL_INSERT);
        begin_change(installation, true);
        set_tables_dumped(installation, true);
    } else if (!change.replacing && change.settled->is_empty()) {
        refuse_blanket_grant(find_installation());
    }
    PG_RETURN_BOOL(true);
}

}  // namespace isn::pg
