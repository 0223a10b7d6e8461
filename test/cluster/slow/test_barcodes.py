"""Judges the pictures from outside: zbar scans them, zint draws the same bars, GS1 gives sizes."""

import random
import re
from itertools import groupby, pairwise
from xml.etree import ElementTree

import pytest
from PIL import Image
from stdnum import ean

from cluster import ROOT, run
from support import recipe

SVG = "{http://www.w3.org/2000/svg}"
MODULE = 330
PIXEL = MODULE // 10


def seeded(start, length):
    generator = random.Random(f"{start} {length}")
    payload = start + "".join(generator.choices("0123456789", k=length - 1 - len(start)))
    return payload + ean.calc_check_digit(payload)


# The last digit of 5449x takes a long add-on through its ten parities, and x mod 4 a short one.
ADDONS = [f"5449{x}" for x in range(10)] + ["00", "37", "62", "99", "01827", "96350"]
CASES = {
    "EAN-13": [(seeded(str(start), 13), None) for start in [*range(1, 10), 977, 978, 9790]]
    + [(seeded(f"978{i}", 13), addon) for i, addon in enumerate(ADDONS)],
    "UPC-A": [(seeded(str(start), 12), None) for start in range(10)]
    + [(seeded("7", 12), "12"), (seeded("8", 12), "90000")],
    "EAN-8": [(seeded(str(start), 8), None) for start in range(10)],
    "ITF-14": [(seeded(f"{start}{9 - start}", 14), None) for start in range(1, 10)],
}
# The longest line above the bars, that of an ISBN in no range, an ISMN's and an ISSN's.
PUBLICATIONS = ["978999375000?", "9786700000007", "9790123456785", "9771234567898"]
# What replaces the picture's own choice. The last is wider than any monospaced font.
FONTS = {
    "OCR B": None,
    "DejaVu Sans Mono": 'font-family="DejaVu Sans Mono"',
    "DejaVu Sans Bold": 'font-family="DejaVu Sans" font-weight="bold"',
}


@pytest.fixture
def draw(db):
    session = db.connect()
    return lambda number, addon=None: session.value(
        "SELECT isn_barcode(('GTIN:' || %s)::gtin, %s)", number, addon
    )


def micrometres(millimetres):
    return round(float(millimetres.removesuffix("mm")) * 1000)


def bars_of(svg):
    """(left, top, right, bottom) of each bar."""
    path = ElementTree.fromstring(svg).find(f"{SVG}path").get("d")
    boxes = [map(micrometres, box) for box in re.findall(r"M(\S+?) (\S+?)h(.+?)v(.+?)h.+?z", path)]
    return [(x, y, x + width, y + height) for x, y, width, height in boxes]


def size_of(svg):
    root = ElementTree.fromstring(svg)
    width, height = root.get("width"), root.get("height")
    assert root.get("viewBox") == f"0 0 {width} {height}".replace("mm", "")
    return micrometres(width), micrometres(height)


def digits_of(svg):
    """(digit, centre, baseline) of each digit that stands alone, from left to right."""
    texts = [t for t in ElementTree.fromstring(svg).iter(f"{SVG}text") if len(t.text) == 1]
    digits = [(t.text, micrometres(t.get("x")), micrometres(t.get("y"))) for t in texts]
    return sorted(digits, key=lambda digit: digit[1])


def stripes(bars):
    """The widths of the bars and of the spaces between them."""
    edges = [edge for left, _, right, _ in bars for edge in (left, right)]
    return [right - left for left, right in pairwise(edges)]


# GS1 General Specifications, 5.2.3.1: what each bar of a 1, 2, 7 or 8 gains, and each space loses.
# Set A's 1 and 2 and the other sets' 7 and 8 lose. Here by modules, with 1 for dark.
BAR_GAINS = {
    **dict.fromkeys(["0011001", "0010011", "0010001", "0001001", "1000100", "1001000"], -25),
    **dict.fromkeys(["0111011", "0110111", "0110011", "0011011", "1100110", "1101100"], +25),
}


def corrected_stripes(modules, kind, addon):
    """The widths in micrometres of an EAN's or a UPC's stripes."""
    half = 4 if kind == "EAN-8" else 6
    parts = [3, *[7] * half, 5, *[7] * half, 3]
    if addon:
        parts += [9 if kind == "UPC-A" else 7, 4, 7, *[2, 7] * (len(addon) - 1)]
    assert sum(parts) == len(modules)
    for length in parts:
        part, modules = modules[:length], modules[length:]
        gain = BAR_GAINS.get(part, 0)
        for shade, stripe in groupby(part):
            yield len(list(stripe)) * MODULE + (gain if shade == "1" else -gain)


