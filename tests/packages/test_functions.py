"""What the Python and npm packages both do, through each one's installed file."""

import json
import random
import re
import shutil
from pathlib import Path

import pytest
from newcomer import run
from PIL import Image, ImageDraw, ImageFont
from support import FONTS, ROOT, code_fonts, scan, two_d, vectors
from support.codes import code_vectors
from support.command import eanfont
from support.numbers import completed, digits, meant, numbers
from support.shaping import FILES, RETAIL, SIZES

HERE = Path(__file__).parent
BOOK = "9780201134476"


class Package:
    def __init__(self, language, folder, *command):
        self.language, self.folder, self.command = language, folder, command

    def answers(self, calls):
        """Each call is a function, its arguments and its options."""
        found = json.loads(run(*self.command, input=json.dumps(calls), cwd=self.folder))
        assert len(found) == len(calls) > 0
        return found

    def results(self, calls):
        """Each call's value, or the code of its refusal."""
        return [answer.get("value", answer.get("code")) for answer in self.answers(calls)]

    def __call__(self, function, *arguments, **options):
        return self.answers([(function, arguments, options)])[0]


def in_node(project, entry):
    return Package("js", project / "node_modules/eanfont", "node", script(project), entry)


def script(project):
    return shutil.copy(HERE / "calls.js", project)


@pytest.fixture(params=["python", "node"])
def package(request):
    if request.param == "node":
        return in_node(request.getfixturevalue("project"), "eanfont")
    python = request.getfixturevalue("python")
    (folder,) = python.parents[1].glob("lib/*/site-packages/eanfont")
    return Package("python", folder, python, "-I", HERE / "calls.py")


def encoding(text, **options):
    return "encode", [text], {name: value for name, value in options.items() if value != ""}


def code_calls():
    """The calls for codes.tsv, each with its right result."""
    for kind, check_digit, given, *texts, _, refusal in code_vectors():
        for scheme, text in zip(["gs1", "classic"], texts, strict=True):
            yield (
                encoding(given, kind=kind, check_digit=check_digit, scheme=scheme),
                text or refusal,
            )


def typed_calls():
    return [encoding(r[2], kind=r[0], check_digit=r[1]) for r in vectors("typed-more.tsv")]


def test_the_classics_vectors(package):
    rows = [row for row in vectors("classic.tsv") if row[0] != "addon" and row[2]]
    calls = [encoding(body, kind=kind, check_digit="add") for kind, body, _ in rows]
    assert package.results(calls) == [text for *_, text in rows]


def test_the_vectors_of_codes(package):
    calls, results = zip(*code_calls(), strict=True)
    assert package.results(calls) == list(results)


def test_numbers_as_people_type_them(package):
    texts = [answer.get("value", "") for answer in package.answers(typed_calls())]
    drawn = package.answers([("decode", [text], {}) for text in texts])
    assert [it.get("value", "") for it in drawn] == [row[3] for row in vectors("typed-more.tsv")]


def test_the_small_module_answers_as_the_whole_one_but_for_2d(project):
    small, whole = in_node(project, "./node_modules/eanfont/index.js"), in_node(project, "eanfont")
    calls = [*typed_calls(), *(call for call, _ in code_calls()), encoding(BOOK, add_on="12")]
    assert small.answers(calls) == whole.answers(calls)
    for answer in small.answers([encoding(BOOK, kind=kind) for kind in two_d.KINDS]):
        assert answer["code"] == "bad-argument" and "eanfont/full" in answer["message"]


def test_no_number_without_its_check_digit_is_mapped_unasked(package):
    """One in ten of these is a valid UPC-A."""
    chance = random.Random(24)
    bodies = [digits(chance, 12) for _ in range(300)]
    assert not any("value" in it for it in package.answers([encoding(body) for body in bodies]))
    added = package.results([encoding(body, check_digit="add") for body in bodies])
    assert package.results([("decode", [text], {}) for text in added]) == [*map(completed, bodies)]


@pytest.mark.parametrize(
    ("given", "options"),
    [
        (BOOK, {"add_on": "52495", "scheme": "sage"}),
        ("0317-8471", {"kind": "issn", "variant": 3}),
        ("Lot/a7", {"kind": "code39", "full_ascii": True, "check_character": True}),
        ("4006381333931", {"kind": "digital-link", "domain": "example.com"}),
        ("(10)A7", {"kind": "gs1-128", "part": True, "scheme": "with-text"}),
        ("AB ", {"kind": "code128", "with_suspects": True}),
        ("36000291452", {"kind": "upca", "check_digit": "verify"}),
        ("Größe 😀", {"kind": "qr"}),
    ],
)
def test_each_option_does_what_the_commands_does(package, given, options):
    names = {"kind": "as", "full_ascii": "full-ascii=yes"}
    flags = [
        f"--{names.get(name, name).replace('_', '-')}" + ("" if value is True else f"={value}")
        for name, value in options.items()
    ]
    text = eanfont("encode", *flags, given).stdout.removesuffix("\n")
    assert package("encode", given, **options) == {"value": text}


