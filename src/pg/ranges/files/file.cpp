// Decodes a range file and hands it to the reader of its format.
#include "pg/ranges/files/files.h"

#include "core/ranges/difference.h"
#include "core/ranges/ranges_js.h"
#include "pg/encoding.h"

extern "C" {
#include "mb/pg_wchar.h"
}

namespace isn::pg {
namespace {

void name_the_date(void* /*argument*/) { errcontext("MessageDate of the ISBN range file"); }

}  // namespace

// The agency writes UTF-8, which psql passes to a single-byte database as it is.
std::string_view decode_file_text(std::string_view server_text) {
    const bool is_utf8 =
        pg_database_encoding_max_length() == 1 &&
        pg_verify_mbstr(PG_UTF8, server_text.data(), static_cast<int>(server_text.size()), true);
    return is_utf8 ? server_text : to_utf8(server_text);
}

Edition read_range_file(std::string_view utf8) {
    // A BOM, or what a conversion has made of one.
    utf8.remove_prefix(count_leading(utf8, [](char c) { return IS_HIGHBIT_SET(c) != 0; }));
    Edition edition;
    if (trim(utf8).empty()) {
        edition.error = {"it is empty"};
    } else if (trim(utf8).starts_with('<')) {
        edition.error = read_range_xml(utf8, edition);
    } else {
        edition.header.source = "ranges.js";
        edition.error = read_ranges_js({to_cstring(utf8), utf8.size()}, edition.facts);
    }
    ErrorContextCallback context{error_context_stack, name_the_date, nullptr};
    error_context_stack = &context;
    compile(edition);
    error_context_stack = context.previous;
    if (edition.error || compare({}, edition.facts).ranges == 0) {
        const RangeError error = edition.error ? edition.error : RangeError{"it assigns no range"};
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("invalid ISBN range file"),
                errdetail_internal("%s", describe(error)),
                errhint("Pass the whole text of the agency's RangeMessage.xml or ranges.js."));
    }
    return edition;
}

}  // namespace isn::pg
