-- Eanfont for PostgreSQL 14 and later. MIT or Apache-2.0.
-- Anything but a complete number or a plain code raises invalid_parameter_value.
-- No string has a backslash, whose meaning depends on a setting.
CREATE SCHEMA IF NOT EXISTS eanfont;
GRANT USAGE ON SCHEMA eanfont TO PUBLIC;

CREATE OR REPLACE FUNCTION eanfont.need(holds boolean, input text, problem text) RETURNS void
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
BEGIN
    IF input IS NULL THEN
        RAISE invalid_parameter_value
            USING MESSAGE = 'Eanfont: "null" is no number or code; leave this barcode out';
    ELSIF NOT holds THEN
        RAISE invalid_parameter_value USING MESSAGE = format('Eanfont: "%s" %s', input, problem);
    END IF;
END $$;

-- Where the database's encoding lacks the letter, this fails, but chr would give another.
CREATE OR REPLACE FUNCTION eanfont.letter(point integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN unistr(chr(92) || lpad(to_hex(point), 4, '0'));

-- Checks a number, and spells it. In the layout, A, B and C are a digit in that set of bars,
-- N is an EAN-13's first digit, and F and L are a UPC-A's long first and last.
CREATE OR REPLACE FUNCTION eanfont.spell(input text, layout text) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
    number text COLLATE "C" := input;
    sets text COLLATE "C" := layout;
    zeros integer[] := '{48, 65, 75, 97, 196, 224}';
    digits integer := length(sets);
    total integer := 0;
    result text := '';
BEGIN
    PERFORM eanfont.need(length(number) = digits AND number ~ '^[0-9]*$', number,
        format('must be just %s digits, with its check digit and any zeros in front', digits));
    FOR place IN 1..digits LOOP
        total := total + substr(number, place, 1)::integer * (1 + (digits - place) % 2 * 2);
        result := result || eanfont.letter(
            zeros[strpos('NABCFL', substr(sets, place, 1))] + substr(number, place, 1)::integer);
    END LOOP;
    PERFORM eanfont.need(total % 10 = 0, number,
        'fails its check digit; compare it with the source');
    PERFORM eanfont.need(number !~ '^97[789].{9}$', number,
        'may be a book without its last digit; give ean13 all 13, or a UPC-A with 0 before it');
    RETURN left(result, -digits / 2) || '*' || right(result, digits / 2);
END $$;

-- 13, 8 and 12 digits, for the font Eanfont EAN.
CREATE OR REPLACE FUNCTION eanfont.ean13(number text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN eanfont.spell(number, 'N' || coalesce(
    (ARRAY['AABABB', 'AABBAB', 'AABBBA', 'ABAABB', 'ABBAAB', 'ABBBAA', 'ABABAB', 'ABABBA', 'ABBABA'])
    [strpos('123456789', left(number COLLATE "C", 1))], 'AAAAAA') || 'CCCCCC') || '+';

CREATE OR REPLACE FUNCTION eanfont.ean8(number text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ':' || eanfont.spell(number, 'AAAACCCC') || '+';

CREATE OR REPLACE FUNCTION eanfont.upca(number text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN eanfont.spell(number, 'FAAAAACCCCCL');

-- 1 to 80 printable ASCII characters, for the font Eanfont 128 Text. That needs a UTF8 database.
-- Without the text beneath, the letters are Latin-1, and the font is Eanfont 128.
CREATE OR REPLACE FUNCTION eanfont.code128(input text, with_text boolean DEFAULT true) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
    code text COLLATE "C" := input;
    rest text COLLATE "C" := input;
    in_c boolean := code ~ '^[0-9]{2}';
    wants_c boolean;
    total integer := 104 + in_c::integer;
    steps integer[] := ARRAY[total];
    value integer;
    place integer;
    result text := '';
BEGIN
    PERFORM eanfont.need(code ~ '^[ -~]{1,80}$', code, 'must be 1 to 80 printable ASCII characters');
    PERFORM eanfont.need(code !~ '^ | $', code, 'starts or ends with a space; remove it');
    PERFORM eanfont.need(code !~ '^([0-9]([.,][0-9]*[Ee][+]?|[Ee][+])[0-9]{2}|=".*")$', code,
        'looks like a spreadsheet''s spelling; give the code itself');
    PERFORM eanfont.need(code !~ '^([(][0-9]{2,4}[)]|[[][0-9]{2,4}[]]).', code,
        'looks like GS1 data; make a GS1-128 with the eanfont command');

    -- A step draws one value. Set C holds two digits in each, and set B one character.
    WHILE rest <> '' LOOP
        wants_c := in_c AND rest ~ '^[0-9]{2}' OR rest ~ '^(([0-9]{2}){3,}(?![0-9])|[0-9]{4}$)';
        value := 100 - wants_c::integer;
        IF wants_c = in_c THEN
            value := CASE WHEN in_c THEN left(rest, 2)::integer ELSE ascii(rest) - 32 END;
            rest := substr(rest, 2 + in_c::integer);
        END IF;
        in_c := wants_c;
        total := total + value * cardinality(steps);
        steps := steps || value;
    END LOOP;
    steps := steps || total % 103 || 106;

    IF NOT with_text THEN
        FOREACH value IN ARRAY steps LOOP
            result := result || eanfont.letter(value + CASE
                WHEN value = 0 THEN 194 WHEN value < 9 THEN 206 WHEN value < 16 THEN 207
                WHEN value BETWEEN 26 AND 31 THEN 200 WHEN value = 32 THEN 203
                WHEN value BETWEEN 59 AND 62 THEN 179 WHEN value IN (63, 64) THEN 181
                WHEN value < 91 THEN 32 WHEN value > 94 THEN 100
                ELSE (ARRAY[155, 156, 158, 159])[value - 90] END);
        END LOOP;
        RETURN result;
    END IF;

    -- The code stands centred beneath, on two places at each joint of two steps.
    place := -((2 * cardinality(steps) + 2 - length(code)) / 2);
    FOREACH value IN ARRAY 112 || steps LOOP
        result := result || eanfont.letter(7680 + CASE value
            WHEN 104 THEN 106 WHEN 105 THEN 108 WHEN 106 THEN 111 ELSE value END);
        FOR side IN 0..1 LOOP
            place := place + 1;
            CONTINUE WHEN place < 1 OR substr(code, place, 1) IN ('', ' ');
            result := result || eanfont.letter(
                (ARRAY[364, 7840])[side + 1] + ascii(substr(code, place, 1)) - 33);
        END LOOP;
    END LOOP;
    RETURN result || eanfont.letter(7795);
END $$;
