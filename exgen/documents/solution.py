"""The worked solution of a variant: derived givens, each method, the asks, and the diagrams."""

from dataclasses import replace
from itertools import pairwise
from typing import Any, Literal

from exgen.documents.content import Block, Equations, Figure, Figures, Heading
from exgen.documents.drawing import Drawing
from exgen.documents.figures import diagram_figure, has_diagram, structure_figure
from exgen.documents.last_steps import ask_steps, derived_givens
from exgen.documents.notation import symbol, tex
from exgen.documents.prose import escape_prose
from exgen.documents.statement import worded
from exgen.documents.working import working
from exgen.mechanics.methods import Solution
from exgen.mechanics.structure import Structure
from exgen.messages import Language, say
from exgen.problems.variant import Variant

_QUANTITIES: tuple[Literal["N", "Q", "M", "delta"], ...] = ("N", "Q", "M", "delta")
_NARROW = 155  # points: three diagrams of a single span fit side by side


def worked_solution(variant: Variant, lang: Language) -> tuple[Block, ...]:
    setting, blocks = variant.setting, list[Block]()
    if derived := list(derived_givens(setting)):
        blocks += [Heading(say(lang, "sheet.derived"), 2), Equations(tuple(derived))]
    worked = {name: case for name, case in setting.cases.items() if case.spec.worked}
    for name, case in worked.items():
        if len(setting.cases) > 1:
            caption = worded(setting, case.spec.caption, lang) if case.spec.caption else ""
            blocks.append(Heading(f"({name}) {caption}" if name else caption))
        blocks += _by_each_method(variant, name, lang)
    if steps := ask_steps(variant, lang):
        blocks += [Heading(say(lang, "sheet.answers"), 2), *steps]
    first = variant.solutions[next(iter(setting.cases))][0]
    return (*blocks, *_diagrams(first, lang))


def solved_structure(title: str, solution: Solution, lang: Language) -> tuple[Block, ...]:
    """For a structure without a problem: its units are the author's own, so none is printed."""
    figure = Figure(structure_figure(solution.structure, units=False))
    results = [f"{symbol(name)} = {tex(solution.results[name])}" for name in solution.listed]
    rows = [results[start : start + 3] for start in range(0, len(results), 3)]
    return (
        Heading(escape_prose(title)),
        Figures((figure,)),
        *working(solution, lang, units=False),
        Heading(say(lang, "sheet.results"), 2),
        Equations(tuple(r",\quad ".join(row) for row in rows)),
        *_diagrams(solution, lang, units=False),
    )


def _by_each_method(variant: Variant, case: str, lang: Language) -> list[Block]:
    """A step that two methods share, such as the fixed-end moments, is set out once."""
    steps: list[list[Block]] = []
    for solution in variant.solutions[case]:
        earlier = steps[:]
        blocks = working(solution, lang, wanted=variant.asked_of(case))
        starts = [place for place, block in enumerate(blocks) if isinstance(block, Heading)]
        own = (list(blocks[start:end]) for start, end in pairwise([*starts, len(blocks)]))
        steps += [step for step in own if step not in earlier]
    return [block for step in steps for block in step]


def _diagrams(solution: Solution, lang: Language, *, units: bool = True) -> list[Block]:
    quantities = [each for each in _QUANTITIES if has_diagram(solution, each)]
    is_simple = len(solution.structure.members) == 1 and len(solution.structure.loads) <= 2
    size: dict[str, Any] = {"width": _NARROW} if is_simple and len(quantities) == 3 else {}
    captions = {each: diagram_caption(solution.structure, each, lang) for each in quantities}
    figures = tuple(
        _captioned(diagram_figure(solution, each, units=units, **size), caption)
        for each, caption in captions.items()
    )
    return [Heading(say(lang, "sheet.diagrams"), 2), Figures(figures)] if figures else []


def diagram_caption(structure: Structure, quantity: str, lang: Language) -> str:
    is_sway = quantity == "delta" and not structure.is_beam
    return say(lang, f"sheet.diagram_{'sway' if is_sway else quantity}")


def _captioned(drawing: Drawing, caption: str) -> Figure:
    return Figure(replace(drawing, description=caption.replace("$", "")), caption)
