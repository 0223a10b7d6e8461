"""A change of the ranges gives no wrong answer and leaves no index stale."""

import psycopg
import pytest

from ranges import (
    EDIT,
    NEW,
    OLD,
    PIN,
    PSQL,
    REBUILDING_EDIT,
    UPDATE,
    V,
    indexed_books,
    pinned,
    printed,
    wait_for_blocker,
)
from support import amcheck, recipe, start_blocked

Refused = psycopg.errors.DependentObjectsStillExist


@pytest.mark.parametrize(
    ("column", "function"),
    [
        ("text", "(isbn13 text) RETURNS text {} 'SELECT isbn13::public.isbn13::text'"),
        ("text", "(isbn text) RETURNS text {} 'SELECT CAST(isbn AS public.isbn)::text'"),
        ("text", "(t text) RETURNS text {} 'SELECT t::public.book_id::text'"),
        ("text", "(t text) RETURNS text {} 'SELECT (public.isn_parts(t::public.gtin)).registrant'"),
        ("isbn13", "(v isbn13) RETURNS text IMMUTABLE RETURN (isn_parts(v)).registrant"),
        ("isbn13", "(v isbn13) RETURNS boolean IMMUTABLE RETURN isn_is_assigned(v)"),
        ("text", "(t text) RETURNS text IMMUTABLE RETURN (SELECT json_agg(t::isbn) OVER ())::text"),
        ("text", "(t text) RETURNS bigint IMMUTABLE RETURN (SELECT count(*) FROM isn_ranges)"),
        ("text", "(t text) RETURNS bigint {} 'SELECT count(*) FROM public.isn_ranges'"),
        ("text", "(t text) RETURNS text {} 'SELECT ROW(t)::public.codes::text'"),
        ("text", r"(t text) RETURNS text {} $$SELECT E'\'--' || t::public.isbn13::text$$"),
        ("text", "(t text) RETURNS text {} $$SELECT $q$--$q$ || t::public.isbn13::text$$"),
        ("text", """(t text) RETURNS text {} 'SELECT t::public."book no."::text'"""),
        ("text", f"(t text, v isbn13 = '{V}') RETURNS text {{}} 'SELECT t || v::text'"),
        ("text", "(t text) RETURNS text {} 'SELECT v::text FROM public.parsed(t)'"),
        ("text", "(t text) RETURNS text {} 'SELECT public.isbn_a /* of */ (t)'"),
        ("text", "(t text) RETURNS text {} 'SELECT (t).isbn_a' SET search_path = public"),
        ("text", "(isbn_a text) RETURNS text {} 'SELECT (isbn_a).isbn_a' SET search_path = public"),
        ("text", f"(t text, d text = '{V}'::isbn13::text) RETURNS text IMMUTABLE RETURN t || d"),
        ("isbn13", "(v isbn13) RETURNS text IMMUTABLE RETURN (by_outputs(v)).shown"),
        ("isbn13", "(v isbn13) RETURNS text IMMUTABLE RETURN (by_columns(v)).shown"),
        ("isbn13", "(v isbn13) RETURNS text IMMUTABLE RETURN (by_row(v)).shown"),
        (
            "text",
            """(t text) RETURNS text IMMUTABLE LANGUAGE plpgsql
                AS 'DECLARE v public.codes.code%TYPE := t; BEGIN RETURN v; END'""",
        ),
        (
            "text",
            """(isbn text) RETURNS text IMMUTABLE LANGUAGE plpgsql
                AS 'DECLARE value public.isbn := isbn; BEGIN RETURN value; END'""",
        ),
    ],
)
def test_indexes_on_functions_are_found(db, column, function):
    session = pinned(
        db,
        f"""
        CREATE DOMAIN book_id AS isbn13; CREATE TABLE codes (code isbn13);
        CREATE DOMAIN "book no." AS isbn13;
        CREATE FUNCTION parsed(t text, OUT v isbn13, OUT n integer) IMMUTABLE LANGUAGE plpgsql
            AS 'BEGIN v := t; END';
        CREATE TYPE forms AS (gone text, v isbn13, shown text); ALTER TYPE forms DROP ATTRIBUTE gone;
        CREATE FUNCTION by_outputs(v isbn13, OUT shown text, OUT bare text) IMMUTABLE
            BEGIN ATOMIC SELECT v, isn_digits(v); END;
        CREATE FUNCTION by_columns(v isbn13) RETURNS forms IMMUTABLE BEGIN ATOMIC SELECT v, v; END;
        CREATE FUNCTION by_row(v isbn13) RETURNS forms IMMUTABLE RETURN ROW(v, v);
        CREATE FUNCTION f{function.format("IMMUTABLE LANGUAGE sql AS")};
        CREATE TABLE t (v {column}); INSERT INTO t VALUES ('{V}');
        CREATE UNIQUE INDEX on_f ON t (f(v))""",
    )
    with pytest.raises(Refused, match="on_f"):
        session.run(EDIT)
    session.run(REBUILDING_EDIT)
    with pytest.raises(psycopg.errors.UniqueViolation):
        session.run(f"INSERT INTO t VALUES ('{V}')")


