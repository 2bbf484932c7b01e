"""How many symbols two real decoders read, from one pixel a module to four.

Below 1.5 pixels a module, zbar misjudges bars of one pixel even if no glyph slips. Up to 1.65, it
needs two neighbouring elements of a guard to be exactly three pixels, so no placement survives a
slip beside the centre guard. Ink spread adds a quarter of a dot to each edge.
"""

import math
import random
from collections.abc import Iterator
from typing import NamedTuple

from support import ROOT
from support.rasterisers import poppler

from . import paper, plot
from .fonts import Font, libre_barcode, libre_barcode_128, ours
from .grades import MAGNIFICATIONS, NOMINAL_INCHES
from .report import row, table
from .score import DECODERS, Score, spread
from .screen import Layout, Screen
from .symbols import EAN_13

# In pixels a module.
BANDS = [(1, 1.5), (1.5, 2), (2, 2.5), (2.5, 4)]
SYMBOLS_A_BAND = 1000
# Below these, a slip can turn one character into another, and the check character may agree.
SAFE_FROM, RETAIL_SAFE_FROM = 2, 1.5


class Mode(NamedTuple):
    layout: Layout
    grey: bool = False
    spread: bool = False

    def __str__(self) -> str:
        return self.layout.value + ", grey" * self.grey + ", ink spread" * self.spread


ADVANCES, ROUNDED, SHIFTED = map(Mode, Layout)
GREY, SPREAD = ROUNDED._replace(grey=True), ROUNDED._replace(spread=True)
MODES = [ADVANCES, ROUNDED, SHIFTED, GREY, SPREAD]
# In each band, the least percent that zxing and zbar are to read.
TARGETS: dict[Mode, list[tuple[float, float]]] = {
    ADVANCES: [(85, 35), (99.5, 96), (100, 100), (100, 100)],
    ROUNDED: [(38, 20), (93, 87), (100, 100), (100, 100)],
    SPREAD: [(38, 10), (93, 84), (100, 100), (100, 100)],
    SHIFTED: [(0, 0), (88, 78), (98, 98), (99.5, 99.5)],
}
RETAIL_TARGETS: dict[Mode, list[tuple[float, float]]] = TARGETS | {
    ADVANCES: [(100, 75), (100, 99.9), (100, 100), (100, 100)],
    ROUNDED: [(39, 21), (96, 88), (100, 100), (100, 100)],
}


def on_screen(font: Font, mode: Mode, low: float, high: float, count: int) -> dict[float, Score]:
    """The score at every whole ppem from `low` pixels a module to `high`, by pixels a module."""
    ppems, scores = range(math.ceil(low / font.module), math.ceil(high / font.module)), {}
    for ppem in ppems:
        screen = Screen(font, ppem, grey=mode.grey)
        score = scores[ppem * font.module] = Score()
        for sample in font.symbology.samples(math.ceil(count / len(ppems)), seed=ppem):
            line = screen.line(sample.text, mode.layout, random.Random(sample.text).random())
            score.scan(spread(line) if mode.spread else line, sample, font.symbology)
    return scores


def _banded(scores: dict[float, Score]) -> list[Score]:
    return [sum((s for m, s in scores.items() if a <= m < b), Score()) for a, b in BANDS]


def _shortfalls(
    font: Font, mode: Mode, results: dict[str, list[Score]], peers: list[Font]
) -> Iterator[str]:
    is_retail = font.symbology is EAN_13
    targets, safe_from = (RETAIL_TARGETS, RETAIL_SAFE_FROM) if is_retail else (TARGETS, SAFE_FROM)
    for band, score in enumerate(results[font.name]):
        (low, high), where = BANDS[band], f"{font.name}, {str(mode).lower()}, {BANDS[band]}"
        for at, decoder in enumerate(DECODERS):
            floors = {peer.name: results[peer.name][band].percent(decoder) for peer in peers}
            # In grey, zbar finds the edges of unhinted bars between pixels.
            if mode.grey and decoder == "zbar" and high <= 2:
                continue
            if mode in targets:
                floors["the target"] = targets[mode][band][at]
            name = max(floors, key=lambda name: floors[name])
            if round(percent := score.percent(decoder), 1) < round(floors[name], 1):
                yield f"{where}: {decoder} {percent:.1f} %, {name} {floors[name]:.1f} %"
        if score.wrong.total() and low >= safe_from:
            yield f"{where}: {score.wrong.total()} wrong of {score.symbols}"


def _on_paper(font: Font, dpi: int) -> list[Score]:
    """In black and white, and in grey with ink spread."""
    samples = font.symbology.samples(7 * len(MAGNIFICATIONS), seed=dpi)
    sizes = [72 * NOMINAL_INCHES * percent / 100 / font.module for percent in MAGNIFICATIONS] * 7
    symbols = [(sample.text, size) for sample, size in zip(samples, sizes, strict=True)]
    black, grey = paper.lines(font, symbols, dpi, [poppler, paper.poppler_grey])
    scores = [Score(), Score()]
    for score, lines in zip(scores, [black, map(spread, grey)], strict=True):
        for sample, line in zip(samples, lines, strict=True):
            score.scan(line, sample, font.symbology)
    return scores


def run() -> list[str]:
    ean, code_128, code_39 = ours("ean"), ours("code128"), ours("code39")
    libre, libre_128 = libre_barcode(), libre_barcode_128()
    groups = [
        ([ours("classic"), ean], [ean.unhinted(), libre.unhinted(), libre]),
        ([code_128], [code_128.unhinted(), libre_128.unhinted()]),
        ([code_39], [code_39.unhinted()]),
    ]
    missed, panels = [], {}
    for mode in MODES:
        title = f"{mode}: percent read by {' / '.join(DECODERS)}."
        table(title, "Pixels a module", *(f"{low}–{high}" for low, high in BANDS))
        sizes: dict[str, dict[float, Score]] = {}
        for judged, peers in groups:
            for font in judged + peers:
                bands = (on_screen(font, mode, *band, SYMBOLS_A_BAND) for band in BANDS)
                sizes[font.name] = {size: score for band in bands for size, score in band.items()}
                row(font.name, *_banded(sizes[font.name]))
            results = {name: _banded(scores) for name, scores in sizes.items()}
            missed += [miss for font in judged for miss in _shortfalls(font, mode, results, peers)]
        if mode in (ADVANCES, ROUNDED):
            panels[str(mode)] = {font.name: sizes[font.name] for font in [ean, *groups[0][1]]}
    plot.draw(panels, ROOT / "docs/images/read-rate.png")

    columns = (f"{dpi} dpi{mode}" for dpi in (203, 300) for mode in ("", ", grey, ink spread"))
    table("A PDF through poppler, which does not hint.", "Font", *columns)
    for font in (ean, libre):
        row(font.name, *_on_paper(font, 203), *_on_paper(font, 300))
    return missed
