// Hands a range file to the reader of its format.
#include "pg/ranges/files/files.h"

#include "core/ranges/difference.h"
#include "core/ranges/ranges_js.h"

extern "C" {
#include "mb/pg_wchar.h"
}

namespace isn::pg {
namespace {

void name_the_date(void* /*argument*/) { errcontext("MessageDate of the ISBN range file"); }

}  // namespace

Edition read_range_file(std::string_view bytes) {
    const bool is_utf8 =
        pg_verify_mbstr(PG_UTF8, bytes.data(), static_cast<int>(bytes.size()), true);
    // Before the first sign there may be a BOM, blank lines, and the zero bytes of UTF-16.
    const std::string_view content = slice(bytes, count_leading(bytes, [](char c) {
                                               return IS_HIGHBIT_SET(c) || is_space(c) || c == '\0';
                                           }));
    Edition edition;
    if (content.empty()) {
        edition.error = {"it is empty"};
    } else if (content.starts_with('<')) {
        edition.error = read_range_xml(is_utf8 ? content : bytes, is_utf8, edition);
    } else if (is_utf8) {
        edition.header.source = "ranges.js";
        bytes.remove_prefix(count_leading(bytes, [](char c) { return IS_HIGHBIT_SET(c) != 0; }));
        edition.error = read_ranges_js({to_cstring(bytes), bytes.size()}, edition.facts);
    } else {
        edition.error = {"it is not XML, and a ranges.js must be saved as UTF-8"};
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
