"""Laravel and Doctrine: a new project of each, made as the manual says."""

from pathlib import Path

import pytest

from projects import TYPE_NAMES, Project
from support import assert_restores

APPS = Path(__file__).parent / "apps"
PASSED = "all checks passed"

# Debian packages the framework without an application's skeleton.
LARAVEL = {
    "artisan": """<?php
        $kernel = (require 'bootstrap/app.php')->make(Illuminate\\Contracts\\Console\\Kernel::class);
        exit($kernel->handle(new Symfony\\Component\\Console\\Input\\ArgvInput,
            new Symfony\\Component\\Console\\Output\\ConsoleOutput));""",
    "bootstrap/app.php": """<?php
        namespace Illuminate;
        require_once 'support.php';
        require_once 'Illuminate/autoload.php';
        $app = new Foundation\\Application(getcwd());
        if (method_exists($app, 'dontMergeFrameworkConfiguration'))
            $app->dontMergeFrameworkConfiguration();
        $app->singleton(Contracts\\Console\\Kernel::class, Foundation\\Console\\Kernel::class);
        $app->singleton(Contracts\\Debug\\ExceptionHandler::class,
            Foundation\\Exceptions\\Handler::class);
        return $app;""",
    "bootstrap/cache/.keep": "",
    "config/app.php": """<?php
        namespace Illuminate;
        return ['env' => 'local', 'locale' => 'en', 'providers' => [
            Cache\\CacheServiceProvider::class,
            Database\\DatabaseServiceProvider::class,
            Database\\MigrationServiceProvider::class,
            Filesystem\\FilesystemServiceProvider::class,
            Foundation\\Providers\\ArtisanServiceProvider::class,
            Foundation\\Providers\\ComposerServiceProvider::class,
            Queue\\QueueServiceProvider::class,
            Translation\\TranslationServiceProvider::class,
            Validation\\ValidationServiceProvider::class,
            \\App\\Providers\\Gtin13Provider::class]];""",
    "config/cache.php": """<?php
        return ['default' => 'array', 'stores' => ['array' => ['driver' => 'array']]];""",
    "config/database.php": """<?php
        return ['default' => 'pgsql', 'migrations' => 'migrations',
            'connections' => ['pgsql' => ['driver' => 'pgsql', 'database' => getenv('PGDATABASE'),
                'prefix' => '', 'schema' => 'public']]];""",
    "composer.json": '{"autoload": {"psr-4": {"App\\\\": "app/"}}}',
}


def new_project(server, directory, type_name):
    project = Project(directory, server.database(version=None), type_name)
    project.paste("php", "Reading a number")
    project.append("support.php", (APPS / "php_support.php").read_text())
    padding = "0" if type_name == "gtin" else ""
    project.replace("support.php", "\nconst", f"\nconst PADDING = '{padding}';\nconst")
    return project


def run_checks(project, name, **blocks):
    code = (APPS / name).read_text()
    for marker, block in blocks.items():
        code = code.replace(f"// {marker}\n", block)
    if project.type_name == "gtin":
        code = code.replace("0-393%", "978-0-393%")
    project.append("checks.php", project.for_type(code))
    return project.shell("php -d auto_prepend_file=support.php checks.php")


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_reading_a_number(server, tmp_path, type_name):
    project = new_project(server, tmp_path, type_name)
    project.assert_reads_as_the_server_does("""php -r 'require "app/Gtin13.php";
        $texts = json_decode(file_get_contents("texts.json"));
        echo json_encode(array_map(App\\Gtin13::parse(...), $texts));'""")


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_laravel(server, tmp_path, type_name):
    project = new_project(server, tmp_path, type_name)
    for name, text in LARAVEL.items():
        project.append(name, project.for_type(text))
    migrate, queries = project.paste("php", "Laravel")
    project.shell(f"{migrate}php artisan migrate:fresh")
    project.database.connect().run(
        f"CREATE TABLE copies (id serial PRIMARY KEY, book_isbn {type_name} REFERENCES books)"
    )
    project.append("app/Models/Copy.php", project.for_type((APPS / "laravel_copy.php").read_text()))
    assert PASSED in run_checks(project, "laravel_checks.php", QUERIES=queries)
    assert_restores(project.database)


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_doctrine(server, tmp_path, type_name):
    project = new_project(server, tmp_path, type_name)
    register, extension, queries = project.paste("php", "Doctrine")
    blocks = {"REGISTER": register, "EXTENSION": extension, "QUERIES": queries}
    assert PASSED in run_checks(project, "doctrine_checks.php", **blocks)
    assert_restores(project.database)
