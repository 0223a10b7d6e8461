// Reads the files in data/. A fault in one ends the program, and with it the build.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include "core/number/text.h"

namespace isn::tables {

struct File {
    std::string path;
    std::string text;

    [[noreturn]] void fail(std::uint32_t line, const std::string& message) const {
        std::cerr << path << ':' << line << ": " << message << '\n';
        std::exit(EXIT_FAILURE);
    }
};

inline File read_file(const std::filesystem::path& path) {
    const std::ifstream in(path, std::ios::binary);
    std::ostringstream text;
    text << in.rdbuf();
    File file{path, text.str()};
    if (file.text.empty()) {
        file.fail(0, "the file is missing or empty");
    }
    return file;
}

struct Line {
    std::string_view text;
    std::uint32_t number;
};

// Those that are neither empty nor comments.
inline std::vector<Line> read_lines(const File& file) {
    std::vector<Line> lines;
    std::string_view rest = file.text;
    for (std::uint32_t number = 1; !rest.empty(); ++number) {
        const std::string_view text = trim(take_until(rest, '\n'));
        if (!text.empty() && text.front() != '#') {
            lines.push_back({text, number});
        }
    }
    return lines;
}

// Those after the source and the date.
inline std::vector<Line> read_dated_lines(const File& file) {
    const std::vector<Line> lines = read_lines(file);
    if (lines.size() < 3 || !lines[0].text.starts_with("source ") ||
        !lines[1].text.starts_with("as-of ")) {
        file.fail(0, "a source, a date and facts are required, in this order");
    }
    return {lines.begin() + 2, lines.end()};
}

inline std::string_view take_field(std::string_view& text) {
    const std::string_view field = take_until(text, ' ');
    text = trim(text);
    return field;
}

struct Range {
    std::string_view first;
    std::string_view last;
    std::uint32_t line;
};

// Of a line such as 300-379.
inline Range read_range(const File& file, Line line) {
    std::string_view last = line.text;
    const std::string_view first = take_until(last, '-');
    if (!all_digits(first) || !all_digits(last) || first.empty() || first.size() != last.size() ||
        first > last) {
        file.fail(line.number, "the range is malformed");
    }
    return {first, last, line.number};
}

}  // namespace isn::tables
