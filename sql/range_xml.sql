-- range_xml_1.out is for a server without libxml.
SELECT outcome('SELECT ''<a/>''::xml') LIKE '0A000 %' AS lacks_libxml \gset
\if :lacks_libxml
SELECT isn_load_ranges(isn_export_ranges());
\quit
\endif
\pset format unaligned
CREATE TEMP TABLE file AS SELECT $xml$<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE ISBNRangeMessage [ <!ELEMENT Length (#PCDATA) > ]>
<ISBNRangeMessage>
<MessageSource>A test</MessageSource><MessageSerialNumber>7</MessageSerialNumber>
<MessageDate>Fri, 24 Jul 2099 07:11:45 BST</MessageDate>
<EAN.UCCPrefixes><EAN.UCC><Prefix>978</Prefix><Agency>All</Agency><Rules>
  <Rule><Range>0000000-5999999</Range><Length>1</Length></Rule>
  <Rule><Range>6000000-9899999</Range><Length>0</Length></Rule>
  <Rule><Range>9900000-9989999</Range><Length>4</Length></Rule>
</Rules></EAN.UCC></EAN.UCCPrefixes>
<RegistrationGroups>
<Group><Prefix>978-0</Prefix><Agency>Curaçao &amp; '); &lt;b&gt;</Agency><Rules>
  <Rule><Range>0000000-4999999</Range><Length>2</Length></Rule>
  <Rule><Range>5000000-9999999</Range><Length>0</Length></Rule>
</Rules></Group>
<Group><Prefix>978-2</Prefix><Agency>Wrapped
    name</Agency><Rules><Rule><Range>0000000-9999999</Range><Length>0</Length></Rule></Rules></Group>
<Group><Prefix>978-9971</Prefix><Agency>Short</Agency><Rules>
  <Rule><Range>6000000-6999900</Range><Length>3</Length></Rule>
</Rules></Group>
</RegistrationGroups></ISBNRangeMessage>$xml$::text AS xml;
CREATE TEMP VIEW printed AS SELECT v::text, (isn_parts(v)).agency, isn_is_assigned(v), isbn_a(v) FROM unnest(
    '{9780393040029,9780593040027,9781234567897,9782253002697,9789971694999,9798602405453}'::isbn13[]) AS v;

SELECT source, built_in FROM isn_range_edition;
BEGIN;
SELECT isn_load_ranges(xml) LIKE '2 ranges in 3 groups: 2 added, %' AS reported FROM file;
SELECT source, serial, published = '2099-07-24 06:11:45+00' AS dated, built_in FROM isn_range_edition;
TABLE isn_ranges;
TABLE printed;
ROLLBACK;
TABLE printed;

-- A BOM, CRLF, an external DOCTYPE or an export in between changes nothing.
SELECT isn_load_ranges(xml) IS NOT NULL AS loaded FROM file;
CREATE TEMP TABLE before AS TABLE printed;
SELECT isn_load_ranges(E'\uFEFF' || replace(xml, E'\n', E'\r\n')) FROM file;
SELECT isn_load_ranges(replace(xml, '[ <!ELEMENT Length (#PCDATA) > ]', 'SYSTEM "absent.dtd"')) FROM file;
SELECT isn_load_ranges(isn_export_ranges());
SELECT source, serial, published = '2099-07-24 06:11:45+00' AS dated FROM isn_range_edition;

-- Each of these is refused whole.
CREATE FUNCTION pg_temp.refusal(file text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    detail text;
BEGIN
    RETURN isn_load_ranges(file);
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
    -- The words of an XML error are the library's.
    RETURN CASE WHEN SQLSTATE = '2200M' THEN 'bad XML at ' || substring(detail FROM 'line \d+')
        ELSE coalesce(nullif(detail, ''), SQLERRM) END;
END $$;
SELECT pg_temp.refusal(replace(xml, old, new)) FROM file, (VALUES
    ('</RegistrationGroups></ISBNRangeMessage>', ''),
    ('5000000-9999999', '4000000-9999999'),
    ('0000000-4999999', '4999999-0000000'),
    ('0000000-4999999', '0000000-4950000'),
    ('0000000-4999999', '00-49'),
    ('<Length>2</Length>', '<Length>8</Length>'),
    ('<Length>2</Length>', ''),
    ('<Length>3</Length>', '<Length>5</Length>'),
    ('978-2', '978-01'),
    ('978-2', '977-2'),
    ('978-2', '979-0'),
    ('978-9971', '9971'),
    ('Short', repeat('long', 51)),
    ('<Rule><Range>6000000-6999900</Range><Length>3</Length></Rule>', ''),
    ('Group>', 'Troop>'),
    ('ISBNRangeMessage', 'html'),
    ('Fri, 24 Jul 2099', 'Some day'),
    ('<!ELEMENT Length (#PCDATA) >', '<!ENTITY secret SYSTEM "PG_VERSION">')) AS x (old, new);
(TABLE printed EXCEPT TABLE before) UNION ALL (TABLE before EXCEPT TABLE printed);

SELECT isn_load_ranges(replace(replace(xml, '2099', '2098'), 'Short', 'Renamed')) FROM file;

-- An export of ranges.js gives each group a rule of its own.
SELECT isn_load_ranges('gi.area0.pubrange="00-19"; gi.area99902.text="Gabon"; gi.area99902.pubrange="";') IS NOT NULL AS loaded;
SELECT isn_load_ranges(isn_export_ranges());
SELECT v, (isn_parts(v)).agency FROM unnest('{978999020000?,978999030000?}'::isbn13[]) AS v;

SELECT isn_reset_ranges() IS NOT NULL AS reset;

-- Loading the current ranges again moves no hyphen, so an index on text does not matter.
CREATE TEMP TABLE books (v isbn);
CREATE INDEX ON books ((v::text));
SELECT isn_load_ranges(isn_export_ranges()) LIKE '%: 0 added, 0 removed, 0 renamed' AS same;
SELECT isn_reset_ranges() IS NOT NULL AS reset;
