"""Lists for `eanfont labels`, and the stickers of what it prints."""

import csv
import functools
import json
import re
import subprocess

import pypdfium2
import zplkit
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image

from .command import eanfont


def write_list(path, header, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def shop(path, codes):
    """A list in which each number has a name and a price."""
    rows = [(code, f"Jam no. {n} 250 g", f"€{n % 19}.99") for n, code in enumerate(codes)]
    return write_list(path, ["Barcode", "Name", "Price"], rows)


def font_with(letters, path):
    """Saves the font Old Signs, which draws each of `letters` as a triangle."""
    pen = TTGlyphPen(None)
    pen.moveTo((100, 0)), pen.lineTo((400, 700)), pen.lineTo((700, 0)), pen.closePath()
    names = {ord(letter): f"sign{ord(letter)}" for letter in letters}
    glyphs = {".notdef": TTGlyphPen(None).glyph(), **dict.fromkeys(names.values(), pen.glyph())}
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap(names)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (800, 100)))
    builder.setupHorizontalHeader()
    builder.setupNameTable(
        {"familyName": "Old Signs", "styleName": "Regular", "psName": "OldSigns"}
    )
    builder.setupOS2(fsType=0)
    builder.setupPost()
    builder.save(path)
    return path


def labels(source, *options, ending="pdf", status=0):
    """The file that the command writes beside `source`, and its report."""
    output = source.with_suffix(f".{ending}")
    return output, eanfont("labels", source, "-o", output, *options, status=status).stderr


@functools.cache
def stocks():
    """Every known stock, by its first code."""
    listed = map(json.loads, eanfont("stocks", "--json").stdout.splitlines())
    return {stock["codes"][0]: stock for stock in listed}


def grey_pages(pdf, dpi=300):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(dpi / 72, grayscale=True).to_pil().convert("L") for page in document]


def zpl_pages(path, dpi):
    """Each format of a ZPL file, as zplkit draws it. That knows no ^PQ, the count of copies, nor
    ^MU, which sets the units that it always has."""
    known = re.sub(rb"\^PQ\d+|\^MUD,200,200", b"", path.read_bytes())
    formats = re.findall(rb"(?s)\^XA.*?\^XZ", known)
    options = zplkit.Options(profile="specification", dpi=dpi)
    documents = [zplkit.render(text, options) for text in formats]
    assert not any(document.warnings for document in documents)
    rasters = [label.rasterize() for document in documents for label in document.labels]
    return [Image.frombytes("L", (it.width, it.height), it.pixels) for it in rasters]


def boxes(stock, dpi=300, inset=0):
    """Each sticker of a page in pixels, less `inset` millimetres at every edge."""
    width, height = stock["label_mm"]
    edges = [
        (x + inset, y + inset, x + width - inset, y + height - inset)
        for x, y in stock["corners_mm"]
    ]
    return [tuple(round(mm * dpi / 25.4) for mm in box) for box in edges]


def stickers(pdf, code):
    """The pictures of all places on all pages, in order."""
    return [page.crop(box) for page in grey_pages(pdf) for box in boxes(stocks()[code])]


def texts(pdf):
    """What a search finds on each page, with single spaces."""
    text = subprocess.run(["pdftotext", "-raw", pdf, "-"], check=True, capture_output=True).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]
