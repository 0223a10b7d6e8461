"""The guide to converting a live table, as printed, while an application writes."""

import itertools
import threading
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from cluster import wait_until
from ranges import PSQL
from support import amcheck, code_blocks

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


def barcode(number):
    digits = f"40{number:010}"
    return digits + str(-sum(int(d) * (1, 3)[i % 2] for i, d in enumerate(digits)) % 10)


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
            run("UPDATE products SET name = 'old' WHERE code = %s", old_code)
            run("UPDATE products SET code = %s WHERE code = %s", new_code, code)
        self.sold[new_code] = self.sold.pop(code)
        assert self.session.value("SELECT sold FROM sales WHERE code = %s", new_code) == 1
        self.rounds += 1

    def run(self, old_codes, stop):
        for old_code in itertools.cycle(old_codes):
            if stop.wait(0.01):
                return
            self.write(old_code)


def follow_while_writing(server, db, tmp_path, heading):
    """Returns the owner's session, and the tables' definition from before."""
    role = f"owner_of_{db.name}"
    server.run(f"CREATE ROLE {role} LOGIN; ALTER DATABASE {db.name} OWNER TO {role}")
    owner = db.connect(role)
    owner.run(*steps("The example"))
    codes = [barcode(number) for number in range(PRODUCTS)]
    owner.run("INSERT INTO products SELECT unnest(%s::text[]), 'old'", codes)
    owner.run(
        "INSERT INTO order_lines (code, quantity) SELECT unnest(%s::text[]), 1",
        codes * (ORDER_LINES // PRODUCTS),
    )
    schema = owner.rows(SCHEMA)
    sales = "SELECT try_gtin(code::text)::bigint, sold FROM sales"
    expected = dict(owner.rows(sales))

    applications = [Application(db.connect(role), first) for first in (10**6, 2 * 10**6)]
    stop = threading.Event()
    with ThreadPoolExecutor() as pool:
        writers = [pool.submit(a.run, codes[i::2], stop) for i, a in enumerate(applications)]

        def let_each_write():
            for application, writer in zip(applications, writers):
                goal = application.rounds + 2
                wait_until(lambda a=application, w=writer, n=goal: w.done() or a.rounds >= n)

        try:
            for step in steps("Prepare") + steps(heading):
                let_each_write()
                (tmp_path / "step.sql").write_text(step)
                db.shell(f"{PSQL} -U {role} -f step.sql", tmp_path)
            let_each_write()
        finally:
            stop.set()
    for application, writer in zip(applications, writers):
        writer.result()
        for code, sold in application.sold.items():
            expected[int(code)] = expected.get(int(code), 0) + sold
    assert dict(owner.rows(sales)) == expected
    amcheck(db.connect())
    return owner, schema


def test_keeping_the_text_column(server, db, tmp_path):
    owner, _ = follow_while_writing(server, db, tmp_path, "Keep the text column")
    with pytest.raises(psycopg.errors.UniqueViolation):
        owner.run("INSERT INTO products VALUES ('0036000291452')")
    with pytest.raises(psycopg.errors.CheckViolation):
        owner.run("INSERT INTO products VALUES ('036000291453')")
    lookup = steps("Keep the text column")[-1]
    assert "products_gtin_key" in str(owner.rows(f"EXPLAIN {lookup}"))


def test_moving_to_the_type(server, db, tmp_path):
    owner, schema = follow_while_writing(server, db, tmp_path, "Move to the type")
    assert owner.rows(SCHEMA) == schema
    for table in ("products", "order_lines", "sales"):
        assert owner.value(f"SELECT DISTINCT pg_typeof(code)::text FROM {table}") == "gtin"


def test_the_swap_reads_no_table(db, tmp_path):
    *before, swap = steps("The example") + steps("Prepare") + steps("Move to the type")
    (tmp_path / "before.sql").write_text("".join(before))
    db.shell(f"{PSQL} -f before.sql", tmp_path)
    scans = "SELECT sum(seq_scan + idx_scan) FROM pg_stat_xact_user_tables WHERE relname !~ '^isn_'"
    (tmp_path / "swap.sql").write_text(swap.partition("COMMIT")[0] + scans)
    assert db.shell(f"{PSQL} -At -f swap.sql", tmp_path).split() == ["0"]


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
    (tmp_path / "move.sql").write_text("".join(steps("Prepare") + steps("Move to the type")))
    db.shell(f"{PSQL} -f move.sql", tmp_path)
    assert session.rows(privileges) == before
