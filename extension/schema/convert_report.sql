-- Counts each column's bad rows. One message covers all the columns: a warning in a dry run, and otherwise an error.
CREATE FUNCTION isn_convert_report(target regtype, tbl regclass, col name, dry_run boolean, plan jsonb, OUT counts jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    listing constant text := format('%s.isn_convert_bad_rows(%L::regtype, %L::regclass, %L::name)',
        (SELECT typnamespace::regnamespace FROM pg_type WHERE oid = target), target, tbl, col);
    total bigint;
    examples text;
    has_repairs boolean;
    hint text := format(E'To list them all:\nSELECT * FROM %s;', listing);
BEGIN
    -- Each problem has its own examples, so that a common one hides no other.
    EXECUTE format($query$
        WITH bad AS (SELECT * FROM %s), ranked AS (
            SELECT value, cause, count(*), row_number() OVER (PARTITION BY problem ORDER BY value COLLATE "C") AS rank
            FROM bad GROUP BY value, problem, cause)
        SELECT (SELECT jsonb_object_agg(place, count) FROM (SELECT ROW(table_name, column_name)::text, count(*) FROM bad GROUP BY 1) AS c (place)),
            sum(count), EXISTS (SELECT FROM bad WHERE repair IS NOT NULL),
            string_agg(quote_literal(left(value, 40)) || CASE WHEN length(value) > 40 THEN '...' ELSE '' END
                || CASE WHEN count > 1 THEN ' in ' || count || ' rows' ELSE '' END || ': ' || cause,
                E'\n' ORDER BY value COLLATE "C") FILTER (WHERE rank <= 3)
        FROM ranked$query$, listing) INTO counts, total, has_repairs, examples;

    -- One statement changes all the tables, so the foreign keys need no ON UPDATE CASCADE.
    IF has_repairs THEN
        hint := format(E'%s\nTo write what the column shows:\nWITH isn_repairs (isn_map) AS'
            ' (SELECT jsonb_object_agg(value, repair) FROM %s WHERE repair IS NOT NULL)', hint, listing)
            || string_agg(format(CASE root WHEN tbl THEN ' %2$s;' ELSE ', t%s AS (%s)' END, n, statement), '' ORDER BY root = tbl, root)
        FROM (SELECT root, row_number() OVER (ORDER BY root), format('UPDATE %s SET %s FROM isn_repairs WHERE %s', root,
                string_agg(format('%I = coalesce(isn_map ->> %s, %2$s)%s', attname, cell, CASE kind WHEN 'number' THEN '::numeric' END), ', '),
                string_agg('isn_map ? ' || cell, ' OR '))
            FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name, kind text, cell text)
            WHERE relation = root GROUP BY root) AS updates (root, n, statement);
    END IF;
    IF total > 0 AND dry_run THEN
        RAISE WARNING 'bad rows block the conversion: %', total USING DETAIL = examples, HINT = hint;
    ELSIF total > 0 THEN
        RAISE data_exception USING MESSAGE = format('bad rows block the conversion: %s', total), DETAIL = examples, HINT = hint;
    END IF;
END
$$;
COMMENT ON FUNCTION isn_convert_report(regtype, regclass, name, boolean, jsonb) IS 'step of isn_convert: count and show the bad rows';
