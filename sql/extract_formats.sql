\pset format unaligned
-- Formats that say what each of their numbers is. The other numbers here pass a check digit too.
CREATE TEMP TABLE texts (t text, input text, finds text);
-- GS1 scans: only 01, 02 and 03 give a GTIN, wherever they stand.
INSERT INTO texts VALUES
    ('gtin', ']C131030001230109520123456788', '09520123456788'),
    ('gtin', E'10A?b\u001D0109520123456788', '09520123456788'),
    ('gtin', ']C10309520123456788', '09520123456788'),
    ('gtin', 'scanned 20010109520123456788 today', '09520123456788'),
    ('gtin', E']d210AB-1\u001D0209520123456788371', '09520123456788'),
    ('gtin', '{"scan": "01095201234567881727123110AB-1"}', '09520123456788'),
    ('gtin', '(410)9520123456788(01)04046963351946', '04046963351946'),
    ('gtin', '(03) 0 9520123 45678 8 (21) 4006381333931', '09520123456788'),
    ('gtin', '[01]09520123456788[21]4006381333931', '09520123456788'),
    ('gtin', '(01)09520123456788(10)AB-1,4006381333931', '09520123456788 4006381333931'),
    ('gtin', '010952012345678821AB/9780393040029', '09520123456788'),
    ('gtin', E'10AB\u001D21400638133393\u001D0109520123456788', '09520123456788'),
    ('gtin', ']d221AB0109520123456788', ''),
    ('gtin', '(00)023947158598307108', ''),
    ('gtin', 'https://example.com/8004/952061414?21=9780393040029', ''),
    ('gtin', E']d220257002&w9R\u001D0109520123456788', '09520123456788'),
    ('gtin', '(414)9520123456788(254)A1', ''),
    ('gtin', 'ship to (410) 9520123456788.', ''),
    ('gtin', '(21)4006381333931', ''),
    ('isbn13', '(01)09520123456788(240)9780393040029', ''),
    ('isbn13', '(20) 9780393040029 (21) 9780439023481', '9780393040029 9780439023481'),
    ('isbn13', E'9780393040029\u001D9780439023481', '9780393040029 9780439023481'),
    ('gtin', 'https://example.com/8004/9520614141234567?01=09520123456788', '09520123456788'),
    ('gtin', 'https://example.com/p-123/01/09520123456788', '09520123456788'),
    ('gtin', 'https://example.com/01/04046963351946/21/9780393040029', '04046963351946'),
    ('gtin', '<a href="https://example.com/01/09520123456788?17=271231&amp;240=9780393040029">', '09520123456788'),
    ('gtin', 'https://example.com/go?to=https%3A%2F%2Fexample.org%2F01%2F09520123456788', '09520123456788'),
    ('gtin', 'https://example.com/414/9520123456788', ''),
    ('isbn13', 'https://example.com/shelf/401/9780393040029', '9780393040029');
-- Pieces of binary MARC, without a directory.
INSERT INTO texts VALUES
    ('isbn13', E'00210nam a2200073 a 4500\u001Erec17\u001E  \u001Fa0367797909\u001E10\u001FaTide tables\u001E', '9780367797904'),
    ('isbn13', E'rec19\u001E  \u001Fa5-02-550229-2\u001F9300\u001E1 \u001FaОзёра\u001E', '9785025502296'),
    ('isbn13', E'020\u001Fa0439023483\u001E  \u001Fz0367797909', '9780439023481'),
    ('issn', E'rec20\u001E0 \u001Fa0310-8228\u001E00\u001FaPond notes\u001E', '03108228'),
    ('isbn13', E'\u001E  \u001Fa  2020117347\u001E7 \u001Fa104277126X\u001F2DE-101\u001E1 \u001FaRoe\u001F0104201311X\u001E', ''),
    ('issn', E'\u001E  \u001Fa   31204570\u001E1 \u001FaRoe, John,\u001Fd1861-1869\u001E', '');
