-- Reads a text as input does, which in weak mode accepts more than try_T. Returns null if input fails.
CREATE FUNCTION isn_convert_input(cell text, target regtype, OUT value gtin)
LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    EXECUTE format('SELECT $1::%s', target) INTO value USING cell;
EXCEPTION WHEN data_exception THEN
    value := NULL;
END
$$;
COMMENT ON FUNCTION isn_convert_input(text, regtype) IS 'step of isn_convert: read a text in weak mode';

-- Lists the rows that would fail, or could become another item. repair is what the rest of the column shows that a value means.
-- Row security is off so that a policy raises an error instead of hiding rows.
CREATE FUNCTION isn_convert_bad_rows(target regtype, tbl regclass, col name)
RETURNS TABLE (table_name regclass, column_name name, row_table regclass, row_ctid tid, value text, problem text, cause text, repair text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET row_security = off SET jit = off AS $$
DECLARE
    home constant regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'isn');
    target_name constant name := (SELECT typname FROM pg_type WHERE oid = target);
    plan jsonb;
    old_kind text;
    source record;
    cells text;  -- a query for the distinct values of all the columns, so that a key and its references get one verdict
    places text;  -- a query for the rows that have a bad value
BEGIN
    EXECUTE format('SELECT jsonb_agg(c) FROM %s.isn_convert_columns($1, $2, $3) AS c', home) INTO plan USING target, tbl, col;
    SELECT string_agg(format('SELECT DISTINCT %s COLLATE "C", %s COLLATE "C", %s::bigint FROM %s WHERE %I IS NOT NULL',
            cell, as_text, checked, root, attname), ' UNION '),
        string_agg(format('SELECT %L::regclass, %L::name, t.tableoid::regclass, t.ctid, bad.*'
            ' FROM (SELECT tableoid, ctid, %s COLLATE "C" AS cell FROM %1$s) AS t JOIN bad USING (cell)', root, attname, cell), ' UNION ALL '), min(kind)
    INTO cells, places, old_kind
    FROM jsonb_to_recordset(plan) AS c (root text, relation text, attname name, kind text, cell text, as_text text, checked text)
    WHERE relation = root AND kind <> 'relabel';
    IF cells IS NULL THEN
        RETURN;
    END IF;

    -- Two spellings of one number would collide in a unique index.
    FOR source IN
        SELECT CASE t.relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || c.relation::text AS scope, c.root, c.attname, key.*
        FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text)
            JOIN pg_class AS t ON t.oid = c.relation JOIN pg_index AS i ON i.indrelid = t.oid, LATERAL (
                SELECT string_agg(term, ', ') AS keys, concat_ws(' AND ', pg_get_expr(indpred, indrelid),
                    string_agg(term || ' IS NOT NULL', ' AND ') FILTER (WHERE NOT indnullsnotdistinct OR k.checked IS NOT NULL)) AS filter
                FROM generate_series(1, indnkeyatts) AS n
                    LEFT JOIN jsonb_to_recordset(plan) AS k (relation regclass, attnum smallint, checked text)
                        ON (k.relation, k.attnum) = (c.relation, indkey[n - 1]),
                    coalesce(k.checked, pg_get_indexdef(indexrelid, n, false)) AS term) AS key
        WHERE c.kind = 'text' AND indisunique AND c.attnum = ANY (indkey[:indnkeyatts - 1])
            AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
            -- No user's function, operator or domain may run with the caller's privileges. ALTER TABLE checks such an index.
            AND NOT EXISTS (
                SELECT FROM pg_depend AS d LEFT JOIN pg_type AS used ON (used.tableoid, used.oid) = (d.refclassid, d.refobjid)
                WHERE (d.classid, d.objid) = (t.tableoid, indexrelid)
                    AND (d.refclassid = ANY ('{pg_proc,pg_operator}'::regclass[]) OR used.typtype NOT IN ('b', 'e') OR used.typelem <> 0))
    LOOP
        places := places || format($query$
            UNION ALL SELECT %1$L, %2$L, tableoid, ctid, cell, 'duplicate', format('It is another spelling of %%L.', first), NULL
            FROM (SELECT tableoid, ctid, %2$I::text COLLATE "C" AS cell, min(%2$I::text COLLATE "C") OVER (PARTITION BY %3$s) AS first
                FROM %4$s WHERE %5$s) AS spelled WHERE cell <> first$query$, source.root, source.attname, source.keys, source.scope, source.filter);
    END LOOP;

    -- number is what the cast would store, and meant is what isn_review reads. Any doubt counts where values of that length are misread.
    -- A cast from a number reads a barcode, but its rival, an ISBN-10 or a UPC-E, counts unless the column rules it out.
    RETURN QUERY EXECUTE format($query$
        WITH reviewed AS (
            SELECT *, %1$s.isn_review(cell, $3) OVER () AS verdict,
                bool_and($2 = 'number' AND %1$s.try_isbn13(repeat('0', 10 - length(cell)) || cell) IS NOT NULL) OVER () AS are_books
            FROM (%3$s) AS cells (cell, as_text, number)
        ), bad AS MATERIALIZED (
            SELECT cell, problem, CASE problem
                    WHEN 'misfit' THEN coalesce((%1$s.isn_diagnose(as_text, $1)).detail, 'It is negative, too long or not a whole number.')
                    WHEN 'other_reading' THEN format('The column shows that it means %%s.', repair)
                    WHEN 'unchecked' THEN 'It ends in ? or !, so its last digit would not be checked.'
                    WHEN 'two_readings' THEN format('It is valid as a barcode, but may also mean %%s.', rival)
                    ELSE (verdict).detail END, CASE problem WHEN 'other_reading' THEN repair END
            FROM reviewed, LATERAL (SELECT (verdict).value::bigint, CASE WHEN $2 = 'number' THEN (verdict).value::bigint::text
                    ELSE regexp_replace(%1$s.isn_digits((verdict).value::%2$s), '^0(\d{13})$', '\1') END) AS review (meant, repair),
                LATERAL (SELECT CASE WHEN $2 = 'number' AND length(cell) BETWEEN 6 AND 10 THEN %1$s.isn_digits(%1$s.try_gtin(CASE
                    WHEN are_books OR meant IS NULL AND length(cell) > 8 THEN 'ISBN ' || lpad(cell, 10, '0')
                    WHEN meant IS NULL AND length(cell) < 8 THEN 'UPC-E ' || lpad(cell, 8, '0') END), 13) END) AS other (rival),
                LATERAL (SELECT CASE
                    WHEN $2 = 'isn' OR as_text IS NULL THEN CASE WHEN number IS NULL THEN 'misfit' END
                    WHEN meant <> coalesce(number, -1) THEN 'other_reading'
                    WHEN number IS NULL OR (verdict).problem = 'ambiguous' OR meant IS NULL AND length(cell) = ANY (ARRAY(SELECT DISTINCT length(cell)
                        FROM reviewed WHERE (verdict).problem = 'by_chance' OR (verdict).value::bigint <> coalesce(number, -1)))
                    THEN (verdict).problem
                    WHEN ((verdict).problem = 'unchecked' OR cell ~ '[?!]\W*$')
                        AND NOT (cell ~ '!' AND current_setting('isn.weak')::boolean) THEN 'unchecked'
                    WHEN %1$s.%5$I(rival)::bigint <> number THEN 'two_readings' END) AS finding (problem)
            WHERE problem IS NOT NULL)
        SELECT DISTINCT ON (1, 2, 3, 4) * FROM (%4$s) AS found ORDER BY 1, 2, 3, 4, 8, 6, 7$query$,
        home, target, cells, places, 'try_' || target_name)
    -- Without evidence, gtin is the only wide type that does not take ten digits for an ISBN.
    USING target, old_kind, CASE WHEN old_kind = 'number' AND target_name IN ('ean13', 'gtin13') THEN format('%s.gtin', home)::regtype ELSE target END;
END
$$;
COMMENT ON FUNCTION isn_convert_bad_rows(regtype, regclass, name) IS 'step of isn_convert: list the rows that stop it';
