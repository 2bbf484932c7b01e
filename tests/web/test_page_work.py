"""Work is never lost without a question or an undo, in any number of tabs."""

import pytest
from support import scan
from support.lists import workbook
from support.numbers import completed, numbers
from support.page import in_both_browsers, index

EANS = [number for number in numbers("ean13", 40) if number[0] in "3458"]
SHOP = f"Name\tPrice\tEAN\nTea\t1.20\t{EANS[0]}\nJam\t2.30\twrong\nInk\t3.40\t{EANS[2]}\n"
NEW = [completed(f"20000000000{item}") for item in range(1, 10)]


def corrected(page):
    page.with_list(SHOP)
    page.correct(3, EANS[1])


def assert_corrected(page, row=3):
    assert page.inputValue(f"#row-{row}.good input") == EANS[1]
    assert page.innerText(f"#row-{row} .name").startswith(f"Row {row} Jam")
    assert page.innerText("#labels-totals").startswith("3 labels")


def other_lists(page):
    return page.evaluate(
        "[...document.querySelectorAll('#earlier .name')].map(it => it.textContent)"
    )


def put_caret(page, before):
    place = f"document.querySelector('#list-text').value.indexOf({before!r})"
    page.evaluate(
        f"(box => {{ box.focus(); box.setSelectionRange({place}, {place}) }})"
        "(document.querySelector('#list-text'))"
    )


@in_both_browsers
def test_an_older_tab_neither_replaces_a_list_nor_brings_one_back(page):
    page.newTab(index())
    corrected(page)
    page.toTab(0)
    page.fill("#number", "96385074")
    page.newTab(index())
    assert page.inputValue("#number") == "96385074"
    page.click("#to-labels")
    assert_corrected(page)

    page.click("#forget")
    assert "with 1 correction" in page.innerText("#forget-question")
    page.click("#forget-no")
    assert_corrected(page)
    page.forget()
    page.toTab(1)
    assert page.inputValue("#list-text") == ""
    page.set("#job", copies="2")
    page.newTab(index())
    page.click("#to-labels")
    assert page.inputValue("#list-text") == "" and other_lists(page) == []


def test_a_tab_that_slept_through_the_forgetting_stores_nothing(page):
    corrected(page)
    page.newTab(index())
    page.evaluate("BroadcastChannel.prototype.postMessage = () => {}; 0")
    page.forget()
    page.toTab(0)
    assert_corrected(page)
    page.reloadBy("text=Undo the correction")
    assert page.inputValue("#list-text") == "" and other_lists(page) == []


@in_both_browsers
def test_two_tabs_that_change_one_list_keep_both(page):
    page.with_list(SHOP)
    page.newTab(f"{index()}#labels")
    page.correct(3, EANS[5])
    page.toTab(0)
    page.correct(3, EANS[1])
    for tab, number in [(1, EANS[5]), (0, EANS[1])]:
        page.toTab(tab)
        page.reload()
        assert page.inputValue("#row-3 input") == number and len(other_lists(page)) == 1
    page.unfold("Your other lists")
    page.click("#earlier button")
    assert page.inputValue("#row-3 input") == EANS[5] and len(other_lists(page)) == 1


def test_whatever_replaces_the_list_or_its_corrections_can_be_undone(page, tmp_path):
    def paste_as_number():
        page.click("#to-barcode")
        page.paste("#number", f"Pen\t{EANS[4]}")

    (job := tmp_path / "job.toml").write_text("version = 1\ncolumn = 'EAN'")
    (large := tmp_path / "large.csv").write_bytes(bytes(50_000_001))
    other = workbook(tmp_path / "stock.xlsx", Stock=[["EAN"], [EANS[4]]])
    corrected(page)
    page.set("#job", copies="1")
    for replace in [
        paste_as_number,
        lambda: page.click("#list-clear"),
        lambda: page.fill("#list-text", EANS[4]),
        lambda: page.fill("#list-text", SHOP.partition("Ink")[0]),
        lambda: page.drop(other),
        lambda: page.choose("#list-open", large),
        lambda: page.drop(job),
        lambda: page.drop(job, other),
    ]:
        replace()
        assert "set aside" in page.innerText("#undo").lower()
        page.click("#undo button")
        assert_corrected(page)
        assert page.choices("labels")[1:] == ["1 correction", "Copies of each: 1"]


