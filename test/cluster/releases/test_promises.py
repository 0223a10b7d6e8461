"""What a release stored opens whole: its running cluster, and its dumps."""

import pytest

from cluster import ROOT, Database
from ranges import EDIT, NEW, OLD, PIN, PSQL, UPDATE, V, indexed_books, printed
from released import RELEASES
from support import amcheck, create_every_type, stored_values

EXTRACTING = """
    CREATE FUNCTION first_issn(t text) RETURNS issn IMMUTABLE
        RETURN (SELECT min(v) FROM extract_issn(t) AS v);
    CREATE TABLE notes (t text); INSERT INTO notes VALUES ('PMID: 31204570'), (']E09780393040029');
    CREATE INDEX by_extracted ON notes (first_issn(t));
    CREATE INDEX by_tried ON notes (try_isbn13(t));
    INSERT INTO notes VALUES ('۹۷۸۰۳۹۳۰۴۰۰۲۹'); CREATE INDEX by_stripped ON notes (isn_strip(t));"""
SEARCHING = "CREATE INDEX by_pattern ON books (isbn) WHERE isbn LIKE '978.670%';"


def test_every_earlier_version_is_listed():
    scripts = ROOT.glob("extension/isn--2.*--2.*.sql")
    updated = {script.name.split("--")[1] for script in scripts}
    assert {release.version for release in RELEASES} == updated


def contents(session, release):
    queries = [
        "TABLE books",
        "TABLE labels",
        "TABLE isn_range_edition",
        "SELECT isn_export_ranges()",
    ]
    return [stored_values(session, release.types), *map(session.rows, queries)]


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.version)
def test_its_cluster_and_its_dumps_open_whole(release, new_cluster, tmp_path):
    installation = release.installed()
    cluster = new_cluster(bindir=installation.bindir).create().start()
    databases = {hyphens: cluster.database(version=release.version) for hyphens in (OLD, NEW)}
    open_across, written, has_like = {}, {}, release.version != "2.0"
    for hyphens, database in databases.items():
        session = open_across[hyphens] = database.connect()
        if hyphens == NEW:
            session.run(f"{PIN}; {EDIT}")
        create_every_type(session, release.types)
        session.run(
            f"""{indexed_books()} {EXTRACTING} {SEARCHING * has_like}
            CREATE TABLE labels (v isbn13, shown text GENERATED ALWAYS AS (v::text) STORED);
            INSERT INTO labels VALUES ('{V}')"""
        )
        written[hyphens] = contents(session, release)
        database.shell(
            f"pg_dump -f {hyphens}.sql; pg_dump --inserts -f {hyphens}.inserts", tmp_path
        )
    # The release is really the one that is running.
    installed = "SELECT default_version FROM pg_available_extensions WHERE name = 'isn'"
    assert session.value(installed) == release.version

    installation.install(ROOT)
    for hyphens, database in databases.items():
        sessions = [open_across[hyphens], database.connect()]
        assert [contents(session, release) for session in sessions] == [written[hyphens]] * 2
        updater = database.connect()
        updater.run(UPDATE)
        rebuilt = ["by_extracted", *["by_pattern"] * has_like, "by_stripped", "by_tried"]
        assert [notice.split()[2] for notice in updater.notices] == rebuilt
        for session in (*sessions, updater):
            assert (contents(session, release), printed(session)) == (written[hyphens], hyphens)
            session.run(
                f"INSERT INTO books VALUES ('{V}'); DELETE FROM books WHERE ctid <> '(0,1)'"
            )
        amcheck(updater)
        for dump in (f"{hyphens}.sql", f"{hyphens}.inserts"):
            target = cluster.database()
            target.shell(f"{PSQL} -f {dump}", tmp_path)
            assert contents(target.connect(), release) == written[hyphens]
            amcheck(target.connect())
    cluster.stop()
    cluster.start()
    for hyphens, database in databases.items():
        assert contents(Database(cluster, database.name).connect(), release) == written[hyphens]
