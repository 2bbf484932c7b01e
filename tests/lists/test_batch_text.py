"""`eanfont batch` on text, however it was saved."""

import gzip

import pytest
from support.lists import batch, numbers, table

A, UPC = "4006381333931", "036000291452"
ROWS = [
    (["name", "code", "price"], ["eanfont_text", "eanfont_note"]),
    (["Crème brûlée €", A, "3.50"], ["4AKGDSL*dddjdb+", ""]),
    (["=1+1", UPC, " 007 "], ["ÄDGAAA*cjbefâ", ""]),
]


@pytest.mark.parametrize("separator, end", [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")])
@pytest.mark.parametrize("quote", ["", '"'])
@pytest.mark.parametrize(
    "bom, encoding",
    [("", "cp1252"), ("", "utf-8"), *(("\ufeff", e) for e in ("utf-8", "utf-16le", "utf-16be"))],
)
def test_the_output_has_the_form_of_the_input(separator, end, quote, bom, encoding):
    def saved(rows):
        lines = (separator.join(quote + cell + quote for cell in row) + end for row in rows)
        return (bom + "".join(lines)).encode(encoding)

    assert batch(saved(row for row, _ in ROWS))[0] == saved(row + own for row, own in ROWS)


def test_blank_and_ragged_rows_keep_their_places():
    text = f'sep=;\ncode;name;more\n\n{A}\r\n{A};"two\nlines";extra\n  \n;;\n1;last'
    output, said = batch(text, status=1)
    assert output.decode().startswith(
        "sep=;\ncode;name;more;eanfont_text;eanfont_note\n\n"
        f'{A};;;4AKGDSL*dddjdb+;\r\n{A};"two\nlines";extra;4AKGDSL*dddjdb+;\n  \n;;;;\n'
        "1;last;;;refused: "
    )
    assert 'row 7, "1"' in said


@pytest.mark.parametrize(
    "text, separator, first",
    [
        (f"tea;{A};1,50\nsalt;{A};2,25\n", ";", ["tea", A, "1,50"]),
        (f"{A},a;b\n{A},c;d\n", ",", [A, "a;b"]),
        (f"a,b,c\t{A}\nd,e,f\t{A}\n", "\t", ["a,b,c", A]),
        ("4,006,381,333,931\n", ",", ["4,006,381,333,931"]),
        (f'="{A}",tea\n', ",", [f'="{A}"', "tea"]),
    ],
)
def test_the_separator_is_the_one_that_frees_the_numbers(text, separator, first):
    rows = table(batch(text)[0], delimiter=separator)
    assert rows[0][:-2] == first and numbers(rows[:1]) == [A]


def test_the_last_row_can_decide_the_encoding():
    text = f"tea,{UPC}\n" * 9000 + f"thé,{UPC}\n"
    for encoding in "cp1252", "utf-8":
        assert batch(text.encode(encoding))[0].startswith(f"tea,{UPC},Ä".encode(encoding))


def test_a_file_in_two_encodings_keeps_its_bytes():
    lines = [f"crème brûlée,{A}".encode(), f"thé,{A}".encode("cp1252")]
    assert batch(b"\n".join(lines))[0] == b"".join(line + b",4AKGDSL*dddjdb+,\n" for line in lines)


def test_another_encoding_can_be_named():
    line = f"ポテト|{A}"
    output = batch(line.encode("shift_jis"), "--encoding", "shift_jis")[0]
    assert output.decode("shift_jis") == f"{line}|4AKGDSL*dddjdb+|\n"
    said = batch(f"чай,{UPC}".encode("cp1251"), "--encoding", "windows-1251", status=1)[1]
    assert "cannot hold the barcode of row 1" in said


def test_bytes_that_the_named_encoding_lacks_are_refused_by_row():
    said = batch(f"{A},a\n{A},".encode() + b"\x81\n", "--encoding", "shift_jis", status=1)[1]
    assert "row 2 is not valid Shift_JIS" in said
    output = batch(f"{A}\n".encode("utf-16be"), "--encoding", "utf-16be")[0]
    assert output.decode("utf-16be") == f"{A},4AKGDSL*dddjdb+,\n"


def test_no_note_starts_a_formula():
    cells = ["=1+1", "+4006381333931", "-1", "@SUM(A1)", f"{A}=2"]
    rows = table(batch("".join(f"{cell}\n" for cell in [A, *cells]), status=1)[0])
    assert [row[0] for row in rows[1:]] == cells
    assert all(row[2].startswith("refused: ") for row in rows[1:])


@pytest.mark.parametrize(
    "data, words",
    [
        pytest.param(f"{A}\n{'x' * 2**21}", "row 2 is longer than the limit of 1 MiB", id="line"),
        pytest.param(A + "," * 20_000, "16382 columns", id="columns"),
        (f'tea,{A}\n"salt,{A}\nsoap,{A}\n', "row 2, column 1: a quotation mark"),
        (f"<html><table><tr><td>{A}", "HTML or XML"),
        (f"{A}\n".encode("utf-16le"), "--encoding the name utf-16le"),
        (A.encode("utf-32"), "UTF-32"),
        (gzip.compress(A.encode(), mtime=0), "gzip"),
        pytest.param(bytes(range(256)), "neither text nor a workbook", id="binary"),
        pytest.param(bytes(5000), "neither text nor a workbook", id="zeros"),
    ],
)
def test_what_is_no_list_is_refused_before_any_output(data, words):
    output, said = batch(data, status=1)
    assert output == b"" and words in said
