"""Moment distribution (固定法): from a beam to its table, and from the table to its moments.

    D = DF × (applied moment − ΣM at the joint),  DF = k/Σk,  C = D/2 at the far end

Moments are clockwise on the member end. The results are the sums that the table converges to.
Spans of 4 m and 6 m between fixed ends, under 30 kN/m:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import DistributedLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (4, 0), "C": (10, 0)},
...     supports={"A": "fixed", "B": "roller", "C": "fixed"},
...     loads=(DistributedLoad("AB", 30, 30), DistributedLoad("BC", 30, 30)),
... )
>>> table = moment_distribution(Model(beam)).table
>>> print(table.factors["BA"], table.sums["AB"], table.sums["BA"])
3/5 -25 70
"""

from dataclasses import dataclass
from fractions import Fraction

from exgen.mechanics.algebra.linear import eliminate, unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods import effective_stiffness as effective
from exgen.mechanics.methods.distribution_table import (
    DistributionTable,
    Joint,
    MemberEnd,
    Row,
    TableSetup,
)
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.flexibility import end_rotations, flexibility, hinge_moments
from exgen.mechanics.methods.frames.moment_distribution import frame_moment_distribution
from exgen.mechanics.methods.frames.scope import frame_obstacle
from exgen.mechanics.methods.interface import MethodSpec, Steps
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


@dataclass(frozen=True)
class MomentDistribution:
    beam: ContinuousBeam
    plain: TableSetup  # before any effective stiffness
    symmetry: int  # as `effective_stiffness.symmetry`, where the table is of the left half only
    pinned: dict[str, Value]  # the ends released beforehand, and their moments
    table: DistributionTable

    def response(self) -> Response:
        return self.read(self.table.limit)

    def stopped(self) -> Response:
        """From the table as the course stops it, after three cycles."""
        return self.read(self.table.sums)

    def read(self, sums: Row) -> Response:
        """From the sums of a table. Those of a half table are mirrored."""
        mirror = effective.mirror_ends(self.plain)
        right = {
            mirror[end]: simplify(self.symmetry * M) for end, M in sums.items() if self.symmetry
        }
        return Response(self.beam.model, self.beam.all_moments(sums | right))


def moment_distribution(model: Model) -> MomentDistribution:
    beam = ContinuousBeam(model)
    # With an even number of spans there is no middle member to give an effective stiffness.
    return build_table(beam, plain_setup(beam), halve=len(beam.spans) % 2 == 1, release=True)


def build_table(
    beam: ContinuousBeam, plain: TableSetup, *, halve: bool, release: bool
) -> MomentDistribution:
    """`halve` uses symmetry if there is any, and `release` uses 3/4 at pinned ends."""
    symmetry = effective.symmetry(plain) if halve else 0
    setup = effective.left_half(plain, symmetry) if symmetry else plain
    pinned = effective.pinned_ends(setup) if release else {}
    if pinned:
        setup = effective.release_pinned_ends(setup)
    table = DistributionTable(setup, setup.distribution_factors())
    return MomentDistribution(beam, plain, symmetry, pinned, table)


def allowed_tables(beam: ContinuousBeam, plain: TableSetup) -> list[MomentDistribution]:
    """The distinct right tables: plain (first), with 3/4, with symmetry, and with both."""
    found = []
    for halve in (False, True) if effective.symmetry(plain) else (False,):
        unreleased = build_table(beam, plain, halve=halve, release=False)
        found.append(unreleased)
        if effective.pinned_ends(unreleased.table.setup):
            found.append(build_table(beam, plain, halve=halve, release=True))
    return found


def plain_setup(beam: ContinuousBeam) -> TableSetup:
    """Every member end with its stiffness ratio k = K/K₀, and every joint that can rotate."""
    model, standard = beam.model, beam.standard_stiffness()
    ends = {overhang.end: MemberEnd("", ZERO, ZERO, overhang.moment) for overhang in beam.overhangs}
    for span in beam.spans:
        ends |= _uniform_ends(span, standard) if span.is_uniform else _other_ends(span, standard)
    in_order = {end: ends[end] for node in beam.joints for end in model.ends_at(node)}
    turning: dict[str, list[str]] = {}
    for end in in_order:
        if not model.is_fixed(end[0]):
            turning.setdefault(model.rotation_name(end), []).append(end)
    joints = (Joint(tuple(e), model.node_loads[e[0][0]].moment) for e in turning.values())
    return TableSetup(in_order, tuple(joints))


def settlement_moment(span: Span) -> Value:
    """−6EKR, at both ends of a uniform span."""
    return simplify(-6 * span.stiffness * span.model.times_EI(span.chord_rotation))


def _uniform_ends(span: Span, standard: Value) -> dict[str, MemberEnd]:
    k, half, settled = simplify(span.stiffness / standard), Fraction(1, 2), settlement_moment(span)
    near, far = (simplify(C + settled) for C in fixed_end_moments(span.loads, span.length))
    first, second = span.ends
    return {first: MemberEnd(second, k, half, near), second: MemberEnd(first, k, half, far)}


def _other_ends(span: Span, standard: Value) -> dict[str, MemberEnd]:
    """Stiffness, carry-over and fixed-end moments of a span with a hinge or a change of EI."""
    first, second = span.ends
    left, right = unknown(first), unknown(second) * -1
    near, far = end_rotations(span, flexibility(span), left, right)
    equations = [*hinge_moments(span, left, right).values()]
    equations += [near - unknown(f"theta_{first}"), far - unknown(f"theta_{second}")]
    moments = eliminate(equations, [first, second, *(f"psi_{hinge}" for hinge in span.hinges)])
    ends = {}
    for end, other in ((first, second), (second, first)):
        own, carried = (moments[name].terms.get(f"theta_{end}", ZERO) for name in (end, other))
        carry_over = ZERO if own == 0 else simplify(carried / own)
        ends[end] = MemberEnd(
            other, simplify(own / (4 * standard)), carry_over, moments[end].constant
        )
    return ends


def _beam_or_frame(model: Model) -> Steps:
    return (
        moment_distribution(model) if model.structure.is_beam else frame_moment_distribution(model)
    )


METHOD = MethodSpec(
    _beam_or_frame, solves_frames=True, solves_indeterminate=True, obstacle=frame_obstacle
)
