// ASCII helpers that ignore the locale and never throw.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace isn {

constexpr bool is_digit(char c) noexcept { return c >= '0' && c <= '9'; }
constexpr bool is_space(char c) noexcept { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char to_upper(char c) noexcept {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}
constexpr bool is_letter(char c) noexcept { return to_upper(c) >= 'A' && to_upper(c) <= 'Z'; }
constexpr bool is_alphanumeric(char c) noexcept { return is_digit(c) || is_letter(c); }
constexpr bool is_separator(char c) noexcept { return c == '-' || is_space(c); }
constexpr bool is_one_of(char c, std::string_view set) noexcept {
    return std::find(set.begin(), set.end(), c) != set.end();
}
constexpr char digit_char(std::uint64_t digit) noexcept { return static_cast<char>('0' + digit); }
constexpr unsigned digit_value(char c) noexcept { return static_cast<unsigned>(c - '0'); }

// The character at `index`, or NUL outside the text. An index that wrapped below zero is outside.
constexpr char at(std::string_view text, std::size_t index) noexcept {
    return index < text.size() ? text[index] : '\0';
}

// Like string_view::substr, but clamps where that would throw.
constexpr std::string_view slice(std::string_view text, std::size_t from,
                                 std::size_t count = std::string_view::npos) noexcept {
    from = std::min(from, text.size());
    return {text.data() + from, std::min(count, text.size() - from)};
}

template <typename Predicate>
constexpr std::size_t count_leading(std::string_view text, Predicate matches) noexcept {
    std::size_t count = 0;
    while (count < text.size() && matches(text[count])) {
        ++count;
    }
    return count;
}

constexpr bool all_digits(std::string_view text) noexcept {
    return count_leading(text, is_digit) == text.size();
}

constexpr std::string_view trim(std::string_view text) noexcept {
    text.remove_prefix(count_leading(text, is_space));
    while (!text.empty() && is_space(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

// Removes `word`, given in upper case, from the front of `text` if it is there in any case.
constexpr bool take_word(std::string_view& text, std::string_view word) noexcept {
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (to_upper(at(text, i)) != word[i]) {
            return false;
        }
    }
    text.remove_prefix(word.size());
    return true;
}

// Removes and returns the text up to `delimiter`, which is dropped.
constexpr std::string_view take_until(std::string_view& text, char delimiter) noexcept {
    const std::string_view field = slice(text, 0, text.find(delimiter));
    text = slice(text, field.size() + 1);
    return field;
}

// `digits` must be at most 19 ASCII digits.
constexpr std::uint64_t decimal_value(std::string_view digits) noexcept {
    std::uint64_t value = 0;
    for (const char c : digits) {
        value = value * 10 + digit_value(c);
    }
    return value;
}

// Whether the digits start as the barcode of an ISSN, ISBN or ISMN does: with 977, 978 or 979.
constexpr bool has_publication_prefix(std::string_view symbols) noexcept {
    return symbols.starts_with("97") && at(symbols, 2) >= '7' && at(symbols, 2) <= '9';
}

inline constexpr auto kPowerOfTen = [] {
    std::array<std::uint64_t, 15> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) {
        powers[i] = powers[i - 1] * 10;
    }
    return powers;
}();

// The characters of one number, without separators: digits, a leading M, a closing X or ?.
// It counts what no longer fits, so the length of an overlong number is still known.
class Symbols {
public:
    static constexpr std::size_t kCapacity = 23;

    constexpr Symbols() noexcept = default;
    constexpr explicit Symbols(std::string_view text) noexcept { append(text); }

    constexpr void push(char c) noexcept {
        if (count_ < kCapacity) {
            chars_[count_] = c;
        }
        ++count_;
    }
    constexpr void append(std::string_view text) noexcept {
        for (const char c : text) {
            push(c);
        }
    }
    // Appends the last `width` digits of `value`.
    constexpr void append(std::uint64_t value, std::size_t width) noexcept {
        while (width-- > 0) {
            push(digit_char(value / kPowerOfTen[width] % 10));
        }
    }

    constexpr char& operator[](std::size_t index) noexcept { return chars_[index]; }
    [[nodiscard]] constexpr std::size_t count() const noexcept { return count_; }
    [[nodiscard]] constexpr const char* c_str() const noexcept { return chars_.data(); }
    [[nodiscard]] constexpr std::string_view view() const noexcept {
        return {chars_.data(), std::min(count_, kCapacity)};
    }

private:
    std::array<char, kCapacity + 1> chars_{};
    std::size_t count_ = 0;
};

}  // namespace isn
