// Undoes one slip of typing: a character that is wrong, missing or extra, or two neighbours
// swapped.
#pragma once

#include "core/lookup/candidates.h"
#include "core/read/label.h"

namespace isn {

// Adds what weak mode would store for the characters.
void add_weak_values(Candidates& candidates, const Symbols& typed, Label label) noexcept;

// Adds each valid number that is one slip from the characters.
void add_slips(Candidates& candidates, const Symbols& typed, Label label) noexcept;

}  // namespace isn
