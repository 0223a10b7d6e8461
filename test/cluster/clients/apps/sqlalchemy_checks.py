"""Runs under pytest inside the manual's SQLAlchemy project, once Alembic has migrated it."""

from pathlib import Path

import pytest
import sqlalchemy
from columns import Gtin13
from models import Book
from sqlalchemy.exc import StatementError
from sqlalchemy.orm import Session

NORTON, GAMES, UPC = "9780393040029", "9780439023481", "0220356483481"
TYPOS = ["9780393040020", "0393040021", "abc", "' OR ''='"]
DRIVERS = ["psycopg2"] if sqlalchemy.__version__ < "2" else ["psycopg2", "psycopg"]


@pytest.fixture(params=DRIVERS)
def session(request):
    with Session(sqlalchemy.create_engine(f"postgresql+{request.param}://")) as session:
        session.add_all([Book(isbn="0-393-04002-X"), Book(isbn=GAMES, ebook=" ")])
        session.flush()
        yield session


def found(session, condition):
    return [book.isbn for book in session.query(Book).filter(condition).order_by(Book.isbn)]


def literally(session, query):
    compiled = query.statement.compile(session.bind, compile_kwargs={"literal_binds": True})
    return str(compiled)


@pytest.mark.parametrize("text", [NORTON, "978-0-393-04002-9", "0-393-04002-x"])
def test_any_spelling_is_one_key(session, text):
    assert session.merge(Book(isbn=text)) is session.get(Book, text) is session.get(Book, NORTON)
    assert found(session, Book.isbn == text) == found(session, Book.isbn.in_([text])) == [NORTON]
    assert found(session, Book.isbn != text) == found(session, Book.isbn > text) == [GAMES]
    assert Book(isbn="2 20356 48348 1").isbn == UPC


@pytest.mark.parametrize("text", [*TYPOS, ""])
def test_a_typo_is_not_found(session, text):
    assert session.get(Book, text) is None
    assert found(session, Book.ebook == text) == []
    assert found(session, Book.isbn.in_([text, "0439023483"])) == [GAMES]


@pytest.mark.parametrize("text", [*TYPOS, ""])
def test_a_typo_excludes_no_row(session, text):
    for condition in (Book.isbn != text, ~(Book.isbn == text), Book.isbn.not_in([text])):
        assert found(session, condition) == [NORTON, GAMES]
    assert found(session, ~Book.isbn.in_([text, GAMES])) == [NORTON]


def test_a_typo_is_no_bound(session):
    with pytest.raises(StatementError, match="not a valid"):
        found(session, Book.isbn > "978")


@pytest.mark.parametrize("text", TYPOS)
def test_a_typo_is_never_written(session, text):
    with pytest.raises(ValueError, match="not a valid"):
        Book(ebook=text)
    for statement in (sqlalchemy.insert(Book).values(isbn=UPC), sqlalchemy.update(Book)):
        with pytest.raises(StatementError, match="ValueError.*not a valid"):
            session.execute(statement.values(ebook=text))


def test_a_blank_is_null_and_a_flag_is_kept(session):
    session.get(Book, NORTON).ebook = GAMES + "!"
    nothing = None  # as a variable would hold it
    assert found(session, Book.ebook == nothing) == [GAMES]
    assert session.query(Book.ebook).filter_by(isbn=NORTON).scalar() == GAMES + "!"


def test_patterns_match_either_form(session):
    isbn = Book.isbn
    for condition in (isbn.like("0-393%"), isbn.ilike("%2x"), isbn.contains("4002-X")):
        assert (found(session, condition), found(session, ~condition)) == ([NORTON], [GAMES])
    assert found(session, isbn.op("^@")(sqlalchemy.literal("978-0-393"))) == [NORTON]


def test_literal_binds(session):
    query = session.query(Book.isbn).filter(Book.isbn.in_(["0-393-04002-X", TYPOS[-1]]))
    assert literally(session, query).endswith(f"IN ('{NORTON}')")


def test_reflection(session):
    books = sqlalchemy.Table("books", sqlalchemy.MetaData(), autoload_with=session.connection())
    assert type(books.c.isbn.type) is Gtin13


def test_the_manuals_queries(session):
    names = {"Book": Book, "session": session}
    exec(Path("queries.py").read_text(), names)  # noqa: S102
    assert [names["book"]] == names["norton"].all()
    run = session.connection().exec_driver_sql
    run("SET LOCAL enable_seqscan = off")
    assert "Index Cond" in str(run("EXPLAIN " + literally(session, names["norton"])).all())
