"""pg_upgrade, from another version's programs if ISN_OLD_BINDIR names them."""

import os
from pathlib import Path

import pytest

from cluster import BINDIR, UpgradeError

OLD_BINDIR = Path(os.environ.get("ISN_OLD_BINDIR", BINDIR))


def upgrade_or_skip(old, new, new_cluster):
    """A minor release can write what an earlier one of a later major cannot read, as with the
    column option pg_attver. That is known by a cluster without isn failing in the very same way."""
    try:
        new.upgrade_from(old)
    except UpgradeError as failure:
        plain = new_cluster(bindir=old.bindir).create("-k").start()
        plain.run("CREATE TABLE t (n integer)")
        plain.stop()
        try:
            new_cluster().create("-k").upgrade_from(plain)
        except UpgradeError as control:
            if control.errors and control.errors == failure.errors:
                pytest.skip(f"pg_upgrade fails without isn too: {', '.join(control.errors)}")
        raise
