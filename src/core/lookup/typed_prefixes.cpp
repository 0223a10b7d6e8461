// Takes the label off a typed text, and asks where LIKE would look for the rest.
#include "core/lookup/typed_prefixes.h"

#include "core/read/parse.h"
#include "core/search/search_text.h"

namespace isn {
namespace {

// The characters after the label, without separators.
Symbols typed_symbols(std::string_view utf8) noexcept {
    const FoldedInput folded(utf8);
    std::string_view body = folded.view();
    const Label label = take_wrapping(body);
    if (body.empty()) {
        return {};
    }
    // Input folds a look-alike of M or X only in a whole number, so this goes back to the UTF-8.
    const auto start = static_cast<std::size_t>(body.data() - folded.view().data());
    const std::string_view first = locate(utf8, start).bytes;
    const std::string_view last = locate(utf8, start + body.size() - 1).bytes;
    Symbols symbols(label == Label::sbn ? "0" : "");
    symbols.append(search_symbols({first.data(), last.data() + last.size()}).view());
    return symbols;
}

}  // namespace

TypedPrefixes::TypedPrefixes(std::string_view utf8, const Type& type) noexcept {
    if (utf8.size() > kMaxInputBytes) {
        return;
    }
    add_starts_of_forms(typed_symbols(utf8), type.family);
    // A search needs no label for an ambiguous number, because the table decides.
    const FoldedInput folded(utf8);
    const Spelling spelling = read_spelling(folded.view());
    const std::optional<Reading> reading = identify(spelling.symbols.view(), spelling.label, type);
    if (reading && spelling.stray == nullptr && (reading->checks_out() || spelling.marked)) {
        add_whole(reading->number, type.family);
    }
}

void TypedPrefixes::add_starts_of_forms(Symbols typed, Family family) noexcept {
    // A typed wildcard is not one.
    if (count_leading(typed.view(), is_alphanumeric) != typed.count()) {
        return;
    }
    typed.push('%');
    const LikePattern pattern(typed.view());
    const LikePrefixes prefixes = like_prefixes(pattern, family).value_or(LikePrefixes());
    for (const auto& [digits, bounds] : prefixes.view()) {
        // A prefix leaves out a short form's check character, which may be wrong.
        const Number first = bounds.first.number;
        if (first != bounds.last.number || pattern.matches(first, family)) {
            list_[size_++] = digits;
        }
    }
}

// Input reads more than LIKE matches, such as a ? for the check digit, or an ISBN-10 as a gtin.
void TypedPrefixes::add_whole(Number number, Family family) noexcept {
    Symbols digits;
    digits.append(number, long_form_length(family));
    const auto covers = [&](const Symbols& p) { return digits.view().starts_with(p.view()); };
    if (std::any_of(all().begin(), all().end(), covers)) {
        return;
    }
    std::size_t place = size_++;
    for (; place > 0 && digits.view() < list_[place - 1].view(); --place) {
        list_[place] = list_[place - 1];
    }
    list_[place] = digits;
}

}  // namespace isn
