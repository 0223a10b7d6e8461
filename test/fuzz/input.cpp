// Fuzzes both paths of input, and the diagnosis of what they refuse.
#include "core/diagnosis/diagnose.h"
#include "core/diagnosis/error_headline.h"
#include "core/read/check_schemes.h"
#include "fuzz/fuzz.h"

void isn::testing::fuzz(std::string_view data) {
    for (const Type& type : kTypes) {
        const std::optional<Value> strict = parse_spelled(data, type, Mode::strict);
        const std::optional<Value> weak = parse_spelled(data, type, Mode::weak);
        const Diagnosis diagnosis = diagnose(data, type);
        const Cause cause = diagnosis.cause;
        choose_headline(data, type, diagnosis);
        for (const auto& named : {diagnosis.corrected, diagnosis.padded, diagnosis.with_first,
                                  diagnosis.completed, diagnosis.padded_and_corrected}) {
            require(!named || parse_spelled(named->view(), type, Mode::strict).has_value(),
                    "a number that a hint names is accepted");
        }
        require(paths_agree(data, type), "both paths read alike");
        require(strict.has_value() == (cause == Cause::none), "what is refused has a cause");
        const bool is_misprint = cause == Cause::check_digit && diagnosis.rival == Rival::none;
        require(strict ? weak == strict : weak.has_value() == is_misprint,
                "weak mode forgives only a check digit, and not that of a valid UPC-E");
        require(!weak || (is_value_of(type.family, weak->number) && reads_back(*weak, type)),
                "a value is of its type and reads back");
    }
    for (const char* scheme : {"isbn10", "ismn", "issn", "gtin14"}) {
        check_character(data, *find_scheme(scheme));
    }
}
