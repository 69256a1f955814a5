"""An angle as a letter: answers hold its sine and cosine."""

import pytest

from exgen.answers.cell import AnswerCell
from exgen.documents.content.question import answered_question
from exgen.grading.marking import mark_problem
from exgen.problems.variant import solve_instance
from tests.helpers import edited, instance_at, items_at, key_at, problem_of

# The load points down and to the left, so H_A = P cos θ, V_A = P sin θ and RM_A = -PL sin θ.
INCLINED = """
title = "Inclined"
text = "A cantilever."
[given]
P = { symbol = true, unit = "kN" }
L = { symbol = true, unit = "m" }
theta = { symbol = true, unit = "deg" }
[structure]
nodes = { A = 0, B = "L" }
supports = { A = "fixed" }
loads = [{ type = "point", node = "B", P = "P", angle = "theta" }]
[[ask]]
name = "H_A"
[[ask]]
name = "RM_A"
"""


@pytest.mark.slow
@pytest.mark.parametrize("source", [INCLINED, edited(INCLINED, (', unit = "deg"', ""))])
@pytest.mark.parametrize(
    ("typed", "verdicts"),
    [
        (("P cos θ", "-PL sin(theta)"), [True, True]),
        (("P*sin(90-theta)", "-P L cos θ tan θ"), [True, True]),
        (("P", "-PL cos θ"), [False, False]),
        (("P sin θ", "-PL tan θ"), [False, False]),
    ],
)
def test_marking(source, typed, verdicts):
    cells = dict(zip(("Q1.H_A", "Q1.RM_A"), map(AnswerCell, typed), strict=True))
    marks = mark_problem(key_at(problem_of(source)), cells, "en")
    assert [mark.verdict == "correct" for mark in marks] == verdicts


@pytest.mark.slow
def test_the_key_is_written_in_degrees():
    problem = problem_of(INCLINED)
    key = key_at(problem)
    assert [item.key.text for item in key.items] == ["P*cos(theta)", "-L*P*sin(theta)"]
    question = answered_question(solve_instance(instance_at(problem)), key, "en", worked=True)
    assert r"\cos" in question.boxes[0].answer
    assert "180" not in repr([box.answer for box in question.boxes])


def test_the_angle_takes_its_value_in_a_number():
    changes = [
        ("P = { symbol = true,", "P = { symbol = true, value = 10,"),
        ("theta = { symbol = true,", "theta = { symbol = true, value = 60,"),
        ('"H_A"', '"H_A"\nunit = "kN"'),
    ]
    assert items_at(problem_of(edited(INCLINED, *changes)))["H_A"].key.values == (5,)


def test_choices_are_formulas_of_the_angle():
    source = edited(INCLINED, ('"H_A"', '"H_A"\nchoices = 4'))
    problem = problem_of(source)
    question = answered_question(
        solve_instance(instance_at(problem)), key_at(problem), "en", worked=False
    )
    assert all(r"\theta" in option for option in question.boxes[0].options)
