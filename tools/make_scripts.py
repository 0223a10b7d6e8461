"""Writes the current version's update script from extension/template/. With --check, compares it.

Every line of a template has a first version: the latest of those of its @since blocks and of the
types in its rows, or else 2.0. The script holds the lines that are new in the current version.
So a new type gets all that the others have, and a new function is made for every type.
Any other line must be in the released script of its first version, since no database would get
a change to it.

In a template, @NAME@ is a variable, and these lines are directives:

    -- @include FILE
    -- @each ROWS       repeat up to the matching "-- @end" with each row's variables
    -- @since VERSION   the lines up to the matching "-- @end" came with that version
    -- @since always    those lines are in every update script
    -- @note TEXT       a comment for the template's reader only
"""

import functools
import itertools
import re
import sys
from collections.abc import Iterator
from typing import NamedTuple

from versions import (
    FIRST_VERSION,
    ROOT,
    current_script,
    current_version,
    is_released,
    previous_version,
    script_of,
    version_key,
)

Row = dict[str, str]


class Type(NamedTuple):
    name: str
    family: str
    style: str
    since: str
    comment: str


class Line(NamedTuple):
    text: str
    since: str
    template: str
    source: str


class Family(NamedTuple):
    within: tuple[str, ...]
    styles: tuple[str, ...]


# Each family's wider families, to which its casts check nothing, and the styles in which its input
# reads back what it prints. The style bare is gtin13's alone: it also decides input and messages.
FAMILIES = {
    "gtin": Family((), ("padded",)),
    "ean": Family(("gtin",), ("long_form", "bare")),
    "isbn": Family(("ean", "gtin"), ("long_form", "short_form")),
    "ismn": Family(("ean", "gtin"), ("long_form", "short_form")),
    "issn": Family(("ean", "gtin"), ("long_form", "short_form")),
    "upc": Family(("ean", "gtin"), ("long_form", "short_form")),
}

# The server cuts a name at 63 bytes, and a cast's function is named after two types.
TYPE_ROW = re.compile(
    r"""ROW\(context, ([a-z][a-z0-9]{0,27}), +(\w+), +(\w+), +"(\d+\.\d+)", "([^"'\\]+)"\)"""
)


def read_type(row: str) -> Type:
    if match := TYPE_ROW.fullmatch(row):
        return Type(*match.groups())
    raise SystemExit(
        f"type_list.h: cannot read this row:\n{row}\n"
        "A row takes one line. Its name has at most 28 lower-case letters and digits, "
        "and its comment has no quote or backslash."
    )


TYPES = [
    read_type(row)
    for row in re.findall(
        r"(?m)^\s*(ROW\b.*?)[ \\]*$", (ROOT / "src/core/number/type_list.h").read_text()
    )
]

COMPARISON_FIELDS = ("OP", "NAME", "STRATEGY", "COMMUTATOR", "NEGATOR", "ESTIMATOR", "MEANING")
ORDERINGS = [
    ("<", "lt", "1", ">", ">=", "scalarlt", "less than"),
    ("<=", "le", "2", ">=", ">", "scalarle", "less than or equal"),
    ("=", "eq", "3", "=", "<>", "eq", "equal"),
    (">=", "ge", "4", "<=", "<", "scalarge", "greater than or equal"),
    (">", "gt", "5", "<", "<=", "scalargt", "greater than"),
]
INEQUALITY = ("<>", "ne", "", "<>", "=", "neq", "not equal")


def latest(*versions: str) -> str:
    return max(versions, key=version_key)


def oldest_of(family: str) -> Type:
    return min((t for t in TYPES if t.family == family), key=lambda t: version_key(t.since))


def type_rows(types: list[Type]) -> list[Row]:
    """STORAGE is the widest other type, as which BRIN stores the type's values."""
    return [
        {
            "T": t.name,
            "STORAGE": "gtin13" if t.name == "gtin" else "gtin",
            "STYLE": t.style.removesuffix("_form"),
            "COMMENT": t.comment,
            "SINCE": t.since,
        }
        for t in types
    ]


def pair_rows(pairs: list[tuple[Type, Type]]) -> list[Row]:
    """SOURCE is the type that stands for the left one's family in the names of entry points."""
    return [
        {
            "L": left.name,
            "R": right.name,
            "SOURCE": oldest_of(left.family).name,
            "SINCE": latest(left.since, right.since),
        }
        for left, right in pairs
    ]


def comparison_rows(comparisons: list[tuple[str, ...]]) -> list[Row]:
    return [
        dict(zip(COMPARISON_FIELDS, row), JOINS=", HASHES, MERGES" if row[0] == "=" else "")
        for row in comparisons
    ]


def is_within(inner: Type, outer: Type) -> bool:
    return outer.family in (inner.family, *FAMILIES[inner.family].within)


def row_sets() -> dict[str, list[Row]]:
    """The rows for each @each."""
    pairs = list(itertools.product(TYPES, TYPES))
    mixed = [(a, b) for a, b in pairs if a != b]
    return {
        "types": type_rows(TYPES),
        "types of 2.0": type_rows([t for t in TYPES if t.since == FIRST_VERSION]),
        "isbn types": type_rows([t for t in TYPES if t.family == "isbn"]),
        "issn types": type_rows([t for t in TYPES if t.family == "issn"]),
        "pairs": pair_rows(pairs),
        "mixed pairs": pair_rows(mixed),
        "widening pairs": pair_rows([(a, b) for a, b in mixed if is_within(a, b)]),
        "narrowing pairs": pair_rows(
            [(a, b) for a, b in mixed if is_within(b, a) and not is_within(a, b)]
        ),
        "likes": [{"OP": "~~"}, {"OP": "~~*"}],
        "numbers": [{"NUMBER": "integer"}, {"NUMBER": "numeric"}],
        "orderings": comparison_rows([*ORDERINGS]),
        "comparisons": comparison_rows([*ORDERINGS, INEQUALITY]),
    }


