// The ranges that the running statement prints with.
#pragma once

#include "pg/ranges/edition/latest.h"

extern "C" {
#include "tcop/pquery.h"
}

namespace isn::pg {

// The last result of find_statement_ranges(), until an invalidation or a statement's end.
struct CachedRanges {
    const void* portal;  // their statement; the struct's own address if there is none
    HeldEdition* edition;
};
[[gnu::visibility("hidden")]] extern CachedRanges cached_ranges;

// Registers the invalidation callback, once a backend.
void watch_statements();

// Call when a transaction ends, changes the ranges or undoes that. All statements choose again.
void forget_statement_editions();

HeldEdition* find_statement_ranges();

inline bool has_cached_ranges() { return likely(cached_ranges.portal == ActivePortal); }

// The same edition throughout a statement, unless the statement itself changes the ranges.
inline const RangeTable& current_ranges() {
    HeldEdition& edition = *(has_cached_ranges() ? cached_ranges.edition : find_statement_ranges());
    if (unlikely(!edition.table.has_index())) {
        count_search(edition);
    }
    return edition.table;
}

}  // namespace isn::pg
