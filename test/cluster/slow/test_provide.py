"""Keeping one's own LIKE, functions and casts through a restore, and getting isn's later."""

import re

import psycopg
import pytest

from catalog import CATALOG
from cluster import Database
from own_objects import answer, answers, function, implicit, operator, with_objects
from ranges import UPDATE
from support import NORTON, amcheck, recipe
from test_rights import plant_decoys

LIKE = "v LIKE '978-_-__-%'"

# A user's objects, an expression, its result with them, the part left out, and the object named.
LEFT_OUT = {
    "cast to text": (
        implicit("isbn13", "text"),
        LIKE,
        "false",
        "LIKE for isbn13",
        "cast from public.isbn13 to text",
    ),
    "operator": (
        operator("~~", "isbn13", "text"),
        LIKE,
        "mine",
        "LIKE for isbn13",
        "operator public.~~(public.isbn13,text)",
    ),
    "cast from text": (
        implicit("varchar", "isbn13"),
        "isn_digits(vc)",
        NORTON,
        "functions of text",
        "cast from character varying to public.isbn13",
    ),
    "integer cast": (
        function("mine(integer)", "public.isbn", "lpad($1::text, 9, '0') || '?'")
        + "CREATE CAST (integer AS isbn) WITH FUNCTION mine;",
        "i::isbn::bigint",
        NORTON,
        "cast from integer to isbn",
        "cast from integer to public.isbn",
    ),
}


def stored(expression):
    return f"""CREATE VIEW shown AS SELECT ({expression})::text FROM t;
        CREATE INDEX by_shown ON t ((({expression})::text));"""


def warnings_of_update(session):
    """The (message, detail, hint) of each."""
    found = []
    session.connection.add_notice_handler(
        lambda n: found.append((n.message_primary, n.message_detail, n.message_hint))
    )
    session.run(UPDATE)
    return found


def restore(server, source, first=""):
    session = server.database(version=None).connect()
    session.run(first)
    source.database.shell(f"pg_dump -Fc | pg_restore --exit-on-error -d {session.database.name}")
    return session


def assert_meaning(session, expression, result):
    assert (answer(session, expression), session.value("TABLE shown")) == (result, result)
    amcheck(session)


@pytest.mark.parametrize("case", LEFT_OUT)
@pytest.mark.parametrize("stopover", ["2.0", "2.1"])
def test_the_hint_keeps_the_meaning_through_a_restore(server, case, stopover):
    setup, expression, result, part, theirs = LEFT_OUT[case]
    session = with_objects(server, "2.0", setup + stored(expression))
    before = answers(session.database)
    session.run(f"{UPDATE} TO '{stopover}'")
    message, detail, hint = warnings_of_update(session)[-1]
    assert message == f"a restore of this database will differ: it adds isn's {part}"
    assert detail == f"That takes the place of {theirs}."
    assert_meaning(session, expression, result)
    assert answers(session.database) == before
    assert session.value("SELECT v::ean13 LIKE '0393%' AND 59032823::gtin LIKE '5903%' FROM t")
    assert_meaning(restore(server, session, hint.partition(": ")[2]), expression, result)


def test_the_hint_for_several_parts_in_a_schema_of_its_own(server):
    casts = implicit("isbn13", "text") + implicit("varchar", "isbn13")
    session = with_objects(server, "2.0", casts + stored(LIKE))
    session.run("""CREATE SCHEMA "Odd: 'home'"; ALTER EXTENSION isn SET SCHEMA "Odd: 'home'" """)
    _, _, hint = warnings_of_update(session)[-1]
    kept = server.database(version=None).connect()
    kept.run(hint.partition(": ")[2])
    said = session.database.shell(f"pg_dump | psql -X -d {kept.database.name} 2>&1")
    assert re.findall("ERROR: +(.*)", said) == ["""schema "Odd: 'home'" already exists"""]
    kept.run("""SET search_path = public, "Odd: 'home'" """)
    assert_meaning(kept, LIKE, "false")
    assert answer(kept, "isn_digits(vc)") == NORTON


@pytest.mark.parametrize("case", LEFT_OUT)
def test_a_plain_restore_does_differ(server, db, case):
    setup, expression, result, _, _ = LEFT_OUT[case]
    session = with_objects(server, "2.0", setup)
    session.run(UPDATE)
    session.database.shell(f"pg_dump | psql -X -d {db.name}")
    assert answer(db.connect(), expression) != answer(session, expression) == result


def test_the_manuals_ways_from_contrib(server, tmp_path):
    session = with_objects(server, "1.2", implicit("isbn13", "text") + stored(LIKE))
    session.run(UPDATE)
    page = "administration/name-conflicts"
    session.database.shell(recipe(page, "Keep your own object"), tmp_path)
    kept = Database(server, "kept").connect()
    assert_meaning(kept, LIKE, "false")
    for each in (session, kept):
        each.run("DROP VIEW shown; DROP INDEX by_shown")
        each.run(recipe(page, "Use isn's object later"))
        each.run(stored(LIKE))
        assert_meaning(each, LIKE, "true")
        assert_meaning(restore(server, each), LIKE, "true")


