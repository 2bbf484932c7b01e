"""Every link in the Markdown leads to a file and a heading, as does every page that code names."""

import re
import subprocess

from support import ROOT
from support.manual import CODE

FILES = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True).split("\0")
MARKDOWN = [ROOT / name for name in FILES if name.endswith(".md") and (ROOT / name).exists()]


def anchors(page):
    """As GitHub makes them."""
    text = re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def broken_links(page):
    text = CODE.sub("", page.read_text(encoding="utf-8"))
    for link in re.findall(r'(?:\]\(|src=")(?!\w+:)([^)"]+)', text):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or anchor and anchor not in anchors(target):
            yield f"{page.name}: {link}"


def test_every_link_resolves():
    assert [link for page in MARKDOWN for link in broken_links(page)] == []


def test_a_broken_link_is_noticed(tmp_path):
    (page := tmp_path / "a.md").write_text("# A, b\n[1](#a-b) [2](a.md#c) [3](b.md)")
    assert list(broken_links(page)) == ["a.md: a.md#c", "a.md: b.md"]


def test_every_page_that_a_file_names_exists():
    search = ["git", "grep", "-IoE", r"docs/[a-z0-9-]+\.md"]
    named = subprocess.check_output(search, cwd=ROOT, text=True).splitlines()
    assert [line for line in named if not (ROOT / line.rpartition(":")[2]).exists()] == []


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if f"docs/{page.name}" not in readme] == []
