# shellcheck shell=bash
# Builds PostgreSQL from Debian's source packages, with options that no binary package has.
# Linux only.

# The builds take minutes, so they are kept.
cache=${ISN_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/isn}
export ISN_CACHE=$cache

# Prints the Debian suite that has the source of this major version.
suite_with_postgres() {
    case $1 in
    15) echo bookworm ;;
    17) echo trixie ;;
    18) echo sid ;;
    19) echo experimental ;;
    *) return 1 ;;
    esac
}

debian_mirror() {
    # shellcheck disable=SC2016 # apt expands it
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}

# Unpacks a major version into $cache/source-MAJOR. apt gets a folder of its own for this, so the
# system's list of sources stays as it is.
need_postgres_source() {
    local source=$cache/source-$1 apt=$cache/apt suite mirror options
    [[ ! -d $source ]] || return 0
    suite=$(suite_with_postgres "$1") ||
        fail "no Debian suite is known to have the source of PostgreSQL $1"
    ! has_apt || [[ -n $(debian_mirror) ]] || update_package_lists
    mirror=$(debian_mirror || true)
    [[ -n $mirror ]] || fail "this command needs Debian, since it builds Debian's source package"
    need_packages bzip2 debian-archive-keyring
    echo "Fetching the source of PostgreSQL $1 from Debian $suite"
    rm -rf "$apt"
    mkdir -p "$apt/lists/partial" "$apt/unpacked"
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" \
        >"$apt/sources.list"
    options=(-qq -o "Dir::Etc::SourceList=$apt/sources.list" -o Dir::Etc::SourceParts=/dev/null
        -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt" -o "APT::Sandbox::User=$(id -un)")
    apt-get "${options[@]}" update
    (cd "$apt" && apt-get "${options[@]}" source --download-only "postgresql-$1" >/dev/null)
    # Without Debian's patches, which fix the paths of its own layout in the programs.
    tar -x -f "$apt"/postgresql-*.orig.tar.bz2 -C "$apt/unpacked" --strip-components 1
    mv "$apt/unpacked" "$source"
    rm -rf "$apt"
}

# The arguments are a name for the build, a major version, and options for configure.
# Sets own_pg_config.
need_own_server() {
    local name=$1 major=$2 prefix=$cache/postgresql-$2-$1 objects=$cache/objects-$2-$1
    shift 2
    # shellcheck disable=SC2034 # for the caller
    own_pg_config=$prefix/bin/pg_config
    [[ ! -f $prefix/ready ]] || return 0
    need_packages g++ make bison flex perl pkg-config
    need_postgres_source "$major"
    echo "Building PostgreSQL $major ($name) in $prefix"
    rm -rf "$prefix" "$objects"
    mkdir -p "$objects"
    # The relative path lets a copy of the installation find its own libpq.
    # shellcheck disable=SC2016 # make and the dynamic linker expand it
    (cd "$objects" && unset MAKEFLAGS COPT &&
        "$cache/source-$major/configure" --prefix="$prefix" --without-readline --without-icu \
            CFLAGS=-O0 "$@" &&
        make -j "$(job_count)" 'rpathdir=$$ORIGIN/../lib' world-bin &&
        make 'rpathdir=$$ORIGIN/../lib' install-world-bin) >"$objects.log" 2>&1 ||
        fail "$(tail -n 30 "$objects.log")"
    rm -rf "$objects" "$objects.log"
    touch "$prefix/ready"
}
