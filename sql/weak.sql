\pset format unaligned
SELECT isn_weak(), read_as('isbn', '0393040021');
SELECT isn_weak(true);
SHOW isn.weak;
SELECT v::isbn, is_valid(v::isbn), make_valid(v::isbn), v::isbn = '039304002X' AS equals_twin
FROM (VALUES ('0393040021'), ('039304002X')) AS x (v);
SELECT '1234-5670'::issn, '220356483480'::upc, 'M123456780'::ismn, '59032820'::gtin;
SELECT 'UPC-E 04252610'::upc;

-- It forgives a check digit and nothing else.
SELECT read_as('isbn', v) FROM unnest('{9790123456785,039304002,9780439023480.0}'::text[]) AS v;
SELECT read_as('gtin', v) FROM unnest('{725272730700.0,19780306406150.0}'::text[]) AS v;
SELECT outcome('SELECT 9780393040020::isbn');

-- These are always strict.
SELECT try_isbn('0393040021'), (isn_diagnose('0393040021', 'isbn')).problem,
    (SELECT count(*) FROM extract_isbn('0393040021'));
RESET isn.weak;

-- It is a setting like any other.
BEGIN;
SELECT isn_weak(true);
ROLLBACK;
SELECT isn_weak();
BEGIN;
SET LOCAL isn.weak = on;
SELECT isn_weak();
COMMIT;
SELECT isn_weak();

-- Parallel workers see it.
CREATE TABLE misprints AS SELECT '0393040021'::text AS v FROM generate_series(1, 1000);
BEGIN;
SET LOCAL isn.weak = on;
SET LOCAL parallel_setup_cost = 0;
SET LOCAL parallel_tuple_cost = 0;
SET LOCAL min_parallel_table_scan_size = 0;
SET LOCAL parallel_leader_participation = off;
SELECT plan_nodes('SELECT count(*) FROM misprints WHERE NOT is_valid(v::isbn)');
SELECT count(*) FROM misprints WHERE NOT is_valid(v::isbn);
COMMIT;
DROP TABLE misprints;
