"""Runs the manual's SQL. Recipes that need more than one database are in the other files."""

import re

import pytest

from cluster import ROOT, VERSION
from support import code_blocks

DOCS = sorted(str(page.relative_to(ROOT)) for page in ROOT.glob("docs/**/*.md"))
PAGES = ["README.md", "CHANGELOG.md", *DOCS]
RUN_ELSEWHERE = [
    "docs/guides/javascript.md",
    "docs/administration/replication.md",
    "docs/guides/convert-a-live-table.md",
    "docs/guides/switching.md",
    "docs/administration/name-conflicts.md",
]
ONE_DATABASE_PAGES = [
    page for page in PAGES if "sql" in dict(code_blocks(page)) and page not in RUN_ELSEWHERE
]
PSQL = "PGCLIENTENCODING=UTF8 psql -X -q -v ON_ERROR_STOP=1 -P footer=off"
CSV = code_blocks("docs/guides/import.md")[0][1]


def psql(database, directory, script, options=""):
    (directory / "script.sql").write_text(script)
    return database.shell(f"{PSQL} {options} -f script.sql", directory)


def table_lines(text):
    return [line.rstrip() for line in text.strip("\n").splitlines()]


@pytest.mark.parametrize("page", ONE_DATABASE_PAGES)
def test_blocks_print_what_the_page_shows(server, tmp_path, page):
    database = server.database(version=None if page == "README.md" else VERSION, ranges=False)
    (tmp_path / "books.csv").write_text(CSV)
    blocks = code_blocks(page)
    for (language, code), (next_language, shown) in zip(blocks, [*blocks[1:], ("", "")]):
        if language == "sql":
            printed = psql(database, tmp_path, code)
            assert table_lines(printed) == table_lines(shown if next_language == "text" else "")


def test_inline_examples(db, tmp_path):
    text = "".join((ROOT / page).read_text() for page in PAGES)
    examples = re.findall(r"`([^`]+)`\s→\s`([^`]+)`", text)
    assert len(examples) == text.count("→") > 40
    printed = psql(db, tmp_path, "".join(f"SELECT {sql};\n" for sql, _ in examples), "-At")
    assert list(zip([sql for sql, _ in examples], printed.splitlines())) == examples


def test_links_lead_somewhere():
    for page in PAGES:
        prose = re.sub(r"(?sm)^```.*?^```$", "", (ROOT / page).read_text())
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
            text = ((ROOT / page).parent / target if target else ROOT / page).read_text()
            headings = [
                re.sub(r"[^\w -]", "", h).lower().replace(" ", "-")
                for h in re.findall(r"^#+ (.*)", text, re.MULTILINE)
            ]
            assert not anchor or anchor in headings, (page, target, anchor)
