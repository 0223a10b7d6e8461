"""Range changes amid all else that a database does. ISN_STRESS_SECONDS says for how long."""

import os
import random
import threading
import time
from collections import Counter

import psycopg

from ranges import PSQL, in_background
from support import NORTON, amcheck, edition

SECONDS = float(os.environ.get("ISN_STRESS_SECONDS", "10"))
SEED = int(os.environ.get("ISN_STRESS_SEED", "1"))
TABLES = ["books", "loans"]
PRICE = "CREATE FUNCTION price() RETURNS integer LANGUAGE plpgsql AS 'BEGIN RETURN 1; END'"
SCHEMA = f"""
    CREATE TABLE books (isbn isbn13); CREATE TABLE loans (isbn isbn13);
    CREATE INDEX books_text ON books ((isbn::text));
    CREATE TABLE twins AS SELECT '{NORTON}'::isbn13 AS isbn FROM generate_series(1, 40);
    CREATE TABLE orders (isbn isbn13, shown text);
    CREATE FUNCTION lend() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        NEW.shown := NEW.isbn;
        INSERT INTO public.loans VALUES (NEW.isbn);
        IF NEW.shown <> NEW.isbn::text THEN RAISE 'two editions'; END IF;
        RETURN NEW;
    END $$;
    CREATE TRIGGER lend BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION lend();
    CREATE TABLE imports (isbn isbn13);
    CREATE INDEX imports_text ON imports ((isbn::text));
    CREATE INDEX imports_norton ON imports (isbn) WHERE isbn::text = '{NORTON}'::isbn13::text;
    CREATE FUNCTION import(how text, shown text) RETURNS void LANGUAGE plpgsql
        AS 'BEGIN EXECUTE how; END';
    {PRICE}"""
CHANGES = [
    *(f"SELECT isn_load_ranges('{edition(length)}', true)" for length in (2, 5, 6)),
    "SELECT isn_reset_ranges(true)",
    """SET LOCAL isn.reindex = on; SELECT isn_pin_ranges();
        DELETE FROM isn_ranges WHERE registration_group = '0' AND registrant_from = '370'""",
]
CONTENTS = [
    f"SELECT count(*), sum(hashtext({row}::text)) FROM {table} AS t"
    for table, row in [*((t, "isbn::bigint") for t in TABLES), ("isn_loaded_ranges", "t")]
]
PARALLEL = "SET LOCAL parallel_setup_cost = 0; SET LOCAL min_parallel_table_scan_size = 0"
# pg_dump fails on an object that is dropped as it starts, with any extension or none.
NO_DROPS = threading.Lock()


def isbn(rng):
    return f"9780393{rng.randrange(300):05}?"


def change(session, rng):
    session.run("SET lock_timeout = '5s'")
    time.sleep(rng.random() * 0.1)
    try:
        with session.connection.transaction(force_rollback=rng.random() < 0.1):
            if rng.random() < 0.3:
                with session.connection.transaction(force_rollback=rng.random() < 0.5):
                    session.run(rng.choice(CHANGES))
            session.run(rng.choice(CHANGES))
            if rng.random() < 0.1:
                with session.connection.transaction(force_rollback=rng.random() < 0.5):
                    session.run(rng.choice(CHANGES))
    except (psycopg.errors.LockNotAvailable, psycopg.errors.DependentObjectsStillExist):
        return "changes that gave way"
    except psycopg.errors.DeadlockDetected:
        # The other change, which had the turn, had not looked for it yet.
        return "changes that deadlocked"
    return "changes"


def index(session, rng):
    table = rng.choice(TABLES)
    way = rng.choice(["", "CONCURRENTLY"])
    session.run(f"CREATE INDEX {way} extra ON {table} ((isbn::text))")
    time.sleep(rng.random() * 0.5)
    session.run("SELECT bt_index_check('extra', heapallindexed => true)")
    with NO_DROPS:
        session.run("DROP INDEX extra")
    time.sleep(rng.random() * 0.2)
    return "indexes"


def write(session, rng):
    # A driver that prepares keeps its portal open until its next statement.
    session.connection.prepare_threshold = rng.choice([None, 0])
    try:
        write_in_transaction(session, rng)
    except psycopg.errors.SerializationFailure:
        return "writes that were overtaken"
    time.sleep(rng.random() * 0.02)
    return "writes"


def write_in_transaction(session, rng):
    with session.connection.transaction():
        if rng.random() < 0.2:
            session.run("CREATE TEMP TABLE stage (id serial, isbn isbn13) ON COMMIT DROP")
            if rng.random() < 0.1:
                session.run("CREATE INDEX ON stage ((isbn::text))")
            session.run("INSERT INTO stage (isbn) VALUES (%s)", isbn(rng))
        for table in rng.sample([*TABLES, "orders"], rng.randint(1, 3)):
            with session.connection.transaction(force_rollback=rng.random() < 0.2):
                session.run(f"INSERT INTO {table} VALUES (%s) RETURNING isbn", isbn(rng))
            time.sleep(rng.random() * 0.01)


