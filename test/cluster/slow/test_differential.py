"""The real contrib/isn, in the same server, is the oracle for all but the listed differences."""

import random
import re

import pytest
from stdnum import ean, isbn, issn

from support import CONTRIB_TYPES, expose_stored_form

ATTEMPT = """
CREATE FUNCTION attempt(casts text, input text, OUT stored bigint, OUT printed text, OUT error text)
LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('SELECT pg_temp.stored(v), v::text FROM (SELECT %L::%s) AS x (v)', input, casts)
        INTO stored, printed;
EXCEPTION WHEN OTHERS THEN
    error := SQLSTATE || ' ' || SQLERRM;
END $$"""


def right_number(rng):
    def digits(count):
        return "".join(rng.choices("0123456789", k=count))

    kind = rng.randrange(8)
    if kind == 0:
        body = digits(9)
        return isbn.to_isbn10("978" + body + ean.calc_check_digit("978" + body))
    if kind == 1:
        body = digits(7)
        return body + issn.calc_check_digit(body)
    start = rng.choice(["978", "979", "9790", "977", "0", ""])
    body = start + digits(12 - len(start))
    number = body + ean.calc_check_digit(body)
    if kind == 2:
        return "M" + number[4:] if start == "9790" else number.removeprefix("0")
    return number


def spelling(rng):
    text = list(right_number(rng))
    if rng.random() < 0.3:
        text[-1] = rng.choice("0123456789Xx?")
    for _ in range(rng.choice([0, 0, 1, 3, 4])):
        text.insert(rng.randrange(len(text) + 1), rng.choice("--- "))
    for _ in range(rng.choice([0, 0, 0, 1, 2])):
        place = rng.randrange(len(text) + 1)
        text[place : place + rng.randrange(2)] = rng.choice(["", *"0179XxMm?!.,a/"])
    return "".join(text) + rng.choice(["", "", "", "!"])


def attempts(session, casts, inputs):
    return session.rows(
        """SELECT a.* FROM unnest(%s::text[]) WITH ORDINALITY AS x (input, n),
        attempt(%s, input) AS a ORDER BY n""",
        inputs,
        casts,
    )


@pytest.fixture
def both(db, contrib):
    sessions = db.connect(), contrib.connect()
    for session in sessions:
        expose_stored_form(session, CONTRIB_TYPES)
        session.run(ATTEMPT)
    assert (
        sessions[1].value("SELECT probin FROM pg_proc WHERE proname = 'isbn_in'") == "$libdir/isn"
    )
    return sessions


def is_listed_difference(name, stored, ours, theirs):
    number, flagged = divmod(stored, 2)
    if re.match(r"97(8|9[1-9])", f"{number:013}"):
        return ours.replace("-", "") == theirs.replace("-", "")
    if name == "issn" and number // 10 % 100 != 0:
        return ours.replace("-", "") == f"{number}" + "!" * flagged
    return name in ("issn", "upc") and flagged and ours == theirs + "!"


@pytest.mark.parametrize("weak", [False, True])
@pytest.mark.parametrize("name", CONTRIB_TYPES)
def test_input_and_output(both, name, weak):
    rng = random.Random(f"{name}{weak}")
    inputs = [spelling(rng) for _ in range(12000)]
    for session in both:
        session.run("SELECT isn_weak(%s)", weak)
    accepted = {}
    for text, ours, theirs in zip(inputs, *(attempts(s, name, inputs) for s in both)):
        if theirs[2] is None:
            assert ours[0] == theirs[0], text
            assert ours[1] == theirs[1] or is_listed_difference(name, ours[0], ours[1], theirs[1])
        elif ours[2] is not None:
            assert ours[2] == theirs[2]
        if ours[2] is None:
            accepted[ours[1]] = ours[0]
    assert 300 < len(accepted) < len(inputs)
    assert [row[0] for row in attempts(both[1], name, list(accepted))] == list(accepted.values())


def test_layout_of_every_other_prefix(both):
    inputs = [f"{prefix:04}12345678?" for prefix in range(10000) if not 9780 <= prefix < 9800]
    assert attempts(both[0], "ean13", inputs) == attempts(both[1], "ean13", inputs)


@pytest.mark.parametrize("name", CONTRIB_TYPES)
def test_casts_from_ean13(both, name):
    inputs = [
        f"{start:0<12}?" for start in ("0", "099", "1", "976", "977", "978", "9790", "9791", "98")
    ]
    inputs += ["9790041811529!", "9780393040029!", "0220356483481!"]
    ours, theirs = ([(r[0], r[2]) for r in attempts(s, f"ean13::{name}", inputs)] for s in both)
    assert ours == theirs
