"""The extension's versions. isn.control names the current one."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASED = ROOT / "extension/released.sha256"
FIRST_VERSION = "2.0"


def version_key(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]


def current_version() -> str:
    (version,) = re.findall(r"(?m)^default_version = '(.*)'", (ROOT / "isn.control").read_text())
    return str(version)


def step(version: str, by: int) -> str:
    major, minor = version_key(version)
    return f"{major}.{minor + by}"


def previous_version() -> str:
    return step(current_version(), -1)


def is_released(name: str) -> bool:
    return name in RELEASED.read_text().split()


def script_of(version: str) -> str:
    """The script that creates what is new in that version."""
    start = "" if version == FIRST_VERSION else f"{step(version, -1)}--"
    return f"extension/isn--{start}{version}.sql"


def current_script() -> str:
    return script_of(current_version())
