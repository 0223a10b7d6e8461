// The support functions of the GiST classes. All types share them, since all compare as int8.
#include "pg/server.h"

extern "C" {
#include "access/gist.h"
#include "access/stratnum.h"
#include "utils/geo_decls.h"
#include "utils/sortsupport.h"
}

namespace isn::pg {
namespace {

// The lowest and highest stored value under an index entry, flag included. They are equal in a
// leaf. A key is declared as a point, which has this layout, so it needs no SQL type of its own.
struct Key {
    float8 low;
    float8 high;

    [[nodiscard]] float8 width() const { return high - low; }
    [[nodiscard]] Key including(Key other) const {
        return {std::min(low, other.low), std::max(high, other.high)};
    }
};

static_assert(sizeof(Key) == sizeof(Point));
static_assert(Value{kGtinEnd}.stored() < std::uint64_t{1} << 53, "a float8 must hold any value");

template <typename T>
T& pointer_argument(FunctionCallInfo fcinfo, int index) {
    return *reinterpret_cast<T*>(PG_GETARG_POINTER(index));
}

Key datum_key(Datum datum) { return *reinterpret_cast<const Key*>(DatumGetPointer(datum)); }

Datum key_datum(Key key) { return PointerGetDatum(new (allocate<Key>()) Key{key}); }

float8 position_of(Datum value) { return static_cast<float8>(DatumGetInt64(value)); }

Datum copy_with_key(const GISTENTRY& entry, Datum key) {
    auto* copy = allocate<GISTENTRY>();
    gistentryinit(*copy, key, entry.rel, entry.page, entry.offset, false);
    return PointerGetDatum(copy);
}

// Whether some value within the key satisfies "value OPERATOR query". That is exact for a leaf.
bool may_match(Key key, StrategyNumber strategy, float8 query) {
    switch (strategy) {
    case RTEqualStrategyNumber:
        return key.low <= query && query <= key.high;
    case RTNotEqualStrategyNumber:
        return key.low != query || key.high != query;
    case RTLessStrategyNumber:
        return key.low < query;
    case RTLessEqualStrategyNumber:
        return key.low <= query;
    case RTGreaterStrategyNumber:
        return key.high > query;
    case RTGreaterEqualStrategyNumber:
        return key.high >= query;
    default:
        elog(ERROR, "unrecognized strategy number: %d", strategy);
    }
}

Datum union_of(const GistEntryVector& entries, std::span<const OffsetNumber> offsets) {
    Key all = datum_key(entries.vector[offsets.front()].key);
    for (const OffsetNumber offset : offsets) {
        all = all.including(datum_key(entries.vector[offset].key));
    }
    return key_datum(all);
}

// The server may move every entry to one side, so each side has room for all of them.
OffsetNumber* copy_side(std::span<const OffsetNumber> side, std::size_t room) {
    auto* copy = allocate<OffsetNumber>(room);
    std::copy(side.begin(), side.end(), copy);
    return copy;
}

int compare_leaves(Datum a, Datum b, SortSupport /*support*/) {
    const float8 left = datum_key(a).low;
    const float8 right = datum_key(b).low;
    return static_cast<int>(left > right) - static_cast<int>(left < right);
}

}  // namespace

ISN_FUNCTION(isn_gist_consistent) {
    const Key key = datum_key(pointer_argument<GISTENTRY>(fcinfo, 0).key);
    bool& recheck = pointer_argument<bool>(fcinfo, 4);
    recheck = false;
    PG_RETURN_BOOL(may_match(key, PG_GETARG_UINT16(2), position_of(PG_GETARG_DATUM(1))));
}

ISN_FUNCTION(isn_gist_union) {
    const auto& entries = pointer_argument<GistEntryVector>(fcinfo, 0);
    Key all = datum_key(entries.vector[0].key);
    for (int i = 1; i < entries.n; ++i) {
        all = all.including(datum_key(entries.vector[i].key));
    }
    return key_datum(all);
}

ISN_FUNCTION(isn_gist_compress) {
    const auto& entry = pointer_argument<GISTENTRY>(fcinfo, 0);
    if (!entry.leafkey) {
        PG_RETURN_POINTER(&entry);
    }
    const float8 position = position_of(entry.key);
    return copy_with_key(entry, key_datum({position, position}));
}

ISN_FUNCTION(isn_gist_fetch) {
    const auto& entry = pointer_argument<GISTENTRY>(fcinfo, 0);
    return copy_with_key(entry, Int64GetDatum(static_cast<int64>(datum_key(entry.key).low)));
}

ISN_FUNCTION(isn_gist_penalty) {
    const Key present = datum_key(pointer_argument<GISTENTRY>(fcinfo, 0).key);
    const Key added = datum_key(pointer_argument<GISTENTRY>(fcinfo, 1).key);
    auto& penalty = pointer_argument<float>(fcinfo, 2);
    penalty = static_cast<float>(present.including(added).width() - present.width());
    PG_RETURN_POINTER(&penalty);
}

// Splits a page at the median of its keys' midpoints.
ISN_FUNCTION(isn_gist_picksplit) {
    const auto& entries = pointer_argument<GistEntryVector>(fcinfo, 0);
    auto& split = pointer_argument<GIST_SPLITVEC>(fcinfo, 1);
    const auto count = static_cast<std::size_t>(entries.n - FirstOffsetNumber);
    const std::span offsets(allocate<OffsetNumber>(count), count);
    for (std::size_t i = 0; i < count; ++i) {
        offsets[i] = static_cast<OffsetNumber>(FirstOffsetNumber + i);
    }
    // Ties keep their order, which in a sorted build is that of the index's later columns.
    const auto rank = [&entries](OffsetNumber offset) {
        const Key key = datum_key(entries.vector[offset].key);
        return std::pair{key.low + key.high, offset};
    };
    std::sort(offsets.begin(), offsets.end(),
              [&rank](OffsetNumber a, OffsetNumber b) { return rank(a) < rank(b); });

    const std::span left = offsets.first(count / 2);
    const std::span right = offsets.subspan(count / 2);
    split.spl_left = copy_side(left, count);
    split.spl_nleft = static_cast<int>(left.size());
    split.spl_ldatum = union_of(entries, left);
    split.spl_right = copy_side(right, count);
    split.spl_nright = static_cast<int>(right.size());
    split.spl_rdatum = union_of(entries, right);
    PG_RETURN_POINTER(&split);
}

ISN_FUNCTION(isn_gist_same) {
    const Key a = datum_key(PG_GETARG_DATUM(0));
    const Key b = datum_key(PG_GETARG_DATUM(1));
    bool& is_same = pointer_argument<bool>(fcinfo, 2);
    is_same = a.low == b.low && a.high == b.high;
    PG_RETURN_POINTER(&is_same);
}

ISN_FUNCTION(isn_gist_sortsupport) {
    pointer_argument<SortSupportData>(fcinfo, 0).comparator = compare_leaves;
    PG_RETURN_VOID();
}

}  // namespace isn::pg
