// The codes that name a field instead of a word, right beside its value, as in JSON and RIS.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/heading.h"

namespace isn {

// The heading, if `before` ends with such a code.
std::optional<Heading> find_record_field(std::string_view before, std::string_view after) noexcept;

// RIS, EndNote and Web of Science have one tag for ISBNs and ISSNs. If the last line of `before`
// starts with that tag, this returns the rest of the line.
std::optional<std::string_view> find_citation_field(std::string_view before) noexcept;

}  // namespace isn
