// Tells a program's text from prose and rows, by the brackets and keys around a candidate.

#include <utility>

#include "core/extraction/evidence.h"

namespace isn {
namespace {

// Whether the bracket after `text` opens an object, a call, an index or a named array.
bool opens_code(std::string_view text, char bracket) noexcept {
    const bool follows_name = is_alphanumeric(at(text, text.size() - 1));
    text = trim(text);
    std::string_view name = slice(text, text.size() - 6);
    return bracket == '{' || (follows_name && !take_word(name, "VALUES")) ||
           (bracket == '[' && is_one_of(at(text, text.size() - 1), "=:"));
}

// Looks for an open bracket or a key, and skips brackets that close before the candidate.
bool follows_code(std::string_view before) noexcept {
    std::size_t depth = 0;
    bool may_be_in_tag = true;
    // An array counts as JSON if an earlier item is an object.
    const bool is_item = before.ends_with(',') || before.ends_with(",\"");
    for (std::size_t i = before.size(); i-- > 0;) {
        const char c = before[i];
        if (is_one_of(c, ")]}")) {
            ++depth;
        } else if (is_one_of(c, "([{")) {
            if (depth == 0 && opens_code(slice(before, 0, i), c)) {
                return true;
            }
            depth -= depth > 0 ? 1 : 0;
        } else if (c == '\t' && is_alphanumeric(at(before, i - 1))) {
            return false;  // the end of another column
        } else if (c == '>' && std::exchange(may_be_in_tag, false)) {
            if (slice(before, before.rfind('<', i)).starts_with("<script")) {
                return true;
            }
        } else if (c == '"' && (depth == 0 || is_item) && at(before, i - 1) != '"') {
            // A key or an attribute marks a program's text even if the bracket is out of reach.
            if (at(before, i + 1) == ':' ||
                (may_be_in_tag && at(before, i - 1) == '=' && is_letter(at(before, i - 2)))) {
                return true;
            }
        }
    }
    return false;
}

// An HTML class attribute has words with spaces between them, but is not prose.
bool is_in_class(std::string_view before) noexcept {
    return slice(before, 0, before.find_last_of("\"'")).ends_with("class=");
}

bool closes_object(std::string_view after) noexcept {
    std::size_t depth = 0;
    for (const char c : after) {
        if (c == '}' && depth-- == 0) {
            return true;
        }
        depth += c == '{' ? 1 : 0;
    }
    return false;
}

}  // namespace

bool is_in_code(const Evidence& e) noexcept {
    const bool is_key = e.after.starts_with("\":") || e.after.starts_with("':");
    // A program's strings hold prose too, as in "Soy milk (025293001220)".
    const bool is_aside = behind(e, 0) == '(' && at(e.after, 0) == ')' && at(e.after, 1) != ';';
    const bool follows_word = behind(e, 0) == ' ' && !is_space(behind(e, 1)) &&
                              !is_one_of(behind(e, 1), ",:=([{|?") &&
                              !is_one_of(at(e.after, 0), ";}") && !is_in_class(e.before);
    return !is_aside && !follows_word && !e.heading.names_stock_code &&
           (is_key || follows_code(e.before) || closes_object(e.after));
}

}  // namespace isn
