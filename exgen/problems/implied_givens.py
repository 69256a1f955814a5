"""The givens that a problem has beyond those under [given]: pi, EI, "20 ft" and a section's."""

import re
from graphlib import CycleError, TopologicalSorter

from exgen.problems.expressions import PI, names
from exgen.problems.fields import fixed_quantity
from exgen.problems.format import GivenSpec, ProblemSpec
from exgen.problems.section_givens import section_givens
from exgen.support.errors import ExgenError


def all_givens(spec: ProblemSpec, source: str) -> dict[str, GivenSpec]:
    """Each after those that it is derived from."""
    stated = spec.given | section_givens(spec, source)
    return _in_order(stated | _constants(spec, source) | _rigidities(spec, stated))


def with_fixed_quantities(spec: ProblemSpec) -> ProblemSpec:
    """A value such as "20 ft" is a given, whose name is that text."""
    used = dict.fromkeys(name for node in spec.expressions() for name in names(node))
    fixed = {
        name: GivenSpec.model_construct(value=("number", found[0]), unit=found[1])
        for name in used
        if (found := fixed_quantity(name))
    }
    for name in (name for name, given in fixed.items() if given.unit in spec.given):
        raise ExgenError(
            f"'{name}' may be a product or a quantity. Write {name.replace(' ', '*')}."
        )
    return spec.model_copy(update={"given": spec.given | fixed}) if fixed else spec


def _constants(spec: ProblemSpec, source: str) -> dict[str, GivenSpec]:
    """pi, unless the author has a given or an ask of that name."""
    is_taken = "pi" in spec.given or any(ask.name == "pi" for ask in spec.ask)
    is_used = re.search(r"(?<![\\A-Za-z])pi\b|π", source)
    return {"pi": GivenSpec.model_construct(value=PI)} if is_used and not is_taken else {}


def _rigidities(spec: ProblemSpec, stated: dict[str, GivenSpec]) -> dict[str, GivenSpec]:
    """The EI and EA that a structure needs and its author leaves out: a product, or a letter."""
    used = {"EI", *(name for part in spec.structure for name in part.names())}
    implied = {}
    for name, unit in (("EI", "kN*m^2"), ("EA", "kN")):
        if spec.structure and name in used and name not in spec.given:
            is_product = set(name) <= stated.keys()
            source = {"value": "*".join(name)} if is_product else {"symbol": True}
            implied[name] = GivenSpec.model_validate({**source, "unit": unit})
    return implied


def _in_order(givens: dict[str, GivenSpec]) -> dict[str, GivenSpec]:
    needs = {
        name: [used for used in given.parts if used in givens] for name, given in givens.items()
    }
    try:
        return {name: givens[name] for name in TopologicalSorter(needs).static_order()}
    except CycleError as cycle:
        circle = cycle.args[1]
        raise ExgenError(
            f"given.{circle[0]}: is derived from itself ({' from '.join(circle)}). "
            "Give one of these a range or a number."
        ) from None
