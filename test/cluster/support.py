"""Data and checks that several test files use."""

import re
import shutil
from concurrent.futures import ThreadPoolExecutor

from cluster import ROOT, run, wait_until

CONTRIB_TYPES = ["ean13", "isbn13", "ismn13", "issn13", "isbn", "ismn", "issn", "upc"]
TYPES = [*CONTRIB_TYPES, "gtin", "gtin13"]

NORTON = "9780393040029"
BUILT_IN_NORTON = "978-0-393-04002-9"


def edition(length):
    """A ranges.js in which every registrant of group 0 has that many digits."""
    return f'gi.area0.text="Length {length}"; gi.area0.pubrange="{"0" * length}-{"9" * length}";'


def hyphenated(isbn, length):
    """What that edition makes of an ISBN of group 0."""
    return f"978-0-{isbn[4 : 4 + length]}-{isbn[4 + length : 12]}-{isbn[12]}"


def load(session, length):
    session.run("SELECT isn_load_ranges(%s, reindex => true)", edition(length))


def norton(session):
    return session.value("SELECT %s::isbn13", NORTON)


def create_books(session, rows=2000):
    session.run(f"""
        CREATE TABLE books (isbn isbn13 PRIMARY KEY);
        INSERT INTO books SELECT ((978000000000 + i * 4999::bigint) || '?')::isbn13
        FROM generate_series(1, {rows}) AS i;
        CREATE INDEX books_text ON books ((isbn::text))""")


def create_every_type(session, types=TYPES):
    """A table t_<type> of each kind of value that the type holds, flagged and not."""
    isbns = [NORTON, "9798602405453", "9786700000007"]
    issns = ["9771234567003", "9771234567898"]
    held = {"isbn": isbns, "ismn": ["9790123456785"], "issn": issns, "upc": ["0220356483481"]}
    held["ean"] = [n for numbers in held.values() for n in numbers] + ["1400000000007"]
    held["gtin"] = [*held["ean"], "19780306406154", "59032823"]
    held["gtin13"] = held["ean"]
    for name in types:
        session.run(f"CREATE TABLE t_{name} (v {name} PRIMARY KEY)")
        numbers = held.get(name) or held[name.removesuffix("13")]
        values = [n + flag for n in numbers for flag in ("", "!")]
        session.run(f"INSERT INTO t_{name} SELECT unnest(%s::text[])::{name}", values)


def expose_stored_form(session, types):
    """stored(v) gives the 8 bytes of a value without going through the extension."""
    for name in types:
        session.run(f"""CREATE OR REPLACE FUNCTION pg_temp.stored({name}) RETURNS bigint
            LANGUAGE internal STRICT AS 'int8up'""")


def stored_values(session, types=TYPES):
    expose_stored_form(session, types)
    return {t: session.column(f"SELECT pg_temp.stored(v) FROM t_{t} ORDER BY 1") for t in types}


def amcheck(session):
    """Raises if a B-tree of a user's table is corrupt or lacks a row."""
    session.run("CREATE EXTENSION IF NOT EXISTS amcheck")
    checked = session.rows("""
        SELECT bt_index_parent_check(c.oid, heapallindexed => true)
        FROM pg_class AS c JOIN pg_am AS a ON a.oid = c.relam
        WHERE amname = 'btree' AND relkind = 'i' AND relnamespace = 'public'::regnamespace""")
    assert checked


def table_rows(session):
    """The text of each row of each table, in order, by the table's name."""
    tables = session.column("""
        SELECT format('%I.%I', nspname, relname)
        FROM pg_class JOIN pg_namespace AS n ON n.oid = relnamespace
        WHERE relkind = 'r' AND nspname !~ '^pg_|^information_schema$'""")
    return {t: sorted(session.column(f"SELECT ROW(t.*)::text FROM ONLY {t} AS t")) for t in tables}


def assert_restores(database):
    """Restores a dump into a new database, which must give no error and the same rows."""
    copy = database.cluster.database(version=None)
    database.shell(f"pg_dump --no-subscriptions | psql -X -q -v ON_ERROR_STOP=1 -d {copy.name}")
    assert table_rows(copy.connect()) == table_rows(database.connect())
    copy.close()


def start_blocked(session, sql, *parameters):
    """Starts a statement and returns its future once it waits for a lock."""
    future = ThreadPoolExecutor(1).submit(session.rows, sql, *parameters)
    watcher = session.database.connect()
    wait_until(lambda: future.done() or watcher.value("SELECT pg_blocking_pids(%s)", session.pid))
    assert not future.done(), future.result()
    return future


def code_blocks(page, heading=None):
    """The (language, code) blocks of a page of the manual, or of one section."""
    text = (ROOT / page).read_text()
    if heading:
        text = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return re.findall(r"^```(\w+)\n(.*?)^```$", text, re.DOTALL | re.MULTILINE)


def recipe(page, heading, index=0):
    return code_blocks(f"docs/{page}.md", heading)[index][1]


def make_tables_with_edit(directory, name, old, new):
    """Builds the built-in tables from a copy of data/ in which one file is edited."""
    file = shutil.copytree(ROOT / "data", directory / "data") / name
    file.write_bytes(file.read_bytes().replace(old.encode(), new.encode()))
    run([str(ROOT / "build/make_tables"), str(file.parent)])
