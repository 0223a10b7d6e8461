// Decides whether a spelling is a value of a type.
#include "core/read/parse.h"

namespace isn {

std::optional<Reading> identify(const Spelling& spelling, Intake intake) noexcept {
    if (spelling.stray != nullptr ||
        (intake.family == Family::gtin && find_rival(spelling) != Rival::none)) {
        return std::nullopt;
    }
    const std::optional<Reading> reading =
        identify(spelling.symbols.view(), spelling.label, intake);
    // Twelve digits of a publication's barcode are not a misprinted UPC.
    if (intake.family == Family::ean && reading && reading->form == Form::upc12 &&
        is_within(reading->number * 10, kIssnStart, kIsbnEnd) && !reading->checks_out()) {
        return std::nullopt;
    }
    return reading;
}

Symbols unambiguous(const Symbols& right, Intake intake) noexcept {
    Spelling bare;
    bare.body = right.view();
    bare.symbols = right;
    const std::optional<Reading> reading = read_form(right.view(), intake.family);
    return reading && !identify(bare, intake) ? write_form(reading->number, 13).value_or(right)
                                              : right;
}

std::optional<Value> accept(const Spelling& spelling, Intake intake, Mode mode) noexcept {
    const std::optional<Reading> reading = identify(spelling, intake);
    if (!reading) {
        return std::nullopt;
    }
    // A number that has been a float is trusted only as far as its check digit proves it. A short
    // one is not trusted at all, because it may be a longer one that has lost its leading zeros.
    if (spelling.decimal_point != nullptr &&
        (spelling.symbols.count() < 12 || !reading->checks_out())) {
        return std::nullopt;
    }
    if (reading->checks_out()) {
        return Value{reading->number, spelling.marked && reading->given_check != '?'};
    }
    if (spelling.marked || mode == Mode::weak) {
        return Value{reading->number, true};
    }
    return std::nullopt;
}

bool agrees(Label label, std::string_view plain, Number number, Family family) noexcept {
    const bool is_short = plain.size() <= 10 || (plain.size() == 13 && plain[11] == '-');
    Form form = plain.size() == 14 ? Form::gtin14 : Form::ean13;
    if (is_short) {
        // No label tells the short forms apart, but for SBN, which has no plain spelling.
        form = family == Family::gtin ? Form::gtin8 : Form::issn8;
    }
    return agrees(label, Reading{form, number, '\0', '\0'});
}

std::string_view make_plain(std::string_view body, PlainBuffer& buffer) noexcept {
    if (is_within(body.size(), 12 + 2, 15 + 2) && body.ends_with(".0") && is_digit(body[11])) {
        return slice(body, 0, body.size() - 2);
    }
    if (body.size() > buffer.size()) {
        return {};
    }
    std::size_t size = 0;
    for (const char c : body) {
        buffer[size] = c;
        size += c != '-' && c != ' ' ? 1U : 0U;
    }
    return {buffer.data(), size};
}

std::optional<Value> parse_spelled(std::string_view utf8, Intake intake, Mode mode) noexcept {
    if (utf8.size() > kMaxInputBytes) {
        return std::nullopt;
    }
    const FoldedInput folded(utf8);
    return accept(read_spelling(folded.view()), intake, mode);
}

}  // namespace isn
