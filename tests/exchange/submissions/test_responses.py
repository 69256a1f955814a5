"""The layouts of answer tables."""

import datetime

import pytest

from exgen.answers.cell import AnswerCell
from exgen.exchange.submissions.items import find_item
from exgen.exchange.timestamps import sort_keys
from tests.exchange.samples import (
    HEADER,
    ONE,
    THREE,
    TWO,
    answers,
    edited,
    hand_in,
    in_review,
    moments,
    notice_text,
    ods,
    workbook,
)

SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def cells(tmp_path):
    return lambda content: hand_in(tmp_path, {"a.csv": content}).submissions[TWO].answers


@pytest.mark.parametrize(
    "content",
    [
        answers(TWO, "-12.5"),
        answers(TWO, "-12.5").encode("cp1252"),
        answers(TWO, "-12.5").replace(",", "\t").encode("utf-16"),
        "Homework 1\n\nUNIT;Answer;Item;Student ID\n;;;\nkN·m;-12.5;ｑ１．ｍ＿ｂａ;B24T001\n",
        "学籍番号,項目,解答,単位\nB24T001,Q1.M_BA,-12.5,kN·m\n",
        "student_id,Q1.M_BA,unit\nB24T001,-12.5,kN·m\n",
        "student_id,Q1.M_BA unit,Q1.M_BA\nB24T001,kN·m,-12.5\n",
        "student_id,Q1.M_BA: moment (left) [kN·m],Q1.M_BA [Score]\nB24T001,-12.5,0 / 1\n",
        "student_id,Q1 M BA (kN·m),Points - Q1.M_BA\nB24T001,-12.5,0\n",
        f'{HEADER}\n"B24T001,K7QB,Q1.M_BA,""Moment, at B"",-12.5,kN·m"\n',
        workbook(
            [["item", "answer", "unit", "学籍番号"], ["Q1.M_BA", -12.5, "kN·m", TWO, "notes"]]
        ),
    ],
    ids=range(11),
)
def test_every_layout_gives_the_same_answer(cells, content):
    assert cells(content) == {"Q1.M_BA": AnswerCell("-12.5", "kN·m", False)}


def test_a_key_holds_many_students(tmp_path):
    key = f"student_id,item,answer,unit\n{ONE},Q1.M_BA,1,\n{TWO},Q1.M_BA,'-PL/8,\n{ONE},Q1.d,3,mm\n"
    collected = hand_in(tmp_path, {"key.csv": key})
    assert moments(collected) == {ONE: "1", TWO: "'-PL/8"}
    assert collected.submissions[ONE].answers["Q1.d"].text == "3"
    assert collected.notices == ()


@pytest.mark.parametrize("ids", [(TWO, ""), ("", TWO), (TWO, "b24t001")])
def test_an_id_written_once_covers_the_file(cells, ids):
    found = cells("student_id,item,answer\n{},Q1.M_BA,1\n{},Q1.d,2\n".format(*ids))
    assert {item: cell.text for item, cell in found.items()} == {"Q1.M_BA": "1", "Q1.d": "2"}


