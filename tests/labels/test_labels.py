"""What `eanfont labels` puts on a label, where it puts the label, and what it reports."""

import os
import subprocess
import zipfile

import openpyxl
import pypdfium2
import pytest
from PIL import ImageOps
from support import ROOT, scan
from support.command import eanfont
from support.labels import font_with, grey_pages, labels, shop, stickers, texts, write_list
from support.numbers import completed, numbers

CODES = numbers("ean13", 30, 7)[1:10]
# Valid, but it looks as if a spreadsheet had rounded it.
ROUND = next(n for head in range(400630, 400650) if (n := completed(f"{head}000000")).endswith("0"))
ROLL = ["--stock", "57x32", "--dpi", 300]


def scanned(pdf, stock="L7160"):
    """Each place's index in CODES, or None where it is empty."""
    known = {scan.stored(code): index for index, code in enumerate(CODES)}
    return [known[read[0]] if read else None for read in map(scan.zxing, stickers(pdf, stock))]


def named(path, names):
    return write_list(
        path, ["EAN", "Name", "Price"], [(c, n, "2.50") for c, n in zip(CODES, names, strict=False)]
    )


def test_the_example_prints_whole_with_its_price_and_never_its_cost(tmp_path):
    pdf = tmp_path / "labels.pdf"
    report = eanfont("labels", ROOT / "examples/products.csv", "-o", pdf).stderr
    assert 'name from column 2 "Name", price from column 3 "Price"' in report
    assert "12 labels for 12 rows on 1 page; 0 left out, 0 shortened" in report
    (text,) = texts(pdf)
    assert "€3.20" in text and "€1.92" not in text
    assert all(word in text for word in ("Crème fraîche", "Μέλι", "Гречка"))


def test_a_workbook_s_price_looks_as_in_the_sheet_and_hidden_rows_are_left_off(tmp_path):
    book = openpyxl.Workbook()
    for row in [
        ("Cost", "Product", "EAN", "Retail price", "Origin"),
        (1, "Tea", CODES[0], 2.5, "Kenya"),
        (1, "Old", CODES[1], 1, ""),
    ]:
        book.active.append(row)
    book.active["D2"].number_format = '"£"0.00'
    book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "shop.xlsx")
    pdf, report = labels(tmp_path / "shop.xlsx", *ROLL, "--text", "origin")
    assert texts(pdf) == ["Tea Kenya £2.50"] and "1 hidden" in report
    assert texts(
        labels(tmp_path / "shop.xlsx", *ROLL, "--no-name", "--price", 1, "--currency", "$")[0]
    ) == ["$1"]


def test_what_tells_products_apart_survives_and_every_shortened_row_is_named(tmp_path):
    stem = "Organic strawberry and rhubarb preserve with real Madagascar vanilla pods"
    ends = ["250 g", "400 g", "smooth", "chunky", "1 kg", "2 kg", "5 kg"]
    source = named(tmp_path / "shop.csv", [f"{stem} {end}" for end in ends])
    pdf, report = labels(source, "--stock", "38x25", "--dpi", 300)
    for row, (text, end) in enumerate(zip(texts(pdf), ends, strict=True), 2):
        assert text.startswith("Organic") and text.endswith(f"… {end} 2.50")
        assert (
            f'row {row}, "{CODES[row - 2]}": shortened: the name prints as "{text[:-5]}"' in report
        )


def test_a_failed_formula_is_no_price(tmp_path):
    rows = [(CODES[0], "#1 Tea", "2.50"), (CODES[1], "Jam", "#N/A"), (CODES[2], "#REF!", "1")]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Name", "Price"], rows)
    pdf, report = labels(source, *ROLL, status=1)
    assert texts(pdf) == ["#1 Tea 2.50"] and report.count("a formula has failed") == 2


def test_a_label_without_its_name_or_price_is_named(tmp_path):
    rows = [
        (CODES[0], "", "2.50", "x"),
        (CODES[1], "Jam", "", "x"),
        (CODES[2], "Tea", "1", "Err:502"),
    ]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Name", "Price", "Origin"], rows)
    pdf, report = labels(source, *ROLL, "--text", "origin", status=1)
    assert texts(pdf) == ["x 2.50", "Jam x"]
    for row, words in [(2, "has no name"), (3, "has no price"), (4, "a formula has failed")]:
        assert any(f"row {row}," in line and words in line for line in report.splitlines())
    unknown = write_list(tmp_path / "other.csv", ["EAN", "Name", "Amount"], [(CODES[0], "Tea", 2)])
    assert "give it with --price" in labels(unknown, *ROLL)[1]


