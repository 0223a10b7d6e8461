// Finds what a stored expression may get from the ranges. It only reads the tree and the catalogs:
// planning the expression would run its owner's code as the caller.
#pragma once

#include "pg/server.h"

namespace isn::pg {

using Uses = unsigned;
inline constexpr Uses kPrints = 1;        // prints an ISBN
inline constexpr Uses kMayPrint = 2;      // calls a function that cannot be seen into
inline constexpr Uses kReadsHyphens = 4;  // isn_parts() and its like
inline constexpr Uses kReadsAgency = 8;
inline constexpr Uses kCorrected = 16;  // a function whose results a release has corrected
inline constexpr Uses kUsesHyphens = kPrints | kMayPrint | kReadsHyphens;

struct Search {
    Oid schema;  // the extension's
    Uses changing;
    // contrib/isn also prints an issn and a upc differently, whatever the ranges.
    bool since_contrib = false;
    const List* corrected = NIL;  // patterns for the names of functions, entry points and types
};

// Those of the changing uses that a pg_node_tree has.
Uses find_uses(const Search& search, Datum tree);

}  // namespace isn::pg
