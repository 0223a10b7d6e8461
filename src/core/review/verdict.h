// Judges one cell, with the counts of its column as evidence.
#pragma once

#include <cstdint>
#include <string_view>
#include <variant>

#include "core/diagnosis/diagnose.h"
#include "core/ranges/table.h"
#include "core/review/evidence.h"

namespace isn::review {

enum class Finding : std::uint8_t {
    ready,
    diagnosed,  // the cell shows its problem by itself
    by_chance,
    unassigned,
    kept_zeros,     // valid with leading zeros, but other cells have kept theirs
    upce_or_gtin8,  // the counts do not choose between these
    issn_or_isbn,
    isbn_or_gtin,
};

// The count that shows a cell to be valid only by chance, if at all.
struct Chance {
    Cell cell;
    Count count;
    bool with_zeros;  // the count is of the cells that are valid with leading zeros
};

struct Verdict {
    Finding finding = Finding::ready;
    Number number = 0;                                        // ready, unassigned, kept_zeros
    std::variant<std::monostate, Chance, Diagnosis> details;  // by_chance, diagnosed

    // The name by which isn_review() reports it; empty if the cell is ready.
    [[nodiscard]] std::string_view problem() const noexcept;
};

Verdict judge(std::string_view utf8, const Type& type, const Census& census,
              const RangeTable& ranges) noexcept;

}  // namespace isn::review
