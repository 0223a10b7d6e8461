// Takes all the locks of a change or none, in attempts so short that no application deadlocks.
#include "pg/ranges/dependents/locks.h"

#include "pg/settings.h"

extern "C" {
#include "catalog/partition.h"
#include "catalog/pg_extension.h"
#include "catalog/pg_inherits.h"
#include "replication/logicalworker.h"
#include "storage/lmgr.h"
#include "storage/proc.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/resowner.h"
#include "utils/timestamp.h"
}

namespace isn::pg {
namespace {

constexpr uint16 kChangeLock = 2;

LOCKTAG relation_lock(Oid relation) {
    LOCKTAG tag;
    SET_LOCKTAG_RELATION(tag, MyDatabaseId, relation);
    return tag;
}

TimestampTz after(int64 milliseconds) {
    return TimestampTzPlusMilliseconds(GetCurrentTimestamp(), milliseconds);
}

long milliseconds_until(TimestampTz time) {
    return TimestampDifferenceMilliseconds(GetCurrentTimestamp(), time);
}

// One try at all the locks. The table that it last waited for is where the next one starts.
struct Attempt {
    TimestampTz deadline;
    int64 step;  // the longest wait in milliseconds; it grows on a subscriber, see README.md
    Dependents found{};
    Oid awaited = InvalidOid;  // invalid for a transaction that is creating a dependent
    bool holds_any = false;

