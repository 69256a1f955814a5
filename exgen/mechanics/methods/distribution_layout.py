"""Setting out a beam for moment distribution, and reading the beam's moments off the table."""

from dataclasses import dataclass
from fractions import Fraction

from exgen.mechanics.algebra.linear import eliminate, unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods import effective_stiffness as effective
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.flexibility import end_rotations, flexibility, hinge_moments
from exgen.mechanics.methods.moment_distribution import (
    DistributionLayout,
    DistributionTable,
    End,
    Joint,
    Row,
)
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


@dataclass(frozen=True)
class MomentDistribution:
    beam: ContinuousBeam
    plain: DistributionLayout  # before any effective stiffness
    symmetry: int  # as `effective_stiffness.symmetry`, where the table is of the left half only
    pinned: dict[str, Value]  # the ends released beforehand, and their moments
    table: DistributionTable

    def response(self) -> Response:
        return self.read(self.table.limit)

    def stopped(self) -> Response:
        return self.read(self.table.sums)

    def read(self, sums: Row) -> Response:
        mirror = effective.mirror_ends(self.plain)
        right = {
            mirror[end]: simplify(self.symmetry * M) for end, M in sums.items() if self.symmetry
        }
        return Response(self.beam.model, self.beam.all_moments(sums | right))


def moment_distribution(model: Model, *, effective_stiffness: bool = True) -> MomentDistribution:
    beam = ContinuousBeam(model)
    # With an even number of spans there is no middle member to give an effective stiffness.
    halve = effective_stiffness and len(beam.spans) % 2 == 1
    return set_out(beam, plain_layout(beam), halve=halve, release=effective_stiffness)


def set_out(
    beam: ContinuousBeam, plain: DistributionLayout, *, halve: bool, release: bool
) -> MomentDistribution:
    """`halve` uses symmetry if there is any, and `release` uses 3/4 at pinned ends."""
    symmetry = effective.symmetry(plain) if halve else 0
    layout = effective.left_half(plain, symmetry) if symmetry else plain
    pinned = effective.pinned_ends(layout) if release else {}
    if pinned:
        layout = effective.release_pinned_ends(layout)
    table = DistributionTable(layout, layout.distribution_factors())
    return MomentDistribution(beam, plain, symmetry, pinned, table)


def every_setting_out(beam: ContinuousBeam, plain: DistributionLayout) -> list[MomentDistribution]:
    """The different tables that a student could rightly draw up, the plain one first."""
    found: list[MomentDistribution] = []
    for halve, release in ((False, False), (False, True), (True, False), (True, True)):
        steps = set_out(beam, plain, halve=halve, release=release)
        if all(steps.table.layout != other.table.layout for other in found):
            found.append(steps)
    return found


def plain_layout(beam: ContinuousBeam) -> DistributionLayout:
    model, standard = beam.model, beam.standard_stiffness()
    ends = {overhang.end: End("", ZERO, ZERO, overhang.moment) for overhang in beam.overhangs}
    for span in beam.spans:
        ends |= _uniform_ends(span, standard) if span.is_uniform else _other_ends(span, standard)
    in_order = {end: ends[end] for node in beam.joints for end in model.ends_at(node)}
    turning: dict[str, list[str]] = {}
    for end in in_order:
        if not model.is_fixed(end[0]):
            turning.setdefault(model.rotation_name(end), []).append(end)
    joints = (Joint(tuple(e), model.node_loads[e[0][0]].moment) for e in turning.values())
    return DistributionLayout(in_order, tuple(joints))


def settlement_moment(span: Span) -> Value:
    """−6EKR, at both ends of a uniform span."""
    return simplify(-6 * span.stiffness * span.model.times_EI(span.chord_rotation))


def _uniform_ends(span: Span, standard: Value) -> dict[str, End]:
    k, half, settled = simplify(span.stiffness / standard), Fraction(1, 2), settlement_moment(span)
    near, far = (simplify(C + settled) for C in fixed_end_moments(span.loads, span.length))
    first, second = span.ends
    return {first: End(second, k, half, near), second: End(first, k, half, far)}


def _other_ends(span: Span, standard: Value) -> dict[str, End]:
    """A span with a hinge or a change of EI has a stiffness and a carry-over of its own."""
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
        ends[end] = End(other, simplify(own / (4 * standard)), carry_over, moments[end].constant)
    return ends
