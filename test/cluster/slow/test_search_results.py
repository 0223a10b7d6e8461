"""Whatever the plan, LIKE and ^@ find what they would in the text of the forms."""

import psycopg
import pytest

from support import TYPES, amcheck

STARTS = [
    "0978",
    "0978978",
    "0979",
    "09790",
    "0977",
    "0977039304000",
    "00",
    "00978",
    "000000",
    "0400",
    "1",
]
# Each makes the planner put the search in another way.
TABLES = {
    "plain": "",
    "partial": "CREATE INDEX ON partial (v) WHERE v LIKE '978-0%' OR v LIKE '0%'",
    "expression": "CREATE INDEX ON expression ((v LIKE '978%'))",
    "brin": "DROP INDEX brin_v_idx; CREATE INDEX ON brin USING brin (v)",
}
SCANS = ["seqscan", "bitmapscan", "indexscan"]


def create_numbers(session, name):
    """`forms` has the long form first."""
    if name == "gtin":
        length, eight = 14, "gtin8"
    else:
        length, eight = 13, "issn"
    session.run(
        f"""CREATE TABLE numbers AS
        SELECT v, array_remove(ARRAY[isn_digits(v, {length}), isn_digits(v, 13), isn_digits(v, 12),
            CASE WHEN {length} = 13 THEN isn_digits(v, 10) END,
            CASE isn_kind(v) WHEN '{eight}' THEN isn_digits(v, 8) END], NULL) AS forms
        FROM unnest(%s::text[]) AS start, generate_series(0, 9) AS i,
            unnest('{{"",!}}'::text[]) AS flag,
            CAST (CASE i WHEN 0 THEN rpad(start, 13, '0') WHEN 9 THEN rpad(start, 13, '9')
                ELSE left(start || translate(md5(i::text), 'abcdef', '009978'), 13) END
                || '?' AS gtin) AS n,
            try_{name}(isn_digits(n, {length}) || flag) AS v
        WHERE v IS NOT NULL
        UNION SELECT NULL, NULL""",
        STARTS,
    )
    for table, addition in TABLES.items():
        session.run(f"""CREATE TABLE {table} AS SELECT v FROM numbers;
            CREATE INDEX ON {table} (v); {addition}""")
    lowest, middle = session.column("SELECT v FROM numbers ORDER BY v LIMIT 12")[::11]
    session.run(f"""CREATE DOMAIN code AS {name};
        CREATE TABLE parts (v code) PARTITION BY RANGE (v);
        CREATE TABLE first PARTITION OF parts FOR VALUES FROM ('{lowest}') TO ('{middle}');
        CREATE TABLE others PARTITION OF parts DEFAULT;
        INSERT INTO parts TABLE plain; CREATE INDEX ON parts (v);
        CREATE VIEW barrier WITH (security_barrier) AS TABLE plain; ANALYZE""")


