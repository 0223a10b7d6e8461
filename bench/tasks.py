"""What the types cost, against bigint. Each function returns the rows of one table."""

from collections.abc import Callable
from pathlib import Path

from cluster import VERSION, Session
from measure import Result, Trial, compare, timed
from stage import Contender, Stage

CALLED_VALUES = 50_000


def texts(stage: Stage, expression: str, condition: str = "true") -> list[str]:
    source = stage.seeded_isbns(CALLED_VALUES)
    return stage.ours.column(f"SELECT ({expression})::text FROM {source} WHERE {condition}")


def call(session: Session, type_name: str, inputs: list[str], output: bool) -> Trial:
    return lambda: float(
        session.value("SELECT time_calls(%s::regtype, %s, %s)", type_name, inputs, output)
    )


def calls(stage: Stage, rounds: int) -> list[Result]:
    digits, hyphenated = texts(stage, "v::bigint"), texts(stage, "v")
    return [
        compare(
            task,
            "ns",
            rounds,
            {
                name: call(c.session, c.type, digits if name == "bigint" else inputs, output)
                for name, c in stage.contenders.items()
            },
        )
        for task, inputs, output in [
            ("input call, 13 digits", digits, False),
            ("input call, hyphenated", hyphenated, False),
            ("output call", digits, True),
        ]
    ]


def other_calls(stage: Stage, rounds: int) -> list[Result]:
    digits = texts(stage, "v::bigint")
    inputs = {
        "`gtin13` output call": ("gtin13", digits, True),
        "input call, `ISBN 978-0-…`": ("isbn13", texts(stage, "'ISBN ' || v"), False),
        'input call, `="9780…"`': ("isbn13", texts(stage, "'=\"' || v::bigint || '\"'"), False),
    }
    return [
        compare(
            task,
            "ns",
            rounds,
            {
                "bigint": call(stage.ours, "bigint", digits, output),
                "isn": call(stage.ours, type_name, values, output),
            },
        )
        for task, (type_name, values, output) in inputs.items()
    ]


def other_types(stage: Stage, rounds: int) -> list[Result]:
    def made_of(start: str, digits: int, type_name: str) -> list[str]:
        return texts(
            stage,
            f"('{start}' || substr(v::bigint::text, {13 - digits}, {digits}) || '?')::{type_name}",
        )

    printed = {
        "isbn": texts(stage, "v::isbn", "v ^@ '978'"),
        "ean13": made_of("4", 11, "ean13"),
        "ismn13": made_of("9790", 8, "ismn13"),
        "ismn": made_of("9790", 8, "ismn"),
        "issn13": made_of("977", 9, "issn13"),
        "issn": made_of("", 7, "issn"),
        "upc": made_of("", 11, "upc"),
        "gtin": made_of("1", 12, "gtin"),
    }
    printed = {"isbn13": texts(stage, "v"), **printed}
    bare = {name: [text.replace("-", "") for text in inputs] for name, inputs in printed.items()}
    return [
        compare(
            task,
            "ns",
            rounds,
            {name: call(stage.ours, name, inputs[name], output) for name in inputs},
        )
        for task, inputs, output in [
            ("input, bare", bare, False),
            ("input, as printed", printed, False),
            ("output", printed, True),
        ]
    ]


def loaded_edition(stage: Stage, rounds: int, rows: int) -> list[Result]:
    inputs, file = texts(stage, "v"), stage.write_file(rows)
    contenders = {
        "bigint": Contender(stage.ours, "bigint"),
        "built in": Contender(stage.ours, "isbn13"),
        "loaded": Contender(stage.loaded, "isbn13"),
    }
    for c in contenders.values():
        c.session.run(f"CREATE UNLOGGED TABLE shown_{c.type} (v {c.type})")
        c.session.run(f"COPY shown_{c.type} FROM '{file}'")
        c.session.run(f"VACUUM FREEZE ANALYZE shown_{c.type}")

    def each(task: str, sql: str) -> Result:
        trials = {
            n: timed(c.session, sql.format(t=f"shown_{c.type}")) for n, c in contenders.items()
        }
        return compare(task, "ms", rounds, trials)

    digits = texts(stage, "v::bigint")
    output_calls = {
        name: call(c.session, c.type, digits if name == "bigint" else inputs, True)
        for name, c in contenders.items()
    }
    return [
        compare("output call", "ns", rounds, output_calls),
        each("COPY out", COPY_OUT),
        each("text of each row, in two parallel workers", IN_WORKERS),
    ]


