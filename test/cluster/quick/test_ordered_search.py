"""An ordered LIKE reads its ranges one after another, and finds what a filter would."""

import pytest

from plans import SETTINGS, create_catalogue, explain, nodes, pages_read, rows_read, scans
from support import recipe, start_blocked

TYPES = ["isbn13", "gtin13", "gtin"]
MODES = ["force_custom_plan", "force_generic_plan"]
ORDERS = ["ASC", "DESC"]
# On isbn13 this has a range of 500 ISBN-13s and one of 10 ISBN-10s, half of those flagged.
PATTERN = "97831%"
# The same rows, by arithmetic.
MATCHES = "(v::bigint / 100000000 = 97831 OR v::bigint / 100000 = 97897831)"


@pytest.fixture(scope="module")
def catalogue(shared_cluster, template):
    database = shared_cluster.database(version=None, template=template.name)
    session = database.connect()
    create_catalogue(session)
    session.run("""INSERT INTO source
        SELECT v, v::bigint, md5(v::text) FROM generate_series(0, 4) AS i,
            unnest('{"",!}'::text[]) AS flag,
            CAST (isn_digits((978978310001 + i * 2000 || '?')::isbn13) || flag AS isbn13) AS v;
        CREATE TABLE shops AS SELECT generate_series(0, 999) AS shop;
        ALTER TABLE shops ADD PRIMARY KEY (shop)""")
    for name in [*TYPES, "text"]:
        value = "n || CASE WHEN is_valid(v) THEN '' ELSE '!' END" if name == "text" else "v"
        session.run(f"""CREATE TABLE of_{name} (v {name} PRIMARY KEY, shop int, title text);
            INSERT INTO of_{name} SELECT {value}, abs(hashtext(title) % 1000), title FROM source""")
    session.run("VACUUM ANALYZE")
    return database


@pytest.fixture
def session(catalogue):
    """What a test changes is rolled back."""
    session = catalogue.connect()
    session.run(f"{SETTINGS}; BEGIN")
    yield session
    catalogue.close()


def prepared(session, query, mode, pattern=PATTERN):
    session.run(f"DEALLOCATE ALL; SET plan_cache_mode = {mode}; PREPARE search (text) AS {query}")
    return f"EXECUTE search ('{pattern}')"


def node_types(session, query):
    return [node["Node Type"] for node in nodes(explain(session, query, "COSTS OFF"))]


def assert_reads_in_order(session, query, most):
    """The query has {match} for its search and {order} for its direction."""
    for order in ORDERS:
        expected = session.rows(query.format(match=MATCHES, order=order))
        assert expected
        for mode in MODES:
            search = prepared(session, query.format(match="v LIKE $1", order=order), mode)
            assert session.rows(search) == expected, (order, mode)
            assert rows_read(session, search) <= most, (order, mode)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("join", ["", "JOIN shops USING (shop)"])
@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("name", TYPES)
def test_the_first_page_reads_about_the_buffers_of_text(session, name, order, join, mode):
    query = f"SELECT * FROM of_{{}} {join} WHERE v LIKE {{}} ORDER BY v {order} LIMIT 20"
    for pattern in ("978%", "9780%", "9783%", "97831%", "978316%", "97895%"):
        on_text = pages_read(session, query.format("text", f"'{pattern}'"))
        search = prepared(session, query.format(name, "$1"), mode, pattern)
        assert pages_read(session, search) <= 2 * on_text + 20, pattern


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("name", TYPES)
def test_min_and_max_read_one_row_each(session, name, mode):
    query = f"SELECT min(v), max(v) FROM of_{name} WHERE "
    search = prepared(session, query + "v LIKE $1", mode)
    # In a gtin, no form is an ISBN-10.
    matches = "v::bigint / 100000000 = 97831" if name == "gtin" else MATCHES
    assert session.rows(search) == session.rows(query + matches)
    assert rows_read(session, search) == 2


def test_the_first_query_of_a_session(session):
    """The library is loaded while the query is being planned."""
    page = f"SELECT title FROM of_gtin13 WHERE v LIKE '{PATTERN}' ORDER BY v DESC LIMIT 20"
    assert rows_read(session, page) == 20


