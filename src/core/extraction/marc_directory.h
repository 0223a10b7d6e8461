// Binary MARC (ISO 2709) keeps a record's tags apart from its fields, in a directory at its start.
#pragma once

#include <cstddef>
#include <string_view>

namespace isn {

inline constexpr char kFieldTerminator = '\x1E';
inline constexpr char kSubfieldDelimiter = '\x1F';

// Follows a text from field to field by counting terminators. The directory's offsets are of no
// use, because they count the bytes of the file's encoding and the text has been folded.
class MarcDirectory {
public:
    // Time is linear in the text as long as `position` does not go back.
    void move_to(std::string_view text, std::size_t position) noexcept;

    // The tag of the field at that position. It is 000 in the leader and the directory, and empty
    // if the text has no usable directory for the field.
    [[nodiscard]] std::string_view tag() const noexcept;

    [[nodiscard]] bool is_unimarc() const noexcept { return is_unimarc_; }

private:
    std::string_view entries_;
    bool is_in_order_ = false;  // if fields lie in another order, counting them gives wrong tags
    bool is_unimarc_ = false;   // the record has field 200, which MARC 21 lacks
    std::size_t leader_ = 0;    // where the record starts
    std::size_t position_ = 0;
    std::size_t next_field_ = 0;  // where the next field starts
    std::size_t field_ = 0;       // the current field's number; the directory's is 0
};

}  // namespace isn
