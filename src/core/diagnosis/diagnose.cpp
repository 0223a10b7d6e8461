// Finds the cause of a refusal, from the spelling and the check digit.
#include "core/diagnosis/diagnose.h"

#include <array>
#include <span>

#include "core/barcode/addon.h"
#include "core/diagnosis/lost_digits.h"
#include "core/diagnosis/sole_number.h"
#include "core/extraction/extract.h"
#include "core/extraction/heading.h"
#include "core/extraction/vocabulary.h"
#include "core/number/upce.h"

namespace isn {
namespace {

// 9.78043902348e+12, 9,78E12
bool is_scientific(std::string_view body) noexcept {
    const auto take_digits = [&body] {
        const std::size_t count = count_leading(body, is_digit);
        body.remove_prefix(count);
        return count;
    };
    const std::size_t whole_digits = take_digits();
    const bool has_point = take_word(body, ".") || take_word(body, ",");
    take_digits();
    if (whole_digits == 0 || !take_word(body, "E")) {
        return false;
    }
    // With neither point nor sign, an E among many digits is more likely a slip of the finger.
    const bool has_sign = take_word(body, "+");
    return (has_point || has_sign || whole_digits <= 3) && take_digits() > 0 && body.empty();
}

// An ISSN's hyphen follows its fourth character.
bool is_written_as_issn(const Spelling& spelling) noexcept {
    return spelling.label == Label::issn || at(spelling.body, 4) == '-';
}

// The family in which the symbols, as written, are a number. The check digit is the evidence,
// except where the shape alone tells.
std::optional<Family> find_holder(const Spelling& spelling, Family family) noexcept {
    const bool barcodes_first =
        (family == Family::ean || family == Family::upc) && !is_written_as_issn(spelling);
    for (const Family guess : {barcodes_first ? Family::gtin : Family::issn,
                               barcodes_first ? Family::issn : Family::gtin}) {
        const std::optional<Reading> reading = read_form(spelling.symbols.view(), guess);
        if (!reading) {
            continue;
        }
        const Form form = reading->form;
        if (reading->checks_out() || form == Form::ean13 || form == Form::ismn10) {
            return form == Form::gtin8 || form == Form::gtin14 ? Family::gtin
                                                               : narrowest_family(reading->number);
        }
    }
    return std::nullopt;
}

struct Sighting : Found {
    Family family;
};

// The first that extraction finds, of any kind that input takes. For gtin, the other kinds would
// only add ambiguous numbers.
std::optional<Sighting> first_number(std::string_view folded, Intake intake, Mode mode) noexcept {
    const std::array families{intake.family, Family::isbn, Family::ismn, Family::upc};
    const bool is_gtin = intake.family == Family::gtin;
    for (const Family family :
         std::span(families).first(intake.is_wide && !is_gtin ? families.size() : 1)) {
        if (const std::optional<Found> found =
                Extractor(folded, is_gtin ? intake : family, mode).next(folded.size())) {
            return Sighting{*found, family};
        }
    }
    return std::nullopt;
}

// Eight digits are a GTIN-8 or a UPC-E, and only the value shows which of them extraction read.
std::optional<Reading> reading_of(const Sighting& found) noexcept {
    const std::optional<Reading> reading = read_form(found.symbols.view(), found.family);
    return reading && reading->number == found.value.number
               ? reading
               : identify(found.symbols.view(), Label::upce, found.family);
}

// In a form that input takes without a label, which an SBN and a UPC-E are not.
std::optional<Symbols> with_right_check(Symbols given, const Reading& reading,
                                        Intake intake) noexcept {
    if (reading.form == Form::upc12) {
        return write_form(reading.number, 12);
    }
    given[given.count() - 1] = reading.right_check;
    Symbols whole(given.count() == 9 ? "0" : "");
    whole.append(given.view());
    return unambiguous(whole, intake);
}

// One wrong character inside a number, as opposed to text next to it.
bool is_slip(const Spelling& spelling, Family family) noexcept {
    const std::string_view body = spelling.body;
    const auto index = static_cast<std::size_t>(spelling.stray - body.data());
    const auto in_number = [](char c) { return is_digit(c) || c == '-'; };
    return in_number(at(body, index - 1)) && in_number(at(body, index + 1)) &&
           std::count_if(body.begin(), body.end(), is_digit) <= (family == Family::gtin ? 14 : 13);
}

class Classifier {
public:
    Classifier(std::string_view utf8, std::string_view folded, const Spelling& spelling,
               Intake intake) noexcept
        : utf8_(utf8),
          folded_(folded),
          intake_(intake),
          family_(intake.family),
          spelling_(spelling) {}

