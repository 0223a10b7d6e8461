// The rules of extraction. The first that applies decides; README.md says how to add one.
#include "core/extraction/rules.h"

#include <array>

#include "core/barcode/placeholder.h"

namespace isn {
namespace {

using Field = Heading::Field;
using Kind = Heading::Kind;
using Link = Heading::Link;
using E = const Evidence&;

constexpr bool is_isbn10(E e) noexcept { return e.reading.form == Form::isbn10; }
constexpr bool has_joined_add_on(E e) noexcept { return e.candidate.add_on == AddOn::joined; }

// Without ]E3, most such digits are a mistyped GTIN-14 or a container's code.
bool has_wrong_add_on(E e) noexcept {
    const Candidate& c = e.candidate;
    const bool is_other_symbol = behind(e, 2) == ']' && behind(e, 1) != 'E';
    const bool is_upc = c.pieces == 1 && c.end - c.begin == 12 + 5 && !is_other_symbol;
    const bool is_usual = has_publication_prefix(c.symbols.view()) ? e.length() == 13 : is_upc;
    return e.heading.label == Label::add_on ? !has_joined_add_on(e)
                                            : has_joined_add_on(e) && !is_usual;
}

// Whether an ISSN is in a column of its own. The word before it then says nothing about it, because
// that word names an earlier number, as in a link that ends with ?id=3, or ends a title.
bool is_next_column(E e) noexcept {
    return (e.heading.link == Link::broken && fills_issn_column(e)) ||
           (has_issn_shape(e) && column_of(e) == Column::issns);
}

// The (01) or /01/ before a GTIN is a label too, but 01 in a run of digits is not.
bool has_own_label(E e) noexcept {
    return is_labelled(e, Link::near) || has_label_after(e) ||
           (e.in_scan == InScan::as_gtin && !e.candidate.is_element);
}

bool is_doubtful_issn(E e) noexcept {
    return is_span(e) || (is_four_and_four(e) && e.candidate.has_gap);
}

constexpr auto kRules = std::to_array<Rule>({
    // Not even a label makes these a number.
    {Verdict::refuse, "misprint", is_misprinted},
    {Verdict::refuse, "decimal", is_decimal},

    // In a known format, a number needs a marked field or a label of its own.
    {Verdict::refuse, "cancelled number", [](E e) { return e.heading.field == Field::cancelled; }},
    {Verdict::refuse, "unmarked field",
     [](E e) { return e.heading.field == Field::unmarked && !has_own_label(e); }},

    // A scan says what each of its numbers is.
    {Verdict::refuse, "other element of a scan", [](E e) { return e.in_scan == InScan::as_other; }},
    {Verdict::take, "GTIN of a scan", [](E e) { return e.in_scan == InScan::as_gtin; }},

    {Verdict::refuse, "other data",
     [](E e) { return e.heading.label == Label::other && e.heading.link == Link::direct; }},
    {Verdict::refuse, "wrong add-on", has_wrong_add_on},
    {Verdict::refuse, "two readings", is_ambiguous_gtin},

    // A label, or a prefix that hardly anything else has.
    {Verdict::take, "label", [](E e) { return is_labelled(e, Link::direct); }},
    {Verdict::take, "DOI", is_in_doi},
    {Verdict::refuse, "label of another kind", has_other_kinds_label},
    {Verdict::refuse, "part of a decimal", is_decimal_part},
    {Verdict::refuse, "among decimals", is_among_decimals},
    {Verdict::refuse, "hash", is_in_hash},
    {Verdict::take, "GTIN of an unmarked scan",
     [](E e) { return e.in_scan == InScan::as_likely_gtin; }},
    {Verdict::take, "publication barcode",
     [](E e) {
         return is_publication_barcode(e) && !has_joined_add_on(e) && !is_among_other_numbers(e);
     }},

    // Digits that are a part of a longer word, a path or a decimal.
    {Verdict::refuse, "row of figures", is_row_of_figures},
    {Verdict::refuse, "date or phone", is_date_or_phone},
    {Verdict::refuse, "part of a word",
     [](E e) { return !e.candidate.is_element && touches_word(e); }},

    // Shapes that hardly any other number has, whatever the heading calls them.
    {Verdict::take, "ISBN-10 hyphens", has_isbn10_shape},
    {Verdict::take, "ISSN with X", [](E e) { return has_letter(e) && has_issn_shape(e); }},
    {Verdict::refuse, "id of a record",
     [](E e) { return e.heading.kind == Kind::record_id && !is_next_column(e); }},
    {Verdict::take, "ISBN-10 with X", [](E e) { return has_letter(e) && is_isbn10(e); }},
    {Verdict::refuse, "other id",
     [](E e) { return e.heading.kind == Kind::other_id && !is_next_column(e); }},

    // The list, row or column that the number stands in.
    {Verdict::take, "labelled list", [](E e) { return is_labelled(e, Link::listed); }},
    {Verdict::take, "label after", has_label_after},
    {Verdict::refuse, "among other numbers", is_among_other_numbers},
    {Verdict::take, "list", is_in_list},

    // Shapes that other numbers have too.
    {Verdict::refuse, "placeholder", [](E e) { return is_placeholder(e.reading.number); }},
    {Verdict::refuse, "column of other numbers",
     [](E e) { return is_doubtful_issn(e) && column_of(e) == Column::others; }},
    {Verdict::take, "beside an ISSN", is_beside_issn},
    {Verdict::take, "ISSN column", fills_issn_column},
    {Verdict::refuse, "span", [](E e) { return is_span(e) && column_of(e) != Column::issns; }},
    {Verdict::take, "ISSN hyphen", has_issn_shape},
    {Verdict::take, "grouped with a letter",
     [](E e) { return has_letter(e) && e.candidate.pieces > 2 && !is_in_path(e); }},
    {Verdict::take, "path segment",
     [](E e) { return is_isbn10(e) && has_one_leading_zero(e) && fills_path_segment(e); }},
    {Verdict::refuse, "path", is_in_path},
    {Verdict::take, "letter", has_letter},
    {Verdict::take, "opens the text", [](E e) { return is_isbn10(e) && opens_text(e); }},
    {Verdict::refuse, "LCCN", [](E e) { return could_be_lccn(e.candidate.symbols.view()); }},
    {Verdict::take, "label nearby", [](E e) { return is_labelled(e, Link::near); }},
    {Verdict::refuse, "program text", is_in_code},
    {Verdict::take, "fills a field",
     [](E e) { return is_isbn10(e) && e.candidate.pieces == 1 && fills_field(e); }},
    {Verdict::take, "publication barcode with add-on", is_publication_barcode},
    {Verdict::refuse, "joined add-on", has_joined_add_on},
    {Verdict::refuse, "timestamp", is_timestamp},
    {Verdict::refuse, "unknown key", [](E e) { return e.heading.kind == Kind::field; }},
    {Verdict::take, "barcode shape", has_barcode_shape},

    // A check digit passes one time in ten or eleven, so it is no evidence by itself.
    {Verdict::refuse, "no evidence", [](E) { return true; }},
});

}  // namespace

std::span<const Rule> extraction_rules() noexcept { return kRules; }

const Rule& deciding_rule(const Evidence& evidence) noexcept {
    return *std::find_if(kRules.begin(), kRules.end(),
                         [&evidence](const Rule& rule) { return rule.applies(evidence); });
}

}  // namespace isn
