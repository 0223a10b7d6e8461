DROP PROCEDURE isn_for_each(text, text);
DROP FUNCTION isn_expand(text, text);

-- Open sessions may have cached the ranges of an earlier installation in this database.
CREATE FUNCTION isn_finish_install() RETURNS void LANGUAGE c AS 'MODULE_PATHNAME', 'isn_finish_install';
SELECT isn_finish_install();
DROP FUNCTION isn_finish_install();
