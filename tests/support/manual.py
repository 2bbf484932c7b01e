"""What the README and the manual show: their code, with its commands and formulas."""

import re
from typing import NamedTuple

from . import ROOT

# Their examples are in other languages, which tests/packages and tests/ports run.
TESTED_APART = {"programming.md", "reports.md"}
PAGES = [
    ROOT / "README.md",
    *(page for page in sorted(ROOT.glob("docs/*.md")) if page.name not in TESTED_APART),
]
CODE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$|(`+)(.+?)\3", re.MULTILINE | re.DOTALL)
# A program with arguments, a script, or a call in PowerShell. `key = value` is none.
COMMAND = re.compile(r"(\w+=\S+ )*[a-z][\w./-]* [^=%]|(scripts/[\w-]+|\.ci/run)$|\[\w+\]::")
# These look like commands, and are none.
WORDS = {"lost zeros"}
QUOTED_CODE = re.compile(r'="([^"]*)"')


class Code(NamedTuple):
    language: str | None  # None within a line of text.
    text: str


class Command(NamedTuple):
    line: str
    output: str | None = None


def code(page):
    for language, block, marks, span in CODE.findall(page.read_text(encoding="utf-8")):
        yield Code(None, " ".join(span.split())) if marks else Code(language, block)


def commands(page):
    """In their order. A `console` block shows the output, and so does a comment `# prints TEXT`."""
    for language, text in code(page):
        if language == "console":
            first, *runs = re.split(r"^\$ ", text, flags=re.MULTILINE)
            assert not first, f"{page.name} shows output without its command"
            yield from (Command(*run.split("\n", 1)) for run in runs)
        elif language == "sh":
            for line, _, comment in (line.partition(" # ") for line in text.splitlines()):
                shown = re.fullmatch("prints (.*)", comment)
                yield Command(line.strip(), shown and f"{shown[1]}\n")
        else:
            assert language in (None, "text", "toml"), f"nothing runs {page.name}'s ```{language}"
            lines = [] if language == "toml" else text.splitlines()
            yield from (Command(it) for it in lines if COMMAND.match(it) and it not in WORDS)


def files(page):
    """The TOML files that the page shows, by the name in their first line."""
    blocks = (text for language, text in code(page) if language == "toml")
    return {text.split()[1]: text for text in blocks}


def formulas(page):
    """Also codes that are quoted as a formula is, such as `="AB "`."""
    return [line for _, text in code(page) for line in text.splitlines() if re.match("=.", line)]
