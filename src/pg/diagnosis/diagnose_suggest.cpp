// The functions that say what is wrong with a number, and what it may have been.
#include "core/diagnosis/caution.h"
#include "core/diagnosis/suggest.h"
#include "pg/catalog.h"
#include "pg/diagnosis/explain.h"
#include "pg/encoding.h"
#include "pg/ranges/printing/statement.h"
#include "pg/rows.h"

namespace isn::pg {

ISN_FUNCTION(isn_diagnose) {
    const std::string_view utf8 = number_argument(fcinfo, 0);
    const Type& type = type_argument(fcinfo, 1);
    const bool is_cautious = PG_NARGS() > 2 && PG_GETARG_BOOL(2);
    const Diagnosis diagnosis =
        is_cautious ? diagnose_cautiously(utf8, type) : diagnose(utf8, type);
    const Explanation explanation =
        diagnosis.cause == Cause::none ? Explanation{"", ""} : explain(diagnosis, type, Mode::weak);
    return Row<3>()
        .add_text_or_null(problem_name(diagnosis.cause))
        .add_text_or_null(explanation.detail)
        .add_text_or_null(explanation.hint)
        .to_result(fcinfo);
}

ISN_FUNCTION(isn_suggest) {
    const std::string_view utf8 = number_argument(fcinfo, 0);
    const Type& type = type_argument(fcinfo, 1);
    InitMaterializedSRF(fcinfo, 0);
    const Suggestions suggestions(utf8, type, current_ranges());
    for (const Suggestion& suggestion : suggestions.all()) {
        Row<2>()
            .add_text(suggestion.candidate.view())
            .add_text(suggestion.reason)
            .add_to_results(fcinfo);
    }
    return 0;
}

}  // namespace isn::pg
