"""What a workbook from `eanfont batch` is set to print, and what it refuses."""

import io
import subprocess
import zipfile

import openpyxl
import pytest
from openpyxl.utils import range_boundaries
from PIL import Image
from support import FONTS, office, rasterisers
from support.command import eanfont, encode
from support.lists import batch, numbers, table, workbook

A, B, C, CARTON = "4006381333931", "5901234123457", "4012345000016", "15400141288763"
# In each pair the first may be what the shop pays.
UNSURE = [
    *(("Price", it) for it in ("Retail price", "Customer price", "RSP", "Sale price", "Price")),
    *[("Preis", "VK netto"), ("Invoice price", "Ticket"), ("Price in", "Price out")],
    *[("Landed price", "Price"), ("Price paid", "Sell for"), ("进价", "售价")],
]


def written(folder, text, *options, status=0):
    said = batch(text, "-o", folder / "out.xlsx", "--paper=a4", *options, status=status)[1]
    return openpyxl.load_workbook(folder / "out.xlsx").active, said


def printed_columns(sheet, row=1):
    """A row's cells in the columns that print, without the barcodes'."""
    first, _, last, _ = range_boundaries(sheet.print_area.partition("!")[2])
    groups = [it for it in sheet.column_dimensions.values() if it.hidden]
    shown = [at for at in range(first, last + 1) if not any(g.min <= at <= g.max for g in groups)]
    return ",".join(sheet.cell(row, at).value for at in shown).replace(",eanfont_text", "")


def part(folder, name):
    with zipfile.ZipFile(folder / "out.xlsx") as file:
        return file.read(name)


@pytest.mark.parametrize(
    "headings, rows, printed",
    [
        (
            "Cost,Price,Margin,Supplier price,Supplier,Notes",
            "1.00,2.00,0.5,1.10,Acme,slow",
            "Price",
        ),
        ("Cost,Stock", "1.00,7", ""),
        ("Sale price,Regular price", "1.50,2.00", "Sale price,Regular price"),
        ("Price,Aktionspreis", "2.00,1.50|3.00,|4.00,", "Price,Aktionspreis"),
        ("Unit price,Sales,VAT,Weight,Old price", "0.89,3,7.5,0.25,0.99", "Unit price"),
        ("Price,Unit,Currency", "2.00,kg,EUR", "Price,Unit,Currency"),
        ("Price,Bought at", "2.50 / piece,1.20 EUR from Acme", "Price"),
        # Words print where they tell two products of one name apart, or where there is no money.
        ("Size,Notes,Price", "S,slow,2.00|XL,slow,2.50", "Size,Price"),
        ("Pack,Stock,Price", "250 g,3,7.00|1.5 kg,4,24.00", "Pack,Price"),
        ("Location,Supplier,Batch,Other", "Yard,Acme,A7,80", "Location,Batch"),
    ],
)
def test_customers_prices_print_and_costs_do_not(tmp_path, headings, rows, printed):
    products = [
        f"Pen,{number},{row}" for number, row in zip([A, B, C], rows.split("|"), strict=False)
    ]
    sheet, said = written(tmp_path, "\n".join([f"Name,EAN,{headings}", *products]))
    expected = f"Name,EAN,{printed}".strip(",")
    assert printed_columns(sheet) == expected
    assert ", ".join(f'"{it}"' for it in expected.split(",")) + " are printed" in said
    assert ",".join(cell.value for cell in sheet[2][:-2]) == products[0]


@pytest.mark.parametrize(
    "headings, rows",
    [
        *((f"{a},{b}", "1.10,2.00") for a, b in UNSURE),
        ("Net price", "1.67"),
        ("Preis alt", "2.49"),
        ("Preis,Preis neu", "2.49,1.99"),
        ("Our price,RRP", "1.99,2.49"),
        ("Case price,Each", "14.40,0.89"),
        # Cells that have shifted.
        ("Size,Price,Cost", "S,3.20,1.92|4.10,2.46"),
        ("Price,Note", "3.20|1,299.00"),
    ],
)
def test_where_the_price_is_not_sure_none_prints(tmp_path, headings, rows):
    products = [f"{n},Pen {n},{row}" for n, row in zip([A, B], rows.split("|"), strict=False)]
    sheet, said = written(tmp_path, "\n".join([f"EAN,Name,{headings}", *products]))
    assert set(printed_columns(sheet).split(",")) <= {"EAN", "Name", "Size"}
    assert "no price prints" in said and "--print" in said


def test_a_decimal_comma_that_split_every_row_prints_no_price(tmp_path):
    rows = "".join(f"{number},Pen,3,20\n" for number in (A, B, C))
    sheet, said = written(tmp_path, f"EAN,Name,Price\n{rows}")
    assert printed_columns(sheet) == "EAN,Name" and "row 2 has more or fewer cells" in said
    named = batch(f"EAN,Name,Price\n{rows}", "--print=Price", "-o", tmp_path / "b.xlsx", status=1)
    assert "row 2 has more or fewer cells" in named[1] and not (tmp_path / "b.xlsx").exists()


