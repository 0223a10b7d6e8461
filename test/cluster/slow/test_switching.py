"""The checklist for switching from contrib, as printed, there and back."""

import re

import pytest

from cluster import VERSION, Database, wait_until
from ranges import PSQL
from support import (
    CONTRIB_TYPES,
    NORTON,
    amcheck,
    create_every_type,
    hyphenated,
    load,
    norton,
    recipe,
    stored_values,
)

PAGE = "guides/switching"
TRIAL, UNSUBSCRIBE, RESTORE, SUBSCRIBE = (recipe(PAGE, "The way back", n) for n in range(4))
INSTALLED = "SELECT extversion FROM pg_extension WHERE extname = 'isn'"

ROLES = "CREATE ROLE librarian LOGIN CREATEDB; CREATE ROLE reader; CREATE ROLE writer"
TABLES = """
    CREATE EXTENSION isn VERSION '1.2';
    CREATE TABLE books (isbn isbn13 PRIMARY KEY, title text);
    CREATE INDEX books_text ON books ((isbn::text));
    CREATE TABLE journals (issn issn PRIMARY KEY);
    CREATE TABLE loans (id serial PRIMARY KEY, isbn isbn13 REFERENCES books);"""
ROWS = f"""
    INSERT INTO books VALUES ('{NORTON}', 'Norton'), ('9798602405453', 'New');
    INSERT INTO journals VALUES ('9771234567898'), ('1932-6203');
    INSERT INTO loans (isbn) VALUES ('{NORTON}');"""
BLANKET_GRANTS = """
    GRANT SELECT ON ALL TABLES IN SCHEMA public TO reader;
    GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO writer;
    GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO writer;
    GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA public TO writer;"""
OTHER_GRANTS = """
    CREATE FUNCTION lend(isbn13) RETURNS boolean RETURN is_valid($1);
    REVOKE ALL ON FUNCTION lend FROM PUBLIC;
    CREATE VIEW isn_notes AS SELECT title FROM books;
    GRANT UPDATE (title) ON books TO reader;
    ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO reader;
    REVOKE CONNECT ON DATABASE library FROM PUBLIC;
    GRANT CONNECT ON DATABASE library TO reader, writer;
    ALTER DATABASE library SET work_mem = '5MB';"""
PRIVILEGES = """
    SELECT object, owner::regrole::text, ARRAY(SELECT unnest(acl)::text ORDER BY 1) FROM (
        SELECT oid::regclass::text, relowner, relacl FROM pg_class
        WHERE relnamespace = 'public'::regnamespace
        UNION ALL SELECT oid::regprocedure::text, proowner, coalesce(proacl, acldefault('f', proowner))
        FROM pg_proc WHERE pronamespace = 'public'::regnamespace
        UNION ALL SELECT attrelid::regclass || '.' || attname, NULL, attacl FROM pg_attribute
        WHERE attacl IS NOT NULL
        UNION ALL SELECT 'default', defaclrole, defaclacl FROM pg_default_acl
        UNION ALL SELECT setconfig::text, datdba, datacl
        FROM pg_database JOIN pg_db_role_setting ON setdatabase = oid WHERE datname = current_database()
    ) AS found (object, owner, acl) ORDER BY 1"""
# Equality is that of the stored bytes, whichever version prints them.
HAS_THE_ROWS = f"""SELECT
    ARRAY(SELECT isbn FROM books ORDER BY 1) = '{{{NORTON}, 9798602405453}}'
    AND ARRAY(SELECT issn FROM journals ORDER BY 1) = '{{9771234567898, 1932-6203}}'"""


def psql(database, directory, script, role="postgres"):
    (directory / "script.sql").write_text(script)
    return database.shell(f"{PSQL} -U {role} -P footer=off <script.sql 2>&1", directory)


def go_back(database, directory, role="postgres"):
    """Returns what the commands print."""
    database.close()
    script = (TRIAL + RESTORE).replace("library", database.name)
    return database.shell(f"export PGUSER={role}; exec 2>&1\n{script}", directory)


