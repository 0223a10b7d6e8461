// Shows a text that each rule of extraction decides, so that no rule hides another.
#include "core/extraction/rules.h"

#include <gtest/gtest.h>

#include "core/extraction/extract.h"

namespace isn::testing {
namespace {

struct Example {
    std::string_view rule;
    std::string_view type;
    std::string_view text;
};

// In the order of the rules.
constexpr auto kExamples = std::to_array<Example>({
    {"misprint", "isbn13", "ISBN 0439023483O29"},
    {"decimal", "upc", "76783609419.0"},
    {"cancelled number", "isbn13", "020 $z 0439023483"},
    {"unmarked field", "isbn13", "949 $b 0-439-02348-3"},
    {"other element of a scan", "gtin", "(21)4006381333931"},
    {"GTIN of a scan", "gtin", "]C10309520123456788"},
    {"other data", "gtin", "]I34006381333931"},
    {"wrong add-on", "upc", "02529300122012"},
    {"two readings", "gtin", "Tides,0439023483,2008"},
    {"label", "isbn13", "10#^a0439023483"},
    {"DOI", "issn", "10.1016/0377-2217(95)00340-1"},
    {"label of another kind", "gtin", "a can, UPC-E 59032823"},
    {"part of a decimal", "gtin", "opacity: .025293001220"},
    {"among decimals", "isbn13", "x=\"978.039304002912\""},
    {"hash", "isbn13", "md5 c0ffee9780393040029abad1dea5eed1"},
    {"GTIN of an unmarked scan", "gtin", "01070356200521631523080710230710"},
    {"publication barcode", "isbn13", "978-1-873671-00-9 54499"},
    {"row of figures", "issn", "Pens,0377\n2217,Ink"},
    {"date or phone", "gtin", "dial +4006381333931"},
    {"part of a word", "issn", "PMC11876549"},
    {"ISBN-10 hyphens", "isbn13", "Scholastic, 2008. 0-439-02348-3."},
    {"ISSN with X", "issn", "Lancet Global Health 2214-109X"},
    {"id of a record", "isbn13", "(DE-588)104201311X"},
    {"ISBN-10 with X", "isbn13", "039304002X 2 v."},
    {"other id", "issn", "PMID: 31204570"},
    {"labelled list", "isbn13", "ISBN 9780393040020, 0439023483 in print"},
    {"label after", "issn", "PLOS ONE, 19326203 (ISSN)"},
    {"among other numbers", "upc",
     "see 300510287051 300510287054 300510287055 300510287056 025293001220"},
    {"list", "upc", "02529300122054499"},
    {"placeholder", "isbn13", "Tides,0000000000,x"},
    {"column of other numbers", "issn", "title,pages\nOn orbits,1914-1939"},
    {"beside an ISSN", "issn", "Law Notes\t0022-6793;08971277\t1988"},
    {"ISSN column", "issn", "Orbit Studies: B\t1879-1948"},
    {"span", "issn", "12(3): 3410-3422"},
    {"ISSN hyphen", "issn", "PLOS ONE 2019 1932-6203"},
    {"grouped with a letter", "ismn", "the score M-230-671-187 is out"},
    {"path segment", "isbn13", "https://example.org/library/hunger-games/0439023483/ch01.html"},
    {"path", "isbn13", "C:\\scans\\n0439023483"},
    {"letter", "ismn", "the score M230671187 is out"},
    {"opens the text", "isbn13", "0439023483 Hunger Games"},
    {"LCCN", "isbn13", "a sum of 2020117347 yen"},
    {"label nearby", "isbn13", "The ISBN of the first printing was 0439023483."},
    {"program text", "gtin", "add(4006381333931);"},
    {"fills a field", "isbn13", "Tides,0439023483,2008"},
    {"publication barcode with add-on", "isbn13", "Tides 978039304002954499"},
    {"joined add-on", "gtin", "Soy 02529300122054499"},
    {"timestamp", "gtin", "sent at 20081222115929 sharp"},
    {"unknown key", "gtin", "ref=4006381333931"},
    {"barcode shape", "gtin", "Soy milk: 0 25293 00122 0"},
    {"no evidence", "issn", "extension 5555-1238"},
});

TEST(Rules, EachDecidesItsExample) {
    const std::span<const Rule> rules = extraction_rules();
    ASSERT_EQ(rules.size(), kExamples.size());
    for (std::size_t i = 0; i < rules.size(); ++i) {
        const Example& example = kExamples.at(i);
        ASSERT_EQ(rules[i].name, example.rule);
        const auto* type = std::find_if(kTypes.begin(), kTypes.end(),
                                        [&](const Type& t) { return t.name == example.type; });
        Extractor extractor(example.text, *type);
        const bool is_taken = extractor.next(example.text.size()).has_value();
        EXPECT_EQ(extractor.last_rule(), example.rule) << example.text;
        EXPECT_EQ(is_taken, rules[i].verdict == Verdict::take) << example.text;
    }
}

}  // namespace
}  // namespace isn::testing
