"""What holds for every job: memory, size, privacy, the keyboard, phones and accessibility."""

import gzip
import socket
import subprocess
import time
from urllib.parse import urlparse

import pytest
from support import ROOT
from support.cells import library
from support.lists import workbook
from support.page import DESKTOP, PHONE, SITE, in_both_browsers, index

MARKUP = "<i id=mark>Jam</i>"
LIST = (
    f"Name\tPrice\t{MARKUP}\tEAN\n{MARKUP}\t3.20\ta\t4006381333931\n"
    f"{'Long' * 50}\t1\tb\t{'9' * 200}\nTea\t2\tc\t9780306406157+52495\nInk\t2\td\t{MARKUP}\n"
)
# The menus whose value is wider than they are, and any advice that is higher than its box.
CUT_OFF = """[...document.querySelectorAll("select, #column-fonts")].filter((it) => {
  if (!it.checkVisibility() || !it.options) return it.scrollHeight > it.clientHeight;
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = getComputedStyle(it).font;
  return pen.measureText(it.selectedOptions[0]?.text).width + 30 > it.clientWidth;
}).map((it) => it.name || it.id)"""


def each_job(page, folder):
    """Shows each job in turn, unfolded and with problems to show."""

    def unfold():
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")

    page.click("#example-book")
    unfold()
    yield "a book"
    page.fill("#number", "590123412345")
    yield "a wrong number"
    page.with_list(f"{MARKUP}\n{MARKUP}")
    page.with_list(LIST)
    page.set("#job", copies="20")
    page.check("#all-rows")
    unfold()
    yield "labels"
    pdf = page.saved("#save-pdf", folder)
    page.click("#to-office")
    page.set("#font", family=MARKUP, module="200 %")
    yield "office"
    page.drop(pdf)
    page.check("#all-symbols")
    yield "check"


@pytest.mark.parametrize(
    "screen", [DESKTOP, PHONE | {"colorScheme": "dark"}], ids=["desktop", "dark phone"]
)
def test_every_job_is_accessible_and_fits_and_keeps_text_as_text(page, tmp_path, screen):
    page.open(index(), screen)
    for job in each_job(page, tmp_path):
        assert page.violations() == [], job
        width = page.evaluate("document.documentElement.scrollWidth")
        assert width == screen["viewport"]["width"], job
        assert page.evaluate("document.getElementById('mark')") is None
        assert screen != DESKTOP or page.evaluate(CUT_OFF) == [], job
    for place in ("#rows", "#lines", "#left-out", "#earlier", "#font-usage", "#command"):
        assert MARKUP in page.textContent(place)


@in_both_browsers
def test_the_keyboard_alone_goes_from_a_list_to_labels(page):
    def tab_to(selector):
        for _ in range(40):
            page.key("Tab")
            if page.evaluate(f"document.activeElement.matches('{selector}')"):
                return
        pytest.fail(f"Tab does not reach {selector}")

    tab_to("#to-labels")
    page.key("Enter")
    tab_to("#list-text")
    page.keys("4006381333931\n4006381333932")
    tab_to("#row-2 input")
    page.keys("5901234123457\n")
    tab_to("[name=copies]")
    page.keys("3")
    tab_to("#save-pdf")
    assert page.innerText("#labels-totals").startswith("6 labels for 2 rows")


@in_both_browsers
def test_all_survives_a_reload_and_back_until_it_is_forgotten(page, tmp_path):
    def assert_kept():
        assert page.innerText("#list-name") == "stock.xlsx"
        assert page.inputValue("#stock-menu") == "5160"
        assert page.innerText("#labels-totals").startswith("6 labels for 2 rows")

    page.fill("#number", "96385074")
    rows = [["Name", "EAN"], ["Tea", "4006381333931"], ["Jam", "wrong"]]
    page.drop(workbook(tmp_path / "stock.xlsx", Stock=rows))
    page.fill("#row-3 input", "5901234123457")
    page.key("Enter")
    page.selectOption("#stock-menu", "5160")
    page.set("#job", copies="3")
    page.reload()
    assert_kept()
    (tmp_path / "other.html").write_text("<!doctype html><title>Another page</title>")
    page.goto((tmp_path / "other.html").as_uri())
    page.backTo("index.html")
    page.waitForSelector("#save-pdf")
    assert_kept()
    page.evaluate("history.back()")
    page.waitForSelector("#symbol")
    assert page.inputValue("#number") == "96385074"

    page.forget()
    assert page.inputValue("#number") == "4006381333931"
    page.click("#to-labels")
    assert page.isHidden("#list-name") and page.inputValue("#stock-menu") == ""


def test_the_first_symbol_needs_at_most_600_kb(page):
    assert page.isVisible("#symbol")
    files = [urlparse(url).path for url in page.requests() if url.startswith("file:")]
    assert any(file.endswith("modules/symbol.js") for file in files)
    site = [SITE / file.rpartition("/site/")[2] for file in files]
    assert sum(len(gzip.compress(file.read_bytes())) for file in site) <= 600_000


def test_one_command_serves_the_page_and_it_sends_nothing(page, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    url = f"http://127.0.0.1:{port}/"
    command = [ROOT / "scripts/web", "--port", str(port), "--library", library()]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert f"localhost:{port}" in server.stdout.readline()
            for _ in range(100):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.1)
            page.open(url, DESKTOP)

            # A module that could not be loaded is asked for again.
            page.block("**/list.js", True)
            page.click("#to-labels")
            assert "did not load" in page.innerText("#list-problem") and page.faults()
            page.block("**/list.js", False)
            page.click("#to-barcode")
            assert len(list(each_job(page, tmp_path))) == 5
        finally:
            server.terminate()
    files = {url + path.relative_to(SITE).as_posix() for path in SITE.rglob("*")}
    assert {each for each in page.requests() if not each.startswith("blob:")} <= {url, *files}
