"""Compares isn with bigint, contrib/isn and text in one server, and prints Markdown tables."""

import argparse
import subprocess
from pathlib import Path

import cell_tasks
import chart
import index_tasks
import lookup_tasks
import search_tasks
import tasks
import text_tasks
from cluster import ROOT, Cluster
from measure import show
from stage import Stage

PARTS = [
    "calls",
    "statements",
    "binary",
    "types",
    "search",
    "lookups",
    "gist",
    "cleaning",
    "review",
    "transactions",
    "first-use",
    "growth",
    "core",
]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--rows", type=int, default=2_000_000)
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--chart", type=Path, help="draw the calls and statements in this SVG file")
    return parser.parse_args()


def measure_server(stage: Stage, options: argparse.Namespace) -> None:
    rounds, rows = options.rounds, options.rows
    print(stage.ours.value("SELECT version()"))
    headline = tasks.calls(stage, rounds) if "calls" in options.only else []
    headline += tasks.statements(stage, rounds, rows) if "statements" in options.only else []
    if headline:
        show("`isbn13`", headline)
    if headline and options.chart:
        options.chart.write_text(chart.draw([r for r in headline if chart.can_draw(r)]))
    if "calls" in options.only:
        show("Other calls", tasks.other_calls(stage, rounds))
    if "binary" in options.only:
        show("Binary COPY", tasks.binary_copy(stage, rounds, rows))
    if "types" in options.only:
        show("Call", tasks.other_types(stage, rounds))
        show("Ranges", tasks.loaded_edition(stage, rounds, rows))
    if "search" in options.only:
        show("Search", text_tasks.searching(stage, rounds, rows))
        show("The first 20 in order", search_tasks.first_pages(stage, rounds, rows))
        show("Planning without an isn type", search_tasks.other_queries(stage, rounds))
    if "lookups" in options.only:
        show("Lookup", lookup_tasks.lookups(stage, rounds, rows))
    if "gist" in options.only:
        show("GiST", index_tasks.gist(stage, rounds, rows))
    if "cleaning" in options.only:
        show("Cells", cell_tasks.loose_cells(stage, rounds, rows))
        show("100,000 rows", text_tasks.cleaning(stage, rounds))
        show("Extraction", text_tasks.records(stage, rounds))
    if "review" in options.only:
        show(
            "Against `loose` beside `count(*) OVER ()`",
            cell_tasks.reviewed_cells(stage, rounds, rows),
        )
    if "transactions" in options.only:
        show("Transaction", tasks.transactions(stage, rounds))
    if "first-use" in options.only:
        show("Start", tasks.first_use(stage, rounds))
        show("Installation", tasks.installation(stage, rounds))
    if "growth" in options.only:
        show("Growth", tasks.growth(stage, rounds, rows))


def main() -> None:
    options = parse_options()
    cluster = Cluster()
    try:
        measure_server(Stage(cluster), options)
    finally:
        cluster.remove()
    if "core" in options.only:
        subprocess.run([ROOT / "build/bench_core"], check=True)


if __name__ == "__main__":
    main()
