"""`eanfont labels` beside gLabels' batch mode: scripts/bench labels

Each program keeps its best CPU time. The exit status is 1 if a target is missed.
"""

import random
import re
import sys
import tempfile
from pathlib import Path

from support import scan
from support.labels import boxes, grey_pages, stocks, write_list, zpl_pages

from .batch import Command, number, run
from .release import EANFONT, build_release

ROUNDS = 3
# One in so many of the ZPL's labels is scanned, from the first to the last.
ZPL_STEP = 101
BRANDS = ["Hillside", "Old Mill", "Nordic", "Three Rivers", "Casa Verde", "Harbour"]
QUALITIES = ["organic", "smoked", "wholegrain", "extra mature", "lightly salted", "wild"]
GOODS = ["oat biscuits", "cheddar", "almonds", "pasta shells", "plum jam", "mackerel fillets"]

# Avery L7160 with a name, a price and an EAN-13, as eanfont sets it.
DOCUMENT = """<?xml version="1.0"?>
<Glabels-document xmlns="http://glabels.org/xmlns/3.0/">
<Template brand="Avery" part="L7160" size="A4">
<Label-rectangle id="0" width="63.5mm" height="38.1mm" round="0" x_waste="0" y_waste="0">
<Layout nx="3" ny="7" x0="7.21mm" y0="15.15mm" dx="66.04mm" dy="38.1mm"/>
</Label-rectangle></Template>
<Objects id="0" rotate="False">
<Object-text x="1mm" y="1mm" w="40mm" h="9mm" justify="Left" auto_shrink="False" {unmoved}>
<Span color="0xff" font_family="Sans" font_size="9" font_weight="Regular" line_spacing="1"
><Field name="Name"/></Span></Object-text>
<Object-text x="41mm" y="1mm" w="21mm" h="9mm" justify="Right" auto_shrink="False" {unmoved}>
<Span color="0xff" font_family="Sans" font_size="18" font_weight="Bold" line_spacing="1"
><Field name="Price"/></Span></Object-text>
<Object-barcode x="8mm" y="10mm" w="48mm" h="27mm" backend="gnu-barcode" style="EAN-13"
text="True" checksum="True" color="0xff" field="EAN" format="13" {unmoved}/>
</Objects>
<Merge type="Text/Comma/Line1Keys" src="{source}"/>
</Glabels-document>
"""
UNMOVED = 'a0="1" a1="0" a2="0" a3="1" a4="0" a5="0"'


def products(count: int) -> list[list[str]]:
    chance = random.Random(13)

    def name() -> str:
        words = " ".join(chance.choice(pool) for pool in (BRANDS, QUALITIES, GOODS))
        return f"{words} {chance.randrange(50, 1000)} g"

    return [[number(chance, 13), name(), f"€{1 + n % 30}.{n % 97:02}"] for n in range(count)]


def check(pdf: Path, rows: list[list[str]]) -> None:
    """A program is timed only if it printed every label."""
    pages = grey_pages(pdf, 200)
    places = [(page, box) for page in pages for box in boxes(stocks()["L7160"], 200)]
    read = [scan.zxing(page.crop(box)) for page, box in places[: len(rows)]]
    assert read == [[scan.stored(row[0])] for row in rows], pdf


def check_zpl(zpl: Path, rows: list[list[str]]) -> None:
    """It has a format for each row, and a sample of them scans."""
    formats = re.findall(rb"(?s)\^XA.*?\^XZ", zpl.read_bytes())
    assert len(formats) == len(rows), zpl
    sample = zpl.with_name("sample.zpl")
    sample.write_bytes(b"".join(formats[::ZPL_STEP]))
    cases = [(row[0], [scan.stored(row[0])]) for row in rows[::ZPL_STEP]]
    assert scan.misread(zpl_pages(sample, 203), cases) == [], zpl


def main() -> int:
    build_release("eanfont")
    rows = products(100_000)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in (1_000, 10_000, 100_000):
            write_list(folder / f"{count}.csv", ["EAN", "Name", "Price"], rows[:count])
        document = folder / "labels.glabels"
        document.write_text(DOCUMENT.format(source=folder / "1000.csv", unmoved=UNMOVED))

        def ours(count: int, output: str, *options: str) -> Command:
            return [EANFONT, "labels", folder / f"{count}.csv", *options, "-o", folder / output]

        roll = ["--stock", "57x32", "--dpi", "203"]
        commands: dict[str, Command] = {
            "gLabels, 1,000": ["glabels-3-batch", document, "-o", folder / "peer.pdf"],
            "1,000": ours(1_000, "ours.pdf"),
            "10,000": ours(10_000, "10.pdf"),
            "100,000": ours(100_000, "100.pdf"),
            "100,000 on a roll": ours(100_000, "roll.pdf", *roll),
            "10,000 on a roll": ours(10_000, "10-roll.pdf", *roll),
            "10,000 as ZPL": ours(10_000, "roll.zpl", *roll),
        }
        rounds = [{name: run(it, folder) for name, it in commands.items()} for _ in range(ROUNDS)]
        results = {name: min(each[name] for each in rounds) for name in commands}
        sizes = {name: Path(it[-1]).stat().st_size for name, it in commands.items()}
        for pdf in ("peer.pdf", "ours.pdf"):
            check(folder / pdf, rows[:1_000])
        check_zpl(folder / "roll.zpl", rows[:10_000])

    for name, (seconds, megabytes) in results.items():
        print(f"{name:20}{seconds:7.3f} s{megabytes:7.1f} MB, a file of {sizes[name] / 1e6:.2f} MB")
    faster = results["gLabels, 1,000"][0] / results["1,000"][0]
    share = sizes["1,000"] / sizes["gLabels, 1,000"]
    growth = results["100,000"][0] / results["10,000"][0]
    slower = results["10,000 as ZPL"][0] / results["10,000 on a roll"][0]
    megabytes = max(results[name][1] for name in ("100,000", "100,000 on a roll"))
    targets = {
        f"{faster:.0f} times as fast as gLabels; the target is 20": faster >= 20,
        f"a file {share:.2f} times the size of gLabels'; the target is under 1": share < 1,
        f"ten times the labels take {growth:.1f} times as long; the target is 12": growth <= 12,
        f"ZPL takes {slower:.1f} times as long as a PDF; the target is 3": slower <= 3,
        f"{megabytes:.0f} MB for 100,000; the target is 200": megabytes < 200,
    }
    for text, is_met in targets.items():
        print("met:   " if is_met else "MISSED:", text)
    return int(not all(targets.values()))


if __name__ == "__main__":
    sys.exit(main())
