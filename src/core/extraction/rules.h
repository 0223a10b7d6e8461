// Decides whether digits in free text are meant as the number that they spell.
#pragma once

#include <span>
#include <string_view>

#include "core/extraction/evidence.h"

namespace isn {

enum class Verdict : bool { refuse, take };

struct Rule {
    Verdict verdict;
    std::string_view name;
    bool (*applies)(const Evidence&);
};

// In the order in which they are tried. The last always applies.
std::span<const Rule> extraction_rules() noexcept;

// The first that applies.
const Rule& deciding_rule(const Evidence& evidence) noexcept;

}  // namespace isn
