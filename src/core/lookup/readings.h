// Every way to read a number's characters. Input picks one by its type; a lookup needs them all.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/read/bare_forms.h"

namespace isn {

// Those that agree with the label, likeliest first. Their check digits may be wrong.
class Readings {
public:
    Readings(std::string_view symbols, Label label) noexcept;

    [[nodiscard]] std::span<const Reading> all() const noexcept { return {list_.data(), size_}; }

private:
    void add_form(std::string_view symbols, Label label, Family family) noexcept;
    void add_upce(std::string_view symbols, Label label) noexcept;

    std::array<Reading, 3> list_{};
    std::size_t size_ = 0;
};

}  // namespace isn
