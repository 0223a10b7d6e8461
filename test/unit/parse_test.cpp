// Tests input and its diagnosis on seeded numbers.
#include <gtest/gtest.h>

#include <vector>

#include "core/diagnosis/diagnose.h"
#include "core/write/parts.h"
#include "round_trip.h"
#include "unit/numbers.h"

namespace isn::testing {
namespace {

template <typename Check>
void for_random_values(int count, Check check) {
    Random random;
    for (int i = 0; i < count && !::testing::Test::HasFailure(); ++i) {
        const Type& type = kTypes[random.below(kTypes.size())];
        check(type, random.number(type.family), random);
    }
}

TEST(Input, ReadsBackAllThatIsPrinted) {
    for_random_values(100'000, [](const Type& type, Number number, Random& random) {
        const Value value{number, random.below(2) == 0};
        EXPECT_TRUE(reads_back(value, type)) << printed(value, type.style);
    });
}

TEST(FastPath, TakesBareDigitsAndAssignedIsbns) {
    for_random_values(50'000, [](const Type& type, Number number, Random& /*random*/) {
        EXPECT_EQ(parse_plain(bare_digits(number, type.style).view(), type.family), number);
        if (type.family == Family::isbn && kBuiltInRanges.find(number).is_assigned()) {
            EXPECT_EQ(parse_plain(printed({number}, type.style), type.family), number);
        }
    });
}

// The text fills its allocation, so the sanitizer sees any read past it.
TEST(FastPath, EqualsTheSecondPathWithAnyByteAnywhere) {
    for_random_values(400, [](const Type& type, Number number, Random& random) {
        const std::string text = random.below(2) == 0
                                     ? printed({number}, type.style)
                                     : std::string(bare_digits(number, type.style).view());
        for (std::size_t place = 0; place < text.size(); ++place) {
            std::vector<char> changed(text.begin(), text.end());
            for (int byte = 0; byte < 256; ++byte) {
                changed[place] = static_cast<char>(byte);
                ASSERT_TRUE(paths_agree({changed.data(), changed.size()}, type.family)) << text;
            }
            const std::vector<char> cut(text.data(), text.data() + place);
            ASSERT_TRUE(paths_agree({cut.data(), cut.size()}, type.family)) << text;
        }
    });
}

TEST(FastPath, EqualsTheSecondPathWithHyphensAnywhere) {
    for_random_values(100'000, [](const Type& type, Number number, Random& random) {
        std::string text(bare_digits(number, type.style).view());
        for (std::uint64_t hyphens = random.below(6); hyphens > 0; --hyphens) {
            text.insert(random.below(text.size() + 1), 1, '-');
        }
        // For gtin, some groupings show another kind of code.
        const bool is_refused = type.family == Family::gtin && has_sign_or_add_on(text);
        EXPECT_TRUE(is_refused ? paths_agree(text, type.family)
                               : reads_as(text, type.family, {number}))
            << text;
    });
}

TEST(FastPath, EqualsTheSecondPathInsideAnyLabelAndWrapping) {
    const std::vector<std::string> labels{"",     "ISBN ", "isbn-13: ", "e-ISSN ", "ISMN", "SBN ",
                                          "EAN ", "UPC ",  "UPC-E ",    "(01)",    "]E0",  "]C101"};
    const std::vector<std::array<std::string, 2>> wrappings{
        {"", ""}, {"=\"", "\""}, {"'", ""}, {" ", " ;"}};
    for_random_values(50'000, [&](const Type& type, Number number, Random& random) {
        const std::string plain(bare_digits(number, type.style).view());
        const auto& [open, close] = wrappings[random.below(wrappings.size())];
        const std::string text = open + labels[random.below(labels.size())] +
                                 (random.below(2) == 0 ? printed({number}, type.style) : plain) +
                                 close;
        EXPECT_TRUE(paths_agree(text, type.family)) << text;
        EXPECT_EQ(parse_fast(open + plain + close, type.family)[1], number) << open << plain;
    });
    for (const char* text : {"ISBN-10: 0-393-04002-X", "978 0393040029", "9780393040029.0"}) {
        EXPECT_EQ(parse_wrapped<Family::isbn>(text), 9780393040029U) << text;
    }
}

