"""Codes that resemble an item's number. One in ten has a valid check digit by chance, and none may
become the number of another item."""

import random

import pytest

COUNT = 1000

# Each gives a gtin[] for the text `code`.
STORING = [
    "array_remove(ARRAY[try_gtin(code)], NULL)",
    "array_remove(ARRAY[try_gtin(code, loose => true)], NULL)",
    "ARRAY(SELECT extract_gtin(code))",
    # upc must go on reading all that contrib reads.
    "ARRAY(SELECT extract_upc(code)::gtin WHERE try_upc(code) IS NULL OR code !~ '^[0-9 ]+$')",
]
LOOKING_UP = "isn_candidates(code)"

# Where a UPC-E's six digits go in the UPC-A, by the last of them.
UPCE_LAYOUTS = dict.fromkeys("012", "{0}{1}{5}0000{2}{3}{4}") | {
    "3": "{0}{1}{2}00000{3}{4}",
    "4": "{0}{1}{2}{3}00000{4}",
}


def checked(payload):
    total = sum(int(digit) * (1 if i % 2 else 3) for i, digit in enumerate(reversed(payload)))
    return f"{payload}{-total % 10}"


class Codes(random.Random):
    def digits(self, count):
        return "".join(self.choices("0123456789", k=count))

    def valid(self, first, length):
        return checked(first + self.digits(length - 1 - len(first)))

    def upc(self):
        return self.valid(self.choice("01678"), 12)

    def upce(self, gap=""):
        """The eight digits, and the UPC-A that they stand for."""
        six = str(self.randint(1, 9)) + self.digits(5)
        upc = checked("0" + UPCE_LAYOUTS.get(six[5], "{0}{1}{2}{3}{4}0000{5}").format(*six))
        return f"0{gap}{six}{gap}{upc[-1]}", upc

    def mistyped(self, number):
        place = self.randrange(1, len(number))
        digit = (int(number[place]) + self.randint(1, 9)) % 10
        return f"{number[:place]}{digit}{number[place + 1 :]}"

    def carton(self):
        return self.valid(self.choice("12345678"), 14)

    def container(self):
        return self.valid(self.choice("012345678"), 18)

    def date(self):
        return f"{self.randint(24, 35)}{self.randint(1, 12):02}{self.randint(1, 28):02}"

    def date_and_lot(self):
        return f"17{self.date()}10{self.digits(self.choice([2, 3, 4, 5, 7, 8]))}"

    def issn(self):
        seven = self.choice("12") + self.digits(6)
        check = -sum(int(digit) * (8 - i) for i, digit in enumerate(seven)) % 11
        return f"{seven[:4]}-{seven[4:]}{'0123456789X'[check]}"


def around(pattern, number, own=None):
    """A text that holds an item's number, which is then the only one that may be found."""
    return pattern.format(number), own or number


def grouped(pattern, digits):
    return pattern.replace("#", "{}").format(*digits)


