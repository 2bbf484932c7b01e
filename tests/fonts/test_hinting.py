"""The hinting in real FreeType, with pedantic errors on, and the sizes that are advised."""

import io
import math
import re
import tempfile
from dataclasses import replace
from pathlib import Path

import freetype
import numpy
import pytest
from support.command import eanfont
from support.decodability import widths

from bench.scan import add_on, advised, grades, reads, symbols
from bench.scan.fonts import SYMBOLOGIES, ours
from bench.scan.score import DECODERS, Grades, Score, spread
from bench.scan.screen import Layout, Screen


def ppems(font, low, high, step=1):
    return range(math.ceil(low / font.module), math.ceil(high / font.module), step)


def from_spec(preset, **keys):
    """A spec file may have a greater reduction than the options may."""
    with tempfile.TemporaryDirectory() as folder:
        spec, font = Path(folder, "spec.toml"), Path(folder, "font.ttf")
        lines = [f"{key} = {value}" for key, value in keys.items()]
        spec.write_text("\n".join([f"version = 1\npreset = '{preset}'", *lines]))
        eanfont("build", "--spec", spec, "-o", font)
        return replace(ours(preset), data=font.read_bytes())


def for_printer(preset, dpi, dots, **keys):
    font = from_spec(preset, dpi=dpi, module=f"{dots * 25.4 / dpi:.3f}", **keys)
    # With an odd number of dots, the wide elements are half a dot more than 2.5 modules.
    wide = {"itf14": 4, "code39": 3}.get(preset, 0) * (dots % 2) / 2 / dots
    modules = font.symbology.character_modules + wide
    return replace(font, symbology=replace(font.symbology, character_modules=modules))


@pytest.mark.parametrize("preset", SYMBOLOGIES)
def test_every_glyph_is_hinted_without_error_and_keeps_its_advance(preset):
    face = freetype.Face(io.BytesIO(ours(preset).data))
    for ppem in [1, 2, 9, *range(40, 700, 37), 1000, 5000]:
        face.set_pixel_sizes(0, ppem)
        for target in (freetype.FT_LOAD_TARGET_MONO, freetype.FT_LOAD_TARGET_NORMAL):
            for glyph in range(face.num_glyphs):
                face.load_glyph(glyph, freetype.FT_LOAD_PEDANTIC | target)
                exact = face.glyph.linearHoriAdvance / 1024
                assert abs(face.glyph.advance.x - exact) <= 33, (ppem, glyph)


@pytest.mark.parametrize(
    ("preset", "reduction", "typed"),
    [
        ("classic", 0, {"978020113447?+52495": 46, "9638507?": 22}),
        ("ean", 0, {"590123412345?+12": 37, "127812781278?": 30}),
        ("upc", 0, {"03600029145?+90786": 46, "0425261?+34": 24}),
        ("upc", 0.16, {"71278127812?": 30, "0425261?+34": 24}),
        ("itf14", 0, {"1540014128876?": 39, "9876543210921?": 39}),
        ("code128", 0, {f"Ì{bytes(range(33, 127)).decode()}ÂÃÄÅÆÇÈÉÊËÍÎ": 322}),
        ("code39", 0, {"*0123456789AKUZ-.$/+%*": 110}),
    ],
)
def test_at_small_sizes_no_bar_or_space_vanishes(preset, reduction, typed):
    font = from_spec(preset, reduction=reduction)
    # Below this, the rounded edge distances of some Code 128 characters leave a space no pixel.
    least = 1.5 if preset == "code128" else 1
    for ppem in [*ppems(font, least, 2, step=2), *ppems(font, 2, 7, step=17)]:
        # In grey, an edge that is not on a pixel shows.
        screen = Screen(font, ppem, grey=True)
        for text, count in typed.items():
            line = screen.line(text, Layout.ADVANCES)
            assert len(widths(line)) == 2 * count - 1, (ppem, text)
            assert set(line) == {0, 1}, f"grey edges at {ppem} ppem"


@pytest.mark.parametrize(
    ("preset", "symbology"),
    [*SYMBOLOGIES.items(), ("upc", symbols.UPC_E)],
    ids=[*SYMBOLOGIES, "upce"],
)
@pytest.mark.parametrize(
    ("mode", "low", "high", "least"),
    [(reads.ADVANCES, 1.5, 4, 98), (reads.ROUNDED, 1.5, 2, 85), (reads.ROUNDED, 2, 4, 99)],
    ids=str,
)
def test_small_symbols_scan(preset, symbology, mode, low, high, least):
    font = replace(ours(preset), symbology=symbology)
    score = sum(reads.on_screen(font, mode, low, high, count=200).values(), Score())
    assert min(map(score.percent, DECODERS)) >= least, score
    assert score.wrong.total() == 0


def test_an_ean_13_scans_from_one_pixel_a_module_where_nothing_slips():
    score = sum(reads.on_screen(ours("ean"), reads.ADVANCES, 1, 1.5, count=200).values(), Score())
    assert score.percent("zxing") == 100
    assert score.percent("zbar") >= 70


