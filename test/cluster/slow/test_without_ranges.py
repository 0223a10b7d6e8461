"""Whoever never loads ranges keeps the dumps, roles and tools that work on contrib."""

import itertools

import psycopg
import pytest

from catalog import CATALOG
from ranges import EDIT, NEW, OLD, PIN, PSQL, UPDATE, V, printed
from support import code_blocks

ROLES = (f"installer{number}" for number in itertools.count())
RELATIONS = "SELECT relname FROM pg_class WHERE relname LIKE 'isn%'"
KEEPER_GRANT = code_blocks("docs/administration/range-privileges.md", "Who may change ranges")[0][
    1
].splitlines()[1]
OFF = "SET isn.range_tables = off"


def new_role(server):
    role = next(ROLES)
    server.run(f"CREATE ROLE {role} LOGIN")
    return role


def installed_by(server, role, steps="CREATE EXTENSION isn", owns_database=True):
    database = server.database(version=None, options=f"OWNER {role}" if owns_database else "")
    database.connect().run(f"GRANT CREATE ON DATABASE {database.name} TO {role}")
    database.connect(role).run(steps)
    return database


@pytest.mark.parametrize("owns_database", [False, True])
@pytest.mark.parametrize("dropped_on", ["2.0", "2.1"])
def test_the_installing_role_can_be_dropped(server, owns_database, dropped_on):
    role = new_role(server)
    db = installed_by(server, role, f"CREATE EXTENSION isn VERSION '{dropped_on}'", owns_database)
    db.close()
    session = db.connect()
    session.run(f"REASSIGN OWNED BY {role} TO postgres; DROP OWNED BY {role}; DROP ROLE {role}")
    session.run(UPDATE)
    assert "isn_" not in db.shell("pg_dump | grep -v pg_database_owner")
    db.shell(f"pg_dump | {PSQL} -d {server.database(version=None).name}")
    assert not session.rows(
        """SELECT FROM pg_init_privs, aclexplode(initprivs)
        WHERE grantee <> 0 AND grantee NOT IN (SELECT oid FROM pg_roles)"""
    )


@pytest.mark.parametrize("restorer", ["superuser", "owner"])
@pytest.mark.parametrize("granted_on", ["2.0", "2.1"])
def test_a_restore_keeps_the_keepers_grant(server, restorer, granted_on):
    role, keeper = new_role(server), new_role(server)
    grant = KEEPER_GRANT.replace("range_keeper", keeper)
    db = installed_by(
        server, role, f"CREATE EXTENSION isn VERSION '{granted_on}'; {grant} {UPDATE}"
    )
    target = server.database(version=None, options=f"OWNER {role}")
    db.shell(f"pg_dump | {PSQL} -d {target.name} -U {role if restorer == 'owner' else 'postgres'}")
    session = target.connect(keeper)
    session.run(f"{PIN}; {EDIT}")
    assert printed(session) == NEW


def test_a_dump_holds_nothing_of_ours(db, contrib):
    session = db.connect()
    session.run(f"{PIN}; SELECT isn_reset_ranges()")
    for options in ("", "-a --disable-triggers"):
        dump = f"pg_dump {options} | grep -v -e '^.*restrict ' -e '^COMMENT ON EXTENSION'"
        assert db.shell(dump) == contrib.shell(dump)


def test_a_plain_role_copies_its_data(server):
    role = new_role(server)
    source, target = (server.database(options=f"OWNER {role}") for _ in "ab")
    for database in (source, target):
        database.connect(role).run("CREATE TABLE books (isbn isbn13)")
    source.connect(role).run(f"INSERT INTO books VALUES ('{V}')")
    source.shell(f"export PGUSER={role}; pg_dump -a | {PSQL} -d {target.name}")
    assert target.connect().column("TABLE books") == [OLD]
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        target.connect(role).run(PIN)


