"""A problem file draws the same variants under the same seed in every version.

released/ holds problem files as version 0.1.0 took them, and givens.json what that version drew
for them under the seed "released". Neither is ever edited.
"""

import json
from pathlib import Path

import pytest

from exgen.problems.assignment import ProblemEntry
from exgen.problems.draw import draw_variant
from exgen.problems.problem import load_problem
from tests.helpers import bank_problem

RELEASED = Path(__file__).parent / "released"
GIVENS = json.loads((RELEASED / "givens.json").read_text("utf-8"))


def released_problem(name):
    return load_problem(ProblemEntry(name, name, (RELEASED / f"{name}.toml").read_text("utf-8")))


def givens_drawn(problem, student):
    drawn = draw_variant(problem, ("released", student, "1")).instance.drawn
    return " ".join(f"{name}={value}" for name, value in drawn.items())


@pytest.mark.slow
@pytest.mark.parametrize("name", GIVENS)
def test_a_released_file_draws_the_same_givens(name):
    problem = released_problem(name)
    assert {student: givens_drawn(problem, student) for student in GIVENS[name]} == GIVENS[name]


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in GIVENS if not name.startswith("own/")])
def test_the_bank_still_draws_what_its_released_file_drew(name):
    problem = bank_problem(name)
    assert {student: givens_drawn(problem, student) for student in GIVENS[name]} == GIVENS[name]
