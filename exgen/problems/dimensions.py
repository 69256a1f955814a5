"""Dimensional analysis of an author's expressions, which catches kN added to m."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import zip_longest
from typing import Literal

from exgen.answers.units import describe_dimension, dimension_of, parse_unit
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.sections.properties import PROPERTIES
from exgen.problems.display_units import DisplayUnits
from exgen.problems.evaluation import number_of
from exgen.problems.expressions import COMPARISONS, OF_PURE_NUMBERS, TRIGONOMETRIC, Node, names
from exgen.support.errors import ExgenError, suggestion

# Powers of the base units. A "unitless" number is a pure factor in a product, and takes kN or m
# as needed in a sum. "unknown" is a letter without a unit, which matches any dimension.
Dimension = tuple[int, ...] | Literal["unitless", "unknown"]

UNIT_OF_KIND = {
    "force": "kN", "moment": "kN*m", "rotation": "rad", "deflection": "m", "length": "m",
}  # fmt: skip
_RESULT_STEMS = ("V", "H", "RM", "M", "Q", "N", "theta", "delta", "W", "x", "u", "R")


def result_kind(name: str) -> str | None:
    """What a name such as "M_AB" or "b.theta_A" would be as a result, going by its form."""
    result = name.rpartition(".")[2]
    stem, _, place = result.partition("_")
    return kind_of(result) if stem in _RESULT_STEMS and place else None


def result_shape(result: str) -> str:
    """The name with * for each node: M_AB_mid is "M_**_mid"."""
    stem, _, place = result.partition("_")
    return f"{stem}_{re.sub('[A-Z]', '*', place)}"


def is_degrees(unit: str) -> bool:
    return parse_unit(unit) == parse_unit("deg")


def base_unit(dimension: tuple[int, ...]) -> str:
    """The unit in kN and m, such as "kN/m^2"."""
    return DisplayUnits().unit(dimension)


@dataclass
class Dimensions:
    givens: dict[str, Dimension] = field(default_factory=dict)
    asks: dict[str, Dimension] = field(default_factory=dict)
    has_results: bool = True  # False for a problem without a structure
    degree_asks: frozenset[str] = frozenset()  # those that are worked out in degrees, not radians

    def of(self, node: Node, *, solved: bool = False) -> Dimension:
        """With `solved`, the expression may use results and earlier asks too."""
        kind, *operands = node
        if kind in ("number", "word", "pi"):
            return "unitless"
        if kind == "section":
            return 0, PROPERTIES[operands[0][1]].power
        if kind == "name":
            return self._of_name(operands[0], solved)
        parts = [self.of(operand, solved=solved) for operand in operands]
        if kind in ("*", "/"):
            return _product(parts[0], _raised(parts[1], Fraction(1 if kind == "*" else -1)))
        if kind in ("^", "sqrt"):
            return _raised(parts[0], _exponent(operands[1]) if kind == "^" else Fraction(1, 2))
        if kind in TRIGONOMETRIC:
            require_unit(parts[0], "deg")
        if kind in OF_PURE_NUMBERS and isinstance(parts[0], tuple) and any(parts[0]):
            raise ExgenError(
                f"{kind} takes a pure number, and this is {_described(parts[0])}. Divide it by a "
                f"given of the same kind, as in {kind}(d / step)."
            )
        if kind in ("ln", "log10", "exp"):
            return parts[0]  # ln(L / L0) is a strain, and not a plain number of any unit
        if kind in (*OF_PURE_NUMBERS, *TRIGONOMETRIC, "and", "or", "not", "option"):
            return "unitless"
        common = common_dimension(parts[1:] if kind == "if" else parts)
        return "unitless" if kind in COMPARISONS else common

    def _of_name(self, name: str, solved: bool) -> Dimension:
        if name in self.givens:
            return self.givens[name]
        if solved and name in self.asks:
            return self.asks[name]
        if solved and not self.has_results:
            raise ExgenError(
                f"'{name}' is not a given or an earlier ask, and there is no [structure] to give "
                'results. Say how it is worked out, as in value = "P / A". '
                + suggestion(name, [*self.givens, *self.asks])
            )
        if solved and (kind := result_kind(name)):
            return parse_unit(UNIT_OF_KIND[kind]).dimension
        if solved:
            raise ExgenError(
                f"'{name}' is not a given, an earlier ask, or a result such as M_AB or theta_B. "
                + suggestion(name, [*self.givens, *self.asks, *_results_like(name)])
            )
        raise ExgenError(f"'{name}' is not a given. {suggestion(name, self.givens)}")


def require_unit(dimension: Dimension, unit: str) -> None:
    wanted = parse_unit(unit).dimension
    if isinstance(dimension, tuple) and dimension != wanted:
        raise ExgenError(
            f"this is {_described(dimension)}, where {_described(wanted)} is needed. "
            "Check the expression, and that each given in it has its unit."
        )


def common_dimension(parts: list[Dimension]) -> Dimension:
    known = list(dict.fromkeys(part for part in parts if isinstance(part, tuple)))
    if len(known) > 1:
        raise ExgenError(
            f"{_described(known[0])} and {_described(known[1])} cannot be added or compared. "
            "Check the expression and the units of its givens."
        )
    return known[0] if known else "unknown" if "unknown" in parts else "unitless"


def _described(dimension: tuple[int, ...]) -> str:
    unit = base_unit(dimension)
    words = describe_dimension(dimension)
    return words if "kN" in words or not unit else f"{words} ({unit})"


def _results_like(name: str) -> list[str]:
    place = "".join(filter(str.isupper, name[1:]))[-2:] or "B"
    return [f"{stem}_{place}" for stem in _RESULT_STEMS]


def _exponent(node: Node) -> Fraction | None:
    return None if names(node) else number_of(node, str)


def _product(left: Dimension, right: Dimension) -> Dimension:
    if isinstance(left, tuple) and isinstance(right, tuple):
        return dimension_of(map(sum, zip_longest(left, right, fillvalue=0)))
    if "unknown" in (left, right):
        return "unknown"
    return right if left == "unitless" else left


def _raised(base: Dimension, exponent: Fraction | None) -> Dimension:
    if not isinstance(base, tuple):
        return base
    if not isinstance(exponent, Fraction):
        return "unknown"
    powers = [power * exponent for power in base]
    return dimension_of(map(int, powers)) if all(p.denominator == 1 for p in powers) else "unknown"
