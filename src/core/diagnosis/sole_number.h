// The one number in a cell that holds other text too.
#pragma once

#include <optional>
#include <string_view>

#include "core/extraction/extract.h"

namespace isn {

// Searches folded text until it ends or a second value turns up. The same value may be written
// several times, and in several forms. A misprinted number counts as another value, because it may
// be the one that the cell is about.
class SoleNumber {
public:
    SoleNumber(std::string_view folded, Intake intake) noexcept
        : text_(folded), extractor_(folded, intake, Mode::weak) {}

    // Goes on for at most about this many bytes, so that the caller can stop between calls.
    void advance(std::size_t budget) noexcept;

    [[nodiscard]] bool done() const noexcept { return has_several_ || extractor_.done(); }
    [[nodiscard]] bool has_several() const noexcept { return has_several_; }

    // The first place where it is written. Nothing if the text has no valid value, or several.
    [[nodiscard]] std::optional<Found> found() const noexcept {
        return has_several_ || (first_ && first_->value.flagged) ? std::nullopt : first_;
    }

private:
    std::string_view text_;
    Extractor extractor_;
    std::optional<Found> first_;
    bool has_several_ = false;
};

// All at once, for a short text.
SoleNumber find_sole_number(std::string_view folded, Intake intake) noexcept;

}  // namespace isn
