"""One variant as a cloze question, with its worked solution. Runs in a worker."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from markupsafe import Markup

from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import answer_kind
from exgen.documents.content.instructions import instructions
from exgen.documents.content.model import AnswerBox, Question
from exgen.documents.content.prose import escape_prose
from exgen.documents.content.question import exercise_question
from exgen.documents.wording import options_of
from exgen.exporting.moodle.boxes import choice_box, number_box
from exgen.exporting.moodle.choices import as_choice
from exgen.exporting.moodle.cloze import whole_weights
from exgen.exporting.moodle.typesetter import MoodleTypesetter
from exgen.problems.assignment import Assignment
from exgen.problems.instance import problem_instance
from exgen.problems.kinds import solved_asks
from exgen.problems.problem import load_problem
from exgen.problems.variant import Variant, solve_instance
from exgen.record.model import IssuedProblem
from exgen.support.messages import Language, translate


class Field(NamedTuple):
    html: str
    files: dict[str, bytes]  # the images in it, by name


@dataclass(frozen=True)
class ClozeQuestion:
    text: Field
    solution: Field
    points: float  # of the items that it asks for; 0 if it can ask for none
    as_choices: tuple[str, ...]  # the items that became a choice among slips
    left_out: tuple[str, ...]


class _Asked(NamedTuple):
    item: Item
    box: AnswerBox


def cloze_question(assignment: Assignment, issued: IssuedProblem) -> ClozeQuestion:
    key, lang = issued.key, assignment.lang
    problem = load_problem(assignment.labelled()[key.label])
    variant = solve_instance(problem_instance(problem, issued.drawn))
    question = exercise_question(variant, key, lang)
    printed = [_Asked(*pair) for pair in zip(key.items, question.boxes, strict=True)]
    adapted = [_adapted(each, variant, lang) if each.item.points else None for each in printed]
    pairs = list(zip(printed, adapted, strict=True))
    asked, unasked = [new for new in adapted if new], [old for old, new in pairs if not new]
    items, boxes = zip(*(new or old for old, new in pairs), strict=True)
    # As on paper: exgen's advice on typing formulas and diagrams does not hold in Moodle.
    notes = instructions([variant.instance], [replace(key, items=items)], lang, hand_in="paper")
    return ClozeQuestion(
        _text(question, key, asked, [each.box for each in unasked], notes, lang),
        _solution(replace(question, boxes=boxes), lang),
        sum(each.item.points for each in asked),
        tuple(old.box.item for old, new in pairs if new and new is not old),
        tuple(each.box.item for each in unasked if each.item.points),
    )


def _adapted(printed: _Asked, variant: Variant, lang: Language) -> _Asked | None:
    """The item as Moodle can mark it fairly, or None."""
    item, box = printed
    if box.options or answer_kind(item.form.kind).is_scalar:
        return printed
    choice = as_choice(solved_asks(variant)[item.name], item, lang)
    if choice is None:
        return None
    chosen, options = choice
    return _Asked(chosen, replace(box, options=tuple(options), answer=f"({chosen.key.text})"))


def _text(
    question: Question,
    key: ProblemKey,
    asked: list[_Asked],
    unasked: list[AnswerBox],
    notes: tuple[str, ...],
    lang: Language,
) -> Field:
    setter = MoodleTypesetter()
    html = Markup("<p><strong>{}</strong></p>").format(setter.prose(escape_prose(question.title)))
    html += setter.notes([question.text])
    html += setter.picture(question.picture) if question.picture else ""
    html += setter.figures(question.figures)
    weights = whole_weights([each.item.points for each in asked]) if asked else []
    for each, weight in zip(asked, weights, strict=True):
        html += _answer_line(each, weight, key, setter, lang)
    if unasked:
        names = (box.prompt or f"${box.label}$" for box in unasked)
        labels = translate(lang, "sheet.comma").join(names)
        notes = (translate(lang, "export.quiz_left_out", items=labels), *notes)
    if any(not each.box.options for each in asked):
        notes += (translate(lang, "export.quiz_typing"),)
    return Field(html + Markup("<hr>") + setter.notes(notes), setter.files)


def _answer_line(
    asked: _Asked, weight: int, key: ProblemKey, setter: MoodleTypesetter, lang: Language
) -> Markup:
    item, box = asked
    prompt, label = setter.prose(box.prompt) + Markup("<br>" if box.prompt else ""), box.label
    if box.options:
        options = [str(setter.prose(option)) for option in options_of(box)]
        cloze = Markup(choice_box(item, options, key, lang).text(weight))
        return Markup('<div class="mb-3">{}{} {}</div>').format(prompt, setter.maths(label), cloze)
    cloze = Markup(number_box(item, key, lang).text(weight))
    return Markup("<p>{}{} {} {}</p>").format(prompt, setter.maths(f"{label} ="), cloze, box.unit)


def _solution(question: Question, lang: Language) -> Field:
    setter = MoodleTypesetter()
    answers = Markup("").join(
        Markup("<li>{} {}</li>").format(
            setter.maths(box.label + r"\colon" if box.options else box.statement, True),
            setter.prose(box.right_option) if box.options else box.unit,
        )
        for box in question.boxes
    )
    html = Markup("<h4>{}</h4><ul>{}</ul>").format(translate(lang, "check.answers"), answers)
    return Field(html + setter.blocks(question.working, top=4), setter.files)
