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

// Converts the bytes from the client's encoding. A barcode number that is sent as an int8 starts
// with a zero byte, whether or not it is doubled as in versions 2.0 to 2.3.
std::string_view received_text(StringInfo message, std::string_view bytes, const Type& type) {
    if (bytes.find('\0') != std::string_view::npos) {
        ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
                errmsg("invalid binary value for %s number", title(type)),
                errdetail("The value has a zero byte, so it is not text. It may be an integer."),
                errhint("Send the number as text, or load integers into a bigint column."));
    }
    int length = 0;
    const char* text = pq_getmsgtext(message, static_cast<int>(bytes.size()), &length);
    return {text, static_cast<std::size_t>(length)};
}

// The binary form is the text form.
template <std::size_t kType>
Datum receive_text(FunctionCallInfo fcinfo) {
    auto* message = reinterpret_cast<StringInfo>(PG_GETARG_POINTER(0));
    const std::string_view bytes(message->data + message->cursor,
                                 static_cast<std::size_t>(message->len - message->cursor));
    // A plain number is ASCII, which is the same in every encoding.
    const Number number = parse_plain<kTypes[kType].family>(bytes);
    if (likely(number != kNotPlain)) {
        message->cursor = message->len;
        return value_datum({number});
    }
    return read_wrapped<kType>(fcinfo, received_text(message, bytes, kTypes[kType]));
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(input)
ISN_FUNCTION_FOR_EACH_TYPE(receive_text)

}  // namespace isn::pg
