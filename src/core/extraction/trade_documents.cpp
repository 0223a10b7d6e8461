// Locations, orders and invoices have numbers of a GTIN's form, so only the codes tell them apart.
#include "core/extraction/trade_documents.h"

#include "core/extraction/links.h"
#include "core/extraction/record_fields.h"
#include "core/extraction/vocabulary.h"
#include "core/number/number.h"

namespace isn {
namespace {

using Format = Document::Format;
using Words = std::initializer_list<std::string_view>;

constexpr Heading kOtherId = in_unmarked_field({Heading::Kind::other_id});
constexpr Document kUsualEdifact{Format::edifact, '+', ':', '\''};
constexpr Document kUsualX12{Format::x12, '*', '\0', '~'};

bool is_among(std::string_view word, Words words) noexcept {
    return std::find(words.begin(), words.end(), word) != words.end();
}

// UN/EDIFACT's list 7143, which UBL and CII use too. The book trade adds IM for an ISMN.
bool is_our_item_type(std::string_view code) noexcept {
    return is_among(code, {"EN", "IB", "IM", "IS", "SRV", "UP"});
}

// X12's element 235, and UC for the marks on a carton. UA's twelve digits have no check digit.
std::optional<Label> label_of_qualifier(std::string_view code) noexcept {
    if (is_among(code, {"EN", "EO", "UC", "UK", "UP"})) {
        return code == "EO" ? Label::gs1 : Label::barcode;  // only EO says that it is a GTIN-8
    }
    if (is_among(code, {"AI", "IB"})) {
        return Label::isbn;
    }
    return code == "IS" ? std::optional(Label::issn) : std::nullopt;
}

bool is_segment_id(std::string_view id, Format format) noexcept {
    const auto is_capital = [](char c) { return is_alphanumeric(c) && to_upper(c) == c; };
    return is_within(id.size(), format == Format::x12 ? 2 : 3, 4) && is_letter(id.front()) &&
           count_leading(id, is_capital) == id.size() && meaning_of(id).role != Role::label;
}

// LIN+1++4006381333931:EN' or IT1*1*5*UN*11*PE*IB*0347424139~
std::optional<Heading> find_edi_heading(const Document& edi, bool has_header,
                                        std::string_view before, std::string_view after) noexcept {
    if (!has_header && before.find(edi.element) == kNowhere) {
        return std::nullopt;
    }
    const auto goes_on = [&edi](char c) { return c != edi.terminator && c != '\n' && c != '\r'; };
    const std::string_view segment = take_trailing(before, goes_on);
    const std::size_t first = segment.find(edi.element);
    const std::size_t last = segment.rfind(edi.element);
    const std::string_view lead = slice(segment, last + 1);
    std::string_view id = slice(segment, 0, first);
    id.remove_prefix(count_leading(id, is_space));
    // In references and names, the same letters are codes of other lists.
    if (trim(lead).empty() && !is_among(id, {"N1", "N9", "NAD", "NM1", "PER", "REF", "RFF"})) {
        const std::string_view head = slice(segment, 0, last);
        const auto label = label_of_qualifier(slice(head, head.rfind(edi.element) + 1));
        if (edi.format == Format::x12 && label) {
            return labelled(*label);
        }
        if (after.starts_with(edi.component) && is_our_item_type(first_word(slice(after, 1)))) {
            return labelled(Label::none);
        }
    }
    // A name such as USB+HDMI, or bold text such as DVD**025293001220**, opens as a segment does.
    const bool is_terminated = at(after, count_leading(after, goes_on)) == edi.terminator;
    const bool has_elements =
        slice(segment, first).find_first_not_of(edi.element) != kNowhere && !is_one_of(' ', lead);
    const bool is_segment =
        first != kNowhere && is_segment_id(id, edi.format) && (is_terminated || has_elements);
    return has_header || is_segment || is_among(last_bytes(segment, 3), {"UA*", "UL*"})
               ? std::optional(in_unmarked_field(find_heading(lead, {})))
               : std::nullopt;
}

// Removes the tag that `text` ends with, and any comments after it. Returns the tag's inside.
std::string_view take_last_tag(std::string_view& text) noexcept {
    take_last(text, "<![CDATA[");
    for (text = trim(text); text.ends_with("-->") && text.find("<!--") != kNowhere;) {
        text = trim(slice(text, 0, text.rfind("<!--")));
    }
    const std::size_t start = text.ends_with('>') ? text.rfind('<') : kNowhere;
    if (start == kNowhere) {
        return {};
    }
    const std::string_view tag = slice(text, start + 1, text.size() - start - 2);
    text = slice(text, 0, start);
    return tag;
}

// The element's name without its namespace, or nothing for a closing tag.
std::string_view name_of(std::string_view tag) noexcept {
    const std::string_view name =
        slice(tag, 0, count_leading(tag, [](char c) { return !is_space(c) && c != '/'; }));
    return slice(name, name.find(':') + 1);
}

// The value of an attribute, whose `name` is given with its equals sign.
std::string_view attribute(std::string_view tag, std::string_view name) noexcept {
    std::string_view rest = slice(slice(tag, tag.find(name)), name.size());
    rest.remove_prefix(count_leading(rest, [](char c) { return is_one_of(c, "\\\"'"); }));
    return slice(rest, 0, rest.find_first_of("\\\"'"));
}

// <ProductIDType>02</ProductIDType><IDValue>, in reference names or in short tags.
bool has_our_onix_type(std::string_view before) noexcept {
    const std::string_view list = name_of(slice(take_last_tag(before), 1));
    const std::string_view code = last_bytes(trim(before), 2);
    const Words series{"CollectionIDType", "x344", "SeriesIDType", "b273", "WorkIDType", "b201"};
    return is_among(list, {"ProductIDType", "b221"})
               ? is_among(code, {"02", "03", "04", "05", "14", "15", "24", "25", "30", "34"})
               : is_among(list, series) && is_among(code, {"02", "15", "38"});
}

// <cbc:ID schemeID="0160">, where the code is one of ISO 6523.
std::optional<Heading> find_xml_heading(std::string_view before) noexcept {
    const std::string_view tag = take_last_tag(before);
    const std::string_view name = name_of(tag);
    if (name == "IDValue" || name == "b244") {
        return has_our_onix_type(before) ? labelled(Label::none) : kOtherId;
    }
    // The second list has ONIX 2's short tags for an ISBN, an EAN, a UPC, an ISMN and an ISSN.
    if ((is_among(name, {"ItemClassificationCode", "ClassCode"}) &&
         is_our_item_type(attribute(tag, "listID="))) ||
        is_among(name, {"b004", "b005", "b006", "b008", "b016"})) {
        return labelled(Label::none);
    }
    if (!name.ends_with("ID")) {
        return std::nullopt;
    }
    const std::string_view scheme = attribute(tag, "schemeID=");
    const std::string_view parent = name_of(take_last_tag(before));
    const bool is_standard = (name == "ID" && parent == "StandardItemIdentification") ||
                             (name == "GlobalID" && parent.ends_with("Product"));
    if (!scheme.empty() && all_digits(scheme)) {
        // 0088 is for locations, but on an item it means a GTIN. Colombia's code for that is 010.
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

Document identify_document(std::string_view text) noexcept {
    const std::string_view head = trim(slice(text, 0, 4 * kReach));
    // An interchange names its separators in a header of fixed width.
    if (head.starts_with("ISA") && at(head, 4) == '0' && at(head, 3) == at(head, 6)) {
        return {Format::x12, head[3], '\0', at(head, 103) == head[3] ? at(head, 105) : '~'};
    }
    if (head.starts_with("UNA") && is_one_of(at(head, 5), ".,") && !is_alphanumeric(head[4])) {
        return {Format::edifact, head[4], head[3], at(head, 8)};
    }
    if (head.starts_with("UNB+") || head.starts_with("UNH+")) {
        return kUsualEdifact;
    }
    const Words signs{"ubl:schema", "uncefact:", "ONIXM", "ONIXm", "ProductIDType>", "b221>"};
    const auto has = [head](std::string_view sign) { return head.find(sign) != kNowhere; };
    if (head.starts_with('<')) {
        return {std::any_of(signs.begin(), signs.end(), has) ? Format::trade_xml : Format::unknown};
    }
    // RIS, EndNote and Web of Science.
    const bool has_citations =
        has("TY  - ") || head.starts_with("%0 ") ||
        ((head.starts_with("FN ") || head.starts_with("PT ")) && has("\nTI "));
    return {has_citations ? Format::citations : Format::unknown};
}

std::optional<Heading> find_trade_heading(const Document& document, std::string_view before,
                                          std::string_view after) noexcept {
    const std::string_view near = last_bytes(before, kReach);
    if (document.format == Format::edifact || document.format == Format::x12) {
        return find_edi_heading(document, true, near, after);
    }
    // A citation's line is a field if it has a tag. The fields for ISBNs and DOIs are marked.
    if (document.format == Format::citations) {
        const std::string_view line = slice(before, before.find_last_of("\r\n") + 1);
        if (!is_space(at(line, 0)) && at(line, 2) == ' ' && !find_citation_field(line) &&
            !follows_doi_prefix(near)) {
            return in_unmarked_field(find_heading(near, after));
        }
    }
    // cbc and ram are the usual prefixes of UBL and CII.
    const std::string_view prefix = slice(before, find_last(before, '<'), 5);
    if (const auto heading = prefix.empty() ? std::nullopt : find_xml_heading(before)) {
        return heading;
    }
    if (document.format == Format::trade_xml || prefix == "<cbc:" || prefix == "<ram:") {
        return in_unmarked_field(find_heading(near, after));
    }
    const std::optional<Heading> heading = find_edi_heading(kUsualX12, false, near, after);
    return heading ? heading : find_edi_heading(kUsualEdifact, false, near, after);
}

}  // namespace isn
