"""What can be found wrong with a problem before anything is drawn: names and dimensions."""

from collections.abc import Iterable
from dataclasses import replace

from exgen.answers.units import display_unit, parse_unit
from exgen.problems.angles import Angles
from exgen.problems.dimensions import (
    Dimension,
    Dimensions,
    base_unit,
    common_dimension,
    is_degrees,
    require_unit,
    result_kind,
)
from exgen.problems.display_units import FORCE, MOMENT, PURE_NUMBER
from exgen.problems.expressions import Node, names, walk
from exgen.problems.format import AskSpec, GivenSpec, ProblemSpec, SlipSpec
from exgen.problems.section_format import SectionSpec
from exgen.problems.structure_format import StructureSpec
from exgen.problems.tolerance import tolerance_in
from exgen.support.errors import ExgenError, error_context, suggestion


def check_problem(spec: ProblemSpec, givens: dict[str, GivenSpec]) -> Dimensions:
    checker = _Checker(givens, has_results=bool(spec.structure))
    for name, given in givens.items():
        with error_context(f"given.{name}"):
            checker.given(name, given)
    if spec.section:
        checker.section(spec.section)
    for count, structure in enumerate(spec.structure, 1):
        checker.structure(spec.structure_key(count), structure)
    for count, ask in enumerate(spec.ask, 1):
        checker.ask(f"ask[{count}]", ask)
        _refuse_shown(f"ask[{count}]", ask, spec, givens)
    for count, condition in enumerate(spec.require, 1):
        checker.expression(f"require[{count}]", condition, solved=True)
    for count, slip in enumerate(spec.slip, 1):
        checker.slip(f"slip[{count}]", slip)
    if spec.points is None and any(ask.when for ask in spec.ask):
        raise ExgenError(
            "points: is needed because an ask has 'when': otherwise students would be marked out "
            "of different totals. Add the problem's total, such as points = 6, above [given]."
        )
    _refuse_mixed_temperatures(spec)
    return replace(checker.dimensions, degree_asks=frozenset(checker.angles.degree_asks))


def _refuse_mixed_temperatures(spec: ProblemSpec) -> None:
    """Degrees convert as differences, which is wrong for a reading on a thermometer."""
    units = [given.unit for given in spec.given.values()] + [ask.unit or "" for ask in spec.ask]
    if {"°C", "°F"} <= set(map(display_unit, units)):
        raise ExgenError("given: has temperatures in both °C and °F. Use one of the two.")


def _refuse_shown(key: str, ask: AskSpec, spec: ProblemSpec, givens: dict[str, GivenSpec]) -> None:
    term = ask.terms[0]
    if ask.ratio or term[0] != "name" or term[1] not in givens or givens[term[1]].symbol:
        return
    loads = (part for each in spec.structure for part in each.quantities() if "loads" in part[0])
    if any(node == term for _, node, _ in loads):
        raise ExgenError(
            f"{key}: the figure would show the value of {term[1]}. Add symbol = true to that "
            "given, and the figure shows its letter."
        )


def _has_rotation(node: Node) -> bool:
    return any(result_kind(name) == "rotation" for name in names(node))


