# PostgreSQL's official image with isn. BASE is any of its Debian variants, from 15 on.
ARG BASE=docker.io/library/postgres:18

FROM $BASE AS build
# Some images that are built on the official one end with another user.
USER root
# Without this, an upgrade of PostgreSQL's package would bring contrib's file back. The list of
# diversions is saved before the compiler's packages add to it.
RUN dpkg-divert --local --rename "/usr/share/postgresql/$PG_MAJOR/extension/isn.control" && \
    cp /var/lib/dpkg/diversions /diversions
RUN apt-get update && \
    apt-get install -y --no-install-recommends g++ make libxml2-dev "postgresql-server-dev-$PG_MAJOR"
COPY . /isn
RUN make -C /isn -j "$(nproc)" install-folder FOLDER=/folder \
    PG_CONFIG="/usr/lib/postgresql/$PG_MAJOR/bin/pg_config"

# isn's files alone, to mount beside a server that stays as it is.
FROM scratch AS folder
COPY --from=build /folder /

# This stage only copies files, so the image keeps the base's user.
FROM $BASE
COPY --from=build /diversions /var/lib/dpkg/
COPY --from=build /usr/share/postgresql/$PG_MAJOR/extension/isn.control.distrib \
    /usr/share/postgresql/$PG_MAJOR/extension/
COPY --from=folder /lib /usr/lib/postgresql/$PG_MAJOR/lib
COPY --from=folder /share /usr/share/postgresql/$PG_MAJOR
