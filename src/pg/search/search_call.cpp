// Builds the nodes that searches are turned into.
#include "pg/search/search_call.h"

#include "pg/catalog.h"
#include "pg/encoding.h"
#include "pg/search/search_bound.h"

extern "C" {
#include "access/stratnum.h"
#include "catalog/pg_operator.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"
#include "utils/typcache.h"
}

namespace isn::pg {
namespace {

Node* copy(const Node* node) { return static_cast<Node*>(copyObjectImpl(node)); }

bool can_repeat(Node* node) {
    return !contain_volatile_functions(node) && !contain_subplans(node) &&
           !expression_returns_set(node);
}

Node* make_constant(Oid type, Datum value) {
    return reinterpret_cast<Node*>(
        makeConst(type, -1, InvalidOid, get_typlen(type), value, false, get_typbyval(type)));
}

Node* make_operation(Oid operator_id, Node* left, Node* right, Oid collation) {
    auto* operation = castNode(
        OpExpr, make_opclause(operator_id, BOOLOID, false, reinterpret_cast<Expr*>(copy(left)),
                              reinterpret_cast<Expr*>(right), InvalidOid, collation));
    set_opfuncid(operation);
    return reinterpret_cast<Node*>(operation);
}

Node* make_call(Oid function, List* arguments) {
    return reinterpret_cast<Node*>(makeFuncExpr(function, get_func_rettype(function), arguments,
                                                InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL));
}

Oid find_comparison(Oid left, Oid right, int16 strategy) {
    return get_opfamily_member(lookup_type_cache(left, TYPECACHE_BTREE_OPFAMILY)->btree_opf, left,
                               right, strategy);
}

// An older version may lack the function, and anyone who can write to the schema may take its name.
Oid find_function(Oid schema, const char* name, std::initializer_list<Oid> types, PGFunction code) {
    const oidvector* signature = buildoidvector(types.begin(), static_cast<int>(types.size()));
    const Oid function = GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum(name),
                                         PointerGetDatum(signature), ObjectIdGetDatum(schema));
    if (!OidIsValid(function)) {
        return InvalidOid;
    }
    FmgrInfo found;
    fmgr_info(function, &found);
    return found.fn_addr == code ? function : InvalidOid;
}

Oid find_search_bound(Oid schema) {
    return find_function(schema, "isn_search_bound", {TEXTOID, REGTYPEOID, INT4OID, BOOLOID},
                         isn_search_bound);
}

}  // namespace

Node* join(BoolExprType connective, List* terms) {
    Assert(terms != NIL);
    List* flat = NIL;
    ListCell* cell = nullptr;
    foreach (cell, terms) {
        auto* term = static_cast<BoolExpr*>(lfirst(cell));
        const bool is_nested = IsA(term, BoolExpr) && term->boolop == connective;
        flat = is_nested ? list_concat(flat, term->args) : lappend(flat, term);
    }
    return list_length(flat) == 1 ? static_cast<Node*>(linitial(flat))
                                  : reinterpret_cast<Node*>(makeBoolExpr(connective, flat, -1));
}

bool is_negated(Oid function) {
    const char* name = get_func_name(function);
    return name != nullptr && std::string_view(name) == "isn_not_like";
}

std::optional<SearchCall> SearchCall::of(Oid function, const List* arguments) {
    Oid* types = nullptr;
    int count = 0;
    get_func_signature(function, &types, &count);
    SearchCall call;
    call.function_ = function;
    call.schema_ = get_func_namespace(function);
    call.type_ = types[0];
    call.value_ = static_cast<Node*>(linitial(arguments));
    call.text_ = static_cast<Node*>(lsecond(arguments));
    const Type* type = find_own_type(call.type_, call.schema_);
    if (type == nullptr) {
        return std::nullopt;
    }
    call.family_ = type->family;
    // This tells isn's schema from that of contrib/isn, whose types have the same names.
    call.prefix_bound_ = find_function(call.schema_, "isn_prefix_bound",
                                       {TEXTOID, REGTYPEOID, BOOLOID}, isn_prefix_bound);
    if (!OidIsValid(call.prefix_bound_) ||
        !OidIsValid(find_comparison(call.type_, get_func_rettype(call.prefix_bound_),
                                    BTLessEqualStrategyNumber))) {
        return std::nullopt;
    }
    return call;
}

std::optional<std::string_view> SearchCall::known_text() const {
    if (!IsA(text_, Const) || castNode(Const, text_)->constisnull) {
        return std::nullopt;
    }
    return to_utf8(text_view(castNode(Const, text_)->constvalue));
}

bool SearchCall::can_repeat_value() const { return can_repeat(value_); }

bool SearchCall::can_bound_at_run_time(PlannerInfo* root) const {
    return root != nullptr && !IsA(text_, Const) && can_repeat(value_) && can_repeat(text_) &&
           contain_var_clause(value_) &&
           !bms_overlap(pull_varnos(root, value_), pull_varnos(root, text_)) &&
           OidIsValid(find_search_bound(schema_));
}

Node* SearchCall::operation(const char* name, Node* text, Oid collation) const {
    const Oid found = GetSysCacheOid4(OPERNAMENSP, Anum_pg_operator_oid, CStringGetDatum(name),
                                      ObjectIdGetDatum(type_), ObjectIdGetDatum(TEXTOID),
                                      ObjectIdGetDatum(schema_));
    return OidIsValid(found) ? make_operation(found, value_, text, collation) : nullptr;
}

Node* SearchCall::recheck() const {
    return make_call(function_, lappend(lappend(NIL, copy(value_)), copy(text_)));
}

List* SearchCall::comparisons(const PrefixBounds& bounds) const {
    Assert(can_repeat_value());
    const Oid gtin = get_func_rettype(prefix_bound_);
    return comparisons(make_constant(gtin, value_datum(bounds.first)),
                       make_constant(gtin, value_datum(bounds.last)));
}

List* SearchCall::comparisons(Node* first, Node* last) const {
    const auto compare = [this](int16 strategy, Node* bound) {
        return make_operation(find_comparison(type_, exprType(bound), strategy), value_, bound,
                              InvalidOid);
    };
    return lappend(lappend(NIL, compare(BTGreaterEqualStrategyNumber, first)),
                   compare(BTLessEqualStrategyNumber, last));
}

List* SearchCall::comparisons(Oid bound_function, std::optional<int> number) const {
    Assert(OidIsValid(bound_function));
    const auto bound = [&](bool upper) {
        List* arguments = lappend(NIL, copy(text_));
        arguments = lappend(arguments, make_constant(REGTYPEOID, ObjectIdGetDatum(type_)));
        if (number) {
            arguments = lappend(arguments, make_constant(INT4OID, Int32GetDatum(*number)));
        }
        Node* call = make_call(bound_function, lappend(arguments, makeBoolConst(upper, false)));
        return IsA(text_, Const) ? eval_const_expressions(nullptr, call) : call;
    };
    return comparisons(bound(false), bound(true));
}

List* SearchCall::prefix_comparisons() const { return comparisons(prefix_bound_, std::nullopt); }

Node* SearchCall::ranges_at_run_time(int first, int last) const {
    Assert(can_repeat(value_) && can_repeat(text_));
    const Oid function = find_search_bound(schema_);
    List* ranges = NIL;
    for (int number = first; number <= last; ++number) {
        ranges = lappend(ranges, join(AND_EXPR, comparisons(function, number)));
    }
    return join(OR_EXPR, ranges);
}

}  // namespace isn::pg
