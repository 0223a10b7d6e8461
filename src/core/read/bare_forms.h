// The written forms of a number, and the conversion of their bare characters to and from it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/number/types.h"
#include "core/read/label.h"

namespace isn {

enum class Form : std::uint8_t { issn8, gtin8, isbn10, ismn10, upc12, ean13, gtin14 };

// Which forms input takes: a family's own, and for gtin and gtin13 those of other kinds too.
struct Intake {
    constexpr Intake(Family own) noexcept : family(own) {}
    constexpr Intake(const Type& type) noexcept
        : family(type.family), is_wide(type.family == Family::gtin || type.style == Style::bare) {}

    Family family;
    bool is_wide = false;  // takes an ISBN-10, an ISMN with M and a UPC's 12 digits
};

struct Reading {
    Form form;
    Number number;     // with the right check digit
    char right_check;  // in this form
    char given_check;

    [[nodiscard]] constexpr bool checks_out() const noexcept {
        return given_check == right_check || given_check == '?';
    }
};

// Reads symbols as the form that their count implies, whatever family it belongs to.
// `family` only settles whether eight of them are an ISSN or a GTIN-8.
std::optional<Reading> read_form(std::string_view symbols, Family family) noexcept;

bool takes(Intake intake, const Reading& reading) noexcept;
bool agrees(Label label, const Reading& reading) noexcept;

// The reading, if it is taken and the label agrees. The check digit may still be wrong.
// A label can add digits: an SBN is read as its ISBN-10, and a UPC-E as its UPC.
std::optional<Reading> identify(std::string_view symbols, Label label, Intake intake) noexcept;

// Whether `symbols` are a valid number that is taken.
bool is_right(std::string_view symbols, Intake intake) noexcept;

// Of an ISSN. They are issued in order and have reached 3000-0000, apart from one early block.
constexpr bool is_in_issued_block(Number issn) noexcept {
    return issn_title(issn) < 4'000'000 || is_within(issn_title(issn), 8'750'000, 8'757'000);
}

// Of the first `length` digits of an ISBN-10. Only groups from 6, 8 or 9 on have several digits.
constexpr bool could_be_registration_group(std::string_view isbn10, std::size_t length) noexcept {
    return length == 1 || (length <= 5 && is_one_of(at(isbn10, 0), "689"));
}

constexpr bool is_form_length(std::size_t length) noexcept {
    return length == 8 || length == 10 || (length >= 12 && length <= 14);
}

// The number in `length` characters, if that reads back as the same number.
std::optional<Symbols> write_form(Number number, std::size_t length) noexcept;

}  // namespace isn
