"""Worksheets, keys, feedback and solutions as HTML, from the templates in templates/pages."""

from collections.abc import Callable
from dataclasses import replace
from html import unescape
from typing import Any

from markupsafe import Markup

from exgen.documents.content.model import Figures, Page, PageOptions, Sheet, Solutions
from exgen.documents.fonts import printable
from exgen.documents.html.blocks import Illustrated, Typesetter
from exgen.documents.html.templating import render, stylesheet
from exgen.documents.paper import paper
from exgen.documents.subset import font_css
from exgen.support.messages import Language, translate

_FONTS = "/* <fonts> */"  # they can be chosen only once the page is written
_TYPESETTING = (
    "heading",
    "notes",
    "prose",
    "maths",
    "name",
    "blocks",
    "figures",
    "boxes",
    "options",
    "answers",
)


def write_html(page: Page, options: PageOptions, *, key: bool = False) -> str:
    """One self-contained, printable file."""
    names = ("blocks.css", "boxes.css", "page.css", "browser.css", "custom.css")
    css = _FONTS + options_css(options) + "".join(stylesheet(n, options.templates) for n in names)
    html = fill_template(page, options, Typesetter(), key=key, css=css)
    return html.replace(_FONTS, font_css(unescape(html)), 1)


def options_css(options: PageOptions) -> str:
    """The paper, colour and working space. These rules come first, so others override them."""
    width, height, margin, top = paper(options.paper)
    space = min(options.working_space, height - margin - top - 5)
    return (
        f"@page {{ size: {width}mm {height}mm; margin: {top}mm {margin}mm {margin}mm }}\n"
        f"html {{ --colour: {options.colour}; --text-width: {width - 2 * margin:g}mm }}\n"
        f".working-space {{ height: {space:g}mm; break-inside: avoid }}\n"
    )


def fill_template(
    page: Page, options: PageOptions, setter: Typesetter, *, key: bool, css: str = ""
) -> str:
    name, content = _content(page, key)
    # `options` itself stays out: a template could read any file through the Path that it holds.
    context = {
        **content,
        **{function: getattr(setter, function) for function in _TYPESETTING},
        "say": _wording(options.lang),
        "lang": options.lang,
        "header": options.header,
        "logo": options.logo,
        "working_space": options.working_space,
        "css": Markup(css.replace("</", "<\\/")),
    }
    return printable(render(name, options.templates, context))


def _wording(lang: Language) -> Callable[..., str]:
    return lambda name, /, **values: translate(lang, f"pages.{name}", **values)


def _content(page: Page, key: bool) -> tuple[str, dict[str, Any]]:
    if isinstance(page, Solutions):
        return "solutions.html", {"title": page.title, "solutions": page.solutions, "sheet": None}
    if isinstance(page, Sheet):
        name = "key.html" if key else "worksheet.html"
        return name, {"title": page.title, "sheet": _with_pictures(page)}
    page = replace(page, sheet=_with_pictures(page.sheet))
    labels = {question.label: question for question in page.sheet.questions}
    return "feedback.html", {
        "title": page.sheet.title,
        "sheet": page.sheet,
        "score": page.score,
        "max_score": page.max_score,
        "late_note": page.late_note,
        "problems": page.problems,
        "summary": page.summary,
        "reviewed": page.reviewed,
        "marked": {label: page.answers_to(question) for label, question in labels.items()},
        "overlays": {label: page.overlays.get(label, Figures(())) for label in labels},
    }


def _with_pictures(sheet: Sheet) -> Sheet:
    questions = tuple(
        replace(each, figures=Illustrated(each.figures.figures, each.picture))
        if each.picture
        else each
        for each in sheet.questions
    )
    return replace(sheet, questions=questions)
