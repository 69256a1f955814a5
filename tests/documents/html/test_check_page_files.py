"""Saving and loading answers.csv on the check page."""

import pytest
from playwright.sync_api import expect

from exgen import check_answers
from exgen.exchange.tables.writer import csv_bytes
from tests.documents.html.student_pages import (
    KEYS,
    box,
    opened,
    page_html,
    question_for,
    saved,
    type_in,
    verdict,
)

pytestmark = pytest.mark.slow

HEADER = ["student_id", "sheet", "item", "question", "answer", "unit"]


@pytest.fixture(scope="module")
def tab(browser, tmp_path_factory):
    with opened(browser, tmp_path_factory.mktemp("page") / "check.html", page_html()) as page:
        yield page


@pytest.fixture
def page(tab):
    tab.evaluate("localStorage.clear()")
    tab.reload()
    return tab


def load(page, content):
    """Choose a file, and return what the page says about it."""
    data = content.encode() if isinstance(content, str) else content
    with page.expect_file_chooser() as chooser:
        page.click("#load")
    chooser.value.set_files({"name": "mine.csv", "mimeType": "text/csv", "buffer": data})
    expect(page.locator("#status")).to_contain_text("mine.csv")
    return page.inner_text("#status")


def typed(page):
    pairs = page.eval_on_selector_all(".item input", "all => all.map(i => [i.name, i.value])")
    return {name: text for name, text in pairs if text}


def test_the_saved_file_is_the_one_python_would_write_and_loads_back(page, tmp_path):
    boxes = [each for key in KEYS for each in question_for(key).boxes]
    texts = ["-25", "=1+1", "-7,5", '@"x"', "-PL^2/2EI", "－ＰＬ", "+1e-3", "'-2/3", "1/2"]
    answers = dict(zip((each.item for each in boxes), texts, strict=False))
    type_in(page, answers)
    data = saved(page, tmp_path / "answers.csv").read_bytes()
    rows = [("0024017", "K7QF", b.item, b.prompt, answers.get(b.item, ""), b.unit) for b in boxes]
    assert data == csv_bytes(HEADER, rows)
    assert "Still empty: Q3.ratio." in page.inner_text("#status")
    type_in(page, dict.fromkeys(answers, ""))
    load(page, data)
    assert typed(page) == answers | {"Q1.M_BC": "-7.5"}


@pytest.mark.parametrize(
    "texts",
    [
        ("0,16", "1,501", "6,250"),
        ("0.16", "1,501", "6,25"),
        ("0,16", "1.501", "6,25"),
        ("０，１６", "１，５０１", "=25/4"),
        ("0.1616", "1,501", "+6.3125 mm"),
        ('"0.16"', " 1.5\u3000", "#NAME?"),
    ],
)
def test_the_saved_file_earns_the_verdicts_that_the_page_showed(page, tmp_path, texts):
    answers = dict(zip(("Q3.d1", "Q3.d2", "Q3.d3"), texts, strict=True))
    type_in(page, answers)
    page.click("#check")
    (tmp_path / "check.html").write_text(page_html(), encoding="utf-8")
    saved(page, tmp_path / "answers.csv")
    marks = [mark for mark in check_answers(tmp_path).marks if mark.item in answers]
    assert [verdict(page, item) for item in answers] == [mark.verdict for mark in marks]


@pytest.mark.parametrize(
    ("encoding", "separator", "answer"),
    [
        ("utf-8", ",", "−25"),
        ("utf-8-sig", ";", "−25"),
        ("utf-16", "\t", "−25"),
        ("utf-16-be", "\t", "−25"),
        ("cp932", ",", "－２５"),
        ("cp1252", ";", "-2.5×10¹ kN·m"),
    ],
)
def test_files_as_excel_saves_them(page, encoding, separator, answer):
    rows = [["My homework"], [], ["Unit", "ANSWER", "Item", "Student ID"]]
    rows += [["kNm", answer, "q1.m_ab", "24017"], ["", "", "", ""]]
    load(page, "\r\n".join(map(separator.join, rows)).encode(encoding))
    assert typed(page) == {"Q1.M_AB": answer}


def test_the_unit_column_and_decimal_commas_keep_their_meaning(page):
    load(page, "item;answer;unit\nQ3.d1;0,016;cm\nQ3.d2;1,501;mm\nQ3.d3;6,25 mm;m\n")
    assert typed(page) == {"Q3.d1": "0.016 cm", "Q3.d2": "1.501", "Q3.d3": "6.25 mm"}


def test_rows_that_are_in_doubt_are_named_and_leave_the_draft_alone(page):
    box(page, "Q1.M_AB").fill("-25")
    rows = ["Q1.M_AB,,", "Q3.d1,12,5,mm", "Q3.d2,1,", "Q3.d2,2,", "Q9.x,3,", 'Q3.d3,"4,']
    said = load(page, "\n".join(["item,answer,unit", *rows, "Q1.M_BA,70,"]))
    assert "Q3.d1, Q3.d2, Q9.x" in said
    assert typed(page) == {"Q1.M_AB": "-25", "Q1.M_BA": "70", "Q3.d3": '"4'}


@pytest.mark.parametrize(("ids", "warning"), [("B2,K7QF", "student B2"), ("24017,OLD1", "OLD1")])
def test_another_students_or_sheets_file_is_loaded_only_on_request(page, ids, warning):
    assert warning in load(page, f"student_id,sheet,item,answer\n{ids},Q1.M_BA,70\n")
    assert typed(page) == {}
    page.get_by_role("button", name="Load it anyway").click()
    assert typed(page) == {"Q1.M_BA": "70"}


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"PK\3\4\xff\0\x81", "not a CSV"), (b"", "not a CSV"), (b"x" * 1_000_001, "1 MB")],
    ids=["workbook", "empty", "large"],
)
def test_other_files_are_refused_with_the_reason(page, content, message):
    assert message in load(page, content)