@pytest.mark.parametrize(
    ("given", "options", "code", "in_python", "in_js"),
    [
        ("400638133393", {}, "length", 'check_digit="add"', 'checkDigit: "add"'),
        ("036000291452", {}, "ambiguous", 'kind="ean13", check_', 'kind: "ean13", checkD'),
        ("96385074", {}, "length", 'kind="ean8"', 'kind: "ean8"'),
        ("AB ", {"kind": "code128"}, "invisible-end", "with_suspects=True", "withSuspects: true"),
        ("(10)A7", {"kind": "gs1-128"}, "gs1-needs", "part=True", "part: true"),
        ("A+B", {"kind": "code39"}, "full-ascii", "full_ascii=False", "fullAscii: false"),
        (BOOK, {"add_on": "123"}, "add-on-length", "add_on: the", "addOn: the"),
        (BOOK, {"add_om": "12"}, "bad-argument", "add_om; the", "addOm; the"),
        (BOOK, {"part": "no"}, "bad-argument", "True or False", "true or false"),
        (BOOK, {"full_ascii": True}, "bad-argument", "full_ascii does not", "fullAscii does not"),
    ],
)
def test_a_remedy_is_in_the_languages_own_words(package, given, options, code, in_python, in_js):
    answer = package("encode", given, **options)
    assert answer["code"] == code
    assert (in_python if package.language == "python" else in_js) in answer["message"]


def test_nothing_is_coerced(package):
    wrong = [int(BOOK), float(BOOK), 12345, None, True, [BOOK], {}]
    calls = [(f, [it], {"kind": "code128"}) for it in wrong for f in ("encode", "check")]
    calls += [("decode", [it], {}) for it in wrong]
    for options in [
        {"add_on": 12},
        {"check_digit": True},
        {"check_digit": "yes"},
        {"kind": ""},
        {"with_suspects": 1},
        {"with_suspects": "false"},
        {"scheme": ["sage"]},
        {"addon": None},
        {"domain": "example.com"},
        {"kind": "code128", "check_digit": "add"},
        {"kind": "qr", "variant": 1},
    ]:
        calls.append(("encode", [BOOK], options))
    calls += [("check", [BOOK], {"add_on": "12"}), ("build_font", [], {"hieght": 9})]
    calls += [("build_font", [], {"preset": "x"}), ("build_font", [], {"dpi": 203.5})]
    assert package.results(calls) == ["bad-argument"] * len(calls)


def test_half_a_character_is_refused(package):
    calls = [encoding(text, kind="qr") for text in ("a\ud83d", "\udc00b", "\ude00\ud83d")]
    calls.append(("build_font", [], {"family": "Shelf\ud800"}))
    assert package.results(calls) == ["character"] * 4


def test_an_option_of_none_is_left_out(package):
    assert package("encode", BOOK, add_on=None, kind=None) == {"value": "9HSKCKB*bdeehg+"}


def test_any_text_is_refused_or_draws_itself(package):
    chance, pool = random.Random(7), 'Aa09 +-/$%()\\"\0\x1d\tÌÎä€😀\ufffd'
    kinds = ["code128", "code39", "itf", "qr", "datamatrix"]
    texts = ["".join(chance.choices(pool, k=chance.randint(0, 5))) for _ in range(400)]
    calls = [encoding(text, kind=kind) for text in texts for kind in kinds]
    pairs = zip(calls, package.answers(calls), strict=True)
    mapped = [(call[1][0], answer["value"]) for call, answer in pairs if "value" in answer]
    assert len(mapped) > 400
    assert package.results([("decode", [m], {}) for _, m in mapped]) == [t for t, _ in mapped]


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        ("978-1-873671-00-9 54499", None),
        ("036000291452", None),
        ("106141411234567897", None),
        ("(01)14006381333938(17)271231(3103)000750(10)ABCDEFGHIJ", "gs1-128"),
        ("Hello", "qr"),
    ],
)
def test_check_gives_the_commands_facts(package, given, kind):
    facts = json.loads(eanfont("check", "--json", "--as", kind or "auto", given).stdout)
    assert (facts.pop("input"), facts.pop("valid")) == (given, True)
    found = package("check", given, kind=kind)["value"]
    assert {name: found.pop(name) for name in facts} == facts
    assert not any(found.values())


def test_check_refuses_a_wrong_number(package):
    assert package("check", "4006381333932")["code"] == "check-digit"


@pytest.mark.parametrize(
    ("options", "flags"),
    [
        ({}, ""),
        ({"dpi": 203, "size": "80%"}, "--dpi 203 --size 80%"),
        (
            {"preset": "upc", "height": 6.5, "family": "Étagère", "all_faces": True},
            "--preset upc --height 6.5 --family Étagère --all-faces",
        ),
        (
            {"preset": "ean", "module": "13mil", "reduction": 0.02, "size": 48, "quiet_mark": True},
            "--preset ean --module 13mil --reduction 0.02 --size 48 --quiet-mark",
        ),
        ({"text": False, "preset": "code39"}, "--no-text --preset code39"),
        ({"correction": False, "preset": "ean"}, "--no-correction --preset ean"),
    ],
)
def test_a_font_has_the_commands_bytes(package, options, flags, tmp_path):
    done = eanfont("build", *flags.split(), cwd=tmp_path)
    font = package("build_font", **options)["value"]
    assert font["files"] == {path.name: path.read_bytes().hex() for path in tmp_path.iterdir()}
    assert f"in {font['family']} at {font['size']:g} pt" in done.stdout
    assert [it["text"] for it in font["warnings"]] == re.findall("warning: (.*)", done.stderr)


