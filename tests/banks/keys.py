"""The keys of a bank problem for chosen givens, written as "L=6 w=10 end=A"."""

from fractions import Fraction

import pytest
import sympy

from exgen.problems.bank import load_assignment
from exgen.problems.instance import ProblemInstance
from exgen.problems.keys import problem_key
from exgen.problems.neighbours import right_text
from exgen.problems.problem import load_problem
from exgen.problems.variant import solve_instance


def items_of(name, givens):
    assignment = load_assignment(name)
    pairs = (pair.split("=") for pair in givens.split())
    drawn = {given: text if text.isalpha() else Fraction(text) for given, text in pairs}
    variant = solve_instance(ProblemInstance(load_problem(assignment.entries[0]), drawn))
    return {item.name: item for item in problem_key(variant, "Q1", assignment).items}


def key_of(name, givens):
    return {ask: item.key for ask, item in items_of(name, givens).items()}


def assert_keys(name, givens, expected):
    """`expected` has every answer but the diagrams, in the unit asked for or in SymPy symbols."""
    items = {ask: i for ask, i in items_of(name, givens).items() if i.form.kind != "diagram"}
    assert items.keys() == expected.keys()
    for ask, item in items.items():
        text = right_text(item).partition(" ")[0]
        tolerance = 5e-3 if item.choices else 1e-5  # a choice has three digits
        found = sympy.sympify(text, {each: sympy.Symbol(each) for each in item.form.letters})
        if expected[ask] == 0:
            assert found == 0, ask
        else:
            assert float(sympy.simplify(found / expected[ask])) == pytest.approx(
                1, rel=tolerance
            ), ask
