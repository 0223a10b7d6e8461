// Walks an expression and the functions that it calls. What another transaction has yet to commit
// cannot be looked up, and so may print.
#include "pg/ranges/dependents/text_use.h"

#include <fnmatch.h>

#include "pg/catalog.h"
#include "pg/ranges/dependents/source_words.h"
#include "pg/ranges/edition/installation.h"

extern "C" {
#include "catalog/pg_class.h"
#include "catalog/pg_language.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "commands/comment.h"
#include "funcapi.h"
#include "nodes/nodeFuncs.h"
#include "utils/catcache.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
}

namespace isn::pg {
namespace {

const char* text_column(HeapTuple function, AttrNumber column) {
    bool is_null = false;
    const Datum value = SysCacheGetAttr(PROCOID, function, column, &is_null);
    return is_null ? "" : to_cstring(text_view(value));
}

// That includes bytea, because the binary form is the text form.
bool makes_text(Oid type) {
    return type == CSTRINGOID || type == JSONOID || type == JSONBOID || type == XMLOID ||
           type == TEXTOID || type == BYTEAOID;
}

bool selects_part_other_than_agency(Node* node, Oid schema) {
    constexpr AttrNumber kAgencyField = 6;
    const FieldSelect* select = IsA(node, FieldSelect) ? castNode(FieldSelect, node) : nullptr;
    return select != nullptr && select->fieldnum != kAgencyField && IsA(select->arg, FuncExpr) &&
           get_func_namespace(castNode(FuncExpr, select->arg)->funcid) == schema &&
           std::strcmp(get_func_name(castNode(FuncExpr, select->arg)->funcid), "isn_parts") == 0;
}

Uses uses_of_relation(std::string_view name) {
    return name == "isn_ranges" || name == kRangesTable ? kReadsHyphens | kReadsAgency : 0;
}

Uses correction_of(const Search& search, const char* name) {
    foreach_ptr (char, pattern, search.corrected) {
        if (fnmatch(pattern, name, 0) == 0) {
            return kCorrected;
        }
    }
    return 0;
}

Uses uses_of_own_function(const FormData_pg_proc& function, bool is_given_isbn) {
    const std::string_view name = NameStr(function.proname);
    // An output or send function.
    if (function.prorettype == CSTRINGOID || function.prorettype == BYTEAOID) {
        return is_given_isbn ? kPrints : 0;
    }
    const Oid first = function.pronargs == 0 ? InvalidOid : function.proargtypes.values[0];
    const Type* type = find_own_type(first, function.pronamespace);
    Uses uses = 0;
    if (type == nullptr || holds(type->family, kIsbnStart)) {
        const bool reads_hyphens = name == "isn_is_assigned" || name == "isbn_a" ||
                                   name == "isn_barcode" || name == "isn_suggest" ||
                                   name == "isn_review";
        uses |= reads_hyphens ? kReadsHyphens : 0;
        uses |=
            name == "isn_parts" || name == "isn_export_ranges" ? kReadsHyphens | kReadsAgency : 0;
    }
    return uses;
}

// Empty unless the type is composite. It locks no table.
List* column_types(Oid type) {
    List* types = NIL;
    const Oid relation = get_typ_typrelid(type);
    for (AttrNumber i = 1; OidIsValid(relation) && get_attname(relation, i, true) != nullptr; ++i) {
        types = lappend_oid(types, get_atttype(relation, i));
    }
    return list_difference_oid(types, lappend_oid(NIL, InvalidOid));  // without dropped columns
}

// Whether the text of a value of the type can have hyphens that move.
bool holds_isbn(const Search& search, Oid type) {
    check_stack_depth();
    if (const Type* own = find_own_type(type, search.schema)) {
        return follows_ranges(*own) ||
               (search.since_contrib && (own->name == "issn" || own->name == "upc"));
    }
    if (get_typtype(type) == '\0' || type == RECORDOID) {
        return true;
    }
    List* parts = column_types(type);
    for (const Oid inner : {getBaseType(type), get_element_type(type), get_range_subtype(type),
                            get_multirange_range(type)}) {
        parts = OidIsValid(inner) && inner != type ? lappend_oid(parts, inner) : parts;
    }
    foreach_oid (part, parts) {
        if (holds_isbn(search, part)) {
            return true;
        }
    }
    return false;
}

bool any_holds_isbn(const Search& search, const List* expressions) {
    foreach_ptr (Node, node, expressions) {
        if (IsA(node, TargetEntry)) {
            node = reinterpret_cast<Node*>(castNode(TargetEntry, node)->expr);
        }
        if (IsA(node, RowExpr) ? any_holds_isbn(search, castNode(RowExpr, node)->args)
                               : holds_isbn(search, exprType(node))) {
            return true;
        }
    }
    return false;
}

// The casts from a parsed body's result columns to the declared types are not in its tree.
bool prints_result(const Search& search, HeapTuple function, Node* body) {
    while (body != nullptr && IsA(body, List)) {
        body = static_cast<Node*>(llast(castNode(List, body)));
    }
    List* columns = body != nullptr && IsA(body, Query) ? castNode(Query, body)->targetList : NIL;
    const Oid result = reinterpret_cast<Form_pg_proc>(GETSTRUCT(function))->prorettype;
    List* declared = column_types(result);
    TupleDesc outputs = build_function_result_tupdesc_t(function);
    for (int i = 0; outputs != nullptr && i < outputs->natts; ++i) {
        declared = lappend_oid(declared, TupleDescAttr(outputs, i)->atttypid);
    }
    foreach_ptr (TargetEntry, column, columns) {
        const Oid from = exprType(reinterpret_cast<Node*>(column->expr));
        const int i = column->resno - 1;
        const Oid to = i < list_length(declared) ? list_nth_oid(declared, i) : result;
        if (!column->resjunk && from != to && from != result &&
            any_holds_isbn(search, lappend(NIL, column)) &&
            (type_is_rowtype(from) || type_is_rowtype(to) || !holds_isbn(search, to))) {
            return true;
        }
    }
    return false;
}

bool names_isbn_type(const Search& search, const SourceWord& word) {
    CatCList* types = SearchSysCacheList1(TYPENAMENSP, CStringGetDatum(word.name));
    bool found = false;
    for (int i = 0; i < types->n_members && !found; ++i) {
        const auto* form = reinterpret_cast<Form_pg_type>(GETSTRUCT(&types->members[i]->tuple));
        found = form->typtype != TYPTYPE_PSEUDO && holds_isbn(search, form->oid) &&
                (word.may_be_row_type || !OidIsValid(form->typrelid) ||
                 get_rel_relkind(form->typrelid) == RELKIND_COMPOSITE_TYPE);
    }
    ReleaseSysCacheList(types);
    return found;
}

// The function that a node calls and its arguments; without a function, the values that it prints.
std::pair<Oid, const List*> call_of(Node* node) {
    switch (nodeTag(node)) {
    case T_FuncExpr:
        return {castNode(FuncExpr, node)->funcid, castNode(FuncExpr, node)->args};
    case T_Aggref:
        return {castNode(Aggref, node)->aggfnoid, castNode(Aggref, node)->args};
    case T_WindowFunc:
        return {castNode(WindowFunc, node)->winfnoid, castNode(WindowFunc, node)->args};
    case T_OpExpr:
    case T_DistinctExpr:
    case T_NullIfExpr:
        return {reinterpret_cast<OpExpr*>(node)->opfuncid, reinterpret_cast<OpExpr*>(node)->args};
    case T_ScalarArrayOpExpr:
        return {castNode(ScalarArrayOpExpr, node)->opfuncid,
                castNode(ScalarArrayOpExpr, node)->args};
    case T_CoerceViaIO:
        return {InvalidOid, lappend(NIL, castNode(CoerceViaIO, node)->arg)};
    case T_XmlExpr:
        return {InvalidOid, list_concat_copy(castNode(XmlExpr, node)->args,
                                             castNode(XmlExpr, node)->named_args)};
    default:
        return {InvalidOid, compat::json_constructor_arguments(node)};
    }
}

struct Walk {
    Search search;
    List* visited_functions = NIL;
    Uses uses = 0;
};

void visit_function(Walk& walk, Oid function, bool is_given_isbn);

bool visit_node(Node* node, void* context) {
    auto& walk = *static_cast<Walk*>(context);
    if (node == nullptr) {
        return false;
    }
    if (IsA(node, Query)) {
        foreach_ptr (RangeTblEntry, table, castNode(Query, node)->rtable) {
            const char* name = get_rel_name(table->relid);
            walk.uses |= name != nullptr ? uses_of_relation(name) : 0;
        }
        return query_tree_walker(castNode(Query, node), compat::as_walker(visit_node), context, 0);
    }
    const Uses before = walk.uses;
    if (IsA(node, CoerceViaIO)) {
        const Oid element = get_element_type(exprType(node));
        const Type* read =
            find_own_type(OidIsValid(element) ? element : exprType(node), walk.search.schema);
        walk.uses |= read != nullptr ? correction_of(walk.search, read->name.data()) : 0;
    }
    if (const auto [function, values] = call_of(node); OidIsValid(function)) {
        visit_function(walk, function, any_holds_isbn(walk.search, values));
    } else if (any_holds_isbn(walk.search, values)) {
        walk.uses |= kPrints;
    }
    expression_tree_walker(node, compat::as_walker(visit_node), context);
    if (selects_part_other_than_agency(node, walk.search.schema)) {
        walk.uses = before | (walk.uses & ~kReadsAgency);
    }
    return false;
}

// Source text cannot be resolved without running it, so a name stands for all that have it.
void visit_word(Walk& walk, const SourceWord& word) {
    walk.uses |= word.may_be_type && names_isbn_type(walk.search, word) ? kMayPrint : 0;
    walk.uses |= word.may_be_type && find_type(word.name) != nullptr
                     ? correction_of(walk.search, word.name)
                     : 0;
    walk.uses |= uses_of_relation(word.name);
    if (!word.may_be_called) {
        return;
    }
    CatCList* functions = SearchSysCacheList1(PROCNAMEARGSNSP, CStringGetDatum(word.name));
    for (int i = 0; i < functions->n_members; ++i) {
        const auto* form = reinterpret_cast<Form_pg_proc>(GETSTRUCT(&functions->members[i]->tuple));
        // The overloads of min() and make_valid() return an ISBN only if they are given one.
        const bool makes_isbn =
            form->prorettype != RECORDOID && holds_isbn(walk.search, form->prorettype) &&
            (form->pronargs == 0 || form->proargtypes.values[0] != form->prorettype);
        walk.uses |= makes_isbn ? kMayPrint : 0;
        visit_function(walk, form->oid, false);
    }
    ReleaseSysCacheList(functions);
}

void visit_source(Walk& walk, HeapTuple function, std::string_view source) {
    Oid* types = nullptr;
    char** names = nullptr;
    char* modes = nullptr;
    List* parameters = NIL;
    for (int i = get_func_arg_info(function, &types, &names, &modes); i-- > 0;) {
        parameters = names != nullptr ? lappend(parameters, makeString(names[i])) : NIL;
        // One that is OUT, or has a default, holds an ISBN that the call does not show.
        walk.uses |= get_typtype(types[i]) != TYPTYPE_PSEUDO && holds_isbn(walk.search, types[i])
                         ? kMayPrint
                         : 0;
    }
    foreach_ptr (SourceWord, word, source_words(source, parameters)) {
        visit_word(walk, *word);
    }
}

void visit_function(Walk& walk, Oid function, bool is_given_isbn) {
    check_stack_depth();
    CHECK_FOR_INTERRUPTS();
    HeapTuple tuple = SearchSysCacheCopy1(PROCOID, ObjectIdGetDatum(function));
    if (!HeapTupleIsValid(tuple)) {
        walk.uses |= kMayPrint;
        return;
    }
    const auto* form = reinterpret_cast<Form_pg_proc>(GETSTRUCT(tuple));
    const std::string_view source = text_column(tuple, Anum_pg_proc_prosrc);
    if (form->pronamespace == walk.search.schema && form->prolang == ClanguageId &&
        source.starts_with("isn_")) {
        walk.uses |= uses_of_own_function(*form, is_given_isbn) |
                     correction_of(walk.search, NameStr(form->proname)) |
                     correction_of(walk.search, source.data());
        return;
    }
    // format(), to_json(), || and their like.
    if (function < FirstNormalObjectId || form->prolang == INTERNALlanguageId) {
        walk.uses |= is_given_isbn && makes_text(form->prorettype) ? kPrints : 0;
        return;
    }
    const Uses before = walk.uses;
    const char* parsed = text_column(tuple, Anum_pg_proc_prosqlbody);
    walk.uses |= is_given_isbn && *parsed == '\0' ? kMayPrint : 0;
    if (form->prolang != ClanguageId && !list_member_oid(walk.visited_functions, function)) {
        walk.visited_functions = lappend_oid(walk.visited_functions, function);
        // A call's tree leaves out the arguments that it omits.
        const char* defaults = text_column(tuple, Anum_pg_proc_proargdefaults);
        visit_node(static_cast<Node*>(stringToNode(defaults)), &walk);
        if (*parsed == '\0') {
            visit_source(walk, tuple, source);
        } else {
            auto* tree = static_cast<Node*>(stringToNode(parsed));
            visit_node(tree, &walk);
            walk.uses |= prints_result(walk.search, tuple, tree) ? kPrints : 0;
        }
    }
    // The function's comment overrides what its source text suggests.
    if (const char* comment = GetComment(function, ProcedureRelationId, 0);
        *parsed == '\0' && comment != nullptr) {
        if (std::strstr(comment, "isn: prints no ISBN") != nullptr) {
            walk.uses = before | (walk.uses & kCorrected);
        } else if (std::strstr(comment, "isn: prints ISBNs") != nullptr) {
            walk.uses |= kPrints;
        }
    }
}

}  // namespace

Uses find_uses(const Search& search, Datum tree) {
    MemoryContext scratch =
        AllocSetContextCreate(CurrentMemoryContext, "isn expression", ALLOCSET_DEFAULT_SIZES);
    MemoryContext caller = MemoryContextSwitchTo(scratch);
    Walk walk{search};
    visit_node(static_cast<Node*>(stringToNode(to_cstring(text_view(tree)))), &walk);
    MemoryContextSwitchTo(caller);
    MemoryContextDelete(scratch);
    return walk.uses & search.changing;
}

}  // namespace isn::pg
