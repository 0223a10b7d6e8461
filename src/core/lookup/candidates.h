// The values that a scan or a typed number could be, whatever type they are looked up in.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/number/number.h"

namespace isn {

// Keeps the first kMost distinct values that it is given, in order.
class Candidates {
public:
    static constexpr std::size_t kMost = 200;

    void add(Value value) noexcept {
        if (size_ < kMost && std::find(all().begin(), all().end(), value) == all().end()) {
            list_[size_++] = value;
        }
    }

    [[nodiscard]] std::span<const Value> all() const noexcept { return {list_.data(), size_}; }
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }

private:
    std::array<Value, kMost> list_;
    std::size_t size_ = 0;
};

enum class Typos : bool { none, one };

// Likeliest first. There is none for text longer than kMaxInputBytes.
Candidates find_candidates(std::string_view utf8, Typos typos) noexcept;

}  // namespace isn
