-- Names the checks, indexes and defaults that could fail or change their meaning, with their definitions.
-- Weak mode is off because a default must work in every session.
CREATE FUNCTION isn_convert_expressions(target regtype, plan jsonb)
RETURNS SETOF text LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET isn.weak = off AS $$
DECLARE
    -- A string, or a name with its test for NULL if it has one. A type's or a function's name keeps its dot or colon.
    token constant text := $re$'[^']*'|[.:]?(?:(?:"[^"]*")+|\w+|\*)(?: IS (?:NOT )?NULL)?$re$;
    literal constant text := $re$^(?:(?:'[^']*')+|[\d.]+|NULL)$re$;
    source record;
    is_valid boolean;
BEGIN
    -- ALTER TABLE would parse each again, and it could then mean something else. Only a test for NULL cannot.
    RETURN QUERY
    SELECT format('column %I of table %s is read by: %s;', c.attname, c.root, e.definition)
    FROM jsonb_to_recordset(plan) AS c (root regclass, relation regclass, attname name), LATERAL (
        SELECT pg_get_expr(conbin, conrelid), format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.relation, conname, pg_get_constraintdef(oid))
        FROM pg_constraint WHERE conrelid = c.relation AND contype = 'c' AND conislocal
        UNION ALL
        SELECT concat_ws(' ', pg_get_expr(indexprs, indrelid), pg_get_expr(indpred, indrelid)),
            CASE WHEN indisexclusion THEN format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.relation, conname, pg_get_constraintdef(k.oid))
                -- With ONLY, a partitioned table's index would not cover its partitions.
                ELSE replace(pg_get_indexdef(indexrelid), ' ON ONLY ' || c.relation::text, ' ON ' || c.relation::text) END
        FROM pg_index LEFT JOIN pg_constraint AS k ON (conindid, contype) = (indexrelid, 'x')
        WHERE indrelid = c.relation AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
    ) AS e (expression, definition)
    WHERE EXISTS (SELECT FROM regexp_matches(e.expression, token, 'g') AS word WHERE word[1] IN (quote_ident(c.attname), '.*'));

    -- Only a constant is evaluated, so no other role's code runs.
    FOR source IN
        SELECT c.*, expression, regexp_replace(expression, literal, '') IN ('', '::text', '::character varying', '::bpchar',
            '::integer', '::bigint', '::numeric', '::' || c.type) AS is_constant
        FROM jsonb_to_recordset(plan) AS c (relation regclass, attnum smallint, attname name, type text, kind text, checked text)
            JOIN pg_attribute AS a ON (a.attrelid, a.attnum, a.attgenerated) = (c.relation::oid, c.attnum, '')
            JOIN pg_attrdef ON (adrelid, adnum) = (a.attrelid, a.attnum), pg_get_expr(adbin, adrelid) AS expression
        WHERE c.kind <> 'relabel'
    LOOP
        is_valid := false;
        -- As in a row, a final ? or ! would get past the check digit.
        IF source.is_constant AND source.expression !~ '[?!]' THEN
            EXECUTE format('SELECT %1$I IS NULL OR %2$s IS NOT NULL FROM (SELECT (%3$s)::%4$s) AS t (%1$I)', source.attname,
                source.checked, source.expression, CASE source.kind WHEN 'text' THEN 'text' ELSE source.type END) INTO is_valid;
        END IF;
        IF NOT is_valid THEN
            RETURN NEXT format('column %I of table %s has the default %s, which is not a valid constant of type %s',
                source.attname, source.relation, source.expression, target);
        END IF;
    END LOOP;
END
$$;
COMMENT ON FUNCTION isn_convert_expressions(regtype, jsonb) IS 'step of isn_convert: name the expressions that are in the way';
