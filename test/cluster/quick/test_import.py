"""Follows the guide to importing, with files that try to get a wrong number stored."""

import csv
import re
from itertools import zip_longest

import psycopg
import pytest
from stdnum import ean, isbn

from cluster import ROOT
from support import NORTON, assert_restores, code_blocks, recipe
from test_manual import CSV, psql

GUIDE = "docs/guides/import.md"
STEPS = [
    "Stage the file",
    "Review the numbers",
    "Load the numbers that are ready",
    "Look at the rest",
]
STARTS = [f"978{title:09}" for title in range(10_000_019, 99_000_000, 300_007)]
VALID = [isbn.to_isbn10(start + ean.calc_check_digit(start)) for start in STARTS]


def in_persian(text):
    return text.translate({ord("0") + value: 0x6F0 + value for value in range(10)})


def write_file(directory, first, second=()):
    """It has no header. A row's title is its place in the file."""
    with open(directory / "books.csv", "w", newline="") as file:
        csv.writer(file).writerows((i, *row) for i, row in enumerate(zip_longest(first, second)))


def imported(db, directory, first, second=(), type_name="isbn13"):
    """The place in the file and the number of each row that the guide's steps store."""
    write_file(directory, first, second)
    script = "".join(recipe("guides/import", heading) for heading in STEPS)
    psql(db, directory, script.replace("isbn13", type_name))
    session = db.connect()
    stored = session.rows("SELECT title::integer, isbn::bigint::text FROM books")
    explained = session.value("SELECT count(*) FROM held_back WHERE problem || detail || hint > ''")
    assert len(stored) + explained == 2 * max(len(first), len(second))
    assert_restores(db)
    return set(stored)


def as_numbers(cells):
    return [n if n.endswith("X") else n.lstrip("0") for n in cells]


@pytest.mark.parametrize(
    "damage",
    [
        lambda n: n.lstrip("0")[:-1],
        lambda n: "979" + "8" + n[1:].replace("X", "0"),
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
    stored = imported(db, tmp_path, [*map(damage, VALID), "039304002X"])
    assert stored == {(len(VALID), NORTON)}


@pytest.mark.parametrize("type_name", ["isbn13", "gtin"])
def test_the_guide_restores_the_zeros_of_one_column_only(db, tmp_path, type_name):
    whole, cut = VALID[::2], [n.lstrip("0")[:-1] for n in VALID[1::2]]
    stored = imported(db, tmp_path, as_numbers(whole), cut, type_name)
    assert stored == set(enumerate(map(isbn.to_isbn13, whole)))


def test_the_guide_stores_issns_and_no_article_numbers(db, tmp_path):
    articles = [str(20_000_001 + i) for i in range(50)]
    stored = imported(db, tmp_path, ["1932-6203", "ISSN 0028-0836"], articles, "issn")
    assert stored == {
        (0, "9771932620000"),
        (1, "977002808300" + ean.calc_check_digit("977002808300")),
    }


def test_the_guide_loads_the_number_in_other_text_and_explains_the_rest(db, tmp_path):
    cells = ["0440487331pbk.", "0439023483 2 v.", "9780439023481", "", "x" * 2000, "1\n2"]
    assert imported(db, tmp_path, cells) == {(0, "9780440487333"), (1, "9780439023481")}
    problems = "SELECT problem FROM held_back WHERE field = 'print' ORDER BY line"
    assert db.connect().column(problems) == ["duplicate", "empty", "length", "length"]


def test_the_whole_guide_stores_a_correction_and_can_be_restored(db, tmp_path):
    """The first book has the same misprint as the one that is corrected."""
    (tmp_path / "books.csv").write_text(CSV.replace("439023483", "0-618-26030-9"))
    psql(db, tmp_path, "".join(code for language, code in code_blocks(GUIDE) if language == "sql"))
    assert db.connect().value("SELECT title FROM books WHERE isbn = '0618260307'") == "The Hobbit"
    assert_restores(db)


def test_a_byte_order_mark_stays_out_of_the_first_title(db, tmp_path):
    (tmp_path / "books.csv").write_text('"Games, I",0439023483,\n', encoding="utf-8-sig")
    psql(db, tmp_path, "".join(recipe("guides/import", heading) for heading in STEPS))
    assert db.connect().column("SELECT title FROM books") == ["Games, I"]


def test_another_unique_key_skips_no_row_silently(db, tmp_path):
    write_file(tmp_path, VALID[:1], VALID[1:2])
    psql(db, tmp_path, "".join(recipe("guides/import", heading) for heading in STEPS[:2]))
    with pytest.raises(psycopg.errors.UniqueViolation):
        db.connect().run(
            recipe("guides/import", STEPS[2]).replace("title text", "title text UNIQUE")
        )


@pytest.mark.parametrize(
    "content, constraint",
    [
        ('A 12" Ruler,0439023483,\nA 7" Single,039304002X,\n', "no_line_break_or_stray_quote"),
        ('A,0439023483 7",\nB,039304002X 9",\n', "no_line_break_or_stray_quote"),
        ('A,,0439023483 7"\nB,,039304002X 9"\n', "no_line_break_or_stray_quote"),
        ("0439023483,The Hunger Games,\n", "columns_are_in_order"),
    ],
)
def test_a_misread_file_is_not_staged(db, tmp_path, content, constraint):
    (tmp_path / "books.csv").write_text(content)
    with pytest.raises(Exception, match=constraint):
        psql(db, tmp_path, recipe("guides/import", STEPS[0]))


def test_a_shop_keeps_its_own_codes_as_text(db):
    setup, load = recipe("guides/import", "Codes that are not barcodes").split(
        "CREATE TABLE products"
    )
    session = db.connect()
    session.run(f"{setup} INSERT INTO stock SELECT generate_series(1000000001, 1000000069), 'Pill'")
    session.run(f"INSERT INTO stock VALUES ('', 'Bag'), ('', 'Box'); CREATE TABLE products {load}")
    counts = session.rows("SELECT count(*), count(barcode), count(own_code) FROM products")
    assert counts == [(74, 1, 71)]
    assert_restores(db)


LAYOUTS = {
    "semicolons": CSV.replace(",", ";").encode(),
    "tabs": CSV.replace(",", "\t").encode(),
    "a Windows code page": CSV.encode("cp1252"),
    "UTF-16": CSV.replace("\n", "\r\n").encode("utf-16"),
    "a title row": ("Stock list\n" + CSV).encode(),
    "mixed line ends": CSV.replace("\n", "\r\n", 3).encode(),
    "as printed": CSV.replace(",", "\0,").encode(),
    "empty lines": CSV.replace("\n", "\r\n\r\n").encode(),
    "a byte order mark": CSV.encode("utf-8-sig"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_spreadsheet_layouts_stage_the_same_rows(db, tmp_path, layout):
    (tmp_path / "books.csv").write_bytes(LAYOUTS[layout])
    page = (ROOT / GUIDE).read_text()
    script = recipe("guides/import", STEPS[0])
    for kind, change in re.findall(rf"^\| {layout}.*?\| the (\w+) `(.*)` \|$", page, re.MULTILINE):
        if kind == "program":
            script = script.replace('tr -d "\\000" <books.csv', change)
        else:
            script = script.replace("ENCODING 'UTF8'", change)
    psql(db, tmp_path, script)
    expected = [tuple(cell or None for cell in row) for row in csv.reader(CSV.splitlines())]
    assert db.connect().rows("SELECT title, print, ebook FROM staged ORDER BY line") == expected
