"""Django, SQLAlchemy and Alembic: a new project of each, made as the manual says."""

import sys
from pathlib import Path

import pytest

from projects import EAN8, PADDED_EAN8, TYPE_NAMES, Project
from support import assert_restores

APPS = Path(__file__).parent / "apps"


@pytest.fixture
def type_name():
    return "gtin13"


@pytest.fixture
def project(server, tmp_path, type_name):
    project = Project(tmp_path, server.database(version=None), type_name)
    # The manual's commands must find the interpreter that has the packages.
    project.put_on_path(Path(sys.executable).parent)
    project.paste("python", "Reading a number")
    yield project
    assert_restores(project.database)


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_reading_a_number(project):
    project.assert_reads_as_the_server_does("""python3 -c 'import gtin13, json
print(json.dumps([gtin13.to_gtin13(text) for text in json.load(open("texts.json"))]))'""")


def start_django(project):
    """Returns the manual's commands and its example."""
    project.shell("python3 -m django startproject config . && python3 manage.py startapp shop")
    database = {"ENGINE": "django.db.backends.postgresql", "NAME": project.database.name}
    project.append(
        "config/settings.py", f"INSTALLED_APPS += ['shop']\nDATABASES['default'] = {database}\n"
    )
    return project.paste("python", "Django")


def test_django(project):
    migrate, queries = start_django(project)
    project.append(
        "shop/models.py", "class Copy(models.Model): book = models.ForeignKey(Book, models.CASCADE)"
    )
    project.shell(f"{migrate}python3 manage.py makemigrations --check")

    project.append("queries.py", queries)
    project.append("shop/tests.py", (APPS / "django_checks.py").read_text())
    assert "Ran 11 tests" in project.shell("python3 manage.py test 2>&1")
    project.shell("python3 manage.py migrate shop zero")


@pytest.mark.parametrize("type_name", ["gtin"])
def test_django_for_a_shop(project):
    migrate, _ = start_django(project)
    script = f"""from shop.models import Book
print(Book.objects.create(isbn="{EAN8}").pk, Book.objects.get(pk="{EAN8}").pk)"""
    printed = project.shell(f"{migrate}python3 manage.py shell -c '{script}'")
    assert printed.split()[-2:] == [PADDED_EAN8] * 2


def start_alembic(project):
    """Returns the manual's commands."""
    (queries,) = project.paste("python", "SQLAlchemy")
    project.append("queries.py", queries)
    imports, extension, migrate = project.paste("python", "Alembic")
    project.shell("alembic init migrations")
    project.replace("alembic.ini", "driver://user:pass@localhost/dbname", "postgresql://")
    metadata = "import models\ntarget_metadata = models.Base.metadata"
    project.replace("migrations/env.py", "target_metadata = None", metadata)
    project.replace("migrations/script.py.mako", " as sa\n", f" as sa\n{imports}")
    project.shell("alembic revision -m isn")
    project.replace("migrations/versions/*_isn.py", "pass\n", extension)
    return migrate


def next_migration(project):
    project.shell("alembic revision --autogenerate -m next")
    (path,) = project.directory.glob("migrations/versions/*_next.py")
    operations = [line for line in path.read_text().splitlines() if " op." in line]
    path.unlink()
    return "\n".join(operations)


def test_sqlalchemy_and_alembic(project):
    migrate = start_alembic(project)
    project.shell(migrate)
    assert next_migration(project) == ""
    assert "isbn gtin13 NOT NULL" in project.shell("alembic upgrade head --sql")
    project.append("test_checks.py", (APPS / "sqlalchemy_checks.py").read_text())
    project.shell("python3 -m pytest -W error::sqlalchemy.exc.SAWarning test_checks.py")


@pytest.mark.parametrize("type_name", ["gtin"])
def test_sqlalchemy_for_a_shop(project):
    migrate = start_alembic(project)
    script = f"""import models, sqlalchemy
session = sqlalchemy.orm.Session(sqlalchemy.create_engine("postgresql://"))
book = models.Book(isbn="{EAN8}")
session.add(book)
print(book.isbn, session.get(models.Book, "{EAN8}") is book)"""
    assert project.shell(f"{migrate}python3 -c '{script}'").split()[-2:] == [PADDED_EAN8, "True"]
