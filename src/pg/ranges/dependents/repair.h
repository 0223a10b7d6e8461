// Brings what a table stores in line with the current ranges. The table must be locked
// exclusively. Its expressions run as its owner, and none of its triggers fires.
#pragma once

#include "pg/server.h"

namespace isn::pg {

// Every script from pg_dump turns this setting off. Any role can do so too.
bool is_running_dump();

// False for an index that holds nothing: a partitioned one, or what a failed build has left.
bool rebuild_index(Oid table, Oid index);

// Writes only the rows in which a generated column changes, and then rebuilds all their indexes.
void recompute_columns(Oid table);

void require_rows_in_their_partitions(Oid partitioned_table);

}  // namespace isn::pg
