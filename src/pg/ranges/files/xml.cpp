// Queries RangeMessage.xml for its header and rules.
#include "pg/ranges/files/files.h"

#include "core/ranges/xml_rules.h"

extern "C" {
#include "catalog/pg_type.h"
#include "executor/spi.h"
}

namespace isn::pg {
namespace {

constexpr const char* kHeaderQuery = R"(
    SELECT * FROM XMLTABLE('/ISBNRangeMessage' PASSING $1 COLUMNS
        source pg_catalog.text PATH 'normalize-space(substring(MessageSource, 1, 200))',
        serial pg_catalog.text PATH 'normalize-space(substring(MessageSerialNumber, 1, 200))',
        published pg_catalog.text PATH 'normalize-space(substring(MessageDate, 1, 200))',
        groups pg_catalog.text PATH 'name(RegistrationGroups/Group)',
        ruleless pg_catalog.text PATH 'name(*/*[not(Rules/Rule)])',
        its_prefix pg_catalog.text PATH 'normalize-space(*/*[not(Rules/Rule)]/Prefix)'))";

// The fields are cut, since those of a group are repeated for each of its rules.
constexpr const char* kRuleQuery = R"(
    SELECT * FROM XMLTABLE('/ISBNRangeMessage/*/*/Rules/Rule' PASSING $1 COLUMNS
        element pg_catalog.text PATH 'name(../..)',
        prefix pg_catalog.text PATH 'substring(normalize-space(../../Prefix), 1, 30)',
        agency pg_catalog.text PATH 'substring(../../Agency, 1, 1000)',
        range pg_catalog.text PATH 'substring(normalize-space(Range), 1, 30)',
        length pg_catalog.text PATH 'substring(normalize-space(Length), 1, 30)',
        unwrapped pg_catalog.text PATH 'normalize-space(substring(../../Agency, 1, 1000))'))";

// XMLTABLE reads and returns UTF-8 in any database, so the file's own declaration no longer holds.
// With "standalone", an unknown entity is an error even if the file names a DTD, which is not read.
Datum to_document(std::string_view utf8) {
    char* text = to_cstring(utf8);
    if (char* end = std::strstr(text, "?>"); end != nullptr && trim(utf8).starts_with("<?xml")) {
        // Line breaks stay, so that an error names the right line.
        std::replace_if(
            text, end + 2, [](char c) { return c != '\n'; }, ' ');
    }
    return text_datum(psprintf(R"(<?xml version="1.0" standalone="yes"?>%s)", text));
}

const SPITupleTable& select(const char* query, Datum document, long limit) {
    Oid type = XMLOID;
    if (SPI_execute_with_args(query, 1, &type, &document, nullptr, true, limit) != SPI_OK_SELECT) {
        elog(ERROR, "could not read the range file");
    }
    return *SPI_tuptable;
}

std::string_view field(const SPITupleTable& rows, std::size_t row, int column) {
    bool is_null = false;
    const Datum value = SPI_getbinval(rows.vals[row], rows.tupdesc, column, &is_null);
    return is_null ? std::string_view() : text_view(value);
}

}  // namespace

RangeError read_range_xml(std::string_view utf8, Edition& edition) {
#ifndef USE_LIBXML
    ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED), errmsg("unsupported XML feature"),
            errdetail("Reading RangeMessage.xml needs a server that is built with libxml."),
            errhint("Load the file on such a server, and copy the tables %s and %s from there. A "
                    "ranges.js file needs no libxml.",
                    kHeaderTable, kRangesTable));
#endif
    // The server never reads an external entity, but its text would then be silently missing.
    if (utf8.find("<!ENTITY") != std::string_view::npos) {
        return {"it declares an XML entity, which RangeMessage.xml never does"};
    }
    const Datum document = to_document(utf8);
    const SPITupleTable& header = select(kHeaderQuery, document, 1);
    if (header.numvals == 0) {
        return {"it is XML, but its root element is not ISBNRangeMessage"};
    }
    if (field(header, 0, 4).empty()) {
        return {"it lists no registration group"};
    }
    if (!field(header, 0, 5).empty()) {
        return {"it has no rules", group_named(field(header, 0, 6))};
    }
    edition.header = {field(header, 0, 1), field(header, 0, 2), field(header, 0, 3)};

    const SPITupleTable& rows = select(kRuleQuery, document, kMaxRangeRules + 1);
    const std::span rules(allocate<RangeRule>(rows.numvals), rows.numvals);
    for (std::size_t i = 0; i < rules.size(); ++i) {
        const std::string_view agency = trim(field(rows, i, 3));
        const bool is_wrapped = agency.find_first_of("\t\n\r") != std::string_view::npos;
        rules[i] = {field(rows, i, 1) == "Group", field(rows, i, 2),
                    is_wrapped ? field(rows, i, 6) : agency, field(rows, i, 4), field(rows, i, 5)};
    }
    return read_range_rules(rules, edition.facts);
}

}  // namespace isn::pg
