// What the planner will use a search's qual for, which decides the form that the qual takes.
//
// Much of the planner understands only comparisons. But it estimates comparisons of an extension's
// type in whole histogram bins, so that a narrow range is one row or a hundredth of the table. A
// range therefore stays a ^@, which has its own estimator, unless something needs comparisons.
#pragma once

#include "pg/server.h"

extern "C" {
#include "nodes/pathnodes.h"
}

namespace isn::pg {

enum class QualContext : std::uint8_t {
    scan,               // only an index condition or a filter, for which ^@ is enough
    pushdown,           // pushed down to partitions or a subquery, and simplified again there
    unsafe_pruning,     // the same, where comparisons could lose a default partition
    predicate_proof,    // partition pruning, constraint exclusion or a partial index
    security_barrier,   // row-level security or a barrier view, which only leakproof quals pass
    foreign_scan,       // sent as it is to another server, which plans the search itself
    stored_expression,  // an index or a constraint, whose form must not depend on the query
};

// For a search of that value, while the planner simplifies it.
QualContext qual_context(PlannerInfo* root, Node* value);

// Whether a key of the query's grouping sets may hold a search like the function's, which must then
// not be rewritten. The server finds the key in the rest of the query with equal(), and would miss
// one that was merged into an AND, OR or NOT. It would then compute the key for a total's row too.
bool is_in_grouping_sets(PlannerInfo* root, Oid function);

}  // namespace isn::pg
