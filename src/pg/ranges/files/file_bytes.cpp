// Finds a file's encoding and converts it with iconv, since the server knows no UTF-16.
#include "pg/ranges/files/files.h"

#include <iconv.h>

namespace isn::pg {
namespace {

// From the first bytes, or else from the XML declaration. Null if neither tells.
const char* marked_encoding(std::string_view bytes) {
    // After any BOM a file starts with ASCII, whose zero bytes give the width and the order.
    if (bytes.size() >= 4 && bytes[0] == '\0' && bytes[1] == '\0') {
        return "UTF-32BE";
    }
    if (bytes.size() >= 4 && (bytes[2] == '\0' || bytes[3] == '\0')) {
        return bytes[3] != '\0' ? "UTF-16BE" : bytes[2] != '\0' ? "UTF-16LE" : "UTF-32LE";
    }
    if (bytes.starts_with("\xEF\xBB\xBF")) {
        return "UTF-8";
    }
    constexpr std::size_t kLongestName = 40;
    bytes = trim(bytes);
    std::string_view rest = bytes.starts_with("<?xml") ? slice(bytes, 0, bytes.find("?>")) : "";
    rest = slice(rest, rest.find("encoding"));
    rest = slice(slice(rest, rest.find_first_of("\"'")), 1, kLongestName);
    std::string_view name = slice(rest, 0, count_leading(rest, [](char c) {
                                      return is_alphanumeric(c) || is_one_of(c, "._-");
                                  }));
    // A declaration that reads as ASCII has outlived a conversion from these.
    return name.empty() || take_word(name, "UTF-16") || take_word(name, "UTF-32")
               ? nullptr
               : to_cstring(name);
}

[[noreturn]] void refuse_bytes(const char* detail, const char* hint) {
    ereport(ERROR, errcode(ERRCODE_CHARACTER_NOT_IN_REPERTOIRE), errmsg("invalid ISBN range file"),
            errdetail_internal("%s", detail), errhint("%s", hint));
}

}  // namespace

std::string_view decode_file_bytes(std::string_view bytes) {
    constexpr std::size_t kMostGrowth = 4;
    const char* marked = marked_encoding(bytes);
    const char* encoding = marked != nullptr ? marked : "UTF-8";
    std::size_t room = kMostGrowth * bytes.size();
    char* const utf8 = allocate<char>(room);
    iconv_t conversion = iconv_open("UTF-8", encoding);
    if (conversion == reinterpret_cast<iconv_t>(-1)) {
        refuse_bytes(
            psprintf("It declares the encoding \"%s\", which this server does not know.", encoding),
            "Save it as UTF-8.");
    }
    char* in = const_cast<char*>(bytes.data());
    std::size_t unread = bytes.size();
    char* out = utf8;
    iconv(conversion, &in, &unread, &out, &room);
    iconv_close(conversion);
    const std::string_view decoded(utf8, out);
    if (unread != 0 || decoded.find('\0') != std::string_view::npos) {
        const std::string_view good = slice(decoded, 0, decoded.find('\0'));
        const auto line = static_cast<std::size_t>(std::count(good.begin(), good.end(), '\n') + 1);
        refuse_bytes(psprintf("Line %zu is not %s text%s.", line, encoding,
                              marked != nullptr ? "" : ", and the file declares no other encoding"),
                     "Save it as UTF-8, or name its encoding in the XML declaration.");
    }
    return decoded;
}

}  // namespace isn::pg
