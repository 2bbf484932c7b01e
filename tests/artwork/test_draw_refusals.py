"""With no option, `draw` makes no picture of another product, and none that no scanner reads."""

import re
import subprocess

import pytest
from PIL import Image
from support import FONTS, damage, scan
from support.command import binary, eanfont

EAN = "9524800010089"
# 3760124152975 less a digit.
SHORT = "376012452975"


def refusal(folder, *arguments, status=1):
    said = eanfont("draw", *arguments, "-o", "a.png", status=status, cwd=folder).stderr
    assert not (folder / "a.png").exists()
    return said


@pytest.mark.parametrize("kind", [[], ["--as", "ean13"]])
def test_a_number_that_lost_a_digit_is_refused(tmp_path, kind):
    said = refusal(tmp_path, SHORT, *kind)
    assert said.index("a digit may be missing") < said.index("--check-digit add")


def test_a_check_digit_is_added_on_request_and_named(tmp_path):
    options = ["--as", "ean13", "--check-digit", "add", "-o", "a.png"]
    assert "3760124529753" in eanfont("draw", SHORT, *options, cwd=tmp_path).stdout
    assert scan.zxing(Image.open(tmp_path / "a.png").convert("L")) == [scan.stored("3760124529753")]


@pytest.mark.parametrize("kind", damage.KINDS)
def test_no_damaged_number_is_drawn_as_another_product(tmp_path, kind):
    def drawn(case):
        command = [binary(), "draw", case.text, "--as", kind, "-o", "a.svg"]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path)
        assert done.returncode in (0, 1), done.stderr
        return re.search(r"a\.svg: \S+ (.*), ", done.stdout)[1] if done.returncode == 0 else None

    cases = damage.damaged(kind, count=1)
    bars = [text and text.replace(" ", "") for text in map(drawn, cases)]
    assert damage.other_products(cases, bars) == []


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("978020113447", "auto", "9780201134476"),
        ("978020113447", "upca", "9780201134476"),
        ("4.00638E+12", "code128", "spreadsheet"),
        ("(01)14006381333938", "code128", "GS1"),
    ],
)
def test_a_suspect_is_drawn_only_if_it_is_meant(tmp_path, text, kind, words):
    said = refusal(tmp_path, text, "--as", kind)
    assert words in said and "--with-suspects" in said
    done = eanfont("draw", text, "--as", kind, "--with-suspects", "-o", "a.png", cwd=tmp_path)
    assert words in done.stderr and text in done.stdout


@pytest.mark.parametrize(
    "options",
    [
        ["--size", 12],
        ["--size", "12%"],
        ["--size", 12, "--dpi", 1200],
        ["--module", 0.06],
        ["--module", "20%"],
        ["--height", 3],
        ["--dpi", 96],
        ["--reduction", 0.16],
        ["--font", FONTS / "EAN13.ttf", "--size", 12],
    ],
)
def test_a_size_that_no_scanner_reads_is_refused(tmp_path, options):
    assert "scan" in refusal(tmp_path, EAN, *options)
    (tmp_path / "a.csv").write_text(f"EAN\n{EAN}\n")
    listed = ["--list", "a.csv", "--format", "svg", *options, "-o", "folder"]
    assert "scan" in eanfont("draw", *listed, status=1, cwd=tmp_path).stderr
    assert not (tmp_path / "folder").exists()


def test_a_font_built_too_small_draws_nothing(tmp_path):
    eanfont("build", "--preset", "ean", "--size", 200, "-o", "a.ttf", cwd=tmp_path)
    assert "scan" in refusal(tmp_path, EAN, "--font", "a.ttf", "--size", 40)


def test_too_fine_a_resolution_has_a_remedy_that_works(tmp_path, monkeypatch):
    said = refusal(tmp_path, EAN, "--size", 320, "--dpi", 4800)
    (dpi,) = re.findall(r"lower the resolution to (\d+) dpi", said)
    eanfont("draw", EAN, "--size", 320, "--dpi", dpi, "-o", "a.png", cwd=tmp_path)
    monkeypatch.setattr(Image, "MAX_IMAGE_PIXELS", None)
    assert scan.zxing(Image.open(tmp_path / "a.png").convert("L").reduce(10)) == [scan.stored(EAN)]


@pytest.mark.parametrize(
    ("number", "font"), [(EAN, []), (EAN, ["--font", FONTS / "EAN13.ttf"]), ("15400141288763", [])]
)
def test_a_percentage_is_a_magnification_in_any_font(tmp_path, number, font):
    def width(*size):
        done = eanfont("draw", number, *font, *size, "-o", "a.svg", cwd=tmp_path)
        assert "was taken as" not in done.stderr
        return float(re.search(r"([\d.]+) ×", done.stdout)[1])

    assert width("--size", "120%") == pytest.approx(1.2 * width(), rel=0.005)
    assert width("--module", "120%") == pytest.approx(1.2 * width(), rel=0.005)


def test_a_bare_size_is_said_to_be_points(tmp_path):
    said = eanfont("draw", EAN, "--size", 80, "-o", "a.svg", cwd=tmp_path).stderr
    assert "--size 80 was taken as points; a magnification ends in %" in said
