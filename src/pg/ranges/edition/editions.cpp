// Reads editions from the library and from the tables.
#include "pg/ranges/edition/editions.h"

#include "core/ranges/built_in.h"
#include "core/ranges/text_format.h"
#include "core/read/fold.h"
#include "pg/encoding.h"

extern "C" {
#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "utils/rel.h"
#include "utils/timestamp.h"
}

namespace isn::pg {
namespace {

// Calls `visit` with each row's columns. A table that has just been dropped has no rows.
template <std::size_t kColumns, typename Visitor>
void scan_table(Oid table, const std::array<Oid, kColumns>& types, Visitor visit) {
    Relation relation = try_table_open(table, AccessShareLock);
    if (relation == nullptr) {
        return;
    }
    TupleDesc shape = RelationGetDescr(relation);
    bool is_ours = relation->rd_rel->relkind == RELKIND_RELATION && shape->natts == kColumns;
    for (std::size_t i = 0; is_ours && i < kColumns; ++i) {
        is_ours = TupleDescAttr(shape, static_cast<int>(i))->atttypid == types[i];
    }
    if (!is_ours) {
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("table \"%s\" has been altered", RelationGetRelationName(relation)));
    }
    SysScanDesc scan = systable_beginscan(relation, InvalidOid, false, nullptr, 0, nullptr);
    std::array<Datum, kColumns> values{};
    std::array<bool, kColumns> nulls{};
    while (HeapTuple tuple = systable_getnext(scan)) {
        heap_deform_tuple(tuple, shape, values.data(), nulls.data());
        visit(values, nulls);
    }
    systable_endscan(scan);
    table_close(relation, AccessShareLock);
}

// A null becomes empty.
std::string_view copy_text(Datum value, bool is_null) {
    return is_null ? "" : to_cstring(to_utf8(text_view(value)));
}

// A fact comes from a user's file, so its fields may be of any length.
const char* shown(std::string_view field) {
    constexpr std::size_t kShown = 20;
    return psprintf("%s%s", to_cstring(from_utf8(clip(field, kShown))),
                    field.size() > kShown ? "..." : "");
}

// Such as "line 3, group 978-0, range 00-19".
const char* place_of(const RangeFact& fact) {
    const char* place = fact.line == 0 ? "" : psprintf(", line %u", fact.line);
    if (!fact.group.empty()) {
        place = psprintf("%s, group %s-%s", place, shown(fact.prefix), shown(fact.group));
    } else if (!fact.prefix.empty()) {
        place = psprintf("%s, prefix %s", place, shown(fact.prefix));
    }
    if (!fact.first.empty() || !fact.last.empty()) {
        place = psprintf("%s, range %s-%s", place, shown(fact.first), shown(fact.last));
    }
    return to_cstring(slice(place, 2));
}

}  // namespace

void compile(Edition& edition) {
    if (const std::string_view date = edition.header.published; !date.empty() && !edition.error) {
        edition.published =
            DirectFunctionCall3(timestamptz_in, CStringGetDatum(to_cstring(from_utf8(date))),
                                ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1));
    }
    auto* builder = new (allocate<RangeBuilder>()) RangeBuilder;
    edition.error = edition.error ? edition.error : builder->build(edition.facts);
    edition.table = edition.error ? RangeTable{} : builder->table();
}

Edition built_in_edition(unsigned minor) {
    Edition edition;
    // The build has read the same text without an error.
    read_range_text(built_in_text(minor), edition.header, edition.facts);
    compile(edition);
    return edition;
}

RangeTable built_in_table(unsigned minor) {
    const bool is_newest = built_in_text(minor).data() == kBuiltInRangeText.data();
    return is_newest ? kBuiltInRanges : built_in_edition(minor).table;
}

Edition stored_edition(const Installation& installation) {
    Edition edition;
    scan_table<5>(installation.ranges_table(), {TEXTOID, TEXTOID, TEXTOID, TEXTOID, TEXTOID},
                  [&](const auto& values, const auto& nulls) {
                      const RangeFact fact{
                          copy_text(values[0], nulls[0]), copy_text(values[1], nulls[1]),
                          copy_text(values[3], nulls[3]), copy_text(values[4], nulls[4]),
                          copy_text(values[2], nulls[2])};
                      edition.error = edition.facts.add(fact);
                  });
    if (edition.facts.count != 0) {
        compile(edition);
    }
    edition.table = edition.is_usable() ? edition.table : built_in_table(installation.minor);
    scan_table<3>(
        installation.header_table(), {TEXTOID, TEXTOID, TIMESTAMPTZOID},
        [&](const auto& values, const auto& nulls) {
            edition.header = {copy_text(values[0], nulls[0]), copy_text(values[1], nulls[1]), {}};
            edition.published = nulls[2] ? std::nullopt : std::optional(values[2]);
            ++edition.headers;
        });
    return edition;
}

Edition current_edition(const Installation& installation) {
    const Edition stored = installation.dumps_tables ? stored_edition(installation) : Edition{};
    return stored.is_usable() ? stored : built_in_edition(installation.minor);
}

const char* describe(const RangeError& error) {
    const char* place = place_of(error.fact);
    const char* other = place_of(error.other);
    char* sentence = psprintf("%s%s%s%s%s.", place, *place == '\0' ? "" : ": ", error.message,
                              *other == '\0' ? "" : " ", other);
    *sentence = to_upper(*sentence);
    return sentence;
}

std::string_view format_publication_time(Datum time) {
    const Datum in_utc = DirectFunctionCall2(timestamptz_zone, text_datum("UTC0"), time);
    if (TIMESTAMP_NOT_FINITE(DatumGetTimestamp(in_utc))) {
        return {};
    }
    return text_view(DirectFunctionCall2Coll(timestamp_to_char, C_COLLATION_OID, in_utc,
                                             text_datum("Dy, DD Mon YYYY HH24:MI:SS \"GMT\"")));
}

}  // namespace isn::pg
