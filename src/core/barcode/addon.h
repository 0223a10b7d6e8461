// The add-on: two or five more digits beside an EAN-13 or a UPC, for an issue or a price.
#pragma once

#include <optional>
#include <string_view>

#include "core/number/text.h"
#include "core/read/label.h"

namespace isn {

constexpr bool is_addon(std::string_view text) noexcept {
    return (text.size() == 2 || text.size() == 5) && all_digits(text);
}

// How many of so many joined digits are the UPC-E, UPC-A or EAN-13 before an add-on, or 0.
constexpr std::size_t length_before_addon(std::size_t count) noexcept {
    for (const std::size_t length : {8U, 12U, 13U}) {
        if (count == length + 2 || count == length + 5) {
            return length;
        }
    }
    return 0;
}

// What a text's label says about the `length` digits before its add-on.
constexpr Label label_before_addon(Label label, std::size_t length) noexcept {
    if (label != Label::add_on) {
        return label;
    }
    return length == 8 ? Label::upce : Label::gs1;
}

// Of a text that is a valid EAN-13 or UPC, in any spelling, and then an add-on.
std::optional<Symbols> read_addon(std::string_view utf8) noexcept;

}  // namespace isn
