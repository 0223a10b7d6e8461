"""./dev on a system that is not Debian, and the check that keeps it working there."""

import os
import subprocess

import pytest

from cluster import ROOT, run


def stand_in(folder, name, script):
    (folder / name).write_text(f"#!/bin/sh\n{script}\n")
    (folder / name).chmod(0o755)


def test_homebrews_command_names_only_what_is_missing(tmp_path):
    stand_in(tmp_path, "brew", '[ "$3" = shellcheck ]')
    stand_in(tmp_path, "python", '[ "$2" = "import pytest" ]')
    script = f"""source tools/dev/homebrew.sh; source tools/dev/packages.sh
        has_apt() {{ false; }}; PATH={tmp_path}:$PATH python=python
        need_packages g++ libgtest-dev shellcheck clang clang-tidy python3-pytest python3-stdnum rake"""
    result = subprocess.run(["bash", "-euc", script], cwd=ROOT, capture_output=True, check=True)
    assert result.stderr.decode().splitlines() == [
        "dev: to get what this needs, run: brew install googletest llvm",
        "dev: in a virtual environment, run: python -m pip install 'python-stdnum'",
        "dev: this also needs the counterparts of Debian's rake",
    ]


def check_portability(file, text):
    file.write_text(text + "\n")
    return run([os.environ["python"], "tools/portable_scripts.py", str(file)], cwd=ROOT)


@pytest.mark.parametrize(
    ("name", "line", "system"),
    [
        ("a.sh", "mapfile -t files < <(ls)", "bash 3.2"),
        ("a.sh", "local -A seen", "bash 3.2"),
        ("a.sh", 'echo "${name,,}"', "bash 3.2"),
        ("a.sh", "make |& tee log", "bash 3.2"),
        ("a.sh", "sed -E -i s/a/b/ file", "macOS"),
        ("a.sh", "sha256sum --check list", "macOS"),
        ("a.mk", "VERSION != cat version", "make 3.81"),
        ("a.mk", "\tinstall -D a b", "macOS"),
    ],
)
def test_what_a_mac_lacks_is_reported(tmp_path, name, line, system):
    with pytest.raises(RuntimeError, match=f"{name}:1: {system} does not have"):
        check_portability(tmp_path / name, line)


def test_a_script_for_linux_may_use_gnu_tools_but_no_newer_bash(tmp_path):
    assert check_portability(tmp_path / "a.sh", "# Linux only.\nsed -i s/a/b/ file") == ""
    with pytest.raises(RuntimeError, match="bash 3.2"):
        check_portability(tmp_path / "a.sh", "# Linux only.\nmapfile files")
