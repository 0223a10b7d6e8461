// Finds numbers in free text: digit_chain.h offers candidates, and rules.h weighs each.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "core/extraction/digit_chain.h"
#include "core/extraction/heading.h"
#include "core/extraction/marc_directory.h"
#include "core/extraction/trade_documents.h"
#include "core/read/parse.h"

namespace isn {

struct Found {
    Value value;
    Symbols symbols;  // as written, except that an SBN has its 0 and a UPC-E is expanded
    std::size_t end = 0;
};

class Extractor {
public:
    // In weak mode a number counts whatever its check digit, and is flagged if that is wrong.
    Extractor(std::string_view folded, Intake intake, Mode mode = Mode::strict) noexcept
        : text_(folded), intake_(intake), mode_(mode) {}

    // The next number that starts within about `budget` bytes. Each step looks a bounded
    // distance around it, so time is linear and the caller can stop between calls.
    std::optional<Found> next(std::size_t budget) noexcept;

    [[nodiscard]] bool done() const noexcept { return position_ >= text_.size(); }

    // The name of the rule that decided on the latest candidate, for tests to report.
    [[nodiscard]] std::string_view last_rule() const noexcept { return last_rule_; }

private:
    [[nodiscard]] std::optional<Found> read_as_input(std::size_t length) const noexcept;
    std::optional<Found> step() noexcept;
    Label skip_label_digits() noexcept;
    std::optional<Found> read_chain(Label label) noexcept;
    std::optional<Found> read_short_ismn(Label label) noexcept;
    std::optional<Found> read_upce(const Candidate& candidate, Label label) noexcept;
    std::optional<Found> weigh(const Candidate& candidate, Label label) noexcept;
    Heading heading_of(const Candidate& candidate, Label label) noexcept;

    std::string_view text_;
    Intake intake_;
    Mode mode_;
    std::size_t position_ = 0;
    MarcDirectory directory_;
    std::optional<Document> document_;
    std::string_view last_rule_;
};

}  // namespace isn
