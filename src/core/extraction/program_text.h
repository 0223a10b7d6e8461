// Tells a program's text, such as a page's scripts and tags, from prose and rows.
#pragma once

#include "core/extraction/evidence.h"

namespace isn {

bool is_in_code(const Evidence& e) noexcept;  // a key, a value, an argument or an attribute

}  // namespace isn
