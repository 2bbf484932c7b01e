"""What an earlier release's page kept in the browser opens whole."""

import json
import subprocess

import pytest
from support.page import in_both_browsers

JOB = """stock dpi start right down name price currency copies copiesColumn module height reduction
    content count batch expiry bestBefore weight sheet column addOnColumn kind checkDigit variant
    encoding"""
SIZE = {"dpi": "", "module": "", "height": "", "reduction": ""}
SWITCHES = {"quietMark": False, "noText": False}

# The one record of version 1, from release 4eb7bec. Never change these to make the test pass.
KEPT = {
    "barcode": {"text": "96385074", "kind": "ean8", "price": "", "book": True, "cmyk": False}
    | SWITCHES,
    "barcodeSize": SIZE | {"module": "120 %"},
    "font": {"preset": "upc", "family": "Shelf", "points": "24"} | SWITCHES,
    "fontSize": SIZE | {"module": "90", "height": "15"},
    "list": {
        "text": "Name,Brand,EAN\nTea,Zoë,4006381333931\nJam,Acme,wrong\n",
        "corrections": [[3, "5901234123457"]],
        "assign": "",
    },
    "job": dict.fromkeys(JOB.split(), "")
    | {"stock": "5160", "copies": "3", "text": ["Brand"], "font": []}
    | {"outline": False, "withSuspects": False, "gs1": False, "skipBlank": False},
    "labels": {"jobFile": "", "fonts": []},
    "check": {"dpi": "", "against": False},
}
# Version 2 has a record for each section, each list, and each batch of new numbers.
WORK = {name: KEPT[name] for name in ("job", "labels")} | {
    "stamp": "work 0.5",
    "time": 1798900000000,
}
WORK["list"] = {
    "text": "Name,Brand,EAN\nTea,Zoë,\nJam,Acme,wrong\n",
    "corrections": [
        {"key": "EAN=wrong\tName=Jam\tBrand=Acme\t", "text": "5901234123457", "name": "Jam"}
    ],
    "assign": "",
    "assigned": [],
}
RECORDS = {
    "version 1": {"state": KEPT},
    "version 2": {name: KEPT[name] for name in KEPT.keys() - WORK.keys()} | {"work 0.5": WORK},
}
TEA = {"key": "EAN=\tName=Tea\tBrand=Zoë\t", "text": "2000000000015", "name": "Tea"}
NUMBERS = {"id": "numbers 0.5", "numbers": [TEA]}
RECORDS["version 2"]["numbers 0.5"] = NUMBERS
KEEP = """(kept) => new Promise((resolve) => {
  const opening = indexedDB.open("eanfont");
  opening.onsuccess = () => {
    const transaction = opening.result.transaction("page", "readwrite");
    for (const key in kept) transaction.objectStore("page").put(kept[key], key);
    transaction.oncomplete = () => resolve(true);
  };
})"""


@in_both_browsers
@pytest.mark.parametrize("version", RECORDS)
def test_each_versions_records_open(page, tmp_path, version):
    assert page.evaluate(f"({KEEP})({json.dumps(RECORDS[version])})")
    # The second time, it is what the migration has stored.
    page.reload()
    page.reload()
    assert page.inputValue("#number") == "96385074"
    assert page.scanned("#symbol", tmp_path) == ["00000096385074"]
    assert page.inputValue("#barcode-size [name=module]") == "120 %"

    page.click("#to-office")
    page.unfold("made to order")
    assert page.innerText("#font-usage") == "Shelf at 24 pt"
    assert page.inputValue("#font-size [name=module]") == "90 %"
    assert page.inputValue("#font-size [name=height]") == "15 mm"

    page.click("#to-labels")
    assert page.inputValue("#stock-menu") == "5160"
    assert page.innerText("#labels-totals").startswith("6 labels for 2 rows")
    words = subprocess.check_output(["pdftotext", page.saved("#save-pdf", tmp_path), "-"])
    assert [words.decode().split().count(word) for word in ("Tea", "Zoë", "Jam")] == [3, 3, 3]


def test_version_1s_corrections_and_new_numbers_follow_their_rows(page):
    text = "Name,Brand,EAN\nTea,Zoë,\nJam,Acme,wrong\n"
    record = KEPT | {"list": KEPT["list"] | {"text": text, "assign": "20"}}
    assert page.evaluate(f"({KEEP})({json.dumps({'state': record})})")
    page.reload()
    page.with_list(text.replace("Tea", "Pen,Acme,\nTea"))
    page.check("#all-rows")
    assert page.inputValue("#row-3 input") == "2000000000015"
    assert page.inputValue("#row-4.good input") == "5901234123457"
