"""The manual's steps without macros, followed in Calc. Each file is saved, reopened and printed."""

import random
import string

import pytest
import uno
from support import fontsource, guides, label_sheets, rasterisers, scan
from support.calc import AS_THE_SETTINGS_SAY, CENTRED, TEXT_FORMAT, properties, put, running, save
from support.guides import guide, said
from support.methods import PASTED, PASTED_CODE, pasted_in
from support.numbers import numbers
from support.routes import WORKBOOK

PAGE = "docs/cell-functions.md"
XLSX = "Calc MS Excel 2007 XML"
EANS, CARTONS = numbers("ean13", 40), numbers("itf14", 40)
# Hundredths of a millimetre.
UNITS = {"pt": 2540 / 72, "pixels": 2540 / 96, "cm": 1000}


def codes(longest):
    """Half of them are as long as they may be."""
    chance = random.Random(longest)
    long = ["".join(chance.choices(string.ascii_letters, k=longest)) for _ in range(20)]
    return long + [f"{chance.choice(['AB-', '00'])}{chance.randrange(10**6)}" for _ in range(20)]


def meanings(entries):
    return list(map(scan.stored, entries)) if entries in (EANS, CARTONS) else entries


def printed(document, selection, path):
    data = uno.Any("[]com.sun.star.beans.PropertyValue", properties(Selection=selection))
    return save(document, path, "calc_pdf_Export", FilterData=data)


LONGEST = int(*said(r"your own codes, of up to (\d+)", guide(PAGE, "## The workbook")))
ON_A4 = int(*said(r"A4, which holds a code of (\d+)", guide(PAGE, "## The workbook")))
# The last code is one that only a label of Letter has room for.
LISTS = {"Numbers": EANS, "Code 128": [*codes(ON_A4)[1:], codes(LONGEST)[0]], "ITF-14": CARTONS}


@pytest.fixture(scope="module")
def workbook(calc, tmp_path_factory):
    document = calc.open(WORKBOOK)
    for name, entries in LISTS.items():
        put(document.Sheets[name], 0, 1, [[entry] for entry in entries])
    path = save(document, tmp_path_factory.mktemp("workbook") / "filled.xlsx", XLSX)
    document.close(True)
    document = calc.open(path, macros=AS_THE_SETTINGS_SAY)
    yield document
    document.close(True)


@pytest.mark.parametrize("name", LISTS)
def test_each_list_of_the_workbook_prints(workbook, tmp_path, name):
    pdf = printed(workbook, workbook.Sheets[name]["A1:B41"], tmp_path / "list.pdf")
    guides.assert_a_good_list(
        pdf, ["Barcode:" if name != "ITF-14" else "Barcode"], LISTS[name], meanings(LISTS[name])
    )


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize(
    ("name", "labels"), [("Numbers", "Labels"), ("Code 128", "Code 128 Labels")]
)
def test_each_page_of_the_workbooks_labels_prints(workbook, tmp_path, name, labels, paper):
    sheet, found = workbook.Sheets[labels if paper == "A4" else f"{labels} Letter"], []
    for number in (1, 2, 3):
        sheet["H1"].Value = number
        [area] = sheet.PrintAreas
        cells = sheet.getCellRangeByPosition(0, 0, area.EndColumn, area.EndRow)
        [page] = rasterisers.poppler(printed(workbook, cells, tmp_path / "labels.pdf"), guides.DPI)
        found += guides.readings(list(label_sheets.labels(page, paper)))
    fitting = [it for it in LISTS[name] if paper == "Letter" or len(it) < LONGEST]
    expected = [[it] for it in meanings(fitting)]
    assert found == expected + [[]] * (len(found) - len(expected))


def follow(calc, section, barcode, folder):
    steps = guide(PAGE, section)
    row = rf"\| {barcode} \| ([^|]*) \| (\d+) pt \| (\d+) (\w+) \| (\d+) (\w+) \|"
    font, points, height, height_unit, width, width_unit = said(row, steps)
    formula, entries = (PASTED, EANS) if barcode == "EAN-13" else (PASTED_CODE, codes(LONGEST))
    document = calc.open()
    sheet = document.Sheets[0]
    put(sheet, 0, 0, [["Number", "Barcode"]])
    sheet.Columns["A"].NumberFormat = TEXT_FORMAT
    pasted_in(sheet, formula["en"], entries)
    cells = sheet["B2:B41"]
    cells.CharFontName, cells.CharHeight = font, int(points)
    cells.HoriJustify = cells.VertJustify = CENTRED
    cells.Rows.Height = round(int(height) * UNITS[height_unit])
    cells.Columns.Width = round(int(width) * UNITS[width_unit])
    sheet.Columns["A"].OptimalWidth = True
    path = save(document, folder / "pasted.xlsx", XLSX)
    document.close(True)
    pdf = guides.reprinted(calc, path)
    assert font.replace(" ", "") in " ".join(scan.embedded_fonts(pdf))
    guides.assert_a_good_list(pdf, ["Number", "Barcode"], entries, meanings(entries))


@pytest.mark.parametrize("barcode", ["EAN-13", "Code 128"])
def test_one_formula_gives_a_list_that_scans(calc, tmp_path, barcode):
    follow(calc, "## One formula", barcode, tmp_path)


@pytest.mark.parametrize(
    ("barcode", "package"),
    [("EAN-13", "libre-barcode-ean13-text"), ("Code 128", "libre-barcode-128")],
)
def test_it_scans_in_the_fonts_that_google_sheets_has(tmp_path, barcode, package):
    (fonts := tmp_path / "fonts").mkdir()
    (fonts / "font.ttf").write_bytes(fontsource.truetype(package))
    with running(tmp_path, fonts=fonts) as calc:
        follow(calc, "## Google Sheets", barcode, tmp_path)
