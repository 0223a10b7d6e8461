// The printing side of the protocol in dependents/locks.cpp. It keeps no lock, and searches no
// catalog unless a change is under way.
#include "pg/ranges/printing/bystander.h"

#include "pg/ranges/dependents/locks.h"

extern "C" {
#include "utils/inval.h"
#include "utils/memutils.h"
}

namespace isn::pg {
namespace {

// The count of invalidations now, when the change lock was last seen free, and when `known` was
// found. A change that takes the lock later finds the dependents that are in use here.
std::uint64_t invalidations = 1;
std::uint64_t free_at = 0;
std::uint64_t known_at = 0;

std::span<const Dependent> dependents() {
    static MemoryContext context =
        AllocSetContextCreate(TopMemoryContext, "isn dependents", ALLOCSET_SMALL_SIZES);
    static std::span<const Dependent> known;
    // What is created during the search is not in use here yet.
    if (const std::uint64_t now = invalidations; known_at != now) {
        MemoryContextReset(context);
        MemoryContext caller = MemoryContextSwitchTo(context);
        known = find_dependents({find_installation().schema, kUsesHyphens | kReadsAgency}).all;
        known_at = now;
        MemoryContextSwitchTo(caller);
    }
    return known;
}

// A dependent with any of the uses `in_use_anyway` counts even if its table is not locked.
const Dependent* find_dependent_in_use(Uses uses, Uses in_use_anyway = 0) {
    for (const Dependent& dependent : dependents()) {
        if ((dependent.uses & uses) != 0 && dependent.stands_in_the_way() &&
            ((dependent.uses & in_use_anyway) != 0 ||
             (OidIsValid(dependent.table) ? holds_table(dependent.table) : dependent.is_new))) {
            return &dependent;
        }
    }
    return nullptr;
}

}  // namespace

void note_possible_dependent() { ++invalidations; }

void await_change_that_misses_us() {
    if (free_at == invalidations) {
        return;
    }
    latest_edition();
    const LOCKTAG change = change_lock(last_read_installation());
    const auto share = [&change](bool wait) {
        return LockAcquire(&change, AccessShareLock, false, !wait) != LOCKACQUIRE_NOT_AVAIL;
    };
    if (share(false) || (find_dependent_in_use(~Uses{0}) != nullptr && share(true))) {
        LockRelease(&change, AccessShareLock, false);
        free_at = invalidations;
        AcceptInvalidationMessages();
    }
    Assert(!compat::holds_lock(change, AccessShareLock));  // printing keeps no lock
}

bool require_safe_to_print(const HeldEdition& edition) {
    const HeldEdition* latest = latest_edition();
    const Uses changed = uses_changing(edition.fingerprint, latest->fingerprint);
    // A function's plan could keep what is printed now as a constant, and later serve an index.
    if (const auto* in_use = changed != 0 ? find_dependent_in_use(changed, kMayPrint) : nullptr) {
        ereport(ERROR, errcode(ERRCODE_T_R_SERIALIZATION_FAILURE),
                errmsg("the ISBN ranges changed while this statement was running"),
                errdetail("It has printed with the old ranges, but %s uses the new ones.",
                          in_use->description),
                errhint("Run the transaction again."));
    }
    // During a change, a new lock can alter the answer, unless there are no dependents at all.
    return (changed == 0 && free_at == invalidations) ||
           (known_at == invalidations && dependents().empty());
}

}  // namespace isn::pg
