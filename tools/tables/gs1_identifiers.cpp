// Makes the tables of GS1's application identifiers, those of core/gs1/identifiers.h.
#include "core/gs1/elements.h"
#include "core/gs1/identifiers.h"
#include "cpp_source.h"
#include "data_file.h"
#include "tables.h"

namespace isn::tables {
namespace {

gs1::Format take_format(const File& file, Line& line) {
    const std::string_view ai_length = take_field(line.text);
    const std::string_view characters = take_field(line.text);
    std::string_view longest = take_field(line.text);
    const bool is_range = take_word(longest, "1-");
    if (ai_length != "2" && ai_length != "3" && ai_length != "4") {
        file.fail(line.number, "an identifier must have two, three or four digits");
    }
    if (characters != "digits" && characters != "text") {
        file.fail(line.number, "a value must be digits or text");
    }
    if (!all_digits(longest) || longest.size() > 2 || decimal_value(longest) == 0 ||
        decimal_value(longest) > gs1::kLongestValue) {
        file.fail(line.number,
                  "a value's length must be from 1 to " + std::to_string(gs1::kLongestValue));
    }
    return {static_cast<std::uint8_t>(decimal_value(ai_length)),
            static_cast<std::uint8_t>(decimal_value(longest)), characters == "digits", !is_range};
}

}  // namespace

void write_identifier_tables(const std::filesystem::path& data) {
    const File file = read_file(data / "gs1-identifiers.txt");
    std::array<gs1::Format, 100> formats;
    std::vector<std::string_view> keys;
    std::string_view previous;
    for (Line line : read_dated_lines(file)) {
        const std::string_view pair = take_field(line.text);
        if (pair.size() != 2 || !all_digits(pair) || pair <= previous) {
            file.fail(line.number, "a line must start with two digits that follow those before");
        }
        previous = pair;
        const gs1::Format format = take_format(file, line);
        formats.at(decimal_value(pair)) = format;
        while (!line.text.empty()) {
            const std::string_view key = keys.emplace_back(take_field(line.text));
            if (!key.starts_with(pair) || key.size() != format.ai_length || !all_digits(key)) {
                file.fail(line.number, "a primary key must be an identifier of its line");
            }
        }
    }
    std::cout << "constinit const std::array<gs1::Format, 100> gs1::kFormats{{";
    for (const gs1::Format& format : formats) {
        std::cout << '{' << +format.ai_length << ',' << +format.longest_value << ','
                  << format.is_numeric << ',' << format.has_predefined_length << "},\n";
    }
    std::cout << "}};\n" << array_of("std::string_view", keys.size(), "kKeys") << "{{";
    for (const std::string_view key : keys) {
        write_text("", key, ",");
    }
    std::cout
        << "}};\nconstinit const std::span<const std::string_view> gs1::kPrimaryKeys{kKeys};\n";
}

}  // namespace isn::tables
