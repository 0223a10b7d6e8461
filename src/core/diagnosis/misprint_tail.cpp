// Cuts a text at its first word, and its digits at their last space or before an add-on.
#include "core/diagnosis/misprint_tail.h"

#include "core/barcode/addon.h"

namespace isn {
namespace {

std::size_t count_symbols(std::string_view text) noexcept {
    return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_alphanumeric));
}

std::string_view up_to_last_symbol(std::string_view text) noexcept {
    while (!text.empty() && !is_alphanumeric(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

// Digits, separators, and letters typed for digits, up to an X. Empty if what stops it is a slip
// inside the number.
std::string_view leading_number(std::string_view body) noexcept {
    std::size_t end = to_upper(at(body, 0)) == 'M' ? 1 : 0;
    for (;;) {
        end += count_leading(slice(body, end),
                             [](char c) { return is_digit(c) || is_separator(c) || c == '.'; });
        const std::string_view word = slice(body, end, count_leading(slice(body, end), is_letter));
        const bool is_joined = end > 0 && !is_space(body[end - 1]);
        const bool digit_follows = is_digit(at(body, end + std::max<std::size_t>(word.size(), 1)));
        if (to_upper(at(word, 0)) == 'X' && (is_joined || word.size() == 1)) {
            return slice(body, 0, end + 1);
        }
        const bool looks_like_digits =
            !word.empty() &&
            std::all_of(word.begin(), word.end(), [](char c) { return is_digit(digit_for(c)); });
        if (!looks_like_digits || !(is_joined || digit_follows || end == 0)) {
            const bool is_slip = is_joined && digit_follows && !is_one_of(at(body, end), "(:$]/+");
            return is_slip ? std::string_view{} : up_to_last_symbol(slice(body, 0, end));
        }
        end += word.size();
    }
}

// Only the length tells where an add-on starts that no space sets off.
std::string_view before_add_on(std::string_view number) noexcept {
    const std::size_t count = count_symbols(number);
    const std::size_t length = count == 13 + 2 || count == 12 + 2   ? 2
                               : count == 13 + 5 || count == 12 + 5 ? 5
                                                                    : 0;
    const std::size_t start = number.size() - length;
    return is_addon(slice(number, start)) ? up_to_last_symbol(slice(number, 0, start))
                                          : std::string_view{};
}

}  // namespace

std::array<std::string_view, 3> without_tail(std::string_view body) noexcept {
    const std::string_view number = leading_number(body);
    const std::size_t space = number.find_last_of(" \t");
    return {number.size() < body.size() ? number : std::string_view{},
            space == std::string_view::npos ? std::string_view{}
                                            : up_to_last_symbol(slice(number, 0, space)),
            before_add_on(number)};
}

}  // namespace isn
