// Converts between a number and the bare characters of its forms.
#include "core/read/bare_forms.h"

#include "core/number/upce.h"

namespace isn {
namespace {

Reading gs1_reading(Form form, std::uint64_t payload, char given) noexcept {
    const Number number = with_check_digit(payload);
    return {form, number, digit_char(number % 10), given};
}

std::optional<Form> gs1_form(std::size_t length) noexcept {
    switch (length) {
    case 8:
        return Form::gtin8;
    case 12:
        return Form::upc12;
    case 13:
        return Form::ean13;
    case 14:
        return Form::gtin14;
    default:
        return std::nullopt;
    }
}

constexpr bool is_barcode(Form form) noexcept {
    return form != Form::issn8 && form != Form::isbn10 && form != Form::ismn10;
}

// All eight characters of a UPC-E, read as the UPC that they stand for.
std::optional<Reading> read_upce(std::string_view symbols) noexcept {
    if (symbols.size() != 8 || !(is_digit(symbols.back()) || symbols.back() == '?')) {
        return std::nullopt;
    }
    Symbols digits(symbols);
    digits[7] = '0';
    const std::optional<Number> number = expand_upce(digits.view());
    return number ? std::optional(gs1_reading(Form::upc12, *number / 10, symbols.back()))
                  : std::nullopt;
}

}  // namespace

std::optional<Reading> read_form(std::string_view symbols, Family family) noexcept {
    const std::size_t length = symbols.size();
    if (!is_form_length(length)) {
        return std::nullopt;
    }
    const char given = symbols.back();
    const bool music = length == 10 && symbols.front() == 'M';
    const std::string_view digits = slice(slice(symbols, 0, length - 1), music ? 1 : 0);
    if (!all_digits(digits) || !(is_digit(given) || given == 'X' || given == '?')) {
        return std::nullopt;
    }
    const std::uint64_t payload = decimal_value(digits);
    if (music) {
        return gs1_reading(Form::ismn10, kIsmnStart / 10 + payload, given);
    }
    if (length == 10) {
        return Reading{Form::isbn10, with_check_digit(kIsbnStart / 10 + payload),
                       mod11_check_character(payload), given};
    }
    if (length == 8 && family != Family::gtin) {
        return Reading{Form::issn8, issn_number(payload), mod11_check_character(payload), given};
    }
    const std::optional<Form> form = gs1_form(length);
    if (!form || given == 'X') {
        return std::nullopt;
    }
    return gs1_reading(*form, payload, given);
}

bool takes(Intake intake, const Reading& reading) noexcept {
    const Family family = intake.family;
    if (intake.is_wide && (reading.form == Form::isbn10 || reading.form == Form::ismn10 ||
                           reading.form == Form::upc12)) {
        return true;
    }
    if (family == Family::gtin) {
        return is_barcode(reading.form);
    }
    if (reading.form == Form::ean13) {
        return holds(family, reading.number);
    }
    return reading.form != Form::gtin8 && reading.form != Form::gtin14 &&
           narrowest_family(reading.number) == family;
}

bool agrees(Label label, const Reading& reading) noexcept {
    switch (label) {
    case Label::none:
        return true;
    case Label::isbn:
        return holds(Family::isbn, reading.number);
    case Label::sbn:
        return reading.form == Form::isbn10;
    case Label::ismn:
        return holds(Family::ismn, reading.number);
    case Label::issn:
        return holds(Family::issn, reading.number);
    case Label::upc:
        return reading.form != Form::gtin8 && holds(Family::upc, reading.number);
    case Label::gs1:
    case Label::barcode:
        return is_barcode(reading.form);
    case Label::element:
        return reading.form == Form::gtin14;
    case Label::upce:  // no form that read_form() knows
    case Label::add_on:
    case Label::other:
        break;
    }
    return false;
}

std::optional<Reading> identify(std::string_view symbols, Label label, Intake intake) noexcept {
    if (label == Label::upce) {
        const std::optional<Reading> reading = read_upce(symbols);
        return reading && takes(intake, *reading) ? reading : std::nullopt;
    }
    Symbols isbn;
    if (label == Label::sbn) {
        isbn.push('0');
        isbn.append(symbols);
        symbols = isbn.view();
    }
    const std::optional<Reading> reading = read_form(symbols, intake.family);
    // Shops call any barcode a UPC.
    if (intake.is_wide && label == Label::upc && symbols.size() == 13) {
        label = Label::gs1;
    }
    return reading && takes(intake, *reading) && agrees(label, *reading) ? reading : std::nullopt;
}

bool is_right(std::string_view symbols, Intake intake) noexcept {
    const std::optional<Reading> reading = identify(symbols, Label::none, intake);
    return reading && reading->given_check == reading->right_check;
}

std::optional<Symbols> write_form(Number number, std::size_t length) noexcept {
    Symbols symbols;
    if (length == 8 && holds(Family::issn, number) && issn_variant(number) == 0) {
        symbols.append(issn_title(number), 7);
        symbols.push(mod11_check_character(issn_title(number)));
    } else if (length == 10 && is_within(number, kIsbnStart, kIsmnStart)) {
        const std::uint64_t payload = (number - kIsbnStart) / 10;
        symbols.append(payload, 9);
        symbols.push(mod11_check_character(payload));
    } else if (length == 10 && holds(Family::ismn, number)) {
        symbols.push('M');
        symbols.append(number, 9);
    } else if (gs1_form(length) && number < kPowerOfTen[length]) {
        symbols.append(number, length);
    } else {
        return std::nullopt;
    }
    return symbols;
}

}  // namespace isn
