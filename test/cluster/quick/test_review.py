"""isn_review on seeded columns. python-stdnum computes their check digits."""

import random

import pytest
from stdnum import ean, isbn, issn

from support import TYPES, load

SIZES = [1, 2, 5, 12, 30, 100, 1000, 10_000]


def digits(rng, count):
    return "".join(rng.choices("0123456789", k=count))


def gs1(payload):
    return payload + ean.calc_check_digit(payload)


# Each of these makes one cell, and the number that it means. None means that it is no such number.


def isbn10(rng, starts=("0", "0", "1", "3")):
    start = rng.choice(starts)
    number = gs1("978" + start + digits(rng, 9 - len(start)))
    return isbn.to_isbn10(number), number


def isbn13(rng):
    return (isbn10(rng)[1],) * 2


def indonesian_or_nigerian(rng):
    return isbn10(rng, ["979", "979", "978", "602", "0"])


def isbn10_as_number(rng):
    cell, number = isbn10(rng, ["0007", "006", "014", "03", "04", "05", "06", "07", "08", "1", "3"])
    return cell if cell.endswith("X") else cell.lstrip("0"), number


def isbn13_as_float(rng):
    cell, number = isbn13(rng)
    return cell + ".0", number


def labelled_isbn10(rng):
    cell, number = isbn10(rng)
    return f"ISBN {cell} (pbk.)", number


def bare_issn(rng):
    payload = rng.choice("0012") + digits(rng, 6)
    return payload + issn.calc_check_digit(payload), gs1(f"977{payload}00")


def issn_as_number(rng):
    cell, number = bare_issn(rng)
    return cell if cell.endswith("X") else cell.lstrip("0"), number


def upc_as_number(rng):
    number = gs1(rng.choice("00678") + digits(rng, 1) + rng.choice("123456789") + digits(rng, 8))
    return number.lstrip("0"), number


def ean13(rng):
    return (gs1(rng.choice(["40", "50", "87", "30"]) + digits(rng, 10)),) * 2


def gtin8(rng, starts="23456"):
    return (gs1(rng.choice(starts) + digits(rng, 6)),) * 2


def shop_gtin8(rng):
    return gtin8(rng, "0")


def upce(rng):
    """Expands six digits by the table in the GS1 General Specifications."""
    a, b, c, d, e, f = six = rng.choice("1234567") + digits(rng, 5)
    if f in "012":
        expanded = f"{a}{b}{f}0000{c}{d}{e}"
    elif f in "34":
        expanded = f"{a}{b}{c}00000{d}{e}" if f == "3" else f"{a}{b}{c}{d}00000{e}"
    else:
        expanded = f"{a}{b}{c}{d}{e}0000{f}"
    number = gs1("0" + expanded)
    return "0" + six + number[-1], number


def upce_as_number(rng):
    cell, number = upce(rng)
    return cell[1:], number


def other_code(length, start=""):
    return lambda rng: (start + digits(rng, length - len(start)), None)


def padded(make):
    def pad(rng):
        cell, number = make(rng)
        return cell.zfill(14), number

    return pad


def cut_isbn13(rng):
    return isbn13(rng)[0][:10], None


def isbn10_after_979(rng):
    return "979" + isbn10(rng, ["8", "0", "10", "3"])[0], None


