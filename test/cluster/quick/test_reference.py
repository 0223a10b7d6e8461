"""Checks the manual's lists of functions, settings and errors against the extension itself."""

import re
from fnmatch import fnmatch
from pathlib import Path

import psycopg
import pytest

from cluster import BINDIR, ROOT, run
from support import NORTON, TYPES, code_blocks


def table_rows(page, first_cell):
    """The cells of each row of the page's tables whose first cell matches the pattern."""
    lines = (ROOT / "docs" / page).read_text().splitlines()
    rows = [line[1:-1].split("|") for line in lines if re.match(rf"\| {first_cell} \|", line)]
    return [[cell.strip() for cell in row] for row in rows]


# The extension's functions, less those that implement one of its other objects.
FUNCTIONS = """SELECT DISTINCT proname, pronargs FROM pg_proc AS p
    WHERE pronamespace = 'public'::regnamespace
        AND oid NOT IN (SELECT prosupport FROM pg_proc)
        AND oid NOT IN (SELECT aggtransfn FROM pg_aggregate)
        AND NOT EXISTS (SELECT FROM pg_depend WHERE refclassid = 'pg_proc'::regclass
            AND refobjid = p.oid AND classid <> 'pg_proc'::regclass)"""


def test_the_index_has_every_function(db):
    listed = set()
    for link, _ in table_rows("reference/functions.md", r"\[`.*`\]\([^ ]*\)"):
        for name, arguments in re.findall(r"`(\w+)\((.*?)\)`", link):
            count = len(re.findall(r"\w+", arguments))
            listed |= {(name.replace("_T", f"_{each}"), count) for each in TYPES}
    page = (ROOT / "docs/reference/functions.md").read_text()
    internal = re.findall(r"`(.*?)`", page.split("are internal.")[1].split("\n## ")[0])
    functions = set(db.connect().rows(FUNCTIONS))
    assert listed - functions == set()
    assert [f for f in functions - listed if not any(fnmatch(f[0], n) for n in internal)] == []


def test_the_readme_links_every_page():
    linked = set(re.findall(r"\]\((docs/[^)#]*\.md)", (ROOT / "README.md").read_text()))
    assert linked == {str(page.relative_to(ROOT)) for page in ROOT.glob("docs/**/*.md")}


def test_the_settings_are_those_of_the_server(db):
    session = db.connect()
    session.run("SELECT %s::isbn13", NORTON)
    listed = [(name, default) for name, default, _ in table_rows("reference/settings.md", "`.*`")]
    settings = session.rows("""SELECT format('`%s`', name), format('`%s`', boot_val)
        FROM pg_settings WHERE name LIKE 'isn.%' AND context = 'user' AND vartype = 'bool'""")
    assert sorted(listed) == sorted(settings)
    assert len(listed) == session.value("SELECT count(*) FROM pg_settings WHERE name LIKE 'isn.%'")


ERRORS = table_rows("reference/errors.md", "[0-9A-Z]{5}")


def test_the_errors_are_those_in_the_source():
    share = Path(run([str(BINDIR / "pg_config"), "--sharedir"]).strip())
    known = re.findall(r"(?m)^(\w{5}) +E +(\w+) +(\w+)$", (share / "errcodes.txt").read_text())
    library = "".join(path.read_text() for path in ROOT.glob("src/pg/**/*.cpp"))
    scripts = "".join(path.read_text() for path in ROOT.glob("extension/**/*.sql"))
    raised = re.findall(r"(?:errcode\(|code = )(ERRCODE_\w+)", library)
    raised += re.findall(r"RAISE ([a-z_]+) USING", scripts)
    expected = {(code, f"`{name}`") for code, macro, name in known if {macro, name} & set(raised)}
    assert {(code, name) for code, name, *_ in ERRORS} == expected


def test_each_example_raises_its_error(db):
    session = db.connect()
    examples = [(row[0], row[3].strip("`")) for row in ERRORS if row[3:] and row[3][:1] == "`"]
    assert len(examples) > 5
    for code, example in examples:
        with pytest.raises(psycopg.Error) as error:
            session.run(f"SELECT {example}")
        assert (example, error.value.sqlstate) == (example, code)


def test_the_error_in_getting_started(db):
    page = "docs/getting-started.md"
    session = db.connect()
    session.run(code_blocks(page, "Create a table and add rows")[0][1])
    (_, statement), (_, shown) = code_blocks(page, "Meet an error")
    with pytest.raises(psycopg.DataError) as error:
        session.run(statement)
    report = error.value.diag
    assert shown.splitlines() == [
        f"ERROR:  {report.message_primary}",
        f"DETAIL:  {report.message_detail}",
        f"HINT:  {report.message_hint}",
    ]


def test_what_the_table_of_types_prints(db):
    session = db.connect()
    rows = table_rows("getting-started.md", r"[^|]* \| `\w+`")
    assert len(rows) == 5
    for _, name, printed in rows:
        value = printed.strip("`")
        assert session.value(f"SELECT %s::{name.strip('`')}::text", value) == value
