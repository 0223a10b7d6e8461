// The SQL types: which numbers each holds and how it prints them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/number/number.h"
#include "core/number/type_list.h"

namespace isn {

// A set of numbers. Twin types such as isbn and isbn13 share one and differ only in style.
enum class Family : std::uint8_t { ean, isbn, ismn, issn, upc, gtin };

enum class Style : std::uint8_t { long_form, short_form, padded, bare };

struct FamilyInfo {
    const char* title;  // in messages
    Number start;
    Number end;
};

inline constexpr std::array<FamilyInfo, 6> kFamilies{{
    {"EAN13", 0, kEanEnd},
    {"ISBN", kIsbnStart, kIsbnEnd},
    {"ISMN", kIsmnStart, kIsmnEnd},
    {"ISSN", kIssnStart, kIsbnStart},
    {"UPC", 0, kUpcEnd},
    {"GTIN", 0, kGtinEnd},
}};

struct Type {
    std::string_view name;
    Family family;
    Style style;
};

#define ISN_TYPE_ROW(context, name, family, style) Type{#name, Family::family, Style::style},
inline constexpr std::array kTypes{ISN_TYPE_LIST(ISN_TYPE_ROW, )};
#undef ISN_TYPE_ROW

constexpr const FamilyInfo& info(Family family) noexcept {
    return kFamilies[static_cast<std::size_t>(family)];
}

// In messages.
constexpr const char* title(const Type& type) noexcept {
    return type.style == Style::bare ? "GTIN13" : info(type.family).title;
}

constexpr const Type* find_type(std::string_view name) noexcept {
    for (const Type& type : kTypes) {
        if (type.name == name) {
            return &type;
        }
    }
    return nullptr;
}

constexpr bool is_hyphenated(Style style) noexcept {
    return style == Style::long_form || style == Style::short_form;
}

// Whether the text of a type's values can change with the ISBN ranges.
constexpr bool follows_ranges(const Type& type) noexcept {
    return is_hyphenated(type.style) && (type.family == Family::isbn || type.family == Family::ean);
}

// The family's first type that is named after it, for messages that recommend one.
constexpr const Type& first_type(Family family) noexcept {
    return *std::find_if(kTypes.begin(), kTypes.end(), [family](const Type& type) {
        return type.family == family && type.style != Style::bare;
    });
}

constexpr bool holds(Family family, Number number) noexcept {
    return is_within(number, info(family).start, info(family).end) &&
           !(family == Family::isbn && is_within(number, kIsmnStart, kIsmnEnd));
}

// Whether a type of the family may store the number.
constexpr bool is_value_of(Family family, Number number) noexcept {
    return holds(family, number) && has_right_check_digit(number);
}

constexpr Family narrowest_family(Number number) noexcept {
    for (const Family family : {Family::isbn, Family::ismn, Family::issn, Family::upc}) {
        if (holds(family, number)) {
            return family;
        }
    }
    return number < kEanEnd ? Family::ean : Family::gtin;
}

// What isn_kind() reports.
constexpr std::string_view kind_name(Number number) noexcept {
    constexpr std::array<std::string_view, kFamilies.size()> kNames{"ean13", "isbn", "ismn",
                                                                    "issn",  "upc",  "gtin14"};
    return number < kGtin8End ? "gtin8"
                              : kNames[static_cast<std::size_t>(narrowest_family(number))];
}

}  // namespace isn
