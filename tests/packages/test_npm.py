"""What is JavaScript's own in the npm package: Node, browsers, a bundler and the types."""

import gzip
import re
import subprocess

import pytest
from newcomer import ENCODED, run, visit
from support import ROOT, scan, two_d

TOOLS = ROOT / "node_modules/.bin"
MOST_BYTES = 100_000
SHOWS = 'document.querySelector("span").textContent = '
MAPS = SHOWS + 'encode("9780201134476", { addOn: "12" });'
BUILDS = """
    const { family, files } = await buildFont({ preset: "2d", family: "Own" });
    document.fonts.add(await new FontFace(family, [...files.values()][0]).load());
    document.body.style.font = "100pt Own";
    const link = encode(check(decode("4AKGDSL*dddjdb+")).number, { kind: "digital-link" });
"""

MISTAKES = """\
import { buildFont, check, encode, EanfontError } from "eanfont";
import { encode as whole } from "eanfont/full";
new Blob([...(await buildFont({ height: "9mm" })).files.values()]);
check(whole("a", { kind: "qr" })).warnings[0].code satisfies EanfontError["code"];
encode(9780201134476);
encode("9780201134476", { add_on: "12" });
encode("9780201134476", { kind: "ean" });
"""

NOT_COERCED = """
import assert from "node:assert";
import { encode } from "eanfont";
const number = "9780201134476";
for (const wrong of [
  () => encode(),
  () => encode(9780201134476n),
  () => encode(Buffer.from(number)),
  () => encode(Symbol(number)),
  () => encode(number, "upca"),
  () => encode(number, new Map([["addOn", "12"]])),
  () => encode(number, { add_on: "12" }),
  () => encode(number, Object.create({ addon: "12" })),
  () => [number].map(encode),
]) assert.throws(wrong, { name: "EanfontError", code: "bad-argument" });

// A module that lost a little of its stack with each refusal would fail in a long list.
for (let n = 0; n < 50_000; n++) assert.throws(() => encode("x"), { code: "character" });
console.log(encode(number));
"""


def test_node_coerces_nothing(project):
    assert run("node", "--input-type=module", "-e", NOT_COERCED, cwd=project) == ENCODED


def test_require_works(project):
    code = 'console.log(require("eanfont").encode("9780201134476"))'
    assert run("node", "--input-type=commonjs", "-e", code, cwd=project) == ENCODED


def test_a_page_that_only_maps_downloads_under_100_kb(project):
    """All its scripts and WebAssembly, from a server that packs nothing."""
    (project / "plain.html").write_text(
        '<link rel=stylesheet href="node_modules/eanfont/fonts/eanfont.css"><span class=ean></span>'
        f'<script type=module>import {{ encode }} from "./node_modules/eanfont/browser.js"; {MAPS}'
        "</script>"
    )
    page, sent = visit(project, "plain.html")
    assert scan.zxing(page) == [scan.stored("9780201134476+12")]
    print(*sent, sep="\n")
    code = [size for path, size in sent if not path.endswith((".html", ".css", ".woff2"))]
    assert 50_000 < sum(code) < MOST_BYTES


def bundled(project, name, source, *options):
    (project / f"{name}.js").write_text(source)
    run(TOOLS / "esbuild", f"{name}.js", "--bundle", f"--outdir={name}", *options, cwd=project)
    return project / name


def test_a_bundle_that_only_maps_is_under_100_kb_once_a_server_packs_it(project):
    source = f'import {{ encode }} from "eanfont"; import "eanfont/fonts/eanfont.css"; {MAPS}'
    site = bundled(project, "maps", source, "--minify", "--loader:.woff2=file")
    html = "<link rel=stylesheet href=maps.css><span class=ean></span><script src=maps.js></script>"
    (site / "index.html").write_text(html)
    page, sent = visit(site, "index.html")
    assert scan.zxing(page) == [scan.stored("9780201134476+12")]
    files = [site / path[1:] for path, _ in sent if not path.endswith(".woff2")]
    packed = sum(len(gzip.compress(path.read_bytes())) for path in files)
    print(*sent, packed, sep="\n")
    assert 50_000 < packed < MOST_BYTES


@pytest.mark.parametrize("has_bundler", [False, True])
def test_a_page_checks_builds_a_font_and_draws_a_qr_code(project, has_bundler):
    entry = "eanfont/full" if has_bundler else "./node_modules/eanfont/full.js"
    source = f'import {{ buildFont, check, decode, encode }} from "{entry}"; {BUILDS} {SHOWS} link;'
    (project / "whole.js").write_text(source)
    site = (
        bundled(project, "whole", source, "--format=esm", "--splitting") if has_bundler else project
    )
    (site / "whole.html").write_text("<span></span><script type=module src=whole.js></script>")
    page, _ = visit(site, "whole.html")
    assert two_d.zxing(page) == [(two_d.QR, "https://id.gs1.org/01/04006381333931")]


def test_the_builder_loads_only_when_it_is_used(project):
    script = f'import {{ encode }} from "./node_modules/eanfont/full.js"; {MAPS}'
    (project / "lazy.html").write_text(f"<span></span><script type=module>{script}</script>")
    _, sent = visit(project, "lazy.html")
    assert [path.rpartition("/")[2] for path, _ in sent if "/wasm/" in path] == ["mapper-inline.js"]


@pytest.mark.parametrize("module", ["nodenext", "preserve"])
def test_a_type_checker_finds_a_users_mistakes(project, module):
    (project / "mistakes.ts").write_text(MISTAKES)
    options = ["--noEmit", "--strict", "--target", "es2022", "--module", module]
    check = [TOOLS / "tsc", *options, "mistakes.ts"]
    said = subprocess.run(check, capture_output=True, text=True, cwd=project).stdout
    assert re.findall(r"\((\d+),\d+\): error", said) == [*"567"]
