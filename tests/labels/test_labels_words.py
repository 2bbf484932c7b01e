"""Prices, offers, patterns and own codes, read back from the labels."""

import datetime
import re
import subprocess

import numpy
import openpyxl
import pypdfium2
import pytest
from PIL import Image
from support import rasterisers, scan
from support.command import eanfont
from support.labels import grey_pages, labels, texts, write_list
from support.lists import saved_as, workbook
from support.numbers import numbers

CODES = numbers("ean13", 30, 7)[1:10]
ROLL = ["--stock", "76x51", "--dpi", 300]


def printed(folder, headings, rows, *options, status=0):
    """The words on each label, and the report. A row is a number, and the cells between `|`."""
    rows = [[code, *row.split("|")] for code, row in zip(CODES, rows, strict=False)]
    source = write_list(folder / "shop.csv", ["EAN", *headings.split("|")], rows)
    source.with_suffix(".pdf").unlink(missing_ok=True)
    pdf, report = labels(source, *ROLL, *options, status=status)
    return (texts(pdf) if pdf.exists() else []), report


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Cost|Price", "1.10|2.50"),
        ("Prix HT|Prix TTC", "2.08|2.50"),
        ("Compare at price|Price|Sale price", "3.00|2.50|"),
        ("Price|Special price", "2.50|0.00"),
        ("Purchase price|Sale price", "1.10|2.50"),
        ("Price|Weight value (grams)|Forecasted Quantity|Last cost", "2.50|200.0|12.0|1.10"),
        ("Price|Price group|Notes", "2.50|2|2 left"),
        ("Price|Weight (kg)|VAT %|Lager|Option1 Value", "2.50|0.25|7.7|40|8.5"),
    ],
)
def test_a_sure_price_needs_no_question(tmp_path, headings, cells):
    assert printed(tmp_path, headings, [cells], "--no-name")[0] == ["2.50"]


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        *((f"{who} price", "2.50") for who in ("B2B", "Staff", "Competitor", "Landed")),
        *((f"Price|{other}", "2.50|2.00") for other in ("B2B price", "Customer price", "Verð")),
        ("Price|incl. VAT", "2.50|3.00"),
        ("Price|Cost plus 30 %", "2.50|3.25"),
        ("Price|Soldé", "12.50|9"),
        ("Price|Price group 1", "2.50|2.20"),
        ("Price|Buy It Now price", "2.50|2.20"),
        ("Price|Offer", "2.99|2 for £5"),
        ("Price|Discount", "2.99|20%"),
        ("Price|Total", "34.90|41.88"),
        ("価格|特価", "1500|1200"),
    ],
)
def test_any_other_price_is_a_question(tmp_path, headings, cells):
    words, report = printed(tmp_path, headings, [cells], status=2)
    assert not words and all(f'"{it}"' in report for it in f"{headings}|{cells}".split("|"))


def test_a_shop_is_asked_once(tmp_path):
    job, shop = tmp_path / "job.toml", ("Price|Each|Now|Deposit", ["9.00|2.50|2.00|0.25"])
    options = "--price", "Each", "--offer", "Now", "--text", "plus {Deposit}", "--else-code", "EAN"
    assert printed(tmp_path, *shop, *options, "--save-job", job)[0] == ["plus 0.25 2.50 2.00"]
    assert printed(tmp_path, *shop, "--job", job)[0] == ["plus 0.25 2.50 2.00"]


@pytest.mark.parametrize(
    ("cells", "currency", "prices"),
    [
        ("2,5|3|1.299", "€", "2,50 €|3,00 €|1.299,00 €"),
        ("2.5|1,299|.99", "CHF", "CHF 2.50|CHF 1,299.00|CHF 0.99"),
        ("1500.0|980", "¥", "¥1500|¥980"),
        ("0.75|1.275", "KWD", "KWD 0.750|KWD 1.275"),
        ("1,250|0,750|2,125", "", "1,250|0,750|2,125"),
        ("2.50 €/100g|5 euros", "", "2.50 €/100g|5 euros"),
        ("12.500|850", "", "12.500|850"),
        ("99p|$3|2.50 / kg|35.999999999", "£", "99p|$3|2.50 / kg|£36.00"),
    ],
)
def test_a_column_has_one_decimal_sign_and_its_currency_s_decimals(
    tmp_path, cells, currency, prices
):
    found, _ = printed(tmp_path, "Price", cells.split("|"), "--currency", currency)
    assert found == prices.split("|")


