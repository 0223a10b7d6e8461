// Fuzzes the suggestions for a refused number.
#include "core/diagnosis/suggest.h"

#include "fuzz/fuzz.h"

void isn::testing::fuzz(std::string_view data) {
    for (const Type& type : kTypes) {
        const Suggestions suggestions(data, type, kBuiltInRanges);
        for (const Suggestion& suggestion : suggestions.all()) {
            require(parse_spelled(suggestion.candidate.view(), type, Mode::strict).has_value(),
                    "a candidate is accepted");
        }
    }
}
