// Finds the objects that store or test what the ranges decide.
#pragma once

#include "core/ranges/difference.h"
#include "pg/ranges/dependents/text_use.h"

namespace isn::pg {

// The uses whose results differ between two editions.
inline Uses uses_changing(const Fingerprint& before, const Fingerprint& after) {
    return (before.hyphens != after.hyphens ? kUsesHyphens : 0) |
           (before.agencies != after.agencies ? kReadsAgency : 0);
}

struct Dependent {
    enum class Kind : std::uint8_t { index, generated_column, constraint, partition_key };

    Kind kind;
    Oid table;                // invalid for a domain's constraint
    Oid index;                // if it is one
    const char* name;         // of the index, column or constraint, or the partitioned table
    const char* description;  // index i of table s.t
    Uses uses;                // among those that are changing
    bool is_new;              // written by this transaction

    bool operator<(const Dependent& d) const { return strcmp(description, d.description) < 0; }
    bool operator==(const Dependent& d) const { return strcmp(description, d.description) == 0; }

    // Whether it must be repaired or block the change. The others get a warning: a check may read
    // the ranges on purpose, and a stored result of a corrected function is still a valid value.
    [[nodiscard]] bool stands_in_the_way() const {
        const Uses binding = kind == Kind::index        ? ~Uses{0}
                             : kind == Kind::constraint ? kPrints | kMayPrint
                                                        : ~kCorrected;
        return (uses & binding) != 0;
    }
};

struct Dependents {
    std::span<const Dependent> all;  // sorted by description
    TransactionId creator;           // another transaction that is making one, if any
};

Dependents find_dependents(const Search& search);

}  // namespace isn::pg
