"""The GiST and BRIN classes and the casts through updates, dumps and pg_upgrade; temporal keys."""

import psycopg
import pytest

from cluster import MAJOR, Database
from support import NORTON, TYPES, assert_restores, code_blocks, recipe
from upgrades import OLD_BINDIR, upgrade_or_skip

GUIDE = "guides/exclusion-constraints"
BOOKS = """SELECT ((978000000000 + i * 4999::bigint) || '?')::isbn13
    FROM generate_series({}, {}) AS i"""
CLASSES = ["gist (v)", "brin (v)", "brin (v isbn13_minmax_multi_ops)", "brin (v isbn13_bloom_ops)"]
CONTEXT = (
    "SELECT castcontext FROM pg_cast WHERE (castsource, casttarget) = (%s::regtype, %s::regtype)"
)

from_18 = pytest.mark.skipif(MAJOR < 18, reason="temporal keys came with PostgreSQL 18")


def count_by_index(session, table, condition):
    query = f"SELECT count(*) FROM {table} WHERE {condition}"
    session.run("SET enable_seqscan = off")
    assert "Index Cond" in str(session.rows(f"EXPLAIN {query}"))
    return session.value(query)


def create_indexed_tables(session):
    session.run("CREATE DOMAIN book AS isbn13")
    for number, index in enumerate(CLASSES):
        session.run(f"""CREATE TABLE t{number} (v book); CREATE INDEX ON t{number} USING {index};
            INSERT INTO t{number} {BOOKS.format(1, 1000)}""")
    session.run(recipe(GUIDE, "Allow one price at a time"))


def check_indexed_tables(session):
    """The indexes hold the old rows and take new ones, and so do indexes that are made now."""
    for number, index in enumerate(CLASSES):
        session.run(f"""INSERT INTO t{number} {BOOKS.format(1000, 1010)};
            CREATE TABLE u{number} AS TABLE t{number}; CREATE INDEX ON u{number} USING {index}""")
        for table in (f"t{number}", f"u{number}"):
            assert count_by_index(session, table, "v = '978000499900?'::isbn13") == 1
            assert count_by_index(session, table, "v = '978004999000?'::gtin") == 2
    with pytest.raises(psycopg.errors.ExclusionViolation):
        session.run("INSERT INTO prices VALUES (%s, '[2027-01-01,)', 1)", NORTON)
    assert session.value(CONTEXT, "gtin", "isbn") == "a"
    assert session.value("SELECT bool_and(amvalidate(oid)) FROM pg_opclass WHERE oid > 16383")


def create_temporal_keys(session):
    session.run(recipe(GUIDE, "Use temporal keys"))


def check_temporal_keys(session):
    price, offer = (
        f"INSERT INTO {t} VALUES ('{NORTON}', %s, 1)" for t in ("list_prices", "offers")
    )
    session.run(price, "[2026-01-01,2026-06-01)")
    session.run(price, "[2026-06-01,2027-01-01)")
    with pytest.raises(psycopg.errors.ExclusionViolation):
        session.run(price, "[2026-12-31,)")
    session.run(offer, "[2026-05-01,2026-07-01)")
    with pytest.raises(psycopg.errors.ForeignKeyViolation):
        session.run(offer, "[2026-12-01,2027-01-02)")
    with pytest.raises(psycopg.errors.ForeignKeyViolation):
        session.run("DELETE FROM list_prices WHERE during @> date '2026-06-01'")


@from_18
def test_temporal_keys_in_a_database_updated_from_contrib(contrib):
    session = contrib.connect()
    session.run("ALTER EXTENSION isn UPDATE")
    create_temporal_keys(session)
    check_temporal_keys(session)


