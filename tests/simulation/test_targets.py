"""The classic slips in a made-up class, from issuing the sheets to reading marks.csv."""

import random
from collections import Counter, defaultdict
from dataclasses import replace

import pytest

from tests.simulation import habits, measure, students
from tests.simulation.continuous import Span, end_moments
from tests.simulation.hand import Hand

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def rooms(tmp_path_factory):
    return measure.issue(tmp_path_factory.mktemp("classes"), "tests", size=45)


@pytest.mark.parametrize(
    ("hand", "expected"),
    [(Hand(), [-21.25, 77.5]), (Hand(layout="plain"), [-21.4, 77.2])],
)
def test_the_simulated_student_gets_the_textbook_values(hand, expected):
    spans = [Span(length, w=30) for length in (4, 6, 4)]
    assert end_moments(hand, spans, "fixed", "fixed")[:2] == pytest.approx(expected, abs=0.02)


def test_single_slips_are_named_rightly(rooms):
    every, by_tag = Counter(), defaultdict(Counter)
    for (hand, can_be_told, outcome), count in measure.slip_outcomes(rooms, 6).items():
        every[outcome] += count
        by_tag[hand.tag][outcome] += count * can_be_told
    told = sum(by_tag.values(), Counter())
    assert told["named"] >= 0.95 * told.total()
    assert told["misnamed"] <= 0.01 * told.total()
    assert every["named"] + every["offered"] >= 0.9 * every.total()
    assert len(by_tag) == 14
    for tag, counts in by_tag.items():
        assert counts["named"] >= 0.85 * counts.total() > 0, tag


@pytest.mark.parametrize("guesser", measure.GUESSERS)
def test_random_wrong_answers_are_seldom_explained(rooms, guesser):
    counts = measure.guess_outcomes(rooms, measure.GUESSERS[guesser], 3)
    assert counts["wrong"] > 800
    assert counts["method"] <= 0.02 * counts["wrong"]
    assert counts["follow_through"] <= 0.03 * counts["wrong"]


def test_follow_through_is_earned_when_due(rooms):
    verdicts = measure.follow_through_outcomes(rooms, 3)
    assert verdicts["follow_through"] >= 0.995 * verdicts.total() > 0


def test_honest_working_loses_no_mark(rooms):
    outcomes = measure.honest_outcomes(rooms, 3)
    assert len(outcomes) == 1 + len(habits.HONEST_TABLES)
    assert not [hand for hand, counts in outcomes.items() if counts["lost"]]


def test_an_honest_class_has_no_copy_flag(rooms):
    assert measure.copy_flags(rooms[0], 2) == []


def test_a_copier_in_that_class_is_flagged(rooms):
    room, rng = rooms[0], random.Random(1)
    attempts = [students.ordinary(task, rng) for task in room.tasks if task.student != "s001"]
    own, source = (
        [task for task in room.tasks if task.student == student] for student in ("s001", "s002")
    )
    for task, other in zip(own, source, strict=True):
        asks = tuple(ask for ask in other.asks if ask in task.asks)
        attempts.append(students.honest(replace(other, student="s001", asks=asks), rng))
    room.mark(attempts)
    assert [(flag.student_id, flag.source_id) for flag in room.graded.flags] == [("s001", "s002")]
