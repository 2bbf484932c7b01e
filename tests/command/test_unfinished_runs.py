"""A full disk or a signal leaves the folder as it was."""

import os
import resource
import signal
import subprocess
import time

import pytest
from support.command import binary, eanfont

PEN = "4006381333931"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def fill_disk():
    """To the program, a limit on a file's size is a disk with that much room."""
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))


@pytest.mark.parametrize(
    "command, rows, name",
    [
        ("labels list.csv -o", 300, "a.pdf"),
        ("labels list.csv --stock 50x30 --dpi 300 -o", 300, "a.zpl"),
        ("batch list.csv -o", 300, "a.csv"),
        ("batch list.csv -o", 1, "a.xlsx"),
        (f"draw {PEN} -o", 0, "a.svg"),
        ("proof -o", 0, "a.pdf"),
        ("build --all-faces -o", 0, "a.ttf"),
    ],
)
def test_a_full_disk_gives_one_message_with_the_file(folder, command, rows, name):
    (folder / "list.csv").write_text("Name,EAN\n" + "".join(f"P{n},{PEN}\n" for n in range(rows)))
    done = eanfont(*command.split(), name, status=1, preexec_fn=fill_disk)
    [message] = (done.stdout + done.stderr).splitlines()
    assert message.startswith(f"error: cannot write {name}: File too large")
    assert os.listdir() == ["list.csv"]


def signalled(folder, number, handling):
    """The status of a run that gets a signal while it writes."""
    (folder / "list.csv").write_text(f"{PEN},pen\n" * 50_000)
    command = [binary(), "batch", "list.csv", "-o", "a.xlsx"]
    with subprocess.Popen(command, preexec_fn=lambda: signal.signal(number, handling)) as running:
        while len(os.listdir()) == 1 and running.poll() is None:
            time.sleep(0.005)
        running.send_signal(number)
    return running.returncode


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_leaves_no_temporary_file(folder, number):
    assert signalled(folder, number, signal.SIG_DFL) == 128 + number
    assert os.listdir() == ["list.csv"]


def test_under_nohup_a_closed_terminal_ends_nothing(folder):
    assert signalled(folder, signal.SIGHUP, signal.SIG_IGN) == 0
    assert sorted(os.listdir()) == ["a.xlsx", "list.csv"]
