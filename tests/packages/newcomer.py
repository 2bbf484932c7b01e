"""What a newcomer does with a download or a clone."""

import os
import subprocess
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from support import FONTS, ROOT, scan

ENCODED = "9HSKCKB*bdeehg+\n"


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def assert_builds_installs_and_encodes(command, folder):
    home = {"HOME": str(folder / "home"), "PATH": os.environ["PATH"]}
    run(command, "build", cwd=folder)
    assert (folder / "EAN13.ttf").read_bytes() == (FONTS / "EAN13.ttf").read_bytes()
    run(command, "install", env=home)
    installed = {path.name: path.read_bytes() for path in (folder / "home").rglob("*.ttf")}
    assert installed == {path.name: path.read_bytes() for path in FONTS.glob("*.ttf")}
    assert run(command, "encode", "978020113447") == ENCODED


def clone(folder):
    """A checkout of the files as they are now, less those that Git ignores."""
    git = ["git", f"--git-dir={folder}/eanfont.git"]
    identity = ["-c", "user.name=eanfont", "-c", "user.email=eanfont@example.invalid"]
    run(*git, "init", "--bare")
    run(*git, f"--work-tree={ROOT}", "add", "--all", cwd=ROOT)
    run(*git, f"--work-tree={ROOT}", *identity, "commit", "--no-gpg-sign", "-m", "eanfont")
    run("git", "clone", "eanfont.git", cwd=folder)
    return folder / "eanfont"


def visit(folder, page):
    """A page as Chromium prints it, and the size of each file that a plain server sent for it."""
    sent = []

    class Handler(SimpleHTTPRequestHandler):
        def copyfile(self, source, output):
            data = source.read()
            sent.append((self.path, len(data)))
            output.write(data)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            url, pdf = f"http://127.0.0.1:{server.server_port}/{page}", folder / f"{page}.pdf"
            run("node", ROOT / "tests/packages/visit.js", url, pdf)
        finally:
            server.shutdown()
    return scan.pages(pdf)[0], sent
