"""Solving a `find` ask's condition for its letter."""

from fractions import Fraction

from exgen.mechanics.algebra.values import Value, divide, letter, letters, simplify
from exgen.problems.evaluation import UndefinedError
from exgen.support.errors import ExgenError


def find_root(gap: Value, unknown: str) -> Value:
    """Where `gap` is zero: exactly if it is linear, else the smallest positive root."""
    if unknown not in letters(gap):
        raise UndefinedError(f"the condition does not depend on {unknown}.")
    constant, rest = gap.as_independent(letter(unknown), as_Add=True)
    coefficient, power = rest.as_coeff_Mul()
    base, exponent = power.as_base_exp()
    if letters(gap) == {unknown} and base.is_Symbol and exponent.is_Integer and exponent > 1:
        # c·xⁿ + constant is the usual case, and needs no polynomial.
        value = -float(constant) / float(coefficient)
        return _smallest([value ** (1 / int(exponent))] if value > 0 else [], unknown)
    if unknown not in letters(slope := rest / letter(unknown)):
        return divide(-constant, slope)
    return _polynomial_root(gap, unknown)


def _polynomial_root(gap: Value, unknown: str) -> Value:
    polynomial = gap.as_numer_denom()[0].as_poly(letter(unknown))
    if polynomial is not None and polynomial.degree() == 1:
        slope, constant = polynomial.all_coeffs()
        return simplify(-constant / slope)
    if polynomial is None:
        raise ExgenError(f"{unknown} stands under a root. Square both sides of the condition.")
    if letters(gap) != {unknown}:
        raise ExgenError(
            f"{unknown} can be found in letters only from a linear condition. Give the ask a unit "
            "and the other letters values."
        )
    import numpy

    roots = numpy.roots([float(coefficient) for coefficient in polynomial.all_coeffs()])
    real = [root.real for root in roots if root.real > 0 and abs(root.imag) < 1e-9 * root.real]
    return _smallest(real, unknown)


def _smallest(positive_roots: list[float], unknown: str) -> Fraction:
    if not positive_roots:
        raise UndefinedError(f"no positive {unknown} meets the condition.")
    return Fraction(f"{min(positive_roots):.12g}")
