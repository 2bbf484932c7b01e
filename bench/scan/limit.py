"""How far any hinting of an EAN-13 can go at 203 dpi.

A font cannot know whether its glyphs will step by whole pixels or stand at rounded positions, so
the same pixels must serve both. At each size by itself, this tries every rounding of the
characters' four edge distances, with every width of each distance in the guards, and the outer
guards moved by up to a pixel. It ignores what else holds a real font back: that the guards'
distances must add up, the widths of single bars, and the digits that are told apart by their bars.

The centre guard costs the most, since its outer spaces lie between glyphs and take up their slips.
Where a character is 15, 17, 18 or 21 pixels wide, only one width of a guard's bar and space earns
C. Where a slip would make that width unreadable, the fonts take a D that scans. "No loss elsewhere"
means that a slip spoils a guard at one start in 20 at most, and that 300 dpi keeps its A.
"""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy
from numpy.typing import NDArray
from support import zint
from support.decodability import GRADES

from .fonts import ours
from .grades import MAGNIFICATIONS
from .report import row, table

DPI = 203
DISTANCES = range(2, 6)
# In modules: the lead, six characters, the centre guard, six characters, and the end guard.
ORIGINS = numpy.array([0, *range(14, 57, 7), *range(61, 104, 7)])
# The fractions of a pixel at which a line starts. The first is on a pixel.
STARTS = numpy.array([0, *(numpy.arange(20) + 0.5) / 20])
# Below this margin, beside characters that have not slipped, zbar loses a guard. A font that still
# scans has that at one start in 20 at most.
MISREAD, MOST_MISREAD = 0.1, 0.05
SHARES_OF_A = [90, 75, 65, 59, 50, 0]

Numbers = NDArray[numpy.float64]


class Option(NamedTuple):
    """The share that is A with whole-pixel advances, and those that are C or better with slips."""

    a: float
    rounded: float
    shifted: float
    scans: bool


def _margin(pixels: Numbers | int, character: Numbers, modules: Numbers | int) -> Numbers:
    return numpy.asarray(1 - 2 * abs(7 * pixels / character - modules))


def _guards(advance: int, widths: Numbers, slips: Numbers) -> Numbers:
    """For each choice of the guards' distances, their least margin in each layout."""
    around = range(2 * advance // 7 - 1, 2 * advance // 7 + 3)
    first, left, right, last = widths.T[[0, 5, 6, 11]]
    # The centre guard's outer spaces lie between glyphs, so they take up a slip. Its inner
    # distances are judged against the characters on both sides.
    places = [
        [_margin(pixels, first, 2) for pixels in around],
        [_margin(pixels + slips[:, 6], left, 2) for pixels in around],
        [numpy.minimum(_margin(pixels, left, 2), _margin(pixels, right, 2)) for pixels in around],
        [_margin(pixels + slips[:, 7], right, 2) for pixels in around],
        [_margin(pixels, last, 2) for pixels in around],
    ]
    return numpy.asarray(numpy.min(list(itertools.product(*places)), axis=1))


def _options(modules: Numbers, percent: int, ems: float) -> Iterator[Option]:
    ppem = percent * DPI / 72
    advances = numpy.round(numpy.diff(ORIGINS) * ems * round(ppem))
    steps = numpy.diff(numpy.floor(STARTS[:, None] + ORIGINS * ems * ppem + 0.5))
    # For whole-pixel advances and then for each start, how far each glyph's neighbour slips.
    slips, advance = numpy.vstack([advances, steps]) - advances, int(advances[1])
    around = [{math.floor(n * advance / 7), math.ceil(n * advance / 7)} for n in DISTANCES]
    least = numpy.array([GRADES["A"], *[GRADES["C"]] * len(STARTS)])
    misread = _guards(advance, numpy.full((len(slips), 12), advance), slips) < MISREAD
    scans = ~misread[:, 0] & (misread[:, 2:].mean(1) <= MOST_MISREAD)
    for opening, closing in itertools.product([-1, 0, 1], repeat=2):
        # A character reaches from the last bar of the glyph before it, or to the first of the next.
        widths = advance + numpy.delete(slips, [6, 7], axis=1) + [opening, *[0] * 10, closing]
        guards = _guards(advance, widths, slips)
        outcomes = numpy.unique(numpy.column_stack([guards >= least, scans]), axis=0)
        for choice in itertools.product(*around):
            pixels = numpy.array(choice)[modules.astype(int) - DISTANCES.start]
            margins = _margin(pixels, widths[:, None, :, None], modules).min((2, 3))
            characters = (margins >= least[:, None]).mean(1)
            for outcome in outcomes:
                a, rounded, *shifted = characters * outcome[:-1]
                yield Option(a, rounded, sum(shifted) / len(shifted), outcome[-1])


def _limits(sizes: list[set[tuple[float, float]]]) -> Iterator[str]:
    """For each share of A, the most C that one option of each size can give."""
    # The best sum of C for each sum of A, in percent of one size.
    best = {0: 0.0}
    for options in sizes:
        most = {round(100 * a): 100 * c for a, c in sorted(options, key=lambda option: option[1])}
        before, best = best, {}
        for (sum_a, sum_c), (a, c) in itertools.product(before.items(), most.items()):
            best[sum_a + a] = max(best.get(sum_a + a, 0), sum_c + c)
    for share in SHARES_OF_A:
        reaching = [c / len(sizes) for a, c in best.items() if a >= share * len(sizes)]
        yield f"{max(reaching):.1f}" if reaching else "–"


def run() -> list[str]:
    font = ours("ean")
    bars = numpy.array(zint.widths("ean13", [s.text for s in font.symbology.samples(200, seed=0)]))
    characters = numpy.concatenate([bars[:, 4:28], bars[:, 32:56]], axis=1).reshape(-1, 12, 4)
    modules = characters[..., :2] + characters[..., 1:3]
    sizes = [set(_options(modules, percent, font.module)) for percent in MAGNIFICATIONS]
    # The larger sizes have the same pixels as the smaller ones at 300 dpi, which must stay A.
    shared_from = MAGNIFICATIONS.start * 300 / DPI
    usable = [
        {option for option in options if option.scans and (percent < shared_from or option.a == 1)}
        for percent, options in zip(MAGNIFICATIONS, sizes, strict=True)
    ]
    table(
        f"The most C or better that any hinting can reach at {DPI} dpi, in percent.",
        "A with whole-pixel advances, at least",
        *SHARES_OF_A,
    )
    for name, kept in [("", sizes), (", with no loss elsewhere", usable)]:
        row(f"Rounded positions{name}", *_limits([{(o.a, o.rounded) for o in it} for it in kept]))
        row(f"From any start{name}", *_limits([{(o.a, o.shifted) for o in it} for it in kept]))
    return []
