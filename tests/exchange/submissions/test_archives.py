import unicodedata

import pytest

from exgen.exchange.submissions import archives
from tests.exchange.samples import (
    ONE,
    TWO,
    answers,
    edited,
    hand_in,
    moments,
    notice_text,
    workbook,
    zipped,
)


@pytest.mark.parametrize(
    "raw",
    [
        "見本が表\\解答.csv".encode("cp932"),
        unicodedata.normalize("NFD", "見本が表/解答.csv").encode(),
    ],
    ids=["Windows", "macOS"],
)
def test_japanese_names_that_the_zip_does_not_declare(tmp_path, raw):
    stand_in = "x" * len(raw)
    data = zipped({stand_in: answers(TWO, 1)}).replace(stand_in.encode(), raw)
    source = hand_in(tmp_path, {"a.zip": data}).submissions[TWO].source
    assert source.endswith("a.zip!見本が表/解答.csv")


def test_junk_is_passed_over_and_nothing_is_unpacked(tmp_path):
    junk = dict.fromkeys(["__MACOSX/a.csv", "._a.csv", ".DS_Store", "Thumbs.db", "~$a.xlsx"], "\0")
    data = zipped(junk | {"../../a.csv": answers(TWO, 1)})
    collected = hand_in(tmp_path, junk | {"a.zip": data})
    assert (moments(collected), collected.notices) == ({TWO: "1"}, ())
    assert list(tmp_path.rglob("a.csv")) == [tmp_path / "in/__MACOSX/a.csv"]


def test_zips_nest_three_deep(tmp_path):
    third = zipped({"a.csv": answers(ONE, 1), "4.zip": zipped({"a.csv": answers(TWO, 2)})})
    collected = hand_in(tmp_path, {"1.zip": zipped({"2.zip": zipped({"3.zip": third})})})
    assert moments(collected) == {ONE: "1"}
    assert "1.zip!2.zip!3.zip!4.zip: zips are nested more than 3 deep" in notice_text(collected)


def oversized_workbook():
    padding = b" " * 50_000_000 + b"<sheetData>"
    return edited(workbook([["a"]]), "xl/worksheets/sheet1.xml", b"<sheetData>", padding)


@pytest.mark.parametrize(
    ("name", "make", "limit"),
    [
        ("big.csv", lambda: b"0" * 20_000_001, "20 MB"),
        ("big.xlsx", oversized_workbook, "50 MB"),
        ("many.zip", lambda: zipped({f"{n}.csv": "" for n in range(5001)}), "5,000 files"),
    ],
)
def test_a_file_past_a_limit_stops_nobody_else(tmp_path, name, make, limit):
    collected = hand_in(tmp_path, {"a.zip": zipped({name: make(), "z.csv": answers(ONE, 1)})})
    assert moments(collected) == {ONE: "1"}
    assert [notice.source.rpartition("!")[2] for notice in collected.notices] == [name]
    assert limit in notice_text(collected)


def test_an_inner_zip_has_an_allowance_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "MOST_INNER_READ", 1000)
    inner = zipped({f"{n}.csv": answers(TWO, n) + "\n" * 700 for n in range(2)})
    collected = hand_in(tmp_path, {"a.zip": zipped({"b.zip": inner, "z.csv": answers(ONE, 1)})})
    assert moments(collected) == {ONE: "1", TWO: "0"}
    assert "b.zip!1.csv: the zip holds more than the limit" in notice_text(collected)


@pytest.mark.parametrize(
    ("offset", "value"), [(8, 1), (10, 99), (16, 0)], ids=["password", "method", "checksum"]
)
def test_a_member_that_cannot_be_unzipped_is_reported(tmp_path, offset, value):
    data = bytearray(zipped({"a.csv": answers(TWO, 2), "z.csv": answers(ONE, 1)}))
    data[data.index(b"PK\x01\x02") + offset] = value
    collected = hand_in(tmp_path, {"a.zip": bytes(data)})
    assert moments(collected) == {ONE: "1"}
    assert "a.zip!a.csv: the zip is damaged, has a password" in notice_text(collected)
