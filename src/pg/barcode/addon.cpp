// Reads the add-on from what a scanner sends.
#include "core/barcode/addon.h"
#include "pg/encoding.h"

namespace isn::pg {

ISN_FUNCTION(isn_addon) { return text_or_null(fcinfo, read_addon(number_argument(fcinfo, 0))); }

}  // namespace isn::pg
