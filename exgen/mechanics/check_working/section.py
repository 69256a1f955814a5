"""The step sheet of a section's parallel-axis table."""

from collections.abc import Collection

from exgen.mechanics.check_working.expression import Expr, sum_of
from exgen.mechanics.check_working.sheet import BoxKind, StepSheet, wording
from exgen.mechanics.sections.properties import ALIASES, AXES, Axis
from exgen.mechanics.sections.section import Section


def section_sheet(section: Section, wanted: Collection[str], unit: str) -> StepSheet:
    """`section` is in `unit`. It has a table for each axis that a `wanted` property is about."""
    sheet, named = StepSheet(), {ALIASES.get(name, name) for name in wanted}
    about_y = named & {*AXES[1]}
    if named - about_y - {"A"} or not about_y:
        _table(sheet, section, AXES[0], named, unit)
    if about_y:
        _table(sheet, section.turned, AXES[1], named, unit)
    return sheet


def _table(sheet: StepSheet, section: Section, axis: Axis, wanted: set[str], unit: str) -> None:
    def kind(hint: str, power: int) -> BoxKind:
        return BoxKind(hint, unit=unit if power == 1 else f"{unit}^{power}")

    across, rows = axis.centroid[0], list[tuple[Expr, Expr, Expr]]()
    sheet.step(f"parts-{across}", ("A", across, f"A{across}"), note=f"parts-{across}")
    for n, part in enumerate(section.parts, 1):
        area = sheet.box(f"A{across}0:{n}", kind("part-area", 2), sheet.number(part.area))
        arm = sheet.number(part.y - section.bottom)
        arm = sheet.box(f"{across}:{n}", kind("part-centroid", 1), arm)
        moment = sheet.box(f"A{across}:{n}", kind("first-moment", 3), area * arm)
        sheet.row(area, arm, moment, caption=wording("row", row=n))
        rows.append((area, arm, moment))
    sheet.step("section-centroid")
    whole = sum_of(area for area, _, _ in rows)
    if "A" not in sheet.boxes:
        whole = sheet.line("A", kind("section-area", 2), whole)
    centroid = sum_of(moment for _, _, moment in rows) / whole
    centroid = sheet.line(axis.centroid, kind("section-centroid", 1), centroid)
    if wanted <= {"A", "x_G", "y_G"}:
        return
    sheet.step("parallel-axes", ("I_0", "Ae²"), note="parallel-axes")
    terms = []
    for n, (part, (area, arm, _)) in enumerate(zip(section.parts, rows, strict=True), 1):
        own = kind(f"own-inertia-{part.shape}", 4), sheet.number(part.own_inertia)
        shift = kind("parallel-axis", 4), area * (arm - centroid) ** 2
        terms += [sheet.box(f"I{across}:{n}", *own), sheet.box(f"Ae{across}:{n}", *shift)]
        sheet.row(*terms[-2:], caption=wording("row", row=n))
    sheet.step("section-inertia")
    inertia = sheet.line(axis.inertia, kind("section-inertia", 4), sum_of(terms))
    if wanted & {axis.modulus, axis.near_modulus, axis.far_modulus}:
        far = sheet.number(section.top - section.bottom) - centroid
        sheet.line(axis.near_modulus, kind("section-modulus", 3), inertia / centroid)
        sheet.line(axis.far_modulus, kind("section-modulus", 3), inertia / far)
