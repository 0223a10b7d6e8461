// Looks the extension's own objects up in the system catalogs.
#include "pg/catalog.h"

#include "pg/settings.h"

extern "C" {
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"
}

namespace isn::pg {

Oid own_schema(FunctionCallInfo fcinfo) { return get_func_namespace(fcinfo->flinfo->fn_oid); }

const Type* find_own_type(Oid type, Oid schema) {
    HeapTuple tuple = SearchSysCache1(TYPEOID, ObjectIdGetDatum(type));
    if (!HeapTupleIsValid(tuple)) {
        return nullptr;
    }
    const auto* form = reinterpret_cast<Form_pg_type>(GETSTRUCT(tuple));
    const Type* found = form->typnamespace == schema ? find_type(NameStr(form->typname)) : nullptr;
    ReleaseSysCache(tuple);
    return found;
}

const Type& type_argument(FunctionCallInfo fcinfo, int index) {
    return named_type(fcinfo, PG_GETARG_OID(index));
}

const Type& named_type(FunctionCallInfo fcinfo, Oid named) {
    const Oid base = get_typtype(named) == TYPTYPE_DOMAIN ? getBaseType(named) : named;
    const Type* type = find_own_type(base, own_schema(fcinfo));
    if (type == nullptr) {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s is not a type of the isn extension",
                       format_type_extended(named, -1, FORMAT_TYPE_ALLOW_INVALID)),
                errhint("Name one such as isbn13, issn or gtin."));
    }
    return *type;
}

int use_safe_search_path() {
    const int level = NewGUCNestLevel();
    set_locally("search_path", "pg_catalog, pg_temp");
    return level;
}

const char* query_catalogs(const char* query) {
    MemoryContext caller = CurrentMemoryContext;
    const int settings = use_safe_search_path();
    SPI_connect();
    SPI_execute_snapshot(SPI_prepare(query, 0, nullptr), nullptr, nullptr, GetLatestSnapshot(),
                         InvalidSnapshot, true, false, 1);
    const char* value = SPI_processed == 0
                            ? nullptr
                            : MemoryContextStrdup(caller, SPI_getvalue(SPI_tuptable->vals[0],
                                                                       SPI_tuptable->tupdesc, 1));
    SPI_finish();
    AtEOXact_GUC(false, settings);
    return value;
}

}  // namespace isn::pg
