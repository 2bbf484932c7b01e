"""The page reads a list as `eanfont batch` does."""

import csv
import io
import random
import subprocess
import zipfile

import openpyxl
import pytest
from support import ROOT, scan
from support.command import binary, eanfont, encode
from support.lists import workbook
from support.numbers import completed, numbers
from support.page import in_both_browsers

EANS = [number for number in numbers("ean13", 80) if number[0] in "3458"]
FAULTS = ROOT / "tests/lists/faults"


def many_column_lists():
    """Damaged lists with the numbers among look-alikes, in every order and dialect."""
    for seed in range(12):
        chance = random.Random(seed)
        count = chance.choice([3, 12, 25])
        own = numbers(chance.choice(["ean13", "upca", "itf14"]), count, seed)
        damaged = chance.randrange(count)
        own[damaged] = chance.choice([own[damaged][1:], own[damaged] + "0", "", "missing"])
        columns = [
            (chance.choice(["EAN", "Barcode", "GTIN", "Strichcode"]), own),
            ("Name", [f'Jam "{at}", plum' for at in range(count)]),
            ("Supplier GLN", [completed("401234500000")] * count),
            ("Article", numbers("ean8", count, seed)),
            ("Phone", [f"030{chance.randrange(10**9):09}" for _ in range(count)]),
            ("Price", [f"{chance.randrange(900)}.50" for _ in range(count)]),
        ]
        chance.shuffle(columns)
        rows = list(zip(*([heading, *cells] for heading, cells in columns), strict=True))
        text = io.StringIO()
        title = [["Spring range"], []] if seed % 4 == 1 else []
        writer = csv.writer(text, delimiter="\t,;"[seed % 3], lineterminator="\n")
        writer.writerows(title + rows[seed % 6 == 5 :])
        yield text.getvalue()
    yield f"Jam\tmissing\nTea\t{EANS[0]}\nInk\t{EANS[1]}\n"
    yield f"Price list\nName\tEAN\nTea\t{EANS[0]}\nInk\t{EANS[1]}\n"
    yield f"{EANS[0]},A,3.20\n{EANS[1]},B,4.10\n"


def in_page_terms(output):
    """The command's notes, with the page's words for settings."""
    for name, kind in [("ean13", "EAN-13"), ("ean8", "EAN-8"), ("upca", "UPC-A"), ("isbn", "ISBN")]:
        for choice, label in [
            ("add", "Add it"),
            ("verify", "Is there; zeros in front may be lost"),
        ]:
            words = f"“Kind: {kind}” with “Check digit: {label}”"
            output = output.replace(f"--as {name} --check-digit {choice}", words)
    return output


def assert_read_like_batch(page, path, folder):
    """Says whether both took the list."""
    own = folder / "command.csv"
    done = subprocess.run([binary(), "batch", path, "-o", own], capture_output=True, text=True)
    if not own.exists():
        # They give the same cause. The remedy is in the terms of each.
        cause = done.stderr.partition(f"{path}: ")[2].split(";")[0].strip()
        assert cause and cause.lower() in page.innerText("#list-problem").lower(), path
        assert page.isHidden("#list-result") and page.isHidden("#save-pdf")
        return False
    assert page.innerText("#list-totals") == done.stderr.splitlines()[-1], path
    if page.isHidden("#save-csv"):
        page.unfold("The checked list")
    # Text keeps its encoding, which need not be UTF-8.
    checked = page.saved("#save-csv", folder).read_text("utf-8", "surrogateescape")
    assert checked == in_page_terms(own.read_text("utf-8", "surrogateescape")), path
    own.unlink()
    return True


def test_many_column_lists_give_what_batch_gives(page, tmp_path):
    page.click("#to-labels")
    taken = []
    for text in many_column_lists():
        (tmp_path / "list.csv").write_text(text)
        page.fill("#list-text", text)
        taken.append(assert_read_like_batch(page, tmp_path / "list.csv", tmp_path))
    assert sum(taken) >= 12 and all(taken[-3:])


def test_the_faulty_files_give_what_batch_gives(page, tmp_path):
    page.click("#to-labels")
    paths = [path for path in sorted(FAULTS.iterdir()) if path.suffix != ".md"]
    assert {".csv", ".xlsx", ".xls", ".ods"} <= {path.suffix for path in paths}
    for path in paths:
        page.choose("#list-open", path)
        assert_read_like_batch(page, path, tmp_path)


