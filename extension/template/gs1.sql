-- @note The elements of a GS1 scan.

