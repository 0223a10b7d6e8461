"""A change of the ranges holds up only what it must, and no application deadlocks with it."""

import re
import threading
from contextlib import contextmanager

import psycopg
import pytest

from cluster import wait_until
from ranges import (
    EDIT,
    NEW,
    REBUILDING_EDIT,
    UPDATE,
    V,
    hold_gate,
    impatient,
    in_background,
    indexed_books,
    pinned,
    printed,
    wait_for_blocker,
)
from support import amcheck, start_blocked

GaveUp = psycopg.errors.LockNotAvailable
TEMPORARY = "CREATE TEMP TABLE s (n integer DEFAULT 0 CHECK (n = 0), note text) ON COMMIT DROP"


@contextmanager
def busy(database, statements):
    """A session for each statement repeats it in transactions that last a while."""
    stop = threading.Event()

    def repeat(session, statement, seconds):
        while not stop.is_set():
            session.run(f"BEGIN; {statement}; SELECT pg_sleep({seconds}); COMMIT")

    loops = [
        in_background(repeat, database.connect(), statement, 0.05 + 0.013 * number)
        for number, statement in enumerate(statements)
    ]
    try:
        yield
    finally:
        stop.set()
    for loop in loops:
        loop.result()


@pytest.mark.parametrize("updating", [False, True])
def test_unrelated_ddl_is_not_waited_for(server, updating):
    db = server.database(version="1.2") if updating else server.database()
    db.connect().run(indexed_books())
    changer = impatient(db)
    if not updating:
        changer.run("SELECT isn_pin_ranges()")
    db.connect().run(f"BEGIN; {TEMPORARY}")
    changer.run(UPDATE if updating else REBUILDING_EDIT)
    amcheck(changer)


def test_an_application_in_mid_transaction_is_not_deadlocked(db):
    editor, application = pinned(db, indexed_books()), impatient(db)
    application.run("BEGIN; CREATE TEMP TABLE stage (id serial)")
    edited = in_background(editor.run, REBUILDING_EDIT)
    edited.result(timeout=60)
    application.run(f"INSERT INTO books VALUES ('{V}'); COMMIT")
    amcheck(editor)


@pytest.mark.parametrize("rebuilding", [False, True])
def test_an_uncommitted_change_lets_other_work_go_on(db, rebuilding):
    editor = pinned(db, indexed_books() if rebuilding else "")
    other = impatient(db)
    other.run("CREATE MATERIALIZED VIEW m AS SELECT 'a' AS a; CREATE TABLE plain (isbn isbn13)")
    editor.run(f"BEGIN; {REBUILDING_EDIT}")
    for statement in ("REFRESH MATERIALIZED VIEW m", TEMPORARY, "CREATE INDEX ON plain (isbn)"):
        other.run(statement)
    other.run(f"INSERT INTO plain VALUES ('{V}')" + ("" if rebuilding else " RETURNING isbn"))
    assert other.value("TABLE plain") != printed(editor)
    catalogs_held = (
        "SELECT count(*) FROM pg_locks WHERE pid = %s AND relation < 16384 AND mode = ANY (%s)"
    )
    modes = ["ShareLock", "ShareRowExclusiveLock", "ExclusiveLock", "AccessExclusiveLock"]
    assert other.value(catalogs_held, editor.pid, modes) == 0


def test_no_table_is_held_while_another_is_waited_for(db):
    editor = pinned(db, indexed_books("a") + indexed_books("b") + indexed_books("c"))
    reader = db.connect()
    reader.run("BEGIN; TABLE b")
    edited = start_blocked(editor, REBUILDING_EDIT)
    wait_for_blocker(editor, reader)
    impatient(db).run(f"INSERT INTO a VALUES ('{V}'); INSERT INTO c VALUES ('{V}')")
    reader.run(f"INSERT INTO a VALUES ('{V}'); COMMIT")
    edited.result()
    amcheck(editor)


