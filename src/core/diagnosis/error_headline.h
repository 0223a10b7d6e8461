// Chooses an input error's SQLSTATE and first line. Programs written for contrib/isn match on
// those, so for its types they follow its narrower idea of a number; the real cause goes in DETAIL.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/diagnosis/diagnose.h"

namespace isn {

struct Headline {
    enum class Kind : std::uint8_t { syntax, out_of_range, cannot_cast, check_digit };

    Kind kind = Kind::syntax;
    Family found = Family::ean;  // cannot_cast
    char right_check = '\0';     // check_digit
};

// `text` is refused input, in any server encoding.
Headline choose_headline(std::string_view text, Intake intake, const Diagnosis& diagnosis) noexcept;

}  // namespace isn
