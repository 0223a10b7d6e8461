// What else a text could be that gtin would read as a number. A check digit passes one wrong
// number in ten, so gtin refuses such a text whatever its check digit, in weak mode too.
#pragma once

#include <cstdint>

#include "core/read/spelling.h"

namespace isn {

enum class Rival : std::uint8_t {
    none,
    other_code,  // 4001230003: ten digits that nothing marks as an ISBN-10
    upce,        // 04913207
    issn,        // 1932-6203
    grouping,    // 2024-01-15, 702.611.58: grouped as no GTIN is
    add_on,      // 042100005264 17
    minus,       // -12345052: a German drug code, or a negative number
};

Rival find_rival(const Spelling& spelling) noexcept;

// A quick test for the fast path. If it is false, only eight or ten symbols, or a number with dots,
// can have a rival.
constexpr bool has_sign_or_add_on(std::string_view body) noexcept {
    return body.starts_with('-') || is_separator(at(body, body.size() - 3)) ||
           is_separator(at(body, body.size() - 6));
}

}  // namespace isn
