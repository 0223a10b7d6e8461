"""Prints docs/reference/schema.md from the catalog of the database that psql connects to."""

import json
import re
import subprocess
from collections import defaultdict
from collections.abc import Iterable

from make_scripts import TYPES

NAMES = sorted(t.name for t in TYPES)
INTRODUCTION = """\
# The whole schema

This page lists every object that `CREATE EXTENSION isn` creates. `./dev schema` writes it from the
catalog, and a test keeps it current. To learn what a function does, see [Functions](functions.md).

`T` and `U` stand for the extension's types, also inside a name. They stand for all of the types
unless the lines below an entry list fewer. A function is `IMMUTABLE` and `PARALLEL SAFE` unless its
entry says otherwise."""

# Each query returns an entry's text, and the names of the types that it may have been made for.
SECTIONS = {
    "Types": """SELECT rpad(typname, 8) || obj_description(oid, 'pg_type'), '{}'::text[]
        FROM pg_type WHERE {is_member} AND typtype = 'b' AND typelem = 0""",
    "Functions": """SELECT concat_ws(' ',
            format('%s(%s) RETURNS %s', proname, pg_get_function_arguments(oid),
                pg_get_function_result(oid)),
            CASE prokind WHEN 'a' THEN 'AGGREGATE' END,
            CASE provolatile WHEN 's' THEN 'STABLE' WHEN 'v' THEN 'VOLATILE' END,
            CASE proparallel WHEN 'r' THEN 'PARALLEL RESTRICTED' WHEN 'u' THEN 'PARALLEL UNSAFE' END),
            (proargtypes::oid[] || prorettype)::regtype[]::text[]
        FROM pg_proc WHERE {is_member}""",
    "Operators": """SELECT format('%s %s %s', oprleft::regtype, oprname, oprright::regtype),
            ARRAY[oprleft, oprright]::regtype[]::text[]
        FROM pg_operator WHERE {is_member}""",
    "Casts": """SELECT format('%s AS %s, %s', castsource::regtype, casttarget::regtype,
            CASE castcontext WHEN 'e' THEN 'explicit' WHEN 'a' THEN 'assignment' ELSE 'implicit' END),
            ARRAY[castsource, casttarget]::regtype[]::text[]
        FROM pg_cast WHERE {is_member}""",
    "Operator classes": """SELECT format('%s %s FOR %s, in the family %s%s',
            (SELECT amname FROM pg_am WHERE oid = opcmethod), opcname, opcintype::regtype,
            (SELECT opfname FROM pg_opfamily WHERE oid = opcfamily),
            CASE WHEN opcdefault THEN ', the default' END), ARRAY[opcintype::regtype::text]
        FROM pg_opclass WHERE {is_member}""",
    "Tables and views": """SELECT format('%s %s (%s)',
            CASE relkind WHEN 'v' THEN 'VIEW' ELSE 'TABLE' END, relname,
            (SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum)
                FROM pg_attribute WHERE attrelid = pg_class.oid AND attnum > 0)), '{}'::text[]
        FROM pg_class WHERE {is_member}""",
}
IS_MEMBER = """(tableoid, oid) IN (SELECT classid, objid FROM pg_depend
    WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'isn'))"""

Types = tuple[str, ...]


def entries(query: str) -> list[tuple[str, Types]]:
    query = query.replace("{is_member}", IS_MEMBER)
    sql = f"SELECT json_agg(json_build_array(a, b)) FROM ({query}) AS q (a, b)"
    rows = json.loads(subprocess.check_output(["psql", "-X", "-A", "-t", "-c", sql]))
    return [(text, tuple(dict.fromkeys(t for t in types if t in NAMES))) for text, types in rows]


def with_variables(text: str, types: Types) -> str:
    for name, variable in zip(types, "TU"):
        text = re.sub(rf"{name}(?!\d)", variable, text)
    return text


def listed(names: Iterable[str]) -> str:
    return ", ".join(sorted(names))


def limits(cases: list[Types]) -> list[str]:
    """The lines that say for which types an entry exists, or none if it exists for all."""
    if len(cases[0]) == 1:
        return [] if len(cases) == len(NAMES) else [f"T: {listed(t for (t,) in cases)}"]
    if len(cases) == len(NAMES) * (len(NAMES) - 1):
        return []
    lefts = defaultdict(list)
    for left in sorted({left for left, _ in cases}):
        lefts[listed(u for t, u in cases if t == left)].append(left)
    return [f"T: {listed(names)}; U: {rights}" for rights, names in lefts.items()]


def folded(rows: list[tuple[str, Types]]) -> list[str]:
    groups = defaultdict(list)
    for text, types in rows:
        groups[with_variables(text, types)].append((text, types))
    lines = []
    for pattern, members in groups.items():
        if len(members) == 1:
            lines.append(members[0][0])
        else:
            lines.append("\n    ".join([pattern, *limits([types for _, types in members])]))
    return sorted(lines)


def main() -> None:
    print(INTRODUCTION)
    for title, query in SECTIONS.items():
        print(f"\n## {title}\n\n```text", *folded(entries(query)), "```", sep="\n")


if __name__ == "__main__":
    main()
