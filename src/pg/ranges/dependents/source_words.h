// The words of a function's source text, outside its comments.
#pragma once

#include "pg/server.h"

namespace isn::pg {

struct SourceWord {
    const char* name;      // as the catalogs would have it
    bool may_be_type;      // false only for a parameter's name where a value belongs
    bool may_be_row_type;  // after :: or before %TYPE, unlike a table in a query
    bool may_be_called;
};

// A list of SourceWord. Words in strings count, since a string may be a query.
List* source_words(std::string_view source, const List* parameters);

}  // namespace isn::pg
