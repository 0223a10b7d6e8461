"""Throwaway servers from the private PostgreSQL that ./dev has set up, for tests and benchmarks."""

import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import psycopg

ROOT = Path(__file__).resolve().parents[2]
VERSION = (ROOT / "isn.control").read_text().split("default_version = ")[1].split("'")[1]
BINDIR = Path(os.environ["ISN_BINDIR"])
SERVER_USER = "nobody" if os.geteuid() == 0 else None
# A server would take its default client encoding from this too.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PGCLIENTENCODING"}


def wait_until(condition: Callable[[], object]) -> None:
    """The deadline only turns a hang into a failure."""
    deadline = time.monotonic() + 180
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("the condition never came true")
        time.sleep(0.02)


def run(command: list[str], **options: Any) -> str:
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    if result.returncode != 0:
        raise RuntimeError(f"{command} failed:\n{result.stdout}{result.stderr}")
    return str(result.stdout)


MAJOR = int(re.findall(r"\d+", run([str(BINDIR / "postgres"), "--version"]))[0])


class UpgradeError(Exception):
    def __init__(self, output: str, errors: set[str]) -> None:
        super().__init__("\n".join([output, *errors]))
        self.errors = errors


class Session:
    def __init__(self, database: "Database", user: str) -> None:
        self.database = database
        self.connection = psycopg.connect(
            host=str(database.cluster.home),
            port=database.cluster.port,
            dbname=database.name,
            user=user,
            autocommit=True,
            prepare_threshold=None,
            client_encoding="UTF8",
        )
        self.pid = self.connection.info.backend_pid
        self.notices: list[str] = []
        self.connection.add_notice_handler(lambda n: self.notices.append(n.message_primary or ""))
        database.sessions.append(self)

    def rows(self, sql: str, *parameters: object) -> list[Any]:
        """Runs one or more statements; the rows are the first one's."""
        cursor = self.connection.execute(sql, parameters or None)
        return cursor.fetchall() if cursor.description is not None else []

    def run(self, sql: str, *parameters: object) -> None:
        self.rows(sql, *parameters)

    def column(self, sql: str, *parameters: object) -> list[Any]:
        return [row[0] for row in self.rows(sql, *parameters)]

    def value(self, sql: str, *parameters: object) -> Any:
        (only,) = self.column(sql, *parameters)
        return only


class Database:
    def __init__(self, cluster: "Cluster", name: str) -> None:
        self.cluster = cluster
        self.name = name
        self.sessions: list[Session] = []
        self.environment = ENVIRONMENT | {
            "PGHOST": str(cluster.home),
            "PGPORT": str(cluster.port),
            "PGUSER": "postgres",
            "PGDATABASE": name,
            "PATH": f"{BINDIR}:{os.environ['PATH']}",
        }
        cluster.databases.append(self)

    def connect(self, user: str = "postgres") -> Session:
        return Session(self, user)

    def shell(self, script: str, directory: Path | None = None) -> str:
        """Client programs in the script connect to this database."""
        return run(["bash", "-eo", "pipefail", "-c", script], env=self.environment, cwd=directory)

    def close(self) -> None:
        while self.sessions:
            self.sessions.pop().connection.close()


class Cluster:
    """Listens only on a socket in its own directory, unless its settings say otherwise."""

    def __init__(self, bindir: Path = BINDIR, port: int = 5432) -> None:
        self.bindir = bindir
        self.port = port
        self.home = Path(tempfile.mkdtemp(dir=os.environ["ISN_SCRATCH"]))
        self.data = self.home / "data"
        self.databases: list[Database] = []
        if SERVER_USER:
            shutil.chown(self.home, SERVER_USER)

    def tool(self, program: str, *arguments: object) -> str:
        command = [str(self.bindir / program), *map(str, arguments)]
        return run(command, user=SERVER_USER, cwd=self.home, env=ENVIRONMENT)

    def create(self, *options: str) -> "Cluster":
        self.tool(
            "initdb",
            "-D",
            self.data,
            "-U",
            "postgres",
            "--auth-local=trust",
            "--auth-host=scram-sha-256",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync",
            *options,
        )
        return self

    def start(self, **settings: object) -> "Cluster":
        defaults = {
            "listen_addresses": "",
            "unix_socket_directories": self.home,
            "port": self.port,
            "fsync": "off",
        }
        with (self.data / "postgresql.conf").open("a") as file:
            file.writelines(
                f"{name} = '{value}'\n" for name, value in (defaults | settings).items()
            )
        self.tool("pg_ctl", "-D", self.data, "-l", self.home / "log", "-w", "-t", 180, "start")
        return self

    def stop(self, mode: str = "fast") -> None:
        self.tool("pg_ctl", "-D", self.data, "-m", mode, "-w", "stop")
        for database in self.databases:
            database.close()

    def upgrade_from(self, old: "Cluster") -> None:
        """Both are stopped. A failure carries the errors of restoring the schemas, if any."""
        places = ("-b", old.bindir, "-B", self.bindir, "-d", old.data, "-D", self.data)
        try:
            self.tool("pg_upgrade", *places, "-U", "postgres", "--no-sync")
        except RuntimeError as failure:
            logs = self.data.glob("pg_upgrade_output.d/*/log/pg_upgrade_dump_*.log")
            errors = {e for log in logs for e in re.findall("ERROR: +(.*)", log.read_text())}
            raise UpgradeError(str(failure), errors) from None

    def remove(self) -> None:
        if (self.data / "postmaster.pid").exists():
            self.stop("immediate")
        shutil.rmtree(self.home)

    def run(self, sql: str) -> None:
        postgres = Database(self, "postgres")
        self.databases.remove(postgres)
        postgres.connect().run(sql)
        postgres.close()

    def database(
        self,
        name: str = "",
        version: str | None = VERSION,
        options: str = "",
        template: str = "template0",
        ranges: bool = True,
    ) -> Database:
        """A new database with that version of isn, or without it. The current one gets isn_ranges."""
        name = name or f"db{len(self.databases)}"
        self.run(f"CREATE DATABASE {name} TEMPLATE {template} {options}")
        database = Database(self, name)
        if version:
            session = database.connect()
            session.run(f"CREATE EXTENSION isn VERSION '{version}'")
            if ranges and version == VERSION:
                session.run("CREATE EXTENSION isn_ranges")
            database.close()
        return database
