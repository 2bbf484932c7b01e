"""The guides' steps, followed in Calc on a list with headings. Each sheet is saved, opened by a new
LibreOffice at its default macro security, and printed."""

import random
import re
import string
from typing import NamedTuple

import pytest
from support import guides, scan
from support.calc import CENTRED, TEXT_FORMAT, fill_down, put, running, save
from support.guides import guide, said
from support.numbers import numbers
from support.routes import MODULE
from support.verify import verify

HEADINGS = ["Number", "Barcode"]
EANS = numbers("ean13", 40)
FORMATS = {"ods": "calc8", "xlsx": "Calc MS Excel 2007 XML"}


class Way(NamedTuple):
    steps: str
    function: str
    entries: list
    meanings: list
    ending: str = "ods"


def complete(steps, ending="ods"):
    return Way(steps, "EAN13_TEXT", EANS, list(map(scan.stored, EANS)), ending)


def from_12(steps):
    return complete(steps)._replace(function="EAN13_FROM12", entries=[n[:12] for n in EANS])


def own_codes(steps):
    """Half of them are as long as the steps allow."""
    longest, chance = int(*said(r"holds (\d+) characters", steps)), random.Random(0)
    codes = ["".join(chance.choices(string.ascii_letters, k=longest)) for _ in range(20)]
    codes += [f"{chance.choice(['AB-', '00', 'lot/'])}{chance.randrange(10**6)}" for _ in range(20)]
    return Way(steps, "CODE128_TEXT", codes, codes)


README = guide("README.md", "1. Install")
OFFICE = guide("docs/office.md", "## From numbers to paper")
START = guide("packaging/start-here.html", "3. Make the barcodes")
WAYS = {
    "readme": complete(README),
    "readme from 12": from_12(README),
    "office": complete(OFFICE),
    "office as xlsx": complete(OFFICE, "xlsx"),
    "office from 12": from_12(OFFICE),
    "office codes": own_codes(guide("docs/office.md", "## Your own codes")),
    "start": complete(START),
    "start codes": own_codes(START[START.index("Your own codes") :]),
}
# The README names only the module, and start-here.html only the extension.
ROUTES = {"module": ("readme", "office"), "oxt": ("office", "start")}
CASES = [(route, way) for route, named in ROUTES.items() for way in WAYS if way.startswith(named)]


def follow(sheet, way):
    steps, count = way.steps, len(way.entries)
    formula, source = said(rf"write (={way.function}\((\w)2[^)]*\))", steps)
    [target] = said(r"In (\w)2 write", steps)
    sheet.Columns[source].NumberFormat = TEXT_FORMAT
    put(sheet, sheet.Columns[source].RangeAddress.StartColumn, 0, [HEADINGS])
    sheet[f"{source}2:{source}{count + 1}"].DataArray = [[entry] for entry in way.entries]
    sheet[f"{target}2"].FormulaLocal = formula

    where, font, points, centred = said(r"Set (\w2) in (.*?) at (\d+) pt(, centred)?, and f", steps)
    sheet[where].CharFontName, sheet[where].CharHeight = font, int(points)
    if centred:
        sheet[where].HoriJustify = CENTRED
    fill_down(sheet, target, count)

    *columns, width = said(r"columns (\w) and (\w) ([\d.]+) cm wide", steps)
    for column in columns:
        sheet.Columns[column].Width = round(1000 * float(width))
    for height in re.findall(r"rows (\d+) pt high", steps)[:1]:
        sheet[f"A2:A{count + 1}"].Rows.Height = round(int(height) / 72 * 2540)


def saved(document, way, path):
    try:
        follow(document.Sheets[0], way)
        return save(document, path, FORMATS[way.ending])
    finally:
        document.close(True)


@pytest.fixture(scope="module")
def printed(profile_for, tmp_path_factory):
    """The PDF of each case."""
    pdfs = {}
    for route in ROUTES:
        folder = tmp_path_factory.mktemp(route)
        with running(profile_for(route)) as calc:
            files = {
                name: saved(calc.open(), way, folder / f"{name}.{way.ending}")
                for name, way in WAYS.items()
                if (route, name) in CASES
            }
        with running(profile_for(route)) as calc:
            pdfs |= {(route, name): guides.reprinted(calc, file) for name, file in files.items()}
    return pdfs


@pytest.mark.parametrize(("route", "name"), CASES)
def test_the_steps_give_a_list_that_scans(printed, route, name):
    way, pdf = WAYS[name], printed[route, name]
    guides.assert_a_good_list(pdf, HEADINGS, way.entries, way.meanings)
    # It measures the quiet zones, which the decoders hardly need.
    assert len(verify(pdf)) == 40


def test_the_module_in_the_document_is_turned_off_and_can_be_mended(profile_for, tmp_path):
    """It also shows that these tests run at the default macro security."""
    way = complete(OFFICE)
    with running(profile_for("module")) as calc:
        path = saved(calc.with_module(MODULE.read_text()), way, tmp_path / "own.ods")
        assert not any(guides.scanned(guides.reprinted(calc, path)))
        guides.delete_modules(calc, path)
        guides.assert_a_good_list(guides.reprinted(calc, path), HEADINGS, EANS, way.meanings)


def test_a_narrow_column_and_a_heading_in_bars_are_noticed(calc, tmp_path):
    document = calc.open()
    sheet = document.Sheets[0]
    put(sheet, 0, 0, [HEADINGS, [EANS[0], "beside"]])
    sheet["B1"].CharFontName = "Eanfont EAN"
    pdf = save(document, tmp_path / "bad.pdf", "calc_pdf_Export")
    document.close(True)
    assert guides.is_clipped(pdf)
    assert set(HEADINGS) & set(*guides.words(pdf)) == {"Number"}