def test_copies_of_one_list_push_no_other_out(page, tmp_path):
    (job := tmp_path / "job.toml").write_text("version = 1\ncopies = 2")
    page.with_list(SHOP)
    page.fill("#list-text", EANS[4])
    for _ in range(12):
        page.drop(job)
    assert len(other_lists(page)) == 3 and "Tea" in other_lists(page)[-1]


def test_a_reload_finds_the_tabs_own_work(page):
    page.fill("#number", "96385074")
    page.with_list(SHOP)
    page.newTab(index())
    page.fill("#number", EANS[0])
    page.click("#to-labels")
    page.correct(3, EANS[1])
    page.fill("#list-text", EANS[4])
    page.toTab(0)
    page.reload()
    assert page.inputValue("#row-3.refused input") == "wrong"
    page.click("#to-barcode")
    assert page.inputValue("#number") == "96385074"


def test_a_list_with_corrections_outlasts_any_number_of_others(page):
    corrected(page)
    for count in range(2, 16):
        page.fill("#list-text", f"Item {count} of {count * 999}\t{EANS[count % 5]}")
    page.reload()
    assert len(other_lists(page)) == 12 and other_lists(page)[-1].endswith("with 1 correction")
    page.unfold("Your other lists")
    page.click("#earlier li:first-child :text('Remove')")
    assert len(other_lists(page)) == 12
    page.click("#earlier :text-is('Yes')")
    page.click("#earlier li:last-child :text('Open')")
    assert_corrected(page)


@pytest.mark.parametrize("names", [["scan.tiff"], ["logo.svg"], ["a.csv", "b.csv"]])
def test_a_drop_that_the_page_cannot_take_changes_nothing(page, tmp_path, names):
    corrected(page)
    for name in names:
        (tmp_path / name).write_text(EANS[4])
    page.drop(*(tmp_path / name for name in names))
    assert page.innerText("#page-problem").startswith("Nothing was opened")
    assert_corrected(page)


@in_both_browsers
def test_a_correction_stays_with_its_row_through_edits(page):
    corrected(page)
    page.press("#list-text", "ControlOrMeta+End")
    page.key("Enter")
    assert_corrected(page)
    put_caret(page, "Tea")
    page.key("Enter")
    assert_corrected(page, row=4)
    put_caret(page, "2.30")
    page.keys("1")
    assert_corrected(page, row=4)
    put_caret(page, "Jam")
    page.keys('"Pen\nin two lines"\t1\t\n')
    assert_corrected(page, row=5)
    lines = page.inputValue("#list-text").split("\n")
    page.fill("#list-text", "\n".join(lines[at] for at in (0, 5, 6, 2)))
    assert_corrected(page, row=2)

    # The list's own cell is the user's last word.
    put_caret(page, "wrong")
    page.keys("x")
    assert page.inputValue("#row-2.refused input") == "xwrong"
    assert page.innerText("#idle-numbers") == f"Jam {EANS[1]}"
    page.key("Backspace")
    assert_corrected(page, row=2)


def test_a_correction_never_goes_to_another_product_or_column(page, tmp_path):
    corrected(page)
    page.unfold("How the list is read")
    for change, back in [
        (lambda: page.fill("#list-text", SHOP.replace("Jam", "Pen")), SHOP),
        (lambda: page.fill("#list-text", SHOP.replace("wrong", EANS[5])), SHOP),
        (lambda: page.set("#list", column="Price"), ""),
    ]:
        change()
        assert page.isVisible("#idle") and page.isHidden("text=Undo the correction")
        page.fill("#list-text", back) if back else page.set("#list", column="EAN")
        assert_corrected(page)

    page.fill("#row-3 input", EANS[6])
    page.drop(workbook(tmp_path / "next.xlsx", Stock=[["EAN"], [EANS[7]], [EANS[8]]]))
    assert page.printed(tmp_path)[1] == sorted(map(scan.stored, EANS[7:9]))
    page.click("#undo button")
    assert page.inputValue("#row-3.good input") == EANS[6]


def test_a_click_on_download_counts_a_correction_that_is_being_typed(page, tmp_path):
    page.open(index(), {"viewport": {"width": 1920, "height": 1000}})
    page.with_list(SHOP + "Pen\t1.00\t\n")
    page.unfold("Size and position")
    page.set("#job", height="5", module="80%")
    page.fill("#row-3 input", EANS[1])
    _, read = page.printed(tmp_path, delay=400)
    assert read == sorted(map(scan.stored, EANS[:3]))