@pytest.mark.parametrize("headings", ["Price,Price", "Price,RRP", "Unit price,Sale price"])
def test_of_two_prices_none_is_guessed(tmp_path, headings):
    header = ["EAN", *headings.split(",")]
    source = write_list(tmp_path / "shop.csv", header, [(CODES[0], "1.10", "2.50")])
    assert "with --price" in labels(source, *ROLL, status=2)[1]
    assert texts(labels(source, *ROLL, "--price", 3)[0]) == ["2.50"]


def test_a_workbook_s_own_currency_survives_batch(tmp_path):
    """Excel stores the currency button's format under a built-in id, with the user's own code."""
    book = openpyxl.Workbook()
    for row in [("EAN", "Price"), (CODES[0], 2.445), (CODES[1], 3.5)]:
        book.active.append(row)
    book.active["B2"].number_format = '#,##0.00\\ "€"'
    book.active["B3"].number_format = openpyxl.styles.numbers.BUILTIN_FORMATS[7]
    book.save(tmp_path / "plain.xlsx")
    with (
        zipfile.ZipFile(tmp_path / "plain.xlsx") as plain,
        zipfile.ZipFile(tmp_path / "shop.xlsx", "w") as shop,
    ):
        for name in plain.namelist():
            shop.writestr(name, plain.read(name).replace(b'numFmtId="164"', b'numFmtId="44"'))
    eanfont("batch", tmp_path / "shop.xlsx", "-o", tmp_path / "checked.xlsx")
    for name in ("shop.xlsx", "checked.xlsx"):
        assert texts(labels(tmp_path / name, *ROLL)[0]) == ["2,45 €", "3,50"]


def test_right_to_left_names_keep_their_order(tmp_path):
    pdf, _ = labels(named(tmp_path / "shop.csv", ["דבש פרחים"]), *ROLL)
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0].get_textpage()
        left = {
            page.get_text_range(at, 1): page.get_charbox(at)[0] for at in range(page.count_chars())
        }
    assert sorted("דבשפרחים", key=left.get, reverse=True) == list("דבשפרחים")


def test_a_missing_letter_is_reported_until_a_font_has_it(tmp_path):
    # No font in use has this letter of Cypro-Minoan.
    letter, font = "\U00012f90", tmp_path / "home/.fonts/old.ttf"
    font.parent.mkdir(parents=True)
    font_with(letter, font)

    source = named(tmp_path / "shop.csv", [f"Oil {letter}"])
    pdf, report = labels(source, *ROLL)
    assert f"no font has the letters {letter}" in report and "--font" in report
    assert texts(pdf) == ["Oil 2.50"]
    assert texts(labels(source, *ROLL, "--font", font)[0]) == [f"Oil {letter} 2.50"]
    at_home = {**os.environ, "HOME": str(tmp_path / "home")}
    for options in ([], ["--font", "old signs"]):
        eanfont("labels", source, "-o", pdf, *ROLL, *options, env=at_home)
        assert texts(pdf) == [f"Oil {letter} 2.50"]
    assert "neither a font file nor" in labels(source, *ROLL, "--font", "Nonesuch", status=1)[1]


def test_copies_start_on_a_half_used_sheet_and_rows_left_out_use_no_sticker(tmp_path):
    wrong = CODES[5][:-1] + str((int(CODES[5][-1]) + 1) % 10)
    rows = [
        (CODES[0], 2),
        (wrong, 1),
        (CODES[1], 0),
        (CODES[2], "many"),
        (ROUND, 1),
        (CODES[3], "3.0"),
        (CODES[4], ""),
    ]
    source = write_list(tmp_path / "shop.csv", ["EAN", "Qty"], rows)
    pdf, report = labels(source, "--copies-column", "qty", "--start", 19, status=1)
    assert scanned(pdf) == [None] * 18 + [0, 0, 3, 3, 3] + [None] * 19
    assert [line.split(",")[0] for line in report.splitlines() if "left out:" in line] == [
        "row 3",
        "row 5",
        "row 6",
    ]
    assert "2 with no copies" in report and "--start 3" in report and "--with-suspects" in report
    pdf, report = labels(source, *ROLL, "--copies", 2, "--with-suspects", status=1)
    assert len(texts(pdf)) == 12 and "check:" in report


