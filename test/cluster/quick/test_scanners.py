"""The guides for scanners and for lots, with other scans than the manual shows."""

import psycopg
import pytest

from plans import rows_read
from support import assert_restores, code_blocks, recipe


def test_the_till_finds_each_kind_of_scan(db):
    session = db.connect()
    session.run(recipe("guides/scanners", "Look up a scan"))
    scans = {
        "Highlighter": ["]E04006381333931\r\n", "]E3400638133393112", "]E04006381333931]E251299"],
        "Tissues": ["]E0042100005264", "]E00042100005264", "]E004252614", "42100005264"],
        "Mints": ["59032823", "]E459032823", "]e00100000059032823", "]Q30100000059032823"],
        "Case of books": [
            "]I119780306406154",
            "]C110AB\x1d0119780306406154",
            "]d20119780306406154",
        ],
    }
    for name, texts in scans.items():
        for text in texts:
            assert session.column(f"EXECUTE scan ('{text}')") == [name], text
    for text in ("4006381333932", "400638133393", "]E404252614", ""):
        assert session.column(f"EXECUTE scan ('{text}')") == [], text
    assert_restores(db)


def test_the_prepared_lookup_keeps_its_plan(db):
    session = db.connect()
    session.run(recipe("guides/scanners", "Look up a scan"))
    session.run("""INSERT INTO products
        SELECT (500000000000 + i || '?')::gtin, i FROM generate_series(1, 20000) AS i""")
    session.run(f"ANALYZE products; {recipe('guides/scanners', 'Prepare the lookup once')}")
    for _ in range(10):
        assert session.column("EXECUTE quick_scan ('04252614')") == ["Tissues"]
    plans = "SELECT generic_plans FROM pg_prepared_statements WHERE name = 'quick_scan'"
    assert session.value(plans) == 5
    assert rows_read(session, "EXECUTE quick_scan ('04252614')") == 1


def test_issues_of_one_number_differ_in_their_add_on(db):
    session = db.connect()
    session.run(recipe("guides/scanners", "Tell the issues of a magazine apart"))
    # Without its code, the last scan is also a valid GTIN-14.
    scans = ["]E09771234567003", "]E3977123456700300005", "]E0042100005264", "]E304210000526417"]
    for scan in [*scans, "]E30425261407"]:
        session.run(f"EXECUTE add_issue ('{scan}', '{scan}')")
    assert session.column("EXECUTE scan_issue ('042100005264 07')") == ["]E30425261407"]
    for scan in scans:
        for sent in (scan, scan[3:]):
            assert session.column(f"EXECUTE scan_issue ('{sent}')") == [scan]
    others = {"977-1234-567-00-3 05": ["May"], "977123456700307": [], "977123456700405": []}
    for scan, titles in others.items():
        assert session.column(f"EXECUTE scan_issue ('{scan}')") == titles
    with pytest.raises(psycopg.errors.NotNullViolation):
        session.run("EXECUTE add_issue ('04210000526417', 'no code')")
    assert_restores(db)


def test_a_lot_is_stored_whole_or_not_at_all(db):
    session = db.connect()
    for language, code in code_blocks("docs/guides/lots-and-expiry-dates.md"):
        if language == "sql":
            session.run(code)
    item = "0109520123456788"
    session.run(f"EXECUTE receive ('{item}10C1#17241100')")
    stored = session.value("SELECT expires::text FROM received WHERE lot = 'C1'")
    assert stored == "2024-11-30"
    for scan in (
        f"{item}17270000",
        f"{item}17270015",
        f"{item}17270230",
        f"{item}10AB-217280200",
        f"{item}21SER1231727123110AB1",
        f"{item}0104006381333931",
        "17280315104826",
        "0109520123456780",
    ):
        with pytest.raises(psycopg.Error):
            session.run(f"EXECUTE receive ('{scan}')")
    assert session.value("SELECT count(*) FROM received") == 5
    assert_restores(db)
