// A location number has the form of a GTIN-13, so only these codes tell the two apart.
#include "core/extraction/trade_documents.h"

#include <array>

#include "core/extraction/vocabulary.h"
#include "core/number/number.h"
#include "core/number/text.h"

namespace isn {
namespace {

using Words = std::initializer_list<std::string_view>;

constexpr Heading kOtherId{Heading::Kind::other_id};

bool is_among(std::string_view word, Words words) noexcept {
    return std::find(words.begin(), words.end(), word) != words.end();
}

// UN/EDIFACT's list 7143, which UBL and CII use too.
bool is_our_item_type(std::string_view code) noexcept {
    return is_among(code, {"EN", "IB", "IS", "SRV", "UP"});
}

// LIN+1++4006381333931:EN
std::optional<Heading> find_edifact_heading(std::string_view after) noexcept {
    const std::string_view type = slice(after, 1, count_leading(slice(after, 1), is_letter));
    return after.starts_with(':') && is_our_item_type(type) ? std::optional(labelled(Label::none))
                                                            : std::nullopt;
}

// X12's element 235, and UC for the marks on a carton.
std::optional<Label> label_of_qualifier(std::string_view code) noexcept {
    if (is_among(code, {"EN", "EO", "UA", "UC", "UK", "UP"})) {
        return Label::gs1;
    }
    if (is_among(code, {"AI", "IB"})) {
        return Label::isbn;
    }
    return code == "IS" ? std::optional(Label::issn) : std::nullopt;
}

struct X12Marks {
    char separator = '*';
    char terminator = '~';
};

// An interchange names its own in a header of fixed width.
X12Marks x12_marks(std::string_view text) noexcept {
    text.remove_prefix(count_leading(slice(text, 0, kReach), is_space));
    const bool has_header =
        text.starts_with("ISA") && at(text, 4) == '0' && at(text, 3) == at(text, 6);
    return has_header ? X12Marks{at(text, 3), at(text, 103) == at(text, 3) ? at(text, 105) : '~'}
                      : X12Marks{};
}

bool is_segment_id(std::string_view id) noexcept {
    const auto is_capital = [](char c) { return is_alphanumeric(c) && to_upper(c) == c; };
    return is_within(id.size(), 2, 4) && is_letter(id.front()) &&
           count_leading(id, is_capital) == id.size() && meaning_of(id).role != Role::label;
}

// Many firms use an item's GTIN or ISBN as their own id for it, and a description may have one too.
bool may_be_item_number(std::string_view id, std::string_view qualifier) noexcept {
    // The segments of grocers and warehouses, such as G68 and W01, have a UPC without a qualifier.
    if (id.size() == 3 && is_one_of(id[0], "GW") && all_digits(slice(id, 1))) {
        return qualifier != "UL";
    }
    return is_among(id, {"MSG", "NTE", "PID"}) ||
           (is_among(id, {"ACK", "IT1", "LIN", "PO1", "POC", "SLN"}) &&
            is_among(qualifier,
                     {"BP", "CB", "IN", "MG", "PI", "SK", "VA", "VC", "VN", "VP", "ZZ"}));
}

// IT1*1*5*UN*11*PE*IB*0347424139~
std::optional<Heading> find_x12_heading(std::string_view before, X12Marks marks) noexcept {
    before.remove_suffix(1);
    const std::array ends{'\n', '\r', marks.terminator};
    const std::string_view segment =
        slice(before, before.find_last_of(ends.data(), kNowhere, 3) + 1);
    std::string_view id = slice(segment, 0, segment.find(marks.separator));
    id.remove_prefix(count_leading(id, is_space));
    const std::size_t last = segment.rfind(marks.separator);
    const std::string_view qualifier = last == kNowhere ? "" : slice(segment, last + 1);
    // In references and names, the same letters are codes of other lists.
    if (const std::optional<Label> label = label_of_qualifier(qualifier);
        label && !is_among(id, {"REF", "N9", "N1", "NM1", "PER"})) {
        return labelled(*label);
    }
    // Asterisks also mark bold text and Code 39, as in DVD**025293001220**.
    const std::string_view elements = slice(segment, segment.find(marks.separator));
    const bool is_segment =
        is_segment_id(id) && (elements.find_first_not_of(marks.separator) != kNowhere ||
                              is_one_of(marks.terminator, before));
    return (is_segment || qualifier == "UL") && !may_be_item_number(id, qualifier)
               ? std::optional(kOtherId)
               : std::nullopt;
}

// The inside of the tag that `text` ends with, or nothing.
std::string_view take_last_tag(std::string_view& text) noexcept {
    text = trim(text);
    const std::size_t start = text.ends_with('>') ? text.rfind('<') : kNowhere;
    if (start == kNowhere) {
        return {};
    }
    const std::string_view tag = slice(text, start + 1, text.size() - start - 2);
    text = slice(text, 0, start);
    return tag;
}

// Without its namespace. A closing tag has none.
std::string_view name_of(std::string_view tag) noexcept {
    const std::string_view name =
        slice(tag, 0, count_leading(tag, [](char c) { return !is_space(c) && c != '/'; }));
    return slice(name, name.find(':') + 1);
}

// `name` ends with =.
std::string_view attribute(std::string_view tag, std::string_view name) noexcept {
    std::string_view rest = slice(slice(tag, tag.find(name)), name.size());
    rest.remove_prefix(count_leading(rest, [](char c) { return is_one_of(c, "\\\"'"); }));
    return slice(rest, 0, rest.find_first_of("\\\"'"));
}

// <cbc:ID schemeID="0160">, where the code is one of ISO 6523.
std::optional<Heading> find_xml_heading(std::string_view before) noexcept {
    const std::string_view tag = take_last_tag(before);
    const std::string_view name = name_of(tag);
    if (name == "ItemClassificationCode" || name == "ClassCode") {
        return is_our_item_type(attribute(tag, "listID=")) ? std::optional(labelled(Label::none))
                                                           : std::nullopt;
    }
    if (!name.ends_with("ID")) {
        return std::nullopt;
    }
    const std::string_view scheme = attribute(tag, "schemeID=");
    const std::string_view parent = name_of(take_last_tag(before));
    const bool is_standard = (name == "ID" && parent == "StandardItemIdentification") ||
                             (name == "GlobalID" && parent.ends_with("Product"));
    if (!scheme.empty() && all_digits(scheme)) {
        // An item is no location, so its 0088 means GS1. Colombia's code for a GTIN is 010.
        if (is_standard && is_among(scheme, {"0088", "010"})) {
            return labelled(Label::none);
        }
        return scheme == "0160" || scheme == "160" ? labelled(Label::gs1) : kOtherId;
    }
    // Older documents call a party's location number an EAN.
    if (scheme == "GLN" || name == "EndpointID" || parent.find("Party") != kNowhere ||
        parent.ends_with("Location") || parent.ends_with("Address")) {
        return kOtherId;
    }
    return is_standard && (scheme.empty() || scheme == "GS1" || is_our_item_type(scheme))
               ? std::optional(labelled(Label::none))
               : std::nullopt;
}

}  // namespace

std::optional<Heading> find_trade_heading(std::string_view text, std::string_view before,
                                          std::string_view after) noexcept {
    if (const X12Marks marks = x12_marks(text); before.ends_with(marks.separator)) {
        return find_x12_heading(before, marks);
    }
    return trim(before).ends_with('+') ? find_edifact_heading(after) : find_xml_heading(before);
}

}  // namespace isn
