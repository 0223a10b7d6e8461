# shellcheck shell=bash
# shellcheck disable=SC2154 # cache and own_pg_config come from own_servers.sh
# Builds for other systems than Debian, with Debian's and conda-forge's packages alone.
# Linux only.

# Writes a program that runs a command with these first arguments, since a variable in MAKEFLAGS
# cannot easily hold spaces.
wrapper() {
    mkdir -p "$cache/bin"
    printf '#!/bin/sh\nexec %s "$@"\n' "$2" >"$cache/bin/$1"
    chmod +x "$cache/bin/$1"
}

# zig's compiler brings the headers and C++ libraries of macOS and musl.
need_zig() {
    [[ -x $cache/zig/bin/zig ]] || from_conda_forge "$cache/zig" zig=0.15 ||
        fail "this needs conda-forge's zig, and micromamba is missing or could not install it"
    wrapper "$1-cc" "$cache/zig/bin/zig cc -target $2"
    wrapper "$1-c++" "$cache/zig/bin/zig c++ -target $2"
}

# Only the headers and makefiles of a server that is configured for macOS.
need_macos_headers() {
    local prefix=$1 objects=$cache/objects-macos
    [[ ! -f $prefix/ready ]] || return 0
    need_packages g++ make bison flex perl
    need_postgres_source 15
    rm -rf "$prefix" "$objects"
    mkdir -p "$objects"
    (cd "$objects" && unset MAKEFLAGS &&
        "$cache/source-15/configure" --prefix="$prefix" --host=aarch64-apple-darwin \
            --without-readline --without-zlib CC="$cache/bin/macos-cc" CXX="$cache/bin/macos-c++" &&
        make -C src/backend generated-headers && make -C src/include install &&
        make -C src/makefiles install && make -C src install-local) >"$objects.log" 2>&1 ||
        fail "$(tail -n 30 "$objects.log")"
    rm -rf "$objects" "$objects.log"
    touch "$prefix/ready"
}

compile_for_macos() {
    local prefix=$cache/postgresql-15-macos
    need_postgres
    need_zig macos aarch64-macos
    need_macos_headers "$prefix"
    # shellcheck disable=SC2016 # make expands it
    in_copy make -s -j "$(job_count)" --eval '.SECONDEXPANSION:' --eval 'objects: $$(OBJS)' \
        PGXS="$prefix/lib/pgxs/src/makefiles/pgxs.mk" includedir_server="$prefix/include/server" \
        CXX_FOR_BUILD=g++ COPT=-Werror objects &&
        echo "1 passed, 0 failed"
}

run_with_libcxx() {
    need_packages clang libc++-dev libc++abi-dev
    wrapper libcxx-c++ "clang++ -stdlib=libc++"
    MAKEFLAGS="CXX=$cache/bin/libcxx-c++ SHLIB_LINK=-lc++\\ -lxml2 COPT=-Werror" in_copy ./dev test regress
}

# This server has no libxml either. The test of the last release replaces its library under it.
run_with_musl() {
    local kernel=$cache/kernel-headers
    need_packages musl-tools linux-libc-dev
    need_zig musl "$(uname -m)-linux-musl"
    mkdir -p "$kernel"
    ln -s -f -t "$kernel" /usr/include/{linux,asm-generic} "/usr/include/$(gcc -print-multiarch)/asm"
    need_own_server musl 15 --without-zlib CC=musl-gcc CPPFLAGS="-isystem $kernel"
    MAKEFLAGS="CC=$cache/bin/musl-cc CXX=$cache/bin/musl-c++ CXX_FOR_BUILD=g++" \
        PG_CONFIG=$own_pg_config ISN_ONLY='its_cluster and 2.3' \
        in_copy ./dev test regress releases
}

test_systems() {
    local system
    (($# > 0)) || set -- macos libc++ musl
    for system; do
        echo "== $system"
        case $system in
        macos) add_totals compile_for_macos ;;
        libc++) add_totals run_with_libcxx ;;
        musl) add_totals run_with_musl ;;
        *) fail "the systems are macos, libc++ and musl, not $system" ;;
        esac
    done
    report
}