def test_no_column_of_another_table_prints(tmp_path):
    beside = f"EAN,Name,Price,EAN,Name,Price\n{A},Pen,1.00,{B},Ink,2.00\n"
    assert printed_columns(written(tmp_path, beside, "--column=4")[0]) == "EAN"
    below = f"EAN,Name,Price,Cost\n{A},Pen,2.00,1.00\nEAN,Name,Cost,Price\n{B},Ink,1.00,2.00\n"
    assert printed_columns(written(tmp_path, below, status=1)[0]) == "EAN,Name"


def test_remarks_never_stand_in_for_names(tmp_path):
    text = f"EAN,What,Price,Remarks\n{A},Pen,2.00,we pay Acme half of that\n"
    assert printed_columns(written(tmp_path, text)[0]) == "EAN,What,Price"


def test_an_offer_that_comes_late_prints(tmp_path):
    text = "EAN,Price,Sale price\n" + f"{A},4.99,\n" * 3000 + f"{B},4.99,2.99\n"
    assert printed_columns(written(tmp_path, text)[0]) == "EAN,Price,Sale price"


def test_a_price_without_a_heading_prints_once_it_is_named(tmp_path):
    text = f"Pen,{A},0.80,1.20\nInk,{B},2.00,3.50\n"
    sheet, said = written(tmp_path, text)
    assert "no price prints" in said and printed_columns(sheet).startswith(f"Pen,{A},4")
    assert printed_columns(written(tmp_path, text, "--print", 4)[0]).startswith(f"Pen,{A},1.20,4")
    assert (
        "give --print a heading" in batch(text, "--print=x", "-o", tmp_path / "a.xlsx", status=2)[1]
    )


@pytest.mark.parametrize(
    "private", ["Margin,35%,,", "Aufschlag,35 %,,", "Supplier's discount 35 %,,,"]
)
def test_figures_about_costs_around_the_table_do_not_print(tmp_path, private):
    above = f"Prices,,,\n{private}\nValid in May,,Bought in April,\n"
    written(
        tmp_path, f"{above}Name,EAN,Cost,Price\nPen,{A},1,2\nTotal cost,,,77.70", "--skip-blank"
    )
    pdf = office.convert(tmp_path / "out.xlsx")
    shown = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
    assert "Valid in May" in shown and "Pen" in shown and shown.startswith("Prices")
    assert "35" not in shown and "April" not in shown and "77" not in shown


def test_a_late_row_widens_its_columns(tmp_path):
    rows = [["EAN", "Price"], *[[A, 1.5]] * 2100]
    widths = []
    for more in [], [[CARTON, 123456789.5]]:
        source = workbook(tmp_path / "a.xlsx", A=rows + more).read_bytes()
        sheet = written(tmp_path, source, "--with-suspects")[0]
        widths.append([sheet.column_dimensions[at].width for at in "BC"])
    assert all(late > 1.5 * early for early, late in zip(*widths, strict=True))


@pytest.mark.parametrize("options", [[], ["--pictures"]])
def test_folded_columns_are_read_back_and_hidden_ones_stay_hidden(tmp_path, options):
    rows = [["Origin", "EAN", "Secret", "Cost", "Name", "Price"], ["Peru", A, "x", 1, "Pen", 2]]
    book = openpyxl.load_workbook(workbook(tmp_path / "shop.xlsx", Stock=rows))
    book.active.column_dimensions.group("C", "C", hidden=True)
    book.save(tmp_path / "shop.xlsx")
    source = (tmp_path / "shop.xlsx").read_bytes()
    assert printed_columns(written(tmp_path, source, *options)[0]) == "EAN,Name,Price"
    output = tmp_path / "out.xlsx"
    for again in output, office.convert(output, "xlsx"):
        assert batch(again.read_bytes())[0] == batch(source)[0]
    eanfont("labels", output, "-o", tmp_path / "labels.pdf")
    eanfont("verify", tmp_path / "labels.pdf", "--against", output)


def test_a_code_beside_its_bars_is_the_one_that_they_hold(tmp_path):
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", A=[["SKU", "Name"], [12, "Pen"]]))
    book.active["A2"].number_format = '"AB-"0000'
    book.active.column_dimensions["A"].hidden = True
    book.save(tmp_path / "a.xlsx")
    sheet = written(tmp_path, (tmp_path / "a.xlsx").read_bytes(), "--as=code128", "--column=1")[0]
    assert printed_columns(sheet) == "SKU,Name"
    assert [sheet["A2"].value] == numbers(list(sheet.values)[1:]) == ["AB-0012"]


