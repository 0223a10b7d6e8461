# shellcheck shell=bash
# Builds the extension, installs it into a throwaway copy of PostgreSQL, and runs that.

job_count() { getconf _NPROCESSORS_ONLN; }

build() {
    need_postgres
    local version server
    version=$("$PG_CONFIG" --version)
    # Two builds of one version differ too, for example in their assertions.
    server="$version $("$PG_CONFIG" --configure)"
    if [[ $(cat build/built-for 2>/dev/null) != "$server" ]]; then
        make -s clean
        rm -rf build/precompiled
        mkdir -p build
        echo "$server" >build/built-for
    fi
    echo "Building isn for $version"
    make -s -j "$(job_count)" -f Makefile -f tools/dev/precompiled.mk
}

# Each argument is a program of test/programs.mk.
build_program() { make -s -j "$(job_count)" -f test/programs.mk "${@/#/build/}"; }

# Writes the checkout, with what is not yet committed, as a tar archive.
pack_checkout() {
    local name
    git -c core.quotePath=off ls-files --cached --others --exclude-standard |
        while read -r name; do [[ ! -e $name ]] || echo "$name"; done | tar -c -f - -T - .git
}

# Runs a command in a copy of the checkout, so that a build for another server leaves this one.
in_copy() (
    copy=$(mktemp -d /tmp/isn-copy.XXXXXX)
    trap 'rm -rf "$copy"' EXIT
    pack_checkout | tar -x -f - -C "$copy"
    cd "$copy" && "$@"
)

# PostgreSQL refuses to run as root.
as_server_user() {
    if ((EUID == 0)); then
        (cd / && runuser -u nobody -- "$@")
    else
        "$@"
    fi
}

remove_scratch() {
    local pid_file
    # Also the servers of a test run that was interrupted.
    while read -r pid_file; do
        as_server_user "$ISN_BINDIR/pg_ctl" -D "${pid_file%/*}" -m immediate -s stop || true
    done < <(find "$scratch" -name postmaster.pid)
    rm -rf "$scratch"
}

# PostgreSQL finds its files relative to its programs, so a copy works anywhere.
# Sets scratch, ISN_SCRATCH and ISN_BINDIR.
install_privately() {
    [[ -z ${scratch:-} ]] || return 0
    build
    # Not TMPDIR: the server's user must reach it, and a socket's path must be short.
    scratch=$(mktemp -d /tmp/isn.XXXXXX)
    ISN_BINDIR=$scratch/tree$("$PG_CONFIG" --bindir)
    export ISN_BINDIR ISN_SCRATCH=$scratch
    trap remove_scratch EXIT
    local part directory
    for part in bindir pkglibdir sharedir; do
        directory=$("$PG_CONFIG" --$part)
        mkdir -p "$scratch/tree$directory"
        # Links are followed, so that nothing written to the copy can reach the original.
        cp -RL "$directory/." "$scratch/tree$directory" 2>/dev/null ||
            [[ -x $ISN_BINDIR/postgres ]] || fail "cannot copy $directory"
    done
    make -s install DESTDIR="$scratch/tree"
    chmod -R a+rX "$scratch"
    # The caller's connection settings must not lead anything to another server.
    local pg_config=$PG_CONFIG
    unset "${!PG@}"
    export PG_CONFIG=$pg_config PATH=$ISN_BINDIR:$PATH
}

# Points psql and the other clients at it. The arguments go to pg_ctl.
start_server() {
    install_privately
    local home=$scratch/server
    mkdir -m 700 "$home"
    ((EUID != 0)) || chown nobody "$home"
    as_server_user "$ISN_BINDIR/initdb" -D "$home/data" -U postgres -A trust -E UTF8 --no-locale \
        --no-sync >/dev/null
    as_server_user "$ISN_BINDIR/pg_ctl" -D "$home/data" -l "$home/log" -s -w -t 300 "$@" \
        -o "-k $home -c listen_addresses= -c fsync=off" start || fail "$(cat "$home/log")"
    export PGHOST=$home PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
}
