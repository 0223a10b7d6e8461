// Who will read a search's condition, which decides the form that it takes.
//
// Much of the server understands only comparisons. But for a type not its own it estimates them in
// whole steps of the histogram, so that a narrow range is one row or a hundredth of the table. So a
// range stays a ^@, which has an estimator of its own, until someone needs it as comparisons.
#pragma once

#include "pg/server.h"

extern "C" {
#include "nodes/pathnodes.h"
}

namespace isn::pg {

enum class Audience : std::uint8_t {
    scan,      // only an index or a filter, which read ^@ as well
    children,  // partitions or a subquery, for each of which the condition is simplified again
    unpruned,  // the same, where comparisons would lose a partition: see default_partition.h
    proof,     // partition pruning, constraint exclusion or a partial index
    barrier,   // row security or a security barrier, which only leakproof comparisons may pass
    remote,    // another server, which may run an older version or contrib
    stored,    // an index or a constraint, whose form must not depend on the query
};

// For a search of that value, while the planner simplifies it.
Audience audience_of(PlannerInfo* root, Node* value);

// Whether the query has grouping sets on a search like the function's, which must then stay whole.
// The server finds a key in the rest of the query by its shape, which an AND, OR or NOT around
// ranges would change. It would compute that from some row, where a total's key is null.
bool is_in_grouping_sets(PlannerInfo* root, Oid function);

}  // namespace isn::pg
