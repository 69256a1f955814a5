"""A frame's rotations and displacements, from φ and ψ or from its end moments."""

from collections.abc import Mapping

from exgen.documents.content.working.tex import added, chain, less, minus, over, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.frames.displacements import Displacements
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.structure.spans import Span


class DisplacementWriter:
    """`psi` has the arithmetic of each sway's ψ, and `phi` any φ, by the name of its θ."""

    def __init__(
        self, writer: SolutionWriter, frame: Frame, psi: list[str], phi: Mapping[str, str]
    ) -> None:
        found = writer.solution.response.times_EI
        assert isinstance(found, Displacements)
        self._writer, self._frame, self._found = writer, frame, found
        self._psi, self._phi = psi, phi
        self._step = writer.step("frames.displacements")

    def derive(self, name: str) -> None:
        kind, place = name.split("_")
        if kind == "theta":
            self._rotation(name, self._found.rotating_ends[name])
        elif place in self._found.approaches:
            self._beyond_joint(kind, self._found.approaches[place])
        else:
            self._of_joint(kind, place)

    def _rotation(self, name: str, end: str) -> None:
        if self._writer.model.is_clamped(end):
            self._step.write_result(name)
        elif name in self._phi:
            self._standard()
            self._step.write_result(name, over(self._phi[name], "2EK_{0}"))
        elif span := self._frame.span_at.get(end):
            chord = self._span_chord(span)
            self._step.write_result(name, added([self._bend(end, span), chord]))
        else:
            approach = self._found.approaches[end[0]]
            chord = self._approach_chord(approach)
            self._step.write_result(name, added([self._bend(approach[::-1]), chord]))

    def _of_joint(self, direction: str, node: str) -> None:
        """Its settlement, and h × R for each sway that carries it along."""
        writer = self._writer
        terms = [
            times(writer.tex(sway.lever), self._sway_angle(index))
            for index, sway in enumerate(self._frame.sways)
            if sway.direction == direction and node in sway.moving
        ]
        self._step.explain("frames.moved" if terms else "frames.held", node=node)
        settled = writer.tex(self._frame.settled[node]) if direction == "delta" else "0"
        self._step.write_result(f"{direction}_{node}", added([settled, *terms]))

    def _beyond_joint(self, direction: str, approach: str) -> None:
        writer, before = self._writer, f"{direction}_{approach[0]}"
        writer.derive(before)
        dx, dy = writer.structure.offset(approach)
        arm = dy if direction == "u" else dx
        turned = times(writer.tex(arm), self._approach_chord(approach)) if arm != 0 else "0"
        self._step.explain("frames.next-node")
        self._step.write_result(f"{direction}_{approach[1]}", added([symbol(before), turned]))

    def _sway_angle(self, index: int) -> str:
        """Derive R of a sway, and return its value."""
        R, name = self._per_EI(self._found.sway_angles[index]), f"R_{index + 1}"
        if self._psi[index] != "0" and self._writer.is_new(name):
            self._standard()
            self._step.explain("frames.from-psi")
            self._step.show(chain(symbol(name), minus(over(self._psi[index], "6EK_{0}")), R))
        return R

    def _span_chord(self, span: Span) -> str:
        """The arithmetic of a span's R."""
        terms = [self._writer.tex(self._frame.settlement_rotation(span))]
        for index, sway in enumerate(self._frame.sways):
            if share := sway.rotations.get(span.name):
                R = self._sway_angle(index)
                terms.append(R if share == 1 else times(self._writer.tex(share), R))
        return added(terms)

    def _approach_chord(self, end: str) -> str:
        """Derive R of a member from the rotation of its nearer end, and return its value."""
        writer, R = self._writer, self._per_EI(self._found.approach_chord(end))
        if writer.is_new(f"R_{end}"):
            rotation = writer.model.rotation_name(end)
            writer.derive(rotation)
            difference = less(writer.value(rotation), self._bend(end))
            self._step.explain("frames.next-chord")
            self._step.show(chain(symbol(f"R_{end}"), difference, R))
        return R

    def _bend(self, end: str, span: Span | None = None) -> str:
        """θ − R at an end of a span, or else of its own member."""
        writer = self._writer
        member = span or writer.model.member(end)
        loads = span.loads if span else writer.model.member(end).transverse_loads
        writer.derive(*(f"M_{each}" for each in member.ends))
        excess = {
            each: less(writer.value(f"M_{each}"), writer.tex(C))
            for each, C in zip(member.ends, fixed_end_moments(loads, member.length), strict=True)
        }
        self._step.explain("rotation")
        EI = writer.tex(writer.structure.rigidity(end))
        bent = less(times("2", excess.pop(end)), *excess.values())
        return times(over(writer.tex(member.length), times("6", EI)), bent)

    def _standard(self) -> None:
        if self._writer.is_new("EK_0"):
            self._step.show(standard_moment(self._writer, self._frame))

    def _per_EI(self, value: Value) -> str:
        return self._writer.tex(value / self._writer.structure.standard_rigidity)


def standard_moment(writer: SolutionWriter, frame: Frame) -> str:
    """EK₀ and its value."""
    EI = writer.structure.standard_rigidity
    quotient = over(writer.tex(EI), writer.tex(1 / frame.standard))
    return chain("EK_{0}", quotient, writer.amount(EI * frame.standard, "moment"))
