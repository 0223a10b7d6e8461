// The casts that need a check. The others only relabel.
#include "core/read/bare_forms.h"
#include "core/write/parts.h"
#include "pg/catalog.h"
#include "pg/encoding.h"

extern "C" {
#include "utils/lsyscache.h"
#include "utils/numeric.h"
}

namespace isn::pg {
namespace {

constexpr bool widens_without_check() {
    return std::all_of(kTypes.begin(), kTypes.end(), [](const Type& type) {
        return info(type.family).end <= (type.family == Family::gtin ? kGtinEnd : kEanEnd);
    });
}

static_assert(widens_without_check(),
              "the cast to gtin checks nothing, nor does that to ean13 from any type but gtin");

// ean13 and gtin13 share their entry points, so only the catalog tells which is cast from.
const char* source_title(FunctionCallInfo fcinfo, Family from) {
    Oid* argument_types = nullptr;
    int count = 0;
    get_func_signature(fcinfo->flinfo->fn_oid, &argument_types, &count);
    const Type* source = find_own_type(argument_types[0], own_schema(fcinfo));
    return source != nullptr ? title(*source) : info(from).title;
}

[[noreturn]] void refuse_cast(FunctionCallInfo fcinfo, Family from, const Type& to) {
    const Number number = value_argument(fcinfo, 0).number;
    const Family found = narrowest_family(number);
    const char* source = source_title(fcinfo, from);
    if (found != from) {
        source = psprintf("%s(%s)", source, info(found).title);
    }
    const Symbols digits =
        bare_digits(number, from == Family::gtin ? Style::padded : Style::long_form);
    ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
            errmsg("cannot cast %s to %s for number: \"%s\"", source, title(to), digits.c_str()),
            errdetail("The number is of kind %s.", kind_name(number).data()),
            errhint("Type %s holds it; isn_kind() tells the kinds apart.",
                    first_type(found).name.data()));
}

Datum narrow(FunctionCallInfo fcinfo, Family from, const Type& to) {
    const Value value = value_argument(fcinfo, 0);
    if (!holds(to.family, value.number)) {
        refuse_cast(fcinfo, from, to);
    }
    return value_datum(value);
}

template <std::size_t kType>
Datum from_ean13(FunctionCallInfo fcinfo) {
    return narrow(fcinfo, Family::ean, kTypes[kType]);
}

template <std::size_t kType>
Datum from_gtin(FunctionCallInfo fcinfo) {
    return narrow(fcinfo, Family::gtin, kTypes[kType]);
}

[[noreturn]] void refuse_range(const char* given, const char* source, const Type& type) {
    ereport(ERROR, errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
            errmsg("value \"%s\" is out of range for %s type", given, title(type)),
            errdetail("%s is read as a whole barcode number of the type's kind.", source),
            errhint("Cast a short form such as an ISBN-10 through text, with its leading zeros."));
}

[[noreturn]] void refuse_check_digit(Number number, const Type& type) {
    const char* message =
        psprintf("invalid check digit for %s number: \"" UINT64_FORMAT "\", should be %u",
                 title(type), static_cast<uint64>(number), gs1_check_digit(number / 10));
    // An ISBN-10 starts with at most three zeros.
    Symbols isbn10;
    isbn10.append(number, 10);
    if (is_within(number, kPowerOfTen[6], kPowerOfTen[10]) &&
        is_right(isbn10.view(), Family::isbn)) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION), errmsg_internal("%s", message),
                errdetail("The number is read as a barcode, but looks like an ISBN-10: %s.",
                          isbn10.c_str()),
                errhint("If it is one, cast it as text, with all ten digits: '%s'::isbn13.",
                        isbn10.c_str()));
    }
    Symbols digits;
    digits.append(number, number < kEanEnd ? 13 : 14);
    ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION), errmsg_internal("%s", message),
            errhint("isn_suggest('%s', '%s') lists fixes.", digits.c_str(), type.name.data()));
}

// `source` names the type cast from, with its article.
Datum from_whole_number(int64 given, const char* source, const Type& type) {
    const auto number = static_cast<Number>(given);
    if (!holds(type.family, number)) {
        refuse_range(psprintf(INT64_FORMAT, given), source, type);
    }
    if (!has_right_check_digit(number)) {
        refuse_check_digit(number, type);
    }
    return value_datum({number});
}

template <std::size_t kType>
Datum from_bigint(FunctionCallInfo fcinfo) {
    return from_whole_number(PG_GETARG_INT64(0), "A bigint", kTypes[kType]);
}

template <std::size_t kType>
Datum from_integer(FunctionCallInfo fcinfo) {
    return from_whole_number(PG_GETARG_INT32(0), "An integer", kTypes[kType]);
}

// Not by way of bigint, which would round a fraction.
Datum read_numeric(Numeric given, const Type& type) {
    const std::string_view digits = numeric_normalize(given);
    if (is_one_of('.', digits)) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
                errmsg("invalid value for %s number: \"%s\"", title(type), excerpt(digits)),
                errdetail("The number has a fraction."));
    }
    if (digits.size() > 14 || !all_digits(digits)) {
        refuse_range(excerpt(digits), "A numeric", type);
    }
    return from_whole_number(static_cast<int64>(decimal_value(digits)), "A numeric", type);
}

template <std::size_t kType>
Datum from_numeric(FunctionCallInfo fcinfo) {
    return read_numeric(PG_GETARG_NUMERIC(0), kTypes[kType]);
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(from_ean13)
ISN_FUNCTION_FOR_EACH_TYPE(from_gtin)
ISN_FUNCTION_FOR_EACH_TYPE(from_bigint)
ISN_FUNCTION_FOR_EACH_TYPE(from_integer)
ISN_FUNCTION_FOR_EACH_TYPE(from_numeric)

ISN_FUNCTION(isn_to_bigint) {
    PG_RETURN_INT64(static_cast<int64>(value_argument(fcinfo, 0).number));
}

}  // namespace isn::pg
