// Words the detail and hint for each cause of a refusal.
#include "pg/diagnosis/explain.h"

#include "core/diagnosis/error_headline.h"
#include "pg/encoding.h"

namespace isn::pg {
namespace {

const char* lengths_taken(const Type& type) {
    switch (type.family) {
    case Family::isbn:
        return "An ISBN has 10 or 13 digits.";
    case Family::ismn:
        return "An ISMN has 13 digits, or M and 9 digits.";
    case Family::issn:
        return "An ISSN has 8 digits, or 13 as a barcode.";
    case Family::upc:
        return "A UPC has 12 digits, or 13 with a leading 0.";
    case Family::gtin:
        return "A GTIN has 8, 12, 13 or 14 digits. An ISBN-10 needs the label ISBN.";
    case Family::ean:
        break;
    }
    return type.style == Style::bare
               ? "A GTIN13 has 13 digits; a UPC's 12, an ISBN-10 or an ISMN with M is taken too."
               : "An EAN-13 has 13 digits.";
}

const char* with_article(const char* title) {
    return psprintf("%s %s", is_one_of(title[0], "EI") ? "an" : "a", title);
}

const char* with_article(Family family) { return with_article(info(family).title); }

// The type whose extraction finds the number.
const char* extractor_name(const Diagnosis& diagnosis, const Type& type) {
    const Family found = diagnosis.found_as;
    const bool finds_it =
        found == type.family || (type.style == Style::bare && found != Family::upc);
    return (finds_it ? type : first_type(found)).name.data();
}

// The short type where there is one, since its name is the kind's.
const char* holder_name(Family family) {
    return std::find_if(kTypes.rbegin(), kTypes.rend(),
                        [family](const Type& type) { return type.family == family; })
        ->name.data();
}

Explanation explain_character(const Character& character, const Type& type) {
    const auto code = static_cast<unsigned>(character.code_point);
    const char* shown = nullptr;
    if (!character.well_formed) {
        shown = psprintf("Byte 0x%02X", code);
    } else if (code < 0x20 || (code >= 0x7F && code < 0xA0)) {
        shown = psprintf("Character U+%04X", code);
    } else if (code < 0x80) {
        shown = psprintf("Character \"%c\"", static_cast<int>(code));
    } else {
        shown = psprintf("Character \"%s\" (U+%04X)", to_cstring(from_utf8(character.bytes)), code);
    }
    const Counterpart meant = counterpart(character);
    if (meant.zero != 0) {
        return {psprintf("%s at position %zu is a digit of another script than those beside it.",
                         shown, character.place),
                "Write all the digits in one script."};
    }
    return {psprintf("%s at position %zu does not belong in %s.", shown, character.place,
                     with_article(title(type))),
            to_upper(meant.ascii) == 'X'
                ? "X is a check digit only at the end of a 10-digit ISBN or an 8-digit ISSN."
                : "Remove or correct it; isn_suggest() tries letters typed for digits."};
}

const char* text_of(const std::optional<Symbols>& symbols) {
    return symbols ? symbols->c_str() : "";
}

Explanation explain_check_digit(const Diagnosis& diagnosis, Mode mildest) {
    const std::string_view symbols = diagnosis.symbols.view();
    const char* corrected = text_of(diagnosis.corrected);
    if (diagnosis.rival == Rival::upce) {
        return {"The number is not valid as a GTIN-8, but it is a valid UPC-E.",
                "If it is a GTIN-8, compare it with its source."};
    }
    return {psprintf("The check digit is %c, but the other digits give %c.", symbols.back(),
                     diagnosis.right_check),
            psprintf("%sIf the other digits are right, %s; isn_suggest() lists other fixes.%s",
                     symbols.size() >= 12 && symbols.ends_with("0000")
                         ? "A spreadsheet may have rounded it to these zeros; if so, export "
                           "that column again as text. "
                         : "",
                     std::strlen(corrected) == symbols.size()
                         ? psprintf("end the number with %c", diagnosis.right_check)
                         : psprintf("the number is %s", corrected),
                     // isn_convert before 2.4 looks for the setting's name.
                     mildest == Mode::weak ? " Weak mode (SET isn.weak = on) corrects and flags it."
                                           : "")};
}

Explanation explain_other_kind(const Diagnosis& diagnosis, const Type& type) {
    // For its own types the message is contrib's, which calls any eight digits an ISSN.
    const bool is_called_issn = diagnosis.holder == Family::gtin &&
                                diagnosis.symbols.count() == 8 && type.family != Family::issn &&
                                !Intake(type).is_wide;
    return {is_called_issn
                ? "The number is as long as an ISSN, but is a valid GTIN-8."
                : psprintf("The number is written as %s, not as %s.",
                           diagnosis.holder == Family::gtin && type.style == Style::bare
                               ? psprintf("a GTIN of %zu digits", diagnosis.symbols.count())
                               : with_article(diagnosis.holder),
                           with_article(title(type))),
            psprintf("Use type %s.", holder_name(diagnosis.holder))};
}

Explanation explain_length(const Diagnosis& diagnosis, const Type& type) {
    const std::size_t count = diagnosis.symbols.count();
    const char* hint = lengths_taken(type);
    if (diagnosis.with_first) {
        hint = psprintf("%s If %s, the number is %s; compare that with its source.", hint,
                        count == 9 ? "it is an SBN" : "the first digit is missing",
                        text_of(diagnosis.with_first));
    }
    if (diagnosis.padded_and_corrected) {
        hint = psprintf("%s If it has lost %s and its check digit is wrong too, it is %s.", hint,
                        count == 9 ? "a leading zero" : "leading zeros",
                        text_of(diagnosis.padded_and_corrected));
        hint = diagnosis.completed
                   ? psprintf(
                         "%s If only the check digit is missing, it is %s. These are "
                         "different books, so compare the number with its source.",
                         hint, text_of(diagnosis.completed))
                   : psprintf("%s Compare the number with its source.", hint);
    } else if (diagnosis.cause == Cause::one_short) {
        hint = psprintf(
            "%s If only the check digit is missing, write ? after the last digit to "
            "have it computed; isn_suggest() lists the candidates.",
            hint);
    }
    return {psprintf("The number has %zu digit%s.", count, count == 1 ? "" : "s"), hint};
}

Explanation explain_extra_text(const Diagnosis& diagnosis, const Type& type) {
    const char* extractor = extractor_name(diagnosis, type);
    if (diagnosis.has_several_numbers) {
        return {"The input holds more than one number.",
                psprintf("Keep one of them; extract_%s() returns a row for each valid one.",
                         type.name.data())};
    }
    const bool is_add_on = diagnosis.cause == Cause::add_on;
    if (is_add_on && !diagnosis.has_sole_number) {
        return {"The number seems to run on into a barcode's add-on.",
                "Compare it with its source. If it ends in an add-on, remove those digits."};
    }
    const char* hint =
        is_add_on
            ? psprintf("Remove the add-on; extract_%s() finds the number before it.", extractor)
            : psprintf("Remove the rest; extract_%s() finds the numbers in a text.", extractor);
    return {
        is_add_on ? "The number runs on into a barcode's add-on."
                  : "The input holds other text beside a number.",
        diagnosis.has_sole_number
            ? psprintf("%s try_%s(value, loose => true) returns this one.", hint, type.name.data())
            : hint};
}

Explanation explain_maybe_start(const Diagnosis& diagnosis) {
    const char* hint = "Compare it with its source, and check whether a narrow column has cut it.";
    if (const auto isbn10 = identify(diagnosis.symbols.view(), Label::isbn, Family::isbn)) {
        hint = psprintf(
            "%s If it is an ISBN-10 from Nigeria or Indonesia, write it as " UINT64_FORMAT ".",
            hint, static_cast<uint64>(isbn10->number));
    }
    return {psprintf("The number %s is valid, but it may be the start of a number of 13 digits.",
                     diagnosis.symbols.c_str()),
            hint};
}

// The hint names every reading with its condition, because only the user knows which is meant.
Explanation explain_ambiguous(const Diagnosis& diagnosis) {
    const char* symbols = diagnosis.symbols.c_str();
    const char* as_gtin8 =
        diagnosis.corrected ? psprintf(" If it is a GTIN-8, write EAN-8 %s.", symbols) : "";
    switch (diagnosis.rival) {
    case Rival::upce:
        return {"The number is valid both as a UPC-E and as a GTIN-8, which are different items.",
                psprintf("If it is a UPC-E, write UPC-E %s.%s", symbols, as_gtin8)};
    case Rival::issn:
        return {"The number is written as an ISSN, and is valid as a GTIN-8 too.",
                psprintf("If it is an ISSN, use type issn.%s", as_gtin8)};
    case Rival::grouping:
        return {
            "The digits are grouped as a date or another code is, not as a GTIN.",
            diagnosis.corrected
                ? psprintf("Compare the number with its source. If it is a GTIN, write GTIN %s.",
                           symbols)
                : "Compare the number with its source."};
    case Rival::add_on:
        return {"The last digits are set apart, as a barcode's add-on is.",
                "Compare the number with its source. If they are an add-on, remove them."};
    case Rival::minus:
        return {
            "The number starts with a minus sign, as a negative number or a German drug code (PZN) "
            "does.",
            "Compare the number with its source. If it is a GTIN, remove the minus sign."};
    default:
        return {
            "The ten digits are a valid ISBN-10, but may also be an article number or another "
            "code.",
            psprintf(
                "Compare the number with its source. If it is an ISBN, write ISBN %s.%s", symbols,
                diagnosis.padded ? psprintf(" If it is a GTIN that has lost its zeros, write %s.",
                                            text_of(diagnosis.padded))
                                 : "")};
    }
}

Explanation explain_lost_zeros(const Diagnosis& diagnosis) {
    const char* padded = text_of(diagnosis.padded);
    constexpr const char* kDetail = "The number is too short, but valid with leading zeros.";
    if (padded[0] != '0') {
        return {kDetail, psprintf("Compare the number with its source. If it is an ISBN-10 that "
                                  "was stored as a number, it is %s.",
                                  padded)};
    }
    return {kDetail,
            diagnosis.is_bare
                ? psprintf("If it was stored as a number, lpad(value, %zu, '0') restores it: %s.",
                           std::strlen(padded), padded)
                : psprintf("If it was stored as a number, isn_suggest() restores it: %s.", padded)};
}

const char* upce_hint(const Diagnosis& diagnosis, const Type& type) {
    if (diagnosis.symbols.count() != 8 || !(Intake(type).is_wide || type.family == Family::upc)) {
        return "Expand its digits to type upc with upc_from_upce().";
    }
    return psprintf("If it is a UPC-E, write UPC-E %s%s.", diagnosis.symbols.c_str(),
                    diagnosis.could_be_upce ? ", or use upc_from_upce()" : "");
}

// What to consider before changing a refused number. Each sentence is followed by a space.
const char* other_readings(const Diagnosis& diagnosis, const Type& type) {
    const Cause cause = diagnosis.cause;
    const char* hint = "";
    if (diagnosis.could_be_upce && cause != Cause::upce && cause != Cause::ambiguous) {
        hint = psprintf("%s ", upce_hint(diagnosis, type));
    }
    if (diagnosis.padded && cause != Cause::lost_zeros && cause != Cause::ambiguous) {
        hint =
            psprintf("%sIf it has lost leading zeros, it is %s. ", hint, text_of(diagnosis.padded));
    }
    if (cause == Cause::check_digit && diagnosis.symbols.count() == 12 && Intake(type).is_wide) {
        hint = psprintf("%sIt may be an EAN-13 that lacks a digit, so compare it with its source. ",
                        hint);
    }
    if (diagnosis.could_end_in_add_on) {
        hint = psprintf("%sIt may be a UPC and a two-digit add-on, so compare it with its source. ",
                        hint);
    }
    if (cause == Cause::character && diagnosis.symbols.count() == 0 && Intake(type).is_wide) {
        hint = "The character may mark another kind of code, so compare the text with its source. ";
    }
    const bool is_misprint = cause == Cause::check_digit || cause == Cause::check_digit_in_text;
    return hint[0] == '\0' && is_misprint && type.family == Family::gtin
               ? "Compare the number with its source. "
               : hint;
}

Explanation explain_cause(const Diagnosis& diagnosis, const Type& type, Mode mildest) {
    constexpr const char* kExportAsText =
        "Export that column as text from its source; lost digits cannot be restored.";
    switch (diagnosis.cause) {
    case Cause::empty:
        return {"The input holds no number.", "Use NULL for a missing number."};
    case Cause::check_digit:
        return explain_check_digit(diagnosis, mildest);
    case Cause::check_digit_in_text:
        return {psprintf("The input holds other text, and a number whose check digit is %c, but "
                         "whose other digits give %c.",
                         diagnosis.symbols.view().back(), diagnosis.right_check),
                psprintf("If the other digits are right, the number is %s; isn_suggest() "
                         "lists other fixes.",
                         text_of(diagnosis.corrected))};
    case Cause::other_kind_misprinted:
        return {psprintf("The number is written as %s, and fails that check too.",
                         with_article(diagnosis.holder)),
                "Compare it with its source; it may be a misprint, or a code of another kind."};
    case Cause::other_kind:
        return explain_other_kind(diagnosis, type);
    case Cause::other_label:
        return {psprintf("The label does not fit the number, which is written as %s.",
                         with_article(diagnosis.holder)),
                psprintf("If the number is right, remove the label; type %s holds it.",
                         holder_name(diagnosis.holder))};
    case Cause::other_data:
        return {"The scanner's symbology code shows that the digits are not one whole number.",
                "Scan the barcode that holds the item's number. isn_candidates() looks up any "
                "scan, and gs1_elements() reads lots and dates."};
    case Cause::upce:
        return {"The number is a valid UPC-E, which is a compressed UPC.",
                upce_hint(diagnosis, type)};
    case Cause::lost_zeros:
        return explain_lost_zeros(diagnosis);
    case Cause::ambiguous:
        return explain_ambiguous(diagnosis);
    case Cause::scientific:
        return {"The number is in scientific notation, which may have rounded it.", kExportAsText};
    case Cause::float_digits:
        return {"The number was stored as a float and fails its check digit, so it may be rounded.",
                kExportAsText};
    case Cause::extra_text:
    case Cause::add_on:
        return explain_extra_text(diagnosis, type);
    case Cause::oversized:
        return {psprintf("The input is longer than %zu bytes.", kMaxInputBytes),
                diagnosis.has_number
                    ? psprintf("%s extract_%s() finds the numbers in a text.", lengths_taken(type),
                               extractor_name(diagnosis, type))
                    : lengths_taken(type)};
    case Cause::character:
        return explain_character(diagnosis.character, type);
    case Cause::placeholder:
        return {psprintf("The number %s is valid, but its digits only repeat or count.",
                         diagnosis.symbols.c_str()),
                "It probably stands for a missing number. Use NULL, or find the real number."};
    case Cause::unchecked:
        return {"The number is marked with ? or !, so its check digit does not confirm it.",
                "Compare it with its source, and write it with its check digit and no mark."};
    case Cause::maybe_rounded:
        return {psprintf("The number %s is valid, but it ends in %s, as a rounded number would.",
                         diagnosis.symbols.c_str(),
                         diagnosis.symbols.view().ends_with("00") ? "zeros" : "0"),
                "One rounded number in ten is valid by chance. Compare it with its source, or "
                "export that column again as text."};
    case Cause::maybe_start:
        return explain_maybe_start(diagnosis);
    case Cause::maybe_end:
        return {
            psprintf("The number %s is valid, but with the three digits before it, it may be "
                     "a misprinted number of 13 digits.",
                     diagnosis.symbols.c_str()),
            "Compare it with its source. If those three digits are no part of it, remove them."};
    case Cause::length:
    case Cause::one_short:
    case Cause::none:
        break;
    }
    return explain_length(diagnosis, type);
}

void report(std::string_view server_text, const Type& type, Mode mildest, Node* context) {
    server_text = slice(server_text, 0, kMaxInputBytes + 1);
    const Diagnosis diagnosis = diagnose(number_to_utf8(server_text), type);
    const Explanation explanation = explain(diagnosis, type, mildest);
    const Headline headline = choose_headline(server_text, type, diagnosis);
    const char* name = title(type);
    const char* shown = excerpt(server_text);
    const char* message = nullptr;
    int code = ERRCODE_INVALID_TEXT_REPRESENTATION;
    switch (headline.kind) {
    case Headline::Kind::syntax:
        message = psprintf("invalid input syntax for %s number: \"%s\"", name, shown);
        break;
    case Headline::Kind::out_of_range:
        message = psprintf("value \"%s\" is out of range for %s type", shown, name);
        code = ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE;
        break;
    case Headline::Kind::cannot_cast:
        message = psprintf("cannot cast %s to %s for number: \"%s\"", info(headline.found).title,
                           name, shown);
        break;
    case Headline::Kind::check_digit:
        message = psprintf("invalid check digit for %s number: \"%s\", should be %c", name, shown,
                           headline.right_check);
        break;
    }
    errsave(context, errcode(code), errmsg_internal("%s", message),
            errdetail_internal("%s", explanation.detail), errhint("%s", explanation.hint));
}

}  // namespace

Explanation explain(const Diagnosis& diagnosis, const Type& type, Mode mildest) {
    Explanation explanation = explain_cause(diagnosis, type, mildest);
    // They come first, because changing the check digit of such a number makes another item.
    explanation.hint = psprintf("%s%s", other_readings(diagnosis, type), explanation.hint);
    return explanation;
}

void report_bad_input(std::string_view server_text, const Type& type, Node* context) {
    report(server_text, type, Mode::weak, context);
}

void report_bad_argument(std::string_view server_text, const Type& type) {
    report(server_text, type, Mode::strict, nullptr);
    pg_unreachable();
}

}  // namespace isn::pg
