// Sorts cells into groups, and sums the groups up.
#include "core/review/census.h"

namespace isn::review {
namespace {

// A shape's groups are numbered in this order:
//   100 for plain cells, by their first two digits;
//   4 for each way of writing: the cells that start with 977, 978 or 979, and the others;
//   5 for short codes that are padded to a barcode's length, by the digits after the zeros;
//   1 for the cells that look rounded, which are no evidence about any others;
//   1 for the other cells that end in 0.
constexpr std::size_t kTwoDigitGroups = 100;
constexpr std::size_t kFirstPadded = kTwoDigitGroups + std::size_t{3} * 4;
constexpr std::size_t kRounded = kFirstPadded + 5;
constexpr std::size_t kEndingInZero = kRounded + 1;

constexpr std::int64_t kFewestToJudgeAlone = 10;

std::size_t shape_number(std::size_t length) noexcept { return length - Cell::kShortest + 1; }

std::size_t shape_number(const Cell& cell) noexcept {
    return is_bookland(cell) ? 0 : shape_number(cell.length);
}

std::size_t group_number(const Cell& cell) noexcept {
    if (cell.looks_rounded()) {
        return kRounded;
    }
    const std::size_t first = kTwoDigitGroups + 4 * static_cast<std::size_t>(cell.writing);
    if (cell.has_publication_prefix()) {
        return first + cell.start - 977;
    }
    if (cell.writing != Writing::plain) {
        return first + 3;
    }
    // The first of these groups has up to six digits, and the last has ten.
    for (std::size_t digits = 6; cell.length >= 12 && cell.start < 10 && digits <= 10; ++digits) {
        if (cell.payload < kPowerOfTen[digits - 1]) {
            return kFirstPadded + digits - 6;
        }
    }
    return cell.start / 10;
}

bool is_rare(std::size_t group, const Tally& tally) noexcept {
    return group < kTwoDigitGroups && tally.cells < kFewestToJudgeAlone;
}

void add_group(ShapeTallies& shape, const Tally& group) noexcept {
    shape.whole += group;
    if (2 * group[Trait::barcode] > group.cells) {
        shape.mostly_barcode += group;
    }
    if (2 * group[Trait::mod11] > group.cells) {
        shape.mostly_mod11 += group;
    }
}

}  // namespace

void Census::clear() noexcept {
    static_assert(kEndingInZero + 1 == kGroupsInShape);
    kept_zeros_.reset();
    shapes_ = {};
    slot_numbers_ = {};
    slots_used_ = 0;
}

Sample& Census::sample_at(std::size_t place) noexcept {
    if (slot_numbers_[place] == 0) {
        slots_[slots_used_].place = place;
        slots_[slots_used_].sample.clear();
        slot_numbers_[place] = static_cast<std::uint16_t>(++slots_used_);
    }
    return slots_[slot_numbers_[place] - 1U].sample;
}

void Census::add(std::string_view utf8) noexcept {
    const std::optional<Cell> cell = read_cell(utf8);
    if (!cell) {
        return;
    }
    if (cell->is_digits_alone && cell->first_digit() == 0) {
        kept_zeros_[cell->length] = true;
    }
    const std::size_t first = shape_number(*cell) * kGroupsInShape;
    sample_at(first + group_number(*cell)).add(*cell);
    if (cell->length >= 12 && cell->check == '0' && !cell->looks_rounded()) {
        sample_at(first + kEndingInZero).add(*cell);
    }
}

void Census::finish() noexcept {
    for (std::size_t i = 0; i < slots_used_; ++i) {
        Slot& slot = slots_[i];
        slot.tally = slot.sample.tally();
        ShapeTallies& shape = shapes_[slot.place / kGroupsInShape];
        const std::size_t group = slot.place % kGroupsInShape;
        if (group == kEndingInZero) {
            shape.ending_in_zero = slot.tally;
        } else if (is_rare(group, slot.tally)) {
            shape.rare += slot.tally;
        } else if (group != kRounded) {
            add_group(shape, slot.tally);
        }
    }
    for (ShapeTallies& shape : shapes_) {
        if (shape.rare.cells > 0) {
            add_group(shape, shape.rare);
        }
    }
}

const ShapeTallies& Census::shape_of(const Cell& cell) const noexcept {
    return shapes_[shape_number(cell)];
}

const ShapeTallies& Census::shape_of_length(std::size_t length) const noexcept {
    return shapes_[shape_number(length)];
}

Census::Group Census::group_of(const Cell& cell) const noexcept {
    static constexpr Tally kNoCells{};
    const std::size_t group = group_number(cell);
    const std::size_t slot = slot_numbers_[shape_number(cell) * kGroupsInShape + group];
    // A volatile argument can give a cell that was never counted.
    const Tally& tally = slot == 0 ? kNoCells : slots_[slot - 1].tally;
    if (is_rare(group, tally)) {
        return {shape_of(cell).rare, 0};
    }
    if (cell.writing != Writing::plain || group >= kFirstPadded) {
        return {tally, 0};
    }
    return {tally, group < kTwoDigitGroups ? 2U : 3U};
}

}  // namespace isn::review
