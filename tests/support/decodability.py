"""Decodability by ISO/IEC 15416: the margin left before a scanner's rounding goes wrong.

`retail` and `code128` take the widths of a symbol's bars and spaces, from its first bar to its
last and in any unit; `widths` measures them on a line of pixels. Both decode the symbol by its
standard's reference algorithm, so a character that has slipped into another is caught, as in a
scanner, by the check character.
"""

import itertools
from collections import namedtuple

import numpy

GRADES = {"A": 0.62, "B": 0.50, "C": 0.37, "D": 0.25}

# Space, bar, space, bar. Set C has the same widths from a bar, and set B has them reversed.
_SET_A = "3211 2221 2122 1411 1132 1231 1114 1312 1213 3112"
_FIRST_DIGIT = "AAAAAA AABABB AABBAB AABBBA ABAABB ABBAAB ABBBAA ABABAB ABABBA ABBABA"
_UPCE_CHECK = "BBBAAA BBABAA BBAABA BBAAAB BABBAA BAABBA BAAABB BABABA BABAAB BAABAB"
_ADD_ON_5 = "BBAAA BABAA BAABA BAAAB ABBAA AABBA AAABB ABABA ABAAB AABAB"
_ADD_ON_2 = "AA AB BA BB"
# ISO/IEC 15417, table 1. The stop has a seventh element, a bar of two modules.
_CODE_128 = """
    212222 222122 222221 121223 121322 131222 122213 122312 132212 221213 221312 231212 112232
    122132 122231 113222 123122 123221 223211 221132 221231 213212 223112 312131 311222 321122
    321221 312212 322112 322211 212123 212321 232121 111323 131123 131321 112313 132113 132311
    211313 231113 231311 112133 112331 132131 113123 113321 133121 313121 211331 231131 213113
    213311 213131 311123 311321 331121 312113 312311 332111 314111 221411 431111 111224 111422
    121124 121421 141122 141221 112214 112412 122114 122411 142112 142211 241211 221114 413111
    241112 134111 111242 121142 121241 114212 124112 124211 411212 421112 421211 212141 214121
    412121 111143 111341 131141 114113 114311 411113 411311 113141 114131 311141 411131 211412
    211214 211232 233111
"""
_STARTS, _STOP, _STOP_REVERSED = (103, 104, 105), 106, (2, 1, 1, 1, 3, 3)


def letter(decodability):
    return next((name for name, least in GRADES.items() if decodability >= least - 1e-9), "F")


class Graded(namedtuple("Graded", "read decodability")):
    """`read` is a retail symbol's digits or a Code 128's values, from the start to the last before
    the check character; None if the bars do not decode, and the margin is then 0.

    `decodability` is the least margin of all. A retail symbol's guards count, and so does the sum
    of the bars in each Code 128 character."""

    @property
    def grade(self):
        return letter(self.decodability)


UNREAD = Graded(None, 0.0)


def widths(ink):
    """The elements on a line of ink from 0 to 1. An edge lies where the ink crosses a half."""
    ink = numpy.concatenate([[0], numpy.asarray(ink, float), [0]])
    before = numpy.flatnonzero(numpy.diff(ink > 0.5))
    return numpy.diff(before + (0.5 - ink[before]) / (ink[before + 1] - ink[before])).tolist()


def _distances(elements):
    """From each edge to the next of the same kind."""
    return [a + b for a, b in itertools.pairwise(elements)]


def _key(modules):
    return tuple(_distances(modules[:-1]))


def _margin(measured, ideal):
    return min(1 - 2 * abs(a - b) for a, b in zip(measured, ideal, strict=True))


def _measure(elements, modules):
    """A character's same-kind edge distances in its own modules, as measured and as rounded."""
    measured = [modules * d / sum(elements) for d in _distances(elements[:-1])]
    return measured, tuple(int(distance + 0.5) for distance in measured)


def _retail_table():
    """By their edge distances: set, digit and bar modules. Elements run from the bounding bar."""
    table = {}
    for digit, pattern in enumerate(_SET_A.split()):
        modules = list(map(int, pattern))
        for name, elements in (("A", modules[::-1]), ("B", modules)):
            table.setdefault(_key(elements), []).append((name, digit, elements[0] + elements[2]))
    return table


_RETAIL = _retail_table()
_PATTERNS = [list(map(int, pattern)) for pattern in _CODE_128.split()]
_VALUES = {_key(pattern): value for value, pattern in enumerate(_PATTERNS)}


def _digit(elements):
    """A character's set, digit and margin. Set C reads as set B."""
    measured, rounded = _measure(elements, 7)
    if rounded not in _RETAIL:
        return "?", 0, 0.0
    margin, found = _margin(measured, rounded), _RETAIL[rounded]
    bars = 7 * (elements[0] + elements[2]) / sum(elements)
    name, digit, _ = min(found, key=lambda character: abs(character[2] - bars))
    if len(found) == 2:
        # 1 and 7, and 2 and 8, have the same edge distances.
        margin = min(margin, abs(bars - (4 if name == "A" else 3)) / (15 / 13))
    return name, digit, margin


