"""`eanfont verify` beside pdftoppm with zbarimg, on sheets of 21 labels: scripts/bench verify

Each keeps its best round, and the pages a second are by the clock. The exit status is 1 if eanfont
misses a label, is the slower, or checks fewer than ten pages a second. So it is if a file of
tests/verify/faults takes too much time or memory.

With EANFONT_PHOTOS set to a folder of pictures and their `expected.tsv`, each line of which has a
file's name and its number, it must also read 95 % as many as zxing-cpp.
"""

import json
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import zxingcpp
from PIL import Image
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from support import FONTS, ROOT
from support.numbers import completed
from support.scan import expand_upce

from .release import EANFONT, build_release

PAGES = 12
# The peer is slow, and its time is the same for every page.
PEER_PAGES = 2
LABELS = 21
ROUNDS = 3
TARGET = 10
MOST_SECONDS, MOST_MEGABYTES = 5, 600

Command = list[str | Path]


def output(command: Command, given: str = "") -> str:
    return subprocess.run(command, input=given, capture_output=True, text=True, check=True).stdout


def sheets(path: Path, numbers: list[str]) -> None:
    """A4 sheets of three by seven labels, each with a name, a price and a barcode in the font."""
    registerFont(TTFont("EAN", FONTS / "EanfontEAN-Regular.ttf"))
    canvas = Canvas(str(path), pagesize=A4)
    for n, text in enumerate(output([EANFONT, "encode"], "\n".join(numbers)).splitlines()):
        left, bottom = (14 + n % 3 * 66) * mm, (248 - n % LABELS // 3 * 38.1) * mm
        canvas.setFont("Helvetica", 10)
        canvas.drawString(left, bottom + 28 * mm, f"Product {n}, 500 g    {n % 50}.99")
        canvas.setFont("EAN", 100)
        canvas.drawString(left, bottom + 12 * mm, text)
        if n % LABELS == LABELS - 1:
            canvas.showPage()
    canvas.save()


def cpu_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def ours(*arguments: str | Path) -> list[str]:
    lines = output([EANFONT, "verify", "--json", *arguments]).splitlines()
    return [json.loads(line)["number"] for line in lines]


def pictures(pdf: Path, form: str) -> list[Path]:
    stem = pdf.with_name(f"page{form}")
    output(["pdftoppm", "-r", "300", "-l", str(PEER_PAGES), "-gray", *form.split(), pdf, stem])
    return sorted(pdf.parent.glob(f"{stem.name}-0*"))


def zbar(pages: list[Path]) -> list[str]:
    options = ["--quiet", "--raw", "--nodbus", "-Sdisable", "-Sean13.enable"]
    return output(["zbarimg", *options, *pages]).split()


def hard_files() -> bool:
    costs = []
    for path in (ROOT / "tests/verify/faults").glob("*.p[dn][fg]"):
        for options in ([], ["--dpi", "1200"]) if path.name.startswith("hang") else ([],):
            command: Command = ["time", "--format=%e %M", EANFONT, "verify", path, *options]
            said = subprocess.run(command, capture_output=True, text=True, check=False).stderr
            seconds, kilobytes = map(float, said.splitlines()[-1].split())
            costs.append((seconds, kilobytes / 1000, path.name))
    slowest, largest = max(costs), max(costs, key=lambda cost: cost[1])
    print(f"Slowest: {slowest[0]} s, {slowest[2]}. Largest: {largest[1]:.0f} MB, {largest[2]}")
    return slowest[0] <= MOST_SECONDS and largest[1] <= MOST_MEGABYTES


def photographs(folder: Path) -> bool:
    def is_same(read: str, number: str) -> bool:
        forms = [number, expand_upce(number)] if len(number) == 8 and number.isdigit() else [number]
        return read.partition("+")[0].lstrip("0") in [form.lstrip("0") for form in forms]

    def eanfont(path: Path) -> list[str]:
        command: Command = [EANFONT, "verify", "--json", path]
        lines = subprocess.run(command, capture_output=True, check=False).stdout.splitlines()
        return [number for line in lines if (number := json.loads(line)["number"])]

    def peer(path: Path) -> list[str]:
        return [symbol.text for symbol in zxingcpp.read_barcodes(Image.open(path).convert("RGBA"))]

    rows = [line.split("\t") for line in (folder / "expected.tsv").read_text("utf-8").splitlines()]
    counts = []
    for name, reader in [("eanfont", eanfont), ("zxing-cpp", peer)]:
        reads = [
            (file, it, is_same(it, number)) for file, number in rows for it in reader(folder / file)
        ]
        counts.append(len({file for file, _, is_right in reads if is_right}))
        others = [f"{file}: {read}" for file, read, is_right in reads if not is_right]
        print(f"{name} reads {counts[-1]} of {len(rows)}. Other numbers: {', '.join(others)}")
    return counts[0] >= 0.95 * counts[1]


def main() -> int:
    build_release("eanfont")
    chance = random.Random(15)
    numbers = [completed(str(chance.randrange(10**11, 9 * 10**11))) for _ in range(PAGES * LABELS)]
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder) / "labels.pdf"
        sheets(pdf, numbers)
        scans = pictures(pdf, "-png")
        runs: dict[str, tuple[int, Callable[[], list[str]]]] = {
            "PDF: eanfont verify": (PAGES, lambda: ours(pdf)),
            "PDF: eanfont verify --dpi 600": (PAGES, lambda: ours(pdf, "--dpi", "600")),
            "PDF: pdftoppm -r 300, zbarimg": (PEER_PAGES, lambda: zbar(pictures(pdf, ""))),
            "PNG: eanfont verify": (PEER_PAGES, lambda: ours(*scans)),
            "PNG: zbarimg": (PEER_PAGES, lambda: zbar(scans)),
        }
        rates, is_whole = [], []
        print(f"{'':30} CPU ms a page   pages a second   labels read")
        for name, (pages, run) in runs.items():
            times, clocks = [], []
            for _ in range(ROUNDS):
                before, start = cpu_seconds(), time.perf_counter()
                read = run()
                clocks.append(time.perf_counter() - start)
                times.append((cpu_seconds() - before) / pages)
            right = len(set(read) & set(numbers[: pages * LABELS]))
            rates.append(pages / min(clocks))
            is_whole.append(right == len(read) == pages * LABELS)
            figures = f"{1000 * min(times):13.0f} {rates[-1]:16.1f}"
            print(f"{name:30} {figures}   {right} of {pages * LABELS}")
    exact, _, peer, *_ = rates
    goals = [is_whole[0], exact >= max(TARGET, peer), hard_files()]
    if photos := os.environ.get("EANFONT_PHOTOS"):
        goals.append(photographs(Path(photos)))
    return 0 if all(goals) else 1


if __name__ == "__main__":
    sys.exit(main())
