// The run of values that start with given digits.
#pragma once

#include <optional>
#include <string_view>

#include "core/number/types.h"

namespace isn {

// Both ends are included, and both have valid check digits, so they print and read back.
struct PrefixBounds {
    Value first;
    Value last;

    [[nodiscard]] constexpr bool contains(Value value) const noexcept {
        return value.stored() >= first.stored() && value.stored() <= last.stored();
    }
    constexpr bool operator==(const PrefixBounds&) const noexcept = default;
};

inline constexpr PrefixBounds kEveryValue{{0, false}, {with_check_digit(kGtinEnd / 10 - 1), true}};

constexpr std::optional<PrefixBounds> overlap(const PrefixBounds& a,
                                              const PrefixBounds& b) noexcept {
    const std::uint64_t first = std::max(a.first.stored(), b.first.stored());
    const std::uint64_t last = std::min(a.last.stored(), b.last.stored());
    if (first > last) {
        return std::nullopt;
    }
    return PrefixBounds{Value::from_stored(first), Value::from_stored(last)};
}

constexpr std::size_t long_form_length(Family family) noexcept {
    return family == Family::gtin ? 14 : 13;
}

// Nothing if no value of the family starts with the prefix. Separators in it are ignored.
std::optional<PrefixBounds> prefix_bounds(std::string_view utf8, Family family) noexcept;

}  // namespace isn
