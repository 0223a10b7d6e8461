// Reads the end of a text, since most evidence about a number comes right before it.
#pragma once

#include "core/number/text.h"

namespace isn {

inline constexpr std::size_t kNowhere = std::string_view::npos;

constexpr char from_end(std::string_view text, std::size_t distance) noexcept {
    return at(text, text.size() - 1 - distance);
}

constexpr std::string_view last_bytes(std::string_view text, std::size_t count) noexcept {
    return slice(text, text.size() - std::min(text.size(), count));
}

// Removes and returns the characters at the end of `text` that match.
template <typename Predicate>
constexpr std::string_view take_trailing(std::string_view& text, Predicate matches) noexcept {
    const std::string_view whole = text;
    while (!text.empty() && matches(text.back())) {
        text.remove_suffix(1);
    }
    return slice(whole, text.size());
}

// Removes `word`, given in upper case, from the end of `text` if it is there in any case.
constexpr bool take_last(std::string_view& text, std::string_view word) noexcept {
    std::string_view end = last_bytes(text, word.size());
    const bool found = take_word(end, word);
    text.remove_suffix(found ? word.size() : 0);
    return found;
}

// Like rfind(), but bisects with find(), which is much faster for each byte.
constexpr std::size_t find_last(std::string_view text, char c) noexcept {
    std::size_t last = text.find(c);
    while (last != kNowhere && text.size() - last > 8) {
        const std::size_t middle = (last + text.size()) / 2;
        const std::size_t next = text.find(c, middle);
        text = next == kNowhere ? slice(text, 0, middle) : text;
        last = next == kNowhere ? last : next;
    }
    return last == kNowhere ? last : text.rfind(c);
}

}  // namespace isn
