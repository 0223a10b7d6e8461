// Reads backwards to a subfield's code, and from there to its field's tag.
#include "core/extraction/marc_subfield.h"

#include <array>

#include "core/extraction/heading.h"
#include "core/number/number.h"
#include "core/number/text.h"
#include "core/read/fold.h"

namespace isn {
namespace {

constexpr std::size_t kFieldReach = 8 * kReach;  // XML takes some 50 bytes for each subfield

constexpr std::string_view last_bytes(std::string_view text, std::size_t count) noexcept {
    return slice(text, text.size() - std::min(text.size(), count));
}

constexpr char to_lower(char c) noexcept { return is_letter(c) ? static_cast<char>(c | 0x20) : c; }

constexpr bool is_quote(char c) noexcept { return c == '"' || c == '\''; }

std::optional<int> tag_of(std::string_view digits) noexcept {
    return is_within(digits.size(), 1, 5) && all_digits(digits)
               ? std::optional(static_cast<int>(decimal_value(digits)))
               : std::nullopt;
}

// Whether `text` starts as a subfield does, with a small letter that is not the start of a word.
constexpr bool starts_with_code(std::string_view text) noexcept {
    const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
    return is_small(at(text, 0)) && !is_small(at(text, 1));
}

// A line, or a field of a binary record.
std::string_view last_field(std::string_view before) noexcept {
    before = last_bytes(before, kFieldReach);
    before = slice(before, before.rfind('\n') + 1);
    return slice(before, before.rfind(kFieldTerminator) + 1);
}

// IRBIS, the usual system for RUSMARC, writes #10: ^A in files and 10#^A over the network.
std::optional<int> find_irbis_tag(std::string_view line) noexcept {
    line = trim(line);
    const bool is_file = take_word(line, "#");
    const std::size_t digits = count_leading(line, is_digit);
    return at(line, digits) == (is_file ? ':' : '#') ? tag_of(slice(line, 0, digits))
                                                     : std::nullopt;
}

// Three digits and the indicators, at the start of a line or before a field's usual first subfield.
std::optional<int> find_written_tag(std::string_view line, char delimiter) noexcept {
    if (const std::optional<int> tag = delimiter == '^' ? find_irbis_tag(line) : std::nullopt) {
        return tag;
    }
    // A bar is the indicator that nobody has filled in.
    const std::string_view head = delimiter == '$' ? " \t#_\\0123456789|" : " \t#_\\0123456789";
    for (std::size_t mark = line.size(); mark-- > 0;) {
        for (std::size_t width = 3; line[mark] == delimiter && width <= 9 && width <= mark;
             ++width) {
            const std::size_t start = mark - width;
            const std::string_view tag = slice(line, start, 3);
            // The rows of a file with such delimiters start with a number too.
            if (is_one_of(delimiter, "^\x1F") && all_digits(slice(line, start, width)) &&
                !starts_with_code(slice(line, mark + 1))) {
                continue;
            }
            if ((start <= 1 || at(line, mark + 1) == 'a' || tag == "020") && all_digits(tag) &&
                !is_alphanumeric(at(line, start - 1)) &&
                (!is_digit(line[start + 3]) || (start == 0 && width == 5)) &&
                slice(line, start, width).find_first_not_of(head) == kNowhere) {
                return tag_of(tag);
            }
        }
    }
    return std::nullopt;
}

// Whether the digits after a dollar sign are a price, and not a code and its subfield.
bool is_price(std::string_view amount) noexcept {
    const std::size_t digits = count_leading(amount, is_digit);
    const std::string_view rest = slice(amount, digits);
    return (digits > 0 && (is_one_of(at(rest, 0), ".,;/+*)\t") || trim(rest).starts_with('|'))) ||
           (is_within(digits, 2, 4) && is_space(at(rest, 0)));
}

// Other files have the same control characters between their columns, but no indicators.
bool is_binary_field(std::string_view field) noexcept {
    return at(field, 2) == kSubfieldDelimiter &&
           (starts_with_code(slice(field, 3)) || is_one_of(' ', slice(field, 0, 2)));
}

// The last subfield of the last field, from its delimiter on, or nothing.
std::string_view last_subfield(std::string_view before) noexcept {
    // These are common in other text, so they count only right before the number.
    const std::size_t code = before.find_last_not_of(' ');
    if (is_letter(at(before, code)) &&
        (at(before, code - 1) == '|' || at(before, code - 1) == kForeignCharacter)) {
        return slice(before, code - 1);
    }
    // Most text has none, and find() shows that much sooner than the loop.
    const std::size_t first =
        std::min({before.find('$'), before.find('^'), before.find(kSubfieldDelimiter)});
    for (std::size_t mark = before.size(); mark-- > first;) {
        const char c = before[mark];
        if (c == '\n' || c == kFieldTerminator) {
            break;
        }
        if ((c == '$' || c == '^' || c == kSubfieldDelimiter) &&
            is_alphanumeric(at(before, mark + 1)) &&
            !(c == '$' && is_price(slice(before, mark + 1)))) {
            return slice(before, mark);
        }
    }
    return {};
}

// A UNIMARC link may embed the other record's fields, each after $1 and its tag.
int embedded_tag(int tag, std::string_view field, char delimiter) noexcept {
    const std::array opening{delimiter, '1'};
    const std::size_t mark = tag / 100 == 4 ? field.rfind(opening.data(), kNowhere, 2) : kNowhere;
    return mark == kNowhere ? tag : tag_of(slice(trim(slice(field, mark + 2)), 0, 3)).value_or(tag);
}

// 020 $a, =020  \\$a, 020 |a, #10: ^A, and binary records.
std::optional<Subfield> find_delimited(std::string_view before, std::optional<int> tag) noexcept {
    const std::string_view near = last_bytes(before, kReach);
    const std::string_view subfield =
        tag ? slice(near, near.find_last_of("\x1E\x1F")) : last_subfield(near);
    const char delimiter = at(subfield, 0);
    if (tag && delimiter != kSubfieldDelimiter) {
        // A control field has no subfields, and a long note's code is out of reach.
        return Subfield{*tag, '\0', subfield.empty() ? near : slice(subfield, 1)};
    }
    if (subfield.empty()) {
        return std::nullopt;
    }
    // Up to the subfield's code.
    const std::string_view field =
        last_field(slice(before, 0, before.size() - subfield.size() + 2));
    tag = tag ? tag : find_written_tag(field, delimiter);
    const bool follows_code = subfield.size() == 2 && starts_with_code(slice(subfield, 1));
    if (!tag && (delimiter != kSubfieldDelimiter || !(follows_code || is_binary_field(field)))) {
        return std::nullopt;
    }
    return Subfield{tag ? embedded_tag(*tag, field, delimiter) : Subfield::kUnknownTag,
                    to_lower(at(subfield, 1)), slice(subfield, 2),
                    at(field, 2) == kSubfieldDelimiter && !field.starts_with("  ")};
}

// <datafield tag="020"><subfield code="a">, {"020": {"subfields": [{"a": "
std::optional<Subfield> find_quoted(std::string_view before) noexcept {
    std::string_view near = last_bytes(before, kReach);
    if (near.find('"') == kNowhere && near.find('>') == kNowhere) {
        return std::nullopt;
    }
    std::size_t start = near.size();
    while (near[start - 1] != '"' && near[start - 1] != '>') {
        --start;
    }
    const std::string_view lead = slice(near, start);
    near = slice(near, slice(near, 0, start).find_last_not_of("\"':> ") + 1);
    if (!is_quote(at(near, 0))) {
        return std::nullopt;
    }
    std::string_view head = slice(before, 0, before.size() - near.size());
    const std::string_view name = last_bytes(head, 3);
    const std::string_view opening = slice(head, 0, head.size() - 4);
    if (is_quote(at(head, head.size() - 4)) && name.starts_with("00") && all_digits(name) &&
        (opening.ends_with("tag=") || trim(last_bytes(opening, kReach)).ends_with('{'))) {
        return Subfield{static_cast<int>(decimal_value(name)), '\0', lead};
    }
    const char code = at(head, head.size() - 1);
    if (!is_quote(at(head, head.size() - 2)) || !is_alphanumeric(code)) {
        return std::nullopt;
    }
    // Other JSON has keys of one character too.
    const bool is_marc = last_bytes(head, kFieldReach).rfind("subfield") != kNowhere;
    if (!is_marc && (is_digit(code) || !trim(lead).empty())) {
        return std::nullopt;
    }
    head = last_bytes(head, is_marc ? kFieldReach : kReach);
    for (std::size_t quote = head.size(); quote-- > 0;) {
        if (is_quote(head[quote]) && at(head, quote + 4) == head[quote] &&
            all_digits(slice(head, quote + 1, 3))) {
            const auto tag = static_cast<int>(decimal_value(slice(head, quote + 1, 3)));
            // Without that word, a number as high as a local field's is more likely a width.
            return is_marc || tag < 850 ? std::optional(Subfield{tag, to_lower(code), lead})
                                        : std::nullopt;
        }
    }
    return std::nullopt;
}

// Lists are numbered 001 too, but their next line is 002.
std::optional<Subfield> find_control_number(std::string_view before,
                                            std::string_view after) noexcept {
    constexpr std::size_t kLongestStart = 16;  // of the line, up to the number
    std::string_view line = last_field(last_bytes(before, kLongestStart));
    take_word(line, "=");
    if (!take_word(line, "001 ")) {
        return std::nullopt;
    }
    take_until(after, '\n');
    take_word(after, "=");
    const std::string_view next = slice(after, 0, count_leading(after, is_digit));
    return next.size() == 3 && next > "002" ? std::optional(Subfield{1, '\0', line}) : std::nullopt;
}

}  // namespace

std::optional<Subfield> find_subfield(std::string_view text, std::size_t position,
                                      const MarcDirectory& directory) noexcept {
    const std::string_view before = slice(text, 0, position);
    if (const std::optional<Subfield> subfield = find_delimited(before, tag_of(directory.tag()))) {
        return subfield;
    }
    if (const std::optional<Subfield> subfield = find_quoted(before)) {
        return subfield;
    }
    return find_control_number(before, slice(text, position, kReach));
}

bool is_subfield_code(std::string_view text, std::size_t position,
                      MarcDirectory& directory) noexcept {
    const char delimiter = at(text, position - 1);
    if (delimiter != kSubfieldDelimiter && delimiter != '$' && delimiter != '^') {
        return false;
    }
    if (delimiter == kSubfieldDelimiter) {
        directory.move_to(text, position);
        if (!directory.tag().empty()) {
            return true;
        }
    }
    const std::string_view field = last_field(slice(text, 0, position));
    return (delimiter == kSubfieldDelimiter && is_binary_field(field)) ||
           find_written_tag(field, delimiter);
}

bool is_unimarc(std::string_view text, std::size_t position,
                const MarcDirectory& directory) noexcept {
    if (!directory.tag().empty()) {
        return directory.lists("200");
    }
    // The title comes soon after the numbers, and 245 is that of MARC 21.
    const std::string_view after = slice(text, position, kFieldReach);
    for (std::size_t i = 1; i < after.size(); ++i) {
        const std::string_view tag = slice(after, i, 3);
        if (after[i] == '2' && (tag == "200" || tag == "245") &&
            is_one_of(after[i - 1], "\n=#\"'") && is_one_of(at(after, i + 3), " \t:\"'")) {
            return tag == "200";
        }
    }
    return false;
}

}  // namespace isn
