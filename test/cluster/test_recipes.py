"""The manual's recipes, with other input than it shows."""

import psycopg
import pytest

from plans import create_catalogue, rows_read
from support import NORTON, code_blocks, recipe

FLAGGED = "978-0-393-04002-9!"


@pytest.fixture
def session(db):
    session = db.connect()
    session.run(code_blocks("docs/guides/recipes.md")[0][1])
    return session


def fill(session, table, columns):
    create_catalogue(session)
    session.run(f"INSERT INTO {table} SELECT {columns} FROM source; ANALYZE {table}")


@pytest.mark.parametrize("mode", ["force_custom_plan", "force_generic_plan"])
def test_the_search_box_is_quick_whatever_is_typed(session, mode):
    session.run(f"SET plan_cache_mode = {mode}; {recipe('guides/recipes', 'A search box')}")
    fill(session, "books", "v, 'Book ' || title")
    numbers = ["9", "978", "978-0", "978-95", "978-0-39304", "979", "0", "0-393", "۰۳۹۳", NORTON]
    for typed in [*numbers, "0-393-04002-X", "9780393040020", "9" * 20]:
        expected = session.rows(
            "SELECT * FROM books WHERE isbn LIKE (SELECT %s) ORDER BY isbn LIMIT 10", typed + "%"
        )
        assert session.rows(f"EXECUTE search ('{typed}')") == expected, typed
    counts = {"book": 10, "": 10, "MORE m": 1, "zebra": 0, "%": 0, "ISBN 0439023483": 1}
    for typed, count in counts.items():
        assert len(session.rows(f"EXECUTE search ('{typed}')")) == count, typed
    for typed in [*numbers, "book", "zebra", "", "%"]:
        assert rows_read(session, f"EXECUTE search ('{typed}')") <= 31, typed


@pytest.mark.parametrize("mode", ["force_custom_plan", "force_generic_plan"])
def test_the_quick_queries_for_slow_shapes(db, mode):
    session = db.connect()
    many, last_ten = (recipe("reference/searching", "Slow shapes", index) for index in (0, 2))
    session.run(f"SET plan_cache_mode = {mode}; {many}; {last_ten}")
    fill(session, "stock", "v")
    assert rows_read(session, many[many.index("SELECT DISTINCT") :]) < 200
    for typed in ("978", "978-0", "03", "393", "4006381333931", "none"):
        expected = session.rows(
            "SELECT * FROM stock WHERE code LIKE (SELECT %s) ORDER BY 1 DESC LIMIT 10", typed + "%"
        )
        assert session.rows(f"EXECUTE last_ten ('{typed}')") == expected, typed
        assert rows_read(session, f"EXECUTE last_ten ('{typed}')") <= 30, typed


def test_a_text_without_digits_is_in_no_number(session):
    setup, _, query = recipe("guides/recipes", "Digits from the middle").rpartition("SELECT")
    session.run(setup)
    for typed, titles in [("87367100", ["Maps"]), ("", []), (" - ", []), ("книга", [])]:
        assert session.column("SELECT" + query.replace("393-04002", typed)) == titles


def test_a_misprint_is_kept_whatever_follows_it(session):
    session.run(recipe("guides/recipes", "A misprint beside its value"))
    for printed, value in [
        ("0393040021", FLAGGED),
        ("0393040021(pbk.)", FLAGGED),
        ("0 393 04002 1 2nd ed.", FLAGGED),
        ("ISBN-13: 978-0-393-04002-0 (v. 2) : $12.95", FLAGGED),
        ("039304002X (pbk.)", FLAGGED[:-1]),
        ('="039304002X"', FLAGGED[:-1]),
        ("03930400 (v. 21)", None),
        ("none", None),
    ]:
        assert session.value("INSERT INTO copies VALUES (%s) RETURNING isbn", printed) == value


def test_issues_of_one_number_differ_in_their_add_on(session):
    session.run(recipe("guides/recipes", "A key of number and add-on"))
    add = "INSERT INTO issues SELECT * FROM scanned(%s) RETURNING code, addon"
    assert session.rows(add, "9771234567003") == [("09771234567003", "")]
    assert session.rows(add, "977123456700300005") == [("09771234567003", "00005")]
    assert session.rows(add, "036000291452") == [("00036000291452", "")]
    assert session.rows(add, "977123456700405") == []
    for again in ("977-1234-567-00-3 05", "9771234567003", "0036000291452 00111"):
        with pytest.raises(psycopg.errors.UniqueViolation):
            session.run(add, again)