def rounded_isbn13(rng):
    return str(int(isbn13(rng)[0]) // 10 * 10 + 10), None


def rounded_to_six_digits(rng):
    return str(round(int(ean13(rng)[0]), -7)), None


def misprint_of(make):
    def misprint(rng):
        cell = make(rng)[0]
        return cell[:4] + str((int(cell[4]) + rng.randint(1, 9)) % 10) + cell[5:], None

    return misprint


def as_other_kind(make):
    return lambda rng: (make(rng)[0], None)


def column(*parts, seed=1):
    """Each part is a count and a function that makes a cell."""
    rng = random.Random(seed)
    rows = [make(rng) for count, make in parts for _ in range(count)]
    rng.shuffle(rows)
    return rows


def review(session, rows, type_name):
    """The number or None, the problem and the detail for each row."""
    return session.rows(
        """SELECT value::bigint, problem, detail FROM (
            SELECT place, (isn_review(cell, %s::regtype) OVER ()).*
            FROM unnest(%s::text[]) WITH ORDINALITY AS t (cell, place)) AS reviewed ORDER BY place""",
        type_name,
        [cell for cell, _ in rows],
    )


def faults(session, rows, type_name):
    """The cells that got a wrong value, and the share of good rows that got none."""
    pairs = [(row, verdict[0]) for row, verdict in zip(rows, review(session, rows, type_name))]
    wrong = [cell for (cell, meant), value in pairs if value and value != int(meant or 0)]
    good = [value for (_, meant), value in pairs if meant]
    return wrong, good.count(None) / max(len(good), 1)


@pytest.fixture(scope="module")
def session(shared_cluster):
    return shared_cluster.database().connect()


@pytest.mark.parametrize(
    "make, type_name, fewest",
    [
        (isbn13, "isbn13", 1),
        (isbn10, "isbn", 1),
        (ean13, "ean13", 1),
        (gtin8, "gtin", 1),
        (bare_issn, "issn", 1),
        (labelled_isbn10, "gtin", 1),
        (isbn10, "gtin", 12),
        (isbn10, "gtin13", 12),
        (isbn13_as_float, "isbn13", 5),
        (indonesian_or_nigerian, "isbn13", 5),
        (indonesian_or_nigerian, "gtin", 12),
        (isbn10_as_number, "isbn13", 30),
        (isbn10_as_number, "gtin", 100),
        (issn_as_number, "issn13", 30),
        (upc_as_number, "upc", 30),
        (upc_as_number, "ean13", 30),
        (upc_as_number, "gtin", 100),
        (upce, "gtin", 12),
        (upce, "upc", 12),
        (upce, "gtin13", 12),
        (upce_as_number, "gtin", 12),
        (shop_gtin8, "gtin", 12),
    ],
)
def test_a_column_of_one_kind_is_stored_once_it_is_large_enough(session, make, type_name, fewest):
    for size in SIZES:
        wrong, held_back = faults(session, column((size, make)), type_name)
        assert wrong == [], size
        assert size < fewest or held_back < 0.01, size


@pytest.mark.parametrize(
    "make",
    [*map(other_code, range(4, 15)), cut_isbn13, isbn10_after_979, rounded_isbn13],
)
def test_nothing_is_stored_of_other_codes(session, make):
    for type_name in TYPES:
        for size in (12, 30, 100, 3000):
            assert faults(session, column((size, make)), type_name)[0] == [], (type_name, size)


@pytest.mark.parametrize("step", [1, 10, 100])
@pytest.mark.parametrize("first", [1_000_000_001, 20_000_001, 400_000_001, 2_000_000_000_001])
def test_nothing_is_stored_of_consecutive_article_numbers(session, first, step):
    for size in (4, 6, 30, 10_000):
        rows = [(str(first + step * i), None) for i in range(size)]
        for type_name in ("isbn13", "issn", "gtin"):
            assert faults(session, rows, type_name)[0] == [], (type_name, size)


@pytest.mark.parametrize(
    "type_name, parts",
    [
        ("gtin", [(3000, ean13), (69, other_code(10)), (200, other_code(4)), (50, other_code(6))]),
        ("gtin", [(40, isbn10), (1000, other_code(10, "70"))]),
        ("isbn13", [(40, labelled_isbn10), (1000, other_code(10, "1"))]),
        ("isbn13", [(5000, isbn10), (60, cut_isbn13)]),
        ("isbn13", [(5000, isbn10), (60, other_code(10, "8"))]),
        ("isbn13", [(2000, isbn13), (100, isbn10_after_979)]),
        ("isbn13", [(600, isbn13), (400, misprint_of(isbn13))]),
        ("isbn13", [(950, indonesian_or_nigerian), (50, misprint_of(indonesian_or_nigerian))]),
        ("isbn13", [(3000, isbn10_as_number), (60, other_code(7, "5"))]),
        ("gtin", [(1000, gtin8), (50, upce)]),
        ("gtin", [(1000, upce), (20, gtin8)]),
        ("gtin", [(1000, upce), (30, misprint_of(upce))]),
        ("gtin", [(1000, ean13), (500, upc_as_number), (500, isbn13), (100, gtin8)]),
        ("gtin", [(2000, padded(upc_as_number)), (100, padded(other_code(4)))]),
        ("gtin", [(2000, ean13), (300, other_code(13, "20"))]),
        ("gtin", [(900, ean13), (100, rounded_to_six_digits)]),
        ("ean13", [(100, ean13), (900, rounded_to_six_digits)]),
    ],
)
def test_the_kinds_in_a_mixed_column_are_told_apart(session, type_name, parts):
    wrong, held_back = faults(session, column(*parts), type_name)
    assert wrong == [] and held_back < 0.01


@pytest.mark.parametrize(
    "type_name, parts",
    [
        ("isbn13", [(500, isbn10), *((170, other_code(10, start)) for start in "013")]),
        ("isbn13", [(1000, isbn13), (100, rounded_isbn13)]),
        ("gtin", [(500, upce), (500, shop_gtin8)]),
        ("gtin", [(900, upce), (100, shop_gtin8)]),
        ("gtin", [(1000, isbn10_as_number), (1000, gtin8)]),
        ("gtin", [(1000, isbn10_as_number), (1000, upc_as_number)]),
        ("upc", [(500, as_other_kind(shop_gtin8))]),
        ("isbn13", [(500, as_other_kind(bare_issn))]),
        ("gtin", [(500, as_other_kind(issn_as_number))]),
        ("isbn13", [(500, isbn10_as_number), (100, as_other_kind(issn_as_number))]),
        ("issn", [(3000, as_other_kind(isbn10_as_number))]),
    ],
)
def test_kinds_that_cannot_be_told_apart_give_no_wrong_value(session, type_name, parts):
    assert faults(session, column(*parts), type_name)[0] == []


def test_one_kept_zero_shows_that_none_were_lost(session):
    rows = column((200, isbn10_as_number))
    short = [place for place, (cell, _) in enumerate(rows) if len(cell) < 10]
    for other, problem in [("0439023483", "lost_zeros"), ("0439023483 (pbk.)", None)]:
        verdicts = review(session, [*rows, (other, None)], "isbn13")
        assert {verdicts[place][1] for place in short} == {problem}


def test_the_detail_counts_different_cells(session):
    rows = column((69, other_code(10, "1")))
    valid = [row for row in rows if isbn.is_valid(row[0])]
    detail = f"Only {len(valid)} of the 69 cells with ten digits are valid."
    assert set(review(session, rows + valid * 5000, "isbn13")) == {(None, "by_chance", detail)}


def test_a_rounded_column_is_named_as_such(session):
    rows = column((50, rounded_to_six_digits))
    cells = {cell for cell, _ in rows}
    detail = (
        f"Only {sum(map(ean.is_valid, cells))} of the {len(cells)} cells "
        "with thirteen digits that end in 0000 are valid."
    )
    assert set(review(session, rows, "gtin")) == {(None, "by_chance", detail)}


def test_repeats_of_one_misprint_hold_nothing_back(session):
    rows = column((30, indonesian_or_nigerian)) + [("9790000001", None)] * 5000
    assert faults(session, rows, "isbn13") == ([], 0)


def test_the_order_of_a_large_column_changes_no_verdict(session):
    rows = column((12_000, lambda rng: isbn10(rng, ["12"])), (3300, other_code(10, "12")))
    verdicts = dict(zip(rows, review(session, rows, "gtin")))
    for ordered in (sorted(rows, key=lambda row: row[0]), sorted(rows, key=lambda row: not row[1])):
        assert dict(zip(ordered, review(session, ordered, "gtin"))) == verdicts


def test_a_partition_on_disk_gives_the_same_verdicts(session):
    rows = column((5000, isbn10_as_number), (500, other_code(10, "70")))
    in_memory = review(session, rows, "isbn13")
    session.run("SET work_mem = '64kB'")
    assert review(session, rows, "isbn13") == in_memory
    session.run("RESET work_mem")


def test_an_index_on_a_verdict_follows_the_current_edition(db):
    session = db.connect()
    session.run("""CREATE FUNCTION problem(cell text) RETURNS text IMMUTABLE
        RETURN (SELECT (isn_review(cell, 'gtin') OVER ()).problem);
        CREATE TABLE cells AS SELECT '9782253096337' AS cell;
        CREATE INDEX ON cells (problem(cell));
        SET enable_seqscan = off""")
    unassigned = "SELECT count(*) FROM cells WHERE problem(cell) = 'unassigned'"
    assert session.value(unassigned) == 0
    assert session.value("SELECT count(*) FROM isn_text_dependents()") == 1
    load(session, 3)
    assert session.value(unassigned) == 1
