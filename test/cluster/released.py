"""The released versions, built from git, for tests that begin with a database of one of them."""

import fcntl
import os
import subprocess
import zlib
from pathlib import Path
from typing import NamedTuple

import pytest

from cluster import BINDIR, MAJOR, ROOT, run
from installations import Installation, make
from support import CONTRIB_TYPES, TYPES


class Release(NamedTuple):
    version: str
    commit: str
    types: list
    newest_server: int

    def build(self):
        """Returns its source folder, which is kept between runs so that it is compiled once."""
        if MAJOR > self.newest_server:
            pytest.skip(f"{self.version} does not build on PostgreSQL {MAJOR}")
        server = zlib.crc32(run([str(BINDIR / "pg_config"), "--configure"]).encode())
        source = Path(os.environ["ISN_CACHE"]) / f"release-{self.commit}-{MAJOR}-{server:x}"
        source.mkdir(parents=True, exist_ok=True)
        with (source / "lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (source / "Makefile").exists():
                subprocess.run(["tar", "-x"], input=self.archive(), cwd=source, check=True)
            make(source)
        return source

    def archive(self):
        try:
            return subprocess.check_output(["git", "archive", self.commit], cwd=ROOT)
        except (OSError, subprocess.CalledProcessError):
            # An archive or a shallow clone has no history, but CI must have it.
            stop = pytest.fail if os.environ.get("CI") else pytest.skip
            stop(f"git has no commit {self.commit} here to build that release from")

    def installed(self):
        """A copy of PostgreSQL with this release. Its install(ROOT) adds the current files."""
        source = self.build()
        installation = Installation(f"released-{self.version}")
        installation.uninstall(ROOT)
        installation.install(source)
        return installation


RELEASES = [
    Release("2.0", "ec948f0", [*CONTRIB_TYPES, "gtin"], 18),
    Release("2.1", "264d73c", TYPES, 18),
    Release("2.2", "d733f28", TYPES, 19),
    Release("2.3", "9e9447b", TYPES, 19),
]
