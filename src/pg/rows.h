// Returning rows and sets of rows.
#pragma once

#include "pg/server.h"

extern "C" {
#include "access/htup_details.h"
#include "funcapi.h"
#include "utils/tuplestore.h"
}

namespace isn::pg {

// In the current memory context.
inline TupleDesc result_row_type(FunctionCallInfo fcinfo) {
    TupleDesc shape = nullptr;
    if (get_call_result_type(fcinfo, nullptr, &shape) != TYPEFUNC_COMPOSITE) {
        elog(ERROR, "return type must be a row type");
    }
    return BlessTupleDesc(shape);
}

template <std::size_t kColumns>
class Row {
public:
    Row& add(Datum value, bool is_null = false) {
        values_[count_] = value;
        nulls_[count_++] = is_null;
        return *this;
    }
    Row& add_text(std::string_view value) { return add(text_datum(value)); }
    Row& add_text_or_null(std::string_view value) { return add(text_datum(value), value.empty()); }

    // As the result of a function that returns one row.
    Datum to_result(FunctionCallInfo fcinfo) {
        return HeapTupleGetDatum(to_tuple(result_shape(fcinfo)));
    }

    // For a function that keeps something else in fn_extra.
    HeapTuple to_tuple(TupleDesc shape) {
        return heap_form_tuple(shape, values_.data(), nulls_.data());
    }

    // As one more result of a function that has called InitMaterializedSRF().
    void add_to_results(FunctionCallInfo fcinfo) {
        const auto* results = reinterpret_cast<ReturnSetInfo*>(fcinfo->resultinfo);
        tuplestore_putvalues(results->setResult, results->setDesc, values_.data(), nulls_.data());
    }

private:
    // Kept for the query.
    static TupleDesc result_shape(FunctionCallInfo fcinfo) {
        FmgrInfo* function = fcinfo->flinfo;
        if (function->fn_extra == nullptr) {
            MemoryContext caller = MemoryContextSwitchTo(function->fn_mcxt);
            function->fn_extra = result_row_type(fcinfo);
            MemoryContextSwitchTo(caller);
        }
        return static_cast<TupleDesc>(function->fn_extra);
    }

    std::array<Datum, kColumns> values_{};
    std::array<bool, kColumns> nulls_{};
    std::size_t count_ = 0;
};

}  // namespace isn::pg
