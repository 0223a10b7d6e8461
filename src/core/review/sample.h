// Counts different cells in bounded memory, with the same result in whatever order they come.
#pragma once

#include <array>
#include <cstdint>

#include "core/review/cell.h"

namespace isn::review {

enum class Trait : std::uint8_t {
    barcode,  // valid as a GTIN or as a UPC-E
    mod11,    // valid as an ISBN-10 or as an ISSN

    // Of eight digits that start with 0 or with 1, and are valid in just one of two readings.
    only_upce_0,
    only_gtin8_0,
    only_upce_1,
    only_gtin8_1,

    // Of a valid ISSN in a block that has been issued.
    issn_as_number,  // a spreadsheet could have left an ISBN-10 like this
    issn_as_text,    // it could not
};

struct Tally {
    static constexpr std::size_t kTraits = 8;

    std::int64_t cells;
    std::array<std::int64_t, kTraits> with_trait;
    bool is_estimate;

    std::int64_t operator[](Trait trait) const noexcept {
        return with_trait[static_cast<std::size_t>(trait)];
    }
    Tally& operator+=(const Tally& other) noexcept;
};

// Keeps the cells with the smallest hashes. Repeats have one hash, and the largest hash that is
// kept shows how many cells there were in all.
class Sample {
public:
    static constexpr std::size_t kCapacity = 500;

    // Call this first. There is no constructor, so that an unused sample touches no memory.
    void clear() noexcept {
        size_ = 0;
        has_overflowed_ = false;
    }

    void add(const Cell& cell) noexcept;

    [[nodiscard]] Tally tally() const noexcept;

private:
    std::size_t size_;
    bool has_overflowed_;
    std::array<std::uint64_t, kCapacity> entries_;  // sorted hashes, with traits in the low bits
};

}  // namespace isn::review