class _Checker:
    def __init__(self, givens: dict[str, GivenSpec], *, has_results: bool) -> None:
        self.givens = givens
        self.angles = Angles(givens)
        self.letters = [name for name, given in givens.items() if given.symbol]
        self.dimensions = Dimensions(dict.fromkeys(givens, "unknown"), has_results=has_results)

    def given(self, name: str, given: GivenSpec) -> None:
        dimension: Dimension = "unknown" if given.symbol else "unitless"
        if given.value:
            self._words(given.value)
            self.angles.check(given.value, in_degrees=is_degrees(given.unit), in_radians=False)
            dimension = self.dimensions.of(given.value)
            is_quotient = dimension == PURE_NUMBER and not self.dimensions.has_results
            self.angles.check_derived(given, is_quotient=is_quotient)
        if given.unit:
            require_unit(dimension, given.unit)
            self.dimensions.givens[name] = parse_unit(given.unit).dimension
        else:
            self.dimensions.givens[name] = dimension

    def structure(self, key: str, structure: StructureSpec) -> None:
        for place, node, unit in structure.quantities():
            self.expression(f"{key}.{place}", node, unit=unit)
        self.expression(f"{key}.when", structure.when)
        for count, load in enumerate(structure.loads, 1):
            self.expression(f"{key}.loads[{count}].when", load.when)

    def section(self, section: SectionSpec) -> None:
        for key, size in section.sizes():
            self.expression(f"section.{key}", size, unit="m")
        for key, force, unit in section.forces():
            if self.expression(f"section.{key}", force, unit=unit, solved=True) == "unitless":
                raise ExgenError(f"section.{key}: has no unit. Make it a given, with its unit.")

    def ask(self, key: str, ask: AskSpec) -> None:
        sources = ("ratio", "such_that", "value", "options", "name")
        place = f"{key}.{next(source for source in sources if getattr(ask, source))}"
        # An angle in degrees takes no radians. Options, like `require`, may compare either.
        unit = "deg" if self.angles.add(ask) else None
        parts = [self.expression(place, term, unit=unit, solved=True) for term in ask.terms]
        with error_context(f"{key}.find" if ask.find else place):
            dimension = self._letter(ask.find) if ask.find else common_dimension(parts)
        if ask.diagram:
            dimension = MOMENT if ask.diagram == "M" else FORCE
        with error_context(f"{key}.unit"):
            if ask.unit is not None:
                require_unit(dimension, ask.unit)
        self.expression(f"{key}.when", ask.when)
        self._replacements(f"{key}.where", ask.where, self.letters)
        for node in ask.follows:
            if unit:
                self.expression(f"{key}.follows", node, unit=unit, solved=True)
            else:
                self._same(f"{key}.follows", node, dimension, solved=True)
        self._tolerance(key, ask, dimension)
        self.dimensions.asks[ask.name] = dimension

    def slip(self, key: str, slip: SlipSpec) -> None:
        self._replacements(f"{key}.given", slip.given, self.givens)
        for name, node in slip.answers.items():
            if name not in self.dimensions.asks:
                raise ExgenError(
                    f"{key}.answers: '{name}' is not an ask. "
                    + suggestion(name, self.dimensions.asks)
                )
            unit = "deg" if name in self.angles.degree_asks else None
            self.expression(f"{key}.answers.{name}", node, unit=unit, solved=True)

    def expression(
        self, key: str, node: Node | None, *, unit: str | None = None, solved: bool = False
    ) -> Dimension:
        if node is None:
            return "unitless"
        with error_context(key):
            self._words(node)
            is_answer = key.startswith("ask") and unit != "deg" and node[0] != "option"
            has_radians = node[0] == "option" and bool(self.angles.radian_asks & set(names(node)))
            in_radians = solved and (is_answer or has_radians or _has_rotation(node))
            self.angles.check(node, in_degrees=unit == "deg", in_radians=in_radians)
            dimension = self.dimensions.of(node, solved=solved)
            if unit is not None:
                require_unit(dimension, unit)
        return dimension

    def _same(self, key: str, node: Node, dimension: Dimension, *, solved: bool) -> None:
        unit = base_unit(dimension) if isinstance(dimension, tuple) else None
        self.expression(key, node, unit=unit, solved=solved)

    def _letter(self, name: str) -> Dimension:
        if name not in self.letters:
            raise ExgenError(
                f"'{name}' is not a given with symbol = true. {suggestion(name, self.letters)}"
            )
        return self.dimensions.givens[name]

    def _replacements(self, key: str, values: dict[str, Node], known: Iterable[str]) -> None:
        for name, node in values.items():
            if name not in known:
                raise ExgenError(f"{key}: '{name}' cannot be replaced. {suggestion(name, known)}")
            # A slip may well put a pressure where a line load belongs.
            dimension = self.dimensions.givens[name] if key.endswith("where") else "unknown"
            self._same(f"{key}.{name}", node, dimension, solved=False)

    def _tolerance(self, key: str, ask: AskSpec, dimension: Dimension) -> None:
        unit = ask.unit or (base_unit(dimension) if isinstance(dimension, tuple) else "")
        if ask.tolerance and not tolerance_in(None if ask.ratio else unit, ask.tolerance):
            raise ExgenError(
                f"{key}.tolerance: '{ask.tolerance}' cannot apply to this answer. Write a "
                "percentage, or an amount in the unit of the answer."
            )

    def _words(self, node: Node) -> None:
        """A misspelt word would make a condition false for everyone, unnoticed."""
        for part in walk(node):
            sides = {side[0]: side[1] for side in part[1:] if part[0] in ("==", "!=")}
            given = self.givens.get(sides.get("name", "")) if "word" in sides else None
            if given and given.drawn and sides["word"] not in given.words:
                raise ExgenError(
                    f"{sides['name']} is never '{sides['word']}'. "
                    + suggestion(sides["word"], given.words)
                )
