# shellcheck shell=bash
# shellcheck disable=SC2154 # python comes from packages.sh
# Says how to get the counterparts of Debian's packages on a Mac. It installs nothing.

has_homebrew() { command -v brew >/dev/null; }

# Prints nothing for what comes with Xcode's command line tools.
formula_for() {
    case $1 in
    g++ | make | libxml2-dev | git | perl | python3-*) ;;
    clang | clang-tidy | libclang-rt-dev) echo llvm ;;
    libgtest-dev) echo googletest ;;
    libbenchmark-dev) echo google-benchmark ;;
    postgresql) echo postgresql@18 ;;
    python3) echo python ;;
    librsvg2-bin) echo librsvg ;;
    zbar-tools) echo zbar ;;
    default-jdk-headless) echo openjdk ;;
    nodejs) echo node ;;
    clang-format | shellcheck | mypy | ruff | flake8 | zint | fontconfig | ruby) echo "$1" ;;
    *) return 1 ;;
    esac
}

# Prints the module to import, and then the name to give to pip.
python_package_for() {
    case $1 in
    python3-pytest-xdist) echo xdist pytest-xdist ;;
    python3-psycopg) echo psycopg 'psycopg[binary]' ;;
    python3-stdnum) echo stdnum python-stdnum ;;
    python3-pil) echo PIL pillow ;;
    *) echo "${1#python3-}" "${1#python3-}" ;;
    esac
}

advise_homebrew() {
    local package formula module name formulas='' modules='' others=''
    for package; do
        if ! formula=$(formula_for "$package"); then
            others="$others $package"
        elif [[ $package == python3-* ]]; then
            read -r module name <<<"$(python_package_for "$package")"
            "$python" -c "import $module" 2>/dev/null || modules="$modules '$name'"
        elif [[ -n $formula && "$formulas " != *" $formula "* ]]; then
            brew list --versions "$formula" >/dev/null 2>&1 || formulas="$formulas $formula"
        fi
    done
    [[ -z $formulas ]] || echo "dev: to get what this needs, run: brew install$formulas" >&2
    [[ -z $modules ]] ||
        echo "dev: in a virtual environment, run: $python -m pip install$modules" >&2
    [[ -z $others ]] || echo "dev: this also needs the counterparts of Debian's$others" >&2
}

# On ARM64, the compiler does not look in Homebrew's folders by itself.
use_homebrew() {
    local prefix
    prefix=$(brew --prefix)
    export CPLUS_INCLUDE_PATH=$prefix/include${CPLUS_INCLUDE_PATH:+:$CPLUS_INCLUDE_PATH}
    export LIBRARY_PATH=$prefix/lib${LIBRARY_PATH:+:$LIBRARY_PATH}
    # Homebrew keeps these off the PATH.
    PATH=$PATH:$prefix/opt/postgresql@18/bin:$prefix/opt/llvm/bin
    # Apple's clang has no libFuzzer.
    export FUZZ_CXX=${FUZZ_CXX:-$prefix/opt/llvm/bin/clang++}
}
