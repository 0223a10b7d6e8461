// One table serves both formats, since only field 010 could hold a number of ours in one of them
// and a number that looks the same in the other.
#include "core/extraction/marc.h"

#include <array>

#include "core/extraction/marc_subfield.h"

namespace isn {
namespace {

using Kind = Heading::Kind;
using Link = Heading::Link;

struct NumberField {
    int first_tag;
    int last_tag;
    std::string_view codes;
    Label label;
};

constexpr auto kNumberFields = std::to_array<NumberField>({
    // MARC 21. German libraries repeat an ISBN with its hyphens in $9.
    {20, 20, "almyz9", Label::isbn},
    {22, 23, "almyz", Label::issn},
    {400, 499, "x", Label::issn},
    {510, 510, "x", Label::issn},
    {534, 534, "x", Label::issn},
    {534, 534, "z", Label::isbn},
    {700, 830, "x", Label::issn},
    {760, 787, "z", Label::isbn},
    // UNIMARC, whose links have their ISSN in 4xx $x too.
    {10, 10, "az", Label::isbn},
    {11, 11, "afgyz", Label::issn},
    {13, 13, "az", Label::ismn},
    {72, 73, "az", Label::gs1},
    {225, 225, "x", Label::issn},
    {400, 499, "y", Label::isbn},
    // IRBIS, for the set that a volume belongs to.
    {461, 461, "i", Label::isbn},
    {461, 461, "j", Label::issn},
});

// Control numbers, links to other records, web addresses and local fields.
bool holds_record_ids(const Subfield& subfield) noexcept {
    const int tag = subfield.tag;
    return is_one_of(subfield.code, "0139w") || (tag >= 0 && tag < 20 && tag != 10) || tag == 24 ||
           tag == 29 || tag == 35 || tag == 856 || tag >= 880;
}

// Without its tag, a field that looks like an ISBN's is taken for one.
Heading untagged_heading(const Subfield& subfield, const Candidate& candidate) noexcept {
    if (holds_record_ids(subfield) ||
        (subfield.has_indicators && subfield.code == 'a' && candidate.symbols.count() == 10)) {
        return {Kind::record_id};
    }
    const Link link = could_be_lccn(candidate.symbols.view()) ? Link::near : Link::listed;
    return is_one_of(subfield.code, "az") ? Heading{Kind::label, Label::isbn, link}
                                          : Heading{Kind::key};
}

Heading heading_of(const Subfield& subfield, const Candidate& candidate) noexcept {
    if (subfield.tag == Subfield::kUnknownTag) {
        return untagged_heading(subfield, candidate);
    }
    for (const NumberField& field : kNumberFields) {
        if (subfield.tag >= field.first_tag && subfield.tag <= field.last_tag &&
            is_one_of(subfield.code, field.codes)) {
            return {Kind::label, field.label};
        }
    }
    // This field has other standard numbers too, but no ISBN-10.
    const std::string_view symbols = candidate.symbols.view();
    if (subfield.tag == 24 && (symbols.size() != 10 || symbols.starts_with('M'))) {
        return {Kind::label, Label::none, Link::near};
    }
    return {holds_record_ids(subfield) ? Kind::record_id
            : subfield.tag < 100       ? Kind::other_id
                                       : Kind::key};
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
    if (subfield->tag == 10 && candidate.pieces == 1 && could_be_lccn(candidate.symbols.view()) &&
        !is_unimarc(text, candidate.end, directory)) {
        heading = {Kind::other_id};
    }
    if (trim(subfield->lead).empty()) {
        heading.follows_code = true;
        return heading;
    }
    // Further into a subfield, its own words come first.
    const Heading within = find_heading(subfield->lead, {});
    if (within.kind == Kind::label || within.kind == Kind::record_id ||
        (within.kind != Kind::none && heading.kind == Kind::key) ||
        (within.kind == Kind::other_id && heading.kind == Kind::label)) {
        return within;
    }
    heading.link = std::max(heading.link, within.kind == Kind::none ? Link::listed : Link::near);
    return heading;
}

}  // namespace isn
