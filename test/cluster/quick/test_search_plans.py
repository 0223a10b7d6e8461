"""LIKE and ^@ read about what they return, or at worst the rows that match."""

import pytest

from plans import SETTINGS, create_catalogue, explain, nodes, rows_read, scans

PAGE = "ORDER BY v LIMIT 10"
TABLES = ["of_isbn13", "of_gtin13", "of_gtin"]


@pytest.fixture(scope="module")
def catalogue(shared_cluster):
    database = shared_cluster.database()
    session = database.connect()
    create_catalogue(session)
    for table in TABLES:
        session.run(f"""CREATE TABLE {table} (v {table[3:]} PRIMARY KEY, n bigint, title text);
            INSERT INTO {table} TABLE source""")
    session.run("""CREATE TABLE publishers (prefix text);
        INSERT INTO publishers VALUES ('978-0-39'), ('0441'), ('978-952'), ('n/a')""")
    session.run("VACUUM ANALYZE")
    return database


@pytest.fixture
def session(catalogue):
    """What a test changes is rolled back."""
    session = catalogue.connect()
    session.run(f"{SETTINGS}; BEGIN")
    yield session
    catalogue.close()


def matches(session, table, pattern):
    """The subquery hides the pattern from the planner."""
    return session.value(f"SELECT count(*) FROM {table} WHERE v LIKE (SELECT %s)", pattern)


def prepare(session, query, mode="force_generic_plan"):
    session.run(f"SET plan_cache_mode = {mode}; PREPARE search (text) AS {query}")


@pytest.mark.parametrize("table", TABLES)
def test_first_rows_of_many(session, table):
    """In the wider types a UPC may start with 978 too, and comes before all the books."""
    further_on = ("978-9%", "978-95%") if table == "of_isbn13" else ()
    for pattern in ("978%", "978-0%", *further_on):
        found = f"FROM {table} WHERE v LIKE '{pattern}'"
        last = session.column(f"SELECT v {found} {PAGE}")[-1]
        assert rows_read(session, f"SELECT * {found} {PAGE}") == 10
        assert rows_read(session, f"SELECT * {found} AND v > '{last}' {PAGE}") == 10
        assert rows_read(session, f"SELECT min(v) {found}") == 1


@pytest.mark.parametrize("table", TABLES)
def test_no_order_reads_what_lies_between_the_ranges(session, table):
    for pattern in ("978-0%", "978-0-3%", "978-0-39304%", "03%", "978-95%", "978-0_3%"):
        found = f"FROM {table} WHERE v LIKE '{pattern}'"
        in_ranges = matches(session, table, pattern.replace("_3", ""))
        near_the_end = session.column(f"SELECT v {found} ORDER BY v DESC OFFSET 4 LIMIT 1")
        for query in (
            f"SELECT * {found}",
            f"SELECT * {found} {PAGE}",
            f"SELECT * {found} ORDER BY v DESC LIMIT 10",
            f"SELECT min(v) {found}",
            f"SELECT max(v) {found}",
            *(f"SELECT * {found} AND v > '{last}' {PAGE}" for last in near_the_end),
            *(f"SELECT * {found} AND '{last}' <= v {PAGE}" for last in near_the_end),
        ):
            assert rows_read(session, query) <= in_ranges, query


@pytest.mark.parametrize("direction", ["ASC", "DESC"])
@pytest.mark.parametrize(
    "query",
    [
        "SELECT * FROM (SELECT * FROM of_isbn13 WHERE {} LIMIT 10) AS page JOIN source USING (v)",
        "SELECT DISTINCT v FROM of_isbn13 WHERE {} LIMIT 10",
        "SELECT * FROM (SELECT * FROM of_isbn13 WHERE {}) AS found LIMIT 10",
    ],
)
def test_an_order_in_a_larger_query(session, query, direction):
    search = query.format(f"v LIKE '978-3%' ORDER BY v {direction}")
    found = [s for s in scans(session, search) if s["Relation Name"] == "of_isbn13"]
    read = sum(s["Actual Rows"] + s.get("Rows Removed by Filter", 0) for s in found)
    assert read == 10


@pytest.mark.parametrize("pattern", ["'978-3%'", "$1"])
def test_an_order_and_a_limit_change_no_estimate(session, pattern):
    def estimate(ending):
        session.run("DEALLOCATE ALL")
        prepare(session, f"SELECT * FROM of_isbn13 WHERE v LIKE {pattern} {ending}")
        plan = explain(session, "EXECUTE search ('978-3%')", "COSTS")
        return next(node["Plan Rows"] for node in nodes(plan) if node["Node Type"] != "Limit")

    assert estimate(PAGE) == estimate("ORDER BY v DESC LIMIT 10") == estimate("") > 100