@pytest.mark.parametrize(
    ("setup", "expression", "part"),
    [
        (operator("~~", "book", "text"), "d LIKE '978%'", "LIKE for isbn13"),
        (operator("~~*", "anynonarray", "text"), "v ILIKE '978%'", "LIKE for isbn13"),
        (function("isn_digits(varchar)"), "isn_digits(s)", "functions of text"),
    ],
    ids=["domain", "polymorphic", "varchar"],
)
def test_removing_a_part_gives_calls_back(server, setup, expression, part):
    session = with_objects(server, "1.2", setup + stored(expression))
    _, _, hint = warnings_of_update(session)[-1]
    assert "isn_provide()" in hint
    remove = f"SELECT isn_provide('{part}', false)"
    session.run(remove)
    assert_meaning(session, expression, "mine")
    assert_meaning(restore(server, session, f"CREATE EXTENSION isn; {remove}"), expression, "mine")


@pytest.mark.parametrize(
    ("signature", "is_lost"),
    [("gtin13(text)", False), ("gtin13(anyelement)", True), ("isn_kind(text, int = 1)", True)],
)
def test_the_warning_says_when_a_restore_moves_stored_calls(server, signature, is_lost):
    name = signature.partition("(")[0]
    session = with_objects(server, "1.2", function(signature) + stored(f"{name}(s)"))
    ((_, detail, _),) = warnings_of_update(session)
    assert ("After a restore" in detail) == is_lost
    assert session.value("TABLE shown") == "mine"
    plain = server.database(version=None)
    session.database.shell(f"pg_dump | psql -X -d {plain.name}")
    assert (answer(plain.connect(), "TABLE shown") != "mine") == is_lost
    session.run(f"ALTER FUNCTION {signature.replace(' = 1', '')} SET SCHEMA app")
    assert_meaning(restore(server, session), f"app.{name}(s)", "mine")


def every_part(session):
    types = session.column("""SELECT typname FROM pg_type
        WHERE oid IN (SELECT opcintype FROM pg_opclass JOIN pg_opfamily AS f ON f.oid = opcfamily
            WHERE opfname = 'isn_ops') AND typname <> 'gtin13'""")
    kinds = ("LIKE for", "cast from integer to", "cast from numeric to")
    return ["functions of text", *(f"{kind} {name}" for kind in kinds for name in types)]


@pytest.mark.parametrize("schema", ["public", '''"a ""b"", 'c'; $$ %s"'''])
def test_every_part_comes_back_as_it_was(server, schema):
    session = server.database(version=None).connect()
    session.run(f"CREATE SCHEMA IF NOT EXISTS {schema}; CREATE EXTENSION isn SCHEMA {schema}")
    whole = session.rows(CATALOG)
    parts = "{" + ",".join(every_part(session)) + "}"

    def provide(wanted):
        session.run(f"SELECT {schema}.isn_provide(p, {wanted}) FROM unnest('{parts}'::text[]) AS p")

    for _ in range(2):
        provide(False)
        # 7 functions of text; for each of 9 types, 6 objects for LIKE and 2 for each cast.
        assert len(session.rows(CATALOG)) == len(whole) - 7 - 9 * (6 + 2 * 2)
    for _ in range(2):
        provide(True)
        assert session.rows(CATALOG) == whole
    assert session.value("SHOW search_path") == '"$user", public'


def test_nothing_of_a_users_is_run_dropped_or_adopted(db):
    session = db.connect()
    parts = every_part(session)
    plant_decoys(session)
    session.run(function("cardinality(pg_catalog.text[])", "integer", "1 / 0"))
    session.run("SET search_path = pg_temp, public, pg_catalog")
    for wanted in (False, True, False):
        for part in parts:
            session.run("SELECT isn_provide(%s, %s)", part, wanted)
    session.run("RESET search_path;" + function("isn_digits(text)"))
    session.run("SELECT isn_provide('functions of text', false)")
    with pytest.raises(psycopg.errors.DuplicateFunction):
        session.run("SELECT isn_provide('functions of text', true)")
    assert session.value("SELECT isn_digits('')") == "mine"


def test_refusals(server):
    server.run("CREATE ROLE provider LOGIN")
    database = server.database(version=None, options="OWNER provider")
    owner, superuser = database.connect("provider"), database.connect()
    owner.run(f"CREATE EXTENSION isn; CREATE VIEW v AS SELECT '{NORTON}'::isbn LIKE '978%'")
    with pytest.raises(psycopg.errors.InsufficientPrivilege, match="must be superuser"):
        owner.run("SELECT isn_provide('LIKE for upc', false)")
    with pytest.raises(psycopg.errors.InvalidParameterValue, match="not a part"):
        superuser.run("SELECT isn_provide('LIKE for text', false)")
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="view v"):
        superuser.run("SELECT isn_provide('LIKE for isbn', false)")


def test_a_part_whose_reason_is_gone(server):
    session = with_objects(server, "2.0", implicit("isbn13", "text"))
    session.run(f"{UPDATE} TO '2.1'; DROP CAST (isbn13 AS text)")
    ((_, detail, _),) = warnings_of_update(session)
    assert "isn_provide() can add it" in detail
