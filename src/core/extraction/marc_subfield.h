// Finds the MARC subfield that a place in a text is in, however the record is written.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/marc_directory.h"

namespace isn {

struct Subfield {
    static constexpr int kUnknownTag = -1;  // in a piece of a binary record without its directory
    static constexpr int kLocalTag = 999;   // stands for every tag with letters, such as ITM

    int tag;
    char code;                 // in lower case, and NUL in a control field
    std::string_view lead;     // the subfield's text up to that place
    std::string_view field{};  // the text of its whole field, with the indicators
    char delimiter = '\0';     // the character before each code, or NUL in XML and JSON

    // The field's first indicator, or NUL if that is not a digit.
    [[nodiscard]] char indicator() const noexcept;

    // The field's text from the start of its subfield with that code, if it has one.
    [[nodiscard]] std::optional<std::string_view> sibling(char other_code) const noexcept;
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