-- UNIMARC and RUSMARC. Field 010 has an LCCN in MARC 21.
INSERT INTO texts VALUES
    ('isbn13', '010 ##$a2-07-606338-2$bbr.', '9782076063387'),
    ('isbn13', '010 ##$a0439023483$d12 EUR', '9780439023481'),
    ('isbn13', E'010 ##$a2020117347\n200 1#$aMarées', '9782020117340'),
    ('isbn13', E'010 ##$a2020117347\n245 10$aTides', ''),
    ('isbn13', E'010 $a 2020-117347\n245 $a Tides', ''),
    ('isbn13', E'010 $a 84-11575\n020 $a 0439023483', '9780439023481'),
    ('isbn13', E'#200: ^AОзёра\n#10: ^A5-02-231103-8^D90', '9785022311037'),
    ('isbn13', '10#^a0439023483', '9780439023481'),
    ('issn', E'#11: ^A19326203\n#461: ^CОзёра^J1914-1939', '19326203 19141939'),
    ('issn', E'011 ##$a1932-6203\n225 2#$aEssais$x1914-1939\n410 #0$1011  $a00255718', '19326203 19141939 00255718'),
    ('issn', '410  |$0001033107$tEssais$x1914-1939$v37', '19141939'),
    ('gtin', '073 #1$a4006381333931', '4006381333931'),
    ('isbn13', '700 #1$3039304002X$aRoe', ''),
    ('isbn13', '020 ##$90-439-02348-3', '9780439023481'),
    ('isbn13', '<datafield tag=''010''><subfield code=''a''>0439023483</subfield></datafield>', '9780439023481');
-- The ids of other agencies.
INSERT INTO texts VALUES
    ('isbn13', '<datafield tag="700" ind1="1" ind2=" "><subfield code="0">(DE-588)104201311X</subfield></datafield>', ''),
    ('isbn13', '<datafield tag="016" ind1="7" ind2=" "><subfield code="a">104277126X</subfield><subfield code="2">DE-101</subfield></datafield>', ''),
    ('isbn13', '<controlfield tag="001">104277126X</controlfield>', ''),
    ('isbn13', '<datafield tag="856"><subfield code="u">https://example.org/toc/104277126X.pdf</subfield></datafield>', ''),
    ('isbn13', '<datafield tag="776"><subfield code="w">104277126X</subfield><subfield code="z">039304002X</subfield></datafield>', '9780393040029'),
    ('isbn13', '{"001": "104277126X"}, {"100": {"subfields": [{"0": "104201311X"}]}}', ''),
    ('isbn13', E'001 104277126X\n005 20081222115922.0\n024 7 $a 104201311X $2 gnd', ''),
    ('isbn13', E'001 039304002X\n002 0-439-02348-3', '9780393040029 9780439023481'),
    ('isbn13', '<isbn id="001">0439023483</isbn><td width="900" class="a">039304002X', '9780439023481 9780393040029'),
    ('isbn13', '(OCoLC)1034567896', ''),
    ('isbn13', '(DE-588)104201311X', ''),
    ('isbn13', '(GyFmDB)104277126X, (FlBoTFG)039304002X', '9780393040029'),
    ('isbn13', 'https://d-nb.info/gnd/104201311X, https://d-nb.info/104277126X/04, PPN: 104277126X', ''),
    ('isbn13', '(HardCover)0439023483', '9780439023481'),
    ('isbn13', '{"isbn": {"100": null, "0": "039304002X"}}', '9780393040029'),
    ('isbn13', E'020 $a 0439023483 : $12.95 ; 0367797909\n500 $a Also as ISBN 039304002X', '9780439023481 9780367797904 9780393040029');
