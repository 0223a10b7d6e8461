// Documents that give each number a code for its kind: EDIFACT, X12, UBL, CII, ONIX and RIS.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/extraction/heading.h"

namespace isn {

// What the start of a text says about all of it.
struct Document {
    enum class Format : std::uint8_t { unknown, edifact, x12, trade_xml, citations };

    Format format = Format::unknown;
    char element = '\0';  // the separators of EDIFACT and X12
    char component = '\0';
    char terminator = '\0';
};

Document identify_document(std::string_view text) noexcept;

// The heading, if the number between `before` and `after` is in such a document or a piece of one.
std::optional<Heading> find_trade_heading(const Document& document, std::string_view before,
                                          std::string_view after) noexcept;

}  // namespace isn