@pytest.mark.parametrize(
    ("holding", "named"),
    [("TABLE books", "uses books"), ("CREATE INDEX ON other ((isbn::text))", "is creating")],
)
def test_lock_timeout_ends_the_wait(db, holding, named):
    editor = pinned(db, indexed_books() + "CREATE TABLE other (isbn isbn13)")
    db.connect().run(f"BEGIN; {holding}")
    editor.run("SET lock_timeout = 200")
    with pytest.raises(GaveUp, match=f"(?s)lock timeout.*{named}"):
        editor.run(REBUILDING_EDIT)
    assert editor.value("SHOW lock_timeout") == "200ms"


def test_a_waiting_change_lets_others_through(db):
    editor, reader = pinned(db, indexed_books()), db.connect()
    reader.run("BEGIN; TABLE books")
    edited = start_blocked(editor, REBUILDING_EDIT)
    writer = db.connect()
    writer.run("SET lock_timeout = '10s'")
    for _ in range(3):
        wait_for_blocker(editor, reader)
        writer.run(f"INSERT INTO books VALUES ('{V}')")
    reader.run("COMMIT")
    edited.result()
    amcheck(editor)
    assert editor.rows("SHOW deadlock_timeout") == writer.rows("SHOW deadlock_timeout")


def test_a_waiting_change_joins_no_tables_queue(db, tmp_path):
    editor, reader, other = pinned(db, indexed_books()), db.connect(), db.connect()
    reader.run("BEGIN; TABLE books")
    edited = start_blocked(editor, REBUILDING_EDIT)
    for _ in range(3):
        wait_for_blocker(editor, reader)
        other.run("BEGIN; LOCK books IN ACCESS SHARE MODE NOWAIT; COMMIT")
    db.shell("pg_dump -j 2 -Fd -f dump --no-sync", tmp_path)
    reader.run("COMMIT")
    edited.result()
    amcheck(editor)


def test_a_waiting_change_frees_each_attempts_memory(db):
    editor = pinned(db, "".join(indexed_books(f"t{n}") for n in range(30)))
    editor.run(
        """CREATE FUNCTION report() RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN
            RAISE NOTICE '%', (SELECT sum(used_bytes) FROM pg_backend_memory_contexts); RETURN true;
        END $$;
        CREATE FUNCTION reporting(v isbn13) RETURNS text IMMUTABLE RETURN v::text || report();
        CREATE INDEX a_first ON t0 (reporting(isbn)); SET deadlock_timeout = '10ms'"""
    )

    def bytes_used_after(attempts):
        reader = db.connect()
        reader.run("BEGIN; TABLE t0")
        edited = start_blocked(editor, f"BEGIN; {REBUILDING_EDIT}; ROLLBACK")
        waits = "SELECT waitstart FROM pg_locks WHERE pid = %s AND waitstart IS NOT NULL"
        seen = set()
        wait_until(lambda: seen.update(reader.column(waits, editor.pid)) or len(seen) >= attempts)
        editor.notices.clear()
        reader.run("COMMIT")
        edited.result()
        return int(editor.notices[0])

    bytes_used_after(1)
    few, many = bytes_used_after(1), bytes_used_after(30)
    assert many - few < 100_000


@pytest.mark.parametrize("indexed", [["z_parent"], ["a", "b"]])
def test_a_parent_is_locked_before_its_partitions(db, indexed):
    """A standby replays the locks in this order, and its readers start with the parent."""
    session = pinned(
        db,
        """CREATE TABLE z_parent (isbn isbn13) PARTITION BY HASH (isbn);
        CREATE TABLE middle PARTITION OF z_parent FOR VALUES WITH (MODULUS 1, REMAINDER 0)
            PARTITION BY HASH (isbn);
        CREATE TABLE a PARTITION OF middle FOR VALUES WITH (MODULUS 2, REMAINDER 0);
        CREATE TABLE b PARTITION OF middle FOR VALUES WITH (MODULUS 2, REMAINDER 1);"""
        + "".join(f"CREATE INDEX ON {table} ((isbn::text));" for table in indexed),
    )
    start = session.value("SELECT pg_current_wal_insert_lsn()")
    session.run(REBUILDING_EDIT)
    end = session.value("SELECT pg_current_wal_flush_lsn()")
    records = db.shell(f"pg_waldump -p {db.cluster.data} -r Standby -s {start} -e {end}")
    tables = dict(
        session.rows("SELECT oid::text, relname FROM pg_class WHERE relkind IN ('r', 'p')")
    )
    locked = [tables[oid] for oid in re.findall(r"rel (\d+)", records) if oid in tables]
    assert list(dict.fromkeys(locked))[:4] == ["z_parent", "middle", "a", "b"]


