"""`eanfont batch`: finding the numbers, judging them, and what it says."""

import os
import pty
import subprocess

import pytest
from support.command import binary, eanfont
from support.lists import batch, bodies, numbers, table
from support.numbers import completed

A, B, C, WRONG = "4006381333931", "5901234123457", "4901234567894", "4006381333932"


def isbn10(body):
    return body + "0123456789X"[sum(int(d) * at for at, d in enumerate(body, 1)) % 11]


def test_a_book_list_that_has_been_through_a_spreadsheet():
    books = bodies("1", 8, 15) + bodies("04", 7, 70) + bodies("006", 6, 15)
    expected = [completed("978" + book) for book in books]
    text = "id,work_id,isbn,isbn13,title\n" + "".join(
        f'{at},{work},{isbn10(book).lstrip("0")},{int(long):.11e},"Book, the {at}th"\n'
        for at, (work, book, long) in enumerate(
            zip(bodies("2", 6, 100), books, expected, strict=True)
        )
    )
    for options in [], ["--column", "ISBN"], ["--column", 3, "--as", "isbn"]:
        assert numbers(table(batch(text, *options)[0])[1:]) == expected
    assert 'column 4 "isbn13" was passed over' in batch(text)[1]
    output, said = batch(text, "--column", "isbn13", status=1)
    assert all(row[-2] == "" and "rounded" in row[-1] for row in table(output)[1:])
    assert said.endswith("100 rows: 0 encoded (0 repaired), 100 refused\n")


def test_a_till_list_without_check_digits():
    upcs, codes = bodies("0", 10, 250), bodies("0000000", 4, 50)
    text = "".join(f'00{code},"Item",,5.95,"1900-01-01 00:00:00",7\n' for code in codes + upcs)
    assert sum(completed(f"00{upc[:-1]}")[2:] == upc for upc in upcs) > 10
    output, said = batch(text, status=1)
    assert numbers(table(output)) == [""] * 300
    assert "--as upca --check-digit add" in said and "--as upca" in table(output)[-1][-1]

    output, said = batch(text, "--as", "upca", "--check-digit", "add", "--with-suspects")
    assert numbers(table(output)) == [completed(code) for code in codes + upcs]
    assert "300 encoded (300 repaired, 50 to check), 0 refused" in said


def test_a_household_list_with_repeats():
    codes = [A, "7641", "96385074", "2361560*****", f" {B}", "036000291452", A, "0036000291452"]
    text = "".join(f"Item (ground);{code}\n" for code in codes)
    output, said = batch(text, "--repeats", status=1)
    rows = table(output, delimiter=";")
    assert numbers(rows) == [A, "", "96385074", "", B, *codes[5:]]
    assert [row[-1] for row in rows[6:]] == [f"repeat: the same number as row {n}" for n in (1, 6)]
    assert 'row 2, "7641": refused: it has 4 digits' in said
    assert said.endswith("8 rows: 6 encoded (0 repaired, 2 repeated), 2 refused\n")
    assert "repeat" not in batch(text, status=1)[1]


def test_the_last_rows_count_against_the_first():
    cells = [completed(body) for body in bodies("4", 11, 2500)] + bodies("5", 12, 5000)
    assert "7500 rows: 0 encoded" in batch("\n".join(cells), status=1)[1]


def test_numbers_are_found_below_thousands_of_products_without_one():
    text = "name,code\n" + "tea,\n" * 4500 + f"salt,{A}\n"
    output, said = batch(text, status=1)
    assert numbers(table(output)[-1:]) == [A] and len(said.splitlines()) < 10


@pytest.mark.parametrize(
    "text, column",
    [
        (f"date,code\n2024-01-04,{A}\n2024-01-04,{B}\n", 2),
        (f"phone,code,sku\n02079460001,{A},10000001\n02079460002,{B},10000002\n", 2),
        pytest.param("name,code\n" + f"tea,{A}\n" * 30 + f"beans, baked,{B}\n", 2, id="shifted"),
        (f"Jan,Feb,code\n12000001,5,{A}\n12000002,6,{B}\n", 3),
        (f"plu,name\n4011,a\n4012,b\n4013,c\n4014,d\n{A},e\n{B},f\n{C},g\n", 1),
    ],
)
def test_other_figures_are_not_taken_for_product_numbers(text, column):
    done = subprocess.run([binary(), "batch", "-"], input=text, capture_output=True, text=True)
    assert done.stderr.startswith(f"standard input: column {column} ")


@pytest.mark.parametrize(
    "text, options, status, words",
    [
        (f"unit,case\n{A},15400141288763\n", [], 2, ['column 1 "unit"', 'column 2 "case"']),
        (f"EAN,case GTIN\n{WRONG},15400141288763\n", [], 2, ["several columns", "--column"]),
        (f"a,b\n{A},1\n", ["--column", "ean"], 2, ['no column "ean"', 'column 2 "b"']),
        (f"a,b\n{A},1\n", ["--column", 3], 2, ['no column "3"']),
        (f"a,b\n{A},1\n", ["--column", 0], 2, ["from 1"]),
        (f"ean,ean\n{A},{B}\n", ["--column", "ean"], 2, ["several columns are called"]),
        (f"a,b\n{A},1\n", ["--add-on-column", "a"], 2, ["--add-on-column"]),
        (A, ["--sheet", 1], 2, ["no sheets"]),
        (A, ["--check-digit", "add"], 2, ["--as"]),
        (A, ["-o", "labels.ods"], 2, [".xlsx"]),
        ("name,price\ntea,1.20\n", [], 1, ["no column", "--column"]),
        ("\n\n", [], 1, ["empty"]),
    ],
)
def test_what_cannot_be_settled_is_asked(text, options, status, words):
    output, said = batch(text, *options, status=status)
    assert output == b"" and all(word in said for word in words), said


