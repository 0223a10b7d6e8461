"""What a statement sees of a change that commits while it runs. It stores nothing stale."""

import random

import psycopg
import pytest

from ranges import (
    EDIT,
    NEW,
    OLD,
    PIN,
    REBUILDING_EDIT,
    V,
    hold_gate,
    indexed_books,
    pinned,
    printed,
)
from support import amcheck, start_blocked

Overtaken = psycopg.errors.SerializationFailure
OTHER = "9780393040029"
IN_A_LOOP = """CREATE FUNCTION in_a_loop(v isbn13) RETURNS text LANGUAGE plpgsql AS $$
    DECLARE shown text; BEGIN FOR shown IN SELECT v::text LOOP RETURN shown; END LOOP; END $$"""


@pytest.mark.parametrize("isolation", ["READ COMMITTED", "SERIALIZABLE"])
def test_a_delete_keeps_its_edition(db, isolation):
    editor = pinned(
        db,
        f"""
        CREATE TABLE feed AS SELECT unnest('{{{OTHER},{V}}}'::isbn13[]) AS isbn;
        CREATE TABLE books AS TABLE feed""",
    )
    gate, deleter = hold_gate(db), db.connect()
    deleter.run(f"SET default_transaction_isolation = '{isolation}'")
    # The first row fills the hash table, and the second waits.
    deleted = start_blocked(
        deleter,
        f"""DELETE FROM books WHERE CASE WHEN isbn = '{OTHER}' OR gate()
        THEN isbn::text NOT IN (SELECT isbn::text FROM feed) END RETURNING isbn""",
    )
    editor.run(EDIT)
    gate.close()
    assert deleted.result() == []
    assert printed(deleter) == NEW


@pytest.mark.parametrize("shown", ["isbn::text", "format('%s', isbn)", "in_a_loop(isbn)"])
def test_every_way_of_printing_keeps_its_edition(db, shown):
    editor = pinned(
        db,
        f"""
        CREATE TABLE t AS SELECT n, '{V}'::isbn13 AS isbn FROM generate_series(1, 2) AS n;
        {IN_A_LOOP}""",
    )
    gate = hold_gate(db)
    rows = start_blocked(db.connect(), f"SELECT {shown} FROM t WHERE n = 1 OR gate()")
    editor.run(EDIT)
    gate.close()
    assert rows.result() == [(OLD,), (OLD,)]


def test_a_cursor_keeps_its_edition_in_its_functions(db):
    editor = pinned(
        db,
        f"""CREATE TABLE t AS SELECT '{V}'::isbn13 AS isbn FROM generate_series(1, 2);
        {IN_A_LOOP}""",
    )
    reader = db.connect()
    reader.run("BEGIN; DECLARE c CURSOR FOR SELECT in_a_loop(isbn) FROM t")
    assert reader.value("FETCH c") == OLD
    editor.run(EDIT)
    assert (printed(reader), reader.value("FETCH c")) == (NEW, OLD)


def test_each_statement_of_a_query_string_chooses_anew(db):
    editor, gate = pinned(db, f"CREATE TABLE t AS SELECT '{V}'::isbn13 AS v"), hold_gate(db)
    reader = db.connect()
    done = start_blocked(
        reader,
        """CREATE TABLE first AS SELECT v::text FROM t; SELECT gate();
        CREATE TABLE second AS SELECT v::text FROM t""",
    )
    editor.run(EDIT)
    gate.close()
    done.result()
    assert reader.rows("SELECT * FROM first, second") == [(OLD, NEW)]


def test_deferred_triggers_keep_their_edition(db):
    editor, gate = pinned(db), hold_gate(db)
    editor.run(
        """CREATE TABLE t (v isbn13); CREATE TABLE shown (text text);
        CREATE FUNCTION show() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN INSERT INTO shown VALUES (NEW.v); PERFORM gate(); RETURN NULL; END';
        CREATE CONSTRAINT TRIGGER show AFTER INSERT ON t INITIALLY DEFERRED
            FOR EACH ROW EXECUTE FUNCTION show()"""
    )
    done = start_blocked(db.connect(), f"INSERT INTO t VALUES ('{V}'), ('{V}')")
    editor.run(EDIT)
    gate.close()
    done.result()
    assert editor.column("TABLE shown") == [OLD, OLD]


