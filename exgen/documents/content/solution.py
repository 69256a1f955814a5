"""The worked solution of a variant: the givens, each method, the asks, and the diagrams."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from exgen.documents.content.ask_steps import ask_steps
from exgen.documents.content.author_solution import author_solution
from exgen.documents.content.model import Block, Equations, Figure, Figures, Heading, Paragraph
from exgen.documents.content.prose import escape_prose
from exgen.documents.content.statement import fill_text
from exgen.documents.content.working import working
from exgen.documents.content.working.diagrams import diagrams
from exgen.documents.content.working.givens import given_steps
from exgen.documents.content.working.sections.problems import section_steps, section_stresses
from exgen.documents.figures import structure_figure
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.methods.solve import Solution, solve
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.problems.variant import Variant
from exgen.support.messages import Language, translate


def worked_solution(variant: Variant, lang: Language) -> tuple[Block, ...]:
    """The author's own solution follows a structure's working, and replaces any other."""
    instance, text = variant.instance, author_solution(variant, lang)
    own = _headed("working.author", [Paragraph(text)] if text else [], lang)
    if own and not instance.structures and not instance.section:
        return tuple(own)
    blocks = [*section_steps(instance, lang), *given_steps(variant, lang)]
    for name, part in instance.structures.items():
        if part.spec.worked and len(instance.structures) > 1:
            caption = fill_text(instance, part.spec.caption, lang) if part.spec.caption else ""
            blocks.append(Heading(f"({name}) {caption}" if name else caption))
        blocks += _by_each_method(_solved(variant, name), lang) if part.spec.worked else []
    blocks += _headed("sheet.answers", ask_steps(variant, lang), lang)
    return (*blocks, *own, *_diagrams(variant, lang), *section_stresses(variant, lang))


def solved_structure(title: str, solution: Solution, lang: Language) -> tuple[Block, ...]:
    """For a structure without a problem: its units are the author's own, so none is printed."""
    figure = Figure(structure_figure(solution.structure, units=None, lang=lang))
    results = [f"{symbol(name)} = {tex(solution.results[name])}" for name in solution.listed]
    rows = [results[start : start + 3] for start in range(0, len(results), 3)]
    return (
        Heading(escape_prose(title)),
        Figures((figure,)),
        *working(solution, lang, units=None),
        Heading(translate(lang, "sheet.results"), 2),
        Equations(tuple(r",\quad ".join(row) for row in rows)),
        *_headed("sheet.diagrams", diagrams(solution, lang, None), lang),
    )


def _headed(title: str, blocks: list[Block], lang: Language) -> list[Block]:
    return [Heading(translate(lang, title), 2), *blocks] if blocks else []


class _Solved(NamedTuple):
    """All that a structure's working depends on. Many students share one, if it is in letters."""

    structure: Structure
    methods: tuple[str, ...]
    effective_stiffness: bool
    units: DisplayUnits
    wanted: tuple[str, ...]
    diagrams: tuple[str, ...]  # those that are asked for


def _solved(variant: Variant, name: str) -> _Solved:
    instance, asks = variant.instance, variant.instance.asks.values()
    return _Solved(
        instance.structures[name].displayed,
        tuple(analysis.method for analysis in variant.analyses[name]),
        instance.problem.spec.effective_stiffness,
        instance.units,
        tuple(variant.asked_of(name)),
        tuple(ask.diagram for ask in asks if ask.diagram and instance.structure_of(ask) == name),
    )


@lru_cache(maxsize=16)
def _solution(solved: _Solved, method: str) -> Solution:
    return solve(solved.structure, method, effective_stiffness=solved.effective_stiffness)


@lru_cache(maxsize=64)
def _by_each_method(solved: _Solved, lang: Language) -> tuple[Block, ...]:
    """A step that two methods share, such as the stiffness ratios, is set out once."""
    steps: list[list[Block]] = []
    for method in solved.methods:
        earlier, solution = steps[:], _solution(solved, method)
        wanted = [result for result in solved.wanted if result in solution.results]
        blocks = working(
            solution, lang, units=solved.units, wanted=wanted, diagrams=solved.diagrams
        )
        starts = [place for place, block in enumerate(blocks) if isinstance(block, Heading)]
        own = (list(blocks[start:end]) for start, end in pairwise([*starts, len(blocks)]))
        steps += [step for step in own if step not in earlier]
    return tuple(block for step in steps for block in step)


@lru_cache(maxsize=64)
def _diagrams_of(solved: _Solved, lang: Language) -> tuple[Block, ...]:
    return tuple(diagrams(_solution(solved, solved.methods[0]), lang, solved.units, solved.wanted))


def _diagrams(variant: Variant, lang: Language) -> list[Block]:
    """Those of the first structure, and of any other whose diagram is asked for."""
    instance, blocks = variant.instance, list[Block]()
    solved = {name: _solved(variant, name) for name in instance.structures}
    names = [name for place, name in enumerate(solved) if place == 0 or solved[name].diagrams]
    for name in names:
        drawn = _diagrams_of(solved[name], lang)
        blocks += [Paragraph(f"({name})"), *drawn] if drawn and len(names) > 1 else drawn
    return _headed("sheet.diagrams", blocks, lang)
