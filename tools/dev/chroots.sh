# shellcheck shell=bash
# Runs the project on other Debian releases, or conda-forge's builds, for their PostgreSQL versions.
# Linux only.

# They take minutes to make, so they are kept.
chroots=${ISN_CHROOTS:-/var/cache/isn-chroots}

need_chroot() {
    local suite=$1 root=$2
    [[ ! -f $root/ready ]] || return 0
    need_packages debootstrap
    echo "Bootstrapping Debian $suite in $root"
    as_root rm -rf "$root"
    as_root mkdir -p "$root"
    as_root debootstrap --variant=minbase "$suite" "$root" >/dev/null
    # Its apt reaches the mirror as this machine's does.
    apt-config dump | sed -n -E '/^Acquire::(Check-|https?::Proxy)/p' |
        as_root tee "$root/etc/apt/apt.conf.d/as-the-host" >/dev/null
    # Packages installed there start no services.
    printf '#!/bin/sh\nexit 101\n' | as_root tee "$root/usr/sbin/policy-rc.d" >/dev/null
    as_root chmod +x "$root/usr/sbin/policy-rc.d"
    as_root touch "$root/ready"
}

# A new PostgreSQL reaches experimental some time before sid.
add_experimental() {
    local root=$1 major=$2
    sed 's/ sid / experimental /' "$root/etc/apt/sources.list" |
        as_root tee "$root/etc/apt/sources.list.d/experimental.list" >/dev/null
    printf 'Package: src:postgresql-%s\nPin: release a=experimental\nPin-Priority: 500\n' "$major" |
        as_root tee "$root/etc/apt/preferences.d/postgresql-$major" >/dev/null
}

copy_checkout() {
    as_root rm -rf "$1"
    as_root mkdir -p "$1"
    pack_checkout | as_root tar -x --no-same-owner -C "$1"
}

# Runs a shell command, with ccache if that is installed there. Its mounts end with it.
in_chroot() {
    # shellcheck disable=SC2016 # the inner shell expands them
    as_root unshare --mount --pid --fork sh -ec '
        mount --bind "$1" "$1"
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        exec chroot "$1" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/lib/ccache:/usr/sbin:/usr/bin \
            ISN_ONLY="$3" bash -ec "$2"
    ' sh "$1" "$2" "${ISN_ONLY:-}"
}

# Copies this machine's PostgreSQL, with isn installed, and the libraries that the chroot lacks.
lend_old_server() {
    local root=$1 old=$1$2 library
    as_root mkdir -p "$old/libraries"
    as_root cp -R "$ISN_SCRATCH/tree" "$old/tree"
    for library in $(ldd "$ISN_BINDIR"/{postgres,initdb,pg_ctl} | awk '$2 == "=>" { print $3 }'); do
        [[ ${library##*/} == libpq.* || -e $root$library ]] ||
            as_root cp -L "$library" "$old/libraries"
    done
}

test_conda_version() {
    local home=$chroots/conda-$1 server
    # A copy of its programs finds its files only if this is as long as the path of their build.
    server=$(printf '%-255s' "$home/server" | tr ' ' _)
    as_root install -d -o "$EUID" "$home"
    [[ -x $server/bin/postgres ]] || from_conda_forge "$server" "postgresql=$1" libxml2-devel ||
        fail "Debian lacks PostgreSQL $1, and micromamba is missing or could not install it"
    copy_checkout "$home/isn"
    as_root chown -R "$EUID" "$home/isn"
    # Its PGXS names conda's own compilers, and a flag with which GCC 12 cannot build 2.0 and 2.1.
    MAKEFLAGS='CC=gcc CXX=g++ COPT=-fexcess-precision=fast' PG_CONFIG=$server/bin/pg_config \
        ISN_OLD_BINDIR=$ISN_BINDIR ISN_ONLY=$ISN_ONLY "$home/isn/dev" test regress cluster
}

# The argument is a major version, or a Debian suite for the version that it ships.
test_version() {
    local suite=$1 major='' root home
    case $1 in
    16)
        test_conda_version "$1"
        return
        ;;
    17) suite=trixie major=$1 ;;
    18 | 19) suite=sid major=$1 ;;
    [0-9]*) fail "no Debian suite is known to have PostgreSQL $1; set PG_CONFIG and run ./dev test" ;;
    esac
    root=$chroots/$suite
    need_chroot "$suite" "$root"
    [[ $major != 19 ]] || add_experimental "$root" "$major"
    [[ -n $major ]] ||
        major=$(in_chroot "$root" 'apt-cache depends postgresql' | sed -n 's/.*Depends: postgresql-//p')
    # A folder for each version, so that two can run at once.
    home=/test-$major
    as_root rm -rf "$root$home"
    copy_checkout "$root$home/isn"
    # First, since lend_old_server compares the libraries that this installs.
    in_chroot "$root" "source $home/isn/tools/dev/packages.sh; need_packages postgresql-$major"
    lend_old_server "$root" "$home/old"
    in_chroot "$root" "PG_CONFIG=/usr/lib/postgresql/$major/bin/pg_config \
        LD_LIBRARY_PATH=$home/old/libraries ISN_OLD_BINDIR=$home/old/tree$("$PG_CONFIG" --bindir) \
        $home/isn/dev test regress cluster"
}

test_versions() {
    local version status failures=()
    (($# > 0)) || set -- 16 17 18 19
    # Like the unit and fuzz suites, these test the core, which is the same on every server.
    local ISN_ONLY=${ISN_ONLY:-not (test_barcodes or test_stdnum or test_gs1_)}
    install_privately
    for version; do
        # Not with ||, which would turn set -e off inside.
        set +e
        (set -e && test_version "$version")
        status=$?
        set -e
        ((status == 0)) || failures+=("$version")
    done
    ((${#failures[@]} == 0)) || fail "failed on ${failures[*]}"
}

# In a system of its own, since these do install into the system's PostgreSQL.
test_system_packages() {
    as_root rm -rf "$chroots/packages"
    as_root cp -a "$chroots/bare" "$chroots/packages"
    copy_checkout "$chroots/packages/isn"
    in_chroot "$chroots/packages" 'cd /isn; ISN_THROWAWAY_SYSTEM=yes test/packages.sh'
}

test_packages() {
    local part
    (($# > 0)) || set -- system container
    need_chroot trixie "$chroots/bare"
    for part; do
        case $part in
        system) test_system_packages ;;
        container) need_packages buildah && as_root test/container.sh "$chroots/bare" ;;
        *) fail "the parts are system and container, not $part" ;;
        esac
    done
}
