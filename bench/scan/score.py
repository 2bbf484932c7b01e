"""What two decoders and the grader make of a line."""

from collections import Counter
from dataclasses import dataclass, field

import numpy
from PIL import Image
from support.decodability import widths

from .screen import Line
from .symbols import Sample, Symbology

DECODERS = ("zxing", "zbar")
ROWS = 8


def spread(line: Line) -> Line:
    """Ink creeps a quarter of a dot past each edge."""
    return numpy.convolve(line, [0.25, 1, 0.25], "same").clip(0, 1)


@dataclass
class Score:
    symbols: int = 0
    read: Counter[str] = field(default_factory=Counter)
    wrong: Counter[str] = field(default_factory=Counter)

    def scan(self, line: Line, sample: Sample, symbology: Symbology) -> None:
        image = Image.fromarray(numpy.tile(255 - (line * 255).round(), (ROWS, 1)).astype("uint8"))
        self.symbols += 1
        for name, decode in zip(DECODERS, (symbology.zxing, symbology.zbar), strict=True):
            found = set(decode(image))
            self.read[name] += found == {sample.read}
            # A lost add-on is no other product.
            self.wrong[name] += bool(found - {sample.read, sample.read.partition("+")[0]})

    def percent(self, decoder: str) -> float:
        return 100 * self.read[decoder] / self.symbols

    def is_perfect(self) -> bool:
        return all(self.read[decoder] == self.symbols > 0 for decoder in DECODERS)

    def __add__(self, other: "Score") -> "Score":
        return Score(self.symbols + other.symbols, self.read + other.read, self.wrong + other.wrong)

    def __str__(self) -> str:
        rates = " / ".join(f"{self.percent(decoder):.1f}" for decoder in DECODERS)
        return rates + (f" ({self.wrong.total()} wrong)" if self.wrong.total() else "")


@dataclass
class Grades:
    """How many symbols have each grade."""

    counts: Counter[str] = field(default_factory=Counter)

    def add(self, line: Line, symbology: Symbology) -> None:
        assert symbology.grader, "the grader knows EAN, UPC and Code 128"
        self.counts[symbology.grader(widths(line)).grade] += 1

    def percent(self, least: str) -> float:
        """Of that grade or a better one."""
        reaching = sum(n for grade, n in self.counts.items() if grade <= least)
        return 100 * reaching / self.counts.total()
