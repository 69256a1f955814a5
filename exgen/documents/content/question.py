"""One problem as a page shows it: blank for the student, answered for the key."""

from dataclasses import replace
from typing import Any

from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import answer_kind
from exgen.answers.units import display_unit
from exgen.documents.content.diagram_items import diagram_editor, diagram_grid
from exgen.documents.content.illustration import illustration
from exgen.documents.content.instructions import tolerance_text
from exgen.documents.content.model import AnswerBox, Figure, Figures, Question
from exgen.documents.content.options import option_texts
from exgen.documents.content.prompts import default_prompt, diagram_caption, label_of
from exgen.documents.content.prose import prose_text
from exgen.documents.content.statement import fill_text, statement
from exgen.documents.figures import sketch_figure, structure_figure
from exgen.documents.figures.sections import section_figure
from exgen.documents.maths.notation import tex
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance, ProblemStructure
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.variant import Variant
from exgen.support.messages import Language, translate

_ROW_WIDTH = 470  # points, shared by the figures of a problem's structures
_MOST_IN_A_ROW = 3


def blank_question(
    instance: ProblemInstance, key: ProblemKey, lang: Language, *, typed: bool = True
) -> Question:
    """Work that is not `typed` is handed in on paper."""
    question = _with_editors(_question(instance, key, lang), instance, key, lang)
    return replace(question, sketches=_sketches(instance, key, lang, typed))


def _with_editors(
    question: Question, instance: ProblemInstance, key: ProblemKey, lang: Language
) -> Question:
    boxes = (
        replace(box, editor=diagram_editor(instance, ask, item.form, lang))
        for box, ask, item in zip(question.boxes, instance.asks.values(), key.items, strict=True)
    )
    return replace(question, boxes=tuple(boxes))


def _question(instance: ProblemInstance, key: ProblemKey, lang: Language) -> Question:
    """What the student's page and the key have in common."""
    pairs = zip(instance.asks.values(), key.items, strict=True)
    return Question(
        label=key.label,
        title=prose_text(fill_text(instance, instance.problem.spec.title, lang)),
        text=statement(instance, lang),
        figures=_figures(instance, lang),
        boxes=tuple(_box(instance, key.label, ask, item, lang) for ask, item in pairs),
        points=round(sum(item.points for item in key.items), 6),
        picture=illustration(instance, lang),
    )


def answered_question(
    variant: Variant, key: ProblemKey, lang: Language, *, worked: bool
) -> Question:
    # Imported here because it is slow to load, and worksheets need none of it.
    from exgen.documents.content.solution import worked_solution

    blank = _question(variant.instance, key, lang)
    asks = solved_asks(variant)
    boxes = [
        replace(box, answer=_answer_tex(asks[item.name], item))
        for box, item in zip(blank.boxes, key.items, strict=True)
    ]
    working = worked_solution(variant, lang) if worked else ()
    if worked and variant.instance.section:
        blank = replace(blank, figures=_figures(variant.instance, lang, numbered=True))
    return replace(blank, boxes=tuple(boxes), working=working)


def exercise_question(variant: Variant, key: ProblemKey, lang: Language) -> Question:
    """To be answered on screen, with a worked solution that is shown afterwards.

    A key's figure of a section gives its centroid away, so that one goes with the solution.
    """
    instance = variant.instance
    solved = _with_editors(answered_question(variant, key, lang, worked=True), instance, key, lang)
    if not instance.section:
        return solved
    working = (solved.figures, *solved.working)
    return replace(solved, figures=_figures(instance, lang), working=working)


def _figure(instance: ProblemInstance, part: ProblemStructure, lang: Language) -> Figure:
    caption = fill_text(instance, part.spec.caption, lang) if part.spec.caption else ""
    named = f"({part.spec.name}) " if part.spec.name and len(instance.structures) > 1 else ""
    size = _size(len(instance.structures))
    drawing = structure_figure(part.displayed, units=part.units, lang=lang, **size)
    return Figure(drawing, named + caption)


def _figures(instance: ProblemInstance, lang: Language, *, numbered: bool = False) -> Figures:
    """The structures, then the section, whose parts a worked key refers to by number."""
    figures = [_figure(instance, part, lang) for part in instance.structures.values()]
    if section := instance.displayed_section:
        units = instance.problem.section_units
        figures.append(Figure(section_figure(section, units, lang, numbered=numbered)))
    return Figures(tuple(figures))


def _sketches(instance: ProblemInstance, key: ProblemKey, lang: Language, typed: bool) -> Figures:
    """A lone grid lines up under its figure; several stand side by side."""
    asked = [
        pair for pair in zip(instance.asks.values(), key.items, strict=True) if pair[0].diagram
    ]
    marked = {ask.diagram for ask, _ in asked if ask.of is None}
    unmarked = [each for each in instance.problem.spec.sketch if each not in marked]
    width = _size(len(asked) + len(unmarked)).get("width")
    grids = [
        diagram_grid(
            instance, ask, f"{key.label}.{ask.name}", item.form, lang, width=width, typed=typed
        )
        for ask, item in asked
    ]
    for quantity in unmarked:
        part = next(iter(instance.structures.values()))
        grid = sketch_figure(part.displayed, units=part.units, width=width, lang=lang)
        grids.append(Figure(grid, diagram_caption(part.structure, quantity, lang)))
    return Figures(tuple(grids))


def _size(count: int) -> dict[str, Any]:
    return {"width": _ROW_WIDTH / min(count, _MOST_IN_A_ROW)} if count > 1 else {}


def _box(
    instance: ProblemInstance, label: str, ask: AskSpec, item: Item, lang: Language
) -> AnswerBox:
    problem = instance.problem
    words = (
        fill_text(instance, ask.prompt, lang) if ask.prompt else default_prompt(problem, ask, lang)
    )
    notes = [translate(lang, f"sheet.positive_{ask.positive}")] if ask.positive else []
    notes += [tolerance_text(item)] if ask.tolerance and not ask.choices else []
    note = translate(lang, "sheet.comma").join(notes)
    prompt = translate(lang, "sheet.with_note", words=words, note=note).strip() if note else words
    unit = display_unit(item.form.unit)
    name, options = f"{label}.{ask.name}", option_texts(instance, ask, item, lang)
    return AnswerBox(name, label_of(problem, ask), item.form.kind, unit, prompt, options=options)


def _answer_tex(ask: AskKind, item: Item) -> str:
    return answer_kind(item.form.kind).key_tex(ask.displayed, item.key.values, tex)
