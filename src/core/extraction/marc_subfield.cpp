// Has one reader for forms with delimiters, such as $a, and one for XML and JSON.
#include "core/extraction/marc_subfield.h"

#include <array>

#include "core/extraction/heading.h"
#include "core/number/number.h"
#include "core/read/fold.h"

namespace isn {
namespace {

constexpr char to_lower(char c) noexcept { return is_letter(c) ? static_cast<char>(c | 0x20) : c; }

constexpr bool is_quote(char c) noexcept { return c == '"' || c == '\''; }

constexpr bool is_small(char c) noexcept { return c >= 'a' && c <= 'z'; }

constexpr bool is_tag(std::string_view text) noexcept {
    return count_leading(text, [](char c) { return is_alphanumeric(c) && !is_small(c); }) == 3;
}

std::optional<int> tag_of(std::string_view text) noexcept {
    if (is_within(text.size(), 1, 5) && all_digits(text)) {
        return static_cast<int>(decimal_value(text));
    }
    return is_tag(text) ? std::optional(Subfield::kLocalTag) : std::nullopt;
}

// Whether `text` starts as a subfield does, with a small letter that is not the start of a word.
constexpr bool starts_with_code(std::string_view text) noexcept {
    return is_small(at(text, 0)) && !is_small(at(text, 1));
}

// The last line, or the last field of a binary record.
std::string_view last_field(std::string_view before) noexcept {
    before = last_bytes(before, kFieldReach);
    before = slice(before, find_last(before, '\n') + 1);
    return slice(before, find_last(before, kFieldTerminator) + 1);
}

// IRBIS, the usual system for RUSMARC, writes #10: ^A in files and 10#^A over the network.
std::optional<int> find_irbis_tag(std::string_view line) noexcept {
    line = trim(line);
    const bool is_file = take_word(line, "#");
    const std::size_t digits = count_leading(line, is_digit);
    return at(line, digits) == (is_file ? ':' : '#') ? tag_of(slice(line, 0, digits))
                                                     : std::nullopt;
}

// Whether the digits after a dollar sign are a price, and not a code and its subfield.
bool is_price(std::string_view amount) noexcept {
    const std::size_t digits = count_leading(amount, is_digit);
    const std::string_view rest = slice(amount, digits);
    return (digits > 0 && (is_one_of(at(rest, 0), ".,;/+*)\t") || trim(rest).starts_with('|'))) ||
           (is_within(digits, 2, 4) && is_space(at(rest, 0)));
}

// The delimiter, if `field` opens with a tag, its indicators and a subfield; otherwise NUL. A
// double dagger has been folded to kForeignCharacter. A bar before $ is an unset indicator.
char opening_delimiter(std::string_view field) noexcept {
    constexpr std::string_view kIndicators = "| \t#_\\0123456789";
    if (!is_tag(field)) {
        return '\0';
    }
    const std::string_view head = slice(field, 0, 10);
    const std::size_t mark =
        head.find_first_not_of(slice(kIndicators, is_one_of('$', head) ? 0 : 1), 3);
    const char delimiter = at(head, mark);
    const std::string_view subfield = slice(field, mark + 1);
    const char code = at(subfield, 0);
    if ((!is_one_of(delimiter, "$^|\x1F") && delimiter != kForeignCharacter) ||
        !is_alphanumeric(code) || is_price(subfield) || (is_digit(head[3]) && mark != 5)) {
        return '\0';
    }
    // Rows (101|m|), prices (100 $5 off) and units (250 µg) open in nearly the same way.
    const bool is_row = !is_space(head[3]) && delimiter != '$' &&
                        (!starts_with_code(subfield) || at(subfield, 1) == delimiter);
    const bool is_plain = delimiter == kForeignCharacter
                              ? starts_with_code(subfield) && is_alphanumeric(at(subfield, 1))
                              : is_small(code) || subfield.find(delimiter) < subfield.find('\n');
    const bool is_field =
        is_plain || code == 'a' || head[0] == '0' || !trim(slice(head, 3, mark - 3)).empty();
    return is_field && !is_row ? delimiter : '\0';
}

// Where the last field that opens before `end` starts. In the middle of a line, only field 020 and
// fields that open with subfield a are recognized.
std::size_t find_opening(std::string_view line, std::size_t end) noexcept {
    const std::size_t indent = count_leading(line, [](char c) { return is_one_of(c, " \t=\""); });
    const bool opens_line = opening_delimiter(slice(line, indent)) != '\0';
    const std::string_view near = last_bytes(slice(line, 0, end), kReach);
    if (opens_line || near.find('$') != kNowhere || near.find("|a") != kNowhere) {
        for (std::size_t start = end; start-- > std::max(end - near.size(), indent + 1);) {
            const std::string_view field = slice(line, start);
            const bool is_word = is_digit(line[start]) && is_digit(at(line, start + 2)) &&
                                 !is_alphanumeric(at(line, start - 1));
            const char delimiter = is_word ? opening_delimiter(field) : '\0';
            if (delimiter != '\0' && start + field.find(delimiter) < end &&
                (field.starts_with("020") || at(field, field.find(delimiter) + 1) == 'a')) {
                return start;
            }
        }
    }
    return opens_line ? indent : kNowhere;
}

// Other files have a binary record's control characters too, but no indicators or codes.
bool is_binary_field(std::string_view field) noexcept {
    return (at(field, 2) == kSubfieldDelimiter &&
            (starts_with_code(slice(field, 3)) || is_one_of(' ', slice(field, 0, 2)))) ||
           (from_end(field, 1) == kSubfieldDelimiter && is_small(field.back()));
}

// A UNIMARC link may embed the other record's fields, each after $1 and its tag.
int embedded_tag(int tag, std::string_view field, char delimiter) noexcept {
    const std::array opening{delimiter, '1'};
    const std::size_t mark = tag / 100 == 4 ? field.rfind(opening.data(), kNowhere, 2) : kNowhere;
    return mark == kNowhere ? tag : tag_of(slice(trim(slice(field, mark + 2)), 0, 3)).value_or(tag);
}

// 020 $a, =020  \\$a, 020 |a, #10: ^A, and binary records. `after` starts where `before` ends.
std::optional<Subfield> find_delimited(std::string_view before, std::string_view after,
                                       std::optional<int> tag) noexcept {
    std::string_view field(before.data(), before.size() + after.size());
    char delimiter = kSubfieldDelimiter;
    if (const std::size_t start = tag ? kNowhere : find_opening(field, before.size());
        start != kNowhere) {
        tag = tag_of(slice(field, start, 3));
        delimiter = opening_delimiter(slice(field, start));
        field = slice(field, start + 3);
        before = slice(before, start + 3);
    } else if (!tag && !is_binary_field(before)) {
        tag = find_irbis_tag(before);
        delimiter = '^';
        if (!tag) {
            return std::nullopt;
        }
    }
    field = slice(field, 0, field.find(delimiter == kSubfieldDelimiter ? kFieldTerminator : '\n'));
    std::size_t mark = find_last(before, delimiter);
    while (mark != kNowhere && (!is_alphanumeric(at(before, mark + 1)) ||
                                (delimiter == '$' && is_price(slice(before, mark + 1))))) {
        mark = find_last(slice(before, 0, mark), delimiter);
    }
    if (mark == kNowhere) {
        return tag && delimiter != '^' ? std::optional(Subfield{*tag, '\0', before}) : std::nullopt;
    }
    return Subfield{tag ? embedded_tag(*tag, before, delimiter) : Subfield::kUnknownTag,
                    to_lower(before[mark + 1]), slice(before, mark + 2), field, delimiter};
}

// Where the last tag starts: tag="020", {"020": or "tag": "020", but not "a": "020".
std::size_t find_quoted_tag(std::string_view text) noexcept {
    for (std::size_t quote = text.size(); quote-- > 0;) {
        if (!is_quote(text[quote]) || at(text, quote + 4) != text[quote] ||
            !is_tag(slice(text, quote + 1))) {
            continue;
        }
        const std::size_t joint = slice(text, 0, quote).find_last_not_of(" \t\r\n");
        if (is_one_of(at(text, joint), "={,") ||
            (at(text, joint) == ':' && !is_quote(at(text, joint - 3)))) {
            return quote + 1;
        }
    }
    return kNowhere;
}

// <datafield tag="020"><subfield code="a">, {"020": {"subfields": [{"a": "
// `opening` is the character that a subfield's text comes after, which is > in XML and " in JSON.
std::optional<Subfield> find_quoted(std::string_view before, std::string_view after,
                                    char opening) noexcept {
    std::size_t start = find_last(before, opening);
    while (start != kNowhere && at(before, start - 1) == '\\') {
        start = find_last(slice(before, 0, start), opening);
    }
    if (start == kNowhere) {
        return std::nullopt;
    }
    const std::string_view lead = slice(before, start + 1);
    // Up to the quote that closes a code or a tag.
    std::string_view head = slice(before, 0, start);
    if (!is_quote(at(take_trailing(head, [](char c) { return is_one_of(c, "\"': "); }), 0))) {
        return std::nullopt;
    }
    const bool is_xml = opening == '>';
    if (const std::string_view tag = last_bytes(head, 3);
        is_quote(from_end(head, 3)) && is_tag(tag)) {
        // In JSON, a control field is an object with one key.
        const std::string_view outside = trim(slice(head, 0, head.size() - 4));
        const bool is_closed = trim(slice(after, after.find('"') + 1)).starts_with('}');
        const bool is_control = outside.ends_with("controlfield tag=") ||
                                (tag.starts_with("00") && outside.ends_with('{') && is_closed);
        return is_control ? std::optional(Subfield{1, '\0', lead}) : std::nullopt;
    }
    const char code = from_end(head, 0);
    if (!is_quote(from_end(head, 1)) || !is_alphanumeric(code)) {
        return std::nullopt;
    }
    const std::size_t place = find_quoted_tag(head);
    const std::string_view tag = slice(head, place, 3);
    // Other XML and JSON have names of one character too, but seldom under a number such as 020.
    const bool has_subfields = head.rfind("subfield") != kNowhere;
    // A subfield that was passed without its field is other text.
    if ((!has_subfields && (!tag.starts_with('0') || !trim(lead).empty())) ||
        (tag.empty() && before.size() < kFieldReach)) {
        return std::nullopt;
    }
    // The indicators may come before the tag in XML, and after the subfields in JSON.
    const std::string_view field = slice(head, head.rfind(is_xml ? '<' : '{', place));
    after = slice(after, 0, is_xml ? after.find("datafield") : after.find('}', after.find(']')));
    return Subfield{tag_of(tag).value_or(Subfield::kLocalTag), to_lower(code), lead,
                    std::string_view(field.data(), after.data() + after.size())};
}

// The items of a list are numbered 001 too, so the lines that follow must be those of a record.
std::optional<Subfield> find_control_field(std::string_view line, std::string_view after) noexcept {
    take_word(line, "=");
    if (!line.starts_with("00") || !is_digit(at(line, 2)) || !is_space(at(line, 3))) {
        return std::nullopt;
    }
    take_until(after, '\n');
    take_word(after, "=");
    const bool skips_002 =
        line[2] == '1' && (after.starts_with("003 ") || after.starts_with("005 "));
    return skips_002 || opening_delimiter(after) != '\0' ||
                   slice(after, 0, kReach).find("$a") != kNowhere
               ? std::optional(Subfield{1, '\0', slice(line, 4)})
               : std::nullopt;
}

}  // namespace

char Subfield::indicator() const noexcept {
    const std::string_view text =
        delimiter == '\0' ? slice(slice(field, field.find("ind1")), 4) : field;
    const char first = at(text, text.find_first_not_of(" \t\"':="));
    return is_digit(first) ? first : '\0';
}

std::optional<std::string_view> Subfield::sibling(char other_code) const noexcept {
    const bool is_quoted = delimiter == '\0';
    // Starting at the first subfield skips the indicators, which are quoted as codes are.
    const std::string_view text = is_quoted ? slice(field, field.find("subfield")) : field;
    for (std::size_t i = text.find(other_code); i != kNowhere; i = text.find(other_code, i + 1)) {
        if (is_quoted ? is_quote(at(text, i - 1)) && is_quote(at(text, i + 1)) &&
                            is_one_of(at(text, i + 2), ">: ")
                      : at(text, i - 1) == delimiter && !is_price(slice(text, i))) {
            return slice(text, text.find_first_not_of("\"':> ", i + 1));
        }
    }
    return std::nullopt;
}

std::optional<Subfield> find_subfield(std::string_view text, std::size_t position,
                                      const MarcDirectory& directory) noexcept {
    const std::string_view before = last_bytes(slice(text, 0, position), kFieldReach);
    const std::string_view after = slice(text, position, kFieldReach);
    const std::string_view line = last_field(before);
    if (const auto subfield = find_delimited(line, after, tag_of(directory.tag()))) {
        return subfield;
    }
    for (const char opening : {'>', '"'}) {
        if (const auto subfield = find_quoted(before, after, opening)) {
            return subfield;
        }
    }
    return find_control_field(line, after);
}

bool is_subfield_code(std::string_view text, std::size_t position,
                      MarcDirectory& directory) noexcept {
    if (!is_one_of(at(text, position - 1), "$^\x1F")) {
        return false;
    }
    directory.move_to(text, position);
    const std::optional<Subfield> subfield = find_subfield(text, position + 1, directory);
    return subfield && subfield->lead.empty();
}

bool is_unimarc(std::string_view text, std::size_t position,
                const MarcDirectory& directory) noexcept {
    if (!directory.tag().empty()) {
        return directory.is_unimarc();
    }
    // The title comes soon after the numbers. Its tag is 200 in UNIMARC and 245 in MARC 21.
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
