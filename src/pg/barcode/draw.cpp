// Checks what is to be drawn, and returns its picture or the digits in it.
#include "core/barcode/addon.h"
#include "core/barcode/picture.h"
#include "pg/encoding.h"
#include "pg/ranges/printing/statement.h"
#include "pg/read/text_value.h"

namespace isn::pg {
namespace {

// Empty for NULL.
std::string_view addon_argument(FunctionCallInfo fcinfo, const BarcodeKind& kind) {
    if (PG_ARGISNULL(1)) {
        return {};
    }
    const std::string_view addon = text_argument(fcinfo, 1);
    if (!is_addon(addon)) {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("invalid add-on: \"%s\"", excerpt(addon)),
                errdetail("An add-on is 2 or 5 digits."), errhint("Pass NULL for no add-on."));
    }
    if (!kind.takes_addon) {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("an %s barcode cannot have an add-on", kind.name),
                errdetail("Only EAN-13 and UPC-A barcodes can have one."));
    }
    return addon;
}

Datum barcode(FunctionCallInfo fcinfo, Value value) {
    const BarcodeKind kind = barcode_kind(value.number);
    if (value.flagged) {
        const Symbols digits = barcode_digits(value.number);
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("cannot draw flagged number %s!", digits.c_str()),
            errdetail(
                "The number was entered with a wrong check digit, so another digit may be wrong."),
            errhint("Confirm the number, then clear its flag with make_valid."));
    }
    const std::string_view addon = addon_argument(fcinfo, kind);
    const Svg svg = draw_barcode(value.number, addon, current_ranges());
    return text_datum(svg.view());
}

}  // namespace

ISN_FUNCTION(isn_barcode_digits) {
    return text_datum(barcode_digits(value_argument(fcinfo, 0).number).view());
}

ISN_FUNCTION(isn_barcode_digits_of_text) {
    return text_datum(barcode_digits(text_value_argument(fcinfo, 0).value.number).view());
}

// These are not strict, so that the add-on may be NULL.
ISN_FUNCTION(isn_barcode) {
    if (PG_ARGISNULL(0)) {
        PG_RETURN_NULL();
    }
    return barcode(fcinfo, value_argument(fcinfo, 0));
}

ISN_FUNCTION(isn_barcode_of_text) {
    if (PG_ARGISNULL(0)) {
        PG_RETURN_NULL();
    }
    return barcode(fcinfo, text_value_argument(fcinfo, 0).value);
}

}  // namespace isn::pg
