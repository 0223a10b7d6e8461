// Takes a cell apart into its number and the text after it. Nothing here depends on the check
// digit or on the type, because valid and invalid cells must be counted alike.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/read/bare_forms.h"
#include "core/read/spelling.h"

namespace isn::review {

// The number at the start of a cell, after any label.
struct LeadingNumber {
    Spelling spelling;
    std::string_view qualifier;
};

// Nothing if the cell starts with other words, or if its number has no clear end.
std::optional<LeadingNumber> find_leading_number(std::string_view folded) noexcept;

// Whether the qualifier holds what could be another number, valid or misprinted.
bool has_second_number(const LeadingNumber& number) noexcept;

// Whether words come first, and then what is as long as a number.
bool has_number_after_words(std::string_view folded) noexcept;

enum class Writing : std::uint8_t {
    plain,
    separated,
    declared,  // a label, a final X, or the hyphens of an ISBN-10 or an ISSN say what it is
};

// A number that its column can tell something about.
struct Cell {
    static constexpr std::size_t kShortest = 5;
    static constexpr std::size_t kLongest = 14;

    std::uint64_t payload = 0;  // all digits but the last
    char check = '\0';
    std::size_t length = 0;
    unsigned start = 0;  // the first three digits
    Writing writing = Writing::plain;
    Label label = Label::none;
    bool is_digits_alone = false;   // not even quotes surround them
    bool is_known_barcode = false;  // the fast path has verified its check digit
    Number known_isbn = 0;          // of an ISBN-10 that the fast path has verified
    bool is_float = false;
    bool has_qualifier = false;

    [[nodiscard]] unsigned first_digit() const noexcept { return start / 100; }
    [[nodiscard]] bool has_publication_prefix() const noexcept {
        return is_within(start, 977, 980);
    }

    // As 9.78044E+12 is when it is written out.
    [[nodiscard]] bool looks_rounded() const noexcept {
        return length >= 12 && check == '0' && payload % 1000 == 0;
    }

    // As a spreadsheet leaves it. What is beside a number keeps it from being stored as one.
    [[nodiscard]] bool could_have_lost_zeros() const noexcept {
        return writing == Writing::plain && !has_qualifier && first_digit() != 0;
    }

    [[nodiscard]] Number digits() const noexcept { return payload * 10 + digit_value(check); }

    // Leading zeros change neither of these two checks.
    [[nodiscard]] bool passes_gs1() const noexcept {
        return is_known_barcode || digit_char(gs1_check_digit(payload)) == check;
    }
    [[nodiscard]] bool passes_mod11() const noexcept {
        return known_isbn != 0 || (length <= 10 && mod11_check_character(payload) == check);
    }

    [[nodiscard]] Number as_isbn10() const noexcept {
        return known_isbn != 0 ? known_isbn : with_check_digit(kIsbnStart / 10 + payload);
    }

    // The UPC that it stands for, if it is a valid UPC-E with or without its leading 0.
    [[nodiscard]] std::optional<Number> as_upce() const noexcept;
};

// Nothing for a text without a leading number, or whose label or mark leaves nothing to decide.
std::optional<Cell> read_cell(std::string_view utf8) noexcept;

}  // namespace isn::review
