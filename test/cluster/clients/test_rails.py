"""A new Rails application, made as the manual says."""

from pathlib import Path

import pytest

from projects import EAN8, PADDED_EAN8, TYPE_NAMES, Project
from support import assert_restores

APPLICATION = """
require "logger"
require "rails"
require "active_record/railtie"

class Shop < Rails::Application
  config.load_defaults Rails::VERSION::STRING.to_f
  config.root = File.dirname(__dir__)
  config.eager_load = false
  config.active_record.schema_format = :{}
end
"""
FILES = {
    "config.ru": "",
    "config/environment.rb": 'require_relative "application"\nRails.application.initialize!\n',
    "Rakefile": 'require_relative "config/application"\nRails.application.load_tasks\n',
    "app/models/application_record.rb": """
        class ApplicationRecord < ActiveRecord::Base; self.abstract_class = true; end""",
}


def new_application(server, directory, schema_format, type_name="gtin13"):
    """Returns the project, and its test database."""
    development, test = (server.database(version=None) for _ in range(2))
    project = Project(directory, development, type_name)
    for name, text in FILES.items():
        project.append(name, text)
    project.append("config/application.rb", APPLICATION.format(schema_format))
    project.append("config/database.yml", "default: &default\n  adapter: postgresql\n")
    for name, database in (("development", development), ("test", test)):
        project.append(
            "config/database.yml", f"{name}:\n  <<: *default\n  database: {database.name}\n"
        )
    project.paste("rails", "The type")
    project.append("queries.rb", *project.paste("rails", "The model"))
    return project, test


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_reading_a_number(server, tmp_path, type_name):
    project, _ = new_application(server, tmp_path, "ruby", type_name=type_name)
    project.assert_reads_as_the_server_does("""ruby -r ./config/environment -e '
        puts JSON.parse(File.read("texts.json")).map { |text| Gtin13.parse(text) }.to_json'""")


@pytest.mark.parametrize("schema_format", ["ruby", "sql"])
def test_rails(server, tmp_path, schema_format):
    project, test = new_application(server, tmp_path, schema_format)
    project.shell("rake db:migrate && rake db:test:prepare")
    checks = Path(__file__).parent / "apps/rails_checks.rb"
    assert "7 runs" in project.shell(f"RAILS_ENV=test ruby {checks}")
    assert_restores(test)


def test_rails_for_a_shop(server, tmp_path):
    project, _ = new_application(server, tmp_path, "ruby", "gtin")
    script = f'puts Book.create!(isbn: "{EAN8}").id, Book.find("{EAN8}").id'
    printed = project.shell(f"rake db:migrate && ruby -r ./config/environment -e '{script}'")
    assert printed.split()[-2:] == [PADDED_EAN8] * 2
    assert_restores(project.database)


def test_rails_can_ignore_the_range_tables(server, tmp_path):
    project, test = new_application(server, tmp_path, "ruby")
    project.database.connect().run("CREATE EXTENSION isn_ranges CASCADE")
    ignoring = "ActiveRecord::SchemaDumper.ignore_tables += %w[isn_loaded_edition isn_loaded_ranges]"
    project.append("config/initializers/isn.rb", ignoring)
    project.shell("rake db:migrate && rake db:test:prepare")
    assert test.connect().rows("SELECT * FROM books, isn_loaded_edition") == []
