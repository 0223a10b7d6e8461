// The extension as this database has it: its version, its schema and its range tables.
#pragma once

#include "pg/server.h"

namespace isn::pg {

inline constexpr const char* kRangesTable = "isn_loaded_ranges";
inline constexpr const char* kHeaderTable = "isn_loaded_edition";

struct Installation {
    Oid extension = InvalidOid;  // invalid if the database has none, or contrib's
    Oid schema = InvalidOid;
    Oid owner = InvalidOid;
    unsigned minor = 0;  // of version 2.x
    // Whether dumps include the tables. From 2.1 on, they do only while an edition is in them.
    bool dumps_tables = false;
    // isn_ranges, if the database has it. Before version 2.4 the tables were members of isn.
    Oid tables_extension = InvalidOid;
    Oid tables_schema = InvalidOid;

    // A user's table of the same name does not count, even if isn's owner has added it to isn.
    [[nodiscard]] bool has_tables() const;
    [[nodiscard]] Oid relation(const char* name) const;
    [[nodiscard]] Oid ranges_table() const { return relation(kRangesTable); }
    [[nodiscard]] Oid header_table() const { return relation(kHeaderTable); }
};

// As it stands now, whatever the snapshot.
Installation find_installation();

// Makes dumps include the tables, or leave them out. Version 2.0 always includes them.
void set_tables_dumped(const Installation& installation, bool dumped);

// The x of "2.x".
unsigned minor_version(std::string_view version);

}  // namespace isn::pg
