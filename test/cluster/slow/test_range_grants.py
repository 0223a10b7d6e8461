"""Who may change the ranges, and how that survives dumps and dropped roles."""

import psycopg
import pytest

from ranges import EDIT, INSTALL, NEW, OLD, PIN, PSQL, UPDATE, V, installed_by, new_role, printed
from support import recipe

KEEPER_GRANT = recipe("administration/ranges", "Privileges").splitlines()[-1]
# An update in the same transaction would drop the new tables, as it does on the way from contrib.
FIRST_RELEASE = "CREATE EXTENSION isn VERSION '2.0'; COMMIT"


@pytest.mark.parametrize("owns_database", [False, True])
@pytest.mark.parametrize("steps", [FIRST_RELEASE, INSTALL])
def test_the_installing_role_can_be_dropped(server, owns_database, steps):
    role = new_role(server)
    db = installed_by(server, role, steps, owns_database)
    db.close()
    session = db.connect()
    session.run(f"REASSIGN OWNED BY {role} TO postgres; DROP OWNED BY {role}; DROP ROLE {role}")
    session.run(UPDATE)
    assert "GRANT" not in db.shell("pg_dump | grep -v pg_database_owner")
    db.shell(f"pg_dump | {PSQL} -d {server.database(version=None).name}")
    assert not session.rows(
        """SELECT FROM pg_init_privs, aclexplode(initprivs)
        WHERE grantee <> 0 AND grantee NOT IN (SELECT oid FROM pg_roles)"""
    )


@pytest.mark.parametrize("steps", [f"{FIRST_RELEASE}; {UPDATE}", INSTALL])
def test_a_superusers_objects_can_go_to_an_ordinary_role(server, steps):
    leaver, heir = new_role(server), new_role(server)
    server.run(f"ALTER ROLE {leaver} SUPERUSER")
    db = installed_by(server, leaver, steps)
    db.close()
    session = db.connect()
    session.run(f"REASSIGN OWNED BY {leaver} TO {heir}; DROP OWNED BY {leaver}; DROP ROLE {leaver}")
    # Every role's DROP SCHEMA calls that function.
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        db.connect(heir).run("ALTER FUNCTION isn_watch_drop() RENAME TO mine")
    db.connect(heir).run(f"{PIN}; {EDIT}")
    assert printed(session) == NEW


@pytest.mark.parametrize("restorer", ["superuser", "owner"])
@pytest.mark.parametrize("steps", [FIRST_RELEASE, INSTALL])
def test_a_restore_keeps_the_keepers_grant(server, restorer, steps):
    role, keeper = new_role(server), new_role(server)
    grant = KEEPER_GRANT.replace("range_keeper", keeper)
    db = installed_by(server, role, f"{steps}; {grant} {UPDATE}")
    target = server.database(version=None, options=f"OWNER {role}")
    db.shell(f"pg_dump | {PSQL} -d {target.name} -U {role if restorer == 'owner' else 'postgres'}")
    session = target.connect(keeper)
    session.run(f"{PIN}; {EDIT}")
    assert printed(session) == NEW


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
@pytest.mark.parametrize("steps", [INSTALL, f"{FIRST_RELEASE}; {UPDATE}"])
def test_the_owners_grant_on_all_tables_changes_no_range(server, steps, owns_database):
    owner, application = new_role(server), new_role(server)
    db = installed_by(server, owner, steps, owns_database)
    db.connect(owner).run(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {application}")
    with pytest.raises(psycopg.errors.InsufficientPrivilege, match="all tables"):
        db.connect(application).run(PIN)
    db.connect(owner).run(f"REVOKE ALL ON isn_range_edition FROM {application}; {PIN}")
    db.connect(application).run(EDIT)
    assert printed(db.connect()) == NEW