    [[nodiscard]] Diagnosis diagnose() const noexcept {
        if (accept(spelling_, intake_, Mode::strict)) {
            return because(Cause::none);
        }
        Diagnosis diagnosis = classify();
        if (intake_.is_wide || diagnosis.cause == Cause::lost_zeros) {
            diagnosis.padded = with_lost_zeros(spelling_, intake_);
        }
        diagnosis.is_bare = utf8_ == symbols();
        diagnosis.could_be_upce =
            (family_ == Family::upc || intake_.is_wide) && symbols().size() == 8 && is_right_upce();
        return diagnosis;
    }

private:
    [[nodiscard]] Diagnosis classify() const noexcept {
        if (means_missing(spelling_.body) || means_missing(folded_)) {
            return because(Cause::empty);
        }
        if (spelling_.label == Label::other || spelling_.label == Label::add_on) {
            const std::optional<Sighting> found = first_number(folded_, intake_, Mode::strict);
            const bool has_add_on = spelling_.label == Label::add_on;
            return found ? beside(*found, has_add_on ? Cause::add_on : Cause::extra_text)
                         : because(has_add_on && read_addon(utf8_) ? Cause::add_on
                                                                   : Cause::other_data);
        }
        if (spelling_.stray != nullptr) {
            return with_stray_character();
        }
        if (spelling_.symbols.count() == 0) {
            return because(Cause::empty);
        }
        if (const Rival rival = family_ == Family::gtin ? find_rival(spelling_) : Rival::none;
            rival != Rival::none) {
            return with_rival(rival);
        }
        if (spelling_.decimal_point != nullptr) {
            return with_decimal_point();
        }
        if (const auto reading = identify(spelling_, intake_)) {
            Diagnosis diagnosis = misprinted(Cause::check_digit, spelling_.symbols, *reading);
            diagnosis.could_end_in_add_on = symbols().size() == 14 &&
                                            spelling_.label == Label::none &&
                                            is_right(slice(symbols(), 0, 12), Family::upc);
            return diagnosis;
        }
        if (!identify(symbols(), Label::none, intake_)) {
            if (const auto found = first_number(folded_, intake_, Mode::strict)) {
                return beside(*found, is_before_add_on(*found) ? Cause::add_on : Cause::extra_text);
            }
        }
        // Extraction does not trust every joined add-on.
        if (symbols().size() > 14 && read_addon(utf8_)) {
            return because(Cause::add_on);
        }
        return with_wrong_shape();
    }

    [[nodiscard]] std::string_view symbols() const noexcept { return spelling_.symbols.view(); }

    [[nodiscard]] Diagnosis because(Cause cause) const noexcept {
        Diagnosis diagnosis;
        diagnosis.cause = cause;
        diagnosis.symbols = spelling_.symbols;
        return diagnosis;
    }

    [[nodiscard]] Diagnosis bad_character(const char* where) const noexcept {
        auto index = static_cast<std::size_t>(where - folded_.data());
        if (*where == kScriptBreak) {
            index = folded_.find_first_of("0123456789", index);
        }
        Diagnosis diagnosis = because(Cause::character);
        diagnosis.character = locate(utf8_, index);
        return diagnosis;
    }

    [[nodiscard]] Diagnosis beside(const Sighting& found, Cause cause) const noexcept {
        Diagnosis diagnosis = because(cause);
        diagnosis.found_as = found.family;
        const SoleNumber search = find_sole_number(folded_, intake_);
        diagnosis.has_sole_number = search.found().has_value();
        diagnosis.has_several_numbers = search.has_several();
        return diagnosis;
    }

    [[nodiscard]] Diagnosis misprinted(Cause cause, const Symbols& given,
                                       const Reading& reading) const noexcept {
        Diagnosis diagnosis = because(cause);
        diagnosis.symbols = given;
        diagnosis.right_check = reading.right_check;
        diagnosis.corrected = with_right_check(given, reading, intake_);
        return diagnosis;
    }

    // A number with a wrong check digit, and more beside it.
    [[nodiscard]] std::optional<Diagnosis> misprint_in_text() const noexcept {
        const std::optional<Sighting> found = first_number(folded_, intake_, Mode::weak);
        const std::optional<Reading> reading = found ? reading_of(*found) : std::nullopt;
        if (!found || !reading) {
            return std::nullopt;
        }
        // Among digits alone, only a gap or a publication's prefix shows where the number ends.
        const std::size_t tail = symbols().size() - found->symbols.count();
        if (spelling_.stray == nullptr &&
            !(is_before_add_on(*found) &&
              (last_piece() == tail || has_publication_prefix(symbols())))) {
            return std::nullopt;
        }
        return misprinted(Cause::check_digit_in_text, found->symbols, *reading);
    }

