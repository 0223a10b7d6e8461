// Turns LIKE into ranges, one for each form of a value that the pattern may match. So
//     v LIKE '0393_4%'   becomes   (v ^@ '9780393' OR ...) AND isn_like(v, '0393_4%')
// The last term is left out where the prefixes say it all.
#include "core/search/like_prefixes.h"
#include "pg/search/qual_context.h"
#include "pg/search/search_call.h"

extern "C" {
#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/supportnodes.h"
#include "optimizer/optimizer.h"
#include "utils/fmgroids.h"
#include "utils/selfuncs.h"
}

namespace isn::pg {
namespace {

// False, but null for a null value. In a WHERE clause the planner reduces it to false.
Node* no_match(Node* value) {
    NullTest* is_null = makeNode(NullTest);
    is_null->arg = reinterpret_cast<Expr*>(value);
    is_null->nulltesttype = IS_NULL;
    is_null->location = -1;
    return join(AND_EXPR, lappend(lappend(NIL, is_null), makeBoolConst(false, true)));
}

Node* search_prefixes(const SearchCall& call, const LikePrefixes& prefixes, QualContext context) {
    List* searches = NIL;
    for (const Prefix& prefix : prefixes.view()) {
        auto* text =
            reinterpret_cast<Node*>(makeConst(TEXTOID, -1, DEFAULT_COLLATION_OID, -1,
                                              text_datum(prefix.digits.view()), false, false));
        Node* search = context == QualContext::scan ? call.operation("^@", text) : nullptr;
        searches =
            lappend(searches, search ? search : join(AND_EXPR, call.comparisons(prefix.bounds)));
    }
    List* terms = lappend(NIL, join(OR_EXPR, searches));
    return join(AND_EXPR, prefixes.exact ? terms : lappend(terms, call.recheck()));
}

// As '%' || $1 and concat('%', $1) do, whatever the parameter is.
bool starts_with_wildcard(const Node* text) {
    while (IsA(text, OpExpr) && reinterpret_cast<const OpExpr*>(text)->opfuncid == F_TEXTCAT) {
        text = static_cast<const Node*>(linitial(reinterpret_cast<const OpExpr*>(text)->args));
    }
    if (IsA(text, FuncExpr) && reinterpret_cast<const FuncExpr*>(text)->funcid == F_CONCAT) {
        text = static_cast<const Node*>(linitial(reinterpret_cast<const FuncExpr*>(text)->args));
    }
    const auto* start = reinterpret_cast<const Const*>(text);
    if (!IsA(start, Const) || start->constisnull) {
        return false;
    }
    // concat() takes any type, and leaves a literal without one.
    return start->consttype == UNKNOWNOID
               ? is_one_of(*DatumGetCString(start->constvalue), "%_")
               : start->consttype == TEXTOID &&
                     is_one_of(at(text_view(start->constvalue), 0), "%_");
}

// Null if the pattern has no ranges.
Node* known_ranges(const SearchCall& call, std::string_view text, QualContext context) {
    const std::optional<LikePrefixes> prefixes = like_prefixes(LikePattern(text), call.family());
    if (!prefixes || !call.can_repeat_value()) {
        return nullptr;
    }
    return prefixes->count == 0 ? no_match(call.value())
                                : search_prefixes(call, *prefixes, context);
}

// As many ranges as any pattern has. Null if they would not help.
Node* unknown_ranges(PlannerInfo* root, const SearchCall& call) {
    if (!call.can_bound_at_run_time(root) || starts_with_wildcard(call.text())) {
        return nullptr;
    }
    // The recheck comes first, so that a filter works out the ranges only for the rows that match.
    Node* ranges = call.ranges_at_run_time(1, static_cast<int>(most_prefixes(call.family())));
    return join(AND_EXPR, lappend(lappend(NIL, call.recheck()), ranges));
}

Node* simplify(const SupportRequestSimplify& request) {
    const FuncExpr& function = *request.fcall;
    const std::optional<SearchCall> call = SearchCall::of(function.funcid, function.args);
    if (!call || is_recheck(function.inputcollid) ||
        is_in_grouping_sets(request.root, function.funcid)) {
        return nullptr;
    }
    const bool negated = is_negated(function.funcid);
    const QualContext context = qual_context(request.root, call->value());
    if (negated || context == QualContext::foreign_scan) {
        return call->operation(negated ? "!~~" : "~~", call->text());
    }
    const std::optional<std::string_view> text = call->known_text();
    if (context == QualContext::unsafe_pruning || (context == QualContext::pushdown && text)) {
        // With its collation, it is not taken for a recheck when it is simplified again.
        return call->operation("~~", call->text(), function.inputcollid);
    }
    Node* ranges = text ? known_ranges(*call, *text, context) : unknown_ranges(request.root, *call);
    return ranges != nullptr ? ranges : call->operation("~~", call->text());
}

// Of SearchCall::recheck(), among the rows of the ranges that go with it.
double estimate_recheck(const SearchCall& call) {
    // The server does not take a join's two comparisons for a range, and expects far too much.
    if (contain_var_clause(call.text())) {
        return DEFAULT_MATCH_SEL;
    }
    // It gives each range of an unknown pattern the share that it would give all of LIKE on text.
    const std::optional<std::string_view> text = call.known_text();
    return text ? LikePattern(*text).chance_after_lead()
                : 1 / static_cast<double>(most_prefixes(call.family()));
}

}  // namespace

ISN_FUNCTION(isn_like_support) {
    auto* request = reinterpret_cast<Node*>(PG_GETARG_POINTER(0));
    if (IsA(request, SupportRequestSimplify)) {
        PG_RETURN_POINTER(simplify(*castNode(SupportRequestSimplify, request)));
    }
    if (IsA(request, SupportRequestSelectivity)) {
        auto* estimate = castNode(SupportRequestSelectivity, request);
        if (const std::optional<SearchCall> call =
                SearchCall::of(estimate->funcid, estimate->args)) {
            estimate->selectivity = estimate_recheck(*call);
            PG_RETURN_POINTER(estimate);
        }
    }
    PG_RETURN_POINTER(static_cast<Node*>(nullptr));
}

}  // namespace isn::pg
