"""The changelog's steps for rows whose text version 2.3 read as a gtin, and later ones refuse."""

import re

import psycopg
import pytest

from cluster import ROOT
from ranges import PSQL, UPDATE
from released import RELEASES
from support import amcheck, assert_restores, code_blocks

LAST_LENIENT = next(release for release in RELEASES if release.version == "2.3")
(_, FIND), (_, WRITE_IN_FULL), (_, RESTORE) = code_blocks("CHANGELOG.md", "2.4")[-3:]

CHECK = "CONSTRAINT products_code_check CHECK (try_gtin(code) IS NOT NULL)"
GENERATED = "generated_gtin gtin GENERATED ALWAYS AS (try_gtin(code)) STORED NOT NULL"
CLEAR = ["4006381333931", "59032823"]
LABELLED = {
    "0439023483": "ISBN 0439023483",
    "04913207": "UPC-E 04913207",
    "042100005264 17": "042100005264",
}
ITEMS = ["04006381333931", "00000059032823", "09780439023481", "00049000001327", "00042100005264"]


def relabel(session, codes):
    for code in codes:
        session.run("UPDATE products SET code = %s WHERE code = %s", LABELLED[code], code)


def items(session):
    return session.column("SELECT generated_gtin::text FROM products ORDER BY id")


def test_every_row_survives_an_update_and_a_restore(new_cluster, tmp_path):
    installation = LAST_LENIENT.installed()
    cluster = new_cluster(bindir=installation.bindir).create().start()
    prepared, unprepared = (cluster.database(version=LAST_LENIENT.version) for _ in range(2))
    codes = [*CLEAR, *LABELLED]
    for database in (prepared, unprepared):
        session = database.connect()
        session.run(f"""CREATE TABLE products (id serial PRIMARY KEY, code text, {GENERATED}, {CHECK});
            CREATE INDEX by_item ON products (try_gtin(code))""")
        session.run("INSERT INTO products (code) SELECT unnest(%s::text[])", codes)
    stored = items(session)
    unprepared.shell("pg_dump -Fc -f old.dump; pg_dump -f old.sql", tmp_path)

    session = prepared.connect()
    assert session.column(FIND) == list(LABELLED)
    relabel(session, ["04913207", "042100005264 17"])
    session.run(WRITE_IN_FULL)

    installation.install(ROOT)
    for database, expected in ((prepared, ITEMS), (unprepared, stored)):
        session = database.connect()
        session.run(UPDATE)
        named = " ".join(session.notices)
        assert "products_code_check" in named
        assert "generated_gtin" in named
        assert items(session) == expected
        amcheck(session)
    assert_restores(prepared)
    with pytest.raises(psycopg.IntegrityError):
        session.run("UPDATE products SET code = code")

    from_archive, from_script = (cluster.database(version=None) for _ in range(2))
    from_archive.shell(f"set -e; {RESTORE}", tmp_path)
    script = tmp_path / "old.sql"
    script.write_text(
        re.sub(r",\n +(generated_gtin|CONSTRAINT products_code).*[^,\n]", "", script.read_text())
    )
    from_script.shell(f"{PSQL} -f old.sql", tmp_path)
    for database in (from_archive, from_script):
        session = database.connect()
        assert session.column("SELECT code FROM products ORDER BY id") == codes
        relabel(session, session.column("SELECT code FROM products WHERE try_gtin(code) IS NULL"))
        session.run(f"ALTER TABLE products ADD {GENERATED}, ADD {CHECK}")
        assert items(session) == ITEMS
    from_archive.shell('pg_restore -d "$PGDATABASE" --section=post-data old.dump', tmp_path)
    amcheck(from_archive.connect())


def test_the_query_lists_a_mistyped_gtin_14_that_loose_read_as_a_upc(new_cluster):
    installation = LAST_LENIENT.installed()
    cluster = new_cluster(bindir=installation.bindir).create().start()
    database = cluster.database(version=LAST_LENIENT.version)
    session = database.connect()
    codes = [*CLEAR, "036000291452", "04210000526417", "04210000526418"]
    session.run("CREATE TABLE products AS SELECT unnest(%s::text[]) AS code", codes)
    loose = "try_gtin(code, loose => true)"
    listed = session.column(FIND.replace("try_gtin(code)", loose))

    installation.install(ROOT)
    refused = database.connect().column(f"SELECT code FROM products WHERE {loose} IS NULL")
    assert listed == refused == ["04210000526418"]
