// Orders and invoices, which give each number a code for its kind: EDIFACT, X12, UBL and CII.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/heading.h"

namespace isn {

// The heading, if the number between `before` and `after` is a field of such a document. `text` is
// the whole document.
std::optional<Heading> find_trade_heading(std::string_view text, std::string_view before,
                                          std::string_view after) noexcept;

}  // namespace isn
