// The two tables and two views for loaded ranges, which a database may be without. A function that
// alters them locks them first.
#pragma once

#include "pg/ranges/edition/installation.h"

namespace isn::pg {

// Whether this transaction has made them.
bool are_range_tables_new(const Installation& installation);

// Adds what the tables of version 2.0 lack.
void update_range_tables(const Installation& installation);

// Drops a trigger that the tables had before version 2.3.
void drop_deferred_triggers(const Installation& installation);

// If the tables must stay, it says why at that level and returns false.
bool drop_range_tables(const Installation& installation, int level);

}  // namespace isn::pg
