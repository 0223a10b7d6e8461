// Reads a path backwards from a number, segment by segment.
#include "core/extraction/links.h"

#include "core/extraction/backwards.h"

namespace isn {
namespace {

bool take_slash(std::string_view& text) noexcept {
    if (!take_last(text, "/") && !take_last(text, "%2F") && !take_last(text, "\\U002F") &&
        !take_last(text, "&#X2F;")) {
        return false;
    }
    text = slice(text, 0, text.find_last_not_of('\\') + 1);
    return true;
}

}  // namespace

std::size_t escape_length(std::string_view before) noexcept {
    const std::size_t size = before.size();
    if (!is_digit(at(before, size - 2))) {
        return at(before, size - 2) == '\\' && is_one_of(before.back(), "nrt") ? 2 : 0;
    }
    before.remove_suffix(2);
    return take_last(before, "%") || take_last(before, "\\X") || take_last(before, "\\U00")
               ? size - before.size()
               : 0;
}

bool follows_book_path(std::string_view before) noexcept {
    const auto take = [&before](auto name) {
        return take_last(before, name) && take_slash(before);
    };
    return take_slash(before) &&
           (take_last(before, "BOOKSOURCES") || take("DP") || (take("PRODUCT") && take("GP")));
}

bool follows_doi_prefix(std::string_view before) noexcept {
    // A publisher may put letters before the number: j., (SICI), (ASCE)EE., or the S or B of a PII.
    if (!take_slash(before)) {
        const int letters = take_last(before, ".") && at(before, before.size() - 3) == ')' ? 2 : 1;
        for (int i = 0; i < letters && is_letter(at(before, before.size() - 1)); ++i) {
            before.remove_suffix(1);
        }
        if (before.ends_with(')') || before.ends_with("%29")) {
            before = slice(before, 0, before.rfind(before.ends_with(')') ? "(" : "%28"));
        }
        if (!take_slash(before)) {
            return false;
        }
    }
    take_slash(before);  // 10.1037//
    return take_trailing(before, is_digit).size() >= 4 && take_last(before, "10.");
}

}  // namespace isn
