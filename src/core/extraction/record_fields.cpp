// Recognizes each format's code for a field, next to a number.
#include "core/extraction/record_fields.h"

#include "core/extraction/links.h"
#include "core/extraction/vocabulary.h"
#include "core/read/fold.h"

namespace isn {
namespace {

constexpr Heading kOtherId{Heading::Kind::other_id};

constexpr bool is_capital(char c) noexcept { return c >= 'A' && c <= 'Z'; }

// A library's international code (ISIL), such as DE-588 or AT-OBV, but not CD-ROM.
bool is_isil(std::string_view code) noexcept {
    return !code.starts_with("CD") && is_capital(at(code, 1)) && at(code, 2) == '-' &&
           (is_capital(at(code, 3)) || is_digit(at(code, 3)));
}

// MARC's code for an organization, such as OCoLC or MiAaPQ, but not a name such as McGraw.
bool is_organization_code(std::string_view code) noexcept {
    const auto rises = [](char a, char b) { return a >= 'a' && a <= 'z' && is_capital(b); };
    return is_capital(at(code, code.size() - 1)) &&
           std::adjacent_find(code.begin(), code.end(), rises) != code.end();
}

// A library's own id for a record: (DE-588)104201311X, https://d-nb.info/104277126X
std::optional<Heading> find_agency_field(std::string_view before) noexcept {
    const std::string_view aside = before.ends_with(')') ? slice(before, before.rfind('(')) : "";
    const std::string_view code = slice(aside, 1, aside.size() - 2);
    const bool is_agency =
        is_capital(at(code, 0)) && !is_one_of(' ', code) &&
        (is_isil(code) || is_organization_code(code)) &&
        (meaning_of(code).role == Role::plain || meaning_of(code).role == Role::other_id);
    // German ids can end in X, as an ISBN-10 can. German agencies have an ISIL or a code with Gy.
    if (is_agency && !is_isil(code) && !code.starts_with("Gy")) {
        return kOtherId;
    }
    return is_agency || before.ends_with("d-nb.info/")
               ? std::optional(Heading{Heading::Kind::record_id})
               : std::nullopt;
}

// What stands between the names and values of one JSON object or one tag.
constexpr bool is_pair_punctuation(char c) noexcept {
    return is_space(c) || is_one_of(c, "\"'\\:=,");
}
constexpr bool is_name_character(char c) noexcept {
    return is_alphanumeric(c) || c == '_' || c == '-';
}

std::string_view take_first_name(std::string_view& text) noexcept {
    text.remove_prefix(count_leading(text, is_pair_punctuation));
    const std::string_view name = slice(text, 0, count_leading(text, is_name_character));
    text.remove_prefix(name.size());
    return name;
}

std::string_view take_last_name(std::string_view& text) noexcept {
    take_trailing(text, is_pair_punctuation);
    return take_trailing(text, is_name_character);
}

// `words` are in upper case.
bool ends_with_any(std::string_view name, std::initializer_list<std::string_view> words) noexcept {
    return std::any_of(words.begin(), words.end(),
                       [&](auto word) { return take_last(name, word); });
}

// The heading that a pair such as "type": "ISBN_10" gives to its neighbour.
std::optional<Heading> type_heading(std::string_view key, std::string_view value) noexcept {
    if (!ends_with_any(key, {"TYPE", "SCHEME", "ITEMPROP", "PROPERTY"})) {
        return std::nullopt;
    }
    const Meaning meaning = meaning_of(slice(value, 0, count_leading(value, is_letter)));
    if (meaning.role == Role::label) {
        return labelled(as_qualified(meaning.label, value));
    }
    return meaning.role == Role::other_id ? std::optional(kOtherId) : std::nullopt;
}

// {"type": "issn", "id": "19326203"}, <meta content="59032823" itemprop="gtin8">
std::optional<Heading> find_typed_value(std::string_view before, std::string_view after) noexcept {
    if (!is_one_of(at(after, 0), "\"'\\")) {
        return std::nullopt;
    }
    const std::string_view name = take_last_name(before);
    if (!ends_with_any(name, {"VALUE", "IDENTIFIER", "CONTENT"}) && name != "id") {
        return std::nullopt;
    }
    const std::string_view value_before = take_last_name(before);
    if (const std::optional<Heading> heading = type_heading(take_last_name(before), value_before)) {
        return heading;
    }
    const std::string_view key_after = take_first_name(after);
    std::string_view value_after = take_first_name(after);
    // Open Graph has a namespace first: property="books:isbn"
    if (after.starts_with(':') && is_letter(at(after, 1))) {
        value_after = take_first_name(after);
    }
    // "name" may hold a title, so it counts only if its whole value is a label.
    if (name != "id" && (key_after == "name" || key_after == "propertyID") &&
        is_one_of(at(after, 0), "\"'\\") &&
        meaning_of(first_word(value_after)).role == Role::label) {
        return type_heading("type", value_after);
    }
    return type_heading(key_after, value_after);
}

}  // namespace

std::optional<Heading> find_record_field(std::string_view before, std::string_view after) noexcept {
    // An agency's code must touch its number, or it could be a qualifier of the previous number.
    if (const std::optional<Heading> heading = find_agency_field(before)) {
        return heading;
    }
    before = slice(before, 0, before.find_last_not_of(' ') + 1);
    return follows_book_path(before) ? labelled(Label::isbn) : find_typed_value(before, after);
}

std::optional<std::string_view> find_citation_field(std::string_view before) noexcept {
    const std::string_view line = trim(slice(before, find_last(before, '\n') + 1));
    const std::string_view tag = slice(line, 0, 2);
    if (tag != "SN" && tag != "BN" && tag != "EI" && tag != "%@") {
        return std::nullopt;
    }
    // With a colon or #, SN means a device's serial number.
    const std::string_view field = slice(line, 2);
    const char first = at(field, count_leading(field, is_separator));
    return !is_alphanumeric(at(field, 0)) && !is_one_of(first, ":=#") ? std::optional(field)
                                                                      : std::nullopt;
}

}  // namespace isn