def test_numbers_that_were_given_out_never_change_or_go_to_another(page, tmp_path):
    def given():
        page.check("#all-rows")
        cells = "[...document.querySelectorAll('#rows li')].map(it => it.querySelector('.number')"
        return page.evaluate(cells + "?.textContent ?? it.querySelector('input').value)")

    page.with_list("Name\tEAN\nTea\t\nJam\t2000000000029\nInk\t\n")
    page.unfold("How the list is read")
    page.set("#list", assign="20")
    assert page.printed(tmp_path)[1] == [scan.stored(NEW[2]), scan.stored(NEW[3])]
    page.correct(3, NEW[6])
    put_caret(page, "Tea")
    page.key("Enter")
    page.key("ArrowUp")
    page.keys("Pen")
    page.reload()
    assert given() == [NEW[7], NEW[2], NEW[6], NEW[3]]

    page.correct(4, NEW[2])
    assert "row 3 was given this number" in page.innerText("#row-4.refused")

    page.fill("#list-text", "Name\tEAN\nCup\t\nMug\t4006381333931\n")
    page.click("#labels-dropped :text('Use again')")
    assert given()[0] == NEW[8]


def test_a_product_gets_its_number_back_in_any_list_or_tab(page, tmp_path):
    def assigned(text):
        page.with_list(text)
        page.evaluate("document.querySelector('#reading').open = true")
        page.set("#list", assign="20")

    assigned("Name,Price,EAN\nTea,1,\nJam,2,\n")
    page.newTab(index())
    assigned("Name,Price,EAN\nCup,1,\nMug,2,\nPot,3,wrong\n")
    page.toTab(0)
    assert page.printed(tmp_path)[1] == list(map(scan.stored, NEW[:2]))
    page.toTab(1)
    page.correct(4, EANS[0])
    assert page.printed(tmp_path)[1] == sorted(map(scan.stored, [*NEW[2:4], EANS[0]]))

    page.drop(workbook(tmp_path / "next.xlsx", Next=[["Name", "Price", "EAN"], ["Jam", 3, None]]))
    assert page.printed(tmp_path)[1] == [scan.stored(NEW[1])]
    page.click("text=Take back 1 number")
    page.click("#take-back :text-is('Yes')")
    assert "is empty" in page.innerText("#list-problem")


def test_a_browser_that_cannot_keep_says_so_and_still_undoes(page):
    page.evaluate("IDBObjectStore.prototype.put = () => { throw new Error('full') }; 0")
    corrected(page)
    assert page.isVisible("#not-kept")
    page.click("#list-clear")
    page.click("#undo button")
    assert_corrected(page)


def test_a_changed_row_is_asked_whether_it_is_the_product_that_has_a_number(page, tmp_path):
    def open_week(*rows):
        (path := tmp_path / "week.csv").write_text("\n".join(["Name,Stock,Price,EAN", *rows]))
        page.drop(path)
        page.evaluate("document.querySelector('#reading').open = true")
        page.set("#list", assign="20")

    open_week("Tea,5,1,", "Jam,5,4,", "Jam,5,5,")
    assert page.printed(tmp_path)[1] == list(map(scan.stored, NEW[:3]))
    open_week("Tea,4,1,", "Jam,5,5,", "Jam,5,6,")
    assert "answer the question" in page.innerText("#labels-problem") and page.isHidden("#save-pdf")
    page.click("#doubts-yes")
    assert page.innerText("#doubts-numbers") == f"Jam {NEW[1]}, Jam {NEW[2]}"
    page.check("#all-rows")
    page.correct(3, NEW[1])
    page.click("#doubts-no")
    assert page.printed(tmp_path)[1] == list(map(scan.stored, [*NEW[:2], NEW[3]]))


def test_a_number_that_a_renamed_product_has_lost_is_named_until_it_is_dropped(page, tmp_path):
    page.with_list("Name,EAN\nHony,\nTea,\n")
    page.set("#list", assign="20")
    page.printed(tmp_path)
    put_caret(page, "y,")
    page.keys("e")
    page.printed(tmp_path)
    assert page.innerText("#idle-numbers") == f"Hony {NEW[0]}"
    page.check("#all-rows")
    page.correct(2, NEW[0])
    page.click("#idle-drop")
    assert page.printed(tmp_path)[1] == list(map(scan.stored, NEW[:2])) and page.isHidden("#idle")