@pytest.mark.parametrize(
    "index, condition, keys",
    [
        ("(v DESC)", "true", "v {order}"),
        ("(v) INCLUDE (title)", "true", "v {order}"),
        ("(v, title)", "title > '0'", "v {order}, title {order}"),
        ("(shop, v DESC, title)", "shop = 1 AND title > '0'", "v {order}"),
        ("(v) WHERE shop = 1", "shop = 1", "v {order}"),
        ("(v)", "v > '978318000000?'", "v {order}"),
        ("(v)", "true", "v {order}, title"),
    ],
)
def test_each_shape_of_index(session, index, condition, keys):
    session.run(f"""CREATE DOMAIN code AS gtin13;
        CREATE TABLE books AS SELECT v::code, shop % 2 AS shop, title FROM of_gtin13;
        INSERT INTO books VALUES (NULL, 1, '1'); CREATE INDEX ON books {index}; ANALYZE books""")
    query = f"SELECT * FROM books WHERE {{match}} AND {condition} ORDER BY {keys} LIMIT 15"
    assert_reads_in_order(session, query, 16)


def test_the_narrower_of_two_patterns_is_read(session):
    query = "SELECT * FROM of_gtin13 WHERE v LIKE '978%' AND {match} ORDER BY v {order} LIMIT 15"
    assert_reads_in_order(session, query, 15)


def test_an_index_with_its_nulls_first(session):
    """The direction of the scan is that of the values, wherever the nulls are."""
    session.run("""CREATE TABLE books AS TABLE of_isbn13; INSERT INTO books VALUES (NULL);
        CREATE INDEX ON books (v NULLS FIRST); ANALYZE books""")
    for keys in ("v NULLS FIRST", "v DESC NULLS LAST"):
        query = f"SELECT * FROM books WHERE {{match}} ORDER BY {keys} LIMIT 15"
        assert_reads_in_order(session, query, 15)


def test_an_index_only_scan(session):
    page = f"SELECT v FROM of_isbn13 WHERE v LIKE '{PATTERN}' ORDER BY v LIMIT 20"
    assert node_types(session, page) == ["Limit", "Append", "Index Only Scan", "Index Only Scan"]
    assert sum(scan["Heap Fetches"] for scan in scans(session, page)) == 0


@pytest.mark.parametrize("pattern", ["%", "%31", "978%", "9%", "978978%", "", "x%", "97_31%", None])
@pytest.mark.parametrize("name", TYPES)
def test_a_parameter_with_fewer_ranges_or_nested_ones(session, name, pattern):
    query = f"SELECT v FROM of_{name} WHERE v LIKE {{}} ORDER BY v DESC LIMIT 30"
    prepared(session, query.format("$1"), "force_generic_plan")
    text = "NULL" if pattern is None else f"'{pattern}'"
    assert "Append" in node_types(session, f"EXECUTE search ({text})")
    assert session.rows(f"EXECUTE search ({text})") == session.rows(
        query.format(f"(SELECT {text})")
    )


def bounded(text, number):
    ends = (f"isn_search_bound({text}, 'isbn13', {number}, {upper})" for upper in ("false", "true"))
    return "v BETWEEN " + " AND ".join(ends)


@pytest.mark.parametrize(
    "condition",
    [
        "v ^@ '9783100' OR v ^@ '9783200'",
        "v ^@ '9783200' OR v ^@ '9783100'",
        "v ^@ '9783100' OR v ^@ '97831000'",
        "v ^@ '9783100' OR title ^@ '9783'",
        "v ^@ '9783100' OR v ^@ NULL",
        "v LIKE '9783100%' OR v LIKE '3100%'",
        (
            "v BETWEEN '978310000000?'::gtin AND '978310100000?'::gtin "
            "OR v BETWEEN '978310100000?'::gtin AND '978310200000?'::gtin"
        ),
        f"{bounded('$1', 2)} OR {bounded('$1', 1)}",
        f"{bounded('$1', 1)} OR {bounded('lower($1)', 1)}",
    ],
)
def test_a_written_or_gives_each_row_once(session, condition):
    query = "SELECT v FROM of_isbn13 WHERE {} ORDER BY v LIMIT 600"
    session.run("SET enable_bitmapscan = off; SET enable_seqscan = off")
    expected = session.rows(prepared(session, query.format(f"({condition}) IS TRUE"), MODES[1]))
    assert session.rows(prepared(session, query.format(condition), MODES[1])) == expected != []


def test_another_type_keeps_its_plans(session):
    session.run("SELECT '039304002X'::isbn")
    page = """SELECT * FROM shops WHERE shop BETWEEN 0 AND 300 OR shop BETWEEN 600 AND 900
        ORDER BY shop LIMIT 5"""
    assert node_types(session, page) == ["Limit", "Index Only Scan"]


