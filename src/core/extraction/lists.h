// The questions about the list that a candidate is an item of.
#pragma once

#include "core/extraction/evidence.h"

namespace isn {

bool opens_text(const Evidence& e) noexcept;
bool is_in_list(const Evidence& e) noexcept;              // of numbers, separators and qualifiers
bool is_among_other_numbers(const Evidence& e) noexcept;  // most of which fail their check

}  // namespace isn
