// Puts refused input into words.
#pragma once

#include "core/diagnosis/diagnose.h"
#include "pg/server.h"

namespace isn::pg {

struct Explanation {
    const char* detail;
    const char* hint;
};

// `diagnosis` must have a cause. `mildest` is the mildest mode that the hint may offer.
Explanation explain(const Diagnosis& diagnosis, const Type& type, Mode mildest);

// Raises the error for text that input refuses, or saves it in `context` if that takes soft errors.
void report_bad_input(std::string_view server_text, const Type& type, Node* context);

// The same for the argument of a function, which ignores weak mode.
[[noreturn]] void report_bad_argument(std::string_view server_text, const Type& type);

}  // namespace isn::pg
