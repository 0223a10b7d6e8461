// Answers each question from the candidate's shape and the characters around it.
#include "core/extraction/evidence.h"

#include "core/extraction/links.h"
#include "core/extraction/side.h"
#include "core/extraction/vocabulary.h"
#include "core/read/fold.h"
#include "core/read/rival.h"

namespace isn {
namespace {

using Kind = Heading::Kind;
using Link = Heading::Link;

// `near` is next to the candidate, then come `middle` and `far`.
constexpr bool hides_digit(char near, char middle, char far) noexcept {
    const auto is_false_digit = [](char c, char next) {
        return c == kForeignDigit || (is_one_of(c, "OolISB") && (is_digit(next) || next == '-'));
    };
    return near == '-' ? is_false_digit(middle, far) : is_false_digit(near, middle);
}

// Whether digits too few to be a number of their own stand right before, across `joints`.
bool follows_short_number(const Evidence& e, std::string_view joints) noexcept {
    std::size_t digits = 0;
    std::size_t i = 1;
    for (; is_digit(behind(e, i)) || (digits > 0 && behind(e, i) == '-'); ++i) {
        digits += is_digit(behind(e, i)) ? 1U : 0U;
    }
    // After a decimal, the hyphen is a minus sign: 6.11312656-977.21695377
    if (behind(e, 0) == '.' && behind(e, i) == '.') {
        std::string_view before = slice(e.before, 0, e.before.size() - 1);
        digits = take_trailing(before, is_digit).size();
    }
    return is_one_of(behind(e, 0), joints) && digits > 0 && digits < 8;
}

// 10.1542/peds.2009-1234
bool is_numbered_by_year(const Evidence& e) noexcept {
    const std::string_view symbols = e.candidate.symbols.view();
    std::string_view before = e.before;
    const bool follows_dot = take_last(before, ".");
    take_trailing(before, is_letter);
    return follows_dot && is_year(slice(symbols, 0, 4)) && symbols >= "1995" && !has_letter(e) &&
           follows_doi_prefix(before);
}

}  // namespace

bool is_labelled(const Evidence& e, Link link) noexcept {
    // A field for any kind, such as RIS's SN, has an ISSN in these.
    const bool is_issn = e.heading.label == Label::none && e.reading.form == Form::gtin8 &&
                         is_four_and_four(e) && !e.candidate.has_gap;
    // Shops keep any barcode under "upc".
    const bool fits_any =
        e.heading.label == Label::add_on || (e.heading.label == Label::upc && e.length() >= 13);
    return e.heading.kind == Kind::label && e.heading.link <= link && !is_issn &&
           (fits_any || agrees(e.heading.label, e.reading));
}

// "ISBN" often stands before an ISMN or another barcode, so 13 digits decide their own kind.
// (01) is also an area code.
bool has_other_kinds_label(const Evidence& e) noexcept {
    return e.heading.kind == Kind::label && e.heading.link == Link::direct && e.length() != 13 &&
           e.heading.label != Label::element && !agrees(e.heading.label, e.reading);
}

bool has_label_after(const Evidence& e) noexcept {
    const std::size_t start = e.after.find_first_not_of(" ([");
    const bool bracketed = is_one_of(at(e.after, start - 1), "([");
    const Meaning meaning = meaning_of(first_word(slice(e.after, start)));
    const bool is_isbn = e.reading.form == Form::isbn10;
    return (meaning.role == Role::binding && is_isbn) ||
           (bracketed && meaning.role == Role::medium &&
            (is_isbn || e.reading.form == Form::issn8)) ||
           (bracketed && meaning.role == Role::label && agrees(meaning.label, e.reading));
}

bool is_ambiguous_gtin(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    const bool has_minus = e.length() == 8 && behind(e, 0) == '-' && !is_alphanumeric(behind(e, 1));
    const std::size_t begin = c.begin - (has_minus ? 1 : 0);
    const Label own = e.length() == 10 ? Label::isbn : e.heading.label;
    const bool is_named = is_labelled(e, Link::near) || has_label_after(e) || is_in_doi(e);
    return e.sought == Family::gtin && c.add_on == AddOn::none &&
           find_rival({.label = is_named ? own : Label::none,
                       .body = slice(e.text, begin, c.end - begin),
                       .symbols = c.symbols}) != Rival::none;
}

bool is_in_doi(const Evidence& e) noexcept {
    // Without hyphens, it must differ from a counter: 10.1093/0198236042, 10.1002/3527600418.ch3
    const bool is_book =
        e.reading.form == Form::isbn10 && !e.candidate.has_gap &&
        (has_isbn10_shape(e) || (e.candidate.pieces == 1 && behind(e, 0) == '/' &&
                                 (has_one_leading_zero(e) || e.after.starts_with(".ch"))));
    return (has_issn_shape(e) || is_book) && follows_doi_prefix(e.before);
}

bool is_publication_barcode(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    // In a row of figures, any few may add up to 13 digits.
    const bool is_grouped = !c.has_dot && (c.pieces <= 3 || (c.pieces <= 6 && c.last_piece == 1));
    return e.length() == 13 && has_publication_prefix(c.symbols.view()) &&
           (is_grouped || (!is_row_of_figures(e) && (!c.has_dot || c.first_piece == 3)));
}

bool is_grouped_as_isbn10(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    return e.length() == 10 && could_be_registration_group(c.symbols.view(), c.first_piece) &&
           c.last_piece == 1 && (c.pieces == 4 || (c.pieces == 3 && !c.has_gap));
}

bool has_isbn10_shape(const Evidence& e) noexcept {
    return is_grouped_as_isbn10(e) && !e.candidate.has_dot;
}

bool is_four_and_four(const Evidence& e) noexcept {
    return e.length() == 8 && e.candidate.pieces == 2 && e.candidate.first_piece == 4;
}

bool has_issn_shape(const Evidence& e) noexcept {
    return e.reading.form == Form::issn8 && is_four_and_four(e) && !e.candidate.has_gap &&
           is_in_issued_block(e.reading.number);
}

bool has_barcode_shape(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    // 4 006381 333931, 0 25293 00122 0, 1 97 80306 40615 4
    const bool as_under_bars =
        c.first_piece == 1 &&
        (e.length() == 13 ? c.pieces == 3 && c.last_piece == 6
                          : c.pieces == (e.length() == 12 ? 4 : 5) && c.last_piece == 1);
    const bool sets_check_apart = !c.has_gap && c.pieces <= 5 && c.last_piece == 1;
    return e.length() >= 12 && !c.has_dot && (c.pieces == 1 || as_under_bars || sets_check_apart);
}

bool has_letter(const Evidence& e) noexcept {
    return !all_digits(e.candidate.symbols.view()) && !e.candidate.has_gap;
}

bool is_date_or_phone(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    if (behind(e, 0) == '+') {
        return true;
    }
    if (e.length() == 8 && c.pieces > 1) {
        // 11 3091-1234, (11) 3091-1234
        const std::size_t end = e.before.ends_with(") ") ? 2 : 1;
        const bool has_area_code = behind(e, 0) == ' ' && is_digit(behind(e, end)) &&
                                   is_digit(behind(e, end + 1)) &&
                                   !(is_digit(behind(e, end + 2)) && is_digit(behind(e, end + 3)));
        return !is_four_and_four(e) || (has_area_code && e.heading.kind != Kind::none) ||
               is_numbered_by_year(e);
    }
    return e.length() == 10 && c.pieces == 3 && c.first_piece == 3 && c.last_piece == 4;
}

bool is_span(const Evidence& e) noexcept {
    const std::string_view symbols = e.candidate.symbols.view();
    if (!is_four_and_four(e) || !all_digits(symbols)) {
        return false;
    }
    const std::uint64_t from = decimal_value(slice(symbols, 0, 4));
    const std::uint64_t to = decimal_value(slice(symbols, 4));
    // Prose speaks of centuries too, but a field that holds so long a span is rarer than an ISSN.
    const bool could_be_years = to <= 2100 && !fills_field(e);
    const auto is_round = [](std::uint64_t end) {
        return end % 50 == 0 || (end % 100 == 30 && end < 2400);  // half past an hour
    };
    return from <= to && ((is_round(from) && is_round(to)) ||
                          (from >= 1000 && (to - from <= 100 || could_be_years)));
}

bool is_timestamp(const Evidence& e) noexcept {
    const std::string_view symbols = e.candidate.symbols.view();
    const auto pair_within = [symbols](std::size_t index, std::uint64_t least, std::uint64_t most) {
        return is_within(decimal_value(slice(symbols, index, 2)), least, most + 1);
    };
    if (e.length() == 13) {
        return pair_within(0, 12, 19);  // milliseconds since 1970
    }
    return e.length() >= 12 && pair_within(0, 19, 20) && pair_within(4, 1, 12) &&
           pair_within(6, 1, 31) && pair_within(8, 0, 23);
}

bool has_one_leading_zero(const Evidence& e) noexcept {
    const std::string_view symbols = e.candidate.symbols.view();
    return symbols.starts_with('0') && !symbols.starts_with("00");
}

bool is_misprinted(const Evidence& e) noexcept {
    // A superscript after a whole number is a footnote's mark, if no digit follows it.
    const bool is_footnote =
        at(e.after, 0) == kForeignDigit && e.length() == 13 && !is_digit(at(e.after, 1));
    return hides_digit(behind(e, 0), behind(e, 1), behind(e, 2)) ||
           (!is_footnote && hides_digit(at(e.after, 0), at(e.after, 1), at(e.after, 2)));
}

bool is_decimal(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    return c.pieces == 2 && c.has_dot && !c.has_wide_gap &&
           !(c.first_piece == 3 && has_publication_prefix(c.symbols.view()));
}

bool is_decimal_part(const Evidence& e) noexcept {
    // A DOI has dots around an ISBN or after an ISSN, and a float adds .0 to 13 digits.
    const bool may_go_on = e.length() == 13 || e.candidate.pieces > 1;
    const bool lacks_zero = behind(e, 0) == '.' && is_one_of(behind(e, 1), " -,:");
    return lacks_zero ||
           (follows_short_number(e, ".") &&
            !(is_publication_barcode(e) && !e.candidate.has_gap && is_in_path(e))) ||
           (!may_go_on && at(e.after, 0) == '.' && is_digit(at(e.after, 1)));
}

bool is_among_decimals(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    if (!c.has_dot) {
        return false;
    }
    const std::string_view written = slice(e.text, c.begin, c.end - c.begin);
    const bool has_space = std::any_of(written.begin(), written.end(), is_space);
    // 978.0.393.04002.9
    if (c.add_on == AddOn::none && !has_space && c.pieces >= 4 && c.last_piece == 1) {
        return false;
    }
    const auto has_decimal_next = [](Side side) {
        side.take_any(", -");
        const std::string_view item = side.take_item();
        const std::size_t dot = item.find('.');
        Symbols digits(slice(item, 0, dot));
        digits.append(slice(item, dot + 1));
        return dot != std::string_view::npos && is_digit(at(item, dot + 1)) &&
               !(has_publication_prefix(item) && is_right(digits.view(), Family::ean));
    };
    return c.add_on != AddOn::none || (has_space && c.last_piece > 1) ||
           has_decimal_next(Side::before(e)) || has_decimal_next(Side::after(e));
}

bool is_row_of_figures(const Evidence& e) noexcept {
    const std::size_t digits_after = count_leading(slice(e.after, 1), is_digit);
    const bool goes_on = is_one_of(at(e.after, 0), " .") && digits_after > 0 && digits_after < 8;
    // 2242- 3982, but not two fields or rows.
    const std::string_view written =
        slice(e.text, e.candidate.begin, e.candidate.end - e.candidate.begin);
    const bool is_loose_issn = is_four_and_four(e) && e.candidate.has_wide_gap &&
                               written.find_first_of("\t\n") == std::string_view::npos &&
                               (is_beside_issn(e) || (fills_issn_column(e) && !is_span(e)));
    const bool is_scattered =
        (e.candidate.has_wide_gap && !is_loose_issn) || e.candidate.pieces > 6;
    return e.candidate.has_gap && (is_scattered || goes_on || follows_short_number(e, " ."));
}

bool touches_word(const Evidence& e) noexcept {
    const auto in_word = [](char near, char far) {
        return is_letter(near) || near == '_' || (near == '-' && is_letter(far));
    };
    // An article's PII is S and its journal's ISSN. In a list, E and P are its editions.
    const bool is_listed = is_labelled(e, Link::listed);
    const std::size_t letter = is_listed && behind(e, 0) == '-' ? 1 : 0;
    const bool has_prefix = has_issn_shape(e) && !is_alphanumeric(behind(e, letter + 1)) &&
                            is_one_of(to_upper(behind(e, letter)), is_listed ? "SEP" : "S");
    const std::string_view next = first_word(slice(e.after, at(e.after, 0) == '-' ? 1 : 0));
    const bool is_qualified = next.size() > 1 && belongs_in_list(meaning_of(next).role);
    // After %, the first two digits are a URL's escape. \n is a space, but %2F may be anything.
    const std::size_t escape = escape_length(e.before);
    const bool touches_before =
        escape > 0 ? escape > 2 && !is_listed : !has_prefix && in_word(behind(e, 0), behind(e, 1));
    return behind(e, 0) == '%' || (touches_before && !e.heading.follows_code) ||
           (!is_qualified && in_word(at(e.after, 0), at(e.after, 1)));
}

bool is_in_hash(const Evidence& e) noexcept {
    const auto is_hex = [](char c) { return is_digit(c) || (c >= 'a' && c <= 'f'); };
    const std::string_view left = Side::before(e).take_while(is_hex);
    const std::string_view right = slice(e.after, 0, count_leading(e.after, is_hex));
    const std::size_t written = e.candidate.end - e.candidate.begin;
    return left.size() + written + right.size() >= 32 && !is_letter(at(e.after, right.size())) &&
           !(all_digits(left) && all_digits(right));
}

bool fills_path_segment(const Evidence& e) noexcept {
    return e.candidate.pieces == 1 && behind(e, 0) == '/' && is_letter(behind(e, 1)) &&
           !is_one_of(at(e.after, 0), "@%");
}

bool is_in_path(const Evidence& e) noexcept {
    const auto last_token = [](std::string_view text, std::string_view ends) {
        return slice(text, text.find_last_of(ends) + 1);
    };
    const std::string_view word =
        last_token(last_token(e.before, {&kScriptBreak, 1}), " \t\n\"'<>|,\x1E\x1F");
    // HTML writes a query's & as &amp;
    return last_token(word, ";").find_first_of("/\\?") != std::string_view::npos ||
           (behind(e, 0) == '=' && is_one_of('&', word)) ||
           (behind(e, 0) == '.' && is_letter(behind(e, 1))) ||
           (is_one_of(at(e.after, 0), "./@") && is_alphanumeric(at(e.after, 1)));
}

}  // namespace isn
