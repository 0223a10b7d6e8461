"""Whoever never loads ranges is as on contrib: no lock, no error and no hook on their account."""

import pytest

from cluster import ROOT, run
from ranges import OLD, UPDATE, V, impatient, indexed_books, printed

PRICE = (
    "CREATE FUNCTION price(n integer) RETURNS integer LANGUAGE plpgsql AS 'BEGIN RETURN {}; END'"
)
DEPLOYMENTS = {
    "dropped": f"DROP FUNCTION price; {PRICE.format(2)}",
    "renamed": f"ALTER FUNCTION price RENAME TO old_price; {PRICE.format(2)}",
}


def test_the_library_sets_one_hook_and_no_timer():
    used = run(["nm", "--undefined-only", "--format=just-symbols", str(ROOT / "isn-2.so")]).split()
    assert "CacheRegisterRelcacheCallback" in used
    hooks = [name for name in used if name.endswith(("_hook", "RegisterTimeout"))]
    assert hooks == ["set_rel_pathlist_hook"]


@pytest.mark.parametrize("deployment", DEPLOYMENTS)
@pytest.mark.parametrize("prepared", [False, True])
@pytest.mark.parametrize(
    "query",
    [
        "SELECT price(1)",
        f"SELECT price(1), '{V}'::isbn13::text",
        "SELECT price(1), isbn FROM books",
        "SELECT price(length(isbn::text)) FROM books",
    ],
)
def test_a_deployment_gives_what_it_does_on_contrib(db, contrib, deployment, prepared, query):
    def prices(database):
        deployer, user = database.connect(), database.connect()
        deployer.run(
            f"""{PRICE.format(1)};
            CREATE TABLE books AS SELECT '{V}'::isbn13 AS isbn FROM generate_series(1, 2)"""
        )
        user.connection.prepare_threshold = 0 if prepared else None
        printed(user)
        user.run("BEGIN")
        seen = user.column(query) + user.column(query)
        deployer.run(DEPLOYMENTS[deployment])
        seen += user.column(query)
        user.run("COMMIT")
        return seen + user.column(query)

    assert prices(db) == prices(contrib)


def test_printing_leaves_no_lock(db):
    db.connect().run(indexed_books())
    session = db.connect()
    session.run("BEGIN")
    assert session.value("INSERT INTO books VALUES (%s) RETURNING isbn", V) == OLD
    held = """SELECT DISTINCT coalesce(relation::regclass::text, locktype) FROM pg_locks
        WHERE pid = %s AND locktype !~ 'xid|transaction' ORDER BY 1"""
    assert set(db.connect().column(held, session.pid)) <= {"books", "books_text"}


@pytest.mark.parametrize("leader", ["on", "off"])
def test_first_use_in_a_parallel_query_loses_no_setting(db, leader):
    db.connect().run(
        f"""CREATE TABLE big AS SELECT '{V}'::isbn13 AS isbn, '0393040021' AS misprint
            FROM generate_series(1, 1000);
        ALTER DATABASE {db.name} SET isn.weak = on"""
    )
    session = db.connect()
    session.run(
        f"""BEGIN; SET isn.reindex = on; SET parallel_leader_participation = {leader};
        SET parallel_setup_cost = 0; SET min_parallel_table_scan_size = 0"""
    )
    query = "SELECT count(*) FROM big WHERE format('%s', isbn) <> ''"
    assert "Workers Launched: 2" in str(session.rows(f"EXPLAIN ANALYZE {query}"))
    assert session.value("SELECT count(*) FROM big WHERE NOT is_valid(misprint::isbn)") == 1000
    session.run("COMMIT")
    settings = "SELECT name, setting FROM pg_settings WHERE name LIKE 'isn.%' ORDER BY 1"
    assert session.rows(settings) == [("isn.reindex", "on"), ("isn.weak", "on")]
    assert session.notices == []


def test_a_fixture_loader_leaves_no_ddl_for_later_commits(db):
    session = db.connect()
    session.run(
        """CREATE TABLE t (n integer);
        ALTER TABLE isn_loaded_ranges DISABLE TRIGGER ALL;
        ALTER TABLE isn_loaded_ranges ENABLE TRIGGER ALL;
        CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql
            AS $$ BEGIN RAISE 'no DDL'; END $$;
        CREATE EVENT TRIGGER refuse ON ddl_command_start EXECUTE FUNCTION refuse()"""
    )
    for statement in ("DELETE FROM isn_loaded_ranges", "INSERT INTO t VALUES (1)"):
        session.run(statement)
    assert session.column("TABLE t") == [1]


def test_an_open_update_locks_no_table_that_it_leaves_alone(server):
    database = server.database(version="2.1")
    updater = database.connect()
    updater.run(indexed_books())
    updater.run(f"BEGIN; {UPDATE}")
    assert impatient(database).value("SELECT count(*) FROM books") == 1
