"""Labels with Code 128, Code 39 and GS1-128, up to a pallet's."""

import datetime

import numpy
import openpyxl
import pytest
import zxingcpp
from pyzbar import pyzbar
from support import ROOT, rasterisers
from support.command import eanfont
from support.labels import grey_pages, labels, texts, write_list, zpl_pages
from support.numbers import completed

CARTON = completed("1952481003111")
CHEESE = completed("9952481003111")
SSCCS = [completed(f"3952481000000{serial:04}") for serial in range(1, 5)]


def symbols(image):
    """From the top down, as zxing-cpp shows them, once zbar has read the same data."""
    found = zxingcpp.read_barcodes(image, try_downscale=False, try_rotate=False)
    found.sort(key=lambda symbol: symbol.position.top_left.y)
    assert {symbol.bytes for symbol in found} == {symbol.data for symbol in pyzbar.decode(image)}
    assert all((it.symbology_identifier == "]C1") == it.text.startswith("(") for it in found)
    return [symbol.text for symbol in found]


@pytest.mark.parametrize(
    ("kind", "codes"),
    [
        ("code128", ["0012", "AB-1234", "shelf 7/b", "a^b~c", "00000123456789"]),
        ("code39", ["0012", "AB-1234", "BIN 7"]),
    ],
)
def test_a_shop_s_own_codes_scan_exactly(tmp_path, kind, codes):
    source = write_list(
        tmp_path / "bins.csv", ["Code", "Name"], [(code, "Bolt M8") for code in codes]
    )
    pdf, _ = labels(source, "--as", kind, "--column", "code", "--stock", "50x25", "--dpi", 203)
    for draw in rasterisers.ONE_BIT:
        assert [symbols(page) for page in draw(pdf, 203)] == [[code] for code in codes]


@pytest.mark.parametrize(("stock", "dpi"), [("4x6in", 203), ("100x150", 203), ("A6", 300)])
def test_a_pallet_s_label_has_its_data_titles_and_the_sscc_lowest(tmp_path, stock, dpi):
    source = tmp_path / "pallets.csv"
    source.write_bytes((ROOT / "examples/pallets.csv").read_bytes())
    pdf, _ = labels(source, "--as", "sscc", "--stock", stock, "--dpi", dpi)
    titled = f"SSCC {SSCCS[0]} CONTENT {CARTON} USE BY 2037-12-31 COUNT 96 BATCH/LOT L2611A"
    assert texts(pdf)[0] == f"Strawberry jam 12 x 250 g {titled}"
    zpl, _ = labels(source, "--as", "sscc", "--stock", stock, "--dpi", dpi, ending="zpl")
    for first, _, mixed in [*(draw(pdf, dpi) for draw in rasterisers.ONE_BIT), zpl_pages(zpl, dpi)]:
        assert symbols(first) == [f"(02){CARTON}(17)371231", "(37)96(10)L2611A", f"(00){SSCCS[0]}"]
        assert symbols(mixed) == [f"(00){SSCCS[2]}"]
    # GS1 asks for bars of 31.75 mm: so many rows of dots are alike.
    rows = numpy.asarray(first)
    heights = numpy.diff(numpy.flatnonzero((rows[1:] != rows[:-1]).any(axis=1)))
    assert (heights >= 31.75 * dpi / 25.4 - 1).sum() == 3


def test_pallets_print_four_to_an_a4_sheet_unless_a_stock_is_named(tmp_path):
    rows = [(sscc, "412.5") for sscc in SSCCS]
    pdf, _ = labels(
        write_list(tmp_path / "p.csv", ["SSCC", "Gross weight (kg)"], rows), "--as", "sscc"
    )
    (page,) = grey_pages(pdf)
    width, height = page.width // 2, page.height // 2
    quarters = [page.crop((x, y, x + width, y + height)) for y in (0, height) for x in (0, width)]
    assert list(map(symbols, quarters)) == [["(3301)004125", f"(00){sscc}"] for sscc in SSCCS]


def test_a_carton_s_data_is_built_from_a_workbook_s_columns(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["GTIN", "Product", "Lot", "Best before", "Net weight (kg)"])
    book.active.append([CHEESE, "Cheddar", "007", datetime.date(2037, 3, 4), 12.345])
    book.active.append(["14006381333938", "Brie", None, None, 2])
    book.active.append([CARTON, "Gouda", "A 7", None, None])
    book.active.append([CARTON, "Edam", "A7", "03/04/2037", None])
    book.save(tmp_path / "cartons.xlsx")
    pdf, report = labels(
        tmp_path / "cartons.xlsx", "--gs1", "--stock", "A5", "--dpi", 203, status=1
    )
    fields = [set("".join(symbols(page))[1:].split("(")) for page in rasterisers.mupdf(pdf, 203)]
    assert fields == [
        {f"01){CHEESE}", "15)370304", "3103)012345", "10)007"},
        {"01)14006381333938"},
    ]
    assert 'left out: batch "A 7"' in report and "either number may be the day" in report
    assert "the weight is not in its bars" in report


