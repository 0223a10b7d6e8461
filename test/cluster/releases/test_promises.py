"""What a release stored opens whole, and SQL written for it gives the same results.

Each release is built from git. test/corrected/VERSION/NAME.txt has the lines of its
expected/NAME.out that differ now, after a comment that gives the reason."""

import difflib
import os
import re
import subprocess
import zlib
from pathlib import Path
from typing import NamedTuple

import pytest

from cluster import BINDIR, MAJOR, ROOT, VERSION, Database, run
from installations import ENVIRONMENT, Installation
from ranges import EDIT, NEW, OLD, PIN, PSQL, UPDATE, V, indexed_books, printed
from support import CONTRIB_TYPES, amcheck, create_every_type, stored_values


class Release(NamedTuple):
    version: str
    commit: str
    types: list
    newest_server: int

    @property
    def source(self) -> Path:
        """Kept between runs, so that it is compiled once."""
        server = zlib.crc32(run([str(BINDIR / "pg_config"), "--configure"]).encode())
        return ROOT / f"build/release-{self.commit}-{MAJOR}-{server:x}"


RELEASES = [
    Release("2.0", "ec948f0", [*CONTRIB_TYPES, "gtin"], 18),
    Release("2.1", "264d73c", [*CONTRIB_TYPES, "gtin", "gtin13"], 18),
    Release("2.2", "d733f28", [*CONTRIB_TYPES, "gtin", "gtin13"], 19),
]
EXTRACTING = """
    CREATE FUNCTION first_issn(t text) RETURNS issn IMMUTABLE
        RETURN (SELECT min(v) FROM extract_issn(t) AS v);
    CREATE TABLE notes (t text); INSERT INTO notes VALUES ('PMID: 31204570'), (']E09780393040029');
    CREATE INDEX by_extracted ON notes (first_issn(t));
    CREATE INDEX by_tried ON notes (try_isbn13(t));
    INSERT INTO notes VALUES ('۹۷۸۰۳۹۳۰۴۰۰۲۹'); CREATE INDEX by_stripped ON notes (isn_strip(t));"""
SEARCHING = "CREATE INDEX by_pattern ON books (isbn) WHERE isbn LIKE '978.670%';"


def name_of(release):
    return release.version + "-last_release" * (release == RELEASES[-1])


@pytest.fixture(scope="module", params=RELEASES, ids=name_of)
def release(request):
    release = request.param
    if not (release.source / "Makefile").exists():
        try:
            archive = subprocess.check_output(["git", "archive", release.commit], cwd=ROOT)
        except (OSError, subprocess.CalledProcessError):
            # An archive or a shallow clone has no history, but CI must have it.
            stop = pytest.fail if os.environ.get("CI") else pytest.skip
            stop(f"git has no commit {release.commit} here to build that release from")
        release.source.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x"], input=archive, cwd=release.source, check=True)
    return release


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


def test_its_cluster_and_its_dumps_open_whole(release, new_cluster, tmp_path):
    if MAJOR > release.newest_server:
        pytest.skip(f"{release.version} does not build on PostgreSQL {MAJOR}")
    installation = Installation(f"released-{release.version}")
    installation.uninstall(ROOT)
    installation.install(release.source)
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
            target = cluster.database(version=None)
            target.shell(f"{PSQL} -f {dump}", tmp_path)
            assert contents(target.connect(), release) == written[hyphens]
            amcheck(target.connect())
    cluster.stop()
    cluster.start()
    for hyphens, database in databases.items():
        assert contents(Database(cluster, database.name).connect(), release) == written[hyphens]


def corrected_lines(release, name):
    file = ROOT / f"test/corrected/{release.version}/{name}.txt"
    lines = file.read_text().splitlines() if file.exists() else []
    return [line for line in lines if line.startswith(("-", "+"))]


def test_its_regression_sql_gives_the_same_results(release, new_cluster):
    database = Database(new_cluster().create().start(), "postgres")
    environment = ENVIRONMENT | database.environment | {"MAKEFLAGS": ENVIRONMENT["MAKEFLAGS"]}
    subprocess.run(
        ["make", "-s", "installcheck"],
        cwd=release.source,
        env=environment,
        capture_output=True,
        check=False,
    )
    unlisted = []
    for expected in sorted(release.source.glob("expected/*.out")):
        result = release.source / "results" / expected.name
        lines = difflib.unified_diff(*(f.read_text().splitlines() for f in (expected, result)), n=0)
        differences = [line for line in list(lines)[2:] if not line.startswith("@@")]
        if differences != corrected_lines(release, expected.stem):
            unlisted += [f"These differ in {expected.name}:", *differences]
        result.unlink()
    if unlisted:
        pytest.fail("\n".join(unlisted), pytrace=False)


def test_its_manual_gives_the_same_results(release):
    """By its own test of the manual, with the version that that installs raised."""
    (test,) = release.source.glob("test/cluster/**/test_manual.py")
    for file in (release.source / "test/cluster/cluster.py", test):
        text = file.read_text().replace('"2.0"', f'"{VERSION}"')
        file.write_text(re.sub(r"(?m)^VERSION = .*", f'VERSION = "{VERSION}"', text))
    command = [os.environ["python"], "-m", "pytest", "-p", "no:cacheprovider", "--rootdir", "."]
    assert " passed" in run([*command, str(test)], cwd=release.source)