@pytest.mark.parametrize("columns", ["v", "v::text", "v, v::text, constant()"])
def test_a_cursor_keeps_its_edition(db, columns):
    editor = pinned(
        db,
        f"""{indexed_books()}
        CREATE TABLE t AS SELECT '{V}'::isbn13 AS v FROM generate_series(1, 2);
        CREATE FUNCTION constant() RETURNS text LANGUAGE plpgsql
            AS $$ BEGIN RETURN (SELECT '{V}'::isbn13::text); END $$""",
    )
    reader = db.connect()
    reader.run(f"BEGIN; DECLARE c CURSOR FOR SELECT {columns} FROM t")
    assert set(*reader.rows("FETCH c")) == {OLD}
    editor.run(REBUILDING_EDIT)
    assert printed(reader) == NEW
    assert set(*reader.rows("FETCH c")) == {OLD}
    assert set(*reader.rows(f"SELECT {columns} FROM t LIMIT 1")) == {NEW}


def test_a_held_cursor_prints_amid_a_change(db):
    """Its fetch has no snapshot, and the search for dependents reads a toasted expression."""
    editor = pinned(
        db,
        f"""CREATE TABLE t (v isbn13 CHECK (isn_is_assigned(v)),
            w text CHECK (w <> '{random.Random(1).randbytes(20000).hex()}'))""",
    )
    reader = db.connect()
    reader.run("SELECT isn_text_dependents()")
    reader.run(f"DECLARE c CURSOR WITH HOLD FOR SELECT '{V}'::isbn13")
    editor.run("CREATE TABLE other ()")
    editor.run(f"BEGIN; {EDIT}")
    assert reader.value("FETCH c") == OLD


def test_a_cursor_stops_once_a_rebuilt_table_is_locked(db):
    editor, reader = pinned(db, indexed_books()), db.connect()
    reader.run(f"BEGIN; DECLARE c CURSOR FOR SELECT '{V}'::isbn13 FROM generate_series(1, 2)")
    assert reader.value("FETCH c") == OLD
    editor.run(REBUILDING_EDIT)
    assert reader.value("TABLE books") == NEW
    with pytest.raises(Overtaken, match="books_text"):
        reader.run("FETCH c")


@pytest.mark.parametrize("loaded", [False, True])
def test_an_open_transaction_follows_at_its_next_statement(db, loaded):
    editor, reader = pinned(db) if loaded else db.connect(), db.connect()
    reader.run("BEGIN")
    assert printed(reader) == OLD
    editor.run(f"{PIN}; {EDIT}")
    assert printed(reader) == NEW


@pytest.mark.parametrize("by_driver", [False, True])
def test_a_folded_constant_follows_by_the_next_transaction(db, by_driver):
    editor, reader = pinned(db), db.connect()
    query = f"SELECT '{V}'::isbn13::text"
    if by_driver:
        reader.connection.prepare_threshold = 0
    else:
        reader.run(f"PREPARE folded AS {query}")
        query = "EXECUTE folded"
    reader.run("BEGIN")
    assert reader.value(query) == OLD
    editor.run(EDIT)
    reader.run(query)
    reader.run("COMMIT")
    assert reader.value(query) == NEW


STOCKED = """
    CREATE TABLE orders (isbn isbn13);
    CREATE FUNCTION add(v isbn13) RETURNS boolean LANGUAGE plpgsql AS $$ DECLARE shown text := v;
        BEGIN PERFORM gate(); INSERT INTO books VALUES (v); RETURN true; END $$;
    CREATE FUNCTION stock() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN PERFORM add(NEW.isbn); RETURN NEW; END $$;
    CREATE TRIGGER stock BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION stock()"""


@pytest.mark.parametrize(
    "statement",
    [
        f"DO $$ BEGIN PERFORM add('{V}'); END $$",
        f"INSERT INTO orders VALUES ('{V}')",
        f"SELECT add('{V}')",
        f"PREPARE p AS INSERT INTO orders VALUES ('{V}'); EXECUTE p",
        f"COPY orders (isbn) FROM PROGRAM 'echo {V}'",
    ],
)
def test_a_writer_that_reaches_a_rebuilt_table_can_try_again(db, statement):
    editor, gate, writer = pinned(db, indexed_books() + STOCKED), hold_gate(db), db.connect()
    written = start_blocked(writer, statement)
    editor.run(REBUILDING_EDIT)
    gate.close()
    with pytest.raises(Overtaken, match="books_text"):
        written.result()
    writer.run(f"DEALLOCATE ALL; {statement}")
    assert editor.column("TABLE books") == [NEW, NEW]
    amcheck(editor)


