// The ends of the ranges that a search reads, for plans that are made before its text is known.
#pragma once

#include "pg/server.h"

namespace isn::pg {

// The range of a prefix for ^@. Those of a pattern for LIKE are numbered from 1.
inline constexpr int kPrefixRange = 0;

// (text, type, number of the range, whether the upper end). Null if there is no such range.
extern "C" PGDLLEXPORT Datum isn_search_bound(PG_FUNCTION_ARGS);

// (prefix, type, whether the upper end). Unlike the above, it raises the error that ^@ would.
extern "C" PGDLLEXPORT Datum isn_prefix_bound(PG_FUNCTION_ARGS);

}  // namespace isn::pg
