"""Workbooks from `eanfont batch`, printed by LibreOffice and read by two scanners."""

import csv
import itertools

import openpyxl
import pytest
import uno
from com.sun.star.sheet import TableFilterField
from com.sun.star.sheet.FilterOperator import NOT_EQUAL
from com.sun.star.table import TableSortField
from support import FONTS, office, scan
from support.calc import properties, running, save
from support.command import eanfont
from support.lists import bodies, saved_as, workbook
from support.numbers import completed
from support.price_lists import printed

TITLE = "2027 prices of Miller & Daughters &P &[Path]"
TERMS = "Prices include tax and hold until the end of June, while stocks last. " * 3
NAMES = [
    "Strawberry jam",
    "Extra virgin olive oil, first cold pressing, from the hills above Kalamata, in a tin",
    "WHOLE BEAN COFFEE MEDIUM ROAST COLOMBIA HUILA WASHED",
]
HEADINGS = "Supplier,Name,Category,EAN,Cost,Price,Margin,Stock,Supplier price,Sold,Remarks"
NUMBERS = [completed(body) for body in bodies("4", 11, 150)]
WRONG = "4006381333932"
OPTIONS = {"font": [], "pictures": ["--pictures"]}


def price(at):
    return 12_345.5 if at == 3 else at + 1.2


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    """150 products under a title, as Excel, Calc and a German till save them."""
    folder = tmp_path_factory.mktemp("shop")
    rows = [[TITLE], [TERMS], [], HEADINGS.split(",")]
    for at, number in enumerate(NUMBERS):
        name = f"{NAMES[at % 3]} no{at}"
        figures = [0.77, price(at), 0.77, 777, 0.77, 777]
        rows.append(["Secret Ltd", name, "Secret", int(number), *figures, "Secret"])
    book = openpyxl.load_workbook(workbook(folder / "shop.xlsx", Stock=rows))
    for cell in book.active["F"][4:]:
        cell.number_format = '"£"#,##0.00'
    book.save(folder / "shop.xlsx")
    with open(folder / "shop.csv", "w", newline="") as file:
        for row in rows:
            cells = [f"{it:.2f}".replace(".", ",") if type(it) is float else it for it in row]
            csv.writer(file, delimiter=";").writerow(cells)
    return folder


def run(source, folder, *options, fonts=FONTS, pages=(), status=0):
    eanfont("batch", source, "-o", folder / "out.xlsx", *options, status=status)
    if "--pictures" in options:
        fonts = folder / "no-fonts"
    return printed(office.convert(folder / "out.xlsx", fonts=fonts), pages)


def symbols(pages):
    return [symbol for page in pages for symbol in page.symbols]


def assert_scan(found, expected, module):
    assert [it.zxing for it in found] == [it.zbar for it in found] == expected
    # LibreOffice makes text a little narrow.
    assert [it.module for it in found] == pytest.approx([module] * len(found), rel=0.015)


@pytest.mark.parametrize(
    "form, paper, way",
    [("xlsx", "a4", "font"), ("ods", "letter", "font"), ("csv", "letter", "pictures")],
)
def test_a_shop_gets_a_price_list(shop, tmp_path, form, paper, way):
    source = saved_as(shop / "shop.xlsx", form) if form == "ods" else shop / f"shop.{form}"
    pages = run(source, tmp_path, "--paper", paper, *OPTIONS[way], pages=(1, 2, 17))
    assert len(pages) == {"a4": 17, "letter": 19}[paper]
    assert pages[0].text.startswith(f"{TITLE} {TERMS}")
    for number, page in enumerate(pages, 1):
        assert page.is_upright and f"{TITLE} · {number} / {len(pages)}" in page.text
        assert {"Name", "EAN", "Price"} <= set(page.text.split())
        assert not {"Secret", "777", "0.77", "0,77", "Cost", "###"} & set(page.text.split())
        assert page.symbols or number not in (1, 2, 17)
        here = [at for at in range(150) if f"no{at}" in page.text.split()] if page.symbols else []
        assert_scan(page.symbols, [scan.stored(NUMBERS[at]) for at in here], 0.33)
        for at, symbol in zip(here, page.symbols, strict=True):
            shown = f"{price(at):.2f}".replace(".", ",") if form == "csv" else f"£{price(at):,.2f}"
            words = [*NAMES[at % 3].split(), f"no{at}", NUMBERS[at], shown]
            assert sorted(symbol.beside.split()) == sorted(words)
    assert all(f"no{at}" in " ".join(it.text for it in pages).split() for at in range(150))


def listed(folder, cells, heading="Barcode"):
    rows = [[f"Item {at}", cell, f"{at}.50"] for at, cell in enumerate(cells)]
    return workbook(folder / "list.xlsx", List=[["Name", heading, "Price"], *rows])


