#!/usr/bin/env bash
# Installs the .deb, the dist archive and a clone into the system's PostgreSQL, uses each, and
# removes it. ./dev test-packages runs this in a throwaway system.
set -euo pipefail
[[ ${ISN_THROWAWAY_SYSTEM:-} == yes ]] || { echo "Run ./dev test-packages." >&2 && exit 2; }

export DEBIAN_FRONTEND=noninteractive
checkout=$PWD
work=$(mktemp -d)
chmod 777 "$work"
apt() { apt-get -y -qq --no-install-recommends "$@" >"$work/apt.log" 2>&1 || { cat "$work/apt.log" && false; }; }

# On a system with nothing installed, this is a newcomer's first command.
apt install git
git clone -q "file://$checkout" "$work/clone"
(cd "$work/clone" && ./dev demo | grep 978-0-393-03891-0 >/dev/null)
echo "ok demo in a fresh clone"

apt install build-essential debhelper postgresql-server-dev-all unzip
major=$(pg_config --version | sed -E 's/^[^0-9]*([0-9]+).*/\1/')
control=$(pg_config --sharedir)/extension/isn.control
contribs=$(cat "$control")
as_postgres() { (cd / && runuser -u postgres -- "$(pg_config --bindir)/$1" "${@:2}"); }
as_postgres initdb -D "$work/data" -A trust -E UTF8 >/dev/null
as_postgres pg_ctl -D "$work/data" -l "$work/log" -s -o "-k $work -c listen_addresses=" start
trap 'as_postgres pg_ctl -D "$work/data" -s stop; rm -rf "$work"' EXIT
export PGHOST=$work PGUSER=postgres

main_job() {
    local printed
    printed=$(psql -X -q -A -t -v ON_ERROR_STOP=1 -c "
        CREATE EXTENSION isn VERSION '1.2';
        CREATE TABLE books AS SELECT '9798602405453'::isbn13 AS isbn;
        ALTER EXTENSION isn UPDATE; CREATE EXTENSION isn_ranges" -c 'TABLE books' \
        -c 'DROP TABLE books; DROP EXTENSION isn_ranges, isn')
    [[ $printed == 979-8-6024-0545-3 ]]
}

contrib_is_back() { [[ $(cat "$control") == "$contribs" && -z $(dpkg --verify "postgresql-$major") ]]; }

from_source() {
    make -s -C "$1" -j 2
    make -s -C "$1" install
    main_job
    make -s -C "$1" installcheck >"$work/installcheck.log" || { cat "$1/regression.diffs" && false; }
    make -s -C "$1" uninstall
    contrib_is_back
}

from_source "$work/clone"
echo "ok clone"

make -s -C "$work/clone" dist
dist=isn-$(sed -n -E 's/^  "version": "(.*)",$/\1/p' META.json)
unzip -q "$work/clone/$dist.zip" -d "$work"
from_source "$work/$dist"
echo "ok dist archive"

(cd "$work/clone" && dpkg-buildpackage -b --no-sign >"$work/deb.log" 2>&1) || { cat "$work/deb.log" && false; }
git clone -q "file://$checkout" "$work/old/isn"
git -C "$work/old/isn" checkout -q ec948f0
(cd "$work/old/isn" && dpkg-buildpackage -b --no-sign >"$work/deb.log" 2>&1) || { cat "$work/deb.log" && false; }
apt install "$work/old/postgresql-$major-isn"_*.deb
psql -X -q -v ON_ERROR_STOP=1 -c "CREATE EXTENSION isn; CREATE TABLE kept AS SELECT '039304002X'::isbn AS isbn"
apt install "$work/postgresql-$major-isn"_*.deb
[[ $(psql -X -q -A -t -v ON_ERROR_STOP=1 -c "SELECT extversion, isbn FROM pg_extension, kept WHERE extname = 'isn'" \
    -c 'ALTER EXTENSION isn UPDATE' -c 'SELECT isbn::gtin13 FROM kept' \
    -c 'DROP TABLE kept; DROP EXTENSION isn_ranges, isn') == $'2.0|0-393-04002-X\n9780393040029' ]]
echo "ok upgrade from 2.0's package"
main_job
apt reinstall "postgresql-$major"
dpkg -i "$work/postgresql-$major-isn"_*.deb >/dev/null
main_job
apt remove "postgresql-$major-isn"
contrib_is_back
echo "ok Debian package"
