"""The steps of a release. extension/released.sha256 lists the files that may never change again.

Usage: release.py open          go on to the next version, if the current one is released
       release.py edition FILE  build these ranges in, opening a version if they are new
       release.py freeze        release the current version
"""

import hashlib
import re
import sys
from email.utils import formatdate
from pathlib import Path
from string import Template

ROOT = Path(__file__).resolve().parent.parent
RELEASED = ROOT / "extension/released.sha256"
EDITION = "data/isbn-ranges.txt"


def version(step: int = 0) -> str:
    """The version that isn.control names, or the one that many steps later."""
    (minor,) = re.findall(r"(?m)^default_version = '2\.(.*)'", (ROOT / "isn.control").read_text())
    return f"2.{int(minor) + step}"


def update_script() -> str:
    return f"extension/isn--{version(-1)}--{version()}.sql"


def is_released(name: str) -> bool:
    return name in RELEASED.read_text().split()


def replace_in(name: str, old: str, new: str) -> None:
    (ROOT / name).write_text((ROOT / name).read_text().replace(old, new))


def open_version() -> None:
    if not is_released(update_script()):
        return
    old, new = version(), version(1)
    replace_in("isn.control", f"default_version = '{old}'", f"default_version = '{new}'")
    replace_in("META.json", f'"version": "{old}.0"', f'"version": "{new}.0"')
    changelog = ROOT / "debian/changelog"
    entries = changelog.read_text()
    package, maintainer = entries.split()[0], re.findall(r"(?m)^ -- (.*>)", entries)[0]
    changelog.write_text(
        f"{package} ({new}.0) unstable; urgency=medium\n\n  * Extension version {new}.\n\n"
        f" -- {maintainer}  {formatdate().replace('-0000', '+0000')}\n\n{entries}"
    )
    outline = Template((ROOT / "tools/update_outline.sql").read_text())
    (ROOT / update_script()).write_text(outline.substitute(old=old, new=new))


def build_in(ranges: bytes) -> None:
    if ranges == (ROOT / EDITION).read_bytes():
        return
    open_version()
    if is_released(EDITION):
        past = f"data/past-isbn-ranges/{version(-1)}.txt"
        (ROOT / past).parent.mkdir(exist_ok=True)
        (ROOT / EDITION).rename(ROOT / past)
        RELEASED.write_text(RELEASED.read_text().replace(EDITION, past))
    (ROOT / EDITION).write_bytes(ranges)


def freeze() -> None:
    ranges_scripts = sorted(f"extension/{p.name}" for p in ROOT.glob("extension/isn_ranges--*.sql"))
    for name in (update_script(), *ranges_scripts, EDITION):
        if not is_released(name):
            digest = hashlib.sha256((ROOT / name).read_bytes()).hexdigest()
            RELEASED.write_text(f"{RELEASED.read_text()}{digest}  {name}\n")
    print(f"Version {version()} is released once this is committed.")


def main() -> None:
    match sys.argv[1:]:
        case ["open"]:
            open_version()
        case ["edition", file]:
            build_in(Path(file).read_bytes())
        case ["freeze"]:
            freeze()
        case _:
            raise SystemExit(__doc__)


if __name__ == "__main__":
    main()
