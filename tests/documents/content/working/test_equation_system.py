import random
from fractions import Fraction

import numpy as np
import pytest

from exgen.documents.content.working import steps
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.mechanics.algebra.linear import Linear
from tests.documents.content.working.arithmetic import equalities, value_of


class Writer(steps.StepWriter):
    equation = None


def solved(rows, names):
    """The blocks and the values, for rows of coefficients that end in the right-hand side."""
    writer = Writer("en", None, in_letters=False)
    step, system = writer.step("results"), EquationSystem(writer, names)
    for *row, right in rows:
        terms = dict(zip(names, map(Fraction, row), strict=True))
        step.line(system.add(Linear(Fraction(-right), terms)))
    return system.solve(step), list(writer.blocks())


def test_two_equations_by_hand():
    _, blocks = solved([(4, 2, 10), (2, 5, 13)], "ab")
    assert blocks[2].text == "Use (1) to eliminate $a$."
    assert blocks[3].lines == (
        r"(2)-0.5\times (1):\quad 4\,b = 8\quad\cdots(3)",
        r"\text{From (3):}\quad b = \frac{8}{4} = 2",
        r"\text{From (1):}\quad a = \frac{10-2\times 2}{4} = 1.5",
    )


@pytest.mark.parametrize("count", range(1, 9))
def test_every_line_holds_for_numpy_s_solution(count, monkeypatch):
    monkeypatch.setattr(steps, "DIGITS", 13)
    chance, names = random.Random(count), "abcdfghj"[:count]
    rows = [[chance.choice([0, 0, -3, 1, 2]) for _ in range(count + 1)] for _ in names]
    for place, row in enumerate(rows):
        row[place] = 30
    chance.shuffle(rows)
    table = np.array(rows, dtype=float)
    expected = dict(zip(names, np.linalg.solve(table[:, :-1], table[:, -1]), strict=True))
    values, blocks = solved(rows, names)
    assert {name: float(value) for name, value in values.items()} == pytest.approx(expected)
    for sides in equalities(blocks):
        first, *others = (value_of(side, expected) for side in sides)
        assert others == pytest.approx([first] * len(others), abs=1e-9)
