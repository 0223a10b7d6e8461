// Cuts source text into words. The server's lexer would refuse languages other than SQL.
#include "pg/ranges/dependents/source_words.h"

extern "C" {
#include "catalog/namespace.h"
#include "common/keywords.h"
#include "nodes/value.h"
#include "parser/scansup.h"
}

namespace isn::pg {
namespace {

bool is_word_character(char c) { return is_alphanumeric(c) || c == '_' || IS_HIGHBIT_SET(c); }

bool introduces_value(std::string_view word) {
    const int keyword = ScanKeywordLookup(word.data(), &ScanKeywords);
    return keyword >= 0 && ScanKeywordCategories[keyword] != UNRESERVED_KEYWORD
               ? word != "as"
               : word == "return" || word == "if" || word == "elsif" || word == "begin" ||
                     word == "by";
}

// What came before the next word.
struct Context {
    const char* word = "";
    char sign = ';';  // since that word; NUL for none
    bool in_cast = false;
    bool in_string = false;
    bool may_be_in_string = false;  // after an escape or a dollar quote, which are not followed
};

// ::, a schema, AS, or the name that a declaration gives.
bool expects_type(const Context& before) {
    return before.sign == ':' ||
           (before.sign == '.' && OidIsValid(get_namespace_oid(before.word, true))) ||
           (before.sign == '\0' && !introduces_value(before.word));
}

SourceWord* new_word(std::string_view spelling, bool is_quoted, std::string_view rest,
                     const List* parameters, Context& before) {
    char* name = to_cstring(spelling);
    const int length = static_cast<int>(spelling.size());
    truncate_identifier(name, length, false);
    name = is_quoted ? name : downcase_truncate_identifier(spelling.data(), length, false);
    const char after = at(rest, count_leading(rest, is_space));
    const bool is_parameter = list_member(parameters, makeString(name));
    // A comment may hide the parenthesis, and (x).f means f(x).
    const bool may_be_called =
        is_one_of(after, "(/-") || (before.sign == '.' && (!is_parameter || *before.word == '\0'));
    const bool may_be_type =
        !is_parameter || (after == '\'' && !before.in_string) || expects_type(before);
    const std::size_t qualified =
        count_leading(rest, [](char c) { return is_word_character(c) || is_one_of(c, ".\""); });
    before.in_cast = before.sign == ':' || (before.sign == '.' && before.in_cast);
    before.word = name;
    before.sign = '\0';
    return new (allocate<SourceWord>())
        SourceWord{name, may_be_type, before.in_cast || at(rest, qualified) == '%', may_be_called};
}

}  // namespace

List* source_words(std::string_view source, const List* parameters) {
    List* words = NIL;
    for (Context before; !source.empty();) {
        CHECK_FOR_INTERRUPTS();
        const char c = source.front();
        const bool is_code = !before.in_string && !before.may_be_in_string;
        std::string_view rest = slice(source, 1);
        if (is_code && (source.starts_with("--") || source.starts_with("/*"))) {
            const std::string_view end = c == '-' ? "\n" : "*/";
            rest = slice(slice(source, source.find(end, 2)), end.size());
        } else if (c == '"') {
            const std::string_view name = take_until(rest, '"');
            words = lappend(words, new_word(name, true, rest, parameters, before));
            // In a string, the quote may open no name.
            const bool is_name = is_code || count_leading(name, is_word_character) == name.size();
            rest = is_name ? rest : slice(source, 1);
        } else if (const std::size_t length = count_leading(source, is_word_character)) {
            rest = slice(source, length);
            words =
                lappend(words, new_word(slice(source, 0, length), false, rest, parameters, before));
        } else if (!is_space(c)) {
            before.in_string = before.in_string != (c == '\'');
            before.may_be_in_string |= c == '\\' || (c == '$' && !is_digit(at(rest, 0)));
            before.word = c == '.' ? before.word : "";
            before.sign = c;
        }
        source = rest;
    }
    return words;
}

}  // namespace isn::pg
