"""The equations of a joint, or of the part of a truss on one side of a cut.

Every cut bar is taken to be in tension, so that it pulls away from the free body. A `Term` names
a bar's force, such as N_AC, in the same way as it names a reaction.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.methods.statics import (
    ExternalForce,
    Statics,
    Term,
    added,
    forces_along,
    moments_about_point,
    roller_condition,
)
from exgen.mechanics.structure.model import Model

Point = tuple[Value, Value]


@dataclass(frozen=True)
class BarEquation:
    """`direction` is X, Y, M, "across" (square to the bars left out) or "roller", as in statics."""

    direction: str
    terms: tuple[Term, ...]
    about: str = ""  # the node that is the moment centre, if one is
    centre: Point | None = None
    left_out: tuple[str, ...] = ()  # the cut bars that the centre or the direction removes

    @cached_property
    def equation(self) -> Linear:
        return added(self.terms)


@dataclass(frozen=True)
class FreeBody:
    nodes: str  # one for a joint
    bars: tuple[str, ...]  # those that are cut
    equations: tuple[BarEquation, ...]


@dataclass(frozen=True)
class Stage:
    """One free body and the forces that it gives; several bodies if they are solved together."""

    bodies: tuple[FreeBody, ...]
    finds: tuple[str, ...]

    @property
    def equations(self) -> list[BarEquation]:
        return [equation for body in self.bodies for equation in body.equations]


def joint(statics: Statics, node: str) -> FreeBody:
    model, ends = statics.model, statics.model.ends_at(node)
    forces = [*(_pull(model, end, node) for end in ends), *_external(statics, node)]
    equations = [
        BarEquation("X", tuple(forces_along(ONE, ZERO, forces))),
        BarEquation("Y", tuple(forces_along(ZERO, ONE, forces))),
    ]
    if node in model.structure.slopes:
        equations.append(BarEquation("roller", roller_condition(model, node).terms, node))
    bars = tuple(model.member(end).name for end in ends)
    return FreeBody(node, bars, tuple(each for each in equations if each.terms))


def equation_for(
    statics: Statics, nodes: str, bar: str, others: Sequence[str]
) -> BarEquation | None:
    """The equation of the part `nodes` that holds `bar` and none of the `others` that are cut.

    None if all the cut bars meet at one point, or are parallel.
    """
    model, external = statics.model, _external(statics, nodes)
    end = bar if bar[0] in nodes else bar[::-1]
    for centre in _centres(model, others):
        if centre is None:
            found = _across(model, [_pull(model, end, end[0]), *external], tuple(others))
        else:
            # A force may slide along its line: take the end of the bar that gives fewer terms.
            pulls = (moments_about_point(model, centre, [_pull(model, end, at)]) for at in end)
            terms = (*min(pulls, key=len), *moments_about_point(model, centre, external))
            about = next((n for n, point in model.structure.nodes.items() if point == centre), "")
            found = BarEquation("M", terms, about, centre, tuple(others))
        if f"N_{bar}" in found.equation.terms:
            return found
    return None


def _centres(model: Model, bars: Sequence[str]) -> list[Point | None]:
    """Points that the lines of all the bars pass through. None is for parallel lines."""
    first, last, nodes = model.members[bars[0]], model.members[bars[-1]], model.structure.nodes
    if len(bars) == 1:
        return [None, *(nodes[node] for node in first.name)]
    cross = simplify(first.dx * last.dy - first.dy * last.dx)
    if cross == 0:
        return [None]
    (x1, y1), (x2, y2) = nodes[first.name[0]], nodes[last.name[0]]
    share = ((x2 - x1) * last.dy - (y2 - y1) * last.dx) / cross
    return [(simplify(x1 + share * first.dx), simplify(y1 + share * first.dy))]


def _across(model: Model, forces: list[ExternalForce], others: tuple[str, ...]) -> BarEquation:
    """The sum of the forces square to the `others`: upward, or else to the right."""
    bar = model.members[others[0]]
    sense = 1 if model.structure.number(bar.dx if bar.dx != 0 else -bar.dy) > 0 else -1
    x, y = (simplify(sense * part / bar.length) for part in (-bar.dy, bar.dx))
    direction = "Y" if x == 0 else "X" if y == 0 else "across"
    return BarEquation(direction, tuple(forces_along(x, y, forces)), left_out=others)


def _pull(model: Model, end: str, at: str) -> ExternalForce:
    """A unit tension in a bar, as it pulls on the node of `end`, drawn at the node `at`."""
    bar = model.member(end)
    right, up = (simplify(part / bar.length) for part in model.structure.offset(end))
    return ExternalForce(end[0], *model.structure.nodes[at], right, up, reaction=f"N_{bar.name}")


def _external(statics: Statics, nodes: Collection[str]) -> list[ExternalForce]:
    return [force for force in statics.external_forces if force.on in nodes]
