// The locks of a change of ranges. README.md gives their order.
#pragma once

#include "pg/ranges/dependents/dependents.h"
#include "pg/ranges/edition/installation.h"

namespace isn::pg {

// A change holds it exclusively from its last search for dependents.
LOCKTAG change_lock(const Installation& installation);

bool holds_table(Oid table, LOCKMODE mode);
bool holds_table(Oid table);  // in any mode

// Waits until no other transaction is writing the range tables.
void take_turn(const Installation& installation);

// Finds the dependents, and locks their tables. Until this transaction ends, no other transaction
// prints an ISBN for a dependent that is missing from the result.
std::span<const Dependent> lock_dependents(const Installation& installation, const Search& search);

}  // namespace isn::pg
