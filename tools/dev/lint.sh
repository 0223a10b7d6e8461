# shellcheck shell=bash
# shellcheck disable=SC2154 # python comes from packages.sh
# The checks that read the code without running it.

lint_cpp() {
    local flags
    find src tools test bench \( -name '*.cpp' -o -name '*.h' \) -print0 |
        xargs -0 clang-format --dry-run --Werror
    read -r -a flags < <(make -s lint-flags)
    # The compiler's own warnings are among the checks.
    find src tools test bench -name '*.cpp' -print0 |
        xargs -0 -P "$(job_count)" -I FILE clang-tidy --quiet FILE -- "${flags[@]}" 2>&1 |
        { grep -v ' generated\.$' || true; }
    # clang-tidy hides those that arise in the server's macros.
    find src/pg -name '*.cpp' -print0 |
        xargs -0 -P "$(job_count)" -n 8 clang++ -fsyntax-only -Werror "${flags[@]}"
}

find_ruff() {
    PATH=$PATH:$PWD/build/ruff/bin
    if command -v ruff >/dev/null; then
        return
    elif is_available ruff; then
        need_packages ruff
    else
        from_conda_forge "$PWD/build/ruff" ruff=0.16
    fi
}

lint_python() {
    if find_ruff; then
        ruff check --no-cache .
    else
        need_packages flake8
        "$python" -m flake8 --max-line-length 100 --extend-ignore E203 tools bench test
    fi
    MYPYPATH=test/cluster "$python" -m mypy --strict --cache-dir build/mypy tools bench
}

lint_scripts() {
    local scripts=(dev .ci/run tools/*.sh tools/dev/*.sh)
    shellcheck -x "${scripts[@]}" test/*.sh debian/*.p*inst debian/*.postrm
    "$python" tools/portable_scripts.py "${scripts[@]}" Makefile tools/*.mk \
        tools/dev/*.mk test/*.mk
}

lint() {
    need_packages clang clang-format clang-tidy shellcheck mypy python3-psycopg libgtest-dev \
        libbenchmark-dev perl
    COPT=-Werror build
    shasum -a 256 --check --quiet extension/released.sha256 || fail "a released file has changed"
    lint_cpp
    lint_scripts
    lint_python
    echo "lint: clean"
}
