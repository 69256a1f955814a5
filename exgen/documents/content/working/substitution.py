"""An author's expression with one student's numbers put in, in the author's units."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import reduce

from exgen.answers.units import parse_unit
from exgen.documents.content.formulas import expression_tex, is_arithmetic
from exgen.documents.content.statement import quantity_tex
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value, letters, substitute
from exgen.problems.dimensions import Dimension, is_degrees
from exgen.problems.display_units import PURE_NUMBER, DisplayUnits
from exgen.problems.evaluation import holds
from exgen.problems.expressions import COMPARISONS, PI, Node, names, parse, walk
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError

DIGITS = 5  # of a number that is put in, so that the result can be checked to four

_ZERO: Node = ("number", 0)
_ADDING = ("+", "-", "min", "max", *COMPARISONS)


class Substitution:
    """For one expression. `values` replace letters, and are in kN and m like all else here."""

    def __init__(
        self, variant: Variant, node: Node, values: Mapping[str, Value], ask: str | None = None
    ) -> None:
        self._variant, self._values, self._ask = variant, values, ask
        self._instance = variant.instance
        has_own_pi = "pi" in self._instance.problem.spec.given
        self.node = self._branch_taken(node if has_own_pi else _with_pi(node))
        self.units = self._instance.units if self._holds_in_any_units() else DisplayUnits()

    def dimension(self, node: Node) -> Dimension:
        return self._instance.problem.dimensions.of(node, solved=True)

    def converted(self, value: Value, dimension: Dimension) -> Value:
        return self.units.convert(value, dimension if isinstance(dimension, tuple) else PURE_NUMBER)

    def steps(self) -> list[str]:
        """The expression by name, then in letters where it has any, then in numbers."""
        if not is_arithmetic(self.node):
            return []
        named = expression_tex(self.node)
        with suppress(ExgenError):  # abs or max of letters has no value until the numbers are in
            general = self._variant.evaluator.value(self.node, {}, self._ask)
            if letters(general) & self._values.keys():
                general = self.converted(general, self.dimension(self.node))
                return [named, tex(general), self._put_into(general)]
        if self.node[0] == "name" or all(map(self._is_letter, names(self.node))):
            return [named]
        if self.units is not self._instance.units:
            return [named, expression_tex(self.node, self._with_base_unit)]
        if self._instance.structures:
            return [named, self.in_numbers()]
        needs_converting = any(map(self._is_stated_otherwise, names(self.node)))
        stated = expression_tex(self.node, self._as_stated)
        return [named, stated, self.in_numbers() if needs_converting else ""]

    def in_letters(self) -> str:
        """Each name as its formula."""
        return expression_tex(self.node, lambda name: tex(self._formula(name), DIGITS))

    def in_formulas(self) -> str:
        """Each name as its formula, with the numbers put in but not yet worked out."""
        return expression_tex(
            self.node, lambda name: self._put_into(self._formula(name)) or self._number(name)
        )

    def in_numbers(self) -> str:
        return expression_tex(self.node, self._number)

    def result(
        self, value: Value, dimension: Dimension, unit: str, factor: Value, digits: int = 4
    ) -> list[str]:
        """In the units of the working, then in `unit` if that is another; `factor` is its size."""
        final = quantity_tex(value / factor, unit, digits)
        if not isinstance(dimension, tuple) or self.units.factor(dimension) == factor:
            return [final]
        own = self.units.unit(dimension) or ("rad" if is_degrees(unit) else "")
        return [quantity_tex(self.converted(value, dimension), own, digits), final]

    def _lookup(self, name: str) -> Value:
        value = self._variant.evaluator.lookup(name, self._ask)
        return value if isinstance(value, str) else substitute(value, self._values)

    def _is_letter(self, name: str) -> bool:
        return name in letters(self._lookup(name))

    def _formula(self, name: str) -> Value:
        general = self._variant.evaluator.lookup(name, self._ask)
        return self.converted(general, self.dimension(("name", name)))

    def _number(self, name: str) -> str:
        value = self.converted(self._lookup(name), self.dimension(("name", name)))
        return quantity_tex(value, self._degrees(name), DIGITS)

    def _degrees(self, name: str) -> str:
        """The one unit that stays on a bare number."""
        unit, factor = self.stated_unit(name)
        return "deg" if is_degrees(unit) and factor == 1 else ""

    def _with_base_unit(self, name: str) -> str:
        dimension = self.dimension(("name", name))
        unit = self.units.unit(dimension) if isinstance(dimension, tuple) else ""
        return quantity_tex(self._lookup(name), unit, DIGITS) if unit else self._number(name)

    def _as_stated(self, name: str) -> str:
        value, (unit, factor) = self._lookup(name), self.stated_unit(name)
        unit = unit.removeprefix("1") if unit.startswith("1/") else unit  # 12 /°C, not 12 1/°C
        return self._number(name) if letters(value) else quantity_tex(value / factor, unit, DIGITS)

    def stated_unit(self, name: str) -> tuple[str, Value]:
        """That of a given or an earlier answer, and its size. An angle is held in degrees."""
        if name in self._instance.problem.givens:
            unit = self._instance.unit(name)
            return unit, 1 if is_degrees(unit) else parse_unit(unit).factor
        if name in self._variant.answers and not self._variant.evaluator.result_of(name):
            return unit_of(solved_asks(self._variant)[name])
        return "", 1

    def _is_stated_otherwise(self, name: str) -> bool:
        dimension = self.dimension(("name", name))
        factor = self.stated_unit(name)[1]
        return isinstance(dimension, tuple) and factor != self.units.factor(dimension)

    def _put_into(self, formula: Value) -> str:
        """Empty where a letter would be replaced by letters, or the formula is very long."""
        used = {name: self._values[name] for name in letters(formula) & self._values.keys()}
        if not used or any(map(letters, used.values())):
            return ""
        numbers = {
            name: quantity_tex(value / self.units.letter_factor(name), self._degrees(name), DIGITS)
            for name, value in used.items()
        }
        with suppress(ExgenError):
            return expression_tex(_as_printed(formula), lambda n: numbers.get(n) or symbol(n))
        return ""

    def _branch_taken(self, node: Node) -> Node:
        """With each `a if condition else b` replaced by the one that applies."""
        if node[0] == "if":
            with suppress(ExgenError):
                return self._branch_taken(node[2] if holds(node[1], self._lookup) else node[3])
        return tuple(self._branch_taken(p) if isinstance(p, tuple) else p for p in node)

    def _holds_in_any_units(self) -> bool:
        """A bare number added to a quantity, and an empirical formula, need kN and m."""
        if self._instance.units.is_base:
            return True
        for part in walk(self.node):
            dimensions = [self.dimension(each) for each in part[1:] if isinstance(each, tuple)]
            has_unit = any(isinstance(each, tuple) and any(each) for each in dimensions)
            is_mixed = part[0] in _ADDING and "unitless" in dimensions and _ZERO not in part[1:]
            if has_unit and (is_mixed or self.dimension(part) == "unknown"):
                return False
        return True


def unit_of(solved: AskKind) -> tuple[str, Value]:
    """An answer's unit, and the exact size of that unit."""
    return solved.unit, 1 if solved.factor == 1 else parse_unit(solved.unit).factor


def _as_printed(formula: Value) -> Node:
    """A single term keeps the order of its printed letters, so that numbers can be matched."""
    printed = tex(formula)

    def product(part: Value) -> Node:
        factors = sorted(
            part.as_ordered_factors(),
            key=lambda factor: max((printed.find(symbol(n)) for n in letters(factor)), default=-1),
        )
        return reduce(lambda left, right: ("*", left, right), (_node(f) for f in factors))

    if formula.could_extract_minus_sign():
        return ("negative", _as_printed(-formula))
    above, below = formula.as_numer_denom()
    return product(above) if below == 1 else ("/", product(above), product(below))


def _node(factor: Value) -> Node:
    """SymPy holds the sine of α degrees as sin(πα/180), and an expression as sin(α)."""
    text = re.sub(r"pi\*(\w+)/180", r"\1", str(factor))
    if re.search(r"(sin|cos|tan)\([^)]*\bpi\b", text):
        raise ExgenError(f"{text} is not in degrees.")
    return _with_pi(parse(text))


def _with_pi(node: Node) -> Node:
    if node == ("name", "pi"):
        return PI
    return tuple(_with_pi(part) if isinstance(part, tuple) else part for part in node)
