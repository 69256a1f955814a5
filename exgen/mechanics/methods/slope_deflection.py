"""The slope-deflection method (たわみ角法).

    M_AB = 2EK₀k (2θ_A + θ_B − 3R) + C_AB,  and at each joint ΣM = the applied moment

End moments M, fixed-end moments C, rotations θ and the chord rotation R are clockwise. k = K/K₀ is
the stiffness ratio, with K = I/L. Each unknown is a rotation or a deflection times EK₀, so the
equations hold no EI. Spans of 4 m and 6 m between fixed ends, under 30 kN/m:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import DistributedLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (4, 0), "C": (10, 0)},
...     supports={"A": "fixed", "B": "roller", "C": "fixed"},
...     loads=(DistributedLoad("AB", 30, 30), DistributedLoad("BC", 30, 30)),
... )
>>> steps = slope_deflection(Model(beam))
>>> print(steps.unknowns["theta_B"], steps.response().moment("BA"))
5/2 70
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods.fixed_end import Pair, fixed_end_moments
from exgen.mechanics.methods.frames.scope import frame_obstacle
from exgen.mechanics.methods.frames.slope_deflection import frame_slope_deflection
from exgen.mechanics.methods.interface import MethodSpec, Steps
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.joints import moment_equilibrium
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


@dataclass(frozen=True)
class SpanConstants:
    span: Span
    k: Value  # the stiffness ratio K/K₀
    fixed_end: Pair


@dataclass(frozen=True)
class SlopeDeflection:
    beam: ContinuousBeam
    standard: Value  # K₀, with the standard I as 1
    spans: tuple[SpanConstants, ...]
    end_moments: dict[str, Linear]  # in the unknowns
    equations: dict[str, Linear]  # one for each unknown, and named after it
    unknowns: dict[str, Value]

    def response(self) -> Response:
        moments = {end: moment.at(self.unknowns) for end, moment in self.end_moments.items()}
        times_EI = {name: value / self.standard for name, value in self.unknowns.items()}
        return Response(self.beam.model, self.beam.all_moments(moments), times_EI=times_EI)


def slope_deflection(model: Model) -> SlopeDeflection:
    beam = ContinuousBeam(model, _joints(model))
    standard = beam.standard_stiffness()
    spans = tuple(
        SpanConstants(
            span, simplify(span.stiffness / standard), fixed_end_moments(span.loads, span.length)
        )
        for span in beam.spans
    )
    return solve_joint_equations(beam, standard, spans, member_equations(spans, standard))


def member_equations(spans: tuple[SpanConstants, ...], standard: Value) -> dict[str, Linear]:
    moments = {}
    for constants in spans:
        span = constants.span
        rotations = [span.model.rotation(end) for end in span.ends]
        left, right = (_deflection(span.model, node, standard) for node in span.name)
        chord = (right - left) / span.length
        for near, far in ((0, 1), (1, 0)):
            rotation_terms = rotations[near] * 2 + rotations[far] - chord * 3
            moments[span.ends[near]] = (
                rotation_terms * (2 * constants.k) + constants.fixed_end[near]
            ).simplified()
    return moments


def solve_joint_equations(
    beam: ContinuousBeam,
    standard: Value,
    spans: tuple[SpanConstants, ...],
    moments: dict[str, Linear],
) -> SlopeDeflection:
    """ΣM = 0 at every joint that can rotate, and ΣY = 0 at every joint without a support."""
    overhangs = {overhang.end: Linear(overhang.moment) for overhang in beam.overhangs}
    equations = moment_equilibrium(beam.model, moments | overhangs, beam.joints)
    for left, right in pairwise(beam.spans):
        if (node := right.name[0]) not in beam.model.supported:
            carried = sum(load.resultant for load in left.loads) - beam.model.node_loads[node].up
            equations[f"delta_{node}"] = _shear(left, moments) - _shear(right, moments) - carried
    equations = {name: equation.simplified() for name, equation in equations.items()}
    unknowns = solve_equations(equations.values(), list(equations))
    return SlopeDeflection(beam, standard, spans, moments, equations, unknowns)


def _joints(model: Model) -> list[str]:
    """The supports, and between them every hinge and every change of EI."""
    first, last = (model.nodes.index(model.supported[place]) for place in (0, -1))
    return [
        node
        for node in model.nodes[first : last + 1]
        if node in model.supported
        or model.structure.is_hinge(node)
        or len({model.member(end).rigidity for end in model.ends_at(node)}) > 1
    ]


def _deflection(model: Model, node: str, standard: Value) -> Linear:
    if node not in model.supported:
        return unknown(f"delta_{node}")
    return Linear(model.times_EI(model.settlement(node)) * standard)


def _shear(span: Span, moments: Mapping[str, Linear]) -> Linear:
    """Q at the left end: Q₀ − (M_AB + M_BA)/L."""
    near, far = span.ends
    turning: Linear = (moments[near] + moments[far]) / span.length
    return Linear(span.simple_shear) - turning


def _beam_or_frame(model: Model) -> Steps:
    return slope_deflection(model) if model.structure.is_beam else frame_slope_deflection(model)


METHOD = MethodSpec(
    _beam_or_frame, solves_frames=True, solves_indeterminate=True, obstacle=frame_obstacle
)
