// Tells a number's type from its shape and label, and reads it as that type.
#include "pg/read/text_value.h"

#include "core/read/parse.h"
#include "pg/diagnosis/explain.h"
#include "pg/encoding.h"

namespace isn::pg {
namespace {

constexpr const Type& kEan13 = *find_type("ean13");
constexpr const Type& kIsbn = *find_type("isbn");
constexpr const Type& kIsmn = *find_type("ismn");
constexpr const Type& kIssn = *find_type("issn");
constexpr const Type& kUpc = *find_type("upc");
constexpr const Type& kGtin = *find_type("gtin");

[[noreturn]] void refuse_eight(const Reading& issn, const Reading& gtin, std::string_view given) {
    const bool is_upce = diagnose(number_to_utf8(given), kGtin).could_be_upce;
    ereport(
        ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
        errmsg("invalid check digit for ISSN or GTIN-8 number: \"%s\"", excerpt(given)),
        errdetail(
            "The check digit is %c, but the other digits give %c for an ISSN and %c for a GTIN-8.",
            issn.given_check, issn.right_check, gtin.right_check),
        errhint("%s", is_upce ? "If it is a UPC-E, use upc_from_upce()."
                              : "isn_suggest() lists fixes, for type issn or gtin."));
}

const Type& type_of_eight(const Spelling& spelling, std::string_view given) {
    if (accept(spelling, Family::upc, Mode::strict)) {
        return kUpc;  // marked as a UPC-E
    }
    if (spelling.label != Label::none) {
        return spelling.label == Label::issn ? kIssn : kGtin;
    }
    if (at(spelling.body, 4) == '-' || spelling.symbols.view().back() == 'X') {
        return kIssn;
    }
    const std::optional<Reading> issn = read_form(spelling.symbols.view(), Family::issn);
    const std::optional<Reading> gtin = read_form(spelling.symbols.view(), Family::gtin);
    if (!issn || !gtin) {
        return kIsmn;  // it starts with M
    }
    const bool is_issn = issn->checks_out();
    const bool is_gtin = gtin->checks_out();
    const bool is_whole = spelling.stray == nullptr || is_space(spelling.stray[-1]);
    if (!is_issn && !is_gtin && !spelling.marked && is_whole) {
        refuse_eight(*issn, *gtin, given);
    }
    // A flag lets a wrong check digit pass as either.
    if (is_issn == is_gtin && (is_issn || spelling.marked) && spelling.stray == nullptr) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
                errmsg("\"%s\" could be an ISSN or a GTIN-8", excerpt(given)),
                errhint("Cast it to issn or gtin, or write an ISSN with its hyphen."));
    }
    return is_gtin ? kGtin : kIssn;
}

const Type& type_of_thirteen(const Spelling& spelling) {
    const std::optional<Reading> reading = read_form(spelling.symbols.view(), Family::ean);
    const Family family = reading ? narrowest_family(reading->number) : Family::ean;
    return family == Family::upc ? kEan13 : first_type(family);
}

// No type takes such text, but for an SBN. The likeliest one explains why.
const Type& type_of_other_length(const Spelling& spelling, std::string_view given) {
    const std::size_t count = spelling.symbols.count();
    switch (spelling.label) {
    case Label::none:
        break;
    case Label::isbn:
    case Label::sbn:
        return kIsbn;
    case Label::ismn:
        return kIsmn;
    case Label::issn:
        return kIssn;
    default:
        return kGtin;
    }
    // Nine digits are most often an ISBN-10 that has lost a zero.
    if (spelling.stray == nullptr && count != 9) {
        ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
                errmsg("invalid input syntax for a standard number: \"%s\"", excerpt(given)),
                errdetail("The number has %zu digit%s.", count, count == 1 ? "" : "s"),
                errhint("The lengths are 8, 10, 12, 13 and 14."));
    }
    return kIsbn;
}

const Type& written_type(std::string_view given) {
    const std::string_view utf8 = number_to_utf8(given);
    if (utf8.size() > kMaxInputBytes) {
        return kGtin;
    }
    const FoldedInput folded(utf8);
    const Spelling spelling = read_spelling(folded.view());
    switch (spelling.symbols.count()) {
    case 8:
        return type_of_eight(spelling, given);
    case 10:
        return spelling.symbols.view().front() == 'M' ? kIsmn : kIsbn;
    case 12:
        return kUpc;
    case 13:
        return type_of_thirteen(spelling);
    case 14:
        return kGtin;
    default:
        return type_of_other_length(spelling, given);
    }
}

}  // namespace

Value text_value_argument(FunctionCallInfo fcinfo, int index, const Type& type) {
    const std::optional<Value> value =
        parse_spelled(number_argument(fcinfo, index), type.family, Mode::strict);
    if (!value) {
        report_bad_argument(text_argument(fcinfo, index), type);
    }
    return *value;
}

TypedValue text_value_argument(FunctionCallInfo fcinfo, int index) {
    const Type& type = written_type(text_argument(fcinfo, index));
    return {text_value_argument(fcinfo, index, type), type};
}

}  // namespace isn::pg
