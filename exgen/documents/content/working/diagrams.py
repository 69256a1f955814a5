"""The diagrams that close a worked solution, and how to read the M diagram."""

from collections.abc import Iterator, Sequence
from typing import Any

from exgen.documents.content.model import Block, Figure, Figures, Paragraph
from exgen.documents.content.prompts import diagram_caption
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import diagram_figure, has_diagram
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.analysis import diagram_of
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.structure.member_loads import LinearLoad
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, join_sentences

_QUANTITIES = ("N", "Q", "M", "delta")
_NARROW = 155  # points: three diagrams of a single span fit side by side


def diagrams(
    solution: Solution, lang: Language, units: DisplayUnits | None, wanted: Sequence[str] = ()
) -> list[Block]:
    quantities = [each for each in _QUANTITIES if has_diagram(solution, each)]
    is_simple = len(solution.structure.members) == 1 and len(solution.structure.loads) <= 2
    size: dict[str, Any] = {"width": _NARROW} if is_simple and len(quantities) == 3 else {}
    figures = tuple(
        Figure(
            diagram_figure(solution, each, units=units, lang=lang, **size),
            diagram_caption(solution.structure, each, lang),
        )
        for each in quantities
    )
    blocks: list[Block] = [Figures(figures)] if figures else []
    if "M" in quantities:
        writer = SolutionWriter(solution, lang, units, wanted)
        if notes := join_sentences(lang, [_sign_conventions(writer), *_peaks(writer)]):
            blocks.append(Paragraph(notes))
    return blocks


def _sign_conventions(writer: SolutionWriter) -> str:
    """Why the diagram's signs differ from the end moments', where the working has any."""
    ends = [f"M_{member[::-1]}" for member in writer.model.members]
    if not writer.has_end_moments:
        ends = [name for name in ends if name in writer.wanted]
    if not writer.structure.is_beam:
        return writer.translate("frame-convention")
    name = next((name for name in ends if writer.results[name] != 0), None)
    if name is None:
        return ""
    drawn = writer.tex(-writer.results[name])
    return writer.translate("two-conventions", end=writer.equation(name), drawn=drawn)


def _peaks(writer: SolutionWriter) -> Iterator[str]:
    """A sentence for each member whose marked peak could be taken for the mid-span moment."""
    for member, curve in diagram_of(writer.solution, "M").items():
        middle, (first, *inside, last) = f"M_{member}_mid", curve.key_points
        half = simplify(writer.structure.length(member) / 2)
        if middle not in writer.results or any(point.position == half for point in inside):
            continue
        loads = writer.model.member(member).transverse_loads
        if not any(isinstance(load, LinearLoad) for load in loads):
            continue  # a straight diagram's peak is plainly under its load
        low, high = sorted((first.number, last.number))
        peaks = [p for p in inside if p.position is not None and not low <= p.number <= high]
        if len(peaks) == 1 and writer.tex(peaks[0].value) != writer.value(middle):
            yield writer.translate(
                "peak-not-middle",
                member=member,
                node=member[0],
                x=writer.amount(peaks[0].position, "length"),
                middle=writer.equation(middle),
            )
