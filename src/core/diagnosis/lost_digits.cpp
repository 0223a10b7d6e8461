// Puts digits in front of a number, and keeps what comes out valid.
#include "core/diagnosis/lost_digits.h"

#include "core/read/parse.h"

namespace isn {
namespace {

// One short code in ten is valid once padded, so it must be nearly as long as a real number.
// Hardly any starts with more than three zeros, or a UPC with more than two, and a GTIN-8 that
// starts with one is a shop's own.
std::optional<Symbols> padded_for(std::string_view digits, Family family) noexcept {
    const bool is_barcode = family != Family::isbn && family != Family::issn;
    const std::size_t length = family == Family::issn   ? 8
                               : family == Family::isbn ? 10
                               : family == Family::ean  ? 13
                                                        : 12;
    if (digits.size() >= length || digits.size() < (is_barcode ? 10 : length - 3)) {
        return std::nullopt;
    }
    Symbols padded;
    padded.append(0, length - digits.size());
    padded.append(digits);
    return is_right(padded.view(), family) ? std::optional(padded) : std::nullopt;
}

std::string_view possible_first_digits(std::size_t count, Family family) noexcept {
    switch (count) {
    case 7:
        return family == Family::issn ? "0123456789" : "";
    case 9:
        return "0";
    case 12:
        return "9";
    default:
        return "";
    }
}

}  // namespace

std::optional<Symbols> with_lost_zeros(const Spelling& spelling, Intake intake) noexcept {
    if (!spelling.could_have_lost_zeros()) {
        return std::nullopt;
    }
    std::optional<Symbols> padded = padded_for(spelling.symbols.view(), intake.family);
    if (!padded && intake.is_wide) {
        padded = padded_for(spelling.symbols.view(), Family::isbn);
    }
    return padded && identify(padded->view(), spelling.label, intake)
               ? std::optional(unambiguous(*padded, intake))
               : std::nullopt;
}

std::optional<Symbols> with_zeros_and_check_digit(const Spelling& spelling,
                                                  Intake intake) noexcept {
    const std::string_view symbols = spelling.symbols.view();
    // Where barcodes are taken too, fewer than nine digits are more likely a GTIN-8.
    if (symbols.size() > 9 || symbols.size() < (intake.is_wide ? 9 : 7)) {
        return std::nullopt;
    }
    Symbols padded;
    padded.append(0, 10 - symbols.size());
    padded.append(slice(symbols, 0, symbols.size() - 1));
    padded.push('?');
    const std::optional<Reading> reading = identify(padded.view(), spelling.label, intake);
    return reading ? write_form(reading->number, intake.family == Family::gtin ? 13 : 10)
                   : std::nullopt;
}

std::optional<Symbols> with_first_digit(std::string_view symbols, Intake intake) noexcept {
    for (const char digit : possible_first_digits(symbols.size(), intake.family)) {
        Symbols whole({&digit, 1});
        whole.append(symbols);
        if (is_right(whole.view(), intake) &&
            (whole.count() < 13 || has_publication_prefix(whole.view()))) {
            return unambiguous(whole, intake);
        }
    }
    return std::nullopt;
}

}  // namespace isn
