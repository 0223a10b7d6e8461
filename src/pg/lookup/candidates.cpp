// Returns the values that a scan or a typed number could be, as an array of gtin.
#include "core/lookup/candidates.h"

#include "pg/encoding.h"

extern "C" {
#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
}

namespace isn::pg {
namespace {

// Kept for the query.
Oid element_type(FmgrInfo* function) {
    if (function->fn_extra == nullptr) {
        const Oid type = get_element_type(get_func_rettype(function->fn_oid));
        function->fn_extra = new (MemoryContextAlloc(function->fn_mcxt, sizeof type)) Oid(type);
    }
    return *static_cast<const Oid*>(function->fn_extra);
}

}  // namespace

ISN_FUNCTION(isn_candidates) {
    const Candidates candidates =
        find_candidates(number_argument(fcinfo, 0), PG_GETARG_BOOL(1) ? Typos::one : Typos::none);
    const std::span<const Value> values = candidates.all();
    auto* elements = allocate<Datum>(values.size());
    std::transform(values.begin(), values.end(), elements, value_datum);
    PG_RETURN_ARRAYTYPE_P(construct_array(elements, static_cast<int>(values.size()),
                                          element_type(fcinfo->flinfo), sizeof(int64),
                                          FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}

}  // namespace isn::pg