@in_both_browsers
def test_a_damaged_workbook_is_named_and_the_next_list_is_read(page):
    page.click("#to-labels")
    page.choose("#list-open", FAULTS / "damaged.xls")
    assert "workbook is damaged" in page.innerText("#list-problem")
    page.click("#list-clear")
    page.click("#list-example")
    assert page.innerText("#labels-totals").startswith("6 labels")


def test_a_first_row_without_a_number_is_marked(page):
    page.with_list(f"Jam\tmissing\nTea\t{EANS[0]}\nInk\t{EANS[1]}\n")
    assert "Row 1 Jam" in page.innerText("#rows .refused")
    page.unfold("The checked list")
    assert page.copied("#copy-column").splitlines() == ["???", *encode(EANS[:2])]


@in_both_browsers
def test_a_refused_row_is_corrected_in_place(page, tmp_path):
    wrong = EANS[1][:-1] + str(9 - int(EANS[1][-1]))
    rows = [["Name", "EAN"], ["Tea", EANS[0]], ["Jam", wrong], ["Ink", EANS[2]]]
    page.drop(workbook(tmp_path / "stock.xlsx", Notes=[["Hello"]], Stock=rows))
    assert "1 left out" in page.innerText("#labels-totals")
    page.fill("#row-3 input", EANS[1])
    page.press("#row-3 input", "Enter")
    assert page.evaluate("document.activeElement.closest('li').id") == "row-3"
    assert "0 left out" in page.innerText("#labels-totals")
    [sheet] = scan.pages(page.saved("#save-pdf", tmp_path))
    assert sorted(scan.zxing(sheet)) == sorted(map(scan.stored, EANS[:3]))
    page.unfold("The checked list")
    checked = openpyxl.load_workbook(page.saved("#save-xlsx", tmp_path)).active
    assert [cell.value for cell in checked[3]][:3] == ["Jam", EANS[1], *encode([EANS[1]])]
    assert checked["C3"].font.name == "Eanfont EAN"
    page.click("text=Undo the correction")
    assert "1 left out" in page.innerText("#labels-totals")


def test_a_row_to_check_has_no_barcode_until_it_is_confirmed(page):
    rows = [*EANS[:5], "96385074"]
    page.click("#to-office")
    page.unfold("No add-in")
    page.fill("#list-text", "\n".join(rows))
    assert page.copied("#copy-column").splitlines() == [*encode(EANS[:5]), "???"]
    for confirm in "#suspects input", "text=It is EAN-8 96385074":
        page.click(confirm)
        assert page.copied("#copy-column").splitlines() == encode(rows, "--as=auto")
        if page.isVisible("#suspects"):
            page.click("#suspects input")
    assert page.isVisible("#row-6.good") and page.isHidden("#suspects")


def test_a_remedy_applies_to_its_own_list_only(page):
    page.with_list("\n".join(number[:12] for number in EANS))
    page.click("text=Read this list as EAN-13, adding the check digits")
    assert f"{len(EANS)} encoded" in page.innerText("#list-totals")
    upcs = numbers("upca", 20)
    page.fill("#list-text", "\n".join(upcs))
    page.unfold("The checked list")
    assert page.copied("#copy-column").splitlines() == encode(upcs, "--as=upca")


def test_a_remedy_for_one_row_leaves_the_others(page):
    page.with_list("Name,Code\nTea,590123412345\n")
    page.click("text=It is EAN-13 5901234123457")
    assert page.isVisible("#row-2.good")
    assert page.inputValue("#list [name=checkDigit]") == ""


def test_a_choice_of_sheet_or_column_is_asked_for(page, tmp_path):
    table = [["EAN", "EAN"], *zip(EANS[:4], EANS[4:8], strict=True)]
    page.drop(workbook(tmp_path / "two.xlsx", Spring=[["EAN"], [EANS[9]]], Autumn=table))
    assert "“Sheet”" in page.innerText("#list-problem")
    page.set("#list", sheet="Autumn")
    assert "“Barcode numbers”" in page.innerText("#list-problem")
    page.set("#list", column="2")
    page.unfold("The checked list")
    assert page.copied("#copy-column").splitlines() == ["", *encode(EANS[4:8])]