def test_what_is_no_price_leaves_its_row_out(tmp_path):
    cells = ["NULL", "n/a", "########", "-1.50", "01. Mai", "Jan 99", "250 g", "1.875", "2.50"]
    words, report = printed(tmp_path, "Price", cells, status=1)
    assert words == ["2.50"] and "8 left out" in report
    words, _ = printed(tmp_path, "Price", ["2.50", "1.200", "5 off", "was 5.99"], status=1)
    assert words == ["2.50"]
    for headings, cells in [("Price (USD)", "2.50"), ("Price|Currency", "2.50|USD")]:
        assert (
            "another currency" in printed(tmp_path, headings, [cells], "--currency=€", status=1)[1]
        )
        assert printed(tmp_path, headings, [cells], "--currency=$")[0] == ["$2.50"]
    words, report = printed(tmp_path, "Price", ["2.50", "2,50", "1,250"], status=1)
    assert words == ["2.50", "2,50"] and "thousands or decimals" in report


def test_a_price_or_a_date_prints_whole_or_not_at_all(tmp_path):
    rows = ["2037-01-09|2.50", f"{'very ' * 40}2|2.50"]
    long_line = "best before " * 20 + "{Date}"
    words, report = printed(tmp_path, "Date|Price", rows, "--text", long_line, status=1)
    assert len(words) == 1 and 'row 2, "' in report and "no room for all" in report
    # No font in use has this letter of Cypro-Minoan.
    words, report = printed(tmp_path, "Price", ["2.50"], "--currency", "\U00012f90", status=1)
    assert not words and "no font has" in report and "--font" in report


@pytest.mark.parametrize("form", ["xlsx", "ods", "xls", "xlsb"])
def test_a_workbook_s_merged_cells_and_formats_are_read_in_every_form(tmp_path, form):
    day = datetime.date(2037, 1, 9)
    rows = [["EAN", "Name", "Price", "Labels", "Date"], [CODES[0], "Tea", 2.5, 2, day]]
    rows += [[CODES[1], None, None, None, day], [CODES[2], "Jam", 2.49, 1, day]]
    book = openpyxl.load_workbook(workbook(tmp_path / "shop.xlsx", Stock=rows))
    for column in "BCD":
        book.active.merge_cells(f"{column}2:{column}3")
    book.active["C4"].number_format = "0"
    for cell in book.active["E"][1:]:
        cell.number_format = "DD.MM.YYYY"
    book.save(tmp_path / "shop.xlsx")
    source = saved_as(tmp_path / "shop.xlsx", form)
    pdf, report = labels(source, *ROLL, "--copies-column", 4, "--text", "Date", status=1)
    assert texts(pdf) == ["Tea 09.01.2037 2.50"] * 4 and "more decimals than would print" in report


@pytest.mark.parametrize("form", ["[Blue]000000", "[$-409]000000", '"00"0'])
def test_a_code_and_a_batch_are_what_their_cells_show(tmp_path, form):
    book = openpyxl.load_workbook(
        workbook(tmp_path / "a.xlsx", A=[["GTIN", "Batch"], [CODES[0], 1234]])
    )
    book.active["B2"].number_format = form
    book.save(tmp_path / "a.xlsx")
    assert texts(labels(tmp_path / "a.xlsx", "--gs1")[0])[0].endswith("BATCH/LOT 001234")
    pdf, _ = labels(tmp_path / "a.xlsx", *ROLL, "--as", "code128", "--column", 2)
    assert scan.as_sent(grey_pages(pdf)[0]) == ["001234"]


def test_two_prices_for_one_number_print_only_on_request(tmp_path):
    rows = [(CODES[0], "2.50"), (CODES[1], "3"), (CODES[0], "2.60"), (CODES[1], "3.00")]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Price"], rows)
    pdf, report = labels(source, *ROLL, status=1)
    assert texts(pdf) == ["3.00"] * 2 and "check: row 4 has the same number" in report
    assert len(texts(labels(source, *ROLL, "--with-suspects")[0])) == 4


