// Fuzzes the review of a column. Each line is a cell.
#include <memory>
#include <vector>

#include "core/ranges/built_in.h"
#include "core/review/verdict.h"
#include "fuzz/fuzz.h"

namespace isn::testing {
namespace {

void count(review::Census& census, const std::vector<std::string_view>& cells) {
    census.clear();
    for (const std::string_view cell : cells) {
        census.add(cell);
    }
    census.finish();
}

}  // namespace

void fuzz(std::string_view data) {
    static const auto census = std::make_unique<review::Census>();
    static const auto reordered = std::make_unique<review::Census>();
    std::vector<std::string_view> cells;
    while (!data.empty() && cells.size() < 20) {
        cells.push_back(take_until(data, '\n'));
    }
    count(*census, cells);
    std::vector<std::string_view> repeated(cells.rbegin(), cells.rend());
    repeated.insert(repeated.end(), cells.begin(), cells.end());
    count(*reordered, repeated);

    for (const std::string_view cell : cells) {
        for (const char* name : {"isbn", "ismn", "issn", "upc", "ean13", "gtin", "gtin13"}) {
            const Type& type = *find_type(name);
            const review::Verdict verdict = review::judge(cell, type, *census, kBuiltInRanges);
            const review::Verdict again = review::judge(cell, type, *reordered, kBuiltInRanges);
            const bool is_ready = verdict.finding == review::Finding::ready;
            require(is_ready == verdict.problem().empty(), "a cell has a value or a problem");
            require(!is_ready || is_value_of(type.family, verdict.number),
                    "a value is valid, and of the type");
            require(verdict.problem() == again.problem() && verdict.number == again.number,
                    "order and repeats change nothing");
            const std::optional<Value> input = parse_spelled(cell, type, Mode::strict);
            require(!is_ready || cells.size() > 1 || !input || *input == Value{verdict.number},
                    "a cell by itself is read as input reads it");
        }
    }
}

}  // namespace isn::testing
