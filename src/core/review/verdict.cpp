// Chooses among a cell's readings by their evidence. Where there is none, input decides.
#include "core/review/verdict.h"

#include <tuple>

#include "core/barcode/placeholder.h"
#include "core/diagnosis/caution.h"
#include "core/extraction/extract.h"
#include "core/review/option.h"

namespace isn::review {
namespace {

class Judge {
public:
    Judge(std::string_view utf8, const Cell& cell, const Type& type, const Census& census,
          const RangeTable& ranges) noexcept
        : utf8_(utf8), intake_(type), census_(census), ranges_(ranges), cell_(cell) {}

    [[nodiscard]] Verdict without_counts() const noexcept { return alone(intake_); }

    [[nodiscard]] Verdict with_counts() const noexcept {
        if (cell_.has_qualifier) {
            if (const std::optional<Verdict> verdict = fault_in_qualifier()) {
                return *verdict;
            }
        }
        const auto [barcode, mod11] = find_options(cell_, intake_, census_);
        if (!barcode || !mod11) {
            return barcode ? by_option(*barcode) : mod11 ? by_option(*mod11) : alone(intake_);
        }
        const bool prefers_mod11 = rank(*mod11) > rank(*barcode);
        const Option& preferred = prefers_mod11 ? *mod11 : *barcode;
        return has_rival(preferred, prefers_mod11 ? *barcode : *mod11)
                   ? because(Finding::isbn_or_gtin)
                   : by_option(preferred);
    }

private:
    // Whether a cell that is valid in the reading that the counts prefer may be the other kind.
    [[nodiscard]] bool has_rival(const Option& preferred, const Option& other) const noexcept {
        if (!preferred.is_valid || !other.is_valid || !preferred.is(Standing::confirmed)) {
            return false;
        }
        // Input reads a GTIN-8 without any evidence, so only counts against it outweigh it.
        const bool is_gtin8 = other.check == Trait::barcode && !other.lost_zeros;
        if (other.is(Standing::confirmed) || (is_gtin8 && other.is_plausible())) {
            return true;
        }
        // The column has the other kind, and the invalid cells of this group may be of it.
        const std::size_t usual = other.lost_zeros ? other.lost_zeros->longest : cell_.length;
        const Count& count = preferred.evidence.count;
        return kPreference * count.invalid() > count.valid &&
               has_valid_groups(census_, usual, other.check);
    }

    // A reading that the column confirms comes first even if this cell fails it, because a second
    // reading must not rescue a misprint.
    static std::tuple<bool, bool, bool, std::int64_t> rank(const Option& option) noexcept {
        const bool is_confirmed = option.is(Standing::confirmed);
        return {is_confirmed, is_confirmed && option.is_valid, !option.lost_zeros,
                option.evidence.count.valid};
    }

    [[nodiscard]] Verdict by_option(const Option& option) const noexcept {
        const bool is_isbn = option.check == Trait::mod11 && takes_isbn10(intake_);
        if (option.is(Standing::refuted)) {
            return refuted(option);
        }
        if (!option.is_valid) {
            return alone(is_isbn && option.is(Standing::confirmed) ? Family::isbn : intake_);
        }
        if (option.check == Trait::mod11 && could_be_issn_or_isbn(option)) {
            return because(Finding::issn_or_isbn);
        }
        if (option.is(Standing::too_few) || is_written_as_something_else()) {
            return alone(intake_);
        }
        if (option.lost_zeros && has_kept_zeros(option)) {
            return because(Finding::kept_zeros, option.number);
        }
        return option.check == Trait::barcode && is_within(cell_.length, 7, 9)
                   ? upce_or_gtin8()
                   : confirmed(option.number);
    }

