// Finds where a cell's number ends, from its spaces and its length alone.
#include "core/review/cell.h"

#include "core/number/upce.h"
#include "core/read/fast_path.h"
#include "core/read/rival.h"

namespace isn::review {
namespace {

std::size_t count_symbols(std::string_view text) noexcept {
    return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_alphanumeric));
}

// Digits and separators up to the last digit, or to an X that closes them.
std::string_view leading_run(std::string_view text) noexcept {
    const std::size_t first = to_upper(at(text, 0)) == 'M' ? 1 : 0;
    std::size_t end = first + count_leading(slice(text, first), [](char c) {
                          return is_digit(c) || is_separator(c) || c == '.';
                      });
    if (to_upper(at(text, end)) == 'X' &&
        (!is_space(at(text, end - 1)) || !is_letter(at(text, end + 1)))) {
        return slice(text, 0, end + 1);
    }
    while (end > 0 && !is_digit(text[end - 1])) {
        --end;
    }
    return slice(text, 0, end);
}

// A qualifier can start with digits too, as "2 v." and a barcode's add-on do.
std::string_view without_qualifier(std::string_view text) noexcept {
    const std::string_view run = leading_run(text);
    const bool is_publication = has_publication_prefix(run);
    if (is_publication && run.size() == 13 + 5 && all_digits(run)) {
        return slice(run, 0, 13);
    }
    std::string_view number;
    std::size_t count = 0;
    bool is_first_word = true;
    for (std::size_t end = 1; end <= run.size(); ++end) {
        if (!is_alphanumeric(run[end - 1])) {
            continue;
        }
        ++count;
        const char next = at(run, end);
        if (next != '\0' && next != '.' && !is_space(next)) {
            continue;
        }
        if (is_form_length(count)) {
            number = slice(run, 0, end);
            if (is_publication ? count == 13 : is_first_word) {
                break;
            }
        }
        is_first_word = false;
    }
    return number;
}

// Skips a bracket before the label, and the remark in "ISSN (online): 1932-6203".
Label take_introduction(std::string_view& text) noexcept {
    const auto skip_punctuation = [&text] {
        text.remove_prefix(
            count_leading(text, [](char c) { return is_space(c) || is_one_of(c, "([:#"); }));
    };
    Label label = take_wrapping(text);
    if (label == Label::none) {
        skip_punctuation();
        label = take_label(text);
    } else if (const std::size_t end = text.find(')');
               text.starts_with('(') && end < text.find_first_of("0123456789")) {
        text = slice(text, end + 1);
    }
    skip_punctuation();
    return label;
}

bool is_range_of_years(std::string_view run) noexcept {
    const auto is_year = [](std::string_view digits) {
        return all_digits(digits) && is_within(decimal_value(digits), 1500, 2100);
    };
    return run.size() == 9 && run[4] == '-' && is_year(slice(run, 0, 4)) && is_year(slice(run, 5));
}

// As an ISBN-10 and its ISBN-13 are.
bool are_one_number(const Spelling& first, std::string_view run) noexcept {
    const std::optional<Reading> own = read_form(first.symbols.view(), Family::isbn);
    const std::optional<Reading> other = read_form(read_spelling(run).symbols.view(), Family::isbn);
    return own && other && other->checks_out() && own->number == other->number;
}

// A valid barcode of 12 to 14 digits, or an ISBN-13 with its hyphens, by input's fast path.
std::optional<Cell> read_valid_barcode(std::string_view text) noexcept {
    const bool is_bare = is_within(text.size(), 12, Cell::kLongest + 1);
    const Number number = is_bare             ? plain::bare(text)
                          : text.size() == 17 ? plain::hyphenated13(text.data())
                                              : kNotPlain;
    if (number == kNotPlain) {
        return std::nullopt;
    }
    return Cell{.payload = number / 10,
                .check = text.back(),
                .length = is_bare ? text.size() : 13,
                .start = static_cast<unsigned>(decimal_value(slice(text, 0, 3))),
                .writing = is_bare ? Writing::plain : Writing::separated,
                .is_digits_alone = is_bare,
                .is_known_barcode = true};
}

