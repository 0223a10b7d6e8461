// Estimates how many rows LIKE and NOT LIKE match.
#include "core/search/like_prefixes.h"
#include "pg/encoding.h"
#include "pg/search/search_call.h"
#include "pg/search/statistics.h"

extern "C" {
#include "utils/lsyscache.h"
}

namespace isn::pg {
namespace {

// A histogram of the usual size may well hold no match of a pattern that is rarer than this.
constexpr double kUnseenShare = 0.03;

double estimate(FunctionCallInfo fcinfo, VariableStatData* column, std::string_view text,
                Family family) {
    auto* root = reinterpret_cast<PlannerInfo*>(PG_GETARG_POINTER(0));
    const Oid operator_id = PG_GETARG_OID(1);
    const bool negated = is_negated(get_opcode(operator_id));
    const double not_null = column != nullptr ? share_not_null(*column) : 1;
    const LikePattern pattern(to_utf8(text));
    const double chance = pattern.chance_after_lead();
    double share = 0;
    if (const std::optional<LikePrefixes> prefixes = like_prefixes(pattern, family)) {
        for (const Prefix& prefix : prefixes->view()) {
            share += chance * (column != nullptr ? selectivity_within(root, *column, prefix.bounds)
                                                 : DEFAULT_MATCH_SEL);
        }
    } else {
        const double sampled = generic_restriction_selectivity(
            root, negated ? get_negator(operator_id) : operator_id, InvalidOid,
            reinterpret_cast<List*>(PG_GETARG_POINTER(2)), PG_GETARG_INT32(3), chance);
        share = std::max(sampled, not_null * std::min(chance, kUnseenShare));
    }
    return std::clamp(negated ? not_null - share : share, 0.0, 1.0);
}

}  // namespace

ISN_FUNCTION(isn_like_selectivity) {
    const bool negated = is_negated(get_opcode(PG_GETARG_OID(1)));
    PG_RETURN_FLOAT8(estimate_search(fcinfo, estimate)
                         .value_or(negated ? 1 - DEFAULT_MATCH_SEL : DEFAULT_MATCH_SEL));
}

}  // namespace isn::pg
