// Binary input in a database whose extension is still at 2.0 to 2.3. Such a database sends the
// stored int8, and must read that back until it is updated.
#include "pg/server.h"

extern "C" {
#include "libpq/pqformat.h"
}

namespace isn::pg {
namespace {

template <std::size_t kType>
Datum receive(FunctionCallInfo fcinfo) {
    const int64 stored = pq_getmsgint64(reinterpret_cast<StringInfo>(PG_GETARG_POINTER(0)));
    const Value value = Value::from_stored(static_cast<std::uint64_t>(stored));
    if (!is_value_of(kTypes[kType].family, value.number)) {
        ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
                errmsg("invalid binary value for %s number: " INT64_FORMAT, title(kTypes[kType]),
                       stored),
                errhint("Run ALTER EXTENSION isn UPDATE, and then send the number as text."));
    }
    return value_datum(value);
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(receive)

}  // namespace isn::pg
