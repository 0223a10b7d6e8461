// Fuzzes the candidates and the prefixes for a scan or a typed number.
#include "core/lookup/candidates.h"
#include "core/lookup/typed_prefixes.h"
#include "fuzz/fuzz.h"

namespace isn::testing {
namespace {

bool has(const Candidates& candidates, Value value) {
    return std::count(candidates.all().begin(), candidates.all().end(), value) == 1;
}

void check_candidates(std::string_view text) {
    const Candidates exact = find_candidates(text, Typos::none);
    const Candidates wider = find_candidates(text, Typos::one);
    require(wider.all().size() >= exact.all().size() &&
                std::equal(exact.all().begin(), exact.all().end(), wider.all().begin()),
            "slips come after the readings");
    for (const Value value : wider.all()) {
        require(is_value_of(Family::gtin, value.number) && has(wider, value),
                "each candidate is a gtin, once");
    }
    // A German drug code has no candidate, but issn ignores its minus sign as contrib does.
    const FoldedInput folded(text);
    if (find_rival(read_spelling(folded.view())) == Rival::minus) {
        return;
    }
    for (const Type& type : kTypes) {
        const std::optional<Value> strict = parse_spelled(text, type, Mode::strict);
        const std::optional<Value> weak = parse_spelled(text, type, Mode::weak);
        require(!strict || has(exact, *strict), "what input reads is a candidate");
        require(!weak || has(wider, *weak), "what weak mode stores is a candidate with typos");
    }
}

void check_prefixes(std::string_view text, const Type& type) {
    const TypedPrefixes prefixes(text, type);
    const std::optional<Value> value = parse_spelled(text, type, Mode::strict);
    bool is_covered = false;
    std::optional<PrefixBounds> previous;
    for (const Symbols& prefix : prefixes.all()) {
        const std::optional<PrefixBounds> bounds = prefix_bounds(prefix.view(), type.family);
        require(bounds && (!previous || previous->last.number < bounds->first.number),
                "^@ takes each prefix, and they ascend without overlap");
        is_covered = is_covered || (value && bounds && bounds->contains(*value));
        previous = bounds;
    }
    require(!value || is_covered, "what input reads has a prefix");
}

}  // namespace

void fuzz(std::string_view data) {
    check_candidates(data);
    for (const Type& type : kTypes) {
        check_prefixes(data, type);
    }
}

}  // namespace isn::testing
