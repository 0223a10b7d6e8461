"""What the first page of a search costs. Each function returns the rows of one table."""

import statistics
from itertools import product

from cluster import Session
from measure import Result, Trial, compare, timed
from stage import Stage

TYPES = ["text", "isbn13", "gtin13", "gtin"]
JOINS = {"": "", ", with a join": "JOIN shops USING (shop)"}
ORDERS = {"ascending": "ASC", "descending": "DESC"}
PLANS = {"": "force_custom_plan", ", generic plan": "force_generic_plan"}


def create_shelves(stage: Stage, rows: int) -> list[str]:
    """The same books under each type. Returns patterns of four to seven of their digits."""
    session = stage.ours
    session.run(
        f"""RESET ALL;
        CREATE UNLOGGED TABLE shelved AS SELECT DISTINCT v FROM {stage.seeded_isbns(rows)};
        CREATE UNLOGGED TABLE shops AS SELECT generate_series(0, 999) AS shop;
        ALTER TABLE shops ADD PRIMARY KEY (shop)"""
    )
    for name in TYPES:
        session.run(
            f"""CREATE UNLOGGED TABLE shelved_{name} AS
                SELECT digits::{name} AS v, abs(hashtext(digits) % 1000) AS shop, md5(digits) AS title
                FROM shelved, isn_digits(v) AS digits ORDER BY title;
            CREATE UNIQUE INDEX ON shelved_{name} (v)"""
        )
        session.run(f"VACUUM FREEZE ANALYZE shelved_{name}, shops")
    return session.column(
        """SELECT DISTINCT left(v, length) || '%'
        FROM (SELECT v FROM shelved_text ORDER BY title LIMIT 10) AS few,
            generate_series(4, 7) AS length ORDER BY 1"""
    )


def buffers(session: Session, statements: list[str], before: str) -> Trial:
    """The median of the statements."""

    def read_by(statement: str) -> float:
        plan = session.value(f"EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) {statement}")[0]["Plan"]
        return float(plan["Shared Hit Blocks"] + plan["Shared Read Blocks"])

    def trial() -> float:
        session.run(before)
        return statistics.median(map(read_by, statements))

    return trial


def first_pages(stage: Stage, rounds: int, rows: int) -> list[Result]:
    """Against text, which always gets a custom plan, because its generic plan has no bounds."""
    session, patterns = stage.ours, create_shelves(stage, rows // 10)
    pages = [f"EXECUTE page ('{pattern}')" for pattern in patterns]
    times, counts = [], []
    for plan, join, order in product(PLANS, JOINS, ORDERS):
        setups = {
            name: f"""DEALLOCATE ALL;
                SET plan_cache_mode = {PLANS["" if name == "text" else plan]};
                PREPARE page (text) AS SELECT * FROM shelved_{name} {JOINS[join]}
                    WHERE v LIKE $1 ORDER BY v {ORDERS[order]} LIMIT 20"""
            for name in TYPES
        }
        timings = {
            name: timed(session, ";".join(pages), setup, len(pages) / 1000)
            for name, setup in setups.items()
        }
        reads = {name: buffers(session, pages, setup) for name, setup in setups.items()}
        times.append(compare(order + join + plan, "µs", rounds, timings))
        counts.append(compare(order + join + plan, "buffers", 2, reads))
    session.run("DEALLOCATE ALL; RESET plan_cache_mode")
    return times + counts


def other_queries(stage: Stage, rounds: int) -> list[Result]:
    """Planning with no isn type, in a session that has loaded the library and one that has not."""
    stage.ours.run(
        """CREATE UNLOGGED TABLE planned AS SELECT generate_series(1, 10000) AS n;
        CREATE INDEX ON planned (n); ANALYZE planned"""
    )
    sessions = {name: stage.ours.database.connect() for name in ("not loaded", "loaded")}
    sessions["loaded"].run("SELECT '039304002X'::isbn")
    repeats = 1000
    conditions = {"one row by its key": "n = 1", "an `OR`, in order": "n < 5 OR n > 9000"}
    results = []
    for task, condition in conditions.items():
        explain = f"EXPLAIN SELECT * FROM planned WHERE {condition} ORDER BY n LIMIT 20;" * repeats
        trials = {name: timed(each, explain, per=repeats / 1000) for name, each in sessions.items()}
        results.append(compare(task, "µs", rounds, trials))
    return results
