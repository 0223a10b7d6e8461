// Recognizes a directory by its entries and the leader before them.
#include "core/extraction/marc_directory.h"

#include "core/number/text.h"

namespace isn {
namespace {

constexpr std::size_t kLongestRecord = 99'999;
constexpr std::size_t kLeaderLength = 24;
constexpr std::size_t kEntryLength = 12;  // a tag, a length of 4 digits and an offset of 5

// Those that `field` ends with. If the fields lie in another order than their entries, there are
// none: counting terminators would give wrong tags.
std::string_view entries_of(std::string_view field) noexcept {
    field = slice(field, field.size() - std::min(field.size(), kLongestRecord));
    std::size_t start = field.size();
    for (std::string_view next_offset = "99999"; start >= kLeaderLength + kEntryLength;) {
        const std::string_view numbers = slice(field, start - 9, 9);
        if (!all_digits(numbers) || slice(numbers, 4) >= next_offset) {
            break;
        }
        next_offset = slice(numbers, 4);
        start -= kEntryLength;
    }
    // The leader ends with the widths of an entry's parts.
    const bool follows_leader = start < field.size() && slice(field, start - 4, 2) == "45" &&
                                slice(field, start + 7, 5) == "00000";
    return follows_leader ? slice(field, start) : std::string_view();
}

}  // namespace

void MarcDirectory::move_to(std::string_view text, std::size_t position) noexcept {
    if (position > next_field_ + kLongestRecord) {
        next_field_ = position - kLongestRecord;
        entries_ = {};
    }
    position_ = position;
    while (next_field_ <= position) {
        const std::size_t end = std::min(text.find(kFieldTerminator, next_field_), text.size());
        const std::string_view field = slice(text, next_field_, end - next_field_);
        next_field_ = end + 1;
        ++field_;
        if (end == text.size()) {
            break;
        }
        if (const std::string_view entries = entries_of(field); !entries.empty()) {
            entries_ = entries;
            leader_ = end - entries.size() - kLeaderLength;
            field_ = 0;
        }
    }
}

std::string_view MarcDirectory::tag() const noexcept {
    if (entries_.empty() || position_ < leader_) {
        return {};
    }
    return field_ == 0 ? "000" : slice(entries_, (field_ - 1) * kEntryLength, 3);
}

bool MarcDirectory::lists(std::string_view tag) const noexcept {
    for (std::size_t i = 0; i < entries_.size(); i += kEntryLength) {
        if (slice(entries_, i, 3) == tag) {
            return true;
        }
    }
    return false;
}

}  // namespace isn
