"""The manual's recipes for real drivers."""

import asyncio
import os
from contextlib import closing
from pathlib import Path

import asyncpg
import psycopg
import psycopg2
import pytest
from psycopg.types.string import StrBinaryDumper, StrBinaryDumperVarchar

from cluster import run
from projects import PASSWORD, start_on_tcp
from support import BUILT_IN_NORTON, NORTON, assert_restores, recipe

BOOKS = f"""CREATE TABLE books (isbn gtin13 PRIMARY KEY);
    INSERT INTO books VALUES ('{NORTON}'), ('9780439023481'), ('9798602405453')"""
TEXT_CLIENTS = "Clients that send text or varchar"
FOUND = [NORTON, "9780439023481"]


@pytest.fixture
def books(db):
    db.connect().run(BOOKS)
    yield db
    assert_restores(db)


def address(database):
    return {"host": str(database.cluster.home), "port": database.cluster.port, "user": "postgres"}


def run_recipe(heading, **names):
    exec(recipe("guides/python", heading), names)  # noqa: S102
    return names


@pytest.mark.parametrize("driver", [psycopg, psycopg2], ids=["3", "2"])
def test_psycopg(books, driver):
    with closing(driver.connect(dbname=books.name, **address(books))) as connection:
        cursor = connection.cursor()
        run_recipe("psycopg", cursor=cursor)
        assert sorted(isbn for (isbn,) in cursor) == FOUND


def test_psycopg_copies_in_binary(books):
    cursor = books.connect().connection.cursor()
    with cursor.copy("COPY books FROM STDIN BINARY") as copy:
        copy.set_types(["text"])
        copy.write_row(["0 36000 29145 2"])
    with cursor.copy("COPY books TO STDOUT BINARY") as copy:
        copy.set_types(["text"])
        assert list(copy.rows())[-1] == ("0036000291452",)
    with (
        pytest.raises(psycopg.errors.InvalidBinaryRepresentation),
        cursor.copy("COPY books FROM STDIN BINARY") as copy,
    ):
        copy.set_types(["int8"])
        copy.write_row([9780393040128])


def test_asyncpg(books):
    async def use():
        connection = await asyncpg.connect(database=books.name, **address(books))
        find = "SELECT isbn FROM books WHERE isbn = $1"
        assert await connection.fetchval(find, BUILT_IN_NORTON) == NORTON
        await run_recipe("asyncpg")["register"](connection)
        await connection.copy_records_to_table("books", records=[("2 20356 48348 1!",)])
        assert await connection.fetchval("SELECT min(isbn) FROM books") == "0220356483481!"
        await connection.close()

    asyncio.run(use())
    assert books.connect().value("SELECT min(isbn)::upc FROM books") == "220356483481!"


@pytest.mark.parametrize("sent_as", ["text", "varchar"])
def test_a_client_that_declares_its_strings(books, sent_as):
    """Sends parameters as Npgsql does: in binary, each with its type."""
    session = books.connect()
    connection = session.connection
    dumper = {"text": StrBinaryDumper, "varchar": StrBinaryDumperVarchar}[sent_as]
    connection.adapters.register_dumper(str, dumper)
    find = "SELECT isbn::text FROM books WHERE isbn = %b"
    with pytest.raises(psycopg.errors.UndefinedFunction):
        session.run(find, BUILT_IN_NORTON)
    assert session.value(f"{find}::gtin13", BUILT_IN_NORTON) == NORTON

    session.run(recipe("guides/drivers", TEXT_CLIENTS))
    session.run("INSERT INTO books VALUES (%b)", "0 36000 29145 2")
    assert session.value(find, "036000291452") == "0036000291452"
    assert session.value(find.replace("%b", "ANY (%b)"), ["039304002X"]) == NORTON
    assert session.value(find.replace("=", "LIKE"), "0-393%") == NORTON
    session.run("SET enable_seqscan = off")
    assert "Index Cond" in str(session.rows(f"EXPLAIN {find}", NORTON))
    assert "Index Cond" in str(
        session.rows(f"EXPLAIN {find.replace('%b', 'ANY (%b::gtin13[])')}", [NORTON])
    )


def test_the_casts_for_one_type_leave_the_others_alone(books):
    session = books.connect()
    objects = recipe("guides/drivers", TEXT_CLIENTS)
    session.run(objects.replace("gtin13", "gtin"))
    # These digits are a valid GTIN-8 too.
    find = "SELECT '1932-6238'::issn = '1932-6238'::text"
    with pytest.raises(psycopg.errors.UndefinedFunction):
        session.run(find)
    session.run(objects.replace("gtin13", "issn"))
    assert session.value(find)


def test_pgx(books):
    # Debian's libraries are sources in one folder, not modules.
    go = "GO111MODULE=off GOPATH=/usr/share/gocode CGO_ENABLED=0 go"
    printed = books.shell(f"{go} run {Path(__file__).parent / 'apps/pgx_checks.go'}")
    assert printed.split() == ["0036000291452", "22P03"]
    copied = books.connect().column("TABLE copied ORDER BY isbn")
    assert copied == ["0036000291452", "0220356483481!", *FOUND, "9798602405453"]


def test_jdbc(new_cluster, tmp_path):
    database = start_on_tcp(new_cluster).database()
    database.connect().run(BOOKS)
    # After five runs the driver prepares the statement on the server.
    (tmp_path / "Recipe.java").write_text(f"""
        class Recipe {{
            public static void main(String[] url) throws Exception {{
                var connection = java.sql.DriverManager.getConnection(url[0]);
                for (int i = 0; i < 7; i++) {{ {recipe("guides/drivers", "JDBC")} query.close(); }}
            }}
        }}""")
    run(["javac", "Recipe.java"], cwd=tmp_path)
    jar = os.environ.get("ISN_JDBC_JAR", "/usr/share/java/postgresql.jar")
    port = database.cluster.port
    url = f"jdbc:postgresql://127.0.0.1:{port}/{database.name}?user=postgres&password={PASSWORD}"
    printed = run(
        ["java", "-cp", f"{jar}:.", "Recipe", f"{url}&stringtype=unspecified"], cwd=tmp_path
    )
    assert printed.split() == FOUND * 7
    assert_restores(database)
