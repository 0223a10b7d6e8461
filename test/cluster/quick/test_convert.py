"""isn_convert's advice, and the guide's warnings. sql/convert*.sql has the rest."""

import re

import psycopg
import pytest

from support import assert_restores, code_blocks, start_blocked

DRY_RUN = "SELECT bad_rows FROM isn_convert(%s, 't', 'v')"
REAL_RUN = "SELECT bool_and(converted) FROM isn_convert(%s, 't', 'v', dry_run => false)"
GUIDE = code_blocks("docs/guides/convert-a-column.md")
TABLES, LOOK, REPAIR, MERGE, CONVERT = (code for language, code in GUIDE if language == "sql")


def advice(session, target):
    """The dry run's counts, and the statements in its hints."""
    hints = []
    session.connection.add_notice_handler(lambda notice: hints.append(notice.message_hint or ""))
    bad_rows = session.column(DRY_RUN, target)
    return bad_rows, re.findall(r"^[A-Z]{2}.*;$", "\n".join(hints), re.MULTILINE)


def psql(db, directory, script):
    (directory / "script.sql").write_text(script)
    return db.shell("psql -X -q <script.sql 2>&1", directory)


def with_check_digit(digits):
    return digits + str(-sum(int(d) * (3, 1)[i % 2] for i, d in enumerate(digits[::-1])) % 10)


def test_the_hint_lists_every_bad_row(db):
    session = db.connect()
    session.run("""CREATE SCHEMA "it's %s"; ALTER EXTENSION isn SET SCHEMA "it's %s";
        SET search_path = public, "it's %s"; CREATE TABLE t (v varchar NOT NULL UNIQUE)""")
    bad = ["", "N/A", "'; DROP TABLE t; -- %s", "9780393040029", *(f"item {n}" for n in range(20))]
    session.run("INSERT INTO t SELECT unnest(%s::text[])", [*bad, "039304002X"])
    bad_rows, (listing,) = advice(session, "isbn13")
    assert bad_rows == [len(bad)]
    session.run("RESET search_path")
    assert sorted(session.column(f"SELECT value FROM ({listing[:-1]}) AS bad")) == sorted(bad)


def upc_es():
    """Pairs of a UPC-E and its barcode. With a last digit of 0, the zeros follow the maker's 000."""
    parts = [(f"{maker}", f"{maker * 7 + 100}") for maker in range(11, 91)]
    barcodes = [with_check_digit(f"0{maker}00000{item}") for maker, item in parts]
    return [(f"0{m}{i}0{code[-1]}", int(code)) for (m, i), code in zip(parts, barcodes)]


def isbn_10s():
    """Pairs of an ISBN-10 without an X, some with a leading zero, and its barcode."""
    bodies = [f"{start}{n * 37:05}" for start in ("0393", "1593") for n in range(1, 100)]
    checks = [sum(int(d) * (i + 1) for i, d in enumerate(body)) % 11 for body in bodies]
    return [(f"{b}{c}", int(with_check_digit(f"978{b}"))) for b, c in zip(bodies, checks) if c < 10]


@pytest.mark.parametrize(
    ("source", "target", "pairs"),
    [
        ("text", "gtin", upc_es()),
        ("char(13)", "gtin13", upc_es()),
        ("bigint", "upc", upc_es()),
        ("numeric", "gtin", upc_es()),
        ("varchar(13)", "gtin", isbn_10s()),
        ("bigint", "gtin13", isbn_10s()),
        ("bigint", "isbn", isbn_10s()),
    ],
)
def test_one_update_repairs_a_key_and_its_references(db, source, target, pairs):
    session = db.connect()
    session.run(f"""CREATE TABLE t (v {source} PRIMARY KEY, same {source} REFERENCES t, meant bigint);
        CREATE TABLE u (v {source} REFERENCES t ON UPDATE RESTRICT, meant bigint)""")
    rows = ", ".join(f"('{cell}', '{cell}', {meant})" for cell, meant in pairs)
    session.run(f"INSERT INTO t VALUES {rows}; INSERT INTO u SELECT v, meant FROM t LIMIT 2")
    bad_rows, (_, update) = advice(session, target)
    assert bad_rows == [len(pairs), len(pairs), 2]
    session.run(update)
    assert session.value(REAL_RUN, target)
    assert session.value("SELECT count(*) FROM t WHERE v::bigint = meant AND v = same") == len(pairs)
    assert session.value("SELECT count(*) FROM u WHERE v::bigint = meant") == 2


