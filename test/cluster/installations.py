"""A copy of the private PostgreSQL that a test may install other releases into."""

import os
import shutil
import tempfile
from pathlib import Path

from cluster import BINDIR, ROOT, run

SCRATCH = Path(os.environ["ISN_SCRATCH"])
# ./dev may point make at headers under build/, by a relative path.
ENVIRONMENT = os.environ | {
    "MAKEFLAGS": os.environ.get("MAKEFLAGS", "").replace("=build/", f"={ROOT}/build/")
}


def make(source, *arguments):
    run(["make", "-s", f"-j{os.cpu_count()}", *arguments], cwd=source, env=ENVIRONMENT)


class Installation:
    def __init__(self, name):
        self.tree = Path(tempfile.mkdtemp(prefix=f"{name}-", dir=SCRATCH))
        shutil.copytree(SCRATCH / "tree", self.tree, dirs_exist_ok=True)
        self.bindir = self.tree / BINDIR.relative_to(SCRATCH / "tree")

    def install(self, source):
        make(source, "install", f"DESTDIR={self.tree}")
        run(["chmod", "-R", "a+rX", str(self.tree)])

    def uninstall(self, source):
        make(source, "uninstall", f"DESTDIR={self.tree}")
