// Reads the items on either side of a candidate.
#pragma once

#include "core/extraction/evidence.h"
#include "core/read/fold.h"

namespace isn {

// The text on one side of the candidate, read away from it.
class Side {
public:
    static Side before(const Evidence& e) noexcept { return {e.before, true}; }
    static Side after(const Evidence& e) noexcept { return {e.after, false}; }

    [[nodiscard]] char peek(std::size_t distance = 0) const noexcept {
        return at(rest_, backwards_ ? rest_.size() - 1 - distance : distance);
    }

    template <typename Predicate>
    std::string_view take_while(Predicate matches) noexcept {
        if (backwards_) {
            return take_trailing(rest_, matches);
        }
        const std::string_view taken = slice(rest_, 0, count_leading(rest_, matches));
        rest_.remove_prefix(taken.size());
        return taken;
    }
    std::string_view take_any(std::string_view set) noexcept {
        return take_while([set](char c) { return is_one_of(c, set); });
    }
    // The first character past a field's quotes, its padding, and a spreadsheet's = sign.
    [[nodiscard]] char next_delimiter() const noexcept {
        Side side = *this;
        const bool is_quoted = side.take_any("\"' ").starts_with('"');
        return side.peek(backwards_ && is_quoted && side.peek() == '=' ? 1 : 0);
    }
    // A number as it is written, or a word.
    std::string_view take_item() noexcept {
        return take_while([](char c) { return is_in_item(c) || c == '-' || c == '.'; });
    }
    // Returns false if no item is left.
    bool skip_to_item() noexcept {
        take_while([](char c) { return !is_in_item(c); });
        return !rest_.empty();
    }

private:
    Side(std::string_view text, bool backwards) noexcept : rest_(text), backwards_(backwards) {}

    static bool is_in_item(char c) noexcept { return is_digit(c) || is_word_character(c); }

    std::string_view rest_;
    bool backwards_;
};

inline bool has_word(std::string_view text) noexcept {
    return std::any_of(text.begin(), text.end(), is_word_character);
}

// `family` only decides whether eight symbols are an ISSN or a GTIN-8.
inline bool checks_out(std::string_view item, Family family) noexcept {
    Symbols symbols;
    for (const char c : item) {
        if (c != '-' && c != ' ') {
            symbols.push(to_upper(c));
        }
    }
    const std::optional<Reading> reading = read_form(symbols.view(), family);
    return reading && reading->checks_out();
}

}  // namespace isn
