"""A workbook made for the classic font, changed as docs/from-the-classic.md says."""

import random
import re

import openpyxl
import pytest
from openpyxl.styles import Font
from support import ROOT, scan
from support.calc import block, save, shown
from support.command import encode
from support.numbers import completed, digits
from support.routes import MODULE

GUIDE = (ROOT / "docs/from-the-classic.md").read_text(encoding="utf-8")
chance = random.Random(0)
BODIES = {
    "EAN13": [digits(chance, 12) for _ in range(200)],
    "EAN8": [digits(chance, 7) for _ in range(40)],
}


def advised(old):
    """The guide's formulas for the barcode and for its problem, in place of an old one."""
    return re.search(rf"\| `{re.escape(old)}` \| `(.*?)` \| `(.*?)` \|", GUIDE).groups()


def old_workbook(path, bodies, formula, as_cell):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Code", "Barcode"])
    sheet.column_dimensions["B"].width = 30
    for row, body in enumerate(bodies, 2):
        sheet.append([as_cell(body), formula.replace("A2", f"A{row}")])
        sheet.cell(row, 2).font = Font(name="Code EAN13", size=48)
        sheet.row_dimensions[row].height = 80
    sheet.print_area = "B2:B9"
    book.save(path)
    return path


def test_some_of_the_numbers_start_with_zero():
    assert sum(body.startswith("0") for body in BODIES["EAN13"]) >= 10


@pytest.mark.parametrize(
    ("method", "kind", "old", "as_cell"),
    [
        ("module", "EAN13", "=EAN13(A2)", str),
        ("module", "EAN13", '=EAN13(TEXT(A2,"000000000000"))', int),
        ("module", "EAN8", "=EAN8(A2)", str),
        ("oxt", "EAN13", "=EAN13(A2)", str),
    ],
)
def test_every_row_keeps_its_barcode(calc_for, tmp_path, method, kind, old, as_cell):
    bodies = BODIES[kind]
    document = calc_for(method).open(old_workbook(tmp_path / "old.xlsx", bodies, old, as_cell))
    try:
        if method == "module":
            libraries = document.BasicLibraries
            if not libraries.hasByName("Standard"):
                libraries.createLibrary("Standard")
            libraries.getByName("Standard").insertByName("Eanfont", MODULE.read_text())
        sheet = document.Sheets[0]
        for column, formula in enumerate(advised(old), 1):
            rows = range(2, len(bodies) + 2)
            filled = [[formula.replace(",", ";").replace("A2", f"A{row}")] for row in rows]
            block(sheet, column, 1, 1, len(bodies)).setFormulaArray(filled)
        texts, problems = (shown(sheet, column, 1, len(bodies)) for column in (1, 2))
        [page] = scan.pages(save(document, tmp_path / "new.pdf", "calc_pdf_Export"))
    finally:
        document.close(True)
    assert texts == encode(
        bodies, "--as", kind.lower(), "--check-digit", "add", "--scheme", "classic"
    )
    assert set(problems) == {""}
    assert scan.zxing(page) == [scan.stored(completed(body)) for body in bodies[:8]]