def test_bracketed_data_is_split_where_one_symbol_is_too_wide(tmp_path):
    data = f"(01){CARTON}(17)371231(10)A7"
    source = write_list(tmp_path / "cartons.csv", ["Data"], [[data]])
    for stock, read in [("A5", [data]), ("A6", [data[:-6], "(10)A7"])]:
        pdf, _ = labels(source, "--as", "gs1-128", "--stock", stock, "--dpi", 203)
        assert symbols(rasterisers.poppler(pdf, 203)[0]) == read
    small = ["--as", "gs1-128", "--stock", "76x25", "--dpi", 203]
    assert "too large" in labels(source, *small, status=1)[1]
    pdf, report = labels(source, *small, "--module", "0.25")
    assert "outside GS1's range" in report and symbols(rasterisers.poppler(pdf, 203)[0]) == [data]


def test_fields_that_cannot_stand_together_leave_their_row_out(tmp_path):
    rows = [(SSCCS[0], CARTON, ""), (SSCCS[1], CARTON[:-1] + "0", 5), (SSCCS[2], CARTON, 5)]
    source = write_list(tmp_path / "p.csv", ["SSCC", "GTIN", "Count"], rows)
    _, report = labels(source, "--as", "sscc", status=1)
    assert "(37)" in report and "check digit should be" in report and "2 left out" in report


def left_out(report):
    return [int(line.split(",")[0][4:]) for line in report.splitlines() if "left out:" in line]


def test_a_pallet_s_content_is_judged_by_its_column_and_its_sscc_is_its_own(tmp_path):
    ssccs = [completed(f"3952481000000{serial:04}") for serial in range(1, 7)]
    # The last of these bodies is a valid UPC-A by luck.
    bodies = ["400638133393", "590123412345", "490123456789", "400638008063"]
    rows = [(sscc, body, 5) for sscc, body in zip(ssccs, bodies, strict=False)]
    rows += [(ssccs[4], CARTON, 5), (ssccs[4], CARTON, 6)]
    source = write_list(tmp_path / "p.csv", ["SSCC", "GTIN", "Count"], rows)
    _, report = labels(source, "--as", "sscc", status=1)
    assert left_out(report) == [2, 3, 4, 5, 7] and "row 6 has the same SSCC" in report


def test_a_batch_that_a_spreadsheet_has_changed_is_left_out(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["GTIN", "Batch size", "Batch", "Gross weight (kg)"])
    for batch in [7, 1234567890123456789, datetime.date(2037, 3, 4), "1.23457E+11", "=A1"]:
        book.active.append([CARTON, 500, batch, "12,5"])
    book.active.append([CARTON, 500, "A1", "2 lb 4 oz"])
    book.active["C2"].number_format = '"L"000'
    book.save(tmp_path / "cartons.xlsx")
    options = ["--gs1", "--stock", "A5", "--dpi", 203]
    pdf, report = labels(tmp_path / "cartons.xlsx", *options, status=1)
    assert left_out(report) == [3, 4, 5, 6, 7] and texts(pdf)[0].endswith("BATCH/LOT L007")


def test_what_stands_for_no_batch_stays_out_of_the_bars(tmp_path):
    source = tmp_path / "cartons.csv"
    batches = ["NA1", "n/a", "-", "TBD", ""]
    source.write_text("GTIN,Batch\n" + "".join(f"{CARTON},{batch}\n" for batch in batches))
    pdf, report = labels(source, "--gs1", "--stock", "A5", "--dpi", 203, status=1)
    assert left_out(report) == [3, 4, 5] and "empty the cell" in report
    assert ["BATCH/LOT" in text for text in texts(pdf)] == [True, False]


def fields_of(folder, text, *options, status=0):
    """Each label's fields, as they scan, and the report."""
    source = folder / "list.csv"
    source.write_text(text)
    source.with_suffix(".pdf").unlink(missing_ok=True)
    pdf, report = labels(source, *options, "--stock", "A5", "--dpi", 203, status=status)
    pages = rasterisers.mupdf(pdf, 203) if pdf.exists() else []
    return [set("".join(symbols(page))[1:].split("(")) for page in pages], report


@pytest.mark.parametrize(
    ("number", "headings", "cells", "fields"),
    [
        (CHEESE, "Qty", "40", {"30)40"}),
        (CHEESE, "Weight (g)", "450", {"3103)000450"}),
        (CHEESE, "Weight", "27 lb", {"3200)000027"}),
        (CHEESE, "Weight (kg)", "12.345", {"3103)012345"}),
        (CARTON, "Weight (kg),Qty", "12.5,40", set()),
        (CARTON, "Gross weight (kg)", "12.5", {"3301)000125"}),
        (CARTON, "Supplier batch,Batch", "X9,A7", {"10)A7"}),
        (CARTON, "Use by (mm/dd/yy)", "04/03/37", {"17)370403"}),
    ],
)
def test_a_carton_has_the_fields_that_gs1_allows(tmp_path, number, headings, cells, fields):
    found, _ = fields_of(tmp_path, f"GTIN,{headings}\n{number},{cells}\n", "--gs1")
    assert found == [{f"01){number}", *fields}]


