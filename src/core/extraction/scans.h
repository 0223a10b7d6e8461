// Finds the GS1 scan or Digital Link around a number in free text, and has core/gs1 read it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/extraction/digit_chain.h"

namespace isn {

// The GTIN inside the run of digits that starts at `position`, if that run reads as raw elements.
// The digit at `position` may be the last of a symbology code.
std::optional<Candidate> cut_scanned_gtin(std::string_view text, std::size_t position) noexcept;

enum class InScan : std::uint8_t {
    no,
    as_gtin,
    as_likely_gtin,  // nothing marks the text as a scan, but all of it reads as several elements
    as_other,        // in a lot, a serial number or a location
};

InScan place_in_scan(std::string_view text, const Candidate& candidate) noexcept;

}  // namespace isn
