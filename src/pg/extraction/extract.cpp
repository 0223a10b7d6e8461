// The functions that return every number, or every letter and digit, of a text of any length.
#include "core/extraction/extract.h"

#include "pg/extraction/long_text.h"

extern "C" {
#include "funcapi.h"
#include "utils/hsearch.h"
}

namespace isn::pg {
namespace {

// Most texts hold a few numbers, for which a hash table would cost more than the search.
class NumberSet {
public:
    explicit NumberSet(MemoryContext context) : context_(context) {}

    // False if it was there already.
    bool add(Number number) {
        if (std::find(few_.data(), few_.data() + count_, number) != few_.data() + count_) {
            return false;
        }
        if (count_ < few_.size()) {
            few_[count_++] = number;
            return true;
        }
        if (others_ == nullptr) {
            HASHCTL options{};
            options.keysize = options.entrysize = sizeof number;
            options.hcxt = context_;
            others_ =
                hash_create("isn extracted", 256, &options, HASH_ELEM | HASH_BLOBS | HASH_CONTEXT);
        }
        bool found = false;
        hash_search(others_, &number, HASH_ENTER, &found);
        return !found;
    }

private:
    MemoryContext context_;
    std::array<Number, 16> few_{};
    std::size_t count_ = 0;
    HTAB* others_ = nullptr;
};

Datum extract_next(FunctionCallInfo fcinfo, Intake intake) {
    struct Extraction {
        Extractor extractor;
        NumberSet seen;
    };
    if (SRF_IS_FIRSTCALL()) {
        FuncCallContext* call = SRF_FIRSTCALL_INIT();
        MemoryContext caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
        const std::string_view folded = folded_argument(fcinfo, 0);
        call->user_fctx = new (allocate<Extraction>())
            Extraction{{folded, intake}, NumberSet(call->multi_call_memory_ctx)};
        MemoryContextSwitchTo(caller);
    }
    FuncCallContext* call = SRF_PERCALL_SETUP();
    auto& [extractor, seen] = *static_cast<Extraction*>(call->user_fctx);
    while (!extractor.done()) {
        CHECK_FOR_INTERRUPTS();
        const std::optional<Found> found = extractor.next(kStepBytes);
        if (found && seen.add(found->value.number)) {
            SRF_RETURN_NEXT(call, value_datum(found->value));
        }
    }
    SRF_RETURN_DONE(call);
}

template <std::size_t kType>
Datum extract(FunctionCallInfo fcinfo) {
    return extract_next(fcinfo, kTypes[kType]);
}

}  // namespace

ISN_FUNCTION_FOR_EACH_TYPE(extract)

ISN_FUNCTION(isn_strip) {
    const std::string_view folded = folded_argument(fcinfo, 0);
    char* kept = allocate<char>(folded.size());
    char* end = kept;
    for (std::size_t done = 0; done < folded.size(); done += kStepBytes) {
        CHECK_FOR_INTERRUPTS();
        const std::string_view step = slice(folded, done, kStepBytes);
        end = std::copy_if(step.begin(), step.end(), end, is_alphanumeric);
    }
    return text_datum({kept, end});
}

}  // namespace isn::pg
