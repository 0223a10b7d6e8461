"""The manual's recipes for more than one server."""

import re
import threading

import psycopg
import pytest

from cluster import MAJOR, Database, wait_until
from ranges import NEW, PIN, REBUILDING_EDIT, in_background, indexed_books, printed
from support import (
    BUILT_IN_NORTON,
    CONTRIB_TYPES,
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


@pytest.fixture
def primary(new_cluster):
    return new_cluster().create().start(wal_level="logical")


@pytest.fixture
def replica(new_cluster):
    return new_cluster().create().start(wal_retrieve_retry_interval=50)


def subscribe(publisher, subscriber, binary):
    publisher.run(recipe("administration/replication", "Logical replication", 0))
    subscriber.run(
        recipe("administration/replication", "Logical replication", 1)
        .replace("primary", f"{publisher.database.cluster.home} user=postgres")
        .replace("true", str(binary))
    )
    wait_until(
        lambda: subscriber.value("SELECT bool_and(srsubstate = 'r') FROM pg_subscription_rel")
    )


def test_standby(primary, new_cluster):
    session = primary.database("library").connect()
    create_books(session)
    standby = new_cluster()
    program, *arguments = recipe("administration/replication", "Streaming standby").split()
    places = {"primary": primary.home, "standby": standby.data}
    standby.tool(program, *(places.get(a, a) for a in arguments), "-U", "postgres", "--no-sync")
    reader = Database(standby.start(), "library").connect()
    assert norton(reader) == BUILT_IN_NORTON
    load(session, 5)
    wait_until(lambda: norton(reader) == hyphenated(NORTON, 5))
    reader.run("SET enable_seqscan = off")
    assert (
        reader.value("SELECT count(*) FROM books WHERE isbn::text = '978000004999?'::isbn13::text")
        == 1
    )
    with pytest.raises(psycopg.errors.ReadOnlySqlTransaction):
        load(reader, 2)
    session.run("SELECT isn_reset_ranges(true)")
    wait_until(lambda: norton(reader) == BUILT_IN_NORTON)


def test_logical_decoding_prints_as_of_each_change(db):
    session = db.connect()
    session.run("CREATE TABLE t (v isbn13)")
    session.run("SELECT pg_create_logical_replication_slot('slot', 'test_decoding', true)")
    insert = f"INSERT INTO t VALUES ('{NORTON}')"
    session.run(f"BEGIN; {insert}")
    load(session, 5)
    session.run(f"{insert}; COMMIT")
    load(session, 2)
    session.run(insert)
    load(session, 6)
    assert norton(session) == hyphenated(NORTON, 6)
    changes = " ".join(
        session.column("SELECT data FROM pg_logical_slot_get_changes('slot', NULL, NULL)")
    )
    assert re.findall(r"v\[\S*isbn13\]:'(.*?)'", changes) == [
        BUILT_IN_NORTON,
        hyphenated(NORTON, 5),
        hyphenated(NORTON, 2),
    ]
    assert norton(session) == hyphenated(NORTON, 6)


@pytest.mark.parametrize("binary", [False, True])
def test_logical_replication(primary, replica, binary):
    publisher = primary.database("library").connect()
    subscriber = replica.database().connect()
    for session in (publisher, subscriber):
        create_every_type(session)
        create_books(session, rows=0)
    expected = stored_values(publisher)
    tables = ", ".join(f"t_{name}" for name in expected)
    subscriber.run(f"TRUNCATE {tables}")
    load(publisher, 5)
    subscribe(publisher, subscriber, binary)
    assert norton(subscriber) == hyphenated(NORTON, 5)
    # Again, as changes this time.
    for name in expected:
        publisher.run(
            f"WITH old AS (DELETE FROM t_{name} RETURNING v) INSERT INTO t_{name} TABLE old"
        )
    publisher.run(f"INSERT INTO books VALUES ('{NORTON}')")
    load(publisher, 2)
    wait_until(lambda: subscriber.column("TABLE books") == [hyphenated(NORTON, 2)])
    assert stored_values(subscriber) == expected
    amcheck(subscriber)
    publisher.run("SELECT isn_reset_ranges(true)")
    wait_until(lambda: norton(subscriber) == BUILT_IN_NORTON)
    amcheck(subscriber)


def test_logical_replication_from_contrib(primary, replica):
    publisher = primary.database("library", version="1.2").connect()
    subscriber = replica.database().connect()
    lossless = [name for name in CONTRIB_TYPES if name not in ("issn", "upc")]
    create_every_type(publisher, lossless)
    for name in lossless:
        subscriber.run(f"CREATE TABLE t_{name} (v {name} PRIMARY KEY)")
    subscribe(publisher, subscriber, binary=False)
    publisher.run("INSERT INTO t_isbn VALUES ('0439023483!')")
    wait_until(lambda: "0-439-02348-3!" in subscriber.column("TABLE t_isbn"))
    assert stored_values(subscriber, lossless) == stored_values(publisher, lossless)


def test_a_subscriber_applies_a_truncation(primary, replica):
    publisher = primary.database("library").connect()
    subscriber = replica.database().connect()
    for session in (publisher, subscriber):
        session.run(f"{indexed_books()} TRUNCATE books")
    subscribe(publisher, subscriber, binary=False)
    truncate = "SET isn.reindex = on; TRUNCATE isn_loaded_ranges, isn_loaded_edition"
    for rows, start in enumerate(["SELECT", "BEGIN"], 1):
        publisher.run(start)
        load(publisher, 5)
        publisher.run(f"{truncate}; INSERT INTO books VALUES ('{NORTON}'); COMMIT")
        wait_until(lambda rows=rows: subscriber.column("TABLE books") == [BUILT_IN_NORTON] * rows)
        amcheck(subscriber)


def test_a_subscriber_never_prints_with_half_of_a_change(primary, replica):
    publisher = primary.database("library").connect()
    subscriber = replica.database().connect()
    for session in (publisher, subscriber):
        session.run(f"{indexed_books()} TRUNCATE books")
    load(publisher, 5)
    subscribe(publisher, subscriber, binary=False)
    blocker = subscriber.database.connect()
    blocker.run("BEGIN; LOCK books")
    publisher.run("BEGIN")
    load(publisher, 2)
    publisher.run(f"INSERT INTO books VALUES ('{NORTON}')")
    load(publisher, 5)
    publisher.run("COMMIT")
    wait_until(lambda: subscriber.rows("SELECT FROM pg_locks WHERE NOT granted"))
    # An invalidation, as autovacuum sends one.
    subscriber.run("ANALYZE isn_loaded_ranges")
    blocker.run("COMMIT")
    wait_until(lambda: subscriber.column("TABLE books"))
    amcheck(subscriber)


@pytest.mark.skipif(MAJOR < 16, reason="a subscriber applies open transactions from 16")
def test_a_subscriber_forgets_a_change_that_is_rolled_back(new_cluster, replica):
    primary = new_cluster().create().start(wal_level="logical", logical_decoding_work_mem="64kB")
    publisher = primary.database("library").connect()
    subscriber = replica.database().connect()
    for session in (publisher, subscriber):
        session.run(f"{indexed_books()} TRUNCATE books")
    subscribe(publisher, subscriber, binary="false, streaming = parallel")
    # Until it has applied a transaction, the worker may not know that it can start a parallel one.
    load(publisher, 5)
    wait_until(lambda: norton(subscriber) == hyphenated(NORTON, 5))
    insert = f"INSERT INTO books SELECT '{NORTON}' FROM generate_series(1, 5000)"
    blocker = subscriber.database.connect()
    blocker.run("BEGIN; LOCK books")
    publisher.run("BEGIN")
    load(publisher, 2)
    publisher.run(insert)
    publisher.database.connect().run("CHECKPOINT")
    wait_until(lambda: subscriber.rows("SELECT FROM pg_locks WHERE relation > 0 AND NOT granted"))
    subscriber.run("ANALYZE isn_loaded_ranges")
    blocker.run("COMMIT")
    wait_until(lambda: subscriber.value("SELECT pg_relation_size('books') > 0"))
    publisher.run("ROLLBACK")
    publisher.run(insert)
    wait_until(lambda: subscriber.value("SELECT count(*) FROM books") == 5000)
    amcheck(subscriber)


def test_queries_that_always_overlap_do_not_stall_a_subscriber(primary, new_cluster):
    publisher = primary.database("library").connect()
    # Each query outlasts many of the first attempt's steps.
    replica = new_cluster().create().start(deadlock_timeout=10).database()
    subscriber = replica.connect()
    for session in (publisher, subscriber):
        session.run(indexed_books())
    subscribe(publisher, subscriber, binary=False)
    done = threading.Event()

    def report(delay):
        session = replica.connect()
        session.run(f"SELECT pg_sleep({delay})")
        while not done.is_set():
            session.run("SELECT count(*), pg_sleep(0.3) FROM books")

    reports = [in_background(report, delay) for delay in (0, 0.1, 0.2)]
    try:
        readers = "SELECT count(*) FROM pg_locks WHERE relation = 'books'::regclass"
        wait_until(lambda: subscriber.value(readers) == len(reports))
        publisher.run(f"{PIN}; {REBUILDING_EDIT}")
        wait_until(lambda: printed(subscriber) == NEW)
    finally:
        done.set()
    for each in reports:
        each.result()
    amcheck(subscriber)


@pytest.mark.parametrize("loads_too_early", [False, True])
def test_a_publisher_adds_the_range_tables_first(primary, replica, loads_too_early):
    publisher = primary.database("library", ranges=False).connect()
    subscriber = replica.database(ranges=False).connect()
    for session in (publisher, subscriber):
        session.run(f"{indexed_books()} TRUNCATE books")
    subscribe(publisher, subscriber, binary=False)
    publisher.run("CREATE EXTENSION isn_ranges")
    assert "subscribers need them too" in publisher.notices[-1]
    if loads_too_early:
        load(publisher, 5)
    publisher.run(f"INSERT INTO books VALUES ('{NORTON}')")
    if loads_too_early:
        wait_until(lambda: "isn_loaded_" in (replica.home / "log").read_text())
    else:
        wait_until(lambda: subscriber.column("TABLE books"))
    for statement in recipe("administration/replication", "Logical replication", 2).splitlines():
        subscriber.run(statement)
    if not loads_too_early:
        load(publisher, 5)
    wait_until(lambda: subscriber.column("TABLE books") == [hyphenated(NORTON, 5)])
    amcheck(subscriber)


def test_sharding(db, new_cluster):
    shards = [new_cluster().create().start().database("library").connect() for _ in range(2)]
    setup = recipe("administration/replication", "Sharding with postgres_fdw")
    for number, shard in enumerate(shards):
        shard.run("CREATE TABLE books (isbn isbn13, title text)")
        setup = setup.replace(f"'shard{number}'", f"'{shard.database.cluster.home}'")
    setup = re.sub(r"(MAPPING .* shard\d)", r"\1 OPTIONS (user 'postgres')", setup)
    load(shards[0], 5)
    session = db.connect()
    session.run(setup)
    session.run("""INSERT INTO books SELECT ((978039304000 + i) || '?')::isbn13, i
        FROM generate_series(0, 199) AS i""")
    counts = [shard.value("SELECT count(*) FROM books") for shard in shards]
    assert sum(counts) == 200 and min(counts) > 50

    def remote_queries(query):
        return [line for line in session.column(f"EXPLAIN VERBOSE {query}") if "Remote SQL" in line]

    lookup = "SELECT * FROM books WHERE isbn = '039304002X'"
    (remote,) = remote_queries(lookup)
    assert "WHERE" in remote
    assert session.rows(lookup) == [(BUILT_IN_NORTON, "2")]
    scan = "SELECT isbn FROM books WHERE isbn ^@ '97803930400' AND isbn >= '039304002X'::isbn"
    assert [(sql.count("^@"), sql.count(">=")) for sql in remote_queries(scan)] == [(1, 1)] * 2
    assert len(session.rows(scan)) == 8
