// Looks for the traces that filler, rounding and cutting leave in a number that passes its check.
#include "core/diagnosis/caution.h"

#include "core/barcode/placeholder.h"
#include "core/diagnosis/sole_number.h"

namespace isn {
namespace {

// A valid number, and what stands beside its symbols.
struct Written {
    Number number;
    Symbols symbols;
    bool is_marked;             // with ! or ?
    bool is_float;              // .0 follows
    bool follows_three_digits;  // as the end of a 13-digit number would
};

Written as_written(const Spelling& spelling, Number number) noexcept {
    return {number, spelling.symbols, spelling.marked || spelling.symbols.view().ends_with('?'),
            spelling.decimal_point != nullptr, false};
}

// Whether three digits and a separator come before the ten symbols that `text` ends with.
bool has_three_digits_before_ten(std::string_view text) noexcept {
    for (std::size_t left = 10; left > 0 && !text.empty(); text.remove_suffix(1)) {
        left -= is_alphanumeric(text.back()) ? 1U : 0U;
    }
    if (text.size() < 4 || !is_separator(text.back())) {
        return false;
    }
    return all_digits(slice(text, text.size() - 4, 3)) &&
           !is_alphanumeric(at(text, text.size() - 5));
}

Written as_written(const Found& found, std::string_view folded) noexcept {
    const std::string_view after = slice(folded, found.end);
    const std::size_t zeros = count_leading(slice(after, 1), [](char c) { return c == '0'; });
    return {
        found.value.number, found.symbols, is_one_of(at(after, 0), "!?"),
        is_one_of(at(after, 0), ".,") && zeros > 0 && !is_digit(at(after, 1 + zeros)),
        found.symbols.count() == 10 && has_three_digits_before_ten(slice(folded, 0, found.end))};
}

// Rounding leaves zeros: several in a spreadsheet, and as few as one in a float of 12 digits.
// Eight digits are short enough to survive both.
bool may_be_rounded(const Written& written) noexcept {
    const std::string_view symbols = written.symbols.view();
    return symbols.size() > 8 && symbols.ends_with(written.is_float ? "0" : "0000");
}

// The start of a publication's barcode passes as a shorter form one time in ten or eleven.
bool may_be_cut(const Written& written) noexcept {
    const std::string_view symbols = written.symbols.view();
    // Egypt's ISBN-10s start with 977, and a column of books has no barcodes of ISSNs.
    const bool is_egyptian = symbols.size() == 10 && symbols.starts_with("977");
    return symbols.size() < 13 && all_digits(symbols) && has_publication_prefix(symbols) &&
           !is_egyptian;
}

Cause find_doubt(const Written& written) noexcept {
    if (is_placeholder(written.number)) {
        return Cause::placeholder;
    }
    if (written.is_marked) {
        return Cause::unchecked;
    }
    if (may_be_rounded(written)) {
        return Cause::maybe_rounded;
    }
    if (may_be_cut(written)) {
        return Cause::maybe_start;
    }
    return written.follows_three_digits ? Cause::maybe_end : Cause::none;
}

}  // namespace

Diagnosis diagnose_cautiously(std::string_view utf8, Intake intake) noexcept {
    Diagnosis diagnosis = diagnose(utf8, intake);
    if (diagnosis.cause != Cause::none && !diagnosis.has_sole_number) {
        return diagnosis;
    }
    const FoldedInput folded(utf8);
    const Spelling spelling = read_spelling(folded.view());
    std::optional<Written> written;
    if (const std::optional<Value> value = accept(spelling, intake, Mode::strict)) {
        written = as_written(spelling, value->number);
    } else if (const std::optional<Found> found = find_sole_number(folded.view(), intake).found()) {
        written = as_written(*found, folded.view());
    }
    if (const Cause doubt = written ? find_doubt(*written) : Cause::none;
        written && doubt != Cause::none) {
        diagnosis = {};
        diagnosis.cause = doubt;
        diagnosis.symbols = written->symbols;
    }
    return diagnosis;
}

}  // namespace isn
