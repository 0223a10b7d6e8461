// Each syntax only cuts out an identifier and a value. One table decides whether they fit.
#include "core/gs1/elements.h"

#include "core/barcode/addon.h"
#include "core/gs1/identifiers.h"
#include "core/gs1/symbology.h"
#include "core/lookup/readings.h"
#include "core/read/fold.h"
#include "core/read/spelling.h"

namespace isn::gs1 {
namespace {

// GS1's set of 82. Only a component's identifier may also hold #.
constexpr bool is_value_character(char c, std::string_view ai) noexcept {
    return is_alphanumeric(c) || c == '_' ||
           (c >= '!' && c <= '?' && c != '$' && (c != '#' || ai == "8010"));
}

constexpr bool is_gap(char c) noexcept {
    return is_space(c) || c == kGroupSeparator || c == kScriptBreak;
}

// A keyboard has no group separator, so scanners are set to send its name, or some character that
// no value can hold. This is the length of what `text` starts with instead, or 0.
constexpr std::size_t separator_length(std::string_view text, std::string_view ai = {}) noexcept {
    if (text.empty() || is_alphanumeric(text.front())) {
        return 0;
    }
    for (const std::string_view name :
         {"<GS>", "{GS}", "[GS]", "<FNC1>", "{FNC1}", "\\X1D", "\\U001D"}) {
        if (take_word(text, name)) {
            return name.size();
        }
    }
    return is_value_character(text.front(), ai) ? 0 : 1;
}

// The hexadecimal digit's value, or -1.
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

std::size_t bracket_length(std::string_view text) noexcept {
    if (!is_one_of(at(text, 0), "([")) {
        return 0;
    }
    const std::size_t digits = count_leading(slice(text, 1, 4), is_digit);
    return digits >= 2 && at(text, digits + 1) == (text[0] == '(' ? ')' : ']') ? digits + 2 : 0;
}

bool is_plain_number(std::string_view folded) noexcept {
    std::string_view text = trim(folded);
    text.remove_prefix(announced_content(text) == Content::any_text ? kCodeLength : 0);
    if (!is_digit(at(text, 0)) || text.size() > kMaxInputBytes || starts_with_date_and_lot(text)) {
        return false;
    }
    const bool is_publication = has_publication_prefix(text) &&
                                text.find_first_not_of("0123456789-") == std::string_view::npos;
    // A lone value of variable length could be any digits, so it needs no valid check digit.
    const bool is_as_long_as_barcode =
        all_digits(text) &&
        (text.size() == 12 || text.size() == 13 || length_before_addon(text.size()) >= 12);
    if (is_publication || (is_as_long_as_barcode && !format_of(text).has_predefined_length) ||
        read_addon(text)) {
        return true;
    }
    const Spelling spelling = read_spelling(text);
    const Readings readings(spelling.symbols.view(), Label::none);
    return spelling.stray == nullptr &&
           std::any_of(readings.all().begin(), readings.all().end(),
                       [](const Reading& reading) { return reading.checks_out(); });
}

Reader::Reader(std::string_view folded) noexcept : rest_(trim(folded)) {
    // Any symbol may hold a link.
    has_begun_ = announced_content(rest_) != Content::unknown ||
                 (rest_.starts_with(']') && is_digit(at(rest_, 2)) && starts_link(slice(rest_, 3)));
    rest_.remove_prefix(has_begun_ ? kCodeLength : 0);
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

// Scanners put a separator even where none is needed. Returns false if what stands for one is not
// followed as a separator would be.
bool Reader::skip_separators() noexcept {
    const bool is_raw = syntax_ == Syntax::raw;
    bool is_replaced = false;
    bool is_doubtful = false;
    while (is_raw || bracket_length(rest_) == 0) {
        const std::size_t length = separator_length(rest_);
        if (length == 0) {
            break;
        }
        const char first = rest_.front();
        if (first != kGroupSeparator && (is_raw || !is_gap(first))) {
            if (first == '\n' || first == '\r') {
                return false;  // another scan starts
            }
            is_replaced = length == 1;
            is_doubtful = is_gap(first) || !has_begun_;
        }
        rest_.remove_prefix(length);
    }
    // A space is often in a lot, and prose may start with anything. After those, only the strict
    // format of a GTIN, a date or a weight shows that an element follows.
    return is_doubtful ? format_of(rest_).has_predefined_length : !(is_replaced && rest_.empty());
}

// The length of a value that ends where a separator or, in brackets, an identifier starts.
std::size_t Reader::value_length(std::string_view ai, char opening) const noexcept {
    std::size_t length = 0;
    for (std::string_view rest = rest_; !rest.empty(); rest.remove_prefix(1), ++length) {
        if (separator_length(rest, ai) > 0 ||
            (rest.front() == opening && bracket_length(rest) > 0)) {
            break;
        }
    }
    return length;
}

std::optional<Element> Reader::take_raw() noexcept {
    if (!skip_separators()) {
        return Element{};
    }
    if (rest_.empty()) {
        return std::nullopt;
    }
    const Format format = format_of(rest_);
    const std::string_view ai = slice(rest_, 0, format.ai_length);
    rest_.remove_prefix(ai.size());
    const std::string_view value = slice(
        rest_, 0, format.has_predefined_length ? format.longest_value : value_length(ai, '\0'));
    rest_.remove_prefix(value.size());
    return Element{ai, value};
}

std::optional<Element> Reader::take_bracketed() noexcept {
    if (!skip_separators()) {
        return Element{};
    }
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
    const std::string_view value = slice(rest_, 0, value_length(ai, opening));
    rest_.remove_prefix(value.size());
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
            !(format.is_numeric ? is_digit(c) : is_value_character(c, element.ai))) {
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
    has_begun_ = true;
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