def test_the_page_has_no_scale_and_no_resolution(tmp_path):
    words = ' horizontalDpi="200" verticalDpi="200"'
    source = workbook(tmp_path / "a.xlsx", hisTORY=[["Name", "EAN"], [f"<pageSetup {words}", A]])
    sheet = written(tmp_path, source.read_bytes())[0]
    assert (sheet.title, sheet["A2"].value) == ("Products", f"<pageSetup {words}")
    assert dict(sheet.page_setup) == {"paperSize": "9", "orientation": "portrait"}
    assert not sheet.sheet_properties.pageSetUpPr.fitToPage


def test_a_picture_is_whole_dots_in_its_cell_and_has_its_number(tmp_path):
    bare = tmp_path / "bare.ttf"
    eanfont("build", "--preset", "ean", "--no-text", "-o", bare)
    pictures = []
    for options in [], ["--font", bare]:
        sheet = written(tmp_path, f"EAN\n{A}\n", "--pictures", *options)[0]
        pictures.append(Image.open(io.BytesIO(part(tmp_path, "xl/media/image1.png"))).convert("L"))
    assert pictures[0].tobytes() == pictures[1].tobytes()
    assert set(rasterisers.runs(pictures[0], 50)) == {3, 6, 9, 12}
    [anchor] = [image.anchor for image in sheet._images]
    assert (anchor._from.row, anchor._from.col) == (anchor.to.row, anchor.to.col) == (1, 1)
    assert anchor.editAs is None and anchor.pic.nvPicPr.cNvPr.descr == A
    # In English Metric Units.
    assert (anchor.to.colOff - anchor._from.colOff) / 36_000 == pytest.approx(37.29, abs=0.05)
    assert sheet["B2"].number_format == ";;;" and numbers(list(sheet.values)[1:]) == [A]
    assert b'autoCompressPictures="0"' in part(tmp_path, "xl/workbook.xml")


def font(name):
    return f"--font={FONTS}/Eanfont{name}-Regular.ttf"


@pytest.mark.parametrize(
    "rows, options, status, said",
    [
        ([A] * 10_001, ["--pictures"], 1, "may have 10000; split it, or leave --pictures out"),
        ([A, CARTON], [font("EAN"), "--with-suspects"], 1, "row 2: this font does not draw ITF-14"),
        ([A], ["--size=12"], 1, "choose a size at which it is 0.264 mm or more"),
        ([A], ["--size=12%", "--pictures"], 1, "choose a size at which it is 0.264 mm or more"),
        ([A], ["--size=0"], 1, "the size must be from 1"),
        ([A], ["--size=410"], 1, "409 points"),
        (["Wx9-" * 20], ["--as=code128", "--size=60"], 1, "smaller with --size"),
        (["(01)14006381333938(10)ABCDEFGHIJKLMNOP"], ["--as=gs1-128", "--size=100"], 1, "smaller"),
        (["AB-1"], ["--as=code128", font("128Typed")], 2, "the font is for typing"),
        (["AB-1"], ["--as=code128", font("128"), "--with-text"], 2, "preset code128-text"),
        ([A], [f"--font={__file__}"], 1, "give a .ttf file"),
    ],
)
def test_what_would_not_scan_or_fit_is_refused(tmp_path, rows, options, status, said):
    assert said in batch("\n".join(rows), "-o", tmp_path / "a.xlsx", *options, status=status)[1]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("option", ["--pictures", "--size=80", "--print=1", font("EAN")])
def test_a_workbooks_options_are_refused_for_text(tmp_path, option):
    for output in [], ["-o", tmp_path / "a.csv"]:
        text, said = batch(A, option, *output, status=2)
        assert "is for a workbook" in said and not text and not list(tmp_path.iterdir())


def test_the_text_beneath_a_code_has_its_own_font_and_spelling(tmp_path):
    eanfont(
        "build", "--preset=code128-text", "--height=8", "--family=Bin", "-o", tmp_path / "b.ttf"
    )
    plain, with_text = (encode(["AB-1"], "--as=code128", *it)[0] for it in ([], ["--with-text"]))
    for options, family, text in [
        ([], "Eanfont 128", plain),
        (["--with-text"], "Eanfont 128 Text", with_text),
        (["--font", tmp_path / "b.ttf"], "Bin", with_text),
    ]:
        cell = written(tmp_path, "AB-1\n", "--as=code128", *options)[0]["B1"]
        assert (cell.font.name, cell.value) == (family, text)
        again = batch((tmp_path / "out.xlsx").read_bytes(), "--as=code128", "--column=1")[0]
        assert table(again) == [["AB-1", plain, ""]]


def test_text_in_an_encoding_without_the_letters_is_refused(tmp_path):
    text = "SKU,Name\nAB-1,Crème brûlée\n".encode("cp1252")
    options = "--as=code128", "--with-text", "--encoding=windows-1252", "-o", tmp_path / "a.csv"
    assert (
        "cannot hold the barcode of row 2; write a workbook" in batch(text, *options, status=1)[1]
    )
    assert not list(tmp_path.iterdir())