def texts_to_try(session):
    """Cut from a few values' forms, as (operator, text, condition on `forms`)."""
    forms = session.column("""SELECT DISTINCT unnest(forms) FROM
        (SELECT DISTINCT ON (left(forms[1], 4)) forms FROM numbers
            ORDER BY left(forms[1], 4), md5(forms[1])) AS few ORDER BY 1""")
    patterns = {"", "%", "978%", "9780%", "x%", "%7"}
    for form in forms[:: max(1, len(forms) // 4)]:
        patterns |= {form, form[:1] + "%", form[:5] + "%", form[:2] + "_%" + form[-1]}
    longest = session.value("SELECT max(forms[1]) FROM numbers")
    any_form = "EXISTS (SELECT FROM unnest(forms) AS form WHERE form LIKE '{}')"
    return [
        *(("LIKE", pattern, any_form.format(pattern)) for pattern in sorted(patterns)),
        *(("^@", longest[:n], f"forms[1] ^@ '{longest[:n]}'") for n in (0, 3, 4, 14)),
    ]


@pytest.mark.parametrize("name", TYPES)
def test_every_plan_finds_the_same(db, name):
    session = db.connect()
    create_numbers(session, name)
    session.run("SET jit = off; SET plan_cache_mode = force_generic_plan")
    cases = [
        (operator, text, session.column(f"SELECT v FROM numbers WHERE {plain} ORDER BY v"))
        for operator, text, plain in texts_to_try(session)
    ]
    assert sum(len(expected) > 0 for _, _, expected in cases) > len(cases) / 2
    for table in [*TABLES, "parts", "barrier"]:
        for scan in SCANS:
            session.run("".join(f"SET enable_{s} = {s == scan};" for s in SCANS))
            session.run("DEALLOCATE ALL")
            search = f"SELECT v FROM {table} WHERE v"
            for operator in ("LIKE", "^@"):
                session.run(f'PREPARE "{operator}" (text) AS {search} {operator} $1 ORDER BY v')
            for operator, text, expected in cases:
                known = f"{search} {operator} '{text}' ORDER BY v"
                assert session.column(known) == expected, (known, scan)
                assert session.column(f"{known} DESC LIMIT 3") == expected[::-1][:3], (known, scan)
                prepared = session.column(f"EXECUTE \"{operator}\" ('{text}')")
                assert prepared == expected, (known, scan)
        for operator, text, expected in cases:
            truth = f"""SELECT count(*) FILTER (WHERE v {operator} %s),
                array_agg(v::text) FILTER (WHERE (NOT v {operator} %s) IS NULL) FROM {table}"""
            session.run(f"DEALLOCATE ALL; PREPARE truth (text) AS {truth % ('$1', '$1')}")
            for query in (truth % ((f"'{text}'",) * 2), f"EXECUTE truth ('{text}')"):
                assert session.rows(query) == [(len(expected), [None])], (query, table)


@pytest.fixture
def parts(db):
    session = db.connect()
    session.run("""CREATE TABLE parts (v isbn13) PARTITION BY RANGE (v);
        CREATE TABLE low PARTITION OF parts FOR VALUES FROM (MINVALUE) TO ('978100000000?');
        CREATE TABLE high PARTITION OF parts DEFAULT;
        INSERT INTO parts VALUES ('039304002X'); CREATE SEQUENCE calls;
        SET plan_cache_mode = force_generic_plan""")
    return session


@pytest.mark.parametrize("table", ["ranged", "above"])
def test_a_default_partition_beyond_the_last_bound_is_searched(db, table):
    """Some servers prune it for an OR of comparisons beside IS NOT NULL, which max() adds."""
    session = db.connect()
    session.run("""CREATE TABLE above (kind int, v isbn13) PARTITION BY LIST (kind);
        CREATE TABLE ranged (v isbn13, kind int) PARTITION BY RANGE (v);
        CREATE TABLE low PARTITION OF ranged FOR VALUES FROM ('978000000000?') TO ('978100000000?');
        CREATE TABLE rest PARTITION OF ranged DEFAULT;
        ALTER TABLE above ATTACH PARTITION ranged FOR VALUES IN (1);
        INSERT INTO ranged VALUES ('039304002X', 1), ('978316148410?', 1);
        CREATE INDEX ON above (v); SET enable_seqscan = off;
        SET plan_cache_mode = force_generic_plan""")
    for search in (
        "v LIKE '9783%'",
        "v LIKE $1",
        "NOT v ^@ '9780'",
        "(v ^@ '9783' OR v ^@ '9784')",
        "(v ^@ ('978' || left($1, 1)) OR v ^@ '9784')",
    ):
        for query in (
            f"SELECT max(v) FROM {table} WHERE {search}",
            f"SELECT v FROM {table} WHERE v IS NOT NULL AND {search}",
        ):
            session.run(f"DEALLOCATE ALL; PREPARE search (text) AS {query}")
            assert session.column("EXECUTE search ('3%')") == ["978-3-16-148410-0"], query


def test_a_bad_prefix_is_an_error_only_where_it_is_used(parts):
    parts.run("""PREPARE bare (text) AS SELECT * FROM parts WHERE v ^@ $1;
        PREPARE guarded (text) AS SELECT * FROM parts WHERE $1 ^@ '978' AND v ^@ $1""")
    for query in ("SELECT * FROM parts WHERE v ^@ '0393'", "EXECUTE bare ('0393')"):
        with pytest.raises(psycopg.errors.InvalidParameterValue, match="no ISBN starts"):
            parts.run(query)
    assert parts.rows("EXECUTE guarded ('0393')") == parts.rows("EXECUTE bare (NULL)") == []


@pytest.mark.parametrize("index", ["", "btree", "brin", "gist"])
def test_planning_refuses_no_prefix(parts, index):
    parts.run("""CREATE TABLE books AS TABLE parts; SET app.q = '0393';
        CREATE VIEW barrier WITH (security_barrier) AS TABLE books""")
    if index:
        parts.run(
            f"CREATE INDEX ON books USING {index} (v); CREATE INDEX ON parts USING {index} (v)"
        )
    parts.run("ANALYZE; SET enable_seqscan = off")
    for table in ("books", "parts", "barrier"):
        for prefix in ("current_setting('app.q')", "'0393'", "ANY (ARRAY['0393', '0394'])"):
            search = f"SELECT * FROM {table} WHERE v ^@ {prefix}"
            assert parts.rows(f"{search} AND current_setting('app.q') ~ '^97[89]'") == []
            with pytest.raises(psycopg.errors.InvalidParameterValue, match="no ISBN starts"):
                parts.run(search)


def test_a_bad_prefix_names_the_type(parts):
    parts.run("""CREATE TABLE codes (v gtin13 PRIMARY KEY); SET enable_seqscan = off;
        INSERT INTO codes VALUES ('039304002X');
        PREPARE search (text) AS SELECT * FROM codes WHERE v ^@ $1""")
    for query in (
        "SELECT '039304002X'::gtin13 ^@ 'x'",
        "SELECT * FROM codes WHERE v ^@ 'x'",
        "EXECUTE search ('x')",
    ):
        with pytest.raises(psycopg.errors.InvalidParameterValue, match="no GTIN13 starts"):
            parts.run(query)


@pytest.mark.parametrize("operator, ending", [("^@", ""), ("LIKE", "%")])
def test_a_volatile_operand_runs_once(parts, operator, ending):
    value = "CASE WHEN nextval('calls') > 0 THEN v END"
    text = f"CASE WHEN nextval('calls') > 0 THEN '9780{ending}' END"
    for condition in (f"{value} {operator} '9780{ending}'", f"v {operator} {text}"):
        assert parts.value(f"SELECT count(*) FROM parts WHERE {condition}") == 1
    assert parts.value("SELECT currval('calls')") == 2


@pytest.mark.parametrize(
    "search",
    ["v ^@ '9780'", "v LIKE '0%'", "v LIKE '9780%'", "v LIKE $1", "starts(v)", "matches(v)"],
)
def test_a_total_has_no_key(parts, search):
    parts.run("""CREATE FUNCTION starts(v isbn13) RETURNS boolean RETURN v ^@ '9780';
        CREATE FUNCTION matches(v isbn13) RETURNS boolean RETURN v LIKE '9780%'""")
    grouped = f"FROM parts GROUP BY ROLLUP ({search})"
    parts.run(f"""PREPARE kept (text) AS SELECT {search} {grouped} HAVING {search};
        PREPARE combined (text) AS SELECT {search} AND count(*) > 0, {search} OR count(*) = 0
            {grouped} ORDER BY 1""")
    assert parts.column("EXECUTE kept ('0%')") == [True]
    assert parts.rows("EXECUTE combined ('0%')") == [(True, True), (None, None)]


def test_what_the_last_release_stored_keeps_working(server):
    session = server.database(version="2.1").connect()
    session.run("""CREATE TABLE books (v isbn13 CHECK (v ^@ '978'), pattern text,
            english boolean GENERATED ALWAYS AS (v LIKE '978-0%') STORED);
        CREATE UNIQUE INDEX ON books (v) WHERE v LIKE '978-0%';
        CREATE UNIQUE INDEX ON books (v, (v LIKE '978-1%'), (v ^@ '9781'));
        CREATE INDEX ON books (v) WHERE v LIKE pattern;
        CREATE VIEW english AS SELECT v FROM books WHERE v LIKE '978-0%' AND v ^@ '978'""")
    insert = "INSERT INTO books (SELECT '039304002X'::isbn13, '0%' ORDER BY 1) ON CONFLICT"
    for step in ("", "ALTER EXTENSION isn UPDATE"):
        session.run(f"""{step}; {insert} (v) WHERE v LIKE '978-0%' DO NOTHING;
            {insert} (v, (v LIKE '978-1%'), (v ^@ '9781')) DO NOTHING""")
        assert session.column("SELECT english FROM english JOIN books USING (v)") == [True]
        amcheck(session)


def test_an_update_takes_nobody_s_search_away(server):
    session = server.database(version="2.1").connect()
    session.run("""ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC;
        ALTER EXTENSION isn UPDATE;
        CREATE TABLE books AS SELECT '039304002X'::isbn13 AS v""")
    session.run("""SET ROLE pg_read_all_data; SET plan_cache_mode = force_generic_plan;
        PREPARE search (text) AS SELECT count(*) FROM books WHERE v LIKE $1""")
    assert session.value("EXECUTE search ('0393%')") == 1
