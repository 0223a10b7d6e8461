"""The guide to cleaning values in a table, with other input than it shows."""

import psycopg
import pytest

from support import BUILT_IN_NORTON, recipe

FLAGGED = BUILT_IN_NORTON + "!"


def test_a_misprint_is_kept_whatever_follows_it(db):
    session = db.connect()
    session.run(recipe("guides/clean-values", "Keep a misprint beside its value"))
    for printed, value in [
        ("0393040021", FLAGGED),
        ("0393040021(pbk.)", FLAGGED),
        ("0393040021pbk.", FLAGGED),
        ("0 393 04002 1 2nd ed.", FLAGGED),
        ("ISBN-13: 978-0-393-04002-0 (v. 2) : $12.95", FLAGGED),
        ("039304002X (pbk.)", BUILT_IN_NORTON),
        ('="039304002X"', BUILT_IN_NORTON),
        ("0440487331pbk.", "978-0-440-48733-3"),
        ("0439023483 2 v.", "978-0-439-02348-1"),
        ("0439023483, 039304002X", None),
        ("03930400 (v. 21)", None),
        ("4006381333932", None),
        ("M230671180", None),
        ("9.78043902348e+12", None),
        ("none", None),
        (None, None),
    ]:
        stored = session.value("INSERT INTO copies VALUES (%s) RETURNING isbn", printed)
        assert stored == value, printed


def test_changing_the_type_fails_rather_than_lose_a_cell(db):
    session = db.connect()
    setup, alter = recipe("guides/clean-values", "Change the column's type").split("ALTER TABLE")
    session.run(f"{setup} INSERT INTO wishes VALUES ('on order')")
    with pytest.raises(psycopg.errors.NotNullViolation):
        session.run(f"ALTER TABLE {alter}")
    session.run(f"DELETE FROM wishes WHERE isbn = 'on order'; ALTER TABLE {alter}")
    assert session.column("TABLE wishes") == ["978-0-439-02348-1"]
