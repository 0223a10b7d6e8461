// As much of unbracketed GS1 element strings as it takes to find their GTIN.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/digit_chain.h"

namespace isn {

// The GTIN's place in an element string whose digits start at `position`.
std::optional<Candidate> read_element_string(std::string_view text, std::size_t position) noexcept;

}  // namespace isn
