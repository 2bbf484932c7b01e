"""With no option, `eanfont batch` prints no other product, and loses and leaks nothing."""

import os
import shutil

import openpyxl
import pytest
from support import ROOT, office
from support.command import eanfont
from support.lists import batch, numbers, saved_as, table, workbook

FAULTS = ROOT / "tests/lists/faults"
A, B, C = "4006381333931", "5901234123457", "4901234567894"
SUSPECT = f"Name,EAN\nPen,{A}\nInk,{B}\nJam,{C}\nGum,96385074\n"


@pytest.mark.parametrize("options", [[], ["--as", "ean13"]])
def test_a_lone_short_number_is_refused(options):
    output, said = batch("EAN-13\n376012452975\n", *options, status=1)
    assert table(output)[1][1] == "" and "refused: a digit may be missing" in said
    assert said.index("may be missing") < said.index("--check-digit add")


def test_a_row_to_check_has_no_barcode_until_it_is_confirmed(tmp_path):
    output, said = batch(SUSPECT, status=1)
    assert table(output)[4][2] == "" and table(output)[4][3].startswith("check: ")
    assert "--with-suspects" in said
    assert said.endswith("4 rows: 3 encoded (0 repaired), 0 refused, 1 to check\n")
    batch(SUSPECT, "-o", tmp_path / "a.xlsx", status=1)
    assert not openpyxl.load_workbook(tmp_path / "a.xlsx").active["C5"].value
    for output, _ in batch(SUSPECT, "--with-suspects"), batch(SUSPECT.replace(",96", ",EAN-8 96")):
        assert numbers(table(output)[1:]) == [A, B, C, "96385074"]


def test_a_row_to_check_does_not_match_its_printed_barcode(tmp_path):
    source, printed = tmp_path / "list.csv", tmp_path / "labels.pdf"
    source.write_text(SUSPECT)
    eanfont("labels", source, "--with-suspects", "-o", printed)
    done = eanfont("verify", printed, "--against", source, status=1)
    assert 'row 5 "Gum": check: ' in done.stdout + done.stderr
    eanfont("verify", printed, "--against", source, "--with-suspects")


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_a_new_number_is_on_no_sheet_of_the_file(tmp_path, form):
    book = openpyxl.load_workbook(FAULTS / "two-sheets.xlsx")
    book.worksheets[1].sheet_state = "hidden"
    book.worksheets[1].row_dimensions[4].hidden = True
    book.save(tmp_path / "shop.xlsx")
    output, said = batch(saved_as(tmp_path / "shop.xlsx", form).read_bytes(), "--assign", 20)
    assert table(output)[2][:2] == ["Ink", "2000000000039"]
    assert "copy them into your own list" in said and "keep this list" not in said


@pytest.mark.parametrize("ending", ["xlsx", "csv"])
def test_a_second_run_keeps_the_record_of_the_first(tmp_path, ending):
    source, record = tmp_path / "shop.xlsx", tmp_path / f"new.{ending}"
    shutil.copy(FAULTS / "two-sheets.xlsx", source)
    command = ["batch", source, "--sheet", "New", "-o", record]
    for _ in range(2):
        eanfont(*command, "--assign", 20)
    first = record.read_bytes()
    book = openpyxl.load_workbook(source)
    book["New"].insert_rows(3)
    book["New"]["A3"] = "Glue"
    book.save(source)
    for options in ["--assign", 20], []:
        assert '"2000000000039" in its row 3' in eanfont(*command, *options, status=1).stderr
        assert record.read_bytes() == first
    book["New"]["B4"] = "2000000000039"
    book.save(source)
    eanfont(*command, "--assign", 20)
    rows = table(eanfont("batch", record).stdout.encode())
    assert [row[:2] for row in rows[2:4]] == [["Glue", "2000000000046"], ["Ink", "2000000000039"]]


def test_hidden_cells_are_left_out_of_text_and_are_no_fault(tmp_path):
    rows = [["Cost", "EAN", "Name", "Margin"], *[[None, A, "Pen"]] * 2500, [7.77, B, "Ink", 0.42]]
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", A=[*rows, [1, None, "Secret"]]))
    book.active["E2502"] = "past the first rows"
    book.active.row_dimensions[2503].hidden = True
    for column in "ADE":
        book.active.column_dimensions[column].hidden = True
    book.save(tmp_path / "a.xlsx")
    output, said = batch((tmp_path / "a.xlsx").read_bytes(), "--assign", 20)
    assert table(output)[0] == ["EAN", "Name", "eanfont_text", "eanfont_note"]
    assert table(output)[-1] == [B, "Ink", "5JKLCDO*bcdefh+", ""]
    assert "1 hidden row and 3 hidden columns are left out" in said and "new number" not in said
    assert said.endswith("0 refused, 1 hidden\n")


def test_a_workbooks_text_is_no_formula_in_a_spreadsheet_that_opens_the_csv(tmp_path):
    cells = ["=1+1", "+A1", "-B2", "@SUM(A1)"]
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", A=[["SKU", "Change"]]))
    for cell in cells:
        book.active.append([cell, -1.5])
        book.active.cell(book.active.max_row, 1).data_type = "s"
    book.save(tmp_path / "a.xlsx")
    done = eanfont("batch", tmp_path / "a.xlsx", "--as", "code128", "-o", tmp_path / "b.csv")
    assert "4 cells" in done.stderr
    opened = openpyxl.load_workbook(office.convert(tmp_path / "b.csv", "xlsx")).active
    assert [(cell.value, cell.data_type) for cell in opened["A"][1:]] == [
        (f"'{cell}", "s") for cell in cells
    ]
    assert opened["B2"].value == -1.5
    again = batch((tmp_path / "b.csv").read_bytes(), "--as", "code128")[0]
    assert again == (tmp_path / "b.csv").read_bytes() and numbers(table(again)[1:]) == cells


