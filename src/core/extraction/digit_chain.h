// Finds digits in free text and describes their shape. It judges nothing.
//
// A piece is a run of digits. A word is pieces joined by single hyphens, or a piece that is a whole
// barcode. A chain is words joined by gaps: spaces, dots, or more than one hyphen.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/number/text.h"

namespace isn {

enum class AddOn : std::uint8_t { none, hyphenated, joined };

// The start of a chain, taken as one number.
struct Candidate {
    Symbols symbols;
    std::size_t begin = 0;
    std::size_t end = 0;  // after the add-on, if there is one
    std::size_t pieces = 1;
    std::size_t first_piece = 0;  // its length
    std::size_t last_piece = 0;
    bool has_gap = false;
    bool has_dot = false;
    bool has_wide_gap = false;  // other than one space or dot
    bool has_line_break = false;
    bool is_element = false;  // out of an unbracketed GS1 element string
    AddOn add_on = AddOn::none;
};

// Whether 13 such digits, and no more, start at `position`. A hyphen joins nothing to them, as in
// a thumbnail's name: 9780393040029-300x300.jpg.
constexpr bool is_whole_barcode(std::string_view text, std::size_t position) noexcept {
    const std::string_view rest = slice(text, position, 14);
    return has_publication_prefix(rest) && count_leading(rest, is_digit) == 13 &&
           !is_digit(at(text, position - 1));
}

constexpr bool is_year(std::string_view field) noexcept {
    return field.size() == 4 && all_digits(field) && field >= "1900" && field < "2040";
}

// The Library of Congress numbers its records with the year and six digits.
constexpr bool could_be_lccn(std::string_view symbols) noexcept {
    return symbols.size() == 10 && all_digits(symbols) && symbols >= "2001" && symbols < "2035";
}

// The first digit from `position` on whose chain has `least` symbols or more. If there is none
// before `limit`, a place at or after `limit` from which to go on.
std::size_t find_chain(std::string_view text, std::size_t position, std::size_t limit,
                       std::size_t least) noexcept;

// Whether the digit at `position` is inside a word, not at its start.
constexpr bool continues_word(std::string_view text, std::size_t position) noexcept {
    return is_digit(at(text, position - (at(text, position - 1) == '-' ? 2 : 1))) &&
           !is_whole_barcode(text, position);
}

// As much of a chain as a number and its add-on can fill.
class Chain {
public:
    // With `takes_m`, an M before the digit at `position` is the first symbol.
    Chain(std::string_view text, std::size_t position, bool takes_m) noexcept;

    // Where that M is.
    static std::optional<std::size_t> find_m(std::string_view text, std::size_t position) noexcept;

    // The first `length` symbols, if a word ends there or goes on only for an add-on.
    [[nodiscard]] std::optional<Candidate> cut(std::size_t length) const noexcept;

    [[nodiscard]] std::string_view symbols() const noexcept { return symbols_.view(); }
    [[nodiscard]] std::size_t first_word_length() const noexcept { return word_end_from(1); }
    [[nodiscard]] std::size_t first_word_end() const noexcept { return end_of(word_end_from(1)); }

private:
    static constexpr std::size_t kMostSymbols = 19;  // one more than 13 and an add-on of 5

    [[nodiscard]] std::size_t word_end_from(std::size_t length) const noexcept;
    [[nodiscard]] std::size_t end_of(std::size_t length) const noexcept {
        return begin_ + offsets_[length - 1] + 1;
    }
    // What stands between the first `length` symbols and the next.
    [[nodiscard]] std::string_view joint_after(std::size_t length) const noexcept;

    std::string_view text_;
    std::size_t begin_;
    Symbols symbols_;
    std::array<std::uint8_t, kMostSymbols> offsets_{};  // of each symbol from `begin_`
    std::uint32_t word_ends_ = 0;                       // bit n: a word ends after n symbols
};

}  // namespace isn
