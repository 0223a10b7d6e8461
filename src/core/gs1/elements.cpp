// Each syntax only cuts out an identifier and a value. One table decides whether they fit.
#include "core/gs1/elements.h"

#include "core/gs1/identifiers.h"
#include "core/read/fold.h"
#include "core/read/parse.h"

namespace isn::gs1 {
namespace {

constexpr std::size_t kCodeLength = 3;

// GS1's set of 82, and the # of its set of 39.
constexpr bool is_value_character(char c) noexcept {
    return is_alphanumeric(c) || (c >= '!' && c <= '?' && c != '$') || c == '_';
}

constexpr bool is_gap(char c) noexcept {
    return is_space(c) || c == kGroupSeparator || c == kScriptBreak;
}

// -1 if it is none.
constexpr int hex_value(char c) noexcept {
    const char upper = to_upper(c);
    return is_digit(c) ? c - '0' : upper >= 'A' && upper <= 'F' ? upper - 'A' + 10 : -1;
}

// A broken escape gives NUL, which no value may hold.
constexpr char take_character(std::string_view& value, Syntax syntax) noexcept {
    const char first = value.front();
    if (first != '%' || syntax != Syntax::link) {
        value.remove_prefix(1);
        return first;
    }
    const int high = hex_value(at(value, 1));
    const int low = hex_value(at(value, 2));
    value = slice(value, 3);
    return high < 0 || low < 0 ? '\0' : static_cast<char>(high * 16 + low);
}

bool is_primary_key(std::string_view ai) noexcept {
    return std::find(kPrimaryKeys.begin(), kPrimaryKeys.end(), ai) != kPrimaryKeys.end();
}

// The path from its last primary key on. Any segments may come before that.
std::string_view from_primary_key(std::string_view path) noexcept {
    const auto slash_before = [path](std::size_t end) { return slice(path, 0, end).rfind('/'); };
    for (std::size_t end = path.size();;) {
        const std::size_t middle = slash_before(end);
        end = slash_before(middle);
        if (end == std::string_view::npos) {
            return {};
        }
        if (is_primary_key(slice(path, end + 1, middle - end - 1))) {
            return slice(path, end + 1);
        }
    }
}

// With a scheme, a host or the path itself.
bool starts_link(std::string_view text) noexcept {
    return is_letter(at(text, 0)) || text.starts_with('/');
}

}  // namespace

bool has_symbology_code(std::string_view text) noexcept {
    // GS1-128, DataBar, DataMatrix, QR Code and DotCode.
    constexpr std::array<std::string_view, 5> kCodes{"]C1", "]e0", "]d2", "]Q3", "]J1"};
    return text.starts_with(']') &&
           std::find(kCodes.begin(), kCodes.end(), slice(text, 0, kCodeLength)) != kCodes.end();
}

std::size_t bracket_length(std::string_view text) noexcept {
    if (!is_one_of(at(text, 0), "([")) {
        return 0;
    }
    const std::size_t digits = count_leading(slice(text, 1, 4), is_digit);
    return digits >= 2 && at(text, digits + 1) == (text[0] == '(' ? ')' : ']') ? digits + 2 : 0;
}

bool is_plain_number(std::string_view folded) noexcept {
    const std::string_view text = trim(folded);
    if (!is_digit(at(text, 0)) || text.size() > kMaxInputBytes) {
        return false;
    }
    // These may have an add-on too.
    const bool is_publication = text >= "977" && text < "98" && count_leading(text, [](char c) {
                                                                    return is_digit(c) || c == '-';
                                                                }) == text.size();
    const Spelling spelling = read_spelling(text);
    return is_publication || accept(spelling, Intake(Family::issn), Mode::strict) ||
           accept(spelling, Intake(Family::isbn), Mode::strict) ||
           accept(spelling, Intake(Family::gtin), Mode::strict);
}

Reader::Reader(std::string_view folded) noexcept : rest_(trim(folded)) {
    // A symbol without elements, such as a plain QR Code, may still hold a link.
    if (has_symbology_code(rest_) ||
        (rest_.starts_with(']') && is_digit(at(rest_, 2)) && starts_link(slice(rest_, 3)))) {
        rest_.remove_prefix(kCodeLength);
    }
    rest_.remove_prefix(count_leading(rest_, is_gap));
    if (bracket_length(rest_) > 0) {
        syntax_ = Syntax::bracketed;
    } else if (starts_link(rest_)) {
        syntax_ = Syntax::link;
        open_link();
    }
}

void Reader::open_link() noexcept {
    const bool has_space = std::any_of(rest_.begin(), rest_.end(), is_gap);
    query_ = take_until(rest_, '#');
    std::string_view path = take_until(query_, '?');
    if (take_word(path, "HTTPS://") || take_word(path, "HTTP://")) {
        path = slice(path, path.find('/'));
    }
    path.remove_suffix(path.ends_with('/') ? 1 : 0);
    rest_ = from_primary_key(path);
    has_failed_ = has_space || rest_.empty();
}

std::optional<Element> Reader::take_raw() noexcept {
    // Scanners put a separator even where none is needed. A space is none: it may be in a lot.
    rest_.remove_prefix(count_leading(rest_, [](char c) { return c == kGroupSeparator; }));
    if (rest_.empty()) {
        return std::nullopt;
    }
    const Format format = format_of(rest_);
    const std::string_view ai = slice(rest_, 0, format.ai_length);
    rest_.remove_prefix(ai.size());
    const std::string_view value =
        slice(rest_, 0,
              format.has_predefined_length ? format.longest_value : rest_.find(kGroupSeparator));
    rest_.remove_prefix(value.size());
    return Element{ai, value};
}

std::optional<Element> Reader::take_bracketed() noexcept {
    rest_.remove_prefix(count_leading(rest_, is_gap));
    if (rest_.empty()) {
        return std::nullopt;
    }
    const std::size_t bracket = bracket_length(rest_);
    if (bracket == 0) {
        return Element{};
    }
    const std::string_view ai = slice(rest_, 1, bracket - 2);
    const char opening = rest_.front();
    rest_.remove_prefix(bracket);
    rest_.remove_prefix(count_leading(rest_, is_gap));
    // A value may hold brackets that are not an identifier's.
    std::size_t length = 0;
    while (length < rest_.size() && !is_gap(rest_[length]) &&
           (rest_[length] != opening || bracket_length(slice(rest_, length)) == 0)) {
        ++length;
    }
    const std::string_view value = slice(rest_, 0, length);
    rest_.remove_prefix(length);
    return Element{ai, value};
}

std::optional<Element> Reader::take_linked() noexcept {
    if (!rest_.empty()) {
        const std::string_view ai = take_until(rest_, '/');
        return Element{ai, take_until(rest_, '/')};
    }
    while (!query_.empty()) {
        std::string_view value = take_until(query_, '&');
        const std::string_view key = take_until(value, '=');
        // The other parameters, such as linkType, are for the web server.
        if (!key.empty() && all_digits(key)) {
            return Element{key, value};
        }
    }
    return std::nullopt;
}

bool Reader::is_well_formed(const Element& element) const noexcept {
    const Format format = format_of(element.ai);
    if (format.ai_length == 0 || element.ai.size() != format.ai_length || !all_digits(element.ai)) {
        return false;
    }
    std::size_t length = 0;
    for (std::string_view rest = element.value; !rest.empty();) {
        const char c = take_character(rest, syntax_);
        if (++length > format.longest_value ||
            !(format.is_numeric ? is_digit(c) : is_value_character(c))) {
            return false;
        }
    }
    // Older links leave out a GTIN's leading zeros.
    const bool is_short_gtin = syntax_ == Syntax::link && element.is_gtin() &&
                               (length == 8 || length == 12 || length == 13);
    return format.has_predefined_length ? length == format.longest_value || is_short_gtin
                                        : length > 0;
}

std::optional<Element> Reader::next() noexcept {
    if (has_failed_) {
        return std::nullopt;
    }
    const std::optional<Element> element = syntax_ == Syntax::raw         ? take_raw()
                                           : syntax_ == Syntax::bracketed ? take_bracketed()
                                                                          : take_linked();
    has_failed_ = element && !is_well_formed(*element);
    return has_failed_ ? std::nullopt : element;
}

std::string_view Reader::decode(const Element& element, char* out) const noexcept {
    std::size_t length = 0;
    for (std::string_view rest = element.value; !rest.empty();) {
        out[length++] = take_character(rest, syntax_);
    }
    return {out, length};
}

}  // namespace isn::gs1
