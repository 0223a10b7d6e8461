// Folds the characters of a prefix or a pattern. Unlike input, these hold only part of a number.
#pragma once

#include "core/read/fold.h"

namespace isn {

class SearchText {
public:
    // The ASCII for the text's next character, or a byte that no number has.
    [[nodiscard]] char fold_next(const Character& character) noexcept {
        const Counterpart next = counterpart(character);
        if (next.zero != 0 && zero_ == 0) {
            zero_ = next.zero;
        }
        if (next.zero != 0 && next.zero != zero_) {
            return kForeignDigit;
        }
        const bool is_long_vowel = next.is_letter && next.ascii == '-';
        if (is_long_vowel && zero_ == 0 && !has_mark_) {
            return kForeignCharacter;
        }
        has_mark_ = has_mark_ || to_upper(next.ascii) == 'M';
        return next.ascii;
    }

    static constexpr bool is_ignored(char folded) noexcept {
        return is_separator(folded) || folded == '.' || folded == Counterpart::kInvisible;
    }

private:
    char32_t zero_ = 0;      // of the first digit's script
    bool has_mark_ = false;  // an ISMN's M
};

// The folded characters that a search does not ignore.
inline Symbols search_symbols(std::string_view utf8) noexcept {
    SearchText text;
    Symbols symbols;
    while (!utf8.empty()) {
        const Character character = first_character(utf8);
        utf8.remove_prefix(character.bytes.size());
        if (const char c = text.fold_next(character); !SearchText::is_ignored(c)) {
            symbols.push(c);
        }
    }
    return symbols;
}

}  // namespace isn
