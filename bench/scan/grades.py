"""Decodability grades at the sizes of label printers."""

from collections.abc import Iterator
from typing import NamedTuple

from .fonts import Font, libre_barcode, libre_barcode_128, ours
from .report import row, table
from .score import Grades
from .screen import Layout, Screen
from .symbols import EAN_13, UPC_A

MAGNIFICATIONS = range(80, 151)
NOMINAL_INCHES = 0.33 / 25.4
SYMBOLS_A_SIZE = 30


class Row(NamedTuple):
    dpi: int
    layout: Layout
    grade: str

    def __str__(self) -> str:
        grade = self.grade if self.grade == "A" else f"{self.grade} or better"
        return f"{self.dpi} dpi, {self.layout.value.lower()}: {grade}"


# In percent, for Code 128 and for the retail symbols, whose guards cost them much.
TARGETS = {
    Row(203, Layout.ROUNDED, "C"): (92, 71),
    Row(203, Layout.SHIFTED, "C"): (92, 63),
    Row(203, Layout.ADVANCES, "C"): (100, 87),
    Row(203, Layout.ADVANCES, "A"): (80, 59),
    Row(300, Layout.ROUNDED, "C"): (99, 94),
    Row(300, Layout.SHIFTED, "C"): (99, 94),
    Row(300, Layout.ROUNDED, "A"): (83, 69),
    Row(300, Layout.ADVANCES, "A"): (100, 100),
}
# From a start on a pixel, a UPC-A's slips fall beside its centre guard at more of these sizes.
UPC_A_TARGETS = {Row(203, Layout.ROUNDED, "C"): 64}


def measure(font: Font, count: int = SYMBOLS_A_SIZE) -> dict[Row, Grades]:
    found = {(row.dpi, row.layout): Grades() for row in TARGETS}
    for percent in MAGNIFICATIONS:
        ppem_a_dpi = NOMINAL_INCHES * percent / 100 / font.module
        screens = {dpi: Screen(font, ppem_a_dpi * dpi) for dpi in {dpi for dpi, _ in found}}
        for index, sample in enumerate(font.symbology.samples(count, seed=percent)):
            for (dpi, layout), grades in found.items():
                start = (index + 0.5) / count
                grades.add(screens[dpi].line(sample.text, layout, start), font.symbology)
    return {row: found[row.dpi, row.layout] for row in TARGETS}


def shortfalls(font: Font, measured: dict[Row, Grades]) -> Iterator[str]:
    targets = {case: both[font.symbology in (EAN_13, UPC_A)] for case, both in TARGETS.items()}
    for case, target in (targets | (UPC_A_TARGETS if font.symbology is UPC_A else {})).items():
        if (percent := measured[case].percent(case.grade)) < target:
            yield f"{font.name}, {case}: {percent:.1f} %, the target {target} %"


def _compare(title: str, judged: list[Font], rival: Font) -> Iterator[str]:
    peers = [judged[0].unhinted(), rival.unhinted(), rival]
    results = {font.name: measure(font) for font in judged + peers}
    table(f"{title}: percent by grade.", "", *results)
    for case in TARGETS:
        row(case, *(f"{each[case].percent(case.grade):.1f}" for each in results.values()))
    for font in judged:
        yield from shortfalls(font, results[font.name])
        for case, grades in results[font.name].items():
            for peer in peers:
                if grades.percent(case.grade) <= results[peer.name][case].percent(case.grade):
                    yield f"{font.name}, {case}: no better than {peer.name}"


def run() -> list[str]:
    code_128 = [ours("code128"), ours("code128-text"), ours("code128-typed")]
    return [
        *_compare("EAN and UPC", [ours("ean"), ours("upc"), ours("classic")], libre_barcode()),
        *_compare("Code 128", code_128, libre_barcode_128()),
    ]
