"""The students' pages in Firefox, at a phone's width and at a laptop's."""

import json
import re

import pytest

from exgen.documents.content.model import PageOptions
from exgen.documents.content.question import exercise_question
from exgen.documents.html.practice_page import practice_page
from tests.answers.cases import CASES, outcome
from tests.answers.test_browser import READ, reader_script
from tests.documents.html.student_pages import CHOICE, solved_page
from tests.firefox import ARROW_UP, ENTER, TAB, wait_for
from tests.helpers import read_rows
from tests.problems.diagram_samples import COUPLE, solved

ROW, TEXT = '[data-item="Q1.M_d"]', 'input[name="Q1.M_d"]'


def show(firefox, path, html, width=360):
    path.write_text(html, encoding="utf-8")
    firefox.open(path, width, 640)
    firefox.evaluate("localStorage.clear()")  # the draft of an earlier test
    firefox.open(path, width, 640)


@pytest.mark.parametrize(
    ("lang", "width", "pointer"), [("ja", 360, "touch"), ("en", 1000, "mouse")]
)
def test_a_diagram_is_drawn_checked_and_saved(firefox, tmp_path, lang, width, pointer):
    show(firefox, tmp_path / "check.html", solved_page(COUPLE, lang=lang), width)
    firefox.drag(f"{ROW} .handle", 0, 30, pointer)
    assert re.fullmatch(r"AB: \d+ ~ \?", firefox.get(TEXT, "value"))
    firefox.fill(f"{ROW} .piece input", f"40{TAB}-80{TAB}{TAB}28{ARROW_UP}{ENTER}")
    assert firefox.get(TEXT, "value") == "AB: 40 ~ -80; BC: 30 ~ ?"
    assert firefox.get(ROW, "dataset.verdict") == "correct"
    verdict, bar = (firefox.get(s, "getBoundingClientRect()") for s in (f"{ROW} .verdict", ".bar"))
    assert 0 < verdict["bottom"] <= bar["top"]
    assert firefox.get("html", "scrollWidth") <= width
    assert firefox.axe_violations() == []
    firefox.click("#save")
    file = firefox.downloads / "answers.csv"
    rows = wait_for(lambda: file.exists() and read_rows(file))
    file.unlink()
    assert rows[-1]["answer"] == "AB: 40 ~ -80; BC: 30 ~ ?"
    assert firefox.errors == []


def test_an_option_is_chosen(firefox, tmp_path):
    show(firefox, tmp_path / "check.html", solved_page(CHOICE))
    firefox.click(".options label:has(math)")
    firefox.click("#check")
    assert firefox.get("[data-item]", "dataset.verdict") == "correct"
    assert firefox.errors == []


def test_practice_unpacks_its_problems_and_marks_them(firefox, tmp_path):
    variant, key = solved(COUPLE)
    problem = (exercise_question(variant, key, "en"), key)
    show(firefox, tmp_path / "practice.html", practice_page("P", (), [[problem]], PageOptions()))
    wait_for(lambda: firefox.evaluate("document.querySelectorAll('.piece').length"))
    firefox.fill(TEXT, f"AB: 40 ~ -80; BC: -80 ~ 0{ENTER}")
    assert "jumps" in firefox.get(f"{ROW} .hint", "textContent")
    assert firefox.errors == []


def test_the_table_of_typed_answers(firefox, tmp_path):
    show(firefox, tmp_path / "reader.html", f'<meta charset="utf-8">{reader_script()}')
    rows = json.dumps([case[:5] for case in CASES], default=vars)
    readings = firefox.evaluate(f"{rows}.map({READ})")
    found = [outcome(r["status"], r["reason"], r["review"], r["right"]) for r in readings]
    assert [(c.text, f) for c, f in zip(CASES, found, strict=True) if f != c.expected] == []
