"""A Windows of the tests' own under Wine, with the programs that scripts/test-windows built.

Wine is not Windows. It draws with FreeType, and does not lock a font that is loaded, so the tests
hold such a file open in a second program.
"""

import contextlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from . import ROOT

BUILT = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "x86_64-pc-windows-gnu/debug"
FONTS_KEY = r"Software\Microsoft\Windows NT\CurrentVersion\Fonts"
SHARE_NOTHING, SHARE_READING = 0, 1

_FACES = ["", " Bold", " Italic", " Bold Italic"]
_QUIET = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


class Windows:
    def __init__(self, folder):
        self.folder, self.drive = folder, folder / "prefix/drive_c"
        self.programs = folder / "programs"
        (folder / "fonts.conf").write_text(
            "<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir>"
            f"<cachedir>{folder}/font-cache</cachedir></fontconfig>"
        )
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "USER": "Zoë Ann",
            "LC_ALL": "C.UTF-8",
            "FONTCONFIG_FILE": str(folder / "fonts.conf"),
            "WINEPREFIX": str(self.drive.parent),
            "WINEDEBUG": "-all",
            # No .NET, no browser, and no entries in the desktop's menus.
            "WINEDLLOVERRIDES": "mscoree,mshtml=;winemenubuilder.exe=d",
        }
        self.fonts = self.drive / "users/Zoë Ann/AppData/Local/Microsoft/Windows/Fonts"

    def set_up(self):
        self.programs.mkdir()
        for file in ("eanfont.exe", "eanfont_ffi.dll"):
            shutil.copy(BUILT / file, self.programs)
        self.compile(ROOT / "tests/windows/bcryptprimitives.c", "-shared", ending="dll")
        self.compile(ROOT / "tests/windows/observe.cpp", "-municode", "-static", "-lgdi32")
        self.drive.parent.mkdir()
        self.sign_in()
        # Windows can be opened with no display.
        self.run("reg", "add", r"HKCU\Software\Wine\Drivers", "/v", "Graphics", "/d", "null")
        self.sign_out()
        self.sign_in()

    def compile(self, source, *options, ending="exe"):
        compiler = "x86_64-w64-mingw32-" + ("g++" if source.suffix == ".cpp" else "gcc")
        program = self.programs / f"{source.stem}.{ending}"
        subprocess.run([compiler, "-Wall", "-Werror", source, *options, "-o", program], check=True)
        return program

    def sign_in(self):
        """Wine's own processes start here, so that they hold no test's pipe open."""
        for command in (["wineserver", "--persistent"], ["wine", "wineboot"]):
            subprocess.run(command, env=self.environment, check=True, timeout=600, **_QUIET)

    def sign_out(self):
        """Ends the processes of this Windows alone, and with them the fonts that they loaded."""
        for option in ("--kill", "--wait"):
            subprocess.run(["wineserver", option], env=self.environment, **_QUIET)

    def _command(self, program, arguments):
        ours = self.programs / f"{program}.exe"
        return ["wine", ours if ours.exists() else program, *map(str, arguments)]

    def run(self, program, *arguments, status=0, environment=(), piped=False, input="", cwd=None):
        """Output goes to files unless it is `piped`: a program that touches a window starts Wine's
        desktop, which would keep a pipe open."""
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
            done = subprocess.run(
                self._command(program, arguments),
                env=self.environment | dict(environment),
                input=input.encode(),
                stdout=subprocess.PIPE if piped else out,
                stderr=errors,
                cwd=cwd,
                timeout=180,
            )
            out.seek(0), errors.seek(0)
            done.stdout = (done.stdout if piped else out.read()).decode().replace("\r\n", "\n")
            done.stderr = errors.read().decode(errors="replace")
        assert done.returncode == status, (done.returncode, done.stdout, done.stderr)
        return done

    def eanfont(self, *arguments, **options):
        return self.run("eanfont", *arguments, **options)

    def path(self, path):
        """A path as Windows programs write it."""
        on_c = path.is_relative_to(self.drive)
        text = f"C:/{path.relative_to(self.drive)}" if on_c else f"Z:{path}"
        return text.replace("/", "\\")

    @contextlib.contextmanager
    def observer(self, *arguments):
        """observe.exe, from when it is ready."""
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        command = self._command("observe", arguments)
        with subprocess.Popen(command, env=self.environment, **pipes) as process:
            assert process.stdout.readline().strip() == b"ready"
            yield process

    def locked(self, path, sharing=SHARE_READING):
        """Holds a file open. By default, as Windows holds a font that is in use."""
        return self.observer("lock", self.path(path), sharing)

    def listed(self, *names):
        """The bytes of each face that GDI lists under one of `names`, in a new program."""
        with tempfile.TemporaryDirectory(dir=self.folder) as folder:
            self.run("observe", "faces", self.path(Path(folder)), *names)
            return {path.read_bytes() for path in Path(folder).iterdir()}

    def faces(self, *families):
        """The same by each face's full name. Where another program loaded a font, Wine 8 keeps
        that name and garbles the family's."""
        return self.listed(*(family + face for family in families for face in _FACES))

    def registered(self):
        """The user's fonts in the registry: each entry's name, and its file."""
        file = self.folder / "fonts.reg"
        self.run("reg", "export", rf"HKCU\{FONTS_KEY}", self.path(file), "/y")
        lines = file.read_text(encoding="utf-16").replace("\\\\", "\\").splitlines()
        return dict(line.strip('"').split('"="') for line in lines if line.startswith('"'))

    def register(self, name, path):
        self.run("reg", "add", rf"HKCU\{FONTS_KEY}", "/v", name, "/d", self.path(path), "/f")

    def sign_in_again(self):
        """Windows then loads the fonts in the user's registry. Wine 8 reads only the machine's, so
        the entries are copied there."""
        self.run("reg", "copy", rf"HKCU\{FONTS_KEY}", rf"HKLM\{FONTS_KEY}", "/f")
        self.sign_out()
        self.sign_in()

    def clear_fonts(self):
        for hive in ("HKCU", "HKLM"):
            self.run("reg", "add", rf"{hive}\{FONTS_KEY}", "/f")
            self.run("reg", "delete", rf"{hive}\{FONTS_KEY}", "/va", "/f")
        self.sign_out()
        for folder in (self.fonts, self.fonts.parents[2] / "eanfont"):
            shutil.rmtree(folder, ignore_errors=True)
        self.sign_in()
