"""A problem with its givens filled in: all that a worksheet shows, with nothing solved yet."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache, partial

from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import Value, letter, letters, simplify, substitute
from exgen.mechanics.sections.section import Section
from exgen.mechanics.structure.definition import Structure
from exgen.problems.dimensions import is_degrees
from exgen.problems.display_units import LENGTH, DisplayUnits
from exgen.problems.evaluation import Lookup, UndecidedError, evaluate, holds, number_of
from exgen.problems.expressions import Node, names
from exgen.problems.format import AskSpec, GivenSpec
from exgen.problems.given_units import has_bare_length
from exgen.problems.problem import Problem
from exgen.problems.section_nodes import build_section
from exgen.problems.structure_format import StructureSpec
from exgen.problems.structures import InvalidGeometryError, build_structure
from exgen.support.errors import ExgenError, error_context, suggestion

# What was drawn for each given: a number in the given's own unit, or a word.
DrawnValues = dict[str, Fraction | str]


@dataclass(frozen=True)
class ProblemStructure:
    """One structure of a problem."""

    key: str  # its place in the file
    spec: StructureSpec
    structure: Structure  # in kN and m
    units: DisplayUnits

    @cached_property
    def displayed(self) -> Structure:
        """In the author's units, for figures and working."""
        return self.units.structure(self.structure)


