"""The manual's recipe loads a range file however it was saved, into any database."""

import psycopg
import pytest

from ranges import EDIT, NEW, pinned, printed
from support import recipe

RECIPE = recipe("guides/update-ranges", "Load an edition")
AGENCY = "Cura\u00e7ao"
XML = f"""<ISBNRangeMessage><RegistrationGroups><Group><Prefix>978-0</Prefix>
<Agency>{AGENCY}</Agency><Rules><Rule><Range>0000000-9999999</Range><Length>2</Length></Rule>
</Rules></Group></RegistrationGroups></ISBNRangeMessage>"""


def declared(name, codec=None):
    return f"<?xml version='1.0' encoding='{name}'?>\n{XML}".encode(codec or name)


FILES = [
    XML.encode(),
    XML.encode("utf-8-sig"),
    XML.encode("utf-16"),
    ("\ufeff" + XML).encode("utf-16-be"),
    declared("UTF-16", "utf-16-le"),
    declared("UTF-16", "utf-8"),
    declared("utf-8", "utf-16"),
    b"\r\n" + declared("UTF-8"),
    declared("ISO-8859-1", "utf-8-sig"),
    *(declared(name) for name in ("ISO-8859-1", "windows-1252", "macintosh", "IBM850", "EUC-JP")),
    f'gi.area0.text="{AGENCY}"; gi.area0.pubrange="00-99";'.encode("utf-8-sig"),
]


@pytest.mark.parametrize("encoding", ["UTF8", "LATIN1", "EUC_JP", "SQL_ASCII", "KOI8R"])
def test_any_file_into_any_database(server, tmp_path, encoding):
    database = server.database(options=f"ENCODING '{encoding}'")
    session = database.connect()
    for file in FILES:
        session.run("SELECT isn_reset_ranges()")
        (tmp_path / "RangeMessage.xml").write_bytes(file)
        assert "1 ranges in 1 groups" in database.shell(RECIPE, tmp_path)
        expected = "Cura?ao" if encoding == "KOI8R" else AGENCY
        assert session.value("SELECT agency FROM isn_ranges") == expected, file


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (XML.encode("latin-1"), "line 2: .*\nHINT: +Save it as UTF-8, or name its encoding"),
        (declared("UTF-8", "latin-1"), "line 3: .*\nHINT: +Save it as UTF-8"),
        (declared("Klingon", "latin-1"), "Klingon"),
        (XML.encode("utf-16")[:-1], "line 3: "),
        ('gi.area0.pubrange="00-99";'.encode("utf-16"), "ranges.js must be saved as UTF-8"),
        (b"", "It is empty"),
    ],
)
def test_bad_bytes_are_named(db, tmp_path, file, cause):
    (tmp_path / "RangeMessage.xml").write_bytes(file)
    with pytest.raises(RuntimeError, match=cause):
        db.shell(RECIPE, tmp_path)


@pytest.mark.parametrize("encoding", ["UTF8", "LATIN1"])
def test_an_edited_name_is_read_whole_or_refused(server, encoding):
    session = server.database(options=f"ENCODING '{encoding}'").connect()
    load = "SELECT isn_load_ranges(%s)"
    session.run(load, XML.replace(AGENCY, f"<![CDATA[{AGENCY} &amp;]]> &amp;  {AGENCY}").encode())
    assert session.value("SELECT agency FROM isn_ranges") == f"{AGENCY} &amp; &  {AGENCY}"
    with_dtd = '<!DOCTYPE ISBNRangeMessage SYSTEM "absent.dtd">' + XML
    with pytest.raises(psycopg.errors.InvalidXmlDocument, match="ccedil"):
        session.run(load, with_dtd.replace("\u00e7", "&ccedil;").encode())


@pytest.mark.parametrize("start", ["", "<?xml version='1.0'?>\n", "<?xml\nversion='1.0'?>\r\n\r\n"])
def test_a_syntax_error_names_its_line(db, start):
    line = start.count("\n") + 2
    with pytest.raises(psycopg.errors.InvalidXmlDocument) as error:
        db.connect().run("SELECT isn_load_ranges(%s)", start + XML.replace("</Agency>", "</A>"))
    assert error.value.diag.message_detail.startswith(f"line {line}:")


def test_the_cron_script_stops_on_an_older_edition_or_a_failed_download(db, tmp_path):
    (tmp_path / "job").write_text(recipe("guides/update-ranges", "Load from cron"))

    def load(year, download_status=0):
        dated = XML.replace("<Reg", f"<MessageDate>1 Jan {year} 00:00 GMT</MessageDate><Reg", 1)
        (tmp_path / "RangeMessage.xml").write_text(dated if year else XML, encoding="utf-8")
        # A stand-in, so that the test needs no network.
        (tmp_path / "curl").write_text(f"#!/bin/sh\nexit {download_status}\n")
        return db.shell("chmod +x job curl; PATH=$PWD:$PATH ./job", tmp_path)

    session = pinned(db, EDIT)
    with pytest.raises(RuntimeError, match="older than the current edition"):
        load(2012)
    with pytest.raises(RuntimeError, match="has no date"):
        load(None)
    with pytest.raises(RuntimeError):
        load(2099, download_status=22)
    assert printed(session) == NEW
    assert "1 ranges in 1 groups" in load(2099)
    assert "0 added, 0 removed" in load(2099)
