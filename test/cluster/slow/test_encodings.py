"""Input, errors and range files in databases that are not UTF8."""

import sys
import unicodedata

import psycopg
import pytest

from support import BUILT_IN_NORTON, recipe

# Spellings of one ISBN in characters that the encoding has.
SPELLINGS = {
    "UTF8": ["\ufeff978\u20130393\u200e04002\uff19"],
    "LATIN1": ["978\u00a00393\u00ad040029"],
    "WIN1252": ["978\u20130393\u2014040029\u00a0", "\u201c9780393040029\u201d"],
    "EUC_JP": ["\uff19\uff17\uff18\uff0d0393\u3000040029", "039304002\uff38", "0\u201039304002X"],
    "SQL_ASCII": ["\ufeff978\u20130393\u00a004002\uff19"],
}


@pytest.fixture(params=SPELLINGS)
def encoding(request):
    return request.param


@pytest.fixture
def encoded(server, encoding):
    return server.database(options=f"ENCODING '{encoding}'")


def test_spellings(encoded, encoding):
    session = encoded.connect()
    for text in SPELLINGS[encoding]:
        query = """SELECT v::isbn13, try_isbn13(v), extract_isbn13(repeat('\u00a7', 3000) || v)
            FROM (VALUES (%s)) AS x (v)"""
        assert session.rows(query, text) == [(BUILT_IN_NORTON,) * 3]


def test_every_scripts_digits(db):
    """Python's Unicode tables are the oracle."""
    zeros = [code for code in range(sys.maxunicode) if unicodedata.decimal(chr(code), None) == 0]
    assert len(zeros) > 60
    query = """SELECT v::isbn13, try_isbn13(v), extract_isbn13('see ' || v || ', p. 12'),
        isn_strip(v), isn_digits(v) FROM (VALUES (%s)) AS x (v)"""
    session = db.connect()
    for zero in zeros:
        local = {ord("0") + value: zero + value for value in range(10)}
        whole = "978-1-86197-245-3".translate(local)
        assert session.rows(query, whole) == [("978-1-86197-245-3",) * 3 + ("9781861972453",) * 2]
        if chr(zero) not in "0\uff10":
            for gap in ("", "-", " ", "\t"):
                mixed = "978186197" + gap + "2453".translate(local)
                assert session.value("SELECT try_isbn13(%s)", mixed) is None
                assert session.rows("SELECT extract_isbn13(%s)", mixed) == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("WIN874", "\u0e50\u0e53\u0e59\u0e53\u0e50\u0e54\u0e50\u0e50\u0e52X"),
        ("EUC_JP", "0\u30fc393\uff7004002\u30fc\uff38"),
        ("EUC_KR", "0-393-04002-\u0425"),
        ("KOI8R", "0-393-04002-\u0445"),
        ("WIN1251", "039304002\u0425"),
        ("ISO_8859_7", "0-393-04002-\u03a7"),
        ("SQL_ASCII", "\u06f0\u06f3\u06f9\u06f3\u06f0\u06f4\u06f0\u06f0\u06f2\u0425"),
    ],
)
def test_local_keyboards(server, name, text):
    session = server.database(options=f"ENCODING '{name}'").connect()
    query = """SELECT v::isbn13, try_gtin(v)::isbn13, extract_isbn13(v || ' (pbk.)'),
        isn_strip(v)::isbn13 FROM (VALUES (%s)) AS x (v)"""
    assert session.rows(query, text) == [(BUILT_IN_NORTON,) * 4]


def test_errors_count_and_cut_characters(encoded):
    session = encoded.connect()
    with pytest.raises(psycopg.errors.InvalidTextRepresentation) as error:
        session.run("SELECT %s::isbn", "978\u00a7")
    assert error.value.diag.message_detail.startswith('Character "\u00a7" (U+00A7) at position 4')
    with pytest.raises(psycopg.errors.InvalidTextRepresentation, match='"1\u00a7+\\.\\.\\."'):
        session.run("SELECT %s::isbn", "1" + "\u00a7" * 2000)


@pytest.mark.parametrize(("name", "byte"), [("WIN1252", "81"), ("SQL_ASCII", "a0")])
def test_bytes_that_are_no_character(server, name, byte):
    session = server.database(options=f"ENCODING '{name}'").connect()
    text = f"E'039304002X\\x{byte}'"
    assert session.rows(f"SELECT try_isbn({text}), extract_isbn({text})") == [
        (None, "0-393-04002-X")
    ]


def test_range_file_through_psql(encoded, encoding, db, tmp_path):
    xml = db.connect().value("SELECT isn_export_ranges()")
    assert "Cura\u00e7ao" in xml
    bom = "" if encoding == "EUC_JP" else "\ufeff"
    (tmp_path / "RangeMessage.xml").write_text(bom + xml, encoding="utf-8", newline="\r\n")
    setting = "export PGCLIENTENCODING=UTF8\n" if encoding == "EUC_JP" else ""
    assert "0 added, 0 removed" in encoded.shell(
        setting + recipe("guides/update-ranges", "Load an edition"), tmp_path
    )
    session = encoded.connect()
    assert session.value("SELECT (isn_parts('978999040000?'::isbn)).agency") == "Cura\u00e7ao"
    report = session.value("SELECT isn_load_ranges(isn_export_ranges())")
    assert report.endswith("0 added, 0 removed, 0 renamed")


def test_agency_names_that_the_encoding_lacks(server):
    session = server.database(options="ENCODING 'KOI8R'").connect()
    assert session.value("SELECT (isn_parts('978999040000?'::isbn)).agency") == "Cura?ao"
    session.run("SELECT isn_pin_ranges()")
    assert session.value("SELECT count(*) FROM isn_ranges WHERE agency = 'Cura?ao'") > 0
