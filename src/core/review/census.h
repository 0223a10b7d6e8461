// Counts a column's cells by shape, and within each shape by group. See README.md.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string_view>

#include "core/review/sample.h"

namespace isn::review {

// A shape is a length. Thirteen digits that start with 978 are a shape of their own.
constexpr bool is_bookland(const Cell& cell) noexcept {
    return cell.length == 13 && cell.start == 978;
}

struct ShapeTallies {
    Tally whole;
    Tally rare;            // the groups that are too small to judge alone
    Tally ending_in_zero;  // of 12 digits or more; these cells are in another group too

    // The groups in which most cells are valid as a barcode, or by modulus 11.
    Tally mostly_barcode;
    Tally mostly_mod11;
};

// It is large, but touches memory only for the groups that a column has.
class Census {
public:
    // Call this first.
    void clear() noexcept;

    void add(std::string_view utf8) noexcept;

    // Call this after the last cell, and before any of the functions below.
    void finish() noexcept;

    [[nodiscard]] const ShapeTallies& shape_of(const Cell& cell) const noexcept;

    // For 13 digits, this leaves out those that start with 978.
    [[nodiscard]] const ShapeTallies& shape_of_length(std::size_t length) const noexcept;

    struct Group {
        const Tally& tally;
        std::size_t common_digits;  // how many first digits its cells share
    };
    [[nodiscard]] Group group_of(const Cell& cell) const noexcept;

    // Whether a cell of that many digits, and nothing else, starts with 0.
    [[nodiscard]] bool has_kept_zero(std::size_t length) const noexcept {
        return kept_zeros_[length];
    }

private:
    static constexpr std::size_t kShapes = Cell::kLongest - Cell::kShortest + 2;
    static constexpr std::size_t kGroupsInShape = 119;
    static constexpr std::size_t kGroups = kShapes * kGroupsInShape;

    struct Slot {
        std::size_t place;  // in slot_numbers_
        Tally tally;
        Sample sample;
    };

    Sample& sample_at(std::size_t place) noexcept;

    std::bitset<Cell::kLongest + 1> kept_zeros_;
    std::array<ShapeTallies, kShapes> shapes_;
    std::array<std::uint16_t, kGroups> slot_numbers_;  // from 1; 0 for a group without cells
    std::size_t slots_used_;
    std::array<Slot, kGroups> slots_;
};

}  // namespace isn::review
