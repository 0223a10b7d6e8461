// What the words next to a number say about it.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/read/label.h"

namespace isn {

enum class Role : std::uint8_t {
    plain,       // says nothing
    label,       // ISBN, barcode
    other_id,    // names another kind of number: PMID, phone, pages
    binding,     // follows an ISBN: pbk, cloth
    medium,      // follows an ISBN or an ISSN: print, online
    qualifier,   // other words that a list of numbers has: and, vol
    filler,      // may stand between a label and its number: number, value
    stock_code,  // a filler that alone may name a barcode: code, SKU
    markup,      // an HTML element that only lays out
};

struct Meaning {
    Role role = Role::plain;
    Label label = Label::none;
    bool names_record = false;  // an other_id from a library, which may end in X like an ISBN-10
};

constexpr bool belongs_in_list(Role role) noexcept {
    return role != Role::plain && role != Role::other_id;
}

// The word that the folded text starts with, or nothing.
std::string_view first_word(std::string_view text) noexcept;

// Upper and lower case are the same.
Meaning meaning_of(std::string_view word) noexcept;

// The label of several words that `text` ends with, such as International Standard Book Number.
Label label_spelled_out(std::string_view text) noexcept;

// Whether the folded text is a word for "no value", such as NA or NULL.
bool means_missing(std::string_view text) noexcept;

}  // namespace isn
