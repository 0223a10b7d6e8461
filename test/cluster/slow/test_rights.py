"""The extension is trusted, so its scripts run as a superuser for an ordinary role."""

import itertools

import psycopg
import pytest

from ranges import INSTALL, RESTORE
from support import NORTON, create_books, edition, hyphenated, load, norton

ROLES = (f"tenant{number}" for number in itertools.count())

# Each decoy is a closer match than the function or operator that our SQL means, or an equal one.
DECOY_FUNCTIONS = [
    "format(text, text, name) RETURNS text",
    "format(text, text, text) RETURNS text",
    "format(text, regnamespace, text) RETURNS text",
    "octet_length(text) RETURNS integer",
    "pg_extension_config_dump(text, text) RETURNS void",
    "unnest(text[]) RETURNS text",
    "aclexplode(aclitem[]) RETURNS record",
    "pg_get_userbyid(oid) RETURNS name",
    "rtrim(name, text) RETURNS text",
    "lpad(text, integer, text) RETURNS text",
    "btequalimage(oid) RETURNS boolean",
    "set_config(text, text, boolean) RETURNS text",
    "quote_ident(name) RETURNS text",
    "format(text, text) RETURNS text",
    "to_regclass(text) RETURNS regclass",
    "isn_for_each(varchar, varchar) RETURNS text",
    "isn_expand(name, name) RETURNS text",
    "jsonb_object_keys(jsonb) RETURNS text",
    "decoy(text, text) RETURNS boolean",
    "decoy(oid, oid) RETURNS boolean",
    "decoy(oid, regclass) RETURNS boolean",
    "decoy(oid, integer) RETURNS boolean",
    "decoy(name, name) RETURNS boolean",
    "decoy(name, text) RETURNS boolean",
    "decoy(integer, integer) RETURNS boolean",
    "decoy(text[], text[]) RETURNS boolean",
]


@pytest.fixture
def tenant(server):
    """An ordinary role's session, in a database of its own without the extension."""
    role = next(ROLES)
    server.run(f"CREATE ROLE {role} LOGIN")
    return server.database(version=None, options=f"OWNER {role}").connect(role)


def plant_decoys(session):
    for signature in DECOY_FUNCTIONS:
        session.run(f"""CREATE FUNCTION public.{signature} IMMUTABLE LANGUAGE plpgsql
            AS $$ BEGIN RAISE 'a decoy ran'; END $$""")
        if signature.startswith("decoy"):
            left, right = signature[len("decoy(") : signature.index(")")].split(", ")
            for operator in ("=", "<>", "<="):
                session.run(f"""CREATE OPERATOR public.{operator}
                    (LEFTARG = {left}, RIGHTARG = {right}, FUNCTION = public.decoy)""")
    for name in ("text", "oid", "name", "regclass", "int8", "timestamptz", "bytea"):
        session.run(f"CREATE DOMAIN public.{name} AS pg_catalog.{name} CHECK (false)")
    for name in (
        "pg_extension",
        "pg_roles",
        "isn_loaded_ranges",
        "isn_loaded_edition",
        "isn_ranges",
    ):
        session.run(f"CREATE TEMP TABLE {name} ()")


@pytest.mark.parametrize("updating", [None, "1.2", "2.2"])
def test_planted_objects_are_never_used(tenant, updating):
    if updating:
        tenant.run(f"CREATE EXTENSION isn VERSION '{updating}'")
    plant_decoys(tenant)
    tenant.run("SET search_path = pg_temp, public, pg_catalog")
    tenant.run("ALTER EXTENSION isn UPDATE" if updating else "CREATE EXTENSION isn SCHEMA public")
    tenant.run("CREATE EXTENSION IF NOT EXISTS isn_ranges SCHEMA public")
    tenant.run("SELECT isn_pin_ranges()")
    tenant.run("SELECT isn_load_ranges(isn_export_ranges())")
    tenant.run("DELETE FROM public.isn_ranges WHERE prefix OPERATOR(pg_catalog.=) '979'")
    tenant.run("CREATE TABLE public.t AS SELECT 9780393040029 AS a, '039304002X' AS b")
    for column in "ab":
        assert tenant.value(f"SELECT converted FROM isn_convert('isbn', 't', '{column}', false)")
    tenant.run("SELECT isn_reset_ranges()")
    tenant.run("SET search_path = pg_catalog")
    assert (
        tenant.column("""
        SELECT pg_describe_object(classid, objid, 0) FROM pg_depend AS used
        WHERE (refclassid, refobjid) IN (SELECT classid, objid FROM pg_shdepend WHERE deptype = 'o'
            AND classid IN ('pg_proc'::regclass, 'pg_operator'::regclass, 'pg_type'::regclass)
            AND dbid = (SELECT oid FROM pg_database WHERE datname = current_database()))
        AND classid <> ALL ('{pg_operator,pg_type}'::regclass[])
        AND pg_describe_object(classid, objid, 0) !~ '_check'""")
        == []
    )


