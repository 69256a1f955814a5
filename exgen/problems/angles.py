"""Keeping degrees and radians apart, which dimensional analysis cannot do.

A load's angle, sin, cos and tan take degrees, and asin, acos and atan give them. A rotation, and
any other angle that is worked out from lengths and forces, is in radians.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exgen.problems.dimensions import is_degrees
from exgen.problems.expressions import (
    INVERSE_TRIGONOMETRIC,
    PI,
    TRIGONOMETRIC,
    Node,
    factors,
    names,
    walk,
)
from exgen.problems.format import AskSpec, GivenSpec, ProblemSpec
from exgen.support.errors import ExgenError


def angle_letters(spec: ProblemSpec, givens: Mapping[str, GivenSpec]) -> set[str]:
    """Those in degrees by their unit, or by their use in a load's angle, sin, cos or tan."""
    placed = [(node, unit) for part in spec.structure for _, node, unit in part.quantities()]
    formulas = [node for node, _ in placed] + [term for ask in spec.ask for term in ask.terms]
    formulas += [given.value for given in givens.values() if given.value]
    angles = [node for node, unit in placed if unit == "deg"]
    angles += [part[1] for node in formulas for part in walk(node) if part[0] in TRIGONOMETRIC]
    used = {name for node in angles for name in names(node)}
    return {
        name
        for name, given in givens.items()
        if given.symbol and (is_degrees(given.unit) if given.unit else name in used)
    }


def _inverse_function(node: Node) -> str:
    """The asin, acos or atan whose degrees reach the expression's value, if there is one."""
    kind, *operands = node
    inner = (each for each in operands if isinstance(each, tuple) and kind not in TRIGONOMETRIC)
    found = [kind] if kind in INVERSE_TRIGONOMETRIC else map(_inverse_function, inner)
    return next(filter(None, found), "")


@dataclass
class Angles:
    givens: Mapping[str, GivenSpec]
    degree_asks: set[str] = field(default_factory=set)  # whose exact answers are in degrees
    radian_asks: set[str] = field(default_factory=set)

    def add(self, ask: AskSpec) -> bool:
        """Whether the ask is an angle that is worked out in degrees."""
        in_degrees = is_degrees(ask.unit or "") and any(map(self._has_degrees, ask.terms))
        if in_degrees:
            self.degree_asks.add(ask.name)
        elif ask.unit and (is_degrees(ask.unit) or "rad" in ask.unit):
            self.radian_asks.add(ask.name)
        return in_degrees

    def check_derived(self, given: GivenSpec, *, is_quotient: bool) -> None:
        """A derived given is not converted. `is_quotient`: it is one quantity over a like one."""
        value = given.value or PI
        if not is_degrees(given.unit) and (function := _inverse_function(value)):
            raise ExgenError(f'{function} gives degrees. Add unit = "deg" to this given.')
        is_converted = self._has_degrees(value) or "pi" in names(value)
        if is_degrees(given.unit) and is_quotient and not is_converted:
            raise ExgenError("this comes out in radians. Multiply it by 180/pi for degrees.")

    def check(self, node: Node, *, in_degrees: bool, in_radians: bool) -> None:
        kind, *operands = node
        if kind == "name":
            self._check_name(operands[0], in_degrees=in_degrees, in_radians=in_radians)
        elif kind in TRIGONOMETRIC:
            in_degrees, in_radians = True, False
            self._refuse_pi(kind, operands[0])
        elif kind in INVERSE_TRIGONOMETRIC:
            if in_radians:
                raise ExgenError(f'{kind} gives degrees. Ask for this angle with unit = "deg".')
            in_degrees = False
        for operand in (operand for operand in operands if isinstance(operand, tuple)):
            self.check(operand, in_degrees=in_degrees, in_radians=in_radians)

    def _check_name(self, name: str, *, in_degrees: bool, in_radians: bool) -> None:
        unit = self.givens[name].unit if name in self.givens else ""
        if in_degrees and "rad" in unit:
            raise ExgenError(f"'{name}' is in radians. Give this angle in deg.")
        if in_degrees and name in self.radian_asks and name not in self.givens:
            raise ExgenError(
                f"'{name}' is worked out in radians, and degrees are needed here. Derive the angle "
                'under [given], times 180/pi and with unit = "deg".'
            )
        if in_radians and self._is_in_degrees(name):
            raise ExgenError(
                f"'{name}' is in degrees, which only a load's angle, sin, cos and tan "
                'take. Give it in rad, as results are, or ask for an angle with unit = "deg".'
            )

    def _is_in_degrees(self, name: str) -> bool:
        if given := self.givens.get(name):
            return is_degrees(given.unit)
        return name in self.degree_asks

    def _has_degrees(self, node: Node) -> bool:
        kind, *operands = node
        if kind == "name":
            return self._is_in_degrees(operands[0])
        inner = (each for each in operands if isinstance(each, tuple) and kind not in TRIGONOMETRIC)
        return kind in INVERSE_TRIGONOMETRIC or any(map(self._has_degrees, inner))

    def _refuse_pi(self, function: str, angle: Node) -> None:
        pi = self.givens.get("pi")
        if pi and pi.value == PI and ("name", "pi") in factors(angle):
            raise ExgenError(
                f"{function} takes degrees. Write {function}(30) for {function}(pi/6)."
            )
