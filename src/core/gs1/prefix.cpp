// Looks up a number's GS1 prefix.
#include "core/gs1/prefix.h"

namespace isn {
namespace {

const PrefixRun* find_run(std::span<const PrefixRun> runs, std::uint64_t lead) noexcept {
    const auto run = std::partition_point(runs.begin(), runs.end(),
                                          [lead](const PrefixRun& r) { return r.last < lead; });
    return run != runs.end() && run->first <= lead ? &*run : nullptr;
}

}  // namespace

Gs1Prefix gs1_prefix(Number number) noexcept {
    // A GTIN-14's first digit is a level of packaging, and any shorter GTIN may follow it.
    const Number item = number % kEanEnd;
    const bool is_gtin8 = item < kGtin8End;
    const std::uint64_t lead = item / kPowerOfTen[is_gtin8 ? 4 : 9];
    const PrefixRun* run = is_gtin8 ? find_run(kGtin8Prefixes, lead) : nullptr;
    if (run == nullptr) {
        run = find_run(kGs1Prefixes, lead);
    }
    Symbols digits;
    digits.append(lead / 10, 3);
    return run == nullptr ? Gs1Prefix{digits, "reserved", {}}
                          : Gs1Prefix{digits, run->usage, run->organisation};
}

}  // namespace isn
