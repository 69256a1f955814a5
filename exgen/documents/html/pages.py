"""Worksheets, keys, feedback and solutions as HTML, from the templates in templates/pages."""

import re
from collections.abc import Callable
from html import unescape
from typing import Any

from markupsafe import Markup

from exgen.documents.content.model import Feedback, PageOptions, Sheet, Solutions
from exgen.documents.html.blocks import Typesetter
from exgen.documents.html.templating import render, stylesheet
from exgen.documents.subset import font_css
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate

Page = Sheet | Feedback | Solutions

# Width and height in millimetres. B4 and B5 are the JIS sizes.
PAPERS = {
    "a3": (297, 420),
    "a4": (210, 297),
    "a5": (148, 210),
    "b4": (257, 364),
    "b5": (182, 257),
    "letter": (215.9, 279.4),
    "legal": (215.9, 355.6),
}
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
    "answers",
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def write_html(page: Page, options: PageOptions, *, key: bool = False) -> str:
    """One self-contained, printable file."""
    names = ("blocks.css", "page.css", "browser.css", "custom.css")
    css = (
        _FONTS + paper_css(options) + "".join(stylesheet(name, options.templates) for name in names)
    )
    html = fill_template(page, options, Typesetter(), key=key, css=css)
    return html.replace(_FONTS, font_css(unescape(html)), 1)


def paper_css(options: PageOptions) -> str:
    if options.paper.lower() not in PAPERS:
        raise ExgenError(
            f'There is no paper size "{options.paper}". Use A3, A4, A5, B4, B5, letter or legal.'
        )
    width, height = PAPERS[options.paper.lower()]
    margin = 12 if width < 160 else 15 if width < 200 else 16
    return f"@page {{ size: {width}mm {height}mm; margin: {margin - 2}mm {margin}mm {margin}mm }}"


def fill_template(
    page: Page, options: PageOptions, setter: Typesetter, *, key: bool, css: str = ""
) -> str:
    name, content = _content(page, key)
    # `look` itself stays out: a template could read any file through the Path that it holds.
    context = {
        **content,
        **{function: getattr(setter, function) for function in _TYPESETTING},
        "say": _wording(options.lang),
        "lang": options.lang,
        "header": options.header,
        "css": Markup(css.replace("</", "<\\/")),
    }
    return _UNPRINTABLE.sub(" ", render(name, options.templates, context))


def _wording(lang: Language) -> Callable[..., str]:
    return lambda name, /, **values: translate(lang, f"pages.{name}", **values)


def _content(page: Page, key: bool) -> tuple[str, dict[str, Any]]:
    if isinstance(page, Solutions):
        return "solutions.html", {"title": page.title, "solutions": page.solutions, "sheet": None}
    if isinstance(page, Sheet):
        return "key.html" if key else "worksheet.html", {"title": page.title, "sheet": page}
    marked = {
        question.label: [a for a in page.answers if a.item.partition(".")[0] == question.label]
        for question in page.sheet.questions
    }
    content = {"title": page.sheet.title, "sheet": page.sheet, "marked": marked}
    return "feedback.html", {**content, "score": page.score, "max_score": page.max_score}
