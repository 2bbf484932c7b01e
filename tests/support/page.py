"""The web page, built once and opened from disk. Methods are those of page.js."""

import contextlib
import fcntl
import functools
import json
import os
import subprocess
import uuid
from pathlib import Path

import pytest
from PIL import Image

from . import ROOT, scan
from .cells import library

# One test serves the page, which builds target/site anew while others are using this one.
SITE = ROOT / "target/tested/site"
DESKTOP = {"viewport": {"width": 1200, "height": 900}}
PHONE = {"viewport": {"width": 320, "height": 568}, "hasTouch": True}


@functools.cache
def index():
    """The first of pytest's workers to ask builds the page, and the others wait for it."""
    run = os.environ.get("PYTEST_XDIST_TESTRUNUID", uuid.uuid4().hex)
    SITE.mkdir(parents=True, exist_ok=True)
    with open(SITE.with_suffix(".run"), "a+") as built_by:
        fcntl.flock(built_by, fcntl.LOCK_EX)
        if Path(built_by.name).read_text() != run:
            build = [ROOT / "scripts/web", "--out", SITE, "--library", library()]
            subprocess.run(build, check=True)
            Path(built_by.name).write_text(run)
    return (SITE / "index.html").as_uri()


class Page:
    def __init__(self, process):
        self.process = process

    def __getattr__(self, name):
        def call(*arguments):
            print(json.dumps([name, *arguments], default=str), file=self.process.stdin, flush=True)
            answer = json.loads(self.process.stdout.readline())
            assert "error" not in answer, answer["error"]
            return answer["value"]

        return call

    def saved(self, selector, folder, **click):
        """The file that a click downloads."""
        return Path(self.download(selector, folder, click))

    def printed(self, folder, **click):
        """The words on the labels that it downloads, and what their bars hold."""
        pdf = self.saved("#save-pdf", folder, **click)
        words = subprocess.check_output(["pdftotext", pdf, "-"], text=True).split()
        return words, sorted(read for sheet in scan.pages(pdf, 200) for read in scan.zxing(sheet))

    def correct(self, row, text):
        self.fill(f"#row-{row} input", text)
        self.key("Enter")

    def choices(self, job):
        """What stands beside the download of a job."""
        shown = f"[...document.querySelectorAll('#{job}-choices li')].map(it => it.firstChild.data)"
        return self.evaluate(shown)

    def forget(self):
        self.click("#forget")
        self.reloadBy("#forget-yes")

    def scanned(self, selector, folder):
        """What both decoders read in a screenshot of an element."""
        self.picture(selector, folder / "screen.png")
        image = Image.open(folder / "screen.png").convert("L")
        assert scan.zxing(image) == scan.zbar(image)
        return scan.zxing(image)

    def set(self, within, **values):
        """Sets the controls with these names."""
        for name, value in values.items():
            control = f"{within} [name={name}]"
            if isinstance(value, bool):
                self.setChecked(control, value)
            elif self.isVisible(f"{within} select[name={name}]"):
                self.selectOption(control, {"value": value})
            else:
                self.fill(control, value)

    def with_list(self, text):
        """Goes to the labels, and enters a list."""
        self.click("#to-labels")
        self.fill("#list-text", text)


@pytest.fixture(scope="session")
def browsers():
    """Gives a browser by its name. Each starts once."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with contextlib.ExitStack() as stack:

        @functools.cache
        def browser(name):
            command = ["node", ROOT / "tests/support/page.js", name]
            return Page(stack.enter_context(subprocess.Popen(command, **pipes)))

        yield browser


@pytest.fixture
def page(browsers, request):
    """A fresh page, in Chromium unless the test is `in_both_browsers`. It may log no error."""
    driver = browsers(getattr(request, "param", "chromium"))
    driver.open(index(), DESKTOP)
    yield driver
    assert driver.faults() == []


in_both_browsers = pytest.mark.parametrize("page", ["chromium", "firefox"], indirect=True)