    [[nodiscard]] bool is_before_add_on(const Found& found) const noexcept {
        const std::size_t length = found.symbols.count();
        return (length == 12 || length == 13) && symbols().starts_with(found.symbols.view()) &&
               is_addon(slice(symbols(), length));
    }

    [[nodiscard]] bool is_right_upce() const noexcept {
        const Label label = spelling_.label;
        const std::optional<Number> expanded = expand_upce(symbols());
        return expanded &&
               (symbols().size() == 6 || digit_char(*expanded % 10) == symbols().back()) &&
               spelling_.stray == nullptr && spelling_.decimal_point == nullptr &&
               !spelling_.marked &&
               (label == Label::none || label == Label::upc || label == Label::upce);
    }

    // Every valid ISSN is a valid ISBN-10 once padded, but ISSNs are written with a hyphen. Where
    // the type does not say that a book is meant, a barcode or an issued ISSN is the likelier.
    [[nodiscard]] bool has_lost_zeros(std::optional<Family> holder) const noexcept {
        if (!with_lost_zeros(spelling_, intake_)) {
            return false;
        }
        if (holder == Family::issn && intake_.is_wide) {
            return !is_in_issued_block(issn_number(decimal_value(symbols()) / 10));
        }
        // Seven digits are also a GTIN-8 that is one short.
        return holder ? family_ == Family::isbn || (intake_.is_wide && holder == Family::isbn)
                      : family_ != Family::gtin || symbols().size() > 8;
    }

    // Names a type only with what it takes to make that type accept the number.
    [[nodiscard]] Diagnosis held_by(Family holder) const noexcept {
        const std::optional<Reading> unlabelled = identify(symbols(), Label::none, holder);
        const bool is_valid = unlabelled && unlabelled->checks_out();
        const bool has_label = spelling_.label != Label::none;
        Diagnosis diagnosis = because(
            accept(spelling_, holder, Mode::strict) || (is_valid && !has_label) ? Cause::other_kind
            : is_valid                                                          ? Cause::other_label
                       : Cause::other_kind_misprinted);
        diagnosis.holder = holder;
        return diagnosis;
    }

    [[nodiscard]] Diagnosis with_rival(Rival rival) const noexcept {
        if (const auto found = rival == Rival::add_on ? first_number(folded_, intake_, Mode::strict)
                                                      : std::nullopt) {
            return beside(*found, Cause::add_on);
        }
        const std::optional<Reading> reading = read_form(symbols(), family_);
        const bool is_valid = reading && reading->checks_out();
        if (!is_valid && rival == Rival::other_code) {
            return because(with_lost_zeros(spelling_, intake_) ? Cause::lost_zeros : Cause::length);
        }
        if (!is_valid && rival == Rival::issn) {
            return held_by(Family::issn);
        }
        Diagnosis diagnosis = reading && !is_valid && rival == Rival::upce
                                  ? misprinted(Cause::check_digit, spelling_.symbols, *reading)
                                  : because(Cause::ambiguous);
        diagnosis.rival = rival;
        if (is_valid) {
            diagnosis.corrected = with_right_check(spelling_.symbols, *reading, intake_);
        }
        return diagnosis;
    }

    [[nodiscard]] Diagnosis with_stray_character() const noexcept {
        if (is_scientific(spelling_.body)) {
            return because(Cause::scientific);
        }
        if (is_slip(spelling_, family_)) {
            return bad_character(spelling_.stray);
        }
        if (const auto found = first_number(folded_, intake_, Mode::strict)) {
            return beside(*found, Cause::extra_text);
        }
        return misprint_in_text().value_or(bad_character(spelling_.stray));
    }

    [[nodiscard]] Diagnosis with_decimal_point() const noexcept {
        const std::optional<Reading> reading = read_form(symbols(), family_);
        if (reading && reading->form == Form::ean13) {
            return reading->checks_out() ? held_by(narrowest_family(reading->number))
                                         : because(Cause::float_digits);
        }
        if (with_lost_zeros(spelling_, intake_) && !is_right(symbols(), intake_)) {
            return because(Cause::lost_zeros);
        }
        if (reading && symbols().size() >= 12) {
            if (reading->checks_out()) {
                return held_by(reading->form == Form::gtin14 ? Family::gtin : Family::upc);
            }
            if (identify(spelling_, intake_)) {
                return because(Cause::float_digits);
            }
        }
        return bad_character(spelling_.decimal_point);
    }

