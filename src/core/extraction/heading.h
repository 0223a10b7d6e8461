// Finds the word that a number in free text stands under.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/read/label.h"

namespace isn {

// How far extraction looks to either side of a number.
inline constexpr std::size_t kReach = 256;

inline constexpr std::size_t kNowhere = std::string_view::npos;

struct Heading {
    enum class Kind : std::uint8_t {
        none,       // only numbers, punctuation and qualifiers come before
        label,      // ISBN:
        other_id,   // PMID:
        record_id,  // a library's id, which may have an ISBN-10's check digit: GND, (DE-588)
        field,      // any other name that a program gave it: "ref":, ref=, <ref>
        key,        // any other word with a colon, and names that say nothing: "code":
        prose,
    };
    // What stands between the heading and the number, weakest last.
    enum class Link : std::uint8_t {
        direct,  // punctuation, qualifiers and fillers
        listed,  // numbers as long as ours
        near,    // a few words of one phrase, or such numbers and a line break
        broken,  // shorter numbers
    };

    Kind kind = Kind::none;
    Label label = Label::none;  // none under a label that fits any kind, such as ISBN/ISSN
    Link link = Link::direct;
    bool names_stock_code = false;
    bool follows_code = false;  // a letter or digit right before the number is a subfield's code
};

// `before` and `after` are the folded text on either side of the number.
Heading find_heading(std::string_view before, std::string_view after) noexcept;

}  // namespace isn
