// The window function that reads its partition twice: once to count, and once to judge each row.
#include "core/review/verdict.h"
#include "pg/catalog.h"
#include "pg/encoding.h"
#include "pg/ranges/printing/statement.h"
#include "pg/review/wording.h"
#include "pg/rows.h"

extern "C" {
#include "utils/memutils.h"
#include "windowapi.h"
}

namespace isn::pg {
namespace {

// Kept for the query. Each partition uses the census anew.
struct Review {
    TupleDesc result_shape;
    HeapTuple ready_row;  // a value and three nulls
    MemoryContext scratch;
    Oid type_id;
    const Type* type;  // that type_id names
    review::Census census;
};

Review& review_of_call(FunctionCallInfo fcinfo) {
    FmgrInfo* function = fcinfo->flinfo;
    if (function->fn_extra == nullptr) {
        MemoryContext caller = MemoryContextSwitchTo(function->fn_mcxt);
        auto* review = new (allocate<Review>()) Review;
        review->result_shape = result_row_type(fcinfo);
        review->ready_row =
            Row<4>().add(0).add(0, true).add(0, true).add(0, true).to_tuple(review->result_shape);
        review->scratch =
            AllocSetContextCreate(function->fn_mcxt, "isn review", ALLOCSET_DEFAULT_SIZES);
        review->type = nullptr;
        function->fn_extra = review;
        MemoryContextSwitchTo(caller);
    }
    return *static_cast<Review*>(function->fn_extra);
}

// A verdict always has a value or a problem, so a null type cannot give a null result.
const Type& current_type(FunctionCallInfo fcinfo, Review& review) {
    bool is_null = false;
    const Oid named = DatumGetObjectId(WinGetFuncArgCurrent(PG_WINDOW_OBJECT(), 1, &is_null));
    if (is_null) {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("type argument of isn_review must not be null"),
                errhint("Name a type such as isbn13, issn or gtin."));
    }
    if (review.type == nullptr || review.type_id != named) {
        review.type = &named_type(fcinfo, named);
        review.type_id = named;
    }
    return *review.type;
}

std::string_view cell_text(Datum cell, bool is_null) {
    return is_null ? std::string_view("") : number_to_utf8(text_view(cell));
}

// The server stores the whole partition first, so that this reads it in one forward sweep. The
// rows are judged later through the server's own read pointer, which has not moved.
void count_partition(WindowObject window, Review& review) {
    const int64 rows = WinGetPartitionRowCount(window);
    if (rows > PG_INT32_MAX) {
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("isn_review cannot read a partition of more than %d rows", PG_INT32_MAX));
    }
    review.census.clear();
    MemoryContext caller = MemoryContextSwitchTo(review.scratch);
    for (int row = 0; row < rows; ++row) {
        bool is_null = false;
        const Datum cell =
            WinGetFuncArgInPartition(window, 0, row, WINDOW_SEEK_HEAD, false, &is_null, nullptr);
        review.census.add(cell_text(cell, is_null));
        MemoryContextReset(review.scratch);
    }
    MemoryContextSwitchTo(caller);
    review.census.finish();
}

// Forming each row anew would take a tenth of a query's time.
Datum ready_result(const Review& review, Number number) {
    const HeapTupleData& model = *review.ready_row;
    char* row = allocate<char>(model.t_len);
    std::memcpy(row, model.t_data, model.t_len);
    const Datum value = value_datum({number});
    std::memcpy(row + model.t_data->t_hoff, &value, sizeof value);
    return PointerGetDatum(row);
}

}  // namespace

ISN_FUNCTION(isn_review) {
    WindowObject window = PG_WINDOW_OBJECT();
    Review& review = review_of_call(fcinfo);
    const Type& type = current_type(fcinfo, review);
    auto* is_counted = static_cast<bool*>(WinGetPartitionLocalMemory(window, sizeof(bool)));
    if (!*is_counted) {
        count_partition(window, review);
        *is_counted = true;
    }

    bool is_null = false;
    const Datum cell = WinGetFuncArgCurrent(window, 0, &is_null);
    const review::Verdict verdict =
        review::judge(cell_text(cell, is_null), type, review.census, current_ranges());
    if (verdict.finding == review::Finding::ready) {
        return ready_result(review, verdict.number);
    }
    const Explanation explanation = explain_verdict(verdict, type);
    return HeapTupleGetDatum(Row<4>()
                                 .add(0, true)
                                 .add_text(verdict.problem())
                                 .add_text(explanation.detail)
                                 .add_text(explanation.hint)
                                 .to_tuple(review.result_shape));
}

}  // namespace isn::pg
