// The server reads an OR of ranges with a bitmap, which has no order, or filters a scan of the
// whole index. For each such ordered scan, this adds an Append of one scan for each range.
#include "pg/search/ordered_paths.h"

#include "core/search/like_prefixes.h"
#include "pg/encoding.h"
#include "pg/search/search_call.h"

extern "C" {
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/paths.h"
#include "optimizer/restrictinfo.h"
#include "utils/typcache.h"
}

namespace isn::pg {
namespace {

set_rel_pathlist_hook_type previous_hook = nullptr;

// A scan that is ordered by a searched value, and passes the rows between the search's ranges.
struct OrderedScan {
    IndexPath* path;
    int column;          // of the index, from 0
    RestrictInfo* qual;  // the OR of the ranges
    List* ranges;        // for each of its arms, a list of two comparisons
};

List* terms_of(void* arm) {
    return is_andclause(arm) ? castNode(BoolExpr, arm)->args : lappend(NIL, arm);
}

Node* right_operand(const void* term) { return is_opclause(term) ? get_rightop(term) : nullptr; }

// The search that a term seems to come from. A user may have written the term, so the caller must
// build the qual again from the search and compare the two.
std::optional<SearchCall> search_in(void* term) {
    void* text = right_operand(term);
    if (text == nullptr) {
        return std::nullopt;
    }
    if (is_funcclause(text) && castNode(FuncExpr, text)->args != NIL) {
        text = linitial(castNode(FuncExpr, text)->args);
    }
    return SearchCall::of(castNode(OpExpr, term)->opfuncid,
                          lappend(lappend(NIL, get_leftop(term)), text));
}

// Nothing unless the arm is a ^@ or two comparisons of the search's value with constants.
std::optional<PrefixBounds> constant_bounds(const SearchCall& search, void* arm) {
    const List* terms = terms_of(arm);
    Node* first = right_operand(linitial(terms));
    Node* last = right_operand(llast(terms));
    if (!first || !last || !IsA(first, Const) || !IsA(last, Const) ||
        castNode(Const, first)->constisnull) {
        return std::nullopt;
    }
    const Datum start = castNode(Const, first)->constvalue;
    if (equal(arm, search.operation("^@", first))) {
        return prefix_bounds(to_utf8(text_view(start)), search.family());
    }
    const PrefixBounds bounds{datum_value(start), datum_value(castNode(Const, last)->constvalue)};
    return equal(terms, search.comparisons(bounds)) ? std::optional(bounds) : std::nullopt;
}

// The comparisons for each arm. NIL unless the arms are disjoint ranges in ascending order.
List* find_ranges(PlannerInfo* root, const SearchCall& search, BoolExpr* clause) {
    const int most = static_cast<int>(most_prefixes(search.family()));
    const bool is_parameter =
        search.can_bound_at_run_time(root) && equal(clause, search.ranges_at_run_time(1, most));
    List* ranges = NIL;
    std::uint64_t next = 0;
    ListCell* cell = nullptr;
    foreach (cell, clause->args) {
        const std::optional<PrefixBounds> bounds = constant_bounds(search, lfirst(cell));
        if (bounds ? bounds->first.stored() < next : !is_parameter) {
            return NIL;
        }
        next = bounds ? std::max(next, bounds->last.stored() + 1) : next;
        ranges = lappend(ranges, bounds ? search.comparisons(*bounds) : terms_of(lfirst(cell)));
    }
    return ranges;
}

// The index's column for the value, if the value is the path's first sort key. Otherwise -1.
int ordering_column(const IndexPath& path, Node* value) {
    IndexOptInfo* index = path.indexinfo;
    const PathKey* key = linitial_node(PathKey, path.path.pathkeys);
    const Oid family = lookup_type_cache(exprType(value), TYPECACHE_BTREE_OPFAMILY)->btree_opf;
    int column = index->nkeycolumns - 1;
    while (column >= 0 &&
           !(index->opfamily[column] == family && match_index_to_operand(value, column, index))) {
        --column;
    }
    const bool is_first_key =
        key->pk_opfamily == family &&
        find_ec_member_matching_expr(key->pk_eclass, reinterpret_cast<Expr*>(value),
                                     index->rel->relids);
    return is_first_key ? column : -1;
}

// Of several searches, this takes the most selective.
std::optional<OrderedScan> as_ordered_scan(PlannerInfo* root, Path* path) {
    if (!IsA(path, IndexPath) || path->pathkeys == NIL || path->param_info != nullptr) {
        return std::nullopt;
    }
    IndexPath* scan = castNode(IndexPath, path);
    std::optional<OrderedScan> best;
    ListCell* cell = nullptr;
    foreach (cell, scan->indexinfo->indrestrictinfo) {
        RestrictInfo* qual = lfirst_node(RestrictInfo, cell);
        if (!restriction_is_or_clause(qual) ||
            !restriction_is_securely_promotable(qual, path->parent)) {
            continue;
        }
        BoolExpr* clause = castNode(BoolExpr, qual->clause);
        const std::optional<SearchCall> search =
            search_in(linitial(terms_of(linitial(clause->args))));
        const int column = search ? ordering_column(*scan, search->value()) : -1;
        List* ranges = search && column >= 0 ? find_ranges(root, *search, clause) : NIL;
        if (ranges != NIL && (!best || qual->norm_selec < best->qual->norm_selec)) {
            best = OrderedScan{scan, column, qual, ranges};
        }
    }
    return best;
}

// The same scan, of only that range.
IndexPath* scan_range(PlannerInfo* root, const OrderedScan& scan, const List* comparisons) {
    IndexClause* clause = makeNode(IndexClause);
    clause->rinfo = scan.qual;
    clause->indexcol = static_cast<AttrNumber>(scan.column);
    ListCell* cell = nullptr;
    foreach (cell, comparisons) {
        clause->indexquals = lappend(
            clause->indexquals, make_simple_restrictinfo(root, static_cast<Expr*>(lfirst(cell))));
    }
    // Index clauses must be in the order of their columns.
    const IndexPath& whole = *scan.path;
    int position = 0;
    foreach (cell, whole.indexclauses) {
        position += lfirst_node(IndexClause, cell)->indexcol <= scan.column ? 1 : 0;
    }
    List* clauses = list_insert_nth(list_copy(whole.indexclauses), position, clause);
    const bool is_index_only = whole.path.pathtype == T_IndexOnlyScan;
    return create_index_path(root, whole.indexinfo, clauses, NIL, NIL, whole.path.pathkeys,
                             whole.indexscandir, is_index_only, nullptr, 1, false);
}

Path* append_ranges(PlannerInfo* root, RelOptInfo* rel, const OrderedScan& scan) {
    List* pathkeys = scan.path->path.pathkeys;
    const bool is_descending = compat::is_descending(*linitial_node(PathKey, pathkeys));
    const double in_any =
        clause_selectivity(root, reinterpret_cast<Node*>(scan.qual), 0, JOIN_INNER, nullptr);
    List* subpaths = NIL;
    ListCell* range = nullptr;
    ListCell* arm = nullptr;
    forboth (range, scan.ranges, arm, castNode(BoolExpr, scan.qual->orclause)->args) {
        IndexPath* subpath = scan_range(root, scan, lfirst_node(List, range));
        const double share =
            clause_selectivity(root, static_cast<Node*>(lfirst(arm)), 0, JOIN_INNER, nullptr);
        subpath->path.rows = clamp_row_est(rel->rows * (share < in_any ? share / in_any : 1));
        // The server charges for a whole histogram bin if a narrow range holds a bin's bound.
        const double charged = subpath->indexselectivity;
        const double excess = share < charged ? 1 - share / charged : 0;
        subpath->path.total_cost -=
            excess * (subpath->path.total_cost - subpath->path.startup_cost);
        subpaths = is_descending ? lcons(subpath, subpaths) : lappend(subpaths, subpath);
    }
    if (!IS_OTHER_REL(rel)) {
        return compat::ordered_append_path(root, rel, subpaths, pathkeys);
    }
    // Run-time pruning allows one subplan for each partition. So this Append gets no quals to prune
    // by, and a Limit without a count keeps the parent's Append from pulling up its subpaths.
    auto* without_quals = new (allocate<RelOptInfo>()) RelOptInfo(*rel);
    without_quals->baserestrictinfo = NIL;
    Path* append = compat::ordered_append_path(root, without_quals, subpaths, pathkeys);
    return &create_limit_path(root, rel, append, nullptr, nullptr, LIMIT_OPTION_COUNT, 0, 0)->path;
}

void add_ordered_paths(PlannerInfo* root, RelOptInfo* rel, Index number, RangeTblEntry* entry) {
    if (previous_hook != nullptr) {
        previous_hook(root, rel, number, entry);
    }
    // EvalPlanQual gives an updated row only to the table's first scan, which may reject it.
    const bool may_recheck = root->parse->commandType != CMD_SELECT || root->rowMarks != NIL;
    List* appends = NIL;
    ListCell* cell = nullptr;
    for (const List* paths : {rel->pathlist, rel->partial_pathlist}) {
        foreach (cell, paths) {
            auto* path = static_cast<Path*>(lfirst(cell));
            const std::optional<OrderedScan> scan = as_ordered_scan(root, path);
            if (scan && !may_recheck && !path->parallel_aware) {
                appends = lappend(appends, append_ranges(root, rel, *scan));
            }
            // The planner assumes that the matches are spread evenly along the index, so that a
            // LIMIT ends the scan early. They are not, so only the scan's total cost is right.
            if (scan && rel->consider_startup) {
                path->pathkeys = NIL;
            }
        }
    }
    foreach (cell, appends) {
        add_path(rel, static_cast<Path*>(lfirst(cell)));
    }
}

}  // namespace

void install_pathlist_hook() {
    previous_hook = std::exchange(set_rel_pathlist_hook, add_ordered_paths);
}

}  // namespace isn::pg
