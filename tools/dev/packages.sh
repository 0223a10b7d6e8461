# shellcheck shell=bash
# Finds PostgreSQL, and installs what is missing on Debian and its derivatives.

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# Debian's modules belong to Debian's interpreter, whatever comes first on the PATH.
if has_apt; then python=/usr/bin/python3; else python=python3; fi
export python PYTHONDONTWRITEBYTECODE=1

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "this needs root or sudo: $*"
    fi
}

is_installed() { [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

# Another process may hold apt's locks, as is usual just after a boot. apt's own
# DPkg::Lock::Timeout covers only one of them.
apt_get() {
    local output deadline=$((SECONDS + 1800)) told=
    until output=$(as_root env DEBIAN_FRONTEND=noninteractive LC_ALL=C apt-get -qq "$@" 2>&1); do
        if [[ $output != *'Could not get lock'* ]] || ((SECONDS > deadline)); then
            echo "$output" >&2
            return 1
        fi
        [[ -n $told ]] || echo "dev: waiting for another process to finish with apt" >&2
        told=yes
        sleep 2
    done
}

update_package_lists() {
    [[ -z ${lists_updated:-} ]] || return 0
    lists_updated=yes
    apt_get update || echo "dev: going on with the package lists as they are" >&2
}

is_available() { has_apt && apt-cache show "$1" 2>/dev/null | grep '^Filename:' >/dev/null; }

# Each argument is a Debian package, optionally with =VERSION.
need_packages() {
    local package missing=()
    if ! has_apt; then
        if has_homebrew; then
            advise_homebrew "$@"
        else
            echo "dev: this needs your system's counterparts of Debian's $*" >&2
        fi
        return
    fi
    for package; do
        is_installed "${package%%=*}" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}"
    update_package_lists
    apt_get install -y --no-install-recommends "${missing[@]}"
}

# For what Debian lacks. The arguments are a new folder and its packages.
from_conda_forge() {
    command -v micromamba >/dev/null &&
        micromamba create -q -y -p "$1" --override-channels -c conda-forge "${@:2}"
}

newest_debian_server() {
    find /usr/lib/postgresql -maxdepth 3 -path '*/bin/postgres' 2>/dev/null | sort -V | tail -n 1
}

# Installing newer headers than the server would make apt upgrade and restart that server.
need_server_headers() {
    local package=postgresql-server-dev-$pg_major version unpacked=$PWD/build/headers$pg_major
    [[ ! -f $("$PG_CONFIG" --includedir-server)/postgres.h ]] || return 0
    if ! has_apt || ! is_installed "postgresql-$pg_major"; then
        fail "install the server headers of PostgreSQL $pg_major"
    fi
    if [[ ! -d $unpacked ]]; then
        version=$(dpkg-query -W -f '${Version}' "postgresql-$pg_major")
        update_package_lists
        if is_available "$package=$version"; then
            need_packages "$package=$version"
            return
        fi
        echo "Unpacking $package into build/, since installing it would upgrade your server"
        mkdir -p build
        (cd build && apt-get download -qq "$package" && dpkg-deb -x "$package"_*.deb "$unpacked")
    fi
    # Every make that follows reads its variables from here.
    export MAKEFLAGS="includedir_server=build/headers$pg_major/usr/include/postgresql/$pg_major/server"
}

# Sets PG_CONFIG and pg_major.
need_postgres() {
    need_packages g++ make libxml2-dev
    if [[ -z ${PG_CONFIG:-} ]] && has_apt; then
        [[ -n $(newest_debian_server) ]] || need_packages postgresql
        PG_CONFIG=$(dirname "$(newest_debian_server)")/pg_config
    fi
    export PG_CONFIG=${PG_CONFIG:-pg_config}
    if ! command -v "$PG_CONFIG" >/dev/null; then
        has_apt || need_packages postgresql
        fail "install PostgreSQL 15 to 19 with contrib and the server headers, or set PG_CONFIG"
    fi
    pg_major=$("$PG_CONFIG" --version | sed -E 's/^[^0-9]*([0-9]+).*/\1/')
    ((pg_major >= 15)) || fail "PostgreSQL 15 or later is needed, and $PG_CONFIG is $pg_major"
    need_server_headers
}