    [[nodiscard]] TimestampTz end_of_step() const { return std::min(deadline, after(step)); }
};

// Readers lock a parent first. A standby replays these locks in order, and cannot back off.
List* with_ancestors(Oid table) {
    const List* ancestors = get_partition_ancestors(table);
    List* tables = lappend_oid(NIL, table);
    foreach_oid (ancestor, ancestors) {
        tables = lcons_oid(ancestor, tables);
    }
    return tables;
}

List* relations_to_lock(const Attempt& attempt) {
    List* relations = NIL;
    for (const Dependent& dependent : attempt.found.all) {
        if (dependent.stands_in_the_way() && OidIsValid(dependent.table)) {
            relations = list_concat_unique_oid(relations, with_ancestors(dependent.table));
            if (dependent.kind == Dependent::Kind::partition_key) {
                relations =
                    list_concat(relations, find_all_inheritors(dependent.table, NoLock, nullptr));
            } else if (dependent.kind == Dependent::Kind::index) {
                // A rename or a comment locks an index without its table.
                relations = lappend_oid(relations, dependent.index);
            }
        }
    }
    const Oid first = attempt.awaited;
    const bool is_table =
        list_member_oid(relations, first) && get_rel_relkind(first) != RELKIND_INDEX;
    return is_table ? list_concat(with_ancestors(first), relations) : relations;
}

// The server then checks for a deadlock at once, and raises a lock timeout at `end`.
void prepare_to_wait(Attempt& attempt, Oid awaited, TimestampTz end) {
    attempt.awaited = awaited;
    set_locally("lock_timeout", psprintf("%ld", std::max(milliseconds_until(end), 1L)));
    set_locally("deadlock_timeout", "1");
    set_locally("log_lock_waits", "off");
}

// Waits for the transactions that hold the relations now. It joins no relation's queue, where it
// would block readers and make the workers of pg_dump -j fail.
void wait_for_holders(Attempt& attempt, const List* relations) {
    Assert(!attempt.holds_any);
    const TimestampTz end = attempt.end_of_step();
    List* holders = NIL;
    foreach_oid (relation, relations) {
        const LOCKTAG tag = relation_lock(relation);
        holders = lappend(holders, GetLockConflicts(&tag, AccessExclusiveLock, nullptr));
    }
    foreach_oid (relation, relations) {
        auto* holder = static_cast<VirtualTransactionId*>(linitial(holders));
        holders = list_delete_first(holders);
        for (; VirtualTransactionIdIsValid(*holder); ++holder) {
            prepare_to_wait(attempt, relation, end);
            VirtualXactLock(*holder, true);
        }
    }
}

// Only a search that is made under the change lock, and finds nothing more, is final.
bool lock_all(Attempt& attempt, Oid extension, const Search& search) {
    if (TransactionIdIsValid(attempt.found.creator)) {
        prepare_to_wait(attempt, InvalidOid, attempt.end_of_step());
        XactLockTableWait(attempt.found.creator, nullptr, nullptr, XLTW_None);
        attempt.found = find_dependents(search);
    }
    const List* relations = relations_to_lock(attempt);
    wait_for_holders(attempt, relations);
    wait_for_holders(attempt, relations);  // a long transaction may have begun during the first
    const TimestampTz end = attempt.end_of_step();
    foreach_oid (relation, relations) {
        prepare_to_wait(attempt, relation, end);
        LockRelationOid(relation, AccessExclusiveLock);
        attempt.holds_any = true;
    }
    if ((search.changing & ~kCorrected) != 0) {
        prepare_to_wait(attempt, InvalidOid, end);
        LockDatabaseObject(ExtensionRelationId, extension, kChangeLock, AccessExclusiveLock);
    }
    attempt.found = find_dependents(search);
    return !TransactionIdIsValid(attempt.found.creator) &&
           list_difference_oid(relations_to_lock(attempt), relations) == NIL;
}

// Runs `work` in a subtransaction, whose locks stay only if it returns true. Returns 0 then, and
// else the SQLSTATE of a lock timeout or a deadlock. Other errors go on.
template <typename Work>
int in_subtransaction(Work work) {
    MemoryContext context = CurrentMemoryContext;
    ResourceOwner owner = CurrentResourceOwner;
    ErrorData* volatile error = nullptr;
    volatile int code = 0;
    BeginInternalSubTransaction(nullptr);
    MemoryContextSwitchTo(context);
    PG_TRY();
    { code = work() ? 0 : ERRCODE_LOCK_NOT_AVAILABLE; }
    PG_CATCH();
    {
        MemoryContextSwitchTo(context);
        error = CopyErrorData();
        code = error->sqlerrcode;
        FlushErrorState();
    }
    PG_END_TRY();
    code == 0 ? ReleaseCurrentSubTransaction() : RollbackAndReleaseCurrentSubTransaction();
    MemoryContextSwitchTo(context);
    CurrentResourceOwner = owner;
    if (code != 0 && code != ERRCODE_LOCK_NOT_AVAILABLE && code != ERRCODE_T_R_DEADLOCK_DETECTED) {
        ReThrowError(error);
    }
    return code;
}

[[noreturn]] void give_up(Oid awaited, const char* reason) {
    const char* name = get_rel_name(awaited);
    ereport(ERROR, errcode(ERRCODE_LOCK_NOT_AVAILABLE),
            errmsg("could not lock the objects that depend on the ISBN ranges: %s", reason),
            errdetail("Another transaction %s.",
                      name != nullptr ? psprintf("uses %s", quote_identifier(name))
                                      : "is creating an object that may depend on hyphens"),
            errhint("Nothing has changed. Try again later."));
}

}  // namespace

LOCKTAG change_lock(const Installation& installation) {
    LOCKTAG tag;
    SET_LOCKTAG_OBJECT(tag, MyDatabaseId, ExtensionRelationId, installation.extension, kChangeLock);
    return tag;
}

bool holds_table(Oid table, LOCKMODE mode) {
    return compat::holds_lock(relation_lock(table), mode);
}

bool holds_table(Oid table) {
    for (LOCKMODE mode = AccessShareLock; mode <= AccessExclusiveLock; ++mode) {
        if (holds_table(table, mode)) {
            return true;
        }
    }
    return false;
}

// An object lock, because two statements that upgraded their table locks would deadlock.
void take_turn(const Installation& installation) {
    LockDatabaseObject(RelationRelationId, installation.ranges_table(), 0, ExclusiveLock);
}

std::span<const Dependent> lock_dependents(const Installation& installation, const Search& search) {
    const TimestampTz deadline = LockTimeout == 0 ? DT_NOEND : after(LockTimeout);
    // A wait and a pause together end before anyone who waits for us checks for a deadlock.
    const int64 step = std::max<int64>(int64{DeadlockTimeout} * 2 / 5, 1);
    // Not on the stack, since it is read after a longjmp.
    Attempt& attempt = *new (allocate<Attempt>()) Attempt{deadline, step};
    MemoryContext scratch =
        AllocSetContextCreate(CurrentMemoryContext, "isn lock attempt", ALLOCSET_DEFAULT_SIZES);
    MemoryContext caller = MemoryContextSwitchTo(scratch);
    do {
        MemoryContextReset(scratch);
        attempt = {deadline, attempt.step, find_dependents(search), attempt.awaited};
        const int failure =
            in_subtransaction([&] { return lock_all(attempt, installation.extension, search); });
        if (failure == 0) {
            MemoryContextSwitchTo(caller);
            return attempt.found.all;
        }
        if (failure == ERRCODE_T_R_DEADLOCK_DETECTED && !attempt.holds_any) {
            give_up(attempt.awaited, "their user is waiting for this transaction");
        }
        attempt.step = IsLogicalWorker() ? std::min<int64>(attempt.step * 2, INT_MAX) : step;
        pg_usleep(std::min<int64>(step, milliseconds_until(attempt.end_of_step())) * 1000L);
        CHECK_FOR_INTERRUPTS();
    } while (GetCurrentTimestamp() < deadline);
    give_up(attempt.awaited, "lock timeout");
}

}  // namespace isn::pg
