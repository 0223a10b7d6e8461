"""ALTER EXTENSION isn UPDATE from contrib, and the catalog that an update leaves."""

import psycopg
import pytest

from catalog import CATALOG
from support import CONTRIB_TYPES, amcheck, create_books, create_every_type, recipe, stored_values

UPDATE = recipe("guides/switching", "Update")


@pytest.mark.parametrize("version", ["1.1", "newest", "2.0", "2.3"])
def test_catalog_equals_a_fresh_one(server, version):
    role = f"owner_of_{version.replace('.', '_')}"
    server.run(f"CREATE ROLE {role} LOGIN")
    fresh, updated = (
        server.database(version=None, options=f"OWNER {role}").connect(role) for _ in "ab"
    )
    if version == "newest":
        version = fresh.value("""SELECT max(version) FROM pg_available_extension_versions
            WHERE name = 'isn' AND version LIKE '1.%'""")
    fresh.run("CREATE SCHEMA numbers; CREATE EXTENSION isn SCHEMA numbers")
    updated.run(f"CREATE SCHEMA numbers; CREATE EXTENSION isn SCHEMA numbers VERSION '{version}'")
    updated.run(UPDATE)
    if version.startswith("2."):
        fresh.run("CREATE EXTENSION isn_ranges")
    expected = fresh.rows(CATALOG)
    assert len(expected) > 2000
    assert updated.rows(CATALOG) == expected
    updated.run("CREATE EXTENSION IF NOT EXISTS isn_ranges; SELECT numbers.isn_pin_ranges()")
    updated.run("DROP EXTENSION isn_ranges, isn; DROP SCHEMA numbers")


def test_data_stays_in_place(contrib):
    session = contrib.connect()
    create_every_type(session, CONTRIB_TYPES)
    create_books(session)
    session.run("""
        CREATE INDEX books_hash ON books USING hash (isbn);
        CREATE INDEX issn_text ON t_issn ((v::text));
        CREATE INDEX upc_text ON t_upc ((v::text));
        CREATE INDEX ismn_text ON t_ismn ((v::text));
        CREATE TABLE loans (isbn isbn REFERENCES books);
        CREATE VIEW recent AS SELECT isbn FROM books WHERE isbn > '978009990000?'""")
    files = "SELECT relname, relfilenode FROM pg_class WHERE relnamespace = 'public'::regnamespace"
    before = set(session.rows(files)), stored_values(session, CONTRIB_TYPES)
    session.run(UPDATE)
    rebuilt = ["books_text", "issn_text", "upc_text"]
    assert sorted(name for name, _ in before[0] - set(session.rows(files))) == rebuilt
    assert [notice.split()[2] for notice in session.notices] == rebuilt
    assert stored_values(session, CONTRIB_TYPES) == before[1]
    amcheck(session)
    assert session.value("SELECT count(*) FROM recent") == 2
    session.run("SET enable_seqscan = off; ALTER TABLE books DROP CONSTRAINT books_pkey CASCADE")
    lookup = "SELECT count(*) FROM books WHERE isbn = '978000004999?'::gtin"
    assert "books_hash" in str(session.rows(f"EXPLAIN {lookup}"))
    assert session.value(lookup) == 1


def test_foreign_keys_still_hold(contrib):
    session = contrib.connect()
    create_books(session)
    session.run("CREATE TABLE loans (isbn isbn REFERENCES books)")
    session.run("INSERT INTO loans VALUES ('000004999?')")
    session.run(UPDATE)
    session.run("INSERT INTO loans VALUES ('000009998?')")
    with pytest.raises(psycopg.errors.ForeignKeyViolation):
        session.run("INSERT INTO loans VALUES ('000000001?')")


@pytest.mark.parametrize(
    ("definition", "named"),
    [
        ("(v isbn, shown text GENERATED ALWAYS AS (v::text) STORED)", "generated column shown of"),
        ("(v issn CONSTRAINT short CHECK (length(v::text) = 9))", "constraint short of"),
        ("(v ean13) PARTITION BY LIST ((v::text))", "partition key of"),
    ],
)
def test_stops_for_what_cannot_be_rebuilt(contrib, definition, named):
    session = contrib.connect()
    session.run(f"CREATE TABLE t {definition}")
    before = session.rows(CATALOG)
    with pytest.raises(psycopg.errors.DependentObjectsStillExist) as error:
        session.run(UPDATE)
    assert f"{named} table public.t" in error.value.diag.message_detail
    assert "isn_digits()" in error.value.diag.message_hint
    assert session.rows(CATALOG) == before
    assert session.value("SELECT '9798602405453'::isbn13") == "979-860240545-3"


def test_open_sessions_and_other_databases(server, contrib):
    left_behind = server.database(version="1.2")
    reader = contrib.connect()
    reader.run("""
        CREATE TABLE t (v isbn13 PRIMARY KEY);
        INSERT INTO t VALUES ('9798602405453');
        PREPARE find (isbn13) AS SELECT v::text FROM t WHERE v = $1""")
    for _ in range(8):
        assert reader.value("EXECUTE find ('9798602405453')") == "979-860240545-3"
    contrib.connect().run(UPDATE)
    assert reader.value("EXECUTE find ('ISBN 9798602405453')") == "979-8-6024-0545-3"
    reader.run("SELECT isn_weak(true)")
    assert reader.value("SELECT '0393040021'::isbn") == "0-393-04002-X!"
    assert left_behind.connect().value("SELECT '9798602405453'::isbn13") == "979-860240545-3"


def test_contrib_loads_after_us(db):
    session = db.connect()
    session.run("SET isn.weak = on; SET isn.reindex = on")
    assert session.value("SELECT '0393040021'::isbn") == "0-393-04002-X!"
    session.run("DROP EXTENSION isn_ranges, isn; CREATE EXTENSION isn VERSION '1.2'")
    assert session.value("SELECT '9798602405453'::isbn13") == "979-860240545-3"
    assert session.notices == []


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
    session.run(f"CREATE PUBLICATION p FOR ALL TABLES; {UPDATE}")
    assert session.notices == ["subscribers that are still on contrib/isn may stop"]
    assert session.rows("TABLE pg_publication_tables") == []
