"""Creating, moving and dropping the extension isn_ranges."""

import psycopg
import pytest

from ranges import (
    EDIT,
    INSTALL,
    NEW,
    OLD,
    PIN,
    PSQL,
    UPDATE,
    indexed_books,
    installed_by,
    new_role,
    pinned,
    printed,
)
from support import amcheck, start_blocked

Refused = psycopg.errors.DependentObjectsStillExist
CREATE, DROP = "CREATE EXTENSION isn_ranges", "DROP EXTENSION isn_ranges"
HOME = """SELECT DISTINCT table_schema FROM information_schema.tables
    WHERE table_name IN ('isn_ranges', 'isn_range_edition', 'isn_loaded_ranges', 'isn_loaded_edition')"""


def test_the_functions_that_need_it_say_so(server):
    session = server.database(ranges=False).connect()
    session.run("CREATE TABLE isn_loaded_ranges (users_own integer)")
    assert printed(session) == OLD
    assert "<Prefix>978-0</Prefix>" in session.value("SELECT isn_export_ranges()")
    for call in ("isn_pin_ranges()", "isn_reset_ranges()", "isn_load_ranges('')"):
        with pytest.raises(psycopg.errors.ObjectNotInPrerequisiteState, match=f"HINT: .*{CREATE}"):
            session.run(f"SELECT {call}")


def test_only_the_owner_of_isn_or_a_superuser_creates_it(server):
    owner, other = new_role(server), new_role(server)
    database = installed_by(server, owner, "CREATE EXTENSION isn")
    superuser = database.connect()
    superuser.run(f"GRANT CREATE ON DATABASE {database.name} TO {other}")
    with pytest.raises(psycopg.errors.InsufficientPrivilege, match="owner of extension isn"):
        database.connect(other).run(CREATE)
    assert printed(superuser) == OLD
    superuser.run(CREATE)
    database.connect(owner).run(f"{PIN}; {EDIT}")
    assert printed(superuser) == NEW


@pytest.mark.parametrize("version", ["1.2", "2.3"])
def test_it_needs_the_update(server, version):
    with pytest.raises(psycopg.errors.ObjectNotInPrerequisiteState, match=UPDATE):
        server.database(version=version).connect().run(CREATE)


def test_it_follows_isn_into_its_schema_and_uses_no_function_from_another(server):
    role = new_role(server)
    steps = """CREATE SCHEMA numbers; CREATE EXTENSION isn SCHEMA numbers;
        CREATE FUNCTION public.isn_range_guard() RETURNS boolean RETURN false"""
    session = installed_by(server, role, steps).connect(role)
    for options in (
        "",
        "CASCADE",
        "SCHEMA public",
        "CASCADE SCHEMA public",
        "WITH VERSION '1.0' SCHEMA public",
    ):
        session.run(f"{CREATE} {options}")
        assert session.value(HOME) == ("public" if "SCHEMA" in options else "numbers")
        session.run(f"SELECT numbers.isn_pin_ranges(); {DROP}")


@pytest.mark.parametrize("moved", [["isn"], ["isn_ranges"], ["isn", "isn_ranges"]], ids=str)
def test_either_extension_can_move(server, db, moved):
    reader = pinned(db, f"{EDIT}; {indexed_books()} CREATE SCHEMA elsewhere")
    for name in moved:
        db.connect().run(f"ALTER EXTENSION {name} SET SCHEMA elsewhere")
    target = server.database(version=None)
    db.shell(f"pg_dump | {PSQL} -d {target.name}")
    for session in (reader, db.connect(), target.connect()):
        session.run("SET search_path = public, elsewhere")
        assert printed(session) == NEW
        assert session.value(HOME) == ("elsewhere" if "isn_ranges" in moved else "public")
    for session in (reader, target.connect()):
        session.run("SET search_path = public, elsewhere; SELECT isn_reset_ranges(true)")
        assert printed(session) == OLD
        amcheck(session)


@pytest.mark.parametrize(
    "drop",
    [
        DROP,
        f"{DROP} CASCADE",
        f"{DROP}; {CREATE}",
        f"SET session_replication_role = replica; {DROP}",
        "CREATE SCHEMA s; ALTER EXTENSION isn_ranges SET SCHEMA s; DROP SCHEMA s CASCADE",
    ],
)
def test_dropping_a_loaded_edition_is_a_change_of_the_ranges(server, db, drop):
    reader = pinned(db, f"{EDIT}; {indexed_books()}")
    # In a new session, which has not loaded the library.
    with pytest.raises(Refused, match="books_text"):
        db.connect().run(drop)
    assert printed(reader) == NEW
    amcheck(reader)
    db.connect().run(f"SET isn.reindex = on; {drop}")
    assert printed(reader) == printed(db.connect()) == OLD
    amcheck(reader)
    assert "isn_loaded" not in db.shell("pg_dump")


def test_without_an_edition_nothing_stops_a_drop(db):
    session = db.connect()
    session.run(f"{indexed_books()} {PIN}; SELECT isn_reset_ranges()")
    session.run(f"{DROP}; {INSTALL}; {DROP}")
    assert session.notices == []


def test_a_drop_sees_an_edition_that_is_loaded_while_it_waits(db):
    loader = db.connect()
    loader.run(f"{indexed_books()} COMMIT; BEGIN; {PIN}; SET isn.reindex = on; {EDIT}")
    dropping = start_blocked(db.connect(), DROP)
    loader.run("COMMIT")
    with pytest.raises(Refused, match="books_text"):
        dropping.result()


def test_a_new_session_prints_during_a_drop(db):
    dropper = pinned(db, EDIT)
    dropper.run(f"BEGIN; {DROP}")
    printing = start_blocked(db.connect(), "SELECT '9786700000007'::isbn13")
    dropper.run("COMMIT")
    assert printing.result() == [(OLD,)]
