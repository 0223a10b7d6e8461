// This backend's copy of the current edition, as of the invalidations that it has accepted.
#pragma once

#include "core/ranges/difference.h"
#include "pg/ranges/edition/installation.h"

namespace isn::pg {

// It lives until the end of the transaction that finds it replaced.
struct HeldEdition {
    RangeTable table;
    MemoryContext context = nullptr;  // null for the newest built-in edition
    Fingerprint fingerprint{};        // set once there is another edition to compare it with
    int searches = 0;                 // of its table, while that has no index
};

// Reads it again if it has been invalidated. The same ranges keep the same object.
HeldEdition* latest_edition();

// Call before writing the tables and after it, because half of a change must not print. The writer
// has the lock that keeps other transactions from changing them.
void pause_reading(bool paused);

// The same without reading, and where it came from. Until the first, it is the built-in one.
HeldEdition* last_read_edition();
const Installation& last_read_installation();

// Gives the table its index once it has been searched often enough.
void count_search(HeldEdition& edition);

// `relation` has been invalidated; every one has, if it is InvalidOid.
void note_invalidation(Oid relation);

}  // namespace isn::pg
