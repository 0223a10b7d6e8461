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

-- Counts a column's bad rows and warns of them. The query in the hint is the one that counted them.
CREATE FUNCTION isn_convert_bad_rows(target regtype, tbl regclass, col name, plan jsonb)
RETURNS bigint LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    home constant regnamespace := (SELECT typnamespace FROM pg_type WHERE oid = target);
    target_name constant name := (SELECT typname FROM pg_type WHERE oid = target);
    subject constant text := format('column %I of table %s', col, tbl);
    -- A child table repeats its parent's ctids.
    place constant text := CASE WHEN (SELECT relhassubclass FROM pg_class WHERE oid = tbl) THEN 'tableoid, ctid' ELSE 'ctid' END;
    source record;
    unique_index record;
    diagnosis text;
    listing text;  -- a query for each bad row's place, value and cause
    is_book text;  -- whether a number is a valid ISBN
    doubtful text;  -- whether a number has two valid readings
    as_upc text;  -- the value as a UPC-E, or null
    matches bigint;
    has_blanks boolean;
    examples text;
    hint text;
BEGIN
    SELECT * INTO source FROM jsonb_to_recordset(plan) AS c (relation regclass, attname name, kind text, as_text text, checked text)
    WHERE (relation, attname) = (tbl, col);
    IF source.kind = 'relabel' THEN
        RETURN 0;
    END IF;
    diagnosis := format('(%s.isn_diagnose(%s, %L::regtype))', home, source.as_text, target);
    listing := format('SELECT %1$s, %2$I::text AS value, %3$s AS cause FROM %4$s WHERE %2$I IS NOT NULL AND %5$s IS NULL', place, col,
        format(CASE source.kind WHEN 'text' THEN '%s.detail'
            ELSE 'coalesce(%s.detail, ''It is negative, too long or not a whole number.'')' END, diagnosis), tbl, source.checked);

    -- Two spellings of one number would collide in a unique index.
    FOR unique_index IN
        SELECT CASE t.relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || c.relation::text AS scope, key.*
        FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attnum smallint, attname name, kind text)
            JOIN pg_class AS t ON t.oid = c.relation JOIN pg_index AS i ON i.indrelid = t.oid, LATERAL (
                SELECT string_agg(term, ', ') AS keys, concat_ws(' AND ', pg_get_expr(indpred, indrelid),
                    string_agg(term || ' IS NOT NULL', ' AND ') FILTER (WHERE NOT indnullsnotdistinct OR k.checked IS NOT NULL)) AS filter
                FROM generate_series(1, indnkeyatts) AS n
                    LEFT JOIN jsonb_to_recordset(plan) AS k (relation regclass, attnum smallint, checked text)
                        ON (k.relation, k.attnum) = (c.relation, indkey[n - 1]),
                    coalesce(k.checked, pg_get_indexdef(indexrelid, n, false)) AS term) AS key
        WHERE (c.root, c.attname) = (tbl, col) AND c.kind = 'text' AND indisunique AND c.attnum = ANY (indkey[:indnkeyatts - 1])
            AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
            -- No user's function, operator or domain may run with the caller's privileges. ALTER TABLE checks such an index.
            AND NOT EXISTS (
                SELECT FROM pg_depend AS d LEFT JOIN pg_type AS used ON (used.tableoid, used.oid) = (d.refclassid, d.refobjid)
                WHERE (d.classid, d.objid) = (t.tableoid, indexrelid)
                    AND (d.refclassid = ANY ('{pg_proc,pg_operator}'::regclass[]) OR used.typtype NOT IN ('b', 'e') OR used.typelem <> 0))
        ORDER BY indexrelid
    LOOP
        listing := listing || format(' UNION SELECT %1$s, value, format(''It is another spelling of %%L.'', first) FROM'
            ' (SELECT %1$s, %2$I::text COLLATE "default" AS value, min(%2$I::text COLLATE "default") OVER (PARTITION BY %3$s) AS first'
            ' FROM %4$s WHERE %5$s) AS spelled WHERE value <> first', place, col, unique_index.keys, unique_index.scope, unique_index.filter);
    END LOOP;

    -- Up to ten digits may be an ISBN-10, which these types hold too. Eight or fewer are a GTIN-8,
    -- unless the whole column could be of books.
    IF source.kind = 'number' AND target_name IN ('ean13', 'gtin13', 'gtin') THEN
        is_book := format(
            'CASE WHEN %1$I BETWEEN 1000000 AND 9999999999999'
            ' THEN %2$s.try_isbn13(to_char(%1$I, ''FM9990000000000'')) IS NOT NULL ELSE false END', col, home);
        doubtful := format(
            '%1$I <= 9999999999 AND %2$s IS NOT NULL AND %3$s'
            ' AND (%1$I > 99999999 OR NOT EXISTS (SELECT FROM %4$s WHERE %1$I IS NOT NULL AND NOT %3$s))',
            col, source.checked, is_book, tbl);
        EXECUTE format('SELECT count(*) FROM %s WHERE %s', tbl, doubtful) INTO matches;
        IF matches > 0 THEN
            RAISE WARNING '% has numbers that are right both as an ISBN-10 and as a barcode', subject USING
                DETAIL = format('Rows that count as bad for that: %s.', matches),
                HINT = format('Run ALTER TABLE %2$s ALTER %1$I TYPE %3$s USING %1$I::%3$s if they are barcodes,'
                    ' or USING to_char(%1$I, ''FM9990000000000'')::%4$s.gtin13 if they are ISBNs.', col, tbl, target, home);
            listing := listing || format(' UNION SELECT %s, %I::text, ''It is valid both as an ISBN-10 and as a barcode.'' FROM %s WHERE %s',
                place, col, tbl, doubtful);
        END IF;
    END IF;

    -- Eight digits are never read as a UPC-E, so those that are one would fail, or pass as another item.
    IF source.kind IN ('text', 'number') AND target_name IN ('upc', 'ean13', 'gtin13', 'gtin') THEN
        as_upc := format(CASE source.kind
            WHEN 'text' THEN 'CASE WHEN length(%1$s.isn_strip(%2$I::text)) = 8 THEN %1$s.try_upc(''UPC-E '' || %1$s.isn_strip(%2$I::text)) END'
            ELSE 'CASE WHEN %2$I BETWEEN 100000 AND 19999999 AND %2$I %% 1 = 0 THEN %1$s.try_upc(''UPC-E '' || to_char(%2$I, ''FM00000000'')) END'
            END, home, col);
        EXECUTE format('SELECT count(*), min(%I::text COLLATE "C") FROM %s WHERE %s IS NOT NULL', col, tbl, as_upc) INTO matches, examples;
        IF matches > 0 THEN
            RAISE WARNING '% has values that could be a UPC-E', subject USING
                DETAIL = format('Rows: %s, such as %L. Eight digits are never read as a UPC-E, so they fail or become a GTIN-8.', matches, examples),
                HINT = format(E'If they are UPC-Es, expand them first:\nUPDATE %s SET %I = %s WHERE %s IS NOT NULL;', tbl, col,
                    CASE source.kind WHEN 'text' THEN format('%s.isn_digits(%s, %s)', home, as_upc, CASE target_name WHEN 'ean13' THEN 13 ELSE 12 END)
                        ELSE as_upc || '::bigint' END, as_upc);
        END IF;
    END IF;

    -- Second spellings are ranked apart, so that many invalid values do not hide them.
    EXECUTE format($query$
        WITH bad AS (%s), ranked AS (
            SELECT value, min(cause) AS cause, count(DISTINCT (%s)) AS row_count, min(cause) ^@ 'It is another spelling' AS is_spelling,
                row_number() OVER (PARTITION BY min(cause) ^@ 'It is another spelling' ORDER BY value) AS rank
            FROM (SELECT %2$s, value COLLATE "C", cause COLLATE "C" FROM bad) AS bad GROUP BY value)
        SELECT coalesce(sum(row_count), 0), string_agg(
            quote_literal(left(value, 40)) || CASE WHEN length(value) > 40 THEN '...' ELSE '' END
                || CASE WHEN row_count > 1 THEN ' in ' || row_count || ' rows' ELSE '' END || ': ' || cause,
            E'\n' ORDER BY is_spelling, rank) FILTER (WHERE rank <= 5)
        FROM ranked$query$, listing, place) INTO matches, examples;
    IF matches = 0 THEN
        RETURN 0;
    END IF;

    hint := format(E'To list them all:\n%s;', listing);
    EXECUTE format('SELECT EXISTS (SELECT FROM %s WHERE %s IS NULL AND %s.problem = ''empty'')', tbl, source.checked, diagnosis) INTO has_blanks;
    IF has_blanks THEN
        hint := hint || (
            SELECT CASE WHEN EXISTS (SELECT FROM pg_constraint WHERE (conrelid, contype) = (tbl::oid, 'p') AND attnum = ANY (conkey))
                THEN E'\nA primary key cannot be NULL, so give the blanks a number or delete their rows.'
                ELSE E'\nTo make the blanks NULL:\n' || CASE WHEN attnotnull THEN format(E'ALTER TABLE %s ALTER %I DROP NOT NULL;\n', tbl, col) ELSE '' END
                    || format('UPDATE %s SET %I = NULL WHERE %s.problem = ''empty'';', tbl, col, diagnosis) END
            FROM pg_attribute WHERE (attrelid, attname) = (tbl::oid, col));
    END IF;
    RAISE WARNING '% has % bad %', subject, matches, CASE matches WHEN 1 THEN 'row' ELSE 'rows' END USING DETAIL = examples, HINT = hint;
    RETURN matches;
END
$$;
COMMENT ON FUNCTION isn_convert_bad_rows(regtype, regclass, name, jsonb) IS 'step of isn_convert: count and show the rows that would fail';
