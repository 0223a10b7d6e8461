// Writes the current edition as RangeMessage.xml.
#include "core/ranges/xml_rules.h"
#include "pg/encoding.h"
#include "pg/ranges/edition/editions.h"

extern "C" {
#include "lib/stringinfo.h"
#include "utils/xml.h"
}

namespace isn::pg {
namespace {

const char* escaped(std::string_view utf8) { return escape_xml(to_cstring(from_utf8(utf8))); }

// The next rule, from `covered` up to `end`. Nothing is written if earlier rules reach that far.
void write_rule(StringInfo xml, std::uint64_t& covered, std::uint64_t end, std::size_t length) {
    if (covered < end) {
        appendStringInfo(xml,
                         "        <Rule>\n          <Range>%07u-%07u</Range>\n"
                         "          <Length>%zu</Length>\n        </Rule>\n",
                         static_cast<unsigned>(covered), static_cast<unsigned>(end - 1), length);
        covered = end;
    }
}

// The element of the prefix or group that `owner` names.
void write_element(StringInfo xml, const RangeFact& owner, std::span<const RangeFact> facts) {
    const bool is_group = !owner.group.empty();
    const char* element = is_group ? "Group" : "EAN.UCC";
    appendStringInfo(xml, "    <%s>\n      <Prefix>%s%s%s</Prefix>\n", element,
                     escaped(owner.prefix), is_group ? "-" : "", escaped(owner.group));
    appendStringInfo(xml, "      <Agency>%s</Agency>\n      <Rules>\n", escaped(owner.agency));
    std::uint64_t covered = 0;
    for (const RangeFact& fact : facts) {
        // A group outside the prefix's own ranges, as all of ranges.js are, gets a rule to itself.
        const auto [first, last] = is_group || fact.group.empty()
                                       ? std::pair(fact.first, fact.last)
                                       : std::pair(fact.group, fact.group);
        if (fact.prefix == owner.prefix && !first.empty()) {
            const std::uint64_t padding = kPowerOfTen[kRuleDigits - first.size()];
            write_rule(xml, covered, decimal_value(first) * padding, 0);
            write_rule(xml, covered, (decimal_value(last) + 1) * padding, first.size());
        }
    }
    write_rule(xml, covered, kPowerOfTen[kRuleDigits], 0);
    appendStringInfo(xml, "      </Rules>\n    </%s>\n", element);
}

}  // namespace

ISN_FUNCTION(isn_export_ranges) {
    const Edition edition = current_edition(find_installation());
    const RangeFacts& facts = edition.facts;
    StringInfo xml = makeStringInfo();
    appendStringInfo(xml,
                     "<?xml version=\"1.0\"?>\n<ISBNRangeMessage>\n"
                     "  <MessageSource>%s</MessageSource>\n"
                     "  <MessageSerialNumber>%s</MessageSerialNumber>\n"
                     "  <MessageDate>%s</MessageDate>\n  <EAN.UCCPrefixes>\n",
                     escaped(edition.header.source), escaped(edition.header.serial),
                     escaped(edition.published ? format_publication_time(*edition.published) : ""));
    for (const char* prefix : {"978", "979"}) {
        write_element(xml, {prefix, "", "", "", "International ISBN Agency"},
                      {facts.begin(), facts.end()});
    }
    appendStringInfoString(xml, "  </EAN.UCCPrefixes>\n  <RegistrationGroups>\n");
    for (RangeFact* first = facts.begin(); first != facts.end();) {
        RangeFact* end = std::find_if(
            first, facts.end(), [first](const RangeFact& f) { return !f.shares_group(*first); });
        if (!first->group.empty()) {
            write_element(xml, *first, {first, end});
        }
        first = end;
    }
    appendStringInfoString(xml, "  </RegistrationGroups>\n</ISBNRangeMessage>\n");
    return text_datum(xml->data);
}

}  // namespace isn::pg
