"""The page's first job: one number to a picture."""

import pytest
from support import scan, two_d
from support.command import eanfont, encode
from support.damage import KINDS, damaged, other_products
from support.page import PHONE, in_both_browsers, index

ADD = "button:has-text('Read as EAN-13 5901234123457')"


@in_both_browsers
def test_a_typed_number_is_drawn_and_explained(page, tmp_path):
    assert page.scanned("#symbol", tmp_path) == [scan.stored("4006381333931")]
    for typed, number, kind, font in [
        ("036000291452", "036000291452", "UPC-A", "Eanfont UPC at 100 pt"),
        ("ISBN 0-306-40615-2", "9780306406157", "ISBN", "Eanfont EAN at 100 pt"),
        ("14006381333938", "14006381333938", "ITF-14", "Eanfont ITF14 at 100 pt"),
    ]:
        page.fill("#number", typed)
        assert page.scanned("#symbol", tmp_path) == [scan.stored(number)]
        assert page.innerText("#facts").split()[:2] == [kind, number]
        assert page.inputValue("#barcode-text") == eanfont("encode", "--as=auto", typed).stdout[:-1]
        assert page.innerText("#barcode-font") == font


def test_a_wrong_number_gets_a_reason_and_no_barcode(page):
    for typed, reason in [
        ("4006381333932", "check digit"),
        ("4.00638E+12", "spreadsheet"),
        ("0000000000000", "all zeros"),
        ("(01)14006381333938(17)271331", "date"),
    ]:
        page.fill("#number", typed)
        assert reason in page.innerText("#number-notes")
        assert all(map(page.isHidden, ["#symbol", "#formats", "#barcode-text"]))


@in_both_browsers
def test_a_remedy_applies_to_its_own_number_only(page, tmp_path):
    page.fill("#number", "590123412345")
    page.click(ADD)
    assert page.scanned("#symbol", tmp_path) == [scan.stored("5901234123457")]
    assert "check digit was added" in page.innerText("#number-notes")
    page.reload()
    assert "5901234123457" in page.innerText("#facts")
    page.fill("#number", "036000291452")
    assert page.scanned("#symbol", tmp_path) == [scan.stored("036000291452")]

    page.fill("#number", "AB-1234")
    page.click("button:has-text('Read as Code 128')")
    assert page.getAttribute("#symbol", "alt") == "Code 128 AB-1234"
    page.fill("#number", "4006381333932")
    assert page.isHidden("#symbol")


def test_a_price_belongs_to_its_own_book(page):
    page.click("#example-book")
    page.press("#number", "End")
    page.key("Backspace")
    page.keys("6")
    assert page.getAttribute("#symbol", "alt") == "EAN-13 9780201134476+52495"
    page.fill("#number", "9780306406157")
    assert page.getAttribute("#symbol", "alt") == "EAN-13 9780306406157"
    assert "USD 24.95 was for another book" in page.innerText("#other-price")
    page.click("#same-price")
    assert page.getAttribute("#symbol", "alt") == "EAN-13 9780306406157+52495"

    page.set("#barcode", price="$24.95")
    assert all(map(page.isHidden, ["#symbol", "#formats", "#copy-text"]))
    assert "90000" in page.innerText("#book .problem")
    page.set("#barcode", price="90000")
    assert [page.inputValue("#barcode-text")] == encode(["9780306406157+90000"])


@pytest.mark.parametrize("example", ["code", "qr"])
def test_an_examples_kind_is_not_the_next_numbers(page, example):
    page.click(f"#example-{example}")
    assert page.isVisible("#symbol") and page.choices("picture")[0].startswith("Read as")
    page.fill("#number", "4006381333932")
    assert page.isHidden("#symbol")
    page.reload()
    assert page.isHidden("#symbol") and "check digit" in page.innerText("#number-notes")