@pytest.mark.parametrize(
    "body",
    [
        f"EXECUTE $c$COPY books FROM PROGRAM 'echo {V}'$c$",
        "ALTER TABLE books ALTER isbn TYPE isbn",
        "REINDEX TABLE books",
        "CLUSTER books USING books_text",
        "CREATE INDEX ON books ((isbn::text))",
        "REFRESH MATERIALIZED VIEW copies",
    ],
)
def test_a_select_stores_no_old_text_through_a_utility(db, body):
    editor = pinned(
        db,
        f"""{indexed_books()} CREATE TABLE feeds AS SELECT '{OTHER}'::isbn13 AS isbn;
        CREATE MATERIALIZED VIEW copies AS SELECT '{V}'::isbn13 AS isbn;
        CREATE INDEX ON copies ((isbn::text));
        CREATE FUNCTION work(text) RETURNS void LANGUAGE plpgsql AS $$ BEGIN {body}; END $$""",
    )
    gate = hold_gate(db)
    done = start_blocked(db.connect(), "SELECT work(isbn::text || gate()) FROM feeds")
    editor.run(REBUILDING_EDIT)
    gate.close()
    with pytest.raises(Overtaken):
        done.result()
    amcheck(editor)


@pytest.mark.parametrize(
    "index", [f"(v) WHERE v::text = '{V}'::isbn13::text", f"((v::text = '{V}'::isbn13::text))"]
)
def test_no_index_keeps_a_constant_that_an_overtaken_statement_folded(db, index):
    editor = pinned(
        db,
        f"""CREATE TABLE t (v isbn13); CREATE INDEX ON t {index};
        CREATE TABLE feeds AS SELECT '{OTHER}'::isbn13 AS isbn;
        CREATE FUNCTION touch(text) RETURNS void LANGUAGE plpgsql
            AS 'BEGIN UPDATE t SET v = v; END'""",
    )
    gate, writer = hold_gate(db), db.connect()
    done = start_blocked(writer, "SELECT touch(isbn::text || gate()) FROM feeds")
    editor.run(REBUILDING_EDIT)
    gate.close()
    with pytest.raises(Overtaken):
        done.result()
    writer.run(f"INSERT INTO t VALUES ('{V}')")
    amcheck(editor)


def test_no_index_gets_a_constant_from_a_functions_plan(db):
    editor = pinned(
        db,
        f"""CREATE FUNCTION is_v(text) RETURNS boolean IMMUTABLE LANGUAGE plpgsql
            AS $$ BEGIN RETURN $1 = '{V}'::public.isbn13::text; END $$;
        CREATE TABLE notes (raw text); CREATE INDEX ON notes (raw) WHERE is_v(raw)""",
    )
    gate, writer = hold_gate(db), db.connect()
    statement = f"""DO $$ BEGIN PERFORM '{OTHER}'::isbn13::text; PERFORM gate();
        PERFORM is_v(random()::text); INSERT INTO notes VALUES ('{NEW}'); END $$"""
    done = start_blocked(writer, statement)
    editor.run(REBUILDING_EDIT)
    gate.close()
    with pytest.raises(Overtaken):
        done.result()
    writer.run(statement)
    amcheck(editor)


def test_a_caught_failure_leaves_no_edition_behind(db):
    session = db.connect()
    session.run(
        f"""CREATE TABLE books (isbn isbn13); INSERT INTO books VALUES ('{V}');
        CREATE INDEX ON books ((1 / (length(isbn::text) - {len(NEW)})));
        CREATE TABLE labels (label text)"""
    )
    session.run(
        f"""DO $$ DECLARE v isbn13 = '{V}'; BEGIN
            PERFORM isn_pin_ranges();
            BEGIN {REBUILDING_EDIT}; EXCEPTION WHEN division_by_zero THEN END;
            INSERT INTO labels VALUES (v::text);
        END $$"""
    )
    assert (printed(session), session.value("TABLE labels")) == (OLD, OLD)
