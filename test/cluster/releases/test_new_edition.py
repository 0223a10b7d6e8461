"""./dev release turns a range file into the next version, which a running cluster takes up."""

import shutil

import psycopg
import pytest

from cluster import ROOT, VERSION, run
from installations import ENVIRONMENT, Installation
from ranges import EDIT, INSTALL, NEW, OLD, PIN, UPDATE, V, indexed_books, pinned, printed
from support import amcheck

GENERATED = "CREATE TABLE labels (v {}, shown text GENERATED ALWAYS AS (v::text) STORED)"
FIND = f"SELECT count(*) FROM books WHERE isbn::text = '{V}'::isbn13::text"


def test_released_files_are_unchanged():
    checked = run(["shasum", "-a", "256", "--check", "extension/released.sha256"], cwd=ROOT)
    assert "isn--2.2--2.3.sql: OK" in checked and "isn--1.2--2.0.sql: OK" in checked


def test_only_the_update_moves_hyphens(db, new_cluster, tmp_path):
    (tmp_path / "ranges.xml").write_text(pinned(db, EDIT).value("SELECT isn_export_ranges()"))
    unneeded = shutil.ignore_patterns(".git", "objects", "corpus", "fuzz_*")
    source = shutil.copytree(ROOT, tmp_path / "isn", ignore=unneeded)
    installation = Installation("next-edition")
    cluster = new_cluster(bindir=installation.bindir).create().start()
    plain, bare, loaded, blocked, first = (cluster.database(version=None) for _ in range(5))
    setups = {
        plain: f"{INSTALL};" + GENERATED.format("issn"),
        bare: "CREATE EXTENSION isn",
        loaded: f"{INSTALL}; {PIN};" + GENERATED.format("isbn"),
        blocked: "CREATE EXTENSION isn;" + GENERATED.format("isbn"),
        first: "CREATE EXTENSION isn VERSION '2.0'",
    }
    earlier = {database: database.connect() for database in setups}
    for database, session in earlier.items():
        session.run(f"{setups[database]}; {indexed_books()} SET enable_seqscan = off")

    # The first does nothing if the current version is released already.
    run(["./dev", "release"], cwd=source, env=ENVIRONMENT)
    run(["./dev", "release", str(tmp_path / "ranges.xml")], cwd=source, env=ENVIRONMENT)
    checked = run(["shasum", "-a", "256", "--check", "extension/released.sha256"], cwd=source)
    assert f"past-isbn-ranges/{VERSION}.txt: OK" in checked and "isn_ranges--1.0.sql: OK" in checked
    installation.install(source)

    def check(database, hyphens):
        for session in (earlier[database], database.connect()):
            assert (printed(session), session.value(FIND)) == (hyphens, 1)
            amcheck(session)

    for database in setups:
        check(database, OLD)
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="generated column shown"):
        blocked.connect().run(UPDATE)
    check(blocked, OLD)
    for database in (plain, bare, first, loaded):
        updater = database.connect()
        updater.run(UPDATE)
        moves = database is not loaded
        assert updater.notices == ["rebuilt index books_text of table public.books"] * moves
        check(database, NEW if moves else OLD)
    fresh = cluster.database(version=None).connect()
    fresh.run("CREATE EXTENSION isn")
    assert printed(fresh) == NEW
