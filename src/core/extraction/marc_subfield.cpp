// Reads backwards to a subfield's code, and from there to its field's tag.
#include "core/extraction/marc_subfield.h"

#include <array>

#include "core/extraction/heading.h"
#include "core/number/number.h"
#include "core/number/text.h"
#include "core/read/fold.h"

namespace isn {
namespace {

// The double dagger, and any other delimiter that is not ASCII, has been folded to this.
constexpr char kDagger = kForeignCharacter;
constexpr std::string_view kIndicators = " \t#_\\0123456789";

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

// Removes the text up to the end of the last tag, and returns that tag. A tag and its indicators
// open the line or, in a record that is all on one line, come before a usual first subfield.
std::optional<int> take_written_tag(std::string_view& line, char delimiter) noexcept {
    if (const std::optional<int> tag = delimiter == '^' ? find_irbis_tag(line) : std::nullopt) {
        return tag;
    }
    // A bar is an indicator that has not been filled in.
    const auto is_indicator = [delimiter](char c) {
        return is_one_of(c, kIndicators) || (c == '|' && delimiter == '$');
    };
    const std::size_t indent = count_leading(line, is_space);
    for (std::size_t mark = line.size(); mark-- > 0;) {
        for (std::size_t width = 3; line[mark] == delimiter && width <= 9 && width <= mark;
             ++width) {
            const std::size_t start = mark - width;
            const std::string_view tag = slice(line, start, 3);
            const std::string_view indicators = slice(line, start + 3, width - 3);
            if (!is_tag(tag) || is_alphanumeric(at(line, start - 1)) ||
                count_leading(indicators, is_indicator) < indicators.size()) {
                continue;
            }
            // The rows of a file with such delimiters start with a number or a code too.
            const bool could_be_row = is_one_of(delimiter, "^\x1F") &&
                                      all_digits(slice(line, start, width)) &&
                                      !starts_with_code(slice(line, mark + 1));
            const bool is_in_place = start <= indent + 1 || tag == "020" ||
                                     (at(line, mark + 1) == 'a' && all_digits(tag));
            if (is_in_place && !could_be_row && (all_digits(tag) || at(indicators, 0) == ' ') &&
                (!is_digit(line[start + 3]) || (start == 0 && width == 5))) {
                line.remove_prefix(start + 3);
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

// The delimiter of a line that opens as a field does, such as 245 10 |a; otherwise NUL.
char opening_delimiter(std::string_view line) noexcept {
    take_word(line, "=");
    const std::size_t mark = is_tag(line) ? line.find_first_not_of(kIndicators, 3) : kNowhere;
    const char c = at(line, mark);
    return (c == '$' || c == '|' || c == kDagger) && is_space(at(line, 3)) &&
                   is_alphanumeric(at(line, mark + 1))
               ? c
               : '\0';
}

// The last subfield of the line, from its delimiter on, or nothing.
std::string_view last_subfield(std::string_view line) noexcept {
    const char own = opening_delimiter(line);
    if (own == '\0') {
        line = last_bytes(line, kReach);
        // Bars and daggers are common in other text, so they count only right before the number.
        const std::size_t code = line.find_last_not_of(' ');
        if (is_letter(at(line, code)) &&
            (at(line, code - 1) == '|' || at(line, code - 1) == kDagger)) {
            return slice(line, code - 1);
        }
    }
    // Most text has no delimiter, and find() shows that much sooner than the loop.
    const std::size_t first =
        own != '\0' ? 0 : std::min({line.find('$'), line.find('^'), line.find(kSubfieldDelimiter)});
    for (std::size_t mark = line.size(); mark-- > first;) {
        const char c = line[mark];
        if ((own != '\0' ? c == own : c == '$' || c == '^' || c == kSubfieldDelimiter) &&
            is_alphanumeric(at(line, mark + 1)) && !(c == '$' && is_price(slice(line, mark + 1)))) {
            return slice(line, mark);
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

// Whether a field that is written as text has a code that is no price (100 $5 off) or unit (250
// µg).
bool has_plain_code(const Subfield& subfield) noexcept {
    const char delimiter = subfield.delimiter;
    const bool takes_any = delimiter != kDagger || subfield.indicator() != '\0';
    const auto is_code = [=](char mark, char code) {
        return mark == delimiter && (takes_any ? is_small(code) : code == 'a');
    };
    const std::string_view field = subfield.field;
    return delimiter == '^' ||
           std::adjacent_find(field.begin(), field.end(), is_code) != field.end();
}

// 020 $a, =020  \\$a, 020 |a, #10: ^A, and binary records. `line` ends where `after` starts.
std::optional<Subfield> find_delimited(std::string_view line, std::string_view after,
                                       std::optional<int> listed_tag) noexcept {
    const std::string_view last =
        listed_tag ? slice(line, find_last(line, kSubfieldDelimiter)) : last_subfield(line);
    if (last.empty()) {
        return listed_tag ? std::optional(Subfield{*listed_tag, '\0', line}) : std::nullopt;
    }
    const char delimiter = last.front();
    // Up to the character after the code.
    std::string_view head = slice(line, 0, line.size() - last.size() + 3);
    const std::optional<int> tag = listed_tag ? listed_tag : take_written_tag(head, delimiter);
    const bool follows_code = last.size() == 2 && starts_with_code(slice(last, 1));
    if (!tag && (delimiter != kSubfieldDelimiter || !(follows_code || is_binary_field(head)))) {
        return std::nullopt;
    }
    after = slice(after, 0, after.find(delimiter == kSubfieldDelimiter ? kFieldTerminator : '\n'));
    Subfield subfield{tag ? embedded_tag(*tag, head, delimiter) : Subfield::kUnknownTag,
                      to_lower(at(last, 1)),
                      slice(last, 2),
                      {head.data(), after.data() + after.size()},
                      delimiter};
    subfield.is_certain = listed_tag || has_plain_code(subfield);
    return subfield;
}

// Where the last quoted tag starts: tag="020", {"020": or "tag": "020", but not the value "a":
// "020".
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
    const std::string_view head =
        slice(before, 0, slice(before, 0, start).find_last_not_of("\"': ") + 1);
    if (head.size() == start || !is_quote(before[head.size()])) {
        return std::nullopt;
    }
    const bool is_xml = opening == '>';
    if (const std::string_view tag = last_bytes(head, 3);
        tag.starts_with("00") && is_quote(at(head, head.size() - 4))) {
        // In JSON, a control field is an object with one key.
        const std::string_view outside = trim(slice(head, 0, head.size() - 4));
        const bool is_control = is_xml
                                    ? outside.ends_with("tag=")
                                    : outside.ends_with('{') &&
                                          trim(slice(after, after.find('"') + 1)).starts_with('}');
        return is_control ? std::optional(Subfield{1, '\0', lead}) : std::nullopt;
    }
    const char code = at(head, head.size() - 1);
    if (!is_quote(at(head, head.size() - 2)) || !is_alphanumeric(code)) {
        return std::nullopt;
    }
    // Other XML and JSON have names of one character too.
    const bool is_marc = head.rfind("subfield") != kNowhere;
    const std::size_t tag = find_quoted_tag(head);
    if (tag == kNowhere) {
        return is_marc ? std::optional(Subfield{Subfield::kLocalTag, code, lead}) : std::nullopt;
    }
    if (!is_marc && (is_digit(code) || !trim(lead).empty() || head.size() - tag > kReach)) {
        return std::nullopt;
    }
    // The indicators may come before the tag in XML, and after the subfields in JSON.
    const std::string_view field = slice(head, std::min(tag, head.rfind(is_xml ? '<' : '{', tag)));
    after = slice(after, 0, is_xml ? after.find("datafield") : after.find('}', after.find(']')));
    return Subfield{tag_of(slice(head, tag, 3)).value_or(Subfield::kLocalTag),
                    to_lower(code),
                    lead,
                    {field.data(), after.data() + after.size()},
                    '\0',
                    is_marc};
}

// The items of a list are numbered 001 too, so the lines that follow must be those of a record.
std::optional<Subfield> find_control_field(std::string_view line, std::string_view after) noexcept {
    take_word(line, "=");
    if (!line.starts_with("00") || !is_digit(at(line, 2)) || at(line, 3) != ' ') {
        return std::nullopt;
    }
    for (take_until(after, '\n'); !after.empty();) {
        std::string_view next = take_until(after, '\n');
        take_word(next, "=");
        const bool skips_002 =
            line[2] == '1' && (next.starts_with("003 ") || next.starts_with("005 "));
        if (skips_002 || opening_delimiter(next) != '\0') {
            return Subfield{1, '\0', slice(line, 4)};
        }
        if (!next.starts_with("00") || next.starts_with("002")) {
            break;
        }
    }
    return std::nullopt;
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
    std::string_view field = last_field(slice(text, 0, position));
    return (delimiter == kSubfieldDelimiter && is_binary_field(field)) ||
           take_written_tag(field, delimiter);
}

bool is_unimarc(std::string_view text, std::size_t position,
                const MarcDirectory& directory) noexcept {
    if (!directory.tag().empty()) {
        return directory.lists("200");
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
