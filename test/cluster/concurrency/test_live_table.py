"""The guides to converting a live or published table, as printed, while an application writes."""

import itertools
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psycopg
import pytest

from cluster import wait_until
from ranges import PSQL
from support import amcheck, assert_restores, code_blocks, table_rows

PAGE = "docs/guides/convert-a-live-table.md"
# More order lines than fit in one batch.
PRODUCTS, ORDER_LINES = 2000, 20000
SCHEMA = """
    SELECT conname::text, pg_get_constraintdef(oid) FROM pg_constraint
    WHERE conrelid IN ('products'::regclass, 'order_lines'::regclass) AND contype <> 'n'
    UNION ALL SELECT indexname, indexdef FROM pg_indexes WHERE tablename IN ('products', 'order_lines')
    UNION ALL SELECT attrelid::regclass || '.' || attname, attnotnull::text FROM pg_attribute
    WHERE attrelid IN ('products'::regclass, 'order_lines'::regclass) AND NOT attisdropped
    ORDER BY 1, 2"""


def steps(heading):
    return [code for language, code in code_blocks(PAGE, heading) if language == "sql"]


def follow(db, directory, script, role="postgres"):
    (directory / "step.sql").write_text("".join(script))
    return db.shell(f"{PSQL} -At -U {role} -f step.sql", directory)


def example(is_partitioned):
    (tables,) = steps("The example")
    partitions = """) PARTITION BY HASH (id);
        CREATE TABLE even PARTITION OF order_lines FOR VALUES WITH (MODULUS 2, REMAINDER 0);
        CREATE TABLE odd PARTITION OF order_lines FOR VALUES WITH (MODULUS 2, REMAINDER 1);"""
    return tables.replace("\n);", partitions) if is_partitioned else tables


def move(is_partitioned=False):
    *start, foreign_key, swap = steps("Move to the type")
    return [*start, *(steps("Partitioned tables") if is_partitioned else [foreign_key]), swap]


def barcode(number):
    digits = f"40{number:010}"
    return digits + str(-sum(int(d) * (1, 3)[i % 2] for i, d in enumerate(digits)) % 10)


CODES = [barcode(number) for number in range(PRODUCTS)]


class Application:
    """Writes to products of its own, and records what the tables must hold for them."""

    def __init__(self, session, first):
        self.session = session
        self.numbers = itertools.count(first)
        self.sold = {}
        self.rounds = 0

    def order(self, code):
        self.session.run("INSERT INTO order_lines (code, quantity) VALUES (%s, 1)", code)
        self.sold[code] = self.sold.get(code, 0) + 1

    def write(self, old_code):
        """The two transactions lock the tables in opposite orders."""
        run, transaction = self.session.run, self.session.connection.transaction
        code, new_code = (barcode(next(self.numbers)) for _ in "ab")
        with transaction():
            run("INSERT INTO products (code, name) VALUES (%s, 'new')", code)
            self.order(code)
        with transaction():
            self.order(old_code)
            run("UPDATE products SET name = name || '+' WHERE code = %s", old_code)
            run("UPDATE products SET code = %s WHERE code = %s", new_code, code)
        self.sold[new_code] = self.sold.pop(code)
        assert self.session.value("SELECT sold FROM sales WHERE code = %s", new_code) == 1
        run("INSERT INTO products (code) VALUES (%s)", code)
        run("DELETE FROM products WHERE code = %s", code)
        self.rounds += 1

    def run(self, old_codes, stop):
        for old_code in itertools.cycle(old_codes):
            if stop.wait(0.01):
                return
            self.write(old_code)


