// gs1_prefix: what a number is for, and who issued it.
#include "core/gs1/prefix.h"

#include "pg/encoding.h"
#include "pg/read/text_value.h"
#include "pg/rows.h"

namespace isn::pg {
namespace {

Datum prefix_row(FunctionCallInfo fcinfo, Value value) {
    const Gs1Prefix prefix = gs1_prefix(value.number);
    return Row<3>()
        .add_text(prefix.digits.view())
        .add_text(prefix.usage)
        .add_text_or_null(from_utf8(prefix.organisation))
        .to_result(fcinfo);
}

}  // namespace

ISN_FUNCTION(isn_gs1_prefix) { return prefix_row(fcinfo, value_argument(fcinfo, 0)); }

ISN_FUNCTION(isn_gs1_prefix_of_text) {
    return prefix_row(fcinfo, text_value_argument(fcinfo, 0).value);
}

}  // namespace isn::pg
