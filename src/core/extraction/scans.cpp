// Free text does not say where a scan starts, so each syntax is looked for in its own way.
#include "core/extraction/scans.h"

#include <array>

#include "core/extraction/heading.h"
#include "core/gs1/elements.h"
#include "core/gs1/identifiers.h"
#include "core/gs1/symbology.h"

namespace isn {
namespace {

using gs1::Content;
using gs1::Element;
using gs1::Reader;

// A value may hold commas and quotes too, but in free text they more often end the scan.
constexpr bool is_scan_character(char c) noexcept {
    return is_alphanumeric(c) || is_one_of(c, "-./_+~#") || c == gs1::kGroupSeparator;
}

template <typename Predicate>
std::size_t start_of_run(std::string_view text, std::size_t end, Predicate matches) noexcept {
    std::string_view before = last_bytes(slice(text, 0, end), kReach);
    return end - take_trailing(before, matches).size();
}

std::size_t end_of(const Element& element, std::string_view text) noexcept {
    return static_cast<std::size_t>(element.value.data() - text.data()) + element.value.size();
}

// Almost any text could be a lot. An item, a container or a location shows that this is a scan.
bool is_key(const Element& element) noexcept {
    const gs1::Format format = gs1::format_of(element.ai);
    return format.has_predefined_length && format.longest_value >= 13;
}

// `scan` is a part of `text`.
InScan place_in_elements(std::string_view scan, std::string_view text,
                         const Candidate& candidate) noexcept {
    const bool has_code = gs1::announced_content(scan) == Content::elements;
    const bool has_separator = is_one_of(gs1::kGroupSeparator, scan);
    if (!has_code && (is_letter(at(scan, 0)) || (scan.size() < 16 && !has_separator))) {
        return InScan::no;
    }
    Reader reader(scan);
    std::optional<Element> own;
    std::size_t others = 0;
    bool has_key = false;
    while (const std::optional<Element> element = reader.next()) {
        if (!own && end_of(*element, text) >= candidate.end) {
            own = element;
        } else {
            ++others;
            has_key = has_key || is_key(*element);
        }
    }
    if (!own || reader.syntax() != gs1::Syntax::raw) {
        return InScan::no;
    }
    // A list of ISBNs would read as identifier 97 again and again.
    const bool is_isbn = own->ai == "97" && has_publication_prefix(candidate.symbols.view());
    const bool is_marked = has_code || has_key || (has_separator && !is_isbn);
    if (own->is_gtin()) {
        return !candidate.is_element                ? InScan::no
               : is_marked                          ? InScan::as_gtin
               : others > 0 && reader.is_complete() ? InScan::as_likely_gtin
                                                    : InScan::no;
    }
    // Some labels hold a bare number in such a symbol.
    const bool is_bare = others == 0 && own->ai.data() == text.data() + candidate.begin &&
                         !scan.starts_with(gs1::kGroupSeparator);
    return is_marked && !is_bare ? InScan::as_other : InScan::no;
}

InScan place_in_raw(std::string_view text, const Candidate& candidate) noexcept {
    std::size_t start = start_of_run(text, candidate.begin, is_scan_character);
    start -= gs1::announced_content(slice(text, start - 1)) != Content::unknown ? 1U : 0U;
    const std::size_t end =
        candidate.end + count_leading(slice(text, candidate.end, kReach), is_scan_character);
    const std::string_view run = slice(text, start, end - start);
    // The run may start inside a value, but an element starts at every separator. A text that is
    // one scan may have any punctuation.
    const std::size_t separator = run.rfind(gs1::kGroupSeparator, candidate.begin - start);
    const bool opens_with_isbn = !candidate.is_element && has_publication_prefix(text);
    const std::string_view whole = text.size() <= kReach && !opens_with_isbn ? text : "";
    for (const std::string_view scan : {run, slice(run, separator), whole}) {
        if (const InScan place = place_in_elements(scan, text, candidate); place != InScan::no) {
            return place;
        }
    }
    return InScan::no;
}

// The line under a barcode may have spaces among a key's digits, so only those are counted.
bool has_bracketed_key(std::string_view text) noexcept {
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t bracket = gs1::bracket_length(slice(text, i));
        if (bracket == 0) {
            continue;
        }
        const std::string_view ai = slice(text, i + 1, bracket - 2);
        std::string_view value = slice(text, i + bracket);
        value = slice(value, 0, value.find_first_not_of("0123456789 "));
        const gs1::Format format = gs1::format_of(ai);
        if (is_key({ai, value}) && ai.size() == format.ai_length &&
            std::count_if(value.begin(), value.end(), is_digit) == format.longest_value) {
            return true;
        }
    }
    return false;
}

InScan place_in_brackets(std::string_view text, const Candidate& candidate) noexcept {
    const std::size_t value = start_of_run(text, candidate.begin, is_scan_character);
    const std::size_t closing = start_of_run(text, value, [](char c) { return c == ' '; }) - 1;
    const std::size_t opening = start_of_run(text, closing, is_digit) - 1;
    if (gs1::bracket_length(slice(text, opening)) == 0 || !is_one_of(at(text, closing), ")]")) {
        return InScan::no;
    }
    // The line under a barcode may have spaces among the GTIN's digits.
    if (Element{slice(text, opening + 1, closing - opening - 1), {}}.is_gtin()) {
        return value == candidate.begin && candidate.symbols.count() == 14 ? InScan::as_gtin
                                                                           : InScan::no;
    }
    // Punctuation after the digits is no part of the value.
    const std::size_t end =
        candidate.end + count_leading(slice(text, candidate.end, kReach), is_digit);
    const std::optional<Element> own = Reader(slice(text, opening, end - opening)).next();
    if (!own) {
        return InScan::no;
    }
    // The items of a list are numbered in brackets too, and ISBN(10) names a length.
    const bool is_joined = closing + 1 == candidate.begin;
    const bool opens_with_ai = gs1::bracket_length(text) > 0;
    const bool is_cited =
        has_publication_prefix(candidate.symbols.view()) || candidate.symbols.count() <= 10;
    const bool is_element =
        (is_cited ? is_joined && text[closing] == ')' : is_joined || opens_with_ai) &&
        find_heading(slice(text, 0, opening), {}).label != Label::isbn;
    const std::size_t from = opening - std::min(opening, kReach);
    const std::string_view near = slice(text, from, candidate.end + kReach - from);
    return is_element || is_key(*own) || has_bracketed_key(near) ? InScan::as_other : InScan::no;
}

struct Escape {
    std::string_view written;  // in upper case
    char meant;
};

// Those of JSON and HTML, and then those of a link inside another link.
constexpr auto kEscapes = std::to_array<Escape>({{"\\/", '/'},
                                                 {"\\\\/", '/'},
                                                 {"\\\\\\/", '/'},
                                                 {"\\U002F", '/'},
                                                 {"\\U0026", '&'},
                                                 {"&#X2F;", '/'},
                                                 {"&AMP;", '&'},
                                                 {"%2F", '/'},
                                                 {"%3A", ':'},
                                                 {"%3F", '?'},
                                                 {"%3D", '='},
                                                 {"%26", '&'}});

std::string_view unescape(std::string_view link, bool is_nested, char* out) noexcept {
    std::size_t length = 0;
    while (!link.empty()) {
        const char first = link.front();
        const auto* escape = kEscapes.end();
        if (first == '\\' || first == '&' || (is_nested && first == '%')) {
            escape = std::find_if(kEscapes.begin(), kEscapes.end(),
                                  [&link](const Escape& e) { return take_word(link, e.written); });
        }
        link.remove_prefix(escape == kEscapes.end() ? 1 : 0);
        out[length++] = escape == kEscapes.end() ? first : escape->meant;
    }
    return {out, length};
}

// Whether the last segment of a path is a year, a month or a day, so that /01/ goes on with a date.
bool ends_with_date(std::string_view path) noexcept {
    const std::string_view segment = slice(path, path.rfind('/') + 1);
    return !segment.empty() && segment.find_first_not_of("0123456789-_") == kNowhere &&
           (segment.size() <= 2 || is_year(slice(segment, 0, 4)));
}

// `link` ends where the candidate does.
InScan place_at_end_of(std::string_view link, std::size_t length) noexcept {
    const std::size_t host = link.rfind("://");
    const std::size_t path = link.find('/', host == kNowhere ? 0 : host + 3);
    Reader reader(slice(link, path));
    std::optional<Element> last;
    bool is_sure = false;
    while (const std::optional<Element> element = reader.next()) {
        const auto start = static_cast<std::size_t>(element->ai.data() - link.data());
        if (!last && ends_with_date(slice(link, 0, start - 1))) {
            return InScan::no;
        }
        // By itself, /401/ and any text could be any site's path, and no key but a GTIN is an ISBN.
        is_sure = is_sure || last || element->is_gtin() ||
                  ((is_key(*element) || element->ai.size() == 4) &&
                   !has_publication_prefix(element->value));
        last = element;
    }
    if (!is_sure || !last || end_of(*last, link) != link.size()) {
        return InScan::no;
    }
    return last->is_gtin() && last->value.size() == length ? InScan::as_gtin : InScan::as_other;
}

InScan place_in_link(std::string_view text, const Candidate& candidate) noexcept {
    const std::size_t start = start_of_run(text, candidate.begin, [](char c) {
        return c > ' ' && c != '"' && c != '<' && c != '>' && c != ',' && c != '|';
    });
    const std::string_view link = slice(text, start, candidate.end - start);
    const auto has = [link](std::string_view slash) { return link.find(slash) != kNowhere; };
    if (link.size() > 2 * kReach || start == candidate.begin ||
        !(has("/") || has("2F") || has("2f"))) {
        return InScan::no;
    }
    std::array<char, 2 * kReach> buffer{};
    const std::size_t length = candidate.symbols.count();
    InScan place = place_at_end_of(unescape(link, false, buffer.data()), length);
    if (place == InScan::no && is_one_of('%', link)) {
        place = place_at_end_of(unescape(link, true, buffer.data()), length);
    }
    const std::string_view after = slice(text, candidate.end);
    const bool ends_segment = !is_alphanumeric(at(after, is_one_of(at(after, 0), "._-") ? 1 : 0));
    return place == InScan::as_gtin && !ends_segment ? InScan::no : place;
}

}  // namespace

