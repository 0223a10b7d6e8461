// The runs of values in which a LIKE pattern's matches lie.
#pragma once

#include <optional>
#include <span>

#include "core/search/like.h"
#include "core/search/prefix.h"

namespace isn {

// Leading digits of the long form, and the values that have them.
struct Prefix {
    Symbols digits;
    PrefixBounds bounds;
};

// In ascending order. None starts with another.
struct LikePrefixes {
    static constexpr std::size_t kMost = 4;

    std::array<Prefix, kMost> all;
    std::size_t count = 0;
    bool exact = true;  // every value with one of them matches

    [[nodiscard]] std::span<const Prefix> view() const noexcept { return {all.data(), count}; }
};

// Nothing if the matches may lie anywhere; no prefixes if there is no match.
std::optional<LikePrefixes> like_prefixes(const LikePattern& pattern, Family family) noexcept;

// No pattern has more prefixes than this.
std::size_t most_prefixes(Family family) noexcept;

}  // namespace isn
