"""isn_convert's advice, and the guide's warnings. sql/convert*.sql has the rest."""

import re

import pytest

from support import code_blocks, start_blocked

DRY_RUN = "SELECT bad_rows FROM isn_convert(%s, 't', 'v')"


def advice(session, target):
    """The dry run's count, and the statements in its hints."""
    hints = []
    session.connection.add_notice_handler(lambda notice: hints.append(notice.message_hint or ""))
    bad_rows = session.value(DRY_RUN, target)
    return bad_rows, re.findall(r"^[A-Z]{2}.*;$", "\n".join(hints), re.MULTILINE)


def test_the_hint_lists_every_bad_row_and_clears_the_blanks(db):
    session = db.connect()
    session.run("""CREATE SCHEMA "it's"; ALTER EXTENSION isn SET SCHEMA "it's";
        SET search_path = public, "it's"; CREATE TABLE t (v varchar NOT NULL UNIQUE)""")
    blanks = ["", " ", "N/A"]
    others = ["'; DROP TABLE t; -- %s", "9780393040029", *(f"item {n}" for n in range(20))]
    session.run("INSERT INTO t SELECT unnest(%s::text[])", [*blanks, *others, "039304002X"])
    bad_rows, (listing, *repairs) = advice(session, "isbn13")
    assert bad_rows == len(blanks + others)
    session.run("RESET search_path")
    assert sorted(value for _, value, _ in session.rows(listing)) == sorted(blanks + others)
    session.run("".join(repairs))
    assert sorted(value for _, value, _ in session.rows(listing)) == sorted(others)
    assert session.value("SELECT count(*) FROM t WHERE v IS NULL") == len(blanks)


def test_no_update_is_offered_for_a_primary_key(db):
    session = db.connect()
    session.run("CREATE TABLE t (v text PRIMARY KEY); INSERT INTO t VALUES ('')")
    _, statements = advice(session, "isbn13")
    assert [statement.split()[0] for statement in statements] == ["SELECT"]


@pytest.mark.parametrize(
    ("source", "target"), [("text", "gtin"), ("text", "ean13"), ("bigint", "upc")]
)
def test_the_hint_expands_a_upc_e(db, source, target):
    session = db.connect()
    session.run(f"CREATE TABLE t (v {source}); INSERT INTO t VALUES ('04252614'), ('01234565')")
    _, (expansion, *_) = advice(session, target)
    session.run(expansion)
    assert session.value(f"SELECT converted FROM isn_convert('{target}', 't', 'v', false)")
    assert session.column("SELECT v::bigint FROM t ORDER BY 1") == [12345000065, 42100005264]


def test_a_real_run_sees_a_row_that_it_waited_for(db):
    writer, converter = db.connect(), db.connect()
    writer.run("CREATE TABLE t (v text PRIMARY KEY); CREATE TABLE u (v text)")
    writer.run("ALTER TABLE u ADD FOREIGN KEY (v) REFERENCES t")
    writer.run("BEGIN; INSERT INTO t VALUES ('late'); INSERT INTO u VALUES ('late')")
    assert converter.column(DRY_RUN, "isbn13") == [0, 0]
    real_run = "SELECT bad_rows, converted FROM isn_convert('isbn13', 't', 'v', false)"
    result = start_blocked(converter, real_run)
    writer.run("COMMIT")
    assert result.result() == [(1, False), (1, False)]


def test_a_partition_that_it_waited_for_keeps_its_default(db):
    creator, converter = db.connect(), db.connect()
    creator.run("CREATE TABLE t (v text, n integer) PARTITION BY LIST (n)")
    creator.run("BEGIN; CREATE TABLE late PARTITION OF t (v DEFAULT '039304002X') DEFAULT")
    result = start_blocked(converter, "SELECT converted FROM isn_convert('isbn13', 't', 'v', false)")
    creator.run("COMMIT")
    assert result.result() == [(True,)]
    assert creator.value("INSERT INTO late DEFAULT VALUES RETURNING v") == "978-0-393-04002-9"


def test_the_guide_drops_nothing_while_a_row_is_bad(db, tmp_path):
    tables, *_, convert = (
        code for kind, code in code_blocks("docs/guides/convert-a-column.md") if kind == "sql"
    )
    (tmp_path / "script.sql").write_text(tables + convert)
    assert "some rows are still bad" in db.shell("psql -X -q <script.sql 2>&1", tmp_path)
    assert db.connect().value("SELECT count(*) FROM pg_constraint WHERE conname = 'short'") == 1


def test_the_guide_shows_the_real_warnings(db, tmp_path):
    blocks = code_blocks("docs/guides/convert-a-column.md")
    (tmp_path / "script.sql").write_text(blocks[0][1] + blocks[1][1])
    printed = iter(db.shell("psql -X -q <script.sql 2>&1", tmp_path).splitlines())
    for shown in dict(blocks)["log"].splitlines():
        assert any(line.startswith(shown.removesuffix("...")) for line in printed), shown


def test_the_guide_finds_a_view_that_does_not_restore(db):
    check = dict(code_blocks("docs/guides/convert-a-column.md"))["sh"]
    check = "exec 2>&1\n" + check.replace("library", db.name)
    session = db.connect()
    session.run("CREATE TABLE t (v gtin); CREATE VIEW a AS SELECT 1 FROM t JOIN t AS u ON t.v = u.v")
    assert db.shell(check) == ""
    session.run("CREATE VIEW b AS SELECT 1 FROM t JOIN t AS u USING (v)")
    assert "CREATE VIEW public.b" in db.shell(check)
