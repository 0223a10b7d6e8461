"""The changelog's steps for the binary form, which was an int8 up to version 2.3."""

import re

import psycopg
import pytest

from cluster import ROOT, wait_until
from ranges import UPDATE
from released import RELEASES
from support import NORTON, TYPES, amcheck, create_every_type, stored_values

LAST_WITH_INTEGERS = next(release for release in RELEASES if release.version == "2.3")
CHANGELOG = (ROOT / "CHANGELOG.md").read_text()


def step(pattern):
    (code,) = re.findall(f"`({pattern})`", CHANGELOG)
    return code


def start_old_server(new_cluster):
    """Returns its installation and its database."""
    installation = LAST_WITH_INTEGERS.installed()
    cluster = new_cluster(bindir=installation.bindir).create()
    cluster.start(wal_level="logical", wal_retrieve_retry_interval=200)
    return installation, cluster.database(version=LAST_WITH_INTEGERS.version)


def copy_out(session, table):
    with session.connection.cursor().copy(f"COPY {table} TO STDOUT BINARY") as copy:
        return b"".join(copy)


def copy_in(session, table, data):
    with session.connection.cursor().copy(f"COPY {table} FROM STDIN BINARY") as copy:
        copy.write(data)


def test_an_old_file_before_and_after_the_update(new_cluster):
    installation, database = start_old_server(new_cluster)
    old_session = database.connect()
    create_every_type(old_session)
    old_session.run("CREATE INDEX by_bytes ON t_gtin (gtin_send(v))")
    expected = stored_values(old_session)
    files = {name: copy_out(old_session, f"t_{name}") for name in TYPES}

    # Until the update, the new library reads and writes the old form.
    installation.install(ROOT)
    session = database.connect()
    for name, data in files.items():
        session.run(f"TRUNCATE t_{name}")
        copy_in(session, f"t_{name}", data)
        assert copy_out(session, f"t_{name}") == data
    assert stored_values(session) == expected

    database.connect().run(UPDATE)
    amcheck(session)
    # A session that has the old library reads and writes neither form.
    with pytest.raises(psycopg.errors.UndefinedFunction):
        copy_out(old_session, "t_isbn13")
    with pytest.raises(psycopg.errors.UndefinedFunction):
        copy_in(old_session, "t_isbn13", files["isbn13"])

    convert = step(r"\(\(isbn / 2\).*?")
    session.run("CREATE TABLE staged (isbn bigint)")
    for name, data in files.items():
        session.run(f"TRUNCATE staged, t_{name}")
        with pytest.raises(psycopg.errors.InvalidBinaryRepresentation):
            copy_in(session, f"t_{name}", data)
        copy_in(session, "staged", data)
        session.run(f"INSERT INTO t_{name} SELECT {convert.replace('isbn13', name)} FROM staged")
    assert stored_values(session) == expected


@pytest.mark.parametrize("in_time", [True, False], ids=["in_time", "late"])
@pytest.mark.parametrize("first", ["publisher", "subscriber"])
def test_a_binary_subscription_loses_no_row(new_cluster, first, in_time):
    servers = {side: start_old_server(new_cluster) for side in ("publisher", "subscriber")}
    publisher, subscriber = (database for _, database in servers.values())
    for database in (publisher, subscriber):
        database.connect().run("CREATE TABLE books (isbn isbn13 PRIMARY KEY, n int, codes gtin[])")
    publisher.connect().run("CREATE PUBLICATION catalogue FOR TABLE books")
    control = subscriber.connect()
    source = f"host={publisher.cluster.home} user=postgres dbname={publisher.name}"
    control.run(f"""CREATE SUBSCRIPTION catalogue CONNECTION '{source}' PUBLICATION catalogue
        WITH (binary = true)""")
    wait_until(lambda: control.value("SELECT srsubstate = 'r' FROM pg_subscription_rel"))
    errors = "SELECT apply_error_count FROM pg_stat_subscription_stats"
    rows = "SELECT isbn::text, n, codes::text FROM books ORDER BY 1"

    def write(n):
        publisher.connect().run(f"""
            INSERT INTO books SELECT (v || flag)::isbn13, 0, '{{{NORTON}!}}'
            FROM CAST('97803930400{n}?' AS isbn13) AS v, unnest(ARRAY['', '!']) AS flag;
            UPDATE books SET n = n + 1""")

    def catch_up():
        written = publisher.connect().rows(rows)
        wait_until(lambda: control.rows(rows) == written)

    binary_off = step("ALTER SUBSCRIPTION catalogue SET .*?")
    write(0)
    catch_up()
    if in_time:
        control.run(binary_off)
    for n, side in enumerate(sorted(servers, key=lambda side: side != first), 1):
        installation, database = servers[side]
        installation.install(ROOT)
        database.connect().run(UPDATE)
        write(n)
        if in_time:
            catch_up()
        else:
            wait_until(lambda: control.value(errors))
    control.run(binary_off)
    catch_up()
    control.run(binary_off.replace("false", "true"))
    sender = publisher.connect()
    in_binary = "SELECT pid FROM pg_stat_activity WHERE query ~ '^START_REPLICATION.*binary'"
    wait_until(lambda: sender.rows(in_binary))
    write(3)
    catch_up()
    assert control.value("SELECT count(*) FROM books") == 8