def test_rows_that_end_early_print_where_nothing_can_have_moved(tmp_path):
    rows = ["Jam|2.50", "Tea|3.00|7|organic", "Oil|9.90|12", "Rye|4.10"]
    words, _ = printed(tmp_path, "Name|Price|Stock|Note", rows)
    assert words == ["Jam 2.50", "Tea 3.00", "Oil 9.90", "Rye 4.10"]
    words, _ = printed(tmp_path, "Price|Offer", ["2.50", "3.00|1.99"], "--offer", "Offer")
    assert words == ["2.50", "3.00 1.99"]
    assert printed(tmp_path, "Price|Size", ["23|S", "18|42", "15|M"])[0] == ["23", "18", "15"]


def test_cents_that_a_comma_has_split_off_a_short_row_are_missed(tmp_path):
    rows = ["5,71|4|new", "6,20|1|new", "10|31|6"]
    words, _ = printed(tmp_path, "Price|Qty|Notes", rows, "--price", "Price", status=1)
    assert words == ["5,71", "6,20"]


@pytest.mark.parametrize(
    ("above", "below", "words", "status"),
    [("Price", "EUR", ["2.50"], 0), ("Cost", "Price", [""], 0), ("Price", "net", [], 2)],
)
def test_both_rows_of_a_merged_header_count(tmp_path, above, below, words, status):
    rows = [["EAN", above], [None, below], [CODES[0], 2.5]]
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", A=rows))
    book.active.merge_cells("A1:A2")
    book.save(tmp_path / "a.xlsx")
    pdf, _ = labels(tmp_path / "a.xlsx", *ROLL, status=status)
    assert (texts(pdf) if pdf.exists() else []) == words


def test_a_second_table_lends_no_cost(tmp_path):
    source = tmp_path / "shop.csv"
    source.write_text(
        f"EAN,Price,Cost\n{CODES[0]},2.00,1.00\nEAN,Cost,Price\n{CODES[1]},3.00,6.00\n"
    )
    assert texts(labels(source, *ROLL, status=1)[0]) == ["2.00"]
    source.write_text(source.read_text().replace("\nEAN,", "\n,"))
    assert texts(labels(source, *ROLL, "--skip-blank", status=1)[0]) == ["2.00"]


def test_an_offer_is_the_price_to_pay(tmp_path):
    rows = ["2.50|1.99", "2.50|", "2.50|0", "2.50|2.5", "|1.99", "2.50|3.00", "2.50|soon"]
    words, report = printed(tmp_path, "Price|Now", rows, "--offer", "Now", status=1)
    assert words == ["2.50 1.99", "2.50", "2.50", "2.50", "1.99"] and "above the regular" in report
    rows = ["£1.20|99p", "£1.20|NULL", "80p|£1.00"]
    words, _ = printed(tmp_path, "Price|Now", rows, "--offer", "Now", status=1)
    assert words == ["£1.20 99p", "£1.20"]


@pytest.mark.parametrize(("stock", "dpi"), [("50x30", 203), ("99010", 300), ("100x50", 300)])
def test_the_regular_price_is_smaller_and_struck_through(tmp_path, stock, dpi):
    rows = [(CODES[0], "Tea", "10.01", "7.99")]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Name", "Price", "Now"], rows)
    pdf, _ = labels(source, "--offer", "Now", "--stock", stock, "--dpi", dpi)
    with pypdfium2.PdfDocument(pdf) as document:
        page, height = document[0].get_textpage(), document[0].get_height()

        def box(price):
            start, count = page.search(price).get_next()
            boxes = numpy.array([page.get_charbox(at) for at in range(start, start + count)])
            edges = boxes[:, 0].min(), height - boxes[:, 3].max()
            edges += boxes[:, 2].max(), height - boxes[:, 1].min()
            return [round(edge * dpi / 72) for edge in edges]

        regular, offer = box("10.01"), box("7.99")
    assert regular[3] - regular[1] < offer[3] - offer[1] and regular[2] < offer[0]
    for draw in rasterisers.ONE_BIT:
        (image,) = draw(pdf, dpi)
        is_struck = [(numpy.asarray(image.crop(it)) < 128).all(1).any() for it in (regular, offer)]
        assert is_struck == [True, False] and scan.zxing(image) == [scan.stored(CODES[0])]


