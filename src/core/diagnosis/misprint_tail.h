// Where a misprinted number may end when a qualifier, a price or an add-on follows it.
// Extraction cannot tell, since it goes by the number's length and check digit.
#pragma once

#include <array>
#include <string_view>

namespace isn {

// A letter that is typed for a digit becomes that digit.
constexpr char digit_for(char c) noexcept {
    constexpr std::string_view kLetters = "OoIilSsB";
    constexpr std::string_view kDigits = "00111558";
    const std::size_t index = kLetters.find(c);
    return index == std::string_view::npos ? c : kDigits[index];
}

// Starts of a spelling's body, likeliest first. Those that do not apply are empty.
std::array<std::string_view, 3> without_tail(std::string_view body) noexcept;

}  // namespace isn
