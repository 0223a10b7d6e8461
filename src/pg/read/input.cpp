// From text and from the wire to a value.
#include "core/read/parse.h"
#include "pg/diagnosis/explain.h"
#include "pg/encoding.h"
#include "pg/settings.h"

extern "C" {
#include "libpq/pqformat.h"
}

namespace isn::pg {
namespace {

Datum read_spelled(FunctionCallInfo fcinfo, std::string_view text, const Type& type) {
    const std::string_view utf8 = number_to_utf8(text);
    std::optional<Value> value = parse_spelled(utf8, type, Mode::strict);
    if (!value && weak_mode()) {
        value = parse_spelled(utf8, type, Mode::weak);
    }
    if (!value) {
        report_bad_input(text, type, fcinfo->context);
        return 0;
    }
    return value_datum(*value);
}

// Out of line, so that the fast path needs no stack frame for it.
template <std::size_t kType>
pg_noinline Datum read_wrapped(FunctionCallInfo fcinfo, std::string_view text) {
    const Number number = parse_wrapped<kTypes[kType].family>(text);
    return number != kNotPlain ? value_datum({number}) : read_spelled(fcinfo, text, kTypes[kType]);
}

template <std::size_t kType>
Datum input(FunctionCallInfo fcinfo) {
    const std::string_view text = PG_GETARG_CSTRING(0);
    const Number number = parse_plain<kTypes[kType].family>(text);
    if (likely(number != kNotPlain)) {
        return value_datum({number});
    }
    return read_wrapped<kType>(fcinfo, text);
}

template <std::size_t kType>
Datum receive(FunctionCallInfo fcinfo) {
    constexpr Family kFamily = kTypes[kType].family;
    const int64 stored = pq_getmsgint64(reinterpret_cast<StringInfo>(PG_GETARG_POINTER(0)));
    const Value value = Value::from_stored(static_cast<std::uint64_t>(stored));
    if (!is_value_of(kFamily, value.number)) {
        ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
                errmsg("invalid binary value for %s number: " INT64_FORMAT, title(kTypes[kType]),
                       stored),
                errdetail(holds(kFamily, value.number)
                              ? "Number " UINT64_FORMAT " has a wrong check digit."
                              : "Number " UINT64_FORMAT " is outside the type's range.",
                          static_cast<uint64>(value.number)),
                errhint("Send twice the number, plus 1 if it is flagged, as a big-endian int8."));
    }
    return value_datum(value);
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(input)
ISN_FUNCTION_FOR_EACH_TYPE(receive)

}  // namespace isn::pg
