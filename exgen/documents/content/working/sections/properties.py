"""A section's properties by the parallel-axis table."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from exgen.documents.content.model import (
    Block,
    Equations,
    Heading,
    Paragraph,
    Table,
)
from exgen.documents.content.statement import quantity_tex
from exgen.documents.content.working.tex import added, chain, less, over, raised, times
from exgen.documents.maths.notation import symbol, tex, unit_tex
from exgen.mechanics.algebra.values import Value, letters, simplify, total
from exgen.mechanics.sections.parts import Part
from exgen.mechanics.sections.properties import (
    ALIASES,
    AXES,
    OF_SHEAR,
    PROPERTIES,
    Axis,
    properties_of,
)
from exgen.mechanics.sections.section import Section
from exgen.mechanics.sections.shear import critical_cut, cut_at
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, translate

_DIGITS = 5


def section_working(
    section: Section, wanted: Collection[str], units: DisplayUnits | None, lang: Language
) -> list[Block]:
    """`section` is in `units`. Only the steps that lead to the `wanted` properties are set out."""
    writer = _Writer(section, {*wanted}, units, lang)
    blocks: list[Block] = [Heading(translate(lang, "sections.heading"))]
    about_y = writer.wanted & {*AXES[1]}
    if writer.wanted - about_y - {"A"} or not about_y:
        blocks += writer.about(AXES[0], section, "y")
    if about_y:
        blocks += writer.about(AXES[1], section.turned, "x")
    return [*blocks, *writer.shear()]


def _n(value: Value) -> str:
    return tex(simplify(value), _DIGITS)


def _area(part: Part) -> str:
    is_round = part.shape == "circle"
    size = (
        over(times(r"\pi", raised(_n(part.width), 2)), "4")
        if is_round
        else times(_n(part.width), _n(part.height))
    )
    return "-" * part.is_hole + size


def _own_inertia(part: Part) -> str:
    if part.shape == "circle":
        return "-" * part.is_hole + over(times(r"\pi", raised(_n(part.width), 4)), "64")
    return "-" * part.is_hole + over(times(_n(part.width), raised(_n(part.height), 3)), "12")


class _Writer(NamedTuple):
    section: Section
    wanted: set[str]
    units: DisplayUnits | None
    lang: Language

    def about(self, axis: Axis, section: Section, across: str) -> Iterator[Block]:
        """`across` is the coordinate square to the axis, and `section` is turned to make it y."""
        yield self._heading(f"centroid-{across}")
        yield from self._centroid(axis, section, across)
        others = {*AXES[across == "y"], "A", axis.centroid, axis.far}
        if self.wanted - others:
            yield self._heading(f"inertia-{across}")
            yield from self._inertia(axis, section, across)
        if lines := tuple(self._from_inertia(axis, section)):
            yield Equations(lines)

    def shear(self) -> Iterator[Block]:
        if not self.wanted & {*OF_SHEAR}:
            return
        yield self._heading("shear")
        for at in (at for at in "G1" if self.wanted & {f"S_{at}", f"b_{at}"}):
            section = self.section
            cut = cut_at(section, section.centroid) if at == "G" else critical_cut(section)
            level = self._amount(cut.level - section.bottom, 1)
            is_central = not section.compare(cut.level, section.centroid)
            name = "cut-G" if at == "G" else "cut-1-central" if is_central else "cut-1"
            values = {"level": f"${level}$"} if name == "cut-1" else {}
            yield Paragraph(translate(self.lang, f"sections.{name}", **values))
            moments = added(times(_n(piece.area), _n(piece.arm)) for piece in cut.pieces)
            yield Equations((self._line(f"S_{at}", moments), self._line(f"b_{at}")))

    def _centroid(self, axis: Axis, section: Section, across: str) -> Iterator[Block]:
        parts = section.parts
        if len(parts) == 1:
            half = over(_n(parts[0].height), "2")
            yield Equations((self._line("A", _area(parts[0])), self._line(axis.centroid, half)))
            return
        arms = [part.y - section.bottom for part in parts]
        moments = [part.area * arm for part, arm in zip(parts, arms, strict=True)]
        rows = [
            (f"({n})", chain(_area(part), _n(part.area)), _n(arm), _n(moment))
            for n, (part, arm, moment) in enumerate(zip(parts, arms, moments, strict=True), 1)
        ]
        holes = translate(self.lang, "sections.holes") if any(p.is_hole for p in parts) else ""
        words = [translate(self.lang, f"sections.measure-{across}"), holes]
        yield Paragraph(translate(self.lang, "sheet.space").join(filter(None, words)))
        head = self._head(("A_i", 2), (f"{across}_i", 1), (f"A_i {across}_i", 3))
        sums = (r"\Sigma", _n(section.area), "", _n(total(moments)))
        yield Table(head, (*rows, sums), total=True)
        formula = over(rf"\Sigma A_i {across}_i", "A")
        yield Equations(
            (self._line("A"), self._line(axis.centroid, formula, over(sums[3], sums[1])))
        )

    def _inertia(self, axis: Axis, section: Section, across: str) -> Iterator[Block]:
        parts = section.parts
        if len(parts) == 1:
            yield Equations((self._line(axis.inertia, _own_inertia(parts[0])),))
            return
        arms = [simplify(part.y - section.centroid) for part in parts]
        shifts = [part.area * arm**2 for part, arm in zip(parts, arms, strict=True)]
        rows = [
            (f"({n})", chain(_own_inertia(part), _n(part.own_inertia)), _n(arm), _n(shift))
            for n, (part, arm, shift) in enumerate(zip(parts, arms, shifts, strict=True), 1)
        ]
        yield Paragraph(translate(self.lang, "sections.parallel-axis"))
        arm = f"{across}_i-{across}_G"
        sums = (r"\Sigma", _n(total(part.own_inertia for part in parts)), "", _n(total(shifts)))
        yield Table(
            self._head(("I_0", 4), (arm, 1), (f"A_i({arm})^2", 4)), (*rows, sums), total=True
        )
        yield Equations((self._line(axis.inertia, added([sums[1], sums[3]])),))

    def _from_inertia(self, axis: Axis, section: Section) -> Iterator[str]:
        known, wanted = properties_of(self.section), {ALIASES.get(n, n) for n in self.wanted}
        edges = {axis.near_modulus: axis.centroid, axis.far_modulus: axis.far}
        if axis.modulus in wanted:
            is_near = known[axis.modulus] == known[axis.near_modulus]
            edges[axis.modulus] = axis.centroid if is_near else axis.far
        if axis.far in wanted or any(edges[n] == axis.far for n in wanted & edges.keys()):
            yield self._line(
                axis.far, less(_n(section.top - section.bottom), _n(known[axis.centroid]))
            )
        for name in (name for name in edges if name in wanted):
            named = over(symbol(axis.inertia), symbol(edges[name]))
            yield self._line(name, named, over(_n(known[axis.inertia]), _n(known[edges[name]])))
        if axis.radius in wanted:
            ratio = over(_n(known[axis.inertia]), _n(known["A"]))
            yield self._line(axis.radius, rf"\sqrt{{{ratio}}}")

    def _heading(self, name: str) -> Heading:
        return Heading(translate(self.lang, f"sections.{name}"), 2)

    def _head(self, *columns: tuple[str, int]) -> tuple[str, ...]:
        if not self.units or letters(self.section.area):
            return "", *(name for name, _ in columns)
        return "", *(rf"{name}\ ({unit_tex(self.units.unit((0, n)))})" for name, n in columns)

    def _amount(self, value: Value, power: int) -> str:
        unit = self.units.unit((0, power)) if self.units else ""
        return quantity_tex(simplify(value), unit, _DIGITS)

    def _line(self, name: str, *steps: str) -> str:
        value = properties_of(self.section)[name]
        return chain(symbol(name), *steps, self._amount(value, PROPERTIES[name].power))
