"""The queries that the manual offers in place of slow ones read little of a large table."""

import pytest

from plans import create_catalogue, rows_read
from support import recipe


@pytest.mark.parametrize("mode", ["force_custom_plan", "force_generic_plan"])
def test_the_quick_queries_for_slow_shapes(db, mode):
    session = db.connect()
    many, last_ten = (recipe("administration/query-plans", "Slow shapes", i) for i in (0, 2))
    session.run(f"SET plan_cache_mode = {mode}; {many}; {last_ten}")
    create_catalogue(session)
    session.run("INSERT INTO stock SELECT v FROM source; ANALYZE stock")

    first_ten = many[many.index("SELECT DISTINCT") :]
    every_match = first_ten.replace("ORDER BY code LIMIT 10)", "OFFSET 0)").replace("LIMIT 10", "")
    matches = session.column("SELECT * FROM stock WHERE code LIKE ANY ('{0439%,400%}') ORDER BY 1")
    for query, expected in [(first_ten, matches[:10]), (every_match, matches)]:
        assert session.column(query) == expected
        assert rows_read(session, query) < len(matches) + 2

    for typed in ("978", "978-0", "03", "393", "4006381333931", "none"):
        expected = session.rows(
            "SELECT * FROM stock WHERE code LIKE (SELECT %s) ORDER BY 1 DESC LIMIT 10", typed + "%"
        )
        assert session.rows(f"EXECUTE last_ten ('{typed}')") == expected, typed
        assert rows_read(session, f"EXECUTE last_ten ('{typed}')") <= 40, typed


@pytest.mark.parametrize("mode", ["force_custom_plan", "force_generic_plan"])
def test_a_sort_by_bigint_keeps_a_join_to_the_matches(db, mode):
    session = db.connect()
    many, by_bigint = (recipe("administration/query-plans", "Slow shapes", i) for i in (0, 4))
    session.run(f"SET plan_cache_mode = {mode}; {many}")
    create_catalogue(session)
    session.run("""INSERT INTO stock SELECT v FROM source;
        CREATE TABLE shops AS SELECT 1 AS shop; ANALYZE stock, shops""")

    join = by_bigint.replace("FROM stock", "FROM stock, shops").replace("'978-0%'", "$1")
    session.run(f"PREPARE page (text) AS {join}")
    matches = session.column("SELECT code FROM stock WHERE code ^@ '97803' ORDER BY code DESC")
    assert session.column("EXECUTE page ('978-0-3%')") == matches[:10]
    assert rows_read(session, "EXECUTE page ('978-0-3%')") <= 2 * len(matches)
