// The functions that write a value's other forms and its parts.
#include "core/number/upce.h"
#include "core/read/bare_forms.h"
#include "core/write/parts.h"
#include "pg/encoding.h"
#include "pg/ranges/printing/statement.h"
#include "pg/read/text_value.h"
#include "pg/rows.h"

namespace isn::pg {
namespace {

Number number_of(FunctionCallInfo fcinfo) { return value_argument(fcinfo, 0).number; }
Number number_of_text(FunctionCallInfo fcinfo) {
    return text_value_argument(fcinfo, 0).value.number;
}

template <std::size_t kType>
Datum digits(FunctionCallInfo fcinfo) {
    return text_datum(bare_digits(number_of(fcinfo), kTypes[kType].style).view());
}

Datum digits_of_length(FunctionCallInfo fcinfo, Number number) {
    const int32 length = PG_GETARG_INT32(1);
    if (!is_form_length(static_cast<std::size_t>(length))) {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("no number has a form of length %d", length),
                errhint("The lengths are 8, 10, 12, 13 and 14."));
    }
    return text_or_null(fcinfo, write_form(number, static_cast<std::size_t>(length)));
}

Datum parts_row(FunctionCallInfo fcinfo, Number number) {
    const Parts parts = split(number, current_ranges());
    return Row<6>()
        .add_text_or_null(parts.prefix.view())
        .add_text_or_null(parts.group.view())
        .add_text_or_null(parts.registrant.view())
        .add_text_or_null(parts.publication.view())
        .add_text(parts.check_digit.view())
        .add_text_or_null(from_utf8(parts.agency))
        .to_result(fcinfo);
}

Datum is_assigned(FunctionCallInfo fcinfo, Number number) {
    if (!holds(Family::isbn, number)) {
        PG_RETURN_NULL();
    }
    PG_RETURN_BOOL(current_ranges().find(number).is_assigned());
}

Datum format(FunctionCallInfo fcinfo, Number number) {
    text* result = PG_GETARG_TEXT_P_COPY(1);
    // No server encoding has an ASCII byte inside another character.
    const PatternResult outcome =
        fill_pattern(number, {VARDATA(result), VARSIZE(result) - VARHDRSZ});
    if (outcome == PatternResult::bad_pattern) {
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("pattern \"%s\" fits no form of a number", excerpt(text_argument(fcinfo, 1))),
            errhint("Write a lower-case x for each of 8, 10, 12, 13 or 14 digits."));
    }
    if (outcome == PatternResult::no_such_form) {
        PG_RETURN_NULL();
    }
    PG_RETURN_TEXT_P(result);
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(digits)

ISN_FUNCTION(isn_digits_of_text) {
    const TypedValue written = text_value_argument(fcinfo, 0);
    return text_datum(bare_digits(written.value.number, written.type.style).view());
}

ISN_FUNCTION(isn_digits_of_length) { return digits_of_length(fcinfo, number_of(fcinfo)); }
ISN_FUNCTION(isn_digits_of_length_of_text) {
    return digits_of_length(fcinfo, number_of_text(fcinfo));
}

ISN_FUNCTION(isn_kind) { return text_datum(kind_name(number_of(fcinfo))); }
ISN_FUNCTION(isn_kind_of_text) { return text_datum(kind_name(number_of_text(fcinfo))); }

ISN_FUNCTION(isn_parts) { return parts_row(fcinfo, number_of(fcinfo)); }
ISN_FUNCTION(isn_parts_of_text) { return parts_row(fcinfo, number_of_text(fcinfo)); }

ISN_FUNCTION(isn_is_assigned) { return is_assigned(fcinfo, number_of(fcinfo)); }
ISN_FUNCTION(isn_is_assigned_of_text) { return is_assigned(fcinfo, number_of_text(fcinfo)); }

ISN_FUNCTION(isn_format) { return format(fcinfo, number_of(fcinfo)); }
ISN_FUNCTION(isn_format_of_text) { return format(fcinfo, number_of_text(fcinfo)); }

ISN_FUNCTION(isn_isbn_a) {
    return text_or_null(fcinfo, isbn_a(number_of(fcinfo), current_ranges()));
}

ISN_FUNCTION(isn_isbn_a_of_text) {
    const Value isbn = text_value_argument(fcinfo, 0, first_type(Family::isbn));
    return text_or_null(fcinfo, isbn_a(isbn.number, current_ranges()));
}

ISN_FUNCTION(isn_upce) { return text_or_null(fcinfo, compress_upce(number_of(fcinfo))); }

}  // namespace isn::pg
