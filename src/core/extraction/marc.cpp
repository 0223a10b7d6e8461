// One table serves MARC 21 and UNIMARC. They conflict only in field 010, which holds an ISBN in
// UNIMARC and a Library of Congress control number (LCCN) in MARC 21.
#include "core/extraction/marc.h"

#include <array>

#include "core/extraction/marc_subfield.h"
#include "core/extraction/vocabulary.h"

namespace isn {
namespace {

using Kind = Heading::Kind;
using Link = Heading::Link;

constexpr Heading kUnmarked = in_unmarked_field({});
constexpr Heading kCancelled{.field = Heading::Field::cancelled};

struct NumberField {
    int first_tag;
    int last_tag;
    std::string_view codes;
    Heading heading;
};

constexpr auto kNumberFields = std::to_array<NumberField>({
    // MARC 21.
    {20, 20, "a9", labelled(Label::isbn)},
    {22, 23, "al", labelled(Label::issn)},
    {20, 24, "myz", kCancelled},
    {247, 247, "x", labelled(Label::issn)},
    {400, 499, "x", labelled(Label::issn)},
    {490, 490, "yz", kCancelled},
    {510, 510, "x", labelled(Label::issn)},
    {534, 534, "x", labelled(Label::issn)},
    {534, 534, "z", labelled(Label::isbn)},
    {556, 556, "z", labelled(Label::isbn)},
    {581, 581, "z", labelled(Label::isbn)},
    {700, 830, "x", labelled(Label::issn)},
    {760, 787, "z", labelled(Label::isbn)},
    // UNIMARC. The row for 4xx $x above covers the ISSNs of its links.
    {10, 10, "a", labelled(Label::isbn)},
    {11, 11, "af", labelled(Label::issn)},
    {13, 13, "a", labelled(Label::ismn)},
    {10, 13, "gyz", kCancelled},
    {72, 72, "a", labelled(Label::barcode)},  // for a UPC, whose eight digits are no GTIN-8
    {73, 73, "a", labelled(Label::gs1)},
    {72, 73, "z", kCancelled},
    {225, 225, "x", labelled(Label::issn)},
    {400, 499, "y", labelled(Label::isbn)},
    // IRBIS, for the set that a volume belongs to.
    {461, 461, "i", labelled(Label::isbn)},
    {461, 461, "j", labelled(Label::issn)},
});

// Field 024 holds any standard number. Its first indicator or its $2 names the standard.
Heading heading_of_024(const Subfield& subfield, const Candidate& candidate) noexcept {
    const char indicator = subfield.indicator();
    if (is_one_of(indicator, "123")) {
        constexpr std::array kLabels{Label::barcode, Label::ismn, Label::gs1};  // UPC, ISMN, EAN
        return labelled(kLabels[digit_value(indicator) - 1]);
    }
    if (const std::optional<std::string_view> source = subfield.sibling('2')) {
        const Meaning meaning = meaning_of(first_word(*source));
        return meaning.role == Role::label ? labelled(meaning.label) : kUnmarked;
    }
    // Some text forms omit the indicators. Publishers' own numbers are shorter than barcodes.
    const std::string_view symbols = candidate.symbols.view();
    return indicator == '\0' && (symbols.size() >= 12 || symbols.starts_with('M'))
               ? labelled(Label::none)
               : kUnmarked;
}

// Without the tag, only the code and the indicators show what a subfield may hold.
Heading untagged_heading(const Subfield& subfield, const Candidate& candidate) noexcept {
    if (subfield.code == 'a' && candidate.symbols.view().starts_with('M')) {
        return labelled(Label::ismn);
    }
    // The field for ISBNs has no indicators.
    if (subfield.code == 'a' && (subfield.indicator() == '\0' || candidate.symbols.count() != 10)) {
        return {Kind::label, Label::isbn,
                could_be_lccn(candidate.symbols.view()) ? Link::near : Link::listed};
    }
    return subfield.code == 'x' ? Heading{Kind::key} : kUnmarked;
}

Heading heading_of(const Subfield& subfield, const Candidate& candidate) noexcept {
    if (subfield.tag == Subfield::kUnknownTag) {
        return untagged_heading(subfield, candidate);
    }
    if (subfield.tag == 24 && subfield.code == 'a') {
        return heading_of_024(subfield, candidate);
    }
    // German libraries repeat an ISBN with its hyphens in $9, even a cancelled one.
    if (subfield.tag == 20 && subfield.code == '9' && subfield.sibling('z')) {
        return kCancelled;
    }
    for (const NumberField& field : kNumberFields) {
        if (subfield.tag >= field.first_tag && subfield.tag <= field.last_tag &&
            is_one_of(subfield.code, field.codes)) {
            return field.heading;
        }
    }
    return kUnmarked;
}

}  // namespace

std::optional<Heading> find_marc_heading(std::string_view text, const Candidate& candidate,
                                         MarcDirectory& directory) noexcept {
    directory.move_to(text, candidate.begin);
    const std::optional<Subfield> subfield = find_subfield(text, candidate.begin, directory);
    if (!subfield) {
        return std::nullopt;
    }
    Heading heading = heading_of(*subfield, candidate);
    const bool is_lccn = subfield->tag == 10 && candidate.pieces <= 2 &&
                         could_be_lccn(candidate.symbols.view()) &&
                         !is_unimarc(text, candidate.end, directory);
    // Digits that cross a line break have run into the next field's tag.
    if (is_lccn || candidate.has_line_break) {
        heading = kUnmarked;
    }
    heading.follows_code = trim(subfield->lead).empty();
    if (heading.follows_code || heading.field == Heading::Field::cancelled) {
        return heading;
    }
    // Further into a subfield, the words before the number count more than the code.
    const Heading within = find_heading(subfield->lead, {});
    if (heading.kind != Kind::label || within.kind == Kind::label ||
        within.kind == Kind::record_id || within.kind == Kind::other_id) {
        return in_unmarked_field(within);
    }
    heading.link = std::max(heading.link, within.kind == Kind::none ? Link::listed : Link::near);
    return in_unmarked_field(heading);
}

}  // namespace isn
