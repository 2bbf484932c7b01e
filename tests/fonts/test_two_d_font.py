"""Eanfont 2D in FreeType and in real programs, to two decoders for each kind."""

import io
import random
import shutil
import subprocess

import freetype
import numpy
import pytest
from PIL import Image, ImageOps
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen.canvas import Canvas
from support import FONTS, ROOT, documents, firefox, office, rasterisers, scan, two_d
from support.command import eanfont, encode
from support.documents import Passage
from support.shaping import path_of
from support.two_d import cut_out, in_black_and_white

FAMILY = "Eanfont 2D"
FACES = ["Regular", "Bold", "Italic", "BoldItalic"]
STYLES = [{}, {"bold": True}, {"italic": True}, {"bold": True, "italic": True}]


def side_of(text):
    return sum("a" <= letter <= "p" for letter in text)


def test_each_face_is_under_16_kb():
    assert max(path_of("2d", face).stat().st_size for face in FACES) < 16_000


def test_every_glyph_is_hinted_without_error():
    face = freetype.Face(str(path_of("2d")))
    for ppem in [1, 2, 9, *range(40, 700, 37), 1000, 5000]:
        face.set_pixel_sizes(0, ppem)
        for glyph in range(face.num_glyphs):
            face.load_glyph(glyph, freetype.FT_LOAD_PEDANTIC | freetype.FT_LOAD_TARGET_MONO)
            assert abs(face.glyph.advance.x - face.glyph.linearHoriAdvance / 1024) <= 33


@pytest.mark.parametrize("dpi", [203, 300, 600])
@pytest.mark.parametrize("is_hinted", [True, False])
@pytest.mark.parametrize("rounds_advances", [True, False])
@pytest.mark.long
def test_from_80_to_200_points_in_black_and_white(dpi, is_hinted, rounds_advances):
    texts, cases = zip(*two_d.samples(31, dpi)[:121], strict=True)
    sizes = random.Random(dpi).sample(range(80, 201), 121)
    images = [
        in_black_and_white(text, round(size * dpi / 72), is_hinted, rounds_advances)
        for text, size in zip(texts, sizes, strict=True)
    ]
    is_square = is_hinted == rounds_advances
    two_d.assert_nearly_all_scan(images if is_square else map(cut_out, images), cases)


@pytest.mark.parametrize("rounds_advances", [True, False])
def test_no_seam_shows_at_any_size(rounds_advances):
    """A Data Matrix has a solid bottom and a solid left side."""
    [text] = encode(["Any text that fills a symbol of some size"], "--as", "datamatrix")
    for ppem in range(70, 900):
        image = in_black_and_white(text, ppem, rounds_advances=rounds_advances)
        ink = numpy.asarray(image.crop(ImageOps.invert(image).getbbox())) == 0
        assert ink[-1].all() and ink[1:, 0].all(), ppem


@pytest.mark.parametrize(("dpi", "dots"), [(203, 4), (300, 6), (600, 12)])
def test_a_font_for_a_printer_has_whole_dots(dpi, dots, tmp_path):
    font = tmp_path / "printer.ttf"
    eanfont("build", "--preset", "2d", "--dpi", dpi, "--size", 72, "-o", font)
    for text, case in two_d.samples(2):
        image = in_black_and_white(text, dpi, font=font)
        ink = numpy.asarray(image.crop(ImageOps.invert(image).getbbox()))
        assert numpy.array_equal(ink, ink[::dots, ::dots].repeat(dots, 0).repeat(dots, 1))
        assert len(ink) == dots * side_of(text) and two_d.misread([image], [case]) == []


def damaged(text, chance):
    """Cut short, with a piece missing, and in each case."""
    first, second = sorted(chance.sample(range(1, len(text) - 1), 2))
    yield from (text[:first], text[:255], text[first:], text[:first] + text[second:])
    yield from (text.upper(), text.lower(), text.swapcase(), text.capitalize())