def test_a_codes_options_are_the_commands(page):
    page.set("#barcode", text="ab-1", kind="code39")
    page.click("text=My scanner is set for Full ASCII")
    page.set("#barcode", checkCharacter=True)
    options = ["--as=code39", "--full-ascii=yes", "--check-character"]
    assert [page.inputValue("#barcode-text")] == encode(["ab-1"], *options)
    page.set("#barcode", kind="code128", withText=True)
    assert [page.inputValue("#barcode-text")] == encode(["ab-1"], "--as=code128", "--with-text")
    assert page.innerText("#barcode-font").startswith("Eanfont 128 Text")


@pytest.mark.parametrize("typed", ["590123412345", "4006381333932", "(01)14006381333938(10)A7"])
def test_on_a_phone_the_reason_and_its_button_are_beside_the_box(page, typed):
    page.open(index(), PHONE)
    page.fill("#number", typed)
    top, bottom = page.evaluate(
        """[document.querySelector('#number').getBoundingClientRect().top,
            document.querySelector('#number-remedies button, #number-notes:has(+ :empty)')
                .getBoundingClientRect().bottom]"""
    )
    # Half of the screen is left above a phone's keyboard.
    assert 0 < bottom - top < 284 and bottom < 568


def test_every_picture_is_the_commands(page, tmp_path):
    page.unfold("Size and printer")
    book = ["--book", "--price", "USD 24.95", "--quiet-mark"]
    for typed, controls, options in [
        ("4006381333931", {}, []),
        ("978-0-201-13447-6", {"price": "USD 24.95", "quietMark": True}, book),
        ("AB/12", {"kind": "code128", "quietMark": False}, ["--as=code128"]),
        ("AB-12", {"kind": "code39", "height": "0,5 in"}, ["--as=code39", "--height=0.5in"]),
        ("(01)14006381333938(17)271231", {"kind": "gs1-128", "height": ""}, ["--as=gs1-128"]),
        ("04252614", {"kind": "upce", "module": "80%"}, ["--as=upce", "--module=0.264"]),
        ("96385074", {"kind": "", "dpi": "203"}, ["--dpi=203", "--module=0.25"]),
    ]:
        page.set("#barcode", text=typed, **controls)
        for ending in ["svg", "png"] + (["pdf", "eps"] if "price" in controls else []):
            own = tmp_path / f"command.{ending}"
            eanfont("draw", typed, *options, "-o", own)
            saved = page.saved(f"#formats :text('{ending}')", tmp_path)
            assert saved.read_bytes() == own.read_bytes(), saved.name
    assert saved.name == "96385074.png"


@pytest.mark.parametrize("job", ["#barcode-size", "#font-size"])
def test_the_size_field_shows_what_is_built_and_takes_a_percentage(page, job):
    if job == "#font-size":
        page.click("#to-office")
    page.unfold("made to order" if job == "#font-size" else "Size and printer")
    field = f"{job} [name=module]"
    for typed, dpi, shown, bar in [
        ("0.33", "203", "0.375 mm", "0.375 mm (3 dots)"),
        (None, "", "0.33 mm", "0.33 mm"),
        ("80%", "", "80 %", "0.264 mm"),
        (None, "203", "76 %", "0.25 mm (2 dots)"),
        ("150", "", "150 %", "0.495 mm"),
        ("13mil", "300", "0.339 mm", "0.339 mm (4 dots)"),
    ]:
        if typed:
            page.fill(field, typed)
            page.press(field, "Enter")
        page.set(job, dpi=dpi)
        assert page.inputValue(field) == shown
        assert f"The narrowest bar is {bar}." in page.innerText(job)

    page.press(f"{job} [data-slides=module]", "ArrowRight")
    assert page.inputValue(field) == "0.423 mm"
    page.fill(field, "big")
    assert "such as 80%" in page.innerText(f"{job} .problem")
    assert page.isHidden("#formats") and page.isHidden("#save-ttf")


def test_rows_that_are_pasted_as_a_number_become_a_list(page):
    page.paste("#number", "96385074\n4006381333931\n")
    assert page.isVisible("#labels") and page.innerText("#list-totals").startswith("2 rows")


