-- Calls the PostgreSQL port for each row. hosts.py fills in the two comments below.
CREATE TEMPORARY TABLE cases (place integer, kind text, input text);
COPY cases FROM STDIN (NULL 'null');
/* rows */
\.

CREATE FUNCTION pg_temp.answer(kind text, input text, OUT outcome text, OUT result text)
LANGUAGE plpgsql AS $$
BEGIN
    outcome := 'text';
    result := CASE kind
        WHEN 'ean13' THEN eanfont.ean13(input)
        WHEN 'ean8' THEN eanfont.ean8(input)
        WHEN 'upca' THEN eanfont.upca(input)
        WHEN 'code128' THEN eanfont.code128(input /* more */) END;
EXCEPTION WHEN invalid_parameter_value THEN
    outcome := 'refused';
    result := SQLERRM;
END $$;

SELECT outcome, translate(encode(convert_to(result, 'UTF8'), 'base64') COLLATE "C", chr(10), '')
FROM cases, pg_temp.answer(kind, convert_from(decode(input, 'base64'), 'UTF8') COLLATE "default")
ORDER BY place;
