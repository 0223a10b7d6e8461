// Fuzzes the binary form: what receive takes unconverted, and what send makes of any stored bits.
#include "core/read/fold.h"
#include "core/write/parts.h"
#include "fuzz/fuzz.h"

void isn::testing::fuzz(std::string_view data) {
    for (const Type& type : kTypes) {
        require(parse_plain(data, type.family) == kNotPlain ||
                    (is_ascii(data) && data.find('\0') == std::string_view::npos),
                "the fast path takes only text that needs no conversion");
    }
    if (data.size() != 8) {
        return;
    }
    const std::uint64_t stored = __builtin_bswap64(words::load(data.data()));
    // The second is in range, which random bytes seldom are.
    for (const Value value :
         {Value::from_stored(stored), Value::from_stored(stored % (2 * kEanEnd))}) {
        for (const Type& type : kTypes) {
            // Even bits that a damaged page might hold must print.
            const std::string sent = printed(value, type.style);
            split(value.number, kBuiltInRanges);
            bare_digits(value.number, type.style);
            require(is_value_of(type.family, value.number) ==
                        (parse_spelled(sent, type.family, Mode::strict) == value),
                    "just the type's values read back");
            require(sent.size() > 8, "versions 2.0 to 2.3 cannot take the text for an int8");
        }
    }
}
