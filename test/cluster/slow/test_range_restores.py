"""A restore of a loaded edition leaves every row as it was dumped."""

import psycopg
import pytest

from cluster import wait_until
from ranges import EDIT, NEW, OLD, PIN, PSQL, RESTORE, UPDATE, V, indexed_books, pinned, printed
from support import amcheck, edition, recipe

SCHEMA_FIRST = f"pg_dump -s | {PSQL} -d {{target}} && "
RESTORES = {
    "psql": f"pg_dump | {PSQL} -d {{target}}",
    "jobs": "pg_dump -Fc -f dump && pg_restore -e -j 4 -d {target} dump",
    "single transaction": "pg_dump -Fc | pg_restore --single-transaction -d {target}",
    "inserts": f"pg_dump --inserts | {PSQL} -d {{target}}",
    "data only": SCHEMA_FIRST + f"pg_dump -a | {PSQL} -d {{target}}",
    "disable triggers": SCHEMA_FIRST + f"pg_dump -a --disable-triggers | {PSQL} -d {{target}}",
    "disable triggers, inserts": SCHEMA_FIRST
    + f"pg_dump -a --inserts --disable-triggers | {PSQL} -d {{target}}",
    "disable triggers, jobs": SCHEMA_FIRST
    + "pg_dump -Fc -f dump && pg_restore -e -a -j 4 --disable-triggers -d {target} dump",
    "disable triggers, single transaction": SCHEMA_FIRST
    + "pg_dump -Fc | pg_restore -1 -a --disable-triggers -d {target}",
    "inserts, jobs": "pg_dump -Fc --inserts -f dump && pg_restore -e -j 4 -d {target} dump",
    "clean": "pg_dump -Fc -f dump && pg_restore -d {target} dump"
    " && pg_restore -e --clean -d {target} dump",
}
ROWS = 3000
GENERATED = "shown text GENERATED ALWAYS AS (isbn::text) STORED"
TRIGGER_MODES = """SELECT string_agg(tgenabled, '' ORDER BY tgname, tgrelid) FROM pg_trigger
    WHERE tgfoid = 'isn_range_trigger'::regproc"""


def small_edition(database):
    """Few ranges, so that a dump of INSERT statements is quick."""
    session = database.connect()
    session.run("SELECT isn_load_ranges(%s)", edition(3).replace("000-999", "00-49;500-999"))
    session.run(EDIT)
    return session


@pytest.mark.parametrize("way", RESTORES)
def test_rows_come_back_and_no_trigger_fires(server, db, tmp_path, way):
    source = small_edition(db)
    source.run(
        f"""
        CREATE TABLE large (isbn isbn13 PRIMARY KEY, {GENERATED} UNIQUE);
        INSERT INTO large SELECT (978670000000 + i || '?')::isbn13
        FROM generate_series(1, {ROWS}) AS i;
        CREATE TABLE a_small (isbn isbn13, {GENERATED}, touched integer DEFAULT 0);
        INSERT INTO a_small VALUES ('{V}');
        CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN NEW.touched = 1; RETURN NEW; END';
        CREATE TRIGGER touch BEFORE UPDATE ON a_small FOR EACH ROW EXECUTE FUNCTION touch();
        ALTER TABLE a_small ENABLE ALWAYS TRIGGER touch; {indexed_books()}"""
    )
    target = server.database(version=None)
    db.shell(RESTORES[way].format(target=target.name), tmp_path)
    restored = target.connect()
    assert restored.rows("TABLE a_small") == [(NEW, NEW, 0)]
    for query in ("TABLE large ORDER BY 1", "SELECT isn_export_ranges()"):
        assert restored.rows(query) == source.rows(query)
    amcheck(restored)
    assert "New" in target.shell("pg_dump -a")


def test_the_manual_copies_an_edition_without_xml(server, db):
    source = small_edition(db)
    target = server.database()
    target.connect().run(indexed_books())
    target.shell(recipe("reference/ranges", "Range files").replace("--host other", db.name))
    assert target.connect().rows("TABLE isn_ranges") == source.rows("TABLE isn_ranges")
    amcheck(target.connect())


