// Turns leading digits into the first and last value that have them.
#include "core/search/prefix.h"

#include "core/read/spelling.h"
#include "core/search/search_text.h"

namespace isn {

std::optional<PrefixBounds> prefix_bounds(std::string_view utf8, Family family) noexcept {
    const std::size_t length = long_form_length(family);
    const Symbols digits = search_symbols(slice(utf8, 0, kMaxInputBytes));
    if (utf8.size() > kMaxInputBytes || digits.count() > length || !all_digits(digits.view())) {
        return std::nullopt;
    }
    const std::uint64_t width = kPowerOfTen[length - digits.count()];
    const Number given = decimal_value(digits.view()) * width;
    const Number start = std::max(given, info(family).start);
    const Number end = std::min(given + width, info(family).end);
    if (start >= end) {
        return std::nullopt;
    }
    const Number first = with_check_digit(start / 10);
    const Number last = with_check_digit((end - 1) / 10);
    // The first test fails a whole number with a wrong check digit, the second ISMNs as ISBNs.
    if (!is_within(first, start, end) || !holds(family, last)) {
        return std::nullopt;
    }
    return PrefixBounds{{first, false}, {last, true}};
}

}  // namespace isn
