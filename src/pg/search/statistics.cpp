// Reads a column's common values and histogram.
#include "pg/search/statistics.h"

#include "pg/catalog.h"

extern "C" {
#include "access/htup_details.h"
#include "access/stratnum.h"
#include "catalog/pg_statistic.h"
#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"
}

namespace isn::pg {
namespace {

// The share of a histogram below `stored`.
double share_below(std::span<const Datum> histogram, std::uint64_t stored) {
    const auto target = static_cast<int64>(stored);
    const auto above = std::partition_point(histogram.begin(), histogram.end(), [target](Datum d) {
        return DatumGetInt64(d) < target;
    });
    if (above == histogram.begin() || above == histogram.end()) {
        return above == histogram.begin() ? 0 : 1;
    }
    const int64 low = DatumGetInt64(above[-1]);
    const double within =
        static_cast<double>(target - low) / static_cast<double>(DatumGetInt64(*above) - low);
    return (static_cast<double>(above - histogram.begin() - 1) + within) /
           static_cast<double>(histogram.size() - 1);
}

double share_within(VariableStatData& column, const PrefixBounds& bounds) {
    double matching = 0;
    double uncommon = share_not_null(column);
    AttStatsSlot slot;
    if (get_attstatsslot(&slot, column.statsTuple, STATISTIC_KIND_MCV, InvalidOid,
                         ATTSTATSSLOT_VALUES | ATTSTATSSLOT_NUMBERS)) {
        for (int i = 0; i < slot.nvalues; ++i) {
            uncommon -= slot.numbers[i];
            matching += bounds.contains(datum_value(slot.values[i])) ? slot.numbers[i] : 0;
        }
        free_attstatsslot(&slot);
    }
    if (get_attstatsslot(&slot, column.statsTuple, STATISTIC_KIND_HISTOGRAM, InvalidOid,
                         ATTSTATSSLOT_VALUES)) {
        const std::span<const Datum> histogram(slot.values, static_cast<std::size_t>(slot.nvalues));
        matching += uncommon * (share_below(histogram, bounds.last.stored() + 1) -
                                share_below(histogram, bounds.first.stored()));
        free_attstatsslot(&slot);
    }
    // A prefix that someone asks for matches at least as often as one value does.
    bool is_default = false;
    const double one_value = uncommon / get_variable_numdistinct(&column, &is_default);
    return std::clamp(std::max(matching, one_value), 0.0, 1.0);
}

// What the query's comparisons of the column with constants allow.
PrefixBounds compared_bounds(PlannerInfo* root, const VariableStatData& column) {
    const Oid family = lookup_type_cache(column.vartype, TYPECACHE_BTREE_OPFAMILY)->btree_opf;
    PrefixBounds bounds = kEveryValue;
    ListCell* cell = nullptr;
    foreach (cell, column.rel->baserestrictinfo) {
        Expr* clause = lfirst_node(RestrictInfo, cell)->clause;
        const int strategy = is_opclause(clause)
                                 ? get_op_opfamily_strategy(castNode(OpExpr, clause)->opno, family)
                                 : 0;
        VariableStatData compared;
        Node* other = nullptr;
        bool is_left = false;
        if (strategy == 0 || strategy == BTEqualStrategyNumber ||
            !get_restriction_variable(root, castNode(OpExpr, clause)->args, 0, &compared, &other,
                                      &is_left)) {
            continue;
        }
        if (equal(compared.var, column.var) && IsA(other, Const) &&
            !castNode(Const, other)->constisnull) {
            const Value limit = datum_value(castNode(Const, other)->constvalue);
            const bool is_lower = (strategy > BTEqualStrategyNumber) == is_left;
            const PrefixBounds allowed{is_lower ? limit : kEveryValue.first,
                                       is_lower ? kEveryValue.last : limit};
            bounds = overlap(bounds, allowed).value_or(bounds);
        }
        ReleaseVariableStats(compared);
    }
    return bounds;
}

}  // namespace

double share_not_null(const VariableStatData& column) {
    return 1 - reinterpret_cast<Form_pg_statistic>(GETSTRUCT(column.statsTuple))->stanullfrac;
}

double selectivity_within(PlannerInfo* root, VariableStatData& column, const PrefixBounds& bounds) {
    const PrefixBounds allowed = compared_bounds(root, column);
    if (allowed == kEveryValue) {
        return share_within(column, bounds);
    }
    const std::optional<PrefixBounds> both = overlap(bounds, allowed);
    const double share = both ? share_within(column, *both) : 0;
    return share > 0 ? share / std::max(share_within(column, allowed), share) : 0;
}

std::optional<double> estimate_search(FunctionCallInfo fcinfo, Estimator estimator) {
    auto* root = reinterpret_cast<PlannerInfo*>(PG_GETARG_POINTER(0));
    auto* arguments = reinterpret_cast<List*>(PG_GETARG_POINTER(2));
    VariableStatData column;
    Node* other = nullptr;
    bool column_is_left = false;
    if (!get_restriction_variable(root, arguments, PG_GETARG_INT32(3), &column, &other,
                                  &column_is_left)) {
        return std::nullopt;
    }
    std::optional<double> selectivity;
    // Anyone may name an estimator for an operator of their own, so the types are checked.
    const Type* type = find_own_type(getBaseType(column.vartype), own_schema(fcinfo));
    if (type != nullptr && IsA(other, Const) && exprType(other) == TEXTOID) {
        const Const* text = castNode(Const, other);
        const bool has_statistics = HeapTupleIsValid(column.statsTuple) && column.acl_ok;
        selectivity = text->constisnull ? 0
                                        : estimator(fcinfo, has_statistics ? &column : nullptr,
                                                    text_view(text->constvalue), type->family);
    }
    ReleaseVariableStats(column);
    return selectivity;
}

}  // namespace isn::pg
