// The picture of a number: which barcode it gets, and what is written on it.
#pragma once

#include <string_view>

#include "core/barcode/svg.h"
#include "core/number/number.h"
#include "core/ranges/table.h"

namespace isn {

struct BarcodeKind {
    const char* name;
    std::size_t length;
    bool takes_addon;
};

constexpr BarcodeKind barcode_kind(Number number) noexcept {
    return number < kGtin8End ? BarcodeKind{"EAN-8", 8, false}
           : number < kUpcEnd ? BarcodeKind{"UPC-A", 12, true}
           : number < kEanEnd ? BarcodeKind{"EAN-13", 13, true}
                              : BarcodeKind{"ITF-14", 14, false};
}

constexpr Symbols barcode_digits(Number number) noexcept {
    Symbols digits;
    digits.append(number, barcode_kind(number).length);
    return digits;
}

// `addon` must be empty, or pass is_addon() and be one that the kind takes.
Svg draw_barcode(Number number, std::string_view addon, const RangeTable& ranges) noexcept;

}  // namespace isn
