// What a number's GS1 prefix says: what the number is for, and who issued it.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "core/number/number.h"

namespace isn {

// The numbers whose first four digits are from `first` to `last`.
struct PrefixRun {
    std::uint16_t first;
    std::uint16_t last;
    std::string_view usage;
    std::string_view organisation;
};

// The build makes these from data/, in ascending order. The second holds only what differs.
extern const std::span<const PrefixRun> kGs1Prefixes;
extern const std::span<const PrefixRun> kGtin8Prefixes;

struct Gs1Prefix {
    Symbols digits;  // three
    std::string_view usage;
    std::string_view organisation;  // in UTF-8; empty unless the usage is trade
};

Gs1Prefix gs1_prefix(Number number) noexcept;

}  // namespace isn
