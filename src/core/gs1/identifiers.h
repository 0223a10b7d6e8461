// The formats of GS1's application identifiers, as data/gs1-identifiers.txt gives them.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "core/number/text.h"

namespace isn::gs1 {

// What all identifiers with the same first two digits have in common.
struct Format {
    std::uint8_t ai_length = 0;  // 0 if no identifier starts with these digits
    std::uint8_t longest_value = 0;
    bool is_numeric = false;
    bool has_predefined_length = false;  // then every value is `longest_value` long
};

extern const std::array<Format, 100> kFormats;

// Of the identifier that `text` starts with.
inline Format format_of(std::string_view text) noexcept {
    const std::string_view pair = slice(text, 0, 2);
    return pair.size() == 2 && all_digits(pair) ? kFormats[decimal_value(pair)] : Format{};
}

// The identifiers with which the elements in a Digital Link's path can start.
extern const std::span<const std::string_view> kPrimaryKeys;

}  // namespace isn::gs1
