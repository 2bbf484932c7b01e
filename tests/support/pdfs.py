"""Small PDFs, written by hand so that they can hold anything."""

import itertools
import zlib

from . import zint

POINTS = 72 / 25.4
NUMBER = "4006381333931"


def bars(widths=None, left=30, bottom=20, module=0.33, height=23.3):
    """Orders that fill bars of so many modules, by default an EAN-13. Its place is in points."""
    widths = widths or zint.widths("ean13", [NUMBER])[0]
    edges = [left + module * POINTS * at for at in itertools.accumulate(widths, initial=0)]
    pairs = zip(edges[::2], edges[1::2], strict=True)
    rectangles = (f"{a:.4f} {bottom} {b - a:.4f} {height * POINTS:.3f} re " for a, b in pairs)
    return "".join(rectangles) + "f "


def stream(entries, content, packed=False):
    content = content.encode("latin-1") if isinstance(content, str) else content
    if packed:
        entries, content = f"{entries}/Filter/FlateDecode", zlib.compress(content, 1)
    return f"<<{entries}/Length {len(content)}>>stream\n".encode() + content + b"\nendstream"


def form(content, entries="", **options):
    return stream(f"/Subtype/Form/BBox[0 0 999 999]{entries}", content, **options)


def pdf(path, content, *objects, resources="", page="", catalog="", size=(150, 110)):
    """One page. The further `objects` are numbered from 5."""
    box = f"/MediaBox[0 0 {size[0]} {size[1]}]"
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{catalog}>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R{box}/Contents 4 0 R/Resources<<{resources}>>{page}>>",
        stream("", content),
        *objects,
    ]
    file, table = b"%PDF-1.7\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(file):010} 00000 n \n"
        body = body.encode() if isinstance(body, str) else body
        file += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    end = f"trailer<</Size {len(objects) + 1}/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF\n"
    path.write_bytes(file + (table + end).encode())
    return path
