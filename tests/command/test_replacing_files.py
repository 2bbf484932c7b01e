"""A file that is there already is replaced only if it is empty, or as eanfont wrote it."""

import os
import shutil
import subprocess

import openpyxl
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from PIL import Image, PngImagePlugin
from support import FONTS
from support.command import eanfont

BOOK, PEN = "9780201134476", "4006381333931"
ROLL = "labels list.csv --stock 50x30 --dpi 203"

# Each way to write a file: its name, and the command.
WRITERS = {
    **{f"a.{end}": f"draw {BOOK} -o a.{end}" for end in ("pdf", "svg", "eps", "png")},
    f"art/{PEN}.png": "draw --list list.csv --format png -o art",
    "labels.pdf": "labels list.csv -o labels.pdf",
    "labels.zpl": f"{ROLL} --copies 2 -o labels.zpl",
    "job.toml": f"{ROLL} --copies 2 -o labels.pdf --save-job job.toml",
    **{f"b.{end}": f"batch list.csv -o b.{end}" for end in ("csv", "tsv", "xlsx")},
    "EAN13.ttf": "build",
    "f-Bold.ttf": "build --preset code39 --height 9 --all-faces -o f.ttf",
    "f.woff2": "build --preset code39 -o f.woff2",
    "proof.pdf": "proof -o proof.pdf",
    "art/two-page-2.png": "verify two.pdf --marked art",
    "art/eanfont-draw.1": "man-pages art",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "art").mkdir()
    (tmp_path / "list.csv").write_text(f"Name,EAN\nBook,{BOOK}\nPen,{PEN}\n")
    run(f"{ROLL} -o two.pdf")
    return tmp_path


def run(command, status=0):
    return eanfont(*command.split(), status=status).stderr


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def refused(folder, command):
    """The message of a command that must leave every file as it was, and write none."""
    before = contents(folder)
    said = run(command, status=1)
    assert contents(folder) == before
    return said


@pytest.mark.parametrize("name", WRITERS)
def test_a_users_file_takes_force_and_our_own_does_not(folder, name):
    (folder / name).write_text("Years of work, with no eanfont seal 00000000 of its own\n")
    said = refused(folder, WRITERS[name])
    assert name in said and "--force" in said

    run(f"{WRITERS[name]} --force")
    written = (folder / name).read_bytes()
    assert b"Years of work" not in written
    run(WRITERS[name])
    (folder / name).write_bytes(b"")
    run(WRITERS[name])
    assert (folder / name).stat().st_size > 0


def test_a_cover_that_holds_our_artwork_is_not_ours(folder):
    readme = ["draw", BOOK, "--book", "--price", "USD 24.95", "--quiet-mark", "--cmyk"]
    eanfont(*readme, "-o", "bars.eps")
    bars = (folder / "bars.eps").read_text()
    (folder / "cover.eps").write_text(f"%!PS\n0 300 200 50 rectfill\n%%BeginDocument: bars\n{bars}")
    subprocess.run(["gs", "-q", "-sDEVICE=pdfwrite", "-o", "cover.pdf", "cover.eps"], check=True)
    before = contents(folder)
    for cover in ("cover.pdf", "cover.eps"):
        assert "--force" in eanfont(*readme, "-o", cover, status=1).stderr
    assert contents(folder) == before


def turn_pdf(path):
    pdf = pypdfium2.PdfDocument(path.read_bytes())
    pdf[0].set_rotation(90)
    pdf.save(path)


def paint_png(path):
    image, texts = Image.open(path), PngImagePlugin.PngInfo()
    texts.add_text("Software", image.text["Software"])
    image.putpixel((0, 0), 0)
    image.save(path, pnginfo=texts)


def widen_glyph(path):
    font = TTFont(path, recalcTimestamp=False)
    font["hmtx"][font.getGlyphOrder()[3]] = (999, 0)
    font.save(path)


def add_cell(path):
    book = openpyxl.load_workbook(path)
    book.active["A2"] = "Second edition"
    book.save(path)


