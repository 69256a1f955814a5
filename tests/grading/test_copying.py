import random
from dataclasses import replace

import pytest

from exgen.answers.key import AnswerForm, Item, Key, ProblemKey, Slip
from exgen.grading.copying import FLAG_BELOW, Match, find_copies
from exgen.grading.marks import Grade
from tests.grading.classroom import (
    Classroom,
    cantilever,
    pinned_end,
    simple_beam,
    text,
    three_spans,
    two_spans,
)
from tests.grading.keys import marks

COPIER, SOURCE, OTHER = "S0003", "S0007", "S0009"
EVERYTHING = range(1, 7)


def pairs(room, grades=None):
    flags = find_copies(grades or room.grades, room.keys)
    return [(flag.student_id, flag.source_id) for flag in flags]


def change_keys(room, student, position, change):
    problem = room.keys[student][position - 1]
    items = tuple(replace(item, key=change(item.key)) for item in problem.items)
    room.keys[student][position - 1] = ProblemKey(problem.label, items)


@pytest.mark.slow
@pytest.mark.parametrize("diagnosed", [False, True])
@pytest.mark.parametrize(("size", "seed"), [(12, 1), (60, 1), (300, 1), (300, 2), (1000, 1)])
def test_an_honest_class_has_no_flag(size, seed, diagnosed):
    assert pairs(Classroom(size, seed, diagnosed=diagnosed)) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "conditions",
    [
        {"errors": 50},
        {"problems": [cantilever] * 6},
        {"problems": [pinned_end] * 4},
        {"problems": [simple_beam]},
    ],
    ids=["everyone errs", "few variants", "senses vary", "many items from three givens"],
)
def test_nor_has_one_that_invites_coincidence(conditions):
    assert pairs(Classroom(300, 1, **conditions)) == []


@pytest.mark.slow
@pytest.mark.parametrize("size", [12, 60, 300])
@pytest.mark.parametrize("positions", [(2, 5), (4, 6), (1, 3, 4), EVERYTHING])
def test_copying_several_problems_is_flagged(size, positions):
    room = Classroom(size, 1)
    room.copy(COPIER, SOURCE, positions)
    assert pairs(room) == [(COPIER, SOURCE)]


@pytest.mark.parametrize("size", [12, 60])
def test_one_problem_of_many_givens_can_be_enough(size):
    room = Classroom(size, 1, [three_spans])
    room.copy(COPIER, SOURCE, [1])
    assert pairs(room) == [(COPIER, SOURCE)]


@pytest.mark.parametrize("problem", [cantilever, pinned_end, two_spans])
def test_one_problem_of_few_separate_values_is_not(problem):
    room = Classroom(60, 1, [problem], errors=0)
    room.copy(COPIER, SOURCE, [1])
    assert pairs(room) == []


@pytest.mark.slow
def test_nor_is_any_one_problem_in_a_large_class():
    room = Classroom(300, 3, [three_spans])
    room.copy(COPIER, SOURCE, [1])
    assert pairs(room) == []


def test_the_evidence_sets_each_answer_beside_both_keys():
    room = Classroom(12, 1, errors=0)
    room.copy(COPIER, SOURCE, [4, 5])
    (flag,) = find_copies(room.grades, room.keys)
    theirs, own = (room.keys[student][3].items[0].key for student in (SOURCE, COPIER))
    given = text([float(f"{theirs.values[0]:.3g}")])
    assert flag.evidence[0] == Match("Q4.M_AB", given, theirs.text, own.text)
    wrong = [name for name, mark in room.marks[COPIER].items() if mark.verdict == "wrong"]
    assert [match.item for match in flag.evidence] == wrong


@pytest.mark.slow
def test_more_copying_is_less_likely_by_chance_and_comes_first():
    room = Classroom(60, 1)
    room.copy(COPIER, SOURCE, [4, 5])
    room.copy(OTHER, SOURCE, EVERYTHING)
    first, second = find_copies(room.grades, room.keys)
    assert (first.student_id, second.student_id) == (OTHER, COPIER)
    assert 0 < first.chance < second.chance < FLAG_BELOW


def test_what_a_diagnosis_explains_is_no_evidence():
    room = Classroom(60, 1)
    room.copy(COPIER, SOURCE, EVERYTHING, tag="sign")
    assert pairs(room) == []


def test_values_off_by_one_factor_are_one_coincidence():
    room = Classroom(12, 1, [three_spans], errors=0)
    room.keys[SOURCE] = list(room.keys[COPIER])
    change_keys(room, SOURCE, 1, lambda key: replace(key, values=(-1.5 * key.values[0],)))
    room.copy(COPIER, SOURCE, [1])
    assert pairs(room) == []


@pytest.mark.parametrize(("positions", "flagged"), [([5], False), (EVERYTHING, True)])
def test_follow_through_is_evidence_but_not_twice(positions, flagged):
    room = Classroom(12, 1, errors=0)
    room.copy(COPIER, SOURCE, positions)
    for name, mark in room.marks[COPIER].items():
        if mark.verdict == "wrong":
            room.marks[COPIER][name] = replace(mark, verdict="follow_through")
    assert pairs(room) == [(COPIER, SOURCE)] * flagged


