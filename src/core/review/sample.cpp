// The "k minimum values" estimate of a count of distinct values.
#include "core/review/sample.h"

#include "core/read/bare_forms.h"

namespace isn::review {
namespace {

constexpr std::uint64_t kTraitBits = (1U << Tally::kTraits) - 1;

// SplitMix64's finalizer. Article numbers are often consecutive, and a simple multiplication would
// pick them in a pattern that a check digit could follow.
std::uint64_t hash_of(const Cell& cell) noexcept {
    std::uint64_t hash = cell.payload * 128 + static_cast<std::uint8_t>(cell.check);
    hash = (hash ^ hash >> 30) * 0xBF58476D1CE4E5B9;
    hash = (hash ^ hash >> 27) * 0x94D049BB133111EB;
    return (hash ^ hash >> 31) & ~kTraitBits;
}

constexpr std::uint64_t bit(Trait trait) noexcept { return 1U << static_cast<unsigned>(trait); }

std::uint64_t traits_of(const Cell& cell) noexcept {
    const bool is_gtin = cell.passes_gs1();
    const bool is_upce = cell.as_upce().has_value();
    std::uint64_t traits = is_gtin || is_upce ? bit(Trait::barcode) : 0;
    if (is_gtin != is_upce && (cell.length == 7 || (cell.length == 8 && cell.first_digit() == 0))) {
        traits |= bit(is_upce ? Trait::only_upce_0 : Trait::only_gtin8_0);
    } else if (is_gtin != is_upce && cell.length == 8 && cell.first_digit() == 1) {
        traits |= bit(is_upce ? Trait::only_upce_1 : Trait::only_gtin8_1);
    }
    if (cell.passes_mod11()) {
        traits |= bit(Trait::mod11);
        if (cell.length <= 8 && is_in_issued_block(issn_number(cell.payload))) {
            const bool is_number = cell.writing == Writing::plain && cell.first_digit() != 0;
            traits |= bit(is_number ? Trait::issn_as_number : Trait::issn_as_text);
        }
    }
    return traits;
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) noexcept {
    cells += other.cells;
    for (std::size_t i = 0; i < kTraits; ++i) {
        with_trait[i] += other.with_trait[i];
    }
    is_estimate = is_estimate || other.is_estimate;
    return *this;
}

void Sample::add(const Cell& cell) noexcept {
    const std::uint64_t hash = hash_of(cell);
    if (size_ == kCapacity && hash > entries_.back()) {
        has_overflowed_ = true;
        return;
    }
    std::uint64_t* const place = std::lower_bound(entries_.data(), entries_.data() + size_, hash);
    if (place != entries_.data() + size_ && (*place & ~kTraitBits) == hash) {
        return;
    }
    if (size_ == kCapacity) {
        has_overflowed_ = true;
    } else {
        ++size_;
    }
    std::copy_backward(place, entries_.data() + size_ - 1, entries_.data() + size_);
    *place = hash | traits_of(cell);
}

Tally Sample::tally() const noexcept {
    Tally tally{static_cast<std::int64_t>(size_), {}, has_overflowed_};
    for (std::size_t i = 0; i < size_; ++i) {
        for (std::size_t trait = 0; trait < Tally::kTraits; ++trait) {
            tally.with_trait[trait] += static_cast<std::int64_t>(entries_[i] >> trait & 1);
        }
    }
    if (has_overflowed_) {
        // The sample covers this share of all hashes, and so of all cells.
        const double share = static_cast<double>(entries_.back()) / 0x1p64;
        const auto scale = [share](std::int64_t& count) {
            count = static_cast<std::int64_t>(static_cast<double>(count) / share);
        };
        scale(tally.cells);
        std::for_each(tally.with_trait.begin(), tally.with_trait.end(), scale);
    }
    return tally;
}

}  // namespace isn::review
