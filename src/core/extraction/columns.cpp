// Counts the fields up to a candidate, and reads the same field of the nearest rows.

#include "core/extraction/side.h"
#include "core/extraction/vocabulary.h"

namespace isn {
namespace {

constexpr std::size_t kColumnReach = 4 * kReach;  // one row of KBART is about kReach long
constexpr std::size_t kMostRows = 4;              // on each side
constexpr int kAgainst = -2;                      // a total this low rules out ISSNs
constexpr std::string_view kDelimiters = "\t,;|";

// A delimiter inside quotes is text, unless it is a tab.
std::string_view take_field(std::string_view& row, char delimiter) noexcept {
    bool is_quoted = false;
    const std::string_view field = slice(row, 0, count_leading(row, [&](char c) {
                                             is_quoted ^= c == '"' && delimiter != '\t';
                                             return is_quoted || c != delimiter;
                                         }));
    row = slice(row, field.size() + 1);
    return field;
}

// Above 0 if the row's field suggests ISSNs. A short span rules them out; a misprint does not.
int vote_of(std::string_view row, char delimiter, std::size_t index) noexcept {
    for (; index > 0 && !row.empty(); --index) {
        take_field(row, delimiter);
    }
    std::string_view field = take_field(row, delimiter);
    field = slice(field, field.find_first_not_of("\"'= "));
    field = slice(field, 0, field.find_last_not_of("\"' \r") + 1);
    const std::size_t hyphen = count_leading(field, is_digit);
    if (hyphen == 0) {
        const Meaning meaning = meaning_of(field);
        return meaning.label == Label::issn ? 1 : meaning.role == Role::other_id ? kAgainst : 0;
    }
    const std::string_view to = slice(field, hyphen + 1);
    if (!is_one_of(at(field, hyphen), "- ") || field.size() > 9) {
        return 0;
    }
    const bool has_shape = hyphen == 4 && to.size() == 4;
    if (has_shape && checks_out(field, Family::issn)) {
        return 1;
    }
    constexpr std::uint64_t kLongestSpan = 200;
    const std::uint64_t from = decimal_value(slice(field, 0, hyphen));
    if (all_digits(to) && is_within(decimal_value(to), from, from + kLongestSpan)) {
        return kAgainst - 1;  // outweighs one span whose check digit passes by chance
    }
    return has_shape ? -1 : 0;
}

}  // namespace

Column column_of(const Evidence& e) noexcept {
    const char opening = Side::before(e).next_delimiter();
    const char closing = Side::after(e).next_delimiter();
    const char delimiter = is_one_of(opening, kDelimiters) ? opening : closing;
    const auto bounds_field = [delimiter](char c) {
        return c == delimiter || c == '\0' || is_one_of(c, "\r\n");
    };
    if (!is_one_of(delimiter, kDelimiters) || !bounds_field(opening) || !bounds_field(closing)) {
        return Column::unknown;
    }
    std::string_view above = last_bytes(slice(e.text, 0, e.candidate.begin), kColumnReach);
    if (above.size() < e.candidate.begin) {
        take_until(above, '\n');  // drops the first row, which is incomplete
    }
    const auto take_last_row = [&above] {
        const std::string_view row = take_trailing(above, [](char c) { return c != '\n'; });
        take_last(above, "\n");
        return row;
    };
    if (above.empty() && e.candidate.begin > 0) {
        return Column::unknown;
    }
    // Including the candidate's first digit makes the loop count the candidate's field too.
    std::string_view own = take_last_row();
    own = slice(e.text, e.candidate.begin - own.size(), own.size() + 1);
    std::size_t index = 0;
    for (take_field(own, delimiter); !own.empty(); take_field(own, delimiter)) {
        ++index;
    }
    std::string_view below = slice(e.text, e.candidate.end, kColumnReach);
    if (below.size() == kColumnReach) {
        below = slice(below, 0, below.rfind('\n') + 1);
    }
    take_until(below, '\n');
    int votes = 0;
    for (std::size_t i = 0; i < kMostRows; ++i) {
        votes += vote_of(take_last_row(), delimiter, index);
        votes += vote_of(take_until(below, '\n'), delimiter, index);
    }
    return votes > 0 ? Column::issns : votes <= kAgainst ? Column::others : Column::unknown;
}

}  // namespace isn