@pytest.mark.parametrize("pattern", ["978-3%", "978-3-16%"])
def test_a_join_starts_at_the_first_match(session, pattern):
    """The statistics hold values with the first pattern, and none with the second."""
    session.run("CREATE TABLE twin AS TABLE source; CREATE INDEX ON twin (n); ANALYZE twin")
    join = f"""SELECT * FROM of_isbn13 AS book JOIN twin USING (n)
        WHERE book.v LIKE '{pattern}' ORDER BY book.v LIMIT 10"""
    assert rows_read(session, join) <= 100


@pytest.mark.parametrize("ending", ["", PAGE])
def test_exact_ranges_need_no_recheck(session, ending):
    found = scans(session, f"SELECT * FROM of_isbn13 WHERE v LIKE '978-0-39%' {ending}")
    assert found and not any("isn_like" in scan.get("Filter", "") for scan in found)


def test_one_range_is_read_from_either_end(session):
    for condition in ("^@ '978-5'", "LIKE '5%'"):
        found = f"FROM of_isbn13 WHERE v {condition}"
        assert rows_read(session, f"SELECT * {found} ORDER BY v DESC LIMIT 10") == 10
        assert rows_read(session, f"SELECT min(v), max(v) {found}") == 2


def test_a_table_without_statistics(session):
    session.run("CREATE TABLE fresh AS TABLE source; CREATE INDEX ON fresh (v)")
    found = "SELECT * FROM fresh WHERE v LIKE '978-0-39%'"
    assert (rows_read(session, found), rows_read(session, f"{found} {PAGE}")) == (50, 10)


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("ending", ["", "LIMIT 10", PAGE, "ORDER BY v DESC LIMIT 10"])
def test_a_generic_plan_reads_only_matches(session, table, ending):
    prepare(session, f"SELECT * FROM {table} WHERE v LIKE $1 || '%' {ending}")
    for start in ("978-95", "978-0-39304", "978-0-39305", "0393", "norton"):
        assert rows_read(session, f"EXECUTE search ('{start}')") <= matches(
            session, table, start + "%"
        )


def test_a_generic_plan_with_a_parameter_for_its_limit(session):
    prepare(session, "SELECT * FROM of_isbn13 WHERE v LIKE $1 ORDER BY v LIMIT $2")
    assert rows_read(session, "EXECUTE search ('978-952%', 10)") <= 50


def test_a_prepared_search_stays_quick(session):
    prepare(session, f"SELECT * FROM of_isbn13 WHERE v LIKE $1 || '%' {PAGE}", "auto")
    assert [rows_read(session, "EXECUTE search ('978-9')") for _ in range(8)] == [10] * 8


@pytest.mark.parametrize(
    "pattern, scan",
    [
        ("'%' || $1 || '%'", "Seq Scan"),
        ("concat('%', $1, '%')", "Seq Scan"),
        ("concat(978, $1, '%')", "Bitmap Heap Scan"),
    ],
)
def test_a_leading_wildcard_is_no_reason_for_the_index(session, pattern, scan):
    prepare(session, f"SELECT * FROM of_isbn13 WHERE v LIKE {pattern}")
    assert scans(session, "EXECUTE search ('0393')")[0]["Node Type"] == scan


@pytest.mark.parametrize("table", TABLES)
def test_a_join_on_a_prefix(session, table):
    prefixes = session.column("TABLE publishers")
    expected = len(prefixes) + sum(matches(session, table, prefix + "%") for prefix in prefixes)
    join = f"SELECT title FROM publishers JOIN {table} ON v LIKE prefix || '%'"
    assert rows_read(session, join) == pytest.approx(expected, abs=len(prefixes))


def create_partitions(session, parent):
    """One for each digit after 978."""
    for digit in range(10):
        session.run(f"""CREATE TABLE part{digit} PARTITION OF {parent}
            FOR VALUES FROM ('{9780 + digit}00000000?') TO ('{9781 + digit}00000000?'::ean13)""")


@pytest.fixture(params=["at the top", "further down"])
def partitioned(session, request):
    create = "CREATE TABLE parts (v ean13, n bigint, title text) PARTITION BY"
    if request.param == "at the top":
        session.run(f"{create} RANGE (v)")
        create_partitions(session, "parts")
    else:
        session.run(f"""{create} LIST (title);
            CREATE TABLE rest PARTITION OF parts DEFAULT PARTITION BY RANGE (v)""")
        create_partitions(session, "rest")
    session.run("INSERT INTO parts TABLE source; CREATE INDEX ON parts (v); ANALYZE parts")
    return session