def test_deferred_keys_are_checked_before_their_rows_are_recomputed(server, db):
    small_edition(db).run(
        f"""CREATE TABLE authors (id integer PRIMARY KEY);
        CREATE TABLE books (isbn isbn13, {GENERATED},
            author integer REFERENCES authors INITIALLY DEFERRED);
        INSERT INTO authors VALUES (1); INSERT INTO books (isbn, author) VALUES ('{V}', 1)"""
    )
    target = server.database(version=None)
    db.shell(RESTORES["data only"].format(target=target.name) + " -1 -f -")
    assert target.connect().rows("TABLE books") == [(NEW, NEW, 1)]


def test_a_restore_that_is_undone_before_its_commit_leaves_no_index_stale(db):
    session = db.connect()
    session.run(
        f"""{indexed_books()} CREATE TABLE authors (id integer PRIMARY KEY);
        CREATE TABLE loans (isbn isbn13, {GENERATED},
            author integer REFERENCES authors INITIALLY DEFERRED)"""
    )
    session.run(
        f"""BEGIN; INSERT INTO loans (isbn) VALUES ('{V}');
        {RESTORE};
        INSERT INTO isn_loaded_edition (source) VALUES ('test');
        SET CONSTRAINTS ALL IMMEDIATE; DROP TABLE loans;
        SELECT isn_reset_ranges(reindex => true); COMMIT"""
    )
    amcheck(session)


def test_the_owner_needs_no_right_to_its_schema(server, db):
    server.run("CREATE ROLE by_grant")
    pinned(
        db,
        f"""{EDIT}; CREATE SCHEMA a; GRANT USAGE ON SCHEMA a TO by_grant;
        CREATE TABLE a.t (isbn isbn13, {GENERATED}); INSERT INTO a.t VALUES ('{V}');
        ALTER TABLE a.t OWNER TO by_grant""",
    )
    target = server.database(version=None)
    db.shell(RESTORES["psql"].format(target=target.name))
    assert target.connect().rows("TABLE a.t") == [(NEW, NEW)]


def test_inserts_write_a_row_only_when_its_text_moves(server, db):
    pinned(
        db,
        f"""{EDIT}; CREATE TABLE books (isbn isbn13, {GENERATED});
        INSERT INTO books VALUES ('{V}'), ('9780393040029')""",
    )
    target = server.database(version=None)
    db.shell(RESTORES["inserts"].format(target=target.name))
    restored = target.connect()
    assert restored.rows("TABLE books ORDER BY 1") == [("978-0-393-04002-9",) * 2, (NEW, NEW)]
    # A row may move with the first range, with its group and with its own range.
    written = "SELECT n_tup_upd FROM pg_stat_user_tables WHERE relname = 'books' AND n_tup_ins = 2"
    backends = "SELECT numbackends FROM pg_stat_database WHERE datname = current_database()"
    # The restoring backend reports its counts as it exits.
    wait_until(lambda: restored.value(backends) == 1)
    assert 0 < restored.value(written) <= 6


def test_a_restore_names_a_partition_that_it_would_break(db):
    session = db.connect()
    session.run(
        f"""CREATE TABLE t (v isbn13) PARTITION BY LIST ((v::text));
        CREATE TABLE unhyphenated PARTITION OF t FOR VALUES IN ('978-670000000-7');
        INSERT INTO t VALUES ('{V}')"""
    )
    with pytest.raises(psycopg.errors.CheckViolation, match="unhyphenated"):
        session.run(RESTORE)


CHECKED = f"""CREATE TABLE labels (isbn isbn13, shown text CONSTRAINT same CHECK (shown = isbn::text));
    INSERT INTO labels SELECT v, v FROM CAST('{V}' AS isbn13) AS v"""
COPY_RANGE = "psql -X -c 'COPY isn_loaded_ranges FROM STDIN (FORMAT csv)' <<<978,670,New,00,49"


def test_a_plain_insert_into_the_empty_tables_is_no_restore(db):
    session = db.connect()
    ranges = EDIT.replace("isn_ranges", "isn_loaded_ranges")
    header = "INSERT INTO isn_loaded_edition VALUES ('test')"
    for half in (ranges, header):
        with pytest.raises(psycopg.errors.CheckViolation, match="needs one row"):
            session.run(half)
    session.run(CHECKED)
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="constraint same"):
        session.run(f"WITH header AS ({header}) {ranges}")
    assert printed(session) == OLD


