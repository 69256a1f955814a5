"""A frame's rotations and displacements, from its end moments and its sways.

    θ_A = R + [2(M_AB − C_AB) − (M_BA − C_BA)] L/6EI

gives a joint's rotation from a span's chord rotation R. Along an overhang or inside a span it is
used the other way: θ at one node gives R, and so the movement of the next node.
"""

from collections.abc import Iterator, Mapping, Sequence

from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.spans import Span


class Displacements(Mapping[str, Value]):
    """theta, u and delta of every node, times the standard EI. Each is found when it is read."""

    def __init__(
        self,
        frame: Frame,
        moments: Mapping[str, Value],
        sway_angles: Sequence[Value],
        known: Mapping[str, Value],
    ) -> None:
        self._frame, self._model, self._moments = frame, frame.model, moments
        self.sway_angles, self._values = sway_angles, dict(known)
        inner = [member.name for span in frame.spans for member in span.members[:-1]]
        # For each node that is no joint, the member that leads to it, named toward it.
        self.approaches = {end[1]: end for end in (*inner, *frame.overhanging)}
        # For each rotation, the member end to find it from: the end of a span, if there is one.
        ends = [end for node in self._model.nodes for end in self._model.ends_at(node)]
        ends += reversed(frame.span_at)
        self.rotating_ends = {self._model.rotation_name(end): end for end in ends}
        moves = [f"{part}_{node}" for node in self._model.nodes for part in ("u", "delta")]
        self._names = dict.fromkeys([*self.rotating_ends, *moves])

    def __getitem__(self, name: str) -> Value:
        if name not in self._names:
            raise KeyError(name)
        if name not in self._values:
            is_rotation = name in self.rotating_ends
            value = self._rotation(name) if is_rotation else self._translation(*name.split("_"))
            self._values[name] = simplify(value)
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def span_chord(self, span: Span) -> Value:
        """R of a span."""
        turns = zip(self._frame.sways, self.sway_angles, strict=True)
        settled = self._model.times_EI(self._frame.settlement_rotation(span))
        return total([settled, *(sway.rotations.get(span.name, ZERO) * R for sway, R in turns)])

    def approach_chord(self, end: str) -> Value:
        """R of one of the `approaches`."""
        return simplify(self[self._model.rotation_name(end)] - self._member_bend(end))

    def _rotation(self, name: str) -> Value:
        end = self.rotating_ends[name]
        if self._model.is_clamped(end):
            return ZERO
        if end in self._frame.span_at:
            span = self._frame.span_at[end]
            fixed_end = {each: self._frame.fixed_end[each] for each in span.ends}
            return self.span_chord(span) + self._bend(end, fixed_end, span.stiffness)
        approach = self.approaches[end[0]]
        return self.approach_chord(approach) + self._member_bend(approach[::-1])

    def _translation(self, direction: str, node: str) -> Value:
        if node in self.approaches:
            approach = self.approaches[node]
            dx, dy = self._model.structure.offset(approach)
            arm = dy if direction == "u" else dx
            turned = arm * self.approach_chord(approach) if arm != 0 else ZERO
            return self[f"{direction}_{approach[0]}"] + turned
        moves = [
            sway.lever * R
            for sway, R in zip(self._frame.sways, self.sway_angles, strict=True)
            if sway.direction == direction and node in sway.moving
        ]
        settled = self._frame.settled[node] if direction == "delta" else ZERO
        return total([self._model.times_EI(settled), *moves])

    def _member_bend(self, end: str) -> Value:
        member = self._model.member(end)
        pair = fixed_end_moments(member.transverse_loads, member.length)
        fixed_end = dict(zip(member.ends, pair, strict=True))
        return self._bend(end, fixed_end, member.rigidity / member.length)

    def _bend(self, end: str, fixed_end: Mapping[str, Value], K: Value) -> Value:
        """θ − R at `end`. `fixed_end` has the two ends of its member."""
        excess = {each: self._moments[each] - C for each, C in fixed_end.items()}
        return (2 * excess.pop(end) - sum(excess.values())) / (6 * K)


def frame_response(
    frame: Frame,
    moments: Mapping[str, Value],
    psi: Sequence[Value],
    phi: Mapping[str, Value] | None = None,
) -> Response:
    """From the spans' end moments, ψ = −6EK₀R of each sway, and any φ = 2EK₀θ, by its θ's name."""
    every = frame.all_moments(moments)
    angles = [simplify(each / (-6 * frame.standard)) for each in psi]
    rotations = {name: simplify(each / (2 * frame.standard)) for name, each in (phi or {}).items()}
    return Response(frame.model, every, times_EI=Displacements(frame, every, angles, rotations))
