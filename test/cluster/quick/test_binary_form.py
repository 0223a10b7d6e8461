"""The binary form is the text form."""

import struct

import psycopg
import pytest
from psycopg.errors import InvalidBinaryRepresentation

from support import NORTON, TYPES, create_every_type, hyphenated, load, stored_values


def copy_in(session, table, field):
    stream = b"PGCOPY\n\xff\r\n\0" + struct.pack(">iihi", 0, 0, 1, len(field)) + field + b"\xff\xff"
    with session.connection.cursor().copy(f"COPY {table} FROM STDIN BINARY") as copy:
        copy.write(stream)


def received(session, name, field):
    """What a column of that type stores for the bytes."""
    with session.connection.transaction(force_rollback=True):
        session.run(f"CREATE TABLE t (v {name})")
        copy_in(session, "t", field)
        return session.value("SELECT v FROM t")


def test_values_arrays_and_rows_survive_binary_copy(db):
    session = db.connect()
    cursor = session.connection.cursor()
    create_every_type(session)
    before = stored_values(session)
    for name in TYPES:
        session.run(f"""CREATE TABLE n_{name} AS
            SELECT ARRAY[v, NULL] AS list, t AS whole, ARRAY[t] AS wholes FROM t_{name} AS t""")
        nested = session.rows(f"TABLE n_{name}")
        for table in (f"t_{name}", f"n_{name}"):
            with cursor.copy(f"COPY {table} TO STDOUT BINARY") as copy:
                data = b"".join(copy)
            session.run(f"TRUNCATE {table}")
            with cursor.copy(f"COPY {table} FROM STDIN BINARY") as copy:
                copy.write(data)
        assert session.rows(f"TABLE n_{name}") == nested
    assert stored_values(session) == before


def test_a_result_has_the_hyphens_of_a_loaded_edition(db):
    session = db.connect()
    load(session, 5)
    result = session.connection.execute(f"SELECT '{NORTON}'::isbn13", binary=True).fetchone()
    assert result == (hyphenated(NORTON, 5).encode(),)


@pytest.mark.parametrize(
    ("name", "text", "stored"),
    [
        ("gtin13", "0-393-04002-X", NORTON),
        ("gtin13", f"ISBN {NORTON}!", NORTON + "!"),
        # Eight characters are as long as an int8.
        ("gtin", "59032823", "00000059032823"),
        ("issn", "12345679", "1234-5679"),
    ],
)
def test_any_spelling_is_read(db, name, text, stored):
    assert received(db.connect(), name, text.encode()) == stored


@pytest.mark.parametrize("text", ["9780393040020", "9790123456785", "", "ISBN"])
def test_bad_text_gets_the_error_of_text_input(db, text):
    session = db.connect()
    with pytest.raises(psycopg.DataError) as as_text:
        session.run("SELECT %s::isbn13", text)
    with pytest.raises(as_text.type) as in_binary:
        received(session, "isbn13", text.encode())
    assert in_binary.value.diag.message_primary == as_text.value.diag.message_primary


def test_weak_mode_applies(db):
    session = db.connect()
    session.run("SET isn.weak = on")
    assert received(session, "gtin13", b"9780393040020") == NORTON + "!"


@pytest.mark.parametrize("encoding", ["UTF8", "SJIS", "WIN1251"])
def test_text_is_in_the_clients_encoding(db, encoding):
    session = db.connect()
    session.run(f"SET client_encoding = {encoding}")
    with_cyrillic_x = "0-393-04002-\u0425".encode(session.connection.info.encoding)
    assert received(session, "gtin13", with_cyrillic_x) == NORTON


def test_a_number_in_another_binary_form_is_refused(db):
    session = db.connect()
    session.run("SET isn.weak = on")
    # Half of the second is a valid number too.
    for name, number in (("isbn13", int(NORTON)), ("gtin13", 9780393040128), ("gtin", 59032823)):
        integers = [struct.pack(">q", n) for n in (number, 2 * number, 2 * number + 1)]
        for field in (*integers, f"{number}\0".encode()):
            with pytest.raises(InvalidBinaryRepresentation, match="Send the number as text"):
                received(session, name, field)
        for field in (struct.pack(">d", number), struct.pack(">i", number % 10**8)):
            with pytest.raises(psycopg.DataError):
                received(session, name, field)
