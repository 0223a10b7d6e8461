// Rebuilds indexes and recomputes columns below SQL, where no trigger, rule or policy applies.
#include "pg/ranges/dependents/repair.h"

#include "pg/catalog.h"
#include "pg/ranges/dependents/locks.h"
#include "pg/ranges/dependents/owner.h"

extern "C" {
#include "access/relation.h"
#include "access/table.h"
#include "catalog/pg_inherits.h"
#include "commands/tablecmds.h"
#include "executor/executor.h"
#include "executor/nodeModifyTable.h"
#include "utils/datum.h"
#include "utils/guc.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

template <typename Visitor>
void for_each_row(Oid table, Visitor visit) {
    Assert(holds_table(table, AccessExclusiveLock));
    if (get_rel_relkind(table) != RELKIND_RELATION) {
        return;
    }
    const Caller caller = become_owner_of(table);
    Relation relation = table_open(table, NoLock);
    EState* state = CreateExecutorState();
    ResultRelInfo* target = makeNode(ResultRelInfo);
    InitResultRelInfo(target, relation, 0, nullptr, 0);
    TupleTableSlot* row = table_slot_create(relation, &state->es_tupleTable);
    TableScanDesc scan = compat::begin_table_scan(relation, GetActiveSnapshot());
    while (table_scan_getnextslot(scan, ForwardScanDirection, row)) {
        CHECK_FOR_INTERRUPTS();
        visit(target, state, row);
        ResetPerTupleExprContext(state);
    }
    table_endscan(scan);
    ExecResetTupleTable(state->es_tupleTable, false);
    FreeExecutorState(state);
    table_close(relation, NoLock);
    leave_role(caller);
}

// Fills `row` from the old one with its columns generated again, and returns whether they differ.
bool regenerate(ResultRelInfo* target, EState* state, TupleTableSlot* old, TupleTableSlot* row) {
    ExecCopySlot(row, old)->tts_tableOid = old->tts_tableOid;
    ExecComputeStoredGenerated(target, state, row, CMD_INSERT);
    slot_getallattrs(old);
    bool differs = false;
    for (int i = 0; i < row->tts_tupleDescriptor->natts; ++i) {
        const auto* column = TupleDescAttr(row->tts_tupleDescriptor, i);
        // A dump of INSERT statements may have yet to reach the row's range. Otherwise this raises.
        if (row->tts_isnull[i] && column->attnotnull) {
            if (!is_running_dump()) {
                ExecConstraints(target, row, state);
            }
            row->tts_values[i] = old->tts_values[i];
            row->tts_isnull[i] = old->tts_isnull[i];
        }
        differs = differs || row->tts_isnull[i] != old->tts_isnull[i] ||
                  (column->attgenerated != '\0' && !row->tts_isnull[i] &&
                   !datum_image_eq(row->tts_values[i], old->tts_values[i], column->attbyval,
                                   column->attlen));
    }
    return differs;
}

// An index that is new in this transaction keeps its folded constants through any invalidation.
void fold_again(Relation index) {
    const List* keys = std::exchange(index->rd_indexprs, NIL);
    const List* predicate = std::exchange(index->rd_indpred, NIL);
    // A rollback to the savepoint would leave it with the new ones.
    if (compat::stays_new_after_rollback(index) &&
        (!equal(keys, RelationGetIndexExpressions(index)) ||
         !equal(predicate, RelationGetIndexPredicate(index)))) {
        index->rd_indexprs = index->rd_indpred = NIL;
        ereport(ERROR, errcode(ERRCODE_DEPENDENT_OBJECTS_STILL_EXIST),
                errmsg("cannot rebuild an index in a savepoint after this transaction built it"),
                errhint("Commit first, or change the ranges outside the savepoint."));
    }
}

}  // namespace

bool is_running_dump() { return !check_function_bodies; }

bool rebuild_index(Oid table, Oid index) {
    Assert(holds_table(table, AccessExclusiveLock));
    // Its cached expressions hold constants that were printed with the old ranges.
    CacheInvalidateRelcacheByRelid(index);
    CommandCounterIncrement();
    if (get_rel_relkind(index) != RELKIND_INDEX ||
        !find_row<FormData_pg_index>(INDEXRELID, index)->indisready) {
        return false;
    }
    const Caller caller = become_owner_of(table);
    // Those that recompute_columns() passes are not locked yet.
    Relation relation = relation_open(index, AccessExclusiveLock);
    fold_again(relation);
    relation_close(relation, NoLock);
    ReindexParams options{};
    compat::rebuild_index(index, get_rel_persistence(index), &options);
    leave_role(caller);
    return true;
}

void recompute_columns(Oid table) {
    Assert(can_act_as(owner_of(table)));
    Relation relation = table_open(table, NoLock);
    CheckTableNotInUse(relation, "recompute");
    TupleTableSlot* row = MakeSingleTupleTableSlot(RelationGetDescr(relation), &TTSOpsVirtual);
    List* stale_indexes = NIL;
    for_each_row(table, [&](ResultRelInfo* target, EState* state, TupleTableSlot* old) {
        if (regenerate(target, state, old, row)) {
            CheckCmdReplicaIdentity(relation, CMD_UPDATE);
            compat::IndexesToUpdate ignored{};
            simple_table_tuple_update(relation, &old->tts_tid, row, GetActiveSnapshot(), &ignored);
            stale_indexes = stale_indexes != NIL ? stale_indexes : RelationGetIndexList(relation);
        }
    });
    ExecDropSingleTupleTableSlot(row);
    table_close(relation, NoLock);
    foreach_oid (index, stale_indexes) {
        rebuild_index(table, index);
    }
}

void require_rows_in_their_partitions(Oid partitioned_table) {
    const List* partitions = find_all_inheritors(partitioned_table, NoLock, nullptr);
    foreach_oid (partition, partitions) {
        const bool may_check = can_act_as(owner_of(partition));
        for_each_row(partition, [&](ResultRelInfo* target, EState* state, TupleTableSlot* row) {
            if (!may_check || !ExecPartitionCheck(target, row, state, false)) {
                ereport(
                    ERROR, errcode(ERRCODE_CHECK_VIOLATION),
                    errmsg("these ISBN ranges may put a row of partition \"%s\" out of its bounds",
                           get_rel_name(partition)),
                    errhint("Restore the ranges before the rows."));
            }
        });
    }
}

}  // namespace isn::pg
