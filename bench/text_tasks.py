"""What searching and cleaning cost. Each function returns the rows of one table."""

from measure import Result, Trial, compare, timed
from stage import Stage

# In the manner of a MARC record of about 900 bytes, with its many other numbers.
RECORD = """concat_ws(E'\\n', '001 u' || v::bigint % 9999991, '003 SIRSI', '005 20090316120544.0',
    '008 840419s1984    nyua     b    001 0 eng d', '010 $a 84' || v::bigint % 999983,
    '020 $a ' || isn_digits(v::isbn) || ' (pbk. : alk. paper) : $c $12.95',
    '035 $a (OCoLC)' || v::bigint % 99999989, '040 $a DLC $c DLC $d VA@', '043 $a n-us---',
    '050 $a HD9502.U52 $b E4937 1984', '082 $a 333.79/0973 $2 19', '090 $a HD9502 .U52 E4937 1984',
    '245 $a Energy and the harbour towns : $b a history of trade and supply, 1861-1945 /',
    '260 $a New York : $b Harbour Press, $c c1984.', '300 $a xiv, 352 p. : $b ill. ; $c 24 cm.',
    '490 $a Studies in economic history ; $v no. 17', '500 $a Includes index.',
    '504 $a Bibliography: p. 331-346.',
    '520 $a Follows coal, oil and gas from the docks to the mills, and the councils'' attempts to '
        || 'govern their price, through the records of twelve towns on the Atlantic coast.',
    '650 $a Energy policy $z United States $x History $y 20th century.',
    '650 $a Harbors $z Atlantic States.', '651 $a United States $x Economic conditions.')"""


def cleaning(stage: Stage, rounds: int) -> list[Result]:
    session = stage.ours
    session.run(
        f"""CREATE UNLOGGED TABLE messy AS SELECT
        left(v::text, -1) || (right(v::text, 1)::integer + 1) % 10 AS misprint,
        'Second edition, revised. London : Penguin, 2019. 352 p. ISBN '
            || v::text || ' (pbk.) : $12.95' AS record
        FROM {stage.seeded_isbns(100_000)}"""
    )
    session.run(
        """CREATE FUNCTION caught(input text) RETURNS isbn LANGUAGE plpgsql AS $$
        BEGIN RETURN input::isbn; EXCEPTION WHEN data_exception THEN RETURN NULL; END $$"""
    )
    pattern = r"\m(97[89](?:[- ]?[0-9]){10}|[0-9](?:[- ]?[0-9]){8}[- ]?[0-9Xx])\M"
    found = "SELECT count(*) FROM (SELECT {} FROM messy) AS found"
    return [
        compare(
            "`try_isbn` on misprints, against a cast with an exception handler",
            "ms",
            rounds,
            {
                "isn": timed(session, "SELECT count(try_isbn(misprint)) FROM messy"),
                "plain SQL": timed(session, "SELECT count(caught(misprint)) FROM messy"),
            },
        ),
        compare(
            "`extract_isbn13` on records, against `regexp_matches`",
            "ms",
            rounds,
            {
                "isn": timed(session, found.format("extract_isbn13(record)")),
                "plain SQL": timed(
                    session, found.format(f"regexp_matches(record, '{pattern}', 'g')")
                ),
            },
        ),
    ]


def searching(stage: Stage, rounds: int, rows: int) -> list[Result]:
    session = stage.ours
    session.run(
        f"""RESET ALL;
        CREATE UNLOGGED TABLE searched AS SELECT v FROM {stage.seeded_isbns(rows)};
        CREATE UNLOGGED TABLE searched_text AS SELECT isn_digits(v) AS v FROM searched;
        CREATE INDEX ON searched (v)"""
    )
    session.run("VACUUM FREEZE ANALYZE searched, searched_text")

    def count(condition: str, table: str = "searched") -> Trial:
        return timed(session, f"SELECT count(*) FROM {table} WHERE {condition}")

    pairs = {
        "`LIKE '%4390%'`, against the same on `text`": (
            count("v LIKE '%4390%'", "searched_text"),
            count("v LIKE '%4390%'"),
        ),
        "`LIKE '0%'`, against `^@ '9780'`": (count("v ^@ '9780'"), count("v LIKE '0%'")),
        "`LIKE '9780%'`, against `^@ '9780'` or `'9789780'`": (
            count("v ^@ '9780' OR v ^@ '9789780'"),
            count("v LIKE '9780%'"),
        ),
    }
    return [
        compare(task, "ms", rounds, {"yardstick": yardstick, "isn": ours})
        for task, (yardstick, ours) in pairs.items()
    ]


def records(stage: Stage, rounds: int) -> list[Result]:
    session = stage.ours
    source = stage.seeded_isbns(20_000)
    session.run(f"CREATE UNLOGGED TABLE records AS SELECT {RECORD} AS record FROM {source}")
    found = "SELECT count(x) FROM (SELECT {}(record) AS x FROM records) AS found"
    trials = {name: timed(session, found.format(name)) for name in ("md5", "extract_isbn13")}
    return [compare("20,000 whole records", "ms", rounds, trials)]