def test_a_remark_beside_a_workbooks_table_gets_no_note():
    output = batch((FAULTS / "side-note.xlsx").read_bytes())[0]
    for rows in table(output), table(batch(output)[0]):
        assert numbers(rows[1:4]) == [row[0] for row in rows[1:4]]
        assert "reorder" in rows[2] and "note" in rows[6]
        assert [row[-1] for row in rows[1:4]] == [""] * 3


def test_a_control_character_in_every_row_is_kept():
    given = (FAULTS / "control-char.csv").read_bytes()
    rows = table(batch(given)[0])
    assert [row[:2] for row in rows] == table(given) and rows[1][1] == "Jam\x01250 g"
    assert set(numbers(rows[1:])) == {"9524810031111"}


@pytest.mark.parametrize(
    "name, encoding, cell", [("zloty.csv", "cp1250", "7,99 zł"), ("gbk.csv", "gbk", "1,50元")]
)
def test_the_letters_of_other_code_pages_are_detected_and_kept(tmp_path, name, encoding, cell):
    plain = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LANG"))}
    for ending in "xlsx", "csv":
        done = eanfont("batch", FAULTS / name, "-o", tmp_path / f"a.{ending}", env=plain)
        assert "note: read as" in done.stderr
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").active["C2"].value == cell
    assert f";{cell};" in (tmp_path / "a.csv").read_text(encoding)


def test_an_add_on_of_three_or_four_digits_in_a_number_cell_is_refused(tmp_path):
    rows = [["ISBN", "Code"], *(["9780201134476", it] for it in (52495, 5, 2495, 999, "02495"))]
    source = workbook(tmp_path / "a.xlsx", A=rows).read_bytes()
    output, said = batch(source, "--add-on-column", "Code", status=1)
    assert [it[14:] for it in numbers(table(output)[1:])] == ["52495", "05", "", "", "02495"]
    assert "52495 is USD" in said


def test_one_very_wide_row_does_not_widen_a_workbook(tmp_path):
    text = "EAN,Name\n" + f"{A},Pen\n" * 2000 + f"{B},Ink" + ",x" * 16_000
    batch(text, "-o", tmp_path / "a.xlsx", status=1)
    rows = list(openpyxl.load_workbook(tmp_path / "a.xlsx", read_only=True).active.values)
    assert rows[1][:3] == (A, "Pen", "4AKGDSL*dddjdb+") and rows[-1].count("x") == 16_000


def test_only_a_checked_list_that_nobody_has_saved_since_is_replaced(tmp_path):
    for name in "a.xlsx", "a.csv", "a.xlsx", "a.csv":
        batch(f"EAN\n{A}\n", "-o", tmp_path / name)
    openpyxl.load_workbook(tmp_path / "a.xlsx").save(tmp_path / "b.xlsx")
    (tmp_path / "b.csv").write_text((tmp_path / "a.csv").read_text().replace("\n", ",mine\n"))
    by_calc = office.convert(office.convert(tmp_path / "a.xlsx", "ods"), "xlsx")
    for path in tmp_path / "b.xlsx", tmp_path / "b.csv", by_calc:
        assert "--force" in batch(B, "-o", path, status=1)[1]


def test_a_checked_csv_that_was_edited_is_the_users(tmp_path):
    source, output = tmp_path / "list.csv", tmp_path / "checked.csv"
    source.write_text(f"Name,EAN\nPen,{A}\n")
    for _ in range(2):
        eanfont("batch", source, "-o", output)
    edited = output.read_text().replace("Pen", "Nib")
    output.write_text(edited)
    assert "--force" in eanfont("batch", source, "-o", output, status=1).stderr
    assert output.read_text() == edited


def test_two_sheets_of_one_file_get_different_numbers(tmp_path):
    book = openpyxl.Workbook()
    for sheet in book.active, book.create_sheet("Second"):
        for row in [("Name", "EAN"), ("Pen", A), ("Ink", None), ("Tea", None)]:
            sheet.append(row)
    book.save(tmp_path / "two.xlsx")
    runs = [eanfont("batch", tmp_path / "two.xlsx", "--sheet", at, "--assign=20") for at in (1, 2)]
    given = [line.split(",")[1] for run in runs for line in run.stdout.splitlines()[2:]]
    assert len(set(given)) == len(given) == 4 and all(it.startswith("20") for it in given)


def test_a_lone_upca_under_the_heading_ean_13_may_have_lost_a_digit():
    output, _ = batch("EAN-13,Name\n400381333931,Pen\n", status=1)
    assert table(output)[1][2] == "" and table(output)[1][3].startswith("check: ")


def test_a_value_that_its_format_hides_is_left_out_of_text(tmp_path):
    book = openpyxl.Workbook()
    for row in [("Name", "EAN", "Cost"), ("Pen", A, 7.77)]:
        book.active.append(row)
    book.active["C2"].number_format = ";;;"
    book.save(tmp_path / "costs.xlsx")
    done = eanfont("batch", tmp_path / "costs.xlsx")
    assert "7.77" not in done.stdout and "1 hidden cell is left out" in done.stderr
