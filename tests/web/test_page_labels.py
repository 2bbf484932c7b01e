"""The page's labels are those of `eanfont labels`."""

import openpyxl
from support import ROOT, scan
from support.command import eanfont
from support.lists import workbook
from support.numbers import numbers
from support.page import in_both_browsers

EANS = [number for number in numbers("ean13", 130) if number[0] in "3458"]
CARTONS = numbers("itf14", 8)
NAMES = ["Crème brûlée ^~ 250 g", "Γιαούρτι στραγγιστό με μέλι και καρύδια 400 g", "Чай"]
SHOP = "Name,Cost,Price,Origin,Delivered,EAN\n" + "".join(
    f"{NAMES[at % 3]},0.{at + 10},{at + 1}.95,Kent,{at % 3},{number}\n"
    for at, number in enumerate(EANS[:30])
)


def made_by_command(text, folder, *options, ending="pdf", status=0):
    output = folder / f"command.{ending}"
    eanfont("labels", "-", *options, "-o", output, input=text, status=status)
    return output.read_bytes()


@in_both_browsers
def test_the_files_are_the_commands_byte_for_byte(page, tmp_path):
    def assert_same(*options, ending="pdf"):
        saved = page.saved(f"#save-{ending}", tmp_path).read_bytes()
        assert saved == made_by_command(SHOP, tmp_path, *options, ending=ending), options

    page.with_list(SHOP)
    assert_same()
    assert page.isHidden("#save-zpl")

    page.selectOption("#stock-menu", "5160")
    page.unfold("Size and position")
    page.set("#job", start="5", copiesColumn="Delivered", currency="€", right="1,5", outline=True)
    page.check("#lines [value=Origin]")
    shared = ["--copies-column=Delivered", "--currency=€", "--text=Origin", "--outline"]
    assert_same("--stock=5160", "--start=5", "--offset=1.5,0", *shared)

    page.selectOption("#stock-menu", "other")
    page.set("#job", stock="57x33")
    assert "needs its printer's resolution" in page.innerText("#job .beside")
    assert page.isHidden("#save-pdf")
    page.set("#job", dpi="203")
    assert_same("--stock=57x33", "--dpi=203", *shared)
    assert_same("--stock=57x33", "--dpi=203", *shared, ending="zpl")


def test_the_page_asks_for_a_price_and_takes_an_offer(page, tmp_path):
    text = f"EAN,SKU,Name,Price,Now\n{EANS[0]},A1,Tea,2.50,1.99\n,B2,Jam,3.00,\n"
    page.with_list(text)
    assert '"Now", such as "1.99"' in page.innerText("#job .beside")
    assert page.isHidden("#save-pdf")
    page.unfold("Size and position")
    page.set("#job", offer="Now", elseCode="SKU", turn="180")
    made = made_by_command(text, tmp_path, "--offer=Now", "--else-code=SKU", "--turn=180")
    assert page.saved("#save-pdf", tmp_path).read_bytes() == made


def test_a_pallets_label_is_the_commands(page, tmp_path):
    path = ROOT / "examples/pallets.csv"
    page.drop(path)
    assert "holds pallets' numbers" in page.innerText("#labels-problem")
    page.click("text=Read this list as SSCC, for pallets")
    made = made_by_command(path.read_text(), tmp_path, "--as=sscc")
    assert page.saved("#save-pdf", tmp_path).read_bytes() == made


def test_every_page_has_a_preview(page, tmp_path):
    page.with_list("\n".join(EANS[:3]))
    page.selectOption("#stock-menu", "50x30")
    page.set("#job", dpi="300")
    for number in EANS[:3]:
        assert page.scanned("#sheet", tmp_path) == [scan.stored(number)]
        page.press("#sheet-pager [aria-label='Next page']", "Enter")
    page.fill("#sheet-pager input", "2")
    page.key("Enter")
    assert page.scanned("#sheet", tmp_path) == [scan.stored(EANS[1])]


def test_each_job_is_fitted_afresh(page, tmp_path):
    page.with_list(SHOP)
    page.selectOption("#stock-menu", "40x30")
    page.unfold("Size and position")
    page.set("#job", dpi="203", module="80 %", height="8")
    assert "module 0.25 mm (2 dots), bars 8.0 mm" in page.innerText("#label-sizes")
    page.selectOption("#stock-menu", "L7165")
    large = made_by_command(SHOP, tmp_path, "--stock=L7165")
    assert page.saved("#save-pdf", tmp_path).read_bytes() == large

    page.set("#job", module="80 %", height="8")
    page.fill("#list-text", CARTONS[0])
    carton = made_by_command(CARTONS[0], tmp_path, "--stock=L7165")
    assert page.saved("#save-pdf", tmp_path).read_bytes() == carton

    page.click("#to-office")
    page.unfold("made to order")
    assert page.innerText("#command") == "eanfont build --preset ean --all-faces"
    page.set("#font", module="80 %", height="8", preset="itf14")
    assert page.innerText("#command") == "eanfont build --preset itf14 --all-faces"


def test_cartons_print_among_products(page, tmp_path):
    rows = EANS[:42]
    for at, carton in enumerate(CARTONS):
        rows.insert(6 * at, carton)
    page.with_list("\n".join(rows))
    page.selectOption("#stock-menu", "L7163")
    assert "0 left out" in page.innerText("#labels-totals")
    sheets = scan.pages(page.saved("#save-pdf", tmp_path), 200)
    assert sorted(read for sheet in sheets for read in scan.zxing(sheet)) == sorted(
        map(scan.stored, rows)
    )


