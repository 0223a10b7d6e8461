"""The queries that the manual offers in place of slow ones read little of a large table."""

import pytest

from plans import create_catalogue, rows_read
from support import recipe

PAGE = "administration/query-plans"


@pytest.fixture
def session(db):
    session = db.connect()
    session.run(recipe(PAGE, "Slow shapes"))
    create_catalogue(session)
    session.run("INSERT INTO stock SELECT v FROM source; ANALYZE stock")
    return session


def test_many_patterns(session):
    many = recipe(PAGE, "Slow shapes")
    first_ten = many[many.index("SELECT DISTINCT") :]
    every_match = first_ten.replace("ORDER BY code LIMIT 10)", "OFFSET 0)").replace("LIMIT 10", "")
    matches = session.column("SELECT * FROM stock WHERE code LIKE ANY ('{0439%,400%}') ORDER BY 1")
    for query, expected, most in [
        (first_ten, matches[:10], 20),
        (every_match, matches, len(matches)),
    ]:
        assert session.column(query) == expected
        assert rows_read(session, query) <= most + 1


def test_locking_the_first_rows(session):
    locking = recipe(PAGE, "Slow shapes", 2)
    first_ten = session.column("SELECT v::gtin13 FROM source ORDER BY v LIMIT 10")
    assert session.column(locking) == first_ten
    # Each of the two scans reads at most the inner LIMIT.
    assert rows_read(session, locking) <= 200
