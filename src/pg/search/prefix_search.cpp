// Evaluates ^@ and the bounds that an index scan of it needs.
#include "core/search/prefix.h"
#include "pg/catalog.h"
#include "pg/encoding.h"
#include "pg/search/call_site.h"

namespace isn::pg {
namespace {

const char* prefixes_taken(Family family) {
    switch (family) {
    case Family::isbn:
        return "An ISBN starts with 978 or 979, but not 979-0; put 978 before an ISBN-10's digits.";
    case Family::ismn:
        return "An ISMN starts with 979-0, which stands for its M.";
    case Family::issn:
        return "An ISSN starts with 977, followed by its first seven digits.";
    case Family::upc:
        return "Put 0 before a UPC's digits.";
    case Family::gtin:
        return "Give up to 14 digits, with the zeros that pad a shorter GTIN.";
    case Family::ean:
        break;
    }
    return "Give up to 13 digits.";
}

PrefixBounds bounds_of(std::string_view prefix, const Type& type) {
    const std::optional<PrefixBounds> bounds = prefix_bounds(to_utf8(prefix), type.family);
    if (!bounds) {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("no %s starts with \"%s\"", title(type), excerpt(prefix)),
                errdetail("The prefix is compared with the %d-digit form, check digit included.",
                          type.family == Family::gtin ? 14 : 13),
                errhint("%s", prefixes_taken(type.family)));
    }
    return *bounds;
}

template <std::size_t kType>
Datum starts_with(FunctionCallInfo fcinfo) {
    const PrefixBounds& bounds = CallSite<PrefixBounds>::remember(
        fcinfo->flinfo, text_argument(fcinfo, 1),
        [](std::string_view prefix) { return bounds_of(prefix, kTypes[kType]); });
    PG_RETURN_BOOL(bounds.contains(value_argument(fcinfo, 0)));
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(starts_with)

ISN_FUNCTION(isn_prefix_bound) {
    const PrefixBounds bounds = bounds_of(text_argument(fcinfo, 0), type_argument(fcinfo, 1));
    return value_datum(PG_GETARG_BOOL(2) ? bounds.last : bounds.first);
}

}  // namespace isn::pg
