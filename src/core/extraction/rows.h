// The questions about the row of fields that a candidate is in.
#pragma once

#include "core/extraction/evidence.h"

namespace isn {

bool fills_field(const Evidence& e) noexcept;        // of a delimited row, or a line
bool fills_issn_column(const Evidence& e) noexcept;  // Orbit Studies,1879-1948,1985
bool is_beside_issn(const Evidence& e) noexcept;     // 0273-1177|1879-1948, "00255718, 10886842"

}  // namespace isn
