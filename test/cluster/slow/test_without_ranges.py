"""A database without isn_ranges behaves as on contrib. Each test runs on both."""

import pytest

from cluster import VERSION, wait_until
from ranges import PSQL, UPDATE, installed_by, new_role
from support import BUILT_IN_NORTON, NORTON

CONTRIB = "CREATE EXTENSION isn VERSION '1.2'"
INSTALLATIONS = {
    "contrib": CONTRIB,
    "isn": "CREATE EXTENSION isn",
    "updated": f"{CONTRIB}; {UPDATE}",
}
BOOKS = f"CREATE TABLE books (isbn isbn13 PRIMARY KEY); INSERT INTO books VALUES ('{NORTON}')"
EACH_TABLE = """DO $$ DECLARE name text; BEGIN
    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
        EXECUTE format('{}', name);
    END LOOP; END $$"""


@pytest.fixture(params=INSTALLATIONS)
def steps(request):
    return f"{INSTALLATIONS[request.param]}; {BOOKS}"


@pytest.fixture
def owner(server, steps):
    """The session of an ordinary role that owns the database, the extension and a table."""
    role = new_role(server)
    return installed_by(server, role, steps).connect(role)


def name_of(session):
    return session.value("SELECT current_user")


def test_a_dump_without_owners_needs_no_role(server, owner, tmp_path):
    database, role = owner.database, name_of(owner)
    database.shell("pg_dump --no-owner -f dump.sql", tmp_path)
    database.close()
    server.run(f"DROP DATABASE {database.name} WITH (FORCE)")
    server.run(f"DROP ROLE {role}")
    target = server.database(version=None)
    target.shell(f"{PSQL} -f dump.sql", tmp_path)
    assert target.connect().column("TABLE books") == [BUILT_IN_NORTON]


def test_another_role_restores_after_a_grant_on_all_tables(server, owner):
    other = new_role(server)
    owner.run(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {new_role(server)}")
    target = server.database(version=None, options=f"OWNER {other}")
    said = owner.database.shell(f"pg_dump --no-owner | {PSQL} -U {other} -d {target.name} 2>&1")
    assert "WARNING" not in said
    assert target.connect(other).column("TABLE books") == [BUILT_IN_NORTON]


def test_a_role_with_a_grant_on_all_tables_can_be_dropped(server, owner):
    application = new_role(server)
    for privilege in ("SELECT", "ALL"):
        owner.run(f"GRANT {privilege} ON ALL TABLES IN SCHEMA public TO {application}")
    superuser = owner.database.connect()
    superuser.run(f"DROP OWNED BY {application}; DROP ROLE {application}")
    assert owner.notices + superuser.notices == []


def test_loops_over_all_tables(owner):
    for action in ("DELETE FROM %I", "TRUNCATE %I", "ALTER TABLE %I ENABLE ROW LEVEL SECURITY"):
        owner.run(EACH_TABLE.format(action))
    assert owner.rows("TABLE books") == []
    owner.run(EACH_TABLE.format("DROP TABLE %I CASCADE"))
    assert owner.value(f"SELECT '{NORTON}'::isbn13") == BUILT_IN_NORTON


def test_schema_tools_and_dumps_see_only_the_users_objects(server, owner):
    relations = "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public'"
    assert owner.column(relations) == ["books"]
    assert owner.rows("TABLE pg_event_trigger") == []
    contrib = installed_by(server, name_of(owner), f"{CONTRIB}; {BOOKS}")
    for options in ("", "-a --disable-triggers"):
        dump = f"pg_dump {options} | grep -v -e '^.*restrict ' -e '^COMMENT ON EXTENSION'"
        assert owner.database.shell(dump) == contrib.shell(dump)
    target = server.database(version=None)
    owner.database.shell(f"pg_dump | {PSQL} -d {target.name}")
    assert target.connect().column(relations) == ["books"]


@pytest.mark.parametrize("version", ["1.2", VERSION])
def test_all_tables_are_published_to_a_subscriber_without_isn(new_cluster, version):
    primary = new_cluster().create().start(wal_level="logical")
    publisher = primary.database("library", version, ranges=False).connect()
    subscriber = new_cluster().create().start().database(version=None).connect()
    publisher.run(f"{BOOKS}; CREATE PUBLICATION p FOR ALL TABLES")
    subscriber.run("CREATE TABLE books (isbn text PRIMARY KEY)")
    subscriber.run(f"""CREATE SUBSCRIPTION s
        CONNECTION 'host={primary.home} user=postgres dbname=library' PUBLICATION p""")
    wait_until(lambda: subscriber.column("TABLE books") == [BUILT_IN_NORTON])
    publisher.run(EACH_TABLE.format("TRUNCATE %I"))
    publisher.run("INSERT INTO books VALUES ('9780439023481')")
    wait_until(lambda: subscriber.column("TABLE books") == ["978-0-439-02348-1"])
