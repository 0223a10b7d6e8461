// Finds the MARC subfield that a place in a text is in, however the record is written.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/marc_directory.h"

namespace isn {

struct Subfield {
    static constexpr int kUnknownTag = -1;  // in a piece of a binary record without its directory

    int tag;
    char code;              // in lower case, and NUL in a control field
    std::string_view lead;  // its text up to that place
    bool has_indicators = false;
};

// `directory` has been moved to `position`.
std::optional<Subfield> find_subfield(std::string_view text, std::size_t position,
                                      const MarcDirectory& directory) noexcept;

// Whether the digit at `position` is a subfield's code, as in $93-540-60469-3.
bool is_subfield_code(std::string_view text, std::size_t position,
                      MarcDirectory& directory) noexcept;

// Whether the record has a field that UNIMARC requires and MARC 21 lacks.
bool is_unimarc(std::string_view text, std::size_t position,
                const MarcDirectory& directory) noexcept;

}  // namespace isn
