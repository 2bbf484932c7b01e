"""The page checks a file as `eanfont verify` does."""

import json
import subprocess
from pathlib import Path

import numpy
import openpyxl
import pytest
from PIL import Image
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen.canvas import Canvas
from support import FONTS, scan
from support.command import binary, eanfont
from support.lists import workbook
from support.numbers import numbers
from support.page import PHONE, in_both_browsers, index

FAULTS = Path(__file__).parents[1] / "verify/faults"
EANS = [number for number in numbers("ean13", 20) if number[0] in "3458"]


def labels(folder, rows, *options, name="labels.pdf"):
    path = folder / name
    eanfont(
        "labels", "-", "--stock=60x40", "--dpi=300", *options, "-o", path, input="\n".join(rows)
    )
    return path


@in_both_browsers
def test_a_good_file_passes_and_is_compared_with_the_list(page, tmp_path):
    page.drop(labels(tmp_path, EANS[:3]))
    assert page.innerText("#verdict.success") == "3 barcodes on 3 pages, none with a problem."
    page.click("#marked-pager [aria-label='Next page']")
    assert page.evaluate("document.querySelector('#marked').naturalWidth") > 0

    page.set("#check", against=True)
    page.fill("#list-text", "\n".join(["EAN", *EANS[1:5]]))
    assert "1 with a problem" in page.innerText("#verdict.problem")
    assert page.innerText("#missing").splitlines() == [
        f"Missing: row {row}: EAN-13 {EANS[row - 1]}" for row in (4, 5)
    ]
    assert EANS[0] in page.innerText("#symbols") and "not in the list" in page.innerText("#symbols")


def test_hidden_and_blank_rows_count_as_for_the_command(page, tmp_path):
    rows = [["Name", "EAN"], ["Tea", EANS[0]], ["Old", EANS[1]], ["New", None]]
    book = openpyxl.load_workbook(path := workbook(tmp_path / "stock.xlsx", Stock=rows))
    book.active.row_dimensions[3].hidden = True
    book.save(path)
    page.drop(path)
    page.drop(labels(tmp_path, EANS[:1]))
    page.set("#check", against=True)
    assert page.innerText("#missing") == 'Missing: row 4 "New": it has no number'


@pytest.mark.parametrize("ending", ["png", "jpg"])
def test_a_scaled_scan_gets_the_commands_findings(page, tmp_path, ending):
    [image] = scan.pages(labels(tmp_path, EANS[:1]), 400)
    path = tmp_path / f"scan.{ending}"
    image.save(path, dpi=(800, 800))
    found = json.loads(eanfont("verify", path, "--json", status=1).stdout)
    page.click("#to-check")
    page.choose("#check-open", path)
    shown = page.innerText("#symbols .refused")
    assert f"EAN-13 {found['number']}" in shown and f"Grade {found['grade']}" in shown
    assert f"{found['module_mm']:.3f} mm" in shown
    assert "Likely cause" in page.innerText("#check-advice")


def test_a_blank_file_fails_in_the_commands_words(page, tmp_path):
    Image.new("L", (99, 99), 255).save(path := tmp_path / "blank.pdf")
    page.drop(path)
    assert page.innerText("#verdict.problem") in eanfont("verify", path, status=1).stdout
    assert page.innerText("#check-faults") == "Found no barcode in blank.pdf."


def test_a_damaged_file_is_refused_and_leaves_no_earlier_verdict(page, tmp_path):
    path = labels(tmp_path, EANS[:1])
    page.drop(path)
    assert page.isVisible("#verdict.success")
    path.write_bytes(b"%PDF-1.7 and no more")
    page.drop(path)
    assert "Cannot check labels.pdf" in page.innerText("#check-faults")
    assert page.innerText("#verdict.problem") == "Nothing could be checked."
    assert page.isHidden("#marked")


def test_every_fault_file_gets_the_commands_verdict(page):
    page.click("#to-check")
    for path in sorted(FAULTS.glob("*.p[dn][fg]")):
        done = subprocess.run([binary(), "verify", "--json", path], capture_output=True, text=True)
        page.choose("#check-open", path)
        verdict = page.innerText("#verdict.problem" if done.returncode else "#verdict.success")
        failures = page.innerText("#check-faults").lower().rstrip(".")
        said = done.stderr.replace(str(path), path.name)
        assert failures in said.lower() and (verdict in said or "cannot check" in failures), path


def test_captions_are_compared_with_the_list(page):
    page.drop(FAULTS / "shift-list.xlsx")
    page.drop(FAULTS / "shift-printed.pdf")
    assert page.isVisible("#verdict.success")
    page.set("#check", against=True)
    assert "6 labels at odds with it" in page.innerText("#verdict.problem")
    assert 'row 3 of the list has "Champagner"' in page.innerText("#symbols")


