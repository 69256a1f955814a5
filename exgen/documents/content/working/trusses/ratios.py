"""Direction cosines and forces per unit load, written exactly: 3/5, 1/√2."""

from fractions import Fraction

from exgen.documents.content.working.steps import StepWriter
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import Value, letters, simplify, square_root

_LARGEST_SQUARE = 2500  # of a numerator or a denominator that is still easy to read


def ratio_tex(writer: StepWriter, value: Value) -> str:
    """As a simple fraction or root, if it is one."""
    value = simplify(value)
    square = None if letters(value) else simplify(value**2)
    if not isinstance(square, Fraction) or max(square.as_integer_ratio()) > _LARGEST_SQUARE:
        return writer.tex(value)
    above, below = (square_root(part) for part in square.as_integer_ratio())
    if not isinstance(above, Fraction):
        return tex(value, None)
    sign = "-" if value < 0 else ""
    under = str(below) if isinstance(below, Fraction) else rf"\sqrt{{{square.denominator}}}"
    return f"{sign}{above}" if below == 1 else rf"{sign}\frac{{{above}}}{{{under}}}"


def number_tex(writer: StepWriter, value: Value) -> str:
    """A decimal in a problem in numbers; exact in a problem in letters."""
    return ratio_tex(writer, value) if writer.in_letters else writer.tex(value)
