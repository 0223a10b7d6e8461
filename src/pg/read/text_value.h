// Reads a text argument as the type that it is written as, for the text forms of functions.
#pragma once

#include "pg/server.h"

namespace isn::pg {

struct TypedValue {
    Value value;
    const Type& type;
};

// 0-393-04002-X is an isbn, 9780393040029 an isbn13, 59032823 a gtin. It raises that type's input
// error, or one for eight digits that fit both an ISSN and a GTIN-8. It ignores weak mode.
TypedValue text_value_argument(FunctionCallInfo fcinfo, int index);

// The same for a function that takes only one kind of number.
Value text_value_argument(FunctionCallInfo fcinfo, int index, const Type& type);

}  // namespace isn::pg
