"""The diagrams of a section's normal and shear stress."""

from collections.abc import Callable, Iterator, Mapping

from exgen.documents.content.model import Block, Figure, Figures, Heading
from exgen.documents.content.prose import prose_text
from exgen.documents.content.statement import quantity_tex
from exgen.documents.figures.sections import stress_figure
from exgen.mechanics.algebra.values import Value
from exgen.mechanics.sections.section import Section
from exgen.mechanics.sections.shear import critical_cut, shear_profile
from exgen.support.messages import Language, translate


def stress_diagrams(
    section: Section,
    stresses: Mapping[str, Value],
    unit: str,
    number: Callable[[Value], float],
    lang: Language,
) -> list[Block]:
    """`stresses` are in `unit`, by name. `number` gives the size to draw one in letters at."""

    def figure(name: str, curve: list[tuple[float, float]], marked: dict[float, Value]) -> Figure:
        labels = [((level, number(v)), quantity_tex(v, unit)) for level, v in marked.items()]
        caption = translate(lang, f"sections.{name}")
        values = ", ".join(prose_text(f"${text}$") for _, text in labels)
        return Figure(
            stress_figure(section, curve, labels, f"{prose_text(caption)}: {values}"), caption
        )

    figures = tuple(figure(*each) for each in _curves(section, stresses, number))
    return [Heading(translate(lang, "sections.stresses"), 2), Figures(figures)] if figures else []


def _curves(
    section: Section, stresses: Mapping[str, Value], number: Callable[[Value], float]
) -> Iterator[tuple[str, list[tuple[float, float]], dict[float, Value]]]:
    """Each stress that is not 0 throughout: its name, its ordinates, and the values to write."""
    bottom, top = section.number(section.bottom), section.number(section.top)
    if "sigma_top" in stresses:
        edges = {bottom: stresses["sigma_bottom"], top: stresses["sigma_top"]}
        if any(map(number, edges.values())):
            yield "normal-stress", [(level, number(v)) for level, v in edges.items()], edges
    if peak := number(stresses.get("tau_max", 0)):
        cut = critical_cut(section)
        scale = peak / section.number(cut.first_moment / cut.width)
        curve = [(level, scale * ratio) for level, ratio in shear_profile(section)]
        marked = {section.number(section.centroid): stresses["tau_G"]}
        if section.compare(cut.level, section.centroid):
            marked[section.number(cut.level)] = stresses["tau_max"]
        yield "shear-stress", [(bottom, 0.0), *curve, (top, 0.0)], marked
