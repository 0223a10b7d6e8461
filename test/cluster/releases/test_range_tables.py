"""The range tables of each release become isn_ranges, with all that they hold.

The update also leaves the catalog of a fresh installation."""

import psycopg
import pytest

from catalog import CATALOG
from cluster import ROOT, Database
from ranges import (
    EDIT,
    NEW,
    OLD,
    PIN,
    PSQL,
    UPDATE,
    impatient,
    indexed_books,
    installed_by,
    printed,
)
from released import RELEASES
from support import amcheck, recipe

USE = f"""{PIN}; {EDIT}; {indexed_books()}
    CREATE VIEW agencies AS SELECT DISTINCT agency FROM isn_ranges WHERE registration_group = '670'"""
GRANT = (
    "GRANT INSERT, UPDATE, DELETE ON isn_ranges, isn_loaded_ranges, isn_loaded_edition TO keeper"
)
EXTENSIONS = "SELECT extname FROM pg_extension WHERE extname ^@ 'isn' ORDER BY 1"
PUBLISHED = "SELECT tablename FROM pg_publication_tables"
BEFORE_AN_OLD_DUMP = recipe("administration/ranges", "Dump and restore")
RESTORES = {"plain": f"{PSQL} -f old.sql", "custom": "pg_restore -e -d $PGDATABASE old.dump"}


def assert_in_use(database):
    session = database.connect()
    assert (printed(session), session.value("TABLE agencies")) == (NEW, "New")
    assert session.column(EXTENSIONS) == ["isn", "isn_ranges"]
    amcheck(session)
    database.connect("keeper").run("UPDATE isn_ranges SET agency = agency WHERE agency = 'New'")
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="books_text"):
        database.connect().run("DROP EXTENSION isn_ranges CASCADE")


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.version)
def test_the_update_and_older_dumps(release, new_cluster, tmp_path):
    installation = release.installed()
    cluster = new_cluster(bindir=installation.bindir).create("-k").start(wal_level="logical")
    cluster.run("CREATE ROLE owner LOGIN; CREATE ROLE keeper LOGIN")
    used, unused, bare = (installed_by(cluster, "owner", "CREATE EXTENSION isn") for _ in "abc")
    used.connect("owner").run(USE)
    # A dump of 2.0 lacks the owner's own grant, and so cannot restore a grant that the owner made.
    used.connect("postgres" if release.version == "2.0" else "owner").run(GRANT)
    used.shell("pg_dump -f old.sql; pg_dump -Fc -f old.dump", tmp_path)
    used.connect().run("CREATE PUBLICATION p FOR TABLE isn_loaded_ranges")
    can_be_bare = release.version != "2.0"
    if can_be_bare:
        bare.connect("owner").run("SELECT isn_range_tables(false)")

    installation.install(ROOT)
    for database in (used, unused, bare):
        updater = database.connect("owner")
        updater.run(f"BEGIN; {UPDATE}")
        # From 2.1 on, printing reads the tables only if an edition is loaded.
        if database is unused and can_be_bare:
            assert printed(impatient(database)) == OLD
        updater.run("COMMIT")
    assert unused.connect().rows(CATALOG) == installed_by(cluster, "owner").connect().rows(CATALOG)

    def restored(source):
        target = cluster.database(version=None)
        source.shell(f"pg_dump | {PSQL} -d {target.name}")
        return target

    def assert_whole(find):
        assert_in_use(find(used))
        for database, has_tables in ((unused, True), (bare, not can_be_bare)):
            session = find(database).connect()
            assert printed(session) == OLD
            assert session.column(EXTENSIONS) == ["isn", *["isn_ranges"] * has_tables]

    assert_whole(lambda database: database)
    assert used.connect().column(PUBLISHED) == ["isn_loaded_ranges"]
    assert_whole(restored)

    for role in ("postgres", "owner"):
        for restore in RESTORES.values():
            target = cluster.database(version=None, options=f"OWNER {role}")
            step = BEFORE_AN_OLD_DUMP.replace("restored", target.name)
            target.shell(f"export PGUSER={role}; {step} {restore}", tmp_path)
            assert_in_use(target)

    # Without statistics, pg_dump's query for the operator families can take minutes.
    for database in (used, unused, bare):
        database.connect().run("ANALYZE pg_depend, pg_amop, pg_amproc")
    for name in {database.name for database in cluster.databases} - {
        used.name,
        unused.name,
        bare.name,
    }:
        cluster.run(f"DROP DATABASE {name} WITH (FORCE)")
    cluster.stop()
    upgraded = new_cluster().create("-k")
    upgraded.upgrade_from(cluster)
    upgraded.start(wal_level="logical")
    assert_whole(lambda database: Database(upgraded, database.name))
    assert Database(upgraded, used.name).connect().column(PUBLISHED) == ["isn_loaded_ranges"]
