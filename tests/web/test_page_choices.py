"""A choice that changes what is printed shows beside the download, and never goes unsaid."""

import pytest
from support import ROOT, scan
from support.command import eanfont
from support.numbers import completed, numbers
from support.page import in_both_browsers

EANS = [number for number in numbers("ean13", 40) if number[0] in "3458"]
PALLETS = (ROOT / "examples/pallets.csv").read_text()


def shop(start, copies="Qty", suspect=""):
    rows = [f"Tea {at},2,{EANS[at]}" for at in range(start, start + 5)]
    return "\n".join([f"Name,{copies},EAN", *rows, *([f"Odd,2,{suspect}"] if suspect else [])])


def test_each_choice_shows_beside_its_download_and_is_taken_back_there(page):
    assert page.choices("picture") == []
    page.unfold("Size and printer")
    page.set("#barcode", kind="ean13", module="80%", dpi="300", cmyk=True)
    assert page.choices("picture") == [
        "Kind: EAN-13",
        "Black on the K plate alone, for a press (PDF and EPS)",
        "Printer: 300 dpi, thermal",
        "Size: 77 %",
    ]
    for _ in range(4):
        page.click("#picture-choices button")
    assert page.choices("picture") == [] and page.innerText("#extent").startswith("37.3 ×")

    page.with_list(shop(0))
    page.unfold("How the list is read")
    page.unfold("Size and position")
    page.set("#list", kind="ean13", skipBlank=True)
    page.set("#job", start="8", copiesColumn="Qty", turn="180")
    page.check("#lines [value=Qty]")
    assert page.choices("labels") == [
        "Avery L7160 (21 of 63.5 × 38.1 mm on A4)",
        "Kind: EAN-13",
        "Skip products without a number",
        "Copies column: Qty",
        "Start at label: 8",
        "Turn clockwise: 180°",
        "Further line: Qty",
    ]
    for _ in range(6):
        page.click("#labels-choices button")
    assert len(page.choices("labels")) == 1 and page.innerText("#labels-totals")[:8] == "5 labels"


@pytest.mark.parametrize(
    "kind, text, row",
    [
        ("sscc", PALLETS, f"{completed('39524810000000004')},More,,,,"),
        ("code128", "Name,SKU\nBolt,AB-1\n", "Nut,12345670"),
    ],
)
def test_a_kind_stays_for_one_more_row_and_is_asked_for_another_list(
    page, tmp_path, kind, text, row
):
    page.click("#to-labels")
    page.unfold("How the list is read")
    page.set("#list", kind=kind)
    page.fill("#list-text", text)
    page.fill("#list-text", text + row)
    eanfont("labels", "-", "--as", kind, "-o", own := tmp_path / "own.pdf", input=text + row)
    assert page.saved("#save-pdf", tmp_path).read_bytes() == own.read_bytes()

    page.fill("#list-text", "EAN\n12345670")
    page.reload()
    assert "Kind: " in page.innerText("#question") and page.isHidden("#save-pdf")
    page.click("text=No, look afresh")
    assert page.innerText("#label-sizes").startswith("EAN-8")


@in_both_browsers
def test_a_column_follows_its_heading_and_a_place_is_asked_for(page, tmp_path):
    page.with_list(f"Name, Cost, Price, EAN\nJam, 1.10, 3.20, {EANS[0]}")
    page.set("#job", price="Price")
    page.check("#lines [value=Price]")
    page.fill("#list-text", f"Name, Price, Cost, EAN\nJam, 3.20, 1.10, {EANS[0]}")
    words, _ = page.printed(tmp_path)
    assert words.count("3.20") == 2 and "1.10" not in words

    page.fill("#list-text", f"Jam\t1.10\t3.20\t{EANS[0]}")
    assert 'no column "Price"' in page.innerText("#labels-problem") and page.isHidden("#save-pdf")
    page.click("#lines [value=Price]")
    page.set("#job", name="1", price="3")
    page.press("#list-text", "ControlOrMeta+Home")
    page.keys("Fig")
    assert {"FigJam", "3.20"} <= set(page.printed(tmp_path)[0])
    page.fill("#list-text", f"Tea\t3.20\t1.10\t{EANS[1]}")
    assert "“Price: column 3”" in page.innerText("#question") and page.isHidden("#save-pdf")
    page.click("text=Yes, keep it")
    assert "1.10" in page.printed(tmp_path)[0]


