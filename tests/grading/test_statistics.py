from math import sqrt

import pytest
from scipy.stats import pearsonr

from exgen.grading.marks import Grade, Mark
from exgen.grading.statistics import Mistake, class_statistics
from tests.grading.classroom import Classroom

VERDICTS = {1: "correct", 0.5: "follow_through", 0: "wrong"}


def grade(*marks, student="S"):
    return Grade(student, "", "graded", marks, sum(mark.max_points for mark in marks))


def mark(item, points, most=1, verdict=None, tag=""):
    return Mark(item, "", "", verdict or VERDICTS[points / most], points, most, tag)


def table(*rows):
    """A row of points for each student, on items of one point each."""
    return [grade(*(mark(f"Q{i}.x", p) for i, p in enumerate(row, 1))) for row in rows]


def test_scores_leave_out_the_missing():
    grades = table((1, 1), (1, 0.5), (0, 0), (0, 0.5), (1, 1))
    statistics = class_statistics([*grades, Grade("M", "", "missing", (), 2)])
    assert statistics.percents == (0, 25, 75, 100, 100)
    assert (statistics.mean, statistics.median) == (60, 75)
    assert statistics.distribution == (1, 0, 1, 0, 0, 0, 0, 1, 0, 2)
    assert statistics.items[1].verdicts == {"correct": 2, "follow_through": 2, "wrong": 1}


def test_a_score_on_a_boundary_is_in_the_upper_band_despite_rounding():
    statistics = class_statistics([grade(mark("Q1.x", 0.3 - 0.1, 1, "follow_through"))])
    assert statistics.distribution[2] == 1


def test_an_empty_class():
    statistics = class_statistics([])
    assert (statistics.mean, statistics.median, statistics.items) == (None, None, ())
    assert statistics.distribution == (0,) * 10


def test_difficulty_and_discrimination_by_hand():
    # Q1 is 1, 1, 0, 0 and the rest 2, 1, 1, 0: Sxy = 1, Sxx = 1, Syy = 2.
    first = class_statistics(table((1, 1, 1), (1, 1, 0), (0, 1, 0), (0, 0, 0))).items[0]
    assert first.difficulty == 0.5
    assert first.discrimination == pytest.approx(1 / sqrt(2))


def test_discrimination_agrees_with_scipy():
    grades = Classroom(60, 1, errors=1).grades
    items = class_statistics(grades).items
    assert len(items) == 25
    for i, item in enumerate(items):
        own = [each.marks[i].points for each in grades]
        rest = [each.score - each.marks[i].points for each in grades]
        assert item.discrimination == pytest.approx(pearsonr(own, rest).statistic)


@pytest.mark.parametrize(
    "rows",
    [[(1, 1), (0, 0)], [(1, 1), (1, 0), (1, 0.5)], [(1, 1), (0, 1), (0, 1)], [(1,), (0,), (0,)]],
    ids=["two students", "all alike on the item", "all alike on the rest", "the only item"],
)
def test_discrimination_can_be_undefined(rows):
    assert class_statistics(table(*rows)).items[0].discrimination is None


def test_rounding_noise_is_not_a_difference_between_students():
    grades = [grade(mark("Q1.x", p, 0.1), mark("Q2.x", 0.7, 0.7)) for p in (0.1, 0, 0.05)]
    assert class_statistics(grades).items[0].discrimination is None


def test_a_dropped_item_keeps_its_verdicts_and_has_no_figures():
    statistics = class_statistics([grade(mark("Q1.x", 0, 0, "correct"))] * 12)
    (item,) = statistics.items
    assert (item.difficulty, item.discrimination, item.concern) == (None, None, None)
    assert item.verdicts == {"correct": 12}
    assert statistics.percents == ()


def test_students_with_different_items_are_compared_by_share():
    grades = [
        grade(mark("Q1.x", 1), mark("Q10.x", 1)),
        grade(mark("Q1.x", 0.5), mark("Q2.x", 4, 8)),
        grade(mark("Q1.x", 0), mark("Q2.x", 0, 8)),
    ]
    items = class_statistics(grades).items
    assert [(item.item, item.students) for item in items] == [
        ("Q1.x", 3),
        ("Q2.x", 2),
        ("Q10.x", 1),
    ]
    assert items[0].discrimination == pytest.approx(1)
    assert items[1].difficulty == 0.25


@pytest.mark.parametrize(
    ("rows", "concern"),
    [
        ([(1, 1)] * 2 + [(0, 0)] * 8, "hard"),
        ([(1, 1)] * 2 + [(0, 0)] * 7, None),
        ([(1, 0)] * 5 + [(0, 1)] * 5, "weak"),
        ([(1, 0)] * 19 + [(0, 1)], None),
        ([(1, 1)] * 5 + [(0, 0)] * 5, None),
    ],
)
def test_which_items_deserve_a_look(rows, concern):
    assert class_statistics(table(*rows)).items[0].concern == concern


def test_an_item_that_is_often_unreadable_deserves_one():
    grades = table(*[(1,)] * 8) + [grade(mark("Q1.x", 0, verdict="unreadable"))] * 2
    assert class_statistics(grades).items[0].concern == "unreadable"


def test_mistakes_are_ranked_by_students_not_answers():
    grades = [
        grade(*(mark(f"Q1.{name}", 0, tag="no-carry-over") for name in "abcd"), student="A"),
        grade(mark("Q1.a", 0, tag="sign"), mark("Q1.b", 0, tag="sign"), student="B"),
        grade(mark("Q1.b", 0, tag="sign"), mark("Q1.c", 0), student="C"),
    ]
    assert class_statistics(grades).mistakes == (
        Mistake("sign", 2, ("Q1.b", "Q1.a")),
        Mistake("no-carry-over", 1, ("Q1.a", "Q1.b", "Q1.c", "Q1.d")),
    )
