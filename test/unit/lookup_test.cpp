// Candidates and prefixes of seeded numbers, in each written form and with each slip.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "core/lookup/candidates.h"
#include "core/lookup/typed_prefixes.h"
#include "core/number/upce.h"
#include "core/read/bare_forms.h"
#include "round_trip.h"
#include "unit/numbers.h"

namespace isn::testing {
namespace {

bool has(const std::string& text, Typos typos, Value value) {
    const Candidates candidates = find_candidates(text, typos);
    return std::count(candidates.all().begin(), candidates.all().end(), value) == 1;
}

// Every second one of the UPCs is made to have a UPC-E.
Number seeded_number(Random& random, Family family) {
    Symbols upce;
    upce.append(random.below(20'000'000), 8);
    const Number number = random.number(family);
    return family == Family::upc && random.below(2) == 0 ? expand_upce(upce.view()).value_or(number)
                                                         : number;
}

std::vector<std::string> bare_forms(Number number) {
    std::vector<std::string> forms;
    for (const std::optional<Symbols>& form :
         {write_form(number, 8), write_form(number, 10), write_form(number, 12),
          write_form(number, 13), write_form(number, 14), compress_upce(number)}) {
        if (form) {
            forms.emplace_back(form->view());
        }
    }
    return forms;
}

// At each place. A wrong or extra character is each one of `characters`.
std::vector<std::string> slips_of(const std::string& text, std::string_view characters) {
    std::vector<std::string> slips;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        for (const char c : characters) {
            slips.push_back(std::string(text).insert(i, 1, c));
            slips.push_back(std::string(text).replace(i, 1, 1, c));
        }
        slips.push_back(std::string(text).erase(i, 1));
        if (const std::size_t next = text.find_first_not_of('-', i + 1); next < text.size()) {
            slips.push_back(text);
            std::swap(slips.back()[i], slips.back()[next]);
        }
    }
    return slips;
}

constexpr std::array kEveryFamily{Family::isbn, Family::ismn, Family::issn,
                                  Family::upc,  Family::ean,  Family::gtin};

TEST(Candidates, HoldTheNumberWhateverSurroundsIt) {
    Random random;
    for (std::size_t i = 0; i < 600; ++i) {
        const Number number = seeded_number(random, kEveryFamily[i % kEveryFamily.size()]);
        for (const std::string& form : bare_forms(number)) {
            std::vector<std::string> texts{form, form + " (pbk.)", form + " 12", form + " 51299"};
            if (const std::size_t zeros = form.find_first_not_of('0'); zeros + 5 <= form.size()) {
                texts.push_back(form.substr(zeros));
            }
            if (form.size() == 12 || form.size() == 13) {
                texts.insert(texts.end(), {form + "12", form + "51299"});
            } else if (form.size() == 14) {
                texts.insert(texts.end(), {"(01)" + form + "(10)A1", "]C101" + form + "17271231"});
            }
            for (const std::string& text : texts) {
                ASSERT_TRUE(has(text, Typos::none, {number})) << text;
            }
        }
    }
}

TEST(Candidates, HoldTheNumberAfterAnyOneSlip) {
    Random random;
    std::string seen;
    for (std::size_t i = 0; i < 60; ++i) {
        Number number = seeded_number(random, kEveryFamily[i % kEveryFamily.size()]);
        if (i < 2) {
            number = i == 0 ? 9'780'393'040'029 : issn_number(1'050'124);  // both end in X
        }
        std::vector<std::string> forms = bare_forms(number);
        if (number < kEanEnd) {
            forms.push_back(printed({number}, Style::short_form));
        }
        for (const std::string& form : forms) {
            seen += form;
            const std::string_view character = kMod11Characters.substr(random.below(11), 1);
            for (const std::string& slip : slips_of(form, character)) {
                ASSERT_TRUE(has(slip, Typos::one, {number})) << slip << " for " << form;
            }
        }
    }
    EXPECT_NE(seen.find('M'), std::string::npos);
}

TEST(Candidates, WithTyposAreNoFurtherThanOneSlip) {
    Random random;
    for (int i = 0; i < 60; ++i) {
        Symbols digits;
        digits.append(random.below(kGtinEnd), 7 + random.below(8));
        const std::string text(digits.view());
        const Candidates candidates = find_candidates(text, Typos::one);
        const auto leads_to_text = [&text](const std::string& form) {
            const std::vector<std::string> slips = slips_of(form, kMod11Characters);
            return std::find(slips.begin(), slips.end(), text) != slips.end();
        };
        for (const Value value : candidates.all()) {
            const std::vector<std::string> forms = bare_forms(value.number);
            // A UPC may have other UPC-Es than its standard one.
            ASSERT_TRUE(std::any_of(forms.begin(), forms.end(), leads_to_text) ||
                        (text.size() <= 9 && compress_upce(value.number)) ||
                        has(text, Typos::none, value))
                << value.number << " for " << text;
        }
    }
}

TEST(Candidates, StopAtTheLimitAndKeepTheNumbersAsWritten) {
    Random random;
    std::string text;
    std::vector<Value> written;
    for (int i = 0; i < 50; ++i) {
        written.push_back({random.number(Family::isbn)});
        text += std::to_string(written.back().number) + ", ";
    }
    const Candidates candidates = find_candidates(text, Typos::one);
    ASSERT_EQ(candidates.all().size(), 200);
    EXPECT_TRUE(std::equal(written.begin(), written.end(), candidates.all().begin()));
}

TEST(TypedPrefixes, CoverWhatLikeMatches) {
    Random random;
    for (std::size_t i = 0; i < 5'000; ++i) {
        const Type& type = kTypes[i % kTypes.size()];
        const Number number = random.number(type.family);
        const std::vector<std::string> forms = bare_forms(number);
        std::string typed = forms[random.below(forms.size())];
        typed.resize(1 + random.below(typed.size()));
        if (random.below(2) == 0) {
            typed.back() = digit_char(random.below(10));
        }
        const TypedPrefixes prefixes(typed, type);
        const auto covering =
            std::count_if(prefixes.all().begin(), prefixes.all().end(), [&](const Symbols& prefix) {
                const auto bounds = prefix_bounds(prefix.view(), type.family);
                return bounds && bounds->contains({number});
            });
        const bool matches = LikePattern(typed + "%").matches(number, type.family) ||
                             (is_right(typed, type) &&
                              read_form(typed, type.family).value_or(Reading{}).number == number);
        // The start of an ISSN also covers the variants that have no short form.
        const bool is_variant = holds(Family::issn, number) && issn_variant(number) != 0;
        ASSERT_TRUE(covering == (matches ? 1 : 0) || (is_variant && covering == 1))
            << typed << " as " << type.name;
    }
}

}  // namespace
}  // namespace isn::testing
