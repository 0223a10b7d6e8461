"""python-stdnum is the oracle for check digits and for conversions between forms."""

import random

import pytest
from stdnum import ean, isbn, ismn, issn


def payloads(start, length):
    rng = random.Random(start + str(length))
    return [start + "".join(rng.choices("0123456789", k=length - len(start))) for _ in range(3000)]


def computed(db, expression, inputs):
    return db.connect().column(f"SELECT {expression} FROM unnest(%s::text[]) AS v", inputs)


def has_add_on(text):
    """After a publication's barcode, even a misprinted one, two more digits are taken for one."""
    return len(text) == 15 and (ean.is_valid(text[:13]) or text.startswith(("977", "978", "979")))


def completed(start, length):
    return [p + ean.calc_check_digit(p) for p in payloads(start, length - 1)]


@pytest.mark.parametrize(
    ("scheme", "start", "length", "oracle"),
    [
        ("isbn10", "", 9, lambda p: isbn.to_isbn10(f"978{p}{ean.calc_check_digit('978' + p)}")[-1]),
        ("isbn13", "978", 12, ean.calc_check_digit),
        ("ean13", "", 12, ean.calc_check_digit),
        ("issn", "", 7, issn.calc_check_digit),
        ("ismn", "M", 9, lambda p: ean.calc_check_digit("9790" + p[1:])),
        ("upc", "", 11, ean.calc_check_digit),
        ("gtin8", "", 7, ean.calc_check_digit),
        ("gtin14", "", 13, ean.calc_check_digit),
    ],
)
def test_check_digits(db, scheme, start, length, oracle):
    inputs = payloads(start, length)
    assert computed(db, f"isn_check_digit(v, '{scheme}')", inputs) == list(map(oracle, inputs))


def test_isbn_forms(db):
    long = completed("978", 13)
    short = list(map(isbn.to_isbn10, long))
    assert computed(db, "isn_digits(v::isbn)", long) == short
    assert computed(db, "isn_digits(v::isbn13)", short) == long


def test_gtin_reads_an_isbn10_with_a_label_or_a_final_x(db):
    short = list(map(isbn.to_isbn10, completed("978", 13)))
    expected = ["0" + isbn.to_isbn13(n) if n.endswith("X") else None for n in short]
    assert None in expected
    assert computed(db, "try_gtin(v)", short) == expected
    assert computed(db, "('ISBN ' || v)::gtin::gtin13", short) == list(map(isbn.to_isbn13, short))


def test_gtin13_reads_a_upc(db):
    numbers = completed("", 12)
    assert computed(db, "v::gtin13", numbers) == ["0" + n for n in numbers]


def test_an_issn_gets_its_first_digit_back(db):
    whole = [issn.format(p + issn.calc_check_digit(p)) for p in payloads("", 7)]
    suggested = "(SELECT candidate::issn FROM isn_suggest(substr(v, 2), 'issn'))"
    assert computed(db, suggested, whole) == whole


@pytest.mark.parametrize("name, length", [("isbn13", 13), ("isbn", 10), ("upc", 12), ("gtin", 14)])
def test_an_extra_digit_is_removed_wherever_it_is(db, name, length):
    rng = random.Random(length)
    numbers = completed("978", 13) if "isbn" in name else completed("", length)
    numbers = list(map(isbn.to_isbn10, numbers)) if length == 10 else numbers
    places = [rng.randrange(length) for _ in numbers]
    typed = [n[:place] + rng.choice("0123456789") + n[place:] for n, place in zip(numbers, places)]
    offers = computed(db, f"ARRAY(SELECT candidate FROM isn_suggest(v, '{name}'))", typed)
    missed = [text for text, n, offered in zip(typed, numbers, offers) if n not in offered]
    # Nothing is offered for a text that is by chance a valid barcode, or one with an add-on.
    assert [text for text in missed if not (ean.is_valid(text) or has_add_on(text))] == []


def test_a_upc_gets_back_the_check_digit_that_it_lost_before_padding(db):
    numbers = [n for n in completed("", 12) if not ean.is_valid(n[:-1].zfill(13))]
    offered = (
        "(SELECT candidate FROM isn_suggest(lpad(left(v, -1), 13, '0'), 'upc')"
        " WHERE reason = 'missing_check_digit')"
    )
    assert computed(db, offered, numbers) == numbers


def test_issn_barcodes(db):
    short = [p + issn.calc_check_digit(p) for p in payloads("", 7)]
    assert computed(db, "isn_digits(v::issn13)", short) == list(map(issn.to_ean, short))
    variants = [issn.to_ean(number, "17") for number in short]
    assert computed(db, "issn_base(v::issn13)", variants) == list(map(issn.format, short))


def test_ismn_hyphens(db):
    numbers = completed("9790", 13)
    assert computed(db, "v::ismn13", numbers) == list(map(ismn.format, numbers))
