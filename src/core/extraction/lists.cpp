// Judges the list that a candidate is an item of, from the items within reach.

#include "core/extraction/side.h"
#include "core/extraction/vocabulary.h"

namespace isn {
namespace {

using Kind = Heading::Kind;
using Link = Heading::Link;

bool sees_start(const Evidence& e) noexcept { return e.before.size() < kReach; }

constexpr std::size_t kFewest = 4;  // neighbours that show what a list is

struct Tally {
    std::size_t right = 0;
    std::size_t wrong = 0;

    [[nodiscard]] bool is_clearly_right() const noexcept { return right >= wrong + kFewest; }
};

// The nearest numbers that look like the candidate's kind.
Tally tally_neighbours(const Evidence& e) noexcept {
    constexpr std::size_t kEnough = 16;  // on each side
    const std::size_t shortest = std::min<std::size_t>(e.length(), 12);
    const std::size_t written = e.candidate.end - e.candidate.begin;
    const bool is_publication = is_publication_barcode(e);
    Tally tally;
    const auto count = [&](Side side, bool passes_words) {
        for (std::size_t seen = 0;
             seen < kEnough && !tally.is_clearly_right() && side.skip_to_item();) {
            const std::string_view item = side.take_item();
            const bool has_add_on = e.candidate.add_on == AddOn::joined && item.size() == written;
            const bool is_alike =
                item.size() >= shortest && (!is_publication || has_publication_prefix(item));
            if (is_alike && checks_out(has_add_on ? slice(item, 0, e.length()) : item, e.sought)) {
                ++tally.right;
            } else if (is_alike && all_digits(item)) {
                ++tally.wrong;
            } else if (!passes_words && has_word(item)) {
                return;
            }
            seen += is_alike ? 1 : 0;
        }
    };
    // Without a heading, the words before it are qualifiers.
    count(Side::before(e), e.heading.kind == Kind::none);
    count(Side::after(e), false);
    return tally;
}

bool only_list_follows(const Evidence& e) noexcept {
    for (std::string_view rest = e.after; !rest.empty();) {
        const std::string_view word = first_word(rest);
        if (rest.front() == '(' || rest.front() == '[') {
            take_until(rest, rest.front() == '(' ? ')' : ']');
        } else if (word.empty() || belongs_in_list(meaning_of(word).role)) {
            rest.remove_prefix(std::max<std::size_t>(word.size(), 1));
        } else {
            // The text that is looked at may end inside a qualifier.
            return word.size() == rest.size() && e.after.size() == kReach;
        }
    }
    return true;
}

}  // namespace

bool opens_text(const Evidence& e) noexcept {
    return e.heading.kind == Kind::none && e.heading.link != Link::broken && sees_start(e);
}

bool is_in_list(const Evidence& e) noexcept {
    const Candidate& c = e.candidate;
    // Among short numbers, such as volumes, pages or coordinates, this is one more of them.
    const bool is_plain_figure = e.length() == 8 || c.has_gap;
    if (e.heading.kind != Kind::none || (is_plain_figure && e.heading.link == Link::broken) ||
        (c.has_dot && !is_grouped_as_isbn10(e)) || !only_list_follows(e)) {
        return false;
    }
    if (sees_start(e)) {
        return true;
    }
    // The list's heading is too far back to read, so the other items decide.
    const Tally tally = tally_neighbours(e);
    return tally.right > tally.wrong;
}

// In a list of the sought kind nearly every number is valid. In any other, one in ten is.
bool is_among_other_numbers(const Evidence& e) noexcept {
    if (e.candidate.pieces != 1 || e.candidate.is_element) {
        return false;
    }
    const Tally tally = tally_neighbours(e);
    return tally.wrong >= kFewest && tally.wrong > 2 * tally.right;
}

}  // namespace isn
