import subprocess
import sys
from dataclasses import replace

import pytest

from exgen.documents.html.report import report_page
from exgen.grading.copying import CopyFlag, Match, find_copies
from exgen.grading.marks import Grade, Mark
from tests.accessibility import axe_violations
from tests.grading.classroom import Classroom

GRADES = [
    Grade(
        "A1",
        "Sample Student 1",
        "graded",
        (Mark("Q1.x", "1", "1", "correct", 2, 2), Mark("Q2.y", "1", "1", "correct", 2, 2)),
        4,
    ),
    Grade(
        "A2",
        "見本 二",
        "review",
        (Mark("Q1.x", "3", "3", "wrong", 0, 2, "mine"), Mark("Q2.y", "", "", "correct", 2, 2)),
        4,
    ),
    Grade("A3", "Sample Student 3", "missing", (), 4),
]
HINTS = {"mine": "Check the lever arm."}
FLAG = CopyFlag("A2", "A1", 0.00031, (Match("Q1.x", "3", "3.001", "7", "kN*m"),))


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


def show(page, grades=GRADES, flags=(), attention=(), hints=HINTS, lang="en", title="Homework"):
    page.set_content(report_page(title, grades, flags, attention, hints, lang))


def cells(page, row):
    return [text.strip() for text in page.locator(f"{row} > *").all_inner_texts()]


def test_the_figures_and_the_table_of_students(page):
    show(page)
    assert page.locator("dd").all_inner_texts() == ["2 / 3", "75.0%", "75.0%", "50.0–100.0%"]
    assert "".join(page.locator(".histogram b").all_inner_texts()) == "0000010001"
    assert [cells(page, f".students tbody tr:nth-child({n})") for n in (2, 3)] == [
        ["A2", "見本 二", "0", "2", "2 / 4", "50.0", "Review"],
        ["A3", "Sample Student 3", "–", "–", "–", "–", "Not handed in"],
    ]
    assert page.inner_text("#missing") == "A3 Sample Student 3"


def test_items_are_named_in_words(page):
    words = {"Q1": "A propped beam", "Q1.x": "Moment at A"}
    page.set_content(report_page("Homework", GRADES, (), (), HINTS, "en", words))
    assert "Q1 A propped beam" in page.inner_text(".items")
    assert cells(page, '[data-item="Q1.x"]')[0].split("\n") == ["Q1.x", "Moment at A"]


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_japanese_is_set_in_a_font_that_the_page_carries(page, lang):
    show(page, lang=lang)
    script = "document.fonts.ready.then(all => [...all].map(f => [f.family, f.status]))"
    assert ["exgen-japanese", "loaded"] in page.evaluate(script)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_it_passes_axe_on_a_phone(page, lang):
    page.set_viewport_size({"width": 360, "height": 700})
    show(page, flags=[FLAG], attention=[("A2", "answers.csv", "Look at it.")], lang=lang)
    assert axe_violations(page) == []


def test_an_item_shows_an_undefined_discrimination_as_a_dash(page):
    show(page)
    assert cells(page, '[data-item="Q1.x"]')[3:5] == ["50%", "–"]
    assert "fewer than 10 students" in page.inner_text("#items")


def test_hard_and_dropped_items_are_pointed_out(page):
    marks = (Mark("Q1.x", "", "", "blank", 0, 1), Mark("Q1.y", "", "", "blank", 0, 0))
    show(page, [Grade(f"S{n}", "", "graded", marks, 1) for n in range(10)])
    assert page.inner_text(".concern").startswith("Hard Q1.x Check the wording")
    assert cells(page, '[data-item="Q1.y"]')[3:] == ["–", "–", "Not counted"]


def test_what_needs_review_comes_first(page):
    show(page, attention=[("A2", "a.csv", "Two answers."), ("", "b.zip", "Damaged.")])
    assert page.locator("section").first.get_attribute("id") == "attention"
    rows = cells(page, ".attention tbody tr")
    assert rows == ["A2 見本 二", "a.csv", "Two answers.", "–", "b.zip", "Damaged."]


def test_all_clear_is_said_only_when_it_is_true(page):
    show(page, GRADES[:1])
    assert "Nothing needs" in page.inner_text("#attention")
    show(page, GRADES[:2])
    assert "Nothing needs" not in page.inner_text("#attention")
    assert "A2 見本 二" in page.inner_text("#attention")


@pytest.mark.parametrize(
    ("chance", "lang", "words"),
    [
        (0.00031, "en", "about 1 in 3,000"),
        (0.00031, "ja", "約 3,000 分の 1"),
        (0.0, "en", "less than 1 in a million"),
    ],
)
def test_a_flag_gives_its_evidence_and_chance(page, chance, lang, words):
    show(page, flags=[replace(FLAG, chance=chance)], lang=lang)
    assert words in page.inner_text('.flag[data-student="A2"][data-source="A1"]')
    assert cells(page, ".flag tbody tr") == ["Q1.x", "3", "3.001 kN·m", "7 kN·m"]


def test_an_authors_slip_shows_its_hint(page):
    show(page)
    name, students, _, where = cells(page, '[data-tag="mine"]')
    assert (name.split("\n"), students, where) == (["mine", "Check the lever arm."], "1", "Q1.x")


def test_users_text_stays_text(page):
    text = "\"'></title><img src=x> {{ 7*7 }} <<count>>"
    mark = Mark(text, text, text, "wrong", 0, 1, text)
    flag = CopyFlag(text, text, 0.001, (Match(text, text, text, text),))
    grades = [Grade(text, text, "review", (mark,), 1)]
    show(page, grades, [flag], [(text, text, text)], {text: text}, title=text)
    assert page.locator("img").count() == 0
    assert page.inner_text("h1") == page.get_attribute(".flag", "data-student") == text
    assert cells(page, ".flag tbody tr") == [text] * 4


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("size", [0, 1, 12, 300])
def test_the_file_stands_alone_and_fits_a_phone(page, tmp_path, size, lang):
    room = Classroom(size, 1, diagnosed=True)
    if size > 1:
        room.copy("S0001", "S0002", range(1, 7))
    flags = find_copies(room.grades, room.keys)
    file = tmp_path / "report.html"
    html = report_page("Homework", room.grades, flags, [("", "x" * 300, "y" * 300)], {}, lang)
    file.write_text(html, encoding="utf-8")
    events = []
    page.on("request", lambda request: events.append(request.url))
    page.on("console", lambda message: events.append(message.text))
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(file.as_uri())
    assert events == [file.as_uri()]
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.get_attribute("html", "lang") == lang
    assert page.locator(".students tbody tr").count() == size
    assert page.locator(".flag").count() == (size > 1)


@pytest.mark.slow
def test_the_report_needs_no_slow_library():
    code = "import sys, exgen.documents.html.report; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"matplotlib", "sympy", "weasyprint"}.intersection(modules)