def retype(old, new):
    return lambda path: path.write_bytes(path.read_bytes().replace(old, new))


# Each keeps the name of the file's maker.
EDITS = {
    "a.pdf": turn_pdf,
    "a.svg": retype(b"#fff", b"#ffe"),
    "a.eps": retype(b"showpage", b"0 0 9 9 rectfill showpage"),
    "a.png": paint_png,
    "labels.zpl": retype(b"^PQ2", b"^PQ9"),
    "job.toml": retype(b"copies = 2", b"copies = 3"),
    "b.xlsx": add_cell,
    "EAN13.ttf": widen_glyph,
    # The font's version, in the file's header.
    "f.woff2": lambda path: path.write_bytes((own := path.read_bytes())[:25] + b"9" + own[26:]),
}


@pytest.mark.parametrize("name", EDITS)
def test_our_file_is_the_users_once_it_is_edited(folder, name):
    run(WRITERS[name])
    EDITS[name](folder / name)
    assert "--force" in refused(folder, WRITERS[name])


@pytest.mark.parametrize("ending", ["ttf", "woff2"])
def test_a_font_is_ours_whatever_it_was_built_from(folder, ending):
    shutil.copy(FONTS / f"EanfontEAN-BoldItalic.{ending}", f"f.{ending}")
    run(f"build --preset code39 -o f.{ending}")
    shipped = FONTS / f"Eanfont39-Regular.{ending}"
    assert (folder / f"f.{ending}").read_bytes() == shipped.read_bytes()


LINKS = {"itself": None, "symbolic": os.symlink, "hard": os.link}


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize(
    "source, ending, command",
    [
        ("l.toml", "toml", "labels l.toml -o new.pdf --save-job {}"),
        ("job.toml", "toml", "labels list.csv --job job.toml -o new.pdf --save-job {}"),
        ("job.pdf", "pdf", "labels list.csv --job job.pdf -o {}"),
        ("font.pdf", "pdf", "labels list.csv --font font.pdf -o {}"),
        ("font.pdf", "pdf", f"draw {BOOK} --font font.pdf -o {{}}"),
        ("font.pdf", "pdf", "proof --font font.pdf -o {}"),
        ("spec.ttf", "ttf", "build --spec spec.ttf -o {}"),
        ("list.csv", "csv", "batch list.csv -o {}"),
    ],
)
def test_an_input_is_never_replaced(folder, source, ending, command, link):
    shutil.copy("list.csv", "l.toml")
    shutil.copy(FONTS / "EanfontEAN-Regular.ttf", "font.pdf")
    for name in ("job.toml", "job.pdf", "spec.ttf"):
        (folder / name).write_text("version = 1\n")
    output = f"link.{ending}" if LINKS[link] else source
    if LINKS[link]:
        LINKS[link](source, output)
    assert "is the input" in refused(folder, f"{command.format(output)} --force")


@pytest.mark.parametrize(
    "source, output, command",
    [
        ("list.csv", f"{PEN}.svg", "draw --list list.csv --format svg -o art"),
        ("list.csv", "two-page-2.png", "verify two.pdf --against list.csv --marked art"),
        ("two.pdf", "two-page-2.png", "verify two.pdf --marked art"),
    ],
)
def test_nor_is_an_input_in_a_folder_of_outputs(folder, source, output, command):
    os.link(source, folder / "art" / output)
    assert "is the input" in refused(folder, f"{command} --force")


def test_two_outputs_are_not_one_file(folder):
    os.symlink("two.pdf", "job.toml")
    assert "another output" in refused(folder, f"{ROLL} -o two.pdf --save-job job.toml --force")


def test_a_link_to_our_file_stays_a_link(folder):
    os.symlink("two.pdf", "link.pdf")
    run(f"draw {BOOK} -o link.pdf")
    assert (folder / "link.pdf").is_symlink() and len(pypdfium2.PdfDocument("two.pdf")) == 1
