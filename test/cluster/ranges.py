"""What the tests of range changes share."""

import itertools
from concurrent.futures import ThreadPoolExecutor

from cluster import wait_until

# EDIT moves the hyphens of V.
V = "9786700000007"
OLD, NEW = "978-670000000-7", "978-670-00-0000-7"
PIN = "SELECT isn_pin_ranges()"
EDIT = "INSERT INTO isn_ranges VALUES ('978', '670', 'New', '00', '49')"
REBUILDING_EDIT = f"SET isn.reindex = on; {EDIT}"
# One row of a dump of INSERT statements, after the setting that every dump starts with.
RESTORE = f"SET check_function_bodies = off; {EDIT.replace('isn_ranges', 'isn_loaded_ranges')}"
INSTALL = "CREATE EXTENSION isn_ranges CASCADE"
UPDATE = "ALTER EXTENSION isn UPDATE"
PSQL = "psql -X -q -v ON_ERROR_STOP=1"
ROLES = (f"installer{number}" for number in itertools.count())


def new_role(server):
    role = next(ROLES)
    server.run(f"CREATE ROLE {role} LOGIN")
    return role


def installed_by(server, role, steps=INSTALL, owns_database=True):
    database = server.database(version=None, options=f"OWNER {role}" if owns_database else "")
    database.connect().run(f"GRANT CREATE ON DATABASE {database.name} TO {role}")
    database.connect(role).run(steps)
    return database


def pinned(database, then=""):
    session = database.connect()
    session.run(PIN)
    if then:
        session.run(then)
    return session


def indexed_books(name="books"):
    return f"""CREATE TABLE {name} (isbn isbn13); INSERT INTO {name} VALUES ('{V}');
        CREATE INDEX {name}_text ON {name} ((isbn::text));"""


def printed(session):
    return session.value(f"SELECT '{V}'::isbn13")


def in_background(function, *arguments):
    return ThreadPoolExecutor(1).submit(function, *arguments)


def hold_gate(database):
    """gate() returns true, but waits until the session that this returns is closed.

    It then takes a new lock, which has its session hear of what has changed."""
    keeper = database.connect()
    keeper.run(
        """CREATE FUNCTION gate() RETURNS boolean PARALLEL SAFE LANGUAGE plpgsql
        AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); PERFORM FROM pg_am; RETURN true; END'"""
    )
    keeper.run("SELECT pg_advisory_lock(1)")
    return keeper.connection


def wait_for_blocker(session, blocker):
    watcher = session.database.connect()
    wait_until(lambda: blocker.pid in watcher.value("SELECT pg_blocking_pids(%s)", session.pid))


def impatient(database):
    """A session that fails instead of waiting for a lock."""
    session = database.connect()
    session.run("SET lock_timeout = '2s'")
    return session
