-- @note The GiST operator classes.

