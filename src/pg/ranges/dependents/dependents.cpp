// Searches the catalogs for objects that depend on ISBNs' text.
#include "pg/ranges/dependents/dependents.h"

#include "pg/catalog.h"
#include "pg/rows.h"

extern "C" {
#include "access/genam.h"
#include "access/table.h"
#include "catalog/pg_attrdef.h"
#include "catalog/pg_constraint.h"
#include "catalog/pg_index.h"
#include "catalog/pg_partitioned_table.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {
namespace {

using Kind = Dependent::Kind;

struct Catalog {
    Kind kind;
    const char* noun;
    Oid relation;
    std::array<AttrNumber, 2> expressions;
};

constexpr std::array<Catalog, 4> kCatalogs{{
    {Kind::index, "index", IndexRelationId, {Anum_pg_index_indexprs, Anum_pg_index_indpred}},
    {Kind::generated_column, "generated column", AttrDefaultRelationId, {Anum_pg_attrdef_adbin}},
    {Kind::constraint, "constraint", ConstraintRelationId, {Anum_pg_constraint_conbin}},
    {Kind::partition_key,
     "partition key",
     PartitionedRelationId,
     {Anum_pg_partitioned_table_partexprs}},
}};

Uses uses_of_row(const Search& search, const Catalog& catalog, HeapTuple tuple, TupleDesc shape) {
    Uses uses = 0;
    for (const AttrNumber column : catalog.expressions) {
        // Not heap_getattr(), whose newer minor versions need a symbol that older servers lack.
        bool is_null = true;
        const Datum tree = column == 0 ? 0 : fastgetattr(tuple, column, shape, &is_null);
        uses |= is_null ? 0 : find_uses(search, tree);
    }
    return uses;
}

// Nothing for a column's default, or for an object that has just been dropped.
std::optional<Dependent> identify(const Catalog& catalog, HeapTuple tuple, Uses uses) {
    const bool is_new = TransactionIdIsCurrentTransactionId(HeapTupleHeaderGetXmin(tuple->t_data));
    Dependent dependent{catalog.kind, InvalidOid, InvalidOid, nullptr, nullptr, uses, is_new};
    Oid domain = InvalidOid;
    if (catalog.kind == Kind::index) {
        const auto* form = reinterpret_cast<Form_pg_index>(GETSTRUCT(tuple));
        dependent.table = form->indrelid;
        dependent.index = form->indexrelid;
        dependent.name = get_rel_name(form->indexrelid);
    } else if (catalog.kind == Kind::generated_column) {
        const auto* form = reinterpret_cast<Form_pg_attrdef>(GETSTRUCT(tuple));
        dependent.table = form->adrelid;
        dependent.name = get_attname(form->adrelid, form->adnum, true);
        if (dependent.name != nullptr &&
            get_attgenerated(form->adrelid, form->adnum) != ATTRIBUTE_GENERATED_STORED) {
            return std::nullopt;
        }
    } else if (catalog.kind == Kind::constraint) {
        const auto* form = reinterpret_cast<Form_pg_constraint>(GETSTRUCT(tuple));
        dependent.table = form->conrelid;
        dependent.name = pstrdup(NameStr(form->conname));
        domain = form->contypid;
    } else {
        dependent.table = reinterpret_cast<Form_pg_partitioned_table>(GETSTRUCT(tuple))->partrelid;
        dependent.name = get_rel_name(dependent.table);
    }
    const char* table = get_rel_name(dependent.table);
    if (dependent.name == nullptr || (table == nullptr && !OidIsValid(domain))) {
        return std::nullopt;
    }
    const char* owner =
        OidIsValid(domain)
            ? psprintf("domain %s", format_type_be_qualified(domain))
            : psprintf("table %s",
                       quote_qualified_identifier(
                           get_namespace_name(get_rel_namespace(dependent.table)), table));
    dependent.description =
        catalog.kind == Kind::partition_key
            ? psprintf("%s of %s", catalog.noun, owner)
            : psprintf("%s %s of %s", catalog.noun, quote_identifier(dependent.name), owner);
    return dependent;
}

}  // namespace

// One pass with a dirty snapshot, so that a row which commits meanwhile is seen one way or the
// other.
Dependents find_dependents(const Search& search) {
    std::size_t count = 0;
    auto* found = allocate<Dependent>();
    TransactionId creator = InvalidTransactionId;
    // Reading a toasted expression needs one, and a held cursor's fetch has none.
    Snapshot for_toast = RegisterSnapshot(GetCatalogSnapshot(IndexRelationId));
    for (const Catalog& catalog : kCatalogs) {
        SnapshotData dirty;
        InitDirtySnapshot(dirty);
        Relation relation = table_open(catalog.relation, AccessShareLock);
        SysScanDesc scan = systable_beginscan(relation, InvalidOid, false, &dirty, 0, nullptr);
        while (HeapTuple tuple = systable_getnext(scan)) {
            CHECK_FOR_INTERRUPTS();
            const TransactionId writer = dirty.xmin;
            if (uses_of_row(search, catalog, tuple, RelationGetDescr(relation)) == 0) {
                continue;
            }
            if (TransactionIdIsValid(writer)) {
                creator = writer;
                continue;
            }
            // Its names and functions may have been committed a moment ago.
            AcceptInvalidationMessages();
            InvalidateCatalogSnapshot();
            const Uses uses = uses_of_row(search, catalog, tuple, RelationGetDescr(relation));
            if (const auto dependent = uses != 0 ? identify(catalog, tuple, uses) : std::nullopt) {
                found = static_cast<Dependent*>(repalloc(found, (count + 1) * sizeof *found));
                found[count++] = *dependent;
            }
        }
        systable_endscan(scan);
        table_close(relation, AccessShareLock);
    }
    UnregisterSnapshot(for_toast);
    // A row that is updated during the scan can be met twice.
    std::sort(found, found + count);
    return {{found, std::unique(found, found + count)}, creator};
}

ISN_FUNCTION(isn_text_dependents) {
    InitMaterializedSRF(fcinfo, 0);
    for (const Dependent& dependent : find_dependents({own_schema(fcinfo), kUsesHyphens}).all) {
        if (dependent.stands_in_the_way()) {
            Row<3>()
                .add_text(kCatalogs[static_cast<std::size_t>(dependent.kind)].noun)
                .add(ObjectIdGetDatum(dependent.table), !OidIsValid(dependent.table))
                .add_text(dependent.name)
                .add_to_results(fcinfo);
        }
    }
    return 0;
}

}  // namespace isn::pg
