"""The worked solution of a variant: derived givens, each method, the asks, and the diagrams."""

from dataclasses import replace
from itertools import pairwise
from typing import Any, Literal

from exgen.documents.content.ask_steps import ask_steps, derived_givens
from exgen.documents.content.model import Block, Equations, Figure, Figures, Heading
from exgen.documents.content.prompts import diagram_caption
from exgen.documents.content.prose import escape_prose
from exgen.documents.content.statement import fill_text
from exgen.documents.content.working import working
from exgen.documents.drawing import Drawing
from exgen.documents.figures import diagram_figure, has_diagram, structure_figure
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.methods.solve import Solution
from exgen.problems.display_units import DisplayUnits
from exgen.problems.variant import Variant
from exgen.support.messages import Language, translate

_QUANTITIES: tuple[Literal["N", "Q", "M", "delta"], ...] = ("N", "Q", "M", "delta")
_NARROW = 155  # points: three diagrams of a single span fit side by side


def worked_solution(variant: Variant, lang: Language) -> tuple[Block, ...]:
    instance, blocks = variant.instance, list[Block]()
    if derived := list(derived_givens(instance)):
        blocks += [Heading(translate(lang, "sheet.derived"), 2), Equations(tuple(derived))]
    worked = {name: part for name, part in instance.structures.items() if part.spec.worked}
    for name, part in worked.items():
        if len(instance.structures) > 1:
            caption = fill_text(instance, part.spec.caption, lang) if part.spec.caption else ""
            blocks.append(Heading(f"({name}) {caption}" if name else caption))
        blocks += _by_each_method(variant, name, lang)
    if steps := ask_steps(variant, lang):
        blocks += [Heading(translate(lang, "sheet.answers"), 2), *steps]
    if instance.structures:
        first = variant.displayed_solutions[next(iter(instance.structures))][0]
        blocks += _diagrams(first, lang, units=instance.units)
    return tuple(blocks)


def solved_structure(title: str, solution: Solution, lang: Language) -> tuple[Block, ...]:
    """For a structure without a problem: its units are the author's own, so none is printed."""
    figure = Figure(structure_figure(solution.structure, units=None))
    results = [f"{symbol(name)} = {tex(solution.results[name])}" for name in solution.listed]
    rows = [results[start : start + 3] for start in range(0, len(results), 3)]
    return (
        Heading(escape_prose(title)),
        Figures((figure,)),
        *working(solution, lang, units=None),
        Heading(translate(lang, "sheet.results"), 2),
        Equations(tuple(r",\quad ".join(row) for row in rows)),
        *_diagrams(solution, lang, units=None),
    )


def _by_each_method(variant: Variant, name: str, lang: Language) -> list[Block]:
    """A step that two methods share, such as the fixed-end moments, is set out once."""
    steps: list[list[Block]] = []
    for solution in variant.displayed_solutions[name]:
        earlier = steps[:]
        wanted = [result for result in variant.asked_of(name) if result in solution.results]
        blocks = working(solution, lang, units=variant.instance.units, wanted=wanted)
        starts = [place for place, block in enumerate(blocks) if isinstance(block, Heading)]
        own = (list(blocks[start:end]) for start, end in pairwise([*starts, len(blocks)]))
        steps += [step for step in own if step not in earlier]
    return [block for step in steps for block in step]


def _diagrams(solution: Solution, lang: Language, *, units: DisplayUnits | None) -> list[Block]:
    quantities = [each for each in _QUANTITIES if has_diagram(solution, each)]
    is_simple = len(solution.structure.members) == 1 and len(solution.structure.loads) <= 2
    size: dict[str, Any] = {"width": _NARROW} if is_simple and len(quantities) == 3 else {}
    captions = {each: diagram_caption(solution.structure, each, lang) for each in quantities}
    figures = tuple(
        _captioned(diagram_figure(solution, each, units=units, **size), caption)
        for each, caption in captions.items()
    )
    return [Heading(translate(lang, "sheet.diagrams"), 2), Figures(figures)] if figures else []


def _captioned(drawing: Drawing, caption: str) -> Figure:
    return Figure(replace(drawing, description=caption.replace("$", "")), caption)