@pytest.mark.parametrize("who", ["superuser", "owner", "granted all"])
def test_a_test_suite_empties_every_table(server, who):
    owner, application = new_role(server), new_role(server)
    db = installed_by(server, owner)
    db.connect().run(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {application}")
    session = db.connect({"superuser": "postgres", "owner": owner}.get(who, application))
    tables = session.column("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
    assert len(tables) == 2
    session.run(f"TRUNCATE {', '.join(tables)} RESTART IDENTITY CASCADE")
    for table in tables:
        session.run(f"DELETE FROM {table}")


def test_a_grant_on_all_tables_changes_no_range(server, db):
    role, superuser = new_role(server), db.connect()
    superuser.run(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {role}")
    session = db.connect(role)
    for statement in (PIN, EDIT.replace("isn_ranges", "isn_loaded_ranges")):
        with pytest.raises(psycopg.errors.InsufficientPrivilege, match="all tables"):
            session.run(statement)
    superuser.run(PIN)
    for statement in (EDIT, "TRUNCATE isn_loaded_ranges, isn_loaded_edition"):
        with pytest.raises(psycopg.errors.InsufficientPrivilege, match="all tables"):
            session.run(statement)
    with pytest.raises(psycopg.errors.InsufficientPrivilege, match="all tables"):
        session.run(
            f"""CREATE TEMP TABLE t (n integer);
            CREATE FUNCTION pg_temp.edit() RETURNS trigger LANGUAGE plpgsql
                AS $$ BEGIN {EDIT}; RETURN NULL; END $$;
            CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON t INITIALLY DEFERRED
                FOR EACH ROW EXECUTE FUNCTION pg_temp.edit();
            INSERT INTO t VALUES (1)"""
        )
    superuser.run(f"GRANT pg_write_all_data TO {role}")
    superuser.run(f"REVOKE INSERT, UPDATE, DELETE, TRUNCATE ON isn_range_edition FROM {role}")
    session.run(EDIT)
    assert printed(session) == NEW


@pytest.mark.parametrize("owns_database", [False, True])
@pytest.mark.parametrize(
    "steps",
    [
        "CREATE EXTENSION isn",
        f"{OFF}; CREATE EXTENSION isn; SELECT isn_range_tables(true)",
        f"CREATE EXTENSION isn VERSION '2.0'; {UPDATE}",
    ],
)
def test_the_owners_grant_on_all_tables_changes_no_range(server, steps, owns_database):
    owner, application = new_role(server), new_role(server)
    db = installed_by(server, owner, steps, owns_database)
    db.connect(owner).run(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {application}")
    with pytest.raises(psycopg.errors.InsufficientPrivilege, match="all tables"):
        db.connect(application).run(PIN)
    db.connect(owner).run(f"REVOKE ALL ON isn_range_edition FROM {application}; {PIN}")
    db.connect(application).run(EDIT)
    assert printed(db.connect()) == NEW


def test_a_comment_does_not_block_the_update(contrib):
    session = contrib.connect()
    session.run(
        """CREATE FUNCTION is_tidy(t text) RETURNS boolean IMMUTABLE LANGUAGE sql AS $$
            -- For an isbn, it's "--" that is wrong.
            SELECT t NOT LIKE '%--%' /* or an issn */ $$;
        CREATE TABLE notes (t text CHECK (is_tidy(t)))"""
    )
    session.run(UPDATE)
    assert session.notices == []


def test_updating_a_publisher_warns_of_its_subscribers(contrib):
    session = contrib.connect()
    session.run(f"CREATE PUBLICATION p FOR ALL TABLES; {OFF}; {UPDATE}")
    assert session.notices == ["subscribers that are still on contrib/isn may stop"]
    assert session.rows("TABLE pg_publication_tables") == []


@pytest.mark.parametrize("start", [None, "1.2", "2.0"])
def test_the_tables_can_be_left_out_and_added(server, start):
    role = new_role(server)
    create = "CREATE EXTENSION isn"
    db = installed_by(server, role, f"{create} VERSION '{start}'" if start else "SELECT")
    db.connect(role).run(f"{OFF}; {UPDATE if start else create}")
    session, reader = db.connect(role), db.connect()
    assert (session.column(RELATIONS), printed(reader)) == ([], OLD)
    assert "<Prefix>978-0</Prefix>" in session.value("SELECT isn_export_ranges()")
    with pytest.raises(
        psycopg.errors.ObjectNotInPrerequisiteState, match=r"isn_range_tables\(true"
    ):
        session.run(PIN)
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        db.connect(new_role(server)).run("SELECT isn_range_tables(true)")
    session.run("SELECT isn_range_tables(true)")
    assert session.rows(CATALOG) == installed_by(server, role).connect().rows(CATALOG)
    session.run(f"{PIN}; {EDIT}")
    assert printed(reader) == NEW
    with pytest.raises(psycopg.errors.ObjectInUse, match="edition is loaded"):
        session.run("SELECT isn_range_tables(false)")
    session.run("SELECT isn_reset_ranges(); SELECT isn_range_tables(false)")
    assert (session.column(RELATIONS), printed(reader)) == ([], OLD)


@pytest.mark.parametrize("use", [PIN, "CREATE PUBLICATION p FOR TABLE isn_loaded_ranges"])
def test_the_update_drops_no_table_in_use(server, use):
    session = server.database(version="2.0").connect()
    session.run(use)
    session.run(f"{OFF}; {UPDATE}")
    assert session.notices == ["the tables for ISBN ranges stay"]
    assert len(session.column(RELATIONS)) == 4


def test_a_users_table_of_our_name_is_not_ours(server):
    session = server.database(version=None).connect()
    session.run(f"{OFF}; CREATE EXTENSION isn; CREATE TABLE isn_loaded_ranges (a integer)")
    assert printed(session) == OLD
    with pytest.raises(psycopg.errors.ObjectNotInPrerequisiteState):
        session.run(PIN)
