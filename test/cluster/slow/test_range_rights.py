"""Nothing of one role's takes part when another role's index or column is rebuilt."""

import psycopg
import pytest

from cluster import VERSION
from ranges import PIN, REBUILDING_EDIT, RESTORE, UPDATE, V, indexed_books, new_role
from support import amcheck

Refused = psycopg.errors.DependentObjectsStillExist
SHOWN = """CREATE FUNCTION shown(text) RETURNS text IMMUTABLE LANGUAGE plpgsql
    AS 'BEGIN RETURN $1::isbn::text; END';"""
NOTES = f"CREATE TABLE notes (raw text); INSERT INTO notes VALUES ('{V}');"
TELL = """CREATE FUNCTION {0}.tell() RETURNS boolean LANGUAGE plpgsql
    AS $$ BEGIN RAISE WARNING 'planted code ran as %', current_user; RETURN true; END $$;"""
PLANT = TELL + "CREATE DOMAIN {0}.isbn AS text CHECK ({0}.tell())"


def owned_extension(server, version=VERSION):
    """The sessions of an ordinary role that owns database and extension, and of a superuser."""
    role = new_role(server)
    database = server.database(version=None, options=f"OWNER {role}")
    owner = database.connect(role)
    owner.run(f"CREATE EXTENSION isn VERSION '{version}'")
    if version == VERSION:
        owner.run("CREATE EXTENSION isn_ranges")
    return owner, database.connect()


def planted_runs(session):
    return [notice for notice in session.notices if notice.startswith("planted")]


@pytest.mark.parametrize("planted", [False, True])
@pytest.mark.parametrize(
    ("version", "target"), [("1.2", "2.0"), ("1.2", VERSION), ("2.0", VERSION)]
)
def test_an_update_runs_no_other_roles_function(server, planted, version, target):
    owner, superuser = owned_extension(server, version)
    function = SHOWN if version == "1.2" else SHOWN.replace("$1", "try_isbn($1)")
    if superuser.connection.info.server_version >= 170000:
        # From 17 the server itself builds indexes without a search path.
        function = function.replace("IMMUTABLE", "IMMUTABLE SET search_path = public")
    superuser.run(f"{function} {NOTES} CREATE INDEX by_shown ON notes (shown(raw))")
    if planted:
        owner.run(PLANT.format("pg_temp"))
    with pytest.raises(Refused, match="by_shown .*role postgres.* or a superuser"):
        owner.run(f"{UPDATE} TO '{target}'")
    assert planted_runs(owner) == []
    superuser.run(f"{UPDATE} TO '{target}'")
    assert superuser.notices == ["rebuilt index by_shown of table public.notes"]


@pytest.mark.parametrize(
    ("setup", "index"),
    [
        ("CREATE DOMAIN d AS text CHECK (VALUE <> '')", "((isbn::text::d))"),
        (
            "CREATE FUNCTION f(text) RETURNS text IMMUTABLE RETURN $1",
            "(isbn) WHERE f(isbn::text) > ''",
        ),
        (
            """CREATE FUNCTION cmp(text, text) RETURNS integer IMMUTABLE RETURN bttextcmp($1, $2);
            CREATE OPERATOR CLASS own FOR TYPE text USING btree AS FUNCTION 1 cmp(text, text)""",
            "((isbn::text) own)",
        ),
        (
            """CREATE FUNCTION diff(text, text) RETURNS float8 IMMUTABLE RETURN 1;
            CREATE TYPE span AS RANGE (subtype = text, subtype_diff = diff)""",
            "USING gist (span(isbn::text, isbn::text, '[]'))",
        ),
    ],
)
def test_code_counts_wherever_an_index_reaches_it(server, setup, index):
    owner, superuser = owned_extension(server, "1.2")
    superuser.run(f"{indexed_books()} {setup}; CREATE INDEX with_code ON books {index}")
    with pytest.raises(Refused, match="with_code") as error:
        owner.run(UPDATE)
    assert ("books_text" in str(error.value)) == ("CLASS" in setup or "RANGE" in setup)


def test_an_update_rebuilds_any_roles_index_that_runs_no_code(server):
    owner, superuser = owned_extension(server, "1.2")
    superuser.run(
        f"""{indexed_books()} {SHOWN} ALTER TABLE books ADD weight float8 DEFAULT 1.25;
        CREATE INDEX joined ON books (lower(isbn::text || weight::text));
        CREATE STATISTICS folded ON (shown('{V}') || weight::text) FROM books"""
    )
    owner.run(PLANT.format("pg_temp"))
    owner.run(f"SET extra_float_digits = -15; {UPDATE}")
    assert [notice.split()[2] for notice in owner.notices] == ["books_text", "joined"]
    amcheck(superuser)