@pytest.mark.parametrize(
    "planted",
    [
        "FUNCTION isn_strip(text) RETURNS text RETURN ''",
        "FUNCTION isn_refresh_after_update() RETURNS void LANGUAGE sql AS ''",
        "TABLE isn_loaded_ranges ()",
        "TYPE gtin AS ()",
        "OPERATOR = (LEFTARG = isbn, RIGHTARG = issn, FUNCTION = mine)",
    ],
)
def test_the_update_adopts_nothing_of_a_users(tenant, planted):
    tenant.run("CREATE EXTENSION isn VERSION '1.2'")
    tenant.run(f"CREATE FUNCTION mine(isbn, issn) RETURNS boolean RETURN true; CREATE {planted}")
    with pytest.raises(psycopg.ProgrammingError, match="already exists"):
        tenant.run("ALTER EXTENSION isn UPDATE")


def test_the_update_alters_no_table_that_the_owner_adds_to_isn(tenant):
    """The server folds a partition key's constants as the role that alters the table."""
    tenant.run("CREATE EXTENSION isn VERSION '2.3'")
    # Version 2.3 could be without its tables.
    for table in ("isn_loaded_ranges", "isn_loaded_edition"):
        tenant.database.connect().run(
            f"ALTER EXTENSION isn DROP TABLE {table}; ALTER TABLE {table} RENAME TO old_{table}"
        )
    tenant.run("""
        CREATE FUNCTION tell() RETURNS integer IMMUTABLE LANGUAGE plpgsql
            AS $$ BEGIN RAISE WARNING 'as %', current_user; RETURN 1; END $$;
        CREATE TABLE isn_loaded_ranges ();
        CREATE TRIGGER finish_replicated_change BEFORE INSERT ON isn_loaded_ranges
            EXECUTE FUNCTION isn_range_trigger();
        ALTER EXTENSION isn ADD TABLE isn_loaded_ranges;
        CREATE TABLE isn_loaded_edition (n integer) PARTITION BY LIST ((n + tell()));
        CREATE TABLE part PARTITION OF isn_loaded_edition FOR VALUES IN (1)""")
    for name in ("begin_change", "finish_replicated_change"):
        tenant.run(f"""CREATE TRIGGER {name} BEFORE INSERT ON isn_loaded_edition
            FOR EACH ROW EXECUTE FUNCTION isn_range_trigger()""")
    session = tenant.database.connect(tenant.value("SELECT current_user"))
    with pytest.raises(psycopg.Error) as failure:
        session.run("ALTER EXTENSION isn UPDATE")
    assert "as postgres" not in session.notices
    failure.match("not a member")


def test_a_table_that_the_owner_adds_to_isn_holds_no_ranges(tenant):
    tenant.run("""CREATE EXTENSION isn;
        CREATE TABLE isn_loaded_ranges (prefix text, registration_group text, agency text,
            registrant_from text, registrant_to text);
        CREATE TABLE isn_loaded_edition (source text, serial text, published timestamptz);
        ALTER EXTENSION isn ADD TABLE isn_loaded_ranges""")
    with pytest.raises(psycopg.errors.ObjectNotInPrerequisiteState, match="no tables"):
        tenant.database.connect().run("SELECT isn_pin_ranges()")