def test_an_id_dragged_down_stays_with_its_student(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": answers(TWO, 1) + f"{THREE},K7QB,Q1.d,,2,mm\n"})
    assert list(collected.submissions) == [TWO]
    assert collected.submissions[TWO].answers["Q1.d"].text == "2"
    assert in_review(collected) == {TWO}


@pytest.mark.parametrize(
    "typed", ["12,5", "-0,125wL^2", "1,200", "1,200,000", "1,200.5", "1,5:2,5"]
)
def test_an_unquoted_comma_is_rejoined(cells, typed):
    cell = cells(answers(TWO, typed))["Q1.M_BA"]
    assert (cell.text, cell.unit, cell.problem) == (typed, "kN·m", "")


@pytest.mark.parametrize(
    "content",
    [
        "student_id,item,answer\nB24T001,Q1.M_BA,12,5\n",
        "student_id,item,answer,unit\nB24T001,Q1.M_BA,12,5,\n",
        "student_id,Q1.M_BA,Q1.d\nB24T001,12,5,PL/8\n",
    ],
)
def test_a_comma_is_rejoined_in_any_layout(cells, content):
    assert cells(content)["Q1.M_BA"] == AnswerCell("12,5", "", True)


@pytest.mark.parametrize(
    "content",
    [
        answers(TWO, "12, 5"),
        "student_id,item,answer,unit\nB24T001,Q1.M_BA,12,5\n",
        "student_id,item,answer,unit\nB24T001,Q1.M_BA,12,5 kN\n",
        "student_id,item,answer,unit,\nB24T001,Q1.M_BA,12,5,kN\n",
        "student_id,item,answer,\nB24T001,Q1.M_BA,12,5\n",
        "student_id,item,answer,note\nB24T001,Q1.M_BA,12,5,\n",
        "student_id,Q1.M_BA,Q1.d\nB24T001,12,5,3\n",
        f"{HEADER}\nB24T001,K7QB,Q1.M_BA,Moment, at B,12,kN\n",
        f"{HEADER}\nB24T001,K7QB,Q1.M_BA,Moment,,12.5\n",
        f"{HEADER};\nB24T001,K7QB,Q1.M_BA,Moment,,kN;12.5\n",
        workbook([["student_id", "item", "answer"], [TWO, "Q1.M_BA", None, 12.5]]),
        answers(TWO, 1) + "B24T001,K7QB,Q1.M_BA,,2,kN·m\n",
    ],
    ids=range(12),
)
def test_a_doubtful_cell_is_never_read(cells, content):
    assert cells(content)["Q1.M_BA"].problem


@pytest.mark.parametrize("rest", ["12,1/m", "12,10^3 N", "12,kN,,,", "12", "12,kN\n,Q1.M_BA,,kN"])
def test_a_sound_cell_is_not_doubted(cells, rest):
    cell = cells(f"student_id,item,answer,unit\nB24T001,Q1.M_BA,{rest}\n")["Q1.M_BA"]
    assert (cell.text, cell.problem) == ("12", "")


def test_a_stray_quotation_mark_spoils_one_answer(cells):
    found = cells(answers(TWO, '"12') + "B24T001,K7QB,Q1.d,,3,mm\n")
    assert found["Q1.M_BA"].problem == "notices.cell_unclosed"
    assert found["Q1.d"] == AnswerCell("3", "mm", False)


@pytest.mark.parametrize(
    ("separator", "other", "expected"),
    [
        (",", "3", False),
        (";", "3", True),
        (",", "0,125", True),
        (";", "2.5", False),
        ("\t", "2,5", True),
    ],
)
def test_what_makes_a_decimal_comma_file(cells, separator, other, expected):
    content = f'student_id|Q1.M_BA|Q1.d\n{TWO}|"1,200"|"{other}"\n{ONE}|"1,5"|1\n'
    assert cells(content.replace("|", separator))["Q1.M_BA"].decimal_comma is expected


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("=-PL/8", "=-PL/8"),
        ("=15/2", "=15/2"),
        (datetime.datetime(2026, 3, 8), "2026-03-08"),
        (datetime.time(2, 3), "02:03:00"),
        (datetime.timedelta(hours=27, minutes=8), "27:08:00"),
        (0.1 + 0.2, "0.3"),
        (0, "0"),
    ],
)
def test_workbook_cells(cells, value, text):
    assert cells(workbook([["student_id", "Q1.M_BA"], [TWO, value]]))["Q1.M_BA"].text == text


@pytest.mark.parametrize(
    ("formula", "result", "text"),
    [
        ("=15/2", "7.5", "7.5"),
        ("=C2*2", "6", "6"),
        ("=-PL3/8", "0", "=-PL3/8"),
        ("=-PL/8", "", "=-PL/8"),
    ],
)
def test_a_formula_gives_its_result_only_if_it_is_a_calculation(cells, formula, result, text):
    book = workbook([["student_id", "Q1.M_BA", "Q1.d"], [TWO, formula, 3]])
    book = edited(book, SHEET, b"</f>", f"</f><v>{result or '#NAME?'}</v>".encode())
    book = book if result else edited(book, SHEET, b'r="B2"', b'r="B2" t="e"')
    assert cells(book)["Q1.M_BA"].text == text


def test_a_workbook_that_misstates_its_size_is_read_whole(cells):
    book = edited(workbook([["student_id", "Q1.M_BA"], [TWO, 4]]), SHEET, b"A1:B2", b"A1")
    assert cells(book)["Q1.M_BA"].text == "4"


@pytest.mark.parametrize(("answer", "doubted"), [("", {TWO}), ("0", {TWO}), ("7.5", set())])
def test_an_ods_file_with_formulas_is_doubted_where_one_may_have_failed(tmp_path, answer, doubted):
    book = ods([["student_id", "Q1.M_BA"], [TWO, answer]])
    assert in_review(hand_in(tmp_path, {"a.ods": book})) == set()
    book = edited(
        book, "content.xml", b"<table:table-cell", b'<table:table-cell table:formula="=1"'
    )
    collected = hand_in(tmp_path, {"a.ods": book})
    assert (moments(collected), in_review(collected)) == ({TWO: answer}, doubted)


@pytest.mark.parametrize(
    "content", [answers(TWO, 1), f"student_id,Q1.M_BA (kN·m)\n{TWO},1\n"], ids=["long", "wide"]
)
def test_a_unit_that_shift_jis_spoilt_is_passed_on_to_the_reader(cells, content):
    saved = content.replace("student_id", "学籍番号").encode("cp932", "replace")
    assert cells(saved)["Q1.M_BA"] == AnswerCell("1", "kN?m", False)


