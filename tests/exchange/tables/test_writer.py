import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.exchange.roster.reader import read_roster
from exgen.exchange.roster.students import fold
from exgen.exchange.tables.writer import csv_bytes, file_name
from tests.exchange.samples import write


@pytest.mark.parametrize("text", ["=1+1", "@x", "-PL/8", "+A1", " =1", "\t1", "＝1", "-1+1"])
def test_a_formula_is_made_text(text):
    assert csv_bytes(["a"], [[text]]) == f"\ufeffa\r\n'{text}\r\n".encode()


@pytest.mark.parametrize(
    "text",
    ["3/8", "25/2", "1/48", "３／８", "10-3", "2026/3/8", "2:3", "1:16:81", "1 1/2", "(104)"],
)
def test_what_excel_would_convert_is_made_text(text):
    assert csv_bytes(["a"], [[text]]) == f"\ufeffa\r\n'{text}\r\n".encode()


@pytest.mark.parametrize("text", ["5/384", "17/24", "wL/8", "24-017", "10000:20736:130321", "-"])
def test_what_excel_leaves_alone_is_unchanged(text):
    assert csv_bytes(["a"], [[text]]) == f"\ufeffa\r\n{text}\r\n".encode()


def test_numbers_stay_numbers():
    data = csv_bytes(["見本"], [["-25", "-2.5e-05", -25, -2.5e-05, None, "a,b"]])
    assert data == '\ufeff見本\r\n-25,-2.5e-05,-25,-2.5e-05,,"a,b"\r\n'.encode()


def test_ids_and_names_come_back_as_they_were(tmp_path):
    rows = [("=1+1", "@x"), ("-a", "'=b"), ("1-23", "x"), ("../x", "<b>'t Hart</b>")]
    roster = read_roster(write(tmp_path / "r.csv", csv_bytes(["student_id", "name"], rows)))
    assert [(student.id, student.name) for student in roster.students] == rows


@pytest.mark.parametrize("text", ["0024017", "B24T001", "a.b@example.edu", "見本1", "24-017"])
def test_a_harmless_id_is_its_own_file_name(text):
    assert file_name(text) == text


def test_harmful_ids_get_distinct_portable_names():
    ids = ["../x", "..\\x", "..", ".", "CON", "nul.txt", "COM¹", "a.", "a ", "a:b", "a/b", "a?b"]
    ids += ["x" * 300, "x" * 301, "見" * 90, "e\u0301", "-rf", "", file_name("a/b")]
    names = [file_name(text) for text in ids]
    assert len({name.casefold() for name in names}) == len(ids)
    assert all(re.fullmatch(r"\w{0,16}~[0-9a-f]{12}", name) for name in names)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.text("aAé.~/ _ａ", max_size=4), unique_by=fold))
def test_file_names_are_one_to_one_on_a_disk_that_ignores_case(ids):
    assert len({file_name(text).casefold() for text in ids}) == len(ids)