def create_shop(server, db, is_partitioned=False):
    """Returns the owner's session and name."""
    role = f"owner_of_{db.name}"
    server.run(f"CREATE ROLE {role} LOGIN; ALTER DATABASE {db.name} OWNER TO {role}")
    owner = db.connect(role)
    owner.run(example(is_partitioned))
    owner.run("INSERT INTO products SELECT unnest(%s::text[]), 'old'", CODES)
    owner.run(
        "INSERT INTO order_lines (code, quantity) SELECT unnest(%s::text[]), 1",
        CODES * (ORDER_LINES // PRODUCTS),
    )
    return owner, role


@contextmanager
def application_writing(db, directory):
    """Yields a function that runs steps between writes. At the end, no write may be missing."""
    session = db.connect()
    sales = "SELECT try_gtin(code::text)::bigint, sold FROM sales"
    expected = dict(session.rows(sales))
    applications = [Application(db.connect(), first) for first in (10**6, 2 * 10**6)]
    stop = threading.Event()
    with ThreadPoolExecutor() as pool:
        writers = [pool.submit(a.run, CODES[i::2], stop) for i, a in enumerate(applications)]

        def let_each_write():
            for application, writer in zip(applications, writers):
                goal = application.rounds + 2
                wait_until(lambda a=application, w=writer, n=goal: w.done() or a.rounds >= n)

        def run_steps(database, script, role="postgres"):
            for step in script:
                let_each_write()
                follow(database, directory, step, role)
            let_each_write()

        try:
            yield run_steps
        finally:
            stop.set()
    for application, writer in zip(applications, writers):
        writer.result()
        for code, sold in application.sold.items():
            expected[int(code)] = expected.get(int(code), 0) + sold
    assert dict(session.rows(sales)) == expected
    amcheck(session)


def subscribe(db, cluster, tables):
    """Returns a database in that cluster, once it has copied the shop."""
    copy = cluster.create().start(wal_retrieve_retry_interval=50).database()
    subscriber = copy.connect()
    db.connect().run("CREATE PUBLICATION shop FOR TABLE products, order_lines")
    subscriber.run(tables + "TRUNCATE products, order_lines")
    source = f"host={db.cluster.home} user=postgres dbname={db.name}"
    subscriber.run(f"CREATE SUBSCRIPTION {db.name} CONNECTION '{source}' PUBLICATION shop")
    wait_until(lambda: subscriber.value("SELECT bool_and(srsubstate = 'r') FROM pg_subscription_rel"))
    return copy


def catch_up(db):
    publisher = db.connect()
    written = publisher.value("SELECT pg_current_wal_lsn()")
    applied = "SELECT replay_lsn >= %s FROM pg_stat_replication WHERE application_name = %s"
    wait_until(lambda: publisher.column(applied, written, db.name) == [True])


def assert_same_rows(db, copy):
    catch_up(db)
    subscriber = copy.connect()
    assert table_rows(subscriber) == table_rows(db.connect())
    subscriber.run(f"DROP SUBSCRIPTION {db.name}")
    assert_restores(db)
    assert_restores(copy)


def test_keeping_the_text_column(server, db, tmp_path):
    owner, role = create_shop(server, db)
    with application_writing(db, tmp_path) as run_steps:
        run_steps(db, steps("Prepare") + steps("Keep the text column"), role)
    with pytest.raises(psycopg.errors.UniqueViolation):
        owner.run("INSERT INTO products VALUES ('0036000291452')")
    with pytest.raises(psycopg.errors.CheckViolation):
        owner.run("INSERT INTO products VALUES ('036000291453')")
    with pytest.raises(psycopg.errors.CheckViolation):
        owner.run("INSERT INTO products VALUES ('03600029146?')")
    lookup = "SELECT name FROM products WHERE try_gtin(code) = try_gtin('0 36000 29145 2')"
    assert owner.value(lookup) == "Tissues"
    assert "products_gtin_key" in str(owner.rows(f"EXPLAIN {lookup}"))
    assert_restores(db)


@pytest.mark.parametrize("is_partitioned", [False, True])
def test_moving_to_the_type(server, db, tmp_path, is_partitioned):
    owner, role = create_shop(server, db, is_partitioned)
    schema = owner.rows(SCHEMA)
    with application_writing(db, tmp_path) as run_steps:
        run_steps(db, steps("Prepare") + move(is_partitioned), role)
    assert owner.rows(SCHEMA) == schema
    for table in ("products", "order_lines", "sales"):
        assert owner.value(f"SELECT DISTINCT pg_typeof(code)::text FROM {table}") == "gtin"
    assert_restores(db)


@pytest.mark.parametrize("is_partitioned", [False, True])
def test_moving_a_published_table(server, db, new_cluster, tmp_path, is_partitioned):
    create_shop(server, db, is_partitioned)
    copy = subscribe(db, new_cluster(), example(is_partitioned))
    needs_keys, spare_columns = steps("Published tables")
    with application_writing(db, tmp_path) as run_steps:
        run_steps(db, steps("Prepare") + steps("Keep the text column"))
        run_steps(copy, [*steps("Prepare"), needs_keys, *move(is_partitioned), spare_columns])
        run_steps(db, move(is_partitioned))
        catch_up(db)
        run_steps(copy, [f"ALTER TABLE {t} DROP new_code" for t in ("products", "order_lines")])
    assert_same_rows(db, copy)


def test_isn_convert_on_the_subscriber_and_then_on_the_publisher(server, db, new_cluster, tmp_path):
    create_shop(server, db)
    copy = subscribe(db, new_cluster(), example(False))
    convert = """BEGIN; CALL lock_tables(); DROP VIEW sales;
        SELECT isn_convert('gtin', 'products', 'code', dry_run => false{});
        CREATE VIEW sales AS SELECT code, sum(quantity) AS sold FROM order_lines GROUP BY code;
        COMMIT;"""
    with application_writing(db, tmp_path) as run_steps:
        with pytest.raises(RuntimeError, match="replica identity of publication shop"):
            run_steps(db, [*steps("Prepare"), convert.format("")])
        run_steps(copy, [*steps("Prepare"), convert.format("")])
        run_steps(db, [convert.format(", subscribers_converted => true")])
    assert_same_rows(db, copy)


def test_a_subscriber_without_a_key_is_refused(db, tmp_path):
    db.connect().run(example(False) + "ALTER TABLE order_lines DROP CONSTRAINT order_lines_pkey")
    with pytest.raises(RuntimeError, match="each table needs a primary key"):
        follow(db, tmp_path, steps("Published tables")[0])


def test_filling_fires_no_trigger(db, tmp_path):
    session = db.connect()
    session.run(f"""{example(False)}
        CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN NEW.name := ''touched''; RETURN NEW; END';
        CREATE TRIGGER touch BEFORE UPDATE ON products FOR EACH ROW EXECUTE FUNCTION touch()""")
    with pytest.raises(RuntimeError, match="filling products would fire its UPDATE triggers"):
        follow(db, tmp_path, steps("Prepare") + move())
    session.run("SET session_replication_role = replica")
    session.run("CALL fill('products')")
    assert session.rows("SELECT name, new_code FROM products") == [("Tissues", "00036000291452")]


@pytest.mark.parametrize(
    ("statement", "name"),
    [
        ("ALTER TABLE order_lines ADD UNIQUE (id, code)", "constraint order_lines_id_code_key"),
        ("CREATE INDEX own ON odd (quantity) WHERE code <> ''", "index own"),
        ("ALTER TABLE products ALTER code SET DEFAULT '59032823'", "default value"),
    ],
)
def test_the_swap_drops_no_forgotten_object(db, tmp_path, statement, name):
    db.connect().run(example(True) + statement)
    with pytest.raises(RuntimeError, match=f"code is still used by .*{name}"):
        follow(db, tmp_path, steps("Prepare") + move(True))


@pytest.mark.parametrize("is_partitioned", [False, True])
def test_the_swap_reads_no_table(db, tmp_path, is_partitioned):
    *before, swap = [example(is_partitioned), *steps("Prepare"), *move(is_partitioned)]
    follow(db, tmp_path, before)
    scans = "SELECT sum(seq_scan + idx_scan) FROM pg_stat_xact_user_tables"
    assert follow(db, tmp_path, swap.partition("COMMIT")[0] + scans).split() == ["0"]


def test_the_swap_keeps_privileges(server, db, tmp_path):
    role = f'"Clerk of {db.name}"'
    server.run(f"CREATE ROLE {role}")
    session = db.connect()
    session.run(*steps("The example"))
    session.run(f"""GRANT SELECT ON sales TO {role} WITH GRANT OPTION;
        GRANT SELECT (name) ON sales TO PUBLIC;
        GRANT INSERT (code, quantity) ON order_lines TO {role};
        GRANT SELECT (code) ON products TO PUBLIC""")
    privileges = """SELECT table_name, column_name, grantee, privilege_type, is_grantable
        FROM information_schema.column_privileges WHERE table_schema = 'public' ORDER BY 1, 2, 3, 4"""
    before = session.rows(privileges)
    follow(db, tmp_path, steps("Prepare") + move())
    assert session.rows(privileges) == before
