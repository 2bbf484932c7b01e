"""`draw` in every format, through other programs' rasterisers and two decoders."""

import io
import itertools
import subprocess
import xml.etree.ElementTree as ElementTree

import numpy
import pypdfium2
import pytest
import zxingcpp
from PIL import Image
from pyzbar import pyzbar
from support import decodability, rasterisers, scan
from support.command import binary, eanfont
from support.numbers import meant, numbers

KINDS = {"ean13": 20, "ean13+5": 6, "ean8": 6, "upca": 6, "upca+2": 6, "upce": 6}
BOOK = "9780201134476"


def drawn(folder, kinds, ending, *options):
    """Each file that `draw --list` makes of so many numbers of each kind, with what it must be."""
    files = []
    for kind, count in kinds.items():
        chosen, source = numbers(kind, count), folder / f"{kind}.txt"
        source.write_text("\n".join(chosen))
        reading = ["--as", kind.partition("+")[0], "--check-digit", "verify", "--with-suspects"]
        eanfont("draw", "--list", source, *reading, "--format", ending, *options, "-o", folder)
        files += [(folder / f"{number}.{ending}", [meant(kind, number)]) for number in chosen]
    return files


def joined(files, path):
    """One PDF of all the files' pages, so that a rasteriser starts once."""
    with pypdfium2.PdfDocument.new() as whole:
        for file in files:
            with pypdfium2.PdfDocument(file) as part:
                whole.import_pages(part)
        whole.save(path)
    return path


