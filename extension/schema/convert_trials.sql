-- Names the expressions that would fail. Each is tried in a query that shows the table as it will be, so that a dry run
-- blocks no writer and works on a standby. The result is as for isn_convert_blockers.
CREATE FUNCTION isn_convert_trials(plan jsonb, expressions jsonb)
RETURNS TABLE (blocker text, alter_finds_it boolean) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    -- Valid numbers in the usual spellings, for a check on a column that has no value yet.
    samples constant text[] := '{9780393040029, 978-0-393-04002-9, 039304002X, 0-393-04002-X, 9790123456785, M123456785,
        9771234567003, 12345679, 1234-5679, 4006381333931, 220356483481, 59032823, 19780306406154}';
    e record;
    t record;
    subject text;
    future text;  -- a FROM clause of converted rows, without those that are bad or failed the check already
    trial text;  -- a query for what would go wrong, or for null
    failure text;
    uses_samples boolean;
BEGIN
    FOR e IN SELECT * FROM jsonb_to_recordset(expressions) AS x (relation regclass, attname name, object text, form text, scope text,
        terms text[], predicate text, is_computed boolean, is_enforced boolean, nulls_are_equal boolean, may_run boolean) WHERE is_computed
    LOOP
        subject := CASE e.form WHEN 'default' THEN format('the default of column %I of table %s', e.attname, e.relation) ELSE e.object END;
        IF NOT e.may_run THEN
            RAISE WARNING 'isn_convert did not try %', subject USING
                DETAIL = 'It could run another role''s code with your privileges.', HINT = 'Run isn_convert as the table''s owner.';
            CONTINUE;
        END IF;
        SELECT string_agg(CASE WHEN kind IS NULL THEN quote_ident(attname)
                ELSE format('CASE WHEN %s IS NOT NULL THEN %I%s END AS %2$I', checked, attname, casts) END, ', ') AS new_row,
            string_agg(CASE WHEN attname = e.attname THEN format('sample AS %I', attname)
                WHEN attnum < 0 THEN '0::oid AS tableoid' ELSE format('(NULL::%s).%I', e.relation, attname) END, ', ') AS sample_row,
            string_agg(format('(%I IS NULL OR %s IS NOT NULL)', attname, checked), ' AND ') FILTER (WHERE kind IS NOT NULL) AS is_good,
            min(casts) FILTER (WHERE attname = e.attname) AS casts, bool_or(attname = e.attname AND kind = 'text') AS is_text
        INTO t FROM pg_attribute LEFT JOIN (
            SELECT DISTINCT * FROM jsonb_to_recordset(plan) AS c (relation regclass, attname name, kind text, casts text, checked text)
            WHERE relation = e.relation) AS c USING (attname)
        WHERE attrelid = e.relation AND NOT attisdropped AND (attnum > 0 OR attname = 'tableoid');

        alter_finds_it := e.form <> 'default';
        BEGIN
            PERFORM set_config('transaction_read_only', 'on', true);
            IF e.form = 'default' THEN
                -- It must work in every session. A sequence's next values are worked out, so that none is used up.
                PERFORM set_config('isn.weak', 'off', true);
                EXECUTE format('SELECT count((%s)%s) FROM generate_series(1, 3) AS n', regexp_replace(e.terms[1],
                    $re$\mnextval\(('(?:[^']|'')*'::regclass)\)$re$,
                    '(SELECT coalesce(pg_sequence_last_value(seqrelid), seqstart) + n * seqincrement FROM pg_sequence WHERE seqrelid = \1)', 'g'),
                    t.casts);
                failure := NULL;
            ELSE
                uses_samples := false;
                IF e.form = 'check' AND t.is_text THEN
                    EXECUTE format('SELECT NOT EXISTS (SELECT FROM %s WHERE %I IS NOT NULL)', e.scope, e.attname) INTO uses_samples;
                END IF;
                future := format('(SELECT %s FROM %s WHERE %s OFFSET 0) AS %I', t.new_row,
                    CASE WHEN uses_samples THEN format('(SELECT %s FROM unnest($1) AS sample) AS %I', t.sample_row, relname) ELSE e.scope END,
                    t.is_good || CASE e.form WHEN 'check' THEN format(' AND (%s) IS NOT FALSE', e.terms[1]) ELSE '' END, relname)
                FROM pg_class WHERE oid = e.relation;
                trial := CASE
                    WHEN e.form = 'check' THEN format('SELECT %s FROM %s WHERE NOT (%s) HAVING count(*) > 0',
                        CASE WHEN uses_samples THEN format('''it rejects '' || quote_literal(min(%I::text))', e.attname)
                            ELSE '''it rejects '' || count(*) || '' of the converted rows''' END, future, e.terms[1])
                    -- Where the column itself is a key, its second spellings are bad rows.
                    WHEN e.is_enforced AND quote_ident(e.attname) <> ALL (e.terms) THEN format(
                        'SELECT ''some converted rows have the same key'' FROM %s WHERE %s AND (%L OR num_nulls(%s) = 0) GROUP BY ROW(%4$s) HAVING count(*) > 1',
                        future, coalesce(e.predicate, 'true'), e.nulls_are_equal, array_to_string(e.terms, ', '))
                    ELSE format('SELECT NULL FROM %s WHERE %s HAVING sum(num_nulls(%s)) < 0',
                        future, coalesce(e.predicate, 'true'), array_to_string(e.terms, ', ')) END;
                EXECUTE trial INTO failure USING samples;
                alter_finds_it := e.form <> 'check' OR e.is_enforced AND NOT uses_samples;
            END IF;
            RAISE SQLSTATE 'ISN00';  -- undoes the settings
        EXCEPTION
            WHEN SQLSTATE 'ISN00' THEN
                NULL;
            WHEN insufficient_privilege OR read_only_sql_transaction THEN
                RAISE WARNING 'isn_convert did not try %', subject USING DETAIL = SQLERRM;
                CONTINUE;
            WHEN data_exception OR syntax_error_or_access_rule_violation OR integrity_constraint_violation OR plpgsql_error THEN
                failure := SQLERRM;
                -- ALTER TABLE parses every check, but evaluates only the validated ones.
                alter_finds_it := alter_finds_it AND (e.form <> 'check' OR SQLSTATE ^@ '42' OR e.is_enforced AND NOT uses_samples);
        END;

        IF failure IS NOT NULL THEN
            blocker := format('column %I of table %s %s, which would fail: %s', e.attname, e.relation,
                CASE e.form WHEN 'default' THEN 'has the default ' || e.terms[1] ELSE 'is used by ' || e.object END, failure);
            RETURN NEXT;
        ELSIF t.is_text AND strpos(concat(array_to_string(e.terms, ' '), e.predicate), format('(%I)::text', e.attname)) > 0 THEN
            RAISE WARNING '% will use the text that column % prints', e.object, quote_ident(e.attname) USING
                DETAIL = 'That text may be spelled differently from what was stored.',
                HINT = 'Drop it if the type makes it unnecessary, or define it with isn_digits().';
        END IF;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_trials(jsonb, jsonb) IS 'step of isn_convert: name the expressions that would fail';
