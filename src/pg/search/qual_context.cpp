// Looks at the table that a searched value comes from.
#include "pg/search/qual_context.h"

#include "pg/search/default_partition.h"

extern "C" {
#include "access/genam.h"
#include "access/table.h"
#include "access/transam.h"
#include "catalog/partition.h"
#include "catalog/pg_language.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/cost.h"
#include "optimizer/optimizer.h"
#include "parser/parsetree.h"
#include "rewrite/rewriteManip.h"
#include "utils/lsyscache.h"
#include "utils/partcache.h"
#include "utils/rel.h"
#include "utils/syscache.h"
}

namespace isn::pg {
namespace {

// Whether the expression compares or searches the value.
bool tests_value(Node* expression, void* value) {
    if (expression == nullptr) {
        return false;
    }
    if (IsA(expression, OpExpr) && castNode(OpExpr, expression)->opresulttype == BOOLOID) {
        ListCell* cell = nullptr;
        foreach (cell, castNode(OpExpr, expression)->args) {
            if (equal(strip_implicit_coercions(static_cast<Node*>(lfirst(cell))), value)) {
                return true;
            }
        }
    }
    return expression_tree_walker(expression, compat::as_walker(tests_value), value);
}

bool is_in_ordered_partition_key(Relation table, Node* value, int table_number) {
    if (table->rd_rel->relkind != RELKIND_PARTITIONED_TABLE ||
        RelationGetPartitionKey(table)->strategy == PARTITION_STRATEGY_HASH) {
        return false;
    }
    Bitmapset* columns = nullptr;
    pull_varattnos(value, static_cast<Index>(table_number), &columns);
    return has_partition_attrs(table, columns, nullptr);
}

QualContext context_in_table(Relation table, const RangeTblEntry& entry, int table_number,
                             Node* value, bool is_child) {
    const auto is_tested_in = [&](void* stored) {
        auto* expressions = static_cast<Node*>(stored);
        ChangeVarNodes(expressions, 1, table_number, 0);
        return tests_value(expressions, strip_implicit_coercions(value));
    };
    bool in_expression = false;
    bool in_predicate = false;
    const List* indexes = RelationGetIndexList(table);
    ListCell* cell = nullptr;
    foreach (cell, indexes) {
        // The lock that the planner is about to take.
        Relation index = index_open(lfirst_oid(cell), entry.rellockmode);
        in_expression = in_expression || is_tested_in(RelationGetIndexExpressions(index));
        in_predicate = in_predicate || is_tested_in(RelationGetIndexPredicate(index));
        index_close(index, NoLock);
    }
    // A partition's constraints are nearly always its parent's, which would exclude none or all.
    const TupleConstr* constraints = RelationGetDescr(table)->constr;
    if (constraints != nullptr && (constraint_exclusion == CONSTRAINT_EXCLUSION_ON ||
                                   (is_child && !table->rd_rel->relispartition))) {
        for (int i = 0; i < constraints->num_check; ++i) {
            in_predicate = in_predicate || is_tested_in(stringToNode(constraints->check[i].ccbin));
        }
    }
    if (in_expression) {
        return QualContext::stored_expression;
    }
    if (entry.securityQuals != NIL) {
        return QualContext::security_barrier;
    }
    if (entry.relkind == RELKIND_PARTITIONED_TABLE && !in_predicate &&
        !is_in_ordered_partition_key(table, value, table_number)) {
        return QualContext::pushdown;
    }
    if (in_predicate || (entry.inh && table->rd_rel->relhassubclass)) {
        return QualContext::predicate_proof;
    }
    return entry.relkind == RELKIND_FOREIGN_TABLE ? QualContext::foreign_scan : QualContext::scan;
}

// A user's function in SQL may be replaced by its body.
bool may_be_search(Oid function, void* support) {
    return get_func_support(function) == *static_cast<Oid*>(support) ||
           (function >= FirstNormalObjectId &&
            GetSysCacheOid1(PROCOID, Anum_pg_proc_prolang, ObjectIdGetDatum(function)) ==
                SQLlanguageId);
}

bool may_hold_search(Node* expression, void* support) {
    return expression != nullptr &&
           (check_functions_in_node(expression, may_be_search, support) ||
            expression_tree_walker(expression, compat::as_walker(may_hold_search), support));
}

}  // namespace

bool is_in_grouping_sets(PlannerInfo* root, Oid function) {
    if (root == nullptr || root->parse == nullptr || root->parse->groupingSets == NIL) {
        return false;
    }
    List* keys = get_sortgrouplist_exprs(root->parse->groupClause, root->parse->targetList);
    Oid support = get_func_support(function);
    return may_hold_search(reinterpret_cast<Node*>(keys), &support);
}

QualContext qual_context(PlannerInfo* root, Node* value) {
    if (root == nullptr || root->parse == nullptr) {
        return QualContext::stored_expression;
    }
    const List* columns = pull_vars_of_level(value, 0);
    if (columns == NIL || !IsA(linitial(columns), Var)) {
        return QualContext::scan;
    }
    const int table_number = linitial_node(Var, columns)->varno;
    // Once the tables are set up, the planner simplifies only children's conditions and CHECK
    // constraints. No child has the number 1, which a constraint gives to its table until later.
    const bool is_set_up = root->simple_rel_array != nullptr;
    if (is_set_up && table_number == 1) {
        return QualContext::stored_expression;
    }
    if (table_number < 1 || table_number > list_length(root->parse->rtable)) {
        return QualContext::scan;
    }
    const RangeTblEntry& entry = *rt_fetch(table_number, root->parse->rtable);
    if (entry.rtekind == RTE_SUBQUERY) {
        return entry.security_barrier ? QualContext::security_barrier : QualContext::pushdown;
    }
    if (entry.rtekind != RTE_RELATION) {
        return QualContext::scan;
    }
    Relation table = table_open(entry.relid, NoLock);
    const QualContext context =
        may_lose_default_partition(table, entry, linitial_node(Var, columns)->varattno)
            ? QualContext::unsafe_pruning
            : context_in_table(table, entry, table_number, value, is_set_up);
    table_close(table, NoLock);
    return context;
}

}  // namespace isn::pg
