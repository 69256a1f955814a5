"""The three-moment equation (3連モーメント法): the slope is continuous over each support.

    (L₁/I₁) M_A + 2 (L₁/I₁ + L₂/I₂) M_B + (L₂/I₂) M_C = 6E (θˡ − θʳ) + 6E (β₁ − β₂)

A fixed end is continuous with an imaginary rigid span. I is a multiple of the standard one.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods.flexibility import (
    Flexibility,
    end_rotations,
    flexibility,
    hinge_moments,
)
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
        clockwise = {end: M if end in model.bars else M * -1 for end, M in sagging.items()}
        moments = {end: moment.at(self.unknowns) for end, moment in clockwise.items()}
        return Response(model, self.beam.all_moments(moments))


def three_moment(model: Model) -> ThreeMoment:
    beam = ContinuousBeam(model)
    return make_continuous(beam, {span: flexibility(span) for span in beam.spans})


def make_continuous(beam: ContinuousBeam, flexibilities: Mapping[Span, Flexibility]) -> ThreeMoment:
    moments = dict(_support_moments(beam))
    slopes: dict[str, Linear] = {}
    hinges: dict[str, Linear] = {}
    for span in beam.spans:
        left, right = (moments[end] for end in span.ends)
        slopes |= zip(span.ends, end_rotations(span, flexibilities[span], left, right), strict=True)
        hinges |= hinge_moments(span, left, right)
    continuities = tuple(_continuities(beam, slopes))
    names = list(dict.fromkeys(name for moment in moments.values() for name in moment.terms))
    equations = [*hinges.values(), *(continuity.equation for continuity in continuities)]
    unknowns = solve_equations(equations, names + [f"psi_{hinge}" for hinge in hinges])
    return ThreeMoment(beam, flexibilities, moments, continuities, hinges, unknowns)


def _support_moments(beam: ContinuousBeam) -> Iterator[tuple[str, Linear]]:
    """Unknown over an inner or a fixed support; elsewhere known from the loads beyond it."""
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


def _continuities(beam: ContinuousBeam, slopes: Mapping[str, Linear]) -> Iterator[Continuity]:
    def continuity(node: str, left: Span | None, right: Span | None) -> Continuity:
        before = slopes[left.ends[1]] if left else Linear()
        after = slopes[right.ends[0]] if right else Linear()
        return Continuity(node, left, right, ((after - before) * 6).tidied())

    sides = zip(beam.joints, [None, *beam.spans], [*beam.spans, None], strict=True)
    for node, left, right in sides:
        if beam.model.is_fixed(node):
            if left:
                yield continuity(node, left, None)
            if right:
                yield continuity(node, None, right)
        elif left and right and not beam.model.structure.is_hinge(node):
            yield continuity(node, left, right)
