// Decides whose code may run in this session, and changes user and search path for it.
#pragma once

#include "pg/server.h"

namespace isn::pg {

Oid owner_of(Oid table);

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

Caller become_owner_of(Oid table);
void leave_role(const Caller& caller);

}  // namespace isn::pg
