// Follows an ordered scan through the column's statistics.
#include "pg/search/ordered_scan.h"

#include "core/search/like_prefixes.h"
#include "pg/search/statistics.h"

extern "C" {
#include "catalog/pg_aggregate.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/paths.h"
#include "utils/syscache.h"
}

namespace isn::pg {
namespace {

bool has_min_or_max(Node* expression, void* /*context*/) {
    if (expression == nullptr) {
        return false;
    }
    if (IsA(expression, Aggref)) {
        return OidIsValid(
            GetSysCacheOid1(AGGFNOID, Anum_pg_aggregate_aggsortop,
                            ObjectIdGetDatum(castNode(Aggref, expression)->aggfnoid)));
    }
    return expression_tree_walker(expression, compat::as_walker(has_min_or_max), nullptr);
}

// Nothing unless the query is ordered by the value. The planner makes such a query of min and max.
std::optional<bool> is_descending(PlannerInfo* root, RelOptInfo* table, Node* value) {
    auto* expression = reinterpret_cast<Expr*>(value);
    PathKey* key = root->query_pathkeys ? linitial_node(PathKey, root->query_pathkeys) : nullptr;
    if (!key || !find_ec_member_matching_expr(key->pk_eclass, expression, table->relids)) {
        return std::nullopt;
    }
    // An ordinary index gives its nulls first only when it is read backward.
    return key->pk_nulls_first;
}

// The query's limit, or that of a query around it. One that is unknown is only a fraction.
double rows_wanted(const PlannerInfo& root) { return std::max(root.tuple_fraction, 1.0); }

// The selectivity that leaves only the query's LIMIT of that share of the table, or 1 without one.
double selectivity_within_limit(const PlannerInfo& root, const RelOptInfo& table, double share) {
    const Query& query = *root.parse;
    // A cursor has a fraction too, but is often read to its end.
    const bool has_limit =
        root.tuple_fraction >= 1 || (root.tuple_fraction > 0 && query.limitCount != nullptr);
    if (!has_limit || (query.hasAggs && query.groupClause == NIL)) {
        return 1;
    }
    // Partitions share the limit.
    const double rows = IS_OTHER_REL(&table) ? 1 : rows_wanted(root);
    return rows / std::max(table.tuples * share, rows);
}

// Whether a join could see the low estimate. A query whose tables are not set up yet may have one.
bool may_reach_join(const PlannerInfo* root, const RelOptInfo& table) {
    // Beside only its ranges, the recheck leaves just the LIMIT's rows, so the LIMIT hides it.
    const bool fills_limit = !IS_OTHER_REL(&table) && list_length(table.baserestrictinfo) <= 2;
    for (; root != nullptr; root = root->parent_root) {
        if (bms_membership(root->all_baserels) != BMS_SINGLETON) {
            return true;
        }
        if (root->limit_tuples == 1 || (root->limit_tuples > 1 && fills_limit)) {
            return false;
        }
    }
    return false;
}

// The ranges' share of the table, and whether the scan reads less than a bitmap of them all would.
std::pair<double, bool> follow_scan(PlannerInfo* root, VariableStatData& column,
                                    const LikePrefixes& prefixes, bool descending) {
    if (!HeapTupleIsValid(column.statsTuple)) {
        return {static_cast<double>(prefixes.count) * DEFAULT_MATCH_SEL, false};
    }
    const double rows = column.rel->tuples;
    const PrefixBounds scanned = overlap(prefixes.common_bounds(), compared_bounds(root, column))
                                     .value_or(prefixes.common_bounds());
    double in_ranges = 0;
    std::optional<RangeShare> passed;
    for (std::size_t i = 0; i < prefixes.count; ++i) {
        const Prefix& prefix = prefixes.all[descending ? prefixes.count - 1 - i : i];
        if (const std::optional<PrefixBounds> range = overlap(prefix.bounds, scanned)) {
            const auto [share, was_seen] = share_within(column, *range);
            in_ranges += share;
            // Twice the limit, for the error of an estimate.
            if (!passed && was_seen && share * rows >= 2 * rows_wanted(*root)) {
                passed =
                    share_within(column, descending ? PrefixBounds{range->last, scanned.last}
                                                    : PrefixBounds{scanned.first, range->first});
            }
        }
    }
    // Each row that the scan passes may cost a page, while a bitmap reads no page twice.
    return {in_ranges, passed && passed->share <= in_ranges &&
                           (!passed->was_seen || passed->share * rows <= column.rel->pages)};
}

OrderedScan judge(PlannerInfo* root, const SearchCall& call, VariableStatData& column) {
    const RelOptInfo& table = *column.rel;
    const bool must_be_honest = may_reach_join(root, table);
    const std::optional<std::string_view> text = call.known_text();
    if (!text) {
        const double share =
            static_cast<double>(most_prefixes(call.family())) * DEFAULT_RANGE_INEQ_SEL;
        return {std::nullopt, must_be_honest ? 1 : selectivity_within_limit(*root, table, share)};
    }
    const LikePattern pattern(*text);
    const std::optional<LikePrefixes> prefixes = like_prefixes(pattern, call.family());
    const std::optional<bool> descending = is_descending(root, column.rel, call.value());
    if (!prefixes || prefixes->count < 2 || !descending) {
        return {};
    }
    const auto [in_ranges, ends_early] = follow_scan(root, column, *prefixes, *descending);
    if (ends_early && pattern.is_prefix()) {
        return {prefixes->common_bounds(), 1};
    }
    // Where the index may be read in order all the same, the bounds shorten the scan. That is so
    // for an honest estimate above the LIMIT, and for a partition whose siblings are quick.
    const double low = selectivity_within_limit(*root, table, in_ranges);
    const bool may_be_read = IS_OTHER_REL(&table) || (must_be_honest && low < 1);
    return {may_be_read ? std::optional(prefixes->common_bounds()) : std::nullopt,
            must_be_honest ? 1 : low};
}

}  // namespace

bool may_want_order(const Query& query) {
    return query.sortClause != NIL ||
           (query.hasAggs && has_min_or_max(reinterpret_cast<Node*>(query.targetList), nullptr));
}

OrderedScan judge_ordered_scan(PlannerInfo* root, const SearchCall& call) {
    // This shows no more of the statistics than a leakproof comparison, so it needs no privilege.
    VariableStatData column;
    examine_variable(root, call.value(), 0, &column);
    const OrderedScan scan = column.rel != nullptr ? judge(root, call, column) : OrderedScan{};
    ReleaseVariableStats(column);
    Assert(scan.selectivity == 1 || bms_membership(root->all_baserels) == BMS_SINGLETON);
    return scan;
}

}  // namespace isn::pg
