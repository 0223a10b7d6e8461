"""The manual's recipes, with other input than it shows."""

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