def test_a_restore_passes_only_the_checks_of_tables_that_it_may_fill(server, db):
    server.run("CREATE ROLE restorer LOGIN")
    superuser = db.connect()
    superuser.run(f"{CHECKED}; GRANT INSERT ON isn_loaded_ranges, isn_loaded_edition TO restorer")
    session = db.connect("restorer")
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="same .*another role"):
        session.run(RESTORE)
    with pytest.raises(RuntimeError, match="same .*another role"):
        db.shell(f"PGUSER=restorer {COPY_RANGE}")
    superuser.run("TRUNCATE labels; GRANT INSERT ON labels TO restorer")
    db.shell(f"PGUSER=restorer {COPY_RANGE}")
    assert printed(session) == NEW


def test_only_a_dump_may_pass_through_a_null_in_a_not_null_column(server, db):
    source = db.connect()
    source.run(
        """CREATE FUNCTION publisher(v isbn13) RETURNS text IMMUTABLE RETURN (isn_parts(v)).registrant;
        CREATE TABLE books (isbn isbn13, p text NOT NULL GENERATED ALWAYS AS (publisher(isbn)) STORED);
        INSERT INTO books VALUES ('9780393040029')"""
    )
    with pytest.raises(RuntimeError, match='null value in column "p"'):
        db.shell(COPY_RANGE)
    source.run(PIN)
    target = server.database(version=None)
    db.shell(
        RESTORES["psql"]
        .replace("pg_dump", "pg_dump --rows-per-insert 20")
        .format(target=target.name)
    )
    assert target.connect().column("SELECT p FROM books") == ["393"]


def test_a_check_that_reads_the_ranges_restores_if_not_valid(server, db):
    session = pinned(db, EDIT)
    session.run("""CREATE TABLE books (isbn isbn13);
        ALTER TABLE books ADD CHECK (isn_is_assigned(isbn)) NOT VALID""")
    session.run(f"INSERT INTO books VALUES ('{V}')")
    target = server.database(version=None)
    db.shell(RESTORES["psql"].format(target=target.name))
    assert target.connect().column("TABLE books") == [NEW]


@pytest.mark.parametrize(
    ("with_edition", "change"),
    [
        (False, f"{PIN}; {EDIT}"),
        (True, "DELETE FROM isn_ranges WHERE agency = 'New'"),
        (True, "SELECT isn_reset_ranges(true)"),
        (True, "TRUNCATE isn_loaded_ranges, isn_loaded_edition"),
    ],
    ids=["insert", "delete", "reset", "truncate"],
)
def test_a_subscriber_seeded_without_triggers_still_rebuilds(new_cluster, with_edition, change):
    primary = new_cluster().create().start(wal_level="logical")
    publisher = primary.database().connect()
    publisher.run(indexed_books() + "CREATE PUBLICATION p FOR ALL TABLES")
    if with_edition:
        publisher.run(f"{PIN}; SET isn.reindex = on; {EDIT}")
    replica = new_cluster().create().start(wal_retrieve_retry_interval=50).database()
    subscriber = replica.connect()
    subscriber.run(indexed_books() + "TRUNCATE books")
    replica.shell(f"pg_dump -h {primary.home} -a --disable-triggers db0 | {PSQL}")
    if not with_edition:
        # As a dump of version 2.0 does for the empty tables.
        subscriber.run(
            """ALTER TABLE isn_loaded_ranges ENABLE TRIGGER ALL;
            ALTER TABLE isn_loaded_edition ENABLE TRIGGER ALL"""
        )
    subscriber.run(
        f"""CREATE SUBSCRIPTION s CONNECTION 'host={primary.home} user=postgres dbname=db0'
        PUBLICATION p WITH (copy_data = false)"""
    )
    before = printed(subscriber)
    publisher.run(f"SET isn.reindex = on; {change}")
    wait_until(lambda: printed(subscriber) != before)
    amcheck(subscriber)
    assert subscriber.rows("TABLE isn_range_edition") == publisher.rows("TABLE isn_range_edition")


def test_the_update_arms_the_triggers_again(server, db):
    session = server.database(version="2.0").connect()
    session.run("ALTER TABLE isn_loaded_ranges ENABLE TRIGGER ALL")
    session.run(UPDATE)
    assert session.value(TRIGGER_MODES) == db.connect().value(TRIGGER_MODES)
