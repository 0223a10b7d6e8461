// The fast path of input: a valid number, bare or hyphenated the usual way, read a word at a time.
// It declines all else, and whatever it accepts parse_spelled() reads as the same value.
#pragma once

#include <string_view>

#include "core/number/digit_words.h"
#include "core/number/types.h"

namespace isn {

// No family holds this number.
inline constexpr Number kNotPlain = ~Number{0};

namespace plain {

using words::kZeros;
using words::load;
using words::Word;

constexpr Word digit_of(char c) noexcept { return static_cast<std::uint8_t>(c ^ '0'); }

// A number of up to 16 digits, padded with leading zeros.
inline Number from_digits(Word high, Word low) noexcept {
    if ((words::non_digits(high) | words::non_digits(low)) != 0 ||
        words::weighted_sum(high + low, {3, 1, 3, 1, 3, 1, 3, 1}) % 10 != 0) {
        return kNotPlain;
    }
    return words::value_of(high) * 100'000'000 + words::value_of(low);
}

// 12 to 14 digits.
inline Number bare(std::string_view text) noexcept {
    const std::size_t head = text.size() - 8;
    return from_digits((load(text.data()) ^ kZeros) << 8 * (8 - head),
                       load(text.data() + head) ^ kZeros);
}

// The eight digits in ten characters that hold two hyphens; not digits if they don't.
inline Word without_two_hyphens(const char* text) noexcept {
    const Word once = words::blend(words::before_hyphen(load(text)), load(text), load(text + 1));
    const Word before_second = words::before_hyphen(once);
    const Word none_found = before_second & Word{0x80} << 56;
    return (words::blend(before_second, once, load(text + 2)) ^ kZeros) | none_found;
}

// 13 digits given as four, eight and one.
inline Number from_pieces(Word head, Word middle, char check) noexcept {
    return from_digits((head | middle << 32) << 24, middle >> 8 | digit_of(check) << 56);
}

// 978-0-393-04002-9, with the two inner hyphens anywhere.
inline Number hyphenated13(const char* text) noexcept {
    if (text[3] != '-' || text[15] != '-') {
        return kNotPlain;
    }
    const Word head = ((load(text) ^ kZeros) & 0xFFFFFF) | digit_of(text[4]) << 24;
    return from_pieces(head, without_two_hyphens(text + 5), text[16]);
}

// 022-035648348-1
inline Number hyphenated_ean(const char* text) noexcept {
    if (text[3] != '-' || text[13] != '-') {
        return kNotPlain;
    }
    const Word head = ((load(text) ^ kZeros) & 0xFFFFFF) | digit_of(text[4]) << 24;
    return from_pieces(head, load(text + 5) ^ kZeros, text[14]);
}

// The check digit that completes a GS1 sum.
constexpr unsigned completing(unsigned sum) noexcept { return 9 - (sum + 9) % 10; }

// An ISBN-10, or an ISMN that starts with M.
template <Family kFamily>
inline Number short10(char first, Word middle, char check) noexcept {
    if constexpr (kFamily == Family::ismn) {
        constexpr Word k9790 = 0x00090709;
        return first == 'M' ? from_pieces(k9790, middle, check) : kNotPlain;
    }
    const unsigned lead = digit_value(first);
    if (lead > 9 || words::non_digits(middle) != 0 ||
        kMod11Characters[words::isbn10_check(lead, middle)] != check) {
        return kNotPlain;
    }
    constexpr unsigned kSumOf978 = 9 + 3 * 7 + 8;
    const unsigned sum =
        kSumOf978 + 3 * lead + words::weighted_sum(middle, {1, 3, 1, 3, 1, 3, 1, 3});
    return kIsbnStart + lead * Number{1'000'000'000} + words::value_of(middle) * 10 +
           completing(sum);
}

// The eight characters of an ISSN.
inline Number issn(Word characters) noexcept {
    const Word title = (characters ^ kZeros) << 8;
    if (words::non_digits(title) != 0 ||
        kMod11Characters[words::issn_check(title >> 8)] != static_cast<char>(characters >> 56)) {
        return kNotPlain;
    }
    constexpr unsigned kSumOf977 = 9 + 3 * 7 + 7;
    const unsigned sum = kSumOf977 + words::weighted_sum(title, {1, 3, 1, 3, 1, 3, 1, 3});
    return kIssnStart + words::value_of(title) * 1000 + completing(sum);
}

// Whether a valid GTIN-8 is a valid UPC-E too. The seventh digit says where a UPC-E's zeros were
// taken out, which decides the weights. From 5 on, they are those of a GTIN-8.
inline bool is_also_upce(Word digits) noexcept {
    const Word layout = digits >> 48 & 0xFF;
    const unsigned sum = layout <= 2   ? words::weighted_sum(digits, {3, 1, 3, 3, 1, 3, 1, 1})
                         : layout == 3 ? words::weighted_sum(digits, {3, 1, 3, 1, 1, 3, 0, 1})
                                       : words::weighted_sum(digits, {3, 1, 3, 1, 3, 3, 0, 1});
    return layout >= 5 || sum % 10 == 0;
}

template <Family kFamily>
inline Number any_form(std::string_view text) noexcept {
    constexpr bool kHasTen = kFamily == Family::isbn || kFamily == Family::ismn;
    constexpr bool kGtin = kFamily == Family::gtin;
    const char* chars = text.data();
    const std::size_t size = text.size();
    if (size == 13) {
        return kHasTen && chars[11] == '-'
                   ? short10<kFamily>(chars[0], without_two_hyphens(chars + 1), chars[12])
                   : bare(text);
    }
    if (size == 17) {
        return hyphenated13(chars);
    }
    if (kHasTen && size == 10) {
        return short10<kFamily>(chars[0], load(chars + 1) ^ kZeros, chars[9]);
    }
    if (kFamily == Family::issn && size == 9 && chars[4] == '-') {
        return issn(words::blend(0xFFFFFFFF, load(chars), load(chars + 1)));
    }
    if (kFamily == Family::issn && size == 8) {
        return issn(load(chars));
    }
    if (((kGtin || kFamily == Family::upc) && size == 12) || (kGtin && size == 14)) {
        return bare(text);
    }
    if (kGtin && size == 8) {
        const Word digits = load(chars) ^ kZeros;
        return chars[0] == '0' && is_also_upce(digits) ? kNotPlain : from_digits(0, digits);
    }
    return size == 15 ? hyphenated_ean(chars) : kNotPlain;
}

}  // namespace plain

// The number, or kNotPlain. It reads no byte outside `text`.
template <Family kFamily>
inline Number parse_plain(std::string_view text) noexcept {
    const Number number = plain::any_form<kFamily>(text);
    return holds(kFamily, number) ? number : kNotPlain;
}

}  // namespace isn
