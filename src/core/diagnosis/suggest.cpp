// Tries each kind of slip on a refused number, and ranks what comes out valid.
#include "core/diagnosis/suggest.h"

#include <utility>

#include "core/barcode/addon.h"
#include "core/diagnosis/misprint_tail.h"

namespace isn {
namespace {

template <typename Offer>
void for_each_typing_fix(const Symbols& symbols, Offer offer) noexcept {
    for (std::size_t i = 0; i + 1 < symbols.count(); ++i) {
        Symbols swapped = symbols;
        std::swap(swapped[i], swapped[i + 1]);
        offer(swapped, "swapped_digits");
    }
    // From the right: a wrong check digit is the commonest single fault.
    for (std::size_t i = symbols.count(); i-- > 0;) {
        Symbols changed = symbols;
        for (const char digit : kMod11Characters) {
            changed[i] = digit;
            offer(changed, "wrong_digit");
        }
    }
}

bool could_be_upce(const Spelling& spelling) noexcept {
    const Label label = spelling.label;
    const std::size_t count = spelling.symbols.count();
    return spelling.stray == nullptr && !spelling.symbols.view().ends_with('?') &&
           (count == 8 || (count == 7 && spelling.could_have_lost_zeros())) &&
           (label == Label::none || label == Label::upc || label == Label::upce ||
            label == Label::gs1 || label == Label::barcode);
}

// Whether the cause leaves it open that the number has a digit too many.
bool could_have_extra_digit(const Spelling& spelling, Cause cause) noexcept {
    const std::string_view symbols = spelling.symbols.view();
    if (spelling.stray != nullptr || spelling.decimal_point != nullptr) {
        return false;
    }
    switch (cause) {
    case Cause::other_kind:
        // One in ten of a book's barcodes with an extra digit passes as a GTIN-14.
        return symbols.size() == 14 && has_publication_prefix(symbols);
    case Cause::check_digit:
    case Cause::other_kind_misprinted:
    case Cause::lost_zeros:
    case Cause::length:
    case Cause::one_short:
    case Cause::character:  // an X too far along
        return true;
    default:
        return false;
    }
}

}  // namespace

Suggestions::Suggestions(std::string_view utf8, Intake intake, const RangeTable& ranges) noexcept
    : intake_(intake), ranges_(ranges) {
    const Diagnosis diagnosis = diagnose(utf8, intake);
    const Cause cause = diagnosis.cause;
    if (cause == Cause::none || cause == Cause::oversized) {
        return;
    }
    const FoldedInput folded(utf8);
    const Spelling spelling = read_spelling(folded.view());
    const bool is_unread = cause == Cause::length || cause == Cause::character ||
                           cause == Cause::other_kind_misprinted ||
                           cause == Cause::check_digit_in_text;
    // With its add-on a number may pass for another, or be as long as one.
    const std::size_t space = spelling.body.find(' ');
    const bool ends_in_add_on =
        space != std::string_view::npos && is_addon(slice(spelling.body, space + 1));
    // Nobody writes a GTIN-14 as twelve digits and two.
    const bool is_upc =
        ends_in_add_on && spelling.symbols.count() == 14 && space + 3 == spelling.body.size();
    const bool is_explained = !is_upc && offer_for(spelling, diagnosis);
    if (spelling.decimal_point == nullptr && ((is_unread && !is_explained) || ends_in_add_on)) {
        offer_without_tail(spelling, cause == Cause::extra_text || cause == Cause::add_on);
    }
}

// What the number would get if it stood alone. A valid one needs no guess if extraction finds it.
void Suggestions::offer_without_tail(const Spelling& spelling, bool is_extracted) noexcept {
    for (const std::string_view body : without_tail(spelling.body)) {
        if (body.empty()) {
            continue;
        }
        Spelling part;
        part.label = spelling.label;
        part.body = body;
        read_symbols(part);
        const Diagnosis diagnosis = diagnose(part, intake_);
        if (diagnosis.cause == Cause::none && !is_extracted) {
            offer(part.symbols, "extra_text");
        }
        if (diagnosis.cause == Cause::none || offer_for(part, diagnosis) ||
            diagnosis.cause == Cause::other_kind) {
            return;
        }
    }
    // An ISBN-10 that runs on into its price.
    const std::string_view symbols = spelling.symbols.view();
    if (symbols.size() > 10 && !has_publication_prefix(symbols)) {
        offer(Symbols(slice(symbols, 0, 10)), "extra_text");
    }
}

// Returns whether it found a good reason to stop looking. An extra digit is none, because that
// digit may also be the start of a tail.
bool Suggestions::offer_for(const Spelling& spelling, const Diagnosis& diagnosis) noexcept {
    const std::size_t before = size_;
    offer_for_cause(spelling, diagnosis);
    const bool is_explained = size_ > before;
    offer_without_a_digit(spelling, diagnosis);
    return is_explained;
}

void Suggestions::offer_for_cause(const Spelling& spelling, const Diagnosis& diagnosis) noexcept {
    Symbols symbols(spelling.label == Label::sbn ? "0" : "");
    symbols.append(spelling.symbols.view());
    if (could_be_upce(spelling)) {
        // A number column drops the 0 that most of them start with.
        Symbols upce(symbols.count() == 7 ? "0" : "");
        upce.append(symbols.view());
        offer_upce(upce, "upce");
    }
    if (diagnosis.cause == Cause::ambiguous) {
        offer(diagnosis.corrected.value_or(Symbols()), "ambiguous");
    }
    if (diagnosis.padded) {
        offer(*diagnosis.padded, diagnosis.cause == Cause::ambiguous ? "ambiguous" : "lost_zeros");
    }
    if (diagnosis.with_first) {
        offer(*diagnosis.with_first, "lost_first_digit");
    }
    if (diagnosis.padded_and_corrected) {
        offer(*diagnosis.padded_and_corrected, "lost_zeros_and_check_digit");
    }
    switch (diagnosis.cause) {
    case Cause::lost_zeros:
    case Cause::length:
    case Cause::one_short:
        if (symbols.count() == 10 && intake_.family == Family::gtin) {
            offer_fixes(symbols);
        } else if (spelling.label == Label::upce && symbols.count() == 7) {
            symbols.push('?');
            offer_upce(symbols, "missing_check_digit");
        } else if (spelling.decimal_point == nullptr &&
                   !(diagnosis.cause == Cause::length && diagnosis.with_first)) {
            offer_check_digit(symbols);
        }
        break;
    case Cause::check_digit_in_text:
        offer_look_alikes(spelling.body);
        offer_upce(diagnosis.symbols, "upce");
        if (spelling.label == Label::upce) {
            offer_upce_fixes(diagnosis.symbols);
        } else {
            offer_fixes(diagnosis.symbols);
        }
        break;
    case Cause::check_digit:
    case Cause::other_kind_misprinted:
    case Cause::character:
    case Cause::extra_text:
        if (spelling.stray != nullptr) {
            offer_look_alikes(spelling.body);
        } else if (spelling.label == Label::upce && diagnosis.cause == Cause::check_digit) {
            offer_upce_fixes(symbols);
        } else if (spelling.decimal_point == nullptr) {
            offer_fixes(symbols);
        }
        break;
    default:
        break;
    }
}

void Suggestions::offer(const Symbols& written, std::string_view reason) noexcept {
    const Symbols candidate =
        is_right(written.view(), intake_) ? unambiguous(written, intake_) : written;
    const auto same = [&](const Suggestion& s) { return s.candidate.view() == candidate.view(); };
    const std::optional<Reading> reading = identify(candidate.view(), Label::none, intake_);
    if (!reading || reading->given_check != reading->right_check || size_ == list_.size() ||
        std::any_of(all().begin(), all().end(), same)) {
        return;
    }
    const bool unassigned =
        holds(Family::isbn, reading->number)
            ? !ranges_.find(reading->number).is_assigned()
            : holds(Family::issn, reading->number) && !is_in_issued_block(reading->number);
    std::size_t place = size_++;
    for (; !unassigned && place > 0 && list_[place - 1].unassigned; --place) {
        list_[place] = list_[place - 1];
    }
    list_[place] = {candidate, reason, unassigned};
}

// In the shortest form that the type takes, but not as a GTIN-8.
void Suggestions::offer_barcode(Number number, std::string_view reason) noexcept {
    for (std::size_t length = 12; length <= 14; ++length) {
        const std::optional<Symbols> written = write_form(number, length);
        if (written && is_right(written->view(), intake_)) {
            offer(*written, reason);
            return;
        }
    }
}

void Suggestions::offer_upce(const Symbols& written, std::string_view reason) noexcept {
    const std::optional<Reading> reading = identify(written.view(), Label::upce, Family::upc);
    if (reading && reading->checks_out()) {
        offer_barcode(reading->number, reason);
    }
}

void Suggestions::offer_first_digit(const Symbols& symbols) noexcept {
    Symbols completed("9");
    completed.append(symbols.view());
    if (completed.count() == 13 && has_publication_prefix(completed.view())) {
        offer(completed, "lost_first_digit");
    }
}

void Suggestions::offer_check_digit(Symbols symbols) noexcept {
    symbols.push('?');
    if (const std::optional<Reading> reading = identify(symbols.view(), Label::none, intake_)) {
        symbols[symbols.count() - 1] = reading->right_check;
        offer(symbols, "missing_check_digit");
    }
}

// Some exports drop the check digit and then pad the rest with zeros to 13 or 14 digits.
void Suggestions::offer_padded_check_digit(const Symbols& symbols) noexcept {
    const std::string_view digits = symbols.view();
    if (digits.size() >= 13 && digits.front() == '0' && all_digits(digits)) {
        offer_barcode(with_check_digit(decimal_value(digits)), "missing_check_digit");
    }
}

void Suggestions::offer_without_a_digit(const Spelling& spelling,
                                        const Diagnosis& diagnosis) noexcept {
    const bool is_in_text = diagnosis.cause == Cause::check_digit_in_text;
    const std::string_view symbols = (is_in_text ? diagnosis.symbols : spelling.symbols).view();
    if (!(is_in_text || could_have_extra_digit(spelling, diagnosis.cause)) ||
        !is_form_length(symbols.size() - 1)) {
        return;
    }
    // A key that was struck twice is the likeliest.
    for (const bool is_doubled : {true, false}) {
        for (std::size_t i = symbols.size(); i-- > 0;) {
            Symbols shorter(slice(symbols, 0, i));
            shorter.append(slice(symbols, i + 1));
            if ((symbols[i] == at(symbols, i - 1)) != is_doubled) {
                continue;
            }
            if (spelling.label == Label::upce) {
                offer_upce(shorter, "extra_digit");
            } else {
                offer(shorter, "extra_digit");
            }
        }
    }
}

// A valid number, even of another kind, is taken to be meant.
void Suggestions::offer_fixes(const Symbols& symbols) noexcept {
    const std::optional<Reading> reading = read_form(symbols.view(), intake_.family);
    if (is_form_length(symbols.count()) && !(reading && reading->checks_out())) {
        offer_first_digit(symbols);
        // For gtin and gtin13, 12 digits are also an EAN-13 that is one short. That is the likelier
        // unless they start as most UPCs do.
        if (symbols.count() == 12 &&
            (!is_one_of(symbols.view().front(), "01678") || symbols.view().starts_with("00"))) {
            offer_check_digit(symbols);
        }
        // What is left of a UPC without its check digit is ten or eleven digits after the zeros.
        if (is_within(symbols.count() - symbols.view().find_first_not_of('0'), 10, 12)) {
            offer_padded_check_digit(symbols);
        }
        offer_prefix_fixes(symbols);
        for_each_typing_fix(
            symbols, [this](const Symbols& fix, std::string_view reason) { offer(fix, reason); });
        if (symbols.count() == 12) {
            offer_check_digit(symbols);
        }
        offer_padded_check_digit(symbols);
    }
}

void Suggestions::offer_look_alikes(std::string_view body) noexcept {
    std::array<char, kMaxInputBytes> buffer{};
    std::transform(body.begin(), body.end(), buffer.begin(), digit_for);
    Spelling spelling;
    spelling.body = {buffer.data(), body.size()};
    read_symbols(spelling);
    if (spelling.stray == nullptr) {
        offer(spelling.symbols, "letters_for_digits");
    }
}

void Suggestions::offer_prefix_fixes(const Symbols& symbols) noexcept {
    if (symbols.count() == 10 && symbols.view().front() != '0') {
        Symbols prefixed("979");
        prefixed.append(symbols.view());
        offer(prefixed, "lost_979");
    }
    if (symbols.count() != 13 || !symbols.view().starts_with("978")) {
        return;
    }
    const std::string_view tail = slice(symbols.view(), 3);
    if (const auto isbn10 = read_form(tail, Family::isbn); isbn10 && isbn10->checks_out()) {
        Symbols converted;
        converted.append(isbn10->number, 13);
        offer(converted, "isbn10_check_digit");
    }
    Symbols moved("979");
    moved.append(tail);
    offer(moved, "978_for_979");
}

void Suggestions::offer_upce_fixes(const Symbols& symbols) noexcept {
    for_each_typing_fix(
        symbols, [this](const Symbols& fix, std::string_view reason) { offer_upce(fix, reason); });
}

}  // namespace isn
