"""A new TypeScript project for each tool, made as the manual says. This is the suite javascript."""

import json
import shutil
from pathlib import Path

import pytest

from cluster import Cluster, run
from projects import PASSWORD, TYPE_NAMES, Project, start_on_tcp
from support import assert_restores

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def node_modules(tmp_path_factory):
    """Outside the checkout. It has its own Node.js, as Debian 12's is too old for the tools."""
    directory = tmp_path_factory.mktemp("npm")
    for name in ("package.json", "package-lock.json"):
        shutil.copy(HERE / name, directory)
    run(["npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit"], cwd=directory)
    yield directory / "node_modules"
    shutil.rmtree(directory)


@pytest.fixture(scope="session")
def tcp_server():
    cluster = start_on_tcp(Cluster)
    yield cluster
    cluster.remove()


@pytest.fixture
def project(tcp_server, tmp_path, node_modules):
    # sequelize-cli takes no socket from a URL.
    database = tcp_server.database(version=None)
    project = Project(tmp_path, database)
    (tmp_path / "node_modules").symlink_to(node_modules)
    for name in ("package.json", "tsconfig.json"):
        shutil.copy(HERE / name, tmp_path)
    project.put_on_path(node_modules / ".bin")
    url = f"postgresql://postgres:{PASSWORD}@127.0.0.1:{tcp_server.port}/{database.name}"
    database.environment |= {"DATABASE_URL": url, "npm_config_offline": "true"}
    project.paste("javascript", "Reading a number")
    yield project
    assert_restores(database)


def check(project, tool, queries):
    """Runs the tool's checks, and sees in the server's log that the search used the index."""
    shutil.copy(HERE / "checks.ts", project.directory)
    project.append("use.ts", (HERE / f"{tool}.ts").read_text())
    project.replace("use.ts", "// QUERIES", queries)
    session = project.database.connect()
    for setting in (
        "session_preload_libraries = auto_explain",
        "auto_explain.log_min_duration = 0",
        "enable_seqscan = off",
    ):
        session.run(f"ALTER DATABASE {project.database.name} SET {setting}")
    log = project.database.cluster.home / "log"
    start = log.stat().st_size
    assert "ok 5 - the manual's" in project.shell("tsc && node --test-reporter tap use.js")
    plans = log.read_bytes()[start:].decode().split("Query Text:")
    assert "Index Cond" in next(plan for plan in plans if "LIKE " in plan.upper())


def test_the_lock_file_names_no_registry():
    packages = json.loads((HERE / "package-lock.json").read_text())["packages"]
    del packages[""]
    assert [name for name, package in packages.items() if "resolved" in package] == []
    assert all("integrity" in package for package in packages.values())


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_reading_a_number(project, type_name):
    project.type_name = type_name
    (project.directory / "gtin13.ts").unlink()
    project.paste("javascript", "Reading a number")
    program = """import { readFileSync } from "node:fs";
        import { toGtin13 } from "./gtin13.js";
        const texts = JSON.parse(readFileSync("texts.json", "utf8"));
        console.log(JSON.stringify(texts.map(toGtin13)));"""
    project.append("read.ts", project.for_type(program))
    project.assert_reads_as_the_server_does("tsc && node read.js")


def test_drizzle(project):
    migrate, queries = project.paste("javascript", "Drizzle")
    project.shell(migrate)
    assert "No changes detected" in project.shell("drizzle-kit push")
    check(project, "drizzle", queries)


TYPEORM = "typeorm -d data-source.js"


def test_typeorm(project):
    migrate, queries = project.paste("javascript", "TypeORM")
    project.shell(migrate)
    project.shell(f"{TYPEORM} migration:generate --check migrations/next")
    check(project, "typeorm", queries)
    project.shell(f"{TYPEORM} schema:drop")


def test_sequelize(project):
    migrate, queries = project.paste("javascript", "Sequelize")
    project.shell(migrate)
    check(project, "sequelize", queries)


def test_prisma(project):
    generate, queries = project.paste("javascript", "Prisma")
    # Generating a client needs no schema engine, but Prisma would fetch one, and report its use.
    project.database.environment |= {
        "PRISMA_SCHEMA_ENGINE_BINARY": shutil.which("false"),
        "CHECKPOINT_DISABLE": "1",
    }
    project.shell(f"psql -X -v ON_ERROR_STOP=1 -f prisma/migrations/*/migration.sql\n{generate}")
    check(project, "prisma", queries)