    // The number, if it lacks only its check digit.
    [[nodiscard]] std::optional<Symbols> with_check_digit_added() const noexcept {
        Spelling completed = spelling_;
        completed.symbols.push('?');
        const std::optional<Reading> reading = identify(completed, intake_);
        return reading && !spelling_.marked ? with_right_check(completed.symbols, *reading, intake_)
                                            : std::nullopt;
    }

    // How many characters follow the last separator.
    [[nodiscard]] std::size_t last_piece() const noexcept {
        const std::string_view body = spelling_.body;
        return static_cast<std::size_t>(std::find_if(body.rbegin(), body.rend(), is_separator) -
                                        body.rbegin());
    }

    [[nodiscard]] Diagnosis too_short_or_long(
        const std::optional<Symbols>& completed) const noexcept {
        const std::optional<Symbols> with_first =
            symbols().size() == 7 && at(spelling_.body, 4) == '-'
                ? std::nullopt
                : with_first_digit(symbols(), intake_);
        // 227-9067 and 340 01381 8 show that they have theirs.
        const bool has_check_digit = family_ == Family::issn
                                         ? symbols().size() == 7 && last_piece() == 4
                                         : with_first && last_piece() == 1;
        Diagnosis diagnosis = because(Cause::length);
        if (completed && !has_check_digit) {
            diagnosis.cause = Cause::one_short;
            diagnosis.completed = completed;
        }
        diagnosis.with_first = with_first;
        const bool is_written_as_sbn = symbols().size() == 9 && last_piece() == 1;
        if (!with_first && (spelling_.could_have_lost_zeros() || is_written_as_sbn)) {
            diagnosis.padded_and_corrected = with_zeros_and_check_digit(spelling_, intake_);
        }
        return diagnosis;
    }

    [[nodiscard]] Diagnosis with_wrong_shape() const noexcept {
        const Label label = spelling_.label;
        if (label == Label::upce && symbols().size() == 8) {
            return held_by(Family::upc);
        }
        if ((label == Label::upce || (label == Label::upc && symbols().size() == 8)) &&
            is_right_upce()) {
            return because(Cause::upce);
        }
        if (label == Label::sbn) {
            return symbols().size() == 9 ? held_by(Family::isbn) : because(Cause::length);
        }
        const std::optional<Family> holder = find_holder(spelling_, family_);
        if (has_lost_zeros(holder)) {
            return because(Cause::lost_zeros);
        }
        // One in ten of these is a valid UPC too.
        const bool is_cut_barcode = symbols().size() == 12 && has_publication_prefix(symbols());
        if (const auto reading = identify(symbols(), Label::none, intake_);
            reading && !(is_cut_barcode && family_ == Family::ean)) {
            return held_by(holder.value_or(
                takes(family_, *reading) ? family_ : narrowest_family(reading->number)));
        }
        if (const auto completed = with_check_digit_added();
            completed && (!holder || is_cut_barcode)) {
            return too_short_or_long(completed);
        }
        if (holder) {
            return held_by(*holder);
        }
        const bool takes_x = family_ == Family::isbn || family_ == Family::issn || intake_.is_wide;
        if (symbols().back() == 'X' && (symbols().size() > 10 || !takes_x)) {
            return bad_character(&spelling_.body[spelling_.body.find_last_of("Xx")]);
        }
        return misprint_in_text().value_or(too_short_or_long(std::nullopt));
    }

    std::string_view utf8_;
    std::string_view folded_;
    Intake intake_;
    Family family_;
    Spelling spelling_;
};

}  // namespace

Diagnosis diagnose(std::string_view utf8, Intake intake) noexcept {
    const FoldedInput folded(utf8);
    if (utf8.size() > kMaxInputBytes) {
        Diagnosis diagnosis;
        diagnosis.cause = Cause::oversized;
        // What was cut off could change the verdict on a number near the cut.
        const std::optional<Sighting> found = first_number(folded.view(), intake, Mode::strict);
        diagnosis.found_as = found ? found->family : intake.family;
        diagnosis.has_number = found && found->end + kReach <= folded.view().size();
        return diagnosis;
    }
    return Classifier(utf8, folded.view(), read_spelling(folded.view()), intake).diagnose();
}

Diagnosis diagnose(const Spelling& part, Intake intake) noexcept {
    return Classifier(part.body, part.body, part, intake).diagnose();
}

}  // namespace isn