@pytest.mark.parametrize("version", ["2.0", "2.1", VERSION])
@pytest.mark.parametrize(
    ("dependent", "change"),
    [
        ("CREATE INDEX ON notes (shown(raw))", f"PERFORM isn_pin_ranges(); {REBUILDING_EDIT}"),
        ("ALTER TABLE notes ADD s text GENERATED ALWAYS AS (shown(raw)) STORED", RESTORE),
    ],
    ids=["index", "column"],
)
def test_a_security_definer_lends_no_session(server, version, dependent, change):
    clerk, superuser = owned_extension(server, version)
    superuser.run(
        f"""{SHOWN.replace("IMMUTABLE", "IMMUTABLE SET search_path = public")} {NOTES} {dependent};
        CREATE FUNCTION change() RETURNS void SECURITY DEFINER SET search_path = public, pg_temp
            LANGUAGE plpgsql AS $$ BEGIN {change}; END $$"""
    )
    clerk.run(PLANT.format("pg_temp"))
    with pytest.raises(Refused, match="run code as role postgres"):
        clerk.run("SELECT change()")
    assert planted_runs(clerk) == []


@pytest.mark.parametrize("scope", ["ROLE CURRENT_USER", "DATABASE {}"])
@pytest.mark.parametrize("schema", ["pg_temp", "mine"])
def test_a_rebuild_has_its_owners_search_path(server, schema, scope):
    owner, superuser = owned_extension(server)
    if superuser.connection.info.server_version >= 170000:
        pytest.skip("from 17 the server itself builds indexes without a search path")
    scope = scope.format(owner.database.name)
    owner.run(
        f"""CREATE SCHEMA app; ALTER {scope} SET search_path = app, public;
        SET search_path = app, public; {SHOWN} {NOTES}
        CREATE FUNCTION wrapped(text) RETURNS text IMMUTABLE LANGUAGE plpgsql
            AS 'BEGIN RETURN shown($1); END';
        CREATE INDEX by_shown ON notes (wrapped(raw))"""
    )
    superuser.run(
        f"""CREATE SCHEMA mine; GRANT USAGE ON SCHEMA mine TO PUBLIC; {PLANT.format(schema)};
        SET search_path = {schema}, public; {PIN}; {REBUILDING_EDIT}"""
    )
    assert superuser.notices == ["rebuilt index by_shown of table app.notes"]

    owner.run(f"ALTER {scope} RESET search_path")
    superuser.run(f"ALTER ROLE postgres IN DATABASE {owner.database.name} SET search_path = app")
    with pytest.raises(psycopg.errors.UndefinedFunction) as error:
        superuser.database.connect().run("SELECT public.isn_reset_ranges(true)")
    assert "rebuilding index by_shown" in error.value.diag.context
    assert "SET search_path" in error.value.diag.message_hint


PLANTED_LOWER = """CREATE FUNCTION {}.lower(varchar) RETURNS text LANGUAGE plpgsql
    AS $$ BEGIN RAISE WARNING 'planted code ran as %', current_user; RETURN $1; END $$;"""


@pytest.mark.parametrize(
    "trap",
    [
        "CREATE SCHEMA postgres;" + PLANTED_LOWER.format("postgres"),
        PLANTED_LOWER.format("public"),
        f"""CREATE SCHEMA mine; {PLANTED_LOWER.format("mine")}
        CREATE FUNCTION mine.join(varchar, varchar) RETURNS text RETURN mine.lower($1);
        CREATE OPERATOR public.|| (leftarg = varchar, rightarg = varchar, function = mine.join)""",
        f"""CREATE SCHEMA mine; {PLANTED_LOWER.format("mine")}
        ALTER DATABASE this SET search_path = mine""",
    ],
    ids=["$user", "function", "operator", "setting"],
)
def test_a_databases_owner_steers_no_other_roles_function(server, trap):
    owner, superuser = owned_extension(server, "1.2")
    superuser.run(
        f"""CREATE TABLE books (isbn isbn13); INSERT INTO books VALUES ('{V}');
        CREATE FUNCTION shown(isbn13) RETURNS text IMMUTABLE LANGUAGE plpgsql
            AS 'BEGIN RETURN lower($1::varchar) || ($1::varchar || $1::varchar); END';
        CREATE INDEX by_shown ON books (shown(isbn))"""
    )
    owner.run(trap.replace("this", owner.database.name))
    careful = superuser.database.connect()
    careful.run(f"SET search_path = pg_catalog; {UPDATE}")
    assert careful.notices == ["rebuilt index by_shown of table public.books"]