std::optional<Candidate> cut_scanned_gtin(std::string_view text, std::size_t position) noexcept {
    const Content content = gs1::announced_content(slice(text, position - 2));
    const bool is_marked =
        content == Content::elements || at(text, position - 1) == gs1::kGroupSeparator;
    position += content != Content::unknown ? 1U : 0U;
    std::string_view digits = slice(text, position, kReach);
    digits = slice(digits, 0, count_leading(digits, is_digit));
    if (digits.size() < 16) {
        return std::nullopt;
    }
    Reader reader(digits);
    while (const std::optional<Element> element = reader.next()) {
        // An unmarked scan ends after the GTIN or goes on with an element.
        const std::string_view rest = slice(text, end_of(*element, text), 3);
        const bool goes_on = gs1::format_of(rest).ai_length > 0 && at(rest, 2) > ' ';
        if (element->is_gtin() && (!is_digit(at(rest, 0)) || goes_on || is_marked)) {
            Candidate gtin{Symbols(element->value), position, end_of(*element, text)};
            gtin.is_element = true;
            return gtin;
        }
    }
    return std::nullopt;
}

InScan place_in_scan(std::string_view text, const Candidate& candidate) noexcept {
    for (const auto find : {place_in_brackets, place_in_raw, place_in_link}) {
        if (const InScan place = find(text, candidate); place != InScan::no) {
            return place;
        }
    }
    return InScan::no;
}

}  // namespace isn
