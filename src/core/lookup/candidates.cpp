// Finds the number in a text, and collects what it could be: as it stands, and then with a slip.
#include "core/lookup/candidates.h"

#include "core/barcode/addon.h"
#include "core/diagnosis/misprint_tail.h"
#include "core/extraction/extract.h"
#include "core/gs1/symbology.h"
#include "core/lookup/readings.h"
#include "core/lookup/slips.h"

namespace isn {
namespace {

constexpr std::size_t kLongestForm = 14;

// An SBN is an ISBN-10 without its first 0.
Symbols with_implied_zero(std::string_view symbols, Label label) noexcept {
    Symbols whole(label == Label::sbn ? "0" : "");
    whole.append(symbols);
    return whole;
}

void add_readings(Candidates& candidates, std::string_view symbols, Label label) noexcept {
    const Readings readings(symbols, label);
    for (const Reading& reading : readings.all()) {
        if (reading.checks_out()) {
            candidates.add({reading.number});
        }
    }
}

// As in input, a closing ! accepts any check digit and flags the value.
void add_flagged(Candidates& candidates, std::string_view symbols, Label label) noexcept {
    const Readings readings(symbols, label);
    for (const Reading& reading : readings.all()) {
        candidates.add({reading.number, reading.given_check != '?'});
    }
}

void add_with_lost_zeros(Candidates& candidates, const Spelling& spelling) noexcept {
    // One short code in ten is valid once padded, and hardly any number has so few digits left.
    constexpr std::size_t kFewestDigits = 5;
    const std::string_view symbols = spelling.symbols.view();
    // A symbol that may hold any number, such as a Code 128, is sent with all of its zeros.
    if (symbols.size() < kFewestDigits || symbols.back() == '?' ||
        spelling.label == Label::barcode) {
        return;
    }
    // What drops several zeros drops the separators too. Up to eight digits that kept a zero are
    // not padded, because every ISSN would then be a valid ISBN-10 as well.
    const bool may_lack_several =
        !spelling.separated && (symbols.front() != '0' || symbols.size() > 8);
    for (const std::size_t length : {8U, 10U, 12U}) {
        if (symbols.size() + 1 == length || (symbols.size() < length && may_lack_several)) {
            Symbols padded;
            padded.append(0, length - symbols.size());
            padded.append(symbols);
            add_readings(candidates, padded.view(), spelling.label);
        }
    }
}

void add_number(Candidates& candidates, const Spelling& spelling) noexcept {
    const Symbols symbols = with_implied_zero(spelling.symbols.view(), spelling.label);
    if (spelling.marked) {
        add_flagged(candidates, symbols.view(), spelling.label);
        return;
    }
    if (symbols.count() == 8 && spelling.label == Label::none && at(spelling.body, 4) == '-') {
        add_readings(candidates, symbols.view(), Label::issn);
    }
    add_readings(candidates, symbols.view(), spelling.label);
    add_with_lost_zeros(candidates, spelling);
}

void add_before_addon(Candidates& candidates, const Spelling& spelling) noexcept {
    const std::string_view body = spelling.body;
    const std::string_view symbols = spelling.symbols.view();
    const std::string_view last_word = slice(body, body.find_last_of(" \t") + 1);
    const bool is_set_off = is_addon(last_word);
    const std::size_t length =
        is_set_off ? symbols.size() - last_word.size() : length_before_addon(symbols.size());
    const Label label = label_before_addon(spelling.label, length);
    // Only a label tells a UPC-E with an add-on from a longer number. After GTIN or EAN, 14 digits
    // are one number, and no symbol but an EAN or a UPC has an add-on.
    const bool is_joined =
        body.ends_with(slice(symbols, length)) && (length > 8 || label == Label::upce) &&
        !(symbols.size() == 14 && spelling.label == Label::gs1) && label != Label::barcode;
    if ((is_set_off || is_joined) && is_addon(slice(symbols, length))) {
        add_readings(candidates, slice(symbols, 0, length), label);
    }
}

// Extraction for gtin leaves out ISSNs, and ISBN-10s that could be a shop's other codes.
template <typename Visit>
void for_each_extracted(std::string_view folded, Mode mode, Visit visit) noexcept {
    for (const Type* type : {find_type("gtin"), find_type("isbn"), find_type("issn")}) {
        for (Extractor extractor(folded, *type, mode); !extractor.done();) {
            if (const std::optional<Found> found = extractor.next(folded.size())) {
                visit(*found);
            }
        }
    }
}

void add_extracted(Candidates& candidates, std::string_view folded) noexcept {
    for_each_extracted(folded, Mode::strict,
                       [&](const Found& found) { candidates.add(found.value); });
}

// The number that the text starts with, if something else follows it.
Spelling without_qualifier(const Spelling& spelling) noexcept {
    Spelling number;
    number.label = spelling.label;
    number.body = without_tail(spelling.body).front();
    read_symbols(number);
    return number.stray == nullptr ? number : Spelling();
}

// 010952012345678810AB-1, 1727123110AB-1
bool starts_as_elements(const Spelling& spelling) noexcept {
    const std::string_view body = spelling.body;
    const std::size_t digits = count_leading(body, is_digit);
    return spelling.label == Label::none && is_letter(at(body, digits)) &&
           ((body.starts_with("01") && digits >= 16) || gs1::starts_with_date_and_lot(body));
}

void add_as_written(Candidates& candidates, std::string_view folded,
                    const Spelling& spelling) noexcept {
    if (spelling.stray == nullptr) {
        const Rival rival = find_rival(spelling);
        // A minus sign marks a German drug code, which has eight digits.
        if (rival == Rival::minus && spelling.symbols.count() == 8) {
            return;
        }
        if (rival != Rival::add_on || spelling.symbols.count() != 14) {
            add_number(candidates, spelling);
        }
        add_before_addon(candidates, spelling);
        if (candidates.empty() && (spelling.separated || spelling.symbols.count() > kLongestForm)) {
            add_extracted(candidates, folded);
        }
        return;
    }
    add_extracted(candidates, folded);
    // A scan has no qualifier, so there the letters belong to the data.
    if (spelling.label == Label::barcode || starts_as_elements(spelling)) {
        return;
    }
    const Spelling number = without_qualifier(spelling);
    add_number(candidates, number);
    if (candidates.empty()) {
        add_before_addon(candidates, number);
    }
}

// Unlike a spelling's symbols, these keep an X or M that is out of place, and a letter for a digit.
Symbols typed_characters(std::string_view body, Label label) noexcept {
    Symbols typed = with_implied_zero("", label);
    const bool is_isbn_a = body.starts_with("10.") && body.find('/') != std::string_view::npos;
    for (const char c : slice(body, is_isbn_a ? 3 : 0)) {
        if (!is_separator(c) && c != '.' && c != '/') {
            typed.push(to_upper(c));
        }
    }
    return typed;
}

void add_with_slip(Candidates& candidates, std::string_view folded,
                   const Spelling& spelling) noexcept {
    const auto add = [&](const Symbols& typed, Label own_label) {
        // A float with a wrong check digit was probably rounded, so weak mode refuses it too.
        if (spelling.decimal_point == nullptr) {
            add_weak_values(candidates, typed, own_label);
        }
        add_slips(candidates, typed, own_label);
    };
    const Label label = spelling.label;
    add(spelling.stray == nullptr ? with_implied_zero(spelling.symbols.view(), label)
                                  : typed_characters(spelling.body, label),
        label);
    if (spelling.stray == nullptr && spelling.symbols.count() <= kLongestForm) {
        return;
    }
    for (const std::string_view body : without_tail(spelling.body)) {
        add(typed_characters(body, label), label);
    }
    for_each_extracted(folded, Mode::weak,
                       [&](const Found& found) { add(found.symbols, Label::none); });
}

}  // namespace

Candidates find_candidates(std::string_view utf8, Typos typos) noexcept {
    Candidates candidates;
    if (utf8.size() > kMaxInputBytes) {
        return candidates;
    }
    const FoldedInput folded(utf8);
    const Spelling spelling = read_spelling(folded.view());
    add_as_written(candidates, folded.view(), spelling);
    if (typos == Typos::one) {
        add_with_slip(candidates, folded.view(), spelling);
    }
    return candidates;
}

}  // namespace isn