    [[nodiscard]] Verdict refuted(const Option& option) const noexcept {
        // Below this, or where most cells are valid, an invalid cell is best seen as a misprint.
        constexpr std::int64_t kFewestOtherCodes = 10;
        const Count& count = option.evidence.count;
        if (!option.is_valid) {
            const bool is_rounded = cell_.is_float && cell_.length >= 12;
            if (is_rounded || count.is_mostly_valid() || count.cells < kFewestOtherCodes) {
                Verdict verdict = alone(intake_);
                // Another reading may be what input accepts.
                if (verdict.finding != Finding::ready) {
                    return verdict;
                }
            }
        } else if (!option.lost_zeros && is_placeholder(option.number)) {
            return doubted(Cause::placeholder);
        } else if (!option.lost_zeros && is_unassigned(option.number)) {
            return because(Finding::unassigned, option.number);
        }
        return {Finding::by_chance, 0, Chance{cell_, count, option.lost_zeros.has_value()}};
    }

    // The hyphens of an ISSN or a date say more than the other cells do.
    [[nodiscard]] bool is_written_as_something_else() const noexcept {
        if (cell_.writing == Writing::plain || cell_.is_known_barcode || !takes_upc(intake_)) {
            return false;
        }
        const FoldedInput folded(utf8_);
        const std::optional<LeadingNumber> number = find_leading_number(folded.view());
        const Rival rival = number ? find_rival(number->spelling) : Rival::none;
        return rival != Rival::none && rival != Rival::other_code && rival != Rival::upce;
    }

    [[nodiscard]] bool could_be_issn_or_isbn(const Option& option) const noexcept {
        if (cell_.length > 8 || !cell_.could_have_lost_zeros()) {
            return false;
        }
        if (intake_.family == Family::issn) {
            return has_isbns_without_zeros(census_);
        }
        // Where no cell is surely an ISBN, even an ISSN outside the issued blocks is possible.
        return option.is(Standing::confirmed) &&
               (is_in_issued_block(issn_number(cell_.payload)) ||
                !has_isbns_without_zeros(census_)) &&
               may_have_issns(census_);
    }

    [[nodiscard]] bool has_kept_zeros(const Option& option) const noexcept {
        if (option.check == Trait::mod11) {
            return census_.has_kept_zero(intake_.family == Family::issn ? 8 : 10);
        }
        return census_.has_kept_zero(12) || census_.has_kept_zero(13) ||
               census_.has_kept_zero(14) || (cell_.length < 8 && census_.has_kept_zero(8));
    }

    [[nodiscard]] Verdict upce_or_gtin8() const noexcept {
        const std::optional<Number> upc = cell_.as_upce();
        const bool is_gtin8 = cell_.passes_gs1();
        const bool could_be_upce = cell_.length == 7 || cell_.first_digit() <= 1;
        const EightDigitEvidence evidence = weigh_eight_digits(census_, cell_);
        if (upc && (is_gtin8 ? evidence.prefers_upce : evidence.takes_upce)) {
            return confirmed(*upc);
        }
        if (is_gtin8 && (!could_be_upce || (upc ? evidence.prefers_gtin8 : evidence.takes_gtin8))) {
            return intake_.family == Family::gtin ? confirmed(cell_.digits()) : alone(intake_);
        }
        return because(Finding::upce_or_gtin8);
    }

    // The doubts that no count removes.
    [[nodiscard]] Verdict confirmed(Number number) const noexcept {
        if (is_placeholder(number)) {
            return doubted(Cause::placeholder);
        }
        if (cell_.looks_rounded()) {
            return doubted(Cause::maybe_rounded);
        }
        // Only an ISBN-10 really starts as the barcode of a publication does.
        if (cell_.has_publication_prefix() && (cell_.length == 8 || cell_.length == 12)) {
            return doubted(Cause::maybe_start);
        }
        return ready(number);
    }

    [[nodiscard]] bool is_unassigned(Number number) const noexcept {
        return holds(Family::isbn, number) && ranges_.find(number).group_length == 0;
    }

    [[nodiscard]] Verdict ready(Number number) const noexcept {
        return because(is_unassigned(number) ? Finding::unassigned : Finding::ready, number);
    }

    static Verdict because(Finding finding, Number number = 0) noexcept {
        return {finding, number, std::monostate()};
    }

