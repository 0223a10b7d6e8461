"""Judges the GS1 reader from outside: zint encodes elements, and zbar scans what it drew."""

import random
import string
from urllib.parse import quote

import pytest
from stdnum import ean

from cluster import run
from support import make_tables_with_edit

# Those of GS1's 82 that need no care in zint's square brackets or in round ones.
CHARACTERS = string.ascii_letters + string.digits + "!\"%&'*+,-./:;<=>?_"


def seeded_elements(generator):
    """Lists of a GTIN and two other elements, which between them have each format."""

    def digits(count):
        return "".join(generator.choices(string.digits, k=count))

    def key(count):
        payload = digits(count - 1)
        return payload + ean.calc_check_digit(payload)

    def text():
        return "".join(generator.choices(CHARACTERS, k=generator.randint(1, 12)))

    texts = [10, 21, 22, 235, 240, 250, 400, 420, 4308, 7002, 710, 7240, 8002, 8200]
    others = [
        ("00", key(18)),
        ("20", digits(2)),
        ("30", digits(3)),
        ("37", digits(8)),
        ("3922", digits(4)),
        ("410", key(13)),
        ("414", key(13)),
        ("8111", digits(4)),
        *((ai, "271231") for ai in ("11", "12", "13", "15", "16", "17")),
        *((f"{pair}0{generator.randrange(6)}", digits(6)) for pair in range(31, 37)),
        *((str(ai), text()) for ai in [*texts, *range(90, 100)]),
    ]
    generator.shuffle(others)
    for first, second in zip(others[::2], others[1::2]):
        elements = [first, second]
        elements.insert(generator.randrange(3), (generator.choice(["01", "02"]), key(14)))
        yield elements


def scanned(elements, picture):
    data = "".join(f"[{ai}]{value}" for ai, value in elements)
    run(["zint", "--barcode=GS1_128", "--quietzones", f"--data={data}", f"--output={picture}"])
    return run(["zbarimg", "--quiet", "--raw", "--nodbus", str(picture)])


def test_each_form_gives_the_elements_and_only_their_gtin(db, tmp_path):
    session = db.connect()
    for elements in seeded_elements(random.Random(1)):
        raw = scanned(elements, tmp_path / "scan.png")
        bracketed = "".join(f"({ai}){value}" for ai, value in elements)
        gtins = [(value,) for ai, value in elements if ai in ("01", "02")]
        for text in (raw, "]C1" + raw, bracketed):
            assert session.rows("SELECT * FROM gs1_elements(%s)", text) == elements
            assert session.rows("SELECT extract_gtin(%s)::text", text) == gtins, text
        query = "&".join(f"{ai}={quote(value, safe='')}" for ai, value in elements)
        link = f"https://example.org/8004/952061414?{query}"
        assert session.rows("SELECT * FROM gs1_elements(%s) OFFSET 1", link) == elements
        assert session.rows("SELECT extract_gtin(%s)::text", link) == gtins, link


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\n13 ", "\n12 ", "follow those before"),
        ("23  3", "23  5", "two, three or four digits"),
        ("30  2  digits", "30  2  number", "digits or text"),
        ("1-28", "1-91", "from 1 to 90"),
        ("1-28", "2-28", "from 1 to 90"),
        ("401 402", "401 412", "an identifier of its line"),
        ("as-of", "#", "a date"),
    ],
)
def test_bad_identifiers_fail_the_build(tmp_path, old, new, message):
    with pytest.raises(RuntimeError, match=f"gs1-identifiers.txt:.*{message}"):
        make_tables_with_edit(tmp_path, "gs1-identifiers.txt", old, new)
