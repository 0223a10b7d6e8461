-- The schema of isn. make joins the files of extension/schema/ into this script.
\echo Use "CREATE EXTENSION isn" to load this file. \quit

-- The extension is trusted, so this script runs as a superuser in a schema where other roles may
-- own objects. Every call here therefore matches its function's argument types exactly, and is to
-- pg_catalog, which is searched first, or to what the script has made.

-- Returns the statements once for each row of a FROM clause, with each {column} replaced by its value.
CREATE FUNCTION isn_expand(from_clause text, statements text) RETURNS SETOF text
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    tables constant text := $tables$
        -- A family is a set of numbers, and a style is a way to print them, as in type_list.h.
        WITH types (type, family, style, output, description) AS (VALUES
            ('gtin13', 'ean',  'bare',   'gtin13_out', '13-digit International Article Number, without hyphens'),
            ('ean13',  'ean',  'long',   'ean13_out',  '13-digit International Article Number'),
            ('isbn13', 'isbn', 'long',   'ean13_out',  'International Standard Book Number, in 13 digits'),
            ('ismn13', 'ismn', 'long',   'ean13_out',  'International Standard Music Number, in 13 digits'),
            ('issn13', 'issn', 'long',   'ean13_out',  'International Standard Serial Number, in 13 digits'),
            ('isbn',   'isbn', 'short',  'isn_out',    'International Standard Book Number, short where it can be'),
            ('ismn',   'ismn', 'short',  'isn_out',    'International Standard Music Number, in its short form'),
            ('issn',   'issn', 'short',  'isn_out',    'International Standard Serial Number, short where it can be'),
            ('upc',    'upc',  'short',  'isn_out',    '12-digit Universal Product Code'),
            ('gtin',   'gtin', 'padded', 'gtin_out',   'Global Trade Item Number of 8, 12, 13 or 14 digits')
        ), pairs (a, b, a_holds_b, b_holds_a) AS (
            SELECT a.type, b.type,
                a.family IN (b.family, 'gtin') OR (a.family = 'ean' AND b.family <> 'gtin'),
                b.family IN (a.family, 'gtin') OR (b.family = 'ean' AND a.family <> 'gtin')
            FROM types AS a, types AS b
        ), comparisons (position, operator, name, estimator, meaning, options) AS (VALUES
            (1, '<',  'lt', 'scalarlt', 'less than',             ''),
            (2, '<=', 'le', 'scalarle', 'less than or equal',    ''),
            (3, '=',  'eq', 'eq',       'equal',                 ', COMMUTATOR = =, HASHES, MERGES'),
            (4, '>=', 'ge', 'scalarge', 'greater than or equal', ', COMMUTATOR = <=, NEGATOR = <'),
            (5, '>',  'gt', 'scalargt', 'greater than',          ', COMMUTATOR = <, NEGATOR = <='),
            (6, '<>', 'ne', 'neq',      'not equal',             ', COMMUTATOR = <>, NEGATOR = =')
        )$tables$;
    columns jsonb;
    names text[];
    name text;
    expanded text;
BEGIN
    FOR columns IN EXECUTE format('%s SELECT to_jsonb(r) FROM (SELECT * FROM %s) AS r', tables, from_clause) LOOP
        expanded := statements;
        IF names IS NULL THEN
            names := ARRAY(SELECT jsonb_object_keys(columns));
        END IF;
        FOREACH name IN ARRAY names LOOP
            expanded := replace(expanded, '{' || name || '}', columns ->> name);
        END LOOP;
        RETURN NEXT expanded;
    END LOOP;
END
$$;

-- Runs them under the script's search path. finish.sql drops both routines.
CREATE PROCEDURE isn_for_each(from_clause text, statements text) LANGUAGE plpgsql AS $$
DECLARE
    expanded pg_catalog.text;
BEGIN
    FOR expanded IN SELECT isn_expand(from_clause, statements) LOOP
        EXECUTE expanded;
    END LOOP;
END
$$;

