// Fuzzes the search for a cell's only number, and the cautious diagnosis.
#include <set>
#include <vector>

#include "core/diagnosis/caution.h"
#include "core/diagnosis/sole_number.h"
#include "fuzz/fuzz.h"

namespace isn::testing {
namespace {

// What try_T(text, loose => true) looks for, compared with all that extraction finds.
std::optional<Found> checked_sole_number(std::string_view folded, const Type& type) {
    std::set<Number> all;
    for (Extractor extractor(folded, type); !extractor.done();) {
        if (const std::optional<Found> next = extractor.next(folded.size())) {
            all.insert(next->value.number);
        }
    }
    SoleNumber search(folded, type);
    while (!search.done()) {
        search.advance(5);
    }
    const std::optional<Found> found = search.found();
    require(!found || all == std::set{found->value.number},
            "the sole number is the only one that extraction finds");
    require(all.size() <= 1 || search.has_several(), "several numbers are told from none");
    return found;
}

}  // namespace

void fuzz(std::string_view data) {
    std::vector<char> folded(data.size());
    folded.resize(fold(data, folded.data()));
    folded.shrink_to_fit();
    for (const Type& type : kTypes) {
        const std::optional<Found> sole = checked_sole_number({folded.data(), folded.size()}, type);
        const std::optional<Value> value = parse_spelled(data, type, Mode::strict);
        const Diagnosis plain = diagnose(data, type);
        const Cause cautious = diagnose_cautiously(data, type).cause;
        require(!plain.has_sole_number || sole, "the number that a hint promises is found");
        require(cautious == plain.cause || (cautious >= Cause::placeholder && (value || sole)),
                "caution only adds doubts, and only of a valid number");
        require(cautious != Cause::none || (value && !value->flagged),
                "a text without a problem is an unflagged value");
    }
}

}  // namespace isn::testing
