import pytest

from exgen.answers.key import AnswerForm, FollowThroughRule, Item, Key, Tolerance
from tests.grading.keys import (
    answer,
    cantilever,
    doubled,
    floor_beam,
    marks,
    number,
    problem_of,
    sum_of_two,
    two_spans,
    verdicts,
)

FOLLOWS = "follow_through"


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
        ("25", "25", "50.6"),  # the rule gives the right value
        ("25", "30", "56.5"),
    ],
)
def test_what_earns_nothing(texts):
    assert verdicts(sum_of_two(20, 30), *texts)[2] == "wrong"


def test_a_zero_that_is_right_does_not_break_the_rule():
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


def test_a_rule_that_cannot_be_worked_out_earns_nothing():
    problem = problem_of(number("a", 4), number("b", 2, rules=[["^", answer("a"), 0.5]]))
    assert verdicts(problem, "-9", "3") == ["wrong", "wrong"]


@pytest.mark.parametrize(
    ("total", "verdict"),
    [("2.119", FOLLOWS), ("1.881", FOLLOWS), ("2.121", "wrong"), ("1.879", "wrong")],
)
def test_untyped_digits_widen_the_tolerance_by_at_most_five_percent(total, verdict):
    # 202 - 200 could hide ±1, which is 50% of 2. The limit is 1% + 5%, as the key is only 0.5.
    assert verdicts(sum_of_two(150.5, -150), "202", "-200", total)[2] == verdict


@pytest.mark.parametrize(("total", "verdict"), [("2.519", FOLLOWS), ("2.521", "wrong")])
def test_the_five_percent_is_of_the_key_where_that_is_larger(total, verdict):
    # 1% of 2, and 5% of the key's 10.
    assert verdicts(sum_of_two(210, -200), "202", "-200", total)[2] == verdict


@pytest.mark.parametrize(
    ("tolerance", "inside", "outside"),
    [
        (Tolerance(), "101.09", "101.11"),  # 50 stands for 50.0 ± 0.05, which adds 0.1%
        (Tolerance(0.05), "105.09", "105.11"),
        (Tolerance(0, 3), "102.99", "103.01"),
        (Tolerance(0, 0.1), "101.09", "101.11"),  # never tighter than 1%
    ],
)
def test_the_keys_tolerance_applies_to_the_value_that_follows(tolerance, inside, outside):
    problem = doubled(30, tolerance=tolerance)
    assert verdicts(problem, "50", inside)[1] == FOLLOWS
    assert verdicts(problem, "50", outside)[1] == "wrong"


@pytest.mark.parametrize(
    ("problem", "texts"),
    [
        (doubled(3), ("1", "2")),
        (doubled(3), ("-1", "-2")),
        (doubled(3), ("0.5", "1")),
        (cantilever(), ("5", "10L/3")),
        (floor_beam(), ("1", "1", "1", "1:1:1")),
        (floor_beam(), ("7", "7", "7", "7:7:7")),
        (problem_of(number("a", 3), number("b", 9, rules=[["^", answer("a"), 1]])), ("7", "7")),
    ],
)
def test_what_only_fills_a_box_neither_earns_nor_passes_on(problem, texts):
    assert {mark.points for mark in marks(problem, *texts)} == {0}


@pytest.mark.parametrize(("ratio", "verdict"), [("2:1.059", FOLLOWS), ("2:1.061", "wrong")])
def test_a_ratio_is_held_to_the_five_percent_whatever_the_size_of_its_key(ratio, verdict):
    rule = FollowThroughRule((["+", answer("a"), answer("b")], 1))
    item = Item("c", AnswerForm("ratio", terms=2), Key((10, 1), "10:1"), rules=(rule,))
    problem = problem_of(number("a", 210), number("b", -200), item)
    mark = marks(problem, "202", "-200", ratio)[2]
    assert (mark.verdict, mark.diagnosis) == (verdict, "")


def test_a_one_that_is_a_result_still_counts():
    assert verdicts(doubled(10), "1", "2") == ["wrong", FOLLOWS]  # a power of ten out
    assert verdicts(sum_of_two(20, 1), "26", "1", "27") == ["wrong", "correct", FOLLOWS]


def test_a_filled_box_does_not_stop_later_answers_from_following():
    problem = problem_of(number("z", 9), *doubled(3).items)
    assert verdicts(problem, "1", "4", "8") == ["wrong", "wrong", FOLLOWS]
