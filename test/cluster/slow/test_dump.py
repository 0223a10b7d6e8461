"""Dump and restore, and pg_upgrade."""

import pytest

from cluster import ROOT, Database, UpgradeError
from installations import Installation
from support import (
    NORTON,
    amcheck,
    create_books,
    create_every_type,
    hyphenated,
    load,
    norton,
    recipe,
    stored_values,
)
from upgrades import OLD_BINDIR, upgrade_or_skip

# Without another server, pg_upgrade goes from this version to itself.

RESTORES = {
    "plain": "pg_dump | psql -X -v ON_ERROR_STOP=1 -d {target}",
    "inserts": "pg_dump --inserts | psql -X -v ON_ERROR_STOP=1 -d {target}",
    "one transaction": "pg_dump -Fc | pg_restore --single-transaction -d {target}",
    "parallel": "pg_dump -Fd -j 3 -f dump && pg_restore -e -j 4 -d {target} dump",
}


@pytest.mark.parametrize("way", RESTORES)
def test_values_and_ranges_survive(server, db, tmp_path, way):
    source = db.connect()
    load(source, 5)
    create_every_type(source)
    create_books(source)
    source.run("ALTER TABLE books ADD shown text GENERATED ALWAYS AS (isbn::text) STORED UNIQUE")
    source.run("ALTER TABLE books ADD short text GENERATED ALWAYS AS (isbn::isbn::text) STORED")
    target = server.database(version=None)
    db.shell(RESTORES[way].format(target=target.name), tmp_path)
    restored = target.connect()
    assert stored_values(restored) == stored_values(source)
    assert norton(restored) == hyphenated(NORTON, 5)
    for query in ("SELECT isn_export_ranges()", "SELECT * FROM books ORDER BY isbn"):
        assert restored.rows(query) == source.rows(query)
    amcheck(restored)


def test_ranges_before_the_rows_that_need_them(server, db, tmp_path):
    source = db.connect()
    load(source, 5)
    create_books(source)
    source.run("ALTER TABLE books ADD CHECK (isbn::text LIKE '978-0-_____-___-_')")
    db.shell("pg_dump -Fc -f library.dump", tmp_path)
    target = server.database(version=None)
    db.shell(
        recipe("administration/ranges", "Dump and restore", 1).replace("restored", target.name),
        tmp_path,
    )
    restored = target.connect()
    assert restored.rows("TABLE books ORDER BY isbn") == source.rows("TABLE books ORDER BY isbn")
    amcheck(restored)


def test_built_in_ranges_stay_built_in(server, db):
    target = server.database(version=None)
    db.shell(RESTORES["plain"].format(target=target.name))
    assert target.connect().value("SELECT built_in FROM isn_range_edition")


def test_ordinary_owner_restores_ranges(server):
    server.run("CREATE ROLE librarian LOGIN")
    source, target = (server.database(version=None, options="OWNER librarian") for _ in "ab")
    session = source.connect("librarian")
    session.run("CREATE EXTENSION isn_ranges CASCADE")
    load(session, 5)
    create_books(session)
    source.shell("export PGUSER=librarian; " + RESTORES["plain"].format(target=target.name))
    assert norton(target.connect()) == hyphenated(NORTON, 5)


def test_pg_upgrade(new_cluster):
    old = new_cluster(bindir=OLD_BINDIR).create("-k").start()
    session = old.database("ours").connect()
    load(session, 5)
    create_every_type(session)
    create_books(session)
    before = stored_values(session)
    # Without statistics, pg_dump's query for the operator family can take minutes.
    session.run("ANALYZE pg_depend, pg_amop, pg_amproc")
    create_books(old.database("theirs", version="1.2").connect())
    old.stop()
    new = new_cluster().create("-k")
    upgrade_or_skip(old, new, new_cluster)
    new.start()
    ours, theirs = (Database(new, name).connect() for name in ("ours", "theirs"))
    assert stored_values(ours) == before
    assert norton(ours) == hyphenated(NORTON, 5)
    load(ours, 2)
    amcheck(ours)
    theirs.run("ALTER EXTENSION isn UPDATE")
    amcheck(theirs)


def test_an_upgrade_that_fails_for_lack_of_isn_is_not_skipped(new_cluster):
    old = new_cluster(bindir=OLD_BINDIR).create("-k").start()
    create_books(old.database().connect())
    old.stop()
    installation = Installation("without-isn")
    installation.uninstall(ROOT)
    new = new_cluster(bindir=installation.bindir).create("-k")
    # A skip is caught too, or it would skip this test.
    with pytest.raises((UpgradeError, pytest.skip.Exception), match="loadable libraries"):
        upgrade_or_skip(old, new, new_cluster)
