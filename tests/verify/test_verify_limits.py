"""A check always ends, whatever is in the file."""

import base64
import random
import re
import resource
import subprocess
import zlib
from pathlib import Path

import pytest
from support.command import binary
from support.pdfs import NUMBER, bars, form, pdf, stream

FAULTS = Path(__file__).parent / "faults"


def check(*files):
    """The exit status and all output. It is killed if it takes much memory or does not end."""

    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (600 << 20, 600 << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (600, 600))

    done = subprocess.run([binary(), "verify", *files], capture_output=True, preexec_fn=limit)
    return done.returncode, (done.stdout + done.stderr).decode()


def nested(depth, times):
    forms = [
        form("/F Do " * times, f"/Resources<</XObject<</F {6 + n} 0 R>>>>") for n in range(depth)
    ]
    return "/F Do", [*forms, form(bars())], "/XObject<</F 5 0 R>>"


def pattern(cell, step=4, entries=""):
    tiling = f"/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 4 4]/XStep {step}/YStep {step}"
    return (
        "/Pattern cs/P scn 0 0 99 99 re f",
        [stream(tiling + entries, cell)],
        "/Pattern<</P 5 0 R>>",
    )


def picture(side, content, filters="/FlateDecode"):
    entries = f"/Subtype/Image/Width {side}/Height {side}/BitsPerComponent 8/ColorSpace/DeviceGray"
    return [stream(f"{entries}/Filter{filters}", content)], "/XObject<</I 5 0 R>>"


def blank(megabytes):
    return zlib.compress(bytes(megabytes << 20), 1)


MUCH, DEEP, DAMAGED = "too much to draw", "40 deep", "damaged"
MASK = "/ExtGState<</G<</SMask<</S/Alpha/G 5 0 R>>>>>>"
CASES = {
    "thirty forms, each drawn twice": (MUCH, lambda: nested(30, 2)),
    "sixty forms": (DEEP, lambda: nested(60, 1)),
    "a form in itself": (DEEP, lambda: ("/F Do", [form("/F Do")], "/XObject<</F 5 0 R>>")),
    "a mask in itself": (DEEP, lambda: ("/G gs 0 0 9 9 re f", [form("/G gs 0 0 9 9 re f")], MASK)),
    "a pattern in itself": (DEEP, lambda: pattern("/Pattern cs/P scn 0 0 4 4 re f")),
    "a pattern of tiny steps": (MUCH, lambda: pattern("0 0 2 2 re f", step=0.005)),
    "a large form, often": (
        MUCH,
        lambda: ("/F Do " * 999, [form(" " * 10**6, packed=True)], "/XObject<</F 5 0 R>>"),
    ),
    "a large picture, often": (MUCH, lambda: ("/I Do " * 999, *picture(4096, blank(16)))),
    "a small picture that unpacks to much": (MUCH, lambda: ("/I Do", *picture(9, blank(99)))),
    "the same in letters": (
        MUCH,
        lambda: ("/I Do", *picture(9, base64.a85encode(blank(20)) + b"~>", "[/A85/Fl]")),
    ),
    "a picture that is packed twice": (MUCH, lambda: ("/I Do", *picture(9, b"", "[/LZW/LZW]"))),
    "a photograph that is cut short": (
        DAMAGED,
        lambda: ("/I Do", *picture(9, b"\xff\xd8", "/DCT")),
    ),
    "a form with no size": (
        DAMAGED,
        lambda: ("/F Do", [stream("/Subtype/Form", "")], "/XObject<</F 5 0 R>>"),
    ),
    "a vast picture": ("million pixels", lambda: ("/I Do", *picture(60_000, blank(1)))),
    "many layers": (MUCH, lambda: ("0 0 999 999 re f " * 20_000, [], "")),
    "a form that is missing": (DAMAGED, lambda: ("/F Do", [], "/XObject<</F 9 0 R>>")),
    "a form that is cut short": (
        DAMAGED,
        lambda: (
            "/F Do",
            [form(zlib.compress(bars().encode())[:99], "/Filter/Fl")],
            "/XObject<</F 5 0 R>>",
        ),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_too_much_is_refused(name, tmp_path):
    words, make = CASES[name]
    orders, objects, resources = make()
    status, said = check(pdf(tmp_path / "it.pdf", bars() + orders, *objects, resources=resources))
    assert status == 1 and "cannot check page 1" in said and words in said


def test_what_is_deep_or_long_within_the_limits_passes(tmp_path):
    orders, objects, resources = nested(30, 1)
    deep = pdf(tmp_path / "deep.pdf", orders, *objects, resources=resources)
    banner = pdf(tmp_path / "banner.pdf", bars(), size=(14_400, 110))
    status, said = check(deep, banner)
    assert status == 0 and said.count(NUMBER) == 2


def test_the_fault_files_fit_in_memory():
    status, said = check(*FAULTS.glob("*.p[dn][fg]"))
    assert status == 1 and "with a problem" in said and "fault in eanfont" not in said


def mutated(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 4)):
        numbers = list(re.finditer(rb"(?<=[ \[])[\d.]+", content))
        if numbers and chance.random() < 0.7:
            # Most of a page's numbers are those of its bars, and the others do more harm.
            numbers = [it for it in numbers if b"." not in it[0]] or numbers
            wild = [b"0", b"-1", b"5", b"4", b".00001", b"99999", b"2147483648", b"9" * 40]
            content[slice(*chance.choice(numbers).span())] = chance.choice(wild)
        else:
            content[chance.randrange(len(content))] = chance.randrange(256)
    return content


def with_right_checksums(png):
    at = 8
    while at + 12 <= len(png):
        end = at + 8 + int.from_bytes(png[at : at + 4], "big")
        if end + 4 <= len(png):
            png[end : end + 4] = zlib.crc32(png[at + 4 : end]).to_bytes(4, "big")
        at = end + 4
    return png


def test_seeded_mutations_give_no_panic_and_end(tmp_path):
    chance = random.Random(22)
    large = ("prose", "slow", "shift", "table", "user", "fat", "code128", "itf14-ratio", "hang-b")
    sources = sorted(path for path in FAULTS.glob("*.p[dn][fg]") if not path.name.startswith(large))
    files = [tmp_path / f"{n}.bin" for n in range(600)]
    for n, file in enumerate(files):
        source = sources[n % len(sources)]
        content = mutated(source.read_bytes(), chance)
        file.write_bytes(with_right_checksums(content) if source.suffix == ".png" else content)
    status, said = check(*files)
    assert status == 1 and "fault in eanfont" not in said and "with a problem" in said