@pytest.mark.parametrize("way", OPTIONS)
def test_each_product_number_scans_in_its_own_row(tmp_path, way):
    codes = ["4006381333931", "036000291452", WRONG, "96385074", "04252614", None]
    codes += ["9780201134476+52495", "9771234567003+05", "15400141288763"]
    options = ["--with-suspects", *OPTIONS[way]]
    pages = run(listed(tmp_path, codes), tmp_path, *options, status=1)
    found, good = symbols(pages), [code for code in codes if code not in (WRONG, None)]
    expected = [scan.stored(scan.expand_upce(it) if it == "04252614" else it) for it in good]
    assert_scan(found[:-1], expected[:-1], 0.33)
    assert_scan(found[-1:], expected[-1:], 0.5)
    for symbol, code in zip(found, good, strict=True):
        assert symbol.beside == f"Item {codes.index(code)} {code} {codes.index(code)}.50"
    assert all(page.is_upright and "refused" not in page.text for page in pages)
    assert WRONG in pages[0].text


GS1 = "(01)14006381333938(17)271231"
CODES = [
    ("code128", "AB-1234", "AB-1234", 0.3),
    ("code128", "Ab-1" * 10, "Ab-1" * 10, 0.3),
    # The longest code is set smaller, so that it fits on the page.
    ("code128", "Wx9-" * 20, "Wx9-" * 20, 0.19),
    ("code39", "AB-1234", "AB-1234", 0.3),
    ("gs1-128", GS1, "011400638133393817271231", 0.5),
    (
        "gs1-128",
        GS1 + "(11)260101(13)260102(20)01",
        "01140063813339381727123111260101132601022001",
        0.5,
    ),
    ("sscc", "340063810000000018", "00340063810000000018", 0.5),
    ("itf", "12345678", scan.stored("12345678"), 0.5),
]


@pytest.mark.parametrize(
    "kind, options",
    [
        *itertools.product(sorted({code[0] for code in CODES}), OPTIONS.values()),
        *itertools.product(["code128", "gs1-128"], [["--with-text"]]),
    ],
)
def test_each_code_scans_and_can_be_read_beside_its_bars(tmp_path, kind, options):
    codes = [code[1:] for code in CODES if code[0] == kind]
    source = listed(tmp_path, [code[0] for code in codes], "Code")
    pages = run(source, tmp_path, "--as", kind, "--column", 2, *options)
    text = "".join(page.text for page in pages).replace(" ", "")
    for at, (symbol, (code, data, module)) in enumerate(zip(symbols(pages), codes, strict=True)):
        assert_scan([symbol], [data], module)
        assert code in text and f"{at}.50" in symbol.beside


@pytest.mark.parametrize("way", OPTIONS)
@pytest.mark.parametrize(
    "order, options, module, said",
    [
        (None, "--size 80%", 0.264, "magnification of 80 %"),
        (None, "--size 200", 0.66, "taken as 200 pt"),
        ("--preset ean --size 24 --height 12 --no-text", "", 0.33, "Shelf at 24 pt"),
        ("--preset ean --dpi 300", "--size 150%", 0.495, "Shelf at 105.5 pt"),
        ("--preset classic --height 40 --size 60", "--size 72", 0.396, "Shelf at 72 pt"),
    ],
)
@pytest.mark.long
def test_rows_and_columns_fit_a_font_and_a_size(tmp_path, order, options, module, said, way):
    fonts, options = FONTS, [*options.split(), *OPTIONS[way]]
    if order:
        fonts = tmp_path / "fonts"
        fonts.mkdir()
        eanfont("build", *order.split(), "--family", "Shelf", "-o", fonts / "shelf.ttf")
        options += ["--font", fonts / "shelf.ttf"]
    codes = [*NUMBERS[:2], "9780201134476+52495"]
    source = listed(tmp_path, codes)
    assert said in eanfont("batch", source, "-o", tmp_path / "out.xlsx", *options).stderr
    found = symbols(run(source, tmp_path, *options, fonts=fonts))
    assert_scan(found, [scan.stored(code) for code in codes], module)


def test_pictures_follow_their_rows_through_sorting_and_filtering(tmp_path):
    codes = [*NUMBERS[:2], WRONG, "15400141288763", NUMBERS[2], NUMBERS[3]]
    book = openpyxl.load_workbook(listed(tmp_path, codes))
    book.active.row_dimensions[7].hidden = True
    book.save(tmp_path / "list.xlsx")
    eanfont("batch", tmp_path / "list.xlsx", "--pictures", "-o", tmp_path / "out.xlsx", status=1)

    with running(tmp_path) as calc:
        document = calc.open(tmp_path / "out.xlsx")
        sheet = document.Sheets[0]
        anchors = {it.Anchor.CellAddress.Row: it.Description for it in sheet.DrawPage}
        assert anchors == {1: codes[0], 2: codes[1], 4: codes[3], 5: codes[4]}
        table = sheet["A2:E6"]
        downwards = uno.Any("[]com.sun.star.table.TableSortField", (TableSortField(Field=0),))
        table.sort(properties(SortFields=downwards, ContainsHeader=False))
        but_one = table.createFilterDescriptor(True)
        but_one.setFilterFields((TableFilterField(Operator=NOT_EQUAL, StringValue="Item 1"),))
        table.filter(but_one)
        pdf = save(document, tmp_path / "sorted.pdf", "calc_pdf_Export")
        document.close(True)
    for symbol, at in zip(symbols(printed(pdf)), [4, 3, 0], strict=True):
        assert_scan([symbol], [scan.stored(codes[at])], 0.5 if at == 3 else 0.33)
        assert symbol.beside == f"Item {at} {codes[at]} {at}.50"