def copy_in(contender: Contender, file: Path, per: float = 1) -> Trial:
    return timed(
        contender.session,
        f"COPY {contender.table} FROM '{file}'",
        f"TRUNCATE {contender.table}",
        per,
    )


COPY_OUT = "COPY {t} TO '/dev/null'"
IN_WORKERS = """SET LOCAL max_parallel_workers_per_gather = 2;
    SET LOCAL parallel_leader_participation = off; SET LOCAL parallel_setup_cost = 0;
    SELECT sum(octet_length(v::text)) FROM {t}"""
SORT = "SELECT v FROM {t} ORDER BY v OFFSET 1000000000"


def statements(stage: Stage, rounds: int, rows: int) -> list[Result]:
    def each(task: str, unit: str, trial: Callable[[Contender], Trial]) -> Result:
        return compare(task, unit, rounds, {name: trial(c) for name, c in stage.contenders.items()})

    def statement(task: str, sql: str, before: str = "") -> Result:
        return each(
            task, "ms", lambda c: timed(c.session, sql.format(t=c.table), before.format(t=c.table))
        )

    def join(task: str, method: str, left: str = "{t}") -> Result:
        settings = "".join(
            f"SET enable_{m} = {m == method};" for m in ("nestloop", "hashjoin", "mergejoin")
        )
        return statement(
            task, f"SELECT count(*) FROM {left} AS a JOIN {{t}} AS b USING (v)", settings
        )

    def index_size(c: Contender) -> Trial:
        c.session.run(
            f"""RESET ALL; CREATE UNLOGGED TABLE many_{c.table} AS
            SELECT v FROM (TABLE {c.table} LIMIT {rows // 100}) AS few, generate_series(1, 100);
            CREATE INDEX many_{c.table}_v ON many_{c.table} (v)"""
        )
        return lambda: float(c.session.value(f"SELECT pg_relation_size('many_{c.table}_v') / 1e6"))

    file = stage.write_file(rows)
    results = [each("COPY in", "ms", lambda c: copy_in(c, file))]
    for contender in stage.contenders.values():
        contender.session.run(f"VACUUM FREEZE ANALYZE {contender.table}")
    stage.ours.run("CREATE UNLOGGED TABLE hyphenated AS SELECT v::text FROM of_isbn13")
    stage.ours.run("VACUUM FREEZE hyphenated")
    copies = {
        name: timed(c.session, COPY_OUT.format(t=c.table)) for name, c in stage.contenders.items()
    }
    copies["hyphenated text"] = timed(stage.ours, COPY_OUT.format(t="hyphenated"))
    stage.ours.run("CREATE UNLOGGED TABLE of_gtin13 AS SELECT v::gtin13 FROM of_isbn13")
    stage.ours.run("VACUUM FREEZE of_gtin13")
    bare = {"bigint": copies["bigint"], "isn": timed(stage.ours, COPY_OUT.format(t="of_gtin13"))}
    return [
        *results,
        compare("COPY out", "ms", rounds, copies),
        compare("COPY out, gtin13", "ms", rounds, bare),
        statement("sort", SORT),
        join("hash join", "hashjoin"),
        statement("index build", "CREATE INDEX {t}_v ON {t} (v)", "DROP INDEX IF EXISTS {t}_v"),
        join("index lookups", "nestloop", f"(TABLE {{t}} LIMIT {rows // 10})"),
        join("merge join", "mergejoin"),
        each("index size, 100 rows a key", "MB", index_size),
    ]


def binary_copy(stage: Stage, rounds: int, rows: int) -> list[Result]:
    """Against a text column that holds the same characters, and so has the same file."""
    session = stage.ours

    def measure(name: str) -> list[Result]:
        file = stage.cluster.home / f"binary_{name}"
        session.run(f"COPY (SELECT v::{name} FROM {stage.seeded_isbns(rows)}) TO '{file}' BINARY")
        tables = {"text": f"binary_{name}_text", "isn": f"binary_{name}"}
        session.run(
            f"""CREATE UNLOGGED TABLE {tables["text"]} (v text);
            CREATE UNLOGGED TABLE {tables["isn"]} (v {name})"""
        )
        loads = {
            contender: timed(session, f"COPY {table} FROM '{file}' BINARY", f"TRUNCATE {table}")
            for contender, table in tables.items()
        }
        loaded = compare(f"`{name}` in", "ms", rounds, loads)
        session.run(f"VACUUM FREEZE {', '.join(tables.values())}")
        unloads = {
            contender: timed(session, f"{COPY_OUT.format(t=table)} BINARY")
            for contender, table in tables.items()
        }
        return [loaded, compare(f"`{name}` out", "ms", rounds, unloads)]

    return [*measure("isbn13"), *measure("gtin")]


