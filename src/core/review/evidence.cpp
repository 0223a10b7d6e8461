// Compares counts with what chance would give.
#include "core/review/evidence.h"

namespace isn::review {
namespace {

// A valid cell scores 1 and an invalid one -4, so a score rises if over four in five are valid.
constexpr std::int64_t kInvalidWeight = 4;
constexpr std::int64_t kConfirmingScore = 5;
constexpr std::int64_t kScoreThatOverrulesShape = 25;
constexpr std::int64_t kRefutingScore = -11;

// Where no other code is likely, invalid cells must outnumber valid ones by this many.
constexpr std::int64_t kRefutingLead = 3;

Count count_of(const Tally& tally, Trait check, Count::Among among = Count::Among::shape) noexcept {
    return {tally[check], tally.cells, tally.is_estimate, among};
}

const Tally& mostly_valid(const ShapeTallies& shape, Trait check) noexcept {
    return check == Trait::barcode ? shape.mostly_barcode : shape.mostly_mod11;
}

std::int64_t score(const Count& count) noexcept {
    return count.valid - kInvalidWeight * count.invalid();
}

bool confirms(const Count& count) noexcept { return score(count) >= kConfirmingScore; }
bool refutes(const Count& count) noexcept { return score(count) <= kRefutingScore; }

// Only books start with 978, so invalid cells there are damaged ISBNs, not other codes.
bool refutes_for(const Cell& cell, const Count& count) noexcept {
    return is_bookland(cell) ? count.invalid() - count.valid >= kRefutingLead : refutes(count);
}

// Rounding leaves a 0 at the end, and may have hit only the rows from one source.
std::optional<Count> find_rounding(const ShapeTallies& shape, const Cell& cell) noexcept {
    if (cell.length < 12 || cell.check != '0') {
        return std::nullopt;
    }
    const Count zeros =
        count_of(shape.ending_in_zero, Trait::barcode, Count::Among::ending_in_zero);
    const Count others{shape.whole[Trait::barcode] - zeros.valid, shape.whole.cells - zeros.cells};
    return refutes(zeros) && confirms(others) ? std::optional(zeros) : std::nullopt;
}

}  // namespace

Evidence weigh(const Census& census, const Cell& cell, Trait check) noexcept {
    const ShapeTallies& shape = census.shape_of(cell);
    const Census::Group group = census.group_of(cell);
    const Count whole = count_of(shape.whole, check);
    Count own = count_of(group.tally, check, Count::Among::similar);
    if (group.common_digits > 0) {
        own.among = Count::Among::same_start;
        own.common_digits = group.common_digits;
    }
    if (cell.looks_rounded() && refutes(own)) {
        return {Standing::refuted, count_of(group.tally, check, Count::Among::rounded)};
    }
    if (const std::optional<Count> rounded = find_rounding(shape, cell)) {
        return {Standing::refuted, *rounded};
    }
    if (refutes_for(cell, own)) {
        const bool is_typical = refutes(whole) && whole.is_mostly_valid() == own.is_mostly_valid();
        return {Standing::refuted, is_typical ? whole : own};
    }
    const Tally& sound = mostly_valid(shape, check);
    if (own.is_mostly_valid() &&
        (confirms(count_of(sound, check)) || score(own) >= kScoreThatOverrulesShape)) {
        return {Standing::confirmed, own};
    }
    if (cell.writing != Writing::declared && refutes_for(cell, whole)) {
        return {Standing::refuted, whole};
    }
    return {Standing::too_few, own};
}

bool has_valid_groups(const Census& census, std::size_t length, Trait check) noexcept {
    return confirms(count_of(mostly_valid(census.shape_of_length(length), check), check));
}

bool confirm_together(const Census& census, std::size_t shortest, std::size_t longest,
                      Trait check) noexcept {
    std::int64_t sum = 0;
    for (std::size_t length = shortest; length <= longest; ++length) {
        const Count count = count_of(census.shape_of_length(length).whole, check);
        sum += refutes(count) ? 0 : score(count);
    }
    return sum >= kConfirmingScore;
}

// Over half of these cells are valid in both readings, so only the others are evidence.
EightDigitEvidence weigh_eight_digits(const Census& census, const Cell& cell) noexcept {
    const Tally& tally = census.shape_of(cell).whole;
    const bool starts_with_1 = cell.length == 8 && cell.first_digit() == 1;
    const std::int64_t upces = tally[starts_with_1 ? Trait::only_upce_1 : Trait::only_upce_0];
    const std::int64_t gtins = tally[starts_with_1 ? Trait::only_gtin8_1 : Trait::only_gtin8_0];
    // Hardly any UPC-E starts with 1, so there the burden of proof is on that reading.
    const bool has_upces = upces >= (starts_with_1 ? kConfirmingScore : 1);
    const bool needs_no_proof = starts_with_1 && !has_upces &&
                                tally[Trait::only_upce_0] <= tally[Trait::only_gtin8_0] + gtins;
    return {.takes_upce = has_upces && kInvalidWeight * upces > gtins,
            .takes_gtin8 = !has_upces || kInvalidWeight * gtins > upces,
            .prefers_upce = has_upces && upces > kPreference * gtins,
            .prefers_gtin8 = needs_no_proof || gtins > kPreference * upces};
}

bool has_isbns_without_zeros(const Census& census) noexcept {
    return has_valid_groups(census, 9, Trait::mod11);
}

// An issued ISSN would become an ISBN that starts with 000 to 003. Hardly any start with 001 to
// 003, but 000 is a large publisher's.
bool may_have_issns(const Census& census) noexcept {
    const Tally& seven = census.shape_of_length(7).whole;
    const Tally& eight = census.shape_of_length(8).whole;
    const std::int64_t sure_isbns = eight[Trait::mod11] - eight[Trait::issn_as_number] +
                                    census.shape_of_length(9).mostly_mod11[Trait::mod11];
    return eight[Trait::issn_as_text] > 0 || sure_isbns < kConfirmingScore ||
           eight[Trait::issn_as_number] > 2 + sure_isbns / 10 ||
           seven[Trait::issn_as_number] > 2 + sure_isbns / 2;
}

}  // namespace isn::review
