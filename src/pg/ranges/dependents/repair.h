// Brings what a table stores in line with the current ranges. The table must be locked
// exclusively. Its expressions run as its owner, and none of its triggers fires.
#pragma once

#include "pg/server.h"

namespace isn::pg {

Oid owner_of(Oid table);

// Whether the session has a setting that every script from pg_dump starts with. Any role can set
// it.
bool is_running_dump();

// Whether that role's code may run now. Temporary objects, settings and cached functions can steer
// it. So the session must be able to SET ROLE to it, and must not be inside a SECURITY DEFINER
// function or a security-restricted operation, where a third role's code may have made those.
bool can_act_as(Oid role);

// Whether building it calls only compiled functions, which look up no names.
bool runs_no_users_code(Oid index);

// What leave_role() restores. An error restores all but `extension`, which a script's end resets.
struct Caller {
    Oid user;
    int security;
    int settings;
    Oid extension;  // whose script is running, if any
};

// What is then created belongs to `extension`, if that is valid.
Caller become(Oid role, const char* search_path, Oid extension);
Caller become_owner_of(Oid table);
void leave_role(const Caller& caller);

// Marks that extension's script as running, or none. Returns the previous one.
Oid set_script_extension(Oid extension);

// False for an index that holds nothing: a partitioned one, or what a failed build has left.
bool rebuild_index(Oid table, Oid index);

// Writes only the rows in which a generated column changes, and then rebuilds all their indexes.
void recompute_columns(Oid table);

void require_rows_in_their_partitions(Oid partitioned_table);

}  // namespace isn::pg
