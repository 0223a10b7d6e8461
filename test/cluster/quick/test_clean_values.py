"""The guide to cleaning values in a table, with other input than it shows."""

from support import BUILT_IN_NORTON, assert_restores, code_blocks, recipe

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
    assert_restores(db)


def test_a_new_column_gets_no_article_number(db):
    blocks = code_blocks("docs/guides/clean-values.md")
    setup, *steps = [code for language, code in blocks if language == "sql"]
    session = db.connect()
    session.run(setup)
    session.run("INSERT INTO holdings SELECT i, 7000000000 + i FROM generate_series(6, 99) AS i")
    assert session.value("SELECT count(try_isbn13(printed)) FROM holdings WHERE id > 5") > 5
    for step in steps:
        session.run(step)
    filled = session.column("SELECT id FROM holdings WHERE isbn IS NOT NULL")
    assert 1 in filled and max(filled) <= 3
    assert_restores(db)
