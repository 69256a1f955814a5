"""Clapeyron's three-moment equation (3連モーメント法): the slope is continuous over a support.

    (L₁/I₁) M_A + 2 (L₁/I₁ + L₂/I₂) M_B + (L₂/I₂) M_C = 6E (θˡ − θʳ) + 6E (β₁ − β₂)

M is sagging. θˡ and θʳ are the clockwise rotations at B of the left and right spans as simple
beams, and β is a span's clockwise chord rotation from settlement. I is a multiple of the standard
one. A fixed end is continuous with an imaginary rigid span. Spans of 4 m and 6 m between fixed
ends, under 30 kN/m:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import DistributedLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (4, 0), "C": (10, 0)},
...     supports={"A": "fixed", "B": "roller", "C": "fixed"},
...     loads=(DistributedLoad("AB", 30, 30), DistributedLoad("BC", 30, 30)),
... )
>>> moments = three_moment(Model(beam)).unknowns
>>> print(moments["M_A"], moments["M_B"], moments["M_C"])
-25 -70 -100
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.flexibility import (
    Flexibility,
    flexibility,
    hinge_moments,
    simple_rotations,
)
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


@dataclass(frozen=True)
class Continuity:
    """The equation at one support. A side that is None is the imaginary rigid span."""

    node: str
    left: Span | None
    right: Span | None
    equation: Linear


@dataclass(frozen=True)
class ThreeMoment:
    beam: ContinuousBeam
    flexibilities: Mapping[Span, Flexibility]
    support_moments: dict[str, Linear]  # sagging, by span end, in the unknowns
    continuities: tuple[Continuity, ...]
    hinges: dict[str, Linear]  # M = 0 at each hinge inside a span, whose kink is one more unknown
    unknowns: dict[str, Value]

    def response(self) -> Response:
        model, sagging = self.beam.model, self.support_moments
        clockwise = {end: M if end in model.members else M * -1 for end, M in sagging.items()}
        moments = {end: moment.at(self.unknowns) for end, moment in clockwise.items()}
        return Response(model, self.beam.all_moments(moments))


def three_moment(model: Model) -> ThreeMoment:
    beam = ContinuousBeam(model)
    return solve_three_moment(beam, {span: flexibility(span) for span in beam.spans})


def solve_three_moment(
    beam: ContinuousBeam, flexibilities: Mapping[Span, Flexibility]
) -> ThreeMoment:
    moments = dict(_support_moments(beam))
    sides: dict[str, _Side] = {}
    hinges: dict[str, Linear] = {}
    for span in beam.spans:
        left, right = (moments[end] for end in span.ends)
        sides |= zip(span.ends, _sides(span, flexibilities[span], left, right), strict=True)
        hinges |= hinge_moments(span, left, right)
    continuities = tuple(_continuities(beam, sides))
    names = list(dict.fromkeys(name for moment in moments.values() for name in moment.terms))
    equations = [*hinges.values(), *(continuity.equation for continuity in continuities)]
    unknowns = solve_equations(equations, names + [f"psi_{hinge}" for hinge in hinges])
    return ThreeMoment(beam, flexibilities, moments, continuities, hinges, unknowns)


class _Side(NamedTuple):
    """One span's terms in the equation at a support. The defaults are the rigid span's."""

    M_near: Linear = Linear()
    M_far: Linear = Linear()
    l_near: Value = ZERO  # in a uniform span, both are L/I
    l_far: Value = ZERO
    theta: Linear = Linear()  # times EI, as is beta
    beta: Value = ZERO


def _clapeyron(left: _Side, right: _Side) -> Linear:
    """The equation at the top of this file, as its left side minus its right."""
    moments: Linear = (
        left.M_far * left.l_far
        + (left.M_near * left.l_near + right.M_near * right.l_near) * 2
        + right.M_far * right.l_far
    )
    loads: Linear = (left.theta - right.theta) * 6 + (left.beta - right.beta) * 6
    return (moments - loads).simplified()


def _sides(span: Span, flexible: Flexibility, left: Linear, right: Linear) -> tuple[_Side, _Side]:
    """The span as seen from its left support, and from its right."""
    theta_left, theta_right = simple_rotations(span, flexible)
    beta, l_far = span.model.times_EI(span.chord_rotation), 6 * flexible.cross
    return (
        _Side(left, right, 3 * flexible.near, l_far, theta_left, beta),
        _Side(right, left, 3 * flexible.far, l_far, theta_right, beta),
    )


def _support_moments(beam: ContinuousBeam) -> Iterator[tuple[str, Linear]]:
    """The sagging moment at each span end: unknown, except at an outer pin or a hinge."""
    model = beam.model
    overhangs = {overhang.end[0]: overhang.moment for overhang in beam.overhangs}
    for span in beam.spans:
        for end, sense in zip(span.ends, (1, -1), strict=True):
            node, applied = end[0], model.node_loads[end[0]].moment
            if model.is_fixed(node):
                yield end, unknown(bending_name(model, end))
            elif node in (beam.joints[0], beam.joints[-1]) or model.structure.is_hinge(node):
                yield end, Linear(simplify(sense * (applied - overhangs.get(node, 0))))
            else:
                just_left = unknown(bending_name(model, model.ends_at(node)[0]))
                yield end, just_left + applied if sense == 1 else just_left


def _continuities(beam: ContinuousBeam, sides: Mapping[str, _Side]) -> Iterator[Continuity]:
    def continuity(node: str, left: Span | None, right: Span | None) -> Continuity:
        before = sides[left.ends[1]] if left else _Side()
        after = sides[right.ends[0]] if right else _Side()
        return Continuity(node, left, right, _clapeyron(before, after))

    supports = zip(beam.joints, [None, *beam.spans], [*beam.spans, None], strict=True)
    for node, left, right in supports:
        if beam.model.is_fixed(node):
            if left:
                yield continuity(node, left, None)
            if right:
                yield continuity(node, None, right)
        elif left and right and not beam.model.structure.is_hinge(node):
            yield continuity(node, left, right)


METHOD = MethodSpec(three_moment, solves_indeterminate=True)