def test_a_copied_column_says_which_rows_need_which_font(page):
    cartons = numbers("itf14", 3)
    rows = [*EANS[:3], cartons[0], *EANS[3:6], *cartons[1:], "UPC-A 036000291452"]
    page.click("#to-office")
    page.unfold("No add-in")
    page.fill("#list-text", "\n".join(["EAN", *rows]))
    assert page.innerText("#column-fonts").splitlines()[:3] == [
        "Set rows 2 to 4, 6 to 8 in Eanfont EAN at 100 pt.",
        "Set rows 5, 9 to 10 in Eanfont ITF14 at 100 pt.",
        "Set row 11 in Eanfont UPC at 100 pt.",
    ]
    assert page.copied("#copy-column").splitlines() == ["", *encode(rows, "--as=auto")]
    page.fill("#list-text", "\n".join(cartons))
    assert page.innerText("#column-fonts") == "Set the column in Eanfont ITF14 at 100 pt."


def test_new_numbers_are_the_commands(page, tmp_path):
    text = f"Name,EAN\nTea,{EANS[0]}\nJam,\nInk,\n"
    page.with_list(text)
    page.unfold("How the list is read")
    page.set("#list", assign="20")
    assert "keep the new numbers" in page.innerText("#assigned")
    page.unfold("The checked list")
    expected = eanfont("batch", "-", "--assign=20", input=text).stdout
    assert page.saved("#save-csv", tmp_path).read_text() == expected


def test_a_list_past_the_limits_is_refused_and_leaves_no_other(page, tmp_path):
    page.with_list(EANS[0])
    large = tmp_path / "large.csv"
    large.write_bytes(bytes(50_000_001))
    page.choose("#list-open", large)
    assert "limit of 50 MB" in page.innerText("#list-problem") and page.isHidden("#save-pdf")
    large.write_text(f"{EANS[0]}\n" * 100_001)
    page.choose("#list-open", large)
    assert "The page takes 100000" in page.innerText("#list-problem")


@pytest.mark.parametrize(
    "text, kind",
    [
        ("Name,SKU\nBolt,AB-1\nNut,AB-2\n", "Code 128"),
        ("AB-1\nAB-2\n", "Code 128"),
        ("SSCC\n395248100000000019\n395248100000000026\n", "SSCC"),
        ("Name,EAN\nJam,(01)14006381333938(10)A7\nTea,(01)14006381333938(10)A8\n", "GS1-128"),
    ],
)
def test_a_list_of_other_codes_is_offered_their_kind(page, text, kind):
    page.with_list(text)
    assert page.isHidden("#save-pdf")
    page.click(f"#list-remedies :text('Read this list as {kind}')")
    assert page.innerText("#labels-totals").startswith("2 labels")


def test_the_workbooks_options_are_the_commands(page, tmp_path):
    text = "Name,Colour,SKU\nBolt,red,AB-1\nNut,blue,AB-2\n"
    page.click("#to-office")
    page.unfold("No add-in")
    page.fill("#list-text", text)
    page.click("#list-remedies button")
    page.set("#checked", withText=True)
    assert page.innerText("#column-fonts").startswith("Set the column in Eanfont 128 Text")
    options = ["--as=code128", "--with-text"]
    assert page.copied("#copy-column").splitlines() == ["", *encode(["AB-1", "AB-2"], *options)]

    page.set("#checked", pictures=True, size="80%")
    page.check("#printed [value=Colour]")
    own = tmp_path / "command.xlsx"
    options += ["--pictures", "--size=80%", "--print=Colour", "--paper=letter"]
    eanfont("batch", "-", *options, "-o", own, input=text)
    ours, theirs = zipfile.ZipFile(page.saved("#save-xlsx", tmp_path)), zipfile.ZipFile(own)
    assert ours.read("xl/media/image2.png") == theirs.read("xl/media/image2.png")
    sheets = [book.read("xl/worksheets/sheet1.xml") for book in (ours, theirs)]
    assert len({sheet.split(b"<cols>")[1].split(b"</cols>")[0] for sheet in sheets}) == 1
    assert "are pictures of" in page.innerText("#checked-notes")
    assert len(page.choices("checked")) == 5
