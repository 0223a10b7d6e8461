// Reads a range file of either format, told apart by its content.
#pragma once

#include "pg/ranges/edition/editions.h"

namespace isn::pg {

// The edition is whole, checked and sorted, or else an error names the place.
// SPI must be connected, and the result lives as long as that.
Edition read_range_file(std::string_view utf8);

// The same for the agency's RangeMessage.xml, before it is checked. XML that
// is not well formed raises the server's own error.
RangeError read_range_xml(std::string_view utf8, Edition& edition);

// For a file that is given as text.
std::string_view decode_file_text(std::string_view server_text);

// For one as it was saved. A BOM or the XML declaration gives the encoding; with neither, it is
// UTF-8. Raises an error for bytes that are not of that encoding.
std::string_view decode_file_bytes(std::string_view bytes);

}  // namespace isn::pg