-- In MARC's other fields, a number needs a label of its own.
INSERT INTO texts VALUES
    ('isbn13', E'001 039304002X\n003 UkOxU', ''),
    ('isbn13', E'=001  9780393040029\n=008  850717s1985\n=245  10$aTides', ''),
    ('isbn13', E'035 $a (CaSebORM)0596007124\n035 $a (OCoLC)1034567896', ''),
    ('isbn13', E'245 $a Tides\n856 $u https://example.org/covers/9780596007126.jpg', ''),
    ('isbn13', E'856 $u https://example.org/isbn/9780596007126\n949 $a 155860832X (pbk.)', '9780596007126 9781558608320'),
    ('isbn13', E'938 $a Baker and Taylor $n 155860832X\nITM $b 7-00412350-2', ''),
    ('isbn13', E'500    |a Reprint of 0-439-02348-3\n856 40 ‡u https://example.org/9780596007126', ''),
    ('isbn13', '505 0 $a ' || repeat('Tides -- ', 100) || '0-439-02348-3, ISBN 039304002X', '9780393040029'),
    ('isbn13', '<datafield tag="520"><subfield code="a">A "reprint" of 0-439-02348-3</subfield>', ''),
    ('isbn13', '{"520": {"subfields": [{"a": "A \"reprint\" <i>of</i> 0-439-02348-3"}]}}', ''),
    ('isbn13', '{"776": {"subfields": [{"g": "199"}, {"z": "0439023483"}]}}', '9780439023481'),
    ('issn', '500 $a Continues ISSN 1932-6203, report 0377-2217', '19326203'),
    ('gtin', E'938 $n 025293001220\n500 $a Box marked (01)09520123456788', '09520123456788'),
    ('gtin', E'00141nam0 2200085   450 001000400000005001700004101000800021200001700029210000900046\036x26\036', ''),
    ('gtin', E'00141nam0 2200085   450 001000400000005001700004101000800021200001700029210000900046245000100003\036x26\036', '');
-- Less usual ways to write a field.
INSERT INTO texts VALUES
    ('isbn13', E'001\t9780393040029\n245\t10$aTides', ''),
    ('isbn13', '<controlfield tag="SYS">9780393040029</controlfield>', ''),
    ('isbn13', '<subfield code="a">9780393040029</subfield>', '9780393040029'),
    ('isbn13', '<ProductIDType>15</ProductIDType><IDValue><![CDATA[9780393040029]]></IDValue>', '9780393040029'),
    ('ismn', E'\u001E2 \u001FaM500127345', 'M500127345');
-- Cancelled and incorrect numbers.
INSERT INTO texts VALUES
    ('isbn13', E'020 $a 0521238668\n020 $z 0521128668 (pbk.)', '9780521238663'),
    ('isbn13', E'020 $z ISBN-13 9780439023481\n010 ##$z2-07-606338-2', ''),
    ('isbn13', '020 ##$z9783540604693$cEUR 20$9978-3-540-60469-3', ''),
    ('isbn13', '<datafield tag="020"><subfield code="9">3-540-60469-3</subfield><subfield code="z">3540604693</subfield></datafield>', ''),
    ('issn', '022 0 $a 1932-6203 $l 0377-2217 $m 0025-5718 $y 1088-6842 $z 2214-7160', '19326203 03772217'),
    ('issn', E'011 ##$a1932-6203$g0025-5718$y1088-6842\n490 1#$aPapers$z2214-7160', '19326203'),
    ('gtin', E'024 3 $z 4006381333931\n073 #1$z4006381333931', '');
-- Field 024 names its standard in the first indicator or in $2.
INSERT INTO texts VALUES
    ('gtin', E'024 1 $a 025293001220\n024 3 $a 4006381333931\n024 8 $a 9520123456788', '025293001220 4006381333931'),
    ('gtin', E'024 7 $a 09520123456788 $2 gtin-14\n024 7 $a 4006381333931 $2 local', '09520123456788'),
    ('gtin', E'024 $a 025293001220\n024 $a 59032823\n024 $a 4006381333931 $2 local', '025293001220'),
    ('gtin', E'024 3 $a 4006381333\n931 $a Tides', ''),
    ('isbn13', '024 7 $a 10.1007/978-3-030-73770-2 $2 doi', ''),
    ('issn', '<datafield tag="024" ind1="7"><subfield code="a">VD18 12349879</subfield><subfield code="2">vd18</subfield></datafield>', ''),
    ('gtin', '<datafield ind1="8" tag="024"><subfield code="a">4006381333931</subfield></datafield>', ''),
    ('gtin', '{"024": {"subfields": [{"a": "4006381333931"}], "ind1": "8"}}, {"024": {"ind1": "1", "subfields": [{"a": "025293001220"}]}}', '025293001220');
