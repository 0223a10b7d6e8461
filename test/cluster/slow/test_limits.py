"""Long input, cancellation, memory, and soft errors."""

import psycopg
import pytest

from support import TYPES, norton

MEMORY = "SELECT sum(used_bytes) FROM pg_backend_memory_contexts"
EDITION_MEMORY = "SELECT total_bytes FROM pg_backend_memory_contexts WHERE name = 'isn ranges'"
PRINT_MANY = """SELECT array_agg((978000000000 + n * 49999::bigint || '?')::isbn13::text ORDER BY n)
    FROM generate_series(1, 20000) AS n"""


def test_huge_input_gets_a_short_error(db):
    session = db.connect()
    for name in ("isbn", "gtin"):
        with pytest.raises(psycopg.DataError) as error:
            session.run(f"SELECT repeat('9 ', 25 * 1024 * 1024)::{name}")
        assert len(str(error.value)) < 300


@pytest.mark.parametrize(
    "call", ["extract_isbn(v)::bigint", "try_isbn((v), true)::bigint", "length(isn_strip(v))"]
)
@pytest.mark.parametrize("filler", ["9 ", "\u20139"])
def test_long_work_looks_for_a_cancel(db, call, filler):
    """A sequence is not rolled back, so it would show that the call had returned."""
    session = db.connect()
    session.run("CREATE SEQUENCE returned")
    text = f"repeat('{filler}', 100000) || ', 9780393040029'"
    # The statement cancels itself just before the call, so no timing is involved.
    argument = f"CASE WHEN pg_cancel_backend(pg_backend_pid()) THEN {text} END"
    with pytest.raises(psycopg.errors.QueryCanceled):
        session.run(f"SELECT setval('returned', {call.replace('(v)', f'({argument})')})")
    assert not session.value("SELECT is_called FROM returned")


def test_statement_timeout(db):
    session = db.connect()
    session.run("SET statement_timeout = 50")
    with pytest.raises(psycopg.errors.QueryCanceled):
        session.run("SELECT count(*) FROM extract_isbn(repeat('978 0-', 50000000))")


def test_a_million_failing_inputs_leave_memory_flat(db):
    session = db.connect()
    session.run(f"""
        CREATE FUNCTION memory_after(failures integer) RETURNS numeric LANGUAGE plpgsql AS $$
        DECLARE
            v isbn;
        BEGIN
            FOR i IN 1 .. failures LOOP
                BEGIN
                    v := U&'\\2013' || i || 'e';
                EXCEPTION WHEN data_exception THEN
                    v := try_isbn(i::text);
                END;
            END LOOP;
            RETURN ({MEMORY});
        END $$""")
    session.run("SELECT memory_after(100)")
    assert (
        session.value("SELECT memory_after(1000000)") - session.value("SELECT memory_after(100)")
        < 65536
    )


def test_reloading_leaves_memory_flat(db):
    loader, reader = db.connect(), db.connect()
    loader.run("SELECT isn_pin_ranges()")
    sizes = []
    for _ in range(30):
        loader.run("DELETE FROM isn_ranges WHERE false")
        norton(reader)
        sizes.append(reader.value(MEMORY))
    # One copy of the ranges is larger than this.
    assert sizes[-1] - sizes[10] < 50_000


def test_the_largest_edition_takes_less_than_a_megabyte(db):
    ranges = ";".join(f"{digit}0-{digit}8" for digit in range(10))
    groups = range(10000, 14000, 2)
    session = db.connect()
    session.run(
        "SELECT isn_load_ranges(%s)",
        "".join(
            f'gi.area{group}.text="{"a" * 200}"; gi.area{group}.pubrange="{ranges}";'
            for group in groups
        ),
    )
    assert session.value("SELECT '978139989800?'::isbn13").startswith("978-13998-98-00-")
    session.run(PRINT_MANY)
    assert 500_000 < session.value(EDITION_MEMORY) < 1_000_000
    with pytest.raises(psycopg.errors.CheckViolation, match="more than 20000 ranges"):
        session.run("INSERT INTO isn_ranges VALUES ('978', '0', 'One more', '0', '9')")


def test_an_edition_gets_its_index_amid_a_long_statement_and_prints_the_same(db):
    session = db.connect()
    built_in = session.value(PRINT_MANY)
    session.run("SELECT isn_pin_ranges()")
    session.run("SELECT '9780393040029'::isbn13")
    before = session.value(EDITION_MEMORY)
    assert session.value(PRINT_MANY) == built_in
    assert session.value(EDITION_MEMORY) > before + 100_000


def test_soft_errors(db):
    session = db.connect()
    if session.connection.info.server_version < 160000:
        pytest.skip("soft errors came with PostgreSQL 16")
    for name in TYPES:
        for text in ("", "9780393040020", "9" * 20, "9" * 2000, "\u2013x"):
            assert not session.value("SELECT pg_input_is_valid(%s, %s)", text, name)
    assert session.rows("SELECT detail, hint FROM pg_input_error_info('439023483', 'isbn')") == (
        session.rows("SELECT detail, hint FROM isn_diagnose('439023483', 'isbn')")
    )
    if session.connection.info.server_version >= 170000:
        session.run("CREATE TABLE t (v isbn)")
        with session.connection.cursor().copy("COPY t FROM STDIN (ON_ERROR ignore)") as copy:
            copy.write("0393040021\n039304002X\n")
        assert session.column("TABLE t") == ["0-393-04002-X"]
