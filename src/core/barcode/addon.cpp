// Separates an add-on from the number before it.
#include "core/barcode/addon.h"

#include "core/read/bare_forms.h"
#include "core/read/spelling.h"

namespace isn {
namespace {

struct Halves {
    std::string_view number;
    std::string_view addon;
};

// Where an add-on would start. Both halves are empty if there is no such place.
Halves split_off_addon(std::string_view body, Label label) noexcept {
    if (all_digits(body)) {
        const std::size_t start = length_before_addon(body.size());
        // A UPC and two digits are as long as a GTIN-14, which is the likelier if it is valid.
        const bool is_gtin14 = body.size() == 14 && label != Label::add_on && label != Label::upc &&
                               (label != Label::none || is_right(body, Family::gtin));
        return is_gtin14 ? Halves{} : Halves{slice(body, 0, start), slice(body, start)};
    }
    // Some scanners send the add-on under a symbology code of its own.
    if (const std::size_t code = body.find(']'); code != std::string_view::npos) {
        const std::string_view addon = slice(body, code + 3);
        return slice(body, code, 3) == (addon.size() == 2 ? "]E1" : "]E2")
                   ? Halves{slice(body, 0, code), addon}
                   : Halves{};
    }
    const std::size_t last = body.find_last_not_of("0123456789");
    return is_separator(body[last]) ? Halves{slice(body, 0, last), slice(body, last + 1)}
                                    : Halves{};
}

}  // namespace

std::optional<Symbols> read_addon(std::string_view utf8) noexcept {
    if (utf8.size() > kMaxInputBytes) {
        return std::nullopt;
    }
    const FoldedInput folded(utf8);
    Spelling spelling = read_spelling(folded.view());
    const Halves halves = split_off_addon(spelling.body, spelling.label);
    if (!is_addon(halves.addon) || spelling.marked || spelling.decimal_point != nullptr ||
        spelling.label == Label::barcode) {
        return std::nullopt;
    }
    spelling.body = halves.number;
    read_symbols(spelling);
    const std::optional<Reading> reading =
        identify(spelling.symbols.view(),
                 label_before_addon(spelling.label, spelling.symbols.count()), Family::gtin);
    if (spelling.stray != nullptr || !reading || reading->given_check != reading->right_check ||
        (reading->form != Form::ean13 && reading->form != Form::upc12)) {
        return std::nullopt;
    }
    return Symbols(halves.addon);
}

}  // namespace isn