def test_gtin_8s_stay_although_some_are_valid_as_upc_es(db):
    session = db.connect()
    codes = ["10009970", *(with_check_digit(str(1000000 + n * 997)) for n in range(2, 80))]
    session.run("CREATE TABLE t AS SELECT unnest(%s::text[]) AS v", codes)
    assert advice(session, "gtin") == ([0], [])
    assert session.value(REAL_RUN, "gtin")
    assert set(session.column("SELECT v::bigint FROM t")) == set(map(int, codes))


def test_a_real_run_sees_a_row_that_it_waited_for(db):
    writer, converter = db.connect(), db.connect()
    writer.run("CREATE TABLE t (v text PRIMARY KEY); CREATE TABLE u (v text)")
    writer.run("ALTER TABLE u ADD FOREIGN KEY (v) REFERENCES t")
    writer.run("BEGIN; INSERT INTO t VALUES ('late'); INSERT INTO u VALUES ('late')")
    assert converter.column(DRY_RUN, "isbn13") == [0, 0]
    result = start_blocked(converter, REAL_RUN, "isbn13")
    writer.run("COMMIT")
    with pytest.raises(psycopg.errors.DataException, match="bad rows block the conversion: 2"):
        result.result()


@pytest.mark.parametrize("level", ["REPEATABLE READ", "SERIALIZABLE"])
def test_a_real_run_refuses_a_snapshot_that_hides_rows(db, level):
    writer, converter = db.connect(), db.connect()
    writer.run("CREATE TABLE t (v text)")
    converter.run(f"BEGIN ISOLATION LEVEL {level}")
    assert converter.column(DRY_RUN, "gtin") == [0]
    writer.run("INSERT INTO t VALUES ('5449000000996?')")
    with pytest.raises(psycopg.errors.InvalidTransactionState, match="READ COMMITTED"):
        converter.run(REAL_RUN, "gtin")


def test_a_partition_that_it_waited_for_keeps_its_default(db):
    creator, converter = db.connect(), db.connect()
    creator.run("CREATE TABLE t (v text, n integer) PARTITION BY LIST (n)")
    creator.run("BEGIN; CREATE TABLE late PARTITION OF t (v DEFAULT '039304002X') DEFAULT")
    result = start_blocked(converter, REAL_RUN, "isbn13")
    creator.run("COMMIT")
    assert result.result() == [(True,)]
    assert creator.value("INSERT INTO late DEFAULT VALUES RETURNING v") == "978-0-393-04002-9"


def test_the_guide_drops_nothing_while_a_row_is_bad(db, tmp_path):
    assert "bad rows block the conversion" in psql(db, tmp_path, TABLES + CONVERT)
    assert db.connect().value("SELECT count(*) FROM pg_constraint WHERE conname = 'short'") == 1


def test_the_guide_shows_the_real_warnings(db, tmp_path):
    printed = iter(psql(db, tmp_path, TABLES + LOOK).splitlines())
    for shown in dict(GUIDE)["log"].splitlines():
        assert any(line.startswith(shown.removesuffix("...")) for line in printed), shown


