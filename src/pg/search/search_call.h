// A call of ^@ or LIKE that the planner has come to, and the conditions that can stand for it.
#pragma once

#include "core/search/prefix.h"
#include "pg/server.h"

extern "C" {
#include "nodes/pathnodes.h"
}

namespace isn::pg {

// The AND or the OR of one or more terms. It is flat, since the server flattens nothing that it is
// given for a partition or an arm of UNION ALL.
Node* join(BoolExprType connective, List* terms);

// Each method that returns a node makes a new one.
class SearchCall {
public:
    // Nothing unless the function is for one of isn's types, or if an object has been renamed.
    static std::optional<SearchCall> of(Oid function, const List* arguments);

    [[nodiscard]] Family family() const { return family_; }
    [[nodiscard]] Node* value() const { return value_; }
    [[nodiscard]] Node* text() const { return text_; }

    // In UTF-8, if the text is a constant and not null.
    [[nodiscard]] std::optional<std::string_view> known_text() const;

    // Whether the value can be evaluated several times.
    [[nodiscard]] bool can_repeat_value() const;

    // Whether the text is unknown now but fixed during a scan, so that ranges_at_run_time() holds.
    [[nodiscard]] bool can_bound_at_run_time(PlannerInfo* root) const;

    // `value` NAME `text`, or null if there is no such operator. It lacks the collation that text
    // implies: it needs none, and postgres_fdw sends nothing with a collation of its own.
    [[nodiscard]] Node* operation(const char* name, Node* text, Oid collation = InvalidOid) const;

    // The function itself, without a collation, to go beside ranges that it implies. No operator's
    // estimator sees it, so it can be estimated among the rows of those ranges alone.
    [[nodiscard]] Node* recheck() const;

    // `value >= first` and `value <= last`, as a list.
    [[nodiscard]] List* comparisons(const PrefixBounds& bounds) const;

    // The same with the bounds that isn_prefix_bound() gives.
    [[nodiscard]] List* prefix_comparisons() const;

    // Whether the value is in one of the ranges that isn_search_bound() gives those numbers.
    [[nodiscard]] Node* ranges_at_run_time(int first, int last) const;

private:
    SearchCall() = default;

    [[nodiscard]] List* comparisons(Node* first, Node* last) const;
    [[nodiscard]] List* comparisons(Oid bound_function, std::optional<int> number) const;

    Oid function_ = InvalidOid;
    Oid prefix_bound_ = InvalidOid;
    Oid schema_ = InvalidOid;
    Oid type_ = InvalidOid;
    Family family_ = Family::ean;
    Node* value_ = nullptr;
    Node* text_ = nullptr;
};

// Whether a call is one that SearchCall::recheck() made.
inline bool is_recheck(Oid collation) { return !OidIsValid(collation); }

// Whether a function that LIKE's support serves is NOT LIKE's.
bool is_negated(Oid function);

}  // namespace isn::pg
