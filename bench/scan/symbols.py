"""Seeded symbols of each symbology, with the outside readers that judge them."""

import random
import string
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PIL import Image
from pyzbar import pyzbar
from support import code_fonts, decodability, scan
from support.codes import shared_text, shared_values
from support.numbers import completed, completed_upce, digits, is_upce

START_B, START_C, STOP = 104, 105, 106

Decoder = Callable[[Image.Image], list[str]]


class Sample(NamedTuple):
    """What is set in the font, and what the decoders must read."""

    text: str
    read: str


@dataclass(frozen=True)
class Symbology:
    character_modules: float
    sample: Callable[[random.Random], Sample]
    zxing: Decoder
    zbar: Decoder
    # From the widths of the bars and spaces.
    grader: Callable[[Sequence[float]], decodability.Graded] | None = None

    def samples(self, count: int, seed: object) -> list[Sample]:
        chance = random.Random(repr(seed))
        return [self.sample(chance) for _ in range(count)]


def _numbers(length: int, add_on: int = 0) -> Callable[[random.Random], Sample]:
    def sample(chance: random.Random) -> Sample:
        number = completed(digits(chance, length - 1))
        number += f"+{digits(chance, add_on)}" if add_on else ""
        return Sample(number, scan.stored(number))

    return sample


def _upc_e(chance: random.Random) -> Sample:
    while not is_upce(body := "0" + digits(chance, 6)):
        pass
    number = completed_upce(body)
    return Sample(number, scan.stored(scan.expand_upce(number)))


def _code_128(chance: random.Random) -> Sample:
    """Ten characters of text, or twenty digits."""
    if chance.random() < 0.5:
        start, values = START_B, chance.choices(range(1, 95), k=10)
        read = shared_text(values)
    else:
        start, values = START_C, chance.choices(range(100), k=10)
        read = "".join(f"{value:02}" for value in values)
    check = (start + sum(place * value for place, value in enumerate(values, 1))) % 103
    return Sample(shared_text([start, *values, check, STOP]).replace(" ", "Â"), read)


def _code_128_with_text(chance: random.Random) -> Sample:
    """The same symbols, in the letters that the manual gives. The line beneath is left out."""
    text, read = _code_128(chance)
    start, *values, _ = shared_values(text)
    letters = [0x1E70, 0x1E68 + 2 * (start - 103), *(0x1E00 + it for it in values), 0x1E6F, 0x1E73]
    return Sample("".join(map(chr, letters)), read)


def _between_stars(chance: random.Random) -> Sample:
    text = "".join(chance.choices(string.digits + string.ascii_uppercase + "-.", k=8))
    return Sample(f"*{text}*", text)


def _zxing_code(image: Image.Image) -> list[str]:
    return [data for _, data in code_fonts.zxing(image)]


def _zbar_code(image: Image.Image) -> list[str]:
    kinds = [pyzbar.ZBarSymbol.CODE128, pyzbar.ZBarSymbol.CODE39]
    return [symbol.data.decode() for symbol in pyzbar.decode(image, symbols=kinds)]


def _retail(sample: Callable[[random.Random], Sample]) -> Symbology:
    return Symbology(7, sample, scan.zxing, scan.zbar, decodability.retail)


EAN_13 = _retail(_numbers(13))
EAN_13_ADD_ON = _retail(_numbers(13, add_on=5))
UPC_A = _retail(_numbers(12))
UPC_A_ADD_ON = _retail(_numbers(12, add_on=5))
UPC_E = _retail(_upc_e)
ITF_14 = Symbology(16, _numbers(14), scan.zxing, scan.zbar)
CODE_128 = Symbology(11, _code_128, _zxing_code, _zbar_code, decodability.code128)
CODE_128_TEXT = Symbology(11, _code_128_with_text, _zxing_code, _zbar_code, decodability.code128)
CODE_128_TYPED = Symbology(11, _between_stars, _zxing_code, _zbar_code, decodability.code128)
CODE_39 = Symbology(14.5, _between_stars, _zxing_code, _zbar_code)
