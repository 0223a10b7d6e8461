"""A table to search, and what a query's plan reads."""

ROWS = 50_000
# At this target ANALYZE reads every row, so that plans are the same in each run.
SETTINGS = """SET default_statistics_target = 200;
    SET max_parallel_workers_per_gather = 0; SET jit = off"""


def create_catalogue(session):
    """`source` lies evenly over 978, so each further digit leaves a tenth of its rows."""
    session.run(f"""{SETTINGS}; CREATE TABLE source AS
        SELECT v, v::bigint AS n, md5(i::text) AS title
        FROM generate_series(0, {ROWS - 1}) AS i,
            CAST ((978000000000 + i * {10**9 // ROWS}) || '?' AS isbn13) AS v
        ORDER BY title""")


def nodes(plan):
    yield plan
    for child in plan.get("Plans", []):
        yield from nodes(child)


def explain(session, query, options):
    return session.value(f"EXPLAIN ({options}, FORMAT JSON) {query}")[0]["Plan"]


def pages_read(session, query):
    plan = explain(session, query, "ANALYZE, TIMING OFF, BUFFERS")
    return plan["Shared Hit Blocks"] + plan["Shared Read Blocks"]


def scans(session, query, options="ANALYZE, TIMING OFF"):
    return [node for node in nodes(explain(session, query, options)) if "Relation Name" in node]


def rows_read(session, query):
    counts = ("Actual Rows", "Rows Removed by Filter", "Rows Removed by Index Recheck")
    return sum(
        scan.get(count, 0) * scan["Actual Loops"]
        for scan in scans(session, query)
        for count in counts
    )