-- An ISMN's M right after a subfield's code.
INSERT INTO texts VALUES
    ('ismn', '024 2_ $aM500127345', 'M500127345'),
    ('ismn', E'013 ##$aM-50012-734-5$zM230671187', 'M500127345'),
    ('ismn', E'#13: ^AM500127345\n024 2  |aM230671187', 'M500127345 M230671187'),
    ('gtin13', E'\u001E024\u001FaM500127345', '9790500127345'),
    ('ismn', E'949 $m230671187\nFORM500127345', '');
-- Other text that looks a little like these formats.
INSERT INTO texts VALUES
    ('gtin', E'101\t$12,50\t4006381333931\n901\t$3\t025293001220', '4006381333931 025293001220'),
    ('gtin', E'100 $5 off 4006381333931\n250 µg 025293001220', '4006381333931 025293001220'),
    ('gtin', E'001 4006381333931\n002 025293001220\n003 9520123456788', '4006381333931 025293001220 9520123456788'),
    ('gtin', '101 | $3 | 4006381333931', '4006381333931'),
    ('gtin', E'101|$12|Tea|4006381333931\n102 2 $3/lb 025293001220', '4006381333931 025293001220'),
    ('gtin', E'101^tea^4006381333931\n10102^025293001220^2', '4006381333931 025293001220'),
    ('isbn13', E'12\u001FTides\u001F9780393040029\u001E101\u001F155860832X\u001E', '9780393040029 9781558608320'),
    ('issn', E'ISSN\u001F19326203', '19326203'),
    ('isbn13', 'ISBN(10)0439023483, ISBN(13)9780393040029', '9780439023481 9780393040029'),
    ('issn', 'ISSN (Print)0377-2217 (CD-ROM)1932-6203', '03772217 19326203'),
    ('gtin', E'CD *Abbey Road* **4006381333931**\nDVD **EAN**: **59032823**', '4006381333931 59032823'),
    ('gtin', E'ISA,UK,Code\nUSA,Tea,4006381333931', '4006381333931'),
    ('gtin', '{"001": "4006381333931", "002": "025293001220"}', '4006381333931 025293001220'),
    ('isbn13', '<td width="100"><a class="w">039304002X</a>', '9780393040029'),
    ('isbn13', '(HarperCollins)039304002X, (UK-only)155860832X', '9780393040029 9781558608320'),
    ('isbn13', 'https://example.com/shelf/414/9780393040029', '9780393040029');
-- UBL and CII.
INSERT INTO texts VALUES
    ('gtin', '<cac:StandardItemIdentification><cbc:ID schemeID="0088">5717993357176</cbc:ID>', '05717993357176'),
    ('gtin', '<cac:StandardItemIdentification><cbc:ID schemeID="010">5717993357176</cbc:ID>', '05717993357176'),
    ('gtin', '<cac:StandardItemIdentification><cbc:ID schemeID="0160">5717993357176</cbc:ID>', '05717993357176'),
    ('gtin', E'<ram:SpecifiedTradeProduct>\n  <ram:GlobalID schemeID="0160">4253310169103</ram:GlobalID>', '04253310169103'),
    ('gtin', E'<ID schemeAgencyID=''9'' schemeID=''0160''>\n  59032823\n</ID>', '59032823'),
    ('gtin', E'<cac:StandardItemIdentification>\n<cbc:ID>4006381333931</cbc:ID>', '4006381333931'),
    ('gtin', '<cbc:ID schemeID="GTIN">4006381333931</cbc:ID>', '4006381333931'),
    ('isbn13', '<cbc:ItemClassificationCode listID="IB">0439023483</cbc:ItemClassificationCode>', '9780439023481'),
    ('gtin', '<cac:PartyIdentification><cbc:ID schemeID="0088">9520123456788</cbc:ID>', ''),
    ('gtin', '<cac:PartyIdentification><cbc:ID schemeID="EAN">9520123456788</cbc:ID>', ''),
    ('gtin', '<cbc:EndpointID schemeID="GLN" schemeAgencyName="EAN">9520123456788</cbc:EndpointID>', ''),
    ('gtin', '<cac:SellersItemIdentification><cbc:ID>4006381333931</cbc:ID>', '');
