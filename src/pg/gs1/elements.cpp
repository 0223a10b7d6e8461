// gs1_elements: a row for each element of a scan, or none if any of them is malformed.
#include "core/gs1/elements.h"

#include "core/read/fold.h"
#include "pg/encoding.h"
#include "pg/server.h"

extern "C" {
#include "funcapi.h"
#include "utils/tuplestore.h"
}

namespace isn::pg {
namespace {

std::string_view folded_scan(std::string_view text) {
    constexpr std::size_t kStepBytes = 64 * std::size_t{1024};
    const std::string_view utf8 = to_utf8(text);
    Folder folder(utf8, allocate<char>(utf8.size()));
    while (!folder.done()) {
        CHECK_FOR_INTERRUPTS();
        folder.advance(kStepBytes);
    }
    return folder.folded();
}

bool is_well_formed(gs1::Reader reader) {
    while (reader.next()) {
        CHECK_FOR_INTERRUPTS();
    }
    return reader.is_complete();
}

}  // namespace

ISN_FUNCTION(isn_gs1_elements) {
    InitMaterializedSRF(fcinfo, 0);
    const auto* result = reinterpret_cast<ReturnSetInfo*>(fcinfo->resultinfo);
    const std::string_view scan = folded_scan(text_argument(fcinfo, 0));
    gs1::Reader reader(scan);
    if (gs1::is_plain_number(scan) || !is_well_formed(reader)) {
        PG_RETURN_VOID();
    }
    while (const std::optional<gs1::Element> element = reader.next()) {
        CHECK_FOR_INTERRUPTS();
        // A value is ASCII, so it needs no conversion to the server's encoding.
        std::array<char, gs1::kLongestValue> value{};
        std::array row{text_datum(element->ai), text_datum(reader.decode(*element, value.data()))};
        std::array nulls{false, false};
        tuplestore_putvalues(result->setResult, result->setDesc, row.data(), nulls.data());
    }
    PG_RETURN_VOID();
}

}  // namespace isn::pg
