// Tests extraction and suggestions on seeded numbers.
#include "core/extraction/extract.h"

#include <gtest/gtest.h>

#include <vector>

#include "core/diagnosis/suggest.h"
#include "core/read/bare_forms.h"
#include "core/write/parts.h"
#include "round_trip.h"
#include "unit/numbers.h"

namespace isn::testing {
namespace {

std::vector<Number> extract(std::string_view text, Intake intake, std::size_t budget = 1000) {
    std::vector<Number> found;
    for (Extractor extractor(text, intake); !extractor.done();) {
        if (const std::optional<Found> next = extractor.next(budget)) {
            found.push_back(next->value.number);
        }
    }
    return found;
}

// For a failure's message: the text, and the rules that decided on its numbers.
std::string explained(const std::string& text, Intake intake) {
    std::string explanation = text;
    std::string_view last;
    for (Extractor extractor(text, intake); !extractor.done(); last = extractor.last_rule()) {
        extractor.next(1);
        if (extractor.last_rule() != last) {
            explanation.append("\nrule: ").append(extractor.last_rule());
        }
    }
    return explanation;
}

TEST(Extraction, FindsAListWhateverTheBudget) {
    const std::vector<std::string> gaps{", ", "; ", " (pbk.) ",     " (v. 2) ",     " and ",
                                        "/",  "\n", " : $12.95 ; ", " 2019-04-02, "};
    Random random;
    for (int i = 0; i < 10'000; ++i) {
        const Type& type = kTypes[random.below(kTypes.size())];
        std::vector<Number> planted(1 + random.below(4));
        std::string text;
        for (Number& number : planted) {
            number = random.number(type.family);
            text += random.below(2) == 0 ? printed({number}, type.style)
                                         : std::string(bare_digits(number, type.style).view());
            text += gaps[random.below(
                type.family == Family::issn || type.family == Family::gtin ? 8 : 9)];
        }
        ASSERT_EQ(extract(text, type.family, 1 + random.below(40)), planted)
            << explained(text, type.family);
    }
}

TEST(Extraction, NeverCutsALongerRun) {
    Random random;
    for (int i = 0; i < 10'000; ++i) {
        std::string text = std::to_string(random.number(Family::isbn));
        const std::string extra = std::to_string(random.below(1'000'000) >> random.below(20));
        const bool could_be_add_on = extra.size() == 2 || extra.size() == 5;
        text.insert(could_be_add_on ? 0 : random.below(2) * text.size(), "1" + extra.substr(1));
        ASSERT_EQ(extract(text, Family::isbn), std::vector<Number>())
            << explained(text, Family::isbn);
    }
}

// One of the spellings that input accepts, with separators at random places.
std::string any_spelling(Number number, const Type& type, Random& random) {
    const std::vector<std::string> separators{"-", " ", "--", " - ", "\n"};
    const std::vector<std::array<std::string, 2>> wrappings{{"", ""},  {"", ""},    {"=\"", "\""},
                                                            {"'", ""}, {" ", " ;"}, {"", "."}};
    std::string text(bare_digits(number, type.style).view());
    // After 12 digits, the next word is another number.
    const std::size_t places = std::min<std::size_t>(text.size() - 1, 11);
    for (std::size_t place = places; place > 0; --place) {
        if (random.below(6) == 0) {
            // A line that ends after ten digits may hold an ISBN-10.
            text.insert(place, separators[random.below(separators.size() - (place == 10 ? 1 : 0))]);
        }
    }
    const auto& [open, close] = wrappings[random.below(wrappings.size())];
    return open + text + close;
}

TEST(Extraction, FindsWhatInputAcceptsAloneAndAfterItsLabel) {
    const std::array<std::string, kFamilies.size()> labels{"EAN",  "ISBN", "ISMN",
                                                           "ISSN", "UPC",  "GTIN"};
    const std::vector<std::string> leads{"", "Order by phone: ", "pp. 12-34, ", "In 1997 (", "x\n"};
    const std::vector<std::string> joints{" ", ": ", "=", " no. ", " (print): "};
    const std::vector<std::string> tails{"", " and more", ", 1997", ") 12", "\nPrinted in Spain"};
    Random random;
    for (int i = 0; i < 30'000; ++i) {
        const Type& type = kTypes[random.below(kTypes.size())];
        const Number number = random.number(type.family);
        const std::string text = any_spelling(number, type, random);
        ASSERT_EQ(parse_spelled(text, type.family, Mode::strict), Value{number}) << text;
        ASSERT_EQ(extract(text, type.family), std::vector{number}) << text;
        const std::string prose =
            leads[random.below(leads.size())] + labels.at(static_cast<std::size_t>(type.family)) +
            joints[random.below(joints.size())] + text + tails[random.below(tails.size())];
        ASSERT_EQ(extract(prose, type), std::vector{number}) << explained(prose, type);
    }
}

TEST(Extraction, FindsTheNumberBeforeAnAddOn) {
    Random random;
    for (int i = 0; i < 10'000; ++i) {
        const Type& type = kTypes[random.below(kTypes.size())];
        const Number number =
            random.number(type.family == Family::gtin ? Family::ean : type.family);
        Symbols digits;
        digits.append(number, type.family == Family::upc ? 12 : 13);
        const std::string add_on = std::to_string(100'000 + random.below(100'000));
        for (const std::string joint : {"", " ", "-"}) {
            const std::string text =
                std::string(digits.view()) + joint + add_on.substr(random.below(2) == 0 ? 1 : 4);
            // Other joined digits may be a mistyped GTIN-14 or a container's code.
            const bool is_cut =
                !joint.empty() ||
                (has_publication_prefix(text) ? digits.count() == 13 : text.size() == 12 + 5);
            // For gtin, these 18 digits may be an element string too.
            if (type.family != Family::gtin || text[0] != '0') {
                ASSERT_EQ(extract(text, type.family),
                          is_cut ? std::vector{number} : std::vector<Number>())
                    << explained(text, type.family);
            }
        }
    }
}

// As in a page's script, where the list's name is out of reach of all but its first items.
TEST(Extraction, TellsALongListOfBarcodesFromOneOfIds) {
    const std::vector<std::string> joints{",", ", ", "\",\"", "\n", " "};
    Random random;
    std::size_t passing = 0;
    std::size_t invented = 0;
    for (int i = 0; i < 200; ++i) {
        const std::string& joint = joints[random.below(joints.size())];
        std::string ids = "related = [";
        std::string barcodes = "gtins = [";
        std::vector<Number> right;
        for (int item = 0; item < 100; ++item) {
            const Number id = 300'000'000'000 + random.below(600'000'000'000);
            passing += has_right_check_digit(id) ? 1U : 0U;
            ids += std::to_string(id) + joint;
            const Number barcode = with_check_digit(id / 10);
            const bool is_misprint = item % 20 == 7;
            barcodes += std::to_string(is_misprint ? barcode ^ 1U : barcode) + joint;
            if (!is_misprint) {
                right.push_back(barcode);
            }
        }
        invented += extract(ids + "];", Family::gtin).size();
        ASSERT_EQ(extract(barcodes + "];", Family::gtin), right)
            << explained(barcodes + "];", Family::gtin);
    }
    EXPECT_LT(invented * 100, passing);
}