def test_an_offset_moves_everything_and_an_outline_shows_the_stickers(tmp_path):
    source = shop(tmp_path / "shop.csv", CODES[:1])

    def ink(*options):
        (page,) = grey_pages(labels(source, *options)[0], 254)
        return [edge / 10 for edge in ImageOps.invert(page).getbbox()]

    moved = [a - b for a, b in zip(ink("--offset", "-2,1.5"), ink(), strict=True)]
    assert moved == pytest.approx([-2, 1.5, -2, 1.5], abs=0.15)
    assert ink("--outline") == pytest.approx([7.2, 15.15, 202.8, 281.85], abs=0.2)


def test_an_offset_pushes_no_bar_off_a_roll(tmp_path):
    pdf, _ = labels(
        shop(tmp_path / "shop.csv", CODES[:1]), "--stock", "40x30", "--dpi", 300, "--offset", "6,-3"
    )
    (page,) = grey_pages(pdf)
    assert scan.zxing(page) == [scan.stored(CODES[0])]


def test_a_symbol_that_cannot_fit_names_stocks_on_which_it_does(tmp_path):
    source = shop(tmp_path / "shop.csv", [CODES[0], *numbers("itf14", 1)])
    pdf, report = labels(source, status=1)
    (line,) = [line for line in report.splitlines() if line.startswith("row 3")]
    assert scanned(pdf)[:2] == [0, None]
    codes = [name.split(" (")[0] for name in line.partition("it fits ")[2].split(", or ")]
    assert len(codes) == 3
    for code in codes:
        assert "0 left out, 0 shortened" in labels(source, "--stock", code)[1]


def test_a_saved_job_makes_the_same_file_and_options_override_it(tmp_path):
    source, job = shop(tmp_path / "shop.csv", CODES), tmp_path / "job.toml"
    options = [
        *ROLL,
        "--copies",
        2,
        "--no-price",
        "--offset",
        "0.5,0",
        "--as",
        "ean13",
        "--text",
        3,
    ]
    first = labels(source, *options, "--save-job", job)[0].read_bytes()
    assert labels(source, "--job", job)[0].read_bytes() == first
    assert len(texts(labels(source, "--job", job, "--copies", 1)[0])) == len(CODES)


def test_a_job_file_holds_any_grid(tmp_path):
    job = tmp_path / "job.toml"
    job.write_text(
        'version = 1\n[stock]\npage = "A5"\nlabel = "60x40"\ncolumns = 2\nrows = 2\n'
        'left = 10\ntop = "1in"\ncolumn-gap = 8\nrow-gap = 20\n'
    )
    pages = grey_pages(labels(shop(tmp_path / "shop.csv", CODES[:4]), "--job", job)[0], 254)
    corners = [(x, y) for y in (254, 854) for x in (100, 780)]
    read = [scan.zxing(pages[0].crop((x, y, x + 600, y + 400))) for x, y in corners]
    assert read == [[scan.stored(code)] for code in CODES[:4]]


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        ("--stock 50x30", 2, "usually 203 or 300 dpi"),
        ("--stock 99010", 2, "usually 300 dpi"),
        ("--stock nonesuch", 2, "eanfont stocks"),
        ("--start 22", 2, "from 1 to 21"),
        ("--copies 0", 2, "copies are from 1"),
        ("--offset 30,0", 2, "at most 20 mm"),
        ("--name Title", 2, '"Title"'),
        ("--copies-column Barcode", 1, "not barcodes"),
        ("--copies 100000", 1, "limit of 200000 labels"),
        ("--stock 25x25 --dpi 203", 1, "nothing was written"),
    ],
)
def test_a_run_that_cannot_be_is_refused_and_leaves_no_file(tmp_path, options, status, words):
    pdf, report = labels(shop(tmp_path / "shop.csv", CODES), *options.split(), status=status)
    assert words in report and not pdf.exists()


def test_zpl_needs_a_roll(tmp_path):
    assert "roll" in labels(shop(tmp_path / "shop.csv", CODES), ending="zpl", status=2)[1]


def test_the_pdf_is_well_formed(tmp_path):
    pdf, _ = labels(shop(tmp_path / "shop.csv", CODES), "--copies", 5, "--outline")
    checked = subprocess.run(
        ["mutool", "clean", "-s", pdf, tmp_path / "b.pdf"], capture_output=True
    )
    assert (checked.returncode, checked.stderr) == (0, b"")
