// Puts a number's bars, caption and title together.
#include "core/barcode/picture.h"

#include "core/barcode/ean_upc.h"
#include "core/barcode/itf14.h"
#include "core/write/print.h"

namespace isn {
namespace {

// The line above the bars of a book, a score or a serial. A serial's names its title.
Symbols caption_of(Number number, const RangeTable& ranges) noexcept {
    if (!is_within(number, kIssnStart, kIsbnEnd)) {
        return {};
    }
    const Family family = narrowest_family(number);
    std::array<char, kPrintBufferSize> text{};
    const std::size_t length =
        family == Family::issn
            ? print({issn_number(issn_title(number))}, Style::short_form, ranges, text.data())
            : print({number}, Style::long_form, ranges, text.data());
    Symbols caption(info(family).title);
    caption.push(' ');
    caption.append({text.data(), length});
    return caption;
}

}  // namespace

Svg draw_barcode(Number number, std::string_view addon, const RangeTable& ranges) noexcept {
    const BarcodeKind kind = barcode_kind(number);
    const Symbols digits = barcode_digits(number);
    const Drawing drawing =
        number < kEanEnd ? draw_ean_upc(digits.view(), addon, caption_of(number, ranges).view())
                         : draw_itf14(digits.view());
    return {drawing, {kind.name, digits.view(), addon}};
}

}  // namespace isn
