// What a refused number may have been meant to be.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/diagnosis/diagnose.h"
#include "core/ranges/table.h"

namespace isn {

struct Suggestion {
    Symbols candidate;
    std::string_view reason;
    bool unassigned = false;  // an ISBN or ISSN of a range that nobody has
};

// Likeliest first, each candidate once. Restored zeros and prefixes come before typing mistakes. A
// missing check digit comes after those if the text looks complete, as twelve digits that start
// like most UPCs do. Numbers of unassigned ranges come last.
class Suggestions {
public:
    Suggestions(std::string_view utf8, Intake intake, const RangeTable& ranges) noexcept;

    [[nodiscard]] std::span<const Suggestion> all() const noexcept { return {list_.data(), size_}; }

private:
    bool offer_for(const Spelling& spelling, const Diagnosis& diagnosis) noexcept;
    void offer_for_cause(const Spelling& spelling, const Diagnosis& diagnosis) noexcept;
    void offer_without_tail(const Spelling& spelling, bool is_extracted) noexcept;
    void offer(const Symbols& written, std::string_view reason) noexcept;
    void offer_barcode(Number number, std::string_view reason) noexcept;
    void offer_upce(const Symbols& written, std::string_view reason) noexcept;
    void offer_first_digit(const Symbols& symbols) noexcept;
    void offer_check_digit(Symbols symbols) noexcept;
    void offer_padded_check_digit(const Symbols& symbols) noexcept;
    void offer_without_a_digit(const Spelling& spelling, const Diagnosis& diagnosis) noexcept;
    void offer_fixes(const Symbols& symbols) noexcept;
    void offer_look_alikes(std::string_view body) noexcept;
    void offer_prefix_fixes(const Symbols& symbols) noexcept;
    void offer_upce_fixes(const Symbols& symbols) noexcept;

    Intake intake_;
    const RangeTable& ranges_;
    // At most one swap, one change and one removal repair each of 15 places, and a few fixes are
    // not by place. A text is read with its tail and without.
    std::array<Suggestion, 96> list_;
    std::size_t size_ = 0;
};

}  // namespace isn
