"""The fast paths give what SymPy and Fraction give."""

import math
from fractions import Fraction as F

import pytest
import sympy

from exgen.mechanics.algebra.values import divide, evaluate, letter, multiply, simplify, total

P, L, EI = map(letter, ("P", "L", "EI"))
ROOT_2, ROOT_3 = sympy.sqrt(2), sympy.sqrt(3)


@pytest.mark.parametrize("value", [L, -L, 1 / L, 3 * P * L**2 / (7 * EI), ROOT_3 * P, P + L, F(2)])
@pytest.mark.parametrize("factor", [F(0), F(1), F(-1), F(7, 3), L, -2 * EI / (P * L**2)])
def test_multiply_and_divide(value, factor):
    assert multiply(value, factor) == simplify(value * factor)
    if factor:
        assert divide(value, factor) == simplify(value / factor)


def test_letters_that_cancel_leave_a_fraction():
    assert type(divide(3 * P / L, 2 * P / L)) is F


def test_total():
    assert total([]) == 0
    assert total([F(1, 6), F(1, 6), F(-1, 4), 2]) == F(25, 12)
    assert total([F(1, 2), L, F(-1, 2), L / 2]) == 3 * L / 2


def test_evaluate():
    sample = {"P": F(-3), "L": F(1, 2), "EI": F(0)}
    assert evaluate(5 * P / L**3, sample) == -120
    assert evaluate(L + ROOT_2, sample) == pytest.approx(0.5 + math.sqrt(2))
    assert all(math.isnan(evaluate(v, sample)) for v in (P / EI, sympy.sqrt(P), letter("w")))


def test_equal_surds_simplify_alike():
    assert simplify(1 / (1 + ROOT_2)) == ROOT_2 - 1
    assert simplify((1 + ROOT_3) * (1 - ROOT_3)) == -2
    assert simplify(ROOT_2 * (ROOT_2 + ROOT_3)) == 2 + sympy.sqrt(6)
    assert simplify((1 + ROOT_3) ** 2 / EI - 4 / EI) == 2 * ROOT_3 / EI
    assert simplify(1 / EI + ROOT_2 / EI) == simplify(1 / (EI * (ROOT_2 - 1)))