@pytest.mark.parametrize("kind", CASES)
def test_a_scanner_reads_the_pictures(draw, tmp_path, kind):
    for number, addon in CASES[kind]:
        picture = str(tmp_path / "barcode.png")
        dots = "75" if kind == "ITF-14" else "200"
        run(["rsvg-convert", "-d", dots, "-p", dots, "-o", picture], input=draw(number, addon))
        enabled = [f"-S{name}.enable" for name in ("ean2", "ean5", "upca")]
        read = run(["zbarimg", "--quiet", "--nodbus", *enabled, picture]).split()
        expected = [f"{kind.replace('ITF-14', 'I2/5')}:{number}"]
        expected += [f"EAN-{len(addon)}:{addon}"] if addon else []
        assert sorted(read) == sorted(expected)


@pytest.mark.parametrize("kind", CASES)
def test_zint_draws_the_same_bars(draw, kind):
    symbology = {"EAN-13": 13, "EAN-8": 13, "UPC-A": 34, "ITF-14": 89}[kind]
    for number, addon in CASES[kind]:
        # zint computes the check digit itself.
        data = number[:-1] + (f"+{addon}" if addon else "")
        dump = run(["zint", f"--barcode={symbology}", "--dump", f"--data={data}"])
        modules = "".join(f"{int(digit, 16):04b}" for digit in "".join(dump.split())).strip("0")
        bars = bars_of(draw(number, addon))
        if kind == "ITF-14":
            # zint's wide stripes are three narrow ones, and GS1 aims for two and a half.
            widths = [len(list(stripe)) for _, stripe in groupby(modules)]
            assert stripes(bars[:-4]) == [{1: 1016, 3: 2540}[width] for width in widths]
        else:
            assert stripes(bars) == list(corrected_stripes(modules, kind, addon))


@pytest.mark.parametrize(
    ("number", "quiet_zones", "height", "long_bars", "first_centres"),
    [
        ("9780393040029", (11, 7), 22850, [0, 1, 14, 15, 28, 29], (7, 53)),
        ("042100005264", (9, 9), 22850, [0, 1, 2, 3, 14, 15, 26, 27, 28, 29], (14, 53)),
        ("59032823", (7, 7), 18230, [0, 1, 10, 11, 20, 21], (7, 39)),
    ],
)
def test_retail_dimensions(draw, number, quiet_zones, height, long_bars, first_centres):
    """`first_centres` are those of the first digit under each half, in modules."""
    svg = draw(number)
    bars, digits = bars_of(svg), digits_of(svg)
    start, end = bars[0][0], bars[-1][2]
    assert (start / MODULE, (size_of(svg)[0] - end) / MODULE) == quiet_zones
    assert [bottom - top for _, top, _, bottom in bars] == [
        height + (5 * MODULE if i in long_bars else 0) for i in range(len(bars))
    ]
    assert "".join(digit for digit, _, _ in digits) == number
    centres = [(x - start) / MODULE for _, x, _ in digits if start < x < end]
    half = {13: 6, 12: 5, 8: 4}[len(number)]
    assert centres == [first + 7 * i for first in first_centres for i in range(half)]
    assert all(bars[0][1] + height < y < size_of(svg)[1] for _, _, y in digits)


@pytest.mark.parametrize(("number", "gap"), [("9780393040029", 7), ("042100005264", 9)])
@pytest.mark.parametrize(("addon", "modules"), [("12", 138), ("54499", 165)])
def test_addon_dimensions(draw, number, gap, addon, modules):
    svg = draw(number, addon)
    guard, *bars = bars_of(svg)[29:]
    assert size_of(svg)[0] == modules * MODULE == bars[-1][2] + 5 * MODULE
    assert bars[0][0] - guard[2] == gap * MODULE
    assert {(bottom - top, bottom) for _, top, _, bottom in bars} == {(21900, guard[3])}
    assert "".join(digit for digit, _, y in digits_of(svg) if y < bars[0][1]) == addon


def test_carton_dimensions(draw):
    svg = draw("19780306406154")
    *bars, above, below, left, right = bars_of(svg)
    assert size_of(svg)[0] == above[2] == below[2] == right[2] == 152400
    assert bars[0][0] - left[2] == right[0] - bars[-1][2] == 10160
    assert {(top, bottom) for _, top, _, bottom in [*bars, left, right]} == {(above[3], below[1])}
    assert below[1] - above[3] == 31750
    assert ElementTree.fromstring(svg).find(f".//{SVG}text").text == "1 97 80306 40615 4"