// Each call's work is bounded, so the count of calls bounds the whole.
TEST(Extraction, ReturnsAfterItsBudget) {
    for (const std::string unit : {"9", "9-", "978 ", "ISBN ", " ", "(01)"}) {
        std::string text;
        while (text.size() < 100'000) {
            text += unit;
        }
        int calls = 0;
        for (Extractor extractor(text, Family::gtin); !extractor.done(); ++calls) {
            extractor.next(1000);
        }
        EXPECT_GE(calls, 80) << unit;
        EXPECT_LE(calls, 101) << unit;
    }
}

TEST(Suggestions, IncludeTheNumberBeforeItLostAnEnd) {
    Random random;
    for (int i = 0; i < 10'000; ++i) {
        const Type& type = kTypes[random.below(kTypes.size())];
        const std::string meant(bare_digits(random.number(type.family), type.style).view());
        const auto offers = [&](const std::string& typed) {
            const Suggestions suggestions(typed, type.family, kBuiltInRanges);
            return std::any_of(suggestions.all().begin(), suggestions.all().end(),
                               [&](const Suggestion& s) { return s.candidate.view() == meant; });
        };
        const std::string start = meant.substr(0, meant.size() - 1);
        // The rest of a barcode may be a right UPC, and 13 digits are whole.
        const bool is_whole =
            start.size() == 13 || (start.size() == 12 && is_right(start, Family::upc));
        ASSERT_TRUE(is_whole || offers(start)) << meant;
        if (type.family == Family::isbn && meant.size() == 13) {
            ASSERT_TRUE(offers(meant.substr(1))) << meant;
        }
    }
}

TEST(Suggestions, IncludeTheNumberBeforeOneSlip) {
    Random random;
    for (int i = 0; i < 10'000; ++i) {
        const Type& type = kTypes[random.below(kTypes.size())];
        const std::string meant(bare_digits(random.number(type.family), type.style).view());
        std::string typed = meant;
        const std::size_t place = 1 + random.below(meant.size() - 2);
        if (random.below(2) == 0 && is_digit(meant[place + 1])) {
            std::swap(typed[place], typed[place + 1]);
        } else {
            typed[place] = digit_char(random.below(10));
        }
        const Suggestions suggestions(typed, type.family, kBuiltInRanges);
        const auto count =
            std::count_if(suggestions.all().begin(), suggestions.all().end(),
                          [&](const Suggestion& s) { return s.candidate.view() == meant; });
        // A right number, even of another kind, is taken to be meant.
        const std::optional<Reading> reading = read_form(typed, type.family);
        ASSERT_EQ(count, reading && reading->checks_out() ? 0 : 1) << typed << ' ' << meant;
    }
}

}  // namespace
}  // namespace isn::testing
