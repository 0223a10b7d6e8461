// Compares each number that extraction finds with the first.
#include "core/diagnosis/sole_number.h"

namespace isn {

void SoleNumber::advance(std::size_t budget) noexcept {
    const std::optional<Found> next = extractor_.next(budget);
    if (!first_) {
        first_ = next;
    } else if (next && next->value.number != first_->value.number) {
        has_several_ = true;
    }
}

SoleNumber find_sole_number(std::string_view folded, Intake intake) noexcept {
    SoleNumber search(folded, intake);
    while (!search.done()) {
        search.advance(folded.size());
    }
    return search;
}

}  // namespace isn
