"""What finding a row from a scan costs. The function returns the rows of one table."""

from measure import Result, compare, timed
from stage import Stage


def lookups(stage: Stage, rounds: int, rows: int) -> list[Result]:
    """Against a lookup by key. A sample is the mean of many lookups, each of another number."""
    session = stage.ours
    session.run(
        f"""RESET ALL;
        CREATE UNLOGGED TABLE stocked AS
            SELECT DISTINCT v::gtin AS code, 'item' AS name FROM {stage.seeded_isbns(rows)};
        ALTER TABLE stocked ADD PRIMARY KEY (code);
        CREATE UNLOGGED TABLE scans AS
            SELECT isn_barcode_digits(code) AS scan FROM stocked ORDER BY random() LIMIT 1000"""
    )
    session.run("VACUUM FREEZE ANALYZE stocked, scans")
    scans = session.column("SELECT scan FROM scans")
    conditions = {
        "key": "code = {}::gtin",
        "candidates": "code = ANY (isn_candidates({}))",
        "typos": "code = ANY (isn_candidates({}, typos => true))",
    }
    queries = {
        name: f"SELECT name FROM stocked WHERE {where}" for name, where in conditions.items()
    }
    for name, query in queries.items():
        session.run(f"PREPARE by_{name} (text) AS {query.format('$1')}")

    def each_scan(task: str, statements: dict[str, str], mode: str = "auto") -> Result:
        trials = {
            name: timed(
                session,
                ";".join(statement.format(f"'{scan}'") for scan in scans),
                f"SET plan_cache_mode = {mode}",
                len(scans) / 1000,
            )
            for name, statement in statements.items()
        }
        return compare(task, "µs", rounds, trials)

    session.run(
        """PREPARE by_subquery (text) AS
        SELECT name FROM stocked WHERE code = ANY ((SELECT isn_candidates($1))::gtin[])"""
    )
    prepared = {name: f"EXECUTE by_{name} ({{}})" for name in queries}
    results = [
        each_scan("a query for each scan", queries),
        each_scan("prepared", prepared),
        each_scan(
            "prepared, with the call in a subquery",
            {"key": prepared["key"], "candidates": "EXECUTE by_subquery ({})"},
        ),
        each_scan("prepared, generic plan", prepared, "force_generic_plan"),
    ]
    session.run("RESET plan_cache_mode")
    return results