-- In their other elements, a number needs a label of its own.
INSERT INTO texts VALUES
    ('gtin', '<cac:StandardItemIdentification><!-- BT-157 --> <!-- <a> --><cbc:ID schemeID="0088"><!-- -->8712345009175</cbc:ID>', '8712345009175'),
    ('gtin', '<cac:SellersItemIdentification><cbc:ID>9780393040029</cbc:ID>', ''),
    ('gtin', '<cbc:Note>Order 1 of 4006381333931, EAN 8712345009175</cbc:Note><ram:Content>Pay 9520123456788</ram:Content>', '8712345009175'),
    ('isbn13', '<cbc:Name>ISBN</cbc:Name><cbc:Value>9780393040029</cbc:Value>', '9780393040029'),
    ('gtin', '<Invoice xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2"><b:Note>Pay 9520123456788</b:Note>', '');
-- ONIX.
INSERT INTO texts VALUES
    ('isbn13', E'<b221>02</b221> <!-- ISBN-10 -->\n<b244>0439023483</b244><b004>039304002X</b004>', '9780439023481 9780393040029'),
    ('isbn13', '<ProductIDType>01</ProductIDType><IDValue>9780393040029</IDValue>', ''),
    ('issn', '<CollectionIDType>02</CollectionIDType><IDValue>19326203</IDValue><SupplierIDType>02</SupplierIDType><IDValue>31204570</IDValue>', '19326203'),
    ('issn', '<CollectionIDType>03</CollectionIDType><IDValue>3120457-0</IDValue><x344>38</x344><b244>19326203</b244>', '19326203'),
    ('gtin', '<ProductIDType>30</ProductIDType><IDValue>02529300122000111</IDValue>', '025293001220'),
    ('isbn13', '<ONIXMessage><RecordReference>9780439023481</RecordReference><Text>Was ISBN 039304002X</Text>', '9780393040029');
-- RIS, EndNote and Web of Science.
INSERT INTO texts VALUES
    ('issn', E'TY  - JOUR\nM1  - 0377-2217\nDO  - 10.1111/j.1523-1739.2010.01500.x\nSN  - 1573-3602\n1050-5350\nN1  - Was ISSN 1932-6203', '15231739 15733602 10505350 19326203'),
    ('isbn13', E'%0 Book\n%M 9780393040029\n%@ 0439023483', '9780439023481'),
    ('issn', E'PT J\nTI Tides\nFU Grant 0377-2217\nAR 2214-109X\nSN 1932-6203', '19326203');