    static Verdict diagnosed(const Diagnosis& diagnosis) noexcept {
        return {Finding::diagnosed, 0, diagnosis};
    }

    [[nodiscard]] Verdict doubted(Cause cause) const noexcept {
        Diagnosis diagnosis;
        diagnosis.cause = cause;
        diagnosis.symbols.append(cell_.payload, cell_.length - 1);
        diagnosis.symbols.push(cell_.check);
        return diagnosed(diagnosis);
    }

    static Verdict extra_text(bool has_several_numbers) noexcept {
        Diagnosis diagnosis;
        diagnosis.cause = Cause::extra_text;
        diagnosis.has_several_numbers = has_several_numbers;
        return diagnosed(diagnosis);
    }

    // Extraction knows what makes digits something else: a unit, or a part of a longer code.
    [[nodiscard]] std::optional<Verdict> fault_in_qualifier() const noexcept {
        const FoldedInput folded(utf8_);
        const std::optional<LeadingNumber> number = find_leading_number(folded.view());
        if (!number || number->qualifier.empty()) {
            return std::nullopt;
        }
        if (has_second_number(*number)) {
            return extra_text(true);
        }
        const bool is_isbn10 = number->spelling.symbols.count() == 10 && takes_isbn10(intake_);
        const Intake intake = is_isbn10 ? Family::isbn : intake_;
        if (accept(number->spelling, intake, Mode::strict) &&
            !Extractor(folded.view(), intake).next(folded.view().size())) {
            return extra_text(false);
        }
        return std::nullopt;
    }

    // Without evidence, a cell is ready only if input accepts its number and nothing is in doubt.
    [[nodiscard]] Verdict alone(Intake intake) const noexcept {
        const FoldedInput folded(utf8_);
        const std::optional<LeadingNumber> number =
            utf8_.size() > kMaxInputBytes ? std::nullopt : find_leading_number(folded.view());
        if (!number) {
            const Diagnosis diagnosis = diagnose(utf8_, intake);
            return diagnosis.cause != Cause::scientific && has_number_after_words(folded.view())
                       ? extra_text(diagnosis.has_several_numbers)
                       : diagnosed(diagnosis);
        }
        if (const std::optional<Verdict> verdict = fault_in_qualifier()) {
            return *verdict;
        }
        const std::optional<Value> value = accept(number->spelling, intake, Mode::strict);
        if (!value) {
            return diagnosed(number->qualifier.empty() ? diagnose(utf8_, intake)
                                                       : diagnose(number->spelling, intake));
        }
        const Diagnosis doubt = diagnose_cautiously(utf8_, intake);
        if (doubt.cause >= Cause::placeholder) {
            return diagnosed(doubt);
        }
        return number->spelling.marked ? extra_text(false) : ready(value->number);
    }

    std::string_view utf8_;
    Intake intake_;
    const Census& census_;
    const RangeTable& ranges_;
    const Cell& cell_;
};

}  // namespace

std::string_view Verdict::problem() const noexcept {
    switch (finding) {
    case Finding::diagnosed:
        return problem_name(std::get_if<Diagnosis>(&details)->cause);
    case Finding::by_chance:
        return "by_chance";
    case Finding::unassigned:
        return "unassigned";
    case Finding::kept_zeros:
        return problem_name(Cause::lost_zeros);
    case Finding::upce_or_gtin8:
    case Finding::issn_or_isbn:
    case Finding::isbn_or_gtin:
        return "ambiguous";
    case Finding::ready:
        break;
    }
    return {};
}

Verdict judge(std::string_view utf8, const Type& type, const Census& census,
              const RangeTable& ranges) noexcept {
    static constexpr Cell kUncounted;
    const std::optional<Cell> cell = read_cell(utf8);
    return cell ? Judge(utf8, *cell, type, census, ranges).with_counts()
                : Judge(utf8, kUncounted, type, census, ranges).without_counts();
}

}  // namespace isn::review
