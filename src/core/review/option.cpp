// Finds the readings that a type has for a cell's length, and weighs each.
#include "core/review/option.h"

namespace isn::review {
namespace {

std::optional<Option> as_barcode(const Cell& cell, Intake intake) noexcept {
    const std::size_t length = cell.length;
    const Family family = intake.family;
    if (cell.check == 'X' || (length < 12 && !takes_upc(intake) && family != Family::ean)) {
        return std::nullopt;
    }
    const Number number = cell.digits();
    Option option{Trait::barcode, number, cell.passes_gs1(), std::nullopt};
    if (length >= 12) {
        constexpr std::array kForms{Form::upc12, Form::ean13, Form::gtin14};
        const Reading reading{kForms[length - 12], number, '\0', '\0'};
        if (takes(intake, reading)) {
            return agrees(cell.label, reading) ? std::optional(option) : std::nullopt;
        }
        option.lost_zeros = {10, 12};
        return length == 12 && family == Family::ean && cell.could_have_lost_zeros()
                   ? std::optional(option)
                   : std::nullopt;
    }
    if (length <= 8 && family != Family::gtin && (length < 7 || !takes_upc(intake))) {
        return std::nullopt;
    }
    option.is_valid = option.is_valid || cell.as_upce();
    if (length == 8) {
        return cell.label == Label::none ? std::optional(option) : std::nullopt;
    }
    option.lost_zeros = length >= 10 ? ShortLengths{10, family == Family::ean ? 12U : 11U}
                                     : ShortLengths{length, length};
    return cell.could_have_lost_zeros() ? std::optional(option) : std::nullopt;
}

std::optional<Option> as_isbn10_or_issn(const Cell& cell, Intake intake) noexcept {
    const bool is_issn = intake.family == Family::issn;
    const std::size_t full = is_issn ? 8 : 10;
    if (cell.length > full || cell.length < full - 3 || !(is_issn || takes_isbn10(intake))) {
        return std::nullopt;
    }
    const Number number = is_issn ? issn_number(cell.payload) : cell.as_isbn10();
    Option option{Trait::mod11, number, cell.passes_mod11(), std::nullopt};
    if (cell.length == full) {
        const Reading reading{is_issn ? Form::issn8 : Form::isbn10, number, '\0', '\0'};
        return agrees(cell.label, reading) ? std::optional(option) : std::nullopt;
    }
    option.lost_zeros = {full - 3, full - 1};
    return cell.could_have_lost_zeros() ? std::optional(option) : std::nullopt;
}

void add_evidence(std::optional<Option>& option, const Cell& cell, const Census& census) noexcept {
    if (!option) {
        return;
    }
    option->evidence = weigh(census, cell, option->check);
    const std::optional<ShortLengths>& lengths = option->lost_zeros;
    if (lengths && option->is(Standing::too_few) && option->is_plausible() &&
        confirm_together(census, lengths->shortest, lengths->longest, option->check)) {
        option->evidence.standing = Standing::confirmed;
    }
}

}  // namespace

Options find_options(const Cell& cell, Intake intake, const Census& census) noexcept {
    Options options{as_barcode(cell, intake), as_isbn10_or_issn(cell, intake)};
    add_evidence(options.barcode, cell, census);
    add_evidence(options.mod11, cell, census);
    return options;
}

}  // namespace isn::review