@pytest.mark.parametrize(
    ("body", "counts"),
    [
        ("RETURN CAST(isbn AS isbn);", True),
        ("DECLARE v isbn := isbn; BEGIN RETURN v; END;", True),
        ("RETURN isbn '039304002X';", True),
        ("IF isbn > '' THEN RETURN isbn; END IF; RETURN f.isbn || lower(isbn);", False),
    ],
)
def test_a_parameter_may_have_a_types_name(db, body, counts):
    session = db.connect()
    session.run(
        f"""CREATE FUNCTION f(isbn text) RETURNS text IMMUTABLE LANGUAGE plpgsql
        AS $$ BEGIN {body} END $$; CREATE TABLE t (v text); CREATE INDEX ON t (f(v))"""
    )
    assert session.value("SELECT count(*) FROM isn_text_dependents()") == counts


def test_a_result_column_that_stays_an_isbn_prints_nothing(db):
    session = db.connect()
    session.run(
        """CREATE TYPE forms AS (gone text, v isbn13, bare text); ALTER TYPE forms DROP ATTRIBUTE gone;
        CREATE FUNCTION by_outputs(i isbn13, OUT v isbn, OUT bare text) IMMUTABLE
            BEGIN ATOMIC SELECT i, isn_digits(i); END;
        CREATE FUNCTION by_columns(i isbn13) RETURNS forms IMMUTABLE
            BEGIN ATOMIC SELECT i, isn_digits(i); END;
        CREATE TABLE t (v isbn13); CREATE INDEX ON t (((by_outputs(v)).bare), ((by_columns(v)).bare))"""
    )
    assert session.rows("SELECT * FROM isn_text_dependents()") == []


@pytest.mark.parametrize(("result", "dependents"), [("isn_digits(i)", 0), ("i", 1)])
def test_an_isbn_that_is_only_sorted_by_is_no_result(db, result, dependents):
    session = db.connect()
    session.run(
        f"""CREATE FUNCTION lowest(isbns isbn13[]) RETURNS text IMMUTABLE
            BEGIN ATOMIC SELECT {result} FROM unnest(isbns) AS i ORDER BY i LIMIT 1; END;
        CREATE TABLE t (v isbn13[]); CREATE INDEX ON t (lowest(v))"""
    )
    assert session.value("SELECT count(*) FROM isn_text_dependents()") == dependents


def test_functions_that_ignore_the_ranges_make_no_dependent(db):
    session = db.connect()
    session.run(
        """CREATE TABLE t (raw text, v isbn13);
        CREATE FUNCTION first_element(t text) RETURNS text IMMUTABLE
            RETURN (SELECT min(value) FROM gs1_elements(t));
        CREATE FUNCTION first_prefix(t text) RETURNS text IMMUTABLE
            RETURN (SELECT min(p) FROM isn_prefixes(t, 'isbn13') AS p);
        CREATE INDEX ON t (first_element(raw), first_prefix(raw), isn_candidates(raw, true),
            isn_barcode_digits(v), try_isbn13(raw, loose => true));
        CREATE INDEX ON t USING gist (v);
        CREATE INDEX printing ON t ((try_isbn13(raw, loose => true)::text))"""
    )
    assert session.column("SELECT object_name FROM isn_text_dependents()") == ["printing"]


def test_a_renamed_agency_concerns_only_what_reads_it(db):
    session = pinned(
        db,
        indexed_books()
        + """
        CREATE FUNCTION agency(v isbn13) RETURNS text IMMUTABLE RETURN (isn_parts(v)).agency;
        CREATE FUNCTION publisher(v isbn13) RETURNS text IMMUTABLE RETURN (isn_parts(v)).registrant;
        CREATE INDEX by_agency ON books (agency(isbn));
        CREATE INDEX by_publisher ON books (publisher(isbn))""",
    )
    session.run("SET isn.reindex = on")
    session.run("UPDATE isn_ranges SET agency = 'Renamed' WHERE registration_group = '0'")
    assert session.notices == ["rebuilt index by_agency of table public.books"]


