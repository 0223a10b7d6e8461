// The rules of extraction. The first that applies decides; docs/reference/extraction.md lists them.
//
// A check digit passes one time in ten or eleven, so without a rule that takes it, a candidate is
// refused. To add a rule, add a row here, its question to one of the headers below, and a case on
// either side of it to sql/extract.sql.
#include "core/extraction/rules.h"

#include <array>

#include "core/barcode/placeholder.h"
#include "core/extraction/columns.h"
#include "core/extraction/lists.h"
#include "core/extraction/program_text.h"
#include "core/extraction/rows.h"

namespace isn {
namespace {

using Kind = Heading::Kind;
using Link = Heading::Link;
using E = const Evidence&;

enum class Verdict : bool { refuse, take };

struct Rule {
    Verdict verdict;
    bool (*applies)(E);
};

constexpr bool is_isbn10(E e) noexcept { return e.reading.form == Form::isbn10; }
constexpr bool has_joined_add_on(E e) noexcept { return e.candidate.add_on == AddOn::joined; }

// The heading has had its number, as in a link that ends with ?id=3, or is the end of a title.
bool is_next_column(E e) noexcept {
    return (e.heading.link == Link::broken && fills_issn_column(e)) ||
           (has_issn_shape(e) && column_of(e) == Column::issns);
}

bool is_doubtful_issn(E e) noexcept {
    return is_span(e) || (is_four_and_four(e) && e.candidate.has_gap);
}

// A shop's records are full of other codes of ten characters.
bool is_for_gtin(E e) noexcept { return e.length() == 10 && e.sought == Family::gtin; }

constexpr auto kRules = std::to_array<Rule>({
    {Verdict::take, [](E e) { return is_exact_float(e) && opens_text(e); }},

    // Not even a label makes these a number.
    {Verdict::refuse, is_misprinted},
    {Verdict::refuse, is_decimal},

    // A label, or a prefix that hardly anything else has.
    {Verdict::take, [](E e) { return is_labelled(e, Link::direct); }},
    {Verdict::take, is_in_digital_link},
    {Verdict::take, is_in_doi},
    {Verdict::refuse, has_other_kinds_label},
    {Verdict::refuse, is_decimal_part},
    {Verdict::refuse, is_in_hash},
    {Verdict::take,
     [](E e) {
         return is_publication_barcode(e) && !has_joined_add_on(e) && !is_among_other_numbers(e);
     }},

    // Part of something else.
    {Verdict::refuse, is_row_of_figures},
    {Verdict::refuse, is_date_or_phone},
    {Verdict::refuse, [](E e) { return !e.candidate.is_element && touches_word(e); }},

    // Shapes that no other kind of number has, whatever the heading calls them.
    {Verdict::take, has_isbn10_shape},
    {Verdict::take, [](E e) { return has_letter(e) && (is_isbn10(e) || has_issn_shape(e)); }},
    {Verdict::refuse, [](E e) { return e.heading.kind == Kind::other_id && !is_next_column(e); }},

    // Its company.
    {Verdict::take, [](E e) { return is_labelled(e, Link::listed); }},
    {Verdict::take, has_label_after},
    {Verdict::refuse, is_among_other_numbers},
    {Verdict::refuse, [](E e) { return is_for_gtin(e) && could_have_lost_zeros(e); }},
    {Verdict::take, is_in_list},

    // Shapes that other numbers have too.
    {Verdict::refuse, [](E e) { return is_placeholder(e.reading.number); }},
    {Verdict::refuse, [](E e) { return is_doubtful_issn(e) && column_of(e) == Column::others; }},
    {Verdict::take, is_beside_issn},
    {Verdict::take, fills_issn_column},
    {Verdict::refuse, [](E e) { return is_span(e) && column_of(e) != Column::issns; }},
    {Verdict::take, has_issn_shape},
    {Verdict::take, [](E e) { return has_letter(e) && e.candidate.pieces > 2 && !is_in_path(e); }},
    {Verdict::refuse, [](E e) { return is_for_gtin(e) && !is_labelled(e, Link::near); }},
    {Verdict::take,
     [](E e) { return is_isbn10(e) && has_one_leading_zero(e) && fills_path_segment(e); }},
    {Verdict::refuse, is_in_path},
    {Verdict::take, has_letter},
    {Verdict::take, [](E e) { return is_isbn10(e) && opens_text(e); }},
    {Verdict::refuse, is_like_lccn},
    {Verdict::take, [](E e) { return is_labelled(e, Link::near); }},
    {Verdict::refuse, is_in_code},
    {Verdict::take, [](E e) { return is_isbn10(e) && e.candidate.pieces == 1 && fills_field(e); }},
    {Verdict::take, is_publication_barcode},
    {Verdict::refuse, has_joined_add_on},
    {Verdict::refuse, is_timestamp},
    {Verdict::refuse, [](E e) { return e.heading.kind == Kind::field; }},
    {Verdict::take, has_barcode_shape},
});

}  // namespace

bool is_convincing(const Evidence& evidence) noexcept {
    for (const Rule& rule : kRules) {
        if (rule.applies(evidence)) {
            return rule.verdict == Verdict::take;
        }
    }
    return false;
}

}  // namespace isn
