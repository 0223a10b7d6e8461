// The places that URLs and DOIs keep for a number. A slash may be escaped: \/, %2F, \u002F, &#x2F;
#pragma once

#include <cstddef>
#include <string_view>

namespace isn {

// `before` is the folded text before the number.

// The length of the escape that `before` ends with, such as %22, \x22, \u003c or \n, or 0.
std::size_t escape_length(std::string_view before) noexcept;

bool follows_book_path(std::string_view before) noexcept;   // Amazon's /dp/
bool follows_doi_prefix(std::string_view before) noexcept;  // 10.1111/, 10.1111/j.

}  // namespace isn