def test_an_undated_row_in_a_form_is_not_ordered_in_silence(tmp_path):
    form = f"Timestamp,student_id,Q1.M_BA\n2026/03/08 9:00,{TWO},1\n,{TWO},2\n"
    assert in_review(hand_in(tmp_path, {"f.csv": form})) == {TWO}


def test_a_form_without_addresses_is_said_to_be_unchecked(tmp_path):
    form = f"Timestamp,student_id,Q1.M_BA\n2026/03/08 9:00,{TWO},1\n2026/03/08 9:01,{ONE},1\n"
    assert f"could not be checked for {TWO}, {ONE}" in notice_text(
        hand_in(tmp_path, {"f.csv": form})
    )


def test_case_tells_items_apart_only_where_it_must():
    items = ("Q1.d", "Q1.D", "Q2.M_BA", "Q2.d")
    typed = ["Q1.D", "Ｑ１．ｄ", "q1.d", "q2.mba", "M_BA", "d"]
    assert [find_item(text, items) for text in typed] == [
        "Q1.D",
        "Q1.d",
        None,
        *["Q2.M_BA"] * 2,
        None,
    ]


def test_an_answer_under_an_unknown_item_goes_to_review(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": answers(TWO, 1) + f"{TWO},K7QB,Q1.e,,2,\n"})
    assert "Q1.e" in notice_text(collected)
    assert in_review(collected) == {TWO}


@pytest.mark.parametrize(
    ("heading", "start"),
    [
        ("Timestamp,Email Address", "{time},{email}"),
        ("タイムスタンプ,メールアドレス", "{time},{email}"),
        ("Timestamp,Username", "{time},{email}"),
        ("ID,Start time,Completion time,Email,Name", "24017,,{time},{email},"),
        ("ID,開始時刻,完了時刻,メール,名前", "24017,,{time},{email},"),
    ],
)
def test_the_last_response_to_a_form_counts(tmp_path, heading, start):
    rows = [
        ("2026/03/08 1:00:00 PM GMT+9", "m2@example.edu", "2,,"),
        ("2026/03/08 9:00:00 AM GMT+9", "m2@example.edu", "1,,"),
        ("2026/03/08 9:30:00 AM GMT+9", "b24t002@example.edu", "3,,5"),
    ]
    lines = [f"{start.format(time=time, email=email)},{rest}" for time, email, rest in rows]
    collected = hand_in(tmp_path, {"f.csv": "\n".join([f"{heading},Q1.M_BA,Q1.d,Q1.M_CB", *lines])})
    assert moments(collected) == {TWO: "2", THREE: "3"}
    assert set(collected.submissions[THREE].answers) == {"Q1.M_BA", "Q1.M_CB"}
    assert "the last handed in" in notice_text(collected)
    assert in_review(collected) == set()


@pytest.mark.parametrize(
    ("address", "doubted"), [("b24t002@example.edu", THREE), ("x@example.org", TWO)]
)
@pytest.mark.parametrize("heading", ["メールアドレス", "ユーザー名", "Username"])
def test_a_response_from_another_account_replaces_nothing(tmp_path, heading, address, doubted):
    form = (
        f"タイムスタンプ,{heading},学籍番号を入力してください,Q1.M_BA\n"
        f"2026/03/08 9:00,m2@example.edu,{TWO},1\n2026/03/09 9:00,{address},{TWO},2\n"
    )
    collected = hand_in(tmp_path, {"f.csv": form})
    assert moments(collected)[TWO] == "1"
    assert in_review(collected) == {doubted}


@pytest.mark.parametrize(
    ("stamps", "latest"),
    [
        (["13/3/2026 9:00", "9/3/2026 9:00"], 0),
        (["3/13/26 9:00", "3/9/26 9:00"], 0),
        (["2026/3/8 12:10:00 午後", "2026/3/8 12:20:00 午前"], 0),
        (["1/2/2026 9:00", "2/1/2026 9:00"], 1),
        (["2/1/2026 9:00", "1/2/2026 9:00"], 1),
        (["14 Mar 2026 09:00", "8 Mar 2026 13:00"], 0),
        (["Dec 1, 2026 9:00 AM", "Sunday, 29 November 2026, 2:59 PM"], 0),
        (["46095.54", "46095.375"], 0),
        (["2026/3/14 9:00", "2026/3/8 9:00", "Total"], 0),
        (["noon", "morning"], 1),
    ],
)
def test_timestamps_decide_only_when_they_are_clear(stamps, latest):
    found = sort_keys(stamps)
    assert found[latest] > found[1 - latest]
