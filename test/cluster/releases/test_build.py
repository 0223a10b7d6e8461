"""The build's own tools."""

import shutil

import pytest

from cluster import ROOT, run

RANGES = ROOT / "data/isbn-ranges.txt"


def make_with(rule, *arguments, **options):
    command = ["make", "-s", "-f", "Makefile", "-f", "-", *arguments]
    return run(command, input=rule + "\n", cwd=ROOT, **options)


def test_install_keeps_contribs_control_file(tmp_path):
    def make(target):
        run(["make", "-s", target, f"DESTDIR={tmp_path}"], cwd=ROOT)

    def files():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    make("install")
    (control,) = tmp_path.rglob("isn.control")
    make("uninstall")
    assert files() == {}
    for version in ("1.2", "1.3"):
        # As PostgreSQL's package writes it, at first and at a later system update.
        control.write_text(f"default_version = '{version}'\n")
        make("install")
        make("install")
        assert control.read_text() == (ROOT / "isn.control").read_text()
    make("uninstall")
    make("uninstall")
    assert files() == {control: b"default_version = '1.3'\n"}


def test_a_clone_with_autocrlf_has_the_same_bytes(tmp_path):
    names = [".gitattributes", "dev", "tools/control.sh", "data/isbn-ranges.txt"]
    for name in names:
        (tmp_path / "origin" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / "origin" / name)
    script = """git init -q origin; git -C origin add .
        git -C origin -c user.name=test -c user.email=test@example.invalid commit -q -m files
        git clone -q -c core.autocrlf=true origin clone"""
    run(["bash", "-ec", script], cwd=tmp_path)
    for name in names:
        assert (tmp_path / "clone" / name).read_bytes() == (ROOT / name).read_bytes()


def test_clang_takes_the_servers_flags(tmp_path):
    """./dev lint checks every file for clang's warnings, but with other flags."""
    compile_with = "compile: ; $(COMPILE.cc) -Werror src/pg/module.cpp -o $(OUTPUT)"
    make_with(compile_with, "CXX=clang++", f"OUTPUT={tmp_path}/module.o", "compile")
    assert (tmp_path / "module.o").exists()


def test_the_link_leaves_out_flags_of_a_newer_compiler():
    flags = "CFLAGS=-O2 -Wmissing-variable-declarations -Wshadow=compatible-local"
    kept = make_with("show: ; echo $(CFLAGS)", flags, "show")
    assert "-O2" in kept and "-W" not in kept


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("978-0 100-199 English language", "overlaps"),
        ("978-670 10-199 New", "differ in length"),
    ],
)
def test_bad_ranges_fail_the_build(tmp_path, line, message):
    data = shutil.copytree(ROOT / "data", tmp_path / "data")
    (data / RANGES.name).write_text(RANGES.read_text() + line + "\n")
    with pytest.raises(RuntimeError, match=message):
        run([str(ROOT / "build/make_tables"), str(data)])


def test_refreshing_data_from_its_own_export_changes_no_range(db, tmp_path):
    (tmp_path / "ranges.xml").write_text(db.connect().value("SELECT isn_export_ranges()"))
    written = db.shell(f"RANGE_FILE=ranges.xml psql -X -qAt -f {ROOT}/tools/ranges.sql", tmp_path)
    assert written == RANGES.read_text()


def test_dev_waits_for_apts_lock(tmp_path):
    """A stand-in for apt-get finds the lock taken twice, and then fails for another reason."""
    (tmp_path / "apt-get").write_text(f"""#!/bin/sh
        echo >>{tmp_path}/calls
        [ $(wc -l <{tmp_path}/calls) -gt 2 ] || echo 'E: Could not get lock /var/lib/dpkg/lock'
        exit 100""")
    (tmp_path / "apt-get").chmod(0o755)
    script = f"""source tools/dev/packages.sh; PATH={tmp_path}:$PATH
        as_root() {{ "$@"; }}; sleep() {{ :; }}; apt_get install make"""
    with pytest.raises(RuntimeError, match="waiting for another process"):
        run(["bash", "-c", script], cwd=ROOT)
    assert (tmp_path / "calls").read_text() == "\n" * 3
