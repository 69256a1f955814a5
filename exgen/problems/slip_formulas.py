"""Slips in the author's own formulas: the derived givens, and the values of the asks.

The formulas are a small graph of steps. One step at a time is changed, and the graph is evaluated
again in floats.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from itertools import islice

from exgen.answers.key import Values
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import evaluate, substitute
from exgen.problems.dimensions import is_degrees
from exgen.problems.evaluation import holds
from exgen.problems.expressions import PI, Node, names, walk
from exgen.problems.kinds.base import AskKind
from exgen.problems.reworking import Reworker, WrongAnswers
from exgen.problems.sample_points import Point
from exgen.problems.shared_quantities import exponents, is_derived
from exgen.problems.slip_mutations import mutations, renamed
from exgen.support.errors import ExgenError

MOST_SLIPS = 150  # of one problem
_TRIGONOMETRIC = ("sin", "cos", "tan")
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "negative": operator.neg, "abs": abs, "min": min, "max": max, "sqrt": math.sqrt,
    "sin": lambda x: math.sin(math.radians(x)), "asin": lambda x: math.degrees(math.asin(x)),
    "cos": lambda x: math.cos(math.radians(x)), "acos": lambda x: math.degrees(math.acos(x)),
    "tan": lambda x: math.tan(math.radians(x)), "atan": lambda x: math.degrees(math.atan(x)),
    "exp": math.exp, "ln": math.log, "log10": math.log10,
    "round": lambda x: math.copysign(math.floor(abs(x) + 0.5), x), "floor": math.floor,
    "ceil": math.ceil,
}  # fmt: skip

Steps = Mapping[str, Node]  # formulas by the name of a given or an ask


def formula_slips(reworker: Reworker) -> Iterator[WrongAnswers]:
    graph = _Graph(reworker)
    if not graph.steps:
        return
    for tag, place, changed in islice(_changes(reworker, graph.steps), MOST_SLIPS):
        yield WrongAnswers(tag, graph.answers({**graph.steps, **changed}), place)


def _changes(reworker: Reworker, steps: Steps) -> Iterator[tuple[str, str, Steps]]:
    if any(part[0] in _TRIGONOMETRIC for node in steps.values() for part in walk(node)):
        yield "radians", "", {name: _in_radians(node) for name, node in steps.items()}
    for name, node in steps.items():
        yield from ((tag, place, {name: wrong}) for tag, place, wrong in mutations(node))
    problem = reworker.variant.instance.problem
    used = dict.fromkeys(name for node in steps.values() for name in names(node))
    stated = [name for name in used if name in problem.spec.given and name not in steps]
    for name in stated:
        for tag, wrong in _misread(reworker, name, stated):
            yield tag, name, {step: renamed(node, name, wrong) for step, node in steps.items()}


def _misread(reworker: Reworker, name: str, stated: list[str]) -> Iterator[tuple[str, Node]]:
    """What a student may put in for a given."""
    problem = reworker.variant.instance.problem
    unit, dimensions = problem.givens[name].unit, problem.dimensions.givens
    if not unit or is_degrees(unit):
        return
    dimension, factor = parse_unit(unit).dimension, parse_unit(unit).factor
    for other in (other for other in stated if other != name):
        if dimensions[other] == dimensions[name]:
            yield "wrong-quantity", ("name", other)
    if dimension == (0, 1):
        yield from (("half-or-double", (op, ("name", name), ("number", 2))) for op in "*/")
    if (size := factor / reworker.variant.instance.units.factor(dimension)) != 1:
        yield from (("power-of-ten", (op, ("name", name), ("number", size))) for op in "/*")


def _in_radians(node: Node) -> Node:
    parts = [_in_radians(each) if isinstance(each, tuple) else each for each in node]
    if node[0] in _TRIGONOMETRIC:
        return node[0], ("*", parts[1], ("number", 180 / math.pi))
    return tuple(parts)


class _Graph:
    def __init__(self, reworker: Reworker) -> None:
        self._reworker, self._variant = reworker, reworker.variant
        problem = self._variant.instance.problem
        self._leaves: dict[tuple[str, int, str], float] = {}
        self._latest: tuple[Steps, dict[str, float]] = {}, {}
        self.steps: dict[str, Node] = {
            name: given.value
            for name, given in problem.spec.given.items()
            if given.value and self._is_worked_out(name, given.value)
        }
        asks = reworker.asks.values()
        self._asks = [a for a in asks if len(a.answer.terms) == 1 and not a.ask.options]
        self.steps |= {
            ask.ask.name: ask.ask.terms[0]
            for ask in self._asks
            if not (ask.result or ask.ask.find or ask.ask.name in problem.givens)
        }
        self._right = {
            ask.ask.name: self._numbers(ask, self.steps) for ask in self._asks if self.steps
        }

    def _is_worked_out(self, name: str, formula: Node) -> bool:
        """Beside a structure, a span of n × L is printed, but I = bD³/12 is left to the student."""
        problem = self._variant.instance.problem
        if self._variant.analyses:
            return is_derived(problem, name)
        return isinstance(problem.dimensions.of(formula), tuple) or any(
            problem.givens[part].drawn for part in problem.givens[name].parts
        )

    def answers(self, steps: Steps) -> Iterator[tuple[str, Values]]:
        """Each as the right answer times the factor by which the changed steps move it."""
        for ask in self._asks:
            right = self._right[ask.ask.name]
            if not all(right) or not ask.right_values:
                continue
            pairs = zip(ask.right_values, self._numbers(ask, steps), right, strict=True)
            values = tuple([value * wrong / own for value, wrong, own in pairs])
            if all(map(math.isfinite, values)):
                yield ask.ask.name, values

    def _numbers(self, ask: AskKind, steps: Steps) -> list[float]:
        """One for each of the ask's values, and in proportion to it; NaN where it has none."""
        name, count = ask.ask.name, len(ask.right_values or ())
        try:
            if ask.result or ask.ask.find:
                return [self._through_structure(ask, steps)] * count
            node = (
                ask.ask.terms[0] if name in self._variant.instance.problem.givens else steps[name]
            )
            return [self._value(node, steps, ask, n, {}) for n in range(count)]
        except (ArithmeticError, ValueError, KeyError, TypeError, ExgenError):
            return [math.nan] * count

    def _through_structure(self, ask: AskKind, steps: Steps) -> float:
        """An answer with no formula here varies as a power of each quantity that it rests on."""
        if steps is not self._latest[0]:  # those quantities are the same for every ask
            self._latest = steps, {}
        return math.prod(
            math.pow(self._value(("name", given), steps, ask, 0, self._latest[1]), powers[name])
            for given, powers in exponents(self._reworker).items()
            if (name := ask.ask.name) in powers and not ask.answer.letters
        )

    def _value(
        self, node: Node, steps: Steps, ask: AskKind, n: int, done: dict[str, float]
    ) -> float:
        kind, *operands = node
        if kind == "number":
            return float(operands[0])
        if node == PI:
            return math.pi
        if kind == "if":
            chosen = operands[1 if holds(operands[0], self._variant.instance.number) else 2]
            return self._value(chosen, steps, ask, n, done)
        if kind != "name":
            return _FUNCTIONS[kind](*[self._value(each, steps, ask, n, done) for each in operands])
        name = operands[0]
        if name not in done:
            if name in steps and self._is_step(name, ask):
                done[name] = self._value(steps[name], steps, ask, n, done)
            else:
                done[name] = self._leaf(name, ask, n)
        return done[name]

    def _is_step(self, name: str, ask: AskKind) -> bool:
        """Not if it stays a letter or is set by `where`, nor if it is a result or a later ask."""
        given = self._variant.instance.problem.givens.get(name)
        if given:
            return not given.symbol or (ask.ask.is_numeric and name not in ask.ask.where)
        same = self._reworker.asks[name].answer.substitutions.items() <= ask.points[0].items()
        return same and not self._variant.evaluator.result_of(name)

    def _leaf(self, name: str, ask: AskKind, n: int) -> float:
        if (ask.ask.name, n, name) not in self._leaves:
            value = self._variant.evaluator.lookup(name, ask.ask.name)
            point: Point = ask.points[n]
            number = evaluate(substitute(value, ask.answer.substitutions), point)
            self._leaves[ask.ask.name, n, name] = number
        return self._leaves[ask.ask.name, n, name]
