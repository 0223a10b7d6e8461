// Walks free text from one word of digits to the next, and picks the lengths to try at each.
#include "core/extraction/extract.h"

#include <array>

#include "core/extraction/links.h"
#include "core/extraction/marc.h"
#include "core/extraction/marc_subfield.h"
#include "core/extraction/rules.h"
#include "core/extraction/scans.h"
#include "core/read/bare_forms.h"

namespace isn {
namespace {

constexpr std::size_t kSbnLength = 9;
constexpr std::size_t kIsbnALength = 18;  // 10.978.0393/040029
constexpr std::size_t kLongestLabel = 5;  // in letters, of those that end in digits

// Longest first.
constexpr std::initializer_list<std::size_t> kEanLengths{13};
constexpr std::initializer_list<std::size_t> kIsbnLengths{13, 10, kSbnLength};
constexpr std::initializer_list<std::size_t> kIsmnLengths{13, 10};
constexpr std::initializer_list<std::size_t> kIssnLengths{13, 8};
constexpr std::initializer_list<std::size_t> kUpcLengths{13, 12, 8};
constexpr std::initializer_list<std::size_t> kGtinLengths{14, 13, 12, 8};
constexpr std::array<std::initializer_list<std::size_t>, kFamilies.size()> kLengths{
    kEanLengths, kIsbnLengths, kIsmnLengths, kIssnLengths, kUpcLengths, kGtinLengths};
constexpr std::initializer_list<std::size_t> kWideEanLengths{13, 12, 10, kSbnLength, 8};
constexpr std::initializer_list<std::size_t> kWideGtinLengths{14, 13, 12, 10, kSbnLength, 8};

constexpr std::initializer_list<std::size_t> lengths_of(Intake intake) noexcept {
    if (intake.is_wide) {
        return intake.family == Family::gtin ? kWideGtinLengths : kWideEanLengths;
    }
    return kLengths[static_cast<std::size_t>(intake.family)];
}

// The width of the number that opens a DOI's suffix, if more digits follow it, or 0. An article's
// number may run on from an ISSN: 1471-2105-10-421, 0100-879X2005000100001.
std::size_t width_in_doi(std::string_view suffix, Family family) noexcept {
    constexpr std::size_t kIssnWidth = 9;
    if (family == Family::issn) {
        // Some publishers number articles by year, as in 2019-554127, which is not an ISSN.
        const bool runs_on = is_digit(at(suffix, kIssnWidth)) &&
                             (!is_year(slice(suffix, 0, 4)) || at(suffix, kIssnWidth - 1) == 'X' ||
                              is_year(slice(suffix, kIssnWidth, 4)));
        return at(suffix, 4) == '-' && (runs_on || at(suffix, kIssnWidth) == '-') ? kIssnWidth : 0;
    }
    // A chapter's number follows the ISBN and a hyphen: 9783110421682-004.
    std::size_t width = 0;
    for (std::size_t left = has_publication_prefix(suffix) ? 13 : 10; left > 0; --left, ++width) {
        width += at(suffix, width) == '-' ? 1U : 0U;
        if (!is_digit(at(suffix, width))) {
            return 0;
        }
    }
    return at(suffix, width) == '-' ? width : 0;
}

// Where a chain at `position` must end.
std::size_t end_of_chain(std::string_view text, std::size_t position, Family family) noexcept {
    // A book's number follows the slash, its escape, or Elsevier's B.
    const bool may_open_suffix =
        family == Family::issn || is_one_of(to_upper(at(text, position - 1)), "/F;B");
    const std::size_t width = may_open_suffix ? width_in_doi(slice(text, position), family) : 0;
    const std::string_view before = last_bytes(slice(text, 0, position), kReach);
    return width > 0 && follows_doi_prefix(before) ? position + width : text.size();
}

// The digits at `position` that belong to an escape such as %22 or \u0022, and not to a number.
// Only escapes of spaces, quotes and brackets count, because a LIKE pattern has % before digits.
std::size_t escaped_digits(std::string_view text, std::size_t position) noexcept {
    const std::size_t count = at(text, position - 1) == 'u' ? 4 : 2;
    const std::string_view escape = slice(text, 0, position + count);
    return at(escape, position + count - 2) == '2' && escape_length(escape) > count ? count : 0;
}

// Thirteen digits that start with 977, 978 or 979, unless the first ten are an ISBN-10.
std::optional<Candidate> cut_publication_barcode(const Chain& chain) noexcept {
    const std::string_view symbols = chain.symbols();
    const std::optional<Candidate> barcode =
        has_publication_prefix(symbols) ? chain.cut(13) : std::nullopt;
    const std::optional<Candidate> isbn10 = barcode ? chain.cut(10) : std::nullopt;
    const bool starts_with_isbn10 =
        isbn10 && (isbn10->pieces == 1 || (isbn10->pieces == 4 && isbn10->last_piece == 1)) &&
        is_right(isbn10->symbols.view(), Family::isbn);
    if (starts_with_isbn10 &&
        (barcode->has_line_break || !is_right(barcode->symbols.view(), Family::ean))) {
        return std::nullopt;
    }
    return barcode;
}

}  // namespace

// What input accepts needs no other evidence.
std::optional<Found> Extractor::read_as_input(std::size_t length) const noexcept {
    const Spelling spelling = read_spelling(slice(text_, position_, length));
    const std::optional<Value> value = accept(spelling, intake_, Mode::strict);
    const bool fits = length == text_.size() || (spelling.label == Label::isbn && !spelling.marked);
    return value && fits ? std::optional(Found{*value, spelling.symbols, position_ + length})
                         : std::nullopt;
}

// What a format says about the number, or else the label that was skipped or the words before it.
Heading Extractor::heading_of(const Candidate& candidate, Label label) noexcept {
    const std::optional<Heading> in_marc = find_marc_heading(text_, candidate, directory_);
    if (label != Label::none && !(in_marc && in_marc->field == Heading::Field::cancelled)) {
        return labelled(label);
    }
    if (in_marc) {
        return *in_marc;
    }
    if (!document_) {
        document_ = identify_document(text_);
    }
    const std::string_view before = last_bytes(slice(text_, 0, candidate.begin), kFieldReach);
    const std::string_view after = slice(text_, candidate.end, kReach);
    const std::optional<Heading> heading = find_trade_heading(*document_, before, after);
    return heading ? *heading : find_heading(before, after);
}

// Only its label tells a UPC-E from a GTIN-8.
std::optional<Found> Extractor::read_upce(const Candidate& candidate, Label label) noexcept {
    const std::optional<Reading> reading = identify(candidate.symbols.view(), Label::upce, intake_);
    if (!reading || !reading->checks_out()) {
        return std::nullopt;
    }
    const Heading heading = heading_of(candidate, label);
    if (heading.label != Label::upce || heading.link > Heading::Link::listed) {
        return std::nullopt;
    }
    Found found{{reading->number}, {}, candidate.end};
    found.symbols.append(reading->number, 12);
    return found;
}

std::optional<Found> Extractor::weigh(const Candidate& candidate, Label label) noexcept {
    if (const auto found =
            candidate.symbols.count() == 8 ? read_upce(candidate, label) : std::nullopt) {
        return found;
    }
    const bool is_sbn = candidate.symbols.count() == kSbnLength;
    const std::optional<Reading> reading =
        identify(candidate.symbols.view(), is_sbn ? Label::sbn : Label::none, intake_);
    if (!reading || (mode_ == Mode::strict && !reading->checks_out())) {
        return std::nullopt;
    }
    const Heading heading = heading_of(candidate, label);
    if (is_sbn && (heading.label != Label::sbn || heading.link > Heading::Link::listed)) {
        return std::nullopt;
    }
    const Rule& rule = deciding_rule({candidate, *reading, intake_.family, heading,
                                      place_in_scan(text_, candidate),
                                      last_bytes(slice(text_, 0, candidate.begin), kReach),
                                      slice(text_, candidate.end, kReach), text_});
    last_rule_ = rule.name;
    if (rule.verdict == Verdict::refuse) {
        return std::nullopt;
    }
    Found found{
        {reading->number, !reading->checks_out()}, Symbols(is_sbn ? "0" : ""), candidate.end};
    found.symbols.append(candidate.symbols.view());
    return found;
}

// Moves past the digits of ISBN-13 or ]E0, which are no part of the number. Returns that label.
Label Extractor::skip_label_digits() noexcept {
    std::size_t start = position_ - 2;
    if (at(text_, start) != ']') {
        const char joint = at(text_, position_ - 1);
        const std::size_t end = position_ - (joint == ' ' || joint == '-' || joint == '_' ? 1 : 0);
        std::string_view before = last_bytes(slice(text_, 0, end), kLongestLabel);
        start = end - take_trailing(before, is_letter).size();
        if (end - start < 3 || count_leading(slice(text_, position_, 3), is_digit) > 2) {
            return Label::none;
        }
    }
    std::string_view rest = slice(text_, start, kReach);
    const Label label = take_label(rest);
    const auto end = static_cast<std::size_t>(rest.data() - text_.data());
    if (end <= position_) {
        return Label::none;
    }
    position_ = end;
    return label;
}

// This is tried separately, because an M before a barcode is not part of the barcode.
std::optional<Found> Extractor::read_short_ismn(Label label) noexcept {
    const bool has_m = Chain::find_m(text_, position_).has_value();
    const auto ismn = has_m ? Chain(text_, position_, true).cut(10) : std::nullopt;
    return ismn ? weigh(*ismn, label) : std::nullopt;
}

std::optional<Found> Extractor::read_chain(Label label) noexcept {
    const Chain chain(slice(text_, 0, end_of_chain(text_, position_, intake_.family)), position_,
                      intake_.family == Family::ismn);
    position_ = chain.first_word_end();
    if (const std::optional<Candidate> barcode = cut_publication_barcode(chain)) {
        const std::optional<Found> found = weigh(*barcode, label);
        // Even an invalid barcode is skipped, so that no part of it is read as another number.
        if (found || (barcode->pieces <= 5 && !barcode->has_wide_gap)) {
            position_ = barcode->end;
            return found;
        }
    }
    const std::size_t word = chain.first_word_length();
    // An ISBN-10 may start with 978 too. It is tried first, and then the longer readings are.
    if (const auto isbn10 = intake_.is_wide && word == 10 ? chain.cut(word) : std::nullopt;
        isbn10 && has_publication_prefix(chain.symbols())) {
        if (const std::optional<Found> found = weigh(*isbn10, label)) {
            return found;
        }
    }
    const auto own = lengths_of(intake_.family);
    const bool stands_alone = word >= 10 && std::find(own.begin(), own.end(), word) != own.end();
    for (const std::size_t length : lengths_of(intake_)) {
        const std::optional<Candidate> candidate = chain.cut(length);
        // A word as long as a number is not joined to the next.
        if (!candidate || (stands_alone && length > word)) {
            continue;
        }
        if (const std::optional<Found> found = weigh(*candidate, label)) {
            return found;
        }
    }
    return std::nullopt;
}

// Handles what starts at the digit at `position_`, and always moves on.
std::optional<Found> Extractor::step() noexcept {
    if (const std::size_t count = escaped_digits(text_, position_)) {
        position_ += count;
        return std::nullopt;
    }
    if (continues_word(text_, position_) && escape_length(slice(text_, 0, position_)) == 0) {
        position_ += count_leading(slice(text_, position_, kReach), is_digit);
        return std::nullopt;
    }
    if (intake_.family == Family::gtin) {
        const std::optional<Candidate> gtin = cut_scanned_gtin(text_, position_);
        if (const auto found = gtin ? weigh(*gtin, Label::none) : std::nullopt) {
            return found;
        }
    }
    position_ += is_subfield_code(text_, position_, directory_) ? 1U : 0U;
    const Label label = skip_label_digits();
    if (!is_digit(at(text_, position_))) {
        return std::nullopt;
    }
    const bool may_be_isbn_a = slice(text_, position_).starts_with("10.97") &&
                               !is_digit(at(text_, position_ + kIsbnALength));
    if (const auto found = may_be_isbn_a ? read_as_input(kIsbnALength) : std::nullopt) {
        return found;
    }
    if (const auto found = intake_.is_wide ? read_short_ismn(label) : std::nullopt) {
        return found;
    }
    return read_chain(label);
}

std::optional<Found> Extractor::next(std::size_t budget) noexcept {
    if (position_ == 0 && text_.size() <= kMaxInputBytes) {
        if (const std::optional<Found> found = read_as_input(text_.size())) {
            position_ = found->end;
            return found;
        }
    }
    const std::size_t limit = position_ + std::min(budget, text_.size() - position_);
    // An ISMN's M is not counted.
    const std::size_t least =
        std::min(lengths_of(intake_)) - (intake_.family == Family::ismn ? 1 : 0);
    while ((position_ = find_chain(text_, position_, limit, least)) < limit) {
        if (const std::optional<Found> found = step()) {
            position_ = found->end;
            return found;
        }
    }
    return std::nullopt;
}

}  // namespace isn
