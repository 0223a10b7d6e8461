// Fuzzes the reader of GS1 elements.
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "core/gs1/elements.h"
#include "core/read/fold.h"
#include "fuzz/fuzz.h"

namespace {

using Elements = std::vector<std::pair<std::string, std::string>>;

Elements read(std::string_view text) {
    Elements elements;
    isn::gs1::Reader reader(text);
    while (const auto element = reader.next()) {
        std::array<char, isn::gs1::kLongestValue> value{};
        elements.emplace_back(element->ai, reader.decode(*element, value.data()));
    }
    return elements;
}

}  // namespace

void isn::testing::fuzz(std::string_view data) {
    std::vector<char> folded(data.size());
    folded.resize(fold(data, folded.data()));
    folded.shrink_to_fit();
    const std::string_view text(folded.data(), folded.size());
    const Elements elements = read(text);
    require(!gs1::is_plain_number(text) || gs1::Reader(text).syntax() == gs1::Syntax::raw,
            "only a raw scan can be mistaken for a plain number");
    std::string raw = "]d2";
    std::string link = "https://example.org/01/09520123456788?";
    bool needs_link = false;
    for (const auto& [ai, value] : elements) {
        // Only a link can hold a GTIN without its zeros, or a separator's name such as <GS>.
        needs_link = needs_link || (gs1::Element{ai, value}.is_gtin() && value.size() < 14) ||
                     value.find('<') != std::string::npos;
        raw.append(ai).append(value).push_back(gs1::kGroupSeparator);
        link.append(ai).push_back('=');
        for (const char c : value) {
            require(c > ' ' && c <= 'z', "a value is printable ASCII");
            constexpr std::string_view kHex = "0123456789ABCDEF";
            const auto code = static_cast<unsigned char>(c);
            link += {'%', kHex[code / 16], kHex[code % 16]};
        }
        link += '&';
    }
    require(needs_link || read(raw) == elements, "the raw form has the same elements");
    Elements linked = read(link);
    linked.erase(linked.begin());
    require(linked == elements, "a link has the same elements");
}