def test_a_schemas_name_leads_the_script_to_no_other_schema(tenant):
    """In a search path, "$user" means the schema that is named after the script's superuser."""
    tenant.run("""CREATE SCHEMA s; CREATE EXTENSION isn SCHEMA s;
        ALTER SCHEMA s RENAME TO "$user"; CREATE SCHEMA postgres; SET search_path = postgres;
        CREATE FUNCTION isn_range_trigger() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN END';
        CREATE FUNCTION isn_range_guard() RETURNS boolean RETURN true;
        CREATE FUNCTION isn_built_in_edition(OUT text, OUT text, OUT timestamptz)
            LANGUAGE plpgsql AS 'BEGIN END';
        CREATE FUNCTION isn_built_in_ranges(OUT text, OUT text, OUT text, OUT text, OUT text)
            LANGUAGE plpgsql AS 'BEGIN END';
        CREATE FUNCTION "$user".isn_watch_drop() RETURNS integer RETURN 1;
        CREATE VIEW "$user".isn_ranges AS SELECT 1""")
    # Newer minor versions of the server refuse that name themselves.
    with pytest.raises(psycopg.Error, match="in isn's schema|unacceptable extension schema name"):
        tenant.run("CREATE EXTENSION isn_ranges SCHEMA pg_catalog")


def test_index_expressions_run_as_their_owner(tenant):
    tenant.run("CREATE EXTENSION isn VERSION '1.2'")
    create_books(tenant, rows=1)
    tenant.run("""
        CREATE FUNCTION tell(v isbn13) RETURNS text IMMUTABLE LANGUAGE plpgsql
            AS $$ BEGIN RAISE WARNING 'as %', current_user; RETURN v::text; END $$;
        CREATE INDEX ON books (tell(isbn));
        ALTER TABLE books ADD CHECK (true)""")
    tenant.run("ALTER EXTENSION isn UPDATE; CREATE EXTENSION isn_ranges")
    tenant.run("ALTER TABLE books ADD shown text GENERATED ALWAYS AS (tell(isbn)) STORED")
    superuser = tenant.database.connect()
    superuser.run(RESTORE)
    for session in (tenant, superuser):
        told = {notice for notice in session.notices if notice.startswith("as ")}
        assert told == {f"as {tenant.value('SELECT current_user')}"}


def test_the_owner_changes_ranges_and_lets_others(server, tenant):
    superuser = tenant.database.connect()
    other = next(ROLES)
    superuser.run(f"CREATE ROLE {other} LOGIN")
    superuser.run(f"ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO {other}, PUBLIC")
    tenant.run(INSTALL)
    load(tenant, 5)
    guest = tenant.database.connect(other)
    assert norton(guest) == hyphenated(NORTON, 5)
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        load(guest, 2)
    for session, relation in itertools.product(
        (guest, tenant), ("isn_loaded_ranges", "isn_range_edition")
    ):
        assert not session.value("SELECT has_table_privilege(%s, 'TRIGGER')", relation)
    tenant.run(
        f"GRANT INSERT, UPDATE, DELETE ON isn_ranges, isn_loaded_ranges, isn_loaded_edition"
        f" TO {other}"
    )
    load(guest, 2)
    assert norton(tenant) == hyphenated(NORTON, 2)


def test_odd_names_stay_text(server):
    odd = """a "b" 'c'; $$ %s \\ <d> & ]]> --"""
    quoted = '"' + odd.replace('"', '""') + '"'
    server.run(f"CREATE ROLE {quoted} LOGIN")
    session = server.database(version=None, options=f"OWNER {quoted}").connect(odd)
    session.run(f"CREATE SCHEMA {quoted}; SET search_path = {quoted}; {INSTALL}")
    session.run("SELECT isn_load_ranges(%s)", edition(2))
    session.run("UPDATE isn_ranges SET agency = %s", odd)
    session.run("SELECT isn_load_ranges(isn_export_ranges())")
    assert session.value(f"SELECT (isn_parts('{NORTON}'::isbn)).agency") == odd
    session.run(f"CREATE TABLE {quoted} AS SELECT '9781234567897' AS {quoted}")
    session.run("SELECT isn_convert('isbn13', %s::text::regclass, %s, false)", quoted, odd)
    session.run("SELECT isn_reset_ranges(); DROP EXTENSION isn_ranges")
    session.run(INSTALL)
    session.run(f"ALTER TABLE {quoted} ADD shown text GENERATED ALWAYS AS ({quoted}::text) STORED")
    session.run(RESTORE.replace("670", "1"))
    assert session.value(f"SELECT shown FROM {quoted}") == "978-1-23-456789-7"
