import pytest

from tests.grading.keys import (
    answer,
    cantilever,
    floor_beam,
    marks,
    number,
    problem_of,
    two_spans,
    verdicts,
)

FOLLOWS = "follow_through"


def sum_of_two(first, second):
    rule = ["+", answer("a"), answer("b")]
    total = number("c", first + second, rules=[rule], floors=(0.1,))
    return problem_of(number("a", first), number("b", second), total)


def test_credit_runs_down_a_chain_and_keeps_the_diagnosis():
    found = marks(two_spans(), "-37.5", "105", "-105", "82.5")
    assert [mark.verdict for mark in found] == ["wrong", "wrong", FOLLOWS, FOLLOWS]
    assert [mark.points for mark in found] == [0, 0, 0.5, 0.5]
    assert found[2].diagnosis == "fem-simple-moment"
    assert "earlier answer" in found[3].note


@pytest.mark.parametrize(("share", "verdict"), [(0, "wrong"), (0.25, FOLLOWS), (1, FOLLOWS)])
def test_the_share_is_the_instructors(share, verdict):
    mark = marks(two_spans(follow_through=share), "-25", "61", "-61")[2]
    assert (mark.verdict, mark.points) == (verdict, share)


def test_formulas_and_ratios_follow_too():
    assert [mark.points for mark in marks(cantilever(), "PL^2/EI", "2PL^3/3EI")] == [0, 1]
    assert verdicts(floor_beam(), "0.2", "1.5", "6.25", "4:30:125")[3] == FOLLOWS
    assert verdicts(floor_beam(), "0.2", "1.5", "6.25", "4:30:135")[3] == "wrong"


@pytest.mark.parametrize(
    "texts",
    [
        ("", "30", "30"),
        ("?", "30", "30"),
        ("0", "30", "30"),
        ("20 m", "30", "30"),
        ("-30", "30", "0"),
        ("-30", "30", "0.05"),  # 0, to within the floor
        ("20.2", "30.3", "50.9"),  # both sources are right
        ("25", "25", "50.6"),  # the link gives the right value
        ("25", "30", "56.5"),
    ],
)
def test_what_earns_nothing(texts):
    assert verdicts(sum_of_two(20, 30), *texts)[2] == "wrong"


def test_a_zero_that_is_right_does_not_break_the_link():
    assert verdicts(sum_of_two(20, 0), "26", "0", "26") == ["wrong", "correct", FOLLOWS]


def test_the_student_may_have_carried_more_digits_than_they_typed():
    # 123.6 - 100.4 = 23.2, though the typed values differ by 24.
    assert verdicts(sum_of_two(150, -100.4), "124", "-100", "23.2")[2] == FOLLOWS
    assert verdicts(sum_of_two(150, -100.4), "124", "-100", "22.4")[2] == "wrong"
    assert verdicts(sum_of_two(150, -100.4), "124.3", "-100.4", "23.2")[2] == "wrong"


def test_unseen_digits_count_in_full_where_the_students_terms_nearly_cancel():
    # 34.73 - 35 = -0.27, though the typed values give -0.3.
    assert verdicts(sum_of_two(22.1, -35), "34.7", "-35", "-0.27")[2] == FOLLOWS
    assert verdicts(sum_of_two(22.1, -35), "34.7", "-35", "-0.45")[2] == "wrong"


def test_two_answers_cannot_earn_from_each_other():
    problem = problem_of(number("a", 5, rules=[answer("b")]), number("b", 5, rules=[answer("a")]))
    assert verdicts(problem, "7", "7") == ["wrong", FOLLOWS]


def test_a_link_that_cannot_be_worked_out_earns_nothing():
    problem = problem_of(number("a", 4), number("b", 2, rules=[["^", answer("a"), 0.5]]))
    assert verdicts(problem, "-9", "3") == ["wrong", "wrong"]
