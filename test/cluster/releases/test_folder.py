"""isn in a folder of its own, beside a PostgreSQL that has only its own files."""

import re

import pytest

from cluster import MAJOR, ROOT, VERSION, Database, run
from installations import SCRATCH, Installation, make
from support import NORTON, amcheck, create_books, hyphenated, load, norton, recipe

pytestmark = pytest.mark.skipif(MAJOR < 18, reason="extension_control_path is new in 18")

FOLDER = SCRATCH / "folder"
VERSION_IN_USE = "SELECT extversion FROM pg_extension WHERE extname = 'isn'"


def step(number, heading="In a folder of its own"):
    text = recipe("administration/installing", heading, number)
    return text.replace("/opt/isn", str(FOLDER)).replace("sudo ", "")


def settings():
    return dict(re.findall(r"(\w+) = '(.*)'", step(1)))


@pytest.fixture(scope="module")
def untouched():
    """The programs of a PostgreSQL that isn is not installed into."""
    installation = Installation("untouched")
    installation.uninstall(ROOT)
    make(ROOT, *step(0).split("make ")[-1].split())
    run(["chmod", "-R", "a+rX", str(FOLDER)])
    return installation.bindir


@pytest.fixture
def cluster(untouched, new_cluster):
    return new_cluster(bindir=untouched).create()


def with_books(database):
    session = database.connect()
    load(session, 5)
    create_books(session)
    return database


def assert_whole(database):
    session = database.connect()
    assert session.value(VERSION_IN_USE) == VERSION
    assert norton(session) == hyphenated(NORTON, 5)
    assert session.value("SELECT count(*) FROM books") == 2000
    amcheck(session)


@pytest.mark.parametrize("version", ["1.1", "1.2", "1.3"])
def test_update_from_contrib(cluster, version):
    create_books(cluster.start().database("library", version).connect())
    available = "SELECT default_version FROM pg_available_extensions WHERE name = 'isn'"
    assert Database(cluster, "library").connect().value(available) == "1.3"
    cluster.stop()
    session = Database(cluster.start(**settings()), "library").connect()
    assert session.value("SELECT '9798602405453'::isbn13") == "979-860240545-3"
    session.run("ALTER EXTENSION isn UPDATE; SET isn.weak = on")
    assert session.value("SELECT '9798602405450'::isbn13") == "979-8-6024-0545-3!"
    amcheck(session)


def test_an_ordinary_owner_installs_it(cluster):
    cluster.start(**settings()).run("CREATE ROLE librarian LOGIN")
    session = cluster.database(version=None, options="OWNER librarian").connect("librarian")
    session.run("CREATE EXTENSION isn; CREATE TABLE t AS SELECT '039304002X'::isbn AS v")
    # It knows the extension's types by the name of their library.
    session.run("SELECT isn_convert('isbn13', 't', 'v', dry_run => false)")
    assert session.value("TABLE t") == "978-0-393-04002-9"


def test_restore_and_the_way_back(cluster, tmp_path):
    source = with_books(cluster.start(**settings()).database())
    target = cluster.database(version=None)
    source.shell(f"pg_dump | psql -X -v ON_ERROR_STOP=1 -d {target.name}")
    assert_whole(target)
    source.connect().run("SELECT isn_reset_ranges(reindex => true); DROP EXTENSION isn_ranges")
    source.close()
    way_back = recipe("guides/switching", "The way back", 2).replace("library", source.name)
    source.shell(way_back, tmp_path)
    assert source.connect().value(VERSION_IN_USE) == "1.2"


def test_where_the_system_comes_first(cluster):
    cluster.start(**{name: ":".join(path.split(":")[::-1]) for name, path in settings().items()})
    session = cluster.database(version=None).connect()
    session.run("CREATE EXTENSION isn")
    assert session.value(VERSION_IN_USE) == "1.3"
    session.database.shell(step(2))
    session.database.connect().run("ALTER EXTENSION isn UPDATE; CREATE EXTENSION isn_ranges")
    target = cluster.database(version=None)
    with_books(session.database).shell(f"pg_dump | psql -X -v ON_ERROR_STOP=1 -d {target.name}")
    assert_whole(target)


def test_pg_upgrade_between_folders(cluster, untouched, new_cluster):
    with_books(cluster.start(**settings()).database("library"))
    cluster.stop()
    new = new_cluster(bindir=untouched).create().start(**settings())
    new.stop()
    if MAJOR == 18:
        run(["sh", "-c", step(0, "pg_upgrade").replace("pg_config", f"{untouched}/pg_config")])
    new.upgrade_from(cluster)
    for link in (SCRATCH / "untouched").rglob("isn-2.so"):
        link.unlink()
    assert_whole(Database(new.start(), "library"))
