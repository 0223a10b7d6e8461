"""Follows the guide to importing, with files that try to get a wrong number stored."""

import csv
import re

import psycopg
import pytest
from stdnum import ean, isbn

from cluster import ROOT
from support import NORTON, code_blocks, recipe
from test_manual import CSV, psql

GUIDE = "docs/guides/import.md"
ZEROS = "Decide whether to restore lost zeros"
STARTS = [f"978{title:09}" for title in range(10_000_019, 99_000_000, 300_007)]
VALID = [isbn.to_isbn10(start + ean.calc_check_digit(start)) for start in STARTS]


def in_persian(text):
    return text.translate({ord("0") + value: 0x6F0 + value for value in range(10)})


def step(heading):
    return "".join(code for language, code in code_blocks(GUIDE, heading) if language == "sql")


def stage(db, directory, feeds):
    """Stages each list of cells as a file. A row's title is its feed and its place there."""
    create, _, copy = step("Stage the file").partition("\n")
    for name, cells in feeds.items():
        with open(directory / name, "w", newline="") as file:
            rows = [(f"{name} {place}", cell) for place, cell in enumerate(cells)]
            csv.writer(file).writerows([("title", "isbn"), *rows])
    psql(db, directory, create + "".join(copy.replace("books.csv", name) for name in feeds))


def imported(db, directory, feeds):
    """What the guide's steps store, by title. They restore the zeros of backlist.csv."""
    stage(db, directory, feeds)
    headings = ["Check each row", ZEROS, "Load the rows that are ready", "Review the rest"]
    psql(db, directory, "".join(map(step, headings)))
    session = db.connect()
    stored = dict(session.rows("SELECT title, isn_digits(isbn) FROM books"))
    explained = session.column("SELECT title FROM held_back WHERE problem || detail || hint <> ''")
    assert sorted([*stored, *explained]) == sorted(session.column("SELECT title FROM staged"))
    return stored


def as_numbers(cells):
    return [n if n.endswith("X") else n.lstrip("0") for n in cells]


@pytest.mark.parametrize(
    "damage",
    [
        lambda n: n.lstrip("0")[:-1],
        lambda n: n[:-2] + "0?",
        lambda n: n[:-2] + "00!",
        lambda n: f"{round(int(isbn.to_isbn13(n)), -1) + 10}.0",
        lambda n: f"{round(int(isbn.to_isbn13(n)), -6)} (pbk.)",
        lambda n: f"{round(int(isbn.to_isbn13(n)), -6)}",
        lambda n: f"LCCN {n.rstrip('X')}",
        lambda n: f"{n} (set); 039304002X (v. 1)",
        lambda n: n[1] * 10,
        lambda n: in_persian(f"{round(int(isbn.to_isbn13(n)), -6)}"),
        lambda n: in_persian(f"{round(int(isbn.to_isbn13(n)), -6)} (pbk.)"),
        lambda n: in_persian(isbn.to_isbn13(n)[:10]),
    ],
)
def test_the_guide_stores_nothing_of_a_damaged_column(db, tmp_path, damage):
    stored = imported(db, tmp_path, {"books.csv": [*map(damage, VALID), "039304002X"]})
    assert stored == {f"books.csv {len(VALID)}": NORTON}


def test_the_guide_restores_the_zeros_of_one_feed_and_not_of_another(db, tmp_path):
    backlist, cut = VALID[::2], [n.lstrip("0")[:-1] for n in VALID[1::2]]
    feeds = {"backlist.csv": [*as_numbers(backlist), "123456789"], "shop.csv": [*cut, "0439023483"]}
    expected = {f"backlist.csv {place}": isbn.to_isbn13(n) for place, n in enumerate(backlist)}
    assert imported(db, tmp_path, feeds) == expected | {f"shop.csv {len(cut)}": "9780439023481"}
    counts = db.connect().rows(recipe("guides/import", ZEROS))
    (_, restorable, invalid, kept), (_, by_chance, others, kept_by_shop) = counts
    assert restorable > 100 and (invalid, kept) == (0, 0)
    assert 0 < by_chance < others and kept_by_shop == 1


def test_the_guide_loads_the_number_in_other_text_and_explains_the_rest(db, tmp_path):
    cells = ["0440487331pbk.", "0439023483 2 v.", "9780439023481", "", None, "x" * 2000, "1\n2"]
    stored = imported(db, tmp_path, {"books.csv": cells})
    assert stored == {"books.csv 0": "9780440487333", "books.csv 1": "9780439023481"}
    problems = db.connect().column("SELECT problem FROM held_back ORDER BY line")
    assert problems == ["duplicate", "empty", "empty", "length", "length"]


def test_another_unique_key_skips_no_row_silently(db, tmp_path):
    stage(db, tmp_path, {"books.csv": VALID[:2]})
    psql(db, tmp_path, step("Check each row"))
    session = db.connect()
    session.run("UPDATE staged SET title = 'Poems'")
    with pytest.raises(psycopg.errors.UniqueViolation):
        session.run(step("Load the rows that are ready").replace("title text", "title text UNIQUE"))


def test_indonesian_isbns_are_accepted_for_one_feed(db, tmp_path):
    feeds = {"backlist.csv": ["979-3062-79-7", "0000000000"], "shop.csv": ["9793062924"]}
    assert imported(db, tmp_path, feeds) == {}
    session = db.connect()
    session.run(step("What can go wrong"))
    assert session.column("SELECT isn_digits(isbn) FROM checked WHERE is_ready") == [
        isbn.to_isbn13("9793062797")
    ]


LAYOUTS = {
    "a BOM": ("\ufeff" + CSV.replace("\n", "\r\n")).encode(),
    "semicolons": CSV.replace(",", ";").encode(),
    "a Windows code page": CSV.encode("cp1252"),
    "UTF-16": CSV.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "a title row": ("Stock list\n" + CSV).encode(),
    "mixed line ends": CSV.replace("\n", "\r\n", 3).encode(),
    "empty lines": CSV.replace("\n", "\r\n\r\n").encode(),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_spreadsheet_layouts_stage_the_same_rows(db, tmp_path, layout):
    (tmp_path / "books.csv").write_text(CSV)
    psql(db, tmp_path, recipe("guides/import", "Stage the file"))
    session = db.connect()
    expected = session.rows("WITH rows AS (DELETE FROM staged RETURNING title, raw) TABLE rows")
    (tmp_path / "books.csv").write_bytes(LAYOUTS[layout])
    (source,) = re.findall(
        rf"^\| {layout}.*?\| `(.*)` \|$", (ROOT / GUIDE).read_text(), re.MULTILINE
    )
    psql(db, tmp_path, f"\\copy staged (title, raw) {source}\n")
    assert session.rows("SELECT title, raw FROM staged ORDER BY line") == expected


@pytest.mark.parametrize(
    "layout, content", [("tabs", CSV.replace(",", "\t")), ("NUL", CSV.replace(",", "\0,"))]
)
def test_exported_layouts(db, tmp_path, layout, content):
    (tmp_path / "books.csv").write_text(content)
    page = (ROOT / GUIDE).read_text()
    (source,) = re.findall(rf"^\| {layout}.*`(FROM .*)` \|$", page, re.MULTILINE)
    psql(db, tmp_path, f"CREATE TABLE staged (title text, raw text);\n\\copy staged {source}\n")
    expected = [(title, raw or None) for title, raw in csv.reader(CSV.splitlines()[1:])]
    assert db.connect().rows("TABLE staged") == expected
