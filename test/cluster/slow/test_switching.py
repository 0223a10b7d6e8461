"""The checklist for switching from contrib, as printed, there and back."""

import re
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from cluster import Database, wait_until
from ranges import PSQL
from support import (
    CONTRIB_TYPES,
    NORTON,
    amcheck,
    assert_restores,
    create_every_type,
    load,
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


def copy_again(publisher):
    source = f"host={publisher.cluster.home} user=postgres dbname={publisher.name}"
    return recipe(PAGE, "Subscribers and standbys").replace("host=primary dbname=library", source)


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

    said = psql(library, tmp_path, recipe(PAGE, "Rehearse"), role)
    assert recipe(PAGE, "Rehearse", 1) in re.sub(r" +\n", "\n", said)
    assert "books_text" in said
    assert owner.value(INSTALLED) == "1.2"

    for session in (subscriber, owner):
        session.run(recipe(PAGE, "Update"))
    psql(copy, tmp_path, copy_again(library))
    for session in (owner, library.connect()):
        session.run(BLANKET_GRANTS)
    owner.run("INSERT INTO loans (isbn) VALUES ('9798602405453')")
    wait_until(lambda: subscriber.value("SELECT count(*) FROM loans") == 2)
    assert_restores(library)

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


# For each table: the key's type on the publisher and on the subscriber, and a key whose text changes.
KEYS = {
    "books": ("isbn13", "text", "9798602405453"),
    "journals": ("issn", "issn", "9771234567898"),
    "goods": ("upc", "upc", "220356483481!"),
}


def test_subscribers_lose_no_write(new_cluster, tmp_path):
    servers = [new_cluster().create().start(wal_level="logical")]
    servers.append(new_cluster().create().start(wal_retrieve_retry_interval=50))
    library, copy = (server.database("library", version="1.2") for server in servers)
    publisher, subscriber, writer = library.connect(), copy.connect(), library.connect()
    for table, (sent, received, key) in KEYS.items():
        publisher.run(f"CREATE TABLE {table} (v {sent} PRIMARY KEY, n integer)")
        publisher.run(f"INSERT INTO {table} VALUES ('{key}', 0)")
        subscriber.run(f"CREATE TABLE {table} (v {received} PRIMARY KEY, n integer)")
    publisher.run("CREATE PUBLICATION catalogue FOR ALL TABLES")
    subscribe = SUBSCRIBE.replace("primary", f"{library.cluster.home} user=postgres")
    subscriber.run(subscribe.replace("copy_data = false", "copy_data = true"))

    def catch_up():
        ready = "SELECT bool_and(srsubstate = 'r') FROM pg_subscription_rel"
        wait_until(lambda: subscriber.value(ready))
        written = publisher.value("SELECT pg_current_wal_lsn()")
        applied = "SELECT bool_and(replay_lsn >= %s) FROM pg_stat_replication"
        wait_until(lambda: publisher.value(applied, written))

    def write():
        while not stop.wait(0.01):
            writer.run("".join(f"UPDATE {table} SET n = n + 1;" for table in KEYS))

    def wait_for_a_write():
        count = publisher.value("SELECT n FROM books")
        wait_until(lambda: writing.done() or publisher.value("SELECT n FROM books") > count)

    def rows(session, table):
        return session.rows(f"SELECT v::text, n FROM {table}")

    stop = threading.Event()
    with ThreadPoolExecutor() as pool:
        writing = pool.submit(write)
        try:
            catch_up()
            said = psql(library, tmp_path, "\\a\n" + recipe(PAGE, "Rehearse"))
            assert re.findall(r"catalogue\|(\w+)\.v", said) == sorted(KEYS)
            for session in (subscriber, publisher):
                session.run(recipe(PAGE, "Update"))
            wait_for_a_write()
            # Each kind of key needs the last step.
            count = publisher.value("SELECT n FROM books")
            wait_for_a_write()
            catch_up()
            assert all(rows(subscriber, table)[0][1] <= count for table in KEYS)
            psql(copy, tmp_path, copy_again(library))
            catch_up()
            wait_for_a_write()
        finally:
            stop.set()
    writing.result()
    catch_up()
    for table in KEYS:
        assert rows(subscriber, table) == rows(publisher, table)
    assert_restores(library)
    assert_restores(copy)


def test_the_rehearsal_lists_every_kind_of_published_key(contrib, tmp_path):
    contrib.connect().run("""
        CREATE TABLE by_id (id integer PRIMARY KEY, v isbn13);
        CREATE TABLE unpublished (v isbn13 PRIMARY KEY);
        CREATE TABLE whole_row (v isbn13[]); ALTER TABLE whole_row REPLICA IDENTITY FULL;
        CREATE TABLE root (n integer, v upc) PARTITION BY LIST (n);
        CREATE TABLE part PARTITION OF root (PRIMARY KEY (v)) DEFAULT;
        CREATE PUBLICATION p FOR TABLE by_id, whole_row, root WITH (publish_via_partition_root)""")
    said = psql(contrib, tmp_path, "\\a\n" + recipe(PAGE, "Rehearse"))
    assert re.findall(r"^p\|(.*)", said, re.MULTILINE) == ["root.v", "whole_row.v"]


def test_an_ordinary_owner_goes_back_alone(new_cluster, tmp_path):
    server = new_cluster().create().start()
    server.run(ROLES)
    library = server.database("library", version=None, options="OWNER librarian")
    owner = library.connect("librarian")
    owner.run(TABLES + ROWS + OTHER_GRANTS + BLANKET_GRANTS)
    privileges = owner.rows(PRIVILEGES)
    owner.run(recipe(PAGE, "Update") + "CREATE EXTENSION isn_ranges;" + BLANKET_GRANTS)
    load(owner, 5)
    owner.run("SELECT isn_reset_ranges(reindex => true)")
    owner.run("DROP EXTENSION isn_ranges")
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


def test_every_value_comes_back_from_any_schema(server, tmp_path):
    db = server.database(ranges=False)
    session = db.connect()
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


def test_the_trial_names_what_contrib_lacks(server, tmp_path):
    db = server.database(ranges=False)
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
