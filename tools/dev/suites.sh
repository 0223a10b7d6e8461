# shellcheck shell=bash
# shellcheck disable=SC2154 # scratch comes from server.sh, python from packages.sh
# The test suites. Each prints what it ran and adds to the two counts.

passed=0
failed=0
fuzzers=()
for fuzzer in test/fuzz/*.cpp; do fuzzers+=("$(basename "$fuzzer" .cpp)"); done

# Runs a command and counts the lines of its output that match the two patterns.
count_results() {
    local pass_pattern=$1 fail_pattern=$2 log=build/last-suite.log status=0 passes failures
    shift 2
    "$@" 2>&1 | tee "$log" || status=$?
    passes=$(grep -c -E "$pass_pattern" "$log" || true)
    failures=$(grep -c -E "$fail_pattern" "$log" || true)
    # A crash, or a suite that ran nothing, is a failure too.
    if ((failures == 0 && (status != 0 || passes == 0))); then failures=1; fi
    passed=$((passed + passes))
    failed=$((failed + failures))
}

# Runs a command that ends with a line of totals, and adds those. The command stops at its first
# error, which it would not do on the left of ||.
add_totals() {
    local log totals status
    log=$(mktemp)
    set +e
    (set -e && "$@") 2>&1 | tee "$log"
    status=$?
    set -e
    read -r -a totals <<<"$(tail -n 1 "$log" | grep -E '^[0-9]+ passed, [0-9]+ failed$' || echo 0 - 1)"
    rm "$log"
    passed=$((passed + totals[0]))
    failed=$((failed + (totals[2] == 0 && status != 0 ? 1 : totals[2])))
}

# The arguments are the programs' folder, how many numbers to sample, and an emulator if any.
run_core_tests() {
    count_results '^\[ +OK \]' '^\[ +FAILED +\].* ms\)$' "${@:3}" "$1/unit" --gtest_color=no
    count_results '^ok' '^not ok' "${@:3}" "$1/exhaustive" --sample "$2"
}

suite_unit() {
    need_packages g++ make libgtest-dev
    build_program unit exhaustive
    run_core_tests build 5000000
}

fuzz_one() {
    local log=build/fuzz-$1.log
    mkdir -p "build/corpus/$1"
    if "build/fuzz_$1" -max_total_time="${fuzz_seconds:-3}" -timeout=10 -max_len=4096 \
        -dict=test/fuzz/words.dict -artifact_prefix="build/fuzz-$1-" "build/corpus/$1" \
        2>"$log"; then
        echo "ok fuzz $1: $(tail -n 1 "$log")"
    else
        tail -n 40 "$log"
        echo "not ok fuzz $1"
    fi
}

fuzz_all() {
    export -f fuzz_one
    export fuzz_seconds
    # shellcheck disable=SC2016 # the inner shell expands it
    printf '%s\n' "${fuzzers[@]}" | xargs -P "$(job_count)" -n 1 bash -c 'fuzz_one "$0"'
}

suite_fuzz() {
    need_packages g++ make clang libclang-rt-dev
    build_program "${fuzzers[@]/#/fuzz_}"
    count_results '^ok' '^not ok' fuzz_all
}

with_differences() {
    "$@" && return
    cat regression.diffs
    return 1
}

count_regress() { count_results '^ok |\.\.\. ok' '^not ok|\.\.\. FAILED' with_differences "$@"; }

# The arguments go to pg_ctl.
suite_regress() {
    start_server "$@"
    count_regress make -s installcheck
}

# Each argument is a folder of test/cluster. ISN_ONLY picks tests, as pytest's -k does.
run_pytest() {
    local folder lists=(test/cluster/needs.txt)
    for folder; do
        [[ ! -f test/cluster/$folder/needs.txt ]] || lists+=("test/cluster/$folder/needs.txt")
        [[ $folder != clients ]] || command -v javac >/dev/null || need_packages default-jdk-headless
    done
    # shellcheck disable=SC2046 # one word a package
    need_packages $(grep -h -v '^#' "${lists[@]}")
    install_privately
    # A file's tests share fixtures, so they stay with one worker. The tests often wait for a
    # server, so one more worker than processors keeps those busy.
    count_results ' PASSED' '^(FAILED|ERROR) ' "$python" -m pytest -v --color=no -r fEs \
        -p no:cacheprovider -n "$(($(job_count) + 1))" --dist loadfile -k "${ISN_ONLY:-}" \
        "${@/#/test/cluster/}"
}

suite_quick() { run_pytest quick; }
suite_slow() { run_pytest slow; }
suite_concurrency() { run_pytest concurrency; }
suite_clients() { run_pytest clients; }
suite_releases() { run_pytest releases; }
suite_cluster() { run_pytest releases slow concurrency clients quick; }

suite_javascript() {
    command -v npm >/dev/null || need_packages nodejs npm ca-certificates
    run_pytest javascript
}

suite_default() { run_each unit regress quick; }

suite_rest() {
    run_pytest releases slow concurrency clients
    run_each javascript fuzz assertions
}

suite_all() { run_each default rest; }

report() {
    echo "$passed passed, $failed failed"
    ((failed == 0))
}

run_each() {
    local suite
    for suite; do
        declare -F "suite_$suite" >/dev/null || fail "there is no suite named $suite"
        echo "== $suite"
        "suite_$suite"
    done
}

run_suites() {
    mkdir -p build
    run_each "${@:-default}"
    report
}

exhaustive() {
    need_packages g++ make
    build_program exhaustive
    build/exhaustive
}

test_processors() {
    local processor
    need_packages g++ make googletest qemu-user g++-{aarch64,s390x}-linux-gnu
    for processor in aarch64 s390x; do
        echo "== $processor"
        build_program "$processor/unit" "$processor/exhaustive"
        run_core_tests "build/$processor" 500000 "qemu-$processor"
    done
    report
}

valgrind_regress() {
    need_packages valgrind
    install_privately
    local logs=$scratch/valgrind
    mkdir -m 777 "$logs"
    cp test/valgrind.supp "$scratch"
    cat >"$scratch/postgres" <<EOF
#!/bin/sh
exec valgrind -q --leak-check=no --trace-children=yes --num-callers=30 \\
    --suppressions=$scratch/valgrind.supp --log-file=$logs/%p "$ISN_BINDIR/postgres" "\$@"
EOF
    chmod a+rx "$scratch/postgres" "$scratch/valgrind.supp"
    suite_regress -p "$scratch/postgres"
    if grep -r -h . "$logs"; then failed=$((failed + 1)); else passed=$((passed + 1)); fi
    report
}
