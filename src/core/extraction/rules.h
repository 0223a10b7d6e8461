// Decides whether digits in free text are meant as the number that they spell.
#pragma once

#include "core/extraction/evidence.h"

namespace isn {

bool is_convincing(const Evidence& evidence) noexcept;

}  // namespace isn
