"""With no option, `labels` prints no other product, no wrong letter and no unreadable bars."""

import pytest
from support import ROOT, scan
from support.labels import font_with, grey_pages, labels, shop, texts

EAN = "9524800010089"
# 3760124152975 less a digit.
SHORT = "376012452975"
ROLL = ["--stock", "57x32", "--dpi", 300]


@pytest.mark.parametrize("kind", [[], ["--as", "ean13"]])
def test_a_number_that_lost_a_digit_gets_no_label(tmp_path, kind):
    pdf, report = labels(shop(tmp_path / "shop.csv", [SHORT]), *kind, status=1)
    assert report.index("a digit may be missing") < report.index("--check-digit add")
    assert not pdf.exists()


def test_a_check_digit_is_added_on_request(tmp_path):
    source = shop(tmp_path / "shop.csv", [SHORT])
    pdf, _ = labels(source, *ROLL, "--as", "ean13", "--check-digit", "add")
    assert scan.zxing(grey_pages(pdf)[0]) == [scan.stored("3760124529753")]


@pytest.mark.parametrize(
    "options",
    [
        ["--module", 0.06],
        ["--module", "20%"],
        ["--height", 3],
        ["--dpi", 96, "--module", 0.265],
        ["--module", 0.33, "--reduction", 0.16],
    ],
)
def test_a_size_that_no_scanner_reads_is_refused(tmp_path, options):
    pdf, report = labels(shop(tmp_path / "shop.csv", [EAN]), *options, status=2)
    assert "scan" in report and not pdf.exists()


def test_a_reduction_gets_a_module_that_bears_it(tmp_path):
    source = shop(tmp_path / "shop.csv", [EAN])
    assert "(3 dots)" in labels(source, "--stock", "50x30", "--dpi", 203, "--reduction", 0.125)[1]


def test_a_module_in_percent_is_a_magnification_that_a_job_file_keeps(tmp_path):
    source, job = shop(tmp_path / "shop.csv", [EAN]), tmp_path / "job.toml"
    assert "EAN-13 at 80 %" in labels(source, "--module", "80%", "--save-job", job)[1]
    assert "EAN-13 at 80 %" in labels(source, "--job", job)[1]
    assert "(3 dots)" in labels(source, "--job", job, *ROLL)[1]


def test_polish_letters_print_as_they_were_written(tmp_path):
    source = tmp_path / "shop.csv"
    rows = "EAN;Name;Price\n5901234000017;Masło;7,99 zł\n5901234000024;Żurek;4,50 zł\n"
    source.write_bytes(rows.encode("cp1250"))
    assert texts(labels(source, *ROLL)[0]) == ["Masło 7,99 zł", "Żurek 4,50 zł"]


def test_chinese_letters_print_as_they_were_written(tmp_path):
    words = ["绿茶 1,50元", "酱油 2,50元", "茅台 3,50元"]
    codes = ["9524800010010", "9524800010089", "9524800010157"]
    rows = [";".join([code, *own.split()]) for code, own in zip(codes, words, strict=True)]
    source = tmp_path / "shop.csv"
    source.write_bytes("\n".join(["EAN;Name;Price", *rows, ""]).encode("gbk"))
    font = font_with("绿茶酱油茅台元", tmp_path / "signs.ttf")
    assert texts(labels(source, *ROLL, "--font", font)[0]) == words


def test_a_list_with_pallets_is_asked_which_labels_it_is_for(tmp_path):
    source = tmp_path / "pallets.csv"
    source.write_bytes((ROOT / "examples/pallets.csv").read_bytes())
    pdf, report = labels(source, "--stock=L7163", status=2)
    assert "--as sscc" in report and "--column" in report and not pdf.exists()
    assert "2 labels" in labels(source, "--stock=L7163", "--column=GTIN", "--skip-blank")[1]


@pytest.mark.parametrize(
    "text, remedy",
    [
        ("Name,Article\nBolt,AB-1\n", "--as code128"),
        ("Name,SSCC\nJam,395248100000000019\n", "--as sscc"),
        ("Name,EAN\nJam,(01)14006381333938(10)A7\n", "--as gs1-128"),
        ("Name,EAN\nJam,(01)14006381333938(17)271331\n", "GS1 data with a fault"),
    ],
)
def test_a_list_of_other_codes_is_told_their_kind(tmp_path, text, remedy):
    (source := tmp_path / "codes.csv").write_text(text)
    assert remedy in labels(source, status=1)[1]


def test_a_saved_job_has_no_start_and_vouches_for_no_later_list(tmp_path):
    source, job = shop(tmp_path / "shop.csv", [EAN]), tmp_path / "job.toml"
    labels(source, "--start=8", "--with-suspects", "--copies=2", "--save-job", job)
    assert job.read_text().startswith("version = 1\ncopies = 2\n# ")
