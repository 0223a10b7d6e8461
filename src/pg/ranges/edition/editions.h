// Where editions of the ranges are kept: in the library, and in the extension's two tables.
// Results are allocated in the current memory context, and their text is UTF-8.
#pragma once

#include "core/ranges/builder.h"
#include "pg/ranges/edition/installation.h"

namespace isn::pg {

struct Edition {
    EditionHeader header{};
    RangeFacts facts{allocate<RangeFact>(kMaxRangeFacts)};
    std::size_t headers = 0;  // how many rows the header's table has
    RangeError error{};
    RangeTable table{};
    std::optional<Datum> published{};  // the header's date as a timestamptz

    [[nodiscard]] bool is_empty() const { return headers == 0 && facts.count == 0; }
    [[nodiscard]] bool is_usable() const { return !error && facts.count != 0; }
};

// Unless it has an error already: reads its date, checks and sorts its facts, and makes its table.
void compile(Edition& edition);

// What version 2.<minor> has built in. The text is in the format of data/isbn-ranges.txt.
std::string_view built_in_text(unsigned minor);
Edition built_in_edition(unsigned minor);
RangeTable built_in_table(unsigned minor);

// The tables are read as catalogs are: as they stand now, whatever the snapshot or the role.
// Unless the result is usable, its table is the built-in one.
Edition stored_edition(const Installation& installation);

Edition current_edition(const Installation& installation);

// A sentence that names the place.
const char* describe(const RangeError& error);

// As the agency writes it: Fri, 24 Jul 2026 06:11:45 GMT.
std::string_view format_publication_time(Datum time);

}  // namespace isn::pg
