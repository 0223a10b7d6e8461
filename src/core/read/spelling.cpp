// Separates a written number into wrapping, label and symbols.
#include "core/read/spelling.h"

#include <optional>

#include "core/number/number.h"
#include "core/read/fold.h"

namespace isn {
namespace {

constexpr bool is_quoted(std::string_view text) noexcept {
    return text.size() >= 2 && (text.front() == '"' || text.front() == '\'') &&
           text.back() == text.front();
}

// Removes what spreadsheets and catalogues put around a number, in any nesting.
std::string_view unwrap(std::string_view text) noexcept {
    for (text = trim(text); !text.empty(); text = trim(text)) {
        if (is_digit(text.front()) && is_digit(text.back())) {
            break;
        }
        if (const char c = text.back(); c == ':' || c == ';' || c == ',' || c == '.') {
            text.remove_suffix(1);
        } else if (is_quoted(text)) {
            text = slice(text, 1, text.size() - 2);
        } else if (text.front() == '\'' || (text.front() == '=' && is_quoted(slice(text, 1)))) {
            text.remove_prefix(1);
        } else {
            break;
        }
    }
    return text;
}

std::size_t count_dots(std::string_view text) noexcept {
    return static_cast<std::size_t>(std::count(text.begin(), text.end(), '.'));
}

// The point of a closing ".0" or ",00", unless it is one of several separating dots or commas.
const char* find_decimal_point(std::string_view body) noexcept {
    std::size_t point = body.size() - 1;
    while (at(body, point) == '0') {
        --point;
    }
    const bool found = point + 1 < body.size() && is_digit(at(body, point - 1)) &&
                       is_one_of(body[point], ".,") && body.find(body[point]) == point;
    return found ? &body[point] : nullptr;
}

// 10.978.0393/040029
bool is_isbn_a(std::string_view body) noexcept {
    if (!take_word(body, "10.978.") && !take_word(body, "10.979.")) {
        return false;
    }
    const std::string_view registrant = take_until(body, '/');
    return !registrant.empty() && all_digits(registrant) && !body.empty() && all_digits(body) &&
           registrant.size() + body.size() == 10;
}

// 9,780,393,040,029, or with apostrophes as in Switzerland.
std::optional<Symbols> read_thousands(std::string_view body) noexcept {
    const std::size_t head = count_leading(body, is_digit);
    const char mark = at(body, head);
    if (head == 0 || head > 3 || body.front() == '0' || !is_one_of(mark, ",'")) {
        return std::nullopt;
    }
    Symbols digits(slice(body, 0, head));
    for (body.remove_prefix(head); !body.empty(); body.remove_prefix(4)) {
        if (body.front() != mark || count_leading(slice(body, 1), is_digit) != 3) {
            return std::nullopt;
        }
        digits.append(slice(body, 1, 3));
    }
    return digits;
}

// 9.780393040029E12, if the exponent shows that no digit was rounded away. As after any float,
// fewer than twelve digits are not trusted.
std::optional<Symbols> read_scientific(std::string_view body) noexcept {
    if (!is_digit(at(body, 0)) || body.front() == '0' || !is_one_of(at(body, 1), ".,")) {
        return std::nullopt;
    }
    const std::string_view fraction = slice(body, 2, count_leading(slice(body, 2), is_digit));
    std::string_view exponent = slice(body, 2 + fraction.size());
    if (!(take_word(exponent, "E+") || take_word(exponent, "E")) || exponent.size() > 3 ||
        !all_digits(exponent)) {
        return std::nullopt;
    }
    const std::size_t places = decimal_value(exponent);
    if (!is_within(places + 1, 12, 15) || fraction.size() < places ||
        fraction.find_first_not_of('0', places) != std::string_view::npos) {
        return std::nullopt;
    }
    Symbols digits(slice(body, 0, 1));
    digits.append(slice(fraction, 0, places));
    return digits;
}

// A spreadsheet's ways to show a number, which read as its bare digits do.
void read_formatted_number(Spelling& spelling) noexcept {
    std::optional<Symbols> digits = read_thousands(spelling.body);
    if (!digits && (digits = read_scientific(spelling.body))) {
        spelling.decimal_point = &spelling.body[1];
    }
    if (digits) {
        spelling.symbols = *digits;
        spelling.separated = false;
        spelling.stray = nullptr;
    }
}

}  // namespace

// NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): fold() fills what the view covers
FoldedInput::FoldedInput(std::string_view utf8) noexcept : view_(slice(utf8, 0, kMaxInputBytes)) {
    if (!is_ascii(view_)) {
        view_ = {buffer_.data(), fold(view_, buffer_.data())};
    }
}

void read_symbols(Spelling& spelling) noexcept {
    const std::string_view body = spelling.body;
    const auto separates = [body](char c) {
        return is_separator(c) || (c == '.' && count_dots(body) >= 2);
    };
    const auto next_after = [&](std::size_t index) {
        return index + 1 + count_leading(slice(body, index + 1), separates);
    };
    Symbols symbols;
    spelling.separated = false;
    spelling.stray = nullptr;
    for (std::size_t i = 0; i < body.size() && spelling.stray == nullptr; ++i) {
        const char c = to_upper(body[i]);
        if (is_digit(c) ||
            (c == 'M' && symbols.count() == 0 && is_digit(at(body, next_after(i)))) ||
            ((c == 'X' || c == '?') && next_after(i) == body.size())) {
            symbols.push(c);
        } else if (separates(c)) {
            spelling.separated = true;
        } else {
            spelling.stray = &body[i];
        }
    }
    spelling.symbols = symbols;
}

Label take_wrapping(std::string_view& text) noexcept {
    const auto is_bare = [&text] {
        return !text.empty() && is_digit(text.back()) && is_alphanumeric(text.front());
    };
    if (!is_bare()) {
        text = unwrap(text);
    }
    if (is_digit(at(text, 0))) {
        return Label::none;
    }
    const Label label = take_label(text);
    if (!is_bare()) {
        text = unwrap(text);
    }
    return label;
}

Spelling read_spelling(std::string_view folded) noexcept {
    Spelling spelling;
    std::string_view body = folded;
    spelling.label = take_wrapping(body);
    if (body.ends_with('!')) {
        spelling.marked = true;
        body.remove_suffix(1);
    }
    spelling.decimal_point = find_decimal_point(body);
    if (spelling.decimal_point != nullptr) {
        body = {body.data(), spelling.decimal_point};
    }
    spelling.body = body;
    if (is_isbn_a(body)) {
        spelling.label = spelling.label == Label::none ? Label::isbn : spelling.label;
        spelling.separated = true;
        for (const char c : slice(body, 3)) {
            if (is_digit(c)) {
                spelling.symbols.push(c);
            }
        }
    } else {
        read_symbols(spelling);
    }
    if (spelling.stray != nullptr) {
        read_formatted_number(spelling);
    }
    return spelling;
}

}  // namespace isn
