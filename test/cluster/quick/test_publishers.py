"""The guide for publishers, with deleted and flagged titles and with concurrent sessions."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from support import assert_restores, code_blocks, recipe, start_blocked

ALLOCATE = "SELECT allocate_isbn('978-1-873671')"


@pytest.fixture
def session(db):
    """Has run the guide, which uses the numbers 00 to 02."""
    session = db.connect()
    for language, code in code_blocks("docs/guides/publishers.md"):
        if language == "sql":
            session.run(code)
    return session


def isbn(publication):
    digits = f"9781873671{publication:02}"
    check = -sum(int(digit) * (3 if i % 2 else 1) for i, digit in enumerate(digits)) % 10
    return f"978-1-873671-{publication:02}-{check}"


def test_the_same_registrant_in_two_groups_is_two_publishers(session):
    session.run("""INSERT INTO books (isbn) VALUES
        ('978-4-393-00000-?'), ('978-0-393-04002-9!'), ('9786700000007')""")
    assert session.rows(recipe("guides/publishers", "Blocks and their use")) == [
        ("978-0-393", 100_000, 1),
        ("978-1-873671", 100, 3),
        ("978-4-393", 100_000, 1),
        (None, None, 0),
    ]


def test_no_number_is_used_again(db, session):
    session.run("DELETE FROM books")
    assert session.value(ALLOCATE) == isbn(3)
    session.run("INSERT INTO books VALUES (%s)", isbn(4) + "!")
    assert session.value(ALLOCATE) == isbn(5)
    session.run("UPDATE books SET isbn = %s", isbn(6))
    session.run("TRUNCATE books")
    assert session.value(ALLOCATE) == isbn(7)
    assert_restores(db)


def test_a_new_block_starts_at_zero(session):
    assert session.value("SELECT allocate_isbn('978 4 393')").startswith("978-4-393-00000-")


@pytest.mark.parametrize(
    "block", ["978-1-87367", "978-1-8736710", "978-1", "978-67-00", isbn(3), "1-873671", ""]
)
def test_only_a_publishers_prefix_is_accepted(session, block):
    with pytest.raises(psycopg.Error, match="is not a publisher's prefix"):
        session.value("SELECT allocate_isbn(%s)", block)


@pytest.mark.parametrize(("ending", "publication"), [("COMMIT", 4), ("ROLLBACK", 3)])
def test_a_second_session_waits_for_the_first(db, session, ending, publication):
    session.run(f"BEGIN; {ALLOCATE}")
    second = start_blocked(db.connect(), ALLOCATE)
    session.run(ending)
    assert second.result() == [(isbn(publication),)]


def test_an_old_snapshot_gets_no_used_number(db, session):
    session.run("BEGIN ISOLATION LEVEL REPEATABLE READ; TABLE books")
    db.connect().run(ALLOCATE)
    with pytest.raises(psycopg.errors.SerializationFailure):
        session.run(ALLOCATE)


def test_concurrent_sessions_fill_the_block_exactly(db, session):
    def allocate_some(other):
        return [other.value(ALLOCATE) for _ in range(24)]

    with ThreadPoolExecutor(4) as pool:
        batches = list(pool.map(allocate_some, [db.connect() for _ in range(4)]))
    assert sorted(number for batch in batches for number in batch) == [*map(isbn, range(3, 99))]
    assert session.value(ALLOCATE) == isbn(99)
    with pytest.raises(psycopg.Error, match="is full"):
        session.value(ALLOCATE)


def test_the_command_saves_the_barcode(db, session, tmp_path):
    db.shell(recipe("guides/publishers", "Draw the barcode"), tmp_path)
    assert f"ISBN {isbn(2)}" in (tmp_path / "atlas.svg").read_text()
