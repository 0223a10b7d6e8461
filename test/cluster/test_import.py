"""Follows the manual's pages on dirty data, with files that try to get a wrong number stored."""

import csv
import re

import pytest
from stdnum import ean, isbn

from cluster import ROOT
from support import code_blocks, recipe
from test_manual import CSV, psql, table_lines

STARTS = [f"978{title:09}" for title in range(10_000_019, 99_000_000, 300_007)]
RIGHT = [isbn.to_isbn10(start + ean.calc_check_digit(start)) for start in STARTS]


def in_persian(text):
    return text.translate({ord("0") + value: 0x6F0 + value for value in range(10)})


def imported(db, directory, cells):
    """What the import guide stores, by the cell's place in the file."""
    rows = "".join(f'{place},"{cell}"\n' for place, cell in enumerate(cells))
    (directory / "books.csv").write_text("title,isbn\n" + rows)
    steps = [code for language, code in code_blocks("docs/guides/import.md") if language == "sql"]
    psql(db, directory, "".join(steps))
    return dict(db.connect().rows("SELECT title::integer, isn_digits(isbn) FROM books"))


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
    assert imported(db, tmp_path, [*map(damage, RIGHT), "039304002X"]) == {
        len(RIGHT): "9780393040029"
    }


def test_the_guide_restores_a_column_that_was_stored_as_numbers(db, tmp_path):
    cells = [n if n.endswith("X") else n.lstrip("0") for n in RIGHT]
    assert imported(db, tmp_path, cells * 2) == dict(enumerate(map(isbn.to_isbn13, RIGHT)))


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
    psql(db, tmp_path, recipe("guides/import", "Stage it"))
    session = db.connect()
    expected = session.rows("WITH rows AS (DELETE FROM staged RETURNING title, raw) TABLE rows")
    (tmp_path / "books.csv").write_bytes(LAYOUTS[layout])
    (source,) = re.findall(
        rf"^\| {layout}.*?\| `(.*)` \|$", (ROOT / "docs/guides/import.md").read_text(), re.MULTILINE
    )
    psql(db, tmp_path, f"\\copy staged (title, raw) {source}\n")
    assert session.rows("SELECT title, raw FROM staged ORDER BY line") == expected


@pytest.mark.parametrize(
    "layout, content", [("tabs", CSV.replace(",", "\t")), ("NUL", CSV.replace(",", "\0,"))]
)
def test_exported_layouts(db, tmp_path, layout, content):
    (tmp_path / "books.csv").write_text(content)
    page = (ROOT / "docs/guides/import.md").read_text()
    (source,) = re.findall(rf"^\| {layout}.*`(FROM .*)` \|$", page, re.MULTILINE)
    psql(db, tmp_path, f"CREATE TABLE staged (title text, raw text);\n\\copy staged {source}\n")
    expected = [(title, raw or None) for title, raw in csv.reader(CSV.splitlines()[1:])]
    assert db.connect().rows("TABLE staged") == expected


def test_the_extraction_example(db, tmp_path):
    (_, code), (_, shown) = code_blocks("docs/reference/extraction.md")
    assert table_lines(psql(db, tmp_path, code)) == table_lines(shown)
