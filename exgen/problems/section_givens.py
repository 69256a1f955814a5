"""How a `[section]` joins a problem: its properties become derived givens, and its stresses
become the expressions of the asks that name them."""

import re
from collections.abc import Mapping
from functools import partial

from exgen.answers.units import display_unit, parse_unit
from exgen.mechanics.sections.properties import PROPERTIES
from exgen.problems.expressions import Node, names
from exgen.problems.format import AskSpec, GivenSpec, ProblemSpec
from exgen.problems.section_nodes import STRESSES, part_nodes, stress_nodes
from exgen.support.errors import ExgenError


def section_parts(spec: ProblemSpec) -> list[Node]:
    return part_nodes(spec.section, partial(_in_metres, spec)) if spec.section else []


def section_unit(spec: ProblemSpec) -> str:
    """The unit that it is drawn and worked in: its own, or the smallest among its sizes'."""
    wanted = [
        name for _, node in (spec.section.sizes() if spec.section else ()) for name in names(node)
    ]
    units = []
    for given in (spec.given[name] for name in wanted if name in spec.given):
        units += [given.unit] if parse_unit(given.unit).dimension == (0, 1) else []
        wanted += [part for part in given.parts if not given.unit and part not in wanted]
    smallest = min(units, key=lambda unit: parse_unit(unit).factor, default="m")
    return display_unit((spec.section and spec.section.unit) or smallest)


def section_givens(spec: ProblemSpec, source: str) -> dict[str, GivenSpec]:
    """The properties that the problem uses. With E, a structure uses I, and a truss A."""
    if not spec.section:
        return {}
    used = {name for node in spec.expressions() for name in names(node)}
    used |= {name for slip in spec.slip for name in slip.given}
    used |= {
        word for tag in re.findall(r"\{[{%].*?[}%]\}", source) for word in re.findall(r"\w+", tag)
    }
    if "E" in spec.given:
        used |= {"A" if part.is_truss else "I" for part in spec.structure}
    used |= {name[1] for name in ("EI", "EA") if name in used and "E" in spec.given}
    own = {ask.name for ask in spec.ask if ask.terms != [("name", ask.name)]}
    if taken := used & PROPERTIES.keys() & spec.given.keys() & _named_by_stresses(spec):
        raise ExgenError(f"given.{min(taken)}: is also a property of the section. Rename it.")
    parts, unit = section_parts(spec), section_unit(spec)
    return {
        name: GivenSpec.model_construct(
            value=("section", ("word", name), *parts),
            unit=unit if each.power == 1 else f"{unit}^{each.power}",
        )
        for name, each in PROPERTIES.items()
        if name in used
        and name not in spec.given
        and (name not in own or name in _named_by_stresses(spec))
    }


def with_stresses(spec: ProblemSpec) -> ProblemSpec:
    """With each stress that is named, and is neither a given nor an earlier ask, written out."""
    if not spec.section:
        return spec
    carried = stress_nodes(spec.section)
    stresses = {name: carried.get(name) for name in STRESSES if name not in spec.given}
    require = [_expanded(condition, stresses) for condition in spec.require]
    asks = []
    for ask in spec.ask:
        asks.append(_expanded_ask(ask, stresses))
        if not ask.when:
            stresses.pop(ask.name, None)
    return spec.model_copy(update={"ask": asks, "require": require})


def _expanded_ask(ask: AskSpec, stresses: Mapping[str, Node | None]) -> AskSpec:
    def expanded(node: Node | None) -> Node | None:
        return node and _expanded(node, stresses)

    is_stress = ask.terms == [("name", ask.name)] and ask.name in stresses
    has_sense = is_stress and ask.name in ("sigma_top", "sigma_bottom")
    options = [each.model_copy(update={"right": expanded(each.right)}) for each in ask.options]
    return ask.model_copy(update={
        "value": expanded(ask.terms[0] if is_stress else ask.value),
        "ratio": ask.ratio and [*map(expanded, ask.ratio)],
        "such_that": expanded(ask.such_that),
        "options": options,
        "positive": ask.positive or ("tension" if has_sense else None),
    })  # fmt: skip


def _expanded(node: Node, stresses: Mapping[str, Node | None]) -> Node:
    if node[0] == "name" and node[1] in stresses:
        if formula := stresses[node[1]]:
            return formula
        raise ExgenError(
            f"section: {node[1]} needs the section's {STRESSES[node[1]]}. Add a line such as "
            f'{STRESSES[node[1]][0]} = "{STRESSES[node[1]][0]}_max" under [section].'
        )
    return tuple(_expanded(each, stresses) if isinstance(each, tuple) else each for each in node)


def _named_by_stresses(spec: ProblemSpec) -> set[str]:
    stresses = stress_nodes(spec.section).values() if spec.section else ()
    forces = spec.section.forces() if spec.section else ()
    in_forces = {name for _, node, _ in forces for name in names(node)}
    return {name for node in stresses for name in names(node)} - in_forces


def _in_metres(spec: ProblemSpec, node: Node) -> Node:
    """A plain number, alone or as a term of a sum, is in the section's own `unit`."""
    if _is_plain(spec, node):
        unit = spec.section.unit if spec.section else ""
        return "*", node, ("number", parse_unit(unit).factor)
    if node[0] in ("+", "-", "negative", "min", "max"):
        return node[0], *(_in_metres(spec, operand) for operand in node[1:])
    if node[0] in ("*", "/") and _is_plain(spec, node[2]):
        return node[0], _in_metres(spec, node[1]), node[2]
    if node[0] == "*" and _is_plain(spec, node[1]):
        return node[0], node[1], _in_metres(spec, node[2])
    return node


def _is_plain(spec: ProblemSpec, node: Node) -> bool:
    """Whether it holds neither a unit nor a letter, even through derived givens."""
    used = names(node)
    for given in (spec.given[name] for name in used if name in spec.given):
        if given.unit or given.symbol:
            return False
        used += [part for part in given.parts if part not in used]
    return True
