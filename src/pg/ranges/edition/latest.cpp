// Reads the current edition into memory that outlasts the transaction.
#include "pg/ranges/edition/latest.h"

#include "core/ranges/built_in.h"
#include "core/ranges/index.h"
#include "core/ranges/packed.h"
#include "pg/ranges/edition/editions.h"

extern "C" {
#include "catalog/pg_extension.h"
#include "utils/inval.h"
#include "utils/memutils.h"
#include "utils/plancache.h"
}

namespace isn::pg {
namespace {

HeldEdition built_in{kBuiltInRanges};
HeldEdition* latest = &built_in;
Installation read_from;
Oid ranges_table = InvalidOid;

// The two stay unequal if reading fails, or accepts another invalidation.
std::uint64_t invalidations = 1;
std::uint64_t read_at = 0;
bool is_reading_paused = false;

RangeTable read_table() {
    if (!read_from.dumps_tables) {
        return built_in_table(read_from.minor);
    }
    const Edition stored = stored_edition(read_from);
    if (stored.error) {
        // Only a write with the triggers off gets here. Values must print, or no dump would.
        ereport(WARNING, errcode(ERRCODE_DATA_CORRUPTED),
                errmsg("the stored ISBN ranges are invalid, so the built-in ones are used"),
                errdetail_internal("%s", describe(stored.error)),
                errhint("Run isn_load_ranges() or isn_reset_ranges()."));
    }
    return stored.table;
}

void replace_latest(const RangeTable& table) {
    if (latest != &built_in) {
        if (latest->fingerprint == fingerprint(table)) {
            return;
        }
        // Running statements and cursors may still print with it.
        MemoryContextSetParent(std::exchange(latest, &built_in)->context, TopTransactionContext);
    }
    if (table.segments.data() != kBuiltInRanges.segments.data()) {
        built_in.fingerprint = fingerprint(kBuiltInRanges);
        MemoryContext context =
            AllocSetContextCreate(TopMemoryContext, "isn ranges", ALLOCSET_SMALL_SIZES);
        const std::size_t size = packed_size(table);
        const std::span block(static_cast<char*>(MemoryContextAlloc(context, size)), size);
        pack(table, block);
        latest = new (MemoryContextAlloc(context, sizeof(HeldEdition)))
            HeldEdition{unpack(block), context, fingerprint(table)};
    }
}

}  // namespace

HeldEdition* latest_edition() {
    Assert(IsTransactionState());
    // Under debug_discard_caches every reading accepts an invalidation, so it is not repeated.
    for (bool again = !is_reading_paused; again && read_at != invalidations;
         again = debug_discard_caches == 0) {
        const std::uint64_t now = invalidations;
        MemoryContext scratch =
            AllocSetContextCreate(CurrentMemoryContext, "isn reading", ALLOCSET_DEFAULT_SIZES);
        MemoryContext caller = MemoryContextSwitchTo(scratch);
        read_from = find_installation();
        ranges_table = read_from.ranges_table();
        replace_latest(read_table());
        read_at = now;
        MemoryContextSwitchTo(caller);
        MemoryContextDelete(scratch);
    }
    return latest;
}

void pause_reading(bool paused) {
    if (paused) {
        latest_edition();
    }
    is_reading_paused = paused;
}

HeldEdition* last_read_edition() { return latest; }

const Installation& last_read_installation() { return read_from; }

// Making the index costs about as much as this many searches, which most backends never reach.
void count_search(HeldEdition& edition) {
    constexpr int kSearchesWithoutIndex = 10'000;
    if (++edition.searches > kSearchesWithoutIndex) {
        auto* index = new (MemoryContextAlloc(edition.context, sizeof(RangeIndex))) RangeIndex;
        index->attach_to(edition.table);
    }
}

void note_invalidation(Oid relation) {
    if (!OidIsValid(relation) || relation == ExtensionRelationId || relation == ranges_table) {
        ++invalidations;
        // Plans hold constants that were printed with the old ranges.
        ResetPlanCache();
    }
}

}  // namespace isn::pg
