// Text of any length is worked on in steps, between which the statement can be cancelled.
#pragma once

#include "pg/server.h"

namespace isn::pg {

inline constexpr std::size_t kStepBytes = 64 * std::size_t{1024};

// A text argument, folded for the parsers. Plain ASCII is not copied.
std::string_view folded_argument(FunctionCallInfo fcinfo, int index);

}  // namespace isn::pg