@pytest.mark.parametrize(
    ("number", "addon", "marks"),
    [
        ("9780393040029", None, ">"),
        ("9780393040029", "54499", ">"),
        ("042100005264", None, ""),
        ("042100005264", "12", ">"),
        ("59032823", None, "<>"),
        ("19780306406154", None, ""),
    ],
)
def test_chevrons_point_at_the_edges_without_a_digit(draw, number, addon, marks):
    svg = draw(number, addon)
    edges = {0: "<", size_of(svg)[0]: ">"}
    found = []
    for polygon in ElementTree.fromstring(svg).iter(f"{SVG}polygon"):
        points = [[*map(micrometres, point.split(","))] for point in polygon.get("points").split()]
        found += [edges[x] for x, _ in points if x in edges]
        last_baseline = digits_of(svg)[-1][2]
        assert all(last_baseline - 2750 < y < last_baseline for _, y in points)
    assert "".join(sorted(found)) == marks


@pytest.mark.parametrize("number", PUBLICATIONS)
def test_the_line_above_has_9_points_and_the_bars_width(draw, number):
    """This is what a browser makes of it. librsvg ignores textLength."""
    svg = draw(number, "54499")
    bars = bars_of(svg)
    line = ElementTree.fromstring(svg).find(f".//{SVG}text[@textLength]")
    wide, *upright, left, _ = line.get("transform").removeprefix("matrix(").split()
    assert upright == ["0", "0", "1"]
    assert micrometres(line.get("font-size")) >= 9 * 25400 / 72
    assert micrometres(left) == bars[0][0]
    assert float(wide) * micrometres(line.get("textLength")) == pytest.approx(95 * MODULE, abs=50)


def ink_of_text(svg, font, folder):
    """Renders all but the bars, and returns what finds the bounds of the ink inside a box."""
    border = 10 * MODULE
    width, height = (length + 2 * border for length in size_of(svg))
    text = re.search("<g .*</g>", svg).group()
    text = re.sub('font-family=".*?"', font, text) if font else text
    view = " ".join(str(length / 1000) for length in (-border, -border, width, height))
    run(
        ["rsvg-convert", "-o", str(folder / "text.png")],
        input=f"""<svg xmlns="{SVG[1:-1]}" width="{width / PIXEL}" height="{height / PIXEL}"
            viewBox="{view}">{text}</svg>""",
    )
    ink = Image.open(folder / "text.png").getchannel("A").point(lambda alpha: alpha > 127)

    def bounds(box=(-border, -border, width, height)):
        box = [round((edge + border) / PIXEL) for edge in box]
        found = ink.crop(box).getbbox()
        return found and [(edge + box[i % 2]) * PIXEL - border for i, edge in enumerate(found)]

    return bounds


@pytest.mark.parametrize("font", FONTS)
def test_text_keeps_clear_of_bars_and_quiet_zones(draw, tmp_path, font):
    assert run(["fc-list", font.removesuffix(" Bold")])
    cases = [(number, None) for number in [*PUBLICATIONS, "4044444?", "19780306406154"]]
    # 4 and 0 are the widest digits.
    cases += [("444444444444?", "44"), ("978999375000?", "40404"), ("4000000?", None)]
    cases += [("44444444444?", addon) for addon in (None, "00", "44444")]
    for number, addon in cases:
        svg = draw(number, addon)
        bars, (width, height) = bars_of(svg), size_of(svg)
        ink = ink_of_text(svg, FONTS[font], tmp_path)
        left, top, right, bottom = ink()
        assert 0 <= left and 0 <= top and right <= width + PIXEL and bottom <= height
        # GS1's least distance above and below the bars. It gives none for their sides.
        gap = 1020 if len(number) == 14 else MODULE // 2
        for left, top, right, bottom in bars:
            assert not ink((left, top - gap, right, bottom + gap))
            assert not ink((left - 2 * PIXEL, top, right + 2 * PIXEL, bottom))
        # The rows that a scanner crosses, for the main symbol and for the add-on.
        _, top, _, bottom = bars[4]
        assert not ink((0, top, bars[30][0] if addon else width, bottom))
        assert not ink((0, bars[-1][1], width, bottom))


@pytest.mark.parametrize("number", PUBLICATIONS)
def test_ocr_b_is_chosen_and_spans_the_bars(draw, tmp_path, number):
    svg = draw(number)
    bars = bars_of(svg)
    left, top, right, bottom = ink_of_text(svg, None, tmp_path)((0, 0, size_of(svg)[0], bars[0][1]))
    # Other monospaced fonts are a sixth narrower, and OCR-B's digits are 0.77 of its size high.
    assert 0 <= left - bars[0][0] < 2 * MODULE and 0 <= bars[-1][2] - right < 2 * MODULE
    assert bottom - top >= 0.77 * 9 * 25400 / 72


def test_the_manuals_command_saves_the_picture_it_shows(db, tmp_path):
    db.shell(recipe("reference/barcodes", "Drawing"), tmp_path)
    assert (tmp_path / "barcode.svg").read_text() == (
        ROOT / "docs/reference/barcode.svg"
    ).read_text()