def _digits(elements, starts, *, left):
    """The sets, the digits and the least margin of the characters that start at `starts`."""
    read = [_digit(elements[at : at + 4][:: -1 if left else 1]) for at in starts]
    sets, digits, margins = zip(*read, strict=True)
    return "".join(sets), "".join(map(str, digits)), min(margins)


def _guard(elements, beside):
    """The margin of one-module elements, in the modules of the character beside them."""
    measured = [7 * distance / sum(beside) for distance in _distances(elements)]
    return max(0.0, _margin(measured, [2] * len(measured)))


def _is_checked(digits):
    return (sum(map(int, digits[::-2])) + 3 * sum(map(int, digits[-2::-2]))) % 10 == 0


def _index(sets, table):
    return str(table.split().index(sets)) if sets in table.split() else None


def _ean(elements):
    half = (len(elements) - 11) // 2
    centre = 3 + half
    sets, left, margin = _digits(elements, range(3, centre, 4), left=True)
    mirrored, right, other = _digits(elements, range(centre + 5, len(elements) - 3, 4), left=False)
    first = "" if sets == "AAAA" else _index(sets, _FIRST_DIGIT)
    if first is None or set(mirrored) != {"B"} or not _is_checked(first + left + right):
        return UNREAD
    guards = [
        _guard(elements[:3], elements[3:7]),
        _guard(elements[centre : centre + 4], elements[centre - 4 : centre]),
        _guard(elements[centre + 1 : centre + 5], elements[centre + 5 : centre + 9]),
        _guard(elements[-3:], elements[-7:-3]),
    ]
    return Graded(first + left + right, min(margin, other, *guards))


def _upce(elements):
    sets, digits, margin = _digits(elements, range(3, 27, 4), left=True)
    check, last = _index(sets, _UPCE_CHECK), int(digits[5])
    if last <= 2:
        long = f"{digits[:2]}{last}0000{digits[2:5]}"
    else:
        long = f"{digits[:last]}00000{digits[last:5]}" if last <= 4 else f"{digits[:5]}0000{last}"
    if check is None or not _is_checked(long + check):
        return UNREAD
    guards = [_guard(elements[:3], elements[3:7]), _guard(elements[27:], elements[23:27])]
    return Graded(f"0{digits}{check}", min(margin, *guards))


def _add_on(elements):
    sets, digits, margin = _digits(elements, range(3, len(elements), 6), left=True)
    weighed = 3 * sum(map(int, digits[::2])) + 9 * sum(map(int, digits[1::2]))
    table, value = (_ADD_ON_2, int(digits) % 4) if len(digits) == 2 else (_ADD_ON_5, weighed % 10)
    return Graded(digits, margin) if sets == table.split()[value] else UNREAD


def retail(elements):
    """An EAN-13, an EAN-8 or a UPC-E. A UPC-A reads as 13 digits, and an add-on follows a `+`."""
    elements = list(elements)
    for count, read in [(59, _ean), (43, _ean), (33, _upce)]:
        if len(elements) == count:
            return read(elements)
        # The gap and an add-on have 14 or 32 elements, and no other element is as wide as the gap.
        if len(elements) - count in (14, 32) and elements[count] == max(elements):
            main, add_on = read(elements[:count]), _add_on(elements[count + 1 :])
            if UNREAD in (main, add_on):
                return UNREAD
            return Graded(f"{main.read}+{add_on.read}", min(main.decodability, add_on.decodability))
    return UNREAD


def code128(elements):
    """A Code 128 or a GS1-128. The stop is graded in both directions."""
    elements = list(elements)
    if len(elements) < 19 or len(elements) % 6 != 1:
        return UNREAD
    values, margins = [], []
    for at in range(0, len(elements) - 1, 6):
        character = elements[at : at + 6]
        measured, rounded = _measure(character, 11)
        if rounded not in _VALUES:
            return UNREAD
        values.append(_VALUES[rounded])
        margins.append(_margin(measured, rounded))
        excess = 11 * sum(character[::2]) / sum(character) - sum(_PATTERNS[values[-1]][::2])
        margins.append(1 - abs(excess) / 1.75)
    margins.append(_margin(_measure(elements[:-7:-1], 11)[0], _key(_STOP_REVERSED)))
    *data, check, stop = values
    total = data[0] + sum(place * value for place, value in enumerate(data))
    if data[0] not in _STARTS or stop != _STOP or total % 103 != check or min(margins) <= 0:
        return UNREAD
    return Graded(tuple(data), min(margins))
