// Words the detail and hint for each finding of a review.
#include "pg/review/wording.h"

namespace isn::pg {
namespace {

using review::Count;
using review::Finding;
using review::Verdict;

constexpr const char* kCompare = "Compare the number with the item itself or with its source.";
constexpr const char* kExportAsText =
    "Export the file again from its source, with this column as text.";

const char* digits_of(Number number, std::size_t length) {
    Symbols digits;
    digits.append(number, length);
    return to_cstring(digits.view());
}

// Such as "with ten digits that start with 978".
const char* describe_cells(const review::Cell& cell, const Count& count) {
    constexpr std::array kLengths{"five", "six",    "seven",  "eight",    "nine",
                                  "ten",  "eleven", "twelve", "thirteen", "fourteen"};
    const char* length = kLengths[cell.length - review::Cell::kShortest];
    switch (count.among) {
    case Count::Among::same_start:
        return psprintf("with %s digits that start with %.*s", length,
                        static_cast<int>(count.common_digits), digits_of(cell.start, 3));
    case Count::Among::similar:
        return psprintf("with %s digits that resemble this one", length);
    case Count::Among::ending_in_zero:
        return psprintf("with %s digits that end in 0", length);
    case Count::Among::rounded:
        return psprintf("with %s digits that end in 0000", length);
    case Count::Among::shape:
        break;
    }
    return psprintf("with %s digits%s", length,
                    review::is_bookland(cell) ? " that start with 978" : "");
}

const char* describe_share(const Count& count) {
    const auto cells = static_cast<long long>(count.cells);
    if (count.is_estimate) {
        return psprintf("Only about %lld%% of the", (100 * count.valid + cells / 2) / cells);
    }
    return count.valid == 0
               ? psprintf("None of the %lld", cells)
               : psprintf("Only %lld of the %lld", static_cast<long long>(count.valid), cells);
}

Explanation explain_chance(const review::Chance& chance) {
    const Count& count = chance.count;
    const char* hint =
        "These may be other codes, such as a shop's own article numbers, or damaged numbers. Some "
        "of those are valid by chance, so check this one against the item or its source.";
    if (count.among == Count::Among::ending_in_zero || count.among == Count::Among::rounded) {
        hint = psprintf("A spreadsheet has probably rounded these numbers. %s", kExportAsText);
    }
    return {psprintf("%s cells %s %s valid%s.", describe_share(count),
                     describe_cells(chance.cell, count),
                     count.valid <= 1 && !count.is_estimate ? "is" : "are",
                     chance.with_zeros ? " with leading zeros" : ""),
            hint};
}

const char* hint_for_length(const Type& type) {
    switch (type.family) {
    case Family::isbn:
        return "An ISBN has 10 or 13 digits.";
    case Family::ismn:
        return "An ISMN has 13 digits, or M and 9 digits.";
    case Family::issn:
        return "An ISSN has 8 digits.";
    case Family::upc:
        return "A UPC has 12 digits, or the label UPC-E and 8 digits.";
    case Family::ean:
        return "An EAN-13 has 13 digits.";
    case Family::gtin:
        break;
    }
    return "A barcode has 8, 12, 13 or 14 digits. Produce codes and a shop's own article numbers "
           "are not barcodes.";
}

// The hints of input's errors are for programmers, so only their details are used here.
const char* hint_for(const Diagnosis& diagnosis, const Type& type) {
    switch (diagnosis.rival == Rival::upce ? Cause::upce : diagnosis.cause) {
    case Cause::empty:
        return "Look the number up, if the item has one.";
    case Cause::check_digit:
    case Cause::check_digit_in_text:
        return psprintf("It is probably mistyped. %s", kCompare);
    case Cause::character:
        return psprintf("It may be mistyped, or be another kind of code. %s", kCompare);
    case Cause::other_kind:
    case Cause::other_kind_misprinted:
    case Cause::other_label:
        return "Check whether it belongs in another column, and whether any label is correct.";
    case Cause::lost_zeros:
        return psprintf(
            "Too few cells are like it to show that a spreadsheet dropped the zeros. If it did, "
            "the number is %s.",
            diagnosis.padded ? diagnosis.padded->c_str() : "longer");
    case Cause::upce:
    case Cause::ambiguous:
        return "Write what it is before the number, such as ISBN, UPC-E or EAN-8, or write the "
               "number in full.";
    case Cause::scientific:
    case Cause::float_digits:
        return psprintf("Lost digits cannot be restored. %s", kExportAsText);
    case Cause::extra_text:
    case Cause::add_on:
    case Cause::oversized:
        return "Leave only this item's own number in the cell.";
    case Cause::length:
    case Cause::one_short:
        return psprintf("%s %s", hint_for_length(type), kCompare);
    case Cause::placeholder:
        return "It probably stands for a missing number. Look the real one up, if the item has "
               "one.";
    default:
        return kCompare;
    }
}

}  // namespace

Explanation explain_verdict(const Verdict& verdict, const Type& type) {
    switch (verdict.finding) {
    case Finding::by_chance:
        return explain_chance(*std::get_if<review::Chance>(&verdict.details));
    case Finding::unassigned:
        return {psprintf("The ISBN %s is valid, but no country or language area is known to have "
                         "numbers that start like it.",
                         digits_of(verdict.number, 13)),
                psprintf("%s If it is correct and new, ask for the ISBN ranges to be updated.",
                         kCompare)};
    case Finding::kept_zeros:
        return {"The number is valid with leading zeros, but other cells have kept theirs.",
                "If the column combines several sources, review each by itself. Otherwise write "
                "the number in full."};
    case Finding::upce_or_gtin8:
        return {"The other cells do not show whether this number is a UPC-E or an EAN-8.",
                "Look at the barcode on the item, and write UPC-E or EAN-8 before its eight "
                "digits."};
    case Finding::issn_or_isbn:
        return {"The number may be an ISSN, or an ISBN that has lost its leading zeros.",
                "Write an ISSN in eight digits with its hyphen, and an ISBN with its zeros."};
    case Finding::isbn_or_gtin:
        return {"The number is valid both as an ISBN and as another barcode.",
                "Write all the digits that are under the item's barcode."};
    case Finding::diagnosed:
    case Finding::ready:
        break;
    }
    const Diagnosis& diagnosis = *std::get_if<Diagnosis>(&verdict.details);
    return {explain(diagnosis, type, Mode::strict).detail, hint_for(diagnosis, type)};
}

}  // namespace isn::pg
