// The add-on: two or five more digits beside an EAN-13 or a UPC, for an issue or a price.
#pragma once

#include <optional>
#include <string_view>

#include "core/number/text.h"

namespace isn {

constexpr bool is_addon(std::string_view text) noexcept {
    return (text.size() == 2 || text.size() == 5) && all_digits(text);
}

// Of a text that is a valid EAN-13 or UPC, in any spelling, and then an add-on.
std::optional<Symbols> read_addon(std::string_view utf8) noexcept;

}  // namespace isn
