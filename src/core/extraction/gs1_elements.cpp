// Steps over the elements that may come before the GTIN.
#include "core/extraction/gs1_elements.h"

namespace isn {
namespace {

// Of the fixed-length elements that may come before the GTIN, identifier included; else 0.
std::size_t element_length(std::string_view identifier) noexcept {
    if (identifier == "00") {
        return 20;  // shipping container
    }
    return at(identifier, 0) == '1' && is_one_of(at(identifier, 1), "123567") ? 8 : 0;  // dates
}

}  // namespace

std::optional<Candidate> read_element_string(std::string_view text, std::size_t position) noexcept {
    constexpr std::size_t kMostDigits = 64;
    constexpr std::size_t kGtinElement = 16;
    std::string_view digits = slice(text, position, kMostDigits);
    digits = slice(digits, 0, count_leading(digits, is_digit));
    while (const std::size_t length = element_length(slice(digits, 0, 2))) {
        digits = slice(digits, length);
    }
    // One digit more could not be the start of another element.
    if (digits.size() < kGtinElement || digits.size() == kGtinElement + 1 ||
        (!digits.starts_with("01") && !digits.starts_with("02"))) {
        return std::nullopt;
    }
    Candidate gtin{Symbols(slice(digits, 2, 14)), position,
                   static_cast<std::size_t>(digits.data() - text.data()) + kGtinElement};
    gtin.is_element = true;
    return gtin;
}

}  // namespace isn