def test_the_guide_keeps_every_referring_row(db, tmp_path):
    reviews = """ALTER TABLE books ADD id serial PRIMARY KEY, ADD extra jsonb;
        CREATE TABLE reviews (book integer REFERENCES books ON DELETE CASCADE);
        INSERT INTO reviews SELECT id FROM books WHERE title LIKE 'Norton%';"""
    assert "ERROR" not in psql(db, tmp_path, TABLES + reviews + REPAIR + MERGE + CONVERT)
    session = db.connect()
    assert session.rows("SELECT isbn, title FROM loans JOIN books USING (isbn) ORDER BY 1") == [
        ("978-0-393-04002-9", "Norton"),
        ("978-0-439-02348-1", "The Hunger Games"),
    ]
    assert session.column("SELECT title FROM reviews JOIN books ON id = book") == ["Norton"] * 2
    assert_restores(db)


def test_the_guide_merges_within_a_compound_key(db, tmp_path):
    session = db.connect()
    session.run("""CREATE TABLE books (branch integer, isbn text, PRIMARY KEY (branch, isbn));
        INSERT INTO books VALUES (1, '0-393-04002-X'), (1, '9780393040029'), (2, '9780393040029')""")
    assert "each_text_matches_one_row" in psql(db, tmp_path, MERGE)
    assert session.value("SELECT count(*) FROM books") == 3
    psql(db, tmp_path, MERGE.replace("FOR UPDATE", "AND extra_row.branch = kept_row.branch"))
    assert session.rows("TABLE books ORDER BY 1") == [(1, "0-393-04002-X"), (2, "9780393040029")]


def test_the_guide_makes_no_reference_null(db, tmp_path):
    sales = """ALTER TABLE books ADD sku text UNIQUE;
        UPDATE books SET sku = 'S1' WHERE title = 'Norton, again';
        CREATE TABLE sales (sku text REFERENCES books (sku) ON DELETE SET NULL);
        INSERT INTO sales VALUES ('S1');
        ALTER TABLE loans DROP CONSTRAINT loans_isbn_fkey,
            ADD FOREIGN KEY (isbn) REFERENCES books (isbn) ON UPDATE CASCADE;
        INSERT INTO loans VALUES ('N/A');"""
    assert "kept_row_has_sku" in psql(db, tmp_path, TABLES + sales + REPAIR + MERGE)
    session = db.connect()
    assert session.column("TABLE sales") == ["S1"]
    assert session.value("SELECT count(isbn) FROM loans") == 3


def test_the_guide_finds_a_view_that_does_not_restore(db):
    check = "exec 2>&1\n" + dict(GUIDE)["sh"].replace("library", db.name)
    session = db.connect()
    session.run("CREATE TABLE t (v gtin); CREATE VIEW a AS SELECT 1 FROM t JOIN t AS u ON t.v = u.v")
    assert db.shell(check) == ""
    session.run("CREATE VIEW b AS SELECT 1 FROM t JOIN t AS u USING (v)")
    assert "CREATE VIEW public.b" in db.shell(check)


def test_the_changelogs_step_for_a_check_that_now_blocks(server):
    db = server.database(version="2.3")
    session, role = db.connect(), f"converter_of_{db.name}"
    session.run(f"""CREATE TABLE t (v ean13 CONSTRAINT valid CHECK (is_valid(v)));
        CREATE VIEW pending AS SELECT bad_rows FROM isn_convert('isbn13', 't', 'v');
        CREATE ROLE {role}; GRANT EXECUTE ON FUNCTION isn_convert TO {role}""")
    session.run("ALTER EXTENSION isn UPDATE")
    assert session.value("TABLE pending") == 0
    assert role in session.value("""SELECT proacl::text FROM pg_proc
        WHERE oid = 'isn_convert(regtype, regclass, name, boolean)'::regprocedure""")

    with pytest.raises(psycopg.errors.DependentObjectsStillExist) as refusal:
        session.run(REAL_RUN, "isbn13")
    definition = refusal.value.diag.message_detail.partition("is read by: ")[2]
    session.run("ALTER TABLE t DROP CONSTRAINT valid")
    assert session.value(REAL_RUN, "isbn13")
    session.run(definition)
    with pytest.raises(psycopg.errors.CheckViolation):
        session.run("INSERT INTO t VALUES ('039304002X!')")
