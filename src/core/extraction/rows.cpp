// Judges the row that a candidate is in, from its delimiters and the nearest fields.

#include "core/extraction/side.h"

namespace isn {
namespace {

using Kind = Heading::Kind;

bool take_issn(Side& side) noexcept {
    const std::string_view item = side.take_item();
    return (item.size() == 8 || (item.size() == 9 && item[4] == '-')) &&
           checks_out(item, Family::issn);
}

bool closes_field(const Evidence& e) noexcept {
    const char closing = Side::after(e).next_delimiter();
    return closing == '\0' || closing == kScriptBreak || is_one_of(closing, "\t\r\n|;,])");
}

// Whether only white space, quotes and `others` remain on the line.
bool ends_line(Side side, std::string_view others = {}) noexcept {
    side.take_while([others](char c) { return is_one_of(c, "\t\" ") || is_one_of(c, others); });
    return side.peek() == '\0' || is_one_of(side.peek(), "\r\n");
}

// A delimiter beside a space is not a column's, because prose and wiki tables are written so.
bool ends_column(Side side) noexcept {
    const char delimiter = side.next_delimiter();
    return delimiter == '\t' ||
           (is_one_of(delimiter, ",;|") &&
            (is_one_of(side.peek(), "\"'") || (side.peek() == delimiter && side.peek(1) != ' ')));
}

bool is_in_wiki_table(const Evidence& e) noexcept {
    return at(e.before, e.before.rfind('\n') + 1) == '|' && behind(e, 0) == '|';
}

// Whether the candidate's field holds several ISSNs with `separator` between them, and no more.
bool shares_field(const Evidence& e, char separator) noexcept {
    std::size_t others = 0;
    for (Side side : {Side::before(e), Side::after(e)}) {
        for (Side next = side; next.peek() == ' ' || next.peek() == separator; side = next) {
            next.take_any(" ");
            const bool is_parted = next.take_any({&separator, 1}).size() == 1 || separator == ' ';
            next.take_any(" ");
            if (!is_parted || !take_issn(next)) {
                break;
            }
            ++others;
        }
        // If the separator comes again, it may be the row's delimiter.
        side.take_any(" ");
        const char end = side.peek();
        if (end == separator || (end != '\0' && !is_one_of(end, "\t\r\n|;,\""))) {
            return false;
        }
    }
    return others > 0;
}

// Whether the nearest field on this side that is not empty holds an ISSN.
bool has_issn_next(Side side) noexcept {
    side.take_any("\t\r\n|;,\"' ");
    return take_issn(side);
}

bool could_be_issued(const Evidence& e) noexcept {
    constexpr std::uint64_t kFirstUnissued = 3'200'000;
    return issn_title(e.reading.number) < kFirstUnissued;
}

// Pages follow a volume, an issue or a year. ISSNs follow years too, so a year counts for less.
bool could_be_pages(const Evidence& e) noexcept {
    Side side = Side::before(e);
    const auto take_field = [&side] {
        side.take_any("\t;,|\"' ");
        return side.take_while([](char c) { return !is_one_of(c, "\t\n;,|\""); });
    };
    const std::string_view last = take_field();
    const std::string_view field = is_year(last) ? take_field() : last;
    // A number in the row's first field is an id, and not a volume.
    const bool is_volume = is_within(count_leading(field, is_digit), 1, 5) && !has_word(field) &&
                           !is_one_of('.', field) && !take_field().empty();
    const std::uint64_t most_pages = is_volume ? 100 : is_year(last) && !field.empty() ? 30 : 0;
    const std::string_view symbols = e.candidate.symbols.view();
    return is_span(e) &&
           (!could_be_issued(e) ||
            decimal_value(slice(symbols, 4)) < decimal_value(slice(symbols, 0, 4)) + most_pages);
}

}  // namespace

bool fills_field(const Evidence& e) noexcept {
    const std::size_t last = e.before.find_last_not_of("\"'= ");
    const char opening = at(e.before, last);
    // Prose has a space after its commas.
    const bool opens = last == std::string_view::npos || is_one_of(opening, "\t\n|;") ||
                       opening == kScriptBreak || (opening == ',' && behind(e, 0) != ' ') ||
                       (is_one_of(opening, "[(,") && is_one_of(behind(e, 0), "\"'"));
    return e.heading.kind != Kind::key && e.heading.kind != Kind::field && opens && closes_field(e);
}

// Lines, wiki tables and prose hold spans of years too often, so only delimited files count.
bool fills_issn_column(const Evidence& e) noexcept {
    if (e.reading.form != Form::issn8 || !is_four_and_four(e) ||
        !is_in_issued_block(e.reading.number)) {
        return false;
    }
    const Side before = Side::before(e);
    const Side after = Side::after(e);
    // A tab that indents a line, or a comma that ends one, does not separate columns.
    const bool is_column = ends_line(before)
                               ? ends_column(after) && !ends_line(after, ",;")
                               : ends_column(before) && (ends_column(after) || ends_line(after));
    return is_column && !could_be_pages(e) && !is_in_wiki_table(e) && !is_in_code(e);
}

// Two check digits pass by chance less than one time in a hundred.
bool is_beside_issn(const Evidence& e) noexcept {
    if (e.reading.form != Form::issn8 || (e.candidate.pieces != 1 && !is_four_and_four(e))) {
        return false;
    }
    const std::string_view separators = ",;|/ ";
    if (std::any_of(separators.begin(), separators.end(),
                    [&e](char c) { return shares_field(e, c); })) {
        return true;
    }
    // Pages may come right before an ISSN, so the first number must be low enough to be issued.
    const bool could_be_first = fills_field(e) && could_be_issued(e);
    return e.candidate.pieces == 2 && ((closes_field(e) && has_issn_next(Side::before(e))) ||
                                       (could_be_first && has_issn_next(Side::after(e))));
}

}  // namespace isn
