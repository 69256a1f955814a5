"""The Moodle XML file, and a summary of what Moodle will ask."""

from base64 import b64encode
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from exgen.documents.content.prompts import describe_problem
from exgen.documents.wording import points_text
from exgen.exporting.moodle.question import ClozeQuestion, Field, cloze_question
from exgen.exporting.xml_text import xml_safe
from exgen.record.model import IssuedProblem, Record
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate
from exgen.support.workers import Workers

MOST_VARIANTS = 50  # of a problem: with its worked solution, each takes up to 0.2 MB
_LONGEST_NAME = 120  # Moodle stores 255 characters, entities included


def export_quiz(record: Record, workers: Workers) -> tuple[bytes, list[str]]:
    assignment, lang = record.assignment, record.assignment.lang
    quiz, notes, changes = Element("quiz"), [], []
    variants = [_distinct(record, position) for position in range(len(assignment.entries))]
    for (label, entry), issued in zip(assignment.labelled().items(), variants, strict=True):
        made = workers.map(label, partial(cloze_question, assignment), issued[:MOST_VARIANTS])
        questions = list({each.text.html: each for each in made}.values())
        changes.append(questions)
        name = f"{label} {describe_problem(entry, lang)}"
        notes.append(_add_category(quiz, (assignment.title, name), questions, lang))
    if not len(quiz):
        raise ExgenError(
            "Moodle can mark none of this assignment's answers fairly. Use --to scorm, which "
            "takes formulas, ratios and diagrams."
        )
    if any(len(each) > MOST_VARIANTS for each in variants):
        notes.append(translate(lang, "export.moodle_capped", most=MOST_VARIANTS))
    indent(quiz)
    first, last = (translate(lang, f"export.{name}") for name in ("moodle", "moodle_marks"))
    content = tostring(quiz, encoding="UTF-8", xml_declaration=True)
    return content, [first, *notes, *_changes(changes, lang), last]


def _distinct(record: Record, position: int) -> list[IssuedProblem]:
    problems = (sheet.problems[position] for sheet in record.sheets.values())
    return list({tuple(sorted(each.drawn.items())): each for each in problems}.values())


def _add_category(
    quiz: Element, path: tuple[str, str], questions: Sequence[ClozeQuestion], lang: Language
) -> str:
    """Gives a sentence about it. Variants are sorted, so that none leads back to a student."""
    name = path[-1]
    asking = sorted((each for each in questions if each.points), key=lambda each: each.text.html)
    if not asking:
        return translate(lang, "export.moodle_no_category", problem=name)
    category = SubElement(SubElement(quiz, "question", type="category"), "category")
    _add_text(category, "/".join(["$course$", "top", *map(_category_name, path)]))
    for number, question in enumerate(asking, 1):
        element = SubElement(quiz, "question", type="cloze")
        _add_text(SubElement(element, "name"), f"{name[:_LONGEST_NAME]} #{number:02}")
        _add_field(element, "questiontext", question.text)
        _add_field(element, "generalfeedback", question.solution)
    points = points_text(max(each.points for each in asking))
    return translate(
        lang, "export.moodle_category", category=name, count=len(asking), points=points
    )


def _category_name(name: str) -> str:
    """A slash is doubled, and one at either end is kept apart from the slash between names."""
    text = escape(" ".join(name.split())[:_LONGEST_NAME], quote=False).replace("/", "//")
    return " " * text.startswith("/") + text + " " * text.endswith("/")


def _add_text(parent: Element, text: str) -> None:
    SubElement(parent, "text").text = xml_safe(text)


def _add_field(question: Element, tag: str, field: Field) -> None:
    element = SubElement(question, tag, format="html")
    _add_text(element, str(field.html))
    for name, data in field.files.items():
        file = SubElement(element, "file", name=name, path="/", encoding="base64")
        file.text = b64encode(data).decode()


def _changes(problems: Sequence[Sequence[ClozeQuestion]], lang: Language) -> Iterator[str]:
    changed = {
        "moodle_choice": [[each.as_choices for each in questions] for questions in problems],
        "moodle_left_out": [[each.left_out for each in questions] for questions in problems],
    }
    for message, by_problem in changed.items():
        if items := [item for variants in by_problem for item in _listed(variants, lang)]:
            listed = translate(lang, "sheet.comma").join(items)
            yield translate(lang, f"export.{message}", items=listed)


def _listed(variants: Sequence[Iterable[str]], lang: Language) -> Iterator[str]:
    """Each item that the variants name, with a count unless all of them do."""
    for item, count in Counter(item for each in variants for item in each).items():
        some = translate(lang, "export.moodle_some", item=item, count=count, total=len(variants))
        yield item if count == len(variants) else some
