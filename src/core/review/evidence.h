// What a column's counts say about one of its cells. README.md derives the thresholds.
#pragma once

#include <cstdint>
#include <optional>

#include "core/review/census.h"

namespace isn::review {

// A cell that is valid in two readings gets one only if the other cells favour it by this much.
inline constexpr std::int64_t kPreference = 20;

// How many of some cells are valid in one reading.
struct Count {
    enum class Among : std::uint8_t { shape, same_start, similar, ending_in_zero, rounded };

    std::int64_t valid = 0;
    std::int64_t cells = 0;
    bool is_estimate = false;
    Among among = Among::shape;
    std::size_t common_digits = 0;  // for same_start

    [[nodiscard]] std::int64_t invalid() const noexcept { return cells - valid; }
    [[nodiscard]] bool is_mostly_valid() const noexcept { return valid > invalid(); }
};

enum class Standing : std::uint8_t { too_few, confirmed, refuted };

struct Evidence {
    Standing standing = Standing::too_few;
    Count count;  // the one that refutes, or else that of the cell's group
};

// `check` is Trait::barcode or Trait::mod11.
Evidence weigh(const Census& census, const Cell& cell, Trait check) noexcept;

// Whether any groups of that length confirm a check.
bool has_valid_groups(const Census& census, std::size_t length, Trait check) noexcept;

// Whether the cells of all these lengths together confirm a check.
bool confirm_together(const Census& census, std::size_t shortest, std::size_t longest,
                      Trait check) noexcept;

// For the cells of seven or eight digits that start as this one does.
struct EightDigitEvidence {
    bool takes_upce;     // a cell that is valid only as a UPC-E is one
    bool takes_gtin8;    // a cell that is valid only as a GTIN-8 is one
    bool prefers_upce;   // a cell that is valid as both is a UPC-E
    bool prefers_gtin8;  // such a cell is a GTIN-8
};
EightDigitEvidence weigh_eight_digits(const Census& census, const Cell& cell) noexcept;

// Every ISSN is a valid ISBN-10 with two zeros before it. Only other cells can tell them apart.
bool has_isbns_without_zeros(const Census& census) noexcept;
bool may_have_issns(const Census& census) noexcept;

}  // namespace isn::review
