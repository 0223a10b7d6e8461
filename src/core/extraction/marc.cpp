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

// Links to authority records, and the numbers of national bibliographies.
bool holds_only_ids(const Subfield& subfield) noexcept {
    return (is_one_of(subfield.code, "013") && subfield.tag < 850) ||
           (subfield.tag >= 15 && subfield.tag <= 17);
}

// Control numbers, web addresses and local fields. Vendors often put the item's own number there.
bool may_hold_ids(const Subfield& subfield) noexcept {
    const int tag = subfield.tag;
    return is_one_of(subfield.code, "9w") || tag == 1 || tag == 24 || tag == 29 || tag == 35 ||
           tag == 856 || tag >= 880;
}

// The ids of German catalogues have an ISBN-10's check digit. Most start with 10 to 13, which few
// ISBN-10s do. The others are known by a German agency's code in their record.
bool is_catalogue_id(std::string_view text, const Candidate& candidate) noexcept {
    constexpr std::size_t kRecordReach = 16 * kReach;
    const std::string_view symbols = candidate.symbols.view();
    if (symbols.size() != 10 || candidate.pieces > 1 || symbols.starts_with('M')) {
        return false;
    }
    const std::size_t start = candidate.begin - std::min(candidate.begin, kRecordReach);
    return (symbols >= "10" && symbols < "14") ||
           (symbols >= "1" &&
            slice(text, start, 2 * kRecordReach).find("DE-") != std::string_view::npos);
}

// A padded counter, or the barcode on a library's own copy.
bool is_local_id(const Candidate& candidate) noexcept {
    return candidate.symbols.view().starts_with("000") || candidate.symbols.count() == 14;
}

// Without its tag, a field that looks like an ISBN's is taken for one.
Heading untagged_heading(const Subfield& subfield, const Candidate& candidate) noexcept {
    if (is_one_of(subfield.code, "0139w") ||
        (subfield.has_indicators && subfield.code == 'a' && candidate.symbols.count() == 10)) {
        return {Kind::record_id};
    }
    const Link link = could_be_lccn(candidate.symbols.view()) ? Link::near : Link::listed;
    return is_one_of(subfield.code, "az") ? Heading{Kind::label, Label::isbn, link}
                                          : Heading{Kind::key};
}

Heading heading_of(const Subfield& subfield, std::string_view text,
                   const Candidate& candidate) noexcept {
    if (subfield.tag == Subfield::kUnknownTag) {
        return untagged_heading(subfield, candidate);
    }
    for (const NumberField& field : kNumberFields) {
        if (subfield.tag >= field.first_tag && subfield.tag <= field.last_tag &&
            is_one_of(subfield.code, field.codes)) {
            return {Kind::label, field.label};
        }
    }
    if (holds_only_ids(subfield) || (may_hold_ids(subfield) && is_catalogue_id(text, candidate))) {
        return {Kind::record_id};
    }
    // This field has other standard numbers too.
    if (subfield.tag == 24) {
        return {Kind::label, Label::none, Link::near};
    }
    const bool is_id = subfield.tag < 100 || subfield.code == 'w' ||
                       (may_hold_ids(subfield) && is_local_id(candidate));
    return {is_id ? Kind::other_id : Kind::key};
}

}  // namespace

std::optional<Heading> find_marc_heading(std::string_view text, const Candidate& candidate,
                                         MarcDirectory& directory) noexcept {
    directory.move_to(text, candidate.begin);
    const std::optional<Subfield> subfield = find_subfield(text, candidate.begin, directory);
    if (!subfield) {
        return std::nullopt;
    }
    Heading heading = heading_of(*subfield, text, candidate);
    // Lists are numbered 001 too, and the control number may be the item's own.
    if (subfield->tag == 1 && directory.tag().empty() && heading.kind != Kind::record_id &&
        !is_local_id(candidate)) {
        return std::nullopt;
    }
    // In MARC 21 this field has an LCCN. An old one and the next line's tag make ten digits too.
    if (subfield->tag == 10 && (candidate.has_line_break ||
                                (candidate.pieces <= 2 && could_be_lccn(candidate.symbols.view()) &&
                                 !is_unimarc(text, candidate.end, directory)))) {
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
