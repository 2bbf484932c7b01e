"""The commands that answer line by line."""

import json
import subprocess

import pytest
from support import vectors
from support.command import binary, eanfont


@pytest.mark.parametrize("kind, check_digit, typed, number, why", vectors("typed.tsv"))
def test_typed_numbers(kind, check_digit, typed, number, why):
    options = ["--as", kind] + (["--check-digit", check_digit] if check_digit else [])
    done = eanfont("encode", *options, typed, status=0 if number else 1)
    assert eanfont("decode", input=done.stdout).stdout == number + "\n"
    assert "also passes as a complete number" in done.stderr or "the classic" not in why


@pytest.mark.parametrize(
    "arguments, words",
    [
        (["4.00638E+12"], ["spreadsheet", "rounded"]),
        (["1234567891012"], ["should be 9"]),
        (["40063813339O1"], ["'O'", "position 12"]),
        (["--as", "auto", "400638133393"], ["--check-digit add", "4006381333931"]),
        (["--as", "auto", "15839000060"], ["UPC-A 015839000060"]),
        (["--as", "auto", "01234565"], ["EAN-8", "UPC-E", "--as upce"]),
        (["--as", "upca", "15839000060"], ["015839000060", "158390000602"]),
        (["--as", "ean8", "07010022"], ["should be 6"]),
        (["0-07-042585-X"], ["--as isbn"]),
        (["--as", "upce", "--scheme", "classic", "04252614"], ["gs1 scheme"]),
    ],
)
def test_refusals_name_cause_and_remedy(arguments, words):
    done = eanfont("encode", *arguments, status=1)
    assert done.stdout == "\n"
    assert all(word in done.stderr for word in words), done.stderr


@pytest.mark.parametrize("add_on, words", [("123", "2 or 5"), ("24.95", "52495")])
def test_a_wrong_add_on_stops_the_run(add_on, words):
    done = eanfont("encode", "--add-on", add_on, "978020113447", status=1)
    assert done.stdout == "" and f'--add-on "{add_on}"' in done.stderr and words in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_rows_stay_aligned_however_a_list_is_saved(encoding, end):
    text = end.join(["9780201134476", "", "9" * 5000, "4\xa0006381\xa0333931"])
    done = subprocess.run([binary(), "encode"], input=text.encode(encoding), capture_output=True)
    assert done.stdout == b"9HSKCKB*bdeehg+\n\n\n4AKGDSL*dddjdb+\n"
    assert done.returncode == 1 and b"line 3" in done.stderr


def test_a_closed_pipe_is_no_crash():
    script = 'yes 978020113447 | "$0" encode | head -1; echo "${PIPESTATUS[1]}"'
    done = subprocess.run(["bash", "-c", script, binary()], capture_output=True, text=True)
    assert done.stdout == "9HSKCKB*bdeehg+\n141\n" and "panic" not in done.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        ["encode", "--as", "code93", "1"],
        ["encode", "--as", "code39", "--check-digit", "add", "1"],
        ["encode", "--as", "code128", "--add-on", "12", "1"],
        ["encode", "--as", "code128", "--part", "1"],
        ["convert", "--to", "ean13", "--as", "sscc", "1"],
        ["check", "--check-digit", "add", "1"],
        ["convert", "--to", "upca", "--indicator", "1", "1"],
        ["convert", "1"],
    ],
)
def test_wrong_usage(arguments):
    assert eanfont(*arguments, status=2).stdout == ""


def test_check_explains():
    assert eanfont("check", "978-1-873671-00-9 54499", "04252614").stdout.splitlines() == [
        "9781873671009+54499: valid ISBN; drawn as: EAN-13; prefix: books (ISBN); "
        "add-on: price USD 44.99; ISBN-10: 1873671008; GTIN-14: 09781873671009",
        "04252614: valid UPC-E; prefix: GS1 US; EAN-13: 0042100005264; "
        "UPC-A: 042100005264; GTIN-13: 0042100005264; GTIN-14: 00042100005264",
    ]


@pytest.mark.parametrize("command", ["encode --as auto", "check", "convert --to gtin14"])
def test_a_book_that_passes_as_a_upca_is_refused_unless_it_is_meant(command):
    done = eanfont(*command.split(), "978861443680", "036000291452", status=1)
    assert done.stdout.startswith("\n") and done.stderr.count("error") == 1
    assert "ISBN 9788614436804" in done.stderr and "--with-suspects" in done.stderr
    meant = eanfont(*command.split(), "UPC-A 978861443680")
    assert meant.stdout == eanfont(*command.split(), "--with-suspects", "978861443680").stdout


@pytest.mark.parametrize(
    "kind, text",
    [("upca", "978020113447"), ("code128", "4.00638E+12"), ("code128", "(01)14006381333938")],
)
def test_a_suspect_gets_no_bars_unless_it_is_meant(kind, text):
    assert eanfont("encode", "--as", kind, text, status=1).stdout == "\n"
    meant = eanfont("encode", "--as", kind, "--with-suspects", text)
    assert eanfont("decode", input=meant.stdout).stdout == text + "\n"


def test_json_has_the_codes_of_warnings_and_refusals():
    done = eanfont("check", "--json", "--with-suspects", "978861443680", "2024-01-03", status=1)
    book, date = map(json.loads, done.stdout.splitlines())
    assert (book["warnings"][0]["code"], date["code"]) == ("may-be-publication", "date")


def test_check_as_json():
    done = eanfont("check", "--json", "4901234567894", "01234565", "106141411234567897", status=1)
    jan, both, sscc = map(json.loads, done.stdout.splitlines())
    assert (jan["valid"], jan["kind"], jan["issuer"]) == (True, "ean13", "GS1 Japan (JAN)")
    assert not both["valid"] and [way["as"] for way in both["readings"]] == ["ean8", "upce"]
    assert (sscc["valid"], sscc["kind"]) == (True, "sscc")


def test_cartons_in_store_numbers_and_check_digits():
    carton = eanfont("convert", "--to", "carton", "--indicator", "3", "8888247134113")
    assert carton.stdout == "38888247134114\n"
    in_store = eanfont("in-store", "--layout", "02IIIIIVPP.PP", "12345", "28.75")
    assert in_store.stdout == "0212345928752\n"
    assert eanfont("check-digit", "10614141123456789").stdout == "7\n"
