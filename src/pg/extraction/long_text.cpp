// Folds a text argument in steps.
#include "pg/extraction/long_text.h"

#include "core/read/fold.h"
#include "pg/encoding.h"

namespace isn::pg {

std::string_view folded_argument(FunctionCallInfo fcinfo, int index) {
    std::string_view utf8 = text_argument(fcinfo, index);
    if (is_ascii(utf8)) {
        return utf8;
    }
    utf8 = to_utf8(utf8);
    Folder folder(utf8, allocate<char>(utf8.size()));
    while (!folder.done()) {
        CHECK_FOR_INTERRUPTS();
        folder.advance(kStepBytes);
    }
    return folder.folded();
}

}  // namespace isn::pg
