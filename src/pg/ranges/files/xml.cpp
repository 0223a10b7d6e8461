// Reads the header and rules of RangeMessage.xml with libxml2, which also decodes the file.
#include "pg/ranges/files/files.h"

#include "core/ranges/xml_rules.h"
#include "core/read/fold.h"
#include "pg/encoding.h"

#ifdef USE_LIBXML
#include <libxml/parser.h>
#endif

namespace isn::pg {
#ifdef USE_LIBXML
namespace {

std::string_view name_of(const xmlNode* node) { return reinterpret_cast<const char*>(node->name); }

xmlNode* child(xmlNode* parent, std::string_view name) {
    xmlNode* node = xmlFirstElementChild(parent);
    while (node != nullptr && name_of(node) != name) {
        node = xmlNextElementSibling(node);
    }
    return node;
}

// The text of a child, on one line. It is cut, since a group's fields are kept for each rule.
std::string_view field(xmlNode* parent, std::string_view name, int characters = 200) {
    xmlChar* content = xmlNodeGetContent(child(parent, name));
    const auto size = static_cast<std::size_t>(xmlUTF8Strsize(content, characters));
    char* text = to_cstring(trim({reinterpret_cast<char*>(content), size}));
    xmlFree(content);
    char* end = text + std::strlen(text);
    if (std::strpbrk(text, "\t\n\r") != nullptr) {
        std::replace_if(text, end, is_space, ' ');
        end = std::unique(text, end, [](char a, char b) { return a == ' ' && b == ' '; });
    }
    return {text, end};
}

RangeError read_message(xmlDoc* document, Edition& edition) {
    xmlNode* root = xmlDocGetRootElement(document);
    // An external entity is never read, so its text would be silently missing.
    if (document->intSubset != nullptr && document->intSubset->entities != nullptr) {
        return {"it declares an XML entity, which RangeMessage.xml never does"};
    }
    if (name_of(root) != "ISBNRangeMessage") {
        return {"it is XML, but its root element is not ISBNRangeMessage"};
    }
    if (child(child(root, "RegistrationGroups"), "Group") == nullptr) {
        return {"it lists no registration group"};
    }
    edition.header = {field(root, "MessageSource"), field(root, "MessageSerialNumber"),
                      field(root, "MessageDate")};
    auto* rules = allocate<RangeRule>(kMaxRangeRules + 1);
    std::size_t count = 0;
    for (xmlNode* list = xmlFirstElementChild(root); list; list = xmlNextElementSibling(list)) {
        for (xmlNode* area = xmlFirstElementChild(list); area; area = xmlNextElementSibling(area)) {
            const std::string_view prefix = field(area, "Prefix");
            const std::string_view agency = field(area, "Agency", 1000);
            xmlNode* rule = child(child(area, "Rules"), "Rule");
            if (rule == nullptr) {
                return {"it has no rules", group_named(prefix)};
            }
            for (; rule != nullptr && count <= kMaxRangeRules; rule = xmlNextElementSibling(rule)) {
                rules[count++] = {name_of(area) == "Group", prefix, agency, field(rule, "Range"),
                                  field(rule, "Length")};
            }
        }
    }
    return read_range_rules({rules, count}, edition.facts);
}

}  // namespace

RangeError read_range_xml(std::string_view file, bool is_utf8, Edition& edition) {
    static std::array<char, 200> first_error;
    first_error[0] = '\0';
    xmlParserCtxt* parser = xmlNewParserCtxt();
    if (parser == nullptr) {
        elog(ERROR, "could not allocate an XML parser");
    }
    // If the file names a DTD, libxml2 only warns of an unknown entity, and leaves it out.
    parser->sax->serror = [](void* /*parser*/, auto* error) {
        if (first_error[0] == '\0' &&
            (error->level >= XML_ERR_ERROR || error->code == XML_WAR_UNDECLARED_ENTITY)) {
            (void)snprintf(first_error.data(), first_error.size(), "line %d: %.*s", error->line,
                           static_cast<int>(std::strcspn(error->message, "\n")), error->message);
        }
    };
    xmlDoc* const document =
        xmlCtxtReadMemory(parser, file.data(), static_cast<int>(file.size()), nullptr,
                          is_utf8 ? "UTF-8" : nullptr, is_utf8 ? XML_PARSE_IGNORE_ENC : 0);
    xmlFreeParserCtxt(parser);
    RangeError error;
    PG_TRY();
    {
        if (document == nullptr || first_error[0] != '\0') {
            ereport(
                ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT), errmsg("invalid ISBN range file"),
                errdetail_internal("%s", to_cstring(from_utf8(clip(first_error.data(), 150)))),
                is_utf8
                    ? 0
                    : errhint("Save it as UTF-8, or name its encoding in the XML declaration."));
        }
        error = read_message(document, edition);
    }
    PG_FINALLY();
    { xmlFreeDoc(document); }
    PG_END_TRY();
    return error;
}
#else
RangeError read_range_xml(std::string_view /*file*/, bool /*is_utf8*/, Edition& /*edition*/) {
    ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED), errmsg("unsupported XML feature"),
            errdetail("Reading RangeMessage.xml needs a server that is built with libxml."),
            errhint("Load the file on such a server, and copy the tables %s and %s from there. A "
                    "ranges.js file needs no libxml.",
                    kHeaderTable, kRangesTable));
}
#endif
}  // namespace isn::pg