def test_tables_that_are_always_in_use_are_got_in_the_end(db):
    editor = pinned(db, indexed_books("a") + indexed_books("b"))
    with busy(db, [f"INSERT INTO {table} VALUES ('{V}')" for table in "aaabbb"]):
        editor.run("SELECT pg_sleep(0.2)")
        editor.run(REBUILDING_EDIT)
    assert printed(editor) == NEW
    amcheck(editor)


def test_the_change_gives_way_to_a_concurrent_index_build(db):
    """The build waits for the change's snapshot, and the change for the build's table."""
    editor, builder, writer = pinned(db, indexed_books()), db.connect(), db.connect()
    writer.run(f"BEGIN; INSERT INTO books VALUES ('{V}')")
    built = start_blocked(builder, "CREATE INDEX CONCURRENTLY ON books (isbn)")
    edited = start_blocked(editor, REBUILDING_EDIT)
    # Past the one time that the server would have the editor look for a deadlock.
    writer.run("SELECT pg_sleep(1.2); COMMIT")
    built.result()
    with pytest.raises(GaveUp, match="waiting for this transaction"):
        edited.result()


def test_an_index_that_contrib_builds_during_the_update_is_rebuilt(contrib):
    updater, builder = contrib.connect(), impatient(contrib)
    builder.run("CREATE TABLE books AS SELECT '9798602405453'::isbn13 AS isbn")
    updater.run(f"BEGIN; {UPDATE}")
    builder.run("CREATE INDEX ON books ((isbn::text))")
    updater.run("COMMIT")
    amcheck(updater)


def test_an_edit_without_dependents_waits_for_no_writer(db):
    editor, writer = impatient(db), pinned(db, "CREATE TABLE t (isbn isbn13)")
    writer.run(f"BEGIN; INSERT INTO t VALUES ('{V}') RETURNING isbn")
    editor.run(EDIT)
    assert printed(writer) == NEW


def test_an_index_that_is_being_renamed_is_waited_for_with_nothing_held(db):
    editor, application = pinned(db, indexed_books()), impatient(db)
    application.run("BEGIN; ALTER INDEX books_text RENAME TO renamed")
    edited = start_blocked(editor, REBUILDING_EDIT)
    application.run("TABLE books; COMMIT")
    edited.result()
    assert editor.notices == ["rebuilt index renamed of table public.books"]


def test_a_long_writing_statement_holds_up_nobody(db):
    pinned(db, indexed_books())
    gate = hold_gate(db)
    long = start_blocked(db.connect(), f"DO $$ BEGIN PERFORM '{V}'::isbn::text, gate(); END $$")
    impatient(db).run(REBUILDING_EDIT)
    gate.close()
    assert long.result() == []


def test_a_drivers_idle_transaction_holds_up_nobody(db):
    writer = pinned(db, indexed_books() + "CREATE TABLE other (isbn isbn13)")
    writer.run("BEGIN")
    writer.run("INSERT INTO other VALUES (%s) RETURNING isbn", V)
    impatient(db).run(REBUILDING_EDIT)
    assert printed(writer) == NEW


def test_a_parallel_query_without_isbns_is_not_held_up(db):
    editor, other = pinned(db, indexed_books()), impatient(db)
    other.run(
        f"""SELECT '{V}'::isbn; CREATE TABLE numbers AS SELECT generate_series(1, 1000) AS n;
        SET parallel_setup_cost = 0; SET min_parallel_table_scan_size = 0"""
    )
    editor.run(f"BEGIN; {REBUILDING_EDIT}")
    other.run("BEGIN; INSERT INTO numbers VALUES (0)")
    assert "Gather" in str(other.rows("EXPLAIN ANALYZE SELECT count(*) FROM numbers"))
