// Fuzzes extraction from free text.
#include "core/extraction/extract.h"

#include <vector>

#include "core/read/fold.h"
#include "fuzz/fuzz.h"

void isn::testing::fuzz(std::string_view data) {
    std::vector<char> folded(data.size());
    folded.resize(fold(data, folded.data()));
    folded.shrink_to_fit();
    for (const Type& type : kTypes) {
        // The short types read as the long ones do.
        if (type.style == Style::short_form && type.family != Family::upc) {
            continue;
        }
        const auto extract = [&](std::size_t budget) {
            std::vector<Value> found;
            for (Extractor extractor({folded.data(), folded.size()}, type); !extractor.done();) {
                if (const std::optional<Found> next = extractor.next(budget)) {
                    require(is_value_of(type.family, next->value.number),
                            "a number is of its type");
                    found.push_back(next->value);
                }
            }
            return found;
        };
        const std::vector<Value> found = extract(data.size());
        require(extract(3) == found, "the budget changes nothing");
        const std::optional<Value> value = parse_spelled(data, type, Mode::strict);
        require(!value || found == std::vector{*value}, "what input accepts is found");
    }
}