def test_a_comment_declares_what_a_function_prints(db):
    session = pinned(
        db,
        """
        CREATE FUNCTION built(t text) RETURNS text IMMUTABLE LANGUAGE plpgsql
            AS $$ BEGIN EXECUTE 'SELECT $1::is' || 'bn::text' INTO t USING t; RETURN t; END $$;
        CREATE FUNCTION checked(v isbn) RETURNS boolean IMMUTABLE LANGUAGE sql AS 'SELECT v = v';
        CREATE TABLE t (raw text, v isbn CONSTRAINT by_checked CHECK (checked(v)));
        CREATE INDEX by_built ON t (built(raw))""",
    )
    listed = "SELECT object_name FROM isn_text_dependents()"
    assert session.column(listed) == ["by_checked"]
    with pytest.raises(Refused, match="isn: prints no ISBN"):
        session.run(EDIT)
    session.run(
        """COMMENT ON FUNCTION built IS 'Tidies. isn: prints ISBNs';
        COMMENT ON FUNCTION checked IS 'isn: prints no ISBN'"""
    )
    assert session.column(listed) == ["by_built"]


def test_a_cached_predicate_is_not_rebuilt_with(db):
    session = pinned(
        db,
        f"""CREATE TABLE t (v isbn13);
        CREATE INDEX ON t (v) WHERE v::text = '{V}'::isbn13::text; INSERT INTO t VALUES ('{V}')""",
    )
    session.run("SELECT FROM t WHERE v IS NOT NULL")
    session.run(REBUILDING_EDIT)
    amcheck(db.connect())


def test_no_setting_hides_a_partition_key(db):
    session = pinned(db, "CREATE TABLE t (v isbn13) PARTITION BY LIST ((v::text))")
    session.run("SET check_function_bodies = off")
    for edit in (EDIT, EDIT.replace("isn_ranges", "isn_loaded_ranges")):
        with pytest.raises(Refused, match="partition key"):
            session.run(edit)


@pytest.mark.parametrize(
    "edit",
    [
        "INSERT INTO isn_ranges SELECT '978', '670', 'New', '{}', '{}' FROM isn_pin_ranges()",
        """INSERT INTO isn_loaded_ranges SELECT '978', '670', 'New', first, last
            FROM (VALUES ('{}', '{}'), ('60', '69')) AS ends (first, last)
            WHERE first = '60' AND isn_pin_ranges() IS NULL OR first <> '60'""",
    ],
)
def test_a_function_inside_an_edit_skips_no_check(db, edit):
    session = pinned(db, indexed_books())
    with pytest.raises(Refused):
        session.run(edit.format("00", "49"))
    session.run(f"SET isn.reindex = on; {edit.format('00', '49')}")
    amcheck(session)
    with pytest.raises(psycopg.errors.CheckViolation, match="overlaps"):
        session.run(edit.format("40", "59"))


def test_a_check_that_reads_the_ranges_gets_a_warning(db):
    session = pinned(
        db,
        f"""{EDIT};
        CREATE TABLE t (isbn isbn13 CONSTRAINT assigned CHECK (isn_is_assigned(isbn)));
        INSERT INTO t VALUES ('{V}')""",
    )
    session.run("SELECT isn_reset_ranges()")
    assert session.notices == [
        "constraint assigned of table public.t follows the ISBN ranges, and is not checked again"
    ]


@pytest.mark.parametrize(
    "statement",
    [
        "CREATE INDEX ON full_table ((isbn::text))",
        "CREATE INDEX CONCURRENTLY ON full_table ((isbn::text))",
        "ALTER TABLE full_table ADD shown text GENERATED ALWAYS AS (isbn::text) STORED",
        f"INSERT INTO empty_table VALUES ('{V}')",
    ],
)
def test_a_dependent_made_during_a_change_waits_for_it(db, statement):
    editor = pinned(
        db,
        f"""
        CREATE TABLE full_table AS SELECT '{V}'::isbn13 AS isbn;
        CREATE TABLE empty_table (isbn isbn13)""",
    )
    user = db.connect()
    assert printed(user) == OLD
    editor.run(f"BEGIN; {EDIT}")
    db.connect().run("CREATE INDEX ON empty_table ((isbn::text))")
    done = start_blocked(user, statement)
    wait_for_blocker(user, editor)
    editor.run("COMMIT")
    done.result()
    amcheck(editor)
    assert set(editor.rows("TABLE full_table")[0]) == {NEW}


