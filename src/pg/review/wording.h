// Puts a verdict into words for someone who corrects a file and knows no SQL.
#pragma once

#include "core/review/verdict.h"
#include "pg/diagnosis/explain.h"

namespace isn::pg {

// `verdict` must have a problem. The sentences name no function and no setting.
Explanation explain_verdict(const review::Verdict& verdict, const Type& type);

}  // namespace isn::pg
