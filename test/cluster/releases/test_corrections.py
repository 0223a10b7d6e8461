"""The update script must name each IMMUTABLE function whose results differ from the last release."""

import fnmatch
import re

from cluster import ROOT, VERSION
from ranges import UPDATE
from released import RELEASES
from support import TYPES

# The calls that take a text, and otherwise only a flag.
CALLS = """SELECT ARRAY[proname, prosrc]::text[],
        format('%s($1%s)', proname, repeat(', true', pronargs - 1))
    FROM pg_proc WHERE pronamespace = 'public'::regnamespace AND provolatile = 'i'
        AND oidvectortypes(proargtypes) IN ('text', 'text, boolean')"""
OUTCOME = """CREATE FUNCTION pg_temp.outcome(call text, input text) RETURNS text
    LANGUAGE plpgsql AS $$ DECLARE result text; BEGIN
        EXECUTE format('SELECT array_agg(r::text) FROM (SELECT %s) AS q (r)', call)
            INTO result USING input;
        RETURN result;
    EXCEPTION WHEN data_exception THEN RETURN 'refused'; END $$"""


def tried_texts():
    """A correction comes with a test, so the literals of pg_regress show it."""
    sql = "".join(file.read_text() for file in sorted(ROOT.glob("sql/*.sql")))
    return sorted({text for text in re.findall(r"'([^'\n]*)'", sql) if re.search(r"\d{4}", text)})


def results(session, calls):
    session.run(OUTCOME)
    query = "SELECT pg_temp.outcome(%s, input) FROM unnest(%s::text[]) AS input"
    texts = tried_texts()
    return [session.column(query, call, texts) for _, call in calls]


def test_the_update_names_every_corrected_function(new_cluster):
    installation = RELEASES[-1].installed()
    cluster = new_cluster(bindir=installation.bindir).create().start()
    database = cluster.database(version=RELEASES[-1].version)
    session = database.connect()
    calls = session.rows(CALLS) + [([name], f"$1::{name}") for name in TYPES]
    before = results(session, calls)
    assert sum(outcome != "refused" for outcome in before[-1]) > 100
    installation.install(ROOT)
    session = database.connect()
    session.run(UPDATE)
    after = results(session, calls)

    script = (ROOT / f"extension/isn--{RELEASES[-1].version}--{VERSION}.sql").read_text()
    listed = re.search(r"SELECT isn_finish_update\(.*?ARRAY\[(.*?)\]::", script, re.DOTALL)[1]
    patterns = re.findall(r"'([\w*]+)'", listed)
    # Nothing can have been stored for a text that raised an error.
    unlisted = {
        call: (text, old, new)
        for (names, call), olds, news in zip(calls, before, after)
        for text, old, new in zip(tried_texts(), olds, news)
        if old not in (new, "refused") and not any(fnmatch.filter(names, p) for p in patterns)
    }
    assert not unlisted, str(unlisted)