TEST(FastPath, TakesEachGtin8ThatIsNoUpce) {
    for (std::uint64_t payload = 1; payload < 1'000'000; payload += 7) {
        Symbols text;
        text.append(with_check_digit(payload), 8);
        const std::optional<Value> value = parse_spelled(text.view(), Family::gtin, Mode::strict);
        ASSERT_EQ(parse_plain(text.view(), Family::gtin), value ? value->number : kNotPlain)
            << text.view();
    }
}

TEST(FastPath, TakesTheFloatOfTwelveDigitsOrMore) {
    for_random_values(20'000, [](const Type& type, Number number, Random& /*random*/) {
        const std::string digits(bare_digits(number, type.style).view());
        EXPECT_EQ(parse_fast(digits + ".0", type.family)[1],
                  digits.size() >= 12 ? number : kNotPlain);
        EXPECT_TRUE(paths_agree(digits + ".0", type)) << digits;
        EXPECT_TRUE(paths_agree(printed({number}, type.style) + ".0", type)) << digits;
    });
}

TEST(Input, IgnoresSpacesDashesAndInvisibleMarks) {
    const std::vector<std::string> fillers{
        " ",      "\t",     "\r\n",   "\u00A0", "\u00AD", "\u1680", "\u2003", "\u200B", "\u200F",
        "\u2010", "\u2014", "\u202F", "\u2060", "\u2212", "\u3000", "\uFEFF", "\uFF0D"};
    for_random_values(20'000, [&](const Type& type, Number number, Random& random) {
        std::string text;
        for (const char c : printed({number}, type.style)) {
            text += (random.below(4) == 0 ? fillers[random.below(fillers.size())] : "") + c;
        }
        text += fillers[random.below(fillers.size())];
        const FoldedInput folded(text);
        if (type.family != Family::gtin || !has_sign_or_add_on(trim(folded.view()))) {
            EXPECT_TRUE(reads_as(text, type.family, {number})) << text;
        }
    });
}

TEST(Input, RefusesOrFlagsEveryOtherCheckDigit) {
    for_random_values(20'000, [](const Type& type, Number number, Random& random) {
        std::string text = printed({number}, type.style);
        const char right = text.back();
        text.back() = digit_char((digit_value(right) + 1 + random.below(9)) % 10);
        EXPECT_EQ(parse_spelled(text, type.family, Mode::strict), std::nullopt) << text;
        EXPECT_EQ(parse_spelled(text, type.family, Mode::weak), (Value{number, true})) << text;
        EXPECT_EQ(diagnose(text, type.family).right_check, right) << text;
    });
}

TEST(Input, ReadsABookAsAGtinAsItsOwnTypeDoes) {
    for_random_values(20'000, [](const Type& type, Number number, Random& /*random*/) {
        if (type.family == Family::isbn || type.family == Family::ismn) {
            const std::string text =
                (type.family == Family::isbn ? "ISBN " : "") + printed({number}, Style::short_form);
            for (const char* name : {"gtin", "gtin13"}) {
                EXPECT_EQ(parse_spelled(text, *find_type(name), Mode::strict), Value{number})
                    << text;
            }
        }
    });
}

TEST(Diagnosis, FindsTheZerosThatAnIntegerLost) {
    Random random;
    for (int i = 0; i < 20'000; ++i) {
        const Number number =
            with_check_digit(kIsbnStart / 10 + 100'000 + random.below(99'900'000));
        const std::string isbn10(bare_digits(number, Style::short_form).view());
        if (isbn10.back() == 'X') {
            continue;  // no number column holds it
        }
        const Diagnosis diagnosis =
            diagnose(isbn10.substr(isbn10.find_first_not_of('0')), Family::isbn);
        ASSERT_EQ(diagnosis.cause, Cause::lost_zeros) << isbn10;
        ASSERT_EQ(diagnosis.padded.value_or(Symbols()).view(), isbn10);
    }
}

TEST(Diagnosis, CountsPlacesInCharacters) {
    const Character character = diagnose("\uFEFF97\u20138\u00E9", Family::isbn).character;
    EXPECT_EQ(character.place, 6U);
    EXPECT_EQ(character.code_point, U'\u00E9');
    EXPECT_FALSE(diagnose("978\xFF", Family::isbn).character.well_formed);
}

}  // namespace
}  // namespace isn::testing
