// What a scanner's symbology code (ISO/IEC 15424) says about the GS1 elements after it.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/number/text.h"

namespace isn::gs1 {

// The code is ], a letter and a digit.
inline constexpr std::size_t kCodeLength = 3;

enum class Content : std::uint8_t {
    unknown,   // no code, or that of a symbol which never holds elements
    any_text,  // a plain Code 128, DataMatrix or QR Code, which is often used for elements too
    elements,  // GS1-128, DataBar, GS1 DataMatrix, GS1 QR Code or GS1 DotCode
};

// By the code that the text starts with.
constexpr Content announced_content(std::string_view text) noexcept {
    if (!text.starts_with(']')) {
        return Content::unknown;
    }
    const std::string_view code = slice(text, 1, 2);
    if (code == "C1" || code == "e0" || code == "d2" || code == "Q3" || code == "J1") {
        return Content::elements;
    }
    return code == "C0" || code == "d1" || code == "Q1" ? Content::any_text : Content::unknown;
}

// Whether raw elements start with a date, and then a lot or a serial number. Many labels have these
// in a barcode of their own, and only about one GTIN in 40,000 starts so.
constexpr bool starts_with_date_and_lot(std::string_view data) noexcept {
    const auto pair = [data](std::size_t index) { return slice(data, index, 2); };
    return count_leading(data, is_digit) >= 10 && data.size() > 10 && data[0] == '1' &&
           is_one_of(data[1], "1357") && pair(4) >= "01" && pair(4) <= "12" && pair(6) <= "31" &&
           (pair(8) == "10" || pair(8) == "21");
}

}  // namespace isn::gs1
