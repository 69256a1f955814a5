"""What both methods start from: a frame's spans, stiffness ratios, fixed-end moments and sways."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from exgen.mechanics.algebra.linear import unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.distribution_table import Joint, MemberEnd, Row, TableSetup
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.frames.layout import find_spans, is_column, overhanging_ends, position
from exgen.mechanics.methods.frames.sway import JointMovements, Sway
from exgen.mechanics.methods.statics import Statics, added, statics
from exgen.mechanics.structure.joints import moment_equilibrium
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import Span, standard_stiffness


@dataclass(frozen=True)
class Frame:
    """Moments are clockwise, and by member end."""

    statics: Statics  # for the overhangs
    spans: tuple[Span, ...]
    overhanging: tuple[str, ...]  # the inner end of each overhanging member, outermost first
    standard: Value  # K₀, with the standard I as 1
    k: dict[str, Value]  # the stiffness ratio K/K₀, by span
    fixed_end: Row  # C, from the loads alone
    overhang_moments: Row  # at both ends of every overhanging member
    sways: tuple[Sway, ...]
    settled: dict[str, Value]  # how far each joint drops while no sway has happened

    @property
    def model(self) -> Model:
        return self.statics.model

    @cached_property
    def joints(self) -> list[str]:
        """The nodes where spans end, floor by floor from the left.

        A column's foot goes with its top, on the outside, so that a portal reads A, B, C, D.
        """
        at = {node: position(self.model, node) for span in self.spans for node in span.name}
        places = {node: (y, x, 0) for node, (x, y) in at.items()}
        for column in filter(is_column, self.spans):
            foot, top = column.name[0], column.name[1]
            if len(self.model.ends_at(foot)) == 1:
                x, y = at[top]
                places[foot] = y, x, 1 if all(x >= other for other, _ in at.values()) else -1
        return sorted(places, key=places.__getitem__)

    @cached_property
    def span_at(self) -> dict[str, Span]:
        return {end: span for span in self.spans for end in span.ends}

    def settlement_rotation(self, span: Span) -> Value:
        """R = (δ_right − δ_left)/L of a beam whose ends settle; clockwise."""
        left, right = (self.settled[node] for node in span.name)
        return ZERO if is_column(span) else simplify((right - left) / span.length)

    def settlement_psi(self, span: Span) -> Value:
        """ψ = −6EK₀R from settlement."""
        return simplify(-6 * self.standard * self.model.times_EI(self.settlement_rotation(span)))

    @cached_property
    def setup(self) -> TableSetup:
        """Every member end at a joint, with sway held and no effective stiffness."""
        ends = {
            end: self._member_end(end)
            for node in self.joints
            for end in sorted(self.model.ends_at(node), key=self._side)
        }
        named = {end: unknown(end) for end in ends}
        joints = (
            Joint(tuple(end for end in ends if end in equation.terms), -equation.constant)
            for equation in moment_equilibrium(self.model, named, self.joints).values()
        )
        return TableSetup(ends, tuple(joints))

    def all_moments(self, moments: Mapping[str, Value]) -> Row:
        """The end moments of every member, from those of the spans."""
        found = dict(self.overhang_moments)
        for span in self.spans:
            found |= span.member_moments(*(moments[end] for end in span.ends))
        return found

    def _member_end(self, end: str) -> MemberEnd:
        if end in self.overhang_moments:
            return MemberEnd("", ZERO, ZERO, self.overhang_moments[end])
        span = self.span_at[end]
        k, far = self.k[span.name], span.ends[end == span.ends[0]]
        fixed_end = simplify(self.fixed_end[end] + k * self.settlement_psi(span))
        return MemberEnd(far, k, Fraction(1, 2), fixed_end)

    def _side(self, end: str) -> tuple[float, float]:
        """The order of a table's columns: left beam, lower column, upper column, right beam."""
        return position(self.model, end[1])


def build_frame(model: Model) -> Frame:
    overhanging, equilibrium = overhanging_ends(model), statics(model)
    spans = find_spans(model, overhanging)
    standard = standard_stiffness(spans)
    loads = [force for force in equilibrium.external_forces if not force.reaction]
    movements = JointMovements(model, spans, overhanging, loads)
    return Frame(
        statics=equilibrium,
        spans=spans,
        overhanging=tuple(overhanging),
        standard=standard,
        k={span.name: simplify(span.stiffness / standard) for span in spans},
        fixed_end={
            end: moment
            for span in spans
            for end, moment in zip(
                span.ends, fixed_end_moments(span.loads, span.length), strict=True
            )
        },
        overhang_moments={
            end: added(equilibrium.cut("M", end)).constant
            for inner in overhanging
            for end in (inner, inner[::-1])
        },
        sways=movements.sways,
        settled=movements.settled,
    )
