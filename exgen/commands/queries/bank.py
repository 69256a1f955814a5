"""The bank's problems by topic, and a figure of any problem."""

from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from exgen.commands.list import list_bank
from exgen.documents.content.model import Figure
from exgen.documents.content.prompts import describe_items, describe_problem
from exgen.documents.content.question import blank_question
from exgen.documents.figures.svg import svg
from exgen.documents.fonts import font_path
from exgen.problems.assignment import Assignment
from exgen.problems.bank import load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from exgen.support.messages import Language

FIRST_TOPIC = "beams"  # the course's own problems


@dataclass(frozen=True)
class ProblemSummary:
    title: str
    asks: tuple[str, ...]  # in words
    points: float
    has_figure: bool


@cache
def bank_topics(lang: Language) -> dict[str, dict[str, str]]:
    """By topic, the titles of its problems by their names."""
    listings, topics = list_bank(lang), dict[str, dict[str, str]]()
    titles = {each.name: each.title for each in listings if not each.problems}
    # In the order in which the bank's assignments set them, which is the order of teaching.
    for name in (*(name for each in listings for name in each.problems), *titles):
        topics.setdefault(name.partition("/")[0], {})[name] = titles[name]
    return dict(sorted(topics.items(), key=lambda topic: topic[0] != FIRST_TOPIC))


def problem_summary(target: str, lang: Language) -> ProblemSummary:
    assignment = _in_language(target, lang)
    entry, spec = assignment.entries[0], load_problem(assignment.entries[0]).spec
    asks = tuple(dict.fromkeys(describe_items(entry, assignment.lang).values()))
    points = spec.points or sum(ask.points for ask in spec.ask)
    has_figure = bool(spec.structure or entry.picture or spec.section)
    return ProblemSummary(describe_problem(entry, assignment.lang), asks, points, has_figure)


def problem_figure(target: str, lang: Language) -> str:
    """One variant's first figure as an SVG file, which is empty if the problem has none."""
    return _figure(_in_language(target, lang))


def svg_file(figure: Figure | None) -> str:
    drawn = svg(figure.drawing) if figure else "<svg></svg>"
    return drawn.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)


def japanese_font(bold: bool) -> Path:
    return font_path("bold" if bold else "japanese")


def language_of(target: str | Path, wanted: Language) -> Language:
    """A problem that lacks the wanted language is shown in its own."""
    assignment = load_assignment(str(target))
    has_it = all(wanted in load_problem(entry).languages for entry in assignment.entries)
    return wanted if has_it else assignment.lang


def _in_language(target: str, lang: Language) -> Assignment:
    return load_assignment(target, language_of(target, lang))


@lru_cache(maxsize=256)
def _figure(assignment: Assignment) -> str:
    variant = draw_variant(load_problem(assignment.entries[0]), ("figure",))
    key = problem_key(variant, "Q1", assignment)
    question = blank_question(variant.instance, key, assignment.lang)
    if question.picture:
        return question.picture.picture.as_svg()
    return svg_file(next(iter(question.figures.figures), None))
