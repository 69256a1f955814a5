import re
from dataclasses import replace

import pytest

from exgen.answers.cell import AnswerCell
from exgen.grading.marking import mark_problem
from exgen.grading.marks import Mark
from exgen.support.messages import translate
from tests.grading.keys import (
    cantilever,
    floor_beam,
    marks,
    number,
    problem_of,
    two_spans,
    verdicts,
)


def test_the_textbook_answers_earn_every_point():
    assert verdicts(two_spans(), "-25", "70", "-70", "100") == ["correct"] * 4
    assert verdicts(floor_beam(), "0.16", "1.50", "6.25", "1:9.38:39.1") == ["correct"] * 4
    assert [mark.points for mark in marks(cantilever(), "PL^2/2EI", "PL^3/3EI")] == [1, 2]


def test_blank_unreadable_and_wrong_are_different_verdicts():
    found = marks(two_spans(), " ", "12 or 13", "5")
    assert [mark.verdict for mark in found] == ["blank", "unreadable", "wrong", "blank"]
    assert [mark.item for mark in found] == ["Q1.M_AB", "Q1.M_BA", "Q1.M_BC", "Q1.M_CB"]
    assert [bool(mark.note) for mark in found] == [False, True, True, False]
    assert [mark.values for mark in found] == [(), (), (5,), ()]
    assert {(mark.points, mark.max_points) for mark in found} == {(0, 1)}


def test_another_kind_of_quantity_is_wrong_and_says_what_was_asked():
    mark = marks(floor_beam(), "0.16 kN")[0]
    assert (mark.verdict, mark.diagnosis, mark.values) == ("wrong", "", ())
    assert "length" in mark.note


@pytest.mark.parametrize(
    ("cell", "verdict"),
    [
        (AnswerCell("1.2", unit="m"), "correct"),
        (AnswerCell("1.2", unit="mm"), "wrong"),
        (AnswerCell("1,200", decimal_comma=False), "correct"),
        (AnswerCell("1,200", decimal_comma=True), "wrong"),
    ],
)
def test_the_unit_column_and_the_decimal_comma_count(cell, verdict):
    problem = problem_of(number("d", 1200, unit="mm"))
    assert mark_problem(problem, {"Q1.d": cell}, "en")[0].verdict == verdict


def test_a_cell_that_the_file_damaged_goes_to_review_even_if_it_looks_right():
    details = (("first", "-25"), ("second", "25"))
    cells = {"Q1.M_AB": AnswerCell("-25", problem="notices.cell_twice", details=details)}
    mark = mark_problem(two_spans(), cells, "en")[0]
    assert replace(mark, note="") == Mark("Q1.M_AB", "-25", "", "unreadable", 0, 1, review=True)
    assert mark.note.startswith("This answer could not be taken from the file with certainty. ")
    in_japanese = mark_problem(two_spans(), cells, "ja")[0].note
    assert in_japanese.startswith("この解答は")
    assert "-25" in in_japanese
    assert not re.search("[A-Za-z ]{4}", in_japanese)


def test_a_mark_records_what_was_typed_and_what_it_was_read_as():
    assert marks(floor_beam(), "0.016 cm")[:2] == (
        Mark("Q3.d1", "0.016 cm", "0.16 mm", "correct", 1, 1, values=(pytest.approx(0.16),)),
        Mark("Q3.d2", "", "", "blank", 0, 1),
    )


def test_a_note_gives_each_finding_in_the_sheets_language():
    found = marks(two_spans(), "25", "(-70)", "(70)", "-100", lang="ja")[2]
    assert (found.verdict, found.diagnosis, found.review) == ("follow_through", "sign", True)
    follows = translate("ja", "diagnosis.hint-follows", place="M_BA")
    keys = ("slips.hint-sign", "diagnosis.hint-other-cause", "slips.hint-fem-sign")
    sentences = [
        translate("ja", "reading.accounting"),
        follows,
        *(translate("ja", k) for k in keys),
    ]
    assert found.note == "".join(sentences)


def test_the_authors_hint_is_used_in_place_of_the_shipped_one():
    problem = two_spans(hints={"sign": "Mine."})
    assert marks(problem, "25", "70", "-70", "100")[0].note == "Mine."
    assert marks(cantilever(), "", "PL^3/6EI")[1].note == "Where is the <b>centroid</b>?"


def test_the_authors_slip_wins_a_tie():
    item = number("a", 40, [("fem-only", 61.3), ("mine", 61.3)])
    assert marks(problem_of(item, hints={"mine": "Mine."}), "61.3")[0].diagnosis == "mine"


def test_a_date_goes_to_review():
    mark = marks(two_spans(), "8-Mar")[0]
    assert (mark.verdict, mark.review) == ("unreadable", True)


@pytest.mark.parametrize("text", ["1e300", "-1e300", "1e-300", "1e-320"])
def test_extreme_values_are_marked_like_any_other(text):
    assert {mark.points for mark in marks(two_spans(), text, text, "5", text)} == {0}
