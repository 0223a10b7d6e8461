"""An immediate stop in the middle of a change leaves all of it undone."""

import psycopg
import pytest

from support import NORTON, amcheck, create_books, edition, hyphenated, load, norton, start_blocked


def crash_while_rebuilding(cluster, database, *statement):
    """Stops the server when the statement has rebuilt one index and is inside the next."""
    session = database.connect()
    session.run("""
        CREATE FUNCTION gated(v isbn13) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$
        BEGIN
            PERFORM pg_advisory_xact_lock_shared(1);
            RETURN v::text;
        END $$;
        CREATE INDEX books_text_gated ON books (gated(isbn))""")
    session.run("SELECT pg_advisory_lock(1)")
    victim = database.connect()
    waiting = start_blocked(victim, *statement)
    session.run("CHECKPOINT")
    cluster.tool("pg_ctl", "-D", cluster.data, "-m", "immediate", "-w", "stop")
    with pytest.raises(psycopg.Error):
        waiting.result()
    assert victim.notices[0] == "rebuilt index books_text of table public.books"
    cluster.start()
    return database.connect()


def test_during_a_load(new_cluster):
    cluster = new_cluster().create().start()
    database = cluster.database()
    create_books(database.connect())
    load(database.connect(), 2)
    session = crash_while_rebuilding(
        cluster, database, "SELECT isn_load_ranges(%s, true)", edition(5)
    )
    assert norton(session) == hyphenated(NORTON, 2)
    amcheck(session)
    load(session, 5)
    amcheck(session)


def test_during_the_update(new_cluster):
    cluster = new_cluster().create().start()
    database = cluster.database(version="1.2")
    create_books(database.connect(), rows=20000)
    session = crash_while_rebuilding(cluster, database, "ALTER EXTENSION isn UPDATE")
    assert session.value("SELECT '9798602405453'::isbn13") == "979-860240545-3"
    amcheck(session)
    session.run("ALTER EXTENSION isn UPDATE")
    assert session.value("SELECT '9798602405453'::isbn13") == "979-8-6024-0545-3"
    amcheck(session)
