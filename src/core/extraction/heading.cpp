// Reads backwards from a number, token by token, to the first word that names a kind of number.
#include "core/extraction/heading.h"

#include <optional>

#include "core/extraction/links.h"
#include "core/extraction/record_fields.h"
#include "core/extraction/vocabulary.h"
#include "core/read/fold.h"

namespace isn {
namespace {

using Kind = Heading::Kind;
using Link = Heading::Link;

constexpr std::size_t kMostWordsAfterLabel = 5;

// A capital starts a new word, as in productId.
std::string_view take_last_word(std::string_view& text) noexcept {
    const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
    std::size_t start = text.size();
    while (is_word_character(at(text, start - 1))) {
        --start;
        if (is_letter(text[start]) && !is_lower(text[start]) && is_lower(at(text, start - 1))) {
            break;
        }
    }
    const std::string_view word = slice(text, start);
    text.remove_suffix(word.size());
    return word;
}

// Removes the last word and the punctuation after it, and returns the word's meaning.
Meaning take_last_meaning(std::string_view& text) noexcept {
    take_trailing(text, [](char c) { return !is_word_character(c); });
    return meaning_of(take_last_word(text));
}

// The length of the entity that `text` ends with, such as &lrm; or &#160;, or 0.
std::size_t entity_length(std::string_view text) noexcept {
    constexpr std::size_t kLongest = 8;  // without its semicolon
    text = last_bytes(slice(text, 0, text.size() - 1), kLongest);
    const auto name = take_trailing(text, [](char c) { return is_alphanumeric(c) || c == '#'; });
    return name.size() > 1 && text.ends_with('&') ? name.size() + 2 : 0;
}

class Walk {
public:
    explicit Walk(std::string_view before) noexcept : rest_(before) {}

    Heading run() noexcept {
        while (!rest_.empty() && !done_) {
            step();
        }
        return heading_;
    }

private:
    void step() noexcept {
        const char c = rest_.back();
        if (const std::size_t length = c == ';' ? entity_length(rest_) : escape_length(rest_)) {
            // \n and \t end a field as the characters themselves do.
            rest_.remove_suffix(length - 1);
            pass_punctuation(length > 2 || c == 'r' ? ' ' : c == 't' ? '\t' : '\n');
        } else if (is_digit(c) || (to_upper(c) == 'X' && is_digit(from_end(rest_, 1)))) {
            pass_number();
        } else if (is_word_character(c)) {
            pass_word();
        } else if (const auto aside = take_enclosed(c == ')' ? '(' : c == ']' ? '[' : '\0')) {
            pass_aside(*aside);
        } else if (const auto tag = take_enclosed(c == '>' ? '<' : '\0')) {
            pass_tag(*tag);
        } else {
            pass_punctuation(c);
        }
    }

    std::optional<std::string_view> take_enclosed(char opening) noexcept {
        const std::size_t start = opening == '\0' ? kNowhere : rest_.rfind(opening);
        if (start == kNowhere) {
            return std::nullopt;
        }
        const std::string_view inside = slice(rest_, start + 1, rest_.size() - start - 2);
        rest_ = slice(rest_, 0, start);
        return inside;
    }

    void pass_word() noexcept {
        const char next = at(whole_, rest_.size());
        const std::string_view phrase = rest_;
        const std::string_view word = take_last_word(rest_);
        Meaning meaning = meaning_of(word);
        if (const Label label =
                meaning.role == Role::label ? Label::none : label_spelled_out(phrase);
            label != Label::none) {
            meet({Role::label, label});
            return;
        }
        // One letter is a qualifier, as in ISSN-L or v. 2, unless it means pages or is a whole key.
        if ((word == "p" || word == "S") && next == '.') {
            meaning.role = Role::other_id;
        } else if (word.size() == 1 && keyed_ && is_one_of(from_end(rest_, 0), "\"&?")) {
            meaning.role = Role::plain;
        }
        by_program_ = by_program_ || (keyed_ && (next == '"' || next == '\''));
        meet(meaning);
    }

    void pass_punctuation(char c) noexcept {
        rest_.remove_suffix(1);
        if (c == ':' || c == '=') {
            keyed_ = !in_other_column_;
            by_program_ = keyed_ && c == '=';
        } else if (c == ',' || c == ';' || c == '\t' || c == '\n') {
            in_other_column_ |= c == '\t' && is_alphanumeric(from_end(rest_, 0));
            keyed_ = by_program_ = false;
            delimited_ = true;
            crossed_line_ = crossed_line_ || c == '\n';
            after_comma_ = after_comma_ || c == ',' || c == ';';
        }
        // Plain words may stand between a label and its number, but punctuation may not.
        done_ = plain_words_ > 0 && c != ' ' && c != '-' && c != '_' && c != kScriptBreak;
    }