@pytest.mark.parametrize("preset", ["classic", "ean", "upc", "code128"])
def test_the_grades_reach_their_targets(preset):
    font = ours(preset)
    assert not list(grades.shortfalls(font, grades.measure(font)))


@pytest.mark.parametrize("preset", ["classic", "ean", "upc", "code128"])
@pytest.mark.parametrize(("low", "high", "least"), [(6, 8, 97), (8, 11, 100)])
def test_from_six_pixels_a_module_nearly_every_symbol_is_grade_a(preset, low, high, least):
    font, found = ours(preset), Grades()
    for ppem in ppems(font, low, high, step=2):
        screen = Screen(font, ppem)
        for sample in font.symbology.samples(2, seed=ppem):
            for layout in (Layout.ADVANCES, Layout.ROUNDED):
                found.add(screen.line(sample.text, layout), font.symbology)
    assert found.percent("A") >= least and found.percent("B") == 100, found


def test_the_add_on_of_a_upc_a_is_found_at_nearly_every_size():
    lost = add_on.lost_sizes(ours("upc"), count=1)
    assert max(lost[layout, "zxing"] for layout in add_on.LAYOUTS) <= add_on.MOST_LOST_BY_ZXING


@pytest.mark.parametrize("preset", ["classic", "upc", "itf14", "code128", "code39"])
@pytest.mark.parametrize(("dpi", "dots"), [(203, 2), (203, 3), (300, 4), (300, 5), (600, 7)])
def test_a_font_built_for_a_printer_is_exact_hinted_or_not(preset, dpi, dots):
    font, score, found = for_printer(preset, dpi, dots), Score(), Grades()
    assert font.module * dpi == pytest.approx(dots, abs=1e-9)
    screens = [Screen(f, dpi, grey=grey) for f in (font, font.unhinted()) for grey in (True, False)]
    for sample in font.symbology.samples(12, seed=dpi):
        line, *others = (s.line(sample.text, layout, 0.4) for s in screens for layout in Layout)
        assert all(numpy.array_equal(line, other) for other in others)
        score.scan(line, sample, font.symbology)
        score.scan(spread(line), sample, font.symbology)
        if font.symbology.grader:
            found.add(line, font.symbology)
            assert set(found.counts) == {"A"}
    assert score.is_perfect()


@pytest.mark.parametrize(
    ("preset", "dpi", "dots", "lost"),
    [("ean", 203, 2, 1), ("ean", 300, 4, 2), ("ean", 600, 8, 3), ("code128", 600, 5, 2)],
)
def test_a_reduction_for_a_printer_is_whole_dots_hinted_or_not(preset, dpi, dots, lost):
    whole = for_printer(preset, dpi, dots)
    reduced = for_printer(preset, dpi, dots, reduction=lost * 25.4 / dpi * 0.9)
    (sample,) = whole.symbology.samples(1, seed=dpi)
    before, unhinted, hinted = (
        Screen(font, dpi, grey=True).line(sample.text, Layout.ROUNDED)
        for font in (whole, reduced.unhinted(), reduced)
    )
    assert before.sum() - unhinted.sum() == (len(widths(before)) + 1) // 2 * lost
    assert numpy.array_equal(unhinted, hinted)


@pytest.mark.parametrize("preset", ["classic", "ean", "itf14", "code128", "code39"])
def test_the_smallest_advised_size_scans_from_a_pdf_in_four_rasterisers(preset):
    smallest = advised.listed(preset, 203)[0]
    scores = advised.scores(ours(preset), 203, [smallest], count=40)[smallest]
    assert all(score.is_perfect() for score in scores), list(map(str, scores))


def test_advised_sizes_are_whole_dots_that_office_programs_can_set():
    assert advised.listed("ean", 300) == [103, 128, 154, 180]
    assert advised.listed("classic", 203) == [44, 58, 73]
    for dpi in (203, 300, 600, 1200):
        lines = re.findall(r"([\d.]+) pt(.*)", eanfont("sizes", "--dpi", dpi).stdout)
        assert len(lines) > 20
        for size, rest in lines:
            assert float(size) * 2 % 1 == 0
            assert ("not in Access" in rest) == (float(size) > 127 or "." in size)


def test_no_size_is_advised_that_excel_cannot_set(tmp_path):
    eanfont("build", "--preset", "ean", "--size", 300, "-o", tmp_path / "font.ttf")
    report = eanfont("sizes", "--dpi", 300, "--font", tmp_path / "font.ttf").stdout
    assert re.findall(r"([\d.]+) pt", report) == ["308", "385"]


def test_a_module_that_the_printer_cannot_make_names_the_nearest_two(tmp_path):
    done = eanfont("build", "--dpi", 203, "--module", "0.33", status=1, cwd=tmp_path)
    assert "0.25 mm (2 dots) and 0.375 mm (3 dots)" in done.stderr
    assert not list(tmp_path.iterdir())


def test_a_build_for_a_printer_says_its_size_and_magnification(tmp_path):
    report = eanfont("build", "--preset", "ean", "--dpi", 203, cwd=tmp_path).stdout
    assert "Set it at:  72 pt" in report
    assert "0.375 mm (3 dots) at 203 dpi, a magnification of 114 %" in report
