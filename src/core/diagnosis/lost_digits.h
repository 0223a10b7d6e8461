// The valid number that a short one is once it has its start back.
#pragma once

#include <optional>

#include "core/read/bare_forms.h"
#include "core/read/spelling.h"

namespace isn {

// The zeros that a number column drops.
std::optional<Symbols> with_lost_zeros(const Spelling& spelling, Intake intake) noexcept;

// The ISBN-10 that a short number is if it has lost its zeros and its check digit is wrong too, as
// when a number column has put 0 for an X. No check digit confirms this guess.
std::optional<Symbols> with_zeros_and_check_digit(const Spelling& spelling, Intake intake) noexcept;

// The 9 of a publication's barcode, the 0 that an SBN lacks, or the one digit that fits an ISSN.
std::optional<Symbols> with_first_digit(std::string_view symbols, Intake intake) noexcept;

}  // namespace isn