def test_every_row_that_is_left_out_or_shortened_can_be_seen(page):
    own = [number for number in numbers("ean13", 300) if number[0] in "3458"]
    rows = [f"Product {at} {'with a very long name ' * 12},{n}" for at, n in enumerate(own)]
    rows[::15] = [f"Tea,{number[:-1]}X" for number in own[::15]]
    page.with_list("\n".join(["Name,EAN", *rows]))
    assert "8 left out, 112 shortened" in page.innerText("#labels-totals")
    lines = page.innerText("#left-out").splitlines()
    page.click("#left-out-pager [aria-label='Next part']")
    lines += page.innerText("#left-out").splitlines()
    worst_first = sorted(range(2, 122), key=lambda row: row % 15 != 2)
    assert [line.split(",")[0] for line in lines] == [f"Row {at}" for at in worst_first]


def test_each_row_without_a_label_is_named_with_its_product(page, tmp_path):
    rows = [["Tea", 1, EANS[0]], ["Old", 1, EANS[1]], ["Ink", 0, EANS[2]], ["New", 1, None]]
    path = workbook(tmp_path / "stock.xlsx", Stock=[["Name", "Copies", "EAN"], *rows])
    book = openpyxl.load_workbook(path)
    book.active.row_dimensions[3].hidden = True
    book.save(path)
    page.drop(path)
    page.click("text=Take the copies from “Copies”")
    assert [line.split(";")[0] for line in page.innerText("#left-out").splitlines()] == [
        "Row 5, New: left out: there is no number here",
        f"Row 3, Old, {EANS[1]}: no label, since its sheet hides it",
        f"Row 4, Ink, {EANS[2]}: no label, since it has no copies",
    ]


def test_two_prices_for_one_number_can_be_confirmed(page):
    page.with_list(f"Name,Price,EAN\nTea,1.00,{EANS[0]}\nTea,2.00,{EANS[0]}\nInk,3.00,{EANS[1]}")
    assert "2 left out" in page.innerText("#labels-totals")
    page.check("#suspects input")
    assert "0 left out" in page.innerText("#labels-totals") and page.isVisible("#suspects")


def test_words_of_your_own_are_the_commands_patterns(page, tmp_path):
    page.with_list(SHOP)
    page.unfold("Words of your own")
    page.fill("#name-pattern", "{Origin} {Name}")
    page.fill("#line-pattern", "from {Origin}")
    made = made_by_command(SHOP, tmp_path, "--name={Origin} {Name}", "--text=from {Origin}")
    assert page.saved("#save-pdf", tmp_path).read_bytes() == made


def test_a_job_file_goes_to_the_command_and_back(page, tmp_path):
    page.with_list(SHOP)
    page.selectOption("#stock-menu", "50x30")
    page.set("#job", dpi="300", copies="2", price="0", name="Origin")
    job = page.saved("#job-save", tmp_path)
    expected = made_by_command(SHOP, tmp_path, "--job", job)
    assert page.saved("#save-pdf", tmp_path).read_bytes() == expected

    # It holds for the next list too, as it does in the command.
    page.forget()
    page.click("#list-example")
    page.choose("#job-open", job)
    assert "no column" in page.innerText("#labels-problem")
    page.fill("#list-text", SHOP)
    assert page.saved("#save-pdf", tmp_path).read_bytes() == expected

    grid = 'version = 1\ntext = 4\noffset = "1,-1"\n[stock]\npage = "A4"\nlabel = "90x50"\n'
    job.write_text(grid + "columns = 2\nrows = 5\n", encoding="utf-16")
    expected = made_by_command(SHOP, tmp_path, "--job", job)
    page.drop(job)
    assert page.saved("#save-pdf", tmp_path).read_bytes() == expected
    assert made_by_command(SHOP, tmp_path, "--job", page.saved("#job-save", tmp_path)) == expected

    job.write_text("version = 1\ncopys = 2")
    page.drop(job)
    assert "line 2: unknown key" in page.innerText("#job-problem")


def test_a_wrong_setting_is_named_beside_its_control(page):
    page.with_list(SHOP)
    for name, value, reason in [("copies", "two", "whole number"), ("start", "22", "1 to 21")]:
        page.set("#job", **{name: value})
        assert reason in page.innerText("#job .beside") and page.isHidden("#save-pdf")
        assert page.getAttribute(f"#job [name={name}]", "aria-invalid") == "true"
        page.set("#job", **{name: ""})
    assert page.isVisible("#save-pdf") and page.isHidden("#job .beside")


def test_bars_that_no_scanner_reads_make_no_labels(page):
    page.with_list(SHOP)
    page.unfold("Size and position")
    page.set("#job", height="3")
    assert "scanners do not read" in page.innerText("#labels-problem")
    assert page.getAttribute("#job [name=height]", "aria-invalid") == "true"
    assert page.isHidden("#save-pdf")


def test_a_2d_symbol_beside_is_the_commands(page, tmp_path):
    page.with_list(SHOP)
    page.selectOption("#stock-menu", "L7163")
    page.unfold("A QR Code or Data Matrix")
    page.set("#two-d", beside="digital-link", domain="example.com")
    options = ["--stock=L7163", "--beside=digital-link", "--domain=example.com"]
    assert page.saved("#save-pdf", tmp_path).read_bytes() == made_by_command(
        SHOP, tmp_path, *options
    )
