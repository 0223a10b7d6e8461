// The prefixes of the long form that a partly typed number could stand for.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/search/like_prefixes.h"

namespace isn {

// In ascending order. None starts with another, and each starts a value of the type.
class TypedPrefixes {
public:
    TypedPrefixes(std::string_view utf8, const Type& type) noexcept;

    [[nodiscard]] std::span<const Symbols> all() const noexcept { return {list_.data(), size_}; }

private:
    void add_starts_of_forms(Symbols typed, Family family) noexcept;
    void add_whole(Number number, Family family) noexcept;

    std::array<Symbols, LikePrefixes::kMost + 1> list_;
    std::size_t size_ = 0;
};

}  // namespace isn