def test_a_font_for_the_web_is_the_shipped_one(package):
    name = "Eanfont2D-Regular.woff2"
    files = package("build_font", preset="2d", woff2=True)["value"]["files"]
    assert files == {name: (FONTS / name).read_bytes().hex()}


def test_a_font_that_would_not_scan_is_refused(package):
    wrong = [{"height": 3}, {"height": "tall"}, {"size": "80%", "module": 0.3}, {"module": 0}]
    codes = ["bars-unreadable", "not-a-length", "two-modules", "out-of-range"]
    assert package.results([("build_font", [], options) for options in wrong]) == codes


def drawn(package, preset, text):
    """In black and white, at 300 dpi."""
    path = package.folder / f"fonts/{FILES[preset]}.ttf"
    font = ImageFont.truetype(path, SIZES[preset] * 300 // 72, layout_engine=ImageFont.Layout.BASIC)
    image = Image.new("1", (round(font.getlength(text)) + 200, sum(font.getmetrics()) + 40), 1)
    ImageDraw.Draw(image).text((100, 20), text, font=font, fill=0)
    return image.convert("L")


def test_numbers_scan_in_the_packaged_fonts(package):
    cases = [(kind, number) for kind in [*RETAIL, "itf14"] for number in numbers(kind, 4)]
    calls = [encoding(n, kind=kind.partition("+")[0], with_suspects=True) for kind, n in cases]
    presets = [{"ean": "ean", "upc": "upc", "itf": "itf14"}[kind[:3]] for kind, _ in cases]
    images = [drawn(package, *it) for it in zip(presets, package.results(calls), strict=True)]
    assert scan.misread(images, [(n, [meant(kind, n)]) for kind, n in cases]) == []


def test_codes_scan_in_the_packaged_fonts(package):
    for kind in ("code128", "code39"):
        image = drawn(package, kind, package("encode", "AB-1234", kind=kind)["value"])
        assert [text for _, text in code_fonts.zxing(image)] == ["AB-1234"]
    cases = [case for kind in two_d.KINDS for case in two_d.seeded(kind, 3, longest=40)]
    texts = package.results([encoding(case.data, kind=case.kind) for case in cases])
    read = [two_d.zxing(drawn(package, "2d", text)) for text in texts]
    assert read == [[(case.identifier, case.sent)] for case in cases]


def test_it_has_the_fonts_and_the_licences(package):
    def files(folder):
        return {path.name: path.read_bytes() for path in folder.iterdir()}

    assert files(package.folder / "fonts") == files(FONTS)
    for name in ("LICENSE-MIT", "LICENSE-APACHE"):
        (licence,) = package.folder.parent.glob(f"eanfont*/**/{name}")
        assert licence.read_bytes() == (ROOT / name).read_bytes()
    notices = (package.folder / "THIRD-PARTY-LICENSES.txt").read_text(encoding="utf-8")
    own = {"python": ["\npyo3 v"], "js": ["\nwasm-bindgen v", "fflate"]}[package.language]
    assert all(name in notices for name in ["\nqrcode v", "\nwrite-fonts v", *own])


def test_the_types_and_the_page_have_the_modules_names(package):
    """A refusal lists the names that the module knows."""
    file = {"python": "_options.py", "js": "types.d.ts"}[package.language]
    types = (package.folder / file).read_text(encoding="utf-8")
    page = (ROOT / "docs/programming.md").read_text(encoding="utf-8")

    def known(function, **options):
        message = package(function, *[BOOK][: function != "build_font"], **options)["message"]
        return re.split(" one of | options are ", message)[1].split(", ")

    def choices(name):
        return re.findall(r'"([\w-]+)"', re.search(rf"{name} =[^];]+", types)[0])

    def options(name):
        body = re.search(rf"(?s)(class|interface) {name}\b.*?(\n\n\n|\n}}|\Z)", types)[0]
        return re.findall(r"(?m)^ +(\w+)\??: ", body)

    assert choices("Kind") == known("encode", kind="?")
    assert choices("Scheme") == known("encode", scheme="?")
    assert choices("Preset") == known("build_font", preset="?")
    assert options("CheckOptions") == known("check", x=1)
    assert options("CheckOptions") + options("EncodeOptions") == known("encode", x=1)
    assert options("FontOptions") == known("build_font", x=1)
    for name in known("encode", x=1) + known("build_font", x=1):
        assert f"`{re.sub('[A-Z]', lambda it: '_' + it[0].lower(), name)}`" in page
