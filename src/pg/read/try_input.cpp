// Input that gives NULL instead of an error, and can look for the number inside other text.
#include "core/diagnosis/sole_number.h"
#include "core/read/parse.h"
#include "pg/encoding.h"
#include "pg/extraction/long_text.h"

namespace isn::pg {
namespace {

Datum extract_sole_number(FunctionCallInfo fcinfo, Intake intake) {
    SoleNumber search(folded_argument(fcinfo, 0), intake);
    while (!search.done()) {
        CHECK_FOR_INTERRUPTS();
        search.advance(kStepBytes);
    }
    if (const std::optional<Found> found = search.found()) {
        return value_datum(found->value);
    }
    PG_RETURN_NULL();
}

// Out of line, so that the fast path needs no stack frame for it.
template <std::size_t kType>
pg_noinline Datum try_wrapped(FunctionCallInfo fcinfo, std::string_view utf8) {
    if (const Number number = parse_wrapped<kTypes[kType].family>(utf8); number != kNotPlain) {
        return value_datum({number});
    }
    if (const std::optional<Value> value = parse_spelled(utf8, kTypes[kType], Mode::strict)) {
        return value_datum(*value);
    }
    const bool is_loose = PG_NARGS() > 1 && PG_GETARG_BOOL(1);
    if (is_loose) {
        return extract_sole_number(fcinfo, kTypes[kType]);
    }
    PG_RETURN_NULL();
}

// Both try_T(text) and try_T(text, loose), which therefore cost the same for a valid number.
template <std::size_t kType>
Datum try_input(FunctionCallInfo fcinfo) {
    const std::string_view utf8 = number_argument(fcinfo, 0);
    const Number number = parse_plain<kTypes[kType].family>(utf8);
    return number != kNotPlain ? value_datum({number}) : try_wrapped<kType>(fcinfo, utf8);
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(try_input)

}  // namespace isn::pg
