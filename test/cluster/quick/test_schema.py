"""The listing of the whole schema says what the catalog says."""

import os

import pytest

from cluster import ROOT, run


def listing(database):
    return run([os.environ["python"], "tools/list_schema.py"], cwd=ROOT, env=database.environment)


def test_the_listing_is_current(db):
    assert listing(db) == (ROOT / "docs/reference/schema.md").read_text(), "run ./dev schema"


@pytest.mark.parametrize(
    "member",
    ["FUNCTION try_upc(text)", "CAST (gtin AS issn)", "OPERATOR <> (isbn, upc)"],
)
def test_one_missing_object_shows(db, member):
    before = listing(db)
    db.connect().run(f"ALTER EXTENSION isn DROP {member}")
    assert listing(db) != before
