"""Two real decoders. Both give each symbol as its 14-digit stored form, then "+" and any add-on."""

import subprocess
import tempfile
from pathlib import Path

import zxingcpp
from PIL import Image
from pyzbar import pyzbar

_ZXING = zxingcpp.BarcodeFormat
_ZBAR = pyzbar.ZBarSymbol
_ADD_ONS = ("EAN2", "EAN5")


def stored(number):
    """What the decoders give for a number such as "96385074" or "9780201134476+12"."""
    digits, plus, add_on = number.partition("+")
    return digits.zfill(14) + plus + add_on


def zxing(image, **options):
    """What zxing-cpp reads, from top to bottom."""
    found = zxingcpp.read_barcodes(
        image,
        formats=(_ZXING.EAN13, _ZXING.EAN8, _ZXING.UPCA, _ZXING.UPCE, _ZXING.ITF),
        try_downscale=False,
        try_rotate=False,
        ean_add_on_symbol=zxingcpp.EanAddOnSymbol.Read,
        **options,
    )
    found.sort(key=lambda symbol: (symbol.position.top_left.y, symbol.position.top_left.x))
    texts = []
    for symbol in found:
        # An add-on follows the 13 digits that zxing-cpp gives for every EAN-13 and UPC.
        has_add_on = symbol.format != _ZXING.ITF and len(symbol.text) > 13
        texts.append(f"{symbol.text[:13]}+{symbol.text[13:]}" if has_add_on else symbol.text)
    # Scan lines that miss the shorter add-on give the same symbol again without it.
    whole = {text.partition("+")[0] for text in texts if "+" in text}
    return [stored(text) for text in texts if text not in whole]


def as_sent(image):
    """Each symbol's text as zxing-cpp gives it, with a UPC-A as its 13 digits."""
    found = zxingcpp.read_barcodes(image, try_downscale=False)
    return [it.text.zfill(13) if it.format.name == "UPCA" else it.text for it in found]


def zbar(image):
    """What zbar reads. It names a number once an image, and joins halves of different symbols, so
    give it one symbol at a time where that matters."""
    kinds = [_ZBAR.EAN13, _ZBAR.EAN8, _ZBAR.I25, _ZBAR.EAN2, _ZBAR.EAN5, _ZBAR.UPCE]
    found = pyzbar.decode(image, symbols=kinds)
    add_ons = "".join(f"+{symbol.data.decode()}" for symbol in found if symbol.type in _ADD_ONS)
    return [stored(_long(symbol) + add_ons) for symbol in found if symbol.type not in _ADD_ONS]


def misread(images, cases):
    """The cases whose image a decoder reads otherwise, with both readings. A case is what was set,
    and the list that it must scan as."""
    read = [(case, zxing(image), zbar(image)) for case, image in zip(cases, images, strict=True)]
    return [row for row in read if not row[0][1] == row[1] == row[2]]


def _long(symbol):
    digits = symbol.data.decode()
    return expand_upce(digits) if symbol.type == "UPCE" else digits


def expand_upce(digits):
    """The UPC-A of eight UPC-E digits."""
    head, last, check = digits[:6], digits[6], digits[7]
    if last <= "2":
        return f"{head[:3]}{last}0000{head[3:]}{check}"
    if last <= "4":
        return f"{head[: int(last) + 1]}00000{head[int(last) + 1 :]}{check}"
    return f"{head}0000{last}{check}"


def pages(pdf, dpi=300, options=("-gray",)):
    """The pages of a PDF as poppler draws them."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["pdftoppm", "-r", str(dpi), *options, pdf, f"{folder}/page"], check=True)
        return [Image.open(path).convert("L") for path in sorted(Path(folder).iterdir())]


def embedded_fonts(pdf):
    """The names of the fonts that a PDF embeds, without their subset tags."""
    rows = subprocess.run(["pdffonts", pdf], check=True, capture_output=True, text=True).stdout
    fields = [row.split() for row in rows.splitlines()[2:]]
    return {row[0].rpartition("+")[2] for row in fields if row[-5] == "yes"}