def partitions_read(session, query):
    return sorted({scan["Relation Name"] for scan in scans(session, query)})


def test_partitions_are_pruned(partitioned):
    for operator, text, expected in [
        ("^@", "978-3", ["part3"]),
        ("LIKE", "3_4%", ["part3"]),
        ("LIKE", "978-3%", ["part3", "part9"]),
    ]:
        search = f"SELECT * FROM parts WHERE v {operator}"
        assert partitions_read(partitioned, f"{search} '{text}'") == expected
        assert partitions_read(partitioned, f"{search} '{text}' {PAGE}") == expected
        prepare(partitioned, f"{search} $1")
        assert partitions_read(partitioned, f"EXECUTE search ('{text}')") == expected
        partitioned.run("DEALLOCATE search")


@pytest.mark.parametrize("partitioned", ["at the top"], indirect=True)
def test_partitions_are_read_in_order(partitioned):
    assert rows_read(partitioned, f"SELECT * FROM parts WHERE v LIKE '978-3%' {PAGE}") == 10


@pytest.mark.parametrize("partitioned", ["at the top"], indirect=True)
def test_a_default_partition_costs_no_rows(partitioned):
    partitioned.run("CREATE TABLE others PARTITION OF parts DEFAULT")
    for operator, text in [("^@", "978-3-16"), ("LIKE", "978-3-16%")]:
        search = f"SELECT * FROM parts WHERE v {operator}"
        prepare(partitioned, f"{search} $1")
        assert rows_read(partitioned, f"{search} '{text}'") == 50
        assert rows_read(partitioned, f"EXECUTE search ('{text}')") == 50
        partitioned.run("DEALLOCATE search")


def test_a_partition_without_statistics_is_not_walked_for_the_others(session):
    session.run("CREATE TABLE parts (v isbn13 PRIMARY KEY) PARTITION BY HASH (v)")
    for i in range(2):
        session.run(f"""CREATE TABLE part{i} PARTITION OF parts
            FOR VALUES WITH (MODULUS 2, REMAINDER {i})""")
    session.run("INSERT INTO parts SELECT v FROM source; ANALYZE part0")
    assert rows_read(session, f"SELECT * FROM parts WHERE v LIKE '978-3%' {PAGE}") == 11


@pytest.mark.parametrize(
    "predicate",
    [
        "v ^@ '9783' OR v ^@ '978978'",
        "v LIKE '978-3%'",
        "v >= '978300000000?' AND v < '979100000000?'",
    ],
)
def test_a_narrower_prefix_uses_a_partial_index(session, predicate):
    session.run(f"CREATE INDEX partial ON source (v) WHERE {predicate}")
    for condition in ("^@ '978-3-16'", "LIKE '316%'", "LIKE '978-3-16%'", "LIKE '978-3-16_0%'"):
        for ending in ("", PAGE):
            assert rows_read(session, f"SELECT * FROM source WHERE v {condition} {ending}") <= 50


@pytest.fixture
def constrained(session):
    session.run("""CREATE TABLE parent (v isbn13); CREATE TABLE other (v isbn13);
        CREATE TABLE english (CHECK (v ^@ '9780')) INHERITS (parent);
        CREATE TABLE german (CHECK (v ^@ '9783')) INHERITS (parent);
        CREATE TABLE french (CHECK (v LIKE '2%')) INHERITS (parent);
        CREATE VIEW inherited AS TABLE parent;
        CREATE VIEW united AS TABLE english UNION ALL TABLE german UNION ALL TABLE french""")
    return session


@pytest.mark.parametrize("condition", ["^@ '9780'", "LIKE '0393%'", "LIKE '978-0%' ORDER BY 1"])
def test_constraints_exclude_a_table_wherever_it_stands(constrained, condition):
    for table in ("parent", "inherited", "united"):
        for tables in (f"{table} AS t", f"{table} AS t, other", f"other, {table} AS t"):
            query = f"SELECT t.v FROM {tables} WHERE t.v {condition}"
            assert set(partitions_read(constrained, query)) - {"parent", "other"} == {"english"}, (
                query
            )
    constrained.run("SET constraint_exclusion = on")
    for tables in ("german AS t, other", "other, german AS t"):
        assert scans(constrained, f"SELECT t.v FROM {tables} WHERE t.v {condition}") == []