def middle(image):
    return rasterisers.runs(image, image.height // 2)


def piped(*arguments):
    command = [binary(), "draw", *arguments, "-o", "-"]
    return subprocess.run(command, check=True, capture_output=True).stdout


def png(*arguments):
    return Image.open(io.BytesIO(piped(*arguments, "--format", "png")))


@pytest.mark.parametrize(("dpi", "dots"), [(203, 2), (203, 3), (300, 2), (300, 3), (300, 4)])
def test_fifty_symbols_are_whole_dots_and_scan_in_every_rasteriser(tmp_path, dpi, dots):
    options = ["--dpi", dpi, "--module", dots * 25.4 / dpi, "--height", 10]
    cases = drawn(tmp_path, KINDS, "pdf", *options)
    pdf = joined([file for file, _ in cases], tmp_path / "all.pdf")
    for rasteriser in rasterisers.ONE_BIT:
        pages = rasteriser(pdf, dpi)
        assert scan.misread(pages, cases) == [], rasteriser
        assert {width % dots for page in pages for width in middle(page)} == {0}, rasteriser


def test_every_format_has_the_same_dots_for_a_printer(tmp_path):
    kinds, options = {"ean13+2": 4, "itf14": 4}, ["--dpi", 600, "--reduction", 0.042]
    pngs, pdfs, epss = (drawn(tmp_path, kinds, end, *options) for end in ["png", "pdf", "eps"])
    pictures = [Image.open(file).convert("L") for file, _ in pngs]
    assert scan.misread(pictures, pngs) == []
    rows = [middle(picture) for picture in pictures]
    # A module of eight dots, less one.
    assert rows[0][:3] == [7, 9, 7]
    pdf = joined([file for file, _ in pdfs], tmp_path / "all.pdf")
    for rasteriser in rasterisers.ONE_BIT:
        assert [middle(page) for page in rasteriser(pdf, 600)] == rows, rasteriser
    assert [middle(rasterisers.ghostscript(eps, 600)[0]) for eps, _ in epss[::2]] == rows[::2]


def test_without_a_printer_symbols_scan_at_600_dpi_and_pictures_are_grade_a(tmp_path):
    kinds = dict.fromkeys([*KINDS, "itf14"], 2)
    cases = drawn(tmp_path, kinds, "pdf")
    pdf = joined([file for file, _ in cases], tmp_path / "all.pdf")
    for rasteriser in rasterisers.ONE_BIT:
        assert scan.misread(rasteriser(pdf, 600), cases) == [], rasteriser
    for file, _ in drawn(tmp_path, {"ean13": 10}, "png"):
        graded = decodability.retail(middle(Image.open(file).convert("L")))
        assert (graded.read, graded.grade) == (file.stem, "A")


@pytest.mark.parametrize(
    ("kind", "texts", "identifier"),
    [
        ("code128", ["AB-0012", "ab-0012", "a/b c~^", "0012345678901"], "]C0"),
        ("code39", ["AB-0012", "0012", "A B.C"], "]A0"),
        ("gs1-128", ["(01)14006381333938(17)271231", "(01)14006381333938(10)A1(21)7"], "]C1"),
    ],
)
def test_codes_scan_in_every_rasteriser(tmp_path, kind, texts, identifier):
    files = [tmp_path / f"{place}.pdf" for place in range(len(texts))]
    for text, file in zip(texts, files, strict=True):
        eanfont("draw", text, "--as", kind, "--dpi", 203, "--module", 0.25, "-o", file)
    pdf = joined(files, tmp_path / "all.pdf")
    for rasteriser in rasterisers.ONE_BIT:
        for text, page in zip(texts, rasteriser(pdf, 203), strict=True):
            (found,) = zxingcpp.read_barcodes(page, try_downscale=False)
            assert (found.text, found.symbology_identifier) == (text, identifier)
            assert [symbol.data for symbol in pyzbar.decode(page)] == [found.bytes]


def test_a_png_has_one_bit_and_its_true_size():
    for options, dpi, millimetres in [([], 616, 37.29), (["--dpi", "300"], 300, 38.27)]:
        picture = png(BOOK, *options)
        assert picture.mode == "1"
        assert picture.info["dpi"] == pytest.approx((dpi, dpi), abs=0.02)
        assert picture.width / dpi * 25.4 == pytest.approx(millimetres, abs=0.02)
        assert picture.getpixel((0, 0)) == 255


@pytest.mark.parametrize(
    ("options", "size"),
    [
        ([BOOK], (37.29, 27.8)),
        (["036000291452+52495"], (54.78, 27.8)),
        (["15400141288763", "--size", "80"], (56.2, 32.2)),
    ],
)
def test_a_drawing_keeps_the_size_that_it_was_released_with(options, size):
    root = ElementTree.fromstring(piped(*options, "--format", "svg"))
    sides = [float(root.get(side).removesuffix("mm")) for side in ["width", "height"]]
    assert sides == pytest.approx(size, abs=0.01)


@pytest.mark.parametrize("ending", ["pdf", "eps"])
def test_cmyk_has_ink_on_the_k_plate_alone(tmp_path, ending):
    file = tmp_path / f"a.{ending}"
    eanfont("draw", BOOK, "--book", "--cmyk", "-o", file)
    gs = ["gs", "-q", "-dSAFER", "-dEPSCrop", "-sDEVICE=tiff32nc", "-r600"]
    subprocess.run([*gs, "-o", tmp_path / "a.tif", file], check=True)
    plates = numpy.asarray(Image.open(tmp_path / "a.tif"))
    assert [numpy.unique(plates[..., ink]).tolist() for ink in range(4)] == [[0]] * 3 + [[0, 255]]
    assert scan.zxing(Image.fromarray(255 - plates[..., 3])) == [scan.stored(BOOK)]
    # Ghostscript puts grey on the K plate too, but other programs spread it over all four.
    listing = ["mutool", "trace", file] if ending == "pdf" else ["tail", "-n", "+17", file]
    painted = subprocess.check_output(listing, text=True)
    assert 'colorspace="DeviceGray"' not in painted
    assert " g\n" not in painted


@pytest.mark.parametrize(
    ("typed", "line"),
    [
        ("0201134470", "ISBN 978-0-201-13447-6"),
        ("97-831614-84100", "ISBN 978-3-16-148410-0"),
        ("9791090636071", "ISBN 979-10-90636-07-1"),
        ("9789992158104", "ISBN 978-99921-58-10-4"),
        ("ISSN 2434-561X", "ISSN 2434-561X"),
        ("9790260000438", "ISMN 979-0-2600-0043-8"),
        ("9790901679177", "ISMN 979-0-9016791-7-7"),
        # No agency has 979-7 yet.
        ("979-7-12-345678-4", "ISBN 979-7-12-345678-4"),
        ("9797123456784", "ISBN 9797123456784"),
    ],
)
def test_a_book_has_its_hyphenated_line_above(tmp_path, typed, line):
    kind = ["--as", "isbn"] if len(typed) == 10 else []
    done = eanfont("draw", typed, *kind, "--book", "-o", tmp_path / "a.pdf")
    assert ("no hyphens" in done.stderr) == ("-" not in line)
    # Each mark is a form that is named after its character, and the line comes last.
    show = ["mutool", "show", "-b", tmp_path / "a.pdf", "pages/1/Contents"]
    words = subprocess.check_output(show, text=True).split()
    marks = [chr(int(a.partition("/M")[2])) for a, b in itertools.pairwise(words) if b == "Do"]
    assert "".join(marks[13:]) == line.replace(" ", "")


def test_a_book_block_has_its_price_and_a_white_margin():
    block = png(BOOK, "--book", "--price", "USD 24.95", "--quiet-mark").convert("L")
    assert scan.zxing(block) == scan.zbar(block) == [scan.stored(f"{BOOK}+52495")]
    left, top, right, bottom = block.point(lambda grey: 255 - grey).getbbox()
    margins = [left, top, block.width - right, block.height - bottom]
    assert all(2.5 * 8 <= margin <= 5 * 8 for margin in margins), margins


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([BOOK, "--cmyk", "-o", "a.svg"], 2, "--cmyk needs .pdf or .eps"),
        ([BOOK, "-o", "-"], 2, "needs --format"),
        ([BOOK, "--format", "png", "-o", "a.svg"], 2, "change one of them"),
        ([BOOK, "--price", "EUR 5", "-o", "a.svg"], 1, "90000"),
        ([BOOK, "--module", "0.33", "--dpi", "203", "-o", "a.png"], 1, "0.375 mm (3 dots)"),
        (["4006381333931", "--book", "-o", "a.svg"], 1, "no ISBN, ISSN or ISMN"),
        (["AB", "--as", "code128", "--add-on", "12", "-o", "a.svg"], 1, "add-on"),
        (["(01)14006381333938(21)" + "A" * 20, "--as", "gs1-128", "-o", "a.svg"], 1, "at most"),
        (["--list", "a.csv", "-o", "folder"], 2, "--format"),
        (["--list", "a.csv", "--format", "svg", "-o", "folder"], 1, "a.csv"),
        ([BOOK, "--column", "2", "-o", "a.svg"], 2, "--list"),
    ],
)
def test_what_cannot_be_drawn_is_refused_with_its_remedy(tmp_path, arguments, status, message):
    assert message in eanfont("draw", *arguments, status=status, cwd=tmp_path).stderr
    assert not list(tmp_path.iterdir())


def test_a_list_gets_a_file_for_each_number_and_names_the_rows_left_out(tmp_path):
    good = numbers("ean13", 8)
    rows = [*good, good[0], "4006381333932", "15400141288763"]
    (tmp_path / "a.csv").write_text("Name,EAN\n" + "".join(f"Jam,{row}\n" for row in rows))
    options = ["--format", "svg", "--quiet-mark", "-o", "new/pictures"]
    done = eanfont("draw", "--list", "a.csv", *options, status=1, cwd=tmp_path)
    assert 'row 11, "4006381333932": refused' in done.stderr
    assert 'row 12, "15400141288763": check:' in done.stderr
    folder = tmp_path / "new/pictures"
    assert {file.name for file in folder.iterdir()} == {f"{number}.svg" for number in good}
    eanfont("draw", "--list", "a.csv", "--with-suspects", *options, status=1, cwd=tmp_path)
    assert {file.stem for file in folder.iterdir()} == {*good, "15400141288763"}
    alone = piped(good[1], "--format", "svg", "--quiet-mark")
    assert (folder / f"{good[1]}.svg").read_bytes() == alone
