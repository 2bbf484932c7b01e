"""`draw`, `proof` and `sizes`, through poppler and real decoders."""

import re
import shlex
import subprocess
import xml.etree.ElementTree as ElementTree

import numpy
import pytest
import zxingcpp
from PIL import Image
from support import FONTS, rasterisers, scan
from support.command import eanfont

DOTS_PER_MM = 600 / 25.4
# What is typed, what scans, and the millimetres from first bar to last.
SYMBOLS = [
    ("978-0-201-13447-6", "9780201134476", 95 * 0.33),
    ("9780201134476+52495", "9780201134476+52495", (95 + 8 + 47) * 0.33),
    ("96385074", "96385074", 67 * 0.33),
    ("036000291452", "036000291452", 95 * 0.33),
    ("04252614", "042100005264", 51 * 0.33),
    ("15400141288763", "15400141288763", 120.5 * 0.5),
]


def bars_span(image):
    """Where the ink starts and ends across the middle, in millimetres."""
    ink = numpy.flatnonzero(numpy.asarray(image)[image.height // 2] < 128)
    return ink[0] / DOTS_PER_MM, (ink[-1] + 1) / DOTS_PER_MM


@pytest.mark.parametrize(("typed", "number", "width"), SYMBOLS)
@pytest.mark.parametrize("ending", ["pdf", "svg"])
def test_a_drawing_scans_at_true_size(tmp_path, typed, number, width, ending):
    drawing = tmp_path / f"symbol.{ending}"
    eanfont("draw", typed, "-o", drawing)
    if ending == "pdf":
        assert scan.embedded_fonts(drawing) == set()
        (image,) = scan.pages(drawing, 600)
    else:
        root = ElementTree.parse(drawing).getroot()
        assert [child.get("fill") for child in root] == [None, "#fff", "#000"]
        png = tmp_path / "symbol.png"
        subprocess.run(["rsvg-convert", "-d", "600", "-p", "600", "-o", png, drawing], check=True)
        image = Image.open(png).convert("L")
    assert image.getextrema() == (0, 255)
    assert scan.zxing(image) == scan.zbar(image) == [scan.stored(number)]
    first, last = bars_span(image)
    assert last - first == pytest.approx(width, abs=0.1)


def test_a_drawing_comes_from_the_given_font_and_has_its_quiet_zone(tmp_path):
    pdf = tmp_path / "a.pdf"
    done = eanfont("draw", "96385074", "--font", FONTS / "EAN13.ttf", "--size", 76.6, "-o", pdf)
    assert "shorter than GS1's" in done.stderr
    first, last = bars_span(scan.pages(pdf, 600)[0])
    assert (first, last) == pytest.approx((7 * 0.66, 74 * 0.66), abs=0.1)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["9780201134477"], 1, "check digit"),
        (["15400141288763", "--font", FONTS / "EAN13.ttf"], 1, "use one of the preset itf14"),
        (["96385074", "--font", FONTS / "EanfontITF14-Bold.ttf"], 1, "does not draw EAN-8"),
        (["96385074", "--font", FONTS / "EAN13.woff2"], 1, "give a .ttf file"),
        (["96385074", "--size", "0"], 1, "the size must be from 1"),
        (["96385074", "--size", "NaN"], 2, "not a size"),
    ],
)
def test_draw_refuses_and_writes_nothing(tmp_path, arguments, status, message):
    assert message in eanfont("draw", *arguments, "-o", tmp_path / "a.svg", status=status).stderr
    assert not list(tmp_path.iterdir())