@pytest.fixture(params=["list", "hash", "range", "two levels", "inheritance", "union"])
def parts(session, request):
    """`parts` has the rows of of_gtin13, in two tables."""
    create = "CREATE TABLE parts (v gtin13, shop int, title text)"
    by_shop = """CREATE TABLE low PARTITION OF {0} FOR VALUES IN (0);
        CREATE TABLE high PARTITION OF {0} FOR VALUES IN (1)"""
    layouts = {
        "list": f"{create} PARTITION BY LIST (shop); {by_shop.format('parts')}",
        "hash": f"""{create} PARTITION BY HASH (v);
            CREATE TABLE low PARTITION OF parts FOR VALUES WITH (MODULUS 2, REMAINDER 0);
            CREATE TABLE high PARTITION OF parts FOR VALUES WITH (MODULUS 2, REMAINDER 1)""",
        "range": f"""{create} PARTITION BY RANGE (v);
            CREATE TABLE low PARTITION OF parts FOR VALUES FROM (MINVALUE) TO ('978310020000?');
            CREATE TABLE high PARTITION OF parts FOR VALUES FROM ('978310020000?') TO (MAXVALUE)""",
        "two levels": f"""{create} PARTITION BY LIST (title);
            CREATE TABLE rest PARTITION OF parts DEFAULT PARTITION BY LIST (shop);
            {by_shop.format("rest")}""",
        "inheritance": f"""{create};
            CREATE TABLE low () INHERITS (parts); CREATE TABLE high () INHERITS (parts)""",
        "union": """CREATE TABLE low (LIKE of_gtin13); CREATE TABLE high (LIKE of_gtin13);
            CREATE VIEW parts AS TABLE low UNION ALL TABLE high""",
    }
    session.run(layouts[request.param])
    is_routed = request.param not in ("inheritance", "union")
    for shop, table in enumerate(("low", "high")):
        session.run(f"""INSERT INTO {"parts" if is_routed else table}
            SELECT v, {shop}, title FROM of_gtin13 WHERE shop % 2 = {shop}""")
    session.run("CREATE INDEX ON low (v); CREATE INDEX ON high (v); ANALYZE low, high")
    return session


def test_partitions_and_children(parts):
    assert_reads_in_order(
        parts, "SELECT * FROM parts WHERE {match} ORDER BY v {order} LIMIT 15", 16
    )
    assert_reads_in_order(parts, "SELECT min(v), max(v) FROM parts WHERE {match}", 4)
    join = """SELECT v, upper(title) FROM parts JOIN shops USING (shop) WHERE {match}
        ORDER BY v {order} LIMIT 15"""
    assert_reads_in_order(parts, join, 50)


@pytest.mark.parametrize("parts", ["list", "two levels"], indirect=True)
def test_partitions_are_still_pruned_at_run_time(parts):
    parts.run("""SET plan_cache_mode = force_generic_plan; PREPARE page (text, int) AS
        SELECT * FROM parts WHERE v LIKE $1 AND shop = $2 ORDER BY v LIMIT 15""")
    page = f"EXECUTE page ('{PATTERN}', 1)"
    assert {scan["Relation Name"] for scan in scans(parts, page)} == {"high"}
    assert rows_read(parts, page) == 15


@pytest.mark.parametrize("parts", ["hash"], indirect=True)
@pytest.mark.parametrize("table", ["of_gtin13", "parts"])
def test_merge_joins_and_rescans(parts, table):
    """A merge join goes back in its inner side for each repeat of an outer value."""
    parts.run("""CREATE TABLE sales AS SELECT v FROM of_gtin13, generate_series(1, 2);
        CREATE INDEX ON sales (v); ANALYZE sales;
        SET enable_hashjoin = off; SET enable_sort = off; SET enable_bitmapscan = off""")
    found = f"SELECT * FROM {table} WHERE v LIKE '{PATTERN}'"
    lateral = f"""SELECT v FROM unnest('{{{PATTERN},x,{PATTERN}}}'::text[]) AS pattern,
        LATERAL (SELECT v FROM {table} WHERE v LIKE pattern ORDER BY v DESC LIMIT 15) AS page"""
    assert parts.rows(lateral) == 2 * parts.rows(
        f"SELECT v FROM of_gtin13 WHERE {MATCHES} ORDER BY v DESC LIMIT 15"
    )
    assert rows_read(parts, lateral) <= 35
    parts.run("SET enable_nestloop = off")
    join = f"SELECT count(found.v) FROM sales LEFT JOIN ({found}) AS found USING (v)"
    assert {"Merge Join", "Append"} <= set(node_types(parts, join))
    assert parts.value(join) == 2 * 510


@pytest.mark.parametrize("parts", ["range"], indirect=True)
@pytest.mark.parametrize("table", ["of_gtin13", "parts"])
def test_a_scrollable_cursor(parts, table):
    expected = parts.column(f"SELECT v FROM of_gtin13 WHERE {MATCHES} ORDER BY v")
    cursor = f"""DECLARE found SCROLL CURSOR FOR
        SELECT v FROM {table} WHERE v LIKE '{PATTERN}' ORDER BY v"""
    assert not {"Sort", "Materialize"} & set(node_types(parts, cursor))
    parts.run(cursor)
    assert parts.column("FETCH ALL found") == expected
    assert parts.column("FETCH BACKWARD 15 found") == expected[:-16:-1]
    assert parts.column("FETCH 10 found") == expected[-14:-4]
    assert parts.column("FETCH BACKWARD ALL found") == expected[-6::-1]


