// The labels written before a number: "ISBN-13:", "e-ISSN", "urn:isbn:", a scanner's "]E0".
#pragma once

#include <cstdint>
#include <string_view>

namespace isn {

enum class Label : std::uint8_t {
    none,
    isbn,
    sbn,
    ismn,
    issn,
    upc,
    upce,
    gs1,      // EAN, GTIN, or the symbology code of an EAN
    barcode,  // that word, or the code of a symbol that may hold any number
    element,  // GS1's application identifier (01)
    add_on,   // ]E3, before a number that runs on into its add-on
    other,    // the code of a symbol that holds other data, such as a date and a lot
};

// Removes a label and the punctuation after it from the front of folded text.
Label take_label(std::string_view& text) noexcept;

// What the label that starts `text` means with its variant or its length, as in UPC-E or gtin12.
Label as_qualified(Label label, std::string_view text) noexcept;

}  // namespace isn