-- EDIFACT.
INSERT INTO texts VALUES
    ('gtin', $$RFF+ON:450012783468'LIN+1++4006381333931:EN'$$, '4006381333931'),
    ('gtin', E'RFF+ON:450012783468\nRFF+EN:9520123456788\nPIA+1+9780393040029:SA+025293001220:UP', '025293001220'),
    ('gtin', $$UNA:*.? 'NAD*BY*5412345000174::9'LIN*1**4006381333931:EN'$$, '4006381333931'),
    ('gtin', 'UNA>|,? ~RFF|ON>450012783468~LIN|1||59032823>SRV~', '59032823'),
    ('gtin', $$FTX+AAI+++Pay 9520123456788'FTX+AAI+++Was EAN 4006381333931'$$, '4006381333931'),
    ('gtin', E'UNH+1+ORDERS\x27FTX+AAI+++Pay\n9520123456788\x27', ''),
    ('gtin', 'USB+HDMI cable 4006381333931', '4006381333931');
-- X12.
INSERT INTO texts VALUES
    ('isbn13', E'ST*810*0003~\nIT1*1*5*UN*11*PE*IB*0347424139~\nTDS*5500~', '9780347424134'),
    ('gtin', E'ST*856*0004~\nN1*ST*NORTH DEPOT*UL*0617837766735~\nHL*2*1*P~', ''),
    ('gtin', 'PO1*1*2*EA*9.5**SN*220356483481*UP*025293001220*EO*59032823~SDQ*EA*UL*9520123456788*2*0617837766735*1~', '025293001220 59032823'),
    ('gtin', 'GS*PO*9520123456788*0617837766735*20260105~BEG*00*SA*220356483481~REF*IS*4006381333931~', ''),
    ('gtin', 'ISA|00|          |00|          |07|9520123456788  |ZZ|B~N1|BY||UL|0617837766735~LIN||EN|4006381333931~', '4006381333931'),
    ('gtin', 'G68*10*CA*1.5*025293001220~W05*N*450012783468*PO77~', ''),
    ('issn', 'LIN**IS*19326203~DTM*002*20260105~', '19326203'),
    ('gtin', 'PO1*1*2*EA*9.5**VN*025293001220~LIN**BP*4006381333931~N1*VN*A*ZZ*9520123456788~', ''),
    ('gtin', 'PID*F****Tea 9520123456788~MSG*Was EAN 4006381333931~PRF*220356483481~', '4006381333931'),
    ('gtin', 'PO1*1*5*CA*11**UA*007316204184*UK*09520123456788~', '09520123456788'),
    ('gtin', E'DVD **025293001220**\nTEA *4006381333931*', '025293001220 4006381333931'),
    ('gtin', 'Soy milk **025293001220**', '025293001220');
-- The decimals of a drawing.
INSERT INTO texts VALUES
    ('isbn13', 'L12.500000,14.250000 C058.874459,978.181672 058.032691,978.015611 Z', ''),
    ('gtin', 'L12.500000,14.250000 C691.102346,979.788799 691.570453,979.153649 Z', ''),
    ('isbn13', 'M12.5,978.0393040029L3,4', ''),
    ('isbn13', 'x="978.039304002912"', ''),
    ('isbn13', 'M1,978.0393 04.0029,5', ''),
    ('isbn13', 'see 978.0.393.04002.9, 12.95 and 978.0439023481', '9780393040029 9780439023481'),
    ('gtin', 'M6.11312656-977.21695377 -58.0203750343742-31.5', '');
-- A UPC-E needs its label.
INSERT INTO texts VALUES
    ('upc', 'a can, UPC-E 04252614 (330 ml)', '042100005264'),
    ('gtin', 'scanned ]E004252614 today', '00042100005264'),
    ('upc', 'a can, 04252614', '');
-- 04913207 is valid as a UPC-E and as a GTIN-8. A mark for a longer form does not make it a GTIN-8.
INSERT INTO texts VALUES
    ('gtin', 'PO1*1*10*EA*1.5**UP*04913207*EN*04913207*UK*04913207*UC*04913207~', ''),
    ('gtin', 'PO1*1*10*EA*1.5**EO*04913207*UP*59032823~', '0000004913207 59032823'),
    ('gtin', '024 1# $a 04913207', ''),
    ('gtin', '024 3# $a 04913207', '0000004913207'),
    ('gtin', '072 #0 $a 04913207', ''),
    ('gtin', '{"gtin12": "04913207"}', ''),
    ('gtin', '{"gtin8": "04913207", "gtin12": "025293001220"}', '0000004913207 025293001220'),
    ('gtin', '<meta itemprop="gtin13" content="04913207">', ''),
    ('gtin', 'a can, GTIN-12 04913207', ''),
    ('gtin', 'a can, EAN-13: 04913207', '');
SELECT count(*) AS texts, array_agg((input, found)) FILTER (WHERE found <> expected) AS wrong
FROM texts, outcome(format('SELECT ARRAY(SELECT extract_%s(%L))::text', t, input)) AS found,
    outcome(format('SELECT %L::%s[]::text', string_to_array(finds, ' '), t)) AS expected;
