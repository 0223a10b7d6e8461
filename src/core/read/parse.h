// Input: from text to a value.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "core/read/bare_forms.h"
#include "core/read/fast_path.h"
#include "core/read/rival.h"
#include "core/read/spelling.h"

namespace isn {

// Whether a wrong check digit is refused, or corrected and flagged.
enum class Mode : bool { strict, weak };

// The number that input reads the spelling as. Its check digit may still be wrong.
std::optional<Reading> identify(const Spelling& spelling, Intake intake) noexcept;

// A valid number as it is, or in 13 digits where input would refuse it as ambiguous.
Symbols unambiguous(const Symbols& right, Intake intake) noexcept;

std::optional<Value> accept(const Spelling& spelling, Intake intake, Mode mode) noexcept;

// Whether the label fits the number that parse_plain() read from `plain`.
bool agrees(Label label, std::string_view plain, Number number, Family family) noexcept;

using PlainBuffer = std::array<char, 24>;

// The body without its separators, or without the .0 after 12 to 14 digits. The result is empty if
// the body is too long for `buffer`.
std::string_view make_plain(std::string_view body, PlainBuffer& buffer) noexcept;

// The fast path again, for ASCII with a label, wrapping or unusual separators. Like it, this
// declines with kNotPlain, and what it accepts parse_spelled() reads as the same value.
template <Family kFamily>
inline Number parse_wrapped(std::string_view text) noexcept {
    if (text.size() > kMaxInputBytes) {
        return kNotPlain;
    }
    const Label label = take_wrapping(text);
    PlainBuffer buffer;
    Number number = parse_plain<kFamily>(text);
    if (number == kNotPlain) {
        const std::string_view body = text;
        text = make_plain(body, buffer);
        if (kFamily == Family::gtin && (text.size() == 8 || has_sign_or_add_on(body))) {
            return kNotPlain;
        }
        number = parse_plain<kFamily>(text);
    }
    const bool fits = label == Label::none || (label == Label::isbn && kFamily == Family::isbn);
    return number != kNotPlain && (fits || agrees(label, text, number, kFamily)) ? number
                                                                                 : kNotPlain;
}

// Reads every accepted spelling. diagnose() says why it refuses one.
std::optional<Value> parse_spelled(std::string_view utf8, Intake intake, Mode mode) noexcept;

}  // namespace isn
