// Finds a number's heading, which is the nearest word before it that says what it is.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/extraction/backwards.h"
#include "core/read/label.h"

namespace isn {

// How far extraction looks to either side of a number.
inline constexpr std::size_t kReach = 256;

// How far it looks for the start or the end of a field of a known format.
inline constexpr std::size_t kFieldReach = 8 * kReach;

struct Heading {
    enum class Kind : std::uint8_t {
        none,       // only numbers, punctuation and qualifiers come before
        label,      // ISBN:
        other_id,   // PMID:
        record_id,  // a library's id, which may have an ISBN-10's check digit: GND, (DE-588)
        field,      // any other name that a program gave it: "ref":, ref=, <ref>
        key,        // any other word with a colon, or a vague name such as "code":
        prose,
    };
    // What stands between the heading and the number, weakest last.
    enum class Link : std::uint8_t {
        direct,  // punctuation, qualifiers and fillers
        listed,  // other numbers of eight digits or more
        near,    // a few words of one phrase, or long numbers and a line break
        broken,  // shorter numbers
    };
    // What a known format says about the field that the number is in.
    enum class Field : std::uint8_t {
        other,      // the field is marked for such numbers, or no format is known
        unmarked,   // the number needs a label of its own
        cancelled,  // the number is not the item's, whatever its label
    };

    Kind kind = Kind::none;
    Label label = Label::none;  // none if the label fits any kind, such as ISBN/ISSN
    Link link = Link::direct;
    Field field = Field::other;
    bool names_stock_code = false;
    bool follows_code = false;  // a letter or digit right before the number is a subfield's code
};

// `before` and `after` are the folded text on either side of the number.
Heading find_heading(std::string_view before, std::string_view after) noexcept;

constexpr Heading labelled(Label label) noexcept { return {Heading::Kind::label, label}; }

constexpr Heading in_unmarked_field(Heading heading) noexcept {
    heading.field = Heading::Field::unmarked;
    return heading;
}

}  // namespace isn
