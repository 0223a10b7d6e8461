import pytest

from cluster import Cluster


@pytest.fixture(scope="session")
def shared_cluster():
    cluster = Cluster().create().start(wal_level="logical")
    yield cluster
    cluster.remove()


@pytest.fixture
def server(shared_cluster):
    """The server that most tests share. They each make their own databases."""
    yield shared_cluster
    for database in shared_cluster.databases:
        database.close()


@pytest.fixture(scope="session")
def template(shared_cluster):
    """Copying a database takes a fraction of the time of CREATE EXTENSION."""
    return shared_cluster.database("with_isn")


@pytest.fixture
def db(server, template):
    return server.database(version=None, template=template.name)


@pytest.fixture
def contrib(server):
    return server.database(version="1.2")


@pytest.fixture
def new_cluster():
    """Makes clusters, not yet created, that last as long as the test."""
    made = []

    def make(**options):
        made.append(Cluster(**options))
        return made[-1]

    yield make
    for cluster in made:
        cluster.remove()
