"""A student's feedback, from their marks to the printed page."""

import re
from dataclasses import replace

import pytest

from exgen.answers.cell import AnswerCell
from exgen.exchange.roster.students import Student
from exgen.grading.marking import mark_problem
from exgen.grading.marks import Grade, Lateness
from exgen.issuing.draw import draw_sheet
from exgen.issuing.render import answer_key, feedback_page, handouts
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.bank import load_assignment
from tests.documents.pdf.poppler import page_texts
from tests.helpers import PROPPED, edited

# M_AB = -wL²/8 = -20 and V_B = 3wL/8 = 15.
FIXED = edited(
    PROPPED,
    ("from = 3, to = 9, step = 0.5", "value = 4"),
    ("from = 5, to = 60, step = 1", "value = 10"),
)
RIGHT = {"M_AB": "-20", "V_B": "15"}
# With the sign of M_AB reversed, V_B = wL/2 + M_AB/L = 25.
REVERSED = {"M_AB": "20", "V_B": "25"}


def propped(count, **settings):
    entries = tuple(
        ProblemEntry(f"p{n}", f"p{n}.toml", FIXED.replace("Propped", f"Beam no. {n}"))
        for n in range(1, count + 1)
    )
    return Assignment("Homework", entries, **settings)


def issue(assignment):
    return draw_sheet("seed", assignment, 0, Student("S001", "Made-up Student"))


def marked(assignment, *answers):
    issued, marks = issue(assignment), []
    for key, typed in zip(issued.keys, answers, strict=True):
        cells = {f"{key.label}.{name}": AnswerCell(text) for name, text in typed.items()}
        marks += mark_problem(key, cells, assignment.lang)
    return issued, Grade("S001", "", "graded", tuple(marks), len(marks))


def pages(assignment, issued, grade, reveal=True):
    return page_texts(feedback_page(assignment, "pdf", (issued, grade, reveal)))


@pytest.mark.slow
def test_one_page_opens_it_and_only_what_went_wrong_is_worked(engine):
    assignment = propped(3, engine=engine)
    issued, grade = marked(assignment, RIGHT, REVERSED, REVERSED)
    first, *rest = pages(assignment, issued, grade)
    assert "Score 3 / 6" in first
    assert (first.count("Full marks"), first.count("0.5 / 2"), first.count("Points lost")) == (
        1,
        2,
        2,
    )
    assert "where you gave “20”" in first
    assert "Mistake 1" in first
    assert "Mistake 2" not in first
    assert "carries" not in first
    later = " ".join(rest)
    assert "Beam no. 1" not in later
    assert later.count("Joint equations") == 2
    assert grade.marks[2].note not in later
    assert later.count("an earlier answer that is wrong: M_AB") == 2


def test_full_marks_take_one_page_with_the_note_on_lateness(engine):
    assignment = propped(1, engine=engine)
    issued, grade = marked(assignment, RIGHT)
    late = replace(grade, lateness=Lateness("yes", penalty=0.5, note="Half a point off."))
    (page,) = pages(assignment, issued, late)
    assert "1.5 / 2 Half a point off." in page


def test_points_given_on_paper_are_neither_blank_nor_wrong(engine):
    assignment = propped(1, engine=engine)
    issued, grade = marked(assignment, {})
    marks = tuple(replace(mark, verdict="on_paper", points=0.5) for mark in grade.marks)
    text = " ".join(pages(assignment, issued, replace(grade, marks=marks)))
    assert "Marked" in text
    assert not re.search("blank|wrong|incorrect", text, re.I)


def test_held_answers_stay_off_the_first_page_too():
    assignment = propped(1)
    text = " ".join(pages(assignment, *marked(assignment, REVERSED), reveal=False))
    assert "Mistake 1" in text
    assert not re.search("−20|15|Joint equations", text)


@pytest.mark.parametrize("note", ["Look at this step again. ", "この計算を見直してください。"])
def test_many_mistakes_do_not_spill_over_the_first_page(engine, note):
    assignment = propped(6, engine=engine, paper="B5", lang="en" if note.isascii() else "ja")
    issued, grade = marked(assignment, *[{"M_AB": "7", "V_B": "3"}] * 6)
    marks = tuple(
        replace(mark, verdict="wrong", diagnosis="", note=f"{note * 6}N{number}N")
        for number, mark in enumerate(grade.marks)
    )
    first, second, *rest = pages(assignment, issued, replace(grade, marks=marks), reveal=False)
    assert second.index("Beam no. 1") < 20
    assert "N0N" in first
    assert all(f"N{number}N" in "".join([first, second, *rest]) for number in range(12))


def test_a_released_template_still_gets_every_comment_and_working(tmp_path):
    (tmp_path / "feedback.html").write_text(
        "{{ score }}/{{ max_score }}{% for question in sheet.questions %}"
        "{% for row in marked[question.label] %}<p>{{ row.comment }}</p>{% endfor %}"
        "{{ blocks(question.working) }}{% endfor %}"
    )
    assignment = propped(2, templates=str(tmp_path))
    issued, grade = marked(assignment, RIGHT, REVERSED)
    html = feedback_page(assignment, "html", (issued, grade, True)).decode()
    assert html.count("Joint equations") == 2
    assert grade.marks[2].note.partition("'")[0] in html


def test_a_wrong_diagram_is_laid_over_the_right_one():
    assignment = load_assignment("slope-deflection/propped-uniform")
    issued, grade = marked(assignment, {"M_diagram": "AB: -7 ~ 0"})
    assert "yours" in " ".join(pages(assignment, issued, grade))
    assert "yours" not in " ".join(pages(assignment, issued, grade, reveal=False))


@pytest.mark.slow
def test_the_picture_and_the_options_are_on_every_page(engine):
    assignment = replace(load_assignment("members/euler-buckling"), engine=engine)
    issued, grade = marked(assignment, {})
    documents = {
        "worksheet": handouts(assignment, "pdf", issued).files[0],
        "key": answer_key(assignment, "pdf", True, issued),
        "feedback": feedback_page(assignment, "pdf", (issued, grade, True)),
    }
    for kind, pdf in documents.items():
        text = " ".join(page_texts(pdf))
        assert re.search(r"h = \d+ mm", text), kind  # a label of the picture
        assert "It buckles" in text
        assert "It stays straight" in text
        assert ("✓" in text) == (kind != "worksheet")


def test_a_worksheet_for_paper_speaks_of_no_file():
    assignment = replace(load_assignment("slope-deflection/propped-uniform"), hand_in="paper")
    text = " ".join(page_texts(handouts(assignment, "pdf", issue(assignment)).files[0]))
    assert "paper" in text.lower() or "this sheet" in text.lower()
    assert not re.search(r"check\.html|answers\.csv|\btype\b", text, re.I)


def test_what_was_typed_stays_text_on_the_first_page(engine):
    assignment = propped(1, engine=engine)
    first, *_ = pages(assignment, *marked(assignment, {"M_AB": "<b>$ **x** \\q\n#a " + "9" * 900}))
    assert "<b>$ **x** \\q #a" in first
