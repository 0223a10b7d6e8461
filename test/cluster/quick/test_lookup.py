"""The search box and the till of the manual, on larger tables and with other input."""

import re

import pytest

from cluster import ROOT
from plans import SETTINGS, rows_read
from support import assert_restores, recipe

MODES = ["force_custom_plan", "force_generic_plan"]
WIDE_HEADS = ["978", "979", "977", "978978", "003", "03", "400", "000003"]
HEADS = {"isbn13": ["978", "9791", "978978"], "gtin13": WIDE_HEADS, "gtin": WIDE_HEADS}
PARTIAL = ["9", "978", "978-0", "978-95", "979", "0", "3", "0-39", "۰۳", "40", "97", "9" * 20]


def prepared(block):
    return block[block.index("PREPARE") : block.index("EXECUTE")]


def create_books(session, type_name):
    """The guide's rows, and 3,000 more that lie evenly under each head. ISSNs have variant 00."""
    session.run(
        f"{SETTINGS}; {recipe('guides/search-box', 'Search by number')}".replace(
            "isbn13", type_name
        )
    )
    session.run(
        f"""INSERT INTO books
        SELECT (left(head || to_char(i * 333300, 'FM000000000'), 12) || '?')::{type_name},
            'Book ' || md5(head || i)
        FROM unnest(%s::text[]) AS head, generate_series(1, 3000) AS i ON CONFLICT DO NOTHING""",
        HEADS[type_name],
    )
    session.run("ANALYZE books")


@pytest.mark.parametrize("type_name", HEADS)
def test_the_search_box_reads_ten_rows_for_each_prefix(db, type_name):
    session = db.connect()
    create_books(session, type_name)
    search = prepared(recipe("guides/search-box", "Search by number", 1))
    for order in ("", "DESC"):
        session.run("DEALLOCATE ALL")
        session.run(search.replace("isbn13", type_name).replace("LIMIT", f"{order} LIMIT"))
        for typed in PARTIAL:
            expected = session.rows(
                f"""SELECT *, 'start' FROM books WHERE isbn LIKE (SELECT %s)
                ORDER BY isbn {order} LIMIT 10""",
                typed + "%",
            )
            prefixes = session.value("SELECT count(*) FROM isn_prefixes(%s, %s)", typed, type_name)
            for mode in MODES:
                session.run(f"SET plan_cache_mode = {mode}")
                case = (typed, order, mode)
                assert session.rows(f"EXECUTE search ('{typed}')") == expected, case
                assert rows_read(session, f"EXECUTE search ('{typed}')") <= 10 * prefixes, case


@pytest.mark.parametrize("type_name", HEADS)
def test_the_search_box_finds_whole_numbers_and_slips(db, type_name):
    session = db.connect()
    create_books(session, type_name)
    search = prepared(recipe("guides/search-box", "Search by number", 1))
    session.run(search.replace("isbn13", type_name))
    games = ["The Hunger Games"]
    cases = {
        "ISBN 978-0-439-023": [*games, "Catching Fire"],
        "0439023483 (pbk.)": games,
        "0-439-02348-3": games,
        "61120081": ["To Kill a Mockingbird"],
        "0439024383": games,
        "9780439203481": games,
        "978043923481": games,
        "97804390233481": games,
        "": [],
        "%": [],
        "Hunger": [],
    }
    for mode in MODES:
        session.run(f"SET plan_cache_mode = {mode}")
        for typed, titles in cases.items():
            query = f"EXECUTE search ('{typed}')"
            assert [title for _, title, _ in session.rows(query)] == titles, (typed, mode)
            assert rows_read(session, query) <= 10, (typed, mode)


def test_each_row_says_how_it_matched_and_typos_come_last(db):
    session = db.connect()
    session.run(recipe("guides/search-box", "Search by number"))
    session.run("""INSERT INTO books VALUES
        ('9780143036616', 'Swapped'), ('9781594206627', 'Near'), ('9781594206276', 'Begun')""")
    session.run(prepared(recipe("guides/search-box", "Search by number", 1)))
    cases = {
        "9780143036661": [("Swapped", "typo")],
        "9780143036616": [("Swapped", "number")],
        "159420627": [("Begun", "start"), ("Near", "typo")],
    }
    for typed, rows in cases.items():
        assert [row[1:] for row in session.rows(f"EXECUTE search ('{typed}')")] == rows
    assert_restores(db)


def test_the_start_of_an_isbn10_is_found_in_a_gtin_column(db):
    session = db.connect()
    create_books(session, "gtin")
    call = re.search(r"`(unnest.*?)`", (ROOT / "docs/guides/search-box.md").read_text())[1]
    search = prepared(recipe("guides/search-box", "Search by number", 1))
    session.run(search.replace("isn_prefixes($1, 'isbn13')", call))
    titles = [title for _, title, _ in session.rows("EXECUTE search ('0-439-023')")]
    assert titles == ["The Hunger Games", "Catching Fire"]


def test_the_search_by_title_reads_ten_rows(db):
    session = db.connect()
    create_books(session, "isbn13")
    session.run(recipe("guides/search-box", "Search by title"))
    for mode in MODES:
        session.run(f"SET plan_cache_mode = {mode}")
        for typed, count in {"book": 10, "": 10, "THE h": 1, "aardvark": 0, "%": 0}.items():
            query = f"EXECUTE search_titles ('{typed}')"
            assert len(session.rows(query)) == count, typed
            assert rows_read(session, query) <= 10, typed