@pytest.mark.long
def test_damaged_text_never_scans_as_other_data():
    chance, unread = random.Random(0), 0
    for text, case in two_d.samples(12, "damage", longest=120):
        for spoiled in set(damaged(text, chance)) - {text}:
            both = two_d.readings(in_black_and_white(spoiled, 214), case)
            assert all(read in ([], [case[2:]]) for read in both), (case, spoiled)
            unread += both == [[], []]
    assert unread > 250


@pytest.mark.parametrize(("make", "ending"), [(documents.writer, "fodt"), (documents.calc, "fods")])
def test_libreoffice_in_four_rasterisers(make, ending, tmp_path):
    texts, cases = zip(*two_d.samples(4, ending), strict=True)
    sizes = [100, 80, 100, 200, 140] * 4
    passages = [Passage(t, FAMILY, sizes[n], **STYLES[n % 4]) for n, t in enumerate(texts)]
    pdf = office.convert(make(tmp_path / f"a.{ending}", passages))
    assert len(scan.embedded_fonts(pdf)) == 4
    for dpi in (300, 600):
        pages = [cut_out(page) for each in rasterisers.ONE_BIT for page in each(pdf, dpi)]
        assert two_d.misread(pages, cases * 4) == []
    # Where a module has three dots, libdmtx misses one now and then.
    pages = [cut_out(page) for each in rasterisers.ONE_BIT for page in each(pdf, 203)]
    assert list(map(two_d.zxing, pages)) == [[case[2:]] for case in cases * 4]
    assert len(two_d.misread(pages, cases * 4)) <= len(pages) / 25


@pytest.mark.long
def test_writer_fits_a_symbol_in_a_line_of_its_width_and_a_wrapped_one_scans_as_nothing_else(
    tmp_path,
):
    texts, cases = zip(*two_d.samples(4, "narrow"), strict=True)
    passages = [
        Passage(text, FAMILY, 100, width=(side_of(text) + spare) * 0.495)
        for spare in (8.7, 2, -4)
        for text in texts
    ]
    pages = scan.pages(office.convert(documents.writer(tmp_path / "a.fodt", passages)), 300)
    assert two_d.misread(map(cut_out, pages[: len(cases)]), cases) == []
    for page, case in zip(pages[len(cases) :], cases * 2, strict=True):
        assert all(read in ([], [case[2:]]) for read in two_d.readings(cut_out(page), case))


def test_browsers(tmp_path):
    shutil.copytree(FONTS, tmp_path, dirs_exist_ok=True)
    texts, cases = zip(*two_d.samples(2, "web"), strict=True)
    rows = "".join(f'<div><span class="two-d">{text}</span></div>' for text in texts)
    page = tmp_path / "page.html"

    def write(zoom):
        page.write_text(
            '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="eanfont.css">'
            f"<style>body {{ margin: 0; zoom: {zoom} }} @page {{ size: 200px 130px; margin: 0 }}"
            f" div {{ height: 130px; overflow: hidden; break-before: page }}</style>{rows}",
            encoding="utf-8",
        )

    def rows_of(screen):
        return [
            screen.convert("L").crop((0, n * 390, 600, n * 390 + 390)) for n in range(len(cases))
        ]

    write(1)
    subprocess.run(["node", ROOT / "tests/support/chromium.js", page], check=True, timeout=300)
    pictures = rows_of(Image.open(page.with_suffix(".png"))) + scan.pages(page.with_suffix(".pdf"))
    write(3)
    pictures += rows_of(firefox.screenshot(page))
    assert two_d.misread(map(cut_out, pictures), cases * 3) == []


def test_reportlab_which_applies_no_features(tmp_path):
    pdfmetrics.registerFont(ttfonts.TTFont("2d", io.BytesIO(path_of("2d").read_bytes())))
    texts, cases = zip(*two_d.samples(4, "reportlab", longest=200), strict=True)
    canvas = Canvas(str(tmp_path / "a.pdf"), pagesize=(120, 110))
    for text in texts:
        canvas.setFont("2d", 100)
        canvas.drawString(10, 15, text)
        canvas.showPage()
    canvas.save()
    assert two_d.misread(scan.pages(tmp_path / "a.pdf", 300, ["-mono"]), cases) == []
