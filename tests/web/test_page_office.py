"""The downloads for Excel and Word, and a font made to order."""

import subprocess
import zipfile

import pytest
from support import FONTS, ROOT, scan
from support.command import binary
from support.page import SITE, in_both_browsers


def test_each_download_is_there_and_the_steps_name_real_files(page):
    page.click("#to-office")
    links = page.evaluate("[...document.links].map(link => link.getAttribute('href'))")
    files = [link for link in links if not link.startswith("#")]
    assert "addins/Eanfont.xlam" in files
    assert [file for file in files if not (SITE / file).is_file()] == []
    names = zipfile.ZipFile(SITE / "addins/eanfont-office.zip").namelist()
    for ending in ["fonts/EanfontEAN-Regular.ttf", "Eanfont.xlam", ".oxt"]:
        assert any(name.endswith(ending) for name in names)
    zipped = zipfile.ZipFile(SITE / "fonts/eanfont-fonts.zip").namelist()
    assert set(zipped) == {"OFL.txt", *(font.name for font in FONTS.glob("*.ttf"))}
    module = "".join(path.read_text(encoding="latin-1") for path in SITE.glob("addins/*.bas"))
    text = page.textContent("#office").replace("=", " ").replace("(", " ").replace(",", " ")
    functions = {word for word in text.split() if word.endswith(("_TEXT", "_PROBLEM"))}
    assert len(functions) > 10 and all(f"Function {name}(" in module for name in functions)


@pytest.mark.parametrize(
    "controls",
    [
        {"module": "13mil", "height": "0,5 in", "reduction": "0.02", "family": "Bob's Shelf"},
        {"preset": "itf14", "dpi": "300", "points": "48,5", "family": '-"Käse" $HOME `it\'s`'},
        {"preset": "code128-typed", "dpi": "203", "module": "0.27"},
        {"noText": True, "quietMark": True, "module": "90 %"},
    ],
    ids=str,
)
def test_all_four_faces_are_what_the_shown_command_builds(page, tmp_path, controls):
    page.click("#to-office")
    page.unfold("made to order")
    page.set("#font", **controls)
    command = page.copied("#copy-command").replace("eanfont", binary(), 1)
    for ending in ["ttf", "woff2"] if "noText" in controls else ["ttf"]:
        zipped = zipfile.ZipFile(page.saved(f"#save-{ending}", tmp_path))
        built = tmp_path / ending
        built.mkdir()
        output = "" if ending == "ttf" else f" -o {zipped.namelist()[0]}"
        subprocess.run(command + output, shell=True, cwd=built, check=True, capture_output=True)
        assert len(zipped.namelist()) == 4
        faces = {name: zipped.read(name) for name in zipped.namelist()}
        assert faces == {path.name: path.read_bytes() for path in built.iterdir()}


@in_both_browsers
def test_the_sample_is_set_in_the_font_that_was_built(page, tmp_path):
    page.click("#to-office")
    page.unfold("made to order")
    page.press("#font [data-slides=height]", "Home")
    assert "shorter than GS1" in page.innerText("#font-warnings")
    assert page.scanned("#font .paper", tmp_path) == [scan.stored("4006381333931")]
    page.set("#font", preset="upc")
    assert page.scanned("#font .paper", tmp_path) == [scan.stored("036000291452")]


@in_both_browsers
def test_the_modules_download_from_disk(page, tmp_path):
    page.click("#to-office")
    for name in ["Eanfont.bas", "Eanfont2D.bas"]:
        saved = page.saved(f"[href='addins/{name}']", tmp_path)
        assert (saved.name, saved.read_bytes()) == (name, (ROOT / "addins/vba" / name).read_bytes())


def test_inside_its_zip_the_page_says_to_unpack_it():
    # Windows then takes out that one file, so only its own text is seen.
    words = " ".join((ROOT / "web/index.html").read_text().split('id="unready"')[1].split())
    assert "unpack the whole zip" in words.split("</p>")[0]