def test_a_short_number_gets_no_bars_until_its_check_digit_is_asked_for(page):
    for kind in ("", "ean13"):
        page.set("#barcode", text="376012452975", kind=kind)
        assert page.innerText("#number-notes").lower().startswith("a digit may be missing")
        assert page.isHidden("#symbol")
    page.click("button:has-text('adding the check digit')")
    assert page.getAttribute("#symbol", "alt") == "EAN-13 3760124529753"


def test_a_suspect_gets_no_bars_until_it_is_meant(page):
    page.set("#barcode", text="4.00638E+12", kind="code128")
    assert page.isHidden("#symbol") and "shortened" in page.innerText("#number-notes")
    page.click("button:has-text('I mean the Code 128')")
    assert page.getAttribute("#symbol", "alt") == "Code 128 4.00638E+12"
    page.fill("#number", "4.00639E+12")
    assert page.isHidden("#symbol")


def test_damage_gives_no_other_product(page):
    for kind in KINDS:
        cases, texts = damaged(kind, 2)[::2], []
        page.set("#barcode", text=cases[0].whole, kind=kind)
        assert page.isVisible("#symbol")
        for case in cases:
            page.fill("#number", case.text)
            texts.append(page.inputValue("#barcode-text") if page.isVisible("#symbol") else "")
        drawn = eanfont("decode", input="\n".join(texts) + "\n").stdout.split("\n")[:-1]
        assert other_products(cases, [bars or None for bars in drawn]) == []


def test_a_size_that_no_scanner_reads_has_no_picture(page):
    page.unfold("Size and printer")
    for name, value, reason in [
        ("module", "20%", "scanners do not read"),
        ("height", "3", "scanners do not read"),
        ("height", "3000", "must be from"),
        ("reduction", "0.15", "too thin"),
    ]:
        page.set("#barcode", **{name: value})
        assert reason in page.innerText("#barcode-size .problem") and page.isHidden("#formats")
        assert page.getAttribute(f"#barcode [name={name}]", "aria-invalid") == "true"
        page.set("#barcode", **{name: ""})


@pytest.mark.parametrize("dpi", ["", "203", "300", "1200"])
def test_each_slider_follows_the_arrow_keys(page, dpi):
    page.unfold("Size and printer")
    page.set("#barcode", dpi=dpi)
    for name in ["module", "height", "reduction"]:
        field, slider = f"#barcode [name={name}]", f"#barcode [data-slides={name}]"
        for key in ["ArrowRight", "ArrowLeft"]:
            before = page.inputValue(field)
            page.press(slider, key)
            assert page.inputValue(field) != before and page.isVisible("#symbol"), (name, key)


@in_both_browsers
def test_each_2d_kind_and_a_symbol_beside_are_the_commands(page, tmp_path):
    def assert_same(typed, *options):
        ours = tmp_path / "command.svg"
        eanfont("draw", typed, *options, "-o", ours, "--force")
        assert page.saved("[aria-label='Download SVG']", tmp_path).read_bytes() == ours.read_bytes()

    assert page.isVisible("#beside") and page.isHidden("#domain")
    page.set("#barcode", beside="digital-link")
    page.set("#barcode", domain="example")
    assert page.isHidden("#symbol") and "web address" in page.innerText("#barcode .problem.beside")
    page.set("#barcode", domain="example.com")
    assert_same("4006381333931", "--beside=digital-link", "--domain=example.com")
    for kind in two_d.KINDS:
        [case] = two_d.seeded(kind, 1, longest=40)
        page.set("#barcode", kind=kind, text=case.data)
        domain = ["--domain=example.com"] * (kind == "digital-link")
        assert page.isHidden("#beside") and page.isVisible("#domain") == bool(domain)
        assert page.innerText("#barcode-font") == "Eanfont 2D at 100 pt"
        assert_same(case.data, "--as", kind, *domain)