@pytest.mark.parametrize(
    ("number", "headings", "cells", "options", "status", "words"),
    [
        (CHEESE, "Batch", "A7", "--gs1", 1, "needs a net weight"),
        (CHEESE, "Weight", "27", "--gs1", 1, "its unit must be"),
        (CHEESE, "Weight (oz)", "27", "--gs1", 1, "its unit must be"),
        (CHEESE, "Weight (g)", "1.250", "--gs1", 1, "thousands or decimals"),
        (CHEESE, "Item weight (kg)", "2", "--gs1", 2, "--weight 0"),
        (CHEESE, "Qty,Count", "2,3", "--gs1", 2, "choose it with --count"),
        (CARTON, "Qty", "40", "--count Qty", 1, "only for goods of variable measure"),
        (CHEESE, "Weight (kg)", "25 kg each", "--gs1", 1, "with nothing after it"),
        (CARTON, "Expiry", "122038", "--gs1", 1, "add its order to the heading"),
        (CARTON, "Expiry", "2020-01-31", "--gs1", 1, "has passed"),
        (CARTON, "Best before", "01/2020", "--gs1", 1, "has passed"),
        (f"(01){CARTON}(17)200131", "Name", "Jam", "--as gs1-128", 1, "has passed"),
    ],
)
def test_a_doubtful_field_gives_no_label(tmp_path, number, headings, cells, options, status, words):
    text = f"GTIN,{headings}\n{number},{cells}\n"
    found, report = fields_of(tmp_path, text, *options.split(), status=status)
    assert not found and words in report


def test_a_pattern_gives_what_a_heading_lacks(tmp_path):
    options = "--weight", "{W} lb", "--expiry", "{E} DDMMYY", "--serial", "N", "--batch", 0
    found, _ = fields_of(tmp_path, f"GTIN,W,E,N,Batch\n{CHEESE},27,030437,S1,A7\n", *options)
    assert found == [{f"01){CHEESE}", "3200)000027", "17)370403", "21)S1"}]


def test_a_date_and_a_weight_are_what_their_cells_show(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["GTIN", "Expiry", "Net weight (kg)"])
    book.active.append([CHEESE, datetime.date(2037, 3, 1), 10 / 3])
    book.active["B2"].number_format, book.active["C2"].number_format = "mm/yyyy", "0.00"
    book.save(tmp_path / "a.xlsx")
    (text,) = texts(labels(tmp_path / "a.xlsx", "--gs1")[0])
    assert text.endswith("USE BY 2037-03 NET WEIGHT (kg) 3.33")


@pytest.mark.parametrize(("more", "cell"), [("Boxes", "96"), ("UOM", "KG")])
def test_a_quantity_that_may_not_count_cartons_is_a_question(tmp_path, more, cell):
    text = f"SSCC,GTIN,Qty,{more}\n{SSCCS[0]},{CARTON},1152,{cell}\n"
    assert "--count" in fields_of(tmp_path, text, "--as", "sscc", status=2)[1]


def test_a_pallet_of_variable_measure_has_both_weights(tmp_path):
    text = f"SSCC;GTIN;Anzahl;Nettogewicht kg;Bruttogewicht kg\n{SSCCS[0]};{CHEESE};9;980,5;1.020\n"
    (found,), _ = fields_of(tmp_path, text, "--as", "sscc")
    assert {"3101)009805", "3300)001020"} < found


def test_a_batch_stays_in_the_bars_or_the_missing_column_is_named(tmp_path):
    text = f"SSCC,GTIN,Count,Batch\n{SSCCS[0]},{CARTON},9,A7\n"
    assert "10)A7" in fields_of(tmp_path, text, "--as", "sscc", "--text", "Batch")[0][0]
    found, report = fields_of(tmp_path, f"SSCC,Batch\n{SSCCS[0]},A7\n", "--as", "sscc")
    assert found == [{f"00){SSCCS[0]}"}] and '"Batch" is not in the bars' in report
    assert "GTIN" in report and "--content" in report


def test_a_mixed_pallet_keeps_only_the_lines_that_its_rows_share(tmp_path):
    rows = [(SSCCS[0], CARTON, 5, "Acme", "A7"), (SSCCS[0], "14006381333938", 6, "Acme", "B8")]
    source = write_list(tmp_path / "p.csv", ["SSCC", "GTIN", "Count", "To", "Lot"], rows)
    pdf, _ = labels(source, "--as", "sscc", "--text", "To", "--text", "Lot")
    assert texts(pdf) == [f"Acme SSCC {SSCCS[0]}"]


def test_pallet_labels_verify_against_their_own_list(tmp_path):
    source = tmp_path / "pallets.csv"
    source.write_bytes((ROOT / "examples/pallets.csv").read_bytes())
    pdf, _ = labels(source, "--as", "sscc", "--stock", "4x6in", "--dpi", 203)
    done = eanfont("verify", pdf, "--against", source, "--as", "sscc")
    assert "The barcodes match the list" in done.stdout and "note:" not in done.stderr