def test_identical_sheets_answered_rightly_are_not_copying():
    room = Classroom(12, 1, errors=0)
    room.keys[COPIER] = room.keys[SOURCE]
    room.copy(COPIER, SOURCE, EVERYTHING)
    assert pairs(room) == []


def test_the_source_need_not_have_handed_in():
    room = Classroom(12, 1)
    room.copy(COPIER, SOURCE, EVERYTHING)
    absent = Grade(SOURCE, "", "missing", (), 25)
    grades = [absent if grade.student_id == SOURCE else grade for grade in room.grades]
    assert pairs(room, grades) == [(COPIER, SOURCE)]


def test_each_of_two_sources_is_named():
    room = Classroom(60, 1)
    room.copy(COPIER, SOURCE, [1, 2, 6])
    room.copy(COPIER, OTHER, [3, 4, 5])
    assert sorted(pairs(room)) == [(COPIER, SOURCE), (COPIER, OTHER)]


def test_a_classmate_who_shares_part_of_the_sources_sheet_is_not_named():
    room = Classroom(60, 1)
    room.keys[OTHER][3:] = room.keys[SOURCE][3:]
    room.copy(OTHER, OTHER, EVERYTHING)
    room.copy(COPIER, SOURCE, EVERYTHING)
    assert pairs(room) == [(COPIER, SOURCE)]


@pytest.mark.slow
def test_a_leaked_key_flags_all_who_used_it():
    room = Classroom(60, 1)
    for student in room.ids[20:]:
        room.copy(student, SOURCE, EVERYTHING)
    assert sorted(pairs(room)) == [(student, SOURCE) for student in room.ids[20:]]


def test_a_copy_of_the_other_accepted_answer_counts():
    room = Classroom(12, 1, [three_spans] * 2, errors=0)
    room.copy(COPIER, SOURCE, [1, 2])
    for position in (1, 2):
        change_keys(
            room,
            SOURCE,
            position,
            lambda key: replace(key, values=(1.03 * key.values[0],), also=(key.values,)),
        )
    assert pairs(room) == [(COPIER, SOURCE)]


def test_a_ratio_matches_at_any_scale():
    room = Classroom(12, 1, errors=0)
    room.copy(COPIER, SOURCE, EVERYTHING)
    ratio = room.marks[COPIER]["Q2.ratio"]
    room.marks[COPIER]["Q2.ratio"] = replace(ratio, values=tuple(7 * v for v in ratio.values))
    (flag,) = find_copies(room.grades, room.keys)
    assert "Q2.ratio" in [match.item for match in flag.evidence]


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("value", [0.0, 1e308, -1e-320, float("inf"), float("nan")])
def test_extreme_answers_match_nothing(value):
    room = Classroom(12, 1)
    for name, mark in room.marks[COPIER].items():
        values = (value,) * len(mark.values)
        room.marks[COPIER][name] = replace(mark, verdict="wrong", values=values)
    assert pairs(room) == []


def test_students_may_have_different_items():
    room = Classroom(12, 1)
    room.copy(COPIER, SOURCE, EVERYTHING)
    room.keys[OTHER] = room.keys[OTHER][:2]
    room.marks[OTHER] = {name: m for name, m in room.marks[OTHER].items() if name < "Q3"}
    assert pairs(room) == [(COPIER, SOURCE)]


@pytest.mark.parametrize("size", [0, 1, 2])
def test_a_tiny_class(size):
    assert pairs(Classroom(size, 1, errors=50)) == []


def exam(draw, size, questions):
    """Each student's keys to questions of five shuffled options, every wrong one with a slip."""

    def question(label):
        right = draw.randint(1, 5)
        slips = tuple(Slip("sign", (float(n),)) for n in range(1, 6) if n != right)
        item = Item(
            "a", AnswerForm("choice", terms=5), Key((float(right),), str(right)), slips=slips
        )
        return ProblemKey(label, (item,))

    return {f"s{n:03}": [question(f"Q{q}") for q in range(questions)] for n in range(size)}


def sat(student, problems, options):
    found = [m for key, text in zip(problems, options, strict=True) for m in marks(key, text)]
    return Grade(student, "", "graded", tuple(found), len(found))


def test_guessed_options_raise_no_flag_but_a_long_run_of_a_classmates_does():
    draw = random.Random(3)
    keys = exam(draw, 40, 30)
    guesses = [sat(s, key, [str(draw.randint(1, 5)) for _ in key]) for s, key in keys.items()]
    assert find_copies(guesses, keys) == ()
    copied = sat("s000", keys["s000"], [key.items[0].key.text for key in keys["s001"]])
    flags = find_copies([copied, *guesses[1:]], keys)
    assert [(flag.student_id, flag.source_id) for flag in flags] == [("s000", "s001")]