def read_template(name: str) -> list[str]:
    return (ROOT / "extension/template" / name).read_text().splitlines()


def take_block(lines: Iterator[str]) -> list[str]:
    """The lines up to the @end that closes the block just opened."""
    block: list[str] = []
    depth = 1
    for line in lines:
        depth += line.startswith(("-- @each ", "-- @since ")) - (line == "-- @end")
        if depth == 0:
            return block
        block.append(line)
    raise SystemExit("a block has no @end")


def expand(template: list[str], rows: dict[str, list[Row]], variables: Row) -> Iterator[Line]:
    lines = iter(template)
    for line in lines:
        directive, _, argument = line.removeprefix("-- ").partition(" ")
        if directive == "@include":
            yield from expand(read_template(argument), rows, variables | {"TEMPLATE": argument})
        elif directive in ("@each", "@since"):
            block = take_block(lines)
            since = variables["VERSION"] if argument == "always" else argument
            for row in rows[argument] if directive == "@each" else [{"SINCE": since}]:
                first = latest(variables["SINCE"], row.get("SINCE", FIRST_VERSION))
                yield from expand(block, rows, variables | row | {"SINCE": first})
        elif directive != "@note":
            text = re.sub(r"@([A-Z]+)@", lambda match: variables[match[1]], line)
            yield Line(text, variables["SINCE"], variables["TEMPLATE"], line)


@functools.cache
def released_lines(version: str) -> set[str]:
    if not is_released(script_of(version)):
        raise SystemExit(f"a template or type names {version}, but there is no version {version}")
    return {text.strip() for text in (ROOT / script_of(version)).read_text().splitlines()}


def check_released(lines: list[Line]) -> None:
    """Refuses a line of an earlier version that is not in that version's script.

    One row of an @each is enough, because 2.0 kept contrib's names for some types' functions."""
    current = current_version()
    earlier = [line for line in lines if line.text and line.since != current]
    found = {line.source for line in earlier if line.text.strip() in released_lines(line.since)}
    for line in sorted(earlier, key=lambda line: version_key(line.since)):
        if line.source not in found:
            raise SystemExit(
                f"{line.template}: this line belongs to version {line.since}, "
                f"but the released {script_of(line.since)} does not have it:\n{line.source}\n"
                f"Put new or changed SQL in a block that starts with -- @since {current}."
            )


def problem_of(checked: Type) -> str | None:
    """Why the templates or the library could not make that type, if they could not."""
    others = [t for t in TYPES if t is not checked]
    if any(t.name == checked.name for t in others):
        return "is listed twice"
    if checked.family not in FAMILIES:
        return f"has the family {checked.family}, which FAMILIES in make_scripts.py lacks"
    if checked.style not in FAMILIES[checked.family].styles:
        return f"has the style {checked.style}, in which its family could not read what it prints"
    for other in others:
        if (other.family, other.style) == (checked.family, checked.style):
            return f"would read, print and name its values as {other.name} does; use a domain"
    if checked.since != current_version() and (
        f"CREATE TYPE {checked.name};" not in released_lines(checked.since)
    ):
        return f"is not in version {checked.since}; a new type needs {current_version()}"
    return None


def check_types() -> None:
    """The newest come first, so that the message names the row that was added."""
    for checked in sorted(TYPES, key=lambda t: version_key(t.since), reverse=True):
        if problem := problem_of(checked):
            raise SystemExit(f"type_list.h: type {checked.name} {problem}")


def check_included(lines: list[Line]) -> None:
    names = {file.name for file in (ROOT / "extension/template").glob("*.sql")}
    if unused := sorted(names - {line.template for line in lines}):
        raise SystemExit(f"{unused[0]}: no template has an @include for this file")


def render() -> str:
    check_types()
    variables = {
        "SINCE": FIRST_VERSION,
        "TEMPLATE": "update.sql",
        "VERSION": current_version(),
        "PREVIOUS": previous_version(),
        "PURE": "IMMUTABLE STRICT PARALLEL SAFE",
        "STABLE": "STABLE STRICT PARALLEL SAFE",
        "C": "LANGUAGE c AS 'MODULE_PATHNAME',",
    }
    lines = list(expand(read_template("update.sql"), row_sets(), variables))
    check_included(lines)
    check_released(lines)
    new = [line for line in lines if not line.text or line.since == variables["VERSION"]]
    text = "\n".join(line.text for line in new)
    return re.sub(r"\n{3,}", "\n\n", text).strip() + "\n"


def is_current() -> bool:
    script = ROOT / current_script()
    return script.exists() and script.read_text() == render()


def write() -> None:
    if not is_current() and is_released(current_script()):
        raise SystemExit(f"{current_script()} is released: run ./dev next-version")
    (ROOT / current_script()).write_text(render())


def main() -> None:
    if sys.argv[1:] != ["--check"]:
        write()
    elif not is_current():
        raise SystemExit(f"{current_script()} differs from its template: run ./dev scripts")


if __name__ == "__main__":
    main()