def test_a_product_whose_name_starts_as_a_comment_does_keeps_its_row_and_cells():
    given = [["# 1 tea", A, "x"], ["soap", B], ["# 2 salt", C, "a", "b", "c"]]
    rows = table(batch("\n".join(map(",".join, given)))[0])
    assert [row[: len(cells)] for row, cells in zip(rows, given, strict=True)] == given
    assert numbers(rows) == [A, B, C]


@pytest.mark.parametrize(
    "lines, header, refused",
    [
        (["Stock list", "", "name,code", f"tea,{A}"], 2, 0),
        (["Barcodes,,", "Exported,2024-01-05,", ",,", "name,code,price", f"tea,{A},1"], 3, 0),
        (["Product,Codes,", "name,code,price", f"tea,{A},1"], 1, 0),
        (["name,EAN13,2024", "salt,?,5", "soap,n/a,6", f"tea,{A},1"], 0, 2),
        (["# Made by a till, on Monday", "code", A], 1, 0),
        (["Stock list", "", "code", A], 2, 0),
        (["Stock list", f"tea,{A}"], None, 0),
        (["salt,n/a", f"tea,{A}"], None, 1),
        (["salt,missing,1.20", f"tea,{A},3.50"], None, 1),
        (["4OO6381333931", A], None, 1),
    ],
)
def test_the_header_is_told_from_titles_and_products(lines, header, refused):
    output, said = batch("\n".join(lines), status=int(refused > 0))
    rows = table(output)
    assert len(rows) == len(lines) and numbers(rows[-1:]) == [A]
    headers = [at for at, row in enumerate(rows) if "eanfont_text" in row]
    assert headers == ([] if header is None else [header])
    assert said.endswith(f"1 encoded (0 repaired), {refused} refused\n")


def test_add_ons_get_their_zeros_back_only_where_the_column_lost_them():
    def read(add_ons):
        text = "".join(f"{A},{add_on}\n" for add_on in add_ons)
        return numbers(table(batch(text, "--add-on-column", 2, status=1)[0]))

    assert read(["52495", "5", "999", ""]) == [f"{A}+52495", f"{A}+05", "", A]
    assert read(["52495", "5", "24.95"]) == [f"{A}+52495", "", ""]
    assert read(["05", "5249"]) == [f"{A}+05", ""]


def test_the_scheme_is_obeyed_row_by_row():
    rows = table(batch(f"{A}\n036000291452\n04252614\n", "--scheme", "classic", status=1)[0])
    assert [row[1] for row in rows] == ["4AKGDSL*dddjdb+", "0ADGAAA*cjbefc+", ""]
    assert "classic scheme" in rows[2][2]


def test_a_second_run_replaces_stale_barcodes():
    first = batch(f"code,name\n{A},tea\n{WRONG},salt\n", status=1)[0].decode()
    edited = first.replace(A, C).replace(WRONG, B).replace("\n", ",kept\n")
    rows = table(batch(edited)[0])
    assert rows[0] == ["code", "name", "eanfont_text", "eanfont_note", "kept"]
    assert numbers([row[:4] for row in rows[1:]]) == [C, B]
    assert [row[3:] for row in rows[1:]] == [["", "kept"]] * 2


def test_no_file_is_harmed(tmp_path):
    source, output = tmp_path / "list.csv", tmp_path / "labels.xlsx"
    source.write_text(f"{A},tea\n{B},{'x' * 40_000}\n")
    batch(A, "-o", output)
    earlier = output.read_bytes()
    assert "is the input" in eanfont("batch", source, "-o", source, status=1).stderr
    assert "row 2, column 2" in eanfont("batch", source, "-o", output, status=1).stderr
    assert output.read_bytes() == earlier and len(list(tmp_path.iterdir())) == 2
    assert "missing.csv" in eanfont("batch", tmp_path / "missing.csv", status=1).stderr


def test_progress_shows_on_a_terminal(tmp_path):
    (tmp_path / "list.txt").write_text(f"{A}\n" * 50_000)
    ours, theirs = pty.openpty()
    command = [binary(), "batch", tmp_path / "list.txt", "-o", tmp_path / "labels.csv"]
    with subprocess.Popen(command, stderr=theirs, env={**os.environ, "TERM": "xterm"}):
        os.close(theirs)
        shown = b""
        while b"0 refused" not in shown:
            shown += os.read(ours, 4096)
    os.close(ours)
    assert b"of 50,000 rows" in shown
    assert "\x1b" not in eanfont(*command[1:]).stderr