@pytest.mark.parametrize("parts", ["hash"], indirect=True)
@pytest.mark.parametrize("table", ["of_gtin13", "parts"])
def test_when_parallel_plans_cost_nothing(parts, table):
    parts.run("""SET max_parallel_workers_per_gather = 2; SET parallel_setup_cost = 0;
        SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
        SET min_parallel_index_scan_size = 0""")
    query = f"SELECT v FROM {table} WHERE {{match}} ORDER BY v {{order}}"
    assert_reads_in_order(parts, f"{query} LIMIT 15", 16)
    assert_reads_in_order(parts, query, 50_010)


def test_index_scans_can_be_turned_off(session):
    session.run("SET enable_indexscan = off")
    page = f"SELECT * FROM of_isbn13 WHERE v LIKE '{PATTERN}' ORDER BY v LIMIT 20"
    assert node_types(session, page)[:3] == ["Limit", "Sort", "Bitmap Heap Scan"]


def test_row_security_hides_rows_from_the_other_conditions(session):
    session.run("""ALTER TABLE of_gtin13 ENABLE ROW LEVEL SECURITY;
        CREATE POLICY even ON of_gtin13 USING (shop < 500);
        CREATE FUNCTION checks(shop int) RETURNS boolean LANGUAGE plpgsql COST 0.001
            AS 'BEGIN ASSERT shop < 500; RETURN true; END';
        SET ROLE pg_read_all_data; SET enable_sort = off""")
    query = "SELECT * FROM of_gtin13 WHERE checks(shop) AND {match} ORDER BY v {order} LIMIT 15"
    assert_reads_in_order(session, query, 50)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("order", ORDERS)
def test_a_locking_query_reads_only_matches(session, order, mode):
    query = f"SELECT * FROM of_isbn13 WHERE v LIKE $1 ORDER BY v {order} LIMIT 5 FOR UPDATE"
    assert rows_read(session, prepared(session, query, mode, "9783%")) <= 5015


def test_the_manuals_locking_query_serves_a_queue(db):
    """Two workers get their own rows, and neither reads those that sort before the matches."""
    first, second = db.connect(), db.connect()
    first.run("""CREATE TABLE stock (code gtin13 PRIMARY KEY);
        INSERT INTO stock SELECT (start + i || '?')::gtin13
        FROM unnest('{400000000000,978000000000}'::bigint[]) AS start, generate_series(1, 5000) AS i;
        ANALYZE stock""")
    matches = first.rows("SELECT code FROM stock WHERE code::bigint > 978e10 ORDER BY code")
    take = recipe("administration/query-plans", "Slow shapes", 2)
    assert rows_read(first, take) <= 200
    first.run("BEGIN")
    assert first.rows(take) == matches[:10]
    assert second.rows(take) == matches[10:20]


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(
    "statement",
    [
        "SELECT v FROM books WHERE v LIKE $1 ORDER BY v LIMIT 5 FOR UPDATE",
        "SELECT v FROM books JOIN wanted USING (v) WHERE v LIKE $1 ORDER BY v FOR UPDATE OF wanted",
        "UPDATE books SET n = 2 FROM wanted WHERE books.v = wanted.v AND books.v LIKE $1 RETURNING 1",
        """DELETE FROM books WHERE v IN (SELECT v FROM books WHERE v LIKE $1 ORDER BY v LIMIT 5)
            RETURNING v""",
    ],
)
def test_a_concurrent_update_loses_no_row(db, statement, mode):
    """Both rows match, each in its own range, and are rechecked once the writer commits."""
    writer, reader = db.connect(), db.connect()
    writer.run("""CREATE TABLE books (v isbn13 PRIMARY KEY, n int);
        INSERT INTO books VALUES ('978310000000?'), ('978978310000?');
        CREATE TABLE wanted (LIKE books INCLUDING INDEXES); INSERT INTO wanted TABLE books""")
    writer.run("BEGIN; UPDATE books SET n = 1; UPDATE wanted SET n = 1")
    for method in ("seqscan", "bitmapscan", "sort", "hashjoin", "nestloop"):
        reader.run(f"SET enable_{method} = off")
    found = start_blocked(reader, prepared(reader, statement, mode))
    writer.run("COMMIT")
    assert len(found.result()) == 2
