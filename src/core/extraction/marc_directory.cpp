// Recognizes a directory by its entries and the leader before them.
#include "core/extraction/marc_directory.h"

#include "core/extraction/backwards.h"

namespace isn {
namespace {

constexpr std::size_t kLongestRecord = 99'999;
constexpr std::size_t kLeaderLength = 24;
constexpr std::size_t kEntryLength = 12;  // a tag, a length of 4 digits and an offset of 5

// The directory's entries, if `field` ends with a leader and a directory.
std::string_view entries_of(std::string_view field) noexcept {
    field = last_bytes(field, kLongestRecord);
    std::size_t start = field.size();
    while (start >= kLeaderLength + kEntryLength && all_digits(slice(field, start - 9, 9))) {
        start -= kEntryLength;
    }
    // The leader ends with the widths of an entry's parts, and one field has the offset 0.
    const std::string_view entries = slice(field, start);
    const bool has_leader = slice(field, start - 4, 2) == "45" && entries.find("00000") != kNowhere;
    return has_leader ? entries : std::string_view();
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
            is_in_order_ = true;
            is_unimarc_ = false;
            for (std::size_t i = 0; i < entries.size(); i += kEntryLength) {
                is_in_order_ &= i == 0 || slice(entries, i - 5, 5) < slice(entries, i + 7, 5);
                is_unimarc_ |= slice(entries, i, 3) == "200";
            }
            leader_ = end - entries.size() - kLeaderLength;
            field_ = 0;
        }
    }
}

std::string_view MarcDirectory::tag() const noexcept {
    if (entries_.empty() || position_ < leader_ || (field_ > 0 && !is_in_order_)) {
        return {};
    }
    return field_ == 0 ? "000" : slice(entries_, (field_ - 1) * kEntryLength, 3);
}

}  // namespace isn