@from_18
def test_temporal_keys_on_every_type_and_between_types(db):
    session = db.connect()
    held = {"isbn": NORTON, "ismn": "9790123456785", "issn": "9771234567003"}
    for name in TYPES:
        value = held.get(name[:4], "0220356483481")
        session.run(f"""CREATE DOMAIN over_{name} AS {name};
            CREATE TABLE p_{name} (v over_{name}, d int4range, PRIMARY KEY (v, d WITHOUT OVERLAPS));
            CREATE TABLE f_{name} (v gtin, d int4range,
                FOREIGN KEY (v, PERIOD d) REFERENCES p_{name} (v, PERIOD d));
            INSERT INTO p_{name} VALUES ('{value}', '[1,5)');
            INSERT INTO f_{name} VALUES ('{value}', '[2,3)')""")
        with pytest.raises(psycopg.errors.ForeignKeyViolation):
            session.run(f"INSERT INTO f_{name} VALUES ('{value}!', '[2,3)')")


def test_indexes_survive_a_dump(server, db):
    create_indexed_tables(db.connect())
    target = server.database(version=None)
    db.shell(f"pg_dump | psql -X -v ON_ERROR_STOP=1 -d {target.name}")
    check_indexed_tables(target.connect())


def test_indexes_survive_pg_upgrade(new_cluster):
    old = new_cluster(bindir=OLD_BINDIR).create("-k").start()
    session = old.database("shop").connect()
    create_indexed_tables(session)
    old_major = session.connection.info.server_version // 10000
    if old_major >= 18:
        create_temporal_keys(session)
    # Without the statistics that autovacuum would soon gather, pg_dump reads the classes slowly.
    session.run("ANALYZE pg_depend, pg_amop, pg_amproc")
    old.stop()
    new = new_cluster().create("-k")
    upgrade_or_skip(old, new, new_cluster)
    session = Database(new.start(), "shop").connect()
    check_indexed_tables(session)
    if old_major < 18 <= MAJOR:
        with pytest.raises(psycopg.Error, match="could not identify an equality operator"):
            create_temporal_keys(session)
        session.run(recipe(GUIDE, "After pg_upgrade"))
        create_temporal_keys(session)
    if MAJOR >= 18:
        check_temporal_keys(session)


def test_the_guide_can_be_dumped_and_restored(db):
    session = db.connect()
    for language, code in code_blocks(f"docs/{GUIDE}.md"):
        if language == "sql":
            session.run(code)
    if MAJOR >= 18:
        create_temporal_keys(session)
        check_temporal_keys(session)
    assert session.column("SELECT price FROM prices ORDER BY during") == [20, 25]
    assert_restores(db)


def test_gist_works_beside_btree_gist(db):
    session = db.connect()
    session.run(f"""CREATE EXTENSION btree_gist;
        CREATE TABLE stock (shop integer, v isbn, EXCLUDE USING gist (shop WITH =, v WITH =));
        INSERT INTO stock VALUES (1, '{NORTON}'), (2, '{NORTON}')""")
    with pytest.raises(psycopg.errors.ExclusionViolation):
        session.run("INSERT INTO stock VALUES (2, '039304002X')")


def test_a_constraint_can_ignore_the_flag(db):
    session = db.connect()
    session.run(f"""CREATE TABLE t (isbn isbn13, EXCLUDE USING gist (make_valid(isbn) WITH =));
        INSERT INTO t VALUES ('{NORTON}')""")
    with pytest.raises(psycopg.errors.ExclusionViolation):
        session.run(f"INSERT INTO t VALUES ('{NORTON}!')")
    assert_restores(db)


def test_the_update_repairs_brin_on_a_domain_and_keeps_other_indexes(server):
    session = server.database(version="2.2").connect()
    session.run(f"""CREATE DOMAIN book AS isbn13;
        CREATE TABLE plain (v isbn13); INSERT INTO plain {BOOKS.format(1, 10)};
        CREATE TABLE broken (n integer, v book) PARTITION BY LIST (n);
        CREATE TABLE part PARTITION OF broken DEFAULT;
        CREATE INDEX ON plain USING brin (v); CREATE INDEX ON broken USING brin (n, v)""")
    fill = f"INSERT INTO broken (v) {BOOKS.format(1, 10)}"
    with pytest.raises(psycopg.Error, match="missing operator"):
        session.run(fill)
    session.run("ALTER EXTENSION isn UPDATE")
    session.run(f"{fill}; INSERT INTO plain {BOOKS.format(11, 12)}")
    assert count_by_index(session, "broken", "v > '978000004999?'") == 9
    assert count_by_index(session, "plain", "v > '978000004999?'") == 11


