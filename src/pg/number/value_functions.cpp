// The functions that check a number, or make one value from another.
#include "core/number/upce.h"
#include "core/read/bare_forms.h"
#include "core/read/check_schemes.h"
#include "core/read/spelling.h"
#include "pg/encoding.h"

namespace isn::pg {

ISN_FUNCTION(isn_is_valid) { PG_RETURN_BOOL(!value_argument(fcinfo, 0).flagged); }

ISN_FUNCTION(isn_make_valid) { return value_datum({value_argument(fcinfo, 0).number}); }

ISN_FUNCTION(isn_check_digit) {
    const std::string_view name = text_argument(fcinfo, 1);
    const Scheme* scheme = find_scheme(name);
    if (scheme == nullptr) {
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("unknown check digit scheme \"%s\"", excerpt(name)),
            errhint("The schemes are isbn10, isbn13, ean13, issn, ismn, upc, gtin8 and gtin14."));
    }
    const std::optional<char> check = check_character(number_argument(fcinfo, 0), *scheme);
    if (!check) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
                errmsg("invalid number for scheme %s: \"%s\"", scheme->name.data(),
                       excerpt(text_argument(fcinfo, 0))),
                errdetail("The scheme takes a number of its own kind in %zu characters, or %zu "
                          "without the check digit.",
                          scheme->length, scheme->length - 1));
    }
    return text_datum({&*check, 1});
}

ISN_FUNCTION(isn_issn_base) {
    const Value value = value_argument(fcinfo, 0);
    return value_datum({issn_number(issn_title(value.number)), value.flagged});
}

ISN_FUNCTION(isn_upc_from_upce) {
    const std::string_view utf8 = number_argument(fcinfo, 0);
    const FoldedInput folded(utf8);
    const Spelling spelling = read_spelling(folded.view());
    const std::string_view symbols = spelling.symbols.view();
    const bool is_bare = utf8.size() <= kMaxInputBytes && spelling.stray == nullptr &&
                         spelling.decimal_point == nullptr && !spelling.marked &&
                         (spelling.label == Label::none || spelling.label == Label::upc ||
                          spelling.label == Label::upce);
    const std::optional<Number> number = is_bare ? expand_upce(symbols) : std::nullopt;
    if (!number) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
                errmsg("invalid input syntax for UPC-E number: \"%s\"",
                       excerpt(text_argument(fcinfo, 0))),
                errdetail("A UPC-E is 8 digits that start with 0 or 1, or the middle 6 of them."));
    }
    const char right_check = digit_char(*number % 10);
    if (symbols.size() == 8 && symbols.back() != right_check) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
                errmsg("invalid check digit for UPC-E number: \"%s\", should be %c",
                       excerpt(text_argument(fcinfo, 0)), right_check),
                errhint("If it is a GTIN-8, use type gtin."));
    }
    return value_datum({*number});
}

}  // namespace isn::pg
