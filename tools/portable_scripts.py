"""Reports what a Mac's bash 3.2, make 3.81 or BSD tools would not run, as far as a pattern can.

Usage: portable_scripts.py FILE...

A shell script that says "Linux only" in its first lines may use GNU's tools. ./dev still reads it
with bash 3.2.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

NEWER_BASH = [
    r"\b(mapfile|readarray|coproc)\b",
    r"\b(declare|local|typeset) +-\w*[Agnlu]",
    r"\$\{\w+(\[.*?\])?(,|\^|@[A-Za-z])",
    r"\$\{\w+\[-\d",
    r"\|&|&>>|;&",
    r"\[\[ +(! +)?-v ",
    r"\bwait +-n\b",
    r"\b(globstar|lastpipe|inherit_errexit|BASHPID|EPOCHSECONDS)\b",
]
NEWER_MAKE = [
    r"^[\w ]+(!=|::=)",
    r"\$\((file|let|intcmp) ",
    r"^(undefine|\.ONESHELL|\.RECIPEPREFIX|\.SHELLFLAGS)\b",
    r"^define \w+ *[:+?]?=",
    r": *private |&:",
]
GNU_TOOLS = [
    r"\b(sha256sum|md5sum|nproc|realpath|tac|timeout) ",
    r"\bsed +(-\w+ +)*-\w*[irz]\b",
    r"\bgrep +(-\w+ +)*-\w*P",
    r"\bfind .* -(printf|regextype)\b",
    r"\bxargs +(-\w+ +)*-\w*[rd]\b",
    r"\b(readlink +-\w*[fem]|stat +-c|date +-d|install +-\w*D|cp +-\w*[tT]|head +-n +-)",
    r"\b(cp|mv|rm|ln|mkdir|mktemp|sed|cut|chmod|chown|xargs) +(-\w+ +)*--\w",
    r"\bmake .*--eval",
]


def findings(file: Path) -> Iterator[str]:
    lines = file.read_text().splitlines()
    is_makefile = file.name == "Makefile" or file.suffix == ".mk"
    checks = {"make 3.81": NEWER_MAKE} if is_makefile else {"bash 3.2": NEWER_BASH}
    if not any("Linux only" in line for line in lines[:5]):
        checks["macOS"] = GNU_TOOLS
    for number, line in enumerate(lines, 1):
        for system, patterns in checks.items():
            found = re.search("|".join(patterns), line)
            if found and not line.lstrip().startswith("#"):
                yield f'{file}:{number}: {system} does not have "{found[0].strip()}"'


def main() -> None:
    if found := [finding for name in sys.argv[1:] for finding in findings(Path(name))]:
        raise SystemExit("\n".join(found))


if __name__ == "__main__":
    main()
