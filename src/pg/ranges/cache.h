// The ranges that the running statement prints with.
#pragma once

#include "pg/ranges/edition/latest.h"

extern "C" {
#include "tcop/pquery.h"
}

namespace isn::pg {

// The last result of find_statement_ranges(), until an invalidation or a statement's end.
struct RangesAtHand {
    const void* portal;  // their statement; the struct's own address if there is none
    HeldEdition* edition;
};
[[gnu::visibility("hidden")]] extern RangesAtHand ranges_at_hand;

// Registers the invalidation callback, once a backend.
void watch_statements();

// Call when a transaction ends, changes the ranges or undoes that. All statements choose again.
void forget_statement_editions();

HeldEdition* find_statement_ranges();

inline bool has_ranges_at_hand() { return likely(ranges_at_hand.portal == ActivePortal); }

// The same edition throughout a statement, unless the statement itself changes the ranges.
inline const RangeTable& ranges_in_force() {
    HeldEdition& edition =
        *(has_ranges_at_hand() ? ranges_at_hand.edition : find_statement_ranges());
    if (unlikely(!edition.table.has_index())) {
        count_search(edition);
    }
    return edition.table;
}

}  // namespace isn::pg
