// Tells from a text's label, grouping and check digits whether it has another reading.
#include "core/read/rival.h"

#include "core/read/bare_forms.h"

namespace isn {
namespace {

// The runs of symbols between separators.
struct Groups {
    std::size_t count = 0;
    std::size_t first_length = 0;
    std::size_t last_length = 0;
};

Groups groups_of(std::string_view body) noexcept {
    const auto is_symbol = [](char c) { return is_alphanumeric(c) || c == '?'; };
    Groups groups;
    while (!body.empty()) {
        const std::size_t length = count_leading(body, is_symbol);
        if (length > 0) {
            groups.first_length = ++groups.count == 1 ? length : groups.first_length;
            groups.last_length = length;
        }
        body = slice(body, length + 1);
    }
    return groups;
}

bool is_marked_as_isbn10(const Spelling& spelling) noexcept {
    const std::string_view symbols = spelling.symbols.view();
    const Groups groups = groups_of(spelling.body);
    return symbols.back() == 'X' || (groups.count == 4 && groups.last_length == 1 &&
                                     could_be_registration_group(symbols, groups.first_length));
}

bool is_valid_as(Label label, std::string_view symbols, Family family) noexcept {
    const std::optional<Reading> reading = identify(symbols, label, family);
    return reading && reading->checks_out();
}

Rival rival_of_eight(const Spelling& spelling) noexcept {
    const std::string_view symbols = spelling.symbols.view();
    const Groups groups = groups_of(spelling.body);
    // Hardly any UPC-E starts with 1, but many GTIN-8s do. Eight zeros are one value either way.
    const bool looks_like_upce = symbols.front() == '0' || groups.first_length == 1;
    if (looks_like_upce && !symbols.starts_with("0000000") &&
        is_valid_as(Label::upce, symbols, Family::upc)) {
        return Rival::upce;
    }
    // A misprinted ISSN is still not a GTIN-8.
    const std::optional<Reading> issn = read_form(symbols, Family::issn);
    if (at(spelling.body, 4) == '-' && groups.count == 2 && issn &&
        (issn->checks_out() || is_in_issued_block(issn->number))) {
        return Rival::issn;
    }
    // A GTIN-8 is written in two halves, in thousands, or with its check digit set apart.
    const bool ends_as_gtin = groups.last_length == 1 || groups.last_length == 3;
    return groups.count > 2 && !ends_as_gtin ? Rival::grouping : Rival::none;
}

bool ends_in_add_on(const Spelling& spelling) noexcept {
    const std::string_view symbols = spelling.symbols.view();
    const Groups groups = groups_of(spelling.body);
    // Nobody writes a GTIN-14 as twelve digits and two, so those need not be a valid UPC.
    if (symbols.size() == 12 + 2 && groups.last_length == 2) {
        return groups.count == 2 || is_right(slice(symbols, 0, 12), Family::upc);
    }
    if (symbols.size() == 10 + 2 && groups.last_length == 2) {
        return is_right(slice(symbols, 0, 10), Family::isbn);
    }
    return symbols.size() == 8 + 5 && groups.last_length == 5 &&
           (is_valid_as(Label::upce, slice(symbols, 0, 8), Family::upc) ||
            (groups.count == 2 && is_right(slice(symbols, 0, 8), Family::gtin)));
}

Rival rival_of_barcode(const Spelling& spelling) noexcept {
    if (ends_in_add_on(spelling)) {
        return Rival::add_on;
    }
    // A time ends so, and so does a Swiss social security number, which has a GTIN's check digit.
    const Groups groups = groups_of(spelling.body);
    return spelling.label == Label::none && groups.count > 3 && groups.last_length == 2 &&
                   !has_publication_prefix(spelling.symbols.view())
               ? Rival::grouping
               : Rival::none;
}

}  // namespace

Rival find_rival(const Spelling& spelling) noexcept {
    const std::string_view symbols = spelling.symbols.view();
    if (spelling.stray != nullptr || !is_form_length(symbols.size()) || symbols.front() == 'M') {
        return Rival::none;
    }
    if (spelling.body.starts_with('-')) {
        return Rival::minus;
    }
    if (symbols.size() > 10) {
        const bool has_last_group =
            has_sign_or_add_on(spelling.body) || at(spelling.body, spelling.body.size() - 3) == '.';
        return spelling.label != Label::element && has_last_group ? rival_of_barcode(spelling)
                                                                  : Rival::none;
    }
    if (spelling.label != Label::none && spelling.label != Label::barcode) {
        return Rival::none;
    }
    if (symbols.size() == 10) {
        return is_marked_as_isbn10(spelling) ? Rival::none : Rival::other_code;
    }
    return rival_of_eight(spelling);
}

}  // namespace isn
