// When the ranges change, repairs what was computed from the old ones, or refuses and names it.
#pragma once

#include "pg/ranges/dependents/dependents.h"
#include "pg/ranges/edition/installation.h"

namespace isn::pg {

enum class Repair : std::uint8_t {
    none,
    reindex,  // rebuild the caller's own indexes
    restore,  // also recompute generated columns, since a dump's tables may come before its ranges
    update,   // rebuild anyone's indexes
};

// The new ranges must be current in this transaction already. `warns` asks for a warning about each
// object that is left as it is. Returns false if a restore must come back for a table once its
// deferred triggers have fired.
bool refresh_dependents(const Installation& installation, const Search& search, Repair repair,
                        bool warns = true);

}  // namespace isn::pg
