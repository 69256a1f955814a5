"""Choosing a problem's display units from the units of its givens."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from exgen.answers.units import Dimension, display_unit, parse_unit
from exgen.problems.dimensions import Dimensions, result_kind
from exgen.problems.display_units import (
    FORCE,
    LENGTH,
    MOMENT,
    PURE_NUMBER,
    RIGIDITY,
    STRESS,
    DisplayUnits,
)
from exgen.problems.expressions import Node, names, walk
from exgen.problems.format import AskSpec, GivenSpec, ProblemSpec
from exgen.problems.section_givens import section_unit
from exgen.problems.structure_format import StructureSpec
from exgen.support.errors import ExgenError

# The force and the length that go with a unit that has a name of its own.
_MADE_OF = {
    "Pa": "N m", "kPa": "kN m", "MPa": "N mm", "GPa": "kN mm",
    "psi": "lbf in", "ksi": "kip in", "Msi": "kip in", "psf": "lbf ft", "ksf": "kip ft",
    "plf": "lbf ft", "klf": "kip ft", "pcf": "lbf ft", "kcf": "kip ft",
}  # fmt: skip
_US_FORCES, _US_LENGTHS = ("lbf", "kip"), ("in", "ft", "yd")

Quantity = tuple[Node, Dimension]


def display_units(
    spec: ProblemSpec, givens: Mapping[str, GivenSpec], dimensions: Dimensions
) -> DisplayUnits:
    """Those of the loads and the spans, or without a structure, of a stress or of all givens.

    Of several, such as lb and kip or in and ft, the largest is taken.
    """
    quantities = [
        (node, parse_unit(unit).dimension)
        for part in spec.structure
        for _, node, unit in part.quantities()
    ]
    if spec.structure:
        loads, spans = (_sources(_placed(spec, key), givens) for key in ("loads", "nodes"))
    else:
        loads = spans = _stress_unit(spec) or [given.unit for given in spec.given.values()]
        spans = [unit] if spec.section and (unit := section_unit(spec)) != "m" else spans
    lengths = [unit for unit in spans if parse_unit(unit).dimension == LENGTH]
    forces = [unit for unit in loads if parse_unit(unit).dimension in (FORCE, (1, 1), (1, -1))]
    force = _largest(forces, FORCE) or _largest(loads, FORCE)
    length = _largest(lengths or spans, LENGTH) or _largest(loads, LENGTH)
    force = force or ("kip" if length in _US_LENGTHS else "kN")
    length = length or ("ft" if force in _US_FORCES else "m")
    return DisplayUnits(
        force,
        length,
        _deflection_unit(spec, givens, length),
        _stated(_placed(spec, "") or [("name", name) for name in spec.given], spec.given),
        _letter_dimensions(quantities + _section_quantities(spec), givens, dimensions),
        "°F" if any("°F" in display_unit(given.unit) for given in spec.given.values()) else "°C",
    )


def formula_dimension(
    ask: AskSpec, spec: ProblemSpec, givens: Mapping[str, GivenSpec], units: DisplayUnits
) -> Dimension:
    """That of an answer in letters, where a letter of no known dimension is a pure number."""
    known = Dimensions()
    try:
        for name, given in givens.items():
            derived = known.of(given.value) if given.value and not given.symbol else "unitless"
            known.givens[name] = units.letters.get(name, PURE_NUMBER if given.symbol else derived)
        for each in spec.ask[: spec.ask.index(ask) + 1]:
            term = ("name", each.find) if each.find else each.terms[0]
            known.asks[each.name] = known.of(term, solved=True)
    except ExgenError:
        raise ExgenError(
            f"the formula for '{ask.name}' cannot be put in {units.force} and {units.length}, as "
            'some of its letters have no unit. Give each one, as in { symbol = true, unit = "ft" }.'
        ) from None
    dimension = known.asks[ask.name]
    if ask.diagram:
        return MOMENT if ask.diagram == "M" else FORCE
    return dimension if isinstance(dimension, tuple) else PURE_NUMBER


def has_bare_length(structure: StructureSpec, dimensions: Dimensions) -> bool:
    """Whether a position is a bare number, or has one added to it. Such a number is in metres."""
    lengths = [node for _, node, unit in structure.quantities() if unit == "m"]
    sums = (part for node in lengths for part in walk(node) if part[0] in ("+", "-"))
    terms = (*lengths, *(term for each in sums for term in each[1:]))
    return any(term != ("number", 0) and dimensions.of(term) == "unitless" for term in terms)


def _stress_unit(spec: ProblemSpec) -> list[str]:
    """The first, if there is one: MPa calls for working in N and mm, whatever the loads are in."""
    units = [ask.unit or "" for ask in spec.ask] + [given.unit for given in spec.given.values()]
    return [unit for unit in units if parse_unit(unit).dimension == STRESS][:1]


def _section_quantities(spec: ProblemSpec) -> list[Quantity]:
    if not spec.section:
        return []
    forces = [(node, parse_unit(unit).dimension) for _, node, unit in spec.section.forces()]
    given_forces = [each for each in forces if spec.given.keys() >= set(names(each[0]))]
    return [*((node, LENGTH) for _, node in spec.section.sizes()), *given_forces]


def _placed(spec: ProblemSpec, key: str) -> list[Node]:
    quantities = (each for part in spec.structure for each in part.quantities())
    return [node for place, node, _ in quantities if place.startswith(key)]


def _sources(nodes: Iterable[Node], givens: Mapping[str, GivenSpec]) -> list[str]:
    """The units of the givens in these expressions; for one without a unit, those of its parts."""
    wanted, units = {name for node in nodes for name in names(node)}, []
    for name, given in reversed(list(givens.items())):
        if name in wanted and given.unit:
            units.append(given.unit)
        elif name in wanted:
            wanted.update(given.parts)
    return units


def _largest(units: Iterable[str], dimension: Dimension) -> str:
    parts = [part for unit in units for part in _parts(unit)]
    fitting = [part for part in parts if parse_unit(part).dimension == dimension]
    return max(fitting, key=lambda part: parse_unit(part).factor, default="")


def _parts(unit: str) -> Iterator[str]:
    for symbol in re.findall(r"[A-Za-zμε°]+", display_unit(unit)):
        yield from _MADE_OF.get(symbol, symbol).split()


def _deflection_unit(spec: ProblemSpec, givens: Mapping[str, GivenSpec], length: str) -> str:
    """That of a settlement or a deflection asked for, if it is a small one; else mm, cm or in."""
    asked = [
        ask.unit for ask in spec.ask if ask.unit and "deflection" in map(result_kind, ask.mentioned)
    ]
    small = {*map(display_unit, (*_sources(_placed(spec, "settlements"), givens), *asked))}
    usual = "in" if length in _US_LENGTHS else "cm" if length == "cm" else "mm"
    return min(small & {"mm", "cm", "in"}, default=usual)


def _stated(nodes: Iterable[Node], givens: Mapping[str, GivenSpec]) -> dict[Dimension, str]:
    """For each kind of quantity but length, the unit that all its givens share."""
    found: dict[Dimension, set[str]] = {}
    for node in nodes:
        given = givens.get(node[1]) if node[0] == "name" else None
        if given and given.unit:
            found.setdefault(parse_unit(given.unit).dimension, set()).add(given.unit)
    return {
        dimension: min(units)
        for dimension, units in found.items()
        if len(set(map(display_unit, units))) == 1 and dimension not in (LENGTH, PURE_NUMBER)
    }


def _letter_dimensions(
    quantities: list[Quantity], givens: Mapping[str, GivenSpec], dimensions: Dimensions
) -> dict[str, Dimension]:
    """A letter without a unit has the dimension that its place in the structure needs."""
    known = {name: each for name, each in dimensions.givens.items() if isinstance(each, tuple)}
    unknown = {name for name, each in dimensions.givens.items() if each == "unknown"}
    pending = list(quantities)
    for node, dimension in pending:  # nodes come first, so that w is found from w*L
        missing = {name for name in names(node) if name in unknown and name not in known}
        for name in missing:
            trial = replace(dimensions, givens=dimensions.givens | known)
            known[name] = _dimension_of(name, missing, (node, dimension), trial)
            if value := givens[name].value:
                pending.append((value, known[name]))
    return {"EI": RIGIDITY, "EA": FORCE} | known


def _dimension_of(name: str, missing: set[str], quantity: Quantity, known: Dimensions) -> Dimension:
    """As a factor of the quantity, or failing that as a term of it."""
    node, (force, length, *_) = quantity
    if len(missing) > 1:
        return (force, length) if node[0] in ("+", "-") else PURE_NUMBER
    try:
        rest = replace(known, givens=known.givens | {name: PURE_NUMBER}).of(node)
    except ExgenError:
        return force, length
    return (force - rest[0], length - rest[1]) if isinstance(rest, tuple) else PURE_NUMBER
