// Recognizes the label in front of a number.
#include "core/read/label.h"

#include <array>

#include "core/barcode/addon.h"
#include "core/gs1/identifiers.h"
#include "core/gs1/symbology.h"
#include "core/number/digit_words.h"
#include "core/number/text.h"
#include "core/read/fold.h"

namespace isn {
namespace {

struct LabelName {
    std::string_view name;
    Label label;
    char variant;                         // the L of ISSN-L
    std::array<std::uint8_t, 4> lengths;  // the 13 of ISBN-13
};

constexpr auto kLabelNames = std::to_array<LabelName>({
    {"ISBN", Label::isbn, 'A', {10, 13}},
    {"ISSN", Label::issn, 'L', {13}},
    {"ISMN", Label::ismn, '\0', {10, 13}},
    {"SBN", Label::sbn, '\0', {}},
    {"EAN", Label::gs1, '\0', {8, 13, 14}},
    {"GTIN", Label::gs1, '\0', {8, 12, 13, 14}},
    {"UPC", Label::upc, 'A', {12}},
});

// How many digits the number at the front of `text` has.
std::size_t symbols_ahead(std::string_view text) noexcept {
    const std::string_view run = slice(text, 0, count_leading(text, [](char c) {
                                           return is_digit(c) || is_separator(c) || c == 'X';
                                       }));
    return static_cast<std::size_t>(
        std::count_if(run.begin(), run.end(), [](char c) { return !is_separator(c); }));
}

// Tells the 13 of "ISBN 13 978..." from the 8 of "EAN 8 711253 001202", which starts the number.
bool take_length(std::string_view& text, const LabelName& label, bool after_space) noexcept {
    const std::string_view digits = slice(text, 0, count_leading(slice(text, 0, 3), is_digit));
    if (digits.empty() || digits.size() > 2 || digits.front() == '0' ||
        std::find(label.lengths.begin(), label.lengths.end(), decimal_value(digits)) ==
            label.lengths.end()) {
        return false;
    }
    const std::string_view rest = slice(text, digits.size());
    const bool could_start_number =
        at(rest, 0) == '-' || at(rest, 0) == '.' ||
        (after_space && label.label != Label::isbn && at(trim(rest), 0) != ':');
    if (could_start_number && symbols_ahead(slice(rest, rest.starts_with(kScriptBreak) ? 1 : 0)) !=
                                  decimal_value(digits)) {
        return false;
    }
    text = rest;
    return true;
}

bool take_variant(std::string_view& text, char variant) noexcept {
    if (variant == '\0' || to_upper(at(text, 0)) != variant || is_letter(at(text, 1))) {
        return false;
    }
    text.remove_prefix(1);
    return true;
}

// The quick way over what most labels end with: ISBN's -10 or -13, then a colon, a space or both,
// and then digits that cannot be the label's length.
bool take_usual_joint(std::string_view& text, Label label) noexcept {
    if (text.size() < 8) {
        return false;
    }
    const bool has_length = label == Label::isbn && text[0] == '-' && text[1] == '1' &&
                            (text[2] == '0' || text[2] == '3') &&
                            (text[3] == ':' || text[3] == ' ');
    std::size_t start = has_length ? 3 : 0;
    start += text[start] == ':' ? 1U : 0U;
    start += text[start] == ' ' ? 1U : 0U;
    const bool found =
        is_digit(text[start]) && ((is_digit(text[start + 1]) && is_digit(text[start + 2])) ||
                                  (text[start + 1] == '-' && text[start] != '8'));
    text.remove_prefix(found ? start : 0);
    return found;
}

Label take_qualifiers(std::string_view& text, const LabelName& label) noexcept {
    if (take_usual_joint(text, label.label)) {
        return label.label;
    }
    std::string_view rest =
        slice(text, count_leading(text, [](char c) { return is_separator(c) || c == '_'; }));
    const bool after_space = is_space(at(text, text.size() - rest.size() - 1));
    Label result = label.label;
    bool names_long_form = false;
    if (label.label == Label::upc && take_variant(rest, 'E')) {
        result = Label::upce;
    } else if (!take_variant(rest, label.variant)) {
        const bool names_eight = at(rest, 0) == '8';
        names_long_form = take_length(rest, label, after_space) && !names_eight;
    }
    text = slice(rest, count_leading(rest, [](char c) {
                     return is_separator(c) || is_one_of(c, ":#.") || c == kScriptBreak;
                 }));
    // GTIN-12 or EAN-13 does not say that eight digits are a GTIN-8, and not a UPC-E.
    return result == Label::gs1 && names_long_form && symbols_ahead(text) <= 8 ? Label::barcode
                                                                               : result;
}

// By the digit after ]E.
Label label_of_ean(char variant, std::string_view data) noexcept {
    const std::size_t digits = count_leading(data, is_digit);
    if (variant == '1' || variant == '2') {
        return Label::other;  // an add-on by itself
    }
    if (variant == '4') {
        return digits <= 8 || data.starts_with("00000") ? Label::gs1 : Label::other;
    }
    const std::size_t length = length_before_addon(digits);
    const bool is_set_off = is_one_of(at(data, digits), " -") && is_digit(at(data, digits + 1));
    if (variant == '3' && !is_set_off && (length > 8 || (length == 8 && data.front() <= '1'))) {
        return Label::add_on;
    }
    // Some scanners pad to 14 digits with zeros, but these symbols hold no other GTIN-14.
    if (digits == 14 && data.front() != '0') {
        return Label::add_on;
    }
    // An EAN-8 would be ]E4.
    return digits == 8 ? Label::upce : Label::gs1;
}

// A scanner's symbology code is ], a letter and a digit.
Label take_symbology(std::string_view& text) noexcept {
    if (!is_letter(at(text, 1)) || !is_digit(at(text, 2))) {
        return Label::none;
    }
    const std::string_view code = slice(text, 1, 2);
    const gs1::Content content = gs1::announced_content(text);
    text = trim(slice(text, gs1::kCodeLength));
    if (code[0] == 'E') {
        return label_of_ean(code[1], text);
    }
    if (content == gs1::Content::unknown) {
        // After ]I3, the scanner has removed the check digit.
        return code == "I3" ? Label::other : Label::barcode;
    }
    if (take_word(text, "(01)") || (symbols_ahead(text) >= 16 && take_word(text, "01"))) {
        return Label::element;
    }
    // Some printers put a bare number into a symbol for elements.
    const bool has_elements =
        content == gs1::Content::elements
            ? gs1::format_of(text).ai_length > 0 && !has_publication_prefix(text)
            : gs1::starts_with_date_and_lot(text);
    return has_elements ? Label::other : Label::barcode;
}

// Up to four characters as one integer, the first in the lowest byte, and letters in lower case.
constexpr std::uint32_t name_key(std::string_view text) noexcept {
    std::uint32_t key = 0;
    for (std::size_t i = 0; i < 4 && i < text.size(); ++i) {
        key |= (static_cast<std::uint8_t>(text[i]) | 0x20U) << 8 * i;
    }
    return key;
}

constexpr auto kNameKeys = [] {
    std::array<std::uint32_t, kLabelNames.size()> keys{};
    std::transform(kLabelNames.begin(), kLabelNames.end(), keys.begin(),
                   [](const LabelName& label) { return name_key(label.name); });
    return keys;
}();

const LabelName* take_name(std::string_view& text) noexcept {
    const std::uint32_t four =
        text.size() >= sizeof(words::Word)
            ? static_cast<std::uint32_t>(words::load(text.data())) | 0x20202020
            : name_key(text);
    for (std::size_t i = 0; i < kNameKeys.size(); ++i) {
        if (kNameKeys[i] == four || kNameKeys[i] == (four & 0xFFFFFF)) {
            text.remove_prefix(kLabelNames[i].name.size());
            return &kLabelNames[i];
        }
    }
    return nullptr;
}

// The electronic and print editions' labels name the same kinds.
bool take_name_prefix(std::string_view& text) noexcept {
    return take_word(text, "URN:") || take_word(text, "E-") || take_word(text, "E ") ||
           take_word(text, "E") || take_word(text, "P-") || take_word(text, "P");
}

}  // namespace

Label take_label(std::string_view& text) noexcept {
    if (!is_letter(at(text, 0))) {
        if (text.starts_with(']')) {
            return take_symbology(text);
        }
        return take_word(text, "(01)") ? Label::element : Label::none;
    }
    std::string_view rest = text;
    const LabelName* label = take_name(rest);
    if (label == nullptr && take_name_prefix(rest)) {
        label = take_name(rest);
    }
    if (label == nullptr) {
        return Label::none;
    }
    text = rest;
    return take_qualifiers(text, *label);
}

Label as_qualified(Label label, std::string_view text) noexcept {
    const Label whole = label == Label::upc || label == Label::gs1 ? take_label(text) : label;
    return whole == Label::upce || whole == Label::barcode ? whole : label;
}

}  // namespace isn
