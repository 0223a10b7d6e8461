// The ways in which a type could hold a cell, each with the column's evidence for it.
#pragma once

#include <optional>

#include "core/review/evidence.h"

namespace isn::review {

constexpr bool takes_isbn10(Intake intake) noexcept {
    return intake.family == Family::isbn || intake.is_wide;
}

constexpr bool takes_upc(Intake intake) noexcept {
    return intake.family == Family::upc || intake.is_wide;
}

// The cells of these lengths are evidence for one another that the column has lost its zeros.
struct ShortLengths {
    std::size_t shortest;
    std::size_t longest;
};

struct Option {
    Trait check;
    Number number;
    bool is_valid;
    std::optional<ShortLengths> lost_zeros;  // only if this reading adds zeros
    Evidence evidence{};

    [[nodiscard]] bool is(Standing standing) const noexcept {
        return evidence.standing == standing;
    }
    [[nodiscard]] bool is_plausible() const noexcept {
        return !is(Standing::refuted) && evidence.count.is_mostly_valid();
    }
};

struct Options {
    std::optional<Option> barcode;  // a GTIN or a UPC-E
    std::optional<Option> mod11;    // an ISBN-10 or an ISSN
};

Options find_options(const Cell& cell, Intake intake, const Census& census) noexcept;

}  // namespace isn::review
