# shellcheck shell=bash
# shellcheck disable=SC2154 # pg_major comes from packages.sh, own_pg_config from own_servers.sh
# Runs the server's suites on a PostgreSQL that is built with assertions.
# Linux only.

newest_released_postgres=18

need_assertion_server() {
    need_packages libxml2-dev zlib1g-dev
    need_own_server assertions "$1" --enable-cassert --with-libxml
}

# The first argument is a major version, and the others are for ./dev.
with_assertions() {
    need_assertion_server "$1"
    MAKEFLAGS='' PG_CONFIG=$own_pg_config in_copy ./dev "${@:2}"
}

suite_assertions() {
    local major=$newest_released_postgres
    need_postgres
    ! suite_with_postgres "$pg_major" >/dev/null || major=$pg_major
    add_totals with_assertions "$major" test regress
}

# Each catalog lookup flushes all caches, which shows any use of a stale entry. It is hundreds of
# times slower, so the setting applies only to these tests, after the extension is created.
suite_discard_caches() {
    local regress tests=(range_edits range_files range_xml)
    start_server
    regress=("$(dirname "$("$PG_CONFIG" --pgxs)")/../test/regress/pg_regress"
        --bindir="$ISN_BINDIR" --dbname=discard)
    "${regress[@]}" --encoding=UTF8 --no-locale setup >/dev/null
    psql -X -q -v ON_ERROR_STOP=1 -c 'ALTER DATABASE discard SET debug_discard_caches = 1'
    count_regress "${regress[@]}" --use-existing "${tests[@]}"
}

test_assertions() {
    local major
    (($# > 0)) || set -- 15 "$newest_released_postgres"
    for major; do
        echo "== PostgreSQL $major with assertions"
        add_totals with_assertions "$major" test regress cluster
    done
    echo "== PostgreSQL $1 with debug_discard_caches"
    add_totals with_assertions "$1" test discard_caches
    report
}
