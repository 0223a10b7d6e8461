// Whether a search for several ranges should read the index in the query's order.
//
// Such a scan runs from the first range to the last, through all that lies between. The planner
// takes the matches to be spread evenly along it, and so expects a LIMIT to end it early. That is
// true only if the scan starts among matches. Otherwise the recheck is given so low an estimate
// that the planner expects no more rows than the LIMIT, and prices every scan in full.
#pragma once

#include "pg/search/search_call.h"

namespace isn::pg {

// Whether the query has ORDER BY, min or max. It can be asked before any planning.
bool may_want_order(const Query& query);

struct OrderedScan {
    std::optional<PrefixBounds> bounds;  // to offer an index: those common to all the ranges
    double selectivity = 1;              // the most that the recheck may be given
};

OrderedScan judge_ordered_scan(PlannerInfo* root, const SearchCall& call);

}  // namespace isn::pg
