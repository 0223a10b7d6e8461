-- @note The values and prefixes that a scan or a typed number could stand for.

