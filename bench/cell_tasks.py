"""What reading a column of cells costs. Each function returns the rows of one table."""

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


REVIEWED_CELLS = {
    "13 digits": "isn_digits(v)",
    "ISBN-10s as numbers": "regexp_replace(isn_digits(v::isbn), '^0+([0-9]+)$', '\\1')",
    "with a qualifier": "isn_digits(v::isbn) || ' (pbk.)'",
    "article numbers": "(1000000000 + row_number() OVER ())::text",
}


def reviewed_cells(stage: Stage, rounds: int, rows: int) -> list[Result]:
    """With the default work_mem, so that the partition is on disk."""
    session = stage.ours
    results = []
    for name, size in [*((name, rows) for name in REVIEWED_CELLS), ("13 digits", 10 * rows)]:
        session.run(
            f"""RESET ALL; SET work_mem = '4MB'; CREATE UNLOGGED TABLE reviewed AS
                SELECT {REVIEWED_CELLS[name]} AS cell FROM {stage.seeded_isbns(size)}"""
        )
        session.run("VACUUM FREEZE ANALYZE reviewed")
        yardstick = """SELECT count(value), max(cells) FROM (
            SELECT try_isbn13(cell, loose => true) AS value, count(*) OVER () AS cells
            FROM reviewed) AS t"""
        review = """SELECT count(value), count(problem) FROM (
            SELECT (isn_review(cell, 'isbn13') OVER ()).* FROM reviewed) AS t"""
        trials = {"yardstick": timed(session, yardstick), "isn": timed(session, review)}
        task = f"`isn_review`, {size:,} rows, {name}"
        results.append(compare(task, "ms", rounds if size == rows else 3, trials))
        session.run("RESET ALL; DROP TABLE reviewed")
    return results
