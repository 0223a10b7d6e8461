// The question about the rows above and below a candidate.
#pragma once

#include <cstdint>

#include "core/extraction/evidence.h"

namespace isn {

enum class Column : std::uint8_t { unknown, issns, others };

// What the nearest rows hold in the candidate's column.
Column column_of(const Evidence& e) noexcept;

}  // namespace isn