def transactions(stage: Stage, rounds: int) -> list[Result]:
    """pgbench with one client. Each type has its own backend, so bigint's never loads isn."""
    statements = {
        "insert a row, returning it": "INSERT INTO one_{t} VALUES (:v) RETURNING v",
        "select a row": "SELECT v FROM keys_{t} WHERE v = :v",
    }

    def pgbench(statement: str, contender: Contender) -> Trial:
        script = stage.cluster.home / f"{statement[:6]}_{contender.type}"
        script.write_text(statement.format(t=contender.type) + ";\n")
        command = f"pgbench -n -M prepared -t 5000 -D v=9780393040029 -f {script}"
        shell = contender.session.database.shell
        return lambda: 1e6 / float(shell(command).split("tps = ")[1].split()[0])

    contenders = {name: stage.contenders[name] for name in ("bigint", "isn", "contrib")}
    for c in contenders.values():
        c.session.run(
            f"""CREATE TABLE one_{c.type} (v {c.type});
            CREATE TABLE keys_{c.type} (v {c.type} PRIMARY KEY);
            INSERT INTO keys_{c.type} VALUES ('9780393040029')"""
        )
    return [
        compare(task, "µs", rounds, {name: pgbench(sql, c) for name, c in contenders.items()})
        for task, sql in statements.items()
    ]


def first_use(stage: Stage, rounds: int) -> list[Result]:
    def in_new_backend(like: Session) -> Trial:
        def trial() -> float:
            session = like.database.connect()
            took = timed(session, "SELECT '9780393040029'::isbn13", before="SELECT 1")()
            session.connection.close()
            return took

        return trial

    return [
        compare(
            "first value in a new backend",
            "ms",
            5 * rounds,
            {
                "contrib": in_new_backend(stage.contrib),
                "built in": in_new_backend(stage.ours),
                "loaded": in_new_backend(stage.loaded),
            },
        )
    ]


def installation(stage: Stage, rounds: int) -> list[Result]:
    def in_new_database(version: str) -> Trial:
        def trial() -> float:
            database = stage.cluster.database(version=None)
            took = timed(database.connect(), f"CREATE EXTENSION isn VERSION '{version}'")()
            database.close()
            stage.cluster.run(f"DROP DATABASE {database.name} WITH (FORCE)")
            return took

        return trial

    trials = {"contrib": in_new_database("1.2"), "isn": in_new_database(VERSION)}
    return [compare("CREATE EXTENSION", "ms", rounds, trials)]


def growth(stage: Stage, rounds: int, rows: int) -> list[Result]:
    """In new backends, whose private memory is read after the COPYs."""
    results = []
    for count in (rows, 10 * rows):
        file = stage.write_file(count)
        pair = {
            name: Contender(stage.ours.database.connect(), stage.contenders[name].type)
            for name in ("bigint", "isn")
        }
        for contender in pair.values():
            contender.session.run(f"DROP INDEX IF EXISTS {contender.table}_v")

        def measure(task: str, unit: str, trials: dict[str, Trial], count: int = count) -> None:
            results.append(compare(f"{task}, {count:,} rows", unit, max(3, rounds // 3), trials))

        per = count / 1e6
        measure("COPY in", "ns a row", {n: copy_in(c, file, per) for n, c in pair.items()})
        measure(
            "COPY out",
            "ns a row",
            {n: timed(c.session, COPY_OUT.format(t=c.table), per=per) for n, c in pair.items()},
        )
        measure(
            "backend's private memory",
            "kB",
            {n: private_memory(c.session) for n, c in pair.items()},
        )
        measure(
            "sort",
            "ns a row",
            {n: timed(c.session, SORT.format(t=c.table), per=per) for n, c in pair.items()},
        )
    return sorted(results, key=lambda result: result.task.split(",")[0])


def private_memory(session: Session) -> Trial:
    status = Path(f"/proc/{session.pid}/status")
    return lambda: float(status.read_text().split("RssAnon:")[1].split()[0])