@in_both_browsers
def test_a_check_can_be_cancelled_and_the_next_one_works(page, tmp_path):
    page.click("#to-check")
    page.evaluate("""{
        const running = document.getElementById("check-running");
        const cancel = () => running.hidden || setTimeout(() => {
            observer.disconnect();
            document.getElementById("check-cancel").click();
        }, 500);
        const observer = new MutationObserver(cancel);
        observer.observe(running, { attributes: true });
    }""")
    # It would take minutes.
    Image.fromarray(numpy.tile(Image.open(FAULTS / "slow-noise.png"), (5, 5))).save(
        tmp_path / "n.png"
    )
    page.choose("#check-open", tmp_path / "n.png")
    assert page.isHidden("#check-running") and page.isHidden("#verdict")
    assert page.innerText("#check-problem") == page.innerText("#check-name") == ""
    page.drop(labels(tmp_path, EANS[:1]))
    assert page.isVisible("#verdict.success")


def test_a_printers_resolution_is_not_a_scans(page, tmp_path):
    pdf = labels(tmp_path, EANS[:1], "--module=100%")
    page.click("#to-check")
    page.set("#check", dpi="300")
    # Each states 600 dpi, so the second is at 57 % of its size.
    for dots, verdict in [(600, "success"), (342, "problem")]:
        scan.pages(pdf, dots)[0].save(tmp_path / "scan.png", dpi=(600, 600))
        page.drop(tmp_path / "scan.png", pdf)
        assert page.getAttribute("#verdict", "class") == verdict
        assert page.choices("check") == ["Printer for a PDF: 300 dpi, thermal"]

    scan.pages(pdf, 400)[0].save(tmp_path / "bare.png")
    page.drop(tmp_path / "bare.png")
    assert page.innerText("#check-sizes") == "No size was measured." and page.choices("check") == []
    page.set("#check", scanDpi="400")
    assert page.innerText("#check-sizes").startswith("Size 103 %, narrowest bar 0.339 mm")
    page.drop(tmp_path / "bare.png", tmp_path / "scan.png")
    assert page.inputValue("#check [name=scanDpi]") == ""
    page.set("#check", scanDpi="342")
    assert "1 with a problem" in page.innerText("#verdict")


def test_files_that_are_dropped_together_are_checked_together(page, tmp_path):
    page.open(index(), PHONE)
    first, second = (labels(tmp_path, EANS[at : at + 2], name=f"{at}.pdf") for at in (0, 2))
    listed = tmp_path / "list.csv"
    listed.write_text("Name,EAN\n" + "".join(f"Tea {n},{EANS[n]}\n" for n in range(4)))
    page.drop(first, listed, second)
    verdict = "4 barcodes on 4 pages, none with a problem. The barcodes match the list."
    assert page.innerText("#verdict.success") == verdict
    assert "narrowest bar" in page.innerText("#check-sizes")
    top = "document.querySelector('%s').getBoundingClientRect().top"
    assert page.evaluate(top % "#verdict") < min(568, page.evaluate(top % "#list"))

    page.drop(first)
    assert "none with a problem" not in page.innerText("#verdict.problem")
    assert f'Missing: row 4 "Tea 2": EAN-13 {EANS[2]}' in page.innerText("#missing")
    second.write_bytes(b"%PDF-1.7 and no more")
    page.set("#check", against=False)
    page.drop(second, first)
    assert "none with a problem" not in page.innerText("#verdict.problem")
    assert "Cannot check 2.pdf" in page.innerText("#check-faults")


def test_a_barcode_that_the_list_lacks_is_framed_red(page, tmp_path):
    page.with_list(EANS[1])
    page.drop(labels(tmp_path, EANS[:1]))
    for against in (False, True):
        page.set("#check", against=against)
        page.picture("#marked", tmp_path / "marked.png")
        pixels = numpy.array(Image.open(tmp_path / "marked.png").convert("RGB"), int)
        redness = pixels[..., 0] - pixels[..., 1]
        assert (redness.max() > 180, redness.min() < -100) == (against, not against)


def test_a_damaged_font_is_named_as_the_cause(page, tmp_path):
    pdfmetrics.registerFont(ttfonts.TTFont("Bars", FONTS / "EanfontEAN-Regular.ttf"))
    canvas = Canvas(str(path := tmp_path / "font.pdf"), pageCompression=0)
    canvas.setFont("Bars", 100)
    canvas.drawString(100, 500, "4AKGDSL*dddjdb+")
    canvas.save()
    whole = path.read_bytes()
    start = whole.index(b"\0\1\0\0", whole.index(b"/Length1"))
    for kept in (0, 300):
        end = whole.index(b"endstream", start)
        path.write_bytes(whole[: start + kept] + bytes(end - start - kept) + whole[end:])
        page.drop(path)
        assert page.isVisible("#verdict.problem") and "is damaged" in page.innerText(
            "#check-advice"
        )