// The same for ten characters that are a valid ISBN-10.
std::optional<Cell> read_valid_isbn10(std::string_view text) noexcept {
    const Number number = parse_plain<Family::isbn>(text);
    if (number == kNotPlain) {
        return std::nullopt;
    }
    const bool has_x = text.back() == 'X';
    return Cell{.payload = (number - kIsbnStart) / 10,
                .check = text.back(),
                .length = 10,
                .start = static_cast<unsigned>(decimal_value(slice(text, 0, 3))),
                .writing = has_x ? Writing::declared : Writing::plain,
                .is_digits_alone = !has_x,
                .known_isbn = number};
}

// Digits and hyphens, and perhaps a closing X.
std::optional<Cell> read_digits(std::string_view text) noexcept {
    const char check = to_upper(at(text, text.size() - 1));
    if (!is_digit(at(text, 0)) || !(is_digit(check) || check == 'X')) {
        return std::nullopt;
    }
    Cell cell;
    std::size_t hyphens = 0;
    for (const char c : slice(text, 0, text.size() - 1)) {
        if (is_digit(c)) {
            cell.payload = cell.payload * 10 + digit_value(c);
        } else if (c == '-') {
            ++hyphens;
        } else {
            return std::nullopt;
        }
    }
    cell.length = text.size() - hyphens;
    if (!is_within(cell.length, Cell::kShortest, Cell::kLongest + 1)) {
        return std::nullopt;
    }
    cell.check = check;
    cell.start = static_cast<unsigned>(hyphens == 0 ? decimal_value(slice(text, 0, 3))
                                                    : cell.payload / kPowerOfTen[cell.length - 4]);
    cell.is_digits_alone = hyphens == 0 && check != 'X';
    if (check == 'X' || (cell.length == 10 && hyphens == 3 && text[11] == '-') ||
        (cell.length == 8 && hyphens == 1 && text[4] == '-')) {
        cell.writing = Writing::declared;
    } else if (hyphens > 0) {
        cell.writing = Writing::separated;
    }
    return cell;
}

// Most cells are no more than this. A single result is built in place, and copies are costly here.
std::optional<Cell> read_simple_cell(std::string_view text) noexcept {
    std::optional<Cell> cell =
        text.size() == 10 ? read_valid_isbn10(text) : read_valid_barcode(text);
    if (!cell) {
        cell = read_digits(text);
    }
    return cell;
}

// The symbols, with one hyphen wherever separators part them.
Symbols with_plain_hyphens(const Spelling& spelling) noexcept {
    if (count_symbols(spelling.body) != spelling.symbols.count()) {
        return spelling.symbols;  // an ISBN-A, or a number that ends in ?
    }
    Symbols simple;
    bool is_parted = false;
    for (const char c : spelling.body) {
        if (is_alphanumeric(c)) {
            simple.append(is_parted && simple.count() > 0 ? "-" : "");
            simple.push(c);
        }
        is_parted = !is_alphanumeric(c);
    }
    return simple.count() <= Symbols::kCapacity ? simple : spelling.symbols;
}

// A label that names the form leaves nothing for the column to decide.
std::optional<Cell> with_label(std::optional<Cell> cell, Label label) noexcept {
    if (!cell || label == Label::none) {
        return cell;
    }
    if (label == Label::sbn || label == Label::upce ||
        (cell->length == 8 && label != Label::issn)) {
        return std::nullopt;
    }
    cell->label = label;
    cell->writing = Writing::declared;
    return cell;
}

