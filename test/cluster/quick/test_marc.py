"""A MARC record gives the same numbers however it is written."""

import json
import re
from xml.sax.saxutils import escape

import pytest

from cluster import ROOT
from support import recipe

# Every other long number here passes the check of an ISBN-10 or an ISSN too.
MARC_21 = [
    ("001", "104277126X"),
    ("005", "20081222115922.0"),
    ("010", [("a", "2020117347")]),
    ("016", [("a", "104277126X"), ("2", "DE-101")]),
    ("020", [("a", "0439023483 (pbk.)"), ("z", "039304002X")]),
    ("020", [("9", "3-540-60469-3")]),
    ("022", [("y", "0377-2217"), ("z", "2214-7160")]),
    ("024", [("a", "9780596007126"), ("2", "local")]),
    ("035", [("a", "1712340085")]),
    ("100", [("a", "Röe, Jöhn,"), ("d", "1861-1869"), ("0", "104201311X")]),
    ("245", [("a", "Gezeiten für Anfänger " * 20)]),
    ("500", [("a", "First issued as ISBN 0367797909.")]),
    ("773", [("t", "Tide notes " * 30), ("w", "31204570"), ("x", "19326203")]),
    ("830", [("a", "Papers"), ("x", "1914-1939")]),
    ("856", [("u", "https://example.org/1088-6842/9781558608320.pdf")]),
    ("ITM", [("b", "7-00412350-2")]),
]
UNIMARC = [
    ("001", "1712340085"),
    ("010", [("a", "2020117347"), ("d", "12 EUR")]),
    ("011", [("a", "00255718")]),
    ("200", [("a", "Озёра")]),
    ("225", [("a", "Essais"), ("x", "1879-1948")]),
    ("700", [("3", "39304002X"), ("a", "Roe"), ("f", "1861-1869")]),
]
NUMBERS = [
    (MARC_21, ["0439023483", "3540604693", "0367797909"], ["19326203", "19141939"]),
    (UNIMARC, ["2020117347"], ["00255718", "18791948"]),
]


def joined(content, indicators, layout):
    if isinstance(content, str):
        return content
    return indicators + "".join(layout.format(code, value) for code, value in content)


def binary(record):
    directory, data = "", b""
    for tag, content in record:
        field = (joined(content, "  ", "\x1f{}{}") + "\x1e").encode()
        directory += f"{tag}{len(field):04}{len(data):05}"
        data += field
    base = 24 + len(directory) + 1
    return f"{base + len(data) + 1:05}nam a22{base:05} a 4500{directory}\x1e{data.decode()}\x1d"


def lines(record):
    return "".join(f"={tag}  {joined(content, '##', '${}{}')}\n" for tag, content in record)


def xml(record):
    subfield = '\n  <subfield code="{}">{}</subfield>'
    return "".join(
        f'<controlfield tag="{tag}">{escape(content)}</controlfield>\n'
        if isinstance(content, str)
        else f'<datafield tag="{tag}" ind1=" ">{joined(content, "", subfield)}\n</datafield>\n'
        for tag, content in record
    )


def in_json(record):
    fields = [
        {tag: content if isinstance(content, str) else {"subfields": [{c: v} for c, v in content]}}
        for tag, content in record
    ]
    return json.dumps({"fields": fields}, ensure_ascii=False)


def assert_finds(session, text, isbns, issns):
    for kind, expected in (("isbn", isbns), ("issn", issns)):
        found = session.rows(f"SELECT isn_digits(extract_{kind}(%s))", text)
        assert [number for (number,) in found] == expected


@pytest.mark.parametrize("write", [binary, lines, xml, in_json])
def test_each_form_gives_the_numbers_in_their_fields(db, write):
    for record, isbns, issns in NUMBERS:
        assert_finds(db.connect(), write(record), isbns, issns)


def test_each_record_of_a_file_has_its_own_directory(db):
    filler = binary([("001", "1"), ("245", [("a", "Tides " * 1000)])]) * 30
    text = binary(MARC_21) + filler + "\n" + binary(UNIMARC)
    (_, isbns, issns), (_, more_isbns, more_issns) = NUMBERS
    assert_finds(db.connect(), text, isbns + more_isbns, issns + more_issns)


@pytest.mark.parametrize("encoding", ["UTF8", "LATIN1"])
def test_the_manuals_command_lists_the_isbns_of_each_record(db, tmp_path, encoding):
    text = binary(MARC_21) + binary(UNIMARC)
    (tmp_path / "records.mrc").write_bytes(text.encode(encoding, errors="replace"))
    command = recipe("reference/extraction", "MARC files").replace("UTF8", encoding)
    rows = re.findall(r"(\d) \| 978(\d{9})", db.shell(command, tmp_path).replace("-", ""))
    assert rows == [
        (str(position), isbn[:9])
        for position, (_, isbns, _) in enumerate(NUMBERS, 1)
        for isbn in isbns
    ]


@pytest.mark.parametrize(("encoding", "codec"), [("UTF8", "utf8"), ("WIN1251", "cp1251")])
def test_the_command_finds_an_isbn_with_a_cyrillic_x(db, tmp_path, encoding, codec):
    record = binary([("010", [("a", "0-393-04002-\u0425")]), ("200", [("a", "Озёра")])])
    (tmp_path / "records.mrc").write_bytes(record.encode(codec))
    command = recipe("reference/extraction", "MARC files").replace("UTF8", encoding)
    assert "978-0-393-04002-9" in db.shell(command, tmp_path)


def test_the_changelogs_step_finds_what_a_whole_record_no_longer_gives(db):
    session = db.connect()
    session.run("CREATE TABLE records (record xml)")
    session.run("INSERT INTO records VALUES (%s)", f"<record>{xml(MARC_21)}</record>")
    whole = session.column("SELECT isn_digits(extract_isbn13(record::text)) FROM records")
    step = re.search(r"`(SELECT extract_isbn13\(field[^`]+)`", (ROOT / "CHANGELOG.md").read_text())
    for tag, code, isbn in [("020", "z", "9780393040029"), ("ITM", "b", "9787004123508")]:
        query = step[1].replace('"020"', f'"{tag}"').replace('"z"', f'"{code}"')
        assert [value.replace("-", "") for value in session.column(query)] == [isbn]
        assert isbn not in whole
