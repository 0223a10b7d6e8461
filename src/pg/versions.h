// Every difference between the supported versions of PostgreSQL, so that no other file tests
// PG_VERSION_NUM. server.h includes it.
#pragma once

// 15 leaves this empty, which would hide the entry points with all other symbols.
#define PGDLLEXPORT __attribute__((visibility("default")))

extern "C" {
#include "postgres.h"
}

extern "C" {
#include "access/tableam.h"
#include "access/xact.h"
#include "catalog/index.h"
#include "optimizer/pathnode.h"
#include "storage/lock.h"
#include "utils/acl.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif
}

#if PG_VERSION_NUM < 160000
#define errsave(context, ...) ereport(ERROR, (void)(context), __VA_ARGS__)
#endif

#if PG_VERSION_NUM < 170000
// NOLINTBEGIN: a type and a name cannot have parentheses, and the caller writes the braces
#define ISN_FOREACH(type, variable, list, read)    \
    if (ListCell* variable##_cell = nullptr; true) \
        foreach (variable##_cell, list)            \
            if (auto variable = static_cast<type>(read(variable##_cell)); true)
#define foreach_oid(variable, list) ISN_FOREACH(Oid, variable, list, lfirst_oid)
#define foreach_ptr(type, variable, list) ISN_FOREACH(type*, variable, list, lfirst)
// NOLINTEND
#endif

// From 18 the plain form leaves a field out, of which clang warns.
#if PG_VERSION_NUM >= 180000
#define ISN_MODULE_MAGIC \
    PG_MODULE_MAGIC_EXT(.name = "isn", .version = "2." CppAsString2(ISN_MINOR_VERSION))
#else
#define ISN_MODULE_MAGIC PG_MODULE_MAGIC
#endif

namespace isn::pg::compat {

inline constexpr bool kContribDefinesWeak = PG_VERSION_NUM >= 180000;

inline bool holds_lock(const LOCKTAG& tag, LOCKMODE mode) {
#if PG_VERSION_NUM >= 170000
    return LockHeldByMe(&tag, mode, false);
#else
    return LockHeldByMe(&tag, mode);
#endif
}

inline bool can_set_role(Oid member, Oid role) {
#if PG_VERSION_NUM >= 160000
    return member_can_set_role(member, role);
#else
    return is_member_of_role(member, role);
#endif
}

inline void rebuild_index(Oid index, char persistence, ReindexParams* options) {
#if PG_VERSION_NUM >= 170000
    reindex_index(nullptr, index, false, persistence, options);
#else
    reindex_index(index, false, persistence, options);
#endif
}

// Whether the relation, or its file, is from this transaction but not from this subtransaction.
inline bool stays_new_after_rollback(Relation relation) {
#if PG_VERSION_NUM >= 160000
    const SubTransactionId file = relation->rd_firstRelfilelocatorSubid;
#else
    const SubTransactionId file = relation->rd_firstRelfilenodeSubid;
#endif
    const SubTransactionId since =
        relation->rd_createSubid != InvalidSubTransactionId ? relation->rd_createSubid : file;
    return since != InvalidSubTransactionId && since != GetCurrentSubTransactionId();
}

inline TableScanDesc begin_table_scan(Relation table, Snapshot snapshot) {
#if PG_VERSION_NUM >= 190000
    return table_beginscan(table, snapshot, 0, nullptr, SO_NONE);
#else
    return table_beginscan(table, snapshot, 0, nullptr);
#endif
}

// What simple_table_tuple_update() says of a row's indexes.
#if PG_VERSION_NUM >= 160000
using IndexesToUpdate = TU_UpdateIndexes;
#else
using IndexesToUpdate = bool;
#endif

// For expression_tree_walker() and its like, which on 15 take a function without a prototype.
inline auto as_walker(bool (*walker)(Node*, void*)) {
#if PG_VERSION_NUM >= 160000
    return walker;
#else
    return reinterpret_cast<bool (*)()>(reinterpret_cast<void*>(walker));
#endif
}

// The arguments of an SQL/JSON constructor, which 15 lacks; empty for any other node.
inline List* json_constructor_arguments([[maybe_unused]] Node* node) {
#if PG_VERSION_NUM >= 160000
    if (IsA(node, JsonConstructorExpr)) {
        return castNode(JsonConstructorExpr, node)->args;
    }
#endif
    return NIL;
}

inline bool is_descending(const PathKey& key) {
#if PG_VERSION_NUM >= 180000
    return key.pk_cmptype == COMPARE_GT;
#else
    return key.pk_strategy == BTGreaterStrategyNumber;
#endif
}

// An Append that runs its subpaths in turn, and returns all of the relation's rows.
inline Path* ordered_append_path(PlannerInfo* root, RelOptInfo* rel, List* subpaths,
                                 List* pathkeys) {
#if PG_VERSION_NUM >= 190000
    const AppendPathInput input{subpaths, NIL, NIL};
    return &create_append_path(root, rel, input, pathkeys, nullptr, 0, false, rel->rows)->path;
#else
    return &create_append_path(root, rel, subpaths, NIL, pathkeys, nullptr, 0, false, rel->rows)
                ->path;
#endif
}

}  // namespace isn::pg::compat
