// What input accepts, but a file should not be trusted with.
#pragma once

#include <string_view>

#include "core/diagnosis/diagnose.h"

namespace isn {

// Like diagnose(), but it also doubts a valid number, whether that stands alone or is the only one
// in other text. So Cause::none means that the text can be stored, and a diagnosis with
// `has_sole_number` and Cause::extra_text or Cause::add_on means that its number can.
Diagnosis diagnose_cautiously(std::string_view utf8, Intake intake) noexcept;

}  // namespace isn
