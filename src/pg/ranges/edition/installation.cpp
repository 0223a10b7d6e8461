// Reads and writes the extension's row of pg_extension.
#include "pg/ranges/edition/installation.h"

extern "C" {
#include "access/genam.h"
#include "access/table.h"
#include "catalog/dependency.h"
#include "catalog/indexing.h"
#include "catalog/pg_extension.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
}

namespace isn::pg {
namespace {

// The table is tiny, and opening its index would cost a new backend more than the scan does.
HeapTuple copy_row(Relation catalog, const char* name) {
    SysScanDesc scan = systable_beginscan(catalog, InvalidOid, false, nullptr, 0, nullptr);
    HeapTuple row = systable_getnext(scan);
    while (row != nullptr &&
           namestrcmp(&reinterpret_cast<Form_pg_extension>(GETSTRUCT(row))->extname, name) != 0) {
        row = systable_getnext(scan);
    }
    row = heap_copytuple(row);
    systable_endscan(scan);
    return row;
}

}  // namespace

bool Installation::has_tables() const {
    const Oid table = ranges_table();
    return OidIsValid(table) && (minor < 4 || tables_extension != extension) &&
           getExtensionOfObject(RelationRelationId, table) == tables_extension;
}

Oid Installation::relation(const char* name) const {
    return get_relname_relid(name, tables_schema);
}

unsigned minor_version(std::string_view version) {
    return static_cast<unsigned>(decimal_value(slice(version, 2)));
}

Installation find_installation() {
    Relation catalog = table_open(ExtensionRelationId, AccessShareLock);
    Installation found;
    if (HeapTuple row = copy_row(catalog, "isn")) {
        const auto* form = reinterpret_cast<Form_pg_extension>(GETSTRUCT(row));
        bool is_null = false;
        const std::string_view version =
            text_view(fastgetattr(row, Anum_pg_extension_extversion, catalog->rd_att, &is_null));
        if (version.starts_with("2.")) {
            HeapTuple ranges = copy_row(catalog, "isn_ranges");
            const auto* holder =
                ranges != nullptr ? reinterpret_cast<Form_pg_extension>(GETSTRUCT(ranges)) : form;
            const bool is_dumped = !heap_attisnull(row, Anum_pg_extension_extconfig, nullptr);
            found = {form->oid, form->extnamespace, form->extowner,      minor_version(version),
                     is_dumped, holder->oid,        holder->extnamespace};
        }
    }
    table_close(catalog, AccessShareLock);
    return found;
}

// As pg_extension_config_dump() does, which only a script may call and nothing undoes.
void set_tables_dumped(const Installation& installation, bool dumped) {
    if (installation.minor == 0 || installation.dumps_tables == dumped) {
        return;
    }
    std::array tables{ObjectIdGetDatum(installation.header_table()),
                      ObjectIdGetDatum(installation.ranges_table())};
    std::array conditions{text_datum(""), text_datum("")};
    std::array columns{Anum_pg_extension_extconfig, Anum_pg_extension_extcondition};
    std::array values{
        PointerGetDatum(construct_array(tables.data(), 2, OIDOID, sizeof(Oid), true, TYPALIGN_INT)),
        PointerGetDatum(construct_array(conditions.data(), 2, TEXTOID, -1, false, TYPALIGN_INT))};
    std::array nulls{!dumped, !dumped};
    Relation catalog = table_open(ExtensionRelationId, RowExclusiveLock);
    HeapTuple row = heap_modify_tuple_by_cols(copy_row(catalog, "isn"), catalog->rd_att, 2,
                                              columns.data(), values.data(), nulls.data());
    CatalogTupleUpdate(catalog, &row->t_self, row);
    table_close(catalog, RowExclusiveLock);
}

}  // namespace isn::pg