# Nothing in these says what they are, so a lookup may offer readings for the table to decide on.
UNLABELLED = {
    "UPC-E": lambda c: c.upce(),
    "UPC-E as printed": lambda c: c.upce(gap=" "),
    "UPC-E and add-on": lambda c: around("{} " + c.digits(5), *c.upce()),
    "GTIN-8 and five digits": lambda c: around("{} " + c.digits(5), c.valid("4", 8)),
    "article number": lambda c: c.digits(10),
    "US drug code 4-4-2": lambda c: f"{c.digits(4)}-{c.digits(4)}-{c.digits(2)}",
    "US drug code 5-4-1": lambda c: f"{c.digits(5)}-{c.digits(4)}-{c.digits(1)}",
    "phone number": lambda c: f"{c.digits(3)}-{c.digits(3)}-{c.digits(4)}",
    "ISSN": lambda c: c.issn(),
    "misprinted ISSN": lambda c: f"1{c.digits(3)}-{c.digits(4)}",
    "article number with dots": lambda c: f"{c.digits(3)}.{c.digits(3)}.{c.digits(2)}",
    "Swiss social security number": lambda c: grouped("###.####.####.##", c.valid("756", 13)),
    "order number of 17 digits": lambda c: grouped("###-#######-#######", c.digits(17)),
    "French company number": lambda c: grouped("### ### ### #####", c.mistyped(c.carton())),
    "date": lambda c: "20{}{}-{}{}-{}{}".format(*c.date()),
    "mistyped GTIN-14": lambda c: c.mistyped(c.carton()),
    "container": lambda c: c.container(),
    "serial number of 15 digits": lambda c: "3" + c.digits(14),
}
LABELLED = {
    "German drug code": lambda c: c.choice(["-", "]A0-", "PZN-", "PZN "]) + c.digits(8),
    "US drug code": lambda c: f"NDC {c.digits(10)}",
    "US drug code 5-4-1": lambda c: grouped("NDC #####-####-#", c.digits(10)),
    "short number in a plain symbol": lambda c: c.choice(["]C0", "]A0"]) + c.digits(11),
    "UPC and add-on": lambda c: around("{} " + c.digits(2), c.upc()),
    "scanned UPC and add-on": lambda c: around("]E3{}" + c.digits(2), c.upc()),
    "UPC and add-on after ]E0": lambda c: around("]E0{}" + c.digits(2), c.valid("7", 12)),
    "scanned UPC-E and add-on": lambda c: around("]E3{}" + c.digits(5), *c.upce()),
    "mistyped GTIN-14": lambda c: c.choice(["]I1", "GTIN ", "(01)"]) + c.mistyped(c.carton()),
    "ITF without its check digit": lambda c: "]I3" + c.carton()[:-1],
    "container": lambda c: (
        c.choice(["(00)", "]C100", "]C0", "]I1", "SSCC ", "[00]"]) + c.container()
    ),
    "location": lambda c: (
        c.choice(["(414)", "]C1414", "GLN ", "EAN location number "]) + c.valid("4", 13)
    ),
    "returnable crate": lambda c: "GRAI " + c.valid("4", 13),
    "order number": lambda c: c.choice(["]C1400", "PO 400"]) + c.digits(10),
    "serial number": lambda c: (
        c.choice(["(21)", "(21) ", "[21]", "]d221", "SN: ", "S/N ", "Serial no. "])
        + str(c.randint(1, 8))
        + c.digits(c.choice([11, 12, 13]))
    ),
    "date and lot": lambda c: c.choice(["]C1", "]d2", "]C0", "]d1"]) + c.date_and_lot(),
    "date and lot with letters": lambda c: c.date_and_lot() + "AB",
    "date and serial number": lambda c: f"(17) {c.date()} (21) 1{c.digits(11)}",
    "mistyped GTIN and lot": lambda c: f"01{c.mistyped(c.carton())}10AB",
    "serial number after a replaced separator": lambda c: around(
        f"01{{}}10AB{c.choice('~#|')}21{c.digits(12)}", c.carton()
    ),
}


def generate(make):
    codes = Codes(24)
    made = [make(codes) for _ in range(COUNT)]
    return [pair if isinstance(pair, tuple) else (pair, None) for pair in made]


def other_items(session, function, pairs):
    return session.rows(
        f"""SELECT code, found::text
        FROM unnest(%s::text[], %s::text[]) AS given (code, own), unnest({function}) AS found
        WHERE found IS DISTINCT FROM own::gtin LIMIT 3""",
        [code for code, _ in pairs],
        [own for _, own in pairs],
    )


@pytest.mark.parametrize(
    ("kinds", "functions"),
    [(UNLABELLED, STORING), (LABELLED, [*STORING, LOOKING_UP])],
    ids=["unlabelled", "labelled"],
)
def test_no_code_becomes_another_item(db, kinds, functions):
    session = db.connect()
    wrong = {
        (kind, function): found
        for kind, make in kinds.items()
        for function in functions
        if (found := other_items(session, function, generate(make)))
    }
    assert wrong == {}


def test_items_are_still_found(db):
    session = db.connect()
    for make in (
        lambda c: around("UPC-E {}", *c.upce()),
        lambda c: around("]I1{}", c.carton()),
        lambda c: around("{}" + c.digits(5), c.upc()),
        lambda c: around("]d101{}17" + c.date() + "10AB1", c.carton()),
        LABELLED["UPC and add-on"],
        LABELLED["scanned UPC and add-on"],
        LABELLED["serial number after a replaced separator"],
    ):
        codes, items = zip(*generate(make))
        missed = session.column(
            """SELECT code FROM unnest(%s::text[], %s::text[]) AS given (code, own)
            WHERE try_gtin(code, loose => true) IS DISTINCT FROM own::gtin
                OR NOT own::gtin = ANY (isn_candidates(code)) LIMIT 3""",
            list(codes),
            list(items),
        )
        assert missed == []


def test_no_barcode_reads_as_elements(db):
    session = db.connect()
    for make in (
        lambda c: c.valid("", 13) + c.digits(c.choice([2, 5])),
        lambda c: c.upc() + c.digits(c.choice([2, 5])),
        lambda c: c.mistyped(c.valid("40", 13)),
        lambda c: "]C0" + c.carton(),
    ):
        codes = [code for code, _ in generate(make)]
        query = "SELECT code FROM unnest(%s::text[]) AS code, gs1_elements(code) LIMIT 3"
        assert session.column(query, codes) == []