def test_copies_under_another_heading_are_asked_for(page):
    page.with_list(shop(0))
    page.set("#job", copiesColumn="Qty")
    page.fill("#list-text", shop(5, copies="Quantity"))
    assert 'no column "Qty"' in page.innerText("#job .beside") and page.isHidden("#save-pdf")
    page.set("#job", copiesColumn="Quantity")
    assert page.innerText("#labels-totals").startswith("10 labels")


def test_a_start_and_the_word_on_suspects_are_for_one_list(page, tmp_path):
    def assert_fresh():
        assert "1 left out" in page.innerText("#labels-totals")
        assert page.inputValue("#job [name=start]") == ""
        dropped = page.innerText("#labels-dropped")
        assert "“Start at label: 8”" in dropped and "I have checked" in dropped

    page.with_list(shop(0, suspect="96385074"))
    page.check("#suspects input")
    page.set("#job", start="8", copies="2")
    saved = page.saved("#job-save", tmp_path)
    assert saved.read_text().startswith("version = 1\ncopies = 2\n# ")
    page.fill("#list-text", shop(5, suspect="12345670"))
    assert_fresh()

    # The last release saved both.
    saved.write_text("version = 1\nstart = 8\nwith-suspects = true")
    page.drop(saved)
    assert_fresh()
    page.click("#labels-dropped :text('Use again')")
    assert "0 left out" in page.innerText("#labels-totals") and page.isHidden("#labels-dropped")
    page.press("#list-text", "ControlOrMeta+End")
    page.keys(f"\nNew,2,{EANS[0]}")
    assert "1 left out" in page.innerText("#labels-totals")


def test_only_a_job_files_own_settings_hold_for_every_list(page, tmp_path):
    (job := tmp_path / "job.toml").write_text("version = 1\nmodule = '90%'")
    page.drop(job)
    page.fill("#list-text", "\n".join(number[:12] for number in EANS))
    page.click("#list-remedies button")
    page.fill("#list-text", "036000291452\n012345678905")
    assert page.innerText("#label-sizes").startswith("UPC-A at 90 %")


def test_the_next_start_is_for_the_next_list(page, tmp_path):
    page.with_list(shop(0))
    before = page.saved("#save-pdf", tmp_path).read_bytes()
    page.dblclick("#next-start")
    assert page.saved("#save-pdf", tmp_path).read_bytes() == before
    assert "The next list starts at label 6" in page.choices("labels")
    page.set("#job", copies="2")
    page.saved("#save-pdf", tmp_path)
    # Most of its rows are the same.
    page.fill("#list-text", shop(1))
    assert page.choices("labels")[1:] == ["Copies of each: 2", "Start at label: 11"]


def test_without_its_tick_a_label_is_no_gs1_128(page, tmp_path):
    page.with_list(f"Name,Lot no,EAN\nTea,A7,{EANS[0]}")
    page.unfold("Cartons and pallets")
    page.set("#job", batch="Lot no")
    assert page.isChecked("#job [name=gs1]") and page.innerText("#label-sizes")[:7] == "GS1-128"
    page.set("#job", gs1=False)
    assert page.printed(tmp_path)[1] == [scan.stored(EANS[0])]
    assert "“Batch: Lot no”" in page.innerText("#labels-dropped")


def test_another_stock_says_what_it_drops(page):
    page.with_list(shop(0))
    page.unfold("Size and position")
    page.set("#job", dpi="600", right="2")
    page.selectOption("#stock-menu", "5160")
    assert page.choices("labels")[1:] == ["Printer: 600 dpi, laser"]
    assert page.innerText("#labels-dropped").startswith("Not carried over: “Move right: 2”.")
