// Compares each number that extraction finds with the first.
#include "core/diagnosis/sole_number.h"

#include "core/extraction/vocabulary.h"
#include "core/lookup/readings.h"

namespace isn {
namespace {

// Whether a word is no valid number, and no part or longer form of the number that was found.
bool is_broken(std::string_view word, std::string_view found) noexcept {
    Symbols symbols;
    for (const char c : word) {
        if (c != '-') {
            symbols.push(to_upper(c));
        }
    }
    const Readings readings(symbols.view(), Label::none);
    const bool is_cut = symbols.count() == 12 && has_publication_prefix(symbols.view());
    const bool is_valid =
        !is_cut && std::any_of(readings.all().begin(), readings.all().end(),
                               [](const Reading& reading) { return reading.checks_out(); });
    const bool is_same =
        found.find(symbols.view()) != kNowhere || symbols.view().find(found) != kNowhere;
    return !is_valid && !is_same && symbols.count() <= 14 &&
           std::count_if(word.begin(), word.end(), is_digit) >= 9;
}

// Extraction passes over an ISBN that has lost or gained a character, or has a letter for a digit.
// Its prefix, its label or its binding still shows what it was.
bool has_broken_isbn(std::string_view cell, std::string_view found) noexcept {
    for (std::size_t start = 0; start < cell.size(); ++start) {
        const std::string_view rest = slice(cell, start);
        const std::string_view word = slice(
            rest, 0, count_leading(rest, [](char c) { return is_alphanumeric(c) || c == '-'; }));
        if (word.size() >= 9 && is_broken(word, found)) {
            const std::string_view after = slice(rest, rest.find_first_not_of(" (", word.size()));
            const Heading heading = find_heading(slice(cell, 0, start), after);
            if ((has_publication_prefix(word) && word.size() >= 12) ||
                (heading.label == Label::isbn && heading.link <= Heading::Link::listed) ||
                meaning_of(first_word(after)).role == Role::binding) {
                return true;
            }
        }
        start += word.size();
    }
    return false;
}

// 1990-1995 and 20240118 fail as an ISSN or a GTIN-8, but are no misprints of one.
bool is_date(const Found& found, std::string_view cell) noexcept {
    const std::string_view symbols = found.symbols.view();
    const std::string_view first = slice(symbols, 0, 4);
    const std::string_view rest = slice(symbols, 4);
    if (symbols.size() != 8 || !all_digits(symbols) || first < "1600" || first >= "2040") {
        return false;
    }
    return at(cell, found.end - 5) == '-'
               ? first <= rest && rest < "2040"
               : rest > "0100" && rest <= "1231" && slice(rest, 2) <= "31";
}

}  // namespace

void SoleNumber::advance(std::size_t budget) noexcept {
    std::optional<Found> next = extractor_.next(budget);
    if (next && next->value.flagged && is_date(*next, text_)) {
        next.reset();
    }
    if (!first_) {
        first_ = next;
    } else if (next && next->value != first_->value) {
        has_several_ = true;
    }
    if (first_ && !has_several_ && extractor_.done() && text_.size() <= kMaxInputBytes) {
        has_several_ = has_broken_isbn(text_, first_->symbols.view());
    }
}

SoleNumber find_sole_number(std::string_view folded, Intake intake) noexcept {
    SoleNumber search(folded, intake);
    while (!search.done()) {
        search.advance(folded.size());
    }
    return search;
}

}  // namespace isn
