"""What the GiST class costs, against that of btree_gist on bigint."""

from collections.abc import Callable

from measure import Result, Trial, compare, timed
from stage import Stage


def gist(stage: Stage, rounds: int, rows: int) -> list[Result]:
    """A tenth of the rows, since before PostgreSQL 18 btree_gist builds by inserting each."""
    session, count = stage.ours, rows // 10
    tables = {"btree_gist": "gist_bigint", "isn": "gist_isbn13"}
    session.run("RESET ALL; CREATE EXTENSION IF NOT EXISTS btree_gist")
    session.run(f"CREATE UNLOGGED TABLE gist_isbn13 AS SELECT v FROM {stage.seeded_isbns(count)}")
    session.run("CREATE UNLOGGED TABLE gist_bigint AS SELECT v::bigint FROM gist_isbn13")
    session.run("VACUUM FREEZE ANALYZE gist_isbn13, gist_bigint")

    def each(task: str, unit: str, trial: Callable[[str], Trial]) -> Result:
        return compare(task, unit, rounds, {name: trial(t) for name, t in tables.items()})

    def build(table: str) -> Trial:
        create = f"CREATE INDEX {table}_v ON {table} USING gist (v)"
        return timed(session, create, f"DROP INDEX IF EXISTS {table}_v")

    def size(table: str) -> Trial:
        return lambda: float(session.value(f"SELECT pg_relation_size('{table}_v') / 1e6"))

    def lookups(table: str) -> Trial:
        return timed(
            session,
            f"SELECT count(*) FROM (TABLE {table} LIMIT {count // 4}) AS a JOIN {table} USING (v)",
            "SET enable_hashjoin = off; SET enable_mergejoin = off",
        )

    def inserts(table: str) -> Trial:
        session.run(f"CREATE UNLOGGED TABLE new_{table} (LIKE {table} INCLUDING INDEXES)")
        insert = f"INSERT INTO new_{table} TABLE {table} LIMIT {count // 4}"
        return timed(session, insert, f"TRUNCATE new_{table}")

    results = [
        each("GiST build", "ms", build),
        each("GiST size", "MB", size),
        each("GiST lookups", "ms", lookups),
        each("GiST inserts", "ms", inserts),
    ]
    session.run("RESET ALL")
    return results
