// Shares of a column's rows, by its statistics. The server cannot interpolate in isn's types.
#pragma once

#include "core/search/prefix.h"
#include "pg/server.h"

extern "C" {
#include "utils/selfuncs.h"
}

namespace isn::pg {

double share_not_null(const VariableStatData& column);

// The share within the bounds, among the rows that the query's comparisons of the column with
// constants allow, as on a later page of results. The planner multiplies the two selectivities.
double selectivity_within(PlannerInfo* root, VariableStatData& column, const PrefixBounds& bounds);

// `column` is null where there are no statistics that the user may see.
using Estimator = double (*)(FunctionCallInfo fcinfo, VariableStatData* column,
                             std::string_view text, Family family);

// Answers a call of a restriction estimator; nothing unless the text is known. A null gives 0.
std::optional<double> estimate_search(FunctionCallInfo fcinfo, Estimator estimator);

}  // namespace isn::pg