// A shortcut for a simple cell of a whole number in quotes or after a label.
std::optional<Cell> read_wrapped_cell(std::string_view text) noexcept {
    if (is_digit(at(text, 0)) || is_space(at(text, 0))) {
        return std::nullopt;
    }
    const Label label = take_wrapping(text);
    std::optional<Cell> cell = read_simple_cell(text);
    if (!cell || !is_form_length(cell->length)) {
        return std::nullopt;
    }
    cell->is_digits_alone = false;
    return with_label(cell, label);
}

std::optional<Cell> read_any_cell(std::string_view utf8) noexcept {
    const FoldedInput folded(utf8);
    const std::optional<LeadingNumber> number = find_leading_number(folded.view());
    if (!number || number->spelling.marked) {
        return std::nullopt;
    }
    const Spelling& spelling = number->spelling;
    std::optional<Cell> cell = read_simple_cell(spelling.body);
    if (!cell) {
        cell = read_simple_cell(with_plain_hyphens(spelling).view());
    }
    if (cell) {
        if (spelling.separated && cell->writing == Writing::plain) {
            cell->writing = Writing::separated;
        }
        cell->is_digits_alone = all_digits(trim(folded.view()));
        cell->is_float = spelling.decimal_point != nullptr;
        cell->has_qualifier = !number->qualifier.empty();
    }
    return with_label(cell, spelling.label);
}

}  // namespace

std::optional<LeadingNumber> find_leading_number(std::string_view folded) noexcept {
    const Spelling whole = read_spelling(folded);
    const bool is_number = whole.stray == nullptr && whole.symbols.count() > 0;
    if (is_number && is_form_length(whole.symbols.count()) && find_rival(whole) != Rival::add_on) {
        return LeadingNumber{whole, {}};
    }
    const Label label = take_introduction(folded);
    const std::string_view number = without_qualifier(folded);
    std::string_view rest = slice(folded, number.size());
    LeadingNumber leading{read_spelling(number), rest};
    leading.spelling.label = label;
    leading.spelling.marked = is_one_of(at(rest, 0), "!?");
    if (leading.spelling.stray == nullptr && is_form_length(leading.spelling.symbols.count())) {
        return leading;
    }
    return is_number ? std::optional(LeadingNumber{whole, {}}) : std::nullopt;
}

bool has_second_number(const LeadingNumber& number) noexcept {
    // A misprint may lack a digit. Beside an ISSN, two years cannot be told from another ISSN.
    const bool is_short = number.spelling.symbols.count() == 8;
    for (std::string_view rest = number.qualifier; !rest.empty();) {
        rest.remove_prefix(count_leading(rest, [](char c) { return !is_digit(c); }));
        const std::string_view run = leading_run(rest);
        if (count_symbols(run) >= (is_short ? 7 : 8) && (is_short || !is_range_of_years(run)) &&
            !are_one_number(number.spelling, run)) {
            return true;
        }
        rest.remove_prefix(run.size());
    }
    return false;
}

bool has_number_after_words(std::string_view folded) noexcept {
    // One character before the digits is more likely a mistyped digit.
    const std::size_t start = count_leading(folded, [](char c) { return !is_digit(c); });
    return start > 1 && !without_qualifier(slice(folded, start)).empty();
}

std::optional<Number> Cell::as_upce() const noexcept {
    if (check == 'X' || !(length == 8 ? first_digit() <= 1 : length == 7)) {
        return std::nullopt;
    }
    Symbols eight;
    eight.append(digits(), 8);
    const std::optional<Number> upc = expand_upce(eight.view());
    return upc && digit_char(*upc % 10) == check ? upc : std::nullopt;
}

std::optional<Cell> read_cell(std::string_view utf8) noexcept {
    const bool fits = utf8.size() <= kMaxInputBytes;
    std::optional<Cell> cell = read_simple_cell(fits ? utf8 : std::string_view());
    if (!cell && fits) {
        cell = read_wrapped_cell(utf8);
    }
    if (!cell && fits) {
        cell = read_any_cell(utf8);
    }
    return cell;
}

}  // namespace isn::review