def test_a_pattern_s_line_is_left_off_where_its_columns_are_empty(tmp_path):
    options = "--name", "{Brand} {Name}", "--text", "zzgl. {Pfand} Pfand"
    rows = ["Acme|Cola|0,25|1,20", "|Brot||2,00"]
    words, _ = printed(tmp_path, "Brand|Name|Pfand|Preis", rows, *options)
    assert words == ["Acme Cola zzgl. 0,25 Pfand 1,20", "Brot 2,00"]
    assert 'no column "Farbe"' in printed(tmp_path, "Name", ["a"], "--text", "{Farbe}", status=2)[1]


def test_a_variant_takes_its_title_by_its_handle_in_any_order(tmp_path):
    rows = ["tee||M", "cap||Red", "tee|T-shirt|S", "cap|Cap - Blue|Blue"]
    words, _ = printed(tmp_path, "Handle|Title|Option1 Value", rows[:1] + rows[2:])
    assert words == ["T-shirt, M", "T-shirt, S", "Cap - Blue"]
    words, report = printed(tmp_path, "Handle|Title|Option1 Value", rows[:3])
    assert words[1] == "Red" and "has no name" in report


def test_a_damaged_number_never_becomes_an_own_code(tmp_path):
    wrong = CODES[0][:-1] + str((int(CODES[0][-1]) + 1) % 10)
    damaged = [wrong, CODES[0][:5] + "O" + CODES[0][6:], "4.00638E+12"]
    cells = [*CODES[1:6], "4011", "M000012349", "", *damaged]
    source = write_list(
        tmp_path / "a.csv", ["EAN", "SKU"], [(it, f"S{n}") for n, it in enumerate(cells)]
    )
    for column, own in [("EAN", ["4011", "M000012349"]), ("SKU", ["S5", "S6", "S7"])]:
        pdf, _ = labels(source, *ROLL, "--else-code", column, status=1)
        assert [scan.as_sent(page) for page in grey_pages(pdf)[5:]] == [[it] for it in own]


def test_text_that_can_be_read_comes_before_large_bars(tmp_path):
    names = ["Hillside smoked almonds 250 g", "Three Rivers extra mature mackerel fillets 250 g"]
    lines = ["Old Mill", "Made in Portugal", "Keep cool", "€12.80 / kg"]
    rows = [(code, names[n % 3 // 2], "€3.20", *lines) for n, code in enumerate(CODES)]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Name", "Price", *"abcd"], rows)
    pdf, report = labels(source, *(f"--text={column}" for column in "abcd"))
    stext = subprocess.check_output(["mutool", "draw", "-q", "-F", "stext", pdf], text=True)
    assert min(map(float, re.findall(r'size="([\d.]+)"', stext))) >= 6.5
    assert "0 shortened" in report


def test_each_book_of_a_list_gets_its_price_as_its_add_on(tmp_path):
    books = ["9780201134476", "9781873671009", "9780130360045"]
    prices = [24.95, "GBP 9.99", 20]
    rows = [["ISBN", "Price (USD)", "Other"], *zip(books, prices, prices, strict=True)]
    source = workbook(tmp_path / "books.xlsx", A=rows)

    def drawn(folder, *options, status=0):
        eanfont("draw", "--list", source, "--format=png", "-o", folder, *options, status=status)
        return sorted(scan.zxing(Image.open(it)) for it in folder.iterdir())

    expected = [f"{n}+{it}" for n, it in zip(books, ["52495", "00999", "52000"], strict=True)]
    expected = [[scan.stored(it)] for it in expected]
    for option in "--price", "--add-on-column":
        assert drawn(tmp_path / option.strip("-"), option, 2) == sorted(expected)
    assert drawn(tmp_path / "other", "--price", 3, status=1) == [expected[1]]
