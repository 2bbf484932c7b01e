"""A closed pipe hides no failure, and no user's text acts on a terminal."""

import json
import os
import pty
import subprocess

import pytest
from support.command import binary, eanfont

PEN = "4006381333931"
COMMANDS = "\x1b]0;title\x07\x9b2J\u202e\u2067"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def into_closed_pipe(command):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([binary(), *command.split()], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert b"pipe" not in done.stderr
    return done.returncode


@pytest.mark.parametrize(
    "command, status",
    [
        ("verify small.pdf", 1),
        ("verify small.pdf --json", 141),
        ("batch list.csv", 141),
        ("draw --list list.csv --format svg -o art", 1),
        (f"check {PEN} 4006381333932", 141),
        (f"draw {PEN} --format svg -o -", 141),
        # All the work is done, and only the words about it are lost.
        (f"draw {PEN} -o pen.svg", 0),
    ],
)
def test_a_closed_pipe_gives_0_only_for_work_that_is_done_and_good(folder, command, status):
    (folder / "list.csv").write_text("EAN\n" + f"{PEN}\n" * 5000 + "4006381333932\n")
    eanfont("draw", PEN, "--module", 0.22, "-o", "small.pdf")
    assert into_closed_pipe(command) == status


def on_terminal(*arguments):
    """All that a terminal is sent. It is one that progress is not drawn on."""
    ours, its = pty.openpty()
    command, env = [binary(), *arguments], {**os.environ, "TERM": "dumb"}
    shown = b""
    with subprocess.Popen(command, stdout=its, stderr=its, env=env), open(ours, "rb", 0) as screen:
        os.close(its)
        # The terminal reports an error once the program has closed it.
        with pytest.raises(OSError):
            while True:
                shown += screen.read(4096)
    return shown.decode()


@pytest.mark.parametrize(
    "command",
    [
        "labels list.csv --job job.toml -o a.pdf",
        "build --spec job.toml",
        "labels list.csv -o a.pdf",
        "batch list.csv",
        "batch absent{}.csv",
        f"draw {PEN} -o {{}}.svg",
        "draw --list list.csv --format svg -o {}",
        "verify {}.pdf --against list.csv",
        "verify {}.pdf --json",
        "check {}",
        "encode --as {} 1",
        "stocks {}",
    ],
)
def test_a_terminal_is_sent_only_text(folder, command):
    name = f"{COMMANDS}Pen"
    (folder / "job.toml").write_text(f"version = 1\n{json.dumps(name)} = 1\n")
    (folder / "list.csv").write_text(f"Name,EAN\n\u202ePen,{PEN}\n\u202ePen,\u202ePen\n")
    eanfont("draw", PEN, "-o", f"{name}.pdf")
    shown = on_terminal(*(word.format(name) for word in command.split()))
    assert "Pen" in shown and not set(shown) & set("\x1b\x07\x9b\u202e\u2067")


def test_data_for_a_program_stays_exact(folder):
    (folder / "list.csv").write_text(f"Name,EAN\n\u202ePen\x1b,{PEN}\n")
    assert f"\u202ePen\x1b,{PEN}," in eanfont("batch", "list.csv").stdout
    eanfont("draw", PEN, "-o", f"{COMMANDS}.pdf")
    found = json.loads(eanfont("verify", f"{COMMANDS}.pdf", "--json").stdout)
    assert found["file"] == f"{COMMANDS}.pdf"
