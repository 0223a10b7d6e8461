// Reads a range file of either format, told apart by its content.
#pragma once

#include "pg/ranges/edition/editions.h"

namespace isn::pg {

// The edition is whole, checked and sorted, or else an error names the place.
Edition read_range_file(std::string_view bytes);

// The same for the agency's RangeMessage.xml, before it is checked. If the bytes are UTF-8, the
// encoding that the file declares does not count.
RangeError read_range_xml(std::string_view file, bool is_utf8, Edition& edition);

}  // namespace isn::pg
