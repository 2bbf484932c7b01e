"""The stocks' measurements, against those that gLabels ships."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support.command import eanfont

TEMPLATES = Path("/usr/share/libglabels-3.0/templates")
MILLIMETRES = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "": 25.4 / 72}
PAPERS = {"A4": "A4", "US-Letter": "Letter"}
# gLabels' users measured by hand: their sizes are this near to the makers', and their grids are
# this far from the middle of the sheet.
SIZE_TOLERANCE, PLACE_TOLERANCE = 0.55, 1.35
# gLabels has these grids off the middle of the sheet, so that a label is up to 2.5 mm from ours.
OFF_CENTRE = {"L7169", "3657", "5195", "4346", "4347"}
# No sheet in gLabels has these cuts, centred.
UNMATCHED = ["L7168", "L7169"]


def mm(text):
    number, unit = re.fullmatch(r"\s*([-\d.]*)\s*(\w*)\s*", text).groups()
    return float(number or 0) * MILLIMETRES[unit]


def measurements(template):
    """The paper, a label's size and each label's middle, if the template is one plain grid."""
    label = template.find("Label-rectangle")
    if label is None or len(label.findall("Layout")) != 1:
        return None
    grid, size = label.find("Layout"), [mm(label.get(side)) for side in ("width", "height")]
    x0, y0, dx, dy = (mm(grid.get(name, "0")) for name in ("x0", "y0", "dx", "dy"))
    middles = [
        (x0 + column * dx + size[0] / 2, y0 + row * dy + size[1] / 2)
        for row in range(int(grid.get("ny")))
        for column in range(int(grid.get("nx")))
    ]
    return PAPERS.get(template.get("size"), "roll"), size, middles


@pytest.fixture(scope="module")
def glabels():
    files = sorted(TEMPLATES.glob("*-templates.xml"))
    templates = [t for file in files for t in ElementTree.parse(file).findall("Template")]
    by_code = {(t.get("brand"), t.get("part")): t for t in templates}
    found = {
        (brand, part): measurements(by_code.get((brand, t.get("equiv")), t))
        for (brand, part), t in by_code.items()
    }
    return {code: known for code, known in found.items() if known}


@pytest.fixture(scope="module")
def stocks():
    return [json.loads(line) for line in eanfont("stocks", "--json").stdout.splitlines()]


def agrees(stock, known, tolerance=PLACE_TOLERANCE):
    paper, size, middles = known
    width, height = stock["label_mm"]
    if paper != stock["paper"] or len(middles) != len(stock["corners_mm"]):
        return False
    if paper == "roll":
        return sorted(size) == pytest.approx(sorted([width, height]), abs=SIZE_TOLERANCE)
    own = [(x + width / 2, y + height / 2) for x, y in stock["corners_mm"]]
    return size == pytest.approx([width, height], abs=SIZE_TOLERANCE) and all(
        a == pytest.approx(b, abs=tolerance) for a, b in zip(own, middles, strict=True)
    )


def test_a_code_that_glabels_knows_has_its_measurements(stocks, glabels):
    pairs = [
        (stock, glabels[key])
        for stock in stocks
        for code in stock["codes"]
        if (key := (stock["maker"].split()[-1], code)) in glabels
    ]
    assert len(stocks) >= 100 and len(pairs) >= 140
    assert {stock["codes"][0] for stock, known in pairs if not agrees(stock, known)} == OFF_CENTRE
    assert all(agrees(stock, known, 2.5) for stock, known in pairs)


def test_every_sheet_has_the_cut_of_some_sheet_in_glabels(stocks, glabels):
    sheets = [stock for stock in stocks if stock["paper"] != "roll"]
    lonely = [s["codes"][0] for s in sheets if not any(agrees(s, k) for k in glabels.values())]
    assert lonely == UNMATCHED


@pytest.mark.parametrize(
    ("words", "first", "count"),
    [
        ("7160", "L7160", 1),
        ("8160", "L7160", 2),
        ("70 x 37 mm", "3474", 2),
        ("2.625x1in", "5160", 1),
        ("dymo 28x89", "99010", 1),
        ("brother", "DK-11201", 8),
    ],
)
def test_stocks_are_found_by_code_size_and_maker(words, first, count):
    rows = eanfont("stocks", *words.split()).stdout.splitlines()[1:]
    assert (rows[0].split()[0], len(rows)) == (first, count)


def test_an_unknown_stock_has_a_remedy():
    assert "--stock 50x30" in eanfont("stocks", "nonesuch", status=1).stderr
