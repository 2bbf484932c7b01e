"""A workbook from `eanfont batch`, printed by LibreOffice and read by two scanners."""

import subprocess

import pytest
from support import office, scan
from support.command import eanfont
from support.lists import bodies, workbook
from support.numbers import completed

WRONG = "4006381333932"
CODES = [
    *(completed(body) for body in bodies("4", 11, 9)),
    *("036000291452", "96385074", "04252614", "15400141288763", "9780201134476+52495"),
    *(completed(body) for body in bodies("7", 10, 3)),
]


def scanned(code):
    return scan.stored(scan.expand_upce(code) if code == "04252614" else code)


@pytest.mark.parametrize("more_columns", [0, 30])
def test_each_row_scans_as_its_own_number(tmp_path, more_columns):
    codes = [*CODES[:4], WRONG, *CODES[4:]]
    rows = [[f"Item{at}z", code, *[12.5] * more_columns] for at, code in enumerate(codes)]
    header = ["name", "code", *["price"] * more_columns]
    source = workbook(tmp_path / "shop.xlsx", Stock=[header, *rows])
    eanfont("batch", source, "-o", tmp_path / "labels.xlsx", status=1)
    pdf = office.convert(tmp_path / "labels.xlsx")
    texts = subprocess.check_output(["pdftotext", pdf, "-"], text=True).split("\f")[:-1]

    seen = []
    for page, text in zip(scan.pages(pdf), texts, strict=True):
        named = [code for at, code in enumerate(codes) if f"Item{at}z" in text]
        expected = [scanned(code) for code in named if code != WRONG]
        assert scan.zxing(page) == expected
        # zbar does not say which symbol of a page an add-on belongs to.
        assert {found[:14] for found in scan.zbar(page)} >= {code[:14] for code in expected}
        assert ("refused" in text) == (WRONG in named)
        seen += named
    assert seen == codes