def test_an_old_snapshot_hides_no_code(server):
    owner, superuser = owned_extension(server, "1.2")
    owner.run("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
    superuser.run(
        f"""{indexed_books()} CREATE FUNCTION f(isbn13) RETURNS text IMMUTABLE RETURN $1::text;
        CREATE INDEX with_code ON books (f(isbn))"""
    )
    with pytest.raises(Refused, match="with_code"):
        owner.run(UPDATE)


def test_an_index_cannot_call_the_updates_own_function(server):
    owner, superuser = owned_extension(server, "1.2")
    owner.run(
        f"""{indexed_books()}
        CREATE FUNCTION f(v isbn13) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
            IF to_regproc('public.isn_refresh_after_update') IS NOT NULL THEN
                PERFORM public.isn_refresh_after_update();
            END IF;
            RETURN v; END $$;
        CREATE INDEX ON books (f(isbn))"""
    )
    with pytest.raises(psycopg.errors.FeatureNotSupported, match="only an update script"):
        superuser.run(UPDATE)


@pytest.mark.parametrize("version", ["1.2", "2.1"])
def test_an_indexs_function_is_no_part_of_the_script(server, version):
    owner, superuser = owned_extension(server, version)
    call = "$1::public.isbn::text" if version == "1.2" else "public.try_isbn($1)::text"
    owner.run(
        f"""CREATE FUNCTION side_effect() RETURNS void LANGUAGE sql AS '';
        CREATE FUNCTION f(text) RETURNS text IMMUTABLE LANGUAGE plpgsql
            AS 'BEGIN PERFORM public.side_effect(); RETURN {call}; END';
        {NOTES} CREATE INDEX ON notes (f(raw));
        CREATE OR REPLACE FUNCTION side_effect() RETURNS void LANGUAGE sql
            AS 'CREATE TABLE IF NOT EXISTS public.made ()'"""
    )
    superuser.run(UPDATE)
    membership = "SELECT FROM pg_depend WHERE objid = 'made'::regclass AND deptype = 'e'"
    assert superuser.rows(membership) == []


def test_a_partition_key_does_not_run_as_a_partitions_owner(server):
    owner, superuser = owned_extension(server)
    owner.run(
        f"""{TELL.format("public")}
        CREATE FUNCTION prefix(isbn13) RETURNS text IMMUTABLE LANGUAGE plpgsql
            AS 'BEGIN PERFORM public.tell(); RETURN left($1::text, 3); END';
        CREATE TABLE books (isbn isbn13) PARTITION BY LIST (prefix(isbn))"""
    )
    superuser.run("CREATE TABLE theirs PARTITION OF books FOR VALUES IN ('978')")
    owner.run(f"INSERT INTO books VALUES ('{V}')")
    with pytest.raises(psycopg.errors.CheckViolation, match="theirs"):
        owner.run(RESTORE)
    assert "planted code ran as postgres" not in owner.notices


@pytest.mark.parametrize("start", ["SELECT migrate()", "REFRESH MATERIALIZED VIEW migrated"])
@pytest.mark.parametrize(
    ("version", "change"),
    [("1.2", UPDATE), (VERSION, f"PERFORM public.isn_pin_ranges(); {REBUILDING_EDIT}")],
    ids=["update", "edit"],
)
def test_another_roles_function_cannot_use_a_superusers_session(server, version, change, start):
    owner, superuser = owned_extension(server, version)
    superuser.run(
        f"""{SHOWN.replace("IMMUTABLE", "IMMUTABLE SET search_path = public")} {NOTES}
        CREATE INDEX by_shown ON notes (shown(raw));
        CREATE FUNCTION change() RETURNS void SECURITY DEFINER SET search_path = public, pg_temp
            LANGUAGE plpgsql AS $$ BEGIN {change}; END $$"""
    )
    # A materialized view's query cannot create temporary objects.
    plant = PLANT.format("pg_temp") + ";" if start.startswith("SELECT") else ""
    owner.run(
        f"""CREATE FUNCTION migrate() RETURNS integer SECURITY DEFINER LANGUAGE plpgsql AS $body$
            BEGIN {plant} {UPDATE if version == "1.2" else "PERFORM public.change()"}; RETURN 1;
            END $body$;
        CREATE MATERIALIZED VIEW migrated AS SELECT migrate() WITH NO DATA"""
    )
    with pytest.raises(Refused, match="by_shown .*run code as role postgres"):
        superuser.run(start)
    assert planted_runs(superuser) == []
    superuser.run(f"DO $$ BEGIN {change}; END $$")
    assert superuser.notices == ["rebuilt index by_shown of table public.notes"]
