// Makes each edit that could undo a slip, and keeps the results whose check digit is valid.
#include "core/lookup/slips.h"

#include <utility>

#include "core/lookup/readings.h"

namespace isn {
namespace {

// The text with `replacement` instead of `count` characters at `place`.
Symbols edited(std::string_view text, std::size_t place, std::size_t count,
               std::string_view replacement) noexcept {
    Symbols symbols(slice(text, 0, place));
    symbols.append(replacement);
    symbols.append(slice(text, place + count));
    return symbols;
}

void add_valid(Candidates& candidates, const Symbols& symbols, Label label) noexcept {
    const Readings readings(symbols.view(), label);
    for (const Reading& reading : readings.all()) {
        if (reading.given_check == reading.right_check) {
            candidates.add({reading.number});
        }
    }
}

// Tries each character that a number can have instead of `count` characters, from the right, since
// a wrong or missing check digit is the commonest.
void add_replacements(Candidates& candidates, std::string_view text, std::size_t count,
                      Label label) noexcept {
    if (!is_form_length(text.size() + 1 - count)) {
        return;
    }
    for (std::size_t place = text.size() + 1 - count; place-- > 0;) {
        Symbols symbols = edited(text, place, count, "0");
        for (const char c : std::string_view("0123456789XM")) {
            symbols[place] = c;
            add_valid(candidates, symbols, label);
        }
    }
}

}  // namespace

void add_weak_values(Candidates& candidates, const Symbols& typed, Label label) noexcept {
    const Readings readings(typed.view(), label);
    for (const Reading& reading : readings.all()) {
        candidates.add({reading.number, !reading.checks_out()});
    }
}

void add_slips(Candidates& candidates, const Symbols& typed, Label label) noexcept {
    const std::string_view text = typed.view();
    // A swap or a deletion rarely gives a valid number by chance, so those that do come first.
    for (std::size_t place = 1; place < text.size(); ++place) {
        Symbols swapped = typed;
        std::swap(swapped[place - 1], swapped[place]);
        add_valid(candidates, swapped, label);
    }
    for (std::size_t place = 0; place < text.size(); ++place) {
        add_valid(candidates, edited(text, place, 1, ""), label);
    }
    add_replacements(candidates, text, 1, label);
    add_replacements(candidates, text, 0, label);
}

}  // namespace isn
