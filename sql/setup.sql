-- Runs first. The other files use what it makes, and nothing of each other's.
CREATE EXTENSION isn;
CREATE EXTENSION isn_ranges;

-- What a statement's one value prints, or its error.
CREATE FUNCTION outcome(statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result text;
BEGIN
    EXECUTE statement INTO result;
    RETURN result;
EXCEPTION WHEN OTHERS THEN
    RETURN SQLSTATE || ' ' || SQLERRM;
END $$;

CREATE FUNCTION read_as(type_name text, input text) RETURNS text
    RETURN outcome(format('SELECT %L::%s', input, type_name));

-- The scans and joins of a plan, which unlike its full text are the same in every version.
CREATE FUNCTION plan_nodes(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || query INTO plan;
    RETURN (SELECT string_agg(concat_ws(' ', node ->> 'Node Type', node ->> 'Index Name',
                CASE WHEN node ? 'Filter' THEN 'with filter' END), ', ')
        FROM jsonb_path_query(plan, 'strict $.** ? (@."Node Type" like_regex "Scan|Join|Gather")') AS node);
END $$;

CREATE FUNCTION estimated_rows(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    plan json;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || query INTO plan;
    RETURN plan -> 0 -> 'Plan' ->> 'Plan Rows';
END $$;

CREATE VIEW type_names AS
    SELECT unnest('{ean13,isbn13,ismn13,issn13,isbn,ismn,issn,upc,gtin,gtin13}'::text[]) AS t;

-- ISBNs 978-0-00-000000-2 and up, `step` titles apart.
CREATE FUNCTION isbns(count integer, step integer) RETURNS SETOF isbn13 BEGIN ATOMIC
    SELECT ((978000000000 + i::bigint * step) || '?')::isbn13 FROM generate_series(0, count - 1) AS i;
END;
