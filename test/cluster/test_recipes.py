"""The manual's recipes, with other input than it shows."""

import psycopg
import pytest

from support import code_blocks, recipe


@pytest.fixture
def session(db):
    session = db.connect()
    session.run(code_blocks("docs/guides/recipes.md")[0][1])
    return session


@pytest.mark.parametrize(
    ("heading", "index"),
    [
        ("Digits from the middle", "by_trigrams"),
        ("Full-text search", "by_words"),
        ("Several numbers in a row", "by_issns"),
    ],
)
def test_the_recipes_use_their_indexes(session, heading, index):
    setup, _, query = recipe("guides/recipes", heading).rpartition("SELECT")
    session.run(f"SET enable_seqscan = off; {setup}")
    assert index in "".join(session.column(f"EXPLAIN SELECT {query}"))


def test_a_text_without_digits_is_in_no_number(session):
    setup, _, query = recipe("guides/recipes", "Digits from the middle").rpartition("SELECT")
    session.run(setup)
    for typed, titles in [("87367100", ["Maps"]), ("", []), (" - ", []), ("книга", [])]:
        assert session.column("SELECT" + query.replace("393-04002", typed)) == titles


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