def test_the_update_repairs_its_own_brin_class_and_no_other(server):
    session = server.database(version="2.2").connect()
    session.run("""UPDATE pg_opclass SET opcdefault = false
        WHERE opcname = 'upc_ops' AND opcmethod = (SELECT oid FROM pg_am WHERE amname = 'brin');
        CREATE OPERATOR CLASS own_ops DEFAULT FOR TYPE upc USING brin AS OPERATOR 3 =;
        ALTER EXTENSION isn UPDATE""")
    stored = "SELECT opcname FROM pg_opclass WHERE opcintype = 'upc'::regtype AND opckeytype = %s::regtype"
    assert sorted(session.column(stored, "gtin")) == ["upc_minmax_multi_ops", "upc_ops"]


@pytest.mark.parametrize("version", ["1.2", "2.2"])
def test_the_update_stops_for_a_default_gist_class_and_loses_nothing(server, version):
    database = server.database(version=version)
    session = database.connect()
    session.run(f"""CREATE EXTENSION btree_gist;
        CREATE OPERATOR CLASS isbn13_ops DEFAULT FOR TYPE isbn13 USING gist AS
            OPERATOR 3 =, STORAGE gbtreekey16,
            FUNCTION 1 gbt_int8_consistent(internal, bigint, smallint, oid, internal),
            FUNCTION 2 gbt_int8_union(internal, internal), FUNCTION 3 gbt_int8_compress(internal),
            FUNCTION 5 gbt_int8_penalty(internal, internal, internal),
            FUNCTION 6 gbt_int8_picksplit(internal, internal),
            FUNCTION 7 gbt_int8_same(gbtreekey16, gbtreekey16, internal);
        CREATE TABLE t (v isbn13, EXCLUDE USING gist (v WITH =)); INSERT INTO t VALUES ('{NORTON}')""")
    with pytest.raises(psycopg.errors.DuplicateObject) as error:
        session.run("ALTER EXTENSION isn UPDATE")
    assert error.value.diag.message_primary.endswith("public.isbn13_ops for type public.isbn13")
    assert session.value("SELECT extversion FROM pg_extension WHERE extname = 'isn'") == version

    session.run(error.value.diag.message_hint.split(": ")[1])
    session.run("ALTER OPERATOR CLASS isbn13_ops USING gist RENAME TO own_ops")
    session.run("ALTER EXTENSION isn UPDATE")
    restored = server.database(version=None)
    database.shell(f"pg_dump | psql -X -v ON_ERROR_STOP=1 -d {restored.name}")
    for each in (session, restored.connect()):
        assert "own_ops" in each.value("SELECT pg_get_indexdef('t_v_excl'::regclass)")
        with pytest.raises(psycopg.errors.ExclusionViolation):
            each.run("INSERT INTO t VALUES (%s)", NORTON)


def test_the_update_keeps_what_users_built_on_the_casts(server):
    session = server.database(version="2.2").connect()
    session.run(f"""CREATE TABLE t (v gtin, book isbn GENERATED ALWAYS AS (v::isbn) STORED);
        CREATE INDEX ON t ((v::isbn13)); CREATE VIEW books AS SELECT v::isbn13 FROM t;
        INSERT INTO t VALUES ('{NORTON}');
        COMMENT ON CAST (gtin AS isbn) IS 'a note';
        ALTER EXTENSION isn DROP CAST (gtin AS upc); DROP CAST (gtin AS upc);
        CREATE CAST (gtin AS upc) WITHOUT FUNCTION;
        UPDATE pg_cast SET castcontext = 'i'
        WHERE (castsource, casttarget) = ('gtin'::regtype, 'issn'::regtype)""")
    session.run("ALTER EXTENSION isn UPDATE")
    contexts = [session.value(CONTEXT, "gtin", target) for target in ("isbn", "upc", "issn")]
    assert contexts == ["a", "e", "i"]
    assert count_by_index(session, "books", f"v = '{NORTON}'") == 1
    assert session.value("SELECT book FROM t") == "0-393-04002-X"
    assert session.value("SELECT count(*) FROM pg_description WHERE description = 'a note'") == 1
