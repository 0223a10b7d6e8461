// A range table as one block of bytes, so that a backend can cache it in one allocation.
#pragma once

#include <span>

#include "core/ranges/table.h"

namespace isn {

std::size_t packed_size(const RangeTable& table) noexcept;

// `block` must be aligned for any integer. Equal tables give equal bytes.
void pack(const RangeTable& table, std::span<char> block) noexcept;

// The result is a view into what pack() wrote, without an index.
RangeTable unpack(std::span<const char> block) noexcept;

}  // namespace isn
