// Checks the files in data/ and writes the C++ source of the library's built-in tables.
// Usage: make_tables DATA_DIRECTORY > built_in.cpp

#include <cstdlib>
#include <iostream>

#include "tables/tables.h"

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "usage: make_tables DATA_DIRECTORY\n";
        return EXIT_FAILURE;
    }
    const std::filesystem::path data = argv[1];
    std::cout << "// Made from data/ by tools/make_tables.cpp.\n"
                 "#include \"core/gs1/prefix.h\"\n"
                 "#include \"core/gs1/identifiers.h\"\n"
                 "#include \"core/ranges/built_in.h\"\nnamespace isn {\n";
    isn::tables::write_hyphen_tables(data);
    isn::tables::write_identifier_tables(data);
    isn::tables::write_prefix_tables(data);
    std::cout << "}\n" << std::flush;
    return std::cout ? EXIT_SUCCESS : EXIT_FAILURE;
}
