// Takes one written number apart: wrapping, label, symbols and markers. It judges nothing.
#pragma once

#include <array>
#include <string_view>

#include "core/number/text.h"
#include "core/read/label.h"

namespace isn {

inline constexpr std::size_t kMaxInputBytes = 1024;

// The folded copy of an input no longer than kMaxInputBytes. Plain ASCII is not copied.
class FoldedInput {
public:
    explicit FoldedInput(std::string_view utf8) noexcept;
    FoldedInput(const FoldedInput&) = delete;
    FoldedInput& operator=(const FoldedInput&) = delete;

    [[nodiscard]] std::string_view view() const noexcept { return view_; }

private:
    std::array<char, kMaxInputBytes> buffer_;
    std::string_view view_;
};

// The views and pointers lead into the folded text.
struct Spelling {
    Label label = Label::none;
    std::string_view body;  // less wrapping, label and what the next two fields stand for
    bool marked = false;    // closes with !
    const char* decimal_point = nullptr;  // of a closing .0, or of scientific notation
    Symbols symbols;
    bool separated = false;       // has separators among the symbols
    const char* stray = nullptr;  // the first character that is neither symbol nor separator

    // As a number column leaves it: only digits, the first of which is not 0.
    [[nodiscard]] bool could_have_lost_zeros() const noexcept {
        return stray == nullptr && !separated && !marked && all_digits(symbols.view()) &&
               !symbols.view().starts_with('0');
    }
};

// Removes the label and what spreadsheets and catalogues put around a number.
Label take_wrapping(std::string_view& text) noexcept;

Spelling read_spelling(std::string_view folded) noexcept;

// Fills in the last three fields from `body`.
void read_symbols(Spelling& spelling) noexcept;

}  // namespace isn
