// isn_is_placeholder: whether a number's digits only repeat or count.
#include "core/barcode/placeholder.h"

#include "pg/read/text_value.h"

namespace isn::pg {

ISN_FUNCTION(isn_is_placeholder) {
    PG_RETURN_BOOL(is_placeholder(value_argument(fcinfo, 0).number));
}

ISN_FUNCTION(isn_is_placeholder_of_text) {
    PG_RETURN_BOOL(is_placeholder(text_value_argument(fcinfo, 0).value.number));
}

}  // namespace isn::pg