@pytest.mark.parametrize("method", ["gist (v)", "brin (v)"])
def test_other_kinds_of_index(session, method):
    session.run(f"""CREATE TABLE sorted AS SELECT * FROM source ORDER BY v;
        CREATE INDEX ON sorted USING {method}; SET enable_seqscan = off""")
    for operator, text in [("^@", "978-0-39"), ("LIKE", "978-0-39%")]:
        search = f"SELECT * FROM sorted WHERE v {operator}"
        prepare(session, f"{search} $1")
        for query in (f"{search} '{text}'", f"EXECUTE search ('{text}')"):
            plan = explain(session, query, "ANALYZE")
            assert plan["Actual Rows"] == 50
            assert any("Index Cond" in node for node in nodes(plan)), query
        session.run("DEALLOCATE search")


def test_a_setting_serves_as_a_prefix(session):
    search = """SELECT * FROM of_isbn13
        WHERE current_setting('app.q') ~ '^97[89]' AND v ^@ current_setting('app.q')"""
    session.run(f"SET app.q = '978-0-39'; PREPARE search AS {search}")
    assert rows_read(session, "EXECUTE search") == 50
    session.run("SET app.q = '0393'")
    assert session.rows("EXECUTE search") == session.rows(search) == []


def test_an_index_on_an_expression(session):
    session.run("CREATE INDEX ON source ((n::isbn13)); ANALYZE source")
    found = "FROM source WHERE n::isbn13"
    assert rows_read(session, f"SELECT * {found} ^@ '978-0-39'") == 50
    assert rows_read(session, f"SELECT * {found} LIKE '978-95%' ORDER BY n::isbn13 LIMIT 10") == 10


def test_an_index_on_the_boolean(session):
    session.run("CREATE INDEX ON source ((v ^@ '978039')); ANALYZE source")
    assert rows_read(session, "SELECT * FROM source WHERE (v ^@ '978039') IS TRUE") == 50


@pytest.mark.parametrize("table", ["of_isbn13", "behind_barrier"])
def test_row_security(session, table):
    session.run("""CREATE ROLE search_reader;
        ALTER TABLE of_isbn13 ENABLE ROW LEVEL SECURITY;
        CREATE POLICY most ON of_isbn13 USING (title >= '1');
        CREATE VIEW behind_barrier WITH (security_barrier) AS
            SELECT * FROM of_isbn13 WHERE title >= '1';
        GRANT SELECT ON of_isbn13, behind_barrier TO search_reader""")
    visible = session.column("SELECT v FROM behind_barrier WHERE n / 10000000 = 978039 ORDER BY v")
    session.run("SET ROLE search_reader")
    for operator, text in [("^@", "978-0-39"), ("LIKE", "978-0-39%"), ("LIKE", "039%")]:
        search = f"SELECT v FROM {table} WHERE v {operator}"
        prepare(session, f"{search} $1 ORDER BY v")
        for query in (f"{search} '{text}' ORDER BY v", f"EXECUTE search ('{text}')"):
            assert rows_read(session, query) == 50
            assert session.column(query) == visible
        session.run("DEALLOCATE search")
    # No order is passed down to a barrier view.
    most = 5005 if table == "behind_barrier" else 20
    for ending in (PAGE, "ORDER BY v DESC LIMIT 10"):
        assert rows_read(session, f"SELECT * FROM {table} WHERE v LIKE '978-3%' {ending}") <= most


@pytest.mark.parametrize("table", ["tenants", "both_arms"])
def test_a_child_gets_a_flat_condition(session, table):
    """An AND inside an AND hides a range from the index, and fails an assertion of the server."""
    session.run("""CREATE TABLE tenants (tenant int, v isbn13) PARTITION BY LIST (tenant);
        CREATE TABLE tenant PARTITION OF tenants FOR VALUES IN (1);
        INSERT INTO tenants SELECT 1, v FROM source; CREATE INDEX ON tenants (v);
        CREATE INDEX ON tenant (tenant) WHERE v ^@ '9782'; ANALYZE tenants;
        ALTER TABLE of_isbn13 ENABLE ROW LEVEL SECURITY;
        CREATE POLICY most ON of_isbn13 USING (title >= '1');
        CREATE TABLE empty (v isbn13);
        CREATE VIEW both_arms WITH (security_invoker) AS
            SELECT v FROM of_isbn13 UNION ALL TABLE empty;
        SET ROLE pg_read_all_data""")
    for operator, text in [("LIKE", "039_4%"), ("LIKE", "978-0-39_4%"), ("^@", "978-0-39")]:
        search = f"SELECT * FROM {table} WHERE v {operator}"
        prepare(session, f"{search} $1")
        for query in (
            f"{search} '{text}'",
            f"{search} '{text}' {PAGE}",
            f"EXECUTE search ('{text}')",
        ):
            assert 0 < rows_read(session, query) <= 50, query
        session.run("DEALLOCATE search")