    void pass_number() noexcept {
        const bool is_price = from_end(rest_, 2) == '.' && is_digit(from_end(rest_, 3));
        std::size_t digits = 0;
        do {
            const bool joins = is_one_of(rest_.back(), "- .") && is_digit(from_end(rest_, 1));
            if (!joins && digits > 0 && !is_digit(rest_.back())) {
                break;
            }
            digits += joins ? 0 : 1;
            rest_.remove_suffix(1);
        } while (!rest_.empty());
        // The 13 of ISBN-13, or the 2 of isbn2.
        std::string_view name = rest_;
        name.remove_suffix(is_one_of(from_end(name, 0), "- _") ? 1 : 0);
        if (digits <= 2 && (label_spelled_out(name) != Label::none ||
                            meaning_of(take_last_word(name)).role == Role::label)) {
            return;
        }
        done_ = heading_.kind != Kind::none;
        if (!done_) {
            // A new line surely continues a list only if there is a comma too, as in JSON.
            const Link list = crossed_line_ && !after_comma_ ? Link::near : Link::listed;
            weaken(digits >= 8 || is_price ? list : Link::broken);
        }
    }

    // Brackets are skipped, as in (pbk.), unless they name the number, as (OCoLC) and [[ISBN]] do.
    void pass_aside(std::string_view inside) noexcept {
        const auto digits = std::count_if(inside.begin(), inside.end(), is_digit);
        const Meaning meaning = take_last_meaning(inside);
        // In (ISSN 1932-6203), the label belongs to the number inside the brackets.
        if (meaning.role == Role::label && digits >= 8 && plain_words_ > 0) {
            done_ = true;
        } else if (meaning.role == Role::label || (meaning.role == Role::other_id && digits == 0)) {
            meet(meaning);
        }
    }

    void pass_tag(std::string_view inside) noexcept {
        if (inside.starts_with('/')) {
            crossed_tag_ = true;
            return;
        }
        std::string_view name = slice(inside, 0, inside.find(' '));
        Meaning meaning = take_last_meaning(name);
        while (!inside.empty() && meaning.role != Role::label) {
            const std::string_view whole = inside;
            const Meaning word = take_last_meaning(inside);
            meaning = word.role == Role::label ? word : meaning;
            // class="product-id" names the number, unless a label comes before the tag.
            const std::string_view rest = slice(whole, inside.size());
            if (word.role == Role::other_id && heading_.kind == Kind::none && !crossed_tag_ &&
                is_one_of(at(rest, first_word(rest).size()), "\"'")) {
                heading_.kind = Kind::field;
            }
        }
        if (meaning.role != Role::markup && meaning.role != Role::qualifier) {
            keyed_ = by_program_ = true;
        }
        meet(meaning);
    }

    void meet(Meaning meaning) noexcept {
        switch (meaning.role) {
        case Role::label:
            weaken(plain_words_ > 0 ? Link::near : Link::direct);
            finish(Kind::label, follows_another_label()
                                    ? Label::none
                                    : as_qualified(meaning.label, slice(whole_, rest_.size())));
            break;
        case Role::other_id:
            // A word that ends the previous field does not name this field's number.
            if (plain_words_ == 0 && (keyed_ || !delimited_)) {
                const bool is_its_id = meaning.names_record && heading_.link == Link::direct;
                finish(is_its_id ? Kind::record_id : Kind::other_id, Label::none);
                break;
            }
            note_word();
            done_ = true;
            break;
        case Role::plain:
            note_word();
            if (by_program_ && plain_words_ == 0 && heading_.kind == Kind::key) {
                heading_.kind = Kind::field;
            }
            done_ = (delimited_ && !keyed_) || ++plain_words_ > kMostWordsAfterLabel;
            break;
        case Role::stock_code:
            heading_.names_stock_code |= heading_.kind == Kind::none;
            note_word();
            break;
        case Role::filler:
            note_word();
            break;
        case Role::binding:
        case Role::medium:
        case Role::qualifier:
        case Role::markup:
            break;
        }
    }

    // Whether the label is the second of a pair, as in ISBN/ISSN.
    [[nodiscard]] bool follows_another_label() const noexcept {
        std::string_view before = trim(rest_);
        if (!before.ends_with('/')) {
            return false;
        }
        before = trim(slice(before, 0, before.size() - 1));
        return meaning_of(take_last_word(before)).role == Role::label;
    }

    void note_word() noexcept {
        if (heading_.kind == Kind::none) {
            heading_.kind = keyed_ ? Kind::key : Kind::prose;
        }
    }

    void weaken(Link link) noexcept { heading_.link = std::max(heading_.link, link); }

    void finish(Kind kind, Label label) noexcept {
        heading_.kind = kind;
        heading_.label = label;
        done_ = true;
    }

    std::string_view rest_;
    std::string_view whole_ = rest_;
    Heading heading_;
    std::size_t plain_words_ = 0;
    bool keyed_ = false;            // a : or = follows the next word
    bool by_program_ = false;       // the next word is quoted, a tag, or followed by =
    bool delimited_ = false;        // a field ends between the next word and the number
    bool in_other_column_ = false;  // a tab was passed, so any key belongs to another column
    bool crossed_line_ = false;
    bool crossed_tag_ = false;  // an element ends between the next tag and the number
    bool after_comma_ = false;
    bool done_ = false;
};

}  // namespace

Heading find_heading(std::string_view before, std::string_view after) noexcept {
    before = last_bytes(before, kReach);
    if (const std::optional<Heading> field = find_record_field(before, after)) {
        return *field;
    }
    if (const std::optional<std::string_view> field = find_citation_field(before)) {
        if (const Heading within = Walk(*field).run(); within.kind == Kind::none) {
            return {Kind::label, Label::none, within.link};
        }
    }
    return Walk(before).run();
}

}  // namespace isn
