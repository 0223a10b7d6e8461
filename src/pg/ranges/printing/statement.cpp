// Remembers the edition of each portal, from its first ISBN to its end or its transaction's.
#include "pg/ranges/printing/statement.h"

#include "pg/ranges/printing/bystander.h"

extern "C" {
#include "access/parallel.h"
#include "utils/hsearch.h"
#include "utils/inval.h"
#include "utils/plancache.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {

CachedRanges cached_ranges{&cached_ranges, nullptr};

namespace {

struct Statement {
    Portal portal;         // the key
    HeldEdition* edition;  // null until it is chosen
    std::uint64_t epoch;   // the edition is forgotten unless this is the current one
    MemoryContextCallback on_end;
};

HTAB* statements = nullptr;
std::uint64_t epoch = 0;

// Planning, deferred triggers and workers have no portal.
Statement portalless{};
TimestampTz portalless_start = 0;

// What this epoch last found to be the latest edition, and whether it has met another too.
const HeldEdition* last_found = nullptr;
bool overlaps_change = false;

void look_again() { cached_ranges.portal = &cached_ranges; }

void end_statement(void* argument) {
    const auto& ended = *static_cast<Statement*>(argument);
    // Plans of its functions may hold constants that it has printed with replaced ranges.
    if (overlaps_change && ended.edition != last_found) {
        ResetPlanCache();
    }
    hash_search(statements, &ended.portal, HASH_REMOVE, nullptr);
    look_again();
}

Statement& enter(Portal portal) {
    bool is_known = false;
    auto* entry = static_cast<Statement*>(hash_search(statements, &portal, HASH_ENTER, &is_known));
    if (!is_known) {
        *entry = {portal, nullptr, epoch, {end_statement, entry, nullptr}};
        MemoryContextRegisterResetCallback(portal->portalContext, &entry->on_end);
    }
    return *entry;
}

Statement& statement_of(Portal portal) {
    Statement& statement = portal != nullptr ? enter(portal) : portalless;
    const TimestampTz start = GetCurrentStatementStartTimestamp();
    if (std::exchange(statement.epoch, epoch) != epoch ||
        (portal == nullptr && std::exchange(portalless_start, start) != start)) {
        statement.edition = nullptr;
    }
    return statement;
}

bool is_running(Portal portal) { return portal != nullptr && portal->status == PORTAL_ACTIVE; }

// Cursors in functions and EXECUTE have portals of their own, inside the client's unnamed one.
Portal outermost_portal() {
    Portal unnamed = ActivePortal != nullptr ? GetPortalByName("") : nullptr;
    return is_running(unnamed) ? unnamed : ActivePortal;
}

const PlannedStmt* plan_of(Portal portal) {
    return portal == nullptr || portal->stmts == NIL ? nullptr
                                                     : linitial_node(PlannedStmt, portal->stmts);
}

// FETCH prints the rows of a cursor after that has run. Any other portal stands for itself.
Portal source_of(Portal portal) {
    const Node* utility = plan_of(portal) != nullptr ? plan_of(portal)->utilityStmt : nullptr;
    Portal cursor = utility != nullptr && IsA(utility, FetchStmt)
                        ? GetPortalByName(reinterpret_cast<const FetchStmt*>(utility)->portalname)
                        : nullptr;
    return cursor != nullptr ? cursor : portal;
}

// A transaction accepts invalidations as it starts, and with each new lock. Doing so in between
// also reveals other sessions' DDL, which can drop a function that the statement has looked up. So
// if no ranges are loaded, only a SELECT that depends on no function does it.
bool may_ask_for_changes(Portal portal) {
    const PlannedStmt* plan = plan_of(portal);
    return IsTransactionBlock() &&
           (last_read_edition()->context != nullptr ||
            (plan != nullptr && portal->strategy == PORTAL_ONE_SELECT && plan->invalItems == NIL));
}

// The edition of a running statement, inside which a new one starts; else `latest`.
HeldEdition* enclosing_edition(HeldEdition* latest) {
    HASH_SEQ_STATUS scan;
    hash_seq_init(&scan, statements);
    while (const auto* outer = static_cast<Statement*>(hash_seq_search(&scan))) {
        if (is_running(outer->portal) && outer->epoch == epoch && outer->edition != nullptr) {
            hash_seq_term(&scan);
            return outer->edition;
        }
    }
    return latest;
}

HeldEdition* statement_edition() {
    const std::array sharers{&statement_of(ActivePortal), &statement_of(source_of(ActivePortal)),
                             &statement_of(outermost_portal())};
    const auto* chooser = std::find_if(sharers.begin(), sharers.end(),
                                       [](const Statement* s) { return s->edition != nullptr; });
    if (chooser == sharers.end() && may_ask_for_changes(outermost_portal())) {
        AcceptInvalidationMessages();
    }
    HeldEdition* latest = latest_edition();
    overlaps_change = overlaps_change || (last_found != nullptr && last_found != latest);
    last_found = latest;
    HeldEdition* edition = chooser != sharers.end() ? (*chooser)->edition
                           : overlaps_change        ? enclosing_edition(latest)
                                                    : latest;
    for (Statement* statement : sharers) {
        statement->edition = statement->edition != nullptr ? statement->edition : edition;
    }
    return edition;
}

void on_invalidation(Datum /*argument*/, Oid relation) {
    note_invalidation(relation);
    note_possible_dependent();
    look_again();
}

}  // namespace

void watch_statements() {
    HASHCTL shape{};
    shape.keysize = sizeof(Portal);
    shape.entrysize = sizeof(Statement);
    statements = hash_create("isn statements", 8, &shape, HASH_ELEM | HASH_BLOBS);
    CacheRegisterRelcacheCallback(on_invalidation, 0);
}

void forget_statement_editions() {
    if (std::exchange(overlaps_change, false)) {
        ResetPlanCache();
    }
    ++epoch;
    last_found = nullptr;
    look_again();
}

HeldEdition* find_statement_ranges() {
    if (!IsTransactionState()) {
        return last_read_edition();
    }
    // Logical decoding replays the invalidations of each change, and follows them.
    if (HistoricSnapshotActive()) {
        return latest_edition();
    }
    await_change_that_misses_us();
    HeldEdition* edition = statement_edition();
    Assert(edition == statement_of(ActivePortal).edition);
    // Nothing would tell us of the end of a statement without a portal. A worker has only one.
    if (require_safe_to_print(*edition) && (ActivePortal != nullptr || IsParallelWorker())) {
        cached_ranges = {ActivePortal, edition};
    }
    return edition;
}

}  // namespace isn::pg
