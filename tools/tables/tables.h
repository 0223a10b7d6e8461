// The groups of tables. Each function checks its files in `data` and writes their definitions.
#pragma once

#include <filesystem>

namespace isn::tables {

void write_hyphen_tables(const std::filesystem::path& data);
void write_identifier_tables(const std::filesystem::path& data);
void write_prefix_tables(const std::filesystem::path& data);

}  // namespace isn::tables
