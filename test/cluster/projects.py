"""An application's folder, into which a test pastes the manual's recipes."""

import json
import random
import re
import secrets
import socket
from itertools import pairwise

from stdnum import ean, isbn

from cluster import BINDIR
from support import code_blocks

TYPE_NAMES = ["gtin13", "gtin"]
EAN8, PADDED_EAN8 = "5903 2823", "00000059032823"
PASSWORD = secrets.token_hex()
USUAL = [
    *("039304002x", "0-393-04002-X\n", "0-439-02348-3", "85\u2013359\u20130277\u20135", EAN8),
    *("9780393040029!", " 978-0-393-04002-9 ", "0 36000 29145 2", "4 006381 333931"),
    *("1 97 80306 40615 4", "00000004913207", "10009970"),
]
# An article number, a drug code, a UPC-E, an ISSN, a date, a German drug code and an add-on.
OTHER_CODES = [
    *("4001230003", "0002-3227-30", "04913207", "1932-6238", "2024-01-12", "-12345052"),
    "042100005264 17",
]


def start_on_tcp(new_cluster):
    """For clients that cannot use a Unix socket."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    cluster = new_cluster(port=port).create().start(listen_addresses="127.0.0.1")
    cluster.run(f"ALTER ROLE postgres PASSWORD '{PASSWORD}'")
    return cluster


class Project:
    def __init__(self, directory, database, type_name="gtin13"):
        self.directory = directory
        self.database = database
        self.type_name = type_name

    def put_on_path(self, directory):
        """The server's own programs stay first, because the folder may hold an older pg_dump."""
        environment = self.database.environment
        environment["PATH"] = f"{BINDIR}:{directory}:{environment['PATH']}"

    def append(self, name, text):
        path = self.directory / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a") as file:
            file.write(text)

    def replace(self, pattern, old, new):
        (path,) = self.directory.glob(pattern)
        before, found, after = path.read_text().partition(old)
        assert found, (path, old)
        path.write_text(before + new + after)

    def paste_block(self, code):
        """Returns False for a block whose first line names no file."""
        name = re.match(r"(?:#|--|(?:<\?php )?//) ([\w./-]+)\n", code)
        if name:
            self.append(name[1], code)
        return bool(name)

    def paste(self, page, heading):
        """Puts a section's files in place, and returns its other blocks."""
        blocks = code_blocks(f"docs/guides/{page}.md", heading)
        codes = [self.for_type(code) for _, code in blocks]
        return [code for code in codes if not self.paste_block(code)]

    def for_type(self, code):
        """Makes the changes that the manual lists under "Using gtin in a recipe"."""
        if self.type_name == "gtin13":
            return code
        code = re.sub(r"(LENGTHS = ).* for the type gtin: (.*)", r"\1\2;", code)
        return code.replace("gtin13", "gtin").replace("Gtin13", "Gtin")

    def shell(self, script):
        return self.database.shell(script, self.directory)

    def assert_reads_as_the_server_does(self, command):
        """The command prints, as JSON, what the recipe makes of each text in texts.json."""
        texts = spellings()
        self.append("texts.json", json.dumps(texts))
        session = self.database.connect()
        session.run("CREATE EXTENSION isn")
        value = f"try_{self.type_name}(text)"
        expected = session.column(f"SELECT {value} FROM unnest(%s::text[]) AS text", texts)
        assert len(texts) / 5 < expected.count(None) < len(texts) * 4 / 5
        read = json.loads(self.shell(self.for_type(command)))
        differing = [
            (text, by_recipe, by_server)
            for text, by_recipe, by_server in zip(texts, read, expected, strict=True)
            if by_recipe != by_server and (by_recipe or not self.may_refuse(text))
        ]
        assert not differing, differing[:10]

    def may_refuse(self, text):
        """For gtin, the recipes also refuse odd groups, and all eight digits that start with 0."""
        is_usual = text in USUAL or re.fullmatch(r"(?!0.{7}$)\w+", text)
        return self.type_name == "gtin" and not is_usual


def spellings():
    """Valid numbers in any groups, and each with a sign or a digit changed, lost or doubled."""
    generator = random.Random(1)
    texts = ["", " ", "abc", "X" * 10, "0393%", *USUAL, *OTHER_CODES]
    for _ in range(200):
        body = f"{generator.randrange(10**12):012}"
        book = "978" + body[3:] + ean.calc_check_digit("978" + body[3:])
        bodies = (body, body[1:], body[5:], "0" + body[6:], body[-1] + body)
        numbers = [digits + ean.calc_check_digit(digits) for digits in bodies]
        for number in (*numbers, book, isbn.to_isbn10(book)):
            for count in (1, 2, 3):
                cuts = sorted(generator.sample(range(1, len(number)), count))
                groups = [number[a:b] for a, b in pairwise([0, *cuts, len(number)])]
                texts += [generator.choice("- \u2013\u00a0").join(groups)]
            at = generator.randrange(1, len(number) - 1)
            start, rest = number[:at], number[at:]
            texts += [number, f"-{number}", start + str(generator.randrange(10)) + rest[1:]]
            texts += [start + rest[1:], start + rest[0] + rest]
    return texts