@pytest.mark.parametrize("role", ["postgres", "librarian"])
def test_there_and_back(new_cluster, tmp_path, role):
    servers = [new_cluster().create().start(wal_level="logical", wal_retrieve_retry_interval=50)]
    servers.append(new_cluster().create().start(wal_retrieve_retry_interval=50))
    for server in servers:
        server.run(ROLES)
    library, copy = (s.database("library", version=None, options=f"OWNER {role}") for s in servers)
    owner, subscriber = library.connect(role), copy.connect()
    owner.run(TABLES + ROWS + OTHER_GRANTS + BLANKET_GRANTS)
    subscriber.run(TABLES + ROWS)
    library.connect().run(BLANKET_GRANTS + "CREATE PUBLICATION catalogue FOR ALL TABLES")
    subscribe = SUBSCRIBE.replace("primary", f"{library.cluster.home} user=postgres")
    subscriber.run(subscribe)
    privileges = owner.rows(PRIVILEGES)

    assert owner.rows(recipe(PAGE, "Check first")) == [("1.2", VERSION, role, 1)]
    said = psql(library, tmp_path, recipe(PAGE, "Rehearse"), role)
    assert recipe(PAGE, "Rehearse", 1) in re.sub(r" +\n", "\n", said)
    assert "books_text" in said
    assert "subscribers that are still on contrib/isn may stop" in said
    assert owner.value(INSTALLED) == "1.2"

    for session in (subscriber, owner):
        session.run(recipe(PAGE, "Update"))
    subscriber.run(recipe(PAGE, "Subscribers and standbys"))
    for session in (owner, library.connect()):
        session.run(BLANKET_GRANTS)
    load(owner, 5)
    owner.run("INSERT INTO loans (isbn) VALUES ('9798602405453')")
    wait_until(lambda: norton(subscriber) == hyphenated(NORTON, 5))
    wait_until(lambda: subscriber.value("SELECT count(*) FROM loans") == 2)

    subscriber.run(UNSUBSCRIBE)
    # It takes a superuser to restore a publication of all tables.
    assert go_back(library, tmp_path) == "ALTER DATABASE\n"
    assert go_back(copy, tmp_path) == "ALTER DATABASE\n"
    owner, subscriber = library.connect(role), copy.connect()
    subscriber.run(subscribe)
    assert owner.rows(PRIVILEGES) == privileges
    assert owner.value(f"INSERT INTO loans (isbn) VALUES ('{NORTON}') RETURNING id") == 3
    wait_until(lambda: subscriber.rows("TABLE loans") == owner.rows("TABLE loans"))
    for session in (library.connect(), subscriber):
        assert (session.value(INSTALLED), session.value(HAS_THE_ROWS)) == ("1.2", True)
        amcheck(session)


def test_an_ordinary_owner_goes_back_alone(new_cluster, tmp_path):
    server = new_cluster().create().start()
    server.run(ROLES)
    library = server.database("library", version=None, options="OWNER librarian")
    owner = library.connect("librarian")
    owner.run(TABLES + ROWS + OTHER_GRANTS + BLANKET_GRANTS)
    privileges = owner.rows(PRIVILEGES)
    owner.run(recipe(PAGE, "Update") + BLANKET_GRANTS)
    load(owner, 5)
    assert go_back(library, tmp_path, "librarian") == "ALTER DATABASE\n"
    owner = library.connect("librarian")
    assert (owner.value(INSTALLED), owner.value(HAS_THE_ROWS)) == ("1.2", True)
    assert owner.rows(PRIVILEGES) == privileges


def test_the_trial_leaves_a_database_of_its_name(server, db):
    server.run("CREATE DATABASE isn_trial")
    said = db.shell(f"exec 2>&1; set +e\n{TRIAL.replace('library', db.name)}true")
    assert "already exists" in said
    server.run("DROP DATABASE isn_trial")


def test_the_way_back_stops_at_a_failed_dump(server, tmp_path):
    database = server.database()
    role = f"owner_of_{database.name}"
    server.run(f"CREATE ROLE {role} LOGIN CREATEDB; ALTER DATABASE {database.name} OWNER TO {role}")
    database.connect().run("CREATE TABLE unreadable AS SELECT 1 AS n")
    database.close()
    script = RESTORE.replace("library", database.name)
    # An interactive shell goes on after a failure.
    said = database.shell(f"export PGUSER={role}; exec 2>&1; set +e\n{script}true", tmp_path)
    assert "permission denied for table unreadable" in said
    assert database.connect().value("TABLE unreadable") == 1


