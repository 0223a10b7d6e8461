"""The data behind gs1_prefix: the build checks it, and the function says what it says."""

import pytest

from cluster import ROOT
from support import make_tables_with_edit


def runs(name):
    lines = (ROOT / "data" / name).read_text(encoding="utf-8").splitlines()
    for line in lines:
        if line[0].isdigit():
            span, usage, *organisation = line.split(maxsplit=2)
            first, last = span.split("-")
            yield first.ljust(4, "0"), last.ljust(4, "9"), (usage, *(organisation or [None]))


@pytest.mark.parametrize(
    ("tail", "files"),
    [("55555555?", ["gs1-prefixes.txt"]), ("555?", ["gs1-8-prefixes.txt", "gs1-prefixes.txt"])],
)
def test_every_prefix_means_what_the_data_says(db, tail, files):
    facts = [fact for name in files for fact in runs(name)]
    leads = [f"{lead:04}" for lead in range(10000)]
    meanings = [
        next((meaning for first, last, meaning in facts if first <= x <= last), ("reserved", None))
        for x in leads
    ]
    assert db.connect().rows(
        "SELECT p.* FROM unnest(%s::text[]) AS x, gs1_prefix(('GTIN:' || x || %s)::gtin) AS p",
        leads,
        tail,
    ) == [(lead[:3], *meaning) for lead, meaning in zip(leads, meanings)]


@pytest.mark.parametrize(("encoding", "name"), [("LATIN1", "Türkiye"), ("KOI8R", "T?rkiye")])
def test_organisations_come_in_the_databases_encoding(server, encoding, name):
    session = server.database(options=f"ENCODING '{encoding}'").connect()
    assert session.value("SELECT (gs1_prefix('869000000000?'::gtin)).organisation") == f"GS1 {name}"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("400-440", "389-440", "does not follow"),
        ("400-440", "440-400", "malformed"),
        ("400-440", "40-44", "three or four digits"),
        ("refund", "refunds", "usage is unknown"),
        ("GS1 Germany", "", "must have an organisation"),
        ("refund", "refund GS1", "no other usage may"),
        ("as-of", "#", "a date"),
    ],
)
def test_bad_prefixes_fail_the_build(tmp_path, old, new, message):
    with pytest.raises(RuntimeError, match=f"gs1-prefixes.txt:.*{message}"):
        make_tables_with_edit(tmp_path, "gs1-prefixes.txt", old, new)