@pytest.mark.parametrize("emptying", ["TRUNCATE {}", "DELETE FROM {}"])
def test_the_manual_repairs_what_is_done_with_the_triggers_off(db, tmp_path, emptying):
    session = pinned(db, f"{EDIT}; {indexed_books()}")
    for table in ("isn_loaded_ranges", "isn_loaded_edition"):
        session.run(f"ALTER TABLE {table} DISABLE TRIGGER ALL")
        session.run(emptying.format(table))
        session.run(f"ALTER TABLE {table} ENABLE TRIGGER ALL")
    with pytest.raises(psycopg.errors.DataCorrupted):
        amcheck(db.connect())
    (tmp_path / "repair.sql").write_text(
        recipe("administration/ranges", "With the triggers off")
    )
    db.shell(f"{PSQL} -f repair.sql", tmp_path)
    assert printed(session) == OLD
    amcheck(session)


BOOK = f"INSERT INTO books VALUES ('{V}')"
RESET = "SELECT isn_reset_ranges(true)"
WITH_CONSTANT = [
    f"CREATE INDEX ON books (isbn) WHERE isbn::text = '{V}'::isbn13::text",
    f"CREATE INDEX ON books ((isbn::text = '{V}'::isbn13::text))",
]


def run_each(session, statements):
    for statement in statements.split(";"):
        session.run(statement)


@pytest.mark.parametrize("index", WITH_CONSTANT, ids=["predicate", "key"])
@pytest.mark.parametrize(
    "steps",
    [
        "BEGIN; {index}; {edit}",
        "BEGIN; SAVEPOINT s; {index}; {book}; {edit}",
        "{index}; BEGIN; {edit}; {reset}",
        "{index}; BEGIN; SAVEPOINT s; {edit}; {book}; {reset}; {book}; {edit}; ROLLBACK TO s",
    ],
)
def test_an_indexs_constant_follows_each_change_of_a_transaction(db, index, steps):
    session = pinned(db, f"CREATE TABLE books (isbn isbn13); {BOOK}")
    steps = steps.format(index=index, book=BOOK, edit=f"{PIN}; {REBUILDING_EDIT}", reset=RESET)
    run_each(session, f"{steps}; {BOOK}; COMMIT")
    amcheck(db.connect())


@pytest.mark.parametrize("index", WITH_CONSTANT, ids=["predicate", "key"])
@pytest.mark.parametrize(
    "build",
    ["{edit}; BEGIN; {index}", "{index}; BEGIN; {edit}", "{index}; {edit}; BEGIN; TRUNCATE books"],
)
def test_a_savepoint_cannot_move_the_constant_of_an_index_built_before_it(db, index, build):
    session = pinned(db, f"CREATE TABLE books (isbn isbn13); {BOOK}")
    run_each(session, build.format(index=index, edit=REBUILDING_EDIT) + "; SAVEPOINT s")
    with pytest.raises(Refused, match="savepoint"):
        session.run(RESET)
    run_each(session, f"ROLLBACK TO s; {BOOK}; COMMIT")
    amcheck(db.connect())


def test_a_savepoint_can_rebuild_an_index_without_a_constant_again(db):
    session = pinned(db, indexed_books())
    run_each(session, f"BEGIN; {REBUILDING_EDIT}; SAVEPOINT s; {RESET}; {BOOK}; ROLLBACK TO s")
    run_each(session, f"{BOOK}; COMMIT")
    assert session.column("TABLE books") == [NEW, NEW]
    amcheck(db.connect())


@pytest.mark.parametrize("version", ["2.0", "2.1", "2.2"])
def test_an_update_rebuilds_each_index_on_a_corrected_function_once(server, version):
    session = server.database(version=version).connect()
    session.run(
        """CREATE TABLE t (raw text, v isbn13);
        CREATE FUNCTION first_upc(t text) RETURNS upc IMMUTABLE RETURN (SELECT extract_upc(t) LIMIT 1);
        CREATE FUNCTION guess(t text) RETURNS text IMMUTABLE
            RETURN (SELECT min(candidate) FROM isn_suggest(t, 'upc'));
        CREATE INDEX by_extract ON t (first_upc(raw)); CREATE INDEX by_suggest ON t (guess(raw));
        CREATE INDEX by_cast ON t ((raw::gtin)); CREATE INDEX by_value ON t (isn_digits(v));
        CREATE INDEX by_try ON t (try_upc(raw)); CREATE INDEX by_text ON t ((v::text))"""
    )
    session.run(UPDATE)
    assert [n.split()[2] for n in session.notices] == ["by_cast", "by_extract", "by_suggest", "by_try"]