def test_the_rehearsal_counts_domains_arrays_and_partitions(server, tmp_path):
    database = server.database(version=None)
    database.connect().run(f"""
        CREATE SCHEMA numbers; CREATE EXTENSION isn SCHEMA numbers VERSION '1.2';
        CREATE DOMAIN book AS numbers.isbn13;
        CREATE TABLE "it's" ("%s" book, list book[], n integer) PARTITION BY LIST (n);
        CREATE TABLE part PARTITION OF "it's" DEFAULT;
        INSERT INTO "it's" VALUES ('9798602405453', '{{9798602405453}}'), ('9798602405453', NULL),
            ('{NORTON}', '{{{NORTON}}}')""")
    rows = psql(database, tmp_path, "\\a\n\\t\n" + recipe(PAGE, "Rehearse")).splitlines()
    assert [row.split("|")[:2] for row in rows] == [['"it\'s".%s', "2"], ['"it\'s".list', "1"]]


def test_every_value_comes_back_from_any_schema(db, tmp_path):
    session = db.connect()
    load(session, 5)
    create_every_type(session, CONTRIB_TYPES)
    before = stored_values(session, CONTRIB_TYPES)
    line = "CREATE EXTENSION IF NOT EXISTS isn WITH SCHEMA public;"
    session.run(f"""CREATE TABLE notes AS SELECT '{line}' AS line;
        CREATE SCHEMA "My numbers"; ALTER EXTENSION isn SET SCHEMA "My numbers" """)
    assert go_back(db, tmp_path) == "ALTER DATABASE\n"
    session = db.connect()
    session.run('SET search_path = public, "My numbers"')
    assert (session.value(INSTALLED), session.value("TABLE notes")) == ("1.2", line)
    assert stored_values(session, CONTRIB_TYPES) == before


def test_the_trial_names_what_contrib_lacks(db, tmp_path):
    objects = {
        "new_type": "CREATE TABLE new_type (v gtin13)",
        "by_gist": "CREATE INDEX by_gist ON t USING gist (v)",
        "by_brin": "CREATE INDEX by_brin ON t USING brin (v)",
        "by_bloom": "CREATE INDEX by_bloom ON t USING brin (v isbn13_bloom_ops)",
        "no_overlap": "ALTER TABLE t ADD CONSTRAINT no_overlap EXCLUDE USING gist (v WITH =, days WITH &&)",
        "hashed": """CREATE TABLE hashed (v isbn) PARTITION BY HASH (v);
            CREATE TABLE hashed_0 PARTITION OF hashed FOR VALUES WITH (MODULUS 1, REMAINDER 0)""",
        "new_call": "CREATE VIEW new_call AS SELECT isn_digits(v) FROM t",
    }
    session = db.connect()
    session.run(f"CREATE TABLE t (v isbn13, days daterange); {';'.join(objects.values())}")
    said = db.shell(f"exec 2>&1\n{TRIAL.replace('library', db.name)}")
    assert [name for name in objects if name not in said] == []

    session.run("""
        SELECT isn_convert('ean13', 'new_type', 'v', dry_run => false);
        DROP INDEX by_gist, by_brin, by_bloom; DROP TABLE hashed; DROP VIEW new_call;
        CREATE EXTENSION btree_gist;
        ALTER TABLE t DROP CONSTRAINT no_overlap, ADD EXCLUDE USING gist ((v::text) WITH =, days WITH &&)""")
    assert go_back(db, tmp_path) == "ALTER DATABASE\n"


def test_an_older_dump_restores_onto_contrib(server, contrib, tmp_path):
    contrib.connect().run(
        """CREATE TABLE t (isbn isbn13, label text CHECK (label = isbn::text));
        INSERT INTO t VALUES ('9798602405453', '979-860240545-3')"""
    )
    contrib.shell(f"pg_dump -Fc -f library.dump\n{recipe(PAGE, 'Restore an older dump')}", tmp_path)
    assert Database(server, "restored").connect().value("SELECT label FROM t") == "979-860240545-3"
