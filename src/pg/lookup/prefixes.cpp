// Returns the prefixes for ^@ that a typed text could stand for.
#include "core/lookup/typed_prefixes.h"
#include "pg/catalog.h"
#include "pg/encoding.h"

extern "C" {
#include "funcapi.h"
}

namespace isn::pg {

ISN_FUNCTION(isn_prefixes) {
    if (SRF_IS_FIRSTCALL()) {
        const TypedPrefixes prefixes(number_argument(fcinfo, 0), type_argument(fcinfo, 1));
        FuncCallContext* call = SRF_FIRSTCALL_INIT();
        call->user_fctx = new (MemoryContextAlloc(call->multi_call_memory_ctx, sizeof prefixes))
            TypedPrefixes(prefixes);
    }
    FuncCallContext* call = SRF_PERCALL_SETUP();
    const std::span<const Symbols> prefixes = static_cast<TypedPrefixes*>(call->user_fctx)->all();
    if (call->call_cntr == prefixes.size()) {
        SRF_RETURN_DONE(call);
    }
    // The macro counts the call before it evaluates its result.
    const Datum prefix = text_datum(prefixes[call->call_cntr].view());
    SRF_RETURN_NEXT(call, prefix);
}

}  // namespace isn::pg
