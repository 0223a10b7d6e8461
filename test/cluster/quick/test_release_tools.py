"""The generator of the update script refuses a template or a type that it cannot make."""

import os
import shutil

import pytest

from cluster import ROOT, VERSION, run


@pytest.fixture
def source(tmp_path):
    for folder in ("tools", "extension", "src/core/number"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copy(ROOT / "isn.control", tmp_path)
    return tmp_path


def check(source):
    run([os.environ["python"], "tools/make_scripts.py", "--check"], cwd=source)


def replace(file, old, new):
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new, 1))


def test_the_script_matches_its_templates(source):
    check(source)
    (script,) = sorted(source.glob("extension/isn--2.*--*.sql"))[-1:]
    replace(script, "CREATE", "create")
    with pytest.raises(RuntimeError, match="differs from its template"):
        check(source)


@pytest.mark.parametrize(
    ("template", "old", "new", "message"),
    [
        ("casts.sql", "RETURNS bigint", "RETURNS nonsense", "casts.sql: .* version 2.0"),
        ("number_cast.sql", "RETURNS @T@", "RETURNS nonsense", "number_cast.sql: .* version 2.1"),
        ("provide.sql", "RETURNS void", "RETURNS nonsense", "provide.sql: .* version 2.2"),
        ("casts.sql", "-- @each", "CREATE FUNCTION f() RETURN 1;\n-- @each", "-- @since"),
        ("casts.sql", "@since 2.1", "@since 2.99", "there is no version 2.99"),
        ("update.sql", "-- @include casts.sql\n", "", "casts.sql: no template has an @include"),
    ],
)
def test_a_line_that_would_reach_no_database_is_refused(source, template, old, new, message):
    replace(source / "extension/template" / template, old, new)
    with pytest.raises(RuntimeError, match=message):
        check(source)


def add_type(source, row):
    replace(
        source / "src/core/number/type_list.h",
        "    ROW(context, upc,",
        f"    ROW(context, {row}) \\\n    ROW(context, upc,",
    )


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (f'gln, ean, bare, "{VERSION}", "Location"', "gln would .* as gtin13 does"),
        (f'gln, ean, long_form, "{VERSION}", "Location"', "gln would .* as ean13 does"),
        (f'sscc, sscc, bare, "{VERSION}", "18 digits"', "sscc has the family sscc"),
        (f'book, isbn, bare, "{VERSION}", "No hyphens"', "book has the style bare"),
        (f'ean, ean, short_form, "{VERSION}", "Short"', "ean has the style short_form"),
        (f'upc, upc, long_form, "{VERSION}", "Long"', "upc is listed twice"),
        ('upc13, upc, long_form, "2.0", "Long"', "upc13 is not in version 2.0"),
        ('upc13, upc, long_form, "2.99", "Long"', "there is no version 2.99"),
        (f'upc13, upc, long_form, "{VERSION}", "It\'s long"', "cannot read this row"),
        (f'Upc13, upc, long_form, "{VERSION}", "Long"', "cannot read this row"),
        (f'{"u" * 29}, upc, long_form, "{VERSION}", "Long"', "cannot read this row"),
        (f'upc13, upc, long_form, \\\n "{VERSION}", "Long"', "cannot read this row"),
    ],
)
def test_a_type_that_one_row_cannot_make_is_refused(source, row, message):
    add_type(source, row)
    with pytest.raises(RuntimeError, match=message):
        check(source)


def test_one_row_makes_a_twin(source):
    # The current version counts as open, whether or not it has been released.
    released = source / "extension/released.sha256"
    released.write_text(released.read_text().replace(f"--{VERSION}.sql", ""))
    add_type(source, f'upc13, upc, long_form, "{VERSION}", "Long"')
    run([os.environ["python"], "tools/make_scripts.py"], cwd=source)
    (script,) = source.glob(f"extension/isn--*--{VERSION}.sql")
    made = script.read_text()
    assert "CREATE CAST (upc AS upc13) WITHOUT FUNCTION" in made
    assert "CREATE CAST (upc13 AS ean13) WITHOUT FUNCTION" in made
    assert "CREATE CAST (ean13 AS upc13) WITH FUNCTION" in made
    assert "CREATE CAST (isbn AS upc13)" not in made
    assert made.count("FOR TYPE upc13 USING") == 6
