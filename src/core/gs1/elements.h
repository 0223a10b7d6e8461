// Reads the elements of a GS1 element string or Digital Link. It interprets no value.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace isn::gs1 {

inline constexpr char kGroupSeparator = '\x1D';
inline constexpr std::size_t kLongestValue = 90;

// Both are views of the text that was read.
struct Element {
    std::string_view ai;
    std::string_view value;  // in a link, still with its percent-escapes

    // The item's own, that of the items inside it, or that of an item made to order.
    [[nodiscard]] constexpr bool is_gtin() const noexcept {
        return ai == "01" || ai == "02" || ai == "03";
    }
};

enum class Syntax : std::uint8_t {
    raw,        // 010952012345678810AB-1
    bracketed,  // (01)09520123456788(10)AB-1
    link,       // https://example.org/01/09520123456788/10/AB-1
};

// Reads folded text from its start, as far as it is well formed.
class Reader {
public:
    explicit Reader(std::string_view folded) noexcept;

    // Nothing at the end of the text, and from the first malformed element on.
    std::optional<Element> next() noexcept;

    // Once next() has given nothing: whether that was because the text had ended.
    [[nodiscard]] bool is_complete() const noexcept { return !has_failed_; }

    [[nodiscard]] Syntax syntax() const noexcept { return syntax_; }

    // The element's value with a link's escapes decoded, in `out`, which holds kLongestValue bytes.
    std::string_view decode(const Element& element, char* out) const noexcept;

private:
    bool skip_separators() noexcept;
    [[nodiscard]] std::size_t value_length(std::string_view ai, char opening) const noexcept;
    std::optional<Element> take_raw() noexcept;
    std::optional<Element> take_bracketed() noexcept;
    std::optional<Element> take_linked() noexcept;
    void open_link() noexcept;
    [[nodiscard]] bool is_well_formed(const Element& element) const noexcept;

    std::string_view rest_;  // of a link, its path
    std::string_view query_;
    Syntax syntax_ = Syntax::raw;
    bool has_begun_ = false;  // a symbology code or an element has been read
    bool has_failed_ = false;
};

// The length of the identifier in brackets that the text starts with, such as (01), or 0.
std::size_t bracket_length(std::string_view text) noexcept;

// Whether the text is the digits of a barcode or a publication, even with an add-on or a misprint.
// Many of those would also read as raw elements: 9780393040029 as identifier 97.
bool is_plain_number(std::string_view folded) noexcept;

}  // namespace isn::gs1
