// What the fields of MARC 21 and UNIMARC hold. RUSMARC and CNMARC are variants of UNIMARC.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/digit_chain.h"
#include "core/extraction/heading.h"
#include "core/extraction/marc_directory.h"

namespace isn {

// The heading, if the candidate is in a field of a MARC record.
std::optional<Heading> find_marc_heading(std::string_view text, const Candidate& candidate,
                                         MarcDirectory& directory) noexcept;

}  // namespace isn
