// What every change of the range tables goes through, by function, by plain SQL, by a restore or
// by replication: it needs privileges, waits its turn, is checked, reaches all backends and leaves
// no index stale.
#pragma once

#include "pg/ranges/edition/installation.h"

namespace isn::pg {

inline constexpr AclMode kReplacing = ACL_INSERT | ACL_DELETE;

// Call before any lock is taken, so that a role without privileges cannot block others.
Installation require_privileges(const char* function, AclMode needed);

// Refuses a role whose privileges come from GRANT ... ON ALL TABLES, which was meant for others.
void refuse_blanket_grant(const Installation& installation);

// Registers the callbacks, once a backend.
void watch_changes();

// A function that replaces the edition calls these around its statements; the triggers do nothing.
void begin_replacement(const Installation& installation);
void finish_replacement(bool reindex);

// Returns to the built-in edition after the tables have been dropped with an edition in them.
void finish_drop(const Installation& installation);

// Makes backends read the edition again: this one at once, and the others at commit.
void announce_edition(const Installation& installation);

}  // namespace isn::pg
