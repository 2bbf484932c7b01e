"""A workbook made for the classic font, changed as docs/office.md says. It is then saved,
opened by a new LibreOffice at its default macro security, and printed."""

import re
from typing import NamedTuple

import pytest
from support import guides, scan
from support.calc import AS_THE_SETTINGS_SAY, fill_down, put, running, save, shown
from support.command import encode
from support.guides import guide, said
from support.numbers import numbers

STEPS = guide("docs/office.md", "## Moving from the classic font")
HEADINGS = ["Code", "Barcode"]
# All that matters of the classic's module is that the document has one.
OLD_MODULE = "Function EAN13(chaine)\nEnd Function"


class Case(NamedTuple):
    route: str
    kind: str
    old: str
    as_cell: type = str
    at_full_height: bool = False

    @property
    def numbers(self):
        return numbers(self.kind, 40)

    @property
    def cells(self):
        return [self.as_cell(number[:-1]) for number in self.numbers]


CASES = [
    Case("module", "ean13", "=EAN13(A2)"),
    Case("module", "ean13", '=EAN13(TEXT(A2,"000000000000"))', float),
    Case("module", "ean8", "=EAN8(A2)"),
    Case("oxt", "ean13", "=EAN13(A2)", at_full_height=True),
]


def old_workbook(calc, case, path):
    """With the old barcodes pasted into column D, as the first step leaves it."""
    document = calc.with_module(OLD_MODULE)
    sheet = document.Sheets[0]
    options = ["--as", case.kind, "--check-digit", "add", "--scheme", "classic"]
    texts = encode([number[:-1] for number in case.numbers], *options)
    put(sheet, 0, 0, [HEADINGS, *([cell, ""] for cell in case.cells)])
    put(sheet, 3, 1, [[text] for text in texts])
    bars = sheet["B2:B41"]
    bars.CharFontName, bars.CharHeight, bars.Rows.Height = "Code EAN13", 48, 2200
    sheet["A1:B1"].Columns.Width = 5500
    save(document, path, "calc8")
    document.close(True)
    return path


def migrate(calc, case, path):
    guides.delete_modules(calc, path)
    document = calc.open(path, macros=AS_THE_SETTINGS_SAY)
    sheet = document.Sheets[0]
    formulas = said(rf"\| {re.escape(case.old)} \| (.*?) \| (.*?) \|", STEPS)
    for column, formula in zip("BCE", [*formulas, *said(r"(=EXACT\(.*?\))", STEPS)], strict=True):
        sheet[f"{column}2"].FormulaLocal = formula
        fill_down(sheet, column, 40)
    calc.on_main_thread(document.calculateAll)
    checks = shown(sheet, 2, 1, 40), shown(sheet, 4, 1, 40)
    sheet.Columns.removeByIndex(3, 2)
    if case.at_full_height:
        font, points, width, height = said(
            r"in (\w+ EAN) at (\d+) pt.*? (\d+) cm.*? (\d+) pt", STEPS
        )
        bars = sheet["B2:B41"]
        bars.CharFontName, bars.CharHeight = font, int(points)
        bars.Columns.Width, bars.Rows.Height = 1000 * int(width), round(int(height) / 72 * 2540)
    document.store()
    document.close(True)
    return checks


@pytest.fixture(scope="module")
def migrated(profile_for, tmp_path_factory):
    """For each case: its problems, its comparisons, and its PDF."""
    folder, found = tmp_path_factory.mktemp("classic"), {}
    for route in ("module", "oxt"):
        paths = {case: folder / f"{at}.ods" for at, case in enumerate(CASES) if case.route == route}
        with running(profile_for(route)) as calc:
            for case, path in paths.items():
                found[case] = migrate(calc, case, old_workbook(calc, case, path))
        with running(profile_for(route)) as calc:
            for case, path in paths.items():
                found[case] += (guides.reprinted(calc, path),)
    return found


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.route} {case.old}")
def test_every_row_keeps_its_barcode(migrated, case):
    problems, comparisons, pdf = migrated[case]
    assert (problems, comparisons) == ([""] * 40, [True] * 40)
    assert case.kind == "ean8" or any(number.startswith("0") for number in case.numbers)
    entries = [str(cell).removesuffix(".0") for cell in case.cells]
    guides.assert_a_good_list(pdf, HEADINGS, entries, list(map(scan.stored, case.numbers)))