def import_from_query(session, rng):
    """A SELECT prints, and later reaches a table with indexes on text."""
    copy = f"COPY imports FROM PROGRAM 'echo {NORTON}'"
    how, pause = rng.choice([copy, "UPDATE imports SET isbn = isbn"]), rng.random() * 0.2
    outcome = "imports"
    try:
        session.run("SELECT import(%s, isbn::text || pg_sleep(%s)) FROM twins LIMIT 1", how, pause)
    except psycopg.errors.SerializationFailure:
        outcome = "imports that were overtaken"
    session.run(f"INSERT INTO imports VALUES ('{NORTON}')")
    # At once, since the next change would mend them.
    for name in ("imports_text", "imports_norton"):
        session.run(f"SELECT bt_index_check('{name}', heapallindexed => true)")
    session.run("DELETE FROM imports")
    return outcome


def deploy(session, rng):
    """A new connection starts with a parallel query, and then sees its function replaced."""
    user = session.database.connect()
    user.run(f"SET isn.weak = on; {PARALLEL.replace('LOCAL', '')}")
    user.connection.prepare_threshold = rng.choice([None, 0])
    user.run("SELECT count(*) FROM twins WHERE format('%s', isbn) <> ''")
    assert (user.value("SELECT isn_weak()"), user.notices) == (True, [])
    with user.connection.transaction():
        user.run("SELECT price()")
        with NO_DROPS:
            session.run(f"DROP FUNCTION price; {PRICE}")
        assert user.value("SELECT price()") == 1
    user.connection.close()
    time.sleep(rng.random())
    return "deployments"


def load_fixtures(session, rng):
    table = rng.choice(["isn_loaded_ranges", "isn_loaded_edition"])
    session.run(f"ALTER TABLE {table} DISABLE TRIGGER ALL; ALTER TABLE {table} ENABLE TRIGGER ALL")
    time.sleep(rng.random() * 3)
    return "fixture loads"


def read(session, rng):
    level = rng.choice(["READ COMMITTED", "REPEATABLE READ"])
    session.run(f"BEGIN ISOLATION LEVEL {level}; SET LOCAL enable_seqscan = {rng.random() < 0.5}")
    for _ in range(2):
        texts = session.rows(
            f"""SELECT isbn::text, format('%s', isbn), isbn
            FROM twins WHERE pg_sleep({rng.random() * 0.005}) IS NOT NULL"""
        )
        assert len({text for row in texts for text in row}) == 1, texts
    # A table with an index on text is locked before anything is folded or a worker starts.
    session.run(PARALLEL)
    value = f"'{isbn(rng)}'::isbn13"
    ((by_text, by_value),) = session.rows(
        f"""SELECT
        (SELECT count(*) FROM books WHERE isbn::text = {value}::text),
        (SELECT count(*) FROM books WHERE isbn = {value})"""
    )
    assert by_text == by_value
    session.run("COMMIT")
    return "reads"


def dump(session, _rng):
    database = session.database
    time.sleep(1)
    database.cluster.run("CREATE DATABASE dumped")
    with NO_DROPS:
        session.run("BEGIN ISOLATION LEVEL REPEATABLE READ")
        snapshot = session.value("SELECT pg_export_snapshot()")
        expected = [session.rows(query) for query in CONTENTS]
        database.shell(f"pg_dump --snapshot {snapshot} | {PSQL} -d dumped")
        session.run("COMMIT")
    with psycopg.connect(session.connection.info.dsn, dbname="dumped", autocommit=True) as copy:
        assert [copy.execute(query).fetchall() for query in CONTENTS] == expected
        copy.execute("SELECT bt_index_check('books_text', heapallindexed => true)")
    database.cluster.run("DROP DATABASE dumped (FORCE)")
    return "dumps"


def test_nothing_breaks(new_cluster, capsys):
    database = new_cluster().create().start().database()
    database.connect().run(f"CREATE EXTENSION amcheck; {SCHEMA}")
    end = time.monotonic() + SECONDS
    done, failed = Counter(), threading.Event()

    def repeat(number, step):
        session, rng = database.connect(), random.Random(SEED * 100 + number)
        try:
            while not failed.is_set() and (time.monotonic() < end or done["changes"] < 3):
                done[step(session, rng)] += 1
        except Exception:
            failed.set()
            raise
        finally:
            session.connection.close()

    steps = [change, change, index, write, write, write, read, read, dump]
    steps += [import_from_query, deploy, load_fixtures]
    for loop in [in_background(repeat, *pair) for pair in enumerate(steps)]:
        loop.result()
    amcheck(database.connect())
    log = (database.cluster.home / "log").read_text()
    assert log.count("deadlock detected") == done["changes that deadlocked"]
    assert done["changes that deadlocked"] <= 2 + done["changes"] / 100
    assert all(done[kind] for kind in ("indexes", "writes", "reads", "dumps", "deployments"))
    with capsys.disabled():
        print(dict(done), end=" ")
