// The functions that replace the current edition. They run with the caller's privileges.
#include "core/ranges/difference.h"
#include "pg/catalog.h"
#include "pg/encoding.h"
#include "pg/ranges/change/change.h"
#include "pg/ranges/files/files.h"
#include "pg/settings.h"

extern "C" {
#include "access/detoast.h"
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "mb/pg_wchar.h"
#include "utils/array.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"
#include "utils/timestamp.h"
}

namespace isn::pg {
namespace {

constexpr std::size_t kMaxFileBytes = std::size_t{16} << 20;

Datum column(const RangeFacts& facts, std::string_view RangeFact::*field) {
    auto* values = allocate<Datum>(facts.count);
    std::transform(facts.begin(), facts.end(), values,
                   [field](const RangeFact& fact) { return text_datum(from_utf8(fact.*field)); });
    return PointerGetDatum(
        construct_array(values, static_cast<int>(facts.count), TEXTOID, -1, false, TYPALIGN_INT));
}

// An edition without facts empties the tables.
void store(Oid schema, const Edition& edition) {
    const char* schema_name = get_namespace_name(schema);
    const char* ranges = quote_qualified_identifier(schema_name, kRangesTable);
    const char* header = quote_qualified_identifier(schema_name, kHeaderTable);
    const char* statement = psprintf(R"(
        WITH old_ranges AS (DELETE FROM ONLY %s),
            old_header AS (DELETE FROM ONLY %s),
            new_header AS (
                INSERT INTO %s SELECT NULLIF($1, ''), NULLIF($2, ''), $3 WHERE $4 <> '{}')
        INSERT INTO %s
        SELECT prefix, NULLIF(grp, ''), agency, NULLIF(first, ''), NULLIF(last, '')
        FROM unnest($4, $5, $6, $7, $8) AS fact (prefix, grp, agency, first, last))",
                                     ranges, header, header, ranges);
    std::array<Oid, 8> types{TEXTOID, TEXTOID, TIMESTAMPTZOID};
    std::fill(types.begin() + 3, types.end(), TEXTARRAYOID);
    std::array<Datum, 8> values{text_datum(from_utf8(edition.header.source)),
                                text_datum(from_utf8(edition.header.serial)),
                                edition.published.value_or(0),
                                column(edition.facts, &RangeFact::prefix),
                                column(edition.facts, &RangeFact::group),
                                column(edition.facts, &RangeFact::agency),
                                column(edition.facts, &RangeFact::first),
                                column(edition.facts, &RangeFact::last)};
    const int settings = use_safe_search_path();
    SPI_connect();
    SPIPlanPtr plan = SPI_prepare(statement, types.size(), types.data());
    // The latest snapshot, so that rows which another load has just committed are deleted too.
    if (SPI_execute_snapshot(plan, values.data(), edition.published ? nullptr : "  n     ",
                             GetLatestSnapshot(), InvalidSnapshot, false, true,
                             0) != SPI_OK_INSERT) {
        elog(ERROR, "could not store the ISBN ranges");
    }
    SPI_finish();
    AtEOXact_GUC(true, settings);
}

void warn_if_older(std::optional<Datum> old_time, std::optional<Datum> new_time) {
    if (old_time && new_time && DatumGetTimestampTz(*new_time) < DatumGetTimestampTz(*old_time)) {
        ereport(WARNING, errmsg("these ISBN ranges are older than the ones they replace"),
                errdetail("They are dated %s. The ones they replace are dated %s.",
                          to_cstring(format_publication_time(*new_time)),
                          to_cstring(format_publication_time(*old_time))));
    }
}

// Returns what changed.
Datum replace(const Installation& installation, const Edition& edition, bool reindex) {
    begin_replacement(installation);
    const Edition before = current_edition(find_installation());
    store(installation.tables_schema, edition);
    finish_replacement(reindex);
    warn_if_older(before.published, edition.published);
    const RangeDifference difference =
        compare(before.facts, current_edition(find_installation()).facts);
    return text_datum(psprintf("%zu ranges in %zu groups: %zu added, %zu removed, %zu renamed",
                               difference.ranges, difference.groups, difference.added,
                               difference.removed, difference.renamed));
}

Datum load(FunctionCallInfo fcinfo, bool is_text) {
    const Installation installation = require_privileges("isn_load_ranges()", kReplacing);
    if (toast_raw_datum_size(PG_GETARG_DATUM(0)) - VARHDRSZ > kMaxFileBytes) {
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("ISBN range file is larger than 16 MB"));
    }
    const std::string_view file = text_argument(fcinfo, 0);
    // The agency writes UTF-8, which psql passes to a single-byte database as it is.
    const bool is_as_saved =
        !is_text || (pg_database_encoding_max_length() == 1 &&
                     pg_verify_mbstr(PG_UTF8, file.data(), static_cast<int>(file.size()), true));
    return replace(installation, read_range_file(is_as_saved ? file : to_utf8(file)),
                   PG_GETARG_BOOL(1));
}

}  // namespace

ISN_FUNCTION(isn_load_ranges) { return load(fcinfo, true); }

ISN_FUNCTION(isn_load_range_bytes) { return load(fcinfo, false); }

ISN_FUNCTION(isn_reset_ranges) {
    const Installation installation = require_privileges("isn_reset_ranges()", kReplacing);
    return replace(installation, Edition{}, PG_GETARG_BOOL(0));
}

ISN_FUNCTION(isn_pin_ranges) {
    const Installation installation = require_privileges("isn_pin_ranges()", kReplacing);
    begin_replacement(installation);
    if (stored_edition(installation).facts.count == 0) {
        store(installation.tables_schema, current_edition(find_installation()));
    } else {
        ereport(NOTICE, errmsg("the current ISBN ranges are in the tables already"));
    }
    // It moves no hyphen itself, but may be called in the middle of an edit.
    finish_replacement(reindex_on_edit());
    PG_RETURN_VOID();
}

}  // namespace isn::pg