@dataclass(frozen=True)
class ProblemInstance:
    problem: Problem
    drawn: DrawnValues
    replaced: Mapping[str, Value] = field(default_factory=dict)  # givens as a slip takes them
    # By ask name, the values of `choices` on a sheet that has been issued and is keyed again.
    printed_choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    def value(self, name: str) -> Value:
        """A given as the structure sees it: a letter, a word, or a value in kN and m."""
        return self._value_among(self.definitions, name)

    def _value_among(self, definitions: Mapping[str, Value], name: str) -> Value:
        if not self.problem.givens[name].symbol:
            return definitions[name]
        return letter(name) if name in definitions else self.replaced.get(name, letter(name))

    @cached_property
    def definitions(self) -> dict[str, Value]:
        """Every given that has a value, in kN and m. A letter may have one too."""
        definitions: dict[str, Value] = {}
        earlier = partial(self._value_among, definitions)
        for name, given in self.problem.givens.items():
            if given.drawn or given.value:
                with error_context(
                    "section" if name in self.problem.section_properties else f"given.{name}"
                ):
                    value = self._definition(name, given, earlier)
                definitions[name] = self.replaced.get(name, value)
        return definitions

    @cached_property
    def numbers(self) -> dict[str, Value]:
        """What to put in for each letter that has a value."""
        return self._numbers_with({})

    def _numbers_with(self, where: Mapping[str, Value]) -> dict[str, Value]:
        numbers: dict[str, Value] = {}
        values = {**self.definitions, **where}
        for name, given in self.problem.givens.items():
            if given.symbol and name in values:
                numbers[name] = substitute(values[name], numbers)
        for name, number in numbers.items():
            if not letters(number) and number < 0:
                raise ExgenError(
                    f"given.{name}: a letter stands for a positive size, but this is negative. "
                    "Put the sign in the structure, or use direction."
                )
        return {name: substitute(value, numbers) for name, value in numbers.items()}

    def number(self, name: str) -> Value:
        """A given with the values of its letters put in."""
        value = self.value(name)
        return value if isinstance(value, Fraction | str) else substitute(value, self.numbers)

    @cached_property
    def base_values(self) -> dict[str, Value]:
        """Every given in kN and m, as conditions compare it."""
        return {name: self.number(name) for name in self.problem.givens}

    @property
    def units(self) -> DisplayUnits:
        return self.problem.units

    def unit(self, name: str) -> str:
        """The unit that a given is printed in."""
        dimension, written = self.problem.dimensions.givens[name], self.problem.spec.given.get(name)
        if (written and written.unit) or name in self.problem.section_properties:
            return self.problem.givens[name].unit
        return self.units.unit(dimension) if isinstance(dimension, tuple) else ""

    @cached_property
    def printed(self) -> dict[str, Value]:
        """Each given's number in its own unit."""
        return {
            name: number if isinstance(number, str) else simplify(number / _factor(self.unit(name)))
            for name, number in self.base_values.items()
        }

    @cached_property
    def structures(self) -> dict[str, ProblemStructure]:
        """Those that apply, by name. A result without a prefix belongs to the first."""
        spec, structures = self.problem.spec, dict[str, ProblemStructure]()
        for count, part in enumerate(spec.structure, 1):
            key = spec.structure_key(count)
            if not self._applies(key, part.when):
                continue
            if part.name in structures:
                raise ExgenError(
                    f"{key}: applies together with {structures[part.name].key}. Give each its own "
                    "name, or a 'when' that only one of them meets."
                )
            structures[part.name] = ProblemStructure(
                key, part, self._structure(key, part), self.units
            )
        if spec.structure and not structures:
            raise ExgenError("structure: no 'when' is met by some givens. Cover every choice.")
        return structures

    @cached_property
    def section(self) -> Section | None:
        """In m."""
        if not self.problem.section_parts:
            return None
        with error_context("section"):
            return build_section(self.problem.section_parts, lambda n: number_of(n, self.value))

    @cached_property
    def displayed_section(self) -> Section | None:
        return self.section and self.section_in_units({})

    def section_in_units(self, values: Mapping[str, Value]) -> Section:
        """In the unit of its figure, with these values for its letters."""
        units = self.problem.section_units

        def size(node: Node) -> Value:
            return units.convert(substitute(number_of(node, self.value), values), LENGTH)

        with error_context("section"):
            return build_section(self.problem.section_parts, size)

    def structure_of(self, ask: AskSpec) -> str:
        """The name of the structure whose diagram is asked for."""
        name = next(iter(self.structures)) if ask.of is None else ask.of
        if name not in self.structures:
            raise ExgenError(f"no structure is named '{name}'. {suggestion(name, self.structures)}")
        return name

    @cached_property
    def asks(self) -> dict[str, AskSpec]:
        """The asks that apply, by their place in the file, such as "ask[2]"."""
        asks: dict[str, AskSpec] = {}
        for count, ask in enumerate(self.problem.spec.ask, 1):
            if self._applies(f"ask[{count}]", ask.when):
                if any(ask.name == other.name for other in asks.values()):
                    raise ExgenError(f"ask[{count}].name: '{ask.name}' is asked twice. Rename it.")
                asks[f"ask[{count}]"] = ask
        if not asks:
            raise ExgenError("ask: no 'when' is met by some givens. Cover every choice.")
        return asks

    @cached_property
    def substitutions(self) -> dict[str, dict[str, Value]]:
        """For each ask, the values that replace letters in its answer."""
        by_ask = {}
        for ask in self.asks.values():
            where = {name: number_of(node, self.value) for name, node in ask.where.items()}
            unknown = {ask.find: letter(ask.find)} if ask.find else {}
            values = self._numbers_with(where | unknown) if ask.is_numeric else where
            by_ask[ask.name] = {name: value for name, value in values.items() if name != ask.find}
        return by_ask

    def unmet_condition(self) -> int:
        """The position of the first `require` on the givens alone that fails, or 0."""
        problem = self.problem
        for position, condition in enumerate(problem.spec.require, 1):
            is_on_givens = problem.givens.keys() >= set(names(condition))
            with error_context(f"require[{position}]"):
                if is_on_givens and not self._may_hold(condition):
                    return position
        return 0

    def _may_hold(self, condition: Node) -> bool:
        try:
            return holds(condition, self.number)
        except UndecidedError:
            return True  # an assumption about letters, which the sample points will meet

    def methods(self) -> set[str]:
        """The methods that the author names."""
        named = self.problem.spec.method
        return {method for part in self.structures.values() for method in part.spec.method or named}

    def _applies(self, key: str, when: Node | None) -> bool:
        with error_context(f"{key}.when"):
            return when is None or holds(when, self.number)

    def _definition(self, name: str, given: GivenSpec, earlier: Lookup) -> Value:
        if given.value is None:
            drawn = self.drawn[name]
            return drawn if isinstance(drawn, str) else drawn * _factor(given.unit)
        value = evaluate(given.value, earlier)
        if isinstance(value, bool):
            raise ExgenError("is a condition, not a value. Write 1 if <condition> else 0.")
        if isinstance(value, str):
            return value
        # A plain number is in the unit beside it; anything derived is in kN and m already.
        is_plain = self.problem.dimensions.of(given.value) == "unitless"
        return simplify(value * _factor(given.unit) if is_plain else value)

    def _structure(self, key: str, spec: StructureSpec) -> Structure:
        words = {name: word for name, word in self.definitions.items() if isinstance(word, str)}
        states_EI = "EI" in self.replaced or not self.problem.givens["EI"].symbol
        build = partial(
            build_structure, spec, key=key, words=words, states_EI=states_EI, numbers=self.number
        )
        try:
            return build(self.value)
        except InvalidGeometryError:
            # Built again in the author's units, it is refused with lengths that they recognise.
            if not self.units.is_base and not has_bare_length(spec, self.problem.dimensions):
                build(self._displayed_value)
            raise

    def _displayed_value(self, name: str) -> Value:
        value, dimension = self.value(name), self.problem.dimensions.givens[name]
        return self.units.convert(value, dimension) if isinstance(dimension, tuple) else value


def problem_instance(problem: Problem, drawn: DrawnValues) -> ProblemInstance:
    """The same object for the same givens, so that pages reuse the structures built for keys."""
    return _cached_instance(problem, tuple(drawn.items()))


@lru_cache(maxsize=1024)
def _cached_instance(
    problem: Problem, drawn: tuple[tuple[str, Fraction | str], ...]
) -> ProblemInstance:
    return ProblemInstance(problem, dict(drawn))


def _factor(unit: str) -> Fraction:
    """Angles stay in degrees, which is how loads and sin, cos and tan take them."""
    return Fraction(1) if is_degrees(unit) else parse_unit(unit).factor
