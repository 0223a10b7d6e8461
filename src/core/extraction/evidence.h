// The questions that the rules of extraction ask about a candidate and its surroundings.
#pragma once

#include <string_view>

#include "core/extraction/digit_chain.h"
#include "core/extraction/heading.h"
#include "core/extraction/scans.h"
#include "core/read/bare_forms.h"

namespace isn {

struct Evidence {
    const Candidate& candidate;
    const Reading& reading;
    Family sought;
    Heading heading;
    InScan in_scan;
    std::string_view before;  // folded, and at most kReach long
    std::string_view after;
    std::string_view text;  // all of it

    [[nodiscard]] std::size_t length() const noexcept { return candidate.symbols.count(); }
};

// The character that far before the candidate, counted from 0.
inline char behind(const Evidence& e, std::size_t distance) noexcept {
    return from_end(e.before, distance);
}

// Labels

// A label that fits the number, with nothing weaker than `link` in between.
bool is_labelled(const Evidence& e, Heading::Link link) noexcept;
bool has_other_kinds_label(const Evidence& e) noexcept;
bool has_label_after(const Evidence& e) noexcept;    // 19326203 (ISSN), 0439023483 (pbk.)
bool is_ambiguous_gtin(const Evidence& e) noexcept;  // input would ask for a label
bool is_in_doi(const Evidence& e) noexcept;          // 10.1007/3-540-60469-3_5

// Shapes

bool is_publication_barcode(const Evidence& e) noexcept;  // 13 digits from 977, 978 or 979
bool is_grouped_as_isbn10(const Evidence& e) noexcept;    // 0.439.02348.3
bool has_isbn10_shape(const Evidence& e) noexcept;        // 0-439-02348-3
bool is_four_and_four(const Evidence& e) noexcept;        // 1932 6203
bool has_issn_shape(const Evidence& e) noexcept;          // 1932-6203
bool has_barcode_shape(const Evidence& e) noexcept;       // 4006381333931, 4 006381 333931
bool has_letter(const Evidence& e) noexcept;              // a closing X, an ISMN's M
bool is_date_or_phone(const Evidence& e) noexcept;        // 2019-04-02, 415-550-1422
bool is_span(const Evidence& e) noexcept;                 // 1861-1869, 3410-3422, 0900-1700
bool is_timestamp(const Evidence& e) noexcept;            // 20081222115922, 1712340085123
bool has_one_leading_zero(const Evidence& e) noexcept;    // unlike a counter, padded or not

// Neighbours

bool is_misprinted(const Evidence& e) noexcept;       // 9780393040O29
bool is_decimal(const Evidence& e) noexcept;          // 1.97803064061
bool is_decimal_part(const Evidence& e) noexcept;     // 22.0372500188244
bool is_among_decimals(const Evidence& e) noexcept;   // 978.181672 058.032691
bool is_row_of_figures(const Evidence& e) noexcept;   // 10 9 8 7 6 5 4 3 2 1
bool touches_word(const Evidence& e) noexcept;        // PMC11876549, 14072017_Look2
bool is_in_hash(const Evidence& e) noexcept;          // 32 or more hexadecimal digits
bool is_in_path(const Evidence& e) noexcept;          // of a URL, a DOI or a file
bool fills_path_segment(const Evidence& e) noexcept;  // /0439023483/, /0439023483.jpg

// Lists, in lists.cpp

bool opens_text(const Evidence& e) noexcept;
bool is_in_list(const Evidence& e) noexcept;              // of numbers, separators and qualifiers
bool is_among_other_numbers(const Evidence& e) noexcept;  // most of which fail their check

// Rows and columns, in rows.cpp and columns.cpp

bool fills_field(const Evidence& e) noexcept;        // of a delimited row, or a line
bool fills_issn_column(const Evidence& e) noexcept;  // Orbit Studies,1879-1948,1985
bool is_beside_issn(const Evidence& e) noexcept;     // 0273-1177|1879-1948, "00255718, 10886842"

// What the nearest rows hold in the candidate's column.
enum class Column : std::uint8_t { unknown, issns, others };
Column column_of(const Evidence& e) noexcept;

// Scripts and tags, in program_text.cpp

bool is_in_code(const Evidence& e) noexcept;  // a key, a value, an argument or an attribute

}  // namespace isn
