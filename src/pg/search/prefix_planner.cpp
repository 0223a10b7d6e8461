// What the planner needs to estimate ^@ and make a range scan of it.
#include "pg/encoding.h"
#include "pg/search/qual_context.h"
#include "pg/search/search_bound.h"
#include "pg/search/search_call.h"
#include "pg/search/statistics.h"

extern "C" {
#include "nodes/supportnodes.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
}

namespace isn::pg {
namespace {

// Null if the prefix is better left to ^@. One that no value can have is left for ^@ to refuse.
Node* as_range(PlannerInfo* root, const SearchCall& call) {
    const QualContext context = qual_context(root, call.value());
    const bool needs_comparisons =
        context == QualContext::predicate_proof || context == QualContext::security_barrier;
    if (const std::optional<std::string_view> prefix = call.known_text()) {
        const std::optional<PrefixBounds> bounds = prefix_bounds(*prefix, call.family());
        return bounds && call.can_repeat_value() &&
                       (needs_comparisons || context == QualContext::stored_expression)
                   ? join(AND_EXPR, call.comparisons(*bounds))
                   : nullptr;
    }
    // Partitions are pruned at run time by the top table's quals alone.
    if (!(needs_comparisons || context == QualContext::pushdown) ||
        !call.can_bound_at_run_time(root) || contain_var_clause(call.text())) {
        return nullptr;
    }
    Node* range = call.ranges_at_run_time(kPrefixRange, kPrefixRange);
    return join(AND_EXPR, lappend(lappend(NIL, call.recheck()), range));
}

Node* simplify(const SupportRequestSimplify& request) {
    const FuncExpr& function = *request.fcall;
    const std::optional<SearchCall> call = SearchCall::of(function.funcid, function.args);
    if (!call || (is_recheck(function.inputcollid) && !call->known_text()) ||
        is_in_grouping_sets(request.root, function.funcid)) {
        return nullptr;
    }
    Node* range = as_range(request.root, *call);
    return range != nullptr ? range : call->operation("^@", call->text());
}

// Whether the prefix is one that ^@ refuses, as far as the server's estimators can work it out.
bool is_invalid_now(PlannerInfo* root, const SearchCall& call) {
    const auto* prefix = reinterpret_cast<Const*>(estimate_expression_value(root, call.text()));
    return IsA(prefix, Const) && !prefix->constisnull &&
           !prefix_bounds(to_utf8(text_view(prefix->constvalue)), call.family());
}

List* index_conditions(SupportRequestIndexCondition* request) {
    // A recheck has its range beside it, and simplifying has made operations of the other calls.
    if (!IsA(request->node, OpExpr) || request->indexarg != 0) {
        return NIL;
    }
    PlannerInfo* root = request->root;
    const std::optional<SearchCall> call =
        SearchCall::of(request->funcid, castNode(OpExpr, request->node)->args);
    // The planner evaluates the bounds, which would refuse a prefix that no row may ever reach.
    if (!call || !is_pseudo_constant_for_index(root, call->text(), request->index) ||
        is_invalid_now(root, *call)) {
        return NIL;
    }
    request->lossy = false;
    List* comparisons = call->prefix_comparisons();
    const auto is_member = [&](int i) {
        return op_in_opfamily(list_nth_node(OpExpr, comparisons, i)->opno, request->opfamily);
    };
    return is_member(0) && is_member(1) ? comparisons : NIL;
}

double estimate(FunctionCallInfo fcinfo, VariableStatData* column, std::string_view prefix,
                Family family) {
    auto* root = reinterpret_cast<PlannerInfo*>(PG_GETARG_POINTER(0));
    const std::optional<PrefixBounds> bounds = prefix_bounds(to_utf8(prefix), family);
    return bounds && column != nullptr ? selectivity_within(root, *column, *bounds)
                                       : DEFAULT_MATCH_SEL;
}

}  // namespace

ISN_FUNCTION(isn_prefix_support) {
    auto* request = reinterpret_cast<Node*>(PG_GETARG_POINTER(0));
    if (IsA(request, SupportRequestSimplify)) {
        PG_RETURN_POINTER(simplify(*castNode(SupportRequestSimplify, request)));
    }
    if (IsA(request, SupportRequestSelectivity)) {
        // A recheck keeps all the rows of its range.
        castNode(SupportRequestSelectivity, request)->selectivity = 1;
        PG_RETURN_POINTER(request);
    }
    PG_RETURN_POINTER(IsA(request, SupportRequestIndexCondition)
                          ? index_conditions(castNode(SupportRequestIndexCondition, request))
                          : NIL);
}

ISN_FUNCTION(isn_prefix_selectivity) {
    PG_RETURN_FLOAT8(estimate_search(fcinfo, estimate).value_or(DEFAULT_MATCH_SEL));
}

}  // namespace isn::pg
