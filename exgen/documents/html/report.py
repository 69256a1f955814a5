"""report.html: the class's results on one page that needs no other file and runs no script."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from exgen.documents.subset import font_css
from exgen.grading.copying import CopyFlag
from exgen.grading.diagnosis import hint, slip_name
from exgen.grading.marks import Grade
from exgen.grading.statistics import FEWEST_TO_JUDGE, class_statistics, percent
from exgen.support.messages import Language, translate
from exgen.support.resources import TEMPLATES

_FONTS = "/* fonts */"  # they can be chosen only once the page is written
_JAPANESE = re.compile("[\u2e80-\uffef\U00020000-\U0003ffff]")
_SMALLEST_CHANCE = 1e-6  # the estimate is too rough to quote a smaller one


def report_page(
    title: str,
    grades: Sequence[Grade],
    flags: Sequence[CopyFlag],
    attention: Sequence[tuple[str, str, str]],
    hints: Mapping[str, str],
    lang: Language,
    descriptions: Mapping[str, str] | None = None,
) -> str:
    """The page's HTML.

    `attention` holds (student id or "", file, message), and `hints` the authors' own, by tag.
    `descriptions` give problems ("Q4") and items ("Q4.M_BA") in words.
    """
    statistics = class_statistics(grades)
    names = {grade.student_id: grade.name for grade in grades}
    page = _environment(lang).get_template("report.html")
    html = page.render(
        title=title,
        lang=lang,
        space=translate(lang, "sheet.space"),
        grades=grades,
        who=lambda student_id: f"{student_id} {names.get(student_id, '')}".strip(),
        flags=flags,
        attention=[*attention, *_unexplained_reviews(grades, attention, lang)],
        statistics=statistics,
        problems=list(dict.fromkeys(_problem(item.item) for item in statistics.items)),
        fewest_to_judge=FEWEST_TO_JUDGE,
        slip_name=partial(slip_name, lang=lang),
        hint=partial(hint, lang=lang, hints=hints),
        descriptions=descriptions or {},
        fonts=_FONTS,
    )
    japanese = "".join(filter(_JAPANESE.match, set(html)))
    return html.replace(_FONTS, font_css(japanese) if japanese else "", 1)


def _unexplained_reviews(
    grades: Sequence[Grade], attention: Sequence[tuple[str, str, str]], lang: Language
) -> list[tuple[str, str, str]]:
    """A row for each student under review whom the list would otherwise pass over."""
    listed = {student_id for student_id, _, _ in attention}
    return [
        (grade.student_id, "", translate(lang, "report.see_marks"))
        for grade in grades
        if grade.status == "review" and grade.student_id not in listed
    ]


def _environment(lang: Language) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["t"] = lambda name, **values: translate(lang, f"report.{name}", **values)
    environment.filters.update(
        problem=_problem,
        percent=percent,
        by_problem=_by_problem,
        number=_number,
        fixed=_fixed,
        odds=_odds,
    )
    return environment


def _problem(item: str) -> str:
    return item.partition(".")[0]


def _by_problem(grade: Grade) -> dict[str, float]:
    points: dict[str, float] = defaultdict(float)
    for mark in grade.marks:
        points[_problem(mark.item)] += mark.points
    return dict(points)


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def _fixed(value: float | None, places: int, suffix: str = "") -> str:
    return "–" if value is None else f"{value:z.{places}f}{suffix}".replace("-", "−")


def _odds(chance: float) -> str:
    """The N of "1 in N", to one digit; empty for a chance too small to quote."""
    return f"{float(f'{1 / chance:.0e}'):,.0f}" if chance >= _SMALLEST_CHANCE else ""
