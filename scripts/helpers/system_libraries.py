"""Fails if a program or a library needs anything that a clean Windows, macOS or Linux lacks."""

import argparse
import re
import shutil
import subprocess
from pathlib import Path

# How `objdump -p` names a needed library in each format, and the names that every system has.
FORMATS = {
    r"DLL Name: (\S+)": (
        r"(?i)(api-ms-win-.*|advapi32|bcrypt|bcryptprimitives|combase|dbghelp|gdi32|kernel32|msvcrt"
        r"|ntdll|ole32|oleaut32|shell32|user32|userenv|ws2_32)\.dll"
    ),
    r"NEEDED +(\S+)": r"(libc|libdl|libgcc_s|libm|libpthread|librt|libutil|ld-linux.*)\.so\.\d",
    # A library's own install name is listed too.
    r"\bname (.+) \(offset": r"(/usr/lib|/System/Library)/.*|@rpath/libeanfont_ffi\.dylib",
}


def objdump() -> str:
    """That of rustup's llvm-tools reads every format, and Windows has no other."""
    libraries = subprocess.check_output(["rustc", "--print", "target-libdir"], text=True).strip()
    return shutil.which("llvm-objdump", path=Path(libraries).parent / "bin") or "objdump"


def version(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split(".")))


def problems(file: Path, glibc: tuple[int, ...] | None) -> list[str]:
    headers = subprocess.check_output([objdump(), "-p", file], encoding="utf-8", errors="replace")
    needs = [(name, ok) for listed, ok in FORMATS.items() for name in re.findall(listed, headers)]
    if not needs:
        return [f"{file}: objdump lists no libraries for it"]
    lacking = [name for name, allowed in needs if not re.fullmatch(allowed, name)]
    newest = max(re.findall(r"GLIBC_([\d.]+)", headers), key=version, default="0")
    if glibc and version(newest) > glibc:
        lacking.append(f"glibc {newest}")
    return [f"{file} needs {name}, which a clean system may not have" for name in lacking]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--glibc", type=version, help="the newest version that a file may need")
    options = parser.parse_args()
    if found := [problem for file in options.files for problem in problems(file, options.glibc)]:
        raise SystemExit("\n".join(found))


if __name__ == "__main__":
    main()
