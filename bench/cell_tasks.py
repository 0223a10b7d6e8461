"""What try_T(text, loose) costs. The function returns the rows of one table."""

from measure import Result, compare, timed
from stage import Stage


def loose_cells(stage: Stage, rounds: int, rows: int) -> list[Result]:
    session = stage.ours
    session.run(
        f"""RESET ALL;
        CREATE UNLOGGED TABLE cells AS
            SELECT v::text AS clean, isn_digits(v::isbn) || ' (pbk.)' AS qualified
            FROM {stage.seeded_isbns(rows)}"""
    )
    session.run("VACUUM FREEZE ANALYZE cells")
    pairs = {
        "`loose` on clean cells, against `try_isbn13`": (
            "try_isbn13(clean)",
            "try_isbn13(clean, loose => true)",
        ),
        "`loose` on cells with a qualifier, against `extract_isbn13` in a subquery": (
            "(SELECT min(v) FROM extract_isbn13(qualified) AS v HAVING count(*) = 1)",
            "try_isbn13(qualified, loose => true)",
        ),
    }
    results = []
    for task, calls in pairs.items():
        trials = {
            name: timed(session, f"SELECT count({call}) FROM cells")
            for name, call in zip(("yardstick", "isn"), calls)
        }
        results.append(compare(task, "ms", rounds, trials))
    return results
