// Skips to the chains of digits that are long enough to matter, and takes them apart.
#include "core/extraction/digit_chain.h"

#include <bit>

#include "core/read/fold.h"

namespace isn {
namespace {

constexpr std::size_t kWidestJoint = 8;

constexpr bool is_joint(char c) noexcept { return is_separator(c) || c == '.'; }

constexpr bool is_check_x(std::string_view text, std::size_t index) noexcept {
    return to_upper(at(text, index)) == 'X' && !is_digit(at(text, index + 1)) &&
           (is_digit(at(text, index - 1)) || !is_letter(at(text, index + 1)));
}

constexpr std::size_t skip_joint(std::string_view text, std::size_t position) noexcept {
    const std::size_t limit = std::min(text.size(), position + kWidestJoint);
    while (position < limit && is_joint(text[position])) {
        ++position;
    }
    return position;
}

// What a byte does to a count of symbols: add to it, then keep or clear it.
struct CountStep {
    std::uint8_t add;
    std::uint8_t keep;
};

constexpr auto kCountSteps = [] {
    std::array<CountStep, 256> steps{};
    for (char c = 0; c < 'z'; ++c) {
        const bool is_symbol = is_digit(c) || to_upper(c) == 'X';
        steps[static_cast<std::uint8_t>(c)] = {
            static_cast<std::uint8_t>(is_symbol ? 1 : 0),
            static_cast<std::uint8_t>(is_symbol || is_joint(c) ? 0xFF : 0)};
    }
    return steps;
}();

// The first digit that could start a chain of `least` symbols, or `limit`. Records are full of
// short numbers, and a branch at either end of each would cost more than all the rest.
std::size_t find_likely_chain(std::string_view text, std::size_t position, std::size_t limit,
                              std::size_t least) noexcept {
    const auto step_at = [text](std::size_t i) {
        return kCountSteps[static_cast<std::uint8_t>(text[i])];
    };
    std::size_t start = position;
#pragma GCC unroll 8
    for (std::size_t count = 0; start < limit; ++start) {
        count = (count + step_at(start).add) & step_at(start).keep;
        if (count == least) {
            break;
        }
    }
    while (start > position && step_at(start - 1).keep != 0) {
        --start;
    }
    while (start < limit && !is_digit(text[start])) {
        ++start;
    }
    return start;
}

}  // namespace

std::size_t find_chain(std::string_view text, std::size_t position, std::size_t limit,
                       std::size_t least) noexcept {
    while ((position = find_likely_chain(text, position, limit, least)) < limit) {
        const std::size_t start = position;
        std::size_t count = 0;
        do {
            for (; is_digit(at(text, position)); ++position) {
                if (++count == least) {
                    return start;
                }
            }
            position = skip_joint(text, position);
        } while (is_digit(at(text, position)));
        if (count + 1 == least && to_upper(at(text, position)) == 'X') {
            return start;
        }
    }
    return position;
}

std::optional<std::size_t> Chain::find_m(std::string_view text, std::size_t position) noexcept {
    std::size_t letter = position - 1;
    while (position - letter <= kWidestJoint && is_joint(at(text, letter))) {
        --letter;
    }
    // In MARC, the M may come right after a subfield's code ($aM), and an m may be that code ($m).
    const auto is_code = [text](std::size_t index) {
        return is_one_of(at(text, index - 1), "$^|\x1F") ||
               at(text, index - 1) == kForeignCharacter;
    };
    const bool found =
        is_letter(at(text, letter - 1))
            ? at(text, letter) == 'M' && is_code(letter - 1)
            : to_upper(at(text, letter)) == 'M' && slice(text, letter - 1, 2) != "$m";
    return found ? std::optional(letter) : std::nullopt;
}

Chain::Chain(std::string_view text, std::size_t position, bool takes_m) noexcept
    : text_(text), begin_(position) {
    if (const auto letter = takes_m ? find_m(text, position) : std::nullopt) {
        begin_ = *letter;
        symbols_.push('M');
    }
    while (symbols_.count() < kMostSymbols) {
        const char symbol = is_digit(text[position]) ? text[position] : 'X';
        offsets_[symbols_.count()] = static_cast<std::uint8_t>(position - begin_);
        symbols_.push(symbol);
        if (symbol != 'X' && is_digit(at(text, ++position))) {
            continue;
        }
        const std::size_t next = skip_joint(text, position);
        const bool goes_on = symbol != 'X' && (is_digit(at(text, next)) ||
                                               (symbols_.count() < 10 && is_check_x(text, next)));
        if (!goes_on || next > position + (text[position] == '-' ? 1 : 0) ||
            is_whole_barcode(text, next) ||
            (symbols_.count() == 13 && is_whole_barcode(text, begin_))) {
            word_ends_ |= 1U << symbols_.count();
        }
        if (!goes_on) {
            return;
        }
        position = next;
    }
    word_ends_ |= 1U << kMostSymbols;
}

std::size_t Chain::word_end_from(std::size_t length) const noexcept {
    return length + static_cast<std::size_t>(std::countr_zero(word_ends_ >> length));
}

std::string_view Chain::joint_after(std::size_t length) const noexcept {
    return slice(text_, end_of(length), begin_ + offsets_[length] - end_of(length));
}

std::optional<Candidate> Chain::cut(std::size_t length) const noexcept {
    if (length > symbols_.count()) {
        return std::nullopt;
    }
    const std::size_t word_end = word_end_from(length);
    const std::size_t extra = word_end - length;
    const bool has_add_on = (length == 12 || length == 13) && (extra == 2 || extra == 5) &&
                            offsets_[word_end - 1] - offsets_[length] + 1U == extra;
    if (extra != 0 && !has_add_on) {
        return std::nullopt;
    }
    Candidate candidate{Symbols(slice(symbols(), 0, length)), begin_, end_of(word_end)};
    if (has_add_on) {
        candidate.add_on = joint_after(length).empty() ? AddOn::joined : AddOn::hyphenated;
    }
    candidate.first_piece = candidate.last_piece = length;
    const bool has_joints = offsets_[length - 1] >= length;
    for (std::size_t i = 1; has_joints && i < length; ++i) {
        if (offsets_[i] == offsets_[i - 1] + 1) {
            continue;
        }
        const std::string_view joint = joint_after(i);
        candidate.first_piece = std::min(candidate.first_piece, i);
        candidate.last_piece = length - i;
        ++candidate.pieces;
        if (joint != "-") {
            candidate.has_gap = true;
            candidate.has_wide_gap |= joint != " " && joint != ".";
            for (const char c : joint) {
                candidate.has_dot |= c == '.';
                candidate.has_line_break |= c == '\n';
            }
        }
    }
    return candidate;
}

}  // namespace isn
