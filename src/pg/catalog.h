// Finds the extension's own objects. They share a schema, so any one of them leads to the others,
// whatever the search path and wherever the extension has been moved.
#pragma once

#include "pg/server.h"

extern "C" {
#include "access/htup_details.h"
#include "utils/syscache.h"
}

namespace isn::pg {

// The schema of the function being called.
Oid own_schema(FunctionCallInfo fcinfo);

// Null if the type is not one of the extension's.
const Type* find_own_type(Oid type, Oid schema);

// The type that a regtype argument names, or the one under that domain.
const Type& type_argument(FunctionCallInfo fcinfo, int index);

// The same for a window function, which fetches its own arguments.
const Type& named_type(FunctionCallInfo fcinfo, Oid named);

// Until AtEOXact_GUC() is given the result, no name finds an object of a user's.
int use_safe_search_path();

// The first value that a query gives under that path, from the catalogs as they stand now; null if
// it gives no row.
const char* query_catalogs(const char* query);

// A copy of the fixed part of a catalog's row; null if that system cache has none for the OID.
template <typename Form>
const Form* find_row(SysCacheIdentifier cache, Oid object) {
    HeapTuple tuple = SearchSysCacheCopy1(cache, ObjectIdGetDatum(object));
    return HeapTupleIsValid(tuple) ? reinterpret_cast<const Form*>(GETSTRUCT(tuple)) : nullptr;
}

}  // namespace isn::pg