def test_a_hidden_row_is_not_taken_for_a_prefix(session):
    """The error for a bad prefix would show it."""
    session.run("""CREATE ROLE search_reader;
        GRANT SELECT ON publishers, of_gtin13 TO search_reader;
        ALTER TABLE publishers ENABLE ROW LEVEL SECURITY;
        CREATE POLICY numbers ON publishers USING (md5(prefix) <> md5('n/a'));
        ALTER TABLE of_gtin13 ENABLE ROW LEVEL SECURITY;
        CREATE POLICY every ON of_gtin13 USING (true);
        SET ROLE search_reader""")
    assert session.value("SELECT count(*) FROM publishers JOIN of_gtin13 ON v ^@ prefix") == 100


@pytest.mark.parametrize("table", ["of_isbn13", "of_gtin13"])
def test_estimates_are_those_of_bigint(session, table):
    def estimate(condition):
        return scans(session, f"SELECT * FROM {table} WHERE {condition}", "COSTS")[0]["Plan Rows"]

    for digits in ("9783", "97831", "978316", "9783164"):
        by_hand = estimate(f"n BETWEEN {digits:0<13} AND {digits:9<13}")
        for condition in (
            f"v ^@ '{digits}'",
            f"v LIKE '{digits}%'",
            f"v LIKE '{digits[3:]}%'",
            f"v LIKE '{digits}%' ORDER BY v",
        ):
            assert estimate(condition) == pytest.approx(by_hand, rel=0.1, abs=3), condition


@pytest.mark.parametrize("key", ["HASH", "RANGE"])
def test_a_shard_runs_the_search(server, template, key):
    remote, local = (server.database(version=None, template=template.name) for _ in range(2))
    remote.connect().run("""CREATE TABLE books (v isbn13);
        INSERT INTO books VALUES ('0-393-04002-X'), ('0-393-04002-X!'), ('0439023483')""")
    bound = "FOR VALUES " + (
        "WITH (MODULUS 1, REMAINDER 0)" if key == "HASH" else "FROM (MINVALUE) TO (MAXVALUE)"
    )
    session = local.connect()
    session.run(f"""CREATE EXTENSION postgres_fdw;
        CREATE SERVER shard FOREIGN DATA WRAPPER postgres_fdw OPTIONS
            (host '{server.home}', port '{server.port}', dbname '{remote.name}', extensions 'isn');
        CREATE USER MAPPING FOR CURRENT_USER SERVER shard OPTIONS (user 'postgres');
        CREATE TABLE shards (v isbn13) PARTITION BY {key} (v);
        CREATE FOREIGN TABLE books PARTITION OF shards {bound} SERVER shard""")
    for table in ("books", "shards"):
        for condition in ("^@ '978-0-393'", "LIKE '978-0-393%'", "LIKE '0393%'", "LIKE '03_3%'"):
            query = f"SELECT * FROM {table} WHERE v {condition} {PAGE}"
            (scan,) = scans(session, query, "ANALYZE, VERBOSE")
            assert (scan["Actual Rows"], "Filter" in scan) == (2, False)
        prepare(session, f"SELECT * FROM {table} WHERE v LIKE $1")
        (scan,) = scans(session, "EXECUTE search ('0393%')", "ANALYZE, VERBOSE")
        assert scan["Actual Rows"] == 2 and "WHERE" in scan["Remote SQL"]
        session.run("DEALLOCATE search")


def test_a_database_before_its_update(server):
    """It lacks the function that gives a parameter's ranges, and a namesake does not stand in."""
    session = server.database(version="2.1").connect()
    create_catalogue(session)
    session.run("""ALTER TABLE source RENAME TO books; CREATE INDEX ON books (v); ANALYZE books;
        CREATE FUNCTION isn_search_bound(text, regtype, integer, boolean) RETURNS gtin
            STABLE RETURN NULL::gtin""")
    assert rows_read(session, f"SELECT * FROM books WHERE v LIKE '978-9%' {PAGE}") == 10
    prepare(session, "SELECT count(*) FROM books WHERE v LIKE $1")
    assert session.value("EXECUTE search ('978-0-39%')") == 50
