// The one classification of refused input, behind both error reports and isn_diagnose().
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/read/fold.h"
#include "core/read/parse.h"

namespace isn {

enum class Cause : std::uint8_t {
    none,
    empty,
    check_digit,
    check_digit_in_text,  // and other text beside the number
    other_kind,
    other_kind_misprinted,  // and its check digit is wrong
    other_label,            // the label and the number disagree
    other_data,             // the symbology code says that this is no item's number
    upce,
    lost_zeros,
    ambiguous,  // gtin does not choose between two readings
    scientific,
    float_digits,  // 12 to 14 digits and .0, with a wrong check digit
    extra_text,
    add_on,  // a barcode's two or five extra digits
    length,
    one_short,  // a check digit would complete it
    oversized,
    character,

    // Only from diagnose_cautiously(), and only of a valid number.
    placeholder,
    unchecked,
    maybe_rounded,
    maybe_start,  // of a barcode that was cut short
    maybe_end,    // of a barcode that was split after three digits
};

// The name by which isn_diagnose() reports a cause.
constexpr std::string_view problem_name(Cause cause) noexcept {
    switch (cause) {
    case Cause::empty:
        return "empty";
    case Cause::check_digit:
    case Cause::check_digit_in_text:
        return "check_digit";
    case Cause::other_kind:
    case Cause::other_kind_misprinted:
    case Cause::other_label:
    case Cause::other_data:
    case Cause::upce:
        return "wrong_kind";
    case Cause::lost_zeros:
        return "lost_zeros";
    case Cause::ambiguous:
        return "ambiguous";
    case Cause::scientific:
    case Cause::float_digits:
        return "rounded";
    case Cause::extra_text:
    case Cause::add_on:
        return "extra_text";
    case Cause::length:
    case Cause::one_short:
    case Cause::oversized:
        return "length";
    case Cause::character:
        return "character";
    case Cause::placeholder:
        return "placeholder";
    case Cause::unchecked:
        return "unchecked";
    case Cause::maybe_rounded:
        return "maybe_rounded";
    case Cause::maybe_start:
    case Cause::maybe_end:
        return "maybe_cut";
    case Cause::none:
        break;
    }
    return {};
}

struct Diagnosis {
    Cause cause = Cause::none;
    Symbols symbols;                // those read
    char right_check = '\0';        // check_digit, check_digit_in_text
    Family holder = Family::ean;    // other_kind, other_kind_misprinted, other_label
    Family found_as = Family::ean;  // extra_text, add_on, has_number: the kind to extract
    Character character;            // character
    Rival rival = Rival::none;      // ambiguous, check_digit

    // Valid numbers that the symbols may stand for, written as input takes them.
    std::optional<Symbols> corrected;   // check_digit, check_digit_in_text; ambiguous: as read
    std::optional<Symbols> padded;      // with leading zeros; always for lost_zeros
    std::optional<Symbols> with_first;  // length, one_short: with another digit in front
    std::optional<Symbols> completed;   // one_short: with a check digit after it
    std::optional<Symbols> padded_and_corrected;  // length, one_short: an ISBN-10 with both faults

    bool is_bare = false;              // the text is only its symbols, so it can be padded as it is
    bool has_number = false;           // oversized: extraction finds one in its start
    bool has_sole_number = false;      // extra_text, add_on: extraction finds exactly one value
    bool has_several_numbers = false;  // extra_text, add_on: it finds more
    bool could_end_in_add_on = false;  // check_digit: 14 digits that are a valid UPC and two more
    bool could_be_upce = false;        // upc_from_upce() takes the text
};

// Why strict input refuses `utf8`; Cause::none if it does not.
Diagnosis diagnose(std::string_view utf8, Intake intake) noexcept;

// The same for a part of a text. Places are counted in its body.
Diagnosis diagnose(const Spelling& part, Intake intake) noexcept;

}  // namespace isn
