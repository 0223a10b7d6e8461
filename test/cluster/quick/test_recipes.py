"""The manual's recipes, with other input than it shows."""

import psycopg
import pytest

from support import assert_restores, code_blocks, recipe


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
        ("A journal's ISSNs", "issns_pkey"),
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


def test_a_book_without_a_title_is_found_by_its_number(session):
    session.run("UPDATE books SET title = NULL")
    setup, _, query = recipe("guides/recipes", "Full-text search").rpartition("SELECT")
    session.run(setup)
    assert session.column(f"SELECT {query}") == [None]


def test_either_issn_finds_the_journal(db, session):
    setup, _, query = recipe("guides/recipes", "A journal's ISSNs").rpartition("SELECT")
    session.run(setup)
    found = {"ISSN 0028-0836": "print", "1476-4687": "electronic", "1476-4688": None, "": None}
    for typed, medium in {**found, "9770028083057": "print"}.items():
        rows = session.rows("SELECT" + query.replace("14764687", typed))
        assert rows == ([("Nature", medium)] if medium else [])
    session.run("INSERT INTO journals VALUES (2, 'Nurture')")
    with pytest.raises(psycopg.errors.UniqueViolation):
        session.run("INSERT INTO issns VALUES ('14764687', 2, 'print')")
    with pytest.raises(psycopg.errors.CheckViolation):
        session.run("INSERT INTO issns VALUES ('9770028083057', 2, 'print')")
    assert_restores(db)


def test_each_package_of_a_weighed_item_has_its_weight(db, session):
    setup, _, query = recipe("guides/recipes", "A weighed item").rpartition("SELECT")
    session.run(f"{setup} INSERT INTO produce VALUES ('0212345', 'Brie')")
    scans = {
        "2812345007501": [("Gouda", 750)],
        "]E02812345123454": [("Gouda", 12345)],
        "212345001004": [("Brie", 100)],
        "2812345007502": [],  # a wrong check digit
        "4006381333931": [],
    }
    for scan, rows in scans.items():
        assert session.rows("SELECT" + query.replace("2812345007501", scan)) == rows, scan
    assert_restores(db)


def test_the_indexes_are_restored(db, session):
    for heading in ("Digits from the middle", "Full-text search"):
        session.run(recipe("guides/recipes", heading))
    assert_restores(db)
