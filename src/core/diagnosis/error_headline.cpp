// Reads refused text as narrowly as contrib/isn does, to give the same first line.
#include "core/diagnosis/error_headline.h"

#include "core/read/bare_forms.h"

namespace isn {
namespace {

using Kind = Headline::Kind;

Headline narrow_headline(std::string_view text, Intake intake) noexcept {
    const Family family = intake.family;
    const std::size_t most_symbols = family == Family::gtin ? 14 : 13;
    if (text.ends_with('!')) {
        text.remove_suffix(1);
    }
    Symbols symbols;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = to_upper(text[i]);
        const bool closes = i + 1 == text.size() || text[i + 1] == '!';
        if (is_digit(c) || (c == 'M' && symbols.count() == 0) || (c == '?' && closes) ||
            (c == 'X' && closes && symbols.count() < 10)) {
            symbols.push(c);
        } else if (c != '-' && c != ' ') {
            return {Kind::syntax};
        }
        if (symbols.count() > most_symbols) {
            return {Kind::out_of_range};
        }
    }
    const std::optional<Reading> reading = read_form(symbols.view(), family);
    // These two forms count only when the check digit is the text's last character.
    if (!reading || ((reading->form == Form::isbn10 || reading->form == Form::upc12) &&
                     is_separator(text.back()))) {
        return {Kind::syntax};
    }
    if (!takes(intake, *reading)) {
        return {Kind::cannot_cast, narrowest_family(reading->number)};
    }
    if (reading->checks_out()) {
        return {Kind::syntax};
    }
    return {Kind::check_digit, family, reading->right_check};
}

}  // namespace

Headline choose_headline(std::string_view text, Intake intake,
                         const Diagnosis& diagnosis) noexcept {
    const Headline headline = narrow_headline(text, intake);
    // contrib has neither gtin nor gtin13, so theirs says nothing that the detail doesn't.
    if (!intake.is_wide || headline.kind == Kind::syntax || headline.kind == Kind::out_of_range) {
        return headline;
    }
    switch (diagnosis.cause) {
    case Cause::check_digit:
        return {Kind::check_digit, intake.family, diagnosis.right_check};
    case Cause::other_kind:
    case Cause::other_kind_misprinted:
        return {Kind::cannot_cast, diagnosis.holder};
    default:
        return {Kind::syntax};
    }
}

}  // namespace isn
