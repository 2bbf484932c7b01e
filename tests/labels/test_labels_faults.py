"""The words on the labels of lists that once gave wrong ones, in tests/lists/faults."""

import re
import shlex
import shutil

import pytest
from support import ROOT, scan
from support.command import eanfont
from support.labels import grey_pages, labels, texts

ROLL = "--stock 76x51 --dpi 300"
PALLET = "--as sscc --stock A5 --dpi 203"
CARTON = "--gs1 --stock A5 --dpi 203"
JAM = "CONTENT 19524810031118"
FIRST, SECOND = "SSCC 395248100000000019", "SSCC 395248100000000026"
DRESSES = [f"Linen Wrap Midi Dress, {s}, {c} 89.00" for s in "SML" for c in ("Sage", "Black")]
JEANS = [f"High-Rise Straight Leg Jeans, {size}, Indigo 110.00" for size in (26, 28, 30)]


def run(folder, command, status):
    name, *options = shlex.split(command)
    if "--stock" not in options:
        options += ROLL.split()
    source = folder / name
    shutil.copy(ROOT / "tests/lists/faults" / name, source)
    return labels(source, *options, status=status)


def left_out(report):
    return [int(row) for row in re.findall(r"^row (\d+), .*?: left out", report, re.M)]


@pytest.mark.parametrize(
    ("command", "words", "rows"),
    [
        ("net-price.csv --price Brutto", ["Butter 1,99"], []),
        ("net-price-only.csv --price 3", ["Mug 11.90"], []),
        ("case-price.csv --price Each", ["Cola 330 ml 0.89", "Water 500 ml 0.59"], []),
        ("offer.csv --offer Aktionspreis", ["Butter 2,49 1,99"], []),
        ("old-price.csv --price 3 --offer 4", ["Butter 2,49 1,99"], []),
        ("sale-price.csv --offer 3", ["Olive oil 500 ml 8.90", "Honey 250 g 6.00 4.50"], []),
        ("per-kg.csv --price Betrag", ["Parmesan 41,88 €"], []),
        ("selling-rate.csv", ["Rice 5 kg 850.00"], []),
        (
            "price-decimals.csv --currency €",
            ["Chair €15.00", "Cable tidy €2.50", "Lamp €35.40"],
            [],
        ),
        ("odd-prices.xlsx --currency €", ["Artikel 0 €2.50", "Artikel 1 €2.00"], [4, 5, 6, 7, 8]),
        ("yen.csv", ["Jam 3.20"], [2]),
        ("zero-price.csv", ["Mug 6.50"], [3]),
        ("price-formats.xlsx", ["a 3.--", "b Fr. 3.-", "c 12.--", "c 12,- €"], [6, 7]),
        (
            "weight-point.xlsx --text Gewicht --text MHD",
            ["Parmesan 1,200 kg 09.01.2027 41,88 €"],
            [],
        ),
        ("short-row.csv", ["Jam 3.20", "Tea 2.85", "Oil 9.90"], [4]),
        ("thousands.csv", ["Jam 3.20", "Oil 9.90"], [3]),
        ("decimal-comma.csv", [], [2, 3, 4]),
        ("decimal-comma.csv --with-suspects", [], [2, 3, 4]),
        (
            "shopify.csv --skip-blank",
            [*DRESSES, *JEANS, "14k Gold Huggie Hoop Earrings 1250.00"],
            [],
        ),
        ("variation-name.csv", ["Coffee beans, 250 g 7.00", "Coffee beans, 1 kg 24.00"], [4]),
        ("copies-decimals.csv --copies-column 'In stock'", ["Cola 1.20"] * 24, []),
        (
            "own-code-as-ismn.csv",
            ["Soy sauce 8.00", "Rice 3.40", "Tea 2.10", "Salt 0.60"],
            [6, 7, 8, 9, 10],
        ),
        ("ean-and-own-codes.csv", ["Soy sauce 8.00", "Rice 3.40"], [3]),
        (
            f"merged-batch.xlsx {PALLET}",
            [
                f"{sscc} {JAM} USE BY 2037-12-31 COUNT 9 BATCH/LOT L1"
                for sscc in ("SSCC 395248100000000002", FIRST)
            ],
            [],
        ),
        (
            f"short-pallet.csv {PALLET}",
            [
                f"{FIRST} {JAM} USE BY 2037-12-31 COUNT 96 BATCH/LOT L1",
                f"SSCC 395248100000000033 {JAM} USE BY 2037-12-31 COUNT 96 BATCH/LOT L3",
            ],
            [3],
        ),
        (f"weight-de.csv {PALLET}", [f"{FIRST} {JAM} GROSS WEIGHT (kg) 980 COUNT 96"], [3]),
        (f"weight-lbs.csv {PALLET}", [f"{FIRST} {JAM} GROSS WEIGHT (lb) 27 COUNT 96"], []),
        (
            f"ddmmyy.csv {PALLET}",
            [
                f"{FIRST} {JAM} USE BY 2037-03-15 COUNT 1",
                f"{SECOND} {JAM} USE BY 2037-12-31 COUNT 1",
            ],
            [],
        ),
        (f"mixed-pallet.csv {PALLET}", [FIRST], []),
        (
            f"carton-qty.csv {CARTON}",
            ["Strawberry jam 12 x 250 g GTIN 14012345000013 USE BY 2037-12-31 BATCH/LOT L2611A"],
            [],
        ),
        (
            f"serial.csv {CARTON}",
            [f"Pump GTIN 19524810031118 BATCH/LOT B7 SERIAL SN-000{n}" for n in (1, 2)],
            [],
        ),
    ],
)
def test_a_label_has_the_right_words_or_its_row_is_named(tmp_path, command, words, rows):
    pdf, report = run(tmp_path, command, status=int(bool(rows)))
    assert (texts(pdf) if pdf.exists() else [], left_out(report)) == (words, rows)


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("net-price.csv", ["1,67", "1,99"]),
        ("net-price-it.csv", ["10,00", "12,20"]),
        ("net-price-only.csv", ["11.900000"]),
        ("case-price.csv", ["14.40", "9.60", "0.89", "0.59"]),
        ("price-paid.csv", ["2.10", "3.00", "6.50", "8.00"]),
        ("new-price.csv", ["2,49", "1,99"]),
        ("old-price.csv", ["2,49", "1,99"]),
        ("offer.csv", ["2,49", "1,99"]),
        ("sale-price.csv", ["4.50", "8.90", "6.00"]),
        ("per-kg.csv", ["34,90 €", "41,88 €"]),
        (f"weight-per-carton.csv {PALLET}", ["12"]),
    ],
)
def test_a_question_shows_each_column_s_first_values(tmp_path, command, shown):
    pdf, report = run(tmp_path, command, status=2)
    examples = "".join(line.partition("such as")[2] for line in report.splitlines())
    assert re.findall('"(.*?)"', examples) == shown and not pdf.exists()


