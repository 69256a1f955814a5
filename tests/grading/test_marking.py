import pytest

from exgen.answers.cell import AnswerCell
from exgen.grading.marking import mark_problem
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
    assert [bool(mark.note) for mark in found] == [False, True, False, False]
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


def test_a_cell_that_the_file_spoilt_goes_to_review_even_if_it_looks_right():
    cells = {"Q1.M_AB": AnswerCell("-25", problem="The row has an extra column.")}
    mark = mark_problem(two_spans(), cells, "en")[0]
    assert (mark.verdict, mark.review, mark.given) == ("unreadable", True, "-25")
    assert mark.note.startswith("This answer could not be taken from the file")
    in_japanese = mark_problem(two_spans(), cells, "ja")[0].note
    assert in_japanese.startswith("この解答は")
    assert in_japanese.endswith("The row has an extra column.")


def test_a_date_goes_to_review():
    mark = marks(two_spans(), "8-Mar")[0]
    assert (mark.verdict, mark.review) == ("unreadable", True)


@pytest.mark.parametrize("text", ["1e300", "-1e300", "1e-300", "1e-320"])
def test_extreme_values_are_marked_like_any_other(text):
    assert {mark.points for mark in marks(two_spans(), text, text, "5", text)} == {0}
