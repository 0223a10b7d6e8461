// From a value to its text.
#include "core/write/print.h"
#include "pg/ranges/printing/statement.h"

namespace isn::pg {
namespace {

template <Style kStyle>
pg_noinline Datum output_any(Value value, char* text) {
    // Two calls, so that each inlined copy keeps only its own half of print().
    if (needs_ranges(value.number, kStyle)) {
        print(value, kStyle, current_ranges(), text);
    } else {
        print(value, kStyle, kBuiltInRanges, text);
    }
    PG_RETURN_CSTRING(text);
}

template <Style kStyle>
Datum output(FunctionCallInfo fcinfo) {
    char* text = allocate<char>(kPrintBufferSize);
    const Value value = value_argument(fcinfo, 0);
    if (is_hyphenated(kStyle) && has_cached_ranges() &&
        print_usual_isbn(value, kStyle, cached_ranges.edition->table, text)) {
        PG_RETURN_CSTRING(text);
    }
    return output_any<kStyle>(value, text);
}

// The binary form is the text form. That is ASCII, so it needs no conversion for the client.
template <Style kStyle>
Datum send_text(FunctionCallInfo fcinfo) {
    auto* bytes = static_cast<bytea*>(palloc(VARHDRSZ + kPrintBufferSize));
    const Value value = value_argument(fcinfo, 0);
    const RangeTable& ranges =
        needs_ranges(value.number, kStyle) ? current_ranges() : kBuiltInRanges;
    const std::size_t length = print(value, kStyle, ranges, VARDATA(bytes));
    SET_VARSIZE(bytes, VARHDRSZ + length);
    PG_RETURN_BYTEA_P(bytes);
}

}  // namespace

ISN_FUNCTION(isn_output_long) { return output<Style::long_form>(fcinfo); }
ISN_FUNCTION(isn_output_short) { return output<Style::short_form>(fcinfo); }
ISN_FUNCTION(isn_output_padded) { return output<Style::padded>(fcinfo); }
ISN_FUNCTION(isn_output_bare) { return output<Style::bare>(fcinfo); }

ISN_FUNCTION(isn_send_long) { return send_text<Style::long_form>(fcinfo); }
ISN_FUNCTION(isn_send_short) { return send_text<Style::short_form>(fcinfo); }
ISN_FUNCTION(isn_send_padded) { return send_text<Style::padded>(fcinfo); }
ISN_FUNCTION(isn_send_bare) { return send_text<Style::bare>(fcinfo); }

}  // namespace isn::pg
