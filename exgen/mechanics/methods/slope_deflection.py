"""The slope-deflection method (たわみ角法).

    M_AB = 2EK₀k (2θ_A + θ_B − 3R) + C_AB

Each unknown is a rotation or a deflection times EK₀, so the equations hold no EI.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods.fixed_end import Pair, fixed_end_moments
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.joints import moment_balances
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


@dataclass(frozen=True)
class Member:
    span: Span
    k: Value  # the stiffness ratio K/K₀
    fixed_end: Pair


@dataclass(frozen=True)
class SlopeDeflection:
    beam: ContinuousBeam
    standard: Value  # K₀, with the standard I as 1
    members: tuple[Member, ...]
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
    members = tuple(
        Member(
            span, simplify(span.stiffness / standard), fixed_end_moments(span.loads, span.length)
        )
        for span in beam.spans
    )
    return balance(beam, standard, members, member_equations(members, standard))


def member_equations(members: tuple[Member, ...], standard: Value) -> dict[str, Linear]:
    moments = {}
    for member in members:
        span = member.span
        rotations = [span.model.rotation(end) for end in span.ends]
        left, right = (_deflection(span.model, node, standard) for node in span.name)
        chord = (right - left) / span.length
        for near, far in ((0, 1), (1, 0)):
            bent = rotations[near] * 2 + rotations[far] - chord * 3
            moments[span.ends[near]] = (bent * (2 * member.k) + member.fixed_end[near]).tidied()
    return moments


def balance(
    beam: ContinuousBeam, standard: Value, members: tuple[Member, ...], moments: dict[str, Linear]
) -> SlopeDeflection:
    """Moments balance at every joint that can turn, and shears at every one that can drop."""
    overhangs = {overhang.end: Linear(overhang.moment) for overhang in beam.overhangs}
    equations = moment_balances(beam.model, moments | overhangs, beam.joints)
    for left, right in pairwise(beam.spans):
        if (node := right.name[0]) not in beam.model.supported:
            carried = sum(load.resultant for load in left.loads) - beam.model.node_loads[node].up
            equations[f"delta_{node}"] = _shear(left, moments) - _shear(right, moments) - carried
    equations = {name: equation.tidied() for name, equation in equations.items()}
    unknowns = solve_equations(equations.values(), list(equations))
    return SlopeDeflection(beam, standard, members, moments, equations, unknowns)


def _joints(model: Model) -> list[str]:
    """The supports, and between them every hinge and every change of EI."""
    first, last = (model.nodes.index(model.supported[place]) for place in (0, -1))
    return [
        node
        for node in model.nodes[first : last + 1]
        if node in model.supported
        or model.structure.is_hinge(node)
        or len({model.bar(end).rigidity for end in model.ends_at(node)}) > 1
    ]


def _deflection(model: Model, node: str, standard: Value) -> Linear:
    if node not in model.supported:
        return unknown(f"delta_{node}")
    return Linear(model.times_EI(model.settlement(node)) * standard)


def _shear(span: Span, moments: Mapping[str, Linear]) -> Linear:
    """At the left end."""
    near, far = span.ends
    turning: Linear = (moments[near] + moments[far]) / span.length
    return Linear(span.simple_shear) - turning
