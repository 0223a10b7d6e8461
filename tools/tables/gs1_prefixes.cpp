// Makes the tables of what GS1 prefixes are for, those of core/gs1/prefix.h.
#include "core/gs1/prefix.h"
#include "cpp_source.h"
#include "data_file.h"
#include "tables.h"

namespace isn::tables {
namespace {

constexpr auto kUsages =
    std::to_array<std::string_view>({"trade", "book", "serial", "music", "restricted", "coupon",
                                     "refund", "demonstration", "reserved"});

PrefixRun read_run(const File& file, Line line) {
    std::string_view rest = line.text;
    const Range range = read_range(file, {take_field(rest), line.number});
    const std::string_view usage = take_field(rest);
    if (range.first.size() != 3 && range.first.size() != 4) {
        file.fail(line.number, "a prefix must have three or four digits");
    }
    if (std::find(kUsages.begin(), kUsages.end(), usage) == kUsages.end()) {
        file.fail(line.number, "the usage is unknown");
    }
    if ((usage == "trade") == rest.empty()) {
        file.fail(line.number, "trade must have an organisation, and no other usage may");
    }
    const std::uint64_t scale = kPowerOfTen[4 - range.first.size()];
    return {static_cast<std::uint16_t>(decimal_value(range.first) * scale),
            static_cast<std::uint16_t>((decimal_value(range.last) + 1) * scale - 1), usage, rest};
}

std::vector<PrefixRun> read_runs(const File& file) {
    std::vector<PrefixRun> runs;
    for (const Line line : read_dated_lines(file)) {
        const PrefixRun run = read_run(file, line);
        if (!runs.empty() && run.first <= runs.back().last) {
            file.fail(line.number, "the range does not follow the one before it");
        }
        runs.push_back(run);
    }
    return runs;
}

void write_runs(const File& file, const std::string& name) {
    const std::vector<PrefixRun> runs = read_runs(file);
    const std::string array = name + "Runs";
    std::cout << array_of("PrefixRun", runs.size(), array.c_str()) << "{{";
    for (const PrefixRun& run : runs) {
        std::cout << '{' << run.first << ',' << run.last;
        write_text(",", run.usage, ",");
        write_text("", run.organisation, "},");
    }
    std::cout << "}};\nconstinit const std::span<const PrefixRun> " << name << '{' << array
              << "};\n";
}

}  // namespace

void write_prefix_tables(const std::filesystem::path& data) {
    write_runs(read_file(data / "gs1-prefixes.txt"), "kGs1Prefixes");
    write_runs(read_file(data / "gs1-8-prefixes.txt"), "kGtin8Prefixes");
}

}  // namespace isn::tables
