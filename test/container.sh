#!/usr/bin/env bash
# Builds the Dockerfile with buildah and uses the image. ./dev test-packages runs this as root.
# The base is made from the Debian system in the argument, laid out as the official image is.
set -euo pipefail

work=$(mktemp -d "$1.container.XXXXXX")
trap 'buildah rm --all >/dev/null; rm -rf "$work"' EXIT
export BUILDAH_ISOLATION=chroot
buildah() { command buildah --root "$work/images" --runroot "$work/run" "$@"; }
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" && false; }; }
inside() { buildah run --user root "$container" -- bash -eo pipefail -c "$1"; }

container=$(buildah from scratch)
quietly buildah add "$container" "$1" /
buildah config --env DEBIAN_FRONTEND=noninteractive --env PATH=/usr/sbin:/usr/bin "$container"
quietly inside 'apt-get update; apt-get install -y --no-install-recommends postgresql'
major=$(inside 'ls /usr/lib/postgresql')
buildah config --env "PG_MAJOR=$major" --env "PATH=/usr/sbin:/usr/bin:/usr/lib/postgresql/$major/bin" \
    "$container"
packages=$(inside 'dpkg-query -W')
# As CloudNativePG's images do, the base ends with a user other than root.
buildah config --user postgres "$container"
quietly buildah commit --rm "$container" localhost/base

main_job() {
    local printed
    printed=$(buildah run --user postgres "$container" -- bash -e <<'SCRIPT'
export PGDATA=$(mktemp -d)
export PGHOST=$PGDATA
initdb --no-sync -A trust -E UTF8 >/dev/null
pg_ctl -s -l "$PGDATA/log" -o "-k $PGHOST -c listen_addresses=" start
trap 'pg_ctl -s stop' EXIT
psql -X -q -A -t -v ON_ERROR_STOP=1 \
    -c "CREATE EXTENSION isn" -c "CREATE EXTENSION isn_ranges" \
    -c "SELECT '9798602405453'::isbn13" -c "DROP EXTENSION isn_ranges, isn" \
    -c "CREATE EXTENSION isn VERSION '1.2'" -c "SELECT '9798602405453'::isbn13" \
    -c "ALTER EXTENSION isn UPDATE" -c "SELECT '9798602405453'::isbn13"
SCRIPT
    )
    [[ $printed == $'979-8-6024-0545-3\n979-860240545-3\n979-8-6024-0545-3' ]]
}

quietly buildah build --pull-never --build-arg BASE=localhost/base --tag localhost/isn .
container=$(buildah from --pull-never localhost/isn)
main_job
[[ $(inside 'dpkg-query -W') == "$packages" && -z $(inside 'command -v cc c++ make || true') ]]
[[ $(buildah run "$container" -- id -un) == postgres ]]
echo "ok container, with the base's user and no package added"

quietly inside "apt-get reinstall -y postgresql-$major"
main_job
echo "ok container after an upgrade of PostgreSQL's package"