@pytest.mark.parametrize(
    ("name", "ending"), [("short-row", "csv"), ("short-row", "xlsx"), ("thousands", "csv")]
)
def test_a_checked_list_does_not_hide_a_shifted_row(tmp_path, name, ending):
    checked = tmp_path / f"checked.{ending}"
    eanfont("batch", ROOT / f"tests/lists/faults/{name}.csv", "-o", checked)
    words = texts(labels(checked, *ROLL.split(), status=1)[0])
    assert [it for it in words if it != "Tea 2.85"] == ["Jam 3.20", "Oil 9.90"]


def test_amazon_s_three_codes_are_a_question(tmp_path):
    assert '"fnsku"' in run(tmp_path, "fnsku.txt --as code128", status=2)[1]


@pytest.mark.parametrize(
    ("command", "codes"),
    [
        ("zeros.xlsx --as code128", ["001234", "001235", "00.1236"]),
        ("apostrophe.csv --as code128", ["HKS001", "081234000011"]),
        ("upc-or-ean.csv", ["0614141000012", "9524810000025", "0614141000036"]),
        (
            "upc-or-ean.csv --column UPC --else-code EAN",
            ["0614141000012", "9524810000025", "0614141000036"],
        ),
        (
            "ean-and-own-codes.csv --else-code Barcode",
            ["9524810000018", "A000012345", "9524810000025"],
        ),
    ],
)
def test_every_row_scans_as_its_cell_shows(tmp_path, command, codes):
    pages = grey_pages(run(tmp_path, command, status=0)[0])
    assert [scan.as_sent(page) for page in pages] == [[code] for code in codes]


def test_a_name_that_no_font_has_costs_no_size(tmp_path):
    source = tmp_path / "shop.csv"
    # No font in use has this letter of Cypro-Minoan.
    text = (ROOT / "tests/lists/faults/unprintable-name.csv").read_text()
    source.write_text(text.replace("緑茶", "\U00012f90"))
    assert "EAN-13 at 154 %" in labels(source, "--stock", "100x50", "--dpi", 300)[1]


def test_the_lower_bars_that_are_offered_fit(tmp_path):
    command = "carton-4x3.csv --gs1 --stock 4x3in --dpi 203"
    remedy = re.search(r"use (--height \d+)", run(tmp_path, command, status=1)[1])[1]
    (text,) = texts(run(tmp_path, f"{command} {remedy}", status=0)[0])
    assert text.endswith("USE BY 2037-12-31 BATCH/LOT L2611A")