def test_a_damaged_font_draws_nothing(tmp_path):
    font = bytearray((FONTS / "EanfontEAN-Regular.ttf").read_bytes())
    font[len(font) // 3] ^= 0x10
    (tmp_path / "a.ttf").write_bytes(font)
    done = eanfont("draw", "96385074", "--font", "a.ttf", "-o", "a.svg", status=1, cwd=tmp_path)
    assert "not a whole TrueType font" in done.stderr


@pytest.mark.parametrize("command", [["draw", "96385074"], ["proof"]])
def test_an_unknown_ending_is_wrong_usage(tmp_path, command):
    assert ".pdf" in eanfont(*command, "-o", tmp_path / "a.gif", status=2).stderr


@pytest.mark.parametrize(
    ("options", "dpi", "count"),
    [
        ([], 600, 15),
        (["--dpi", 203], 203, 5),
        (["--dpi", 300], 300, 9),
        (["--font", FONTS / "EAN13.ttf"], 600, 15),
        (["--font", FONTS / "EanfontITF14-Regular.ttf"], 300, 6),
    ],
)
def test_each_symbol_of_a_proof_scans_as_its_own_number(tmp_path, options, dpi, count):
    pdf = tmp_path / "proof.pdf"
    eanfont("proof", *options, "-o", pdf)
    barcode_fonts = {name for name in scan.embedded_fonts(pdf) if "DejaVu" not in name}
    assert len(barcode_fonts) == (0 if "--dpi" in options else 1)
    text = subprocess.check_output(["pdftotext", "-raw", pdf, "-"], text=True)
    labels = re.findall(r"([\d.]+) mm.*, reduced ([\d.]+) mm", text)
    (page,) = scan.pages(pdf, dpi)
    # A number spells its module and reduction in micrometres.
    spelled = [(int(n[5:9]) / 1000, int(n[9:13]) / 1000) for n in set(scan.zxing(page))]
    sizes = {(float(module), float(reduction)) for module, reduction in labels}
    # Beyond a quarter of a module, a reduction needs the ink spread that it is meant for.
    assert {size for size in sizes if size[1] <= 0.251 * size[0]} <= set(spelled) <= sizes
    assert len(sizes) == count


def test_the_ruler_is_true(tmp_path):
    eanfont("proof", "-o", tmp_path / "proof.pdf")
    (page,) = scan.pages(tmp_path / "proof.pdf", 600)
    across_the_ticks = numpy.asarray(page)[round(52.3 * DOTS_PER_MM)] < 128
    ticks = numpy.flatnonzero(numpy.diff(across_the_ticks.astype(int)) == 1) / DOTS_PER_MM
    assert ticks - ticks[0] == pytest.approx(range(151), abs=0.06)


@pytest.mark.parametrize("height", [1.98, 198])
def test_a_font_of_extreme_height_has_a_proof(tmp_path, height):
    (tmp_path / "a.toml").write_text(f"version = 1\npreset = 'ean'\nheight = {height}")
    eanfont("build", "--spec", "a.toml", "-o", "a.ttf", cwd=tmp_path)
    eanfont("proof", "--font", "a.ttf", "-o", "a.pdf", cwd=tmp_path)
    assert len(set(scan.zxing(scan.pages(tmp_path / "a.pdf", 600)[0]))) >= 6


@pytest.mark.parametrize(("stock", "dpi", "count"), [("40x30", 203, 1), ("57x32", 300, 6)])
def test_a_proof_for_a_roll_has_one_symbol_on_each_label(tmp_path, stock, dpi, count):
    pdf = tmp_path / "proof.pdf"
    report = eanfont("proof", "--stock", stock, "--dpi", dpi, "-o", pdf).stdout
    printed = re.findall(r"^  (\d{13})  eanfont build .* --reduction (\S+)$", report, re.M)
    assert len(printed) == count
    for rasteriser in rasterisers.ONE_BIT:
        for page, (number, reduction) in zip(rasteriser(pdf, dpi), printed, strict=True):
            assert page.size == tuple(round(int(mm) / 25.4 * dpi) for mm in stock.split("x"))
            if reduction == "0":
                assert scan.zxing(page) == scan.zbar(page) == [scan.stored(number)]


def test_a_proof_refuses_a_roll_without_its_printer_and_a_label_too_small(tmp_path):
    def refusal(status, *options):
        return eanfont("proof", *options, "-o", tmp_path / "a.pdf", status=status).stderr

    assert "203 or 300 dpi; give it with --dpi" in refusal(2, "--stock", "50x30")
    assert "too small" in refusal(1, "--stock", "25x25", "--dpi", 203)
    assert "the resolution must be from 72" in refusal(1, "--dpi", 0)
    assert not list(tmp_path.iterdir())


def test_the_commands_of_a_proof_keep_the_fonts_own_options(tmp_path):
    own = ["--family=Ann's $hop", "--size", "24", "--height", "12", "--no-text", "--quiet-mark"]
    eanfont("build", "--preset", "upc", *own, "-o", "a.ttf", cwd=tmp_path)
    report = eanfont("proof", "--font", "a.ttf", "--dpi", 203, "-o", "a.pdf", cwd=tmp_path).stdout
    command = shlex.split(re.search(r"eanfont (build .*)", report)[1])
    eanfont(*command, "-o", "printed.ttf", cwd=tmp_path)
    meant = ["--preset", "upc", *own, "--dpi", 203, "--module", 0.25, "--reduction", 0]
    eanfont("build", *meant, "-o", "meant.ttf", cwd=tmp_path)
    assert (tmp_path / "printed.ttf").read_bytes() == (tmp_path / "meant.ttf").read_bytes()
    page = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], text=True)
    assert "--size 24 --dpi 203 --height 12 --no-text --quiet-mark" in page


@pytest.mark.parametrize("font", ["Eanfont128", "Eanfont128Typed", "Eanfont39"])
def test_the_code_fonts_have_a_proof(tmp_path, font):
    pdf = tmp_path / "a.pdf"
    report = eanfont("proof", "--font", FONTS / f"{font}-Regular.ttf", "-o", pdf).stdout
    own = set(re.findall(r"^  (\d+)  this font", report, re.M))
    (page,) = scan.pages(pdf, 400)
    read = {
        found.text for found in zxingcpp.read_barcodes(page, try_downscale=False, try_rotate=False)
    }
    assert len(own) == 5
    assert own <= read <= set(re.findall(r"^  (\d+)  ", report, re.M))
