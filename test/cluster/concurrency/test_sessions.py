"""Changes of the ranges, as other sessions and concurrent commands meet them."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from support import (
    BUILT_IN_NORTON,
    NORTON,
    amcheck,
    create_books,
    edition,
    hyphenated,
    load,
    norton,
    start_blocked,
)

LOAD = "SELECT isn_load_ranges(%s, reindex => true)"


def test_open_sessions_follow_a_commit(db):
    loader, idle, in_transaction = db.connect(), db.connect(), db.connect()
    idle.run(f"PREPARE folded AS SELECT '{NORTON}'::isbn13::text")
    in_transaction.run("BEGIN ISOLATION LEVEL REPEATABLE READ")
    loader.run("BEGIN")
    load(loader, 5)
    assert idle.value("EXECUTE folded") == norton(in_transaction) == BUILT_IN_NORTON
    loader.run("COMMIT")
    assert idle.value("EXECUTE folded") == norton(in_transaction) == hyphenated(NORTON, 5)
    loader.run("DROP EXTENSION isn CASCADE; CREATE EXTENSION isn_ranges CASCADE")
    assert norton(idle) == BUILT_IN_NORTON
    load(loader, 2)
    assert norton(idle) == hyphenated(NORTON, 2)


def test_parallel_workers_see_an_uncommitted_load(db):
    session = db.connect()
    session.run(f"""
        CREATE TABLE t AS SELECT '{NORTON}'::isbn13 AS v FROM generate_series(1, 1000);
        SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0;
        SET min_parallel_table_scan_size = 0; SET parallel_leader_participation = off""")
    session.run("BEGIN")
    load(session, 5)
    query = "SELECT count(*) FROM t WHERE v::text = '" + hyphenated(NORTON, 5) + "'"
    assert "Workers Launched: 2" in str(session.rows(f"EXPLAIN ANALYZE {query}"))
    assert session.value(query) == 1000


@pytest.mark.parametrize("isolation", ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"])
def test_two_loads_at_once(db, isolation):
    first, second = db.connect(), db.connect()
    create_books(first)
    load(first, 6)
    first.run("BEGIN")
    load(first, 2)
    second.run(f"SET default_transaction_isolation = '{isolation}'")
    waiting = start_blocked(second, LOAD, edition(6))
    first.run("COMMIT")
    waiting.result()
    assert first.column("SELECT agency FROM isn_ranges") == ["Length 6"]
    amcheck(first)


def test_two_edits_cannot_overlap_each_other(db):
    first, second = db.connect(), db.connect()
    load(first, 2)
    first.run("BEGIN; INSERT INTO isn_ranges VALUES ('978', '1', 'New', '0', '5')")
    waiting = start_blocked(second, "INSERT INTO isn_ranges VALUES ('978', '1', 'New', '50', '99')")
    first.run("COMMIT")
    with pytest.raises(psycopg.errors.CheckViolation):
        waiting.result()


@pytest.mark.parametrize("load_first", [False, True])
def test_an_index_created_during_a_load(db, load_first):
    loader, creator = db.connect(), db.connect()
    create_books(creator)
    creator.run("DROP INDEX books_text")
    steps = [(creator, "CREATE INDEX ON books ((isbn::text))"), (loader, LOAD, edition(5))]
    (session, *statement), second = steps[::-1] if load_first else steps
    session.run("BEGIN")
    session.run(*statement)
    waiting = start_blocked(*second)
    session.run("COMMIT")
    waiting.result()
    amcheck(loader)


def test_a_temporary_index_of_another_session_is_named(db):
    db.connect().run("CREATE TEMP TABLE t (v isbn); CREATE INDEX theirs ON t ((v::text))")
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="theirs.*another session"):
        load(db.connect(), 5)


def test_readers_and_writers_while_editions_swap(db, tmp_path):
    session = db.connect()
    create_books(session)
    load(session, 2)
    session.run(r"""CREATE TABLE seen (
        printed text CHECK (printed ~ '^978-0-(\d\d-\d{6}|\d{5}-\d{3})-\d$'))""")
    (tmp_path / "write").write_text(r"""\set n random(978000000000, 978099999999)
        INSERT INTO books VALUES ((:n || '?')::isbn13) ON CONFLICT DO NOTHING""")
    (tmp_path / "read").write_text(r"""\set n random(978000000000, 978099999999)
        INSERT INTO seen SELECT (:n || '?')::isbn13 UNION ALL (TABLE books LIMIT 3)""")
    with ThreadPoolExecutor(1) as pool:
        pgbench = pool.submit(db.shell, "pgbench -n -c 4 -t 5000 -f write -f read", tmp_path)
        swaps = 0
        while not pgbench.done():
            swaps += 1
            load(session, 5 if swaps % 2 else 2)
    assert "processed: 20000/20000" in pgbench.result()
    assert (
        session.value("SELECT count(DISTINCT length(split_part(printed, '-', 3))) FROM seen") == 2
    )
    amcheck(session)
