"""The generator of the update script refuses a template that no database would match."""

import os
import shutil

import pytest

from cluster import ROOT, run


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
