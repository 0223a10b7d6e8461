"""An update leaves a query its meaning, or names the user's object whose calls it may take over."""

import psycopg
import pytest

from own_objects import aggregate, answer, answers, function, implicit, operator, with_objects
from ranges import UPDATE
from support import NORTON

TAKES_OVER = "isn may take over uses of "


def test_queries_resolve_as_before(server):
    session = with_objects(server, "2.0", "")
    before = answers(session.database)
    session.run(UPDATE)
    assert answers(session.database) == before
    assert session.notices == []
    assert session.rows("""SELECT d LIKE '0393%', v LIKE l, v LIKE c, isn_kind(l), isn_kind(n)
        FROM t""") == [(True, True, True, "isbn", "isbn")]
    assert session.value("SELECT isn_digits(%s, %s)", "039304002X", 13) == NORTON


def named(session):
    return [n.removeprefix(TAKES_OVER) for n in session.notices if n.startswith(TAKES_OVER)]


# A user's objects, an expression that they give a meaning on contrib, and what the update names.
TAKEN_OVER = {
    "named like a type": (
        function("gtin13(text)"),
        "gtin13('036000291452')",
        ["function public.gtin13(text)"],
    ),
    "named like a type, elsewhere": (
        function("app.gtin(bigint, pad boolean = true)"),
        "gtin('59032823')",
        ["function app.gtin(bigint,boolean)"],
    ),
    "varchar": (
        function("isn_digits(varchar)"),
        "isn_digits(s)",
        ["function public.isn_digits(character varying)"],
    ),
    "variadic": (
        function("app.isn_format(VARIADIC text[])"),
        "isn_format(s, 'x')",
        ["function app.isn_format(text[])"],
    ),
    "new in 2.3": (
        function("isn_prefixes(varchar, regtype)"),
        "SELECT min(p) FROM isn_prefixes(s, 'isbn') AS p",
        ["function public.isn_prefixes(character varying,regtype)"],
    ),
    "overloaded in 2.0 and again in 2.3": (
        function("app.try_isbn(text, loose boolean = true)"),
        "try_isbn(s, true)",
        ["function app.try_isbn(text,boolean)"],
    ),
    "operator on a domain": (
        "CREATE DOMAIN novel AS book;" + operator("~~", "novel", "text"),
        "d::novel LIKE '978-%'",
        ["operator public.~~(public.novel,text)"],
    ),
    "polymorphic operator": (
        operator("~~*", "anynonarray", "text"),
        "v ILIKE '978-%'",
        ["operator public.~~*(anynonarray,text)"],
    ),
    "prefix operator": (
        operator("^@", "isbn13", "varchar"),
        "v ^@ '978'",
        ["operator public.^@(public.isbn13,character varying)"],
    ),
    "comparison": (
        operator("app.=", "isbn13", "issn"),
        "v = '1234-5679'::issn",
        ["operator app.=(public.isbn13,public.issn)"],
    ),
    "aggregate": (aggregate("max", "anyelement"), "max(v)", ["function public.max(anyelement)"]),
    "type": ("CREATE DOMAIN app.gtin AS text", "'59032823'::gtin", ["type app.gtin"]),
    "cast to text": (
        implicit("isbn13", "text"),
        "v ^@ '9780'",
        ["cast from public.isbn13 to text"],
    ),
    "cast between kinds": (
        implicit("issn", "isbn13"),
        "v = '1234-5679'::issn",
        ["cast from public.issn to public.isbn13"],
    ),
    "casts to two types": (
        implicit("varchar", "isbn13") + implicit("varchar", "issn"),
        "v = vc",
        [f"cast from character varying to public.{name}" for name in ("isbn13", "issn")],
    ),
}


@pytest.mark.parametrize("case", TAKEN_OVER)
def test_the_update_from_contrib_names_what_it_takes_over(server, case):
    setup, expression, objects = TAKEN_OVER[case]
    session = with_objects(server, "1.2", setup)
    before = answer(session, expression)
    session.run(UPDATE)
    assert answer(session, expression) != before
    assert named(session) == objects


@pytest.mark.parametrize("version", ["2.0", "2.1", "2.2"])
def test_later_updates_name_each_once(server, version):
    cases = TAKEN_OVER.values()
    session = with_objects(server, version, ";".join(setup for setup, _, _ in cases))
    session.run(UPDATE)
    assert sorted(named(session)) == sorted(name for _, _, objects in cases for name in objects)


@pytest.mark.parametrize("version", ["1.2", "2.0", "2.1", "2.2"])
def test_objects_that_keep_their_calls_get_no_warning(server, version):
    harmless = [
        *(f"CREATE EXTENSION {name};" for name in ("citext", "hstore", "btree_gist", "pg_trgm")),
        function("isbn(text)"),
        function("is_valid(anyelement)"),
        function("gtin13(text, text)"),
        function("isn_digits(text, text, text)"),
        function("pg_temp.gtin(text)"),
        operator("=", "book", "book"),
        operator("=", "isbn13", "text"),
        operator("~~", "label", "isbn13"),
        operator("||", "isbn13", "issn"),
        aggregate("min", "uuid"),
        "CREATE TABLE gs1_prefix (); CREATE DOMAIN app.isbn AS text;",
        "CREATE CAST (issn AS text) WITH INOUT AS ASSIGNMENT;",
    ]
    session = with_objects(server, version, "".join(harmless))
    session.run(UPDATE)
    assert session.notices == []


def test_a_users_function_is_not_taken_for_the_extensions(server):
    session = server.database(version="2.0").connect()
    session.run("CREATE FUNCTION isn_kind(text) RETURNS text RETURN isn_kind($1::gtin)")
    with pytest.raises(psycopg.errors.DuplicateFunction, match="isn_kind"):
        session.run(UPDATE)


@pytest.mark.parametrize("version", ["1.2", "2.2"])
@pytest.mark.parametrize("signature", ["isn_prefixes(text, regtype)", "try_isbn(text, boolean)"])
def test_a_function_with_a_new_signature_stops_the_update(server, version, signature):
    name = signature.partition("(")[0]
    session = with_objects(server, version, function(signature))
    session.run(f"CREATE VIEW shown AS SELECT {name}(s, NULL) FROM t")
    with pytest.raises(psycopg.errors.DuplicateFunction, match=f'"{name}" already exists'):
        session.run(UPDATE)
    assert session.value("SELECT extversion FROM pg_extension WHERE extname = 'isn'") == version
    assert answer(session, f"{name}(s, NULL)") == "mine"
    session.run(f"ALTER FUNCTION {signature} RENAME TO my_own; {UPDATE}")
    assert session.value("TABLE shown") == "mine"


def test_a_failed_cast_filters_less_than_on_contrib(contrib):
    session = contrib.connect()
    session.run("""CREATE FUNCTION is_isbn(t text) RETURNS boolean LANGUAGE plpgsql AS $$
        BEGIN PERFORM t::isbn; RETURN true; EXCEPTION WHEN data_exception THEN RETURN false; END
        $$""")
    check = "SELECT is_isbn('039304002X'), is_isbn('ISBN 039304002X')"
    assert session.rows(check) == [(True, False)]
    session.run(UPDATE)
    assert session.rows(check) == [(True, True)]
