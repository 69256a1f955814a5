"""Simultaneous linear equations solved as by hand: elimination, then back substitution."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from exgen.documents.content.working.steps import Step, StepWriter
from exgen.documents.content.working.tex import added, chain, divided, labelled, minus, times
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import ZERO, Value, simplify

# Writes an unknown's last line, from its name and the arithmetic that gives it.
Conclusion = Callable[[str, str], str]


class EquationSystem:
    """State each equation with `add`, wherever the method sets it up; then `solve`."""

    def __init__(
        self, writer: StepWriter, unknowns: Sequence[str], name: Callable[[str], str] = symbol
    ) -> None:
        self._writer, self.unknowns, self._name = writer, list(unknowns), name
        self._equations: dict[str, Linear] = {}  # by number, such as "(2)"
        self._gathered: set[str] = set()  # those written with the unknowns alone on the left
        self._values: dict[str, Value] = {}

    def add(self, equation: Linear) -> str:
        """The TeX of `equation` = 0, with the unknowns on the left, and with its number."""
        equation = equation.simplified()
        left = self._writer.linear(Linear(terms=equation.terms), self._name)
        stated = f"{left} = {self._writer.tex(-equation.constant)}"
        numbered = self.number(equation, stated)
        self._gathered.add(next(reversed(self._equations)))
        return numbered

    def number(self, equation: Linear, stated: str) -> str:
        """As `add`, for an equation that the caller has written in its own way."""
        if len(self.unknowns) == 1:
            self._equations.setdefault("", equation.simplified())
            return stated
        self._writer.numbered_equations += 1
        number = f"({self._writer.numbered_equations})"
        self._equations[number] = equation.simplified()
        return rf"{stated}\quad\cdots{number}"

    def solve(self, step: Step, conclusion: Conclusion | None = None) -> dict[str, Value]:
        """Write how each unknown is found, and return their values."""
        pivots: list[tuple[str, Linear, str]] = []
        while open_ := [n for n, equation in self._equations.items() if self._left_in(equation)]:
            number = min(open_, key=lambda n: len(self._left_in(self._equations[n])))
            equation = self._equations.pop(number)
            unknown, *others = self._left_in(equation)
            if others:
                self._eliminate(step, number, equation, unknown)
                pivots.append((number, equation, unknown))
            else:
                self._find(step, number, equation, unknown, conclusion)
        for pivot in reversed(pivots):
            self._find(step, *pivot, conclusion)
        return self._values

    def _left_in(self, equation: Linear) -> list[str]:
        return [n for n in self.unknowns if n in equation.terms and n not in self._values]

    def _eliminate(self, step: Step, number: str, pivot: Linear, unknown: str) -> None:
        """Subtract a multiple of the pivot from each other equation that has the unknown."""
        writer = self._writer
        for other in [n for n, equation in self._equations.items() if unknown in equation.terms]:
            step.explain("eliminate", unknown=self._name(unknown), number=number)
            equation = self._equations.pop(other)
            multiplier = simplify(-equation.terms[unknown] / pivot.terms[unknown])
            scale = writer.tex(multiplier)
            if isinstance(multiplier, Fraction) and multiplier.denominator < 1000:
                scale = tex(multiplier, None)  # 1/3, where a decimal would be rounded
            operation = added([other, _product(scale, number)])
            step.line(rf"{operation}:\quad {self.add(equation + pivot * multiplier)}")

    def _find(
        self, step: Step, number: str, equation: Linear, unknown: str, conclusion: Conclusion | None
    ) -> None:
        """unknown = (right-hand side − the terms already known) / its coefficient."""
        writer, coefficient = self._writer, equation.terms[unknown]
        known = {n: c for n, c in equation.terms.items() if n != unknown}
        values = {n: self._values.get(n, ZERO) for n in known}
        self._values[unknown] = simplify(-Linear(equation.constant, known).at(values) / coefficient)
        sign = -1 if writer.tex(coefficient).startswith("-") else 1
        terms = [writer.tex(-sign * equation.constant)]
        terms += [_product(writer.tex(-sign * c), writer.tex(values[n])) for n, c in known.items()]
        quotient = divided(added(terms), writer.tex(sign * coefficient))
        if not (conclusion or known) and coefficient == 1 and number in self._gathered:
            return  # the equation says it already
        if conclusion:
            line = conclusion(unknown, quotient)
        else:
            line = chain(self._name(unknown), quotient, writer.tex(self._values[unknown]))
        step.line(labelled(writer.translate("from", number=number), line) if number else line)


def _product(coefficient: str, value: str) -> str:
    if coefficient in ("1", "-1"):
        return value if coefficient == "1" else minus(value)
    return times(coefficient, value)
