// What a statement that prints ISBNs does about another transaction's change of the ranges.
#pragma once

#include "pg/ranges/edition/latest.h"

namespace isn::pg {

// Call on every relcache invalidation, which is how a new dependent object shows.
void note_possible_dependent();

// Waits for a change that cannot know of a dependent object that this transaction is using.
void await_change_that_misses_us();

// Raises an error if the edition is not the latest, and this backend has locked the table of an
// object that follows the latest. Returns whether the answer holds until the next invalidation.
bool require_safe_to_print(const HeldEdition& edition);

}  // namespace isn::pg
